"""What the log ends with: columns, equations, sources of height and density, and each flag with its count."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..equations.set_names import set_in_words
from ..equations.unreachable_rows import unreachable_rows
from ..vocabulary.flags import Flag, explanations
from ..vocabulary.language import figure, tr
from ..vocabulary.notices import LARGE, NEGLIGIBLE, Notice
from .stocks import Stocks
from .tree_biomass import Stems

# By what share the biomass of a tree with such a flag may be wrong. These only rank the warnings.
_DOUBTFUL = {Flag.other_forest: 0.3, Flag.type_assumed: 0.3, Flag.dbh_range: 0.15, Flag.count_assumed: 0.5}


def _in_words() -> dict[str, str]:
    """The sources of heights and densities."""
    return {
        "none": tr("not known"),
        "measured": tr("measured"),
        "plot_curve": tr("the plot's curve"),
        "region_curve": tr("the eco-region's curve"),
        "type_curve": tr("the forest type's curve"),
        "published": tr("a published curve"),
        "species": tr("the species mean"),
        "genus": tr("the genus mean"),
        "family": tr("the family mean"),
        "plot": tr("the plot mean"),
        "mangrove": tr("the mean for mangroves"),
    }


def _tally(names: pd.Categorical, rows: np.ndarray) -> str:
    counts = pd.Series(names[rows]).value_counts()
    ranked = sorted(counts[counts > 0].items(), key=lambda item: (-item[1], item[0]))
    return ", ".join(f"{_in_words().get(name, name)} {figure(count)}" for name, count in ranked) or "-"


def summary_lines(stems: Stems, stocks: Stocks) -> list[str]:
    computed, agb = ~np.isnan(stems.agb_kg), stocks.columns["agb_tha"]
    lines = [
        tr(
            "{computed:,} of {rows:,} tree rows were computed; {done:,} of {plots:,} plots have a result.",
            computed=int(computed.sum()),
            rows=len(computed),
            done=int((~np.isnan(agb)).sum()),
            plots=len(agb),
        ),
        *stems.inventory.findings.column_lines(),
        tr(
            "Tree rows by equation, in the equation set {set}: {tally}",
            set=set_in_words(stems.chosen.name),
            tally=_tally(stems.choices["AGB"].ids(), computed),
        ),
        tr("Tree rows by source of height: {tally}", tally=_tally(stems.heights.sources(), computed)),
        tr("Tree rows by source of wood density: {tally}", tally=_tally(stems.densities.sources(), computed)),
    ]
    if "BOLE" in stems.choices:
        lines.append(
            tr(
                "The bole, branches and leaves each have their own allometric equation, so their sum does not "
                "equal the above-ground biomass."
            )
        )
    return lines


def _about_calibration(stems: Stems, stocks: Stocks) -> list[Notice]:
    """A calibration must not go unused without a word, as when the plots are of another forest type."""
    total = stocks.tree_tha.sum()
    if not total or not any(equation.is_calibrated for equation in stems.chosen.equations):
        return []
    share = stocks.tree_tha[stems.flags.has(Flag.calibrated)].sum() / total
    if not share:
        sentence = tr(
            "No tree was computed with a calibrated equation from the equation file. Check that the plots "
            "have the same forest type as the calibration."
        )
        return [Notice(sentence, LARGE)]
    sentence = tr(
        "Trees with {share:.0f}% of the biomass were computed with an allometric equation that was "
        "calibrated for one site. All the plots with these trees must be at that site.",
        share=100 * share,
    )
    return [Notice(sentence, 0.0)]


def plot_notices(stems: Stems, stocks: Stocks) -> list[Notice]:
    """About the equations, and about fallbacks that touch much of the biomass. The other flags are only counted."""
    used = stems.choices["AGB"].equations
    lines = unreachable_rows(stems.chosen, [one for choice in stems.choices.values() for one in choice.equations])
    if assumed := [equation.id for equation in used if np.isnan(equation.rmspe + equation.n)]:
        lines.append(
            tr(
                "{ids}: the equation file does not give rmspe or does not give n. For the uncertainty, a "
                "missing rmspe is assumed to be 42%, and a missing n to be 30 trees.",
                ids=", ".join(assumed),
            )
        )
    if stems.chosen.name == "huy2014-family":
        lines.append(
            tr(
                "Huy (2014) advises against the allometric equations for plant families, because the national "
                "equation performs about equally well."
            )
        )
    notices, total = [Notice(line) for line in lines], float(stocks.tree_tha.sum())
    notices += _about_calibration(stems, stocks)
    told = stems.inventory.findings.problem_kinds()
    for flag, error in _DOUBTFUL.items() if total else ():
        if flag.name in told:
            continue
        rows = stems.flags.has(flag) | stems.inventory.plots.flags.only(flag).spread(stems.inventory.plot).has(flag)
        rows = rows & ~stems.flags.has(Flag.suspect)  # each of those has its own problem
        if (share := float(stocks.tree_tha[rows].sum()) / total) * error >= NEGLIGIBLE:
            sentence = tr(
                "Trees with {share:.0f}% of the biomass have the flag {flag}. {meaning}",
                share=100 * share,
                flag=flag.name,
                meaning=explanations()[flag],
            )
            notices.append(Notice(sentence, share * error))
    return notices
