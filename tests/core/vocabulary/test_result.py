"""Every result can be passed on, pickled, plotted and shown in a notebook, and every function's example runs."""

import doctest
import inspect
import pickle
from importlib.util import find_spec

import matplotlib
import pandas as pd
import pytest

import forest_carbon
from forest_carbon.core.parameters.registry import ENTRIES
from support import FIELD_FILES, trees_of

matplotlib.use("Agg")
FUNCTIONS = [*ENTRIES, "tree_biomass"]
WITH_RESULTS = [name for name in ENTRIES if name != "export_equations"]


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    """Runs a function's example once, and gives the results that the function returned in it."""
    results = {}

    def run(name):
        if name == "carbon_map" and not find_spec("osgeo"):
            pytest.skip("rasters need GDAL")
        if name not in results:
            function, returned = getattr(forest_carbon, name), []

            def recorded(*given, **named):
                returned.append(function(*given, **named))
                return returned[-1]

            test = doctest.DocTestParser().get_doctest(inspect.getdoc(function), {}, name, None, 0)
            with pytest.MonkeyPatch.context() as patch:
                patch.chdir(tmp_path_factory.mktemp(name))
                patch.setitem(vars(forest_carbon), name, recorded)
                assert doctest.DocTestRunner().run(test).failed == 0
            results[name] = returned[-1]
        return results[name]

    return run


@pytest.mark.parametrize("name", FUNCTIONS)
def test_the_example_runs_and_the_help_says_what_is_returned(example, name):
    result, text = example(name), inspect.getdoc(getattr(forest_carbon, name))
    returned = text.partition("Returns\n-------\n")[2].splitlines()[0]
    assert name not in WITH_RESULTS or type(result) is getattr(forest_carbon, returned)


@pytest.mark.parametrize("name", WITH_RESULTS)
def test_a_result_survives_pickling_and_can_be_shown(example, name):
    from matplotlib import pyplot

    result = example(name)
    copy = pickle.loads(pickle.dumps(result))
    assert repr(copy) == repr(result) and copy._repr_html_() == result._repr_html_() and "<table" in copy._repr_html_()
    assert not hasattr(copy, "html") or "</html>" in copy.html()
    assert copy.plot().has_data()
    pyplot.close("all")


def test_a_pickled_map_can_still_be_written(example, tmp_path):
    result = example("carbon_map")
    result.write_map(tmp_path / "a.tif")
    pickle.loads(pickle.dumps(result)).write_map(tmp_path / "b.tif")
    assert (tmp_path / "a.tif").read_bytes() == (tmp_path / "b.tif").read_bytes()


def test_results_are_the_inputs_of_the_next_functions(example):
    sample = example("sample_inventory")
    carbon = forest_carbon.plot_carbon(sample, sample)
    estimate = forest_carbon.regional_carbon(carbon, sample, plot_problems=carbon)
    assert estimate.numbers == forest_carbon.regional_carbon(carbon.plots, sample.forest_map).numbers
    found = forest_carbon.land_emissions(map_from=sample, map_to=sample, stocks=estimate, years=5)
    assert pickle.loads(pickle.dumps(found)).numbers["NET_TY"] == found.numbers["NET_TY"] > 0


@pytest.mark.parametrize("name", ["calibrate_equation", "fit_equation", "fit_expansion"])
def test_a_result_with_equations_is_an_equation_file(example, name, tmp_path):
    example(name).write(tmp_path / "own.csv")

    def biomass(file):
        if name == "fit_expansion":
            return forest_carbon.plantation_carbon(pd.DataFrame({"dbh": [9], "M": 100}), equation_file=file).stands
        return forest_carbon.plot_carbon(trees=trees_of([30.0]), plot_area=0.1, equation_file=file).plots

    assert biomass(example(name))["agb_tha"][0] == biomass(tmp_path / "own.csv")["agb_tha"][0] > 0


def test_a_plot_takes_another_field_and_the_users_axes(example):
    from matplotlib import pyplot

    axes = pyplot.subplots()[1]
    assert example("plot_carbon").plot("stems_ha", ax=axes, color="red") is axes
    assert [bar.get_width() for bar in axes.patches] == [200, 100]
    with pytest.raises(forest_carbon.InputError, match="agb_tha"):
        example("plot_carbon").plot("biomass")
    pyplot.close("all")


def test_the_users_text_stays_text_in_a_notebook():
    found = forest_carbon.plot_carbon(trees=trees_of([30.0], "<script>", ecoregion="CH"), plot_area=0.1)
    assert "<script>" not in found._repr_html_() and "&lt;script&gt;" in found._repr_html_()


def test_results_from_workbooks_and_layers_can_be_pickled():
    folder = FIELD_FILES / "province"
    books = [folder / f"So_lieu_OTC_2025{crew}.xlsx" for crew in ("", "_to2")]
    carbon = forest_carbon.plot_carbon(trees=books[0], more_trees=books[1], crs="EPSG:9212", language="vi")
    copy = pickle.loads(pickle.dumps(carbon))
    pd.testing.assert_frame_equal(copy.plots, carbon.plots)
    estimate = forest_carbon.regional_carbon(copy, folder / "hien_trang_rung_2025.shp")
    assert copy.warnings == carbon.warnings and pickle.loads(pickle.dumps(estimate)).summary == estimate.summary


def test_the_sample_names_its_later_tables(example):
    assert ".later_forest_map, .later_trees" in repr(example("sample_inventory"))


def test_the_computed_trees_can_be_read_again():
    trees = trees_of([30.0, 20.0], species=["Vatica  odorata ", None], ecoregion="CH")
    carbon = forest_carbon.plot_carbon(trees=trees, plot_area=0.1)
    again = forest_carbon.stand_structure(carbon.plots, carbon.trees, plot_area=0.1)
    assert again.classes["agb_tha"].sum() == pytest.approx(carbon.plots["agb_tha"].sum())


def test_the_charts_of_structure_curves_and_checks(example):
    from matplotlib import pyplot

    bars = example("stand_structure").plot().patches  # each of three classes has 100 stems/ha in one of two plots
    assert [(bar.get_x(), bar.get_width(), bar.get_height()) for bar in bars] == [
        (5, 10, 50),
        (15, 10, 50),
        (25, 10, 50),
    ]
    curves = example("height_curves")
    assert len(curves.plot(color="red").lines) == curves.table["chosen"].sum()
    trees = trees_of([12.0, 31.0], height=[11, 21], ecoregion="CH")
    points = forest_carbon.check_inventory(trees=trees, plot_area=0.01).plot(color="red").collections[0]
    assert points.get_offsets().tolist() == [[12, 11], [31, 21]]
    assert "CO2e" in example("check_inventory").plot().get_xlabel()  # it has no heights
    pyplot.close("all")
