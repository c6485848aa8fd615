"""A calibration against its formula, written out with full matrices, and against trees whose true factor is known."""

import numpy as np
import pandas as pd
import pytest
import simulate_calibration

from forest_carbon.core import InputError, calibrate_equation, plot_carbon, regional_carbon, stock_change
from forest_carbon.core.equations.set_names import sets_offered_for
from support import equation_file, flags, plots_in, trees_of

DBH = np.array([8.0, 11, 14, 17, 20, 24, 28, 33, 39, 46])
SCATTER = np.exp([0.2, -0.3, 0.1, -0.15, 0.3, -0.25, 0.05, -0.1, 0.15, -0.4])
SIZES = pd.DataFrame({"D": DBH, "H": (3 * DBH**0.6).round(1), "WD": 0.6})
NATIONAL = 0.806438 * ((DBH / 100) ** 2 * SIZES["H"] * 0.6 * 1000) ** 0.920321  # Huy et al. 2016, Table 11


def weighed(factor=1.2, **columns):
    return SIZES.assign(AGB=factor * NATIONAL * SCATTER, **columns)


def masses(trees, **options):
    options.setdefault("equations", "auto" if "forest_type" in options else "huy2016-national")
    return (
        plot_carbon(None, trees.assign(plot="A"), plot_area=0.1, accept="units", **options).trees["agb_kg"].to_numpy()
    )


def question(trees, **options):
    with pytest.raises(InputError) as raised:
        calibrate_equation(trees, **options)
    (asked,) = raised.value.questions
    return asked


@pytest.mark.parametrize("inventory", [None, pd.DataFrame({"dbh": [10.0, 60], "count": [50, 1]})])
def test_the_factor_and_its_error_by_the_formula(inventory):
    trees = weighed()
    dbh, weights = (DBH, trees["AGB"]) if inventory is None else ([10, 60], [50 * 10**2.409, 60**2.409])
    x, p = np.log(DBH) - np.average(np.log(dbh), weights=weights), 0.17**2 * (1 + 1 / 40) + 0.28**2 / 968
    logs = np.log(trees["AGB"] / NATIONAL).to_numpy()
    unfitted = 0.31**2 * np.linalg.inv(0.31**2 * np.eye(10) + 10 + 0.15**2 * np.outer(x, x))
    e = logs + ((4 * 0.31**2 + np.sum((unfitted @ logs) ** 2)) / (4 + np.trace(unfitted)) + p) / 2
    g = p * np.linalg.inv(0.31**2 * np.eye(10) + p + 0.15**2 * np.outer(x, x)).sum(axis=1)
    v = p * (1 - g.sum())
    found = calibrate_equation(trees, inventory, equations="huy2016-national").numbers
    assert [found["FACTOR"], found["ERROR_PCT"]] == pytest.approx([np.exp(g @ e + (v - p) / 2), 100 * v**0.5], 1e-4)


def test_the_order_of_the_rows_changes_nothing():
    found, shuffled = (calibrate_equation(rows) for rows in (weighed(), weighed().sample(frac=1, random_state=3)))
    assert found.rows == shuffled.rows


@pytest.mark.parametrize("name", sets_offered_for("trees"))
def test_every_bundled_set_can_be_calibrated_and_used(name, tmp_path):
    sizes, options = SIZES.assign(age=6), {"equations": name}
    if "acacia" in name:
        options["forest_type"] = "acacia"
    if "bamboo" in name:
        sizes = sizes.assign(D=7 + DBH / 10, H=13.0)
    plots = {"plot_ecoregion": "eco"}
    before = masses(sizes.assign(eco="NCC"), **options, **plots)
    found = calibrate_equation(sizes.assign(AGB=1.25 * before * SCATTER), ecoregion="NCC", **options)
    found.write(tmp_path / "local.csv")
    used = plot_carbon(plots_in("NCC"), sizes.assign(plot="A"), equation_file=tmp_path / "local.csv", accept="units")
    assert list(used.trees["agb_kg"]) == pytest.approx(list(before * found.numbers["FACTOR"]), rel=1e-5)
    assert 1.1 < found.numbers["FACTOR"] < 1.4 and "are never used" not in " ".join(used.warnings)


