import pandas as pd
import pytest

from forest_carbon.core import InputError, plot_carbon, regional_carbon
from forest_carbon.core.estimates import field_records
from forest_carbon.core.reports.regional_sheets import sheets

TREES = pd.DataFrame({"plot": list("AABB"), "dbh": ["20", "25", "30", "x"], "lon": [108, 108, 108.1, 108.1], "lat": 13})


@pytest.fixture(scope="module")
def carbon():
    return plot_carbon(None, TREES.assign(date="2025-03-10"), plot_area=0.01)


def workbook(plots, **options):
    return sheets(regional_carbon(plots, **options), {}, {}, {})


def test_the_summary_explains_every_sheet_and_counts_the_trees(carbon):
    book = workbook(carbon, total_area=100)
    first, *others = book
    summary = dict(book[first].to_numpy())
    assert all(summary[f'Sheet "{name}"'] for name in others) and len(book["Trees"]) == 4
    assert (summary["Dates of measurement"], summary["Live stems used"]) == ("2025-03-10", "3")
    assert summary["Stems left out because they could not be computed"] == "1"
    assert "diameter" in list(book["Columns of the field sheets"]["role"])


def test_without_an_area_no_sheet_has_tonnes_hectares_or_empty_regions(carbon):
    book = workbook(carbon)
    assert not {name for frame in book.values() for name in frame} & {"area_ha", "unsamp_ha", "co2e_t", "agb_s_hi"}
    assert "Areas" not in book and list(book["Regions"]["region"]) == ["CH"]


def test_a_long_list_of_trees_is_cut_and_the_summary_says_so(carbon, monkeypatch):
    monkeypatch.setattr(field_records, "MOST_LISTED_TREES", 3)
    book = workbook(carbon)
    assert len(book["Trees"]) == 3 and "first 3 of 4 rows" in dict(book["Summary"].to_numpy())['Sheet "Trees"']


def test_the_tables_of_plot_carbon_can_be_files(carbon, tmp_path):
    for name in ("trees", "columns"):
        getattr(carbon, name).to_csv(tmp_path / f"{name}.csv", index=False)
    book = workbook(carbon.plots, plot_trees=tmp_path / "trees.csv", plot_columns=tmp_path / "columns.csv")
    assert list(book["Trees"]["d_used"][:3]) == [20, 25, 30] and len(book["Columns of the field sheets"]) == 5


@pytest.mark.parametrize("name", ["plot_trees", "plot_columns"])
def test_another_table_is_refused(carbon, name):
    with pytest.raises(InputError, match="must be the table of"):
        regional_carbon(carbon, **{name: TREES})
