"""Where a column's unit is said: in COLUMNS, in its header, in a column of units, or in a note beside the table."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from ..vocabulary.table_reading import ASSUMED, GIVEN, HEADER, NOTE
from ..vocabulary.units import BIOMASS, CARBON, CO2E, LENGTH, MASS, Unit, as_girth
from ..vocabulary.words import key, phrases
from . import headers
from .column import Column
from .columns import Columns

_CLAUSES = re.compile(r"[;|]|[,.]\s+|\s(?:and|và|y|e|et|dan)\s", re.IGNORECASE)
_CONVERTED = re.compile(r"=|\b(from|derived|calculated|converted|tính từ|quy đổi|suy ra|đã chia)\b", re.IGNORECASE)
_MOST_UNITS = 8  # in a column of units


@dataclass(frozen=True)
class StatedUnits:
    units: list[Unit]  # that suit the column's role; several where a header is unclear, or where the rows differ
    basis: str
    wrong: Unit | None = None  # what is said instead, where nothing that is said suits the role
    of_rows: np.ndarray | None = None  # where the rows differ: each one's position in `units`, or -1 for none


def stated_units(column: Column) -> StatedUnits:
    """From the first source that says any."""
    given = column.given
    if given is not None and given.unit is not None:
        return StatedUnits([given.unit], GIVEN)
    if found := headers.units(str(column.header), column.role):
        return StatedUnits(found, HEADER)
    if wrong := _surely_other(headers.all_units(str(column.header))):
        return StatedUnits([], HEADER, wrong)
    return _in_column_of_units(column) or _in_notes(column) or StatedUnits([], ASSUMED)


def substance_of(column: Column, unit: Unit | None) -> str:
    """What a stock is the mass of: as its unit says, else the unit in a note, else the header's words; else MASS."""
    noted = None if column.given and column.given.unit else _in_notes(column)
    for said in (unit, *(noted.units if noted else ()), *headers.all_units(str(column.header))):
        if said is not None and said.quantity in (BIOMASS, CARBON, CO2E):
            return said.quantity
    words = (("co2", CO2E), ("carbon", CARBON), ("agb_tha", BIOMASS), ("roots", BIOMASS))
    return next((substance for role, substance in words if headers.mentions(str(column.header), role)), MASS)


def _surely_other(units: list[Unit]) -> Unit | None:
    return next((unit for unit in units if unit.sure), None)


def _by_rows(codes: np.ndarray, of_codes: list[list[Unit]]) -> StatedUnits | None:
    """`of_codes` are the units that are said for the rows with each code."""
    rows = np.bincount(codes, minlength=len(of_codes))
    ranked = [of_codes[code] for code in np.argsort(-rows, kind="stable") if rows[code]]
    units = list(dict.fromkeys(unit for own in ranked for unit in own))
    if not units or all(own == units for own in ranked):
        return StatedUnits(units, NOTE) if units else None
    return StatedUnits(units, NOTE, of_rows=np.array([units.index(own[0]) if own else -1 for own in of_codes])[codes])


def _in_column_of_units(column: Column) -> StatedUnits | None:
    """Open Foris writes "dbh_unit_name" beside "dbh". A column headed just "Unit" is of the one to its left."""
    order, own = list(column.table.frame.columns), set(headers.words_of(str(column.header)))
    for other in map(Columns(column.table, column.findings).column, order):
        if other.header == column.header or not (other.mentions("unit") and other.has_few_values(_MOST_UNITS)):
            continue
        words, follows = (
            headers.words_of(str(other.header)),
            order.index(other.header) == order.index(column.header) + 1,
        )
        is_own = own <= set(words) or (other.header_names_role("unit") and follows)
        if not (is_own or other.header_names_role("unit")) or key(str(other.header)) in column.findings.reading.ignored:
            continue
        typed = other.texts()
        said = [headers.units(text, column.role) for text in typed.categories]
        # A table has one area or one stock, but several lengths.
        if any(said) and (is_own or all(unit.quantity != LENGTH for units in said for unit in units)):
            other.record_use("unit")
            wrong = [headers.all_units(text) for text, units in zip(typed.categories, said) if not units]
            if other_unit := _surely_other([unit for units in wrong for unit in units]):
                return StatedUnits([], NOTE, other_unit)
            rows = column.table.filled(column.header)
            found = _by_rows(typed.codes, said)
            return StatedUnits(found.units, NOTE) if found and _is_one(found, rows) else found
        if is_own and (wrong_unit := _surely_other([u for text in typed.categories for u in headers.all_units(text)])):
            return StatedUnits([], NOTE, wrong_unit)
    return None


