"""What a standard sets aside for uncertainty. The rules are in `resources/deductions.csv`."""

from __future__ import annotations

from ..vocabulary.resources import bundled_rows

CONFIDENCE = 90.0  # every one of them goes by this interval


def standards() -> dict[str, str]:
    """The document behind each."""
    return {row["standard"]: row["source"] for row in bundled_rows("deductions.csv") if row["source"]}


def deduction(standard: str, reduction: float, half_width: float) -> float:
    """In the reduction's unit. It may exceed the reduction. Where there is no reduction, there is nothing to deduct from."""
    for row in bundled_rows("deductions.csv") if reduction > 0 else ():
        if row["standard"] == standard and round(100 * half_width / reduction, 9) <= float(row["up_to_pct"]):
            return float(row["share_pct"]) / 100 * (reduction if row["of"] == "reduction" else half_width)
    return 0.0
