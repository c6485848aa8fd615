"""A column of errors beside a column of values, in whichever way its header states them, as standard errors."""

from __future__ import annotations

import re

import numpy as np
from scipy.special import ndtri

from ..reading.columns import Column, Columns
from ..vocabulary.errors import InputError
from ..vocabulary.language import tr


def is_error(column: Column) -> bool:
    return column.mentions("error", "half_width", "loose_error") or "±" in str(column.header)


def error_column(columns: Columns, of: Column, parameter: str = "") -> Column | None:
    """Of several, the one whose header shares most with that of the values, and a standard error before an interval."""
    if parameter in columns.named:
        return columns.column(columns.named[parameter], "error", named=True)
    others = {"carbon", "co2", "agb_tha", "roots", "share", "stand_area"}
    others = {role for role in others if not of.mentions(role)} - ({"share"} if "%" in str(of.header) else set())

    def of_another(column: Column) -> bool:
        percent = column.mentions("percent") or "%" in str(column.header)
        return column.mentions(*(others - {"share"} if percent else others))

    found = [column for column in columns.spare() if is_error(column) and not of_another(column)]
    found.sort(key=lambda column: (not column.mentions("error"), "%" in str(column.header)))
    return columns.column(found[0].header, "error") if found else None


def standard_errors(column: Column, values: np.ndarray, factor: float, confidence: float) -> np.ndarray:
    """`factor` turns the column's unit into that of `values`. An empty cell is NaN."""
    header, cells_in_percent = str(column.header), any(text.endswith("%") for text in column.texts().categories)
    percent = cells_in_percent or "%" in header or column.mentions("percent")
    errors, unreadable = column.numbers("%", large=not percent and (values >= 1000 * factor).any())
    if (bad := unreadable | (errors < 0)).any():
        where = column.table.where(int(bad.argmax()), column.header)
        raise InputError(
            tr("{where}: this is not an error. Write a number from 0, or leave the cell empty.", where=where)
        )
    said = [tr("standard error"), *["%"] * percent]
    if percent:
        if 0 < np.fmax.reduce(errors, initial=0) < 1 and not cells_in_percent:
            sentence = tr("every error is below 1%. If 0.2 means 20%, write 20.")
            column.remark(sentence)
        errors = errors / 100 * values
    else:
        errors = errors * factor
    if column.mentions("half_width") or ("±" in header and not column.mentions("error")):
        stated = re.search(r"(?<!\d)(68|80|90|95|99)(?!\d)", header)
        level = float(stated[0]) if stated else confidence
        errors, said[0] = errors / ndtri(0.5 + level / 200), tr("half-width at {level:g}%", level=level)
        if not stated:
            sentence = tr(
                'it was taken as the half-width of a {level:g}% interval. If not, head it "se" or "CI 95".', level=level
            )
            column.remark(sentence)
    column.used_as(tr("error"), ", ".join(said))
    return errors
