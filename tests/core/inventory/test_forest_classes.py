"""Forest classes, as the country writes them."""

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core import plot_carbon
from forest_carbon.core.inventory.forest_classes import land_classes
from forest_carbon.core.reading.columns import Columns
from forest_carbon.core.reading.table import Table
from forest_carbon.core.vocabulary.findings import Findings
from support import plots_in, trees_of
from support.sheets import questions, said


def table(**values):
    """Its questions are gathered, not raised."""
    frame = pd.DataFrame(values)
    return Columns(Table("Trees", frame, np.arange(len(frame)) + 2, id="trees"), Findings(_gathering=True))


@pytest.mark.parametrize(("code", "understood"), [("IV", False), ("TXB", True)])
def test_a_short_code_may_mean_something_else(code, understood):
    column = table(zz=[code]).column("zz")
    assert land_classes(column, trusted=True)[code]
    assert bool(land_classes(column)[code]) == understood


def plots_of(classes, header="LDLR", species=None, **options):
    ids = [f"P{number}" for number in range(len(classes))]
    plots = plots_in(*["CH"] * len(classes), plot=ids, **{header: classes})
    trees = trees_of([12.0] * len(ids), ids, height=11.0, wood_density=0.6, **({"species": species} if species else {}))
    return plot_carbon(plots, trees, **options)


@pytest.mark.parametrize("header", ["LDLR", "Trạng thái", "forest type"])
def test_official_codes_and_loose_words_give_the_forest_type(header):
    classes = ["txg", "IIIa1", "RLB - trung bình", "TLU", "RNMB", "Undisturbed mangrove"]
    found = plots_of(classes, header).plots
    assert list(found["forest"]) == ["evergreen", "evergreen", "dipterocarp", "bamboo", "mangrove", "mangrove"]


@pytest.mark.parametrize("name", ["former mangrove", "semi-evergreen", "LKG", "Rừng cao su", "RNP1"])
def test_a_forest_that_no_equation_covers_gets_no_number_until_the_user_gives_it_a_type(name):
    assert set(questions(plots_of, [name], "forest type")) == {"no_result"}
    assert plots_of([name], "forest type", accept="no_result").plots["agb_tha"].isna().all()
    assert plots_of([name], codes=f"{name}=evergreen").plots["agb_tha"][0] > 0


def test_the_reading_of_nn_is_said():
    assert "read as farmland" in said(plots_of(["TXG", "NN"]))
    assert list(plots_of(["DNN", "NN"]).plots["forest"]) == ["non-forest", "swamp"]


def test_every_official_code_has_its_kind(shared):
    table = pd.read_csv(shared / "vietnam" / "forest-status.csv", keep_default_na=False).query("code != 'DNN'")
    expected = table["kind"].replace({"mixed conifer": "conifer", "wood and bamboo": "evergreen", "": "semi-deciduous"})
    expected = expected.mask(table["note"].isin(["planted mangrove", "planted bamboo"]), table["note"].str[8:])
    expected = expected.mask(table["code"].str.startswith("RTCD"), "palm")
    assert list(plots_of(list(table["code"])).plots["forest"]) == list(expected)
