"""The carbon of each class of land, with its errors, and draws of it that keep the ties between classes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..estimates.intervals import student
from ..inventory import ids
from ..inventory.forest_classes import NON_FOREST, ground_kinds, tell_readings
from ..plots.error_terms import SITE, read_terms
from ..plots.pools import CO2_PER_CARBON, carbon_and_co2e, root_ratios
from ..reading import cells
from ..reading.columns import Column, Columns, named_header
from ..reading.header_rows import Kind
from ..reading.sources import read_table
from ..reading.table import Table
from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.language import quoted, tr
from ..vocabulary.options import CARBON_FRACTION
from .error_columns import error_column, is_error, standard_errors
from .land_settings import LandSettings

_MOST_C_THA = 700.0  # above the living trees of any forest of the region
_NO_CLASS = ("", "0")  # what maps hold where they know nothing


@dataclass(frozen=True)
class ClassStocks:
    """A class that is a share of another has no stock or error of its own."""

    names: list[str]
    carbon: np.ndarray  # t C/ha; NaN where unknown
    own: np.ndarray  # the standard error that is the class's own; that of the share, for a share
    shared: np.ndarray  # class × source: what one standard deviation of each does
    parent: np.ndarray  # the class of which it is a share, or -1
    bare: np.ndarray  # the classes that are 0 for being no forest
    has_errors: bool

    def draws(self, wanted: np.ndarray, count: int, seed: int) -> np.ndarray:
        """Class × draw, for the classes `wanted`. Each class has a stream of its own, so no order plays a part."""
        common = np.random.default_rng([seed, 0]).standard_normal((self.shared.shape[1], count))

        def of(row: int) -> np.ndarray:
            random, parent = np.random.default_rng([seed, 1, *self.names[row].encode()]), self.parent[row]
            if parent < 0:
                noise = self.own[row] * random.standard_normal(count) if self.own[row] else 0.0
                return self.carbon[row] + noise + self.shared[row] @ common
            share, variance = self.carbon[row] / (self.carbon[parent] or 1), self.own[row] ** 2
            if 0 < variance < share * (1 - share):  # a beta distribution keeps it between nothing and the whole
                size = share * (1 - share) / variance - 1
                return of(parent) * random.beta(share * size, (1 - share) * size, count)
            return of(parent) * random.normal(share, self.own[row], count)

        return np.array([of(row) for row in wanted]).reshape(len(wanted), count)

    @property
    def errors(self) -> np.ndarray:
        """The whole standard error of each class."""
        squares = self.own**2 + (self.shared**2).sum(axis=1)
        whole, of_whole = self.carbon[self.parent], squares[self.parent]
        share = np.divide(self.carbon, whole, out=np.zeros(len(whole)), where=whole > 0)
        return np.sqrt(
            np.where(self.parent < 0, squares, of_whole * (share**2 + self.own**2) + (whole * self.own) ** 2)
        )


def read_stock_table(settings: LandSettings, findings: Findings) -> Columns:
    named = {
        "STOCK_CLASS": settings.stock_class,
        "STOCK_FIELD": settings.stock_field,
        "STOCK_ERROR": settings.stock_error,
    }
    roles = ("stratum", "land_class", "c_tha", "agb_tha", "error")
    kind = Kind(
        tr("Stocks"), (*roles, "before", "after"), ("c_tha", "agb_tha"), named, "STOCK_FIELD", ("before", "after")
    )
    table = read_table(settings.stocks, kind, findings)
    table.require_rows()
    return Columns(table, findings, named)


def naming_columns(columns: Columns) -> list[Column]:
    """Those that may name the classes, the likeliest first: a legend has both codes and names."""
    if "STOCK_CLASS" in columns.named:
        return [columns.column(columns.named["STOCK_CLASS"], "stratum", named=True)]
    spare = [columns.column(one.header, "stratum") for one in columns.spare() if not one.is_headed("serial", "intact")]
    headed = [column for column in spare if column.is_headed("stratum", "land_class", "id")]
    others = [one for one in spare if np.isnan(one.numbers()[0]).all() or one is spare[0]]
    others = [one for one in others if not one.mentions("c_tha", "agb_tha", "error", "note") and one.header != "flags"]
    return list({column.header: column for column in [*headed, *others]}.values())


def matched(column: Column, names: pd.Categorical) -> np.ndarray:
    """Each name's row in the column; -1 for none."""
    typed = ids.spelt_alike(column.texts())
    found = ids.match([name or "\n" for name in typed.categories], names)
    first = np.zeros(len(typed.categories), dtype=np.int64)
    first[typed.codes[::-1]] = np.arange(len(typed))[::-1]
    return np.where(found < 0, -1, first[found])


