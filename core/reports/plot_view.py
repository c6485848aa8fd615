"""What the inspector shows of one plot or several, from the output tables of `plotcarbon`."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property, reduce
from operator import or_

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ..plots.error_terms import read_terms
from ..plots.pools import CARBON_FRACTION_ERROR
from ..plots.structure import class_limits
from ..regions.maps import ecoregion_names
from ..vocabulary.colours import SERIES
from ..vocabulary.flags import explanations, flag_bits
from ..vocabulary.language import figure, tr
from . import charts

_Z_95 = 1.959964
_MOST_SPECIES = 8
_MOST_PARSED = 500
_HEAVIEST = 5
_HEIGHTS = "heights"
_REACH_INCHES = 0.1


@dataclass(frozen=True)
class PlotView:
    """`plots` holds every plot, `chosen` those to show, and `trees` the trees of those or of the first of them."""

    plots: pd.DataFrame
    chosen: pd.DataFrame
    trees: pd.DataFrame

    @property
    def title(self) -> str:
        if len(self.chosen) > 1:
            return tr("Mean of {count:,} plots", count=len(self.chosen))
        return tr("Plot {plot}", plot=self.chosen["plot_ref"].iloc[0])

    @cached_property
    def _known(self) -> pd.DataFrame:
        return self.chosen.dropna(subset=["agb_tha"])

    @property
    def stocks(self) -> list[tuple[str, str, str]]:
        """A name, the mean and its 95% interval: that of these very plots, and of no wider area."""
        known, count = self._known, len(self._known)
        mean = known[["agb_tha", "bgb_tha", "c_tha", "co2e_tha", "stems_ha", "ba_m2ha", "se_shared"]].mean()
        agb, both = mean["agb_tha"], mean["agb_tha"] + mean["bgb_tha"]
        with np.errstate(all="ignore"):
            share = np.nan_to_num(np.hypot(np.sqrt((known["se_indep"] ** 2).sum()) / count, mean["se_shared"]) / agb)
            some = known.iloc[:: count // _MOST_PARSED + 1]  # the roots' share of the error hardly varies
            terms = read_terms(some["se_terms"].fillna(""))[0]
            roots = terms[terms["source"].astype(str).str.startswith("r")]
            tonnes = roots["share"] * some["agb_tha"].to_numpy()[roots["plot"]]
            by_roots = tonnes.groupby(roots["source"]).sum() * agb / some["agb_tha"].sum()
            of_carbon = np.sqrt(share**2 + np.nan_to_num((by_roots**2).sum() / both**2) + CARBON_FRACTION_ERROR**2)

        def row(name: str, field: str, error: float = np.nan, decimals: int = 1) -> tuple[str, str, str]:
            low, high = (figure(max(mean[field] * (1 + side * _Z_95 * error), 0.0), 1) for side in (-1, 1))
            return name, figure(mean[field], decimals), f"{low} – {high}" if mean[field] > 0 and error == error else ""

        return [
            row(tr("Biomass above ground (t/ha)"), "agb_tha", share),
            row(tr("Biomass below ground (t/ha)"), "bgb_tha"),
            row(tr("Carbon (t/ha)"), "c_tha", of_carbon),
            row(tr("CO2e (t/ha)"), "co2e_tha", of_carbon),
            row(tr("Stems (per ha)"), "stems_ha", decimals=0),
            row(tr("Basal area (m²/ha)"), "ba_m2ha"),
        ]

    @cached_property
    def _peers(self) -> tuple[str, pd.Series]:
        """The plots of the eco-region, or all where the chosen ones lie in several."""
        regions = self.chosen["ecoregion"].fillna("").unique()
        if len(regions) > 1 or not regions[0]:
            return tr("All plots"), self.plots["agb_tha"].dropna()
        own = self.plots.loc[self.plots["ecoregion"] == regions[0], "agb_tha"]
        return ecoregion_names().get(regions[0], regions[0]), own.dropna()

    @property
    def notes(self) -> list[str]:
        (name, peers), lines = self._peers, []
        if len(self.chosen) == 1 and len(self._known):
            rank = int((peers > self._known["agb_tha"].iloc[0]).sum()) + 1
            lines.append(
                tr(
                    "{region}: this plot ranks number {rank:,} of {count:,} plots by biomass.",
                    region=name,
                    rank=rank,
                    count=len(peers),
                )
            )
        elif len(self.chosen) > 1:
            lines.append(
                tr("This is the mean of these plots only. To get an estimate for an area, make the regional report.")
            )
        if len(self._known) < len(self.chosen):
            lines.append(tr("Plots without a result: {count:,}.", count=len(self.chosen) - len(self._known)))
        if len(self.trees) and not self._trees_fit:
            lines.append(
                tr(
                    "The totals of the tree table do not match these plots. Check whether the tree table is from "
                    "another run or is filtered."
                )
            )
        elif 0 < (charted := self.trees["plot_ref"].nunique()) < (self.chosen["stems_ha"] > 0).sum():
            lines.append(tr("The tree charts show only the first {count:,} plots.", count=charted))
        return lines

    @property
    def equations(self) -> list[str]:
        return sorted({name for cell in self.chosen["equations"].dropna().unique() for name in cell.split(";") if name})

    @property
    def flags(self) -> list[str]:
        bits = reduce(or_, map(flag_bits, self.chosen["flags"].dropna().unique()), 0)
        return [text for flag, text in explanations().items() if bits & flag]

    @cached_property
    def _live(self) -> pd.DataFrame:
        """With `tha`, what each row adds to the mean of the plots."""
        live = self.trees.dropna(subset=["agb_kg", "per_ha"])
        plots = self.trees["plot_ref"].nunique() + int(
            ((self._known["stems_ha"] == 0) & ~self._known["plot_ref"].isin(self.trees["plot_ref"])).sum()
        )
        return live.assign(tha=live["agb_kg"] * live["per_ha"] / 1000 / max(plots, 1))

    @cached_property
    def _trees_fit(self) -> bool:
        sums = (self._live["agb_kg"] * self._live["per_ha"] / 1000).groupby(self._live["plot_ref"]).sum()
        own = self.chosen.drop_duplicates("plot_ref").set_index("plot_ref")["agb_tha"].reindex(sums.index)
        return bool(np.allclose(sums, own, rtol=1e-4))

    def tree_at(self, chart: Figure, x: float, y: float) -> int | None:
        """The index of the tree that lies near a place in the chart of heights. `x` and `y` are shares of the figure."""
        live, place = self._live.dropna(subset=["h_used"]), chart.transFigure.transform((x, y))
        for axes in (axes for axes in chart.axes if axes.get_gid() == _HEIGHTS):
            distance = np.hypot(*(axes.transData.transform(live[["d_used", "h_used"]].to_numpy(dtype=float)) - place).T)
            if distance.min() < _REACH_INCHES * chart.dpi:
                return int(live.index[distance.argmin()])
        return None

    def chart(self, width: float, look: charts.Look) -> Figure:
        """The panels one below the other, or two abreast where there is room."""
        panels = [self._among_peers]
        if len(self._live) and self._trees_fit:
            with_heights = [self._heights] * bool(self._live["h_used"].notna().any())
            panels = [*with_heights, *panels, self._by_class, self._by_species]
        columns = 2 if width > 6.4 else 1
        rows = -(-len(panels) // columns)
        chart, height = charts.new_chart(width, 1.85 * rows, look, tight=False), 1.85 * rows
        # Fixed margins: working them out would take longer than the drawing.
        chart.subplots_adjust(0.58 / width, 0.42 / height, 1 - 0.12 / width, 1 - 0.27 / height, 0.3, 0.62)
        for position, panel in enumerate(panels, 1):
            axes = charts.new_axes(chart, "", "", (rows, columns, position), look)
            axes.locator_params(nbins=4)
            panel(axes, look)
        return chart

    def _among_peers(self, axes: Axes, look: charts.Look) -> None:
        name, peers = self._peers
        charts.title(axes, name, look)
        charts.label(axes, tr("Biomass above ground (t/ha)"), tr("Plots"))
        bins = axes.hist(peers, bins=15, histtype="stepfilled", color=SERIES[5])[1]
        axes.yaxis.get_major_locator().set_params(integer=True)
        own = self._known["agb_tha"]
        if len(own) > 5:
            axes.hist(own, bins=bins, histtype="step", color=SERIES[3], linewidth=1.6)
        else:
            axes.vlines(own, 0, 1, transform=axes.get_xaxis_transform(), color=SERIES[3], linewidth=1.6)

    def _by_class(self, axes: Axes, look: charts.Look) -> None:
        dbh = self._live["d_used"].to_numpy()
        start, width = (5.0, 10.0) if dbh.max() > 25 else (0.0, 2.0)
        sums = self._live["tha"].groupby(class_limits(dbh, start, width)).sum()
        charts.title(axes, tr("Biomass by diameter class"), look)
        charts.label(axes, tr("Diameter (cm)"), "t/ha")
        axes.bar(sums.index, sums, np.where(sums.index < start, start, width) * 0.94, align="edge", color=SERIES[2])

    def _by_species(self, axes: Axes, look: charts.Look) -> None:
        sums = self._live["tha"].groupby(self._live["taxon"].fillna(tr("(unknown)"))).sum().sort_values(ascending=False)
        if len(sums) > _MOST_SPECIES:
            rest = pd.Series({tr("Others"): sums.iloc[_MOST_SPECIES - 1 :].sum()})
            sums = pd.concat([sums.iloc[: _MOST_SPECIES - 1], rest])
        charts.title(axes, tr("Biomass by species"), look)
        charts.label(axes, tr("t/ha"), "")
        axes.barh(range(len(sums)), sums, 0.85, color=SERIES[2], alpha=0.45)
        axes.set(yticks=[], ylim=(max(len(sums), 4) - 0.5, -0.5))
        for row, name in enumerate(sums.index):
            axes.text(
                0.015,
                row,
                charts.plain(name, 32),
                transform=axes.get_yaxis_transform(),
                va="center",
                size=look.size - 1,
                color=look.ink,
            )

    def _heights(self, axes: Axes, look: charts.Look) -> None:
        live = self._live.dropna(subset=["h_used"]).sort_values("d_used")
        measured = live["h_source"] == "measured"
        axes.set_gid(_HEIGHTS)
        charts.title(axes, tr("Height and diameter"), look)
        charts.label(axes, tr("Diameter (cm)"), tr("Height (m)"))
        filled = live[~measured]
        if filled["plot_ref"].nunique() <= 5:  # the filled heights lie on the curve; culms have one of their own
            for _, curve in filled.groupby(
                ["plot_ref", "h_source", filled["flags"].fillna("").str.contains("bamboo", regex=False)]
            ):
                axes.plot(curve["d_used"], curve["h_used"], color=SERIES[1], linewidth=1)
        for rows, colour, name in ((live[measured], SERIES[5], tr("Measured")), (filled, SERIES[1], tr("Estimated"))):
            if len(rows):
                charts.scatter(axes, rows["d_used"], rows["h_used"], colour, s=11, label=name)
        charts.legend(axes, look, loc="lower right")


def heaviest_trees(trees: pd.DataFrame) -> dict[int, list[str]]:
    """By the tree's index: its species, diameter, height, mass and share of the biomass of these trees."""
    tonnes = (trees["agb_kg"] * trees["per_ha"]).dropna().astype(float)
    first = trees.loc[tonnes.nlargest(_HEAVIEST).index].assign(share=100 * tonnes / (tonnes.sum() or np.inf))
    return {
        int(tree.Index): [
            tree.taxon if isinstance(tree.taxon, str) else tr("(unknown)"),
            figure(tree.d_used, 1),
            figure(tree.h_used, 1),
            figure(tree.agb_kg, 0),
            figure(tree.share, 0),
        ]
        for tree in first.itertuples()
    }
