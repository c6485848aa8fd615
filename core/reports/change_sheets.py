"""What the two workbooks on change share: the sheets for an auditor, and a summary that explains every sheet."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import pandas as pd

from ..vocabulary.findings import Findings
from ..vocabulary.language import tr
from .reading_section import reading_sheets
from .regional_sheets import Sheet


def audit_sheets(
    findings: Findings, methods: Sequence[tuple[str, str]], provenance: Mapping[str, pd.DataFrame]
) -> list[Sheet]:
    inputs, settings = provenance.items()
    problems = findings.problems().drop(columns="kind")
    corrected = tr("The quality-control log of this step: each value that was changed or left out, with the reason.")
    columns = reading_sheets(findings)[tr("Columns")]
    described = pd.DataFrame(methods, columns=[tr("Subject"), tr("Text")])
    return [
        Sheet(tr("Problems"), tr("Each row in which a problem was found, and what was done about it."), problems),
        Sheet(tr("Methods"), tr("How the results and their errors were calculated."), described),
        Sheet(tr("Columns"), tr("How this step read each column of its tables."), columns),
        Sheet(tr("Corrections"), corrected, findings.corrections.frame()),
        Sheet(inputs[0], tr("The files that were read, with their checksums."), inputs[1]),
        Sheet(settings[0], tr("The settings that are needed to repeat the run."), settings[1]),
    ]


def with_summary(cover: pd.DataFrame, sheets: Sequence[Sheet]) -> dict[str, pd.DataFrame]:
    """A table without rows gets no sheet, and so no explanation."""
    filled = [sheet for sheet in sheets if not sheet.frame.empty]
    rows = [("", ""), *((tr('Sheet "{name}"', name=sheet.name), sheet.about) for sheet in filled)]
    summary = pd.concat([cover, pd.DataFrame(rows, columns=cover.columns)], ignore_index=True)
    return {tr("Summary"): summary, **{sheet.name: sheet.frame for sheet in filled}}
