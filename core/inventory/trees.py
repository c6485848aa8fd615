"""The tree list, cleaned: numbers in the units of `core/`, and a flag and a problem for each cell that is unusable."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..flags import Flag
from ..language import quoted, tr
from ..options import Options
from ..reading import cells
from ..reading.columns import Column, Columns
from ..reading.header_rows import Kind
from ..reading.measures import DENSITY, DIAMETER, HEIGHT, Measure, read_measure
from ..reading.table import Table
from ..words import meaning
from . import ids
from .names import Names, read_names

_MOST_STEMS = 1_000_000  # on one row
_OLDEST_YEARS = 1000  # a larger "age" is the year of planting


@dataclass(frozen=True)
class Trees:
    table: Table
    columns: Columns
    read: dict[str, Column]  # the columns that were taken, by role
    dbh: np.ndarray  # each measurement is NaN where it is unknown
    height: np.ndarray
    density: np.ndarray
    age: np.ndarray
    count: np.ndarray
    names: Names
    flags: np.ndarray

    def __len__(self) -> int:
        return len(self.table)


def trees_kind(options: Options) -> Kind:
    parameters = "tree_plot_id dbh height wood_density species family count tree_area status age subplot"
    roles = "plot subplot dbh girth height density species local_name genus family count tree_area plot_area status"
    return Kind(
        tr("Trees"),
        (*roles.split(), "age", "lon", "lat", "tree_id"),
        ("dbh", "girth"),
        {name.upper(): getattr(options, name) for name in parameters.split()},
        "DBH",
        by_plot=True,
    )


def read_trees(columns: Columns, plot: Column, options: Options) -> Trees:
    table = columns.table
    flags = np.zeros(len(table), dtype=np.int64)
    dead = _dead(columns, flags)
    flags[dead] |= Flag.dead
    count = _counts(columns, plot, flags)

    read = {"plot": plot, "dbh": columns.require("dbh", "girth", what=tr("diameter"), parameter="DBH")}
    dbh = _diameters(columns, read["dbh"], options)
    bad = np.isnan(dbh) & ~dead & (count != 0)
    flags[bad] |= Flag.bad_dbh
    read["dbh"].report(bad, "bad_dbh", DIAMETER.problem(), tr("The tree was left out, and its plot is flagged."))

    def optional(role: str, parameter: str, measure: Measure, what: str, unit: str, flag: Flag) -> np.ndarray:
        column = columns.find(role, parameter=parameter)
        if column is None:
            return np.full(len(table), np.nan)
        read[role] = column
        values, impossible = read_measure(column, measure, what, unit)
        flags[impossible & ~dead] |= flag
        column.report(impossible & ~dead, str(flag.name), measure.problem(), tr("It counts as not measured."))
        return values

    height = optional("height", "HEIGHT", HEIGHT, tr("height"), options.height_unit, Flag.bad_height)
    what = tr("wood density")
    density = optional("density", "WOOD_DENSITY", DENSITY, what, options.density_unit, Flag.bad_density)
    names = read_names(columns, options.name_table)
    return Trees(table, columns, read, dbh, height, density, read_ages(columns), count, names, flags)


def _diameters(columns: Columns, column: Column, options: Options) -> np.ndarray:
    """Where a sheet has both, some stems may have a girth alone."""
    dbh, impossible = read_measure(column, DIAMETER, tr("diameter"), options.dbh_unit)
    blank = np.isnan(dbh) & ~impossible
    girths = columns.all("girth") if blank.any() and column.role == "dbh" and not column.named else []
    if len(girths) == 1 and (girths[0].texts()[blank] != "").any():
        return np.where(blank, read_measure(girths[0], DIAMETER, tr("diameter where that is empty"))[0], dbh)
    return dbh


def read_ages(columns: Columns, parameter: str = "AGE") -> np.ndarray:
    """In years. A bamboo age class (I, II, III; young, medium, old) becomes an age inside it."""
    column = columns.find("age", "age_class", parameter=parameter)
    if column is None:
        return np.full(len(columns.table), np.nan)
    years, _ = column.used_as(tr("age")).numbers()
    typed = column.texts()
    is_class = column.role == "age_class" or column.mentions("age_class")
    roman = {"1": "I", "2": "II", "3": "III"} if is_class else {}
    classes = np.array([float(meaning("age_class", roman.get(text, text)) or "nan") for text in typed.categories])
    years = classes[typed.codes] if is_class else np.where(np.isnan(years), classes[typed.codes], years)
    bad = np.asarray(typed != "") & ~((years >= 0) & (years <= _OLDEST_YEARS))
    problem = tr("This is neither an age in years nor a class I, II or III.")
    column.report(bad, "bad_age", problem, tr("The age counts as unknown."))
    return np.where(bad | (years == 0), np.nan, years)


def _counts(columns: Columns, plot: Column, flags: np.ndarray) -> np.ndarray:
    column = columns.find("count", parameter="COUNT")
    if column is None or (not column.named and not (column.texts() != "").any()):
        return np.ones(len(flags))
    count, unreadable = column.numbers(large=True)
    if not column.named and not column.is_plain() and _is_serial(count, plot):
        column.remark(tr("it seems to number the trees, so each row counts as one stem. If not, choose it as COUNT."))
        return np.ones(len(flags))
    column.used_as(tr("number of stems"))
    bad = unreadable | (count < 0) | (count > _MOST_STEMS)
    flags[bad] |= Flag.bad_count
    flags[np.isnan(count) & ~bad] |= Flag.count_assumed
    column.report(
        bad, "bad_count", tr("This is not a number of stems."), tr("The row was left out, and its plot is flagged.")
    )
    return np.where(np.isnan(count) | bad, 1.0, count)


def _is_serial(count: np.ndarray, plot: Column) -> bool:
    """Whether the numbers run without a gap, through the table or through each plot: "số cây" can be either."""
    codes = plot.texts().codes
    order = np.lexsort((count, codes))
    steps = np.diff(count[order])[np.diff(codes[order]) == 0]
    return len(steps) >= 2 and bool((steps == 1).mean() > 0.8)


def _dead(columns: Columns, flags: np.ndarray) -> np.ndarray:
    column = columns.find("status", "dead", "alive", parameter="STATUS")
    if column is None:
        return np.zeros(len(flags), dtype=bool)
    typed = column.texts()
    states = _states(list(typed.categories), column)
    if all(states[text] is None for text in states if text):
        if column.named and any(states):
            sentence = tr(
                'none of {values} says "live" or "dead". Write those, or "sống" and "chết".',
                values=quoted(filter(None, states)),
            )
            raise InputError(column.about(sentence))
        if any(states):
            column.remark(tr('no value says "live" or "dead", so every stem counts as alive.'))
        return np.zeros(len(flags), dtype=bool)
    state = cells.categories(typed.codes, [states[text] or "" for text in typed.categories])
    unknown = np.asarray(state == "")
    flags[unknown] |= Flag.status_assumed
    problem = tr('This says neither "live" nor "dead".')
    column.used_as(tr("status")).report(unknown, "status_assumed", problem, tr("The stem counts as alive."))
    return np.asarray(state == "dead")


def _states(labels: list[str], column: Column) -> dict[str, str | None]:
    states = {text: meaning("status", text) if text else "live" for text in labels}
    asks = [role for role in ("dead", "alive") if column.mentions(role)]
    if any(states[text] == "live" for text in labels if text):
        # Beside "live", 1, 2 and 3 are the decay classes of Kauffman and Donato (2012).
        states.update({text: "dead" for text in labels if text in ("1", "2", "3")})
    elif len(asks) == 1:
        for text in labels:
            if answer := meaning("answer", text):
                states[text] = "dead" if (answer == "yes") == (asks[0] == "dead") else "live"
        if asks[0] == "alive" and "" in states and "dead" not in states.values():
            states[""] = None  # only the living are ticked
    return states


def match_plots(trees: Trees, plot_ids: np.ndarray) -> np.ndarray:
    """Each tree's position among the plots, or -1."""
    column = trees.read["plot"]
    typed = column.texts()
    found = ids.match(list(plot_ids), typed)
    if (found < 0).all():
        sentence = tr(
            "no tree matches any plot. The trees have {trees}; the plots have {plots}. Check PLOT_ID and TREE_PLOT_ID.",
            trees=quoted(sorted(set(typed))),
            plots=quoted(sorted(plot_ids)),
        )
        raise InputError(column.about(sentence))
    trees.flags[found < 0] |= Flag.unknown_plot
    action = tr("The tree was left out.")
    column.report(found == -1, "unknown_plot", tr("No plot has this id."), action)
    column.report(found == -2, "unknown_plot", tr("Two plots have an id like this. Write it exactly."), action)
    return np.maximum(found, -1)
