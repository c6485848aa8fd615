"""Visits: the years, dates or rounds that tell one census from another, and the rows of the one that is wanted."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from datetime import date

import numpy as np
import pandas as pd

from ..reading import cells
from ..reading.column import Column
from ..reading.columns import Columns
from ..reading.dates import days_of, year_in
from ..reading.table import named_header
from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.language import quoted, tr
from ..vocabulary.options import Answers
from ..vocabulary.questions import Answer
from . import ids
from .census_evidence import Split, split

LATEST = "latest"
_SAME_VISIT_DAYS = 120  # a field season

# These limits are assumed.
_MIN_DATE_SHARE = 0.8  # of a column's values: a few dates may be mistyped
_WORDS_OF_A_NOTE = 4  # a cell with this many words is a note, even if it has a year
_MIN_YEARS_TO_JOIN = 3  # two halves of one census, and another census
_MIN_RETURNING_SHARE = 0.5  # most trees of each half must be in another census
_MAX_CENSUSES = 12  # few plots are measured more often
_DIVIDING_VALUES_FLOOR = 60  # a column of places or censuses may have this many values in any table
_MIN_ROWS_PER_VALUE = 3  # in a longer table; with fewer, the column describes single trees
_DIVIDING_VALUES_CAP = 50_000  # for speed
_MAX_TEXTS_READ = 100  # for speed
_MIN_REPEATED_SHARE = 0.5  # of the strata: a census lists most of them again
_MIN_SINGLE_ROW_SHARE = 0.8  # a census has one row for each plot, apart from a few copies
_MAX_CENSUSES_LISTED = 12  # keeps the message readable
_MAX_EXAMPLES_LISTED = 8  # keeps the question short
_MAX_CENSUSES_OFFERED = 6  # keeps the question short


@dataclass(frozen=True)
class Visits:
    column: Column
    order: np.ndarray  # each row's visit, later ones higher; -1 where its cell is empty
    days: np.ndarray | None  # for years and dates, each row's day; a year stands at its middle
    dated: bool

    def names(self) -> pd.Categorical:
        """What CENSUS_VALUE would be for each row."""
        typed = self.column.texts()
        if not self.dated or self.days is None:
            return typed
        codes, days = pd.factorize(self.days)
        return cells.categories(codes, [*(str(date.fromordinal(int(day)).year) for day in days), ""])

    def days_apart(self, parts: Split) -> float:
        """Between the first and last rows of an id, for most ids; 0 where the visits are no times."""
        if self.days is None:
            return 0.0
        days = pd.Series(self.days[parts.rows]).groupby(parts.unit)
        return float((days.max() - days.min()).median())

    def rows_of(self, value: str, unit: np.ndarray) -> np.ndarray:
        """A mask. A row without a visit is kept where its id has no other visit than the wanted one."""
        wanted = self.order >= 0 if value.casefold() == LATEST else self.named(value)
        last = np.full(int(unit.max()) + 2, -1, dtype=np.int64)
        np.maximum.at(last, unit[wanted], self.order[wanted])
        chosen = (self.order == last[unit]) & (self.order >= 0)
        others = np.bincount(unit[(self.order >= 0) & ~chosen] + 1, minlength=len(last))[unit + 1] > 0
        return chosen | ((self.order < 0) & ~others)

    def named(self, value: str, parameter: str = "CENSUS_VALUE") -> np.ndarray:
        for names in (self.column.texts(), self.names()):
            wanted = np.array([ids.plain(name) == ids.plain(value) for name in names.categories])[names.codes]
            if wanted.any():
                return wanted
        sentence = tr(
            'no row matches {parameter} "{value}". Choose one of {values}, or "latest".',
            parameter=parameter,
            value=value,
            values=quoted(self.listed(), _MAX_CENSUSES_LISTED),
        )
        raise InputError(self.column.about(sentence))

    def listed(self, rows: np.ndarray | slice = slice(None)) -> list[str]:
        return sorted(set(self.names()[rows].unique()) - {""}, key=ids.alphabetical)


def read_censuses(column: Column, unit: np.ndarray, each_day: bool = False) -> Visits:
    """Dates of one id that lie within a field season of each other are one visit, unless `each_day`."""
    typed = column.texts()
    labels = list(typed.categories)
    filled = sum(map(bool, labels))
    days, dated = days_of(labels, column.mentions("date"), column.mentions("census")), True
    if np.count_nonzero(days > 0) < _MIN_DATE_SHARE * filled:
        years = [
            year_in(text) if len(text.split()) < _WORDS_OF_A_NOTE and "(" not in text else np.nan for text in labels
        ]
        days, dated = np.array([date(int(year), 7, 1).toordinal() if year > 0 else np.nan for year in years]), False
    timed = filled > 0 and np.count_nonzero(days > 0) >= (_MIN_DATE_SHARE if dated else 1) * filled
    if timed and dated:
        day = days[typed.codes]
        return Visits(
            column, np.nan_to_num(day if each_day else _seasons(day, unit), nan=-1).astype(np.int64), day, True
        )
    ranked = sorted(range(len(labels)), key=lambda code: (np.nan_to_num(days[code]), ids.alphabetical(labels[code])))
    order = np.where(np.asarray(typed == ""), -1, np.argsort(ranked)[typed.codes]).astype(np.int64)
    return Visits(column, order, days[typed.codes] if timed else None, False)


def _seasons(day: np.ndarray, unit: np.ndarray) -> np.ndarray:
    """The first day of each row's visit."""
    pairs = pd.DataFrame({"unit": unit, "day": day})
    days = pairs.dropna().drop_duplicates().sort_values(["unit", "day"])
    starts = (days["unit"].diff() != 0) | (days["day"].diff() > _SAME_VISIT_DAYS)
    days["first"] = days["day"].where(starts).ffill()
    return pairs.merge(days, how="left", on=["unit", "day"])["first"].to_numpy()