def _is_one(found: StatedUnits, filled: np.ndarray) -> bool:
    return len(found.units) == 1 and (found.of_rows is None or bool((found.of_rows[filled] == 0).all()))


def _in_notes(column: Column) -> StatedUnits | None:
    table = column.table
    if not any(table.notes.values()):
        return None
    codes, sheets = table.sheet_codes()
    clauses = [_clauses_about(column, table.notes.get(sheet, ())) for sheet in sheets]
    said = [[unit for unit, _ in own if headers.suits(unit, column.role)] for own in clauses]
    wrong = _surely_other([unit for own in clauses for unit, is_plain in own if is_plain])
    return _by_rows(codes, [list(dict.fromkeys(own)) for own in said]) or (
        StatedUnits([], NOTE, wrong) if wrong else None
    )


def _clauses_about(column: Column, lines: tuple[str, ...]) -> list[tuple[Unit, bool]]:
    """The units that notes give for the column, each with whether it can be of no other column.

    A clause counts if it names the column. One such as "Unit: ha" or "Table 2 (ha)" is of any column that it suits,
    except for lengths: it would not say whether the diameter or the height is meant.
    """
    found = []
    own = "".join(headers.words_of(str(column.header)))
    for line in lines:
        heads_units, waiting = headers.mentions(line.partition(":")[0], "unit"), False
        for clause in _CLAUSES.split(line):
            named = own in phrases(headers.words_of(clause), 6) or _names_role(clause, column.role)
            units = headers.all_units(clause, sentence=True)
            if (
                named
                and column.role == "dbh"
                and headers.mentions(clause, "girth")
                and own in phrases(headers.words_of(clause), 6)
            ):
                units = (
                    [as_girth(unit) for unit in units if unit.quantity == LENGTH]
                    if not _CONVERTED.search(line)
                    else units
                )
            is_amount = bool(re.search(r":\s*\d", clause)) and not heads_units  # "Diện tích ô: 1000 m2"
            for unit in () if is_amount else units:
                general = unit.quantity != LENGTH and (heads_units or bool(re.search(r"[(\[]", clause)))
                if unit.sure and (named or waiting or general):
                    alone = heads_units and len(headers.all_units(line)) == 1 and column.role in _SUBJECTS
                    found.append((unit, alone))
                elif (named or waiting) and re.search(r"(\b(in|en|em|bằng|dalam)|[:=-])\s*\w+\W*$", clause, re.I):
                    found.append((unit, False))
            waiting = (waiting or named) and not headers.all_units(clause)  # "Diameters and heights are in cm"
    return found


def unknown_unit(column: Column) -> str | None:
    """The last word of a note such as "Diameters in xyz", which has the form of one that gives the column's unit."""
    for clause in (clause for line in column.table.note_lines() for clause in _CLAUSES.split(line)):
        found = _IN_SOMETHING.fullmatch(clause.strip())
        if found and not headers.all_units(clause, sentence=True):
            names = (found[1], re.sub(r"s$", "", found[1]))
            if any(headers.rank(name, column.role) for name in names):
                return found[2]
    return None


_IN_SOMETHING = re.compile(r"(.{1,40}?)\s+(?:in|en|em|dalam|bằng)\s+([^\W\d_]{2,15})\W*", re.IGNORECASE)
_SUBJECTS = ("c_tha", "agb_tha")  # what a table of one figure for each class is about


def _names_role(clause: str, role: str) -> bool:
    singular = re.sub(r"(?<=[^\W\d_]{4})s\b", "", clause)
    return headers.mentions(singular, role) and not headers.mentions(clause, "other_part")
