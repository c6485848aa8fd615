"""Files as foresters save them give the result of the clean file, or a message that names the cause."""

import re
import unicodedata
import zipfile

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core import InputError, plot_carbon
from forest_carbon.core.reading import limits
from support import FIELD_FILES, NO_FILLS, plots_in
from support.sheets import basal_area, carbon, stems
from support.workbooks import write_sheets

RIGHT = [19.313, 34.915, 22.845]


GOOD = ["clean.csv", "title-semicolon.csv", "girth-cp1258.csv", "mm.csv", "merged-cells.xlsx"]


@pytest.mark.parametrize("plots", ["plots-clean.csv", "plots-dms.csv"])
@pytest.mark.parametrize("trees", GOOD)
def test_the_field_files_give_their_results(plots, trees):
    result = plot_carbon(FIELD_FILES / plots, FIELD_FILES / f"trees-{trees}", equations="huy2016", **NO_FILLS)
    assert list(result.plots["agb_tha"]) == pytest.approx(RIGHT, abs=0.002)
    assert list(result.plots["ecoregion"]) == ["NCC", "CH", "NE"]
    assert result.problems.empty


def test_each_bad_cell_is_reported_with_its_line():
    path = FIELD_FILES / "trees-bad-cells.csv"
    problems = plot_carbon(FIELD_FILES / "plots-clean.csv", path, **NO_FILLS).problems
    lines = path.read_text(encoding="utf-8-sig").splitlines()
    assert sorted(problems["value"]) == ["-4", "09", "16.7/16.4", "210", "gãy"]
    assert all(value in lines[line - 1] for value, line in zip(problems["value"], problems["line"]))


HEADERS = {
    "plot": ["plot", "ÔTC", "Ô tiêu chuẩn", "PLOT_ID", "So hieu OTC"],
    "species": ["species", "Tên loài", "Scientific name"],
    "dbh": [("D1.3", 1), ("D1,3 (cm)", 1), ("Đường kính (mm)", 10), ("C1.3", np.pi), ("CHU VI (m)", np.pi / 100)],
    "height": [("Hvn", 1), ("Chiều cao (m)", 1), ("height_dm", 10)],
    "density": [("WD", 1), ("Khối lượng thể tích (kg/m3)", 1000)],
}


def in_windows_1258(text):
    """That code page has letters such as ê and ơ, and writes the tone as a mark after them."""
    tones = "\u0300\u0301\u0303\u0309\u0323"
    parts = [unicodedata.normalize("NFD", letter) for letter in text]
    return "".join(
        unicodedata.normalize("NFC", "".join(c for c in part if c not in tones))
        + "".join(c for c in part if c in tones)
        for part in parts
    ).encode("cp1258")


