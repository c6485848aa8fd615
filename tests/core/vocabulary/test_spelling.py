import shlex

import pytest

from forest_carbon.core.vocabulary.spelling import PYTHON, TERMINAL, TOOLBOX, respelt, setting_in

NAMES = ["DBH", "MIN_DBH", "ACCEPT", "COLUMNS", "CRS"]


@pytest.mark.parametrize(
    ("toolbox", "python", "terminal"),
    [
        ('column "DBH": choose DBH.', 'column "DBH": choose `dbh`.', 'column "DBH": choose --dbh.'),
        ("Set MIN_DBH=7.5.", "Set min_dbh=7.5.", "Set --min-dbh 7.5."),
        ("set ACCEPT=units, or not", 'set accept="units", or not', "set --accept units, or not"),
        ('as in COLUMNS="DBH x=dbh".', 'as in columns="DBH x=dbh".', 'as in --columns "DBH x=dbh".'),
        ("the layers' CRS; choose CRS", "the layers' CRS; choose `crs`", "the layers' CRS; choose --crs"),
        ("AGB and DBH_UNIT in DBH.csv/DBH", "AGB and DBH_UNIT in DBH.csv/DBH", "AGB and DBH_UNIT in DBH.csv/DBH"),
    ],
)
def test_a_sentence_in_each_spelling(toolbox, python, terminal):
    assert [respelt(toolbox, one, NAMES) for one in (TOOLBOX, PYTHON, TERMINAL)] == [toolbox, python, terminal]


@pytest.mark.parametrize(
    "value", ["plain", "Đường kính (cm)", 'a "b"', "$(x) `y` it's", "a;b", "back\\slash", "*=dead"]
)
def test_the_users_text_stays_text_when_a_setting_is_pasted(value):
    assert shlex.split(setting_in(TERMINAL, "DBH", value)) == ["--dbh", value]
    assert eval(f"dict({setting_in(PYTHON, 'DBH', value)})") == {"dbh": value}
