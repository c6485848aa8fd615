"""The files and settings of a run of one step, as its report and its workbook list them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import pandas as pd

from ..vocabulary.language import tr
from ..vocabulary.provenance import Origin
from ..vocabulary.resources import version
from .page import Page, typed_number

Words = Mapping[tuple[str, str], str]  # by parameter and value


def provenance_note() -> str:
    return tr(
        "Forest Carbon {version}. A layer has no checksum if it is not a file, or if it had a selection, a "
        "filter or unsaved edits. Settings that are not listed were empty.",
        version=version(),
    )


def provenance_sheets(
    origins: Sequence[Origin], settings: Mapping[str, str], labels: Mapping[str, str], words: Words
) -> dict[str, pd.DataFrame]:
    files = [(name, rows, digest or "–") for name, rows, digest in origins]
    chosen = [
        (labels[name], name, words.get((name, value), value)) for name, value in settings.items() if name in labels
    ]
    return {
        tr("Inputs"): pd.DataFrame(files, columns=[tr("File or layer"), tr("Rows"), "SHA-256"]),
        tr("Settings"): pd.DataFrame(chosen, columns=[tr("Setting"), tr("Parameter"), tr("Value")]),
    }


def provenance_section(page: Page, sheets: Mapping[str, pd.DataFrame]) -> None:
    page.heading(tr("Appendix: files and settings"))
    page.text(provenance_note(), small=True)
    for frame in sheets.values():
        provenance_table(page, frame)


def provenance_table(page: Page, frame: pd.DataFrame) -> None:
    """Its last column may hold the values of settings."""
    page.listed(frame.assign(**{frame.columns[-1]: frame.iloc[:, -1].map(typed_number)}))


def cover_sheet(results: Sequence[str], cautions: Sequence[str]) -> pd.DataFrame:
    rows = [*((tr("Result"), line) for line in results), *((tr("Caution"), line) for line in cautions)]
    return pd.DataFrame([*rows, (tr("Prepared by"), ""), (tr("Approved by"), "")], columns=[tr("Subject"), tr("Text")])
