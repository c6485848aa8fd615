"""Finds the header of a sheet among titles, and joins a header that takes two rows."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from itertools import zip_longest

from ..vocabulary.roles import ROLES
from ..vocabulary.table_reading import Reading
from ..vocabulary.words import key, tokens
from . import headers
from .cells import cell_text, is_number
from .census_headers import censuses_of_diameters, marked
from .table import Sheet

_DEEPEST_HEADER = 60  # rows of titles above it
_REMEASURED = ("dbh", "girth", "height", "status")


@dataclass(frozen=True)
class Kind:
    """What a table of one kind looks like."""

    name: str
    roles: tuple[str, ...]  # all that it may hold
    essential: tuple[str, ...]  # a sheet holds such a table only if it has one of these
    named: Mapping[str, str | None] = field(default_factory=dict)  # parameter -> the user's name for its column
    essential_parameter: str = ""
    unless: tuple[str, ...] = ()  # a sheet with one of these roles comes second
    by_plot: bool = False  # its rows come plot by plot: ids written once, or a sheet for each plot
    slots: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # parameter -> the roles that can fill it
    named_together: tuple[str, ...] = ()  # the user's further columns that hold for a whole plot or visit
    id: str = ""  # as COLUMNS and CORRECTIONS call the table
    is_list: bool = False  # every row counts, although it may speak of a total
    other_header: Callable[[Sheet], Header | None] | None = None  # finds it where no row names an essential role
    given: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # by a header's key, its roles under COLUMNS

    def heeding(self, reading: Reading) -> Kind:
        """With the roles that COLUMNS gives, which help to find the header row and the sheet."""
        own = (given for given in reading.given if given.table in ("", self.id, "trees" * (self.id == "plots")))
        return replace(
            self,
            given={key(one.header): (*ROLES[one.role].headed.split(), one.role) if one.role else () for one in own},
        )

    def roles_in(self, cell: str, of_a_visit: bool = True) -> set[str]:
        """The roles that a header could play, and the parameters that name it. "D 2020" is `of_a_visit`."""
        if not cell or len(cell) > 200:
            return set()
        if self.given and key(cell) in self.given and "link" not in self.given[key(cell)]:
            return set(self.given[key(cell)])
        found = {role for role in self.roles if headers.rank(cell, role)}
        if of_a_visit and marked(cell)[1]:
            found |= {role for role in self.roles if role in _REMEASURED and headers.rank(marked(cell)[0], role)}
        return found | {parameter for parameter, name in self.named.items() if name and key(name) == key(cell)}

    def score(self, row: list[str]) -> int:
        return len(set().union(*(self.roles_in(cell.strip()) for cell in row[:300])))

    def is_essential(self, cell: str, of_a_visit: bool = False) -> bool:
        return not self.roles_in(cell, of_a_visit).isdisjoint({*self.essential, self.essential_parameter})


@dataclass(frozen=True)
class Header:
    names: list[str]
    first: int  # the position of its first row
    end: int  # the position of the first row below it
    score: int
    is_matrix: bool = False  # its columns are headed by the names in its first column


def find_header(sheet: Sheet, kind: Kind) -> Header | None:
    """The row, or pair of rows, that names the most roles; without any, the first of the widest rows."""
    rows, ragged = sheet.rows, not sheet.delimited
    top = [[cell_text(cell) for cell in row] for row in rows[: _DEEPEST_HEADER + 2]]
    options = []
    for position, row in enumerate(top[:_DEEPEST_HEADER]):
        if not any(row):
            continue
        below = top[position + 1] if position + 1 < len(top) else []
        if sum(map(bool, row)) == 1 < sum(map(bool, below)) and kind.score(below) and not any(map(is_number, below)):
            continue  # a title, such as "Carbon (t C/ha)"
        # An item of COLUMNS that is meant for another table may name a value of this one.
        own = replace(kind, given={}) if any(is_number(cell) and not marked(f"D {cell}")[1] for cell in row) else kind
        single = Header(row, position, position + 1, own.score(row))
        options.append(_joined(single, below, kind) or single)
    if not options:
        return None
    best = max(options, key=lambda option: (option.score, option.score or sum(map(bool, option.names)), -option.first))
    if kind.other_header and not all(
        any(role in kind.roles_in(name) for name in best.names) for role in kind.essential
    ):
        best = kind.other_header(sheet) or best
    numbered = best.end < len(top) and not best.is_matrix and _numbers_the_columns(top[best.end])
    # Cells that are empty to the end of a row are not stored, in the header as elsewhere.
    width = max(len(sheet.more), *map(len, rows[best.first :])) if ragged else 0
    return Header(_unique(best.names + [""] * (width - len(best.names))), best.first, best.end + numbered, best.score)


def _joined(upper: Header, lower: list[str], kind: Kind) -> Header | None:
    """The two rows as one header, if the lower is a row of subheadings or units and the upper is no title."""
    numbers = [cell for cell in lower + upper.names if is_number(cell)]
    if sum(map(bool, upper.names)) < 2 or not all(marked(f"D {cell}") == ("D", cell) for cell in numbers):
        return None
    names, spanning = [], ""
    for above, below in zip_longest(upper.names, lower, fillvalue=""):
        spanning = above or (spanning if below else "")  # a merged cell is written in its first column alone
        repeats = tokens(spanning)[-len(tokens(below)) :] == tokens(below)  # "dbh_cm" over "cm"
        both = spanning if repeats else f"{spanning} {below}".strip()
        # "Measurements" over "D1.3" adds nothing, whereas "Crown diameter" over "D" says what it is.
        qualifies = any(headers.mentions(spanning, role) for role in kind.roles) or below.startswith(("(", "["))
        below = "" if repeats else below
        names.append(below if kind.roles_in(below) and not kind.roles_in(both) and not qualifies else both)
    subheadings = any(kind.roles_in(cell) or any(headers.units(cell, role) for role in kind.roles) for cell in lower)
    # Words under a merged heading, on a row that has nothing under the id or the diameter.
    pairs = list(zip_longest(upper.names, lower, fillvalue=""))
    essential = [below for above, below in pairs if kind.is_essential(above)]
    merged = any(below and not above for above, below in pairs) or (not kind.by_plot and sum(map(bool, lower)) > 2)
    is_second_row = bool(essential) and not any(essential) and merged and not numbers
    subheadings |= is_second_row
    if (numbers or not subheadings) and len(censuses_of_diameters(names)) < 2:  # years may head a diameter's columns
        return None
    score = kind.score(names)
    if score < upper.score and is_second_row:
        return replace(upper, end=upper.end + 1)
    if score < upper.score or (upper.score == 0 and score <= kind.score(lower)):
        return None
    return Header(names, upper.first, upper.end + 1, score)


def _numbers_the_columns(row: list[str]) -> bool:
    """The row "(1) (2) (3)" of official forms. Excel turns (1) into -1."""
    filled = [cell for cell in row if cell]
    counts_up = [cell.strip("()[]-") for cell in filled] == [str(number) for number in range(1, len(filled) + 1)]
    return counts_up and len(filled) >= (2 if filled and not filled[0].isdigit() else 5)


def _unique(names: list[str]) -> list[str]:
    unique: list[str] = []
    for position, name in enumerate(names, 1):
        unique.append(f"{name} [{position}]" if name and name in unique else name)
    return unique


def as_typed(name: str) -> str:
    """A header without the position, such as "[7]", that tells it from an equal one."""
    return re.sub(r" \[\d+\]$", "", name)
