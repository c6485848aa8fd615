"""The ways in which a table gives an area: as such, as a radius, as two sides, or in a note above it."""

from __future__ import annotations

import re

import numpy as np
import pandas as pd

from ..reading import cells, headers
from ..reading.columns import Column, Columns
from ..reading.table import Table
from ..reading.unit_conversion import AREA, RADIUS, SIDE, read_measure
from ..vocabulary import units
from ..vocabulary.language import quoted, tr
from ..vocabulary.options import Options

_NOTED = re.compile(
    r"([^:=;,|]{3,60})[:=]\s*(\d[\d.,]*(?: \d{3})?)\s*((?:m\s*)?[x×]\s*\d[\d.,]*\s*m\b|[^\W\d_]+[2²]?)?"
)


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
    column.report(impossible, "bad_area", tr("This can't be the area of a plot."), tr("Its trees were left out."))
    return areas, impossible


def noted_areas(table: Table) -> np.ndarray:
    """For each row, the hectares that a line such as "Diện tích ô: 500 m²" above its sheet gives; else NaN."""
    if not any(table.notes.values()):
        return np.full(len(table), np.nan)
    codes, sheets = (np.zeros(len(table), np.int64), [""]) if table.sheets is None else pd.factorize(table.sheets)
    found = [{area for line in table.notes.get(sheet, ()) for area in _areas_in(line)} for sheet in sheets]
    return np.array([own.pop() if len(own) == 1 else np.nan for own in found])[codes]


def _areas_in(line: str) -> list[float]:
    areas = []
    for label, number, rest in _NOTED.findall(line):
        words = label.split()
        if not any(
            headers.rank(" ".join(words[start:]), "plot_area") and headers.mentions(" ".join(words[start:]), "plot")
            for start in range(len(words))
        ):
            continue
        unit = units.parse_unit(rest) or next(iter(headers.units(label, "plot_area")), None)
        if side := re.search(r"[x×]\s*([\d.,]+)", rest):
            areas.append(cells.number(number) * cells.number(side[1]) / 10_000)
        elif unit is not None and unit.quantity == units.AREA:
            areas.append(cells.number(number.rstrip(".,"), thousands=unit.text == "m2") * unit.size)
    return [round(area, 8) for area in areas if AREA.possible[0] <= area <= AREA.possible[1]]
