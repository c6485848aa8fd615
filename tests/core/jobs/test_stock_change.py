"""Remeasured plots. Where the mass is D² kg on 0.1 ha, a stem of 10 cm is 1 t/ha."""

import numpy as np
import pandas as pd
import pytest
import simulate_change

from forest_carbon.core import InputError, plot_carbon, sample_inventory, stock_change
from support import equation_file, flags, plots_in
from support.workbooks import write_sheets

PARTS = ["grow_thay", "new_thay", "died_thay", "cut_thay", "lost_thay"]
SIGNS = [1, 1, -1, -1, -1]
FIRST = [(1, 10, "live"), (2, 20, "live"), (3, 30, "live"), (4, 40, "live"), (5, 50, "live")]
SECOND = [(1, 20, "live"), (2, 20, "dead"), (3, None, "cut"), (5, 60, "live"), (6, 10, "live")]
BY_HAND = {"agb1_tha": 55, "agb2_tha": 41, "net_thay": -2.8, **dict(zip(PARTS, np.array([14, 1, 4, 9, 16]) / 5))}


def visit(rows, plot="A", **columns):
    return pd.DataFrame(rows, columns=["tree", "dbh", "status"][: len(rows[0])]).assign(plot=plot, **columns)


def two(first=FIRST, second=SECOND, plot="A"):
    return pd.concat([visit(first, plot, year=2015), visit(second, plot, year=2020)], ignore_index=True)


@pytest.fixture
def change(tmp_path):
    squares = equation_file(tmp_path, "AGB = D^2")

    def run(trees, plots=None, **options):
        plots = plots_in("CH") if plots is None else plots
        return stock_change(plots, trees, **{"equation_file": squares, **options})

    return run


def by_hand(found, row=0):
    return found.plots.iloc[row][list(BY_HAND)].to_dict() == pytest.approx(BY_HAND)


def test_each_fate_counts_as_by_hand(change):
    found = change(two())
    assert by_hand(found)
    assert list(found.trees["fate"]) == ["survived", "died", "cut", "lost", "survived", "recruit"]
    assert found.trees["net_thay"].sum() == pytest.approx(-2.8)
    assert found.plots["co2e_thay"][0] == pytest.approx(-2.8 * 1.205 * 0.47 * 44 / 12)
    assert np.isnan(found.numbers["CO2E_TY"]) and "there is no total" in " ".join(found.summary)


def test_a_stem_that_one_visit_missed_is_warned_of_with_its_weight(change):
    assert "a loss of 3.20 t/ha per year" in " ".join(change(two()).warnings)
    for first in ([(1, 10)], [(1, 10), (2, "?")]):
        found = change(two(first, [(1, 12), (2, 50)]))
        assert "a gain of about 5.00 t/ha per year" in " ".join(found.warnings)
        assert found.trees["oddity"][1] == "large_recruit"


def test_rhode_island(shared):
    folder = shared / "change"
    found = stock_change(folder / "remeasured-plots.csv", folder / "remeasured-trees.csv", equations="brown1997")
    right = pd.read_csv(folder / "remeasured-right.csv")
    own = found.plots[["years", "agb1_tha", "agb2_tha", "net_thay", *PARTS]]
    np.testing.assert_allclose(own, right.drop(columns=["plot", "change_tha"]), atol=1e-7)
    assert [found.numbers[name] for name in ("NET_THAY", "NET_SE_SAMPLING")] == pytest.approx(
        [2.4179, 0.6392], abs=5e-5
    )
    assert list(found.parts["se"][1:6]) == pytest.approx([0.2351, 0.0512, 0.5642, 0.2494, 0.0239], abs=5e-5)
    assert found.trees["fate"].value_counts().to_dict() == {
        "survived": 1725,
        "died": 132,
        "recruit": 89,
        "cut": 14,
        "lost": 2,
    }
    assert (found.problems["kind"] == "shrunk").sum() == 16
    plots = pd.read_csv(folder / "remeasured-plots.csv")
    for dropped, net in ((["years"], 2.4179), (["years", "date1", "date2"], 2.3933)):
        found = stock_change(plots.drop(columns=dropped), folder / "remeasured-trees.csv", equations="brown1997")
        assert found.numbers["NET_THAY"] == pytest.approx(net, abs=1e-4)


