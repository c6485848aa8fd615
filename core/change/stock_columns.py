"""The columns of a table of stocks, as tonnes of carbon per hectare with their errors."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd

from ..estimates.intervals import student
from ..plots.error_terms import SITE, read_terms
from ..plots.pools import CO2_PER_CARBON, root_ratios
from ..reading import headers
from ..reading.columns import Column, Columns
from ..reading.table import named_header
from ..reading.unit_conversion import amount_unit
from ..reading.unit_sources import said_units, substance_of
from ..vocabulary.errors import InputError
from ..vocabulary.language import quoted, tr
from ..vocabulary.notices import LARGE, SMALL
from ..vocabulary.options import CARBON_FRACTION
from ..vocabulary.questions import column_item
from ..vocabulary.table_reading import ASSUMED
from ..vocabulary.units import BIOMASS, CARBON, CO2E, MASS, MASSES, Unit
from .error_columns import is_error, stated_errors
from .land_settings import LandSettings

_MOST_C_THA = 700.0  # above the living trees of any forest of the region
_CARBON_IN = {CARBON: 1.0, MASS: 1.0, CO2E: 1 / CO2_PER_CARBON, BIOMASS: CARBON_FRACTION}
_POOLS = ("above_ground", "below_ground", "other_pool")


def read_stocks(columns: Columns, settings: LandSettings) -> tuple[np.ndarray, np.ndarray, np.ndarray, bool]:
    """Each row's carbon, its own standard error, the errors that it shares with other rows, and whether any is given."""
    pools = _pool_columns(columns)
    read = [_read_pool(column, len(pools) == 1) for column in pools]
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
                tr("The class has no carbon in this pool."),
            )
    problem = tr("This is more carbon than living trees hold. If it is CO2e or biomass, give its unit under COLUMNS.")
    pools[0].report(parts[0] > _MOST_C_THA, "implausible_stock", problem, tr("It was used as given."))
    prefix = str(pools[0].header).rpartition("_")[0]
    of_survey = [named_header(columns.table, f"{prefix}_se_{part}") for part in "sm"]
    if all(of_survey) and "STOCK_ERROR" not in columns.named and len(pools) == 1:
        sampling, model = (
            columns.column(str(one), "error").used_as("error").numbers()[0] * read[0][1] for one in of_survey
        )
        return carbon, *_of_a_survey(columns, carbon, sampling, np.nan_to_num(model), settings.confidence), True
    own = _errors(columns, pools, read, settings)
    _suggest_other_pools(columns, pools)
    return carbon, np.zeros(len(carbon)) if own is None else own, np.zeros((len(carbon), 0)), own is not None


def _is_stock(column: Column) -> bool:
    """By a unit of mass per hectare, or by the name of a pool."""
    named = column.mentions(*_POOLS, "c_tha", "agb_tha", "total") and not any(
        one.sure for one in headers.all_units(str(column.header)) if one.quantity not in MASSES
    )
    has_unit = bool(headers.units(str(column.header), "c_tha"))
    return (
        (named or has_unit)
        and not is_error(column)
        and not column.mentions("ratio")
        and bool((column.numbers()[0] > 0).any())
    )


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
    totals = [column for column in columns.all("c_tha") if not is_error(column)]
    if len(totals) > 1:
        return [columns.require("c_tha", parameter="STOCK_FIELD")]
    above, below = (
        [one for one in spare if one.mentions(pool) and not one.mentions(*set(_POOLS) - {pool})] for pool in _POOLS[:2]
    )
    totals = totals or [one for one in spare if not one.mentions(*_POOLS) and one.mentions("total") and above]
    if totals:
        return totals[:1]
    above.sort(key=lambda one: [CARBON, CO2E, MASS, BIOMASS].index(_substance(one)))
    if above and (len(above) == 1 or _substance(above[0]) != _substance(above[1])):
        return [above[0], *sorted(below, key=lambda one: _substance(one) != _substance(above[0]))[:1]]
    by_unit = [one for one in spare if said_units(one).units and _substance(one) in (CARBON, CO2E)]
    if len(spare) == len(by_unit) == 1 and not spare[0].mentions(*_POOLS):
        return spare
    return [columns.require("c_tha", "agb_tha", parameter="STOCK_FIELD")]


def _substance(column: Column) -> str:
    return substance_of(column, next(iter(said_units(column).units), None))


