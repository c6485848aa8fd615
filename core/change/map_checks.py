"""Signs that two maps are not what they were given as: in reverse order, with different legends, or shifted."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd

from ..inventory import ids
from ..vocabulary.findings import Findings
from ..vocabulary.language import tr
from ..vocabulary.questions import Answer
from .map_shift import Shift

# A year, alone or as the start of a date. VN-2000 is a datum.
_YEAR = re.compile(r"(?<!\d)(?<!vn)(?<!vn[-_ ])(19[7-9]\d|20[0-3]\d)(?:[01]\d[0-3]\d)?(?!\d)", re.IGNORECASE)
_SHORT_YEAR = re.compile(r"(?<!\d)(\d\d)(?!\d)")
_NO_CLASS = ("", "0")  # what maps hold where they know nothing
_NEARLY_ALL = 0.9  # of the area, or of a class. The public maps of a fast frontier, West Kalimantan, change by 25%.
_MAIN_CLASS = 0.01  # of the area; a smaller class may be one parcel, and change as a whole
_FEWEST_CLASSES = 3  # two classes can really swap, as felled and planted blocks do
_BEYOND_A_PROJECT_HA = 10_000.0  # no owner converts every class of so much land into another within one period
_A_DATUM_M = 120.0  # the datums of Viet Nam lie farther apart; images of two dates may be off by less
_MUCH_FALSE = 0.1  # of the change; less is within the errors of any map
_ALIKE = 0.25  # a shift uncovers as much of one map as of the other, within this share


class MapNames(NamedTuple):
    """From the name that says most about the classes' date to that which says least; "" for none."""

    column: str
    layer: str
    file: str


def check_order(maps: Sequence[MapNames], years: float | None, findings: Findings, one_map: bool = False) -> None:
    """It asks where the names differ in their years alone, or by just YEARS. A year may be that of printing."""
    dated: list[_Dated] = [found for one, other in zip(*maps) if (found := _dated(one, other, years))]
    if not dated:  # such as a column with a year on one side, and a file on the other
        own = [next((name for name in names if _YEAR.search(name)), "") for names in maps]
        dated = [found._replace(is_sure=False)] if (found := _dated(own[0], own[1], years)) else []
    if not dated or not dated[0].is_reversed:
        return
    seen = tr(
        'The maps seem to be in reverse order: "{first}" is given as the earlier map and "{second}" as the '
        "later map. If the order is wrong, every loss of forest counts as a gain, and every gain as a loss.",
        first=dated[0].first,
        second=dated[0].second,
    )
    if any(one.is_sure for one in dated) and all(one.is_reversed for one in dated):
        swapped = {"CLASS_FROM": maps[1].column, "CLASS_TO": maps[0].column} if one_map else {}
        findings.ask("map_order", seen, Answer(tr("Swap the earlier and the later map"), swapped))
    elif "map_order" not in findings.accepted:
        findings.remark(
            f"{seen} " + tr("Check the dates of the maps, and swap the maps if the first map is the later one.")
        )


class _Dated(NamedTuple):
    first: str
    second: str
    is_reversed: bool
    is_sure: bool


def _dated(first: str, second: str, years: float | None) -> _Dated | None:
    """None unless each name has one year that the other lacks. Two digits are a year only if all else fits."""
    for pattern in (_YEAR, _SHORT_YEAR):
        one, other = ({int(year) for year in pattern.findall(name)} for name in (first, second))
        if len(one - other) == len(other - one) == 1:
            apart = (one - other).pop() - (other - one).pop()
            stems = {pattern.sub("", re.sub(r"\.[a-z]+$", "", name.casefold())) for name in (first, second)}
            alike, fits = len(stems) == 1, abs(apart - (years or 0)) < 1
            if pattern is _YEAR:
                return _Dated(first, second, apart > 0, alike or fits)
            if alike and fits:
                return _Dated(first, second, True, False)
    return None


