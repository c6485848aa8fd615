"""forestcarbon:carbonlayout"""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingAlgorithm, QgsProcessingOutputString

from ..core.parameters import spec as p
from ..core.vocabulary.language import tr
from ..core.vocabulary.types import Parameters
from .framework.base import Algorithm

if TYPE_CHECKING:
    from .framework.run import Run


class CarbonLayout(Algorithm):
    ID, GROUP = "carbonlayout", "report"

    def title(self) -> str:
        return tr("Carbon map for print")

    def about(self) -> str:
        return tr(
            "Makes an A4 print layout with a title, legend, grid, north arrow, scale and source line, in colours that colour-blind "
            "readers can follow, and exports it as PDF or PNG.\nThe layout stays in the project, under Project > Layouts, to edit."
        )

    def flags(self) -> QgsProcessingAlgorithm.Flags:
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading  # layouts aren't thread-safe

    def initAlgorithm(self, configuration: Parameters | None = None) -> None:
        super().initAlgorithm(configuration)
        self.addOutput(QgsProcessingOutputString("LAYOUT", tr("Name of the layout")))

    def declared(self) -> list[p.Parameter]:
        return [
            p.table(
                "INPUT",
                tr("Layer with carbon"),
                tr("Regions, strata, stands or plots, as this plugin wrote them."),
                kind=p.ANY_SHAPES,
            ),
            p.column("FIELD", tr("Field to map"), "INPUT", tr("Left empty, CO2e per hectare.")),
            p.table("PLOTS", tr("Plots to show"), tr("They are drawn as dots."), optional=True, kind=p.ANY_SHAPES),
            p.text("TITLE", tr("Title of the map"), tr("Such as the area and the year.")),
            p.text("SOURCE", tr("Source of the data"), tr("It begins the source line.")),
            p.language(),
            *p.advanced(
                p.table(
                    "REGIONS",
                    tr("Regions to outline"),
                    tr("They are drawn over the rest."),
                    optional=True,
                    kind=p.POLYGONS,
                ),
                p.crs(
                    "MAP_CRS",
                    tr("Coordinate system of the map"),
                    tr("Left empty: that of the layers, else the VN-2000 zone of the place."),
                ),
            ),
            p.file_output(
                "OUTPUT", tr("Map"), tr("Skip it to make the layout alone."), "PDF (*.pdf);;PNG (*.png)", True
            ),
        ]

    def work(self, run: Run) -> None:
        from .maps.layouts import PrintMap

        made = PrintMap(
            run.layer("INPUT"),
            run.value("FIELD") or "co2e_tha",
            plots=run.layer("PLOTS") if run.given("PLOTS") else None,
            outlines=run.layer("REGIONS") if run.given("REGIONS") else None,
            crs=self.parameterAsCrs(run.parameters, "MAP_CRS", run.context),
            title=run.value("TITLE"),
            source=run.value("SOURCE"),
        )
        run.undo.append(made.discard)
        run.write_file("OUTPUT", made.export)
        run.results["LAYOUT"] = made.layout.name()
