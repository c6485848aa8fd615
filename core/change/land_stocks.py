"""Reads the table of stocks, and finds the row of each class of land in each region."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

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
from .class_stocks import ClassStocks
from .error_columns import is_error, is_in_percent
from .land_settings import LandSettings
from .legend import read_legend
from .reshaping import split_value_and_error
from .stock_columns import read_stocks
from .stock_layouts import region_column, region_key, reshape_stock_table

_NO_CLASS = ("", "0")  # what maps hold where they know nothing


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
