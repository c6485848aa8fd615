"""How the reports on change write their rounded limits and their areas."""

from __future__ import annotations

import math

from ..vocabulary.language import figure, tr


def interval_words(confidence: float, low: str, high: str) -> str:
    """Of limits that `figure` wrote."""
    if figure(math.nan) in (low, high):
        return tr("no confidence interval")
    return tr("{confidence:g}% confidence interval: {low} to {high}", confidence=confidence, low=low, high=high)


def hectares(area: float) -> str:
    return figure(area, 0 if area >= 100 or area == round(area) else 1 if area >= 1 else 2)
