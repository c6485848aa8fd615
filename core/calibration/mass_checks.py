"""Asks about weighed masses that are more likely a mistake than a property of the site."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..fitting.tree_masses import girth_answers, unit_answers
from ..vocabulary.language import figure, tr
from ..vocabulary.notices import LARGE, UNKNOWN
from ..vocabulary.questions import Answer, acceptable_questions
from .calibrated_forms import CalibratedForm
from .site_effect import SiteEffect
from .weighed_trees import MIN_TREES, CalibrationTrees

# In standard deviations. `scripts/simulate_calibration.py` measures the false alarms and misses of these limits.
OUTLIER_QUESTION, OUTLIER_WARNING = 3.8, 3.2
LIGHT_TREE_DEVIATION_WEIGHT = 0.85  # their deviation counts this much, because real trees may be hollow or broken
LEVEL_QUESTION, LEVEL_WARNING = 3.0, 2.2
LEVEL_WITH_RATIO = 1.9  # enough for a question, if the ratio is also that of a known mistake
# Fresh mass is about twice the dry mass, and carbon about half. Few sites lie this far from an equation.
FRESH_RATIO, CARBON_RATIO = 1.6, 0.55
_FEWEST_FOR_SCATTER, _MODELLED_SCATTER, _WIDE_SCATTER = 6, 0.02, 1.5


def outliers_to_drop(trees: CalibrationTrees, form: CalibratedForm) -> np.ndarray:
    """Asks about the trees that lie far from the others. Gives their rows, unless the user says that they are right."""
    column = trees.felled.response
    far, times = _find_outliers(form.effect, OUTLIER_WARNING)
    rows, findings = form.rows[far], column.findings
    certain = _find_outliers(form.effect, OUTLIER_QUESTION)[0]
    problems = [
        tr(
            "The tree with a diameter of {dbh} cm weighs {mass} kg, but about {expected} kg is expected from "
            "the other trees.",
            dbh=figure(trees.dbh[row], 1),
            mass=figure(trees.mass[row], 1),
            expected=figure(trees.mass[row] / ratio, 0 if trees.mass[row] / ratio >= 10 else 1),
        )
        for row, ratio in zip(rows, times)
    ]
    can_drop = len(form.rows) - len(certain) >= MIN_TREES
    dropped = len(certain) if can_drop and "keep_outliers" not in findings.accepted else 0
    if certain and not (dropped and "drop_outliers" in findings.accepted):
        seen = [
            f"{column.table.where(row, column.header)}: {text}" for row, text in zip(rows[: len(certain)], problems)
        ]
        answers = (
            [Answer(acceptable_questions()["drop_outliers"].rstrip("."), {"ACCEPT": "drop_outliers"})]
            if can_drop
            else []
        )
        answers.append(
            Answer(tr("Check the diameter, the height and the mass against the field sheet, and correct them"))
        )
        findings.ask("keep_outliers", "\n".join(seen), *answers, table=column.table.name, column=column.header)
    column.report(rows[:dropped], "outlying_mass", problems[:dropped], tr("The tree was left out."))
    column.report(rows[dropped:], "outlying_mass", problems[dropped:], tr("It was used as given."))
    return rows[:dropped]


def _find_outliers(effect: SiteEffect, limit: float) -> tuple[list[int], list[float]]:
    """The worst tree first, each with its mass over that which the others suggest. At most a third of the trees."""
    left, found, times = np.arange(len(effect.sizes)), [], []
    for _ in range(len(left) // 3):
        logs, deviations = effect.of(left).deviations()
        deviations = np.where(deviations < 0, LIGHT_TREE_DEVIATION_WEIGHT * deviations, deviations)
        worst = int(np.abs(deviations).argmax())
        if abs(deviations[worst]) <= limit:
            break
        found.append(int(left[worst]))
        times.append(float(np.exp(logs[worst])))
        left = np.delete(left, worst)
    return found, times


def check_level(trees: CalibrationTrees, effect: SiteEffect) -> bool:
    """Asks whether the masses are dry, whole and in the right unit. True if they are unusual, and the user insists."""
    column, ratio = trees.felled.response, effect.typical_ratio
    is_named_fresh = any(one.mentions("fresh") for one in trees.felled.masses)
    is_unusual = abs(effect.level_z_score) > LEVEL_QUESTION or (
        not CARBON_RATIO < ratio < FRESH_RATIO and abs(effect.level_z_score) > LEVEL_WITH_RATIO
    )
    seen = tr("the trees weigh {ratio} times as much as the equation predicts.", ratio=figure(float(f"{ratio:.2g}")))
    cause = (
        tr("Fresh mass is about twice the oven-dry mass.")
        if ratio > 1
        else tr(
            "The carbon in a tree is about half of the tree's dry mass, and the stem is about two thirds of "
            "the dry mass."
        )
    )
    if not is_unusual and not is_named_fresh:
        if abs(effect.level_z_score) > LEVEL_WARNING:
            advice = tr("That is unusual. Check that these are oven-dry masses of the whole trees.")
            column.remark(f"{seen} {advice} {cause}", UNKNOWN)
        return False
    remedy = (
        tr(
            "The values are fresh masses. Multiply them by the dry-to-fresh ratio of your oven-dried "
            "samples, and run again"
        )
        if ratio > 1 or is_named_fresh
        else tr(
            "The masses are for only a part of the tree, or for its carbon. Give the total above-ground dry "
            "mass, and run again"
        )
    )
    why = (
        tr("The header says that the masses are fresh.")
        if is_named_fresh
        else tr("Few sites differ so much from the equation.")
    )
    units = [] if is_named_fresh else unit_answers(trees.felled.masses, ratio, (1 / FRESH_RATIO, FRESH_RATIO))
    answers = [*girth_answers(ratio), Answer(remedy), *(answer for answer, _ in units)]
    answers.append(
        Answer(tr("The equation is not meant for these trees. Choose another FOREST_TYPE or other EQUATIONS"))
    )
    return column.ask("mass_level", f"{seen} {why} {cause}", *answers) and is_unusual


def with_widened_prior(form: CalibratedForm) -> CalibratedForm:
    """The equation is then no guide to the level, and shrinking the factor towards 1 would bias it."""
    effect = form.effect
    level = max(effect.prior.level, np.log(effect.typical_ratio) ** 2)
    return replace(form, effect=replace(effect, prior=replace(effect.prior, level=float(level))))


def warn_of_computed_masses(trees: CalibrationTrees, effect: SiteEffect) -> None:
    if len(effect.sizes) >= _FEWEST_FOR_SCATTER and effect.log_ratios.std() < _MODELLED_SCATTER:
        sentence = tr(
            "the masses match the equation almost exactly, which never happens with weighed masses. If the "
            "masses were calculated with a formula, they cannot be used to calibrate an equation."
        )
        trees.felled.response.remark(sentence, LARGE)


def with_its_own_scatter(form: CalibratedForm) -> CalibratedForm:
    """Trees that vary much more than is usual say less about the site, so the factor is shrunk more, and is less exact."""
    effect = form.effect
    if np.sqrt(np.mean(effect.deviations()[1] ** 2)) <= _WIDE_SCATTER:
        return form
    return replace(form, effect=replace(effect, prior=replace(effect.prior, residual=effect.scatter**0.5)))
