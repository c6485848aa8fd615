"""One form, fitted: its coefficients as they are written, their errors, and its predictions."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.special import stdtr

from ..vocabulary.errors import InputError
from ..vocabulary.language import tr
from ..vocabulary.progress import Progress
from .forms import Form
from .likelihood import Sample
from .optimisation import Maximum, likelihood_of, maximise_likelihood, search

_STEEPEST_VARIANCE = 25.0  # the log of the largest tree's error over the smallest's; beyond it, k has run away


@dataclass(frozen=True)
class Model:
    form: Form
    random: str
    sample: Sample
    maximum: Maximum

    @property
    def sound(self) -> bool:
        found = self.maximum.solution
        steep = abs(found.k) * np.ptp(self.sample.logs[0]) > _STEEPEST_VARIANCE
        return self.maximum.converged and not steep and bool(np.isfinite(found.loglik) and found.sigma > 0)

    @property
    def loglik(self) -> float:
        return self.maximum.solution.loglik

    @property
    def parameters(self) -> int:
        return len(self.form.letters) + (1 if self.form.kind == "log" else 2) + {"none": 0, "ab": 3}.get(self.random, 1)

    @property
    def aic(self) -> float:
        return 2 * self.parameters - 2 * self.loglik

    @property
    def k(self) -> float:
        return float(self.maximum.solution.k)

    @property
    def sigma(self) -> float:
        return float(self.maximum.solution.sigma * np.exp(-self.k * self.sample.centre[0]))

    @property
    def correction(self) -> float:
        """A fit on logarithms gives the median. This factor makes it the mean (Baskerville 1972)."""
        count = len(self.sample.y)
        return (
            float(np.exp(self.sigma**2 * count / (count - len(self.form.letters)) / 2))
            if self.form.kind == "log"
            else 1.0
        )

    @cached_property
    def present(self) -> np.ndarray:
        return np.unique(self.sample.group)

    @cached_property
    def coefficients(self) -> np.ndarray:
        """A row for each group that is present, and last the general one."""
        found, centre = self.maximum.solution, self.sample.centre
        a, b = np.hstack([found.effects, np.zeros((2, 1))])
        table = np.tile(np.concatenate([found.level, found.exponents]), (len(a), 1))
        table[:, 0] += a
        table[:, 1] += b
        if self.form.kind == "polynomial":
            table[:, 1:] /= np.exp(centre)
        elif self.form.kind == "log":
            table[-1, 0] += found.root[0, 0] ** 2 / 2  # the mean over the groups
            table[:, 0] = np.exp(table[:, 0] - found.level[1:] @ centre) * self.correction
        else:
            table[:, 0] *= np.exp(-found.exponents @ centre)
        return table

    @property
    def spreads(self) -> tuple[float, float, float]:
        """Of aᵢ and bᵢ between groups, and their correlation."""
        found = self.maximum.solution
        a, b = np.sqrt((found.root**2).sum(axis=1))
        scale = {"polynomial": 1.0, "log": self.coefficients[-1, 0]}.get(
            self.form.kind, self.coefficients[-1, 0] / found.level[0]
        )
        return float(a * scale), float(b), float(found.root[0] @ found.root[1] / (a * b)) if a * b else np.nan

    def predict(self, trees: Sample, by_group: bool = True) -> np.ndarray:
        """A tree of a group that the fit never saw takes the general row."""
        known = np.isin(trees.group, self.present) & by_group
        rows = self.coefficients[np.where(known, np.searchsorted(self.present, trees.group), -1)].T
        logs = trees.logs + trees.centre[:, None]
        if self.form.kind == "polynomial":
            return rows[0] + (rows[1:] * np.exp(logs)).sum(axis=0)
        return rows[0] * np.exp((rows[1:] * logs).sum(axis=0)) * trees.times

    @cached_property
    def fitted(self) -> np.ndarray:
        return self.predict(self.sample)

    @property
    def residuals(self) -> np.ndarray:
        """Weighted: in standard deviations."""
        if self.form.kind == "log":
            return np.log(self.sample.y * self.correction / self.fitted) / self.sigma
        return (self.sample.y - self.fitted) / self._deviations

    @property
    def _deviations(self) -> np.ndarray:
        return self.maximum.solution.sigma * np.exp(self.k * self.sample.logs[0])

    @property
    def adjusted_r2(self) -> float:
        y = self.sample.y
        return float(1 - ((y - self.fitted) ** 2).sum() / (len(y) - len(self.form.letters)) / y.var(ddof=1))

    @cached_property
    def standard_errors(self) -> np.ndarray:
        """Of the general row, by generalised least squares at the estimates, as nlme gives them."""
        sample, found, general = self.sample, self.maximum.solution, self.coefficients[-1]
        logs, one = sample.logs + sample.centre[:, None], np.ones(len(sample.y))
        if self.form.kind == "power":
            by_a = self.fitted / self.coefficients[np.searchsorted(self.present, sample.group), 0]
            slopes, root = np.vstack([by_a, self.fitted * logs]), found.root * [[general[0] / found.level[0]], [1]]
        else:
            slopes, root = np.vstack([one, logs if self.form.kind == "log" else np.exp(logs)]), found.root
        slopes = slopes / self._deviations
        information = slopes @ slopes.T
        for group in self.present if self.random != "none" else ():
            own = slopes[:, sample.group == group]
            effects = root.T @ own[:2]
            cross = own @ effects.T
            information -= cross @ np.linalg.solve(np.eye(2) + effects @ effects.T, cross.T)
        scale = np.abs(np.diag(information)) ** -0.5
        scaled = information * scale * scale[:, None]
        if not np.isfinite(scaled).all() or np.linalg.eigvalsh(scaled)[0] < 1e-10:
            return np.full(len(general), np.nan)
        errors = scale * np.sqrt(np.diag(np.linalg.inv(scaled)) * len(one) / (len(one) - len(general)))
        errors[0] *= general[0] if self.form.kind == "log" else 1
        return errors

    @property
    def p_values(self) -> np.ndarray:
        degrees = len(self.sample.y) - len(self.form.letters)
        return 2 * stdtr(degrees, -np.abs(self.coefficients[-1] / self.standard_errors))

    @property
    def doubtful(self) -> list[str]:
        """The coefficients that may as well be 0. The factor in front of a product can't be, so it is not tested."""
        tested = zip(self.form.letters, self.p_values)
        return [letter for letter, p in tested if not p < 0.05 and (letter != "a" or self.form.kind == "polynomial")]

    def refitted(self, rows: np.ndarray, progress: Progress) -> Model:
        """To some of its trees, starting from this fit."""
        sample = self.sample.take(rows)
        likelihood = likelihood_of(self.form, sample, self.random)
        return Model(
            self.form,
            self.random,
            sample,
            maximise_likelihood(likelihood, self.maximum.theta, self.maximum.axes, progress),
        )


def fit_model(form: Form, sample: Sample, random: str, progress: Progress) -> Model:
    """Raises InputError where the result could not be trusted."""
    try:
        model = Model(form, random, sample, search(form, sample, random, progress))
        determined = model.sound and bool(np.isfinite(model.standard_errors).all())
    except np.linalg.LinAlgError:
        determined = False
    if not determined:
        raise InputError(
            tr(
                "The fit of the form {form} does not converge. Check for wrong values and for a column that "
                "was computed from the other columns, or choose a simpler form.",
                form=form.name,
            )
        )
    if (model.fitted <= 0).any() or (model.predict(sample, by_group=False) <= 0).any():
        raise InputError(
            tr("The form {form} predicts a mass below 0 for some of these trees. Choose another form.", form=form.name)
        )
    return model
