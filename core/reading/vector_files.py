"""GeoPackages, shapefiles and whatever else geopandas reads. Inside QGIS, QGIS opens them instead."""

from __future__ import annotations

import os
import sqlite3
from collections.abc import Sequence
from contextlib import closing, suppress
from pathlib import Path
from typing import TYPE_CHECKING

from ..vocabulary.errors import InputError
from ..vocabulary.language import quoted, tr
from ..vocabulary.types import Source

if TYPE_CHECKING:  # QGIS loads this module before any run
    import pandas as pd

SHEETS = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
_MAY_BE_TEXT = ("", ".dat", ".tab", ".prn")


def split_layer(source: str | os.PathLike[str]) -> tuple[Path, str | None]:
    """A path may end with `|layername=` and a layer or sheet, as in QGIS."""
    path, _, layer = os.fspath(source).partition("|layername=")
    return Path(path), layer or None


def opened_layer(source: Source, name: str) -> Source:
    """A path of a file of layers as a frame, which says in `attrs` what it is. Anything else stays as it is."""
    if not isinstance(source, (str, os.PathLike)):
        return source
    path, layer = split_layer(source)
    if path.suffix.lower() in SHEETS or not path.exists():
        return source
    try:
        frame, layers = _read(path, layer)
    except Exception as error:  # fiona, pyogrio and each of their versions have errors of their own
        if path.suffix.lower() in _MAY_BE_TEXT:
            return source
        sentence = tr(
            '{name}: "{value}" cannot be opened. Check that the path is correct and that the file is a table '
            "or a layer.",
            name=name,
            value=source,
        )
        raise InputError(f"{sentence} ({error})") from None
    frame.attrs.update(path=str(path), layer=layer, remark="" if layer else skipped_layers_warning(layers))
    frame.attrs["feature_ids"] = _feature_ids(path, layer or layers[0], len(frame))
    return frame


def _feature_ids(path: Path, layer: str, count: int) -> Sequence[int]:
    """As QGIS numbers the rows, so that a table of problems or of corrections means the same in both."""
    if path.suffix.lower() == ".gpkg":
        query = 'SELECT rowid FROM "' + layer.replace('"', '""') + '" ORDER BY rowid'  # noqa: S608 # nosec B608
        with (
            suppress(sqlite3.Error),
            closing(sqlite3.connect(f"{path.resolve().as_uri()}?immutable=1", uri=True)) as file,
        ):
            ids = tuple(row for (row,) in file.execute(query))
            if 0 < len(ids) == count and None not in ids:  # a range is cheap for pandas to copy
                return range(ids[0], ids[-1] + 1) if ids[-1] - ids[0] + 1 == count else ids
    first = int(path.suffix.lower() in (".gpkg", ".sqlite", ".tab", ".mif", ".gdb"))
    return range(first, first + count)


def skipped_layers_warning(layers: list[str]) -> str:
    """A warning, where a file was given whole and has more layers than the first."""
    others = [name for name in layers[1:] if name != "layer_styles"]
    if not others:
        return ""
    return tr(
        'the layer "{layer}" was read, and not {others}. To read another layer, add |layername= and the '
        "layer's name to the path.",
        layer=layers[0],
        others=quoted(others, 8),
    )


def _read(path: Path, layer: str | None) -> tuple[pd.DataFrame, list[str]]:
    import geopandas as gpd
    import pandas as pd

    if hasattr(gpd, "list_layers"):
        layers = list(gpd.list_layers(path)["name"])
    else:  # before geopandas 1
        import fiona

        layers = fiona.listlayers(str(path))
    try:
        frame = gpd.read_file(path, layer=layer or layers[0], **_stated_encoding(path))
        lost = any(
            "\ufffd" in str(cell)
            for column in frame.select_dtypes(["object", "string"])
            for cell in frame[column].unique()
        )
    except UnicodeDecodeError:
        lost = True
    if lost:  # the file names no encoding, as those in the old fonts don't
        frame = gpd.read_file(path, layer=layer or layers[0], encoding="latin1")
    if "geometry" in frame and frame["geometry"].isna().all():
        frame = pd.DataFrame(frame.drop(columns="geometry"))
    return frame, layers


def _stated_encoding(path: Path) -> dict[str, str]:
    """Once QGIS runs in the process, GDAL no longer heeds a shapefile's .cpg by itself."""
    page = path.with_suffix(".cpg")
    return {"encoding": "utf-8"} if page.is_file() and b"UTF" in page.read_bytes().upper() else {}
