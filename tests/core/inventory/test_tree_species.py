"""The limits at which a column of names is the better one, and a name is a misspelling."""

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core.inventory.tree_species import _closest, _species_column, read_names, report_names
from forest_carbon.core.reading.columns import Columns
from forest_carbon.core.reading.table import Table
from forest_carbon.core.vocabulary.findings import Findings

GENERA = ["Acacia", "Shorea", "Pinus", "Quercus", "Hopea"]


def table(**values):
    """Its questions are gathered, not raised."""
    frame = pd.DataFrame(values)
    return Columns(Table("Trees", frame, np.arange(len(frame)) + 2, id="trees"), Findings(_gathering=True))


@pytest.mark.parametrize(("known", "chosen"), [(4, False), (5, True)])
def test_a_column_with_far_more_scientific_names_is_the_species(known, chosen):
    columns = table(species=GENERA[:2] + ["xx"] * 3, scientific_name=GENERA[:known] + ["xx"] * (5 - known))
    columns.find = lambda *_, **__: None  # the headers would decide otherwise
    assert (_species_column(columns) is not None) == chosen


@pytest.mark.parametrize(
    ("typed", "known", "found"),
    [
        ("Shorca", "Shorea", False),
        ("Quercos", "Quercus", True),
        ("Dipterocarpusxx", "Dipterocarpus", True),
        ("Dipterocarpusxxx", "Dipterocarpus", False),
    ],
)
def test_a_misspelling_differs_in_few_letters(typed, known, found):
    assert bool(_closest(typed, [known])) == found


@pytest.mark.parametrize(("family", "kinds"), [("Mxrtaceae", {"spelling"}), ("Pxnaceae", set())])
def test_a_misspelt_family_must_be_closer(family, kinds):
    columns = table(species=[family])
    report_names(read_names(columns, None), (), ())
    assert columns.findings.problem_kinds() == kinds
