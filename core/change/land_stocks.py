"""The carbon of each class of land, with its errors, and draws of it that keep the ties between classes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd

from ..inventory import ids
from ..inventory.forest_classes import NON_FOREST, land_classes, report_ambiguous_classes
from ..reading import cells
from ..reading.column import Column
from ..reading.columns import Columns
from ..reading.header_rows import Kind
from ..reading.sources import read_table
from ..reading.table import Table
from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.language import quoted, tr
from .error_columns import is_error, is_in_percent
from .land_settings import LandSettings
from .legend import Legend, read_legend
from .reshaping import split_value_and_error
from .stock_columns import read_stocks
from .stock_layouts import region_column, region_key, reshape_stock_table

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
    regions: list[str]  # in which each row holds; "" for all
    sampling: np.ndarray  # the part of `own` that is no model error
    legend: Legend = field(default_factory=Legend)

    @property
    def has_model_errors(self) -> bool:
        return bool(self.shared.any() or (self.sampling < self.own).any())

    def without_model_errors(self) -> ClassStocks:
        return replace(self, own=self.sampling, shared=self.shared[:, :0])

    def with_factors(self, pairs: pd.DataFrame) -> ClassStocks:
        """With two more rows for each pair of `before` and `after`, whose stocks differ by just its `factor` and `error`.

        So a transition with an emission factor of its own is summed and drawn like any other.
        """
        factor, more = pairs["factor"].to_numpy(), 2 * len(pairs)
        error = np.nan_to_num(pairs["error"].to_numpy())
        errors = np.concatenate([error * (factor >= 0), error * (factor < 0)])
        return replace(
            self,
            names=[*self.names, *pairs["before"], *pairs["after"]],
            carbon=np.concatenate([self.carbon, np.maximum(factor, 0), np.maximum(-factor, 0)]),
            own=np.append(self.own, errors),
            sampling=np.append(self.sampling, errors),
            shared=np.pad(self.shared, ((0, more), (0, 0))),
            parent=np.pad(self.parent, (0, more), constant_values=-1),
            bare=np.pad(self.bare, (0, more)),
            has_errors=self.has_errors or bool(error.any()),
            regions=[
                *self.regions,
                *(
                    f"{one} {other} {own:g}"
                    for one, other, own in 2 * list(zip(pairs["before"], pairs["after"], factor))
                ),
            ],
        )

    @staticmethod
    def unknown(names: list[str]) -> ClassStocks:
        size = len(names)
        nothing = np.zeros(size)
        return ClassStocks(
            names,
            nothing * np.nan,
            nothing,
            np.zeros((size, 0)),
            np.full(size, -1),
            nothing > 0,
            False,
            [""] * size,
            nothing,
        )

    def draws(self, wanted: np.ndarray, count: int, seed: int) -> np.ndarray:
        """Class × draw, for the classes `wanted`. Each class has a stream of its own, so no order plays a part."""
        common = np.random.default_rng([seed, 0]).standard_normal((self.shared.shape[1], count))

        def of(row: int) -> np.ndarray:
            random, parent = (
                np.random.default_rng([seed, 1, *(self.names[row] + self.regions[row]).encode()]),
                self.parent[row],
            )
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


def _parameters(settings: LandSettings) -> dict[str, str | None]:
    return {
        "STOCK_CLASS": settings.stock_class,
        "STOCK_FIELD": settings.stock_field,
        "STOCK_ERROR": settings.stock_error,
    }


def read_stock_table(settings: LandSettings, findings: Findings) -> Columns:
    named = _parameters(settings)
    roles = ("stratum", "land_class", "c_tha", "agb_tha", "error", "before", "after")
    kind = Kind(tr("Stocks"), roles, ("c_tha", "agb_tha"), named, "STOCK_FIELD", ("before", "after"), id="stocks")
    table = read_table(settings.stocks, kind, findings)
    table.require_rows()
    return Columns(split_value_and_error(table, findings), findings, named)


def class_name_columns(columns: Columns) -> list[Column]:
    """Those that may name the classes, the likeliest first: a legend has both codes and names."""
    if "STOCK_CLASS" in columns.named:
        return [columns.column(columns.named["STOCK_CLASS"], "stratum", named=True)]
    spare = [
        columns.column(one.header, "stratum")
        for one in columns.spare()
        if not one.header_names_role("serial", "intact")
    ]
    headed = [column for column in spare if column.header_names_role("stratum", "land_class", "id")]
    others = [one for one in spare if np.isnan(one.numbers()[0]).all() or one is spare[0]]
    others = [one for one in others if not (one.mentions("c_tha", "agb_tha", "note") or is_error(one))]
    others = [one for one in others if one.header != "flags"]
    return list({column.header: column for column in [*headed, *others]}.values())


def _class_column(columns: Columns, names: pd.Categorical) -> Column:
    """The column that names the most of these classes. Two that name them all, each in its own way, are a question."""
    found = {one: matched(one, names) for one in class_name_columns(columns)}
    most = max((int((rows >= 0).sum()) for rows in found.values()), default=0)
    if not most:
        wanted = sorted((str(name) for name in names.categories if name), key=ids.alphabetical)
        sentence = tr(
            "{table} contains none of the classes {classes}. The table contains {own}. Add a column with the "
            "required classes, and choose that column under STOCK_CLASS.",
            table=columns.table.name,
            classes=quoted(wanted, 8),
            own=quoted(next(iter(found)).texts() if found else columns.table.frame.columns, 8),
        )
        raise InputError(sentence)
    best = [one for one, rows in found.items() if (rows >= 0).sum() == most]
    best = [one for one in best if one is best[0] or not np.array_equal(found[one], found[best[0]])]
    # The attribute table of a raster numbers its rows under "ID", and has the classes under "Value".
    real = [one for one in best if not (one.header_names_role("id") and _counts_rows(one))]
    if len(best) > 1 and len(real) == 1 and real[0].header_names_role("land_class"):
        return real[0]
    if len(best) > 1:
        seen = tr(
            "{table}: any of the columns {columns} could be the {role}.",
            table=columns.table.name,
            columns=quoted(one.header for one in best),
            role=tr("class"),
        )
        answers = [
            columns.answer_for_column(one.header, "land_class", "STOCK_CLASS") for one in dict.fromkeys([*real, *best])
        ]
        columns.findings.ask("column", seen, *answers, table=columns.table.name, column=best[0].header)
    return (real or best)[0]


def _counts_rows(column: Column) -> bool:
    numbers = column.numbers()[0]
    return bool(numbers[0] in (0, 1) and (np.diff(numbers) == 1).all())


def matched(column: Column, names: pd.Categorical) -> np.ndarray:
    """Each name's row in the column; -1 for none."""
    typed = ids.unify_spellings(column.texts())
    found = ids.match([name or "\n" for name in typed.categories], names)
    first = np.zeros(len(typed.categories), dtype=np.int64)
    first[typed.codes[::-1]] = np.arange(len(typed))[::-1]
    return np.where(found < 0, -1, first[found])


