"""The fast route for long text files gives the same table as the ordinary route."""

import numpy as np
import pytest

from forest_carbon.core import InputError, plot_carbon
from forest_carbon.core.inventory.trees import trees_kind
from forest_carbon.core.reading import fast_csv
from forest_carbon.core.reading.sources import read_table
from forest_carbon.core.vocabulary.errors import Cancelled
from forest_carbon.core.vocabulary.findings import Findings
from forest_carbon.core.vocabulary.options import Options
from forest_carbon.core.vocabulary.progress import cancelled_when

CELLS = ["", "NA", "null", "01", "1.0", " 7 ", "Sến mật", '"a;b,c"', '"say ""x"""', '5" nail', "#1", "\ufeffx", "a\\"]
# What may be done to one late line, and whether the fast route still serves.
FAULTS = {
    "none": (lambda line, mark: line, True),
    "total": (lambda line, mark: "Tổng" + mark * 3, True),
    "short": (lambda line, mark: "P9", False),
    "blank": (lambda line, mark: "", False),
    "long": (lambda line, mark: line + mark + "5", False),
    "short and long": (lambda line, mark: f"P9{mark}1{mark}x\n{line}{mark}5", False),
    "two lines in a cell": (lambda line, mark: mark.join(["P9", "1", '"x\ny"', ""]), False),
    "open quote": (lambda line, mark: '"' + line.replace('"', ""), False),
}


def read(path):
    findings = Findings()
    try:
        table = read_table(path, trees_kind(Options()), findings)
    except InputError as error:
        return str(error)
    return table.frame.astype(object).to_dict("list"), table.lines.tolist(), findings.warning_messages


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("fault", FAULTS)
def test_both_routes_give_the_same_table_or_the_same_refusal(tmp_path, monkeypatch, fault, seed):
    random, mark = np.random.default_rng(seed), ",;\t"[seed % 3]
    lines = [mark.join([f"P{n // 9}", str(n % 40 + 5), *random.choice(CELLS, 2)]) for n in range(500)]
    late = random.integers(250, 499)
    lines[late] = FAULTS[fault][0](lines[late], mark)
    header = mark.join(["plot", "dbh", "species", "note"][: 3 if seed == 5 else 4])
    text = "\n".join(["Title"] * (seed % 2) + [header, *lines]) + "\n" * (seed % 3)
    path = tmp_path / "trees.csv"
    path.write_bytes(text.replace("\n", ["\n", "\r\n", "\r"][seed // 2]).encode())
    monkeypatch.setattr(fast_csv, "_CHARACTERS_AT_ONCE", 1500)
    assert bool(fast_csv.regular_part(text, mark)) == FAULTS[fault][1]
    fast = read(path)
    monkeypatch.setattr(fast_csv, "FIRST_LINES", 10_000)
    assert fast == read(path)


def test_a_column_in_which_every_cell_differs_keeps_its_spellings(tmp_path):
    tags = [*(f"{n:03d}" for n in range(400)), "007", "7", "7.0", " x ", ""]
    (tmp_path / "trees.csv").write_text("\n".join(["plot,dbh,tag", *(f"A,12,{tag}" for tag in tags)]))
    assert read(tmp_path / "trees.csv")[0]["tag"] == [tag.lstrip() for tag in tags]


@pytest.mark.parametrize("header", ["STT", "plot", "crew"])
@pytest.mark.parametrize("late", ["400", "0400", "+40", " 40", "40 ", "4e2", "4.0", "0", "", '"400"', "Tổng", "9" * 12])
def test_running_numbers_give_the_same_trees_as_numbers_and_as_text(tmp_path, monkeypatch, header, late):
    def trees():
        found = plot_carbon(None, tmp_path / "trees.csv", plot_area=0.1, equations="brown1997", tree_plot_id="ÔTC")
        return found.trees.to_csv(), found.problems.to_csv(), found.warnings

    lines = [f"{late if n == 400 else n};P{n // 30};{n % 37 + 5},5" for n in range(1, 500)]
    text = "\n".join([f"{header};ÔTC;dbh", *lines])
    (tmp_path / "trees.csv").write_text(text, encoding="utf-8")
    monkeypatch.setattr(fast_csv, "_CHARACTERS_AT_ONCE", 1500)
    assert (fast_csv.regular_part(text, ";")[2] is not None) == (late == "400")
    fast = trees()
    monkeypatch.setattr(fast_csv, "FIRST_LINES", 10_000)
    assert fast == trees()


def test_a_late_cell_beyond_the_header_is_refused_with_its_line(tmp_path):
    lines = ["plot,dbh", *["A,12,"] * 400, "A,32,5", *["A,12,"] * 9]
    (tmp_path / "trees.csv").write_text("\n".join(lines))
    assert read(tmp_path / "trees.csv").startswith("Trees, line 402: the row has 3 cells")


def test_reading_notices_cancel(tmp_path):
    (tmp_path / "trees.csv").write_text("plot,dbh\n" + "A,12\n" * 400)
    with cancelled_when(lambda: True), pytest.raises(Cancelled):
        read(tmp_path / "trees.csv")
