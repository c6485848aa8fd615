"""A parameter may be hidden only if what the dialog still shows gives the same result."""

import math

import numpy as np
import pandas as pd
import pytest

import forest_carbon
from forest_carbon.core.parameters.hidden import HiddenParameters
from forest_carbon.core.parameters.registry import ENTRIES, inputs_of
from forest_carbon.core.vocabulary.errors import InputError
from forest_carbon.core.vocabulary.questions import Answer, Question
from forest_carbon.core.vocabulary.resources import bundled_rows

ODD = "xq 1"  # a header that the plugin does not know


def tables():
    """Six plots of 20 trees, measured twice."""
    plots = pd.DataFrame({"plot": list("ABCDEF"), "lon": 107.5 + np.arange(6) / 50, "lat": 14.0, "area_ha": 0.05})
    number = np.arange(120)
    dbh = 8.0 + (number * 7) % 31 + number // 20
    first = pd.DataFrame({"plot": np.repeat(plots["plot"], 20).to_numpy(), "tree": number % 20 + 1, "dbh": dbh})
    first = first.assign(height=(3 * dbh**0.55 + number % 3).round(1), year=2018)
    return {"plots": plots, "trees": pd.concat([first, first.assign(dbh=dbh + 1 + number % 4 / 4, year=2023)])}


def renamed(table, header):
    return lambda t: {table: t[table].rename(columns={header: ODD})}


def added(table, values, drop=(), **further):
    def change(t):
        own = values(t[table]) if callable(values) else np.resize(values, len(t[table]))
        return {table: t[table].assign(**{ODD: own}).drop(columns=list(drop)), **further}

    return change


def scaled(table, header, factor):
    return lambda t: {table: t[table].assign(**{header: t[table][header] * factor})}


def with_strata(strata, of_plots="stratum"):
    return lambda t: {"plots": t["plots"].assign(**{of_plots: list("pppqqq")}), "strata": pd.DataFrame(strata)}


def with_polygons(table, names):
    def change(t):
        geopandas, geometry = pytest.importorskip("geopandas"), pytest.importorskip("shapely.geometry")
        boxes = [geometry.box(107.4, 13.9, 107.55, 14.1), geometry.box(107.55, 13.9, 107.7, 14.1)]
        return {table: geopandas.GeoDataFrame({"name": names[::-1], ODD: names}, geometry=boxes, crs=4326)}

    return change


def side_by_side(t):
    first, second = (t["trees"][t["trees"]["year"] == year] for year in (2018, 2023))
    return {"trees": first.drop(columns="year").assign(**{ODD: second["dbh"].to_numpy()}), "years": 5, "dbh": "dbh"}


def restarting_ids(t):
    site = {name: t[name]["plot"].isin(list("ABC")).map({True: "x", False: "y"}) for name in t}
    return {name: t[name].assign(**{ODD: site[name]}).replace({"plot": dict(zip("DEF", "ABC"))}) for name in t}


