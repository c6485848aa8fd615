"""The columns of a table of stocks, as tonnes of carbon per hectare with their errors."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import pandas as pd

from ..estimates.intervals import t_quantile
from ..plots.error_terms import SITE, read_terms
from ..plots.pools import CO2_PER_CARBON, root_ratios
from ..reading import headers
from ..reading.column import Column
from ..reading.columns import Columns
from ..reading.table import named_header
from ..reading.unit_conversion import amount_unit
from ..reading.unit_sources import StatedUnits, stated_units, substance_of
from ..vocabulary.errors import InputError
from ..vocabulary.language import quoted, tr
from ..vocabulary.notices import LARGE, SMALL
from ..vocabulary.options import CARBON_FRACTION
from ..vocabulary.questions import column_item
from ..vocabulary.table_reading import ASSUMED
from ..vocabulary.units import BIOMASS, CARBON, CO2E, MASS, MASSES, Unit
from .error_columns import is_error, is_in_percent, read_standard_errors
from .land_settings import LandSettings
from .pools import POOLS, pools_in
from .reshaping import is_mostly_text

_MOST_C_THA = 700.0  # above the living trees of any forest of the region
_CARBON_IN = {CARBON: 1.0, MASS: 1.0, CO2E: 1 / CO2_PER_CARBON, BIOMASS: CARBON_FRACTION}
_LIVING = frozenset(POOLS[:2])
# Ratios that a table may give beside its biomass: their headers, and their possible values.
_ROOT_RATIO = re.compile(r"r|rs|r s|rsr|r ratio|.*\broots? (to )?shoot\b.*|(ty le|he so) (re|r)\b.*"), 0.01, 2.0
_CARBON_FRACTION = (
    re.compile(r"cf|.*\b(carbon fraction|fra\w+ de carbon[oe]|fraksi karbon|(ty le|he so) cac ?bon)\b.*"),
    0.3,
    0.6,
)


class StockErrors(NamedTuple):
    """Standard errors of each row's carbon."""

    own: np.ndarray
    sampling: np.ndarray  # the part of `own` that is no model error
    shared: np.ndarray  # row × source


def read_stocks(columns: Columns, settings: LandSettings) -> tuple[np.ndarray, StockErrors, bool]:
    """Each row's carbon, its errors, and whether any error is given."""
    pools = _pool_columns(columns)
    read = [_read_pool(columns, column, len(pools) == 1) for column in pools]
    parts = np.array([values * factor for values, factor, _ in read])
    carbon = np.where(np.isnan(parts).all(axis=0), np.nan, np.nansum(parts, axis=0))
    if len(pools) > 1:
        sentence = tr(
            "{table}: the stock is the sum of {columns}.",
            table=columns.table.name,
            columns=quoted((one.header for one in pools), 8),
        )
        columns.findings.notes.append(sentence)
        for column, part in zip(pools, parts):
            column.report(
                np.isnan(part) & (carbon > 0),
                "no_pool",
                tr("The cell is empty."),
                tr("The pool was counted as 0."),
            )
    problem = tr(
        "This is more carbon than living trees can contain. If the value is CO2e or biomass, give the "
        "column's unit under COLUMNS."
    )
    pools[0].report(parts[0] > _MOST_C_THA, "implausible_stock", problem, tr("It was used as given."))
    prefix = str(pools[0].header).rpartition("_")[0]
    of_survey = [named_header(columns.table, f"{prefix}_se_{part}") for part in "sm"]
    if all(of_survey) and "STOCK_ERROR" not in columns.named and len(pools) == 1:
        sampling, model = (
            columns.column(str(one), "error").record_use("error").numbers()[0] * read[0][1] for one in of_survey
        )
        return carbon, _of_a_survey(columns, carbon, sampling, np.nan_to_num(model), settings.confidence), True
    own = _errors(columns, pools, read, settings)
    _suggest_other_pools(columns, pools)
    errors = np.zeros(len(carbon)) if own is None else own
    return carbon, StockErrors(errors, errors, np.zeros((len(carbon), 0))), own is not None


def _pools(column: Column) -> frozenset[str]:
    return pools_in(str(column.header))


