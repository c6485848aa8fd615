"""What a Python call accepts, and how it refuses the rest."""

import pickle

import numpy as np
import pandas as pd
import pytest

import forest_carbon
from forest_carbon import InputError, plot_carbon, regional_carbon
from support import plots_in, trees_of

MILLIMETRES = trees_of([120.0, 185, 240, 310, 150, 205], area_ha=0.02)


def test_the_trees_alone_are_enough():
    found = plot_carbon(trees=trees_of([30.0], area_ha=0.1, ecoregion="CH", height=20, WD=0.55))
    assert found.plots["agb_tha"][0] == pytest.approx(6.2356, abs=1e-4)
    with pytest.raises(InputError, match="plot_carbon needs the argument `trees`"):
        plot_carbon(trees_of([30.0]))


def test_the_answers_to_questions_can_be_passed_back_as_they_are():
    with pytest.raises(InputError) as raised:
        plot_carbon(plots_in("CH"), MILLIMETRES)
    answer = raised.value.questions[0].answers[0]
    right = plot_carbon(plots_in("CH"), MILLIMETRES.assign(dbh=MILLIMETRES["dbh"] / 10)).plots["agb_tha"][0]
    for given in (answer, answer.parameters, answer.applied_to({"fill_height": True})):
        assert plot_carbon(plots_in("CH"), MILLIMETRES, dbh_unit="auto", **given).plots["agb_tha"][0] == right


def test_an_answer_adds_to_a_list():
    trees = trees_of([30.0, 20], girth=[1, 2], remark="x")
    found = plot_carbon(plots_in("CH"), trees, columns={"girth": ""}, COLUMNS="remark=species").columns
    assert dict(zip(found["column"], found["role"])).items() >= {"girth": "", "remark": "species"}.items()


def test_an_error_names_the_arguments_as_python_writes_them():
    with pytest.raises(InputError) as raised:
        plot_carbon(plots_in("CH"), MILLIMETRES.rename(columns={"dbh": "DBH"}))
    for error in (raised.value, pickle.loads(pickle.dumps(raised.value))):
        assert 'dbh_unit="mm"' in str(error) and 'accept="units"' in str(error) and 'column "DBH"' in str(error)
        assert "DBH_UNIT" not in str(error) and error.questions[0].answers[0].parameters["DBH_UNIT"] == "mm"
    with pytest.raises(InputError, match="`plot_area` or `plot_radius`"):
        plot_carbon(trees=MILLIMETRES, plot_area=0.1, plot_radius=10)


@pytest.mark.parametrize(
    "wrong",
    [
        {"plot_area": "0.1"},
        {"plot_area": [0.1]},
        {"plot_area": True},
        {"subplots": 2.5},
        {"fill_height": "no"},
        {"fill_height": np.array([True, False])},
        {"dbh": ["dbh"]},
        {"equations": ["auto"]},
        {"equations": 3},
        {"accept": 5},
        {"accept": [1]},
        {"nested": 5},
        {"nested": [(6, "a")]},
        {"nested": [6, 0.01, 22]},
        {"more_trees": [1]},
        {"equation_file": 5},
        {"crs": [4326]},
        {"plots": {"plot": ["A"]}},
        {"trees": [1, 2]},
        {"trees": pd.Series([30.0])},
        {"language": 1},
        {"progress": 5},
    ],
    ids=str,
)
def test_a_value_of_the_wrong_type_is_an_input_error_that_names_its_argument(wrong):
    with pytest.raises(InputError, match=next(iter(wrong))):
        plot_carbon(**{"plots": plots_in("CH"), "trees": trees_of([30.0]), **wrong})


def test_the_values_of_numpy_and_lists_of_names_are_accepted():
    options = {"plot_area": np.float32(0.5), "fill_height": np.False_, "subplots": np.int64(1), "accept": ["units"]}
    found = plot_carbon(trees=trees_of([4, 30], ecoregion="CH"), **options)
    assert found.plots["stems_ha"][0] == 4
    assert plot_carbon(plots_in("CH"), trees_of([4, 30]), nested={0: 0.01, 5: 0.1}).plots["stems_ha"][0] == 110


def test_a_result_of_the_wrong_kind_is_refused():
    estimate = regional_carbon(plot_carbon(plots_in("CH", "CH"), trees_of([30, 40], list("AB"))))
    with pytest.raises(InputError, match="`plots`: a result of the kind RegionalCarbon"):
        regional_carbon(estimate)


def test_the_top_of_the_package_has_everything_public():
    assert set(forest_carbon.__all__) == set(forest_carbon.core.__all__) <= set(dir(forest_carbon))
    assert all(getattr(forest_carbon, name) is getattr(forest_carbon.core, name) for name in forest_carbon.__all__)
    assert not hasattr(forest_carbon, "plot_carbn")
