"""The first page of the regional report. It is written for a reader who reads nothing else."""

from __future__ import annotations

import numpy as np

from ..estimates.regional_tables import RegionalTables
from ..vocabulary.language import figure, tr
from ..vocabulary.rounding import plus_minus
from .page import Page
from .regional_charts import Picture

_MOST_CAUTIONS = 2


def first_page(page: Page, result: RegionalTables, picture: Picture | None) -> list[str]:
    """Gives the cautions that are left for a later page."""
    page.cards(*_cards(result))
    page.text(*result.about_total())
    page.text(*result.about_mean(), *result.about_interval())
    leading = [line for line in result.warnings if line not in result.about_total()][:_MOST_CAUTIONS]
    further = [line for line in result.cautions if line not in (*leading, *result.about_total())]
    page.items(leading, warning=True)
    if further:
        page.text(
            tr("Further cautions are listed under “Results in detail”: {count:,}.", count=len(further)), small=True
        )
    if picture is not None:
        page.chart(*picture)
    page.new_page()
    return further


def _cards(result: RegionalTables) -> list[tuple[str, str, str]]:
    whole, plots = result.whole, int(result.used.sum())
    mean, total = result.headline(per_hectare=True), result.headline(per_hectare=False)
    cards = [(tr("Mean stock"), tr("{mean} t CO2e/ha", mean=mean[0]), _interval(result, *mean[1:]))]
    if result.leads_with_total:
        cards[:0] = [
            (tr("Total stock"), tr("{number} t CO2e", number=total[0]), _interval(result, *total[1:])),
            (tr("Forest area"), f"{result.area_figure} ha", tr("plots: {count:,}", count=plots)),
        ]
    if not np.isnan(whole["co2e_half"]):
        sampling = tr("sampling error alone: {half}", half=plus_minus(whole["co2e_s_pct"]))
        cards.append((tr("Uncertainty"), plus_minus(whole["co2e_half"]), sampling))
    return cards if result.leads_with_total else [*cards, (tr("Plots"), figure(plots), "")]


def _interval(result: RegionalTables, low: str, high: str) -> str:
    if np.isnan(result.whole["co2e_t_hi"]):
        return tr("The confidence interval is unknown.")
    return tr("{confidence:g}% confidence interval", confidence=result.settings.confidence) + f": {low} – {high}"
