"""Plots without trees: a plot that was measured is 0, and one that nobody reached is missing."""

from __future__ import annotations

import numpy as np

from ..reading.column import Column
from ..reading.columns import Columns
from ..vocabulary.codes import PLOT_CODES
from ..vocabulary.language import quoted, tr
from ..vocabulary.questions import Answer
from ..vocabulary.words import meaning
from . import ids
from .tree_status import has_clause, says_not_visited

_SHORTEST_RUN = 3  # two empty plots are often neighbours by chance (assumed)
_MIN_EMPTY_PLOTS = 2  # one empty plot is ordinary (assumed)
_MAX_RUN_CHANCE = 0.01  # a run of empty plots that is less likely is no accident (assumed)
_MIN_EMPTY_SHARE = 0.15  # of the forest plots; this many lower the mean enough for a warning (assumed)


def read_non_response(columns: Columns, id_column: Column, has_rows: np.ndarray) -> np.ndarray:
    """By the column of the plots' status, else by a note in any column."""
    named = "PLOT_STATUS" in columns.named
    found = [columns.column(columns.named["PLOT_STATUS"], "plot_status", True)] if named else columns.spare()
    unvisited = np.zeros(len(has_rows), dtype=bool)
    for column in found if named or not has_rows.all() or columns.all("plot_status") else ():
        column = columns.column(column.header, "plot_status", named)
        if named or column.header_names_role("plot_status"):
            said = _by_status(column, has_rows)
        else:
            said = (says_not_visited(column) | _by_codes(column)) & ~has_rows
        if said.any() or named:
            column.record_use("status")
        if not named:
            problem = tr("This cell says that the plot was not measured, but the plot has trees.")
            column.report(said & has_rows, "plot_status", problem, tr("The plot's trees were used."))
        unvisited |= said if named else said & ~has_rows
    return unvisited | (_by_codes(id_column) & ~has_rows if not named else False)


def _by_codes(column: Column) -> np.ndarray:
    codes = column.findings.codes
    if not codes.gives("not-visited"):
        return np.zeros(len(column.table), dtype=bool)
    typed = column.texts()
    return np.array([codes.of(text, PLOT_CODES) == "not-visited" for text in typed.categories])[typed.codes]


def _by_status(column: Column, has_rows: np.ndarray) -> np.ndarray:
    typed, codes = column.texts(), column.findings.codes
    asks = column.mentions("plot_status") and not column.mentions("status")  # "Visited?" takes yes and no

    def state(text: str) -> str | None:
        answer = meaning("answer", text) if asks or (column.named and not text.isdigit()) else None
        known = "not-visited" if has_clause(text, "visit", "not-visited") else meaning("visit", text)
        known = known or {"yes": "measured", "no": "not-visited"}.get(answer or "")
        other = codes.of("*", PLOT_CODES) if text and (not known or codes.gives("measured")) else None
        return codes.of(text, PLOT_CODES) or other or known

    states = [state(text) for text in typed.categories]
    with_trees = np.bincount(typed.codes, has_rows, len(states)) > 0
    present = np.bincount(typed.codes, minlength=len(states)) > 0
    unknown = [
        text
        for text, own, trees, there in zip(typed.categories, states, with_trees, present)
        if text and there and not (own or trees or has_clause(text, "no_trees", "none") or meaning("ground", text))
    ]
    if unknown and (column.named or column.is_plain()):
        sentence = tr(
            "the plots with {values} in this column have no trees. Were these plots measured?", values=quoted(unknown)
        )
        answers = [
            Answer(label, {"CODES": "; ".join(f"{text}={meant}" for text in unknown)})
            for label, meant in (
                (tr("No: leave these plots out"), "not-visited"),
                (tr("Yes: their stock is 0"), "measured"),
            )
        ]
        if not column.ask("empty_plots", sentence, *answers):
            states = ["not-visited" if text in unknown else own for text, own in zip(typed.categories, states)]
    return np.array([own == "not-visited" for own in states])[typed.codes]


def check_empty_plots(id_column: Column, silent: np.ndarray, forest: np.ndarray, stated: np.ndarray) -> None:
    """Asks about a run of plots that the trees never mention, where the ground is forest.

    `forest` are the measured plots that are not known to be anything else, and `stated` those whose class is given.
    """
    if np.count_nonzero(silent & forest) < _MIN_EMPTY_PLOTS:
        return
    names = np.asarray(id_column.texts(), dtype=object)
    order = np.array(sorted(np.flatnonzero(forest), key=lambda row: ids.alphabetical(names[row])))
    edges = np.diff(np.concatenate([[0], silent[order].astype(np.int64), [0]]))
    starts, ends = np.flatnonzero(edges == 1), np.flatnonzero(edges == -1)
    longest = int(np.argmax(ends - starts))
    run = order[starts[longest] : ends[longest]]
    # Where plots are often empty, a few stand together by chance.
    elsewhere = (silent[order].sum() - len(run)) / max(len(order) - len(run), 1)
    unlikely = len(run) >= _SHORTEST_RUN and len(order) * elsewhere ** len(run) < _MAX_RUN_CHANCE
    lacking = order[silent[order]]
    if unlikely and stated[run].all():
        sentence = tr(
            "the {count:,} plots from {first} to {last} are forest, but have no trees. If their stock is "
            "counted as 0, the mean is {share:.0f}% lower.",
            count=len(run),
            first=quoted(names[run[:1]]),
            last=quoted(names[run[-1:]]),
            share=100 * len(run) / len(order),
        )
        missing = "; ".join(f"{name}=not-visited" for name in names[run])
        id_column.ask(
            "empty_plots",
            sentence,
            Answer(tr("Their trees are in another file: add it under MORE_TREES")),
            Answer(tr("They were not measured"), {"CODES": missing}),
        )
    elif "empty_plots" not in id_column.findings.accepted and (
        unlikely or len(lacking) >= _MIN_EMPTY_SHARE * len(order)
    ):
        sentence = tr(
            "{count:,} plots have no trees, so their stock is counted as 0: {plots}. If their trees are in "
            "another file, add that file under MORE_TREES. If the plots were not measured, use PLOT_STATUS.",
            count=len(lacking),
            plots=quoted(names[lacking]),
        )
        id_column.remark(sentence)
