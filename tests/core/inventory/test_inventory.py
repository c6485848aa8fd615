"""Each sheet of an inventory is checked for its units."""

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core import InputError, plot_carbon
from support.sheets import NATIONAL, carbon, questions
from support.workbooks import write_sheets


@pytest.mark.parametrize(("sheets", "doubted"), [(12, True), (13, False)])
def test_only_a_few_sheets_are_each_checked_alone(sheets, doubted, tmp_path):
    """The first sheet is in millimetres."""
    book = {
        f"s{sheet}": [["plot", "dbh"]]
        + [[f"{plot}{sheet}", str(dbh * (1 if sheet else 10))] for plot in "AB" for dbh in (27, 30, 34, 38, 41)]
        for sheet in range(sheets)
    }
    try:
        carbon(tmp_path, write_sheets(tmp_path / "trees.xlsx", book))
        asked = []
    except InputError as error:
        asked = [question.name for question in error.questions]
    assert ("units" in asked) == doubted


def test_one_crew_in_millimetres_is_found_beside_the_others():
    usual = pd.DataFrame({"plot": np.repeat(range(6), 30), "dbh": np.tile(np.linspace(6, 40, 30), 6)})
    other = usual[usual["plot"] < 2].assign(plot=lambda rows: rows["plot"] + 10, dbh=lambda rows: rows["dbh"] * 10)
    asked = questions(plot_carbon, None, usual, more_trees=[other], plot_area=0.05, **NATIONAL)["units"]
    assert 'sheet "2"' in asked.seen and "mm" in asked.answers[0].label