@pytest.mark.parametrize("seed", range(80))
def test_one_inventory_in_a_random_dialect_is_read_back_unchanged(seed, tmp_path):
    random = np.random.default_rng(seed)

    def pick(*choices):
        return choices[random.integers(len(choices))]

    size = 18
    truth = {
        "dbh": random.uniform(6, 70, size).round(1),
        "height": np.where(random.random(size) < 0.3, np.nan, random.uniform(5, 30, size).round(1)),
        "density": random.uniform(0.3, 0.9, size).round(2),
    }
    plot, names = np.repeat([1, 2, 3], 6), random.choice(["Vatica odorata", "Dẻ gai", "Sến mật"], size)
    comma, missing, once, spelling = (
        pick(True, False),
        pick("", "-", "NA", "0"),
        pick(True, False),
        pick("{}", "0{}", " {} "),
    )
    columns = [
        [pick(*HEADERS["plot"]), *("" if once and row % 6 else spelling.format(plot[row]) for row in range(size))],
        [pick(*HEADERS["species"]), *names],
    ]
    for role, values in truth.items():
        header, factor = pick(*HEADERS[role])
        cells = [missing if np.isnan(value) else f"{value * factor:.9g}" for value in values]
        columns.append([header, *(cell.replace(".", ",") if comma else cell for cell in cells)])
    rows = [list(row) for row in zip(*columns[:1], *(columns[n] for n in 1 + random.permutation(4)))]
    if pick(True, False):
        rows.insert(7, [""] * 5)
    rows = [["PHIẾU ĐIỀU TRA"], ["Tỉnh: Hà Tĩnh", "", "Năm 2024"], []] * pick(0, 1) + rows
    rows += [["Tổng cộng", "", "18"], [], ["Người điều tra", "", "Người kiểm tra"]] * pick(0, 1)
    path = tmp_path / f"trees.{pick('csv', 'csv', 'tsv', 'txt', 'xlsx', 'ods')}"
    if path.suffix in (".xlsx", ".ods"):
        write_sheets(path, {**({"Bìa": [["Báo cáo"], ["2024"]]} if pick(0, 1) else {}), "Cây": rows})
    else:
        separator, quoting = pick(",", ";", "\t", "|"), pick(True, False)
        lines = [separator.join(f'"{cell}"' if quoting or separator in cell else cell for cell in row) for row in rows]
        text = pick("\n", "\r\n", "\r").join(lines) + pick("", "\n")
        encoding = pick("utf-8", "utf-8-sig", "utf-16", "cp1258")
        text = unicodedata.normalize(pick("NFC", "NFD"), text) if encoding != "cp1258" else text
        path.write_bytes(in_windows_1258(text) if encoding == "cp1258" else text.encode(encoding))
    trees = plot_carbon(plots_in("NCC", "CH", "NE", plot=["01", "02", "03"]), path, **NO_FILLS).trees
    for field, role in (("d_used", "dbh"), ("h_used", "height"), ("wd_used", "density")):
        np.testing.assert_allclose(trees[field], truth[role], rtol=1e-7)
    assert list(trees["plot_ref"]) == [f"0{number}" for number in plot]
    assert list(trees["taxon"]) == list(names)


def read(tmp_path, text, **options):
    (tmp_path / "trees.csv").write_text(text, encoding="utf-8")
    return plot_carbon(plots_in("NCC", "CH"), tmp_path / "trees.csv", **options)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("plot,D1.3,DBH\nA,20,21\n", 'any of the columns "D1.3", "DBH" could be'),
        ("plot,dbh\n" + "A,250\n" * 6, "median is 250"),
        ("plot,dbh,WD\n" + "A,25,610\n" * 6, "median is 610"),
        ("plot,dbh,height\nA,20,15\nA,32,5,18\nA,20,15\n", "line 3: the row has 4 cells"),
        ('plot,dbh,note\nA,20,"broken\nA,21,\nA,22,\n', "without a closing one"),
        ("plot,crown\nA,20\n", "no column was recognised as the diameter"),
        ("", "is empty"),
    ],
)
def test_what_is_ambiguous_stops_with_its_cause(tmp_path, text, message):
    with pytest.raises(InputError, match=re.escape(message)):
        read(tmp_path, text)


def test_height_to_the_crown_is_no_height_and_diameter_outranks_girth(tmp_path):
    tree = read(tmp_path, "OTC,Chu vi,D1.3,Hdc\nA,70,20,9\n").trees.iloc[0]
    assert (tree["d_used"], tree["h_source"]) == (20, "none")


def test_a_column_can_be_ignored(tmp_path):
    assert read(tmp_path, "plot,dbh,H\nA,20,3\n", ignore="x; h").trees["h_source"][0] == "none"


def test_a_header_in_two_rows(tmp_path):
    tree = read(tmp_path, "ÔTC;Đường kính;;Chiều cao;\n;D1.3 (cm);Tán (m);Hvn (m);Hdc (m)\nA;20,5;4;15;9\n").trees.iloc[
        0
    ]
    assert [tree["d_used"], tree["h_used"]] == [20.5, 15]