def class_stocks(columns: Columns, seen: Sequence[str], settings: LandSettings) -> tuple[ClassStocks, np.ndarray]:
    """The classes of the table and then the others that were `seen`; and the position among them of each that was seen."""
    names, candidates = cells.texts(np.array(seen, dtype=object)), naming_columns(columns)
    column = max(candidates, key=lambda one: int((matched(one, names) >= 0).sum()), default=None)
    if column is None or (matched(column, names) < 0).all():
        wanted = sorted(set(seen) - {""}, key=ids.alphabetical)
        sentence = tr(
            "{table} names none of the classes {classes}. It has {own}. Give it a column with those classes, and choose it under STOCK_CLASS.",
            table=columns.table.name,
            classes=quoted(wanted, 8),
            own=quoted(column.texts() if column else columns.table.frame.columns, 8),
        )
        raise InputError(sentence)
    carbon, own, shared, has_errors = _carbon(columns, column.used_as(tr("class")), settings)
    parent = _shares(columns, column, carbon, own, settings)
    _refuse_rivals(column, carbon)
    position, others = matched(column, names), ids.spelt_alike(names)
    unknown = sorted(set(others[position < 0]), key=ids.alphabetical)
    position[position < 0] = len(carbon) + pd.Index(unknown, dtype=object).get_indexer(np.asarray(others[position < 0]))
    labels = [*np.asarray(column.texts(), dtype=object), *unknown]
    carbon, more = np.append(carbon, np.full(len(unknown), np.nan)), len(unknown)
    bare = np.isnan(carbon) & _without_forest(labels, columns.findings) & np.isin(np.arange(len(labels)), position)
    if bare.any():
        sentence = tr(
            "These classes are not forest, and count as 0 t C/ha: {classes}.",
            classes=quoted(np.array(labels)[bare], 12),
        )
        columns.findings.notes.append(sentence)
    stocks = ClassStocks(
        names=labels,
        carbon=np.where(bare, 0.0, carbon),
        own=np.pad(np.nan_to_num(own), (0, more)),
        shared=np.pad(np.nan_to_num(shared), ((0, more), (0, 0))) * (np.pad(parent, (0, more)) < 0)[:, None],
        parent=np.pad(parent, (0, more), constant_values=-1),
        bare=bare,
        has_errors=has_errors,
    )
    return stocks, position


def _without_forest(labels: list[str], findings: Findings) -> np.ndarray:
    """`*` under CODES stands for no cell that is empty or 0, since those are mostly ground that was not mapped."""
    table = Table(tr("Classes"), pd.DataFrame({tr("class"): labels}, dtype=object), np.arange(len(labels)))
    column = Column(table, tr("class"), "stratum", False, findings)
    kinds = ground_kinds(column)
    tell_readings(column, kinds)
    kinds.update({name: findings.codes.of(name, [NON_FOREST]) for name in _NO_CLASS})
    return np.array([kinds.get(name) == NON_FOREST for name in labels])


def _carbon(columns: Columns, names: Column, settings: LandSettings) -> tuple[np.ndarray, np.ndarray, np.ndarray, bool]:
    column = _stock_column(columns)
    in_co2, in_biomass = column.mentions("co2"), column.mentions("agb_tha") and not column.mentions("carbon", "co2")
    values, unreadable = column.numbers(large=in_co2)
    if (bad := unreadable | (values < 0)).any():
        where = column.table.where(int(bad.argmax()), column.header)
        raise InputError(
            tr("{where}: this is not a stock. Write the tonnes per hectare, or leave the cell empty.", where=where)
        )
    factor = np.full(len(values), 1 / CO2_PER_CARBON if in_co2 else 1.0)
    if in_biomass:
        factor = np.asarray(carbon_and_co2e(1.0, root_ratios(values, None), CARBON_FRACTION)[0])
        column.remark(
            tr(
                "it was taken as above-ground biomass, and turned into carbon with the default ratios for roots and carbon."
            )
        )
    column.used_as(tr("stock"), "t CO2e/ha" if in_co2 else "t/ha" if in_biomass else "t C/ha")
    carbon = values * factor
    problem = tr("This is more carbon than living trees hold. If it is CO2e or biomass, say so in the header.")
    column.report(carbon > _MOST_C_THA, "implausible_stock", problem, tr("It was used as given."))
    prefix = str(column.header).rpartition("_")[0]
    parts = [named_header(columns.table, f"{prefix}_se_{part}") for part in "sm"]
    if all(parts) and "STOCK_ERROR" not in columns.named:
        sampling, model = (
            columns.column(str(part), "error").used_as(tr("error")).numbers()[0] * factor for part in parts
        )
        return carbon, *_of_a_survey(columns, carbon, sampling, np.nan_to_num(model), settings.confidence), True
    errors = error_column(columns, column, "STOCK_ERROR")
    own = (
        np.zeros(len(carbon)) if errors is None else standard_errors(errors, values, 1.0, settings.confidence) * factor
    )
    if errors is not None:
        errors.report(
            np.isnan(own) & (carbon > 0), "no_error", tr("The stock has no error."), tr("It counts as exact.")
        )
    return carbon, own, np.zeros((len(carbon), 0)), errors is not None


