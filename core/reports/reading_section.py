"""How the tables were read and corrected, as a report and its workbook show it."""

from __future__ import annotations

from collections.abc import Mapping

import pandas as pd

from ..vocabulary.findings import Findings
from ..vocabulary.language import quoted, tr
from ..vocabulary.roles import role_names
from ..vocabulary.table_reading import basis_words, unit_words
from .page import Page


def columns_in_words(columns: pd.DataFrame, tables: Mapping[str, str]) -> pd.DataFrame:
    """OUTPUT_COLUMNS for a reader. `tables` gives the names of the tables by their ids."""
    words = {"table": tables, "role": {"": tr("not used"), **role_names()}, "basis": basis_words()}
    named = {field: [names.get(code, code) for code in columns[field]] for field, names in words.items()}
    frame = columns.assign(**named, unit=columns["unit"].map(unit_words))
    return frame if frame["sheet"].any() else frame.drop(columns="sheet")


def reading_sheets(findings: Findings) -> dict[str, pd.DataFrame]:
    """For a reader: every column, in words, and the corrections if there are any."""
    tables = {own: table.name for own, table in findings.reading.tables.items()}
    sheets = {tr("Columns"): columns_in_words(findings.reading.frame(), tables)}
    if findings.corrections.applied:
        sheets[tr("Corrections")] = findings.corrections.frame()
    return sheets


def used_columns(page: Page, columns: pd.DataFrame) -> None:
    """`columns` is as `columns_in_words` gives it."""
    page.listed(columns[~columns["role"].isin([tr("not used"), role_names()["result"]])])


def reading_section(page: Page, findings: Findings) -> None:
    page.heading(tr("How the tables were read"))
    tables_of_the_run(page, findings)
    if findings.corrections.applied:
        page.heading(tr("Corrections"), 3)
        correction_table(page, findings.corrections.frame())


def tables_of_the_run(page: Page, findings: Findings) -> None:
    reading, lines = findings.reading, []
    used_columns(page, reading_sheets(findings)[tr("Columns")])
    for table in reading.tables.values():
        if table.facts:
            lines.append(f"{table.name}: " + ", ".join(f"{what} = {text}" for what, text in table.facts.items()))
        if unused := reading.unused(table):
            lines.append(tr("{table}, not used: {columns}", table=table.name, columns=quoted(unused, 40)))
    page.items([*lines, *findings.column_lines()[len(reading.lines()) :]])


def correction_table(page: Page, corrections: pd.DataFrame) -> None:
    page.text(tr("These changes were made in the calculation only. The files themselves were not changed."), small=True)
    page.listed(corrections)