def test_a_sheet_for_each_plot_and_the_plots_in_the_same_workbook(tmp_path):
    sheets = {
        "Plots": [
            ["ÔTC", "Kinh độ", "Vĩ độ", "Diện tích (m2)"],
            ["1", "108.25", "12.75", "1000"],
            ["2", "105", "19.2", "500"],
        ],
        "OTC 1": [["D1.3", "Hvn", "WD"], ["30", "20", "0.55"]],
        "Sheet2": [["Số hiệu ÔTC: 02"], ["D1.3", "Hvn", "WD"], ["30", "20", "0.55"]],
    }
    write_sheets(tmp_path / "all.xlsx", sheets)
    assert list(plot_carbon(None, tmp_path / "all.xlsx").plots["agb_tha"]) == pytest.approx([6.2356, 8.8144], abs=1e-3)


@pytest.mark.parametrize(
    ("limit", "value", "text", "message"),
    [
        ("MOST_ROWS", 5, "plot,dbh\n" + "A,20\n" * 9, "rows, but the limit is 5"),
        ("MOST_COLUMNS", 1000, "plot,dbh" + ",x" * 1000 + "\nA,20\n", "1,002 columns"),
        ("MOST_CELL_CHARACTERS", 32_767, "plot,dbh,x\nA,20," + "y" * 40_000 + "\n", "characters in one cell"),
    ],
    ids=["rows", "columns", "cell"],
)
def test_past_a_limit_the_file_is_refused(tmp_path, monkeypatch, limit, value, text, message):
    monkeypatch.setattr(limits, limit, value)
    with pytest.raises(InputError, match=message):
        read(tmp_path, text)


def test_a_workbook_is_refused_before_it_is_unpacked_and_a_damaged_one_is_named(tmp_path, monkeypatch):
    with zipfile.ZipFile(tmp_path / "large.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", " " * 200_000)
    (tmp_path / "cut.xlsx").write_bytes((FIELD_FILES / "trees-merged-cells.xlsx").read_bytes()[:2000])
    monkeypatch.setattr(limits, "MOST_BYTES", 100_000)
    for name, message in (("large.xlsx", "bytes when unpacked"), ("cut.xlsx", "cannot be read")):
        with pytest.raises(InputError, match=message):
            plot_carbon(plots_in("NCC"), tmp_path / name)


def test_a_frame_and_its_file_give_the_same():
    paths = FIELD_FILES / "plots-clean.csv", FIELD_FILES / "trees-clean.csv"
    assert list(plot_carbon(*map(pd.read_csv, paths)).plots["agb_tha"]) == list(plot_carbon(*paths).plots["agb_tha"])


def book(folder, **sheets):
    rows = {name: [row.split(",") for row in text.split("|")] for name, text in sheets.items()}
    return write_sheets(folder / "trees.xlsx", rows)


def test_a_second_row_of_headers_does_not_hide_the_first(tmp_path):
    trees = "Plot,DBH,Height,Dead|,(cm),(m),(x)|1,20,15,|1,30,20,x|1,25,18,"
    assert carbon(tmp_path, trees).plots["ba_m2ha"][0] == basal_area(20, 25)


def test_subheadings_of_the_plots_are_no_plot(tmp_path):
    sheets = {"plots": "plot,lon,lat,litter,,|,,,NE,SE,SW|A,108,13,1,2,3", "trees": "plot,dbh|A,20"}
    assert stems(carbon(tmp_path, book(tmp_path, **sheets))) == {"A": 10}


def test_text_from_excel_for_mac(tmp_path):
    (tmp_path / "a.csv").write_bytes("plot,species,dbh\nA,Açaí,20\n".encode("mac_roman"))
    assert carbon(tmp_path, tmp_path / "a.csv").trees["species"][0] == "Açaí"


def test_a_garbled_mark_before_the_first_header(tmp_path):
    assert stems(carbon(tmp_path, book(tmp_path, a="ï»¿plot,dbh|A,20|B,30"))) == {"A": 10, "B": 10}
