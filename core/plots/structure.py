"""Stand structure: each plot's stems by diameter class, by species and by family."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from ..arithmetic.sums import Groups, ratio
from ..vocabulary.colours import SERIES
from ..vocabulary.fields import fields
from ..vocabulary.language import tr
from ..vocabulary.quick_plot import View, axes_or_new
from ..vocabulary.types import Cells
from .plot_tables import OfPlotCarbon
from .stocks import basal_area_m2

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_PER_HECTARE = ("stems_ha", "ba_m2ha", "agb_tha")
_MOST_TICKS = 16


@dataclass(frozen=True, repr=False)
class StandStructure(OfPlotCarbon):
    """Of the live stems that have a biomass, so that each table adds up to the plot."""

    class_start: float
    class_width: float

    _VIEW = View("classes", "stems_ha", ("d_from",), ("plot", "ba_m2ha", "agb_tha"))

    @cached_property
    def classes(self) -> pd.DataFrame:
        lower = class_limits(self.carbon.stems.inventory.trees.dbh, self.class_start, self.class_width)
        table = self._by("d_from", lower)
        upper = np.where(table["d_from"] < self.class_start, self.class_start, table["d_from"] + self.class_width)
        table.insert(2, "d_to", upper)
        return table

    @cached_property
    def species(self) -> pd.DataFrame:
        return self._importance("taxon", self.carbon.stems.inventory.trees.names.trait("label"))

    @cached_property
    def families(self) -> pd.DataFrame:
        return self._importance("family", self.carbon.stems.inventory.trees.names.trait("family"))

    def _draw(self, column: str | None, ax: Axes | None, style: Mapping[str, Any]) -> Axes:
        """A bar for each diameter class. A plot without trees of a class counts as zero in the mean."""
        value = column or self._VIEW.value
        if value not in _PER_HECTARE:
            return super()._draw(column, ax, style)
        plots = int((~np.isnan(self.carbon.stocks.columns["agb_tha"])).sum())
        means = (self.classes.groupby(["d_from", "d_to"])[value].sum() / max(plots, 1)).reset_index()
        axes, look = axes_or_new(ax), {"color": SERIES[0], "edgecolor": "white", "align": "edge", **style}
        axes.bar(means["d_from"], means[value], **{"width": means["d_to"] - means["d_from"], **look})
        if len(limits := np.union1d(means["d_from"], means["d_to"])) <= _MOST_TICKS:
            axes.set_xticks(limits)
        axes.set(xlabel=tr("Diameter (cm)"), ylabel=fields()[value].alias)
        axes.set_title(tr("Mean of the plots, by diameter class (plots: {count:,})", count=plots), fontsize=9)
        return axes

    def _by(self, field: str, keys: Cells) -> pd.DataFrame:
        stems, inventory = self.carbon.stems, self.carbon.stems.inventory
        rows = np.flatnonzero(stems.per_ha > 0)
        codes, names = pd.factorize(keys[rows], sort=True)
        size = max(len(names), 1)
        cells, pairs = pd.factorize(inventory.plot[rows] * size + codes, sort=True)
        groups = Groups(cells, len(pairs))
        return pd.DataFrame(
            {
                "plot": inventory.plots.ids[pairs // size],
                field: np.asarray(names)[pairs % size],
                "n_trees": np.rint(groups.sum(inventory.trees.count[rows])).astype(np.int64),
                "stems_ha": groups.sum(stems.per_ha[rows]),
                "ba_m2ha": groups.sum((basal_area_m2(inventory.trees.dbh) * stems.per_ha)[rows]),
                "agb_tha": groups.sum(self.carbon.stocks.tree_tha[rows]),
            }
        )

    def _importance(self, field: str, names: pd.Categorical) -> pd.DataFrame:
        """IV% = (N% + BA%) / 2 (Dung et al. 2012, section 3.1.1)."""
        table = self._by(field, names)
        table[field] = table[field].where(table[field] != "", tr("(unknown)"))
        plots, ids = pd.factorize(table["plot"])
        for share, amount in (("n_pct", "stems_ha"), ("ba_pct", "ba_m2ha"), ("agb_pct", "agb_tha")):
            table[share] = 100 * ratio(table[amount].to_numpy(), Groups(plots, len(ids)).sum(table[amount])[plots])
        table["iv_pct"] = (table["n_pct"] + table["ba_pct"]) / 2
        return table.iloc[np.lexsort((-table["iv_pct"].round(9), plots))].reset_index(drop=True)


def class_limits(dbh: np.ndarray, start: float, width: float) -> np.ndarray:
    """Where each diameter's class begins. The limit belongs to the class above it; thinner trees have a class from 0."""
    return np.where(dbh + 1e-9 < start, 0.0, start + np.floor((dbh - start) / width + 1e-9) * width)
