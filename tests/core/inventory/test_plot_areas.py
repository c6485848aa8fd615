"""The limits at which a column may have the areas of the plots, or disagrees with a typed area."""

from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core.inventory.plot_areas import (
    _is_of_the_trees,
    _is_uneven,
    _may_be_areas,
    _other_columns,
    _warn_of_other_areas,
)
from forest_carbon.core.reading.columns import Columns
from forest_carbon.core.reading.table import Table
from forest_carbon.core.vocabulary.findings import Findings


def table(**values):
    """Its questions are gathered, not raised."""
    frame = pd.DataFrame(values)
    return Columns(Table("Trees", frame, np.arange(len(frame)) + 2, id="trees"), Findings(_gathering=True))


@pytest.mark.parametrize(
    ("values", "possible"),
    [
        ([500] * 49 + [np.nan] * 51, False),
        ([500] * 51 + [np.nan] * 49, True),
        ([500] * 91 + [0] * 9, True),
        ([500] * 89 + [0] * 11, False),
        ([400, 500, 600], True),
        ([300, 400, 500, 600, 700], False),
    ],
)
def test_areas_are_few_sizes_given_on_most_rows(values, possible):
    assert _may_be_areas(table(zz=values).column("zz")) == possible


@pytest.mark.parametrize(
    ("value", "possible"),
    [
        (0.0009, False),
        (0.0011, True),
        (24, False),
        (26, True),
        (9_900, True),
        (10_100, False),
        (1890, True),
        (1910, False),
        (2090, False),
        (2110, True),
    ],
)
def test_an_area_is_a_usual_size_and_no_year(value, possible):
    assert _may_be_areas(table(zz=[value]).column("zz")) == possible


@pytest.mark.parametrize(("value", "uneven"), [(100, True), (200, False)])
def test_a_small_round_number_is_less_likely_an_area(value, uneven):
    assert _is_uneven(table(zz=[value]).column("zz")) == uneven


@pytest.mark.parametrize(("value", "hectares"), [(5.9, 5.9), (6.1, 0.00061)])
def test_a_large_number_without_a_unit_is_square_metres(value, hectares):
    columns = table(areaparc=[value] * 3)
    ((_, area),) = _other_columns(
        SimpleNamespace(table=SimpleNamespace(rows_of="trees")), SimpleNamespace(columns=columns)
    )
    assert area == pytest.approx(hectares)


@pytest.mark.parametrize(("area", "warned"), [(0.1019, False), (0.1021, True)])
def test_a_column_of_areas_may_round_the_typed_area(area, warned):
    columns = table(plot_area=[area])
    _warn_of_other_areas(0.1, columns)
    assert bool(columns.findings.notices) == warned


@pytest.mark.parametrize(("radii", "of_the_trees"), [(6, False), (7, True)])
def test_many_radii_in_one_plot_are_of_the_crowns(radii, of_the_trees):
    column = table(radius=1.0 + np.arange(radii)).column("radius", "radius")
    assert _is_of_the_trees(column, np.zeros(radii, dtype=np.int64), None, np.array([np.nan])) == of_the_trees
