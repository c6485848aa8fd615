"""Tables of stocks as reports print them, into a table with one row for each class and region."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace

import numpy as np
import pandas as pd

from ..inventory import ids
from ..reading import cells, headers
from ..reading.column import Column
from ..reading.columns import Columns
from ..reading.table import Table
from ..vocabulary.language import quoted, tr
from ..vocabulary.table_reading import VALUES
from ..vocabulary.words import meaning
from .error_columns import is_error
from .pools import pools_in
from .reshaping import cell_texts, filled_down, is_mostly_text, report_filled_down, unpivoted, with_cells

_FEWEST_ECOREGIONS = 3


def region_key(name: str) -> str:
    """Empty for the whole area, whose stock is that of every region without its own."""
    return "" if meaning("whole", name) else meaning("ecoregion", name) or ids.bare(name)


def reshape_stock_table(columns: Columns, classes: str, regions: Collection[str]) -> Table:
    """`classes` is the header of the classes, and `regions` are those in which land has changed."""
    for step in (_with_regions_in_rows, _unmerged, _with_pools_in_columns):
        columns = Columns(step(columns, classes, set(map(region_key, regions)) - {""}), columns.findings, columns.named)
    return columns.table


def region_column(columns: Columns, classes: str, keys: Collection[str]) -> Column | None:
    """By its header, or by naming regions in which land has changed. Only where a class has several rows."""
    found = [one for one in columns.all("region", "ecoregion") if one.is_plain()]
    found += [one for one in columns.spare() if is_mostly_text(one) and set(map(region_key, one.texts())) & set(keys)]
    found = [one for one in found if one.header != classes]
    repeats = len(ids.unify_spellings(columns.table.texts(classes)).unique()) < len(columns.table)
    return found[0] if found and (repeats or found[0].named) else None


def _with_regions_in_rows(columns: Columns, classes: str, keys: set[str]) -> Table:
    """From a column of stocks for each region."""
    table = columns.table

    def bare(header: str) -> str:
        return header.partition("(")[0].strip()

    numeric = [one.header for one in columns.spare() if not is_mostly_text(one)]
    names = [name for name in numeric if region_key(own := bare(str(name))) in keys or meaning("ecoregion", own)]
    stated = [name for name in numeric if is_error(columns.column(name))]
    if len(stated) > 1 or len(names) < _FEWEST_ECOREGIONS:  # else "SE" is the Southeast
        names = [name for name in names if name not in stated]
    stated = [name for name in stated if name not in names]
    said = {tuple(headers.all_units(str(name).partition("(")[2])) for name in names}
    if not names or len(said) > 1 or "STOCK_FIELD" in columns.named or columns.all("c_tha", "agb_tha"):
        return table
    order = list(table.frame.columns)
    errors = [name for name, last in zip(order[1:], order) if last in names and name in stated]
    stock, region = " ".join([tr("stock"), *(f"({unit.text})" for unit in said.pop()[:1])]), tr("region")
    groups = {stock: names, **({str(errors[0]).partition(" [")[0]: errors} if len(errors) == len(names) else {})}
    filled = np.column_stack([table.filled(name) for name in names])
    others = [] if len(groups) > 1 else stated
    long, _, position = unpivoted(
        replace(table, frame=table.frame.drop(columns=others)), groups, filled, columns.findings
    )
    for header, role in ((stock, "stock"), (region, "region")):
        columns.findings.reading.settle(table.id, header, role, VALUES)
    sentence = tr(
        "{table}: each of the columns {columns} contains the stocks of one region.",
        table=table.name,
        columns=quoted(names, 12),
    )
    columns.findings.notes.append(sentence)
    return with_cells(long, {region: np.array([bare(str(name)) for name in names], dtype=object)[position]})


def _unmerged(columns: Columns, classes: str, keys: set[str]) -> Table:
    """An empty region is every region. But if a class has two such rows, the region is written once for several."""
    region = region_column(columns, classes, keys)
    if region is None or (filled := filled_down(region)) is None:
        return columns.table
    names = pd.Series(np.asarray(ids.unify_spellings(columns.table.texts(classes))))
    if not names[np.asarray(region.texts() == "")].duplicated().any():
        return columns.table
    report_filled_down(region)
    return with_cells(columns.table, {region.header: filled})


def _with_pools_in_columns(columns: Columns, classes: str, keys: set[str]) -> Table:
    """From a row for each pool, which a column such as "Pool" names."""
    table = columns.table
    pool = next((one for one in columns.spare() if one.header != classes and _names_pools(one)), None)
    if pool is None or "STOCK_FIELD" in columns.named:
        return table
    if (filled := filled_down(columns.column(classes))) is not None:
        table = with_cells(table, {classes: filled})
    region = region_column(Columns(table, columns.findings), classes, keys)
    rows = pd.DataFrame(
        {"class": cell_texts(table, classes), "region": "" if region is None else np.asarray(region.texts())}
    )
    group, pools = rows.groupby(["class", "region"], sort=False).ngroup().to_numpy(), cell_texts(table, pool.header)
    if rows.assign(pool=pools).duplicated().any() or not rows.duplicated().any():
        return table
    values = [
        one.header
        for one in columns.spare()
        if one.header != classes and not is_mostly_text(one) and not one.header_names_role("serial", "id")
    ]
    first = table.take(np.unique(group, return_index=True)[1])
    frame, stored = first.frame.drop(columns=[pool.header, *values]).copy(), dict(table.stored_numbers)
    for name in pd.unique(pools):
        for header in values:
            texts, own = np.full(len(first), "", dtype=object), cell_texts(table, header)
            texts[group[pools == name]] = own[pools == name]
            frame[f"{name} {header}"] = texts
            is_stored = cells.holds_numbers(table.frame[header])
            stored[f"{name} {header}"] = frozenset(own if is_stored else stored.get(header, ()))
            if "above_ground" in pools_in(name):
                columns.reading.merged_into[str(header)] = f"{name} {header}"
    columns.reading.harmless.update(map(str, [pool.header, *values]))
    return replace(first, frame=frame, origin=None, stored_numbers=stored)


def _names_pools(column: Column) -> bool:
    found = [pools_in(name) for name in column.texts().categories if name] if column.has_few_values(8) else []
    return len(found) > 1 and {"above_ground"} in found and 2 * sum(map(bool, found)) > len(found)
