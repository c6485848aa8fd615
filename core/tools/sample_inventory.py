"""The tool of `sample_inventory`: its title, its help and its outputs."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..parameters import spec as p
from ..vocabulary.language import tr
from .tool import Run, Tool

if TYPE_CHECKING:
    from ..jobs.sample_inventory import Sample


class SampleInventoryTool(Tool):
    ENTRY = "sample_inventory"

    def title(self) -> str:
        return tr("Load sample inventory")

    def about(self) -> str:
        return tr(
            "Makes a synthetic inventory across the eco-regions of Viet Nam: a forest map, clusters of three plots, "
            "and their trees. None of it was measured, so its figures say nothing about real forests.\n"
            "Give its plots and trees to Plot carbon."
        )

    def outputs(self) -> list[p.Parameter]:
        return [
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

    def deliver(self, result: Sample, run: Run) -> None:
        run.write_file("OUTPUT_CANOPY", result.write_canopy)
        run.write("OUTPUT_STRATA_LATER", lambda: result.later_forest_output)
        run.write("OUTPUT_TREES_LATER", lambda: result.later_tree_output)
        run.write("OUTPUT_STRATA", result.forest_output)
        run.write("OUTPUT_PLOTS", result.plot_output)
        run.write("OUTPUT_TREES", result.tree_output)