def class_stocks(columns: Columns, seen: pd.DataFrame, settings: LandSettings) -> tuple[ClassStocks, np.ndarray]:
    """The rows of the table and then the other classes that were `seen`; and the position among them of each row of
    `seen`, which has a `name` and a `region`.
    """
    names = cells.texts(seen["name"].to_numpy(dtype=object))
    column = _class_column(columns, cells.texts(pd.unique(seen["name"].to_numpy(dtype=object)))).record_use("class")
    regions = set(seen["region"])
    columns = Columns(reshape_stock_table(columns, column.header, regions), columns.findings, _parameters(settings))
    column = replace(column, table=columns.table)
    if (region := region_column(columns, column.header, set(map(region_key, regions)) - {""})) is not None:
        region.record_use("region")
    carbon, (own, sampling, shared), has_errors = read_stocks(columns, settings)
    parent = _shares(columns, column, region, carbon, own)
    _reject_conflicting_stocks(column, region, carbon)
    position, others = (
        _rows_of(column, region, names, seen["region"].to_numpy(dtype=object)),
        ids.unify_spellings(names),
    )
    if region is not None:
        _require_regions(region, seen)
        _warn_of_borrowed_stocks(column, region, seen, position, carbon)
    unknown = sorted(set(others[position < 0]), key=ids.alphabetical)
    position[position < 0] = len(carbon) + pd.Index(unknown, dtype=object).get_indexer(np.asarray(others[position < 0]))
    labels = [*np.asarray(column.texts(), dtype=object), *unknown]
    carbon, more = np.append(carbon, np.full(len(unknown), np.nan)), len(unknown)
    bare = np.isnan(carbon) & _without_forest(labels, columns.findings) & np.isin(np.arange(len(labels)), position)
    legend = read_legend(columns, column)
    if bare.any():
        sentence = tr(
            "These classes are not forest, and count as 0 t C/ha: {classes}.",
            classes=quoted(map(legend.name_and_code, np.array(labels)[bare]), 12),
        )
        columns.findings.notes.append(sentence)
    stocks = ClassStocks(
        names=labels,
        carbon=np.where(bare, 0.0, carbon),
        own=np.pad(np.nan_to_num(own), (0, more)),
        sampling=np.pad(np.nan_to_num(np.where(parent < 0, sampling, own)), (0, more)),
        shared=np.pad(np.nan_to_num(shared), ((0, more), (0, 0))) * (np.pad(parent, (0, more)) < 0)[:, None],
        parent=np.pad(parent, (0, more), constant_values=-1),
        bare=bare,
        has_errors=has_errors,
        regions=[*([""] * len(column.table) if region is None else region.texts()), *[""] * more],
        legend=legend,
    )
    return stocks, position


