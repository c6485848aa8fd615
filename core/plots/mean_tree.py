"""A plot's mean tree, for the expansion factors that were fitted to the mean trees of stands."""

from __future__ import annotations

import numpy as np

from ..arithmetic.sums import Groups
from ..equations.formula import Values
from ..inventory.inventory import Inventory


def mean_tree(inventory: Inventory, among: np.ndarray, variables: Values) -> Values:
    """For each of the trees `among`, the means of those of its plot, forest type and age. Other trees have NaN."""
    rows = np.flatnonzero(among)
    ages = np.unique(np.nan_to_num(inventory.trees.age[rows], nan=-1), return_inverse=True)[1]
    lists = inventory.trees.by_census(inventory.plot)
    stand = lists[rows].astype(np.int64) * len(inventory.forest.categories) + inventory.forest.codes[rows]
    stands, codes = np.unique(stand * (ages.max(initial=0) + 1) + ages, return_inverse=True)
    groups, per_ha = Groups(codes, len(stands)), (inventory.trees.count / inventory.area_ha)[rows]
    means = dict(variables)
    for name in {"D", "H", "WD", "V"} & variables.keys():
        means[name] = spread = np.full(len(among), np.nan)
        spread[rows] = groups.mean(np.asarray(variables[name])[rows], per_ha)[codes]
    return means
