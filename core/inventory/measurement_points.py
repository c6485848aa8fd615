"""The height on the stem at which each diameter was measured, where a column gives it."""

from __future__ import annotations

import numpy as np

from ..reading.column import Column
from ..reading.columns import Columns
from ..reading.unit_conversion import POINT_OF_MEASUREMENT, read_measure
from ..vocabulary.language import tr

BREAST_HEIGHTS_M = (1.3, 1.37, 1.4)  # 4.5 feet is 1.37 m
SAME_POINT_M = 0.15  # between 1.3 and 1.4 m a stem tapers by less than a tape can tell
_MAX_DIFFERENT_POINTS = 200  # a column with more values is a measurement of the tree (assumed)
_MIN_POINTS = 3  # fewer values may be 1.3 by chance (assumed)
_MIN_BREAST_HEIGHT_SHARE = 0.6  # most stems are measured at breast height (assumed)


def read_pom_heights(columns: Columns, dbh: np.ndarray) -> tuple[Column, np.ndarray] | None:
    """In metres; NaN where a row has none."""
    column = next(iter(columns.all("pom")), None) or next(filter(_is_mostly_breast_height, columns.spare()), None)
    if column is None or not (column.numbers()[0] > 0).any():
        return None
    column = columns.column(column.header, "pom", column.named)
    points = read_measure(column, POINT_OF_MEASUREMENT)[0]
    if elsewhere := int(np.count_nonzero((np.abs(points - BREAST_HEIGHTS_M[0]) > SAME_POINT_M) & (dbh > 0))):
        sentence = tr(
            "{count:,} diameters were not measured at breast height. They were used as they are, with no "
            "correction for taper.",
            count=elsewhere,
        )
        column.note(sentence)
    return column, points


def _is_mostly_breast_height(column: Column) -> bool:
    if not column.has_few_values(_MAX_DIFFERENT_POINTS) or column.header_names_role(
        "plot", "subplot", "tree_id", "plot_area", "tree_area", "per_ha", "stems"
    ):
        return False
    values = column.numbers()[0]
    values = values[values > 0]
    usual = [height * scale for height in BREAST_HEIGHTS_M for scale in (1, 100)] + [1300]
    return len(values) >= _MIN_POINTS and np.isin(values, np.round(usual, 2)).mean() > _MIN_BREAST_HEIGHT_SHARE