def check_legends(rows: pd.DataFrame, findings: Findings) -> None:
    """`rows` have `before`, `after` and `area_ha`. A small project can really be cleared or planted entirely."""
    pairs = rows.groupby(["before", "after"], as_index=False)["area_ha"].sum()
    names = {ids.bare(name): name for name in sorted({*pairs["before"], *pairs["after"]})}
    pairs = pairs.assign(**{side: [names[ids.bare(name)] for name in pairs[side]] for side in ("before", "after")})
    pairs = pairs[~pairs["before"].isin(_NO_CLASS) & ~pairs["after"].isin(_NO_CLASS)]
    pairs = pairs.groupby(["before", "after"], as_index=False)["area_ha"].sum()
    total, changed = pairs["area_ha"].sum(), pairs[pairs["before"] != pairs["after"]]
    if changed.empty:
        return
    changed = changed.sort_values("area_ha", ascending=False, kind="stable")
    # A class that is numbered anew goes as a whole to one code, which is new to that ground.
    of_class = changed["before"].map(pairs.groupby("before")["area_ha"].sum())
    whole = changed[(changed["area_ha"] > of_class / 2) & (of_class >= _MAIN_CLASS * total)].drop_duplicates("after")
    kept = pairs[pairs["before"] == pairs["after"]].set_index("before")["area_ha"].reindex(whole["before"])
    whole = whole[np.nan_to_num(kept.to_numpy(float)) <= (1 - _NEARLY_ALL) * of_class[whole.index].to_numpy(float)]
    reused = int(whole["before"].isin(whole["after"]).sum())
    nearly_all = changed["area_ha"].sum() >= _NEARLY_ALL * total
    if not nearly_all and reused < _FEWEST_CLASSES - 1:
        return
    shown = changed if nearly_all else whole
    seen = tr(
        "Some classes of the first map change entirely to another class on the second map: {area:,.1f} ha, "
        "or {share:.0f}% of the area ({examples}). If the two maps have different legends, the emissions and "
        "removals of this area are not real.",
        area=shown["area_ha"].sum(),
        share=100 * shown["area_ha"].sum() / total,
        examples="; ".join(f'"{one}" → "{other}"' for one, other in zip(shown["before"][:4], shown["after"][:4])),
    )
    if nearly_all and reused and len(whole) >= _FEWEST_CLASSES and total >= _BEYOND_A_PROJECT_HA:
        findings.ask("map_legend", seen, Answer(tr("Choose columns or maps that use the same codes")))
    elif "map_legend" not in findings.accepted:
        findings.remark(f"{seen} " + tr("Check that both maps use the same codes for the same classes."))


def check_shift(
    shift: Shift | None, alone: tuple[pd.Series, pd.Series], findings: Findings
) -> tuple[pd.Series, pd.Series]:
    """Returns the ground that is on one map `alone`, or none of it where the shift is its cause."""
    if shift is None:
        return alone
    seen = tr(
        "The whole second map seems to be shifted about {metres:,.0f} m to the {direction} of the first map. "
        "A missing or wrong datum causes such a shift: reading VN-2000 as WGS 84 moves a map by about 220 m. "
        "In the places that were compared, the shift causes {share:.0f}% of the change.",
        metres=round(shift.metres, -1),
        direction=_direction(shift),
        share=100 * shift.false_share,
    )
    first, second = (float(one.sum()) for one in alone)
    if first + second > 0 and abs(first - second) <= _ALIKE * max(first, second) + shift.edge_ha:
        seen += " " + tr(
            "Because of the shift, {area:,.1f} ha are on only one map and are not included in any total.",
            area=first + second,
        )
        explained = alone[0].iloc[:0], alone[1].iloc[:0]
    else:
        explained = alone
    advice = tr("Set the correct coordinate system for the shifted layer, under its Properties > Source")
    if shift.is_sure and shift.metres >= _A_DATUM_M and shift.false_share >= _MUCH_FALSE:
        findings.ask("map_shift", seen, Answer(advice))
    elif "map_shift" not in findings.accepted:
        findings.remark(f"{seen} {advice}.")
        return explained
    return alone


def _direction(shift: Shift) -> str:
    names = [tr("north"), tr("north-east"), tr("east"), tr("south-east")]
    names += [tr("south"), tr("south-west"), tr("west"), tr("north-west")]
    return names[round(float(np.degrees(np.arctan2(shift.east_m, shift.north_m))) / 45) % len(names)]
