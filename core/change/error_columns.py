"""The errors beside a column of values, of whichever kind and in whichever unit, as standard errors."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy.special import ndtri

from ..plots.pools import CO2_PER_CARBON
from ..reading import cells, headers
from ..reading.column import Column
from ..reading.columns import Columns
from ..vocabulary import units
from ..vocabulary.errors import InputError
from ..vocabulary.language import tr
from ..vocabulary.notices import LARGE, SMALL
from ..vocabulary.options import CARBON_FRACTION
from ..vocabulary.table_reading import ASSUMED, HEADER, unit_words
from ..vocabulary.units import HALF_WIDTH, LOWER, STANDARD_DEVIATION, UPPER, ErrorKind, Unit
from .pools import pools_in
from .reshaping import cell_texts, with_cells

_SUBJECTS = ("carbon", "co2", "agb_tha", "share", "stand_area", "factor")
_CARBON_IN = {units.CARBON: 1.0, units.CO2E: 1 / CO2_PER_CARBON, units.BIOMASS: CARBON_FRACTION}
_ROUNDING = 0.03  # by which two columns of the same stocks may differ
_LIMIT = re.compile(r"\b(limit\w*|bounds?|[lu]c[il]|can|gioi han|batas|borne)\b")
_RANGE = re.compile(r"[(\[]?(-?[\d.,]*\d) ?(?:[-–;]|to|, ) ?([\d.,]*\d)[)\]]?")


def is_error(column: Column) -> bool:
    """By its header, if it holds numbers: "Loại đất SD" is the use of the land."""
    if (given := column.given) is not None:
        return given.role in ("error", "lower", "upper")
    header = str(column.header)
    kind = units.error_kind(header).kind
    if kind in (LOWER, UPPER) and not column.mentions("error", "half_width", "loose_error"):
        by_header = _is_limit(column, kind)
    else:
        by_header = bool(kind) or column.mentions("error", "half_width", "loose_error")
    names = list(filter(None, column.texts().categories)) if by_header else []
    return by_header and 2 * sum(name[0].isalpha() for name in names) <= len(names)


def _is_limit(column: Column, kind: str) -> bool:
    """Not every such word is one: "Min" and "Max" are the range of the plots, and "Lô" is a lot of forest."""
    header = str(column.header)
    if units.error_kind(header).confidence or _LIMIT.search(" ".join(headers.words_of(header))):
        return True
    other = UPPER if kind == LOWER else LOWER
    return column.mentions(kind) and any(headers.mentions(str(name), other) for name in column.table.frame)


def is_in_percent(column: Column) -> bool:
    """By its unit or its cells. The % of "95% CI" is no unit."""
    unit = _own_unit(column)
    in_cells = any(text.endswith("%") for text in column.texts().categories)
    return in_cells or (
        unit.quantity == units.PERCENT if unit else bool(headers.mentions(str(column.header), "percent"))
    )


def _own_unit(column: Column) -> Unit | None:
    if column.given is not None and column.given.unit_text:
        return column.given.unit
    return next(iter(headers.units(str(column.header), "error")), None)


def _kind(column: Column) -> ErrorKind:
    given, own = column.given, units.error_kind(str(column.header))
    said = units.error_kind(given.unit_text) if given else own
    kind = given.role if given and given.role in (LOWER, UPPER) else said.kind or own.kind
    return ErrorKind(kind, said.confidence or own.confidence)


def _owner(column: Column, of: Column, rivals: Sequence[Column]) -> Column:
    """The values that an error column is of: the nearest to its left, unless its header says what it is about."""
    order, header = list(column.table.frame.columns), str(column.header)
    unit = _own_unit(column)
    names_it = column.mentions(*set(_SUBJECTS) - {"share"}, "total") or pools_in(header)
    if column.given or names_it or (unit and unit.quantity != units.PERCENT):
        return of
    left = [one for one in (of, *rivals) if order.index(one.header) < order.index(column.header)]
    return max(left, key=lambda one: order.index(one.header), default=of)


def _error_columns(columns: Columns, of: Column, parameter: str, rivals: Sequence[Column]) -> list[Column]:
    """One column, or a lower and an upper limit. A standard error comes before an interval."""
    given = [
        one for role in ("error", LOWER, UPPER) for one in columns.given_as(role) if not columns.reading.is_used(one)
    ]
    named = [columns.named[parameter]] if parameter in columns.named and columns.named[parameter] not in given else []
    others = {role for role in _SUBJECTS if not of.mentions(role)}
    of_unit = next(iter(headers.all_units(str(of.header))), None)

    def is_of_another(column: Column) -> bool:
        unit = _own_unit(column)
        if unit is not None and unit.quantity != units.PERCENT and unit.per_area != (of.role != "stand_area"):
            return True
        if not pools_in(str(column.header)) <= pools_in(str(of.header)):
            return True
        if not _is_alike(_owner(column, of, rivals), of):
            return True
        in_unit = {"carbon", "co2"} if unit is not None and of_unit is not None else set()
        return column.mentions(*others - in_unit - ({"share"} if is_in_percent(column) else set()))

    found = [columns.column(header, "error", named=True) for header in named]
    if not found:
        found = [columns.column(header, "error", named=True) for header in given]
        found = [one for one in found if len(given) == 1 or not is_of_another(one)]
        found = found or [
            columns.column(one.header, "error") for one in columns.spare() if is_error(one) and not is_of_another(one)
        ]
        found.sort(
            key=lambda one: (
                _owner(one, of, rivals).header != of.header,
                _kind(one).kind not in (units.STANDARD_ERROR, STANDARD_DEVIATION),
                _kind(one).kind in (LOWER, UPPER),
                is_in_percent(one),
            )
        )
    if not found or _kind(found[0]).kind not in (LOWER, UPPER):
        return found[:1]
    wanted = UPPER if _kind(found[0]).kind == LOWER else LOWER
    beside = [
        *found,
        *(columns.column(one.header, "error") for one in columns.spare() if is_error(one) and not is_of_another(one)),
    ]
    return [found[0], *[one for one in beside if _kind(one).kind == wanted][:1]]


def _is_alike(other: Column, of: Column) -> bool:
    """Whether it has the same values in another unit, and so the same relative errors."""
    if other.header == of.header:
        return True
    one, own = other.numbers()[0], of.numbers()[0]
    both = (one > 0) & (own > 0)
    ratios, said = one[both] / own[both], headers.units(str(other.header), of.role or "c_tha")
    is_same_kind = bool(said) and pools_in(str(other.header)) == pools_in(str(of.header))
    return is_same_kind and len(ratios) > 0 and bool(np.allclose(ratios, ratios[0], rtol=_ROUNDING))


def read_standard_errors(
    columns: Columns,
    of: Column,
    values: np.ndarray,
    unit: Unit,
    confidence: float,
    parameter: str = "",
    rivals: Sequence[Column] = (),
    years: np.ndarray | float = 1.0,
) -> np.ndarray | None:
    """The standard errors of `values`, in their `unit`; NaN for an empty cell, and None where no column has any.

    `rivals` are the other columns that an error may be of. An error for each year is multiplied by `years`.
    """
    found = _error_columns(columns, of, parameter, rivals)
    if not found:
        return None
    column, (kind, level) = found[0], _kind(found[0])
    owner = of if column.named else _owner(column, of, rivals)
    beside = values if owner.header == of.header else owner.numbers(large=True)[0]
    errors = [_read(one, beside, unit, years) for one in found]
    if kind in (LOWER, UPPER):
        errors = [_from_limit(one, own, beside) for one, own in zip(found, errors)]
    spread = np.mean(errors, axis=0) * np.divide(values, beside, out=np.ones(len(values)), where=beside > 0)
    said = tr("standard error")
    if kind in (LOWER, UPPER, HALF_WIDTH):
        stated = level or _kind(found[-1]).confidence
        spread = spread / ndtri(0.5 + (stated or confidence) / 200)
        said = (
            tr("half-width of the {level:g}% confidence interval", level=stated or confidence)
            if kind == HALF_WIDTH
            else f"{stated or confidence:g}%"
        )
        if not stated:
            sentence = tr(
                "the confidence level of this column is not given, so {level:g}% was assumed. If the level "
                'is different, specify it, for example COLUMNS="{column}={role}:ci95".',
                level=confidence,
                column=column.header,
                role="error" if kind == HALF_WIDTH else kind,
            )
            column.remark(sentence)
    elif kind == STANDARD_DEVIATION and of.role != "stand_area":  # that of an estimated area is its standard error
        spread, said = _of_the_mean(columns, column, spread), tr("standard deviation")
    elif not kind and not column.named:
        column.remark(
            tr(
                "the values were read as standard errors. If they are half-widths of a confidence interval, "
                'specify this, for example COLUMNS="{column}=error:ci95".',
                column=column.header,
            ),
            SMALL,
        )
    for one in found:
        own = "%" if is_in_percent(one) else (_own_unit(one) or unit).text
        text = " ".join(
            filter(None, [f"ci{level or confidence:g}" if kind in (LOWER, UPPER, HALF_WIDTH) else kind or "se", own])
        )
        role = _kind(one).kind if kind in (LOWER, UPPER) else "error"
        one.record_use(role, text, HEADER if kind else ASSUMED, f"{said}, {unit_words(own)}")
    column.report(
        np.isnan(spread) & (values > 0),
        "no_error",
        tr("No standard error is given."),
        tr("The value was treated as exact."),
    )
    return spread


def _read(column: Column, values: np.ndarray, unit: Unit, years: np.ndarray | float) -> np.ndarray:
    """In the unit of the values."""
    percent, own = is_in_percent(column), _own_unit(column)
    errors, unreadable = _as_numbers(column).numbers("%", large=not percent and bool((np.abs(values) >= 1000).any()))
    if (bad := unreadable | ((errors < 0) & (_kind(column).kind != LOWER))).any():
        where = column.table.where(int(bad.argmax()), column.header)
        raise InputError(
            tr(
                "{where}: this is not a valid standard error. Write a number of 0 or more, or leave the cell "
                "empty, in the file or under CORRECTIONS.",
                where=where,
            )
        )
    if percent:
        if 0 < np.fmax.reduce(errors, initial=0) < 1 and not column.texts().categories[-1].endswith("%"):
            column.remark(tr("every error is below 1%. If 0.2 means 20%, write 20."), LARGE)
        limit = {LOWER: -1, UPPER: 1}.get(_kind(column).kind)
        return errors / 100 * np.abs(values) if limit is None else values * (1 + limit * np.abs(errors) / 100)
    if own is None or own.quantity == units.PIXELS:
        return errors
    return (
        errors
        * (years if own.per_year else 1.0)
        * own.size
        / unit.size
        * _CARBON_IN.get(own.quantity, _CARBON_IN.get(unit.quantity, 1))
        / _CARBON_IN.get(unit.quantity, 1)
    )


def _as_numbers(column: Column) -> Column:
    """With 9 for "±9", and with its half-width for an interval such as "72.4-107.6"."""
    if cells.holds_numbers(column.values):
        return column

    def plain(text: str) -> str:
        found = _RANGE.fullmatch(text) if _kind(column).kind == HALF_WIDTH else None
        half = (cells.number(found[2], True) - cells.number(found[1], True)) / 2 if found else np.nan
        return f"{half:.9e}" if half >= 0 else re.sub(r"^(±|\+/-) ?", "", text)

    texts = np.array(list(map(plain, cell_texts(column.table, column.header))), dtype=object)
    return replace(column, table=with_cells(column.table, {column.header: texts}))


def _from_limit(column: Column, limits: np.ndarray, values: np.ndarray) -> np.ndarray:
    """The distance of a confidence limit from its value."""
    distance = (values - limits) * (1 if _kind(column).kind == LOWER else -1)
    if (bad := distance < -1e-6 * np.abs(values)).any():
        sentence = tr(
            "{where}: this confidence limit is on the wrong side of the estimate. Correct the limit, or "
            "specify the column's role under COLUMNS.",
            where=column.table.where(int(bad.argmax()), column.header),
        )
        raise InputError(sentence)
    return np.abs(distance)


def _counts_plots(column: Column) -> bool:
    """Such as "No. of plots" or "Số ô": a row for a class has no plot id."""
    singular, numbers = re.sub(r"(?<=[a-z]{3})s\b", "", str(column.header)), column.numbers()[0]
    is_count = (numbers > 0).any() and not (numbers % 1 > 0).any() and not headers.all_units(singular)
    return headers.mentions(singular, "plot") and bool(is_count) and not column.mentions("plot_area")


def _of_the_mean(columns: Columns, column: Column, deviations: np.ndarray) -> np.ndarray:
    """The standard deviation of the plots is √n times the error of their mean."""
    count = next(iter(columns.all("samples")), None) or next(filter(_counts_plots, columns.spare()), None)
    if count is None:
        column.remark(
            tr(
                "this column contains standard deviations, which were used as standard errors. If they are "
                "standard deviations between plots, the confidence interval is too wide. In that case, add a "
                'column "n" with the number of plots.'
            ),
            SMALL,
        )
        return deviations
    numbers = count.record_use("samples").numbers()[0]
    return deviations / np.sqrt(np.where(numbers >= 1, numbers, 1))