def test_two_files_keep_their_own_headers_units_and_ways_of_writing_a_number(change, tmp_path):
    visit(FIRST).assign(tree=["01", "02", "03", "04", "05"]).to_csv(tmp_path / "cay 2015.csv", index=False)
    later = visit(SECOND).assign(dbh=lambda t: t["dbh"] * 10, status=["sống", "chết", "đã chặt", "", ""])
    later.columns = ["Số hiệu cây", "D1.3 (mm)", "Tình trạng", "OTC"]
    later.to_csv(tmp_path / "cay 2020.csv", index=False, sep=";")
    found = change(tmp_path / "cay 2015.csv", trees_later=tmp_path / "cay 2020.csv")
    assert by_hand(found) and "5 years apart, based on the names" in " ".join(found.warnings)
    with pytest.raises(InputError, match="Enter the number under `years`"):
        change(visit(FIRST), trees_later=visit(SECOND))
    with pytest.raises(InputError, match="empty for one of the censuses"):
        change(visit(FIRST), trees_later=visit(SECOND).rename(columns={"dbh": "thickness"}), years=5)


def test_a_sheet_for_each_visit(change, tmp_path):
    def book(*names):
        sheets = {
            name: [["plot", "tree", "dbh", "status"], *(["A", *(str(cell or "") for cell in row)] for row in rows)]
            for name, rows in zip(names, (FIRST, SECOND))
        }
        write_sheets(tmp_path / f"{names[0]}.xlsx", sheets)
        return tmp_path / f"{names[0]}.xlsx"

    assert by_hand(change(book("2015", "2020")))
    with pytest.raises(InputError, match="order of the censuses") as stop:
        change(book("before", "after"), years=5)
    assert {"CENSUS_FROM": "before", "CENSUS_TO": "after"} in [
        one.parameters for one in stop.value.questions[0].answers
    ]
    assert by_hand(change(book("before", "after"), years=5, census_from="before", census_to="after"))


def test_the_last_two_of_three_visits_unless_others_are_named(change):
    trees = pd.concat([visit([(n, dbh / 2, "live") for n, dbh, _ in FIRST], year=2005), two()])
    assert by_hand(change(trees))
    assert change(trees, census_to=2015).plots["net_thay"][0] == pytest.approx(55 * 0.75 / 10)
    assert change(trees, census_from=2005).plots["net_thay"][0] == pytest.approx((41 - 55 / 4) / 15)
    # The plots' interval is that of the last two.
    found = change(trees, plots_in("CH", years=5.2), census_to=2015)
    assert found.plots["years"][0] == 10 and "other_years" in set(found.problems["kind"])
    with pytest.raises(InputError, match='no row matches `census_from` "2006"'):
        change(trees, census_from=2006)


def test_the_years_come_from_the_finest_source(change):
    rounds = two().assign(census=[1] * 5 + [2] * 5).drop(columns="year")
    dates = ["01/01/2015", "02/07/2019"]
    assert change(rounds.assign(date=np.repeat(dates, 5))).plots["years"][0] == pytest.approx(4.5, abs=0.005)
    by_row = pd.concat([plots_in("CH", census=n, date=day) for n, day in zip((1, 2, 3), [*dates, "01/01/2024"])])
    assert change(rounds, by_row).plots["years"][0] == pytest.approx(4.5, abs=0.005)
    assert change(two(), plots_in("CH", gap="4,5"), years_field="gap").plots["years"][0] == 4.5
    found = change(two(), years=2)
    assert found.plots["years"][0] == 2 and "differ from the value of YEARS" in " ".join(found.warnings)


def test_a_plot_measured_once_is_left_out_and_one_that_was_cleared_is_not(change):
    cleared = pd.concat([visit(FIRST, "C", year=2015), visit([(None, None, None)], "C", year=2020, note="no trees")])
    found = change(pd.concat([two(), visit(FIRST, "B", year=2015), cleared]), plots_in("CH", "CH", "CH", "CH"))
    np.testing.assert_allclose(found.plots["net_thay"], [-2.8, np.nan, -11, 0])
    assert "measured_once" in flags(found.plots.iloc[1]) and 'were left out: "B"' in " ".join(found.warnings)
    assert found.numbers["NET_THAY"] == pytest.approx(-13.8 / 3)


def test_a_plot_whose_area_changed_is_left_out(change):
    plots = pd.concat([plots_in("CH", "CH", year=2015), plots_in("CH", "CH", year=2020, area_ha=[0.1, 0.05])])
    found = change(pd.concat([two(), two(plot="B")]), plots)
    assert by_hand(found) and np.isnan(found.plots["net_thay"][1]) and "other_area" in set(found.problems["kind"])


def test_odd_stems_are_reported_and_not_corrected(change):
    first = visit(
        [(1, 30, "live"), (2, 10, "live"), (3, 20, "dead"), (4, 20, "live"), (5, 20, "live"), (6, 25, "live")],
        year=2015,
    )
    second = visit(
        [
            (1, 25, "live"),
            (2, 40, "live"),
            (3, 21, "live"),
            (4, 21, "live"),
            (5, 21, "live"),
            (6, 26, "live"),
            (7, 60, "live"),
        ],
        year=2020,
    )
    first["species"] = ["Shorea obtusa"] * 4 + ["Shorea sp.", "Unknown"]
    second["species"] = ["Shorea obtusa"] * 3 + ["Xylia xylocarpa"] + ["Shorea obtusa"] * 3
    found = change(pd.concat([first, second]))
    assert list(found.trees["oddity"].fillna("")) == [
        "shrunk",
        "fast_growth",
        "revived",
        "species_changed",
        "",
        "",
        "large_recruit",
    ]
    assert (
        found.problems.set_index("kind")["line"].to_dict().items()
        >= {"shrunk": 8, "fast_growth": 9, "revived": 10}.items()
    )
    assert found.plots["agb2_tha"][0] == pytest.approx((second["dbh"] ** 2).sum() / 100)


