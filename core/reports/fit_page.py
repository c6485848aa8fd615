"""The page of a fit: coefficients, ranking, cross-validation, and the plots that show a poor fit."""

from __future__ import annotations

import numpy as np
from matplotlib.figure import Figure

from ..equations.formula import UNITS
from ..fitting.fitted_equation import Fit
from ..fitting.forms import FORMS
from ..fitting.scores import scores
from ..vocabulary.colours import SERIES
from ..vocabulary.language import figure, tr
from . import charts
from .page import Page, number
from .reading_section import reading_section


def precise(value: float) -> str:
    """Six digits, however small the number."""
    return number(float(f"{value:.6g}"))


def report(fit: Fit) -> str:
    model = fit.model
    page = Page(tr("Fitted equation"), fit.formula())
    dbh = fit.felled.variables["D"][fit.rows]
    page.cards(
        (tr("Trees"), figure(len(dbh)), f"D {figure(dbh.min(), 1)} – {figure(dbh.max(), 1)} cm"),
        ("AIC", figure(model.aic, 1), tr("log-likelihood {value:,.2f}", value=model.loglik)),
        (
            tr("Adjusted R²"),
            figure(model.adjusted_r2, 3),
            tr("form {form}, random effect {random}", form=model.form.name, random=model.random),
        ),
        ("RMSPE", figure(fit.numbers["RMSPE"], 1) + "%", tr("for a single tree")),
    )
    page.items(fit.cautions, warning=True)
    page.chart(
        fit_chart(
            model.fitted, model.sample.y, model.residuals, f"{fit.felled.quantity} ({UNITS[fit.felled.quantity]})"
        ),
        tr("In a good fit, the weighted residuals form an even band around 0, and 95% of them are between -2 and 2."),
    )
    _coefficients(page, fit)
    page.text(*fit.sites)
    _validation(page, fit)
    if len(fit.ranking) > 1:
        page.heading(tr("Ranking"))
        page.text(
            tr(
                "All the models are fitted to the same trees, and their values of the Akaike information "
                "criterion (AIC) are on the same scale. Among the models whose coefficients are all "
                "significant, the simplest one within 2 units of the lowest AIC is ranked first."
            )
        )
        page.table(
            [
                tr("Form"),
                tr("Formula"),
                tr("Random effect"),
                tr("Parameters"),
                "AIC",
                tr("Adjusted R²"),
                tr("Not significant"),
            ],
            [
                [
                    form,
                    FORMS[form].formula(FORMS[form].letters),
                    random,
                    number(count),
                    number(aic, 1),
                    number(r2, 3),
                    doubtful,
                ]
                for form, random, count, aic, r2, doubtful, _ in fit.ranking.itertuples(index=False)
            ],
        )
    _groups(page, fit)
    page.heading(tr("Notes"))
    page.items(
        dict.fromkeys(
            [
                *fit.sites,
                *fit.failures,
                *(line for line in [*fit.warnings, *fit.findings.log().information] if line not in fit.cautions),
            ]
        )
    )
    reading_section(page, fit.findings)
    return page.html()


def fit_chart(fitted: np.ndarray, observed: np.ndarray, residuals: np.ndarray, what: str) -> Figure:
    chart = charts.new_chart()
    left = charts.new_axes(chart, tr("Fitted {what}", what=what), tr("Measured {what}", what=what), (1, 2, 1))
    charts.scatter(left, fitted, observed)
    ends = [observed.min(), observed.max()]
    left.plot(ends, ends, color=SERIES[3], linewidth=1)
    charts.logarithmic(left)
    right = charts.new_axes(chart, tr("Fitted {what}", what=what), tr("Weighted residual"), (1, 2, 2))
    charts.scatter(right, fitted, residuals)
    right.axhline(0, color=SERIES[3], linewidth=1)
    charts.logarithmic(right, "x")
    return chart


def _coefficients(page: Page, fit: Fit) -> None:
    model = fit.model
    page.heading(tr("Coefficients"))
    page.text(f"{fit.felled.quantity} = {model.form.formula(model.form.letters)}")
    rows = [
        [letter, precise(value), precise(error), number("< " + figure(0.001)) if p < 0.001 else number(p, 3)]
        for letter, value, error, p in zip(
            model.form.letters, model.coefficients[-1], model.standard_errors, model.p_values
        )
    ]
    others = {"σ": model.sigma, **({} if model.form.kind == "log" else {"k": model.k})}
    shown = ("a" in model.random, "b" in model.random, model.random == "ab")
    others.update(
        {name: value for name, value, show in zip(("sd(aᵢ)", "sd(bᵢ)", "corr(aᵢ, bᵢ)"), model.spreads, shown) if show}
    )
    rows += [[name, precise(value), "", ""] for name, value in others.items()]
    page.table(["", tr("Estimate"), tr("Standard error"), "p"], rows)
    if model.form.kind == "log":
        page.text(
            tr(
                "The allometric equation was fitted on the logarithmic scale, and σ is the residual standard "
                "deviation on that scale. The coefficient a includes the bias correction exp(s²/2) = "
                "{factor:.4f} (Baskerville 1972).",
                factor=model.correction,
            ),
            small=True,
        )
    else:
        page.text(
            tr(
                "The allometric equation was fitted by maximum likelihood. A tree's residual has the "
                "standard deviation σ·X^k, where X = {term}.",
                term=model.form.terms[0],
            ),
            small=True,
        )


def _groups(page: Page, fit: Fit) -> None:
    model = fit.model
    if model.random != "none":
        counts = np.unique(model.sample.group, return_counts=True)[1]
        page.heading(tr("By group"))
        page.table(
            [tr("Group"), tr("Trees"), "a", "b"],
            [
                [name, number(count), precise(a), precise(b)]
                for name, count, (a, b) in zip(fit.group_names, counts, model.coefficients[:, :2])
            ],
        )


def _validation(page: Page, fit: Fit) -> None:
    found = {tr("Trees used for fitting"): scores(fit.model.sample.y, fit.model.fitted)}
    if fit.by_split is not None and len(fit.by_split.folds):
        label = tr(
            "{count} random splits, {share:g}% of trees for testing",
            count=len(fit.by_split.folds),
            share=fit.test_share,
        )
        found[label] = fit.by_split.mean
    if fit.by_group is not None and len(fit.by_group.folds):
        found[tr("Each group left out in turn")] = fit.by_group.pooled
    page.heading(tr("Cross-validation"))
    page.table(
        ["", tr("Percent bias (+ is an underestimate)"), "RMSPE (%)", "MAPE (%)"],
        [[name, *(number(row[score], 1) for score in ("bias_pct", "rmspe", "mape"))] for name, row in found.items()],
    )
    if fit.by_group is not None and len(fit.by_group.folds):
        low, high = np.percentile(fit.by_group.folds["s_pct"], [5, 95])
        page.text(
            tr(
                "The last row shows the errors to expect at a new site. For nine out of ten groups that were "
                "left out, the error of the predicted total was between {low:+.0f}% and {high:+.0f}%.",
                low=low,
                high=high,
            )
        )
