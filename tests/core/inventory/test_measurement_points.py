"""The limits at which a column has points of measurement, and a point is not breast height."""

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core.inventory.measurement_points import _is_mostly_breast_height, read_pom_heights
from forest_carbon.core.reading.columns import Columns
from forest_carbon.core.reading.table import Table
from forest_carbon.core.vocabulary.findings import Findings


def table(**values):
    """Its questions are gathered, not raised."""
    frame = pd.DataFrame(values)
    return Columns(Table("Trees", frame, np.arange(len(frame)) + 2, id="trees"), Findings(_gathering=True))


@pytest.mark.parametrize(
    ("values", "found"),
    [
        ([1.3] * 2, False),
        ([1.3] * 3, True),
        ([1.37] * 3, True),
        ([1.4] * 3, True),
        ([1.3] * 59 + [2] * 41, False),
        ([1.3] * 61 + [2] * 39, True),
        ([1.3] * 400 + [*range(2, 125), *range(150, 226)], True),
        ([1.3] * 400 + [*range(2, 125), *range(150, 230)], False),
    ],
)
def test_points_of_measurement_are_mostly_breast_height(values, found):
    assert _is_mostly_breast_height(table(zz=values).column("zz")) == found


@pytest.mark.parametrize(("point", "noted"), [(1.44, False), (1.46, True)])
def test_a_point_far_from_breast_height_is_noted(point, noted):
    columns = table(pom=[1.3, 1.3, point])
    read_pom_heights(columns, np.full(3, 20.0))
    assert bool(columns.findings.notes) == noted