def _rows_of(
    column: Column, region: Column | None, names: pd.Categorical, regions: Sequence[str] | np.ndarray
) -> np.ndarray:
    """The row of each class in each region, else that of the class without a region; -1 for none."""
    first = matched(column, names)
    if region is None:
        return first
    keys = list(zip(matched(column, column.texts()).tolist(), map(region_key, region.texts())))
    rows = {key: row for row, key in reversed(list(enumerate(keys)))}
    # A class with a single row, such as bare land, has that stock everywhere.
    rows.update(
        {(own, ""): own for own in np.flatnonzero(np.bincount([own for own, _ in keys if own >= 0]) == 1).tolist()}
    )
    return np.array(
        [rows.get((own, region_key(name)), rows.get((own, ""), -1)) for own, name in zip(first.tolist(), regions)],
        dtype=np.int64,
    )


def _has_whole(region: Column) -> bool:
    """Whether some rows are those of the whole area, such as "National"."""
    return any(name and not region_key(name) for name in region.texts().categories)


def _require_regions(region: Column, seen: pd.DataFrame) -> None:
    if set(map(region_key, region.texts())).isdisjoint(set(map(region_key, seen["region"])) - {""}) and not _has_whole(
        region
    ):
        sentence = tr(
            "the stocks differ by region ({regions}), but the activity data have none of these regions. Add "
            'a column "region" to the activity data, or choose REGIONS if you use maps.',
            regions=quoted(filter(None, region.texts().categories)),
        )
        raise InputError(region.about(sentence))


def _warn_of_borrowed_stocks(
    column: Column, region: Column, seen: pd.DataFrame, position: np.ndarray, carbon: np.ndarray
) -> None:
    theirs = np.array(list(map(region_key, region.texts())), dtype=object)[position]
    own = np.array(list(map(region_key, seen["region"])), dtype=object)
    borrowed = (position >= 0) & (carbon[position] > 0) & (theirs != "") & (theirs != own)
    rows = np.zeros(len(carbon), dtype=bool)
    rows[position[borrowed]] = True
    problem = tr(
        "The stock of this class is given only for this region. If the stock is different in another region, "
        "add a row for that region."
    )
    column.report(rows, "borrowed_stock", problem, tr("This stock was also used in the other regions."))


def _without_forest(labels: list[str], findings: Findings) -> np.ndarray:
    """`*` under CODES stands for no cell that is empty or 0, since those are mostly ground that was not mapped."""
    table = Table(
        tr("Classes"), pd.DataFrame({tr("class"): labels}, dtype=object), np.arange(len(labels)), id="classes"
    )
    column = Column(table, tr("class"), "stratum", False, findings)
    kinds = land_classes(column)
    report_ambiguous_classes(column, kinds)
    kinds.update({name: findings.codes.of(name, [NON_FOREST]) for name in _NO_CLASS})
    return np.array([kinds.get(name) == NON_FOREST for name in labels])


def _shares(columns: Columns, names: Column, region: Column | None, carbon: np.ndarray, own: np.ndarray) -> np.ndarray:
    """Fills in the classes that are given as a share of another, and gives each row's other."""
    intact = next(iter(columns.all("intact")), None)
    if intact is None or (intact.texts() == "").all():
        return np.full(len(carbon), -1)
    column = next(
        (one for one in columns.spare() if one.mentions("ratio") and not is_error(one) and one.header != intact.header),
        None,
    )
    column = (column or columns.require("ratio")).record_use("share")
    regions = [""] * len(carbon) if region is None else list(region.texts())
    parent, given = (
        _rows_of(names, region, intact.record_use("share_of").texts(), regions),
        np.asarray(intact.texts() != ""),
    )
    shares = column.numbers("%")[0]
    scale = 0.01 if is_in_percent(column) or (shares > 1.5).any() else 1.0
    bad = given & ((parent < 0) | given[parent] | ~(shares * scale >= 0) | (shares * scale > 1.5))
    if bad.any():
        sentence = tr(
            "{where}: this class must be given as a share (such as 0.72) of another class, and that other "
            "class must have its own stock.",
            where=columns.table.where(int(bad.argmax()), intact.header),
        )
        raise InputError(sentence)
    errors = next((one for one in columns.spare() if is_error(one) and one.mentions("ratio")), None)
    carbon[given] = (shares * scale * carbon[parent])[given]
    own[given] = (
        0
        if errors is None
        else (errors.record_use("error").numbers("%")[0] * (0.01 if is_in_percent(errors) else scale))[given]
    )
    return np.where(given, parent, -1)


def _reject_conflicting_stocks(column: Column, region: Column | None, carbon: np.ndarray) -> None:
    first = _rows_of(column, region, column.texts(), [] if region is None else list(region.texts()))
    differs = (first >= 0) & ~np.isclose(carbon, carbon[first], equal_nan=True)
    if differs.any():
        row = int(differs.argmax())
        sentence = tr(
            '{where}: "{name}" has a different stock on line {line}. Give each class only one row. If the '
            'stocks differ by region, specify the region column, for example COLUMNS="zone=region".',
            where=column.table.where(row, column.header),
            name=column.texts()[row],
            line=column.table.lines[first[row]],
        )
        raise InputError(sentence)