STRATA = {"stratum": ["p", "q"], "area_ha": [100, 300]}
# The change to the tables that makes each parameter matter, and its value where that is not the odd header.
CASES = {
    "PLOT_ID": renamed("plots", "plot"),
    "PLOT_KEY": restarting_ids,
    "PLOT_AREA_FIELD": added("plots", [0.04, 0.06]),
    "FOREST_TYPE_FIELD": added("plots", ["dipterocarp", "evergreen"]),
    "PLOT_ECOREGION": added("plots", ["NE", "SE"]),
    "PLOT_STATUS": added("plots", ["measured"] * 5 + ["not visited"]),
    "X_FIELD": added("plots", [108.9]),
    "Y_FIELD": added("plots", [12.5]),
    "TREE_PLOT_ID": renamed("trees", "plot"),
    "DBH": added("trees", lambda trees: trees["dbh"] * 1.1),
    "HEIGHT": added("trees", lambda trees: trees["height"] * 1.1),
    "WOOD_DENSITY": added("trees", [0.5, 0.7]),
    "SPECIES": added("trees", ["Hopea odorata", "Shorea obtusa"]),
    "FAMILY": added("trees", ["Fagaceae", "Myrtaceae"], equations="huy2016-family"),
    "COUNT": added("trees", [1, 2]),
    "TREE_AREA": added("trees", [0.04, 0.08]),
    "STATUS": added("trees", ["live"] * 19 + ["dead"]),
    "AGE": added("trees", [3, 4]),
    "SUBPLOT": added("trees", [1, 2], subplots=2),
    "TREE_ID": renamed("trees", "tree"),
    "PER_HA": added("trees", [10, 25]),
    "DBH_SECOND": added("trees", lambda trees: trees["dbh"] + 1),
    "DBH_FALLBACK": lambda t: {
        "trees": t["trees"].assign(**{ODD: t["trees"]["dbh"], "dbh": t["trees"]["dbh"].where(t["trees"]["tree"] > 1)})
    },
    "MORE_STEMS": added("trees", lambda trees: (trees["dbh"] * 0.8).where(trees["tree"] < 4)),
    "CENSUS": renamed("trees", "year"),
    "DBH_LATER": side_by_side,
    "YEARS_FIELD": added("plots", [4.5, 5.5]),
    "CLUSTER": added("plots", [1, 1, 2, 2, 3, 3], total_area=100),
    "STRATUM_FIELD": with_strata({**STRATA, ODD: ["q", "p"]}),
    "STRATUM_AREA": with_strata({**STRATA, ODD: [700, 200]}),
    "PLOT_STRATUM": with_strata(STRATA, ODD),
    "REGION_FIELD": with_polygons("regions", ["r", "s"]),
    "ECOREGION_FIELD": with_polygons("ecoregions", ["NE", "SE"]),
    "IGNORE": (lambda t: {}, "height"),
    "DBH_UNIT": (scaled("trees", "dbh", 10), "mm"),
    "HEIGHT_UNIT": (scaled("trees", "height", 10), "dm"),
    "DENSITY_UNIT": (lambda t: {"trees": t["trees"].assign(wd=600)}, "kg/m3"),
    "AREA_UNIT": (lambda t: {"plots": t["plots"].drop(columns="area_ha").assign(area=500)}, "m2"),
    "STRATA_UNIT": (with_strata({"stratum": ["p", "q"], "area": [1e6, 3e6]}), "m2"),
}
HEADERS = {"dbh": ["dbh"], "height": ["height"], "density": ["wd"], "area": ["area"]}
LABELS = ["settings", "method"]  # these record the parameters
REPLACED_OTHERWISE = {"PLOT_RADIUS", "HEIGHT_CURVE", "VOLUME_EQUATION", "EQUATION_SET", "DBH_ERROR", "ANSWERS"}


def hidden_of(entry):
    return HiddenParameters(inputs_of(entry), lambda table, role: HEADERS.get(role, ()))


def assert_same(one, other):
    for table in ("plots", "trees", "strata", "regions"):
        if isinstance(getattr(one, table, None), pd.DataFrame):
            frames = (pd.DataFrame(getattr(result, table)) for result in (one, other))
            pd.testing.assert_frame_equal(*(frame.drop(columns=LABELS, errors="ignore") for frame in frames))
    assert getattr(one, "numbers", {}) == pytest.approx(getattr(other, "numbers", {}), nan_ok=True)


def test_every_hidden_parameter_has_a_case():
    hidden = {one.name for entry in ENTRIES for one in inputs_of(entry) if one.hidden}
    assert hidden == CASES.keys() | REPLACED_OTHERWISE


@pytest.mark.parametrize(
    ("entry", "name"), [(entry, name) for entry in ("plot_carbon", "stock_change") for name in hidden_of(entry).names]
)
def test_columns_gives_the_same_result_as_the_hidden_parameter(entry, name):
    change, value = CASES[name] if isinstance(CASES[name], tuple) else (CASES[name], ODD)
    inputs = tables()
    if entry == "plot_carbon":
        inputs["trees"] = inputs["trees"][:120].drop(columns="year")
    inputs.update(change(inputs))
    settings = {name: value, **({"DBH": inputs.pop("dbh")} if "dbh" in inputs else {})}
    replaced = hidden_of(entry).as_columns(settings)
    assert list(replaced) == ["COLUMNS"]
    job = getattr(forest_carbon, entry)
    by_parameter = job(**inputs, **{name.lower(): value for name, value in settings.items()})
    assert_same(by_parameter, job(**inputs, columns=replaced["COLUMNS"]))


@pytest.mark.parametrize("name", ["PLOT_AREA_FIELD", "FOREST_TYPE_FIELD", "PLOT_ECOREGION", "X_FIELD", "Y_FIELD"])
def test_an_item_for_the_plots_also_works_where_the_trees_describe_the_plots(name):
    inputs = tables()
    trees = inputs["trees"][:120].drop(columns="year").merge(CASES[name](inputs)["plots"])
    columns = hidden_of("plot_carbon").as_columns({name: ODD})["COLUMNS"]
    by_parameter = forest_carbon.plot_carbon(trees=trees, **{name.lower(): ODD})
    assert_same(by_parameter, forest_carbon.plot_carbon(trees=trees, columns=columns))


