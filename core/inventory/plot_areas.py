"""The area that was searched for a tree: its own, else that of its diameter class or its angle count, else the plot's."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd

from ..geometry.geodesy import areas_ha
from ..reading import cells, headers
from ..reading.column import Column
from ..reading.columns import Columns
from ..reading.unit_conversion import AREA, unit_named
from ..reading.unit_sources import stated_units
from ..vocabulary.errors import InputError
from ..vocabulary.flags import NOT_COUNTED, Flag
from ..vocabulary.language import tr
from ..vocabulary.notices import LARGE
from ..vocabulary.options import LARGEST_PLOT_HA, Options
from ..vocabulary.questions import Answer, column_item
from ..vocabulary.table_reading import ASSUMED, unit_words
from .angle_counts import alternative_baf_units, angle_count_areas
from .area_sources import area_column, read_areas
from .design_notes import areas_from_notes, ask_for_nested_plots
from .plots import Plots
from .subplots import subplot_counts
from .tree_counts import areas_from_expansion_factors, expansion_factor_answers, looks_like_expansion_factors
from .trees import Trees

_ORDINARY_BASAL_AREA = 25.0  # m²/ha
_AREA_WORDS = ("area", "sup", "surf", "luas", "dientich")
_MOST_CIRCLES = 6  # of one nested plot
_CLASS_TOLERANCE_CM = 1e-9  # a converted diameter on a class limit must not fall below it
_STAND_IN_AREA_HA = 0.1  # lets the run reach its other questions where no tree has a diameter
_AREA_TOLERANCE = 0.02  # a rounded radius or area differs by this share (assumed)

# The signs that an unused column has the plots' areas. These limits are assumed.
_MAX_UNLABELLED_HA = LARGEST_PLOT_HA / 10  # a larger number without a unit is more likely in m²
_MAX_AMBIGUOUS_AREA = 100  # numbers from 1 to this are as often slopes, ages or codes
_MIN_FILLED_SHARE = 0.5  # most rows must have an area
_MAX_ZERO_SHARE = 0.1  # an area is not 0 or negative, apart from a few errors
_MIN_USUAL_HA = 0.001  # 10 m², a plot for saplings
_MIN_USUAL_M2 = 25  # 5 m by 5 m
_MAX_USUAL_M2 = 10_000  # one hectare
_MAX_PLOT_SIZES = 3  # a survey has few sizes of plot
_EARLIEST_YEAR = 1900  # numbers between these two are more likely years
_LATEST_YEAR = 2100  # as above
_MAX_ANSWERS_OFFERED = 6  # keeps the question short
_MAX_AREAS_LISTED = 5  # keeps the log short
_MAX_RIVAL_COLUMNS = 2  # keeps the question short


def sampled_areas(plots: Plots, trees: Trees, plot: np.ndarray, options: Options) -> np.ndarray:
    """In hectares; NaN where it is unknown. `plot` is each tree's position among the plots, or -1."""
    area = np.full(len(trees), np.nan)
    blocked = np.zeros(len(trees), dtype=bool)  # an unreadable own area must not pass for the plot's
    own = trees.columns.find("tree_area", parameter="TREE_AREA")
    if own is not None:
        area, blocked = read_areas(own, options)
    if options.nested:
        starts, sizes = np.array(sorted(options.nested)).T
        classes = np.searchsorted(starts, trees.dbh + _CLASS_TOLERANCE_CM, side="right") - 1
        area = np.where(np.isnan(area) & (classes >= 0), sizes[classes], area)
    by_subplot = ~np.isnan(area)
    wanted = (plot >= 0) & ~trees.flags.has(NOT_COUNTED)
    by_angle = np.where(by_subplot, np.nan, angle_count_areas(plots, trees, plot))
    if not (by_subplot | (by_angle > 0))[wanted].all():
        area = np.where(by_subplot, area, _plot_areas(plots, trees, plot, options))
    area = np.where(by_angle > 0, by_angle, area)
    area[blocked] = np.nan
    if "PER_HA" not in trees.columns.named and not np.isnan(area).all():
        area = area * subplot_counts(plots, trees, plot, area, by_subplot, options)
    by_weight = areas_from_expansion_factors(trees.columns, plot, trees.count, area)
    area = np.where(np.isnan(by_weight), area, by_weight)
    if trees.table.note_lines() or plots.table.note_lines():
        ask_for_nested_plots(trees.columns, plots.table, plot[wanted], trees.dbh[wanted], area[wanted])
    if wanted.any() and np.isnan(area[wanted]).all():
        return _asked_areas(plots, trees, plot, wanted)
    missing = wanted & np.isnan(area) & ~trees.flags.has(Flag.bad_dbh)
    trees.flags.add(missing, Flag.no_area)
    problem = tr("No sampled area is known for the tree or its plot.")
    if options.nested:
        problem = tr(
            "The tree's diameter is below the first diameter class of NESTED, and no area is given for its plot."
        )
    action = tr("The tree was left out, and its plot is flagged.")
    trees.read["plot"].report(missing & ~blocked, "no_area", problem, action)
    return area


