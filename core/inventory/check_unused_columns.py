"""Columns of the trees that nothing used, but whose values look like something that would change the result."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..reading import cells
from ..reading.columns import Column, Columns
from ..vocabulary.language import tr
from ..vocabulary.taxa import genus_families, parse_name
from .census_assignment import SHEET

_MOST_LOOKED_AT = 5000
_KNOWN = ("lon", "lat", "serial", "tree_id", "census", "age", "agb_kg", "stem_volume", "other_part", "girth", "dbh")


def warn_of_unused(columns: Columns, dbh: np.ndarray, height: np.ndarray, density: np.ndarray | None) -> None:
    """`density` is None where densities and names are of no use to the caller."""
    spare = [column for column in columns.spare() if not column.mentions(*_KNOWN) or column.mentions("height")]
    spare = [column for column in spare if column.header != SHEET]
    if not spare:
        return
    rows = _by_size(dbh)
    taken = columns.findings.taken.get(columns.table.name, {})
    for column in spare:
        own = Columns(columns.table.take(rows), columns.findings).column(column.header)
        values = own.numbers()[0]
        if np.isnan(height).all() and _rises_like_height(column, values, dbh[rows]):
            column.remark(
                tr("it was not used, but rises with the diameter as a height does. If so, choose it as HEIGHT.")
            )
        elif density is not None and np.isnan(density).all() and _lies_like_density(column, values, dbh[rows]):
            column.remark(tr("it was not used, but looks like wood densities. If so, choose it as WOOD_DENSITY."))
        elif density is not None and not taken.keys() & {"species", "genus"} and _holds_species(own):
            column.remark(tr("it was not used, but holds scientific names. If so, choose it as SPECIES."))
        elif density is not None and not taken.keys() & {"per_ha", "tree_area"} and _steps_down(values, dbh[rows]):
            column.remark(
                tr("it was not used. If each row stands for this many trees per hectare, choose it as PER_HA.")
            )
        elif density is not None and "count" not in taken and _counts_classes(column, values, dbh[rows]):
            column.remark(tr("it was not used, but looks like the counts of a tally. If so, choose it as COUNT."))


def _by_size(dbh: np.ndarray) -> np.ndarray:
    """Rows with a diameter. Of a long table, all those of some diameters, so that their order plays no part."""
    rows = np.flatnonzero(dbh > 0)
    if len(rows) > _MOST_LOOKED_AT:
        codes = pd.factorize(dbh[rows], sort=True)[0]
        rows = rows[codes % min(len(rows) // _MOST_LOOKED_AT + 1, max((codes.max() + 1) // 10, 1)) == 0]
    return rows


def _rises_like_height(column: Column, values: np.ndarray, dbh: np.ndarray) -> bool:
    given = values > 0
    values, dbh = values[given], dbh[given]
    if len(values) < 3 or np.ptp(dbh) == 0 or np.ptp(values) == 0 or column.mentions("other_part", "below_crown"):
        return False
    x, y = np.log(dbh), np.log(values)
    correlation, tallness = np.corrcoef(x, y)[0, 1], np.median(values / (2.7 * dbh**0.59))
    slope = correlation * y.std() / x.std()
    strong = correlation > max(0.55, min(3.5 / np.sqrt(len(values)), 0.9))
    return bool(0.45 < tallness < 2.3 and (column.mentions("height") or (strong and 0.2 < slope < 0.95)))


def _lies_like_density(column: Column, values: np.ndarray, dbh: np.ndarray) -> bool:
    given = values > 0
    if not given.any() or not 0.15 <= np.quantile(values[given], 0.02) <= np.quantile(values[given], 0.98) <= 1.25:
        return False
    if column.mentions("density"):
        return True
    varied = len(np.unique(values[given])) >= 4 and np.ptp(dbh[given]) > 0 and 0.35 < np.median(values[given]) < 0.9
    return bool(varied and abs(np.corrcoef(values[given], dbh[given])[0, 1]) < 0.6)


def _holds_species(column: Column) -> bool:
    if cells.holds_numbers(column.values):
        return False
    names = [text for text in column.texts().categories[:100] if text]
    return bool(names) and 2 * sum(parse_name(name).genus in genus_families() for name in names) > len(names)


def _steps_down(values: np.ndarray, dbh: np.ndarray) -> bool:
    """As the weights of nested plots and of angle counts do: the thicker the tree, the fewer it stands for."""
    if len(values) < 4 or not (values >= 1).all() or values.max() < max(2 * values.min(), 20):
        return False
    ordered = values[np.lexsort((-values, dbh))]
    nested = len(np.unique(values)) <= min(4, len(values) / 2)
    return bool((np.diff(ordered) <= 0).all() and (nested or np.std(np.log(values * dbh**2)) < 0.05))


def _counts_classes(column: Column, values: np.ndarray, dbh: np.ndarray) -> bool:
    """Whole numbers that fall as the diameter rises, beside diameters that are a few evenly spaced classes."""
    given = values > 0
    if given.sum() < 3 or (values[given] % 1).any() or np.ptp(values[given]) == 0 or np.ptp(dbh[given]) == 0:
        return False
    steps = np.diff(np.unique(dbh))
    classes = steps.min() >= 2 and np.allclose(steps / steps.min(), np.rint(steps / steps.min()))
    falls = np.corrcoef(np.log(values[given]), dbh[given])[0, 1] < -0.5
    return bool(
        (classes and falls) or (column.mentions("count") and not column.is_headed("count", "north", "per_ha") and falls)
    )
