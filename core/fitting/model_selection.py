"""Which forms the felled trees allow, the fit of each, and the choice among them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TypeVar

import numpy as np
import pandas as pd

from ..vocabulary.errors import InputError
from ..vocabulary.language import tr
from ..vocabulary.progress import Progress, sub_progress
from .expansion import Factor
from .felled import HarvestData
from .forms import FORMS, Form
from .likelihood import Sample
from .model import Model, fit_model

MIN_TREES = 12
_NEAR_TIE = 2.0  # of AIC
_LEAST_SCATTER = 0.005  # half of all weighed trees lie a tenth or more from any equation


_Ranked = TypeVar("_Ranked", "Model", "Factor")


def canonical_row_order(felled: HarvestData, rows: np.ndarray, needs: list[str]) -> tuple[np.ndarray, np.ndarray]:
    """The rows and their groups in the order of their values, so that the order of the table changes no split."""
    group = np.zeros(len(rows), dtype=np.int64) if felled.groups is None else felled.groups.codes[rows].astype(np.int64)
    order = np.lexsort([felled.values[rows], *(felled.variables[name][rows] for name in needs), group])
    return rows[order], group[order]


def report_outliers(felled: HarvestData, rows: np.ndarray, model: Model) -> None:
    problem = tr(
        "The tree differs from the equation's prediction by more than four standard deviations. Check the "
        "tree's values."
    )
    felled.response.report(np.sort(rows[np.abs(model.residuals) > 4]), "outlier", problem, tr("It was used as given."))


def possible_forms(felled: HarvestData, form: str, random: str) -> list[Form]:
    if random != "none" and felled.groups is None:
        raise InputError(
            tr(
                "A random effect needs groups. Choose a column under GROUP, group the trees by wood density "
                "class, or set RANDOM to none."
            )
        )
    if form == "best":
        varied = {name for name, values in felled.variables.items() if pd.Series(values).nunique() > 1} | {"D"}
        return [one for one in FORMS.values() if varied.issuperset(one.needs)]
    if not set(FORMS[form].needs) <= felled.variables.keys():
        lacking = "HEIGHT" if "H" in set(FORMS[form].needs) - felled.variables.keys() else "WOOD_DENSITY"
        raise InputError(
            tr("The form {form} needs a column with values under {parameter}.", form=form, parameter=lacking)
        )
    if "b" in random and FORMS[form].kind != "power":
        raise InputError(
            tr(
                "The form {form} can have a random effect on the coefficient a, but not on the coefficient b.",
                form=form,
            )
        )
    return [FORMS[form]]


def possible_effects(form: Form, random: str, also_without: bool) -> list[str]:
    possible = [random] if form.kind == "power" or "b" not in random else []
    return list(dict.fromkeys(["none"] * also_without + possible))


def require_fittable_data(
    felled: HarvestData, rows: np.ndarray, group: np.ndarray, needs: list[str], random: str
) -> None:
    if len(rows) < MIN_TREES:
        raise InputError(
            tr(
                "Fitting an equation needs at least {least} trees with values for all of {names}. The number "
                "of such trees is only {count}.",
                least=MIN_TREES,
                names=", ".join([felled.quantity, *felled.variables]),
                count=len(rows),
            )
        )
    for name, values in {felled.quantity: felled.values, **{name: felled.variables[name] for name in needs}}.items():
        if np.ptp(values[rows]) == 0:
            raise InputError(
                tr("{name} is the same for every tree, so it cannot be used to fit an equation.", name=name)
            )
    groups = len(np.unique(group))
    if random != "none" and not 2 <= groups <= len(rows) / 2:
        raise InputError(
            tr(
                "A random effect needs two or more groups, with several trees in each (groups: {groups}, trees: "
                "{count}). Choose another column under GROUP, or set RANDOM to none.",
                groups=groups,
                count=len(rows),
            )
        )
    correlation = np.corrcoef(np.log(felled.variables["D"][rows]), np.log(felled.values[rows]))[0, 1]
    if correlation < 2 / np.sqrt(len(rows)):
        raise InputError(
            felled.response.about(
                tr("its values do not increase with the diameter. Check that the correct columns were chosen.")
            )
        )


def refuse_modelled_values(felled: HarvestData, rows: np.ndarray) -> None:
    """An inventory's column of biomass comes from an equation. A fit to it would claim to have next to no error."""
    known = [values[rows] for values in felled.variables.values() if not np.isnan(values[rows]).any()]
    terms, logs = np.column_stack([np.ones(len(rows)), *np.log(known)]), np.log(felled.values[rows])
    if np.median(np.abs(logs - terms @ np.linalg.lstsq(terms, logs, rcond=None)[0])) < _LEAST_SCATTER:
        sentence = tr(
            "the values follow a formula almost exactly, so they were computed and not measured. Choose a "
            "column of weighed masses."
        )
        raise InputError(felled.response.about(sentence))


def fit_all(
    felled: HarvestData, rows: np.ndarray, group: np.ndarray, candidates: list[tuple[Form, str]], progress: Progress
) -> tuple[list[Model], list[str]]:
    variables = {name: values[rows] for name, values in felled.variables.items()}
    models, failures = [], []
    for done, (form, random) in enumerate(candidates):
        step = sub_progress(progress, done / len(candidates), (done + 1) / len(candidates))
        try:
            models.append(fit_model(form, Sample.of(form, felled.values[rows], variables, group), random, step))
        except InputError as error:
            failures.append(str(error))
    if not models:
        raise InputError(failures[0])
    return models, list(dict.fromkeys(failures))


def select_parsimonious_model(models: Sequence[_Ranked]) -> _Ranked:
    """Among those whose coefficients are all significant, the simplest near the least AIC (Huy et al. 2016, section 2.4)."""
    able = [model for model in models if not model.doubtful] or models
    least = min(model.aic for model in able)
    near = [model for model in able if model.aic <= least + _NEAR_TIE]
    return min(near, key=lambda model: (model.parameters, -round(model.adjusted_r2, 3), model.aic))


def ranking(models: list[Model], chosen: Model) -> pd.DataFrame:
    rows = [
        (
            model.form.name,
            model.random,
            model.parameters,
            model.aic,
            model.adjusted_r2,
            ", ".join(model.doubtful),
            model is chosen,
        )
        for model in sorted(models, key=lambda model: (model is not chosen, model.aic))
    ]
    return pd.DataFrame(
        rows, columns=["form", "random", "parameters", "aic", "adjusted_r2", "not_significant", "chosen"]
    )
