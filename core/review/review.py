"""One run as the panel shows it: its sheets, its summary figures, its plots and its problems."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
import pandas as pd

from ..change.stem_matching import Pairs
from ..change.stock_tables import ChangeTables
from ..plots.plot_tables import OfPlotCarbon, PlotCarbon
from ..plots.tree_biomass import Stems
from ..reading.table import Table
from ..reading.watch import Watch
from ..vocabulary.findings import Findings
from ..vocabulary.flags import Flag, flag_names
from ..vocabulary.language import figure, tr
from .edits import Edit, show_edits
from .influence import influential_plots
from .sheets import Sheets, SheetView, sheets_of_run

_MOST_PROBLEMS = 200
_LARGE_SHARE_BEYOND_RANGE = 20  # percent of a plot's biomass


class Finding(NamedTuple):
    """A line of the check's list."""

    text: str
    plot: int = -1
    place: tuple[SheetView, int] | None = None
    header: str = ""


@dataclass
class Review:
    """A plot is its position in `names`. `plots` has the fields of the output, if the run came so far."""

    sheets: Sheets = field(default_factory=Sheets)
    summary: str = ""
    names: list[str] = field(default_factory=list)
    points: np.ndarray = field(default_factory=lambda: np.zeros((0, 2)))
    plots: pd.DataFrame | None = None
    influential: list[Finding] = field(default_factory=list)
    problems: list[Finding] = field(default_factory=list)
    problem_count: int = 0
    stems: Stems | None = None
    pairs: Pairs | None = None

    @property
    def is_change(self) -> bool:
        return self.plots is not None and "net_thay" in self.plots

    def plot_columns(self) -> list[str]:
        """The user's columns by which the plots can be grouped."""
        if self.stems is not None:
            return list(map(str, self.stems.inventory.plots.table.frame))
        return next((sheet.headers for sheet in self.sheets if sheet.id == "plots"), [])

    def trees_of(self, plots: Sequence[int]) -> pd.DataFrame:
        """With the fields of the output of trees that the inspector needs. The index is the row in the run's table."""
        stems = self.stems
        if stems is None:
            return pd.DataFrame(
                columns=["plot_ref", "taxon", "h_source", "flags", "d_used", "h_used", "per_ha", "agb_kg"]
            )
        trees, rows = stems.inventory.trees, np.flatnonzero(np.isin(stems.inventory.plot, plots))
        culm = Flag.bamboo_culm
        columns = {
            "plot_ref": np.asarray(self.names, dtype=object)[stems.inventory.plot[rows]],
            "taxon": [name or None for name in trees.names.trait("label")[rows]],
            "h_source": np.asarray(stems.heights.sources()[rows], dtype=object),
            "flags": np.where(stems.flags.has(culm)[rows], flag_names(culm)[0], ""),
            "d_used": trees.dbh[rows],
            "h_used": stems.heights.values[rows],
            "per_ha": stems.per_ha[rows],
            "agb_kg": stems.agb_kg[rows],
            "line": trees.table.lines[rows],
            "later": np.zeros(len(rows), dtype=bool) if trees.later is None else trees.later[rows],
        }
        return pd.DataFrame(columns, index=rows)

    def cells_of_plot(self, plot: int) -> list[tuple[str, str]]:
        """The headers and cells of a plot that was not computed, as its own table has them."""
        for sheet in (one for one in self.sheets if one.id == "plots" and len(one.seen.table) == len(self.names)):
            row = int(np.flatnonzero(sheet.is_data)[plot])
            return [(header, sheet.cell(row, header)[:30]) for header in sheet.headers]
        return []

    def at_the_other_census(self, sheet: SheetView, rows: Sequence[int]) -> list[tuple[SheetView, list[int]]]:
        """The further rows of the stems that these rows of a sheet describe."""
        if self.stems is None or self.pairs is None:
            return []
        table, first, second = self.stems.inventory.trees.table, self.pairs.first, self.pairs.second
        chosen = np.zeros(len(table) + 1, dtype=bool)  # the last stands for a census that does not list the stem
        for other, positions, own in self.sheets.locate(table, np.arange(len(table))):
            chosen[positions] |= np.isin(own, rows) & (other is sheet)
        twins = np.append(second[chosen[first]], first[chosen[second]])
        twins = twins[(twins >= 0) & ~chosen[twins]]
        return [(other, own.tolist()) for other, _, own in self.sheets.locate(table, twins)]

    def place_of_tree(self, row: int) -> tuple[SheetView, int] | None:
        return None if self.stems is None else self.sheets.at(self.stems.inventory.trees.table, row)