def _stock_column(columns: Columns) -> Column:
    """Carbon comes before CO2e, and that before biomass."""
    if "STOCK_FIELD" not in columns.named:
        found = [column for column in columns.all("c_tha", "agb_tha") if not is_error(column)]
        for column in found:
            if column.header == "c_tha":
                return column
        if len(found) == 1:
            return found[0]
    role = "c_tha" if columns.all("c_tha") or "STOCK_FIELD" in columns.named else "agb_tha"
    return columns.require(role, what=tr("carbon per hectare"), parameter="STOCK_FIELD")


def _of_a_survey(
    columns: Columns, carbon: np.ndarray, sampling: np.ndarray, model: np.ndarray, confidence: float
) -> tuple[np.ndarray, np.ndarray]:
    """The strata of Regional carbon. `c_terms` says which share which model errors; without it, they share all."""
    columns.findings.used[columns.table.name].update(map(str, columns.table.frame.columns))
    if degrees := named_header(columns.table, "df"):  # the spread of few plots is itself uncertain
        wider = student(confidence, columns.column(degrees).numbers()[0]) / student(confidence, np.inf)
        sampling = sampling * np.nan_to_num(wider, nan=1.0)
    header = named_header(columns.table, "c_terms")
    terms, damaged = read_terms(np.asarray(columns.table.texts(header), dtype=object) if header else ())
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


def _shares(columns: Columns, names: Column, carbon: np.ndarray, own: np.ndarray, settings: LandSettings) -> np.ndarray:
    """Fills in the classes that are given as a share of another, and gives each row's other."""
    intact = next(iter(columns.all("intact")), None)
    if intact is None or (intact.texts() == "").all():
        return np.full(len(carbon), -1)
    column = next(
        (one for one in columns.spare() if one.mentions("ratio") and not is_error(one) and one.header != intact.header),
        None,
    )
    column = (column or columns.require("ratio", what=tr("share"))).used_as(tr("share"))
    parent, given = matched(names, intact.used_as(tr("share of")).texts()), np.asarray(intact.texts() != "")
    shares = column.numbers("%")[0]
    scale = 0.01 if "%" in str(column.header) or (shares > 1.5).any() else 1.0
    bad = given & ((parent < 0) | given[parent] | ~(shares * scale >= 0) | (shares * scale > 1.5))
    if bad.any():
        sentence = tr(
            "{where}: the class needs a share such as 0.72, of another class that has a stock of its own.",
            where=columns.table.where(int(bad.argmax()), intact.header),
        )
        raise InputError(sentence)
    errors = next((one for one in columns.spare() if is_error(one) and one.mentions("ratio")), None)
    carbon[given] = (shares * scale * carbon[parent])[given]
    own[given] = 0 if errors is None else (errors.used_as(tr("error")).numbers("%")[0] * scale)[given]
    return np.where(given, parent, -1)


def _refuse_rivals(column: Column, carbon: np.ndarray) -> None:
    first = matched(column, column.texts())
    differs = (first >= 0) & ~np.isclose(carbon, carbon[first], equal_nan=True)
    if differs.any():
        row = int(differs.argmax())
        sentence = tr(
            '{where}: "{name}" has another stock on line {line}. Give each class one row; for stocks by region, run each region alone.',
            where=column.table.where(row, column.header),
            name=column.texts()[row],
            line=column.table.lines[first[row]],
        )
        raise InputError(sentence)
