"""The twelve forms of Ngoan et al. (2023, Table 1), fitted to the user's own stands by least squares."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.optimize import least_squares
from scipy.special import stdtr

from ..equations.formula import parse

# Whether the terms stand in an exponent, and the terms.
FORMS = (
    *((True, (f"ln({name})",)) for name in "DHA"),
    *((False, (f"ln({name})",)) for name in "DHA"),
    *((True, (name,)) for name in "DHA"),
    (False, ("D", "H", "A")),
    (False, ("ln(D * H * A)",)),
    (False, ("ln(D)", "D", "ln(H)", "ln(D * H * A)")),
)


@dataclass(frozen=True)
class Factor:
    number: int
    coefficients: np.ndarray
    fitted: np.ndarray
    see: float  # the standard error of estimate
    adjusted_r2: float
    aic: float
    doubtful: bool  # some coefficient is not significant

    @property
    def parameters(self) -> int:
        return len(self.coefficients)

    @property
    def formula(self) -> str:
        (exponential, terms), (first, *rest) = FORMS[self.number - 1], (f"{c:.10g}" for c in self.coefficients)
        if not exponential:
            return " + ".join([first, *(f"{c} * {term}" for c, term in zip(rest, terms))]).replace("+ -", "- ")
        return f"{first} * {terms[0][3]}^{rest[0]}" if "ln" in terms[0] else f"{first} * exp({rest[0]} * {terms[0]})"


def fit_factor(form: int, observed: np.ndarray, variables: dict[str, np.ndarray]) -> Factor | None:
    exponential, terms = FORMS[form - 1][0], [parse(term) for term in FORMS[form - 1][1]]
    if not all(term.variables <= variables.keys() for term in terms):
        return None
    slopes = design = np.column_stack([np.ones(len(observed)), *(term(variables) for term in terms)])
    found, _, rank, _ = np.linalg.lstsq(design, np.log(observed) if exponential else observed, rcond=1e-9)
    if rank < design.shape[1]:
        return None
    fitted = design @ found
    if exponential:
        refined = least_squares(lambda trial: np.exp(design @ trial) - observed, found, xtol=1e-12, ftol=1e-12)
        if not refined.success:
            return None
        found, fitted, slopes = np.array([np.exp(refined.x[0]), refined.x[1]]), refined.fun + observed, refined.jac
    count, squares = len(observed), max(float(((observed - fitted) ** 2).sum()), 1e-20)
    variance = squares / (count - len(found))
    errors = np.sqrt(variance * np.diag(np.linalg.pinv(slopes.T @ slopes)))
    doubtful = bool((2 * stdtr(count - len(found), -np.abs(found / errors))[1:] >= 0.05).any())
    aic = count * (np.log(2 * np.pi * squares / count) + 1) + 2 * (len(found) + 1)
    return Factor(form, found, fitted, np.sqrt(variance), 1 - variance / observed.var(ddof=1), aic, doubtful)
