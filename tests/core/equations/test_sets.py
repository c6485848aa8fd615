"""Every row of Huy et al. (2016) that the set `huy2016` holds, typed here a second time."""

import pytest

from forest_carbon.core.equations.sets import members
from support import one_plot

D, H, WD = 41.0, 23.5, 0.62
TABLES = {
    11: ({"height": H, "wood_density": WD}, lambda a, b: a * ((D / 100) ** 2 * H * WD * 1000) ** b),
    9: ({"wood_density": WD}, lambda a, b: a * D**b * WD),
    7: ({"height": H}, lambda a, b: a * ((D / 100) ** 2 * H) ** b),
    5: ({}, lambda a, b: a * D**b),
}
ROWS = {
    "national": [(0.806438, 0.920321), (0.248329, 2.386024), (263.9977, 0.93645), (0.128430, 2.409074)],
    "CH": [(0.798788, 0.965553), (0.229594, 2.461256), (304.1668, 0.95102), (0.128430, 2.409076)],
    "NCC": [(0.680529, 0.938471), (0.229594, 2.401649), (253.2449, 0.95102), (0.128430, 2.409076)],
    "NE": [(0.680064, 0.938364), (0.229594, 2.400294), (256.7133, 0.95102), (0.128430, 2.409076)],
    "SCC": [(0.685211, 0.939543), (0.229594, 2.409581), (272.0797, 0.95102), (0.128430, 2.409076)],
    "SE": [(0.647261, 0.930852), (0.229594, 2.391410), (236.5860, 0.95102), (0.128430, 2.409076)],
}


@pytest.mark.parametrize("table", TABLES)
@pytest.mark.parametrize("row", ROWS)
def test_a_tree_gets_the_row_that_its_measurements_allow(row, table):
    measured, formula = TABLES[table]
    tree = one_plot(D, "MRD" if row == "national" else row, measured, equations="huy2016").trees.iloc[0]
    assert tree["equation"] == f"huy2016-t{table}-{row}"
    assert tree["agb_kg"] == pytest.approx(formula(*ROWS[row][list(TABLES).index(table)]), rel=1e-12)


def test_the_set_has_no_other_row():
    assert sum(equation.quantity == "AGB" for equation in members("huy2016")) == len(ROWS) * len(TABLES)
