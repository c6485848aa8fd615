"""Writes an output table without QGIS, with the same fields as the toolbox gives it."""

from __future__ import annotations

from importlib.util import find_spec
from typing import Any

import pandas as pd

from ..reading.cells import escape_formula
from ..reports.workbook import write_workbook
from ..vocabulary.fields import fields
from ..vocabulary.language import tr
from ..vocabulary.types import Source
from ..writing.destinations import Place
from ..writing.field_names import are_keys, storable_names
from ..writing.outputs import Output, joined, with_input_geometry

_DRIVERS = {".gpkg": "GPKG", ".shp": "ESRI Shapefile", ".geojson": "GeoJSON"}
FORMATS = (*_DRIVERS, ".csv", ".xlsx")
_MOST_SHEET_ROWS = 1_048_570


def write_table(place: Place, output: Output, given: Source | None) -> None:
    """`given` is the input whose rows the output describes. Failures are raised as OSError."""
    suffix, frame = place.path.suffix.lower(), _typed(with_input_geometry(output, given), output)
    shapes = frame.geometry if hasattr(frame, "to_crs") else None
    table = pd.DataFrame(frame if shapes is None else frame.drop(columns=shapes.name)).reset_index(drop=True)
    keys = (name for name in table if str(name).casefold() == "fid" and table[name].dtype.kind in "iu")
    table.columns = storable_names(
        list(map(str, table)),
        len(table.columns) - len(output.computed),
        suffix,
        any(are_keys(table[name]) for name in keys),
    )
    if suffix == ".csv":
        _write_csv(place, table)
    elif suffix == ".xlsx":
        if len(table) > _MOST_SHEET_ROWS:
            raise OSError(tr("a sheet cannot have {count:,} rows", count=len(table)))
        write_workbook(place.path, {place.path.stem: _without_objects(table)}, aliases=False)
    else:
        for name in {"inputs", "settings"} & set(table) if suffix == ".shp" else ():
            table[name] = table[name].map(lambda text: joined(text.split(";")))
        try:
            _write_layer(place, _without_objects(table), shapes, _DRIVERS[suffix])
        except Exception as error:  # fiona, pyogrio and each of their versions have errors of their own
            raise OSError(str(error)) from None


def _typed(frame: pd.DataFrame, output: Output) -> pd.DataFrame:
    """Each field gets its declared type, even where it is empty."""
    declared = fields() if output.declared else {}
    for name in (name for name in output.computed if name in declared):
        if declared[name].type is str:
            frame[name] = frame[name].astype(object).where(frame[name].notna(), None)
        else:
            frame[name] = pd.to_numeric(frame[name], errors="coerce").astype(
                float if declared[name].type is float else "Int64"
            )
    return frame


def _is_text(column: pd.Series) -> bool:
    return column.dtype.kind not in "fiub"


def _without_objects(table: pd.DataFrame) -> pd.DataFrame:
    """Dates, and columns that mix numbers with words, are written as text."""
    texts = {name: table[name].astype(object) for name in table if _is_text(table[name])}
    return table.assign(
        **{name: cells.map(str).astype(object).where(cells.notna(), None) for name, cells in texts.items()}
    )


def _write_csv(place: Place, table: pd.DataFrame) -> None:
    """Text that a spreadsheet would run as a formula gets an apostrophe. The mark of UTF-8 is for Excel."""
    table = _without_objects(table)
    table = table.assign(
        **{name: table[name].map(escape_formula, na_action="ignore") for name in table if _is_text(table[name])}
    )
    text = table.rename(columns=escape_formula).to_csv(index=False, float_format="%.15g").replace("\r\n", "\n")
    place.path.write_bytes(text.encode("ascii" if text.isascii() else "utf-8-sig"))


def _write_layer(place: Place, table: pd.DataFrame, shapes: Any, driver: str) -> None:
    import geopandas as gpd

    options: dict[str, Any] = {"driver": driver, "encoding": "utf-8"}
    options.update({"layer": place.layer or place.path.stem} if driver == "GPKG" else {})
    if find_spec("pyogrio") is not None:
        import pyogrio

        frame = table if shapes is None else gpd.GeoDataFrame(table, geometry=shapes.values, crs=shapes.crs)
        pyogrio.write_dataframe(frame, str(place.path), **options)
        return
    import fiona

    kinds = {"f": "float", "i": "int", "u": "int", "b": "bool"}
    schema = {
        "geometry": "None",
        "properties": {
            name: kinds.get(table[name].dtype.kind, "str:254" if driver == "ESRI Shapefile" else "str")
            for name in table
        },
    }
    outlines: list[Any] = [None] * len(table)
    if shapes is not None:
        outlines = [None if shape is None or shape.is_empty else shape.__geo_interface__ for shape in shapes]
        found = {outline["type"] for outline in outlines if outline}
        schema["geometry"] = found.pop() if len(found) == 1 else "Unknown"
        options["crs_wkt"] = shapes.crs and shapes.crs.to_wkt()
    rows = table.astype(object).where(table.notna(), None).to_dict("records")
    with fiona.open(str(place.path), "w", schema=schema, **options) as layer:
        layer.writerecords({"geometry": outline, "properties": row} for outline, row in zip(outlines, rows))
