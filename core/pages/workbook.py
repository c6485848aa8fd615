"""Tables as the sheets of an XLSX workbook. GDAL stores text as text, so no cell can become a formula."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from types import ModuleType

import pandas as pd

from ..errors import InputError
from ..fields import fields
from ..language import tr
from ..writing.staging import whole_file


def write_workbook(path: Path, sheets: Mapping[str, pd.DataFrame]) -> None:
    """Output fields are headed by their aliases. A table without rows gets no sheet."""
    try:
        from osgeo import gdal, ogr
    except ImportError:
        raise InputError(tr("Writing a workbook needs the Python package GDAL, which comes with QGIS.")) from None
    with whole_file(path) as staged:
        _write(gdal, ogr, staged, sheets)


def _write(gdal: ModuleType, ogr: ModuleType, path: Path, sheets: Mapping[str, pd.DataFrame]) -> None:
    workbook = ogr.GetDriverByName("XLSX").CreateDataSource(str(path))
    if workbook is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    declared = fields()
    for name, frame in sheets.items():
        if frame.empty:
            continue
        sheet = workbook.CreateLayer(name[:31], geom_type=ogr.wkbNone)
        kinds = [float if pd.api.types.is_numeric_dtype(frame[column]) else str for column in frame]
        for column, kind in zip(frame, kinds):
            header = declared[column].alias if column in declared else column
            sheet.CreateField(ogr.FieldDefn(header, ogr.OFTReal if kind is float else ogr.OFTString))
        for values in frame.itertuples(index=False):
            row = ogr.Feature(sheet.GetLayerDefn())
            for position, (value, kind) in enumerate(zip(values, kinds)):
                if not pd.isna(value):
                    row.SetField(position, kind(value))
            if sheet.CreateFeature(row) != ogr.OGRERR_NONE:
                raise RuntimeError(gdal.GetLastErrorMsg())
    sheet = workbook = None  # closing writes the file
    if not path.is_file():
        raise RuntimeError(gdal.GetLastErrorMsg())
