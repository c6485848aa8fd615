"""Rows that were entered more than once. Where no other reading is possible, they count once."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import pandas as pd

from ..arithmetic.blocks import apply_in_blocks
from ..arithmetic.group_codes import repeated
from ..reading.column import Column
from ..reading.columns import Columns
from ..vocabulary.language import tr
from ..vocabulary.problems import listed_lines
from .census_evidence import combined
from .tree_numbers import numbers_of

# These limits are assumed.
_MIN_COPIED_TREES = 3  # in a plot; one or two may be forks with equal stems
_MIN_COPIED_SHARE = 0.9  # of the trees with several rows: real forks mostly have unequal stems
_MIN_PASTED_STEMS = 8  # fewer different stems may all repeat by chance
_MIN_EXACT_REPEAT_SHARE = 0.5  # of the stems; the others were alike before they were pasted


def drop_duplicate_rows(named: Column, alike_in: Sequence[np.ndarray] | None = None) -> np.ndarray:
    """The mask of the rows to keep, in a table with a row for each plot, stand or felled tree.

    A copy has the same name and the same `alike_in`; without that, the same in every column but a running number.
    """
    table, names = named.table, named.texts()
    keep = np.ones(len(table), dtype=bool)
    if "repeated_rows" in named.findings.accepted or np.bincount(names.codes).max() < 2:
        return keep
    if alike_in is None:
        columns = [Columns(table, named.findings).column(header) for header in table.frame.columns]
        alike_in = [numbers_of([column]) for column in columns if not column.header_names_role("serial")]
        alike_in += [] if table.points is None else list(table.points.T)
        alike_in += (
            []
            if table.geometry is None
            else [pd.factorize(np.array([getattr(shape, "wkb", b"") for shape in table.geometry], dtype=object))[0]]
        )
    keep = ~pd.Series(combined([names.codes, *alike_in])).duplicated().to_numpy() | np.asarray(names == "")
    report_duplicate_rows(named, ~keep)
    return keep


def report_duplicate_rows(named: Column, copies: np.ndarray) -> None:
    if copies.any():
        sentence = tr(
            '"{name}" is listed more than once. Repeated rows are counted only once (lines {lines}). To '
            "count all the rows, set ACCEPT=repeated_rows.",
            name=named.texts()[int(copies.argmax())],
            lines=listed_lines(named.table.lines[copies]),
        )
        named.remark(sentence)


def find_duplicate_stems(
    plot: np.ndarray, numbers: np.ndarray | None, dbh: np.ndarray, more: Sequence[np.ndarray]
) -> np.ndarray:
    """The mask of the rows that are surely copies. `more` are the other measurements, in which a copy is alike too."""
    copies = _duplicated_plot_rows(plot, dbh, more)
    if numbers is not None:
        copies |= _numbered_copies(np.where(copies, -1, numbers), plot, dbh, more)
    return copies


def _numbered_copies(numbers: np.ndarray, plot: np.ndarray, dbh: np.ndarray, more: Sequence[np.ndarray]) -> np.ndarray:
    """The stems of a fork share a number and now and then a diameter, but not three trees' and no others'."""
    tree = plot * (int(numbers.max()) + 2) + numbers
    rows = np.flatnonzero(repeated(tree + 1) & (numbers >= 0) & (dbh > 0))
    copies = np.zeros(len(plot), dtype=bool)
    if len(rows):
        stems = pd.DataFrame({"plot": plot[rows], "tree": tree[rows]})
        stems["stem"] = combined([tree[rows], dbh[rows], *(values[rows] for values in more)])
        trees = stems.groupby(["plot", "tree"])["stem"].agg(["size", "nunique"])
        copied = (trees["size"] >= 2 * trees["nunique"]).groupby(level=0).agg(["sum", "mean"])
        sure = copied.index[(copied["sum"] >= _MIN_COPIED_TREES) & (copied["mean"] >= _MIN_COPIED_SHARE)]
        copies[rows] = stems["stem"].duplicated() & stems["plot"].isin(sure)
    return copies


def _duplicated_plot_rows(plot: np.ndarray, dbh: np.ndarray, more: Sequence[np.ndarray]) -> np.ndarray:
    """Plots of eight different stems or more, in which every stem stands two or three times."""
    copies = np.zeros(len(plot), dtype=bool)
    tenths = apply_in_blocks(lambda sizes: np.rint(np.where(np.isnan(sizes), 0.0, sizes) * 10), dbh)
    # A sum of whole numbers can be halved if each comes twice. Eight such sums leave few plots to look at closely.
    measured = tenths > 0
    sums = np.array([np.bincount(plot, values) for values in (measured, tenths)])
    for times in (3, 2):
        possible = (sums % times == 0).all(axis=0) & (np.bincount(plot[copies], minlength=sums.shape[1]) == 0)
        rows = np.flatnonzero(possible[plot] & measured)
        for step in (2, 3, 4, 5, 7, 11):
            rows = rows[(np.bincount(plot[rows], np.floor(tenths[rows] / step)) % times == 0)[plot[rows]]]
        if len(rows):
            stems = pd.DataFrame({"plot": plot[rows]})
            stems["stem"] = combined([plot[rows], dbh[rows], *(values[rows] for values in more)])
            sizes = stems.groupby(["plot", "stem"]).size()
            tests = pd.DataFrame({"exact": sizes == times, "whole": sizes % times == 0}).groupby(level=0)
            sure = (
                (tests.size() >= _MIN_PASTED_STEMS)
                & (tests["exact"].mean() >= _MIN_EXACT_REPEAT_SHARE)
                & tests["whole"].all()
            )
            copies[rows] = stems["plot"].map(sure).to_numpy() & (stems.groupby("stem").cumcount() % times > 0)
    return copies