def merge_seasons_across_new_year(visits: Visits, unit: np.ndarray, numberings: Sequence[np.ndarray]) -> Visits:
    """Two years in a row are one visit of a plot where they list different trees, and another visit lists them all."""
    if visits.dated or visits.days is None or not numberings or len(np.unique(visits.order)) < _MIN_YEARS_TO_JOIN:
        return visits
    years = np.round(visits.days / 365.2425)
    rows = pd.DataFrame({"unit": unit, "year": years, "tree": numberings[0]})[(unit >= 0) & (numberings[0] >= 0)]
    rows = rows.dropna().drop_duplicates()
    rows["again"] = rows.duplicated(["unit", "tree"], keep=False)
    rows["next"] = pd.MultiIndex.from_frame(rows[["unit", "year", "tree"]]).isin(
        pd.MultiIndex.from_arrays([rows["unit"], rows["year"] - 1, rows["tree"]])
    )
    lists = rows.groupby(["unit", "year"])[["again", "next"]].mean()
    following = lists.reindex(
        pd.MultiIndex.from_arrays([lists.index.get_level_values(0), lists.index.get_level_values(1) + 1])
    )
    halves = lists.index[
        (lists["again"] > _MIN_RETURNING_SHARE)
        & (lists["next"] == 0)
        & (following["again"].to_numpy() > _MIN_RETURNING_SHARE)
    ]
    first = pd.MultiIndex.from_arrays([unit, years]).isin(halves)
    if not first.any():
        return visits
    second = pd.MultiIndex.from_arrays([unit, years - 1]).isin(halves)
    sentence = tr(
        "in {count:,} plots, such as on line {line}, the trees of {first} and of {second} are different "
        "trees. They were taken as one census that continued into the next year.",
        count=len(halves),
        line=int(visits.column.table.lines[first].min()),
        first=visits.column.texts()[first][0],
        second=visits.column.texts()[second][0],
    )
    visits.column.remark(sentence)
    later = pd.Series(visits.order).groupby(years).max()
    order = np.where(first, later.reindex(years + 1).fillna(-1).to_numpy(np.int64), visits.order)
    return replace(visits, order=order, days=visits.days + 183.0 * first - 182.0 * second)


def may_be_census_column(visits: Visits) -> bool:
    """A year of planting or of death is none."""
    column = visits.column
    return not column.mentions("life_event") and (visits.days is not None or column.header_names_role("census"))


def may_number_censuses(column: Column) -> bool:
    """Whether its values could number visits, as t0 and t1 do."""
    names = set(column.texts().unique()) if column.has_few_values(_MAX_CENSUSES) else {""}
    return all(any(sign.isdigit() for sign in name) for name in names)


def select_census(
    columns: Columns,
    unit: np.ndarray,
    answers: Answers,
    candidates: Sequence[Column],
    find: Callable[[Column], tuple[Visits, Split] | None],
    what: pd.Categorical,
) -> tuple[np.ndarray, Visits] | None:
    """The rows to keep, as a mask; None where the table holds one visit.

    `find` gives a column's visits if they are visits of the same things, and `what` names each row's thing.
    """
    header = next(iter(columns.given_as("census")), None) or (
        answers.census and named_header(columns.table, answers.census)
    )
    value = cells.cell_text(answers.census_value)
    found: tuple[Visits, Split | None] | None
    if header:
        column = columns.column(header, "census", named=True)
        visits = read_censuses(column, unit)
        found = find(column) or (visits, split(unit, visits.order))
    else:
        # A column that says "census" comes before one of years, and that before one of dates.
        ranked = sorted(candidates, key=lambda c: (not c.header_names_role("census"), c.table.distinct_count(c.header)))
        found = next(filter(None, map(find, ranked)), None) or _holding(value, ranked, unit)
    if found is None:
        return None
    visits, parts = found
    if not value and (parts is None or _ask(visits, parts, what)):
        return None
    keep = visits.rows_of(value or LATEST, unit)
    visits.column.record_use("census", detail=value or LATEST)
    if value and not keep.all():
        visits.column.note(
            tr("rows left out because they belong to other censuses: {count:,}.", count=int((~keep).sum()))
        )
    if (unclear := ~keep & (visits.order < 0)).any():
        sentence = tr(
            "rows left out because they have no census: {count:,}. The first is on line {line}.",
            count=int(unclear.sum()),
            line=int(columns.table.lines[unclear].min()),
        )
        visits.column.remark(sentence)
    return keep, visits


