"""Few warnings, the largest first."""

from forest_carbon.core.reports.page import Page
from forest_carbon.core.vocabulary.findings import Findings
from forest_carbon.core.vocabulary.notices import Notice, ranked
from support import equation_file
from support.sheets import carbon, said


def notices(**effects):
    return [Notice(text, effect) for text, effect in effects.items()]


def test_lesser_doubts_fill_the_list_up_to_three():
    log = ranked(notices(d=0.01, b=0.04, a=0.3, c=0.03, e=0.001))
    assert (log.warnings, log.information) == (["a", "b", "c"], ["d", "e"])


def test_serious_doubts_and_faults_are_always_warnings():
    log = ranked([Notice("fault", 0.0, fault=True), *notices(d=0.05, c=0.1, b=0.2, a=0.5, e=0.04)])
    assert (log.warnings, log.information) == (["a", "b", "c", "d", "fault"], ["e"])


def test_a_negligible_doubt_is_no_warning_and_none_is_given_twice():
    assert ranked(notices(a=0.004)) == ([], ["a"])
    assert ranked(notices(a=0.2) * 2) == (["a"], [])


def test_rows_with_one_cause_give_one_warning(tmp_path):
    rows = [f"A,{20 + n}" for n in range(12)] + [f"A,gãy {n}" for n in range(7)]
    result = carbon(tmp_path, "|".join(["plot,dbh", *rows]))
    assert (result.problems["kind"] == "bad_dbh").sum() == 7
    assert len(result.warnings) == 1 and "7" in result.warnings[0] and '"dbh"' in result.warnings[0]


def test_the_warning_with_the_larger_effect_comes_first(tmp_path):
    def order(unreadable, dead):
        rows = [f"A,{20 + n / 10},{'D' if n < dead else 'L'}" for n in range(20)] + ["A,gãy,L"] * unreadable
        warnings = carbon(tmp_path, "|".join(["plot,dbh,zz", *rows])).warnings
        return ["zz" if '"zz"' in line else "dbh" for line in warnings]

    assert order(unreadable=1, dead=8) == ["zz", "dbh"]
    assert order(unreadable=8, dead=1) == ["dbh", "zz"]


def test_estimated_heights_are_information(tmp_path):
    rows = [f"A,{dbh},{round(2.7 * dbh**0.59, 1) if dbh % 2 else ''}" for dbh in range(10, 50)]
    result = carbon(tmp_path, "|".join(["plot,dbh,height", *rows]))
    assert result.trees["flags"].str.contains("height").sum() == 20
    assert not result.warnings and result.problems.empty


def test_equations_without_regions_say_nothing_of_national_coefficients(tmp_path):
    for options in ({"equations": "brown1997"}, {"equation_file": equation_file(tmp_path, "AGB = 10 * D")}):
        result = carbon(tmp_path, "plot,dbh|A,20|A,30", **options)
        assert result.trees["agb_kg"].notna().all() and "national" not in said(result)


def test_the_last_warning_counts_those_that_are_only_in_the_summary():
    assert Findings().log(notices(a=0.3, b=0.04, c=0.03, negligible=0.001)).warnings == ["a", "b", "c"]
    log = Findings().log(notices(a=0.3, b=0.04, c=0.03, d=0.02, e=0.01, negligible=0.001))
    assert log.warnings[3:] == ["Further warnings with a smaller effect are in the summary of the run: 2."]
    assert log.information == ["d", "e", "negligible"]
    page = Page("Report")
    page.items(log.warnings, warning=True)
    assert "Further warnings" not in page.html()
