"""The equation file of a calibration: the whole set, with the site's equations multiplied by their factors."""

from __future__ import annotations

import re
import zlib
from collections.abc import Iterator

from ..equations.catalogue import Equation, bundled, parse_rows
from ..equations.formula import MAX_FORMULA_LENGTH
from ..equations.sets import EquationSet
from ..equations.unreachable_rows import shadows
from ..vocabulary.errors import InputError
from ..vocabulary.language import tr
from ..vocabulary.options import FOREST_TYPES
from .calibrated_forms import CalibratedForm
from .weighed_trees import CalibrationTrees

_LONGEST_ID = 60
_Row = dict[str, str]


def calibrated_rows(
    chosen: EquationSet, trees: CalibrationTrees, forms: list[CalibratedForm], centre: float
) -> list[_Row]:
    """Other forest types keep their equations. The site's forest type has only calibrated ones, in any eco-region."""
    form_of = {equation: form for form in forms for equation in form.equations}
    sample = f"calibration {zlib.crc32(forms[0].effect.log_ratios.round(6).tobytes()):08x}"
    uses_volume = any("V" in equation.needs for equation in form_of)
    rows: list[_Row] = []
    for equation in chosen.equations:
        # A named set serves every forest type, whereas a row of a file serves only those that it lists.
        cells = {**equation.cells, **({} if chosen.by_forest else {"forest_type": ""})}
        own_forest = {"forest_type": trees.forest} if cells["forest_type"] else {}
        if equation in form_of:
            rows.append(
                {**cells, **own_forest, **_calibrated(equation, form_of[equation], trees, centre), "sample": sample}
            )
        if equation.quantity == "V" and "FF" in equation.needs and uses_volume:
            rows.append({**cells, **_with_form_factor(equation, trees, chosen.by_forest)})
        if equation.quantity == "AGB" and chosen.suits(equation, trees.forest):
            others = [
                name
                for name in FOREST_TYPES
                if name != trees.forest and equation.forest and equation.forest.holds(name)
            ]
            rows += [{**cells, "forest_type": "; ".join(others)}] if others and chosen.by_forest else []
        elif equation is not bundled()["form-factor"]:  # Plot carbon adds that row to every set
            rows.append(cells)
    return [{**row, "sets": "calibrated"} for row in _reachable(rows)]


def _calibrated(equation: Equation, form: CalibratedForm, trees: CalibrationTrees, centre: float) -> _Row:
    factor, suffix = f"{form.effect.factor:.6g}", f"-x{form.effect.factor:.3f}"
    formula = f"{factor} * ({_fixed(equation.formula.text, trees)})"
    if len(formula) >= MAX_FORMULA_LENGTH:
        raise InputError(
            tr(
                'The formula of "{id}" is too long for a calibration factor to be added. Shorten the formula.',
                id=equation.id,
            )
        )
    conditions = [part.strip() for part in equation.cells["when"].split(";")]
    conditions = [part for part in conditions if part and not re.match(r"ecoregion\b", part, re.IGNORECASE)]
    note = tr(
        "This equation is {id} multiplied by {factor}, based on {count} local trees. It is valid only at the "
        "site of those trees.",
        id=equation.id,
        factor=factor,
        count=len(form.rows),
    )
    return {
        "id": equation.id[: _LONGEST_ID - len(suffix)] + suffix,
        "formula": f"AGB = {formula}",
        "when": "; ".join(re.sub(r"\bAGB\b", f"(AGB / {factor})", part, flags=re.IGNORECASE) for part in conditions),
        "borrowed_by": "",
        "held_to": "; ".join(f"{bound * float(factor):.6g}" for bound in equation.held_to),
        "own_error": f"{100 * form.effect.variance**0.5:.4g}",
        "sites": "1",
        "site_error": "0",
        "calibrated_at": f"{centre:.4g}",
        "note": note,
    }


def _with_form_factor(equation: Equation, trees: CalibrationTrees, by_forest: bool) -> _Row:
    """The calibration has corrected the form factor too, so another one in Plot carbon must not change the result."""
    suffix = f"-{trees.variables['FF']:g}"
    return {
        "id": equation.id[: _LONGEST_ID - len(suffix)] + suffix,
        "forest_type": trees.forest if by_forest else "",
        "formula": f"V = {_fixed(equation.formula.text, trees)}",
        "note": tr("The form factor is fixed, because the calibration depends on it."),
    }


def _fixed(formula: str, trees: CalibrationTrees) -> str:
    return re.sub(r"\bFF\b", f"{trees.variables['FF']:g}", formula, flags=re.IGNORECASE)


def _reachable(rows: list[_Row]) -> Iterator[_Row]:
    """Without the eco-region's condition, its row hides the national row of the same form."""
    calibrated: list[Equation] = []
    for row in rows:
        if row["calibrated_at"]:
            equation = parse_rows([row])[0]
            if any(shadows(earlier, equation, True) and earlier.needs == equation.needs for earlier in calibrated):
                continue
            calibrated.append(equation)
        yield row
