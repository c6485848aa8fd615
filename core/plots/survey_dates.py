"""When each plot was measured, for the reports. No result depends on it."""

from __future__ import annotations

from datetime import date

import numpy as np
import pandas as pd

from ..inventory.census_columns import read_censuses
from ..inventory.inventory import Inventory
from ..reading.cells import categories
from ..reading.column import Column, reading_of
from ..reading.columns import Columns
from ..reading.dates import days_of, is_month_first

_MOST_DATES = 50_000  # a column with more distinct values is not read


def survey_dates(inventory: Inventory) -> pd.Categorical | None:
    """For each plot a date, a year, or a span such as 2025-03-10/2025-03-12. None if no column gives them.

    The column is recorded as used.
    """
    count = len(inventory.plots)
    tables = ((inventory.trees.columns, inventory.plot), (inventory.plots.columns, np.arange(count)))
    found = [(*dates, plot) for columns, plot in tables for dates in _date_columns(columns)]
    if not found:
        return None
    column, days, dated, plot = max(found, key=lambda dates: dates[2])
    if not reading_of(column.table, column.findings).is_used(str(column.header)):
        column.record_use("date")
    spans = pd.Series(days).groupby(plot).agg(["min", "max"]).reindex(range(count)).fillna(0).to_numpy(dtype=np.int64)
    distinct, codes = np.unique(spans, axis=0, return_inverse=True)
    labels = ["/".join(dict.fromkeys(_written(day, dated) for day in span if day)) for span in distinct.tolist()]
    return categories(codes.ravel(), labels)


def _written(day: int, dated: bool) -> str:
    return date.fromordinal(day).isoformat() if dated else str(date.fromordinal(day).year)


def _date_columns(columns: Columns) -> list[tuple[Column, np.ndarray, bool]]:
    """Each column, the day of each row, and whether the column has dates and not only years."""
    found, used = [], {use.header for use in columns.reading.uses.values() if use.role in ("census", "date")}
    for column in map(columns.column, columns.table.frame.columns):
        is_headed = columns.is_free(column.header) and column.header_names_role("census", "date")
        if not (column.header in used or is_headed) or column.mentions("life_event"):
            continue
        if not column.has_few_values(_MOST_DATES):
            continue
        visits, typed = read_censuses(column, np.zeros(0), each_day=True), column.texts()
        if visits.dated and is_month_first(list(typed.categories), str(column.header)):
            found.append((column, days_of(list(typed.categories), True, True, month_first=True)[typed.codes], True))
        elif visits.days is not None:
            found.append((column, visits.days, visits.dated))
    return found
