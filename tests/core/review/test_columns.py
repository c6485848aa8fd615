from forest_carbon.core.review import columns
from forest_carbon.core.vocabulary.given_columns import TABLES, read_given


def test_every_role_and_unit_that_is_offered_is_one_that_columns_takes():
    for table in TABLES:
        for role in columns.role_choices(table):
            for unit in ["", *columns.unit_choices(role)]:
                (given,) = read_given(columns.with_choice("", table, "a=b; c", f"{role}:{unit}"))
                assert (given.table, given.role, given.unit is not None) == (table, role, bool(unit))


def test_a_role_moves_to_the_column_that_was_chosen_last():
    chosen = columns.with_choice("trees.D1=dbh:mm; plots.D1=area; N=note", "trees", "D2", "dbh")
    assert chosen == "plots.D1=area; N=note; trees.D2=dbh"
    assert columns.meanings_of(chosen, "trees", ["D1", "D2", "N"]) == {"D2": "dbh", "N": "note"}
    assert columns.with_choice(chosen, "trees", "N", None) == "plots.D1=area; trees.D2=dbh"


def test_parameters_about_the_same_column_or_role_give_way():
    given = {"DBH": "D1", "DBH_UNIT": "mm", "HEIGHT": "D2", "SPECIES": "S", "IGNORE": "D2; X"}
    changed = columns.overruled(given, ["D1", "D2", "S", "X"], "D2", ["dbh"])
    assert changed == {"DBH": None, "DBH_UNIT": None, "HEIGHT": None, "IGNORE": "X"}
