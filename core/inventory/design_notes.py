"""What the lines above and below a table say about the plots: their area, nested subplots, or forest type."""

from __future__ import annotations

import re
from collections.abc import Iterator

import numpy as np
import pandas as pd

from ..reading import cells, headers
from ..reading.column import Column
from ..reading.columns import Columns
from ..reading.table import Table
from ..reading.unit_conversion import AREA
from ..vocabulary import units
from ..vocabulary.codes import FOREST_TYPES
from ..vocabulary.language import quoted, tr
from ..vocabulary.questions import Answer
from .forest_classes import forest_kind_names, land_class_of

_NUMBER = r"\d+(?:[.,]\d+)*"
_AMOUNT = re.compile(rf"(?<![\w.,])({_NUMBER}(?: \d{{3}})?)\s*(?:(?:m\s*)?[x×]\s*({_NUMBER})\s*m\b|([^\W\d_]+[2²]?))?")
_LONGEST_LABEL = 8  # words
_RANGE = re.compile(
    rf"({_NUMBER})\s*(?:cm)?\s*(?:[-–—]|đến|to|a|à|(?:<=?|≤)\s*[^\W\d_][\w.,]*\s*(?:<=?|≤))\s*<?\s*{_NUMBER}\s*cm"
)
_FROM = re.compile(rf"(?:>=?|≥|trên|từ|over|from)\s*({_NUMBER})\s*cm|({_NUMBER})\s*cm\s*(?:trở lên|and over|or more)")
_BELOW = re.compile(rf"(?:<=?|≤|dưới|under|below)\s*{_NUMBER}\s*cm")
_UNIT_SEARCH_LENGTH = 30  # characters before a number in which its unit may be (assumed)
_MAX_NOTES_LISTED = 3  # keeps the question short


def areas_from_notes(table: Table) -> np.ndarray:
    """For each row, the hectares that a line such as "Diện tích ô: 500 m²" above its sheet gives; else NaN."""
    if not any(table.notes.values()):
        return np.full(len(table), np.nan)
    codes, sheets = table.sheet_codes()
    found = [{area for line in table.notes.get(sheet, ()) for area in _plot_areas_in(line)} for sheet in sheets]
    return np.array([own.pop() if len(own) == 1 else np.nan for own in found])[codes]


def _amounts(text: str) -> Iterator[tuple[str, float, str]]:
    """Each area in the text: the words before it, its hectares, and its unit."""
    for found in _AMOUNT.finditer(text):
        label = re.split(r"[;,|:=]", text[: found.start()].rstrip(" :="))[-1]
        unit = (
            units.parse_unit(found[3])
            if found[3]
            else next(iter(headers.units(label[-_UNIT_SEARCH_LENGTH:], "plot_area")), None)
        )
        if found[2]:
            area, name = cells.number(found[1]) * cells.number(found[2]) / 10_000, "m2"
        elif unit is not None and unit.quantity == units.AREA and (found[3] or label.rstrip().endswith(")")):
            area, name = cells.number(found[1], thousands=unit.text == "m2") * unit.size, unit.text
        else:
            continue
        if AREA.possible[0] <= area <= AREA.possible[1]:
            yield label, round(area, 8), name


def _plot_areas_in(line: str) -> Iterator[float]:
    """After "plot area"; in square metres also after "plot" alone, or after "area" on a line about a plot."""
    for label, area, unit in _amounts(line):
        words = label.split()[-_LONGEST_LABEL:]
        endings = [" ".join(words[start:]) for start in range(len(words))]
        sizes = [ending for ending in endings if headers.rank(ending, "plot_area")]
        of_a_plot = headers.mentions(line, "plot") and not headers.mentions(label, "subplot")
        loosely = bool(sizes) or any(len(ending) > 1 and headers.rank(ending, "plot") for ending in endings)
        if any(headers.mentions(ending, "plot") for ending in sizes) or (unit == "m2" and of_a_plot and loosely):
            yield area


def ask_for_nested_plots(columns: Columns, plots: Table, plot: np.ndarray, dbh: np.ndarray, area: np.ndarray) -> None:
    """Where a note gives trees of different sizes different areas, and the list has trees of several of these sizes."""
    lines = dict.fromkeys([*columns.table.note_lines(), *plots.note_lines()])
    clauses = [clause for line in lines for clause in re.split(r";|[,.]\s", line)]
    classes = sorted({found for clause in clauses if (found := _class_in(clause))})
    starts, areas = np.array(classes).reshape(-1, 2).T
    if len(classes) < 2 or not ((np.diff(starts) > 0) & (np.diff(areas) > 0)).all():
        return
    if len(np.unique(starts.searchsorted(dbh[dbh >= starts[0]], "right"))) < 2:
        return
    if pd.Series(area).groupby(plot).nunique().max() > 1:  # the trees have their own areas already
        return
    seen = tr(
        "{table}: the note {note} describes nested plots, but the same sampled area would be used for every tree.",
        table=columns.table.name,
        note=quoted(
            [line for line in lines if any(_class_in(one) for one in clauses if one in line)], _MAX_NOTES_LISTED
        ),
    )
    each = [tr("from {dbh:g} cm on {area:g} ha", dbh=start, area=area) for start, area in classes]
    answer = Answer(
        tr("The trees were measured {classes}", classes=", ".join(each)),
        {"NESTED": ",".join(f"{number:g}" for pair in classes for number in pair)},
    )
    columns.findings.ask("nested", seen, answer, table=columns.table.name)


def _class_in(clause: str) -> tuple[float, float] | None:
    """The diameter from which a class starts, and its hectares."""
    areas, found = list(_amounts(clause)), _RANGE.search(clause) or _FROM.search(clause)
    if len(areas) != 1 or not (found or _BELOW.search(clause)):
        return None
    return cells.number(next(filter(None, found.groups()))) if found else 0.0, areas[0][1]


def suggest_forest_types(plot_ids: Column, kinds: np.ndarray) -> None:
    """Where a note such as "Trạng thái: rừng khộp" gives another type than the `kinds` that its sheet's trees have."""
    table = plot_ids.table
    for kind in FOREST_TYPES:
        sheets = [sheet for sheet, lines in table.notes.items() if kind in _types_in(lines)]
        rows = (
            np.isin(table.sheets, sheets) if table.sheets is not None and sheets else np.full(len(table), bool(sheets))
        )
        if (rows := rows & (kinds != kind) & (kinds != "")).any():
            names = [name for name in plot_ids.texts()[rows].unique() if name]
            seen = tr(
                "{table}: a note says that the forest type is {kind}, but no column gives this type. The "
                "equations of another forest type were used.",
                table=table.name,
                kind=forest_kind_names().get(kind, kind),
            )
            parameters = (
                {"FOREST_TYPE": kind} if rows.all() else {"CODES": "; ".join(f"{name}={kind}" for name in names)}
            )
            plot_ids.findings.suggest(seen, Answer(seen, parameters))


def _types_in(lines: tuple[str, ...]) -> set[str | None]:
    parts = (found for line in lines for found in re.findall(r"([^:;,|]+):\s*([^:;,|]+)", line))
    return {
        land_class_of(value.strip())
        for label, value in parts
        if headers.mentions(label, "forest_type") or headers.rank(label, "forest_class")
    }
