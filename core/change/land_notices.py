"""What a reader must know before quoting the emissions from land-cover change."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from ..inventory import ids
from ..vocabulary.language import quoted, tr
from ..vocabulary.notices import LARGE, SMALL, UNKNOWN, Notice

if TYPE_CHECKING:
    from .land_tables import LandTables


def land_notices(result: LandTables) -> list[Notice]:
    unknown = result.numbers["NO_STOCK_HA"] / (result.numbers["NO_STOCK_HA"] + result.numbers["CHANGED_HA"] or 1)
    return [
        *(Notice(line, unknown, fault=True) for line in _about_classes(result)),
        *_about_maps(result),
        *_about_regrowth(result),
        *_about_reduction(result),
        *(Notice(line, SMALL) for line in _about_errors(result)),
    ]


def _about_classes(result: LandTables) -> list[str]:
    if result.unknown.empty:
        return []
    lacking = np.intersect1d(np.flatnonzero(np.isnan(result.stocks.carbon)), result.rows[["before", "after"]])
    names = sorted((result.stocks.names[row] for row in lacking), key=ids.alphabetical)
    sentence = tr(
        "{area:,.1f} ha are not included in any total, because no stock is given for these classes: "
        '{classes}. If a class means "no data", no action is needed. If a class is not forest, set CODES '
        "to {name}=non-forest. Otherwise, add the class to STOCKS.",
        area=result.numbers["NO_STOCK_HA"],
        classes=quoted(map(result.stocks.legend.name_and_code, names), 12),
        name=next((name for name in names if name not in ("", "0")), "0"),
    )
    return [sentence]


def _about_regrowth(result: LandTables) -> Iterator[Notice]:
    if not result.activity.has_length and result.numbers["REMOVALS_TY"] and result.settings.regrowth_years > 1:
        sentence = tr(
            "The length of the period is not given, so the removals include only the land that changed "
            "in one year. The removals increase with each further year. Enter the length of the period "
            "under YEARS."
        )
        yield Notice(sentence, LARGE)


def _about_reduction(result: LandTables) -> Iterator[Notice]:
    if (
        "reduction" in result.weights
        and result.totals.loc["reduction", "co2e_ty_lo"] < 0 < result.numbers["REDUCTION_TY"]
    ):
        sentence = tr(
            "The confidence interval of the emission reduction includes 0, so these data cannot show that the "
            "emissions have fallen."
        )
        yield Notice(sentence, LARGE)


def _about_maps(result: LandTables) -> Iterator[Notice]:
    if result.mapped is None:
        return
    sentence = tr(
        "Areas from maps are treated as exact here, but much of the change between two maps is caused by "
        "mapping errors. For a results-based payment, estimate the areas and their errors from a sample, "
        "and give them as ACTIVITY."
    )
    yield Notice(sentence, LARGE)
    changed = result.numbers["CHANGED_HA"]
    if not (result.rows["before"] != result.rows["after"]).any():
        yield Notice(
            tr("No area has changed class. Check whether you chose the same map, or the same column, twice."), 1
        )
    for alone, name in zip(result.mapped.alone, (tr("the first map"), tr("the second map"))):
        if alone.sum() > 1e-5 * result.rows["area_ha"].sum():
            sentence = tr(
                "{area:,.1f} ha are only on {map}, and are not included in any total: {classes}. If the "
                "other map leaves out non-forest land, add that land to the other map.",
                area=alone.sum(),
                map=name,
                classes=quoted(map(result.stocks.legend.name, alone.sort_values(ascending=False).index)),
            )
            yield Notice(sentence, min(alone.sum() / (changed or 1), UNKNOWN))
    if result.numbers.get("SLIVER_HA"):
        slivers = result.rows[result.rows["sliver"]]
        sentence = tr(
            "{count:,} slivers narrower than {width:g} m account for {area:,.1f} ha of the change and "
            "{tonnes:,.0f} t CO2e of the annual emissions. The slivers are counted, but they may only be "
            "the same boundary drawn differently on the two maps.",
            count=len(slivers),
            width=result.settings.sliver_width,
            area=result.numbers["SLIVER_HA"],
            tonnes=slivers["co2e_ty"].clip(lower=0).sum(),
        )
        yield Notice(sentence, min(result.numbers["SLIVER_HA"] / (changed or 1), UNKNOWN))


def _about_errors(result: LandTables) -> list[str]:
    lines, standard, compared = [], result.settings.standard != "none", "reduction" in result.weights
    if not result.has_errors:
        lines.append(
            tr(
                "No standard errors were given for the stocks or the areas, so there is no confidence "
                "interval and no uncertainty deduction."
            )
        )
    elif not result.stocks.has_errors:
        lines.append(
            tr(
                "No standard errors were given for the stocks, so the confidence interval is too narrow. Add "
                'a column "c_se" to the stock table.'
            )
        )
    elif not result.activity.has_errors and result.mapped is None:
        lines.append(
            tr(
                "No standard errors were given for the areas, so the confidence interval is too narrow. Add "
                'a column "area_se" to the activity data.'
            )
        )
    if not compared and (standard or len(result.activity.periods) > 1):
        lines.append(
            tr(
                "To compute an emission reduction and its deduction, the activity data need a column "
                '"type" with the values "reference" and "monitoring".'
            )
        )
    if compared and result.numbers["REDUCTION_TY"] <= 0:
        lines.append(tr("The emissions are not below the reference level, so there is no emission reduction."))
    elif compared and standard:
        lines.append(
            tr(
                "The deduction rule was taken from a secondary source. Check the rule against the "
                "standard itself. This result is not a verification."
            )
        )
    return lines
