"""Long columns of text, held as a code for each row and built piece by piece."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import chain, compress

import numpy as np
import pandas as pd

from ..vocabulary.progress import check_cancelled

Piece = tuple[np.ndarray, Sequence[str]]  # each row's position in a list of texts, or -1 for NULL; and that list


def piece_of(cells: Iterable[str]) -> Piece:
    return pd.factorize(np.array(list(cells), dtype=object))


def concatenate_pieces(pieces: Iterable[Piece]) -> Piece:
    """Its texts may repeat, and some may be in no row."""
    pieces, parts, before = list(pieces), [np.zeros(0, dtype=np.int32)], 0
    for codes, texts in pieces:
        parts.append(np.append(np.arange(before, before + len(texts), dtype=np.int32), np.int32(-1))[codes])
        before += len(texts)
    return np.concatenate(parts), list(chain.from_iterable(texts for _, texts in pieces))


def without_unused(piece: Piece) -> Piece:
    codes, texts = piece
    used = np.zeros(len(texts) + 1, dtype=bool)
    used[codes] = True
    if used[:-1].all():
        return piece
    return np.append(np.cumsum(used[:-1], dtype=np.int32) - 1, np.int32(-1))[codes], list(
        compress(texts, used.tolist())
    )


def joined_pieces(pieces: Iterable[Piece]) -> pd.Categorical:
    codes, texts = without_unused(concatenate_pieces(pieces))
    check_cancelled()
    names = pd.Index(np.array(texts, dtype=object), dtype=object)
    if not names.is_unique:
        check_cancelled()
        positions, distinct = pd.factorize(names.to_numpy())
        codes, names = np.append(positions, -1).astype(np.int32)[codes], pd.Index(distinct, dtype=object)
    check_cancelled()
    return pd.Categorical.from_codes(codes, names)


def with_blanks(piece: Piece, rows: np.ndarray, length: int) -> Piece:
    """Its cells go to these rows of a longer column."""
    codes = np.full(length, len(piece[1]), dtype=np.int32)
    codes[rows] = piece[0]
    return codes, [*piece[1], ""]
