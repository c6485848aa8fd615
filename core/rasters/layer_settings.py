"""A raster file with what the user set on its layer in QGIS. Importing this loads no numpy."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from ..vocabulary.types import Prepared


class NoDataRange(NamedTuple):
    """Of values as they are shown, that is after scale and offset. An open end is infinite."""

    low: float
    high: float
    with_low: bool = True
    with_high: bool = True


@dataclass(frozen=True)
class RasterLayer(Prepared):
    """With the defaults, the file is read as it is."""

    source: str  # what GDAL opens
    layer_name: str = ""
    crs: str = ""  # as WKT, where the layer has another coordinate system than its file
    no_data: tuple[NoDataRange, ...] = ()  # in addition to the file's
    use_file_no_data: bool = True

    @property
    def name(self) -> str:
        return Path(self.source).name