def _is_stock(column: Column) -> bool:
    """By a unit of mass per hectare, or by the name of a pool."""
    named = column.mentions(*POOLS, "c_tha", "agb_tha", "total") and not any(
        one.sure for one in headers.all_units(str(column.header)) if one.quantity not in MASSES
    )
    return (
        (named or _is_per_hectare(column))
        and not is_error(column)
        and not (column.mentions("ratio") or _ROOT_RATIO[0].fullmatch(_words(column)))
        and bool((column.numbers()[0] > 0).any())
    )


def _is_per_hectare(column: Column) -> bool:
    return bool(headers.units(str(column.header), "c_tha"))


def _words(column: Column) -> str:
    return " ".join(headers.words_of(str(column.header)))


def _pool_columns(columns: Columns) -> list[Column]:
    """The total where there is one; else the trees above the ground, with their roots if a column has them.

    Carbon comes before CO2e, and that before biomass.
    """
    if len(given := columns.given_as("stock")) > 1:
        return [columns.column(header, "c_tha", named=True) for header in given]
    if "STOCK_FIELD" in columns.named:
        return [columns.require("c_tha", parameter="STOCK_FIELD")]
    if "c_tha" in columns.table.frame and columns.is_free("c_tha"):
        return [columns.column("c_tha", "c_tha")]
    spare = [columns.column(one.header, "c_tha") for one in columns.spare() if _is_stock(one)]
    if any(map(_is_per_hectare, spare)):  # "Total carbon (t)" is that of the whole class
        spare = [one for one in spare if _is_per_hectare(one) or not headers.all_units(str(one.header))]
    totals = [one for one in columns.all("c_tha") if any(one.header == own.header for own in spare)]
    if len(totals) > 1 and (best := _best(totals)) is not None and not totals[0].header_names_role("total"):
        totals = [best]
    if len(totals) > 1:
        return [columns.require("c_tha", parameter="STOCK_FIELD")]
    above, below = ([one for one in spare if _pools(one) == {pool}] for pool in POOLS[:2])
    totals = totals or [one for one in spare if _pools(one) == _LIVING]
    totals = totals or [one for one in spare if not _pools(one) and one.mentions("total") and above]
    if totals:
        return totals[:1]
    if (best := _best(above)) is not None:
        return [best, *sorted(below, key=lambda one: _substance(one) != _substance(best))[:1]]
    spare = spare or _by_column_of_units(columns)
    if len(spare) == 1 and stated_units(spare[0]).units and _substance(spare[0]) != MASS and not _pools(spare[0]):
        return spare
    return [columns.require("c_tha", "agb_tha", parameter="STOCK_FIELD")]


def _best(found: list[Column]) -> Column | None:
    """The only one of the best substance."""
    found = sorted(found, key=lambda one: [CARBON, CO2E, MASS, BIOMASS].index(_substance(one)))
    return found[0] if len(found) == 1 or (found and _substance(found[0]) != _substance(found[1])) else None


def _by_column_of_units(columns: Columns) -> list[Column]:
    """Such as "Value", where a column of units or a note says "tC/ha"."""
    spare = [
        one
        for one in columns.spare()
        if not (is_mostly_text(one) or is_error(one) or one.header_names_role("serial", "id"))
    ]
    return [column for one in spare if stated_units(column := columns.column(one.header, "c_tha")).units]


def _substance(column: Column, unit: Unit | None = None) -> str:
    substance = substance_of(column, unit or next(iter(stated_units(column).units), None))
    return BIOMASS if substance == MASS and "biomas" in _words(column) else substance


def _own_ratio(columns: Columns, kind: tuple[re.Pattern[str], float, float], name: str) -> np.ndarray:
    """The ratio that each row gives itself; NaN where it gives none."""
    spelt, least, most = kind
    for column in map(columns.column, filter(columns.is_free, columns.table.frame)):
        values = column.numbers("%")[0] / (100 if is_in_percent(column) else 1)
        if (
            spelt.fullmatch(_words(column))
            and (values > 0).any()
            and not ((values > 0) & (values < least) | (values > most)).any()
        ):
            column.record_use("share", detail=name)
            return values
    return np.full(len(columns.table), np.nan)


