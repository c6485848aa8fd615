"""Felled trees in, an equation out: one form, or the best of those that the columns allow."""

from __future__ import annotations

from typing import Any

from ..fitting.felled import Reading, read_harvest_data
from ..fitting.fitted_equation import Fit
from ..fitting.forms import FORMS, RANDOM_EFFECTS
from ..fitting.model import fit_model
from ..fitting.model_selection import (
    canonical_row_order,
    fit_all,
    possible_effects,
    possible_forms,
    ranking,
    refuse_modelled_values,
    report_outliers,
    require_fittable_data,
    select_parsimonious_model,
)
from ..fitting.scores import leave_groups_out, random_splits
from ..vocabulary.findings import Findings
from ..vocabulary.options import check_choice, check_range
from ..vocabulary.progress import Progress, sub_progress
from ..vocabulary.types import Source
from .entry import entry


class FittedEquation(Fit):
    def html(self) -> str:
        from ..reports.fit_page import report

        return report(self)


@entry(Reading)
def fit_equation(
    trees: Source,
    form: str = "best",
    random: str = "auto",
    splits: int = 200,
    test_share: float = 20.0,
    seed: int = 1,
    name: str | None = None,
    progress: Progress | None = None,
    **reading: Any,
) -> FittedEquation:
    """Fits an allometric equation to destructively sampled trees by maximum likelihood, and cross-validates it.

    Returns
    -------
    FittedEquation
        `numbers` has the coefficients, `ranking` the forms that were tried, and `trees` the predictions. `write` saves
        the equation file, and `html()` gives the report. Give the result to `plot_carbon` as `equation_file`.

    Examples
    --------
    >>> from forest_carbon import fit_equation
    >>> import pandas as pd
    >>> weighed = pd.DataFrame({
    ...     "dbh": [6, 8, 11, 13, 16, 19, 22, 26, 30, 35, 41, 48],
    ...     "agb": [12, 17, 49, 58, 121, 148, 262, 301, 559, 655, 1190, 1410],
    ... })  # synthetic
    >>> result = fit_equation(weighed, form="d", splits=0)
    >>> round(float(result.numbers["B"]), 1)
    2.4
    """
    check_choice("form", form, ("best", *FORMS))
    check_choice("random", random, ("auto", *RANDOM_EFFECTS))
    check_range("splits", splits, 0, 10_000)
    check_range("test_share", test_share, 5, 50)
    felled = read_harvest_data(trees, Reading(**reading), Findings())
    random = random if random != "auto" else "none" if felled.groups is None else "a"
    forms = possible_forms(felled, form, random)
    needs = [name for name in felled.variables if any(name in one.needs for one in forms)]
    grouped = random != "none" or (felled.groups is not None and splits > 0)
    rows, group = canonical_row_order(felled, felled.complete(needs, grouped), needs)
    require_fittable_data(felled, rows, group, needs if form != "best" else ["D"], random)
    refuse_modelled_values(felled, rows)
    candidates = [(one, effect) for one in forms for effect in possible_effects(one, random, form == "best")]
    models, failures = fit_all(felled, rows, group, candidates, sub_progress(progress, 0, 0.3))
    model = select_parsimonious_model(models)
    report_outliers(felled, rows, model)
    # Where a and b both vary, the curve of their means is not the mean curve.
    general = (
        fit_model(model.form, model.sample, "a", sub_progress(progress, 0.3, 0.3)) if model.random == "ab" else model
    )
    by_split = random_splits(model, splits, test_share, seed, sub_progress(progress, 0.3, 0.85)) if splits else None
    by_group = leave_groups_out(general, sub_progress(progress, 0.85, 1)) if splits and len(model.present) > 2 else None
    label = " ".join((name or "").replace(";", " ").split())[:30] or f"fit-{model.form.name}"
    return FittedEquation(
        name=label,
        felled=felled,
        rows=rows,
        model=model,
        general=general,
        ranking=ranking(models, model),
        failures=failures,
        by_split=by_split,
        by_group=by_group,
        test_share=test_share,
    )
