"""A provincial office's job in the real QGIS desktop, in Vietnamese. `support/office_script.py` does the clicking."""

import hashlib
import json
import re
from pathlib import Path

import numpy as np
import pytest

from support import FIELD_FILES
from support.installed import desktop

PROVINCE = FIELD_FILES / "province"


@pytest.fixture(scope="module")
def seen(tmp_path_factory):
    found = desktop(tmp_path_factory.mktemp("office"), language="vi", script="office_script.py")
    assert found["errors"] == []
    return found


def test_ten_actions_or_fewer_give_the_right_stems_and_areas(seen):
    right, plots = json.loads((PROVINCE / "right.json").read_text(encoding="utf-8")), np.array(seen["plots"])
    assert seen["job_actions"] <= 10
    assert list(plots.sum(axis=0)[:2]) == [right["live_stems"], right["dead_stems"]]
    assert list(plots.mean(axis=0)[2:]) == pytest.approx(
        [right["mean_stems_ha"], right["mean_basal_area_m2_ha"]], abs=1e-4
    )
    assert seen["regions"] == pytest.approx(right["forest_ha_by_commune"], abs=0.01)


def test_the_zone_is_suggested_by_its_province(seen):
    assert seen["zone"].startswith("Quảng Trị: VN-2000 TM-3 106°15′")


def test_strata_and_plots_share_one_scale_and_the_print_map_is_in_the_datas_zone(seen):
    assert seen["classes"][0] == seen["classes"][1] and seen["map_crs"] == "EPSG:9212"
    assert Path(seen["opened"][1]).read_bytes().startswith(b"%PDF")


def test_the_report_has_the_trail_of_every_file_and_no_folder(seen):
    report = Path(seen["opened"][0])
    text = re.sub(r"base64,[^\"]*", "", report.read_text(encoding="utf-8"))
    for path in (path for path in PROVINCE.iterdir() if path.suffix in (".xlsx", ".shp", ".dbf")):
        assert path.name in text and hashlib.sha256(path.read_bytes()).hexdigest() in text
    assert "Hạt kiểm lâm" not in text and str(report.parent.parent.parent) not in text
    assert "→ Quảng Trị" in text and "Người phê duyệt" in text and "tầng" not in text.lower().replace("côm tầng", "")


def test_a_file_chosen_again_keeps_the_answers_and_a_new_report_replaces_the_layers(seen):
    owners, added = seen["owners"]
    assert seen["kept"] == ["EPSG:9212", 1, False] and added == 0 and seen["outdated"] is False
    assert "Xã A" not in owners and sum(owners.values()) == pytest.approx(6667.49, abs=0.01)


def test_a_unit_that_is_chosen_above_a_column_changes_the_summary_and_can_be_taken_back(seen):
    read, girth, automatic = (seen["figures"][name] for name in ("as read", "girth", "automatic"))
    assert girth[2] == pytest.approx(read[2] / np.pi**2, rel=0.05) and girth[3] != read[3] and automatic == read
    message, can_go_on = seen["without_diameters"]
    assert message != "0" and "DBH" not in message and not can_go_on


def test_corrections_need_a_reason_change_the_figures_and_can_be_undone(seen):
    """The first two trees of the first plot, which has 0.1 ha, are 13.6 and 16.5 cm thick."""
    read, corrected, no_tree, no_plot, undone = (
        seen["figures"][name] for name in ("as read", "corrected", "without a tree", "without a plot", "undone")
    )
    per_square_cm = np.pi / 40_000 / 0.1
    assert corrected[2] - read[2] == pytest.approx((31.6**2 - 13.6**2) * per_square_cm)
    assert corrected[2] - no_tree[2] == pytest.approx(16.5**2 * per_square_cm) and no_tree[1] == read[1] - 1
    assert no_plot[0] == 39 and undone == no_tree and seen["needs_reason"]


def test_the_report_lists_the_corrections_and_takes_the_further_settings(seen):
    text = Path(seen["corrected_report"]).read_text(encoding="utf-8")
    assert text.count("&lt;b&gt;Checked on the paper sheet") >= 2 and "<b>Checked" not in text
    assert seen["corrected_total"] / seen["total"] == pytest.approx(0.5 / 0.47, rel=0.005)
    copy = Path(seen["corrected_report"]).parents[2] / "Hạt kiểm lâm" / "So_lieu_OTC_2025.xlsx"
    assert copy.read_bytes() == (PROVINCE / copy.name).read_bytes()


def test_choices_are_remembered_for_the_same_headers_and_other_trees_replace_the_first(seen):
    given, basal_area, (question, can_go_on) = seen["second_file"]
    assert given["TREES"].endswith("second.csv") and "MORE_TREES" not in given
    assert '"size" = đường kính, chu vi' in question and not can_go_on
    assert basal_area == pytest.approx((31**2 + 126**2 + 80**2) / (4 * np.pi) / 10_000 / 0.05)


def test_a_file_that_is_saved_in_another_program_is_checked_again(seen):
    assert seen["saved_again"] == 4


def test_the_record_repeats_the_run_and_names_a_changed_or_missing_file(seen):
    same, changed, missing = seen["repeated"]
    assert "trùng với bản ghi" in same and "to2.xlsx" not in same
    assert "to2.xlsx" in changed and "to2.xlsx" in missing
