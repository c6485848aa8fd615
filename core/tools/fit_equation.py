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
            "Fits an allometric equation to destructively sampled trees, following Huy et al. (2016). The "
            "fit uses weighted maximum likelihood, has coefficients for each group, and is cross-validated.\n"
            "Use the resulting equation file in Plot carbon. If the groups are sites, give each plot's site "
            "as the plot's eco-region in Plot carbon. Other plots use the general row of the file."
        )

    def outputs(self) -> list[p.Parameter]:
        return [
            p.equation_output(),
            p.page_output(
                tr("Report"),
                tr("The report shows the coefficients, the ranking, the cross-validation and charts of the residuals."),
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            **{name: tr("Coefficient {letter}", letter=name.lower()) for name in "AB"},
            "K": tr("Exponent of the variance function, k"),
            "SIGMA": tr("Residual scale, σ"),
            "LOGLIK": tr("Log-likelihood"),
            "AIC": "AIC",
            **{f"SD_{name}": tr("Standard deviation of {letter} between groups", letter=name.lower()) for name in "AB"},
            "RMSPE": "RMSPE (%)",
        }

    def deliver(self, result: FittedEquation, run: Run) -> None:
        run.write_file("OUTPUT", result.write)
        run.write_page(result.html)
        run.log_result(result, result.numbers)
