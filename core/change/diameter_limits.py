"""Two censuses with different minimum diameters are compared at the higher minimum."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..inventory.inventory import Inventory
from ..vocabulary.flags import Flag
from ..vocabulary.language import tr
from ..vocabulary.notices import UNKNOWN
from .stem_matching import Pairs

MARGIN_CM = 1.0  # a stem that is less far below a minimum may only have been rounded
FEWEST_BELOW, SHARE_BELOW = 3, 0.02  # fewer stems below a minimum are slips of the crew
_SLIPS = 0.005  # the share of a census that may lie below its own minimum
# The smallest tenth of the stems spans this share, at most, of the way from the minimum to the median. It is 0.15 to 0.2
# where a minimum diameter cuts off a natural forest, and 0.5 where the sizes of an even-aged stand simply fade out.
SHARP_CUT = 0.33
SHARE_UNLISTED = 0.6  # of the stems below the minimum. Others have grown past it, and mortality alone gives far fewer.


def apply_common_min_dbh(inventory: Inventory, pairs: Pairs, compared: np.ndarray, min_dbh: float | None) -> Inventory:
    """Leaves out the stems that only one census would have measured. `compared` marks the plots with both censuses."""
    if "min_dbh" in inventory.findings.accepted:
        return inventory
    before, after = pairs.at(
        np.where(inventory.usable & inventory.spread(compared, False), inventory.trees.dbh, np.nan), np.nan
    )
    if np.isnan(before).all() or np.isnan(after).all():
        return inventory
    for is_lowered, higher, lower, rows in ((True, before, after, pairs.second), (False, after, before, pairs.first)):
        limit, is_sharp = _minimum_of(higher[~np.isnan(higher)], min_dbh)
        # A plot that was cleared and planted again has only small stems, whatever the minimum.
        has_large = np.bincount(pairs.plot[lower >= limit], minlength=len(compared)) > 0
        small = (lower < limit - MARGIN_CM) & has_large[pairs.plot]
        # A stem that the second census lists as dead or cut was not simply passed over.
        alone = small & (np.isnan(higher) if is_lowered else pairs.second < 0)
        if alone.sum() < max(FEWEST_BELOW, SHARE_BELOW * np.count_nonzero(lower > 0), SHARE_UNLISTED * small.sum()):
            continue
        if is_sharp:
            below = (lower < limit) & (np.isnan(higher) | (not is_lowered))
            return _without(inventory, rows[below], limit, is_lowered)
        if is_lowered:
            sentence = tr(
                "the smallest stems of the first census have a diameter of {limit:g} cm, and the second "
                "census lists {count:,} smaller stems. These smaller stems are counted as recruitment. If "
                "stems below {limit:g} cm were not measured in the first census, the change is "
                "overestimated. In that case, set MIN_DBH={limit:g}.",
                limit=limit,
                count=int(alone.sum()),
            )
            inventory.trees.read["dbh"].remark(sentence, UNKNOWN)
    return inventory


def _minimum_of(dbh: np.ndarray, stated: float | None) -> tuple[float, bool]:
    """The minimum diameter of a census, and whether it is a rule of the survey and not just its smallest stem."""
    dbh = np.sort(dbh)[int(_SLIPS * len(dbh)) :]
    smallest, tenth, median = map(float, np.quantile(dbh, [0, 0.1, 0.5]))
    if stated and stated - MARGIN_CM < smallest < 2 * stated:
        return stated, True
    # The smallest stem of a short list lies a little above the rule, which is mostly a whole number.
    usual_gap = (tenth - smallest) / (0.1 * len(dbh))
    is_near = smallest % 1 <= max(0.25, 4 * usual_gap)
    limit = float(np.floor(smallest)) if is_near else round(smallest, 2)
    return limit, bool(tenth - smallest <= SHARP_CUT * (median - smallest) and median > smallest)


def _without(inventory: Inventory, rows: np.ndarray, limit: float, is_lowered: bool) -> Inventory:
    trees, usable = inventory.trees, inventory.usable.copy()
    usable[rows] = False
    trees.flags.add(rows, Flag.below_limit)
    values = {"limit": limit, "count": len(rows)}
    seen = (
        tr(
            "the smallest diameter of the first census is {limit:g} cm, but the second census lists "
            "{count:,} smaller stems.",
            **values,
        )
        if is_lowered
        else tr(
            "the smallest diameter of the second census is {limit:g} cm, but the first census lists "
            "{count:,} smaller stems.",
            **values,
        )
    )
    action = tr(
        "The minimum diameter seems to have changed, so these stems were left out. The stock change includes "
        "only stems of {limit:g} cm or more. If both censuses had the same minimum diameter, set "
        "ACCEPT=min_dbh.",
        limit=limit,
    )
    trees.read["dbh"].remark(f"{seen} {action}", UNKNOWN)
    return replace(inventory, usable=usable)
