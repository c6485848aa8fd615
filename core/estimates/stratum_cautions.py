"""What a reader must know about the strata and the regions: missing plots, borrowed errors, land that is left out."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from ..vocabulary.flags import Flag, explanations
from ..vocabulary.language import quoted, tr
from ..vocabulary.notices import SMALL, Notice

if TYPE_CHECKING:
    from .regional_tables import RegionalTables


def stratum_notices(result: RegionalTables) -> Iterator[Notice]:
    whole, strata = result.whole, result.stratum_table
    if whole["unsamp_ha"] > 0 and result.has_area:
        sentence = tr(
            "{area:,.1f} ha have no plots, and are not included in any total: {strata}.",
            area=whole["unsamp_ha"],
            strata=quoted(strata.loc[strata["unsamp_ha"] > 0, "stratum"], 8),
        )
        yield Notice(sentence, max(float(whole["unsamp_ha"] / (whole["unsamp_ha"] + whole["area_ha"])), SMALL))
    if not result.has_interval:
        yield Notice(result.about_no_interval())
    elif (strata["n_units"] == 1).any():
        names = quoted(strata.loc[strata["n_units"] == 1, "stratum"], 8)
        sentence = tr(
            "These strata have only one sampling unit, so their sampling error is estimated from the "
            "other strata: {strata}.",
            strata=names,
        )
        yield Notice(sentence, SMALL)
    if result.sample.terms is None:
        yield Notice(explanations()[Flag.no_model_error])
    elif old := int(result.sample.lack_site_errors()[result.used].sum()):
        sentence = tr(
            "{count:,} plots were computed without the between-site error, so the confidence interval is "
            "too narrow. Run Plot carbon again.",
            count=old,
        )
        yield Notice(sentence)
    yield from map(Notice, _region_cautions(result))
    if result.areas.non_forest:
        sentence = tr(
            "{area:,.1f} ha are not forest, and are not included in any total: {classes}. To include a "
            "class, set CODES to {name}=forest.",
            area=sum(result.areas.non_forest.values()),
            classes=quoted(result.areas.non_forest, 8),
            name=next(iter(result.areas.non_forest)),
        )
        yield Notice(sentence, SMALL)


def _region_cautions(result: RegionalTables) -> list[str]:
    if not ((result.areas.hectares > 0).sum(axis=0) > 1).any():
        return []
    if result.settings.region_estimator == "strata":
        return [
            tr(
                "Every region uses the means of the whole study area, and its confidence interval does "
                "not include how the region differs from these means. Set REGION_ESTIMATOR=auto to use "
                "each region's own plots."
            )
        ]
    sentence = tr(
        "The region of each plot is unknown, so the regions use the means of the whole study area and "
        "have wide confidence intervals. Under PLOT_REGION, choose the column that gives each plot's "
        "region."
    )
    return [sentence] if result.areas.plot_region is None else []
