import pandas as pd
import pytest

from forest_carbon.core import InputError, plot_carbon, regional_carbon, sample_inventory


@pytest.fixture(scope="module")
def sample():
    made = sample_inventory()
    return plot_carbon(made.plots, made.trees).plots, made.forest_map


@pytest.mark.parametrize("options", [{"bundled_regions": "provinces-63"}, {"by_ecoregion": True}])
def test_regions_add_up_to_the_whole_in_any_row_order(sample, options):
    result = regional_carbon(*sample, **options)
    shuffled = regional_carbon(*(table.sample(frac=1, random_state=1) for table in sample), **options)
    for field in ("area_ha", "unsamp_ha", "co2e_t", "n_plots"):
        assert result.regions[field].sum() == pytest.approx(result.whole[field]) == result.strata[field].sum()
    pd.testing.assert_frame_equal(result.table, shuffled.table, rtol=1e-9)


def test_the_report_tells_what_was_used_and_users_text_stays_text(sample, tmp_path):
    ogr = pytest.importorskip("osgeo.ogr")
    name = '=1+1 <b>$x^</b> {{7*7}} "'
    forest = sample[1].assign(stratum=sample[1]["stratum"].replace("Bamboo", name))
    result = regional_carbon(sample[0], forest, title="<i>T</i>")
    page = result.html()
    assert (
        "<b>$" not in page and "<i>" not in page and "{{7*7}}" in page and "http" not in page.replace("http-equiv", "")
    )
    assert all(text in page for text in ("0.798788", "Table 11", "Mokany", "with clusters as the sampling units"))
    result.write_workbook(tmp_path / "report.xlsx")
    workbook = ogr.Open(str(tmp_path / "report.xlsx"))
    rows = {
        row.GetField(0): row.GetField("CO2e, above and below ground (t)") for row in workbook.GetLayerByName("Strata")
    }
    assert rows[name] == pytest.approx(result.strata.set_index("stratum").loc[name, "co2e_t"])


def test_a_column_of_a_table_that_was_not_given_is_the_first_warning(sample):
    result = regional_carbon(*sample, region_field="xa")
    assert result.numbers == regional_carbon(*sample).numbers
    assert all(word in result.warnings[0] for word in ('REGION_FIELD ("xa")', "STRATUM_REGION", "PLOT_REGION"))
    assert "PLOT_STRATUM" in regional_carbon(sample[0], stratum_field="stratum", total_area=100).warnings[0]
    made = sample_inventory(clusters=20)
    assert "PLOT_ECOREGION" in plot_carbon(made, made, ecoregion_field="zone").warnings[0]


def test_a_workbook_is_not_saved_under_the_ending_of_another_format(sample, tmp_path):
    with pytest.raises(InputError, match=r"End the name with \.xlsx"):
        regional_carbon(*sample).write_workbook(tmp_path / "tables.csv")
