"""The limit at which the sheets of an inventory are each checked for their units."""

import pytest

from forest_carbon.core import InputError
from support.sheets import carbon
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
