"""The tool of `calibrate_equation`: its title, its help and its outputs."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..parameters import spec as p
from ..vocabulary.language import tr
from .tool import Run, Tool

if TYPE_CHECKING:
    from ..jobs.calibrate_equation import Calibration


class CalibrateEquationTool(Tool):
    ENTRY, CALCULATION = "calibrate_equation", 0.8

    def title(self) -> str:
        return tr("Calibrate an equation with local trees")

    def about(self) -> str:
        return tr(
            "An allometric equation tends to overestimate, or underestimate, all the trees at one site. This "
            "tool corrects that error with 3 to 30 trees that you have destructively sampled (felled and "
            "weighed) at the site.\n"
            "Ten trees reduce the error by about half. "
            "The tool writes an equation file, which you can use in Plot carbon or Stock change. The file is "
            "valid only for that site."
        )

    def outputs(self) -> list[p.Parameter]:
        about = tr(
            "The report compares the weighed trees with the equation, and shows how much more precise the "
            "equation would be with more trees."
        )
        return [p.equation_output(), p.page_output(tr("Report"), about)]

    def numbers(self) -> dict[str, str]:
        return {
            "FACTOR": tr("Factor by which the equation is multiplied"),
            "ERROR_PCT": tr("Standard error of the calibrated equation (%)"),
            "ERROR_PCT_BEFORE": tr("Standard error before the calibration (%)"),
        }

    def deliver(self, result: Calibration, run: Run) -> None:
        run.write_file("OUTPUT", result.write)
        run.write_page(result.html)
        run.log_result(result, result.numbers)
