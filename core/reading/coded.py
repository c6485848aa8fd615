"""Long columns of text, held as a code for each row and built piece by piece."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np
import pandas as pd

from ..vocabulary.progress import heed_cancel

Piece = tuple[np.ndarray, Sequence[str]]  # each row's position in a list of texts, or -1 for NULL; and that list


def piece_of(cells: Iterable[str]) -> Piece:
    return pd.factorize(np.array(list(cells), dtype=object))


def joined_pieces(pieces: Iterable[Piece]) -> pd.Categorical:
    known: dict[str, int] = {}
    parts = [np.zeros(0, dtype=np.int32)]
    for codes, texts in pieces:
        heed_cancel()
        parts.append(np.array([*(known.setdefault(text, len(known)) for text in texts), -1], dtype=np.int32)[codes])
    return pd.Categorical.from_codes(np.concatenate(parts), pd.Index(list(known), dtype=object))
