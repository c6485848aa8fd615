"""The weighed mass of each felled tree: from one column, or as the sum of its stem, branches and leaves."""

from __future__ import annotations

from dataclasses import replace
from itertools import combinations

import numpy as np

from ..reading import headers
from ..reading.column import Column, reading_of
from ..reading.columns import Columns
from ..reading.unit_conversion import amount_unit, unit_named
from ..vocabulary.errors import InputError
from ..vocabulary.language import figure, quoted, tr
from ..vocabulary.notices import LARGE
from ..vocabulary.questions import Answer, column_item
from ..vocabulary.table_reading import Use, unit_words

HEADED = {"AGB": "agb_kg", "BGB": "roots", "BOLE": "bole", "BRANCH": "branch", "LEAF": "leaf", "V": "stem_volume"}
_ABOVE_GROUND = ("bole", "branch", "leaf")
# Where the median lies, as a multiple of the mass in kg that the diameter suggests.
_BELIEVABLE = {"AGB": (0.1, 10.0), "BOLE": (0.05, 10.0), "V": (1e-4, 0.02), "LEAF": (0.002, 1.5)}
_MASS_UNITS = ("kg", "t", "g", "lb")
_AGREEING = 4.0  # girths under a header of diameters would give a sixteenth of the usual mass
_MOST_PARTS = 8
_ROUNDING = 0.02  # by which a total and the sum of its rounded parts may differ


def mass_columns(columns: Columns, quantity: str) -> list[Column]:
    """One column; or, for the above-ground mass where no column has it, those of the parts."""
    role = HEADED.get(quantity, "agb_kg")
    if role == "agb_kg" and "RESPONSE" not in columns.named and not columns.all(role):
        parts = [column for part in _ABOVE_GROUND for column in _of_part(columns, part)]
        if {"bole", "branch"} <= {column.role for column in parts}:
            totals = [one for one in _numeric(columns, parts) if _is_sum(one, parts)]
            return [columns.column(totals[0].header, role)] if totals else parts
    mass = columns.require(role, parameter="RESPONSE")
    parts = _parts_without_roots(columns, mass) if role == "agb_kg" else []
    return parts if parts and not mass.named else [mass]


def _parts_without_roots(columns: Columns, total: Column) -> list[Column]:
    """The above-ground parts, if the total is their sum together with the roots."""
    parts = [column for part in _ABOVE_GROUND for column in _of_part(columns, part) if column.header != total.header]
    roots = [column for column in columns.all("roots") if column.header != total.header][:1]
    if not parts or not roots or _is_sum(total, parts) or not _is_sum(total, parts + roots):
        return []
    if total.named:
        total.remark(
            tr("it includes the roots, but it was used as the above-ground mass, because you chose it."), LARGE
        )
    else:
        total.note(tr("it was not used, because it includes the roots."))
    return parts


def _of_part(columns: Columns, part: str) -> list[Column]:
    """A table may have the leaves, and also the twigs or the fruit; but only one mass of the stem."""
    found = [column for column in columns.all(part) if (column.numbers()[0] > 0).any() and not _numbers_stems(column)]
    return found[:1] if part == "bole" else found


def _numbers_stems(column: Column) -> bool:
    return column.header_names_role("tree_id") and not (column.numbers()[0] % 1 > 0).any()


def _numeric(columns: Columns, but: list[Column]) -> list[Column]:
    others = [one for one in columns.spare() if all(one.header != own.header for own in but)]
    return [
        one for one in others if (one.numbers()[0] > 0).any() and not one.header_names_role("dbh", "height", "serial")
    ]


def _is_sum(total: Column, parts: list[Column]) -> bool:
    whole, summed = total.numbers(large=True)[0], np.nansum([part.numbers(large=True)[0] for part in parts], axis=0)
    both = (whole > 0) & (summed > 0)
    return bool(both.sum() >= 3 and np.mean(np.abs(summed[both] / whole[both] - 1) < _ROUNDING) > 0.9)


def quantity_of(masses: list[Column]) -> str:
    """By the header."""
    parts = [name for name, role in HEADED.items() if name != "AGB" and len(masses) == 1 and masses[0].mentions(role)]
    parts = ["V"] if "V" in parts else parts
    if len(parts) > 1:
        answers = [Answer(name, {"QUANTITY": name}) for name in ("AGB", *parts)]
        masses[0].ask(
            "quantity",
            tr("it is unclear which part of the tree this column describes. Choose the part under QUANTITY."),
            *answers,
        )
    return parts[0] if len(parts) == 1 else "AGB"


def reference_mass(dbh: np.ndarray) -> np.ndarray:
    """In kg, by the national equation in diameter alone (Huy et al. 2016, Table 5)."""
    return 0.12843 * dbh**2.409


def masses_match_dbh_in_cm(masses: list[Column], dbh: Column) -> bool:
    """Whether the numbers, read as kg and cm, agree with each other. Then even very large diameters are believable."""
    scratch_copy = dbh.findings.scratch_copy()
    sizes, *parts = (replace(column, findings=scratch_copy).numbers()[0] for column in (dbh, *masses))
    known = (sizes > 0) & (sum(parts) > 0)
    return bool(
        known.any()
        and 1 / _AGREEING < np.median(np.sum(parts, axis=0)[known] / reference_mass(sizes[known])) < _AGREEING
    )