def review_of(watch: Watch, edits: Sequence[Edit] = ()) -> Review:
    result = watch.result.carbon if isinstance(watch.result, OfPlotCarbon) else watch.result
    carbon = result.both if isinstance(result, ChangeTables) else result if isinstance(result, PlotCarbon) else None
    stems = None if carbon is None else carbon.stems
    review = Review(
        sheets_of_run(watch.sheets, stems),
        stems=stems,
        pairs=result.pairs if isinstance(result, ChangeTables) else None,
    )
    show_edits(review.sheets, edits)
    if not watch.sheets:
        return review
    findings = watch.sheets[0].findings
    _locate_plots(review, findings)
    if isinstance(result, (PlotCarbon, ChangeTables)) and stems is not None:
        review.plots = pd.DataFrame({name: _plain(cells) for name, cells in result.plot_output.computed.items()})
        review.summary, review.influential = _summary(review.plots, review.sheets), _influential(review.plots)
    _list_problems(review, findings, result if isinstance(result, PlotCarbon) else None)
    return review


def _plain(cells: object) -> np.ndarray:
    return np.asarray(cells, dtype=object if isinstance(cells, pd.Categorical) else None)


def _locate_plots(review: Review, findings: Findings) -> None:
    if review.stems is not None:
        plots = review.stems.inventory.plots
        review.names, review.points = list(map(str, plots.ids)), plots.points
    elif findings.plot_points is not None:
        review.points = findings.plot_points
        named = [ids for ids in findings.plot_ids.values() if len(ids) == len(review.points)]
        review.names = list(map(str, named[-1])) if named else [""] * len(review.points)


def _summary(plots: pd.DataFrame, sheets: Sheets) -> str:
    unused = np.concatenate([sheet.left_out[sheet.is_data] for sheet in sheets if sheet.id == "trees"])
    trees, left_out = int((~unused).sum()), int(unused.sum())
    if "net_thay" in plots:
        return tr(
            "Plots that were measured twice: {plots:,}. Tree rows used: {trees:,}; not used: {left_out:,}. The mean net "
            "change of the plots is {change} t CO2e/ha per year.",
            plots=int(plots["net_thay"].notna().sum()),
            trees=trees,
            left_out=left_out,
            change=figure(plots["co2e_thay"].mean(), 1),
        )
    return tr(
        "Plots with a result: {plots:,}. Tree rows used: {trees:,}; not used: {left_out:,}. The plots have on average "
        "{stems} stems/ha, a basal area of {area} m²/ha and {co2e} t CO2e/ha.",
        trees=trees,
        plots=int(plots["agb_tha"].notna().sum()),
        left_out=left_out,
        stems=figure(plots["stems_ha"].mean(), 0),
        area=figure(plots["ba_m2ha"].mean(), 1),
        co2e=figure(plots["co2e_tha"].mean(), 0),
    )


def _influential(plots: pd.DataFrame) -> list[Finding]:
    is_change, found = "net_thay" in plots, []
    for one in influential_plots(plots["co2e_thay" if is_change else "co2e_tha"].to_numpy(dtype=float)):
        text = tr(
            "Plot {plot} moves the mean of the plots from {without} to {mean} {unit}.",
            plot=plots["plot_ref"].iloc[one.plot],
            without=figure(one.without, int(is_change)),
            mean=figure(one.mean, int(is_change)),
            unit=tr("t CO2e/ha per year") if is_change else tr("t CO2e/ha"),
        )
        if not is_change and (share := plots["range_pct"].iloc[one.plot]) >= _LARGE_SHARE_BEYOND_RANGE:
            text += " " + tr("Trees outside the equation's range hold {share:.0f}% of its biomass.", share=share)
        found.append(Finding(text, one.plot))
    return found


def _list_problems(review: Review, findings: Findings, carbon: PlotCarbon | None) -> None:
    groups = [group for group in findings.problem_groups() if group.kind != "corrected"]
    review.problem_count = sum(len(group.rows) for group in groups)
    if not groups:
        return
    stakes = [np.zeros(len(one.rows)) if carbon is None else np.nan_to_num(carbon.stakes(one)) for one in groups]
    group_of = np.repeat(np.arange(len(groups)), list(map(len, stakes)))
    starts = np.cumsum([0, *map(len, stakes)])
    positions = {name: position for position, name in enumerate(review.names)}
    for at in np.argsort(-np.concatenate(stakes), kind="stable")[:_MOST_PROBLEMS]:
        group, position = groups[group_of[at]], int(at - starts[group_of[at]])
        place = review.sheets.at(group.table, group.rows[position]) if isinstance(group.table, Table) else None
        plot = -1 if place is None else int(place[0].plot[place[1]])
        name = group.plot if isinstance(group.plot, str) else group.plot[position]
        header = group.column if isinstance(group.column, str) else group.column[position]
        review.problems.append(
            Finding(group.sentence(position), plot if plot >= 0 else positions.get(name, -1), place, header)
        )
