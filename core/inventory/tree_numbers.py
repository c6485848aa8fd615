"""The numbers by which a crew tells the trees of a plot apart."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..reading import cells
from ..reading.column import Column
from ..reading.columns import Columns
from .census_evidence import codes_of, combined

_MAX_TEXT_VALUES = 20_000  # for speed: a column with more values is not turned into text
_MAX_COLUMNS_TRIED = 4  # for speed
_MAX_CODE_VALUES = 3  # a column with so few values has codes (assumed)
_MAX_MEASUREMENT_START = 100  # numbers that start from 2 to this may be sizes; tags start higher (assumed)


def number_columns(columns: Columns) -> list[Column]:
    """The tree's and the stem's number together; a running number only where there is neither."""
    named = [columns.column(columns.named["TREE_ID"], "tree_id", True)] if "TREE_ID" in columns.named else []
    found = [column for column in columns.all("tree_id") if columns.table.filled(column.header).any()]
    plain = [column for column in found if column.is_plain() and column.header != columns.named.get("TREE_ID")]
    return [*named, *plain] or found[:1]


def numbers_of(numbered: Sequence[Column]) -> np.ndarray:
    """A code for each combination of these columns' cells; -1 where all are empty."""
    parts = [_codes(column) for column in numbered]
    return np.where(np.all([part < 0 for part in parts], axis=0), -1, combined(parts))


def _codes(column: Column) -> np.ndarray:
    """A column in which nearly every cell differs is not turned into text."""
    if column.has_few_values(_MAX_TEXT_VALUES):
        return codes_of(column)
    return cells.raw_codes(column.values)


def numberings(columns: Columns, spare: Sequence[Column]) -> list[np.ndarray]:
    """Every way in which the rows may be numbered, the likeliest first. Nothing needs them without spare columns."""
    if not spare and "CENSUS" not in columns.named:
        return []
    return [numbers_of(own) for own in numbering_columns(columns)]


def numbering_columns(columns: Columns) -> list[list[Column]]:
    numbered = number_columns(columns)
    # Stems may be numbered through the whole sheet while trees keep their numbers.
    found = [numbered, *([column] for column in numbered if len(numbered) > 1)] if numbered else []
    if not any(column.is_plain() or column.named for column in numbered):
        found += [
            [column] for column in columns.spare() if not column.header_names_role("tree_id") and _may_number(column)
        ][:_MAX_COLUMNS_TRIED]
    return found


def _may_number(column: Column) -> bool:
    """Under a header that is not known: labels that differ, or whole numbers that leave few gaps."""
    if column.header_names_role("serial", "id"):
        return str(column.header).lower() != "fid"
    known = ("dbh", "girth", "height", "species", "local_name", "count", "age", "census", "site", "note", "other_part")
    if column.mentions(*known, "within_plot", "strip", "cluster", "status") or column.has_few_values(_MAX_CODE_VALUES):
        return False
    if not column.has_few_values(_MAX_TEXT_VALUES):
        return not cells.holds_numbers(column.values) or column.values.dtype.kind in "iu"
    labels = [text for text in column.texts().categories if text]
    if not all(text.isdigit() for text in labels):
        return all(any(sign.isdigit() for sign in text) and not cells.is_number(text) for text in labels)
    values = [int(text) for text in labels]
    return min(values) <= 1 or min(values) > _MAX_MEASUREMENT_START