def read_masses(columns: Columns, masses: list[Column], quantity: str, dbh: np.ndarray) -> np.ndarray:
    """In kg, or m³; NaN where unusable."""
    values = sum(_read(columns, column, quantity, len(masses) > 1) for column in masses)
    if len(masses) > 1:
        _tell_parts(columns, masses)
    elif quantity == "AGB":
        _warn_of_part(columns, masses[0])
    multiples, believable = values / reference_mass(dbh), _BELIEVABLE.get(quantity, (0.005, 3.0))
    multiple = np.nan if np.isnan(multiples).all() or columns.findings.questions else float(np.nanmedian(multiples))
    if not (multiple < believable[0] or multiple > believable[1]):
        return np.asarray(values)
    use = _use_of(masses[0])
    sentence = tr(
        "the values are implausible as {quantity} in {unit} for these diameters. Check QUANTITY, or give the "
        'unit, for example COLUMNS="{column}={role}:t".',
        quantity=quantity,
        unit=use.unit.replace("m3", "m³"),
        column=use.header,
        role=use.role,
    )
    answers = [] if quantity == "V" else unit_answers(masses, multiple, believable)
    if not answers and quantity != "AGB":
        raise InputError(masses[0].about(sentence))
    if not answers:  # the short trees of a savanna can be this light
        sentence = tr(
            "the masses are about {times} times those of other trees with these diameters.",
            times=figure(float(f"{multiple:.1g}")),
        )
        masses[0].ask(
            "mass_level",
            sentence,
            *girth_answers(multiple),
            Answer(tr("Check the diameters and the masses, and their units")),
        )
        return np.asarray(values)
    sentence = tr(
        "the masses are implausible in {unit}, because they are about {times} times the masses of other "
        "trees with these diameters. What is the unit of the masses?",
        unit=use.unit,
        times=figure(float(f"{multiple:.1g}")),
    )
    masses[0].ask("unit", sentence, *(answer for answer, _ in answers))
    return np.asarray(values) * answers[0][1]


def girth_answers(multiple: float) -> list[Answer]:
    """An answer that reads the diameters as girths, if that would explain masses that are `multiple` times the usual."""
    explains = 1 / _AGREEING < multiple * reference_mass(np.array(np.pi)) / reference_mass(np.array(1.0)) < _AGREEING
    return [Answer(tr("The column contains girths in cm"), {"DBH_UNIT": "girth_cm"})] * bool(explains)


def _use_of(column: Column) -> Use:
    return next(
        use for use in reading_of(column.table, column.findings).uses.values() if use.header == str(column.header)
    )


def unit_answers(masses: list[Column], multiple: float, believable: tuple[float, float]) -> list[tuple[Answer, float]]:
    """The other units in which masses that are `multiple` times too high would be believable, each with its factor."""
    uses, found = [_use_of(column) for column in masses], []
    for unit in _MASS_UNITS:
        factor = unit_named(unit).size / unit_named(uses[0].unit).size
        if factor != 1 and believable[0] <= multiple * factor <= believable[1]:
            items = "; ".join(str(column_item(f"trees.{use.header}", use.role, unit)["COLUMNS"]) for use in uses)
            found.append((Answer(tr("It is {unit}", unit=unit_words(unit)), {"COLUMNS": items}), factor))
    return found


def _read(columns: Columns, column: Column, quantity: str, is_part: bool) -> np.ndarray:
    column = column if is_part else columns.column(column.header, HEADED[quantity], column.named)
    unit, basis = amount_unit(column, "m3" if quantity == "V" else "kg")
    factor = unit.size * (1 if quantity == "V" else 1000)
    if unit.quantity in ("carbon", "co2e"):
        column.remark(tr("its unit shows that it is carbon, but the values were used as dry mass."), LARGE)
    values, unreadable = column.record_use(column.public_role, unit.text, basis).numbers(
        large=quantity != "V" and factor <= 1
    )
    bad = unreadable | (values < 0) | ((values == 0) & (column.role == "bole" or not is_part))
    column.report(bad, "bad_value", tr("This is not a number above 0."), tr("The value was treated as not measured."))
    return np.where(bad, np.nan, values * round(factor, 12))


def _tell_parts(columns: Columns, parts: list[Column]) -> None:
    sentence = tr(
        "{table}: the above-ground mass is the sum of {columns}.",
        table=columns.table.name,
        columns=quoted((part.header for part in parts), _MOST_PARTS),
    )
    columns.findings.notes.append(sentence)
    whole = np.nansum([part.numbers(large=True)[0] for part in parts])
    for other in _numeric(columns, parts):
        is_total = other.header_names_role("agb_kg") or other.mentions("total")
        if headers.units(str(other.header), "agb_kg") and not other.mentions("roots", "fresh") and not is_total:
            share = float(np.nansum(other.numbers(large=True)[0]) / whole)
            sentence = tr(
                "it was not added to the above-ground mass. If the column is another part of the tree, the "
                'masses should be {percent:.0f}% higher. To add the column, set COLUMNS="{items}".',
                percent=100 * share,
                items="; ".join(f"{one.header}=branch" for one in [*(p for p in parts if p.role == "branch"), other]),
            )
            other.remark(sentence, share * (share < 0.5))


def _warn_of_part(columns: Columns, mass: Column) -> None:
    """Where the column and some others add up to yet another, it is only a part of the tree."""
    others = _numeric(columns, [mass])[:_MOST_PARTS]
    if mass.is_plain("agb_kg") or (mass.mentions("agb_kg") and not mass.named):
        return
    for total in others:
        rest = [one for one in others if one is not total and not one.mentions("roots")]
        if any(_is_sum(total, [mass, *more]) for count in (2, 3) for more in combinations(rest, count)):
            sentence = tr(
                'this column and some others add up to the column "{total}", so this column seems to be only '
                "a part of the tree. To use the whole tree, choose the total column as RESPONSE.",
                total=total.header,
            )
            return mass.remark(sentence, LARGE)
