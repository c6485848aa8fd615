"""The further outputs of Plot carbon, which a report shows to an auditor. No estimate depends on them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import pandas as pd

from ..reading.header_rows import Kind
from ..reading.sources import read_table
from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.language import tr
from ..vocabulary.problems import PROBLEM_FIELDS
from ..vocabulary.table_reading import COLUMN_FIELDS
from ..vocabulary.types import Source
from ..writing.outputs import Output
from .settings import Settings

MOST_LISTED_TREES = 50_000  # a longer sheet takes too long to write and to open
_TREE_FIELDS = ("plot_ref", "d_used", "agb_kg", "flags")


@dataclass(frozen=True)
class FieldRecords:
    """Each table is None if it was not given."""

    problems: pd.DataFrame | None = None
    columns: pd.DataFrame | None = None
    trees: pd.DataFrame | None = None  # the first MOST_LISTED_TREES
    tree_rows: int = 0
    computed_rows: int = 0


def read_field_records(settings: Settings) -> FieldRecords:
    problems = columns = None
    if settings.plot_problems is not None:
        refusal = tr("PLOT_PROBLEMS must be the table of problems that Plot carbon wrote.")
        problems = _read(settings.plot_problems, "PLOT_PROBLEMS", PROBLEM_FIELDS, refusal)[PROBLEM_FIELDS]
    if settings.plot_columns is not None:
        refusal = tr("PLOT_COLUMNS must be the table of columns that Plot carbon wrote as OUTPUT_COLUMNS.")
        columns = _read(settings.plot_columns, "PLOT_COLUMNS", COLUMN_FIELDS, refusal)[COLUMN_FIELDS]
        columns = columns.astype(object).where(columns.notna(), "").astype(str)
    if settings.plot_trees is None:
        return FieldRecords(problems, columns)
    refusal = tr("PLOT_TREES must be the table of trees that Plot carbon wrote as OUTPUT_TREES.")
    trees = _read(settings.plot_trees, "PLOT_TREES", _TREE_FIELDS, refusal, with_numbers=True)
    computed = int(pd.to_numeric(trees["agb_kg"], errors="coerce").notna().sum())
    listed = trees.head(MOST_LISTED_TREES).drop(columns=["geometry", "fid"], errors="ignore")
    return FieldRecords(problems, columns, pd.DataFrame(listed), len(trees), computed)


def _read(source: Source, name: str, wanted: Sequence[str], refusal: str, with_numbers: bool = False) -> pd.DataFrame:
    """`with_numbers` turns the columns of numbers in a text file into numbers."""
    if isinstance(source, pd.DataFrame):
        frame = source
    else:
        kind = Kind(name, (), (), {field: field for field in wanted}, wanted[0], is_list=True)
        table = read_table(source, kind, Findings())
        frame = pd.DataFrame(Output({}, table, "plot_ref").kept()) if with_numbers else table.frame
    if not set(wanted) <= set(frame):
        raise InputError(refusal)
    return frame
