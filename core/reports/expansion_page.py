"""Fitted expansion factors: their equation file and their page."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import ClassVar

import numpy as np
import pandas as pd

from ..equations.writing import equation_table, write_equations
from ..fitting.expansion import Factor
from ..vocabulary.findings import Findings
from ..vocabulary.language import tr
from ..vocabulary.quick_plot import View
from ..vocabulary.resources import version
from ..vocabulary.result import Result
from .fit_page import fit_chart
from .page import Page, number


@dataclass(frozen=True, repr=False)
class FittedFactors(Result):
    models: list[Factor]  # the best first
    observed: np.ndarray
    variables: dict[str, np.ndarray]
    summary: list[str]
    warnings: list[str]
    findings: Findings

    _INPUTS: ClassVar[Mapping[str, str]] = {"equation_file": "equations"}
    _VIEW = View("ranking", "aic_diff", ("formula",))

    @property
    def ranking(self) -> pd.DataFrame:
        """A row for each form, the chosen one first."""
        least = min(model.aic for model in self.models)
        rows = [(model.number, model.formula, model.adjusted_r2, model.aic - least) for model in self.models]
        return pd.DataFrame(rows, columns=["form", "formula", "adjusted_r2", "aic_diff"])

    @property
    def equations(self) -> pd.DataFrame:
        """The equation file as a table."""
        return equation_table(self._rows())

    def write(self, path: Path | str) -> None:
        write_equations(path, self._rows())

    def _rows(self) -> list[dict[str, str]]:
        """With the guard of the bundled models: outside the observed factors, the best of one variable, held to them."""
        low, high, dbh = f"{self.observed.min():.6g}", f"{self.observed.max():.6g}", self.variables.get("D")
        simple = next((model for model in self.models if model.number < 10), self.models[0])
        common = {"n": str(len(self.observed)), "source": f"Fitted with Forest Carbon {version()}"}
        common.update({} if dbh is None else {"d_min": f"{dbh.min():.10g}", "d_max": f"{dbh.max():.10g}"})
        rows = [
            (self.models[0], {"id": f"fit-{self.models[0].number}", "when": f"BEF >= {low}; BEF <= {high}"}),
            (simple, {"id": f"fit-{simple.number}-held", "held_to": f"{low}; {high}", "flag": "bef_fallback"}),
        ]
        return [
            {
                **common,
                **cells,
                "formula": f"BEF = {model.formula}",
                "rmspe": f"{max(100 * model.see / self.observed.mean(), 1):.3g}",
            }
            for model, cells in rows
        ]

    def html(self) -> str:
        best = self.models[0]
        page = Page(tr("Fitted expansion factor"), f"BEF = {best.formula}")
        page.items(self.warnings, warning=True)
        chart = fit_chart(best.fitted, self.observed, (self.observed - best.fitted) / best.see, "BEF (t/m³)")
        page.chart(
            chart,
            tr(
                "In a good fit, the weighted residuals form an even band around 0, and 95% of them are "
                "between -2 and 2."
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