def _holding(value: str, candidates: Sequence[Column], unit: np.ndarray) -> tuple[Visits, Split | None] | None:
    """A visit that is asked for by name is looked for even where each plot was measured once."""
    for column in candidates if value and value.casefold() != LATEST else ():
        if may_be_census_column(visits := read_censuses(column, unit)):
            return visits, split(unit, visits.order)
    return None


def _ask(visits: Visits, parts: Split, what: pd.Categorical) -> bool:
    column, example = visits.column, parts.rows[parts.unit == parts.unit.min()]
    sentence = tr(
        '"{name}" has rows from several censuses or years ({values}), and these rows would be added up. '
        "Which census should be used?",
        name=what[example[0]],
        values=", ".join(sorted(set(column.texts()[example]), key=ids.alphabetical)[:_MAX_EXAMPLES_LISTED]),
    )
    named = {"CENSUS": str(column.header)}
    answers = [Answer(tr("The latest census of each"), {**named, "CENSUS_VALUE": LATEST})]
    for name in visits.listed(parts.rows)[::-1][:_MAX_CENSUSES_OFFERED]:
        answers.append(Answer(tr("Only {value}", value=name), {**named, "CENSUS_VALUE": name}))
    if not may_be_census_column(visits):
        answers.append(Answer(tr("They are different plots"), {"PLOT_KEY": str(column.header)}))
    if column.table.id == "trees":
        answers.append(Answer(tr("To compare two censuses, use the tool Stock change"), tool="stockchange"))
    return column.ask("census", sentence, *answers)


def require_requested_census(answers: Answers, findings: Findings) -> None:
    """A visit that the user asked for must have been found in some table."""
    wanted = answers.census or cells.cell_text(answers.census_value).casefold() not in ("", LATEST)
    tables = findings.reading.tables.values()
    if wanted and not any(answers.census in table.headers or table.use_as("census") for table in tables):
        raise InputError(
            tr("CENSUS or CENSUS_VALUE is given, but no census column was found. Enter the column's name under CENSUS.")
        )


def grouping_candidates(columns: Columns, measured: Sequence[str]) -> list[Column]:
    """The spare columns that could name a visit or a place: those with few values, and with none of these roles."""
    most = min(max(_DIVIDING_VALUES_FLOOR, len(columns.table) // _MIN_ROWS_PER_VALUE), _DIVIDING_VALUES_CAP)
    spare = [
        column for column in columns.spare() if not column.header_names_role(*measured) and column.has_few_values(most)
    ]
    return [column for column in spare if column.mentions("site", "cluster", "census") or not _has_decimals(column)]


def _has_decimals(column: Column) -> bool:
    if cells.holds_numbers(column.values):
        return bool((column.numbers()[0] % 1 > 0).any())
    return any(cells.number(text) % 1 > 0 for text in column.texts().categories[:_MAX_TEXTS_READ])


def select_census_rows(
    columns: Columns, unit: np.ndarray, answers: Answers, what: pd.Categorical, of_the_whole: bool = False
) -> np.ndarray:
    """For a table with one row for each plot, stratum or stand: the mask of the wanted visit's rows.

    With `of_the_whole`, the latest is the table's: a stratum that the last year lacks is gone.
    """

    def find(column: Column) -> tuple[Visits, Split] | None:
        visits = read_censuses(column, unit, each_day=True)
        parts = split(unit, visits.order) if may_be_census_column(visits) else None
        # Lots of one stratum may each have their year. Visits list the same things again.
        if parts is None or (of_the_whole and parts.share < _MIN_REPEATED_SHARE):
            return None
        sizes = parts.sizes()
        return (
            (visits, parts)
            if (sizes == 1).mean() >= _MIN_SINGLE_ROW_SHARE or sizes.groupby(level=0).nunique().max() == 1
            else None
        )

    if not answers.census_value and np.bincount(unit + 1)[1:].max(initial=0) < 2:
        return np.ones(len(unit), dtype=bool)
    measured = ("plot", "lon", "lat", "stand_area", "plot_area", "agb_tha", "volume", "stems", "dbh", "height", "id")
    spare = [column for column in columns.spare() if not column.header_names_role(*measured, "stand", "serial")]
    # A number between 1940 and 2099 is a year only where its header says so, or its column has few values.
    spare = [column for column in spare if column.mentions("census") or column.has_few_values(_MAX_CENSUSES)]
    found = select_census(columns, unit, answers, spare, find, what)
    if found is None:
        return np.ones(len(unit), dtype=bool)
    keep, visits = found
    return (
        keep & ((visits.order == visits.order[keep].max()) | (visits.order < 0))
        if of_the_whole and not visits.dated
        else keep
    )
