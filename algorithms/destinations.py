"""Where an output goes, whether that would overwrite an input, and how to take it back."""

from __future__ import annotations

import os
import re
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from osgeo import gdal

_SHAPEFILE = (".shp", ".shx", ".dbf", ".prj", ".cpg", ".qix")


@dataclass(frozen=True)
class Place:
    path: Path
    layer: str | None = None  # in a file that holds others too

    def clashes(self, other: Place) -> bool:
        if self.layer and other.layer and self.layer.casefold() != other.layer.casefold() and self.is_database():
            return False
        one, two = (
            path.with_suffix(".dbf") if path.suffix.lower() in _SHAPEFILE else path for path in (self.path, other.path)
        )
        if one.exists() and two.exists():
            return os.path.samefile(one, two)
        return os.path.normcase(one.resolve()) == os.path.normcase(two.resolve())

    def is_database(self) -> bool:
        return self.path.suffix.lower() in (".gpkg", ".sqlite")

    def remove(self) -> None:
        if self.layer and self.is_database():
            with suppress(RuntimeError):
                dataset = gdal.OpenEx(str(self.path), gdal.OF_VECTOR | gdal.OF_UPDATE)
                if dataset is not None and dataset.GetLayerByName(self.layer) is not None:
                    dataset.DeleteLayer(self.layer)
            return
        suffixes = _SHAPEFILE if self.path.suffix.lower() in _SHAPEFILE else (self.path.suffix,)
        for path in [*map(self.path.with_suffix, suffixes), Path(f"{self.path}-wal"), Path(f"{self.path}-shm")]:
            with suppress(OSError):
                path.unlink()


def first_layer(path: Path) -> str | None:
    """The layer that QGIS opens when it is given a GeoPackage's path alone."""
    with suppress(RuntimeError):
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_READONLY)
        if dataset is not None and dataset.GetLayerCount():
            return dataset.GetLayer(0).GetName()
    return None


def place_of(destination: str) -> Place | None:
    """None for a layer in memory or on a server."""
    if found := re.match(r"""ogr:dbname='((?:[^'\\]|\\.)*)'.*?table="((?:[^"\\]|\\.)*)\"""", destination):
        path, layer = (re.sub(r"\\(.)", r"\1", part) for part in found.groups())
        return Place(Path(path), layer)
    if not destination or re.match(r"\w{2,}:", destination):
        return None
    return Place(Path(destination.partition("|")[0]))