def _asked_areas(plots: Plots, trees: Trees, plot: np.ndarray, wanted: np.ndarray) -> np.ndarray:
    """Asks. The run goes on to its other questions with an area that makes the usual plot an ordinary one."""
    seen = tr(
        "The area of the plots is unknown. Give PLOT_AREA in hectares or PLOT_RADIUS in metres. You can also "
        "add an area column to the plot table or the tree table, or give the plots as polygons."
    )
    answers = [
        answer
        for one in trees.columns.likely("per_ha")
        if looks_like_expansion_factors(one, trees.dbh)
        for answer in expansion_factor_answers(one)
    ]
    answers += [answer for answer, _ in _other_columns(plots, trees)]
    if not trees.columns.findings.is_asking("nested"):
        trees.columns.findings.ask("area", seen, *answers[:_MAX_ANSWERS_OFFERED], table=plots.table.name)
    rows = wanted & (trees.dbh > 0)
    sums = np.bincount(trees.by_census(plot)[rows], np.pi / 40_000 * trees.dbh[rows] ** 2 * trees.count[rows])
    return np.full(
        len(trees), float(np.median(sums[sums > 0])) / _ORDINARY_BASAL_AREA if sums.any() else _STAND_IN_AREA_HA
    )


def _other_columns(plots: Plots, trees: Trees) -> list[tuple[Answer, float]]:
    """The unused columns that may hold the areas, the likeliest first, each with its usual value in hectares."""
    tables, found = [trees.columns] if plots.table.rows_of else [plots.columns, trees.columns], []
    possible = [one for columns in tables for one in columns.likely("area") if _may_be_areas(one)]
    for column in [one for one in possible if _hints_at_areas(one)] or sorted(possible, key=_is_uneven):
        median, stated = float(np.nanmedian(column.numbers()[0])), headers.units(str(column.header), "plot_area")
        unit = stated[0] if stated else unit_named("m2" if median > _MAX_UNLABELLED_HA else "ha")
        label = tr('"{column}" is the area, in {unit}', column=column.header, unit=unit_words(unit.text))
        found.append(
            (Answer(label, column_item(f"{column.table.id}.{column.header}", "area", unit.text)), median * unit.size)
        )
    return found


def _hints_at_areas(column: Column) -> bool:
    """Also where the word runs into the next, as in "areaparc"."""
    words = "".join(headers.words_of(str(column.header)))
    return column.mentions("plot_area", "tree_area") or words.startswith(_AREA_WORDS)


def _is_uneven(column: Column) -> bool:
    """Plots have round sizes, such as 0.04 ha or 500 m²."""
    median = float(np.nanmedian(column.numbers()[0]))
    return 1 <= median <= _MAX_AMBIGUOUS_AREA or float(f"{median:.1g}") != median


