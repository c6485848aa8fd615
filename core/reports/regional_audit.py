"""What an auditor needs in the regional report: the survey, its problems, how it was read, and its corrections."""

from __future__ import annotations

import re
from collections.abc import Mapping

import numpy as np
import pandas as pd

from ..estimates.regional_tables import RegionalTables
from ..vocabulary.language import figure, quoted, tr
from ..vocabulary.problems import PROBLEM_FIELDS
from .page import Page, number
from .reading_section import columns_in_words, correction_table, tables_of_the_run, used_columns
from .regional_lists import answer_lines, flag_list, problem_list, step_name


def audit_sections(page: Page, result: RegionalTables, labels: Mapping[str, str]) -> None:
    page.heading(tr("Quality of the data"))
    page.table([tr("The survey"), ""], [[what, number(value)] for what, value in survey_facts(result)])
    page.listed(flag_list(result))
    page.items(result.flag_lines())
    problem_section(page, problem_list(result), "")
    page.text(about_problems(result))
    page.heading(tr("Questions and answers"), 3)
    page.items(answer_lines(result, labels) or [tr("No answer is recorded.")])
    page.heading(tr("How the tables were read"))
    _field_sheets(page, result)
    page.heading(step_name(result), 3)
    tables_of_the_run(page, result.findings)
    _quality_control_log(page, result)


def problem_section(page: Page, problems: pd.DataFrame, if_none: str | None = None) -> None:
    """`if_none` replaces the sentence that no problem was found."""
    page.heading(tr("Problems"), 3)
    if len(problems):
        page.frame(problems, dict.fromkeys(PROBLEM_FIELDS[:-1], 0))
    else:
        page.text(tr("No problem was found.") if if_none is None else if_none)


def _is_from_plot_carbon(result: RegionalTables) -> bool:
    return any(result.sample.texts("method").categories)


def about_problems(result: RegionalTables) -> str:
    """What the list of problems covers. It speaks for the field data only if their problems were given."""
    is_empty = not len(problem_list(result))
    if result.records.problems is not None:
        return tr("Neither Plot carbon nor this step found a problem in any row of the tables.") * is_empty
    own = tr("This step found no problem in the rows of its own tables.") * is_empty
    unknown = tr("The tree measurements behind the plots' biomass were not checked.")
    if _is_from_plot_carbon(result):
        unknown = tr(
            "This report does not show whether Plot carbon found problems in the field data. To list them here, "
            "give its table of problems as PLOT_PROBLEMS."
        )
    return f"{own} {unknown}".strip()


def survey_facts(result: RegionalTables) -> list[tuple[str, str]]:
    used, records = result.used, result.records
    counts = {tr("Plots used"): used.sum(), tr("Plots left out"): (~used).sum()}
    for what, field, plots in (
        (tr("Live stems used"), "n_trees", used),
        (tr("Dead stems left out"), "n_dead", used),
        (tr("Stems left out because they could not be computed"), "n_skipped", used),
        (tr("Live stems in the plots that were left out"), "n_trees", ~used),
    ):
        stems = result.sample.numbers(field)
        if plots.any() and not np.isnan(stems[used]).any():
            counts[what] = np.nansum(stems[plots])
    if records.trees is not None:
        counts[tr("Rows in the tree list")] = records.tree_rows
        counts[tr("Rows in the tree list without a result")] = records.tree_rows - records.computed_rows
    return [(tr("Dates of measurement"), _survey_period(result)), *((what, figure(n)) for what, n in counts.items())]


def _survey_period(result: RegionalTables) -> str:
    cells = result.sample.texts("surveyed")[result.used]
    days = sorted(day for cell in cells.unique() for day in re.findall(r"\d{4}(?:-\d\d-\d\d)?", cell))
    if not days:
        return tr("not recorded")
    period = days[0] if days[0] == days[-1] else tr("{low} to {high}", low=days[0], high=days[-1])
    undated = int(np.sum(cells == ""))
    return tr("{period}; plots without a date: {count:,}", period=period, count=undated) if undated else period


def field_columns(result: RegionalTables) -> pd.DataFrame:
    """How Plot carbon read the field sheets. It is empty without PLOT_COLUMNS."""
    columns = result.records.columns
    return (
        pd.DataFrame() if columns is None else columns_in_words(columns, {"trees": tr("Trees"), "plots": tr("Plots")})
    )


def _field_sheets(page: Page, result: RegionalTables) -> None:
    columns = field_columns(result)
    if len(columns):
        page.heading(tr("Plot carbon"), 3)
        used_columns(page, columns)
        unused = columns[columns["role"] == tr("not used")].groupby("table", sort=False)["column"]
        page.items(tr("{table}, not used: {columns}", table=name, columns=quoted(own, 40)) for name, own in unused)
    elif _is_from_plot_carbon(result):
        page.text(tr("To show how Plot carbon read the field sheets, give its table of columns as PLOT_COLUMNS."))


def field_corrections(result: RegionalTables) -> pd.DataFrame:
    """Those that Plot carbon made. It is empty without PLOT_PROBLEMS."""
    problems = result.records.problems
    if problems is None:
        return pd.DataFrame()
    own = problems.loc[np.asarray(problems["kind"] == "corrected")]
    own = own[["table", "line", "plot", "column", "value", "action", "problem"]]
    return own.rename(columns={"value": "was", "problem": "reason"})


def _quality_control_log(page: Page, result: RegionalTables) -> None:
    page.heading(tr("Quality-control log"))
    steps = {tr("Plot carbon"): field_corrections(result), step_name(result): result.findings.corrections.frame()}
    steps = {step: corrections for step, corrections in steps.items() if len(corrections)}
    for step, corrections in steps.items():
        page.heading(step, 3)
        correction_table(page, corrections)
    if result.records.problems is None and _is_from_plot_carbon(result):
        page.text(tr("Corrections that were made in Plot carbon are listed here only if PLOT_PROBLEMS is given."))
    elif not steps:
        page.text(tr("No value was changed and no row was left out under CORRECTIONS."))
