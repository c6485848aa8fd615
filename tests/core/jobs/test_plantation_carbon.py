from math import exp, log, pi

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core import InputError, plantation_carbon
from support import PLACES, flags

D, H, A = 11.0, 13.75, 6.0  # the mean tree of Ngoan et al. 2023, Table 2
TABLE_4 = [
    3.41282 * D**-0.50041,
    3.55451 * H**-0.47026,
    2.32314 * A**-0.45925,
    2.52418 - 0.61490 * log(D),
    2.63124 - 0.60187 * log(H),
    1.99556 - 0.53005 * log(A),
    2.07563 * exp(-0.06020 * D),
    2.09200 * exp(-0.04847 * H),
    1.90053 * exp(-0.09571 * A),
    1.99865 - 0.15400 * D - 0.02123 * H + 0.18210 * A,
    2.38384 - 0.19602 * log(D * H * A),
    3.01307 - 2.44459 * log(D) - 0.10171 * D - 2.06212 * log(H) + 1.54556 * log(D * H * A),
]


def stand(options=None, **columns):
    table = pd.DataFrame([{"age": A, "dbh": D, "height": H, "volume": 100.0, **columns}])
    return plantation_carbon(table, **(options or {})).stands.iloc[0]


@pytest.mark.parametrize("model", range(1, 13))
def test_each_of_the_twelve_models(model):
    found = stand({"model": str(model)})
    assert [found["bef"], found["agb_tha"]] == pytest.approx([TABLE_4[model - 1], 100 * TABLE_4[model - 1]])
    assert found["flags"] == ""


def test_model_12_is_the_default_and_roots_follow_the_biomass():
    assert stand()["co2e_tha"] == pytest.approx(100 * TABLE_4[11] * 1.205 * 0.47 * 44 / 12)


@pytest.mark.parametrize("model", ["10", "12"])
def test_a_fast_stand_falls_back_on_model_1(model):
    found = stand({"model": model}, dbh=20.0, height=20.0, age=5.0)
    assert found["bef"] == pytest.approx(3.41282 * 20**-0.50041)
    assert flags(found) == {"bef_fallback", "dbh_range"}


def test_the_fallback_is_held_to_the_observed_range():
    assert [stand(dbh=30.0)["bef"], stand(dbh=2.0)["bef"]] == [0.76, 1.76]


def test_ngoans_table_5_from_its_biomass():
    stands = pd.DataFrame({"volume": [9.7, 67.0, 133.0, 205.4, 244.6]})
    found = plantation_carbon(stands, model="own", factor=1, carbon_fraction=0.5, root_shoot=0).stands
    assert list(found["c_tha"]) == pytest.approx([4.9, 33.5, 66.5, 102.7, 122.3], abs=0.051)
    assert list(found["co2e_tha"]) == pytest.approx([17.8, 122.9, 244.1, 376.9, 448.8], rel=0.0015)  # it has 3.67


def test_stems_give_the_volume_where_there_is_none():
    found = stand({"form_factor": 0.45}, volume=None, **{"Mật độ (cây/ha)": 1800})
    assert found["vol_used"] == pytest.approx(1800 * 0.45 * pi * 0.055**2 * H)
    assert flags(found) == {"volume_derived"}


def test_zero_is_a_volume_and_a_bad_cell_is_none():
    stands = pd.DataFrame({"Trữ lượng (m3/ha)": ["0", "x", "120,5"], "Diện tích (ha)": [2, 3, 4]})
    result = plantation_carbon(stands, model="dung2012-bcef")
    assert list(result.stands["agb_t"].fillna(-1)) == pytest.approx([0, -1, 120.5 * 0.6105 * 4])
    assert [result.totals["AREA_HA"], result.totals["UNCOMPUTED_HA"]] == [6, 3]
    assert set(result.problems["line"]) == {3}


def test_huys_factors_go_by_eco_region_and_need_a_density():
    lon, lat = zip(*(PLACES[name] for name in ("CH", "NW", "MRD")))
    stands = pd.DataFrame({"lon": lon, "lat": lat, "volume": 100.0})
    found = plantation_carbon(stands, model="huy2014-evergreen", mean_density=0.5).stands
    assert list(found["agb_tha"]) == pytest.approx([65, 62, 62.5])
    with pytest.raises(InputError, match="mean_density"):
        plantation_carbon(stands, model="huy2014-evergreen")


@pytest.mark.parametrize(
    ("options", "columns", "message"),
    [
        ({"factor": 0.7}, {}, '`model` "own"'),
        ({"model": "13"}, {}, "not a valid choice"),
        ({}, {"volume": 5400.0}, "not plausible"),
        ({}, {"volume": None}, "no stand has a volume"),
    ],
)
def test_what_cannot_give_a_sound_result_stops(options, columns, message):
    with pytest.raises(InputError, match=message):
        stand(options, **columns)


def test_a_stand_outside_the_sampled_ages_or_with_a_total_volume_is_flagged():
    assert "stand_range" in flags(stand({"model": "1"}, height=24.0))
    assert "suspect" in flags(stand(volume=900.0, stems=1500))


def test_the_interval_of_plantations_by_hand():
    stands = pd.DataFrame({"age": 6, "dbh": 12, "height": 14, "volume_m3ha": 100, "area_ha": [10, 10, 10, 10]})
    totals = plantation_carbon(stands.assign(stand=list("abcd")), volume_error=10, root_shoot=0).totals
    squares = 0.062**2 / 54 + 0.15**2 / 27 + 0.15**2 + 0.1**2 + (0.05 / 3.92 / 0.47) ** 2
    assert totals["CO2E_HALF_PCT"] == pytest.approx(195.9964 * np.sqrt(squares), rel=1e-3)
    assert totals["CO2E_T_LOW"] + totals["CO2E_T_HIGH"] == pytest.approx(2 * totals["CO2E_T"])
