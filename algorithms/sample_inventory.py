"""forestcarbon:sampleinventory"""

from __future__ import annotations

from typing import Any

from .. import core
from ..core.language import tr
from . import parameters as p
from .base import Algorithm
from .styles import categorised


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
            *p.advanced(
                p.seed(),
                p.number("CLUSTERS", tr("Number of clusters"), tr("Each has three plots."), 90, whole=True),
            ),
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
        ]

    def work(self, run: Any) -> None:
        sample = core.sample_inventory(**run.inputs())
        run.write("OUTPUT_STRATA", sample.forest_output, categorised("stratum"))
        run.write("OUTPUT_PLOTS", sample.plot_output)
        run.write("OUTPUT_TREES", sample.tree_output)