def _carbon_in_biomass(columns: Columns, column: Column, tonnes: np.ndarray, needs_roots: bool) -> np.ndarray:
    """For each tonne, by the table's own ratios where it has them."""
    own = _own_ratio(columns, _CARBON_FRACTION, tr("carbon fraction"))
    fraction = np.where(np.isnan(own), CARBON_FRACTION, own)
    roots = _own_ratio(columns, _ROOT_RATIO, tr("root-to-shoot ratio")) if needs_roots else np.zeros(len(own))
    if needs_roots and np.isnan(roots[tonnes > 0]).any():
        sentence = tr(
            "it was read as above-ground biomass, and converted to carbon with the default root-to-shoot "
            "ratios and carbon fraction."
        )
        column.remark(
            sentence
            if np.isnan(own).all()
            else tr(
                "it was read as above-ground biomass, and below-ground biomass was added with the default "
                "root-to-shoot ratios."
            )
        )
    elif np.isnan(own).all():
        sentence = tr(
            "it is biomass, and was converted to carbon with a carbon fraction of {fraction:g}.",
            fraction=CARBON_FRACTION,
        )
        column.note(sentence)
    return fraction * (1 + np.where(np.isnan(roots), root_ratios(tonnes, None), roots))


def _read_in_several_units(column: Column, said: StatedUnits) -> tuple[np.ndarray, np.ndarray, Unit]:
    """Where a column of units gives t C/ha for some rows, and t CO2e/ha for others."""
    factor = np.array([unit.size * _CARBON_IN[unit.quantity] for unit in said.units])[said.of_rows]
    column.note(
        tr(
            "its rows are in different units ({units}), and each row was converted.",
            units=quoted(unit.text for unit in said.units),
        )
    )
    column.record_use("stock", said.units[0].text, said.basis)
    return _values(column, True), factor, said.units[0]


def _values(column: Column, large: bool) -> np.ndarray:
    values, unreadable = column.numbers(large=large)
    if (bad := unreadable | (values < 0)).any():
        raise InputError(
            tr(
                "{where}: this is not a stock. Give the stock in tonnes per hectare or leave the cell empty, "
                "in the file or under CORRECTIONS.",
                where=column.table.where(int(bad.argmax()), column.header),
            )
        )
    return values


def _read_pool(columns: Columns, column: Column, is_alone: bool) -> tuple[np.ndarray, np.ndarray, Unit]:
    """The values as they are written, what turns each into t C/ha, and their unit."""
    said = stated_units(column)
    is_stated = said.of_rows is not None and not ((said.of_rows < 0) & (column.numbers()[0] > 0)).any()
    if is_stated and all(unit.quantity in (CARBON, CO2E) for unit in said.units):
        return _read_in_several_units(column, said)
    wrong = said.wrong
    if wrong is not None and wrong.quantity in MASSES and wrong.is_simple and wrong.size == 1:
        column.remark(
            tr("its unit is {unit}, which is not per unit of area. The values were read as t/ha.", unit=wrong.text),
            LARGE,
        )
        unit, basis = Unit(wrong.quantity, per_area=True, text=f"{wrong.text}/ha"), ASSUMED
    else:
        unit, basis = amount_unit(column, "t/ha")
    substance = _substance(column, unit)
    values = _values(column, substance == CO2E or unit.size < 0.1)
    factor = np.full(len(values), unit.size * _CARBON_IN[substance])
    lacks_roots = is_alone and "below_ground" not in _pools(column)
    if substance == BIOMASS:
        needs_roots = lacks_roots and ("above_ground" in _pools(column) or not column.mentions("total"))
        factor = unit.size * _carbon_in_biomass(columns, column, values * unit.size, needs_roots)
    elif substance == MASS:
        sentence = tr(
            "it was read as carbon. If the column is CO2e or biomass, give its unit, for example "
            'COLUMNS="{column}=stock:tCO2e/ha".',
            column=column.header,
        )
        column.remark(sentence, LARGE)
    elif lacks_roots and "above_ground" in _pools(column):
        roots = _own_ratio(columns, _ROOT_RATIO, tr("root-to-shoot ratio"))
        factor = factor * (1 + np.nan_to_num(roots))
        if np.isnan(roots[values > 0]).any():
            column.remark(tr("it is above-ground carbon, so the carbon in below-ground biomass is not counted."), SMALL)
    of_what = {CARBON: "C", MASS: "C", CO2E: "CO2e", BIOMASS: " d.m."}[substance] * (unit.quantity == MASS)
    column.record_use("stock", unit.text.replace("/", f"{of_what}/", 1), ASSUMED if substance == MASS else basis)
    return values, factor, replace(unit, quantity=CARBON if substance == MASS else substance)


