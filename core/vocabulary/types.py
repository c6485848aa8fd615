"""Names for the kinds of values that many functions take. Importing them loads no pandas."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from collections.abc import Callable, Sequence
    from os import PathLike

    import numpy as np
    import pandas as pd
    from shapely.geometry.base import BaseGeometry
    from typing_extensions import TypeAlias


class Prepared:
    """A table, sheet or file that QGIS or an earlier step has made ready to be read."""


Source: TypeAlias = "pd.DataFrame | str | PathLike[str] | Prepared"  # a table, or its path
Cells: TypeAlias = "pd.Series | pd.Categorical | np.ndarray"  # a column of any type
Numbers: TypeAlias = "np.ndarray | float"  # one for each row, or one for all
Which: TypeAlias = "np.ndarray | Sequence[int]"  # rows, as a mask or as positions
Shape: TypeAlias = "BaseGeometry"
# A name such as "EPSG:9212", or a function from x and y to longitude and latitude.
Crs: TypeAlias = "str | int | Callable[[np.ndarray, np.ndarray], tuple[np.ndarray, np.ndarray]] | None"
Parameters: TypeAlias = "dict[str, Any]"  # by name, as Processing passes them