def test_an_item_finds_the_interval_in_the_trees_too():
    inputs = tables()
    inputs["trees"] = inputs["trees"].assign(**{ODD: 4.5})
    columns = hidden_of("stock_change").as_columns({"YEARS_FIELD": ODD})["COLUMNS"]
    by_parameter = forest_carbon.stock_change(**inputs, years_field=ODD)
    assert_same(by_parameter, forest_carbon.stock_change(**inputs, columns=columns))


def test_the_diameter_error_has_no_effect_on_a_change():
    assert_same(forest_carbon.stock_change(**tables()), forest_carbon.stock_change(**tables(), dbh_error=30))


def test_a_file_with_one_set_replaces_the_choice_of_a_set(tmp_path):
    rows = {row["id"]: row for row in bundled_rows("equations/equations.csv")}
    both = pd.DataFrame([{**rows[code], "sets": name} for name, code in (("a", "brown1997"), ("b", "ipcc2003"))])
    both.to_csv(tmp_path / "both.csv", index=False)
    both[1:].to_csv(tmp_path / "one.csv", index=False)
    by_name = forest_carbon.stock_change(**tables(), equation_file=tmp_path / "both.csv", equation_set="b")
    by_file = forest_carbon.stock_change(**tables(), equation_file=tmp_path / "one.csv")
    assert by_name.numbers == pytest.approx(by_file.numbers, nan_ok=True)
    assert hidden_of("stock_change").in_message("Enter it under EQUATION_SET.").endswith("only that equation set.")


def test_the_plot_area_replaces_the_radius():
    inputs = tables()
    inputs["plots"] = inputs["plots"].drop(columns="area_ha")
    by_radius = forest_carbon.stock_change(**inputs, plot_radius=10)
    assert_same(by_radius, forest_carbon.stock_change(**inputs, plot_area=math.pi / 100))


@pytest.mark.parametrize(("name", "code"), [("height_curve", "dung2012-H-01"), ("volume_equation", "dung2012-V-01")])
def test_an_equation_file_replaces_the_choice_of_a_curve(tmp_path, name, code):
    inputs = tables()
    inputs["trees"] = inputs["trees"].drop(columns="height")
    row = next(row for row in bundled_rows("equations/equations.csv") if row["id"] == code)
    pd.DataFrame([{**row, "sets": "mine"}]).to_csv(tmp_path / "own.csv", index=False)
    by_choice = forest_carbon.stock_change(**inputs, **{name: code})
    by_file = forest_carbon.stock_change(**inputs, equation_file=tmp_path / "own.csv")
    assert by_choice.numbers == pytest.approx(by_file.numbers, nan_ok=True)


def test_an_answer_is_shown_for_the_dialog_and_for_a_script():
    answers = (Answer("Girth", {"DBH": "CAP", "DBH_UNIT": "girth_cm"}), Answer("As given", {"ACCEPT": "units"}))
    question = Question("units", "Which?", answers)
    assert hidden_of("stock_change").in_question(question).split("\n") == [
        "Which?",
        '  • Girth: COLUMNS="trees.CAP=dbh:girth_cm" (in a script: DBH=CAP, DBH_UNIT=girth_cm)',
        "  • As given: ACCEPT=units",
    ]
    assert hidden_of("plot_carbon").in_question(question) == str(question)


def test_a_unit_whose_column_is_unknown_leaves_the_header_to_the_user():
    question = Question("units", "Which?", (Answer("Feet", {"HEIGHT_UNIT": "ft"}),))
    assert HiddenParameters(inputs_of("plot_carbon")).in_question(question).split("\n")[1:] == [
        '  • Feet: COLUMNS="trees.…=height:ft" (in a script: HEIGHT_UNIT=ft)',
        "Replace … with the header of the column.",
    ]
    with pytest.raises(InputError, match="…"):
        forest_carbon.stock_change(**tables(), columns="trees.…=height:ft")


def test_a_warning_gets_the_item_for_its_header():
    text = "In that case, set STATUS=state, 2. visit, CODES=D=dead; *=live."
    assert hidden_of("plot_carbon").in_message(text, ["state", "state, 2. visit"]) == (
        f'{text} In the dialog, enter COLUMNS="trees.state, 2. visit=status" in place of STATUS=state, 2. visit.'
    )


def test_a_message_that_names_a_hidden_parameter_says_what_to_write():
    hidden = hidden_of("plot_carbon")
    assert hidden.in_message("Choose it as COUNT.") == (
        "Choose it as COUNT. In the dialog, use the advanced parameter COLUMNS (Meanings of columns): write "
        '"trees.…=count" for COUNT. Replace … with the header of the column.'
    )
    for text in ('Trees, column "COUNT": it is empty.', "Choose it under DBH."):
        assert hidden.in_message(text) == text
