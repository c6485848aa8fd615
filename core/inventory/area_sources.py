"""The ways in which a table gives an area: as such, as a radius, or as two sides."""

from __future__ import annotations

import numpy as np

from ..reading.column import Column
from ..reading.columns import Columns
from ..reading.unit_conversion import AREA, RADIUS, SIDE, read_measure
from ..vocabulary.language import quoted, tr
from ..vocabulary.options import Options


def area_column(columns: Columns, parameter: str = "") -> Column | None:
    """Of areas, else of radii, else of the first of two sides. One that the user named may hold radii too."""
    given = [column for role in ("radius", "length") for column in columns.all(role) if column.named]
    column = next(iter(given), None) or columns.find("plot_area", parameter=parameter) or columns.find("radius")
    if column is not None and column.named and column.mentions("radius"):
        return columns.column(column.header, "radius", named=True)
    if (column is None or column.role == "length") and not columns.all("width"):
        return None
    return column or columns.find("length")


def read_areas(column: Column, options: Options) -> tuple[np.ndarray, np.ndarray]:
    """In hectares, and the rows whose cell can't be an area. A column without any is left aside, unless it was named."""
    if column.role == "radius":
        radii, impossible = read_measure(column, RADIUS)
        areas = np.pi * radii**2 / 10_000
    elif column.role == "length":
        width = Columns(column.table, column.findings).all("width")[0]
        (lengths, impossible), (widths, also) = read_measure(column, SIDE), read_measure(width, SIDE)
        areas, impossible = lengths * widths / 10_000, impossible | also
    else:
        areas, impossible = read_measure(column, AREA, options.area_unit)
    if impossible.any() and np.isnan(areas).all() and not column.named and np.isnan(column.numbers()[0]).all():
        del Columns(column.table, column.findings).reading.uses[str(column.header), column.public_role]
        example = quoted(column.texts()[impossible][:1])
        column.remark(tr("it was not used, because its cells, such as {example}, are not areas.", example=example))
        return areas, np.zeros(len(areas), dtype=bool)
    column.report(impossible, "bad_area", tr("This cannot be the area of a plot."), tr("Its trees were left out."))
    return areas, impossible
