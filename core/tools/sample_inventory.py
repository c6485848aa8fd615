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
            "Makes a synthetic inventory across the eco-regions of Viet Nam: a forest map, clusters of three "
            "plots, and their trees. None of the data were measured, so the results say nothing about real "
            "forests.\n"
            "Use the sample plots and trees as inputs to Plot carbon."
        )

    def outputs(self) -> list[p.Parameter]:
        return [
            p.layer_output(
                "OUTPUT_PLOTS",
                tr("Sample plots (synthetic)"),
                tr("Each plot is a point, with its cluster, forest type and area."),
                kind=p.ANY_SHAPES,
            ),
            p.layer_output(
                "OUTPUT_TREES", tr("Sample trees (synthetic)"), tr("About a third of the trees have a height.")
            ),
            p.layer_output(
                "OUTPUT_STRATA",
                tr("Sample forest map (synthetic)"),
                tr("Use this map as the strata in Regional carbon."),
                optional=True,
                kind=p.POLYGONS,
            ),
            p.raster_output(
                "OUTPUT_CANOPY",
                tr("Sample canopy height (synthetic)"),
                tr("The raster gives the canopy height in metres. Use it to make a carbon map."),
                True,
                False,
            ),
            p.layer_output(
                "OUTPUT_TREES_LATER",
                tr("Sample trees, five years later (synthetic)"),
                tr("These trees are the second census. Use them in Stock change."),
                True,
                False,
            ),
            p.layer_output(
                "OUTPUT_STRATA_LATER",
                tr("Sample forest map, five years later (synthetic)"),
                tr("Use this layer as the second map in Emissions from land-cover change."),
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
