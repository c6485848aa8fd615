"""The tool of `fit_equation`: its title, its help and its outputs."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..parameters import spec as p
from ..vocabulary.language import tr
from .tool import Run, Tool

if TYPE_CHECKING:
    from ..jobs.fit_equation import FittedEquation


class FitEquationTool(Tool):
    ENTRY, CALCULATION = "fit_equation", 0.9

    def title(self) -> str:
        return tr("Fit an equation")

    def about(self) -> str:
        return tr(
            "Fits an equation to felled trees as Huy et al. (2016) do: weighted, by maximum likelihood, with "
            "coefficients for each group, and cross-validated.\n"
            "Give the equation file to Plot carbon. If the groups are sites, name each plot's site there as its "
            "eco-region; other plots take the general row."
        )

    def outputs(self) -> list[p.Parameter]:
        return [
            p.equation_output(),
            p.page_output(tr("Report"), tr("Coefficients, ranking, cross-validation and residual plots.")),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            **{name: tr("Coefficient {letter}", letter=name.lower()) for name in "AB"},
            "K": tr("Power of the variance, k"),
            "SIGMA": tr("Residual scale, σ"),
            "LOGLIK": tr("Log-likelihood"),
            "AIC": "AIC",
            **{f"SD_{name}": tr("Spread of {letter} between groups", letter=name.lower()) for name in "AB"},
            "RMSPE": "RMSPE (%)",
        }

    def deliver(self, result: FittedEquation, run: Run) -> None:
        run.write_file("OUTPUT", result.write)
        run.write_page(result.html)
        run.log_result(result, result.numbers)