def test_without_numbers_that_return_there_is_the_net_alone(change):
    running = two().assign(tree=range(10))
    for trees in (two().drop(columns="tree"), running):
        found = change(trees)
        assert found.plots["net_thay"][0] == pytest.approx(-2.8) and found.plots[PARTS].isna().all(axis=None)
        assert "net_only" in flags(found.plots.iloc[0]) and "Not split" in found.html()


def test_a_plot_that_was_numbered_anew_has_its_net_alone(change):
    sizes = [8, 12, 17, 25, 33, 46, 58, 70]
    first, grown = list(enumerate(sizes)), [dbh + 1 for dbh in sizes]
    found = change(pd.concat([two(), two(first, list(enumerate(grown[::-1])), "B")]), plots_in("CH", "CH"))
    assert by_hand(found) and np.isnan(found.plots["grow_thay"][1])
    assert found.plots["net_thay"][1] == pytest.approx((2 * sum(sizes) + 8) / 500)
    assert found.parts["thay"][1:7] @ [*SIGNS, 1] == pytest.approx(found.numbers["NET_THAY"])


def test_forks_and_numbers_that_restart_in_subplots(change):
    trees = two([(1, 10), (1, 30), (2, 20)], [(1, 31), (1, 11), (2, 21)])
    assert change(trees).trees.eval("d2_cm - d1_cm").tolist() == [1, 1, 1]
    trees = two([(1, 10), (1, 11)], [(1, 13), (1, 12)]).assign(subplot=[1, 2, 1, 2])
    assert change(trees, subplots=1).trees.eval("d2_cm - d1_cm").tolist() == [3, 1]
    trees = two([(1, 30), (2, 20)], [(1, 31), (2, 21)]).assign(dbh2=[10, None, 11, None])
    assert set(change(trees, more_stems="dbh2").trees["fate"]) == {"survived"}


def test_a_stem_that_enters_another_class_grows_with_its_first_weight(change):
    found = change(two([(1, 18), (2, 30)], [(1, 22), (2, 30)]), nested=[(5, 0.01), (20, 0.1)]).plots.iloc[0]
    assert [found["grow_thay"], found["new_thay"]] == pytest.approx([(484 - 324) / 10 / 5, 484 * (10 - 100) / 1000 / 5])
    assert found["net_thay"] == pytest.approx((4.84 - 32.4) / 5)


def test_a_change_of_method_is_no_growth(change, tmp_path):
    dbh = np.linspace(8, 60, 24)
    first = visit(list(enumerate(dbh)), year=2015, species="Shorea obtusa")
    second = first.assign(
        year=2020, species="Bombax ceiba", height=np.where(dbh < 50, 2 * dbh**0.6 * (1 + 0.2 * np.sin(dbh)), np.nan)
    )
    second["wood_density"] = np.where(dbh < 20, 0.9, np.nan)
    for options in ({}, {"fill_height": False}):
        assert stock_change(plots_in("CH"), pd.concat([first, second]), **options).plots["net_thay"][0] == 0
    rows = {"formula": "AGB = D^2", "when": "D < 20"}, {"formula": "AGB = 2 * D^2", "when": "D >= 20"}
    found = change(
        two([(1, 19), (2, 30)], [(1, 21), (2, 30)]), equation_file=equation_file(tmp_path, *rows, name="two.csv")
    )
    assert found.plots["net_thay"][0] == pytest.approx((21**2 - 19**2) / 500)


def test_a_height_measured_once_follows_the_curve():
    dbh = np.linspace(8, 60, 20)
    first = visit(list(enumerate(dbh)), year=2015, height=2.5 * dbh**0.6 * np.where(np.arange(20) == 9, 1.3, 1))
    trees = stock_change(
        plots_in("CH"), pd.concat([first, first.assign(year=2020, dbh=dbh * 1.1, height=np.nan)])
    ).trees
    assert (trees["h2_m"] / trees["h1_m"])[9] == pytest.approx(1.1**0.6, abs=0.015)


def test_a_plot_keeps_one_root_ratio_across_125_t_ha(change):
    plot = change(two([(1, 79), (2, 79)], [(1, 80), (2, 80)])).plots.iloc[0]
    assert plot["agb1_tha"] < 125 < plot["agb2_tha"]
    assert plot["co2e_thay"] == pytest.approx(plot["net_thay"] * 1.235 * 0.47 * 44 / 12)


