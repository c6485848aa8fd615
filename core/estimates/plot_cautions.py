"""The cautions about an estimate that come from its plots."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from ..arithmetic.sums import Groups, ratio
from ..equations.model_errors import SITE_HA
from ..plots.checks import MOST_AGB_THA
from ..vocabulary.flags import Flag
from ..vocabulary.language import figure, tr
from ..vocabulary.notices import NEGLIGIBLE, SMALL, Notice

if TYPE_CHECKING:
    from .regional_tables import RegionalTables

_INFLUENTIAL = 0.1  # the share by which one plot must move the mean to be named
_FEWEST_TO_COMPARE = 3  # plots in a stratum: of two plots, neither is the unusual one
_MUCH_EXTRAPOLATED, _MOSTLY = 0.2, 0.5  # shares of the biomass
# By what share such biomass may be wrong. These only rank the cautions.
_WRONG_TYPE_ERROR, _ASSUMED_TYPE_ERROR, _EXTRAPOLATION_ERROR = 0.5, 0.15, 0.4


def plot_notices(result: RegionalTables) -> Iterator[Notice]:
    """The effect of each is the share of the plots that it is about, or less."""
    flags, size = result.sample.flags(), len(result.used)
    plots, unvisited = flags[result.used], flags.has(Flag.not_visited)
    if unvisited.any():
        counts = pd.Series(np.array([*result.areas.strata, "–"])[result.areas.plot_stratum[unvisited]]).value_counts()
        sentence = tr(
            "Plots that were not measured, by stratum: {counts}. The estimate assumes that these plots "
            "are similar to the measured plots.",
            counts="; ".join(f"{name}: {count}" for name, count in sorted(counts.items())),
        )
        yield Notice(sentence, SMALL)
    if bare := int((result.areas.plot_on_non_forest & ~unvisited).sum()):
        sentence = tr("Plots left out because they lie on non-forest land: {count:,}.", count=bare)
        yield Notice(sentence, min(bare / size, SMALL))
    if rest := int((~result.used & ~unvisited & ~result.areas.plot_on_non_forest).sum()):
        sentence = (
            tr("Plots left out (each is listed in the table of problems): {count:,}.", count=rest)
            if result.assisted
            else tr("Plots left out because they have no result or no stratum: {count:,}.", count=rest)
        )
        yield Notice(sentence, max(rest / size, SMALL))
    if skipped := int(plots.has(Flag.trees_skipped).sum()):
        sentence = (
            tr("Plots in which some trees could not be computed: {count:,}.", count=skipped)
            if result.sample.own
            else tr("Plots whose results are too low because some trees are not included: {count:,}.", count=skipped)
        )
        yield Notice(sentence, SMALL, fault=not result.sample.own)
    too_high = result.sample.stocks["agb"][result.used] > MOST_AGB_THA
    if suspect := int((plots.has(Flag.suspect) | too_high).sum()):
        yield Notice(tr("Plots with unlikely values, used as given: {count:,}.", count=suspect), NEGLIGIBLE)
    yield from _about_calibration(result, plots.has(Flag.calibrated))
    if not result.sample.own:  # a change has its own checks
        yield from (*_about_forest_types(result), *_about_extrapolation(result), *_about_influence(result))
    if corrected := int(plots.has(Flag.corrected).sum()):
        yield Notice(tr("Plots whose field data were changed under CORRECTIONS: {count:,}.", count=corrected), 0.0)


def _about_calibration(result: RegionalTables, calibrated: np.ndarray) -> Iterator[Notice]:
    """`calibrated` marks those of the used plots that have a locally calibrated equation."""
    area = float(_represented_hectares(result)[calibrated].sum())
    if result.areas.are_forest and area > SITE_HA:
        sentence = tr(
            "An allometric equation that was calibrated for one site is used on {area:,.0f} ha. Unless "
            "the destructively sampled trees came from all parts of this area, the confidence interval "
            "is too narrow.",
            area=area,
        )
        yield Notice(sentence)


def _represented_hectares(result: RegionalTables) -> np.ndarray:
    """By each plot that was used."""
    stratum = result.areas.plot_stratum[result.used]
    return result.areas.hectares.sum(axis=0)[stratum] / np.bincount(stratum)[stratum]


def _biomass_share(result: RegionalTables, shares: np.ndarray) -> float:
    """Of the estimate, where `shares` gives that of each plot that was used."""
    tonnes = _represented_hectares(result) * result.sample.stocks["agb"][result.used]
    return float(np.nan_to_num(ratio(tonnes @ np.nan_to_num(shares.astype(float)), tonnes.sum())))


def _about_forest_types(result: RegionalTables) -> Iterator[Notice]:
    flags, methods = result.sample.flags()[result.used], result.sample.texts("method")[result.used]
    wrong = flags.has(Flag.other_forest | Flag.uncovered_forest)
    if share := _biomass_share(result, wrong):
        sentence = tr(
            "In {count:,} plots, which give {share:.0f}% of the biomass, trees were computed with allometric "
            "equations for another forest type. The confidence interval does not include this error. Check the "
            "forest type of these plots.",
            count=int(wrong.sum()),
            share=100 * share,
        )
        yield Notice(sentence, share * _WRONG_TYPE_ERROR)
    by_default = np.array(["default_type=1" in cell for cell in methods.categories], dtype=bool)[methods.codes]
    assumed = (flags.has(Flag.type_assumed) | by_default) & ~wrong
    if share := _biomass_share(result, assumed):
        sentence = tr(
            "The forest type of {count:,} plots, which give {share:.0f}% of the biomass, was not recorded and "
            "was assumed. If the assumed type is wrong, the wrong allometric equations were used.",
            count=int(assumed.sum()),
            share=100 * share,
        )
        yield Notice(sentence, share * _ASSUMED_TYPE_ERROR)


def _about_extrapolation(result: RegionalTables) -> Iterator[Notice]:
    share = _biomass_share(result, result.sample.numbers("range_pct")[result.used] / 100)
    if share >= _MUCH_EXTRAPOLATED:
        sentence = tr(
            "{share:.0f}% of the biomass is in trees whose diameter is outside the range of their allometric "
            "equation. This biomass is extrapolated, and is less reliable than the rest.",
            share=100 * share,
        )
        yield Notice(sentence, share * _EXTRAPOLATION_ERROR)


def means_without_each_plot(result: RegionalTables) -> np.ndarray:
    """The study area's mean CO2e if each plot were left out. NaN for an unused plot, and in a very small stratum."""
    stratum, co2e = result.areas.plot_stratum[result.used], result.sample.stocks["co2e"][result.used]
    strata = Groups(stratum, len(result.areas.strata))
    plots, weight = strata.counts[stratum], result.areas.hectares.sum(axis=0)[stratum] / result.whole["area_ha"]
    without = result.whole["co2e_tha"] - weight * ratio(co2e - strata.mean(co2e)[stratum], plots - 1)
    means = np.full(len(result.used), np.nan)
    means[result.used] = np.where(plots >= _FEWEST_TO_COMPARE, without, np.nan)
    return means


def _about_influence(result: RegionalTables) -> Iterator[Notice]:
    """A map would be fitted again without the plot, so the effect on its estimate is not known."""
    mean = float(result.whole["co2e_tha"])
    if result.assisted or not mean > 0:
        return
    without = means_without_each_plot(result)
    shifts = np.nan_to_num(np.abs(without / mean - 1)).round(9)
    if shifts.max() < _INFLUENTIAL:
        return
    names = result.sample.names()
    plot = min(np.flatnonzero(shifts == shifts.max()), key=names.__getitem__)
    sentence = tr(
        'One plot, "{plot}", has a large effect on the result. The mean is {mean} t CO2e/ha with this plot, and '
        "{without} t CO2e/ha without it. Check the field data of this plot.",
        plot=names[plot],
        mean=figure(mean, 0),
        without=figure(without[plot], 0),
    )
    if (beyond := result.sample.numbers("range_pct")[plot]) > 100 * _MOSTLY:
        sentence += " " + tr("{share:.0f}% of its biomass is extrapolated beyond the equation's range.", share=beyond)
    yield Notice(sentence, float(shifts[plot]))
