"""Which trees of a table belong to the forest type that is being calibrated, as far as their species tell."""

from __future__ import annotations

import numpy as np

from ..inventory.forest_types import group_of
from ..inventory.tree_species import Names

_KNOWN_BY_SPECIES = ("acacia", "bamboo", "mangrove")


def of_forest_type(names: Names, forest: str, among: np.ndarray, fewest: int) -> np.ndarray:
    """Those of `among` that are not plainly of another type. If fewer than `fewest` would remain, it is all of them."""
    group = np.array([group_of(taxon) for taxon in names.taxa], dtype=object)[names.codes]
    own = among & (np.isin(group, [forest, ""]) if forest in _KNOWN_BY_SPECIES else ~np.isin(group, _KNOWN_BY_SPECIES))
    named = own & (group == forest)
    if named.sum() >= fewest:  # in a mixed list, a tree without a name is more likely of the natural forest
        return named if (among & ~own).any() else own
    return own if own.sum() >= fewest else among
