"""Stands and felled trees as other people's tables give them, and an equation file's hidden rows."""

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
from shapely.geometry import box

from forest_carbon.core import fit_equation, plantation_carbon
from support import equation_file, one_plot
from support.sheets import answer, questions, said, saved

OWN = {"model": "own", "factor": 1}


def test_a_volume_in_cubic_metres_beside_areas_is_a_question(tmp_path):
    path = saved(tmp_path, "Lô,Trữ lượng (m3),Diện tích (ha)|a,250,2.5|b,520,4")
    asked = questions(plantation_carbon, path, **OWN)["volume_unit"]
    assert plantation_carbon(path, **OWN, **answer(asked)).totals["AGB_T"] == pytest.approx(770)
    assert plantation_carbon(path, **OWN, accept="volume_unit").totals["AGB_T"] == pytest.approx(2705)


def test_stems_and_sizes_can_show_that_a_volume_is_per_hectare(tmp_path):
    path = saved(tmp_path, "Lô,D1.3,Hvn,N/ha,Trữ lượng (m3),Diện tích (ha)|a,12,14,1300,100,2.5|b,13,16,1250,130,4")
    assert plantation_carbon(path, **OWN).totals["AGB_T"] == pytest.approx(770)


def test_a_stand_counts_once_and_at_one_visit(tmp_path):
    twice = saved(tmp_path, "Khoảnh,Lô,V/ha,area|1,a,100,2|1,a,100,2|2,a,100,2")
    assert plantation_carbon(twice, **OWN).totals["AREA_HA"] == 4
    years = saved(tmp_path, "Lô,Năm,V/ha,area|a,2020,60,2|a,2024,100,2")
    latest = answer(questions(plantation_carbon, years, **OWN)["census"])
    assert plantation_carbon(years, **OWN, **latest).totals["AGB_T"] == 200


def test_ground_under_two_stands_counts_once():
    shapes = [box(500_000, 1_400_000, 500_000 + width, 1_400_100) for width in (300, 100)]
    stands = gpd.GeoDataFrame({"volume_ha": [100.0, 50.0]}, geometry=shapes, crs="EPSG:32648")
    result = plantation_carbon(stands, **OWN)
    assert (result.totals["AREA_HA"], result.totals["AGB_T"]) == pytest.approx((3, 250), rel=2e-3)
    assert "under another" in said(result)


@pytest.mark.parametrize("numbered", [True, False])
def test_a_felled_tree_on_several_rows_counts_once(numbered):
    dbh = np.linspace(6, 50, 18)
    mass = 0.12 * dbh**2.4 * np.random.default_rng(1).lognormal(0, 0.2, 18)
    trees = pd.DataFrame({"tree": range(18), "dbh": dbh, "AGB": mass}).drop(columns=[] if numbered else "tree")
    fit = fit_equation(pd.concat([trees.assign(sample=n) for n in range(4)]), form="d", splits=0)
    assert len(fit.rows) == 18 and "more than once" in said(fit)


def test_rows_that_no_tree_can_reach_are_named(tmp_path):
    parts = equation_file(tmp_path, "AGB = 0.3 * D^2", "AGB = 0.1 * D^2 * H")
    assert 'reach the rows "e1", since "e0"' in said(one_plot(20, equation_file=parts))
    ordered = equation_file(
        tmp_path, "AGB = 0.1 * D^2 * H", {"formula": "AGB = D^2", "when": "D < 9"}, "AGB = 0.3 * D^2"
    )
    assert "can reach" not in said(one_plot(20, equation_file=ordered))
