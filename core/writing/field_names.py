"""Names for the columns of an input that a file format would refuse or cut short."""

from __future__ import annotations

import pandas as pd

from ..vocabulary.fields import NAME_LENGTH
from ..vocabulary.types import Cells

_RESERVED = ("fid", "geom", "ogc_fid", "geometry")  # by a GeoPackage


def are_keys(whole_numbers: Cells) -> bool:
    keys = pd.Series(whole_numbers)
    return bool(keys.is_unique and keys.notna().all() and keys.min() >= 0)


def storable_names(names: list[str], inputs: int, suffix: str, keeps_fid: bool) -> list[str]:
    """The first `inputs` names are the user's. `keeps_fid` says that a column `fid` can be the GeoPackage's own key."""
    taken, found = {name.casefold() for name in names}, list(names)
    for position, stem in enumerate(names[:inputs]):
        if suffix in (".gpkg", ".sqlite") and stem.casefold() in _RESERVED[keeps_fid:]:
            stem = f"{stem}_in"
        elif suffix not in (".shp", ".dbf") or len(stem.encode()) <= NAME_LENGTH:
            continue
        for attempt in range(1, len(names) + 2):
            ending = f"_{attempt}" * (attempt > 1)
            found[position] = stem.encode()[: NAME_LENGTH - len(ending)].decode(errors="ignore").rstrip() + ending
            if found[position].casefold() not in taken:
                break
        taken.add(found[position].casefold())
    return found
