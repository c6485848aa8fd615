"""How the tables were read and corrected, as a report and its workbook show it."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..vocabulary.findings import Findings
from ..vocabulary.language import quoted, tr
from ..vocabulary.roles import role_names
from ..vocabulary.table_reading import basis_words, unit_words
from .page import Page


def reading_sheets(findings: Findings, earlier: pd.DataFrame | None = None) -> dict[str, pd.DataFrame]:
    """For a reader: every column, in words, and the corrections if there are any.

    `earlier` is the table of problems of the tool whose output this run has read.
    """
    frame, roles = findings.reading.frame(), {"": tr("not used"), **role_names()}
    frame = frame.assign(
        table=frame["table"].map({own: table.name for own, table in findings.reading.tables.items()}),
        role=frame["role"].map(roles),
        unit=frame["unit"].map(unit_words),
        basis=frame["basis"].map({"": "", **basis_words()}),
    )
    sheets = {tr("Columns"): frame if frame["sheet"].any() else frame.drop(columns="sheet")}
    if findings.corrections.applied:
        sheets[tr("Corrections")] = findings.corrections.frame()
    if earlier is not None and (own := earlier[np.asarray(earlier["kind"] == "corrected")]).size:
        listed = own[["table", "line", "column", "value", "action", "problem"]].astype(object).fillna("").astype(str)
        sheets[tr("Corrections to the field data")] = listed.rename(columns={"value": "was", "problem": "reason"})
    return sheets


def reading_section(page: Page, findings: Findings, earlier: pd.DataFrame | None = None) -> None:
    sheets, reading = reading_sheets(findings, earlier), findings.reading
    page.heading(tr("How the tables were read"))
    columns = sheets.pop(tr("Columns"))
    page.listed(columns[~columns["role"].isin([tr("not used"), role_names()["result"]])])
    lines = []
    for table in reading.tables.values():
        if table.facts:
            lines.append(f"{table.name}: " + ", ".join(f"{what} = {text}" for what, text in table.facts.items()))
        if unused := reading.unused(table):
            lines.append(tr("{table}, not used: {columns}", table=table.name, columns=quoted(unused, 40)))
    page.items([*lines, *findings.column_lines()[len(reading.lines()) :]])
    for title, corrections in sheets.items():
        page.heading(title, 3)
        page.text(
            tr("These changes were made in the calculation only. The files themselves were not changed."), small=True
        )
        page.listed(corrections)
