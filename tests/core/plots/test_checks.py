import numpy as np
import pandas as pd
import pytest

from forest_carbon.core import check_inventory, sample_inventory
from support import plots_in, trees_of


def ordinary(size=40):
    dbh = np.linspace(8.13, 47.9, size).round(2)
    return trees_of(dbh, tree_no=range(1, size + 1), height=(3 * dbh**0.55).round(1))


@pytest.mark.parametrize(
    ("change", "options", "kind"),
    [
        ({"dbh": 325.0}, {}, "outlying_dbh"),
        ({"dbh": 700.0}, {}, "bad_dbh"),
        ({"dbh": 45.0, "height": 2.5}, {}, "height_ratio"),
        ({"dbh": 30.0, "height": 65.0}, {}, "outlying_height"),
        ({"dbh": 4.0, "height": 6.0}, {"min_dbh": 6}, "below_threshold"),
        ({"tree_no": 1, "dbh": 8.13}, {}, "duplicate_tree"),
    ],
)
def test_each_kind_of_fault_is_found_on_its_line(change, options, kind):
    trees = ordinary()
    trees.loc[5, list(change)] = list(change.values())
    problems = check_inventory(plots_in("NCC"), trees, plot_area=1, **options).problems
    assert 7 in set(problems.loc[problems["kind"] == kind, "line"])


def test_plots_pasted_twice_at_one_place_or_with_an_unbelievable_stock():
    trees = pd.concat([ordinary(), ordinary(), ordinary().assign(plot="B")]).drop(columns="tree_no")
    problems = check_inventory(plots_in("NCC", "NCC", area_ha=[1, 0.01]), trees).problems
    assert problems.groupby("kind")["plot"].agg(set).to_dict() == {
        "duplicate_tree": {"A"},
        "implausible_stock": {"B"},
        "same_location": {"A", "B"},
    }


def test_the_problem_that_moves_the_result_most_comes_first_and_text_stays_text():
    trees = ordinary().astype(object)
    trees.loc[2, "height"], trees.loc[30, "dbh"] = "<script>x</script>", 325
    check = check_inventory(plots_in("NCC"), trees, plot_area=1)
    assert list(check.problems["kind"]) == ["outlying_dbh", "bad_height"]
    assert "<script>" not in check.html() and "&lt;script&gt;" in check.html()


def test_the_sample_has_no_false_alarm():
    sample = sample_inventory()
    assert set(check_inventory(sample.plots, sample.trees).problems["kind"]) <= {"placeholder"}


def test_few_of_chaves_weighed_trees_are_called_unlikely(shared):
    trees = pd.read_csv(shared / "harvest" / "chave2014.csv").assign(plot="A")
    problems = check_inventory(plots_in("NCC"), trees, plot_area=20).problems
    assert problems["kind"].isin(["outlying_dbh", "height_ratio", "outlying_height"]).sum() <= 20
