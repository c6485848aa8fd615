"""forestcarbon:carbonlayout"""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingAlgorithm, QgsProcessingOutputString, QgsProject

from ..core.parameters import spec as p
from ..core.vocabulary.errors import InputError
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
            "Makes an A4 print layout with a title, legend, grid, north arrow, scale and source line, and "
            "exports the layout as PDF or PNG. The map can show carbon, its change or emissions, from a layer "
            "or a raster.\n"
            "The map keeps the classes and colours that the layer has on the canvas. The layout stays in the "
            "project. You can edit it under Project > Layouts."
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
                tr(
                    "Choose a layer of regions, strata, stands, plots or changed polygons that this plugin "
                    "wrote. To print a raster, leave this empty and choose RASTER."
                ),
                optional=True,
                kind=p.ANY_SHAPES,
            ),
            p.column(
                "FIELD",
                tr("Field to map"),
                "INPUT",
                tr(
                    "If you leave this empty, the map shows CO2e per hectare. A layer without that field shows "
                    "its yearly change or its emissions."
                ),
            ),
            p.raster(
                "RASTER",
                tr("Raster with carbon"),
                tr("Choose a raster of carbon, of its standard error or of emissions, instead of INPUT."),
            ),
            p.table("PLOTS", tr("Plots to show"), tr("The plots are drawn as dots."), optional=True, kind=p.ANY_SHAPES),
            p.text("TITLE", tr("Title of the map"), tr("For example, write the name of the area and the year.")),
            p.text(
                "SOURCE", tr("Source of the data"), tr("This text is printed at the start of the map's source line.")
            ),
            p.language(),
            *p.advanced(
                p.table(
                    "REGIONS",
                    tr("Regions to outline"),
                    tr("The outlines of the regions are drawn on top of the carbon layer."),
                    optional=True,
                    kind=p.POLYGONS,
                ),
                p.crs(
                    "MAP_CRS",
                    tr("Coordinate system of the map"),
                    tr(
                        "If you leave this empty, the projected coordinate system of the layers is used. If "
                        "the layers have none, the VN-2000 zone of the mapped area is used, or the UTM zone "
                        "outside Viet Nam."
                    ),
                ),
            ),
            p.file_output(
                "OUTPUT",
                tr("Map"),
                tr("Skip this output if you want only the layout, without a file."),
                "PDF (*.pdf);;PNG (*.png)",
                True,
            ),
        ]

    def work(self, run: Run) -> None:
        from .maps.layouts import PrintMap
        from .maps.print_layers import raster_subject, vector_subject

        if run.given("INPUT") == run.given("RASTER"):
            raise InputError(tr("Give either INPUT or RASTER, but not both."))
        plots = run.layer("PLOTS") if run.given("PLOTS") else None
        if run.given("RASTER"):
            subject = raster_subject(self.parameterAsRasterLayer(run.parameters, "RASTER", run.context))
        else:
            subject = vector_subject(run.layer("INPUT"), run.value("FIELD"), plots)
        made = PrintMap(
            subject,
            run.context.project() or QgsProject(),
            plots=plots,
            outlines=run.layer("REGIONS") if run.given("REGIONS") else None,
            crs=self.parameterAsCrs(run.parameters, "MAP_CRS", run.context),
            title=run.value("TITLE"),
            source=run.value("SOURCE"),
        )
        run.undo.append(made.discard)
        run.write_file("OUTPUT", made.export)
        run.results["LAYOUT"] = made.layout.name()
