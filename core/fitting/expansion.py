"""The twelve forms of Ngoan et al. (2023, Table 1), fitted to the user's own stands by least squares."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from scipy.optimize import least_squares
from scipy.special import stdtr

from ..equations.formula import parse
from ..equations.writing import write_equations
from ..errors import InputError
from ..findings import Findings
from ..language import figure, tr
from ..options import UNIT_CHOICES, Answers, check_choice
from ..pages.page import Page, number
from ..resources import version
from ..stands.reading import read_stands
from ..sums import ratio
from .calculation import FEWEST_TREES, simplest_near_best
from .report import fit_chart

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


@dataclass(frozen=True)
class FittedFactors:
    models: list[Factor]  # the best first
    observed: np.ndarray
    variables: dict[str, np.ndarray]
    summary: list[str]
    warnings: list[str]

    def write(self, path: Path | str) -> None:
        """With the guard of the bundled models: outside the observed factors, the best of one variable, held to them."""
        low, high, dbh = f"{self.observed.min():.6g}", f"{self.observed.max():.6g}", self.variables.get("D")
        simple = next((model for model in self.models if model.number < 10), self.models[0])
        common = {"n": str(len(self.observed)), "source": f"Fitted with Forest Carbon {version()}"}
        common.update({} if dbh is None else {"d_min": f"{dbh.min():.10g}", "d_max": f"{dbh.max():.10g}"})
        rows = [
            (self.models[0], {"id": f"fit-{self.models[0].number}", "when": f"BEF >= {low}; BEF <= {high}"}),
            (simple, {"id": f"fit-{simple.number}-held", "held_to": f"{low}; {high}", "flag": "bef_fallback"}),
        ]
        write_equations(
            path,
            (
                {
                    **common,
                    **cells,
                    "formula": f"BEF = {model.formula}",
                    "rmspe": f"{max(100 * model.see / self.observed.mean(), 1):.3g}",
                }
                for model, cells in rows
            ),
        )

    def html(self) -> str:
        best = self.models[0]
        page = Page(tr("Fitted expansion factor"), f"BEF = {best.formula}")
        page.items(self.warnings, warning=True)
        chart = fit_chart(best.fitted, self.observed, (self.observed - best.fitted) / best.see, "BEF (t/m³)")
        page.chart(
            chart,
            tr(
                "In a good fit the weighted residuals form an even band about 0, with nineteen of twenty between -2 and 2."
            ),
        )
        page.heading(tr("Ranking"))
        page.table(
            [tr("Form"), tr("Formula"), tr("Adjusted R²"), "SEE", "AIC", tr("Not significant")],
            [
                [
                    str(model.number),
                    model.formula,
                    number(model.adjusted_r2, 3),
                    number(model.see, 3),
                    number(model.aic, 1),
                    "×" * model.doubtful,
                ]
                for model in self.models
            ],
        )
        page.items(self.summary[1:])
        return page.html()


def fit_expansion(
    stands: Any,
    *,
    factor_field: str | None = None,
    biomass: str | None = None,
    volume: str | None = None,
    age: str | None = None,
    dbh: str | None = None,
    height: str | None = None,
    dbh_unit: str = "auto",
    height_unit: str = "auto",
    ignore: str = "",
    accept: str = "",
) -> FittedFactors:
    """The options are the parameters of `fitexpansion` in lower case."""
    named = {
        "FACTOR_FIELD": factor_field,
        "BIOMASS": biomass,
        "VOLUME": volume,
        "AGE": age,
        "DBH": dbh,
        "HEIGHT": height,
    }
    findings = Findings().heed(Answers(ignore=ignore, accept=accept))
    units = {"DBH_UNIT": dbh_unit, "HEIGHT_UNIT": height_unit}
    for name, unit in units.items():
        check_choice(name, unit, UNIT_CHOICES[name.lower()])
    with findings.gathering():
        table = read_stands(stands, named, findings, None)
        variables = {name: table.variable(name, units) for name in "DHA"}
        table.judge_sizes(variables, units)
    observed = np.full(len(table), np.nan) if biomass else table.amount("bef", "FACTOR_FIELD", tr("factor in t/m³"))
    if np.isnan(observed).all():
        observed = ratio(
            table.amount("agb_tha", "BIOMASS", tr("biomass in t/ha")),
            table.amount("volume", "VOLUME", tr("volume in m³/ha")),
        )
    variables = {name: values for name, values in variables.items() if len(np.unique(values[values > 0])) > 2}
    known = (observed > 0) & ~np.isnan(sum(variables.values(), observed))
    problem = tr("The row lacks one of {names}.", names=", ".join(["BEF", *variables]))
    findings.problem(table.table, ~known, None, "incomplete", problem, tr("It was left out."))
    if known.sum() < FEWEST_TREES or not variables or np.ptp(observed[known]) == 0:
        raise InputError(
            tr(
                "A fit needs at least {least} rows that differ, each with a factor or with biomass and volume, and with "
                "diameter, height or age; there are {count}.",
                least=FEWEST_TREES,
                count=int(known.sum()) if variables else 0,
            )
        )
    observed, variables = observed[known], {name: values[known] for name, values in variables.items()}
    models = [found for position in range(len(FORMS)) if (found := _fitted(position + 1, observed, variables))]
    if not models:
        raise InputError(tr("No form could be fitted. Look for wrong values."))
    best = simplest_near_best(models)
    models.sort(key=lambda model: (model is not best, model.aic))
    summary = [
        f"BEF = {best.formula}",
        tr(
            "Form {form}, {count:,} rows: adjusted R² {r2:.3f}.",
            form=best.number,
            count=len(observed),
            r2=best.adjusted_r2,
        ),
    ]
    weak = [
        tr(
            "The factor hardly changes with size or age. Its mean, {mean} t/m³, serves as well.",
            mean=figure(observed.mean(), 3),
        )
    ]
    warnings = findings.remarks + weak * best.doubtful + findings.problem_lines()
    return FittedFactors(models, observed, variables, summary + findings.column_lines(), warnings)


def _fitted(form: int, observed: np.ndarray, variables: dict[str, np.ndarray]) -> Factor | None:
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