def test_plot_carbon_and_regional_carbon_carry_the_error_of_the_calibration_and_no_other_of_the_site():
    found = calibrate_equation(weighed(), SIZES, ecoregion="CH")
    trees = pd.concat([SIZES.assign(plot=name) for name in "AB"])
    plots = plot_carbon(
        plots_in("CH", "NCC", stratum="a"), trees, equation_file=found.equations, accept="repeated_rows"
    ).plots
    assert plots["agb_tha"][0] == plots["agb_tha"][1] and "calibrated" in flags(plots.iloc[0])
    for hectares in (400, 40_000):
        estimate = regional_carbon(plots, pd.DataFrame({"stratum": ["a"], "area_ha": [hectares]}))
        error = 100 * estimate.numbers["AGB_SE_MODEL"] / estimate.numbers["AGB_THA"]
        assert error == pytest.approx(found.numbers["ERROR_PCT"], rel=0.01)
        assert any("calibrated for one site" in line for line in estimate.warnings) == (hectares > 2500)
        assert "Run Plot carbon again" not in " ".join(estimate.cautions)


def test_trees_of_another_size_get_the_error_of_the_exponent():
    found = calibrate_equation(weighed())
    plot = plot_carbon(plots_in("CH"), trees_of([8.0], height=10.0, WD=0.6), equation_file=found.equations).plots
    by_hand = np.hypot(found.numbers["ERROR_PCT"] / 100, 0.15 * np.log(8 / found.target.centre))
    assert plot["se_shared"][0] / plot["agb_tha"][0] == pytest.approx(by_hand, rel=1e-3)


def test_stock_change_takes_the_file():
    found = calibrate_equation(weighed(), equations="huy2016-national")
    trees = pd.concat([SIZES.assign(D=DBH + 2 * step, year=2020 + 5 * step, tree=range(10)) for step in (0, 1)])
    before, after = (
        stock_change(None, trees.assign(plot="A"), plot_area=0.05, **options).numbers["NET_THAY"]
        for options in ({"equations": "huy2016-national"}, {"equation_file": found.equations})
    )
    assert after == pytest.approx(before * found.numbers["FACTOR"], rel=1e-5)


def test_each_form_has_its_own_factor():
    """These trees are as the equation with height says, but short, so the equation without height is far too high."""
    short = SIZES.assign(H=SIZES["H"] * 0.6)
    trees = short.assign(AGB=masses(short) * SCATTER)
    found = calibrate_equation(trees)
    assert found.numbers["FACTOR"] == pytest.approx(1, abs=0.04)
    assert masses(short[["D"]]).sum() > 1.3 * masses(short).sum()
    assert masses(short[["D"]], equation_file=found.equations).sum() == pytest.approx(masses(short).sum(), rel=0.1)


def test_an_equation_that_cannot_be_calibrated_is_not_left_to_take_the_trees():
    found = calibrate_equation(weighed().drop(columns=["H", "WD"]))
    assert masses(SIZES, equation_file=found.equations) == pytest.approx(
        found.numbers["FACTOR"] * masses(SIZES[["D"]]), 1e-5
    )
    assert any("not in the file" in line for line in found.summary)


def test_the_species_give_the_forest_type_and_the_density_and_other_types_keep_their_equations():
    trees = pd.DataFrame({"D": DBH / 2, "species": "Rhizophora apiculata"})
    before = masses(trees, forest_type="mangrove")
    found = calibrate_equation(trees.assign(AGB=before * SCATTER * 0.8))
    after = masses(trees, forest_type="mangrove", equation_file=found.equations)
    assert after == pytest.approx(before * found.numbers["FACTOR"], rel=1e-5)
    other = plot_carbon(plots_in("CH"), trees_of([30.0], height=20.0, WD=0.55), equation_file=found.equations)
    assert (
        other.trees["agb_kg"][0] == pytest.approx(623.56, abs=0.01)
        and "No tree was computed with a calibrated" in other.warnings[0]
    )


