"""How far predictions lie from weighed trees, by the measures of the papers, and by cross-validation."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..arithmetic.sums import ratio
from ..vocabulary.progress import Progress
from .model import Model


def scores(observed: np.ndarray, predicted: np.ndarray) -> dict[str, float]:
    """S% is positive where an equation gives too much (Huy 2014); percent bias where it gives too little (Huy et al. 2016)."""
    if not len(observed):
        return dict.fromkeys(("s_pct", "ef", "mape", "bias_pct", "rmspe"), np.nan)
    errors = (observed - predicted) / observed
    return {
        "s_pct": 100 * (predicted.sum() / observed.sum() - 1),
        "ef": 1 - float(ratio(((observed - predicted) ** 2).sum(), ((observed - observed.mean()) ** 2).sum())),
        "mape": 100 * np.abs(errors).mean(),  # the MAE% of Huy 2014 is the same figure
        "bias_pct": 100 * errors.mean(),
        "rmspe": 100 * np.sqrt((errors**2).mean()),
    }


@dataclass(frozen=True)
class CrossValidation:
    folds: pd.DataFrame  # the scores of each fit that converged, by its number
    pooled: dict[str, float]  # of all their predictions together
    failed: int

    @property
    def mean(self) -> dict[str, float]:
        return self.folds.mean().to_dict()


def random_splits(model: Model, splits: int, test_pct: float, seed: int, progress: Progress) -> CrossValidation:
    """A tested tree takes its group's coefficients, as in the papers."""
    random, count = np.random.default_rng(seed), len(model.sample.y)
    tested = max(int(count * test_pct / 100), 1)
    return _validated(model, (random.permutation(count) < tested for _ in range(splits)), splits, progress)


def leave_groups_out(model: Model, progress: Progress) -> CrossValidation:
    """Each group is predicted by the general row of a fit to the others: what to expect at a new site."""
    return _validated(model, (model.sample.group == group for group in model.present), len(model.present), progress)


def _validated(model: Model, tests: Iterable[np.ndarray], count: int, progress: Progress) -> CrossValidation:
    folds, pairs = {}, [np.zeros((2, 0))]
    for number, test in enumerate(tests):
        progress(number / count)
        try:
            trained = model.refitted(np.flatnonzero(~test), progress)
        except np.linalg.LinAlgError:
            continue
        if trained.sound and (~test).sum() > model.parameters:
            trees = model.sample.take(np.flatnonzero(test))
            pairs.append(np.array([trees.y, trained.predict(trees)]))
            folds[number] = {"n_trees": len(trees.y), **scores(*pairs[-1])}
    return CrossValidation(pd.DataFrame.from_dict(folds, orient="index"), scores(*np.hstack(pairs)), count - len(folds))