def _may_be_areas(column: Column) -> bool:
    """A survey has few sizes of plot, unless the header speaks of areas."""
    values = column.numbers()[0]
    if (
        (values > 0).mean() < _MIN_FILLED_SHARE
        or (values <= 0).mean() > _MAX_ZERO_SHARE
        or column.mentions("other_part", "agb_kg", "pom")
    ):
        return False
    median = float(np.nanmedian(values))
    is_usual = _MIN_USUAL_HA <= median < 1 or _MIN_USUAL_M2 <= median <= _MAX_USUAL_M2
    return _hints_at_areas(column) or (
        column.has_few_values(_MAX_PLOT_SIZES) and is_usual and not _EARLIEST_YEAR < median < _LATEST_YEAR
    )


def area_from_options(options: Options) -> float:
    if options.plot_radius is not None:
        return np.pi * options.plot_radius**2 / 10_000
    return np.nan if options.plot_area is None else options.plot_area


def _warn_of_other_areas(number: float, *tables: Columns) -> None:
    """A typed area comes before a column or a note, but not without a word."""
    for column in (column for columns in tables for column in columns.all("plot_area", "radius")):
        values = column.numbers()[0]
        if not (values > 0).any() and column.role == "plot_area":  # sides such as 20 x 25, or areas with their unit
            values = read_areas(replace(column, findings=column.findings.scratch_copy()), Options())[0]
        values = values[values > 0]
        readings = [np.pi * values**2 / 10_000] if column.role == "radius" else [values, values / 10_000]
        if len(values) and not any(np.allclose(areas, number, rtol=_AREA_TOLERANCE) for areas in readings):
            sentence = tr(
                "the areas in this column differ from the {area:g} ha that you entered. Your value was used. "
                "To use the column, leave PLOT_AREA empty.",
                area=number,
            )
            return column.remark(sentence, LARGE)
    for columns in tables:
        noted = areas_from_notes(columns.table)
        if len(others := noted[np.abs(noted / number - 1) > _AREA_TOLERANCE]):
            sentence = tr(
                "{table}: a note above the table gives the plot area as {noted:g} ha, but you entered "
                "{area:g} ha. Your value was used. To use the note, leave PLOT_AREA empty.",
                table=columns.table.name,
                noted=others[0],
                area=number,
            )
            return columns.findings.remark(sentence, LARGE)


def _plot_areas(plots: Plots, trees: Trees, plot: np.ndarray, options: Options) -> np.ndarray:
    """For each tree. A number overrides a column that was only detected, and fills the blanks of one that was named."""
    number, facts = area_from_options(options), plots.columns.reading.facts
    named = "PLOT_AREA_FIELD" in plots.columns.named
    if not np.isnan(number) and not named and not _is_given(plots.columns) and not _is_given(trees.columns):
        facts[tr("plot area")] = f"{number:g} ha"
        _warn_of_other_areas(number, trees.columns, plots.columns)
        return np.full(len(trees), number)
    # Where the rows of the trees describe the plots, their own column is read below.
    column = area_column(plots.columns, "PLOT_AREA_FIELD") if named or not plots.table.rows_of else None
    areas, blocked = np.full(len(plots), np.nan), np.zeros(len(plots), dtype=bool)
    if column is not None:
        areas, blocked = read_areas(column, options)
    areas[np.isnan(areas) & ~blocked] = number
    _measure_polygons(plots, areas, np.isnan(areas) & ~blocked)
    on_rows = None if named else area_column(trees.columns)
    if on_rows is not None and on_rows.role in ("radius", "length") and _is_of_the_trees(on_rows, plot, column, areas):
        on_rows = None
    found = areas[plot] if on_rows is None else _on_tree_rows(on_rows, plot, areas, options)
    if np.isnan(found).all() and not blocked.any():
        found = np.fmax(areas_from_notes(trees.table), areas_from_notes(plots.table)[plot])
        if not np.isnan(found).all():
            facts[tr("plot area")] = tr(
                "{area} ha, from a note above the table",
                area=", ".join(f"{one:g}" for one in np.unique(found[found > 0])[:_MAX_AREAS_LISTED]),
            )
    return found


