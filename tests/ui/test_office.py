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
    assert seen["actions"] <= 10
    assert list(plots.sum(axis=0)[:2]) == [right["live_stems"], right["dead_stems"]]
    assert list(plots.mean(axis=0)[2:]) == pytest.approx(
        [right["mean_stems_ha"], right["mean_basal_area_m2_ha"]], abs=1e-4
    )
    assert seen["regions"] == pytest.approx(right["forest_ha_by_commune"], abs=0.01)


def test_the_dock_says_what_it_took_and_suggests_the_zone_by_its_province(seen):
    assert seen["sorted"].count("<br>") == 2 and "Phẩm chất" in seen["read"] and "(cm) (cm)" not in seen["read"]
    assert seen["zones"][1].startswith("Quảng Trị: VN-2000 TM-3 106°15′")


def test_strata_and_plots_share_one_scale_and_the_print_map_is_in_the_datas_zone(seen):
    assert seen["classes"][0] == seen["classes"][1] and seen["map_crs"] == "EPSG:9212"
    assert Path(seen["opened"][1]).read_bytes().startswith(b"%PDF")


def test_the_report_has_the_trail_of_every_file_and_no_folder(seen):
    report = Path(seen["opened"][0])
    text = re.sub(r"base64,[^\"]*", "", report.read_text(encoding="utf-8"))
    for path in (path for path in PROVINCE.iterdir() if path.suffix in (".xlsx", ".shp", ".dbf")):
        assert path.name in text and hashlib.sha256(path.read_bytes()).hexdigest() in text
    assert "Hạt kiểm lâm" not in text and str(report.parent.parent.parent) not in text
    assert "→ Quảng Trị" in text and "Người phê duyệt" in text and "tầng" not in text.lower()


def test_a_file_chosen_again_keeps_the_answers_and_a_new_report_replaces_the_layers(seen):
    owners, added = seen["owners"]
    assert seen["kept"] == ["EPSG:9212", 1, []] and added == 0
    assert "Xã A" not in owners and sum(owners.values()) == pytest.approx(6667.49, abs=0.01)


def test_a_report_never_rests_on_plots_from_earlier_files_or_settings(seen):
    reopened, other_equations, back, saved_anew = seen["changes"]
    assert reopened[:3] == [False, False, False]
    assert other_equations[:3] == back[:3] == [True, True, False] and saved_anew[:3] == [False, True, False]
    assert back[3] == pytest.approx(reopened[3]) and other_equations[3] != pytest.approx(reopened[3], rel=0.01)


def test_a_run_from_more_is_the_run_that_the_report_uses(seen):
    parameters, mentions = seen["more"]
    assert (parameters["CARBON_FRACTION"], parameters["SITE_ERROR"], mentions) == (0.5, 0, 1)
    assert seen["more_regional"]["CONFIDENCE"] == 90 and seen["more_regional"]["STRATUM_REGION"] == "churung"
    assert len(set(seen["layers"])) == len(seen["layers"])


def test_the_record_repeats_the_run_and_names_a_changed_or_missing_file(seen):
    same, changed, missing = seen["repeated"]
    assert "trùng với bản ghi" in same and "90%" in same and "to2.xlsx" not in same
    assert "to2.xlsx" in changed and "to2.xlsx" in missing
