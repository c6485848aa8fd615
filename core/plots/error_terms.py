"""The field `se_terms`, which carries a plot's shared errors to the regional estimate.

`e1k3z:1879` says: one standard deviation of the source `1k3z`, an equation, moves the plot by 1,879 parts in 100,000 of
its above-ground biomass. The code is a checksum of the source's name, so plots of different runs agree on it. The kinds
are e(quation), h(eight curve), w(ood density) and r(oots). A shapefile holds 254 characters, so the smallest terms of
a kind are pooled under the bare letter, and then count as fully shared between plots: that errs on the safe side.
`s:17000` is the equation's bias at the plot's site, which the plots of the same site share.
"""

from __future__ import annotations

import re
import zlib
from collections.abc import Iterable

import numpy as np
import pandas as pd

KINDS = "ehwr"
SITE = "s"
SITE_EXPONENT = "t"  # the error of the exponent at a site; only a change has it, and no field stores it
_PARTS = 100_000
_MOST_NAMED = 16
_TERM = re.compile(r"([ehwr](?:[0-9a-z]{4})?|s):(-?\d{1,6})")


def source_code(kind: str, name: str) -> str:
    return kind + np.base_repr(zlib.crc32(name.encode()) % 36**4, 36).lower().zfill(4)


def write_terms(terms: pd.DataFrame, codes: list[str], plots: int) -> np.ndarray:
    """`terms` has a row for each plot and source: `plot`, `source` (a position in the sorted `codes`) and `share`."""
    plot, source = terms["plot"].to_numpy(np.int64), terms["source"].to_numpy(np.int64)
    size = np.clip(np.rint(terms["share"].to_numpy() * _PARTS), 1 - _PARTS, 10 * _PARTS - 1).astype(np.int64)
    rank = np.where(np.array([code == SITE for code in codes], dtype=bool)[source], 10 * _PARTS - 1, np.abs(size))
    order = np.argsort((plot * 10 * _PARTS - rank) * len(codes) + source)  # the site first, so that it is never pooled
    plot, source, size = plot[order], source[order], size[order]
    counts = np.bincount(plot, minlength=plots)
    named = np.arange(len(plot)) - (np.cumsum(counts) - counts)[plot] < _MOST_NAMED
    kinds = np.array([KINDS.find(code[0]) for code in codes], dtype=np.int64)
    rest = np.bincount((plot * len(KINDS) + kinds[source])[~named], size[~named] ** 2.0, plots * len(KINDS))
    pooled = np.flatnonzero(rest)

    named &= size != 0
    plot = np.concatenate([plot[named], pooled // len(KINDS)])
    source = np.concatenate([source[named], len(codes) + pooled % len(KINDS)])
    size = np.concatenate([size[named], np.rint(np.sqrt(rest[pooled])).astype(np.int64)])
    order, labels = np.argsort(plot, kind="stable"), [*codes, *KINDS]
    term, distinct = pd.factorize((size * len(labels) + source)[order])
    written = [f"{labels[code % len(labels)]}:{code // len(labels)}" for code in distinct.tolist()]
    texts = np.array(written, dtype=object)[term].tolist()
    ends = np.cumsum(np.bincount(plot, minlength=plots)).tolist()
    return np.array([";".join(texts[start:end]) for start, end in zip([0, *ends], ends)], dtype=object)


def read_terms(cells: Iterable[str]) -> tuple[pd.DataFrame, list[int]]:
    """A row for each term (`plot`, `source`, `share`), and the positions of the cells that are damaged."""
    rows, damaged = [], []
    for plot, cell in enumerate(cells):
        found = [_TERM.fullmatch(part) for part in cell.split(";") if part]
        if all(found):
            rows += [(plot, term[1], int(term[2]) / _PARTS) for term in found if term]
        else:
            damaged.append(plot)
    return pd.DataFrame(rows, columns=["plot", "source", "share"]).astype({"plot": np.int64, "share": float}), damaged
