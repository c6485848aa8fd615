"""Six jobs on real data in the QGIS desktop, in both languages. `support/jobs_script.py` does the clicking."""

import re
from pathlib import Path

import pytest

from support.installed import desktop

JOBS = ["province", "ca-mau", "national", "remeasured", "land-cover", "nouragues"]


@pytest.fixture(scope="module", params=["en", "vi"])
def seen(request, shared, tmp_path_factory):
    folder = tmp_path_factory.mktemp("jobs")
    found = desktop(folder, request.param, script="jobs_script.py", FOREST_CARBON_DATA=str(shared))
    assert found["errors"] == [] and found["window"] == [1366, 698]
    return found


def test_each_job_ends_within_ten_actions_with_a_sentence_a_report_a_record_and_a_print_map(seen):
    for job in map(seen.get, JOBS):
        assert job["actions"] <= 10 and "CO2e" in job["headline"]
        assert Path(job["report"]).with_name("forest-carbon-run.json").is_file()
        assert Path(job["map"]).read_bytes().startswith(b"%PDF")


def test_ca_mau_has_the_typed_area_and_its_heaviest_plot_is_ringed(seen):
    job = seen["ca-mau"]
    assert job["numbers"]["AREA_HA"] == 1200 and job["numbers"]["CO2E_T"] == pytest.approx(548 * 1200, rel=0.001)
    assert job["ringed"] == [["J20"]] and "J20" in job["inspected"] and re.search("423.*548", job["influential"])


def test_the_national_plots_take_nothing_from_the_job_before(seen):
    job = seen["national"]
    assert job["data"].keys() == {"TREES", "MORE_TREES", "PLOTS", "PLOT_AREA"} and "CO2e/ha" in job["headline"]
    assert [plot[1] for plot in job["plots"]] == pytest.approx([20.9336, 19.7050, 29.1684], abs=0.01)
    assert {plot[2] for plot in job["plots"]} == {"evergreen"}


def test_a_plot_of_a_change_run_can_be_inspected(seen):
    assert "RI-1-091" in seen["remeasured"]["inspected"]


def test_the_stocks_are_prefilled_with_the_classes_of_the_rasters(seen):
    """In four years 135,693 ha of natural forest were lost, and 6,673 ha were gained, which regrow in 20 years."""
    job = seen["land-cover"]
    assert job["classes"]["2002"] == "Secondary dryland forest" and "0" not in job["classes"]
    assert job["numbers"]["EMISSIONS_TY"] == pytest.approx(135_693 * 100 * 44 / 12 / 4, rel=0.001)
    assert job["numbers"]["REMOVALS_TY"] == pytest.approx(-6_673 * 100 * 44 / 12 / 20, rel=0.001)


def test_nouragues_gives_the_regression_estimate_of_r(seen):
    assert all(name.endswith("subplots_25m") for name in seen["nouragues"]["listed"])
    assert seen["nouragues"]["numbers"]["AGB_THA"] == pytest.approx(419.4359, rel=0.001)