def _errors(
    columns: Columns, pools: list[Column], read: list[tuple[np.ndarray, np.ndarray, Unit]], settings: LandSettings
) -> np.ndarray | None:
    """The pools of a class are mostly derived from each other, so their errors add up whole. A pool without an error
    has the relative error of those that have one.
    """
    known, carbon = [], []
    rivals = [*pools, *(one for one in columns.spare() if _is_stock(one) or _is_other_mean(one))]
    if len({unit for _, _, unit in read}) == 1 and (of_sum := _error_after_all(columns, pools)):
        of_sum.remark(tr("it was read as the error of the sum of the carbon pools."), SMALL)
        total = np.nansum([values for values, _, _ in read], axis=0)
        own = read_standard_errors(columns, pools[0], total, read[0][2], settings.confidence, "STOCK_ERROR")
        return None if own is None else own * read[0][1]
    for column, (values, factor, unit) in zip(pools, read):
        carbon.append(np.nan_to_num(values * factor))
        parameter = "STOCK_ERROR" if column is pools[0] else ""
        own = read_standard_errors(columns, column, values, unit, settings.confidence, parameter, rivals)
        if own is not None:
            known.append((own * factor, carbon[-1]))
    if not known:
        return None
    error, covered = (np.sum(parts, axis=0) for parts in zip(*known))
    return error * np.divide(np.sum(carbon, axis=0), covered, out=np.ones(len(error)), where=covered > 0)


def _is_other_mean(column: Column) -> bool:
    """Such as the volume or the stems per hectare, which may have an error of their own."""
    per_area = any(unit.per_area for unit in headers.all_units(str(column.header)))
    return (per_area or column.header_names_role("volume", "stems", "height", "dbh")) and not is_error(column)


def _error_after_all(columns: Columns, pools: list[Column]) -> Column | None:
    """The only column of errors, if it follows several pools and names none of them."""
    stated, order = [one for one in columns.spare() if is_error(one)], list(columns.table.frame.columns)
    if len(pools) == 1 or len(stated) != 1 or _pools(stated[0]):
        return None
    return stated[0] if all(order.index(one.header) < order.index(stated[0].header) for one in pools) else None


def _suggest_other_pools(columns: Columns, pools: list[Column]) -> None:
    """Only beside a stock that is plainly of some of the pools."""
    if not all(map(_pools, pools)):
        return
    counted = {pool for column in pools for pool in _pools(column) & _LIVING}
    for other in columns.spare():
        if _pools(other) and not _pools(other) & counted and _is_stock(other):
            items = [column_item(f"stocks.{one.header}", "stock")["COLUMNS"] for one in (*pools, other)]
            other.suggest(
                tr("it was not used, but it is another carbon pool that you may want to include."),
                {"COLUMNS": "; ".join(map(str, items))},
            )


def _of_a_survey(
    columns: Columns, carbon: np.ndarray, sampling: np.ndarray, model: np.ndarray, confidence: float
) -> StockErrors:
    """The strata of Regional carbon. `c_terms` says which share which model errors; without it, they share all."""
    columns.reading.harmless.update(map(str, columns.table.frame.columns))
    if degrees := named_header(columns.table, "df"):  # the spread of few plots is itself uncertain
        wider = t_quantile(confidence, columns.column(degrees).record_use("result").numbers()[0]) / t_quantile(
            confidence, np.inf
        )
        sampling = sampling * np.nan_to_num(wider, nan=1.0)
    header = named_header(columns.table, "c_terms")
    terms, damaged = read_terms(
        np.asarray(columns.column(header).record_use("result").texts(), dtype=object) if header else ()
    )
    if header is None or damaged:
        return StockErrors(sampling, sampling, model[:, None])
    terms = terms[terms["source"] != SITE]
    source, sources = pd.factorize(terms["source"], sort=True)
    shared = np.zeros((len(carbon), len(sources)))
    row = terms["plot"].to_numpy()
    shared[row, source] = terms["share"] * carbon[row]
    sizes = np.sqrt((shared**2).sum(axis=1))
    shared *= np.divide(model, sizes, out=np.ones(len(model)), where=sizes > model)[:, None]
    return StockErrors(np.sqrt(np.nan_to_num(sampling) ** 2 + np.maximum(model**2 - sizes**2, 0)), sampling, shared)
