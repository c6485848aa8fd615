"""How many subplots each plot has. Subplots without trees leave no row, so their number can't be counted."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..reading.column import Column
from ..vocabulary.errors import InputError
from ..vocabulary.language import tr
from ..vocabulary.options import Options
from ..vocabulary.questions import Answer
from .check_units import stocking_of
from .plots import Plots
from .trees import Trees

_DENSEST = 120.0  # m²/ha, which hardly any typical plot passes
_LARGEST_USUAL_SUBPLOT_HA = 0.05  # a circle of 12.6 m
_MIN_COVERED_SHARE = 0.99  # of the subplots' total area, which allows for rounding (assumed)
_AREA_TOLERANCE = 0.02  # a rounded radius or area differs by this share (assumed)
_MIN_STEMS = 15  # in a plot; fewer give an erratic basal area (assumed)
_MAX_ORDINARY_BASAL_AREA = 35  # m²/ha; more may be several subplots on the area of one (assumed)


def subplot_counts(
    plots: Plots, trees: Trees, plot: np.ndarray, area: np.ndarray, own_area: np.ndarray, options: Options
) -> np.ndarray | int:
    """For each tree, how many times its `area` was searched. `own_area` are the trees whose area is not the plot's."""
    stated = _stated(plots, options)
    column = trees.columns.find("subplot", parameter="SUBPLOT")
    if column is not None:
        rows = pd.DataFrame({"plot": plot, "area": np.where(own_area, area, np.nan), "subplot": column.texts().codes})
        rows = rows[(plot >= 0) & np.asarray(column.texts() != "")].drop_duplicates()
        seen = np.bincount(rows.drop_duplicates(["plot", "subplot"])["plot"].to_numpy(), minlength=len(plots))
        if stated is None:
            of_one_area = rows.dropna().groupby(["plot", "area"]).size().max()
            return _asked(column, trees, plot, area, int(seen.max()), of_one_area > 1, options)
        _check(column, plots, seen, stated)
    if stated is None:
        return 1
    return np.where(_on_whole_plot(column, trees, area, stated[plot]), 1.0, stated[plot])


def _on_whole_plot(column: Column | None, trees: Trees, area: np.ndarray, count: np.ndarray) -> np.ndarray:
    """The large trees, where they were searched for once on an area that holds all the subplots of the small ones."""
    known = (area > 0) & (trees.dbh > 0)
    largest = known & (area == area[known].max(initial=0))
    smaller = known & ~largest
    if (
        not smaller.any()
        or (area[largest].min() < _MIN_COVERED_SHARE * area[smaller].max() * count[largest].max())
        or count[largest].max() < 2
    ):
        return np.zeros(len(area), dtype=bool)
    findings, own = trees.columns.findings, float(area[largest][0])
    unnamed = column is not None and (column.texts()[largest] == "").all() and (column.texts()[smaller] != "").all()
    if unnamed or "whole_plot" in findings.accepted:
        findings.notes.append(
            tr(
                "The trees with a sampled area of {area:g} ha were sampled once on the whole plot, and the "
                "other trees in each subplot.",
                area=round(own, 6),
            )
        )
        return largest
    if own > _LARGEST_USUAL_SUBPLOT_HA:
        sentence = tr(
            "{table}: {area:g} ha was read as the area of one subplot, so the sampled area of the large "
            "trees is {total:g} ha in each plot. However, the large trees may have been sampled only once, "
            "on the whole plot.",
            table=trees.table.name,
            area=round(own, 6),
            total=round(own * float(count[largest].max()), 6),
        )
        findings.suggest(sentence, Answer(sentence, {"ACCEPT": "whole_plot"}))
    return np.zeros(len(area), dtype=bool)


