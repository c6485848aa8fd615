"""forestcarbon:validateequations"""

from __future__ import annotations

from typing import Any

from .. import core
from ..core.language import tr
from ..core.options import FOREST_TYPES
from . import parameters as p
from .base import Algorithm
from .compare_equations import sets_to_compare
from .dependencies import REPORTING
from .felled_parameters import felled_trees
from .inventory_parameters import columns_of, equation_file


class ValidateEquations(Algorithm):
    ID, GROUP, PACKAGES = "validateequations", "equations", REPORTING

    def title(self) -> str:
        return tr("Validate equations")

    def about(self) -> str:
        return tr(
            "Tests bundled equations, or your own, against weighed trees: overall, by diameter class and by group.\n"
            "S% is positive where an equation gives too much; percent bias is positive where it gives too little."
        )

    def declared(self) -> list[p.Parameter]:
        return [
            *felled_trees(),
            sets_to_compare(tr("Each tree takes the equation that Plot carbon would give it, without filled values.")),
            *equation_file(),
            *p.advanced(
                p.choice(
                    "FOREST_TYPE", tr("Forest type"), FOREST_TYPES, tr("It decides the equations of the set auto.")
                ),
                *columns_of(
                    "TREES",
                    (
                        "TREE_ECOREGION",
                        tr("Trees: eco-region"),
                        tr("Without it, the national coefficients are tested."),
                    ),
                    ("SPECIES", tr("Trees: species"), tr("For equations by species or genus.")),
                    ("FAMILY", tr("Trees: family"), tr("Without it, the family comes from the genus.")),
                ),
                p.number("CLASS_WIDTH", tr("Width of a class (cm)"), tr("A limit belongs to the class above it."), 10),
            ),
            p.layer_output("OUTPUT", tr("Validation of equations"), tr("A row for each set and subset of the trees.")),
            p.page_output(tr("Report"), tr("A chart and a table of the differences.")),
        ]

    def work(self, run: Any) -> None:
        result = core.validate_equations(**run.inputs(), progress=run.step(0.8))
        run.write("OUTPUT", result.table)
        run.write_page(result)
        run.tell(result)