def _is_of_the_trees(sizes: Column, plot: np.ndarray, of_plots: Column | None, areas: np.ndarray) -> bool:
    """Whether a "radius" or a "length" on the rows of the trees is that of their crowns or stems, and not of the plot."""
    if of_plots is not None and of_plots.role != sizes.role and not np.isnan(areas).all():
        return True
    if sizes.named:
        return False
    within = pd.Series(sizes.numbers()[0]).groupby(plot).nunique()
    return bool(within.max() > _MOST_CIRCLES)


def _is_given(columns: Columns) -> bool:
    return any(map(columns.given_as, ("area", "radius", "length")))


def _measure_polygons(plots: Plots, areas: np.ndarray, drawn: np.ndarray) -> None:
    """Fills in the `areas` of the rows that are `drawn`."""
    if plots.table.geometry is None or not drawn.any():
        return
    measured = areas_ha(plots.table.geometry[drawn])
    if (measured > LARGEST_PLOT_HA).any():
        raise InputError(
            tr(
                '{table}: the polygon of plot "{plot}" covers {area:,.0f} ha, which is too large for a plot. '
                "Check the CRS, or give PLOT_AREA.",
                table=plots.table.name,
                plot=plots.ids[drawn][measured.argmax()],
                area=measured.max(),
            )
        )
    if measured.any():
        areas[drawn] = np.where(measured > 0, measured, np.nan)
        if not plots.columns.reading.use_as("area", "radius"):
            plots.columns.reading.facts[tr("plot area")] = tr("measured on the polygons")


def _on_tree_rows(column: Column, plot: np.ndarray, areas: np.ndarray, options: Options) -> np.ndarray:
    """An area written once holds for its plot; areas that differ within a plot are each tree's own."""
    own, blocked = read_areas(column, options)
    per_plot = pd.Series(own).groupby(plot).agg(["min", "max"]).reindex(range(len(areas)))
    once = np.where(per_plot["min"] == per_plot["max"], per_plot["min"], np.nan)
    rest = np.where(np.isnan(areas), once, areas)[plot]
    return np.where(blocked, np.nan, np.where(np.isnan(own), rest, own))


def other_areas(plots: Plots, trees: Trees, options: Options) -> list[tuple[Answer, float]]:
    """How else the areas could be meant, each with its multiple of the present ones."""
    if by_angle := alternative_baf_units(plots, trees):
        return by_angle
    if tr("plot area") in plots.columns.reading.facts and options.plot_area is not None:
        areas = [(round(options.plot_area * factor, 8), factor) for factor in (10.0, 100.0, 0.1, 0.01, 0.0001)]
        return [
            (Answer(tr("The area of each plot is {area:g} ha", area=area), {"PLOT_AREA": area}), factor)
            for area, factor in areas
            if AREA.possible[0] <= area <= LARGEST_PLOT_HA
        ]
    for columns in (plots.columns, trees.columns):
        use = columns.reading.use_as("area", "tree_area")
        if (
            use
            and use.unit == "ha"
            and use.header in columns.table.frame
            and _is_unlabelled(columns.column(use.header, "plot_area"), use.basis, options)
        ):
            values = columns.column(use.header)
            in_thousands = not cells.holds_numbers(values.values) and all(
                map(cells.ambiguous_separator, filter(None, values.texts().categories))
            )
            label = tr('"{column}" is in m²', column=use.header)
            numbers = values.numbers()[0]
            usual = float(np.median(numbers[numbers > 0])) if (numbers > 0).any() else 0.0
            rivals = [(answer, area / usual) for answer, area in _other_columns(plots, trees) if usual > 0]
            return [(Answer(label, {"AREA_UNIT": "m2"}), 0.1 if in_thousands else 0.0001), *rivals[:_MAX_RIVAL_COLUMNS]]
    return []


def _is_unlabelled(column: Column, basis: str, options: Options) -> bool:
    return basis == ASSUMED or (options.area_unit == "auto" and not stated_units(column).units)
