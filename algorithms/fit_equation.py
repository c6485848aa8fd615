"""forestcarbon:fitequation"""

from __future__ import annotations

from typing import Any

from .. import core
from ..core.fitting.forms import FORMS, RANDOM_EFFECTS
from ..core.language import tr
from . import parameters as p
from .base import Algorithm
from .dependencies import REPORTING
from .felled_parameters import felled_trees


class FitEquation(Algorithm):
    ID, GROUP, PACKAGES = "fitequation", "equations", REPORTING

    def title(self) -> str:
        return tr("Fit an equation")

    def about(self) -> str:
        return tr(
            "Fits an equation to felled trees as Huy et al. (2016) do: weighted, by maximum likelihood, with "
            "coefficients for each group, and cross-validated.\n"
            "Give the equation file to Plot carbon. If the groups are sites, name each plot's site there as its "
            "eco-region; other plots take the general row."
        )

    def declared(self) -> list[p.Parameter]:
        forms = "; ".join(f"{name}: {form.formula(form.letters)}" for name, form in FORMS.items() if form.kind != "log")
        about = tr("best ranks all that the columns allow. Those named log are fitted on logarithms.")
        return [
            *felled_trees(),
            p.choice("FORM", tr("Form"), ("best", *FORMS), f"{about} {forms}."),
            p.choice(
                "RANDOM",
                tr("Random effect"),
                ("auto", *RANDOM_EFFECTS),
                tr("The coefficients that differ between groups. auto is a if there are groups."),
            ),
            *p.advanced(
                p.number("SPLITS", tr("Random splits"), tr("For the cross-validation; 0 skips it."), 200, whole=True),
                p.number("TEST_SHARE", tr("Trees tested in each split (%)"), tr("The rest are fitted."), 20),
                p.seed(),
                p.text("NAME", tr("Name of the equation"), tr("It appears in the results that use it.")),
            ),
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

    def work(self, run: Any) -> None:
        result = core.fit_equation(**run.inputs(), progress=run.step(0.9))
        run.write_file("OUTPUT", result.write)
        run.write_page(result)
        run.tell(result, result.numbers)
