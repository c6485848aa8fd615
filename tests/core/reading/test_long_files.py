"""A long text file is split by pandas where that is safe. The table is the same as by the ordinary route."""

import numpy as np
import pytest

from forest_carbon.core import InputError
from forest_carbon.core.inventory.trees import trees_kind
from forest_carbon.core.reading import text_files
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
    return table.frame.astype(object).to_dict("list"), table.lines.tolist(), findings.remarks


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
    monkeypatch.setattr(text_files, "_CHARACTERS_AT_ONCE", 1500)
    assert bool(text_files._regular_part(text, mark)[1]) == FAULTS[fault][1]
    fast = read(path)
    monkeypatch.setattr(text_files, "_FIRST_LINES", 10_000)
    assert fast == read(path)


def test_a_late_cell_beyond_the_header_is_refused_with_its_line(tmp_path):
    lines = ["plot,dbh", *["A,12,"] * 400, "A,32,5", *["A,12,"] * 9]
    (tmp_path / "trees.csv").write_text("\n".join(lines))
    assert read(tmp_path / "trees.csv").startswith("Trees, line 402: the row has 3 cells")


def test_reading_notices_cancel(tmp_path):
    (tmp_path / "trees.csv").write_text("plot,dbh\n" + "A,12\n" * 400)
    with cancelled_when(lambda: True), pytest.raises(Cancelled):
        read(tmp_path / "trees.csv")
