"""forestcarbon:compareequations"""

from __future__ import annotations

from typing import TYPE_CHECKING

from .. import core
from ..core.parameters import spec as p
from ..core.parameters.registry import inputs_of
from ..core.vocabulary.language import tr
from .framework.base import Algorithm
from .framework.dependencies import PAGES
from .maps.styles import graduated

if TYPE_CHECKING:
    from .framework.run import Run


class CompareEquations(Algorithm):
    ID, GROUP, PACKAGES = "compareequations", "equations", PAGES

    def title(self) -> str:
        return tr("Compare equations")

    def about(self) -> str:
        return tr(
            "Runs several sets of equations over the same inventory, to show what the choice is worth.\n"
            "A plot is left empty for a set that has no equation for some of its trees. An equation file is one more "
            "set, and comes first."
        )

    def declared(self) -> list[p.Parameter]:
        return [
            *inputs_of("compare_equations"),
            p.layer_output(
                "OUTPUT", tr("Spread between equations (%)"), tr("The plots, with a field of biomass for each set.")
            ),
            p.layer_output(
                "OUTPUT_TABLE", tr("Plots by set"), tr("A row for each plot and set, with its flags."), True, False
            ),
            p.page_output(tr("Comparison of equations"), tr("A chart and a table of the differences.")),
        ]

    def work(self, run: Run) -> None:
        result = core.compare_equations(**run.inputs(), progress=run.step(0.8))
        run.write("OUTPUT", lambda: result.plot_output, graduated("spread_pct"))
        run.write("OUTPUT_TABLE", result.table)
        run.write_page(result.html)
        run.tell(result)
