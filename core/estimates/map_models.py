"""Biomass from a raster: the forms, their fits, and the choice between them by leaving out one unit at a time."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from ..vocabulary.progress import Progress

if TYPE_CHECKING:  # it imports GDAL
    from ..rasters.footprints import Footprints

MAX_PREDICTION_RATIO = 1.2  # no cell gets more than this times the greatest plot
_WORTH_A_CURVE = 0.98  # of the linear form's error, or the simpler form stays
_MOST_FOLDS = 200


def _terms(form: str, values: np.ndarray) -> np.ndarray:
    return values if form == "linear" else np.log1p(np.maximum(values, 0))


@dataclass(frozen=True)
class MapModel:
    form: str
    coefficients: np.ndarray  # the constant first
    most: float  # t/ha

    def predict(self, values: Sequence[np.ndarray]) -> np.ndarray:
        """For each cell. The linear and logarithmic forms are not yet held between 0 and `most`."""
        constant, *slopes = map(float, self.coefficients)
        total = (
            sum(
                (slope * _terms(self.form, one) for slope, one in zip(slopes[1:], values[1:])),
                slopes[0] * _terms(self.form, values[0]),
            )
            + constant
        )
        return np.exp(np.minimum(total, float(np.log(self.most)))) if self.form == "power" else total

    def held(self, predicted: np.ndarray) -> np.ndarray:
        held = np.maximum(predicted, 0)
        return np.minimum(held, self.most, out=held)

    def formula(self) -> str:
        names = [f"X{number}" if len(self.coefficients) > 2 else "X" for number in range(1, len(self.coefficients))]
        if self.form == "power":
            factors = "".join(f" * (1 + {name})^{power:.4g}" for name, power in zip(names, self.coefficients[1:]))
            return f"AGB = {np.exp(self.coefficients[0]):.4g}{factors}"
        terms = names if self.form == "linear" else [f"ln(1 + {name})" for name in names]
        text = "".join(f" + {slope:.4g} * {term}" for term, slope in zip(terms, self.coefficients[1:]))
        return f"AGB = {self.coefficients[0]:.4g}{text}".replace("+ -", "- ")


@dataclass(frozen=True)
class MapFit:
    """A plot's prediction is the mean of its cells', so that the map and the plots have one scale."""

    model: MapModel
    predicted: np.ndarray
    left_out: np.ndarray  # each plot's prediction by the fit without its unit
    rmse: float  # of those

    def cell_errors(self, agb: np.ndarray) -> tuple[float, float, float]:
        """A, b and the least prediction p, for an error of a × p^b. The likeliest of b = 0, ½ and 1."""
        least = 0.2 * float(agb.mean())
        sizes, squares = np.maximum(self.left_out, least), (agb - self.left_out) ** 2 + 1e-12
        power = min(
            (0.0, 0.5, 1.0), key=lambda b: np.log(np.mean(squares / sizes ** (2 * b))) + 2 * b * np.log(sizes).mean()
        )
        return float(np.sqrt(np.mean(squares / sizes ** (2 * power)))), power, least


def _least_squares(terms: np.ndarray, target: np.ndarray, weights: np.ndarray) -> np.ndarray:
    centre, root = weights @ terms / weights.sum(), np.sqrt(weights)
    scale = np.where(np.ptp(terms, axis=0) > 1e-9, terms.std(axis=0), np.inf)  # a constant term gets 0
    level = weights @ target / weights.sum()
    slopes = np.linalg.lstsq((terms - centre) / scale * root[:, None], (target - level) * root, rcond=1e-6)[0] / scale
    return np.concatenate([[level - centre @ slopes], slopes])


def _coefficients(form: str, terms: np.ndarray, agb: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """The linear form is the textbook regression estimator's. The curves take the variance to grow with the biomass."""
    found, least = _least_squares(terms, agb, weights), 0.2 * agb.mean() + 1e-9
    if form == "log":
        return _least_squares(terms, agb, weights / np.maximum(found[0] + terms @ found[1:], least))
    logs = np.log(agb + least)
    for _ in range(12 if form == "power" else 0):
        found = _least_squares(terms, logs + agb / np.exp(logs) - 1, weights * np.exp(logs))
        logs = np.clip(found[0] + terms @ found[1:], np.log(least) - 10, np.log(least) + 10)
    return found


def fit_form(
    form: str, cells: Footprints, agb: np.ndarray, weights: np.ndarray, unit: np.ndarray, progress: Progress
) -> MapFit:
    # A power is bent, so the mean of the cells' logarithms is not the plot's.
    terms = np.column_stack(
        [_terms(form, cells.mean(one)) if form == "power" else cells.mean(_terms(form, one)) for one in cells.values]
    )
    model = MapModel(form, _coefficients(form, terms, agb, weights), MAX_PREDICTION_RATIO * float(agb.max()))
    level = np.zeros(len(model.coefficients))
    if form == "power":
        level[0] = np.log(weights @ agb / (weights @ cells.mean(model.predict(list(cells.values)))))
    fold, left_out = pd.factorize(unit, sort=True)[0] % _MOST_FOLDS, np.zeros(len(agb))
    for number in range(fold.max() + 1):
        progress(number / (fold.max() + 1))
        out = fold == number
        other, own = _coefficients(form, terms[~out], agb[~out], weights[~out]), cells.of(out)
        left_out[out] = own.mean(replace(model, coefficients=other + level).predict(list(own.values)))
    model = replace(model, coefficients=model.coefficients + level)
    rmse = float(np.sqrt(weights @ (agb - left_out) ** 2 / weights.sum()))
    return MapFit(model, cells.mean(model.predict(list(cells.values))), left_out, rmse)


def best_map_fit(fits: list[MapFit]) -> MapFit:
    return min(fits, key=lambda fit: fit.rmse * (_WORTH_A_CURVE if fit.model.form == "linear" else 1))