def test_the_form_factor_of_acacia_is_not_applied_twice():
    sizes = SIZES.assign(D=DBH / 3, H=12.0)
    found = calibrate_equation(sizes.assign(AGB=masses(sizes, forest_type="acacia") * SCATTER), forest_type="acacia")
    one, other = (
        masses(sizes, forest_type="acacia", equation_file=found.equations, form_factor=own) for own in (0.5, 0.4)
    )
    assert one == pytest.approx(other)


def test_the_users_own_file_with_its_regions_conditions_and_limits(tmp_path):
    rows = [
        {"when": "ecoregion = North", "formula": "AGB = D^2"},
        {"when": "ecoregion = South; AGB <= 1000", "formula": "AGB = 0.2 * D^2.3 + 1", "held_to": "30; 5000"},
        {"when": "ecoregion = South", "formula": "AGB = 0.21 * D^2.3"},
    ]
    file = equation_file(tmp_path, *rows)
    before = masses(SIZES.assign(ecoregion="South"), equation_file=file)
    found = calibrate_equation(SIZES.assign(AGB=1.4 * before * SCATTER, ecoregion="South"), equation_file=file)
    assert masses(SIZES, equation_file=found.equations) == pytest.approx(before * found.numbers["FACTOR"], rel=1e-5)
    with pytest.raises(InputError, match="Check `ecoregion`"):
        calibrate_equation(weighed(), equation_file=file)


@pytest.mark.parametrize("times", [10, 5, 0.1])
def test_a_tree_that_is_far_off_is_asked_about(times):
    trees = weighed()
    trees.loc[6, "AGB"] *= times
    asked = question(trees)
    assert "line 8" in asked.seen and "28.0 cm" in asked.seen
    dropped = calibrate_equation(trees, accept=asked.answers[0].parameters["ACCEPT"])
    assert dropped.numbers == pytest.approx(calibrate_equation(weighed().drop(index=6)).numbers)
    assert list(dropped.problems["action"]) == ["The tree was left out."]
    assert len(calibrate_equation(trees, accept=asked.name).trees) == 10


def test_one_of_three_trees_cannot_be_left_out():
    trees = weighed()[::4].assign(AGB=lambda rows: rows["AGB"] * [1, 20, 1])
    assert all("drop_outliers" not in str(answer) for answer in question(trees, accept="drop_outliers").answers)


@pytest.mark.parametrize(("times", "unit"), [(0.001, "t"), (1000, "g"), (2.2046226, "lb")])
def test_masses_in_another_unit_are_asked_about_and_the_answer_repairs_them(times, unit):
    trees = weighed(times)
    (answer,) = [one for one in question(trees).answers if str(one.parameters.get("COLUMNS")).endswith(f":{unit}")]
    found = calibrate_equation(trees, columns=answer.parameters["COLUMNS"])
    assert found.numbers == pytest.approx(calibrate_equation(weighed(1)).numbers)


@pytest.mark.parametrize(("factor", "word"), [(1.9, "Fresh"), (3, "Fresh"), (0.47, "carbon")])
def test_fresh_masses_and_carbon_are_asked_about(factor, word):
    asked = question(weighed(factor))
    assert asked.name == "mass_level" and word in asked.seen
    assert calibrate_equation(weighed(factor), accept="mass_level").numbers["FACTOR"] == pytest.approx(factor, rel=0.12)


def test_a_header_that_says_fresh_is_asked_about_whatever_the_values():
    trees = weighed(1).rename(columns={"AGB": "Fresh weight (kg)"})
    assert "header says" in question(trees, response="Fresh weight (kg)").seen


def test_sound_trees_get_no_warning_and_computed_masses_get_one():
    assert not calibrate_equation(weighed(), SIZES, ecoregion="NCC").warnings
    assert "calculated with a formula" in calibrate_equation(SIZES.assign(AGB=NATIONAL)).warnings[0]


