"""The report of a calibration: the local trees against the equation, before and after, and what more trees would gain."""

from __future__ import annotations

import numpy as np
from matplotlib.figure import Figure

from ..calibration.calibration_tables import Z_95, CalibrationTables
from ..vocabulary.colours import SERIES
from ..vocabulary.language import figure, tr
from . import charts
from .page import Page, number
from .reading_section import reading_section
from .regional_page import problem_section

_DECIMALS = {
    "line": 0,
    "d_used": 1,
    "h_used": 1,
    "wd_used": 2,
    "weighed_kg": 1,
    "before_kg": 1,
    "after_kg": 1,
    "diff_pct": 0,
}


def report(result: CalibrationTables) -> str:
    page = Page(result.title or tr("Calibration of an allometric equation"), result.headline[0])
    _headline(page, result)
    page.heading(tr("Local trees compared with the equation"))
    page.chart(
        _before_and_after(result),
        tr(
            "Each dot is a destructively sampled tree. A tree above the line is heavier than the allometric "
            "equation predicts. Both axes are logarithmic."
        ),
    )
    page.text(*_about_shrinkage(result))
    page.heading(tr("Benefit of sampling more trees"))
    page.items(result.about_more_trees)
    page.text(
        tr(
            "Choose the further trees among those of about these diameters, at random from all parts of the "
            "site. Trees that are chosen for their good form bias the factor."
        )
    )
    page.heading(tr("The calibrated equations"))
    page.text(*result.about_use)
    _equations(page, result)
    page.heading(tr("The destructively sampled trees"))
    page.frame(result.trees, {name: _DECIMALS[name] for name in result.trees})
    page.items(result.information)
    problem_section(page, result.problems)
    reading_section(page, result.findings)
    page.heading(tr("Methods"))
    page.text(*_methods(result))
    return page.html()


def _headline(page: Page, result: CalibrationTables) -> None:
    numbers, dbh = result.numbers, result.trees["d_used"]
    low, high = (figure(numbers["FACTOR"] * np.exp(sign * Z_95 * numbers["ERROR_PCT"] / 100), 2) for sign in (-1, 1))
    before, after = (f"±{figure(Z_95 * numbers[name], 0)}%" for name in ("ERROR_PCT_BEFORE", "ERROR_PCT"))
    page.cards(
        (
            tr("Calibration factor"),
            figure(numbers["FACTOR"], 3),
            tr("{confidence:g}% confidence interval", confidence=95) + f": {low} – {high}",
        ),
        (tr("Uncertainty of the equation"), after, tr("before the calibration: {half}", half=before)),
        (tr("Destructively sampled trees"), figure(len(dbh)), f"{figure(dbh.min(), 1)} – {figure(dbh.max(), 1)} cm"),
    )
    page.text(result.headline[1])
    page.items(result.warnings, warning=True)


def _before_and_after(result: CalibrationTables) -> Figure:
    trees, chart = result.trees, charts.new_chart(8, 3.9)
    masses = trees[["weighed_kg", "before_kg", "after_kg"]].to_numpy()
    ends = [masses.min() / 1.4, masses.max() * 1.4]
    for place, (name, title) in enumerate(
        (("before_kg", tr("Before the calibration")), ("after_kg", tr("After the calibration")))
    ):
        axes = charts.new_axes(chart, tr("Predicted mass (kg)"), tr("Weighed mass (kg)"), (1, 2, place + 1))
        axes.plot(ends, ends, color=charts.PRINT.ink, linewidth=1)
        charts.scatter(axes, trees[name], trees["weighed_kg"], SERIES[3 - 3 * place], s=24)
        axes.set(xlim=ends, ylim=ends)
        charts.logarithmic(axes)
        charts.title(axes, title)
    return chart


def _about_shrinkage(result: CalibrationTables) -> list[str]:
    trees = result.trees
    return [
        tr(
            "The trees weigh {weighed} kg in total, and the original allometric equation predicts "
            "{predicted} kg. The ratio of these two totals is {ratio}.",
            weighed=figure(trees["weighed_kg"].sum(), 0),
            predicted=figure(trees["before_kg"].sum(), 0),
            ratio=figure(trees["weighed_kg"].sum() / trees["before_kg"].sum(), 2),
        ),
        tr(
            "That ratio depends mostly on the few largest trees. The calibration factor uses all the trees, "
            "and stays closer to 1 when there are few trees."
        ),
    ]


def _equations(page: Page, result: CalibrationTables) -> None:
    headers = [
        tr("Equation"),
        tr("Formula"),
        tr("Source"),
        tr("Destructively sampled trees"),
        tr("Calibration factor"),
        tr("Standard error (%)"),
    ]
    rows = [
        [
            *(form.main.id, f"AGB = {form.effect.factor:.4g} * ({form.main.formula.text})", form.main.citation),
            number(len(form.rows)),
            number(form.effect.factor, 3),
            number(100 * form.effect.variance**0.5, 1),
        ]
        for form in result.forms
    ]
    page.table(headers, rows)
    if len(rows) > 1:
        sentence = tr(
            "The allometric equation used for a tree depends on which measurements the tree has, so each "
            "equation has its own calibration factor."
        )
        page.text(sentence, small=True)


def _methods(result: CalibrationTables) -> list[str]:
    prior = result.forms[0].effect.prior
    return [
        tr(
            "The calibration factor is the random effect of this site. The factor is predicted from "
            "ln(weighed mass / predicted mass) by best linear unbiased prediction (BLUP), and is corrected "
            "for the bias of the log transformation."
        ),
        tr(
            "The statistical model has three standard deviations: {level} for the overall level of the "
            "allometric equation at a new site, {exponent} for the exponent of the diameter, and {residual} "
            "for the residual error of a single tree.",
            level=figure(prior.level**0.5, 2),
            exponent=figure(prior.exponent, 2),
            residual=figure(prior.residual, 2),
        ),
        tr(
            "If the equation does not state these standard deviations, they are taken from the 58 sites of "
            "Chave et al. (2014)."
        ),
        tr(
            "The calibration factor is estimated at a diameter of {dbh} cm, which is the biomass-weighted "
            "geometric mean of the diameters.",
            dbh=figure(result.target.centre, 1),
        ),
    ]
