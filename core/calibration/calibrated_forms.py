"""One factor for each form of equation in a set: with height and wood density, with one of them, or with neither.

A site where the trees are short needs a much lower factor for the equation without height than for the one with it. So
each form is calibrated separately, and a form that cannot be computed for the weighed trees is not used at all.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..equations.catalogue import Equation
from ..equations.model_errors import FORM_FACTOR_ERROR, EquationErrors, default_site_sd
from ..equations.selection import Choice
from ..equations.set_names import set_in_words
from ..equations.sets import EquationSet
from ..fitting.predictions import predict
from ..vocabulary.errors import InputError
from ..vocabulary.language import tr
from .site_effect import MIN_RESIDUAL_SD, Prior, SiteEffect
from .weighed_trees import MIN_TREES, CalibrationTrees

_OPTIONAL = frozenset({"H", "WD"})


@dataclass(frozen=True)
class CalibratedForm:
    equations: list[Equation]  # more than one where the set has rows by species or by class
    main: Equation  # the one that most of the weighed trees take
    rows: np.ndarray  # the weighed trees that it could be computed for, from the smallest to the largest
    predicted: np.ndarray  # kg, for those
    effect: SiteEffect


def site_equations(chosen: EquationSet, trees: CalibrationTrees) -> list[Equation]:
    """The biomass equations that a tree of this forest type and eco-region can take."""
    return [
        equation
        for equation in chosen.equations_for("AGB", trees.forest)
        if equation.accepts_trait("ecoregion", trees.ecoregion) and equation.accepts_trait("forest", trees.forest)
    ]


def calibrate_forms(chosen: EquationSet, trees: CalibrationTrees, centre: float) -> list[CalibratedForm]:
    """The first is the form that most of the weighed trees would take in Plot carbon."""
    equations = site_equations(chosen, trees)
    if any(equation.is_calibrated for equation in equations):
        raise InputError(
            tr(
                "These equations are already calibrated. Start from the original equations, and give all "
                "your destructively sampled trees."
            )
        )
    by_form: dict[frozenset[str], list[Equation]] = {}
    for equation in equations:
        by_form.setdefault(equation.needs & _OPTIONAL, []).append(equation)
    choices = {form: _predicted(chosen, own, trees) for form, own in by_form.items()}
    counts = {form: sum(map(len, choice.rows)) for form, choice in choices.items()}
    # A form that few of the trees allow would be poorly calibrated, and yet be preferred in Plot carbon.
    enough = max(MIN_TREES, max(counts.values(), default=0) / 2)
    forms = [
        _calibrated(chosen, by_form[form], choices[form], trees, centre) for form in by_form if counts[form] >= enough
    ]
    if not forms:
        raise InputError(_why_none(chosen, equations, trees))
    taken = _predicted(chosen, [equation for form in forms for equation in form.equations], trees)
    return sorted(
        forms,
        key=lambda form: -sum(len(rows) for one, rows in zip(taken.equations, taken.rows) if one in form.equations),
    )


def _predicted(chosen: EquationSet, equations: list[Equation], trees: CalibrationTrees) -> Choice:
    kept = tuple(one for one in chosen.equations if one.quantity != "AGB" or one in equations)
    return predict(replace(chosen, equations=kept), "AGB", trees.variables, trees.traits, trees.used)


def _calibrated(
    chosen: EquationSet, equations: list[Equation], choice: Choice, trees: CalibrationTrees, centre: float
) -> CalibratedForm:
    main = choice.equations[int(np.argmax([len(rows) for rows in choice.rows]))]
    rows = np.concatenate(choice.rows)
    rows = rows[np.lexsort((trees.mass[rows], trees.dbh[rows]))]
    predicted = choice.values[rows]
    prior = _prior(chosen, main, trees.density_estimated[rows].mean() > 0.5)
    effect = SiteEffect(prior, np.log(trees.mass[rows] / predicted), np.log(trees.dbh[rows] / centre))
    return CalibratedForm(equations, main, rows, predicted, effect)


def _prior(chosen: EquationSet, equation: Equation, density_estimated: bool) -> Prior:
    """The errors that Plot carbon would give this equation at one site."""
    errors, inputs = EquationErrors(chosen), chosen.inputs(equation)
    level = errors.site_sd(equation) ** 2 + errors.shared(equation) ** 2
    if "FF" in inputs:
        level += FORM_FACTOR_ERROR**2
    if density_estimated:  # the mean of a taxon says little about the wood at this site
        level += default_site_sd(inputs - {"WD"}) ** 2 - default_site_sd(inputs) ** 2
    residual = max(MIN_RESIDUAL_SD, float(np.sqrt(np.log1p(equation.residual**2))))
    return Prior(level, errors.exponent_error(equation), residual)


def _why_none(chosen: EquationSet, equations: list[Equation], trees: CalibrationTrees) -> str:
    name = (
        next(iter(equations[0].sets), chosen.name) if equations and chosen.name == "auto" else set_in_words(chosen.name)
    )
    for variable, sentence in (
        (
            "H",
            tr(
                "{set} needs the height of each destructively sampled tree. Add a column of heights, or "
                "choose the column under HEIGHT.",
                set=name,
            ),
        ),
        (
            "WD",
            tr(
                "{set} needs the wood density of each destructively sampled tree. Add a column of wood "
                "densities or of species.",
                set=name,
            ),
        ),
    ):
        known = np.count_nonzero(~np.isnan(trees.variables[variable]) & trees.used)
        if equations and known < MIN_TREES and all(variable in chosen.inputs(one) for one in equations):
            return sentence
    return tr(
        "{set} has an equation for fewer than {least} of the destructively sampled trees. Check ECOREGION, "
        "FOREST_TYPE and the species.",
        set=name,
        least=MIN_TREES,
    )