def _read_pool(column: Column, is_alone: bool) -> tuple[np.ndarray, np.ndarray, Unit]:
    """The values as they are written, what turns each into t C/ha, and their unit."""
    wrong = said_units(column).wrong
    if wrong is not None and wrong.quantity in MASSES and wrong.is_simple and wrong.size == 1:
        column.remark(tr("its unit is {unit}, with no area. It was taken as t/ha.", unit=wrong.text), LARGE)
        unit, basis = Unit(wrong.quantity, per_area=True, text=f"{wrong.text}/ha"), ASSUMED
    else:
        unit, basis = amount_unit(column, "t/ha")
    substance = substance_of(column, unit)
    values, unreadable = column.numbers(large=substance == CO2E or unit.size < 0.1)
    if (bad := unreadable | (values < 0)).any():
        where = column.table.where(int(bad.argmax()), column.header)
        raise InputError(
            tr(
                "{where}: this is not a stock. Write the tonnes per hectare or leave the cell empty, in the file or under CORRECTIONS.",
                where=where,
            )
        )
    factor = np.full(len(values), unit.size * _CARBON_IN[substance])
    if substance == BIOMASS and is_alone and not column.mentions("total", "below_ground"):
        factor = factor * (1 + root_ratios(values * unit.size, None))
        sentence = tr(
            "it was taken as above-ground biomass, and turned into carbon with the default ratios for roots and carbon."
        )
        column.remark(sentence)
    elif substance == BIOMASS:
        column.note(
            tr(
                "it is biomass, and was turned into carbon with a carbon fraction of {fraction:g}.",
                fraction=CARBON_FRACTION,
            )
        )
    elif substance == MASS:
        sentence = tr(
            'it was taken as carbon. If it is CO2e or biomass, give its unit, as in COLUMNS="{column}=stock:tCO2e/ha".',
            column=column.header,
        )
        column.remark(sentence, LARGE)
    elif is_alone and column.mentions("above_ground"):
        column.remark(tr("it is the carbon above the ground, so the roots are not counted."), SMALL)
    of_what = {CARBON: "C", MASS: "C", CO2E: "CO2e", BIOMASS: " d.m."}[substance] * (unit.quantity == MASS)
    column.used_as("stock", unit.text.replace("/", f"{of_what}/", 1), ASSUMED if substance == MASS else basis)
    return values, factor, replace(unit, quantity=CARBON if substance == MASS else substance)


def _errors(
    columns: Columns, pools: list[Column], read: list[tuple[np.ndarray, np.ndarray, Unit]], settings: LandSettings
) -> np.ndarray | None:
    """The pools of a class are mostly derived from each other, so their errors add up whole. A pool without an error
    has the relative error of those that have one.
    """
    known, carbon = [], []
    for column, (values, factor, unit) in zip(pools, read):
        carbon.append(np.nan_to_num(values * factor))
        own = stated_errors(columns, column, values, unit, settings.confidence, "STOCK_ERROR" * (column is pools[0]))
        if own is not None:
            known.append((own * factor, carbon[-1]))
    if not known:
        return None
    error, covered = (np.sum(parts, axis=0) for parts in zip(*known))
    return error * np.divide(np.sum(carbon, axis=0), covered, out=np.ones(len(error)), where=covered > 0)


def _suggest_other_pools(columns: Columns, pools: list[Column]) -> None:
    """Only beside a stock that is plainly of some of the pools."""
    if not all(column.mentions(*_POOLS) for column in pools):
        return
    counted = {pool for pool in _POOLS[:2] for column in pools if column.mentions(pool)}
    for other in columns.spare():
        if other.mentions(*set(_POOLS) - counted) and not other.mentions(*counted) and _is_stock(other):
            items = [column_item(f"stocks.{one.header}", "stock")["COLUMNS"] for one in (*pools, other)]
            other.suggest(
                tr("it was not used, but is a further pool of carbon, which you may want to count."),
                {"COLUMNS": "; ".join(map(str, items))},
            )


def _of_a_survey(
    columns: Columns, carbon: np.ndarray, sampling: np.ndarray, model: np.ndarray, confidence: float
) -> tuple[np.ndarray, np.ndarray]:
    """The strata of Regional carbon. `c_terms` says which share which model errors; without it, they share all."""
    columns.reading.harmless.update(map(str, columns.table.frame.columns))
    if degrees := named_header(columns.table, "df"):  # the spread of few plots is itself uncertain
        wider = student(confidence, columns.column(degrees).used_as("result").numbers()[0]) / student(
            confidence, np.inf
        )
        sampling = sampling * np.nan_to_num(wider, nan=1.0)
    header = named_header(columns.table, "c_terms")
    terms, damaged = read_terms(
        np.asarray(columns.column(header).used_as("result").texts(), dtype=object) if header else ()
    )
    if header is None or damaged:
        return sampling, model[:, None]
    terms = terms[terms["source"] != SITE]
    source, sources = pd.factorize(terms["source"], sort=True)
    shared = np.zeros((len(carbon), len(sources)))
    row = terms["plot"].to_numpy()
    shared[row, source] = terms["share"] * carbon[row]
    sizes = np.sqrt((shared**2).sum(axis=1))
    shared *= np.divide(model, sizes, out=np.ones(len(model)), where=sizes > model)[:, None]
    return np.sqrt(np.nan_to_num(sampling) ** 2 + np.maximum(model**2 - sizes**2, 0)), shared
