"""Finds by their values the columns that join the trees to the plots, where the headers do not say it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..reading import cells
from ..reading.column import Column
from ..reading.columns import Columns
from ..reading.table import Table, named_header
from ..vocabulary.findings import Findings
from ..vocabulary.options import Options
from ..vocabulary.table_reading import VALUES
from . import ids
from .census_evidence import combined

_MOST_UNMATCHED = 0.1  # of the trees, where a column is taken for their plot by its values
_MOST_PARTS = 4  # columns of the plots that make one id, as compartment, lot and plot do
_FIRST_COLUMNS = 12  # of the plots, among which such parts are looked for
_PART = re.compile(r"\d+|[^\W\d_]+")
_NO_PLOT_IDS = ("serial", "lon", "lat", "tree_id", "species", "local_name", "dbh", "girth", "height", "census", "age")
_MAX_SPELLINGS_PER_PLOT = 2  # a column with more values than this cannot name the plots (assumed)
_LAST_TEXTS_READ = 3  # for speed; the last few values show whether a column has numbers


def are_matching_plot_ids(of_trees: Column, of_plots: Column) -> bool:
    """Whether the second column has a name for each plot, and the first holds those names."""
    names = of_plots.texts()
    if len(names.unique()) < len(names) or not of_trees.has_few_values(_MAX_SPELLINGS_PER_PLOT * len(names)):
        return False
    return bool((ids.match(list(names), of_trees.texts()) < 0).mean() <= _MOST_UNMATCHED)


def match_plot_ids_by_values(trees: Table, plots: Table, options: Options, findings: Findings) -> Table:
    """Settles the plot ids of both tables where only one pair of columns joins them. The plots may gain a column."""
    own, theirs = (Columns(table, findings.scratch_copy()) for table in (trees, plots))
    known = _known(own, options.tree_plot_id) or _known(own, options.plot_id) or next(iter(own.all("plot")), None)
    named = _known(theirs, options.plot_id) or next((one for one in theirs.all("plot") if one.named), None)
    if options.plot_key or (options.tree_plot_id and known is None):
        return plots
    if known is not None and (named is not None or _joins_already(known, theirs)):
        return plots
    possible = [known] if known else [one for one in own.spare() if not one.header_names_role(*_NO_PLOT_IDS)]
    possible = [one for one in possible if one.has_few_values(_MAX_SPELLINGS_PER_PLOT * len(plots))]
    others = [named] if named else theirs.spare()
    pairs = [
        (one, other)
        for one in possible
        for other in others
        if _may_pair(one, other) and are_matching_plot_ids(one, other)
    ]
    pairs = [(one, other) for one, other in pairs if one.header == other.header] or pairs
    if len(pairs) == 1:
        _settle(pairs[0][0], known is not None, plots, pairs[0][1].header, findings)
    elif not pairs and named is None:
        found = [(one, parts, names) for one in possible if _is_text(one) for parts, names in _made_of(one, theirs)]
        if len(found) == 1:
            column, parts, names = found[0]
            header = _used_as_parts(parts, findings)
            plots = replace(plots, frame=plots.frame.assign(**{header: cells.texts(np.array(names, dtype=object))}))
            _settle(column, known is not None, plots, header, findings)
    return plots


def add_composite_plot_ids(trees: Table, plots: Table, options: Options, findings: Findings) -> Table:
    """The trees gain a column where two or three of theirs spell the plots' ids, as stand 48 and plot 1 spell "48-1"."""
    own, theirs = (Columns(table, findings.scratch_copy()) for table in (trees, plots))
    known, names = next(iter(own.all("plot")), None), next(iter(theirs.all("plot")), None)
    if options.plot_key or options.tree_plot_id or options.plot_id or known is None or names is None:
        return trees
    if known.named or not _is_text(names) or _joins_already(known, theirs):
        return trees
    spelt = {_parts_of(text): text for text in names.texts()}
    before = [
        one
        for one in own.spare()
        if trees.frame.columns.get_loc(one.header) < trees.frame.columns.get_loc(known.header)
    ]
    for parts in ([*before[start:], known] for start in range(len(before))[::-1][: _MOST_PARTS - 1]):
        codes = combined(part.texts().codes for part in parts)
        first = np.unique(codes, return_index=True)[1]
        joined = ["-".join(row) for row in zip(*(part.texts()[first] for part in parts))]
        found = np.array([_parts_of(text) in spelt for text in joined])
        if len(spelt) == len(plots) and np.mean(~found[codes]) <= _MOST_UNMATCHED:
            header = _used_as_parts(parts, findings)
            findings.reading.settle(trees.id, header, "plot", VALUES)
            whole = cells.categories(codes, [spelt.get(_parts_of(text), text) for text in joined])
            return replace(trees, frame=trees.frame.assign(**{header: whole}))
    return trees


def _used_as_parts(parts: list[Column], findings: Findings) -> str:
    """Gives the header of the column that they make."""
    for part in parts:
        Columns(part.table, findings).column(part.header).record_use("plot_key")
        findings.reading.settle(part.table.id, part.header, "", VALUES)
    return " + ".join(str(part.header) for part in parts)


def _parts_of(text: str) -> tuple[str, ...]:
    return tuple(part.lstrip("0") for part in _PART.findall(text.casefold()))


def _known(columns: Columns, name: str | None) -> Column | None:
    header = name and named_header(columns.table, name)
    return columns.column(header, "plot") if header else None


def _joins_already(of_trees: Column, plots: Columns) -> bool:
    """Whether any tree finds its plot under a header that says so."""
    usual = [
        *plots.all("plot", "id"),
        *([plots.column(of_trees.header)] if of_trees.header in plots.table.frame else []),
    ]
    names = cells.texts(np.array(of_trees.texts().categories, dtype=object))
    return any((ids.match(list(one.texts().categories), names) != -1).any() for one in usual)


def _is_text(column: Column) -> bool:
    return not cells.holds_numbers(column.values) and not any(
        map(cells.is_number, column.texts().categories[-_LAST_TEXTS_READ:])
    )


def _may_pair(of_trees: Column, of_plots: Column) -> bool:
    """Numbers from 1 match by chance, so they count only under the same header."""
    if of_trees.header == of_plots.header and not of_trees.header_names_role("id"):
        return True
    return len(of_plots.table) > 1 and _is_text(of_trees) and len(of_trees.texts().categories) > 1


def _made_of(of_trees: Column, plots: Columns) -> Iterator[tuple[list[Column], list[str]]]:
    """Neighbouring columns of the plots whose cells together spell the trees' ids, as A, 1 and E spell "A01E".

    With them comes each plot's id, as the trees write it.
    """

    typed = of_trees.texts()
    spelt = {_parts_of(text): text for text in typed.categories if text}
    first = plots.spare()[:_FIRST_COLUMNS]
    for size in range(2, _MOST_PARTS + 1) if len(spelt) == sum(map(bool, typed.categories)) else ():
        for columns in (first[start : start + size] for start in range(len(first) - size + 1)):
            joined = ["-".join(row) for row in zip(*(column.texts() for column in columns))]
            names = [spelt.get(_parts_of(text), text) for text in joined]
            if len(set(names)) == len(names) and np.mean(~typed.isin(names)) <= _MOST_UNMATCHED:
                yield columns, names


def _settle(of_trees: Column, is_known: bool, plots: Table, header: str, findings: Findings) -> None:
    if not is_known:
        findings.reading.settle(of_trees.table.id, of_trees.header, "plot", VALUES)
    findings.reading.settle(plots.id, header, "plot", VALUES)