def test_strata_weigh_by_area_and_shared_errors_scale_the_change(change):
    gains = {"A": 1, "B": 3, "C": -8, "D": -12}  # t/ha/yr
    trees = pd.concat(
        two([(1, 90), (2, 20)], [(1, (8100 + 500 * gain) ** 0.5), (2, 20)], plot) for plot, gain in gains.items()
    )
    strata = pd.DataFrame({"stratum": ["x", "y"], "area_ha": [300, 100]})
    found = change(
        trees, plots_in(*["CH"] * 4, stratum=list("xxyy")), strata=strata, root_shoot=0, site_error=0, equation_error=10
    ).numbers
    assert found["NET_THAY"] == pytest.approx(-1) and found["NET_SE_SAMPLING"] == pytest.approx(np.hypot(0.75, 0.5))
    assert found["NET_SE_MODEL"] == pytest.approx(0.1)
    assert found["CO2E_TY"] == pytest.approx(-400 * 0.47 * 44 / 12)
    assert found["CO2E_TY_LOW"] + found["CO2E_TY_HIGH"] == pytest.approx(2 * found["CO2E_TY"])


@pytest.fixture(scope="module", params=[1, 2])
def damaged(request):
    """The sample, with stems that are missing, renamed, revived or measured differently."""
    sample, random = sample_inventory(request.param, 20), np.random.default_rng(request.param)
    first, later = sample.trees, sample.later_trees.sample(frac=0.97, random_state=1)
    for column, values in (
        ("species", first["species"]),
        ("height_m", [np.nan]),
        ("status", ["live"]),
        ("dbh_cm", [np.nan, 9.0]),
    ):
        later[column] = later[column].mask(random.random(len(later)) < 0.04, random.choice(values, len(later)))
    return sample, first, later


def test_the_parts_add_up_and_so_do_the_regions(damaged):
    sample, first, later = damaged
    found = stock_change(sample.plots, first, trees_later=later, strata=sample.forest_map)
    plots = found.plots
    np.testing.assert_allclose(plots[PARTS] @ SIGNS, plots["net_thay"], atol=1e-9)
    np.testing.assert_allclose(plots.eval("(agb2_tha - agb1_tha) / years"), plots["net_thay"], atol=1e-9)
    assert found.regions["co2e_ty"].sum() == pytest.approx(found.numbers["CO2E_TY"])
    shuffled = stock_change(
        sample.plots, pd.concat([first, later]).sample(frac=1, random_state=3), strata=sample.forest_map
    )
    assert shuffled.numbers == pytest.approx(found.numbers, rel=1e-7)


def test_exchanging_the_dates_changes_the_sign_alone(damaged):
    sample, first, later = damaged
    trees = pd.concat([first, later])
    one, other = (
        stock_change(sample.plots, trees, census_from=a, census_to=b, strata=sample.forest_map)
        for a, b in ((2020, 2025), (2025, 2020))
    )
    np.testing.assert_allclose(one.plots[["net_thay", "co2e_thay"]], -other.plots[["net_thay", "co2e_thay"]], atol=1e-9)
    np.testing.assert_allclose(one.regions[["co2e_ty", "co2e_ty_lo"]], -other.regions[["co2e_ty", "co2e_ty_hi"]])
    assert "the second census is earlier than the first" in " ".join(other.warnings)


def test_an_unchanged_inventory_gives_exactly_0(damaged):
    sample, _, later = damaged
    found = stock_change(sample.plots, later.assign(year=2020), trees_later=later[::-1], strata=sample.forest_map)
    assert (found.plots[["net_thay", "co2e_thay", *PARTS]] == 0).all(axis=None)
    assert [found.numbers[name] for name in ("CO2E_TY", "CO2E_TY_LOW", "CO2E_TY_HIGH")] == [0, 0, 0]
    assert "<html" in found.html()


def test_sound_visits_raise_no_alarm():
    sample = sample_inventory(3, 30)
    found = stock_change(sample.plots, sample.trees, trees_later=sample.later_trees)
    assert found.trees["oddity"].isna().all() and found.plots[PARTS].notna().all(axis=None)


def test_the_interval_covers_in_a_small_simulation():
    """`make simulate` gives the figures of the manual."""
    found = simulate_change.coverage(simulate_change.Design((8, 8, 8)), range(40))
    assert found["whole"] >= 87 and 88 <= found["strata"] < 100


def test_plot_carbon_offers_this_tool():
    with pytest.raises(InputError, match=r"stock_change\(\)") as stop:
        plot_carbon(plots_in("CH"), two())
    assert "forestcarbon:stockchange" in str(stop.value.questions[0])