@pytest.mark.parametrize(
    ("trees", "options", "message"),
    [
        (weighed()[:2], {}, "at least 3 trees"),
        (weighed().drop(columns="H"), {"equations": "chave2014"}, "needs the height"),
        (weighed().drop(columns="WD"), {"equations": "komiyama2005"}, "needs the wood density"),
        (weighed(), {"ecoregion": "Atlantis"}, 'no eco-region named "Atlantis"'),
        (weighed(ecoregion=["CH", "NE"] * 5), {}, "several eco-regions"),
        (weighed().rename(columns={"AGB": "stem mass"}), {"response": "stem mass"}, "only a part of the tree"),
        (weighed(), {"inventory": pd.DataFrame({"dbh": [0, 0]})}, "`inventory` has no tree"),
    ],
)
def test_what_cannot_be_calibrated_says_why(trees, options, message):
    with pytest.raises(InputError, match=message):
        calibrate_equation(trees, **options)


def test_a_calibration_is_not_calibrated_again(tmp_path):
    with pytest.raises(InputError, match="already calibrated"):
        calibrate_equation(weighed(), equation_file=calibrate_equation(weighed()).equations)


def test_the_gain_of_more_trees_is_what_they_then_give():
    found = calibrate_equation(weighed(), SIZES)
    for count, dbh, error in found.outlook.itertuples(index=False):
        more = pd.DataFrame({"D": dbh, "H": 22.0, "WD": 0.6, "AGB": 800.0 + np.arange(count)})
        assert calibrate_equation(pd.concat([weighed(), more]), SIZES).numbers["ERROR_PCT"] == pytest.approx(error)
    page = calibrate_equation(weighed(), SIZES, title="<b>Site</b>").html()
    assert "10 more trees of about" in page and "<img" in page and "<b>Site" not in page


def test_ten_trees_cut_the_error_at_real_sites_by_a_third(shared):
    found = simulate_calibration.calibration_gain(pd.read_csv(shared / "harvest" / "chave2014.csv"), 10, draws=2)
    assert found["after"] < 2 / 3 * found["RMS error before"] and found["coverage"] >= 90


@pytest.mark.parametrize(
    "words",
    [
        ("Stem", "Branches", "Leaves", "Roots", "Total dry mass"),
        ("Khối lượng khô thân", "Khối lượng khô cành", "Khối lượng khô lá", "Khối lượng khô rễ", "Tổng sinh khối khô"),
    ],
)
def test_a_total_that_includes_the_roots_is_not_taken_as_the_mass_above_ground(words):
    parts = {f"{word} (kg)": share * weighed()["AGB"] for word, share in zip(words, (0.7, 0.25, 0.05, 0.2, 1.2))}
    found = calibrate_equation(SIZES.assign(**parts))
    assert found.numbers == pytest.approx(calibrate_equation(weighed()).numbers) and "roots" not in " ".join(
        found.warnings
    )
    assert "includes the roots" in calibrate_equation(SIZES.assign(**parts), response=list(parts)[-1]).warnings[0]


def test_trees_of_another_forest_type_neither_calibrate_nor_set_the_size():
    acacias = pd.DataFrame({"D": DBH / 3, "H": 12.0, "species": "Keo lai"})
    acacias["AGB"] = masses(acacias, forest_type="acacia") * SCATTER
    mixed = pd.concat([weighed(species="Castanopsis indica"), acacias], ignore_index=True)
    for forest, own in (("evergreen", mixed[:10]), ("acacia", acacias)):
        found = calibrate_equation(mixed, mixed[["D", "species"]], forest_type=forest)
        assert found.numbers == pytest.approx(calibrate_equation(own, own[["D"]], forest_type=forest).numbers)
        assert len(found.problems) == 10


def test_girths_under_a_header_of_diameters_are_offered():
    assert question(weighed().assign(D=DBH * np.pi).drop(columns="H")).answers[0].parameters == {"DBH_UNIT": "girth_cm"}


def test_keeping_a_wild_tree_widens_the_error():
    wild = weighed().assign(AGB=lambda rows: rows["AGB"] * np.where(DBH == 28, 10, 1))
    kept, sound = (calibrate_equation(rows, SIZES, accept="keep_outliers").numbers for rows in (wild, weighed()))
    assert kept["ERROR_PCT"] > 1.3 * sound["ERROR_PCT"]
