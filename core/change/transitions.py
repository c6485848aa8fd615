"""Each row of the activity data gets its stock before and after: from the table of stocks, or from its own factor."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..reading.columns import Columns
from ..vocabulary.errors import InputError
from ..vocabulary.language import tr
from ..vocabulary.questions import column_item
from .activity import Activity, Factors
from .class_stocks import ClassStocks
from .land_settings import LandSettings
from .land_stocks import class_stocks

_ROUNDING = 0.02  # by which a factor may differ from the stocks that it was computed from


def join_class_stocks(
    activity: Activity, table: Columns | None, settings: LandSettings
) -> tuple[pd.DataFrame, ClassStocks, dict[tuple[str, str], int]]:
    """The rows, with `before` and `after` as positions among the stocks; those stocks; and each class's position, by
    its name and region.
    """
    rows = activity.rows
    sides = pd.concat([rows[[side, "region"]].set_axis(["name", "region"], axis=1) for side in ("before", "after")])
    groups = sides.groupby(["name", "region"], sort=True)
    seen, codes = groups.size().index.to_frame(index=False), groups.ngroup().to_numpy()
    if table is not None:
        stocks, positions = class_stocks(table, seen, settings)
    elif activity.factors is not None:
        positions, names = pd.factorize(seen["name"])
        stocks = ClassStocks.unknown(list(names))
    else:
        raise InputError(
            tr(
                "STOCKS is required. Choose the strata that Regional carbon wrote, or a table of classes and "
                "their carbon stocks."
            )
        )
    before, after = np.split(positions[codes].astype(np.int64), 2)
    _keep_unchanged(rows, stocks, before, after, seen["name"].to_numpy(), positions, any(stocks.regions))
    if activity.factors is not None:
        stocks = _with_own_factors(rows, activity.factors, stocks, before, after)
    for column, own in zip(activity.classes or (), (before, after)):
        problem = tr("STOCKS has no stock for this class.")
        column.report(
            np.isnan(stocks.carbon[own]) & (table is not None),
            "no_stock",
            problem,
            tr("The row is not included in any total."),
        )
    classes = dict(zip(zip(seen["name"], seen["region"]), positions.tolist()))
    return rows.assign(before=before, after=after), stocks, classes


def _keep_unchanged(
    rows: pd.DataFrame,
    stocks: ClassStocks,
    before: np.ndarray,
    after: np.ndarray,
    names: np.ndarray,
    positions: np.ndarray,
    by_region: bool,
) -> None:
    """Land that keeps its class emits nothing, so it needs no stock of its own region."""
    if by_region:
        known = ~np.isnan(stocks.carbon[positions])
        anywhere = rows["before"].map(dict(zip(names[known], positions[known]))).to_numpy(dtype=float)
        lacking = (before == after) & np.isnan(stocks.carbon[before]) & ~np.isnan(anywhere)
        before[lacking] = after[lacking] = anywhere[lacking]


def _with_own_factors(
    rows: pd.DataFrame, factors: Factors, stocks: ClassStocks, before: np.ndarray, after: np.ndarray
) -> ClassStocks:
    """A row's own factor counts where the stocks give none, and everywhere if COLUMNS names its column.

    `before` and `after` are changed to the new rows of the stocks.
    """
    by_stocks, column = stocks.carbon[before] - stocks.carbon[after], factors.column
    given = ~np.isnan(factors.carbon)
    differs = given & ~np.isclose(factors.carbon, by_stocks, rtol=_ROUNDING, atol=0.1)
    own = given & (differs if not column.named else True) & (column.named | (before == after) | np.isnan(by_stocks))
    if (differs & ~own).any():
        sentence = tr(
            "on {count:,} rows (the first is line {line}), it differs from the emission factor computed from "
            "STOCKS. The factor from STOCKS was used, but the factors in this column may be the correct ones.",
            count=int((differs & ~own).sum()),
            line=int(column.table.lines[differs & ~own].min()),
        )
        column.suggest(sentence, column_item(column.header, "factor"))
    if not own.any():
        return stocks
    column.note(
        tr(
            "{count:,} rows use the emission factor in this column instead of the difference between two stocks.",
            count=int(own.sum()),
        )
    )
    groups = (
        rows[["before", "after"]]
        .assign(factor=factors.carbon, error=np.nan_to_num(factors.error))[own]
        .groupby(["before", "after", "factor", "error"], sort=True)
    )
    pairs, codes = groups.size().index.to_frame(index=False), groups.ngroup().to_numpy()
    before[own], after[own] = len(stocks.names) + codes, len(stocks.names) + len(pairs) + codes
    return stocks.with_factors(pairs)