def _stated(plots: Plots, options: Options) -> np.ndarray | None:
    """A plot's own number, else SUBPLOTS. A column alone is not enough where the area may be the whole plot's."""
    column = next(iter(plots.columns.all("subplots")), None)
    whole = column is not None and options.subplots is None and not _areas_are_of_subplots(plots, options)
    if column is None or whole or options.subplots == 1:
        if column is not None and whole:
            column.remark(
                tr("this column was not used. If the given area is the area of one subplot, also give SUBPLOTS.")
            )
        return None if options.subplots is None else np.full(len(plots), float(options.subplots))
    own, unreadable = column.record_use("subplots").numbers()
    bad = unreadable | (own < 1) | (own % 1 > 0) | (np.isnan(own) & (options.subplots is None))
    if bad.any():
        where = column.table.where(int(bad.argmax()), column.header)
        raise InputError(
            tr("{where}: this is not a valid number of subplots. Write a whole number, 1 or more.", where=where)
        )
    return np.where(np.isnan(own), options.subplots or 1, own)


def _areas_are_of_subplots(plots: Plots, options: Options) -> bool:
    used = any(table.use_as("tree_area", "radius") for table in plots.columns.findings.reading.tables.values())
    return bool(used or options.nested or options.plot_radius)


def _asked(
    column: Column, trees: Trees, plot: np.ndarray, area: np.ndarray, most: int, by_tree: bool, options: Options
) -> int:
    """Where plots have several subplots and nobody said how many."""
    if most < 2:
        return 1
    radii = [other.numbers()[0] for other in trees.columns.all("radius")]
    circles = options.plot_radius is not None or any(
        np.allclose(np.pi * r**2 / 10_000, area, _AREA_TOLERANCE) for r in radii
    )
    answer = Answer(tr("Each plot has {most} subplots of that area", most=most), {"SUBPLOTS": most})
    if by_tree:
        sentence = tr(
            "a plot has up to {most} subplots, and the tree table gives an area. Under SUBPLOTS, enter how "
            "many subplots of that area each plot has. Enter 1 if the area is already the total of all the "
            "subplots.",
            most=most,
        )
        return 1 if column.ask("subplots", sentence, answer) else most
    # The trees of several subplots on the area of one would make a dense stand.
    rows = (plot >= 0) & (trees.dbh * area > 0)
    stocking = stocking_of(trees.by_census(plot)[rows], trees.dbh[rows], (trees.count / area)[rows])
    ordinary = stocking is not None and stocking.stems >= _MIN_STEMS and stocking.trimmed < _MAX_ORDINARY_BASAL_AREA
    if (
        stocking is not None
        and stocking.stems >= _MIN_STEMS
        and stocking.basal_area / most < _DENSEST < stocking.basal_area
    ):
        sentence = tr(
            "a plot has up to {most} subplots. If the given area is the total of all the subplots, a typical "
            "plot has a basal area of {area:,.1f} m²/ha, which is implausible.",
            most=most,
            area=stocking.basal_area,
        )
        return 1 if column.ask("subplots", sentence, answer) else most
    if circles or (options.plot_area is not None and not ordinary):
        sentence = tr(
            "a plot has up to {most} subplots, and the given area was read as the total of all the subplots. "
            "If it is the area of one subplot, enter the number of subplots per plot under SUBPLOTS.",
            most=most,
        )
        if "subplots" not in column.findings.accepted:
            column.remark(sentence)
    return 1


def _check(column: Column, plots: Plots, seen: np.ndarray, stated: np.ndarray) -> None:
    over = (seen > stated) & (stated > 1)
    if over.any():
        row = int(np.argmax(np.where(over, seen, 0)))
        sentence = tr("a plot has {most} subplots, but SUBPLOTS is {number}.", most=seen[row], number=int(stated[row]))
        raise InputError(column.about(sentence))
    column.record_use("subplot", detail=tr("{number} per plot", number=int(stated.max())))
    fewer = (seen > 0) & (seen < stated)
    problems = [
        tr(
            "Trees are recorded in only {seen} of the plot's {number} subplots. If the other subplots were "
            'not measured, give each plot\'s number of subplots in a column named "subplots".',
            seen=own,
            number=int(number),
        )
        for own, number in zip(seen[fewer], stated[fewer])
    ]
    plots.report(fewer, "fewer_subplots", problems, tr("The other subplots are treated as having no trees."))
