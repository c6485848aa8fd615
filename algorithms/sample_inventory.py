"""forestcarbon:sampleinventory"""

from __future__ import annotations

from typing import TYPE_CHECKING

from .. import core
from ..core.parameters import spec as p
from ..core.parameters.registry import inputs_of
from ..core.vocabulary.language import tr
from .framework.base import Algorithm
from .maps.styles import categorised, raster_ramp

if TYPE_CHECKING:
    from .framework.run import Run


class SampleInventory(Algorithm):
    ID, GROUP = "sampleinventory", "start"

    def title(self) -> str:
        return tr("Load sample inventory")

    def about(self) -> str:
        return tr(
            "Makes a synthetic inventory across the eco-regions of Viet Nam: a forest map, clusters of three plots, "
            "and their trees. None of it was measured, so its figures say nothing about real forests.\n"
            "Give its plots and trees to Plot carbon."
        )

    def declared(self) -> list[p.Parameter]:
        return [
            *inputs_of("sample_inventory"),
            p.layer_output(
                "OUTPUT_PLOTS",
                tr("Sample plots (synthetic)"),
                tr("Points, with their cluster, forest type and area."),
                kind=p.ANY_SHAPES,
            ),
            p.layer_output(
                "OUTPUT_TREES", tr("Sample trees (synthetic)"), tr("About a third of the trees have a height.")
            ),
            p.layer_output(
                "OUTPUT_STRATA",
                tr("Sample forest map (synthetic)"),
                tr("The strata, for Regional carbon."),
                optional=True,
                kind=p.POLYGONS,
            ),
            p.raster_output(
                "OUTPUT_CANOPY", tr("Sample canopy height (synthetic)"), tr("In metres, for a carbon map."), True, False
            ),
            p.layer_output(
                "OUTPUT_TREES_LATER",
                tr("Sample trees, five years later (synthetic)"),
                tr("The second visit, for Stock change."),
                True,
                False,
            ),
            p.layer_output(
                "OUTPUT_STRATA_LATER",
                tr("Sample forest map, five years later (synthetic)"),
                tr("The second map, for emissions from land-cover change."),
                True,
                False,
                p.POLYGONS,
            ),
        ]

    def work(self, run: Run) -> None:
        sample = core.sample_inventory(**run.inputs())
        run.write_file("OUTPUT_CANOPY", sample.write_canopy, raster_ramp)
        run.write("OUTPUT_STRATA_LATER", lambda: sample.later_forest_output, categorised("stratum"))
        run.write("OUTPUT_TREES_LATER", lambda: sample.later_tree_output)
        run.write("OUTPUT_STRATA", sample.forest_output, categorised("stratum"))
        run.write("OUTPUT_PLOTS", sample.plot_output)
        run.write("OUTPUT_TREES", sample.tree_output)
