"""The errors beside a column of values, of whichever kind and in whichever unit, as standard errors."""

from __future__ import annotations

import numpy as np
from scipy.special import ndtri

from ..plots.pools import CO2_PER_CARBON
from ..reading import headers
from ..reading.columns import Column, Columns
from ..vocabulary import units
from ..vocabulary.errors import InputError
from ..vocabulary.language import tr
from ..vocabulary.notices import LARGE, SMALL
from ..vocabulary.options import CARBON_FRACTION
from ..vocabulary.table_reading import ASSUMED, HEADER, unit_words
from ..vocabulary.units import HALF_WIDTH, LOWER, STANDARD_DEVIATION, UPPER, ErrorKind, Unit

_SUBJECTS = ("carbon", "co2", "agb_tha", "above_ground", "below_ground", "other_pool", "share", "stand_area", "factor")
_CARBON_IN = {units.CARBON: 1.0, units.CO2E: 1 / CO2_PER_CARBON, units.BIOMASS: CARBON_FRACTION}


def is_error(column: Column) -> bool:
    if (given := column.given) is not None:
        return given.role in ("error", "lower", "upper")
    return column.mentions("error", "half_width", "loose_error", "lower", "upper") or "±" in str(column.header)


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


def _error_columns(columns: Columns, of: Column, parameter: str) -> list[Column]:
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


def stated_errors(
    columns: Columns, of: Column, values: np.ndarray, unit: Unit, confidence: float, parameter: str = ""
) -> np.ndarray | None:
    """The standard errors of `values`, in their `unit`; NaN for an empty cell, and None where no column has any."""
    found = _error_columns(columns, of, parameter)
    if not found:
        return None
    column, (kind, level) = found[0], _kind(found[0])
    errors = [_read(one, values, unit) for one in found]
    if kind in (LOWER, UPPER):
        errors = [_from_limit(one, own, values) for one, own in zip(found, errors)]
    spread, said = np.mean(errors, axis=0), tr("standard error")
    if kind in (LOWER, UPPER, HALF_WIDTH):
        stated = level or _kind(found[-1]).confidence
        spread = spread / ndtri(0.5 + (stated or confidence) / 200)
        said = (
            tr("half-width at {level:g}%", level=stated or confidence)
            if kind == HALF_WIDTH
            else f"{stated or confidence:g}%"
        )
        if not stated:
            sentence = tr(
                'its confidence level is not given, and was taken as {level:g}%. If it is another, say so, as in COLUMNS="{column}={role}:ci95".',
                level=confidence,
                column=column.header,
                role="error" if kind == HALF_WIDTH else kind,
            )
            column.remark(sentence)
    elif kind == STANDARD_DEVIATION:
        spread, said = _of_the_mean(columns, column, spread), tr("standard deviation")
    elif not kind and not column.named:
        column.remark(
            tr(
                'it was taken as a standard error. If it is the half-width of an interval, say so, as in COLUMNS="{column}=error:ci95".',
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
        one.used_as(role, text, HEADER if kind else ASSUMED, f"{said}, {unit_words(own)}")
    column.report(np.isnan(spread) & (values > 0), "no_error", tr("The value has no error."), tr("It counts as exact."))
    return spread


def _read(column: Column, values: np.ndarray, unit: Unit) -> np.ndarray:
    """In the unit of the values."""
    percent, own = is_in_percent(column), _own_unit(column)
    errors, unreadable = column.numbers("%", large=not percent and bool((np.abs(values) >= 1000).any()))
    if (bad := unreadable | ((errors < 0) & (_kind(column).kind != LOWER))).any():
        where = column.table.where(int(bad.argmax()), column.header)
        raise InputError(
            tr(
                "{where}: this is not an error. Write a number from 0 or leave the cell empty, in the file or under CORRECTIONS.",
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
        * own.size
        / unit.size
        * _CARBON_IN.get(own.quantity, _CARBON_IN.get(unit.quantity, 1))
        / _CARBON_IN.get(unit.quantity, 1)
    )


def _from_limit(column: Column, limits: np.ndarray, values: np.ndarray) -> np.ndarray:
    """The distance of a confidence limit from its value."""
    distance = (values - limits) * (1 if _kind(column).kind == LOWER else -1)
    if (bad := distance < -1e-6 * np.abs(values)).any():
        sentence = tr(
            "{where}: this confidence limit is on the wrong side of its value. Correct it, or give the column its role under COLUMNS.",
            where=column.table.where(int(bad.argmax()), column.header),
        )
        raise InputError(sentence)
    return np.abs(distance)


def _of_the_mean(columns: Columns, column: Column, deviations: np.ndarray) -> np.ndarray:
    """The standard deviation of the plots is √n times the error of their mean."""
    count = next(iter(columns.all("samples")), None)
    if count is None:
        column.remark(
            tr(
                'it is a standard deviation, and was used as the standard error. If it is that of the plots, the interval is too wide: add a column "n" with their number.'
            ),
            SMALL,
        )
        return deviations
    numbers = count.used_as("samples").numbers()[0]
    return deviations / np.sqrt(np.where(numbers >= 1, numbers, 1))
