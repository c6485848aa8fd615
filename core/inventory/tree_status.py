"""Which rows are dead stems, trees outside their plot, or no stems at all."""

from __future__ import annotations

import re
from collections.abc import Callable

import numpy as np

from ..reading import cells
from ..reading.column import Column
from ..reading.columns import Columns
from ..vocabulary.codes import TREE_CODES
from ..vocabulary.flags import Flag
from ..vocabulary.language import quoted, tr
from ..vocabulary.notices import SMALL
from ..vocabulary.questions import Answer
from ..vocabulary.row_flags import Flags
from ..vocabulary.words import fold, long_terms, meaning, mentioned
from .census_evidence import codes_of, split
from .forest_classes import land_classes

_WORTH_ASKING = 0.01  # of the basal area
_MOST_STATES = 50  # for speed: a column with more values is not read as states
_CLAUSES = re.compile(r"[;,.()/+]| - ")

# These limits are assumed.
_MIN_ROWS_OF_GONE_CODE = 10  # fewer rows may all lack a diameter by chance
_MAX_CODE_LENGTH = 4  # a longer text among known states is a note
_MIN_ROWS_PER_PLOT = 3  # on average; with fewer, a plot's trees may share a code by chance
_MIN_LIVE_RATIO = 5  # an unknown code with this many times the live basal area means "live" too
_MAX_DEAD_CODES_NAMED = 6  # more are written as *=dead, to keep the answer short
_MAX_SINGLE_CODE_ANSWERS = 3  # keeps the question short
_MAX_CODES_LISTED = 8  # keeps the question short


def rows_matching_text(column: Column, kind: str, meant: str, says: Callable[[str], object]) -> np.ndarray:
    """The mask of the rows whose text `says` is true of, among those that hold a word of this meaning."""
    codes, texts = column.table.cells_matching(column.header, long_terms(kind, meant))
    said = [code for code, text in texts.items() if says(text)]
    return np.isin(codes, said) if said else np.zeros(len(column.table), dtype=bool)


def has_clause(text: str, kind: str, meant: str) -> bool:
    return any(meaning(kind, clause) == meant for clause in _CLAUSES.split(text))


def read_dead(columns: Columns, plot: Column, dbh: np.ndarray, flags: Flags) -> np.ndarray:
    """By the column of statuses; where that says nothing, by a decay class or a note."""
    column = _status_column(columns)
    dead, live = np.zeros(len(flags), dtype=bool), np.zeros(len(flags), dtype=bool)
    if column is not None:
        dead, live = _by_status(column, plot, dbh, flags)
    for other in columns.all("dead", "alive") if columns.table.sheets is not None else ():
        if column is not None and other.header != column.header:  # of another crew, which ticks a column
            dead = dead | _by_status(other, plot, dbh, Flags(len(flags)))[0]
    if not (dead | live).any():
        dead = _by_decay(columns, dbh)
    for other in map(columns.column, filter(columns.is_free, columns.table.frame.columns)):
        if other.header not in (plot.header, column and column.header):
            dead = dead | _by_note(other, dead, live, dbh)
    return dead


def _status_column(columns: Columns) -> Column | None:
    """Of several with such a header, the only one whose values say that some trees are dead."""
    found = [] if "STATUS" in columns.named else columns.all("status", "dead", "alive")
    if len(found) > 1 and columns.table.sheets is None:
        few = [one for one in found if one.has_few_values(_MOST_STATES)]
        telling = [one for one in few if {"dead", "cut"} & set(_states(list(one.texts().categories), one).values())]
        if len(telling) == 1:
            return telling[0]
    return columns.find("status", "dead", "alive", parameter="STATUS")


def _by_status(column: Column, plot: Column, dbh: np.ndarray, flags: Flags) -> tuple[np.ndarray, np.ndarray]:
    """The rows that it calls dead, and those that it calls alive in so many words."""
    typed = column.texts()
    labels, nothing = list(typed.categories), np.zeros(len(typed), dtype=bool)
    states = _states(labels, column)
    unknown = [text for text in labels if states[text] is None]
    understood = any(states[text] for text in labels if text)
    if not understood and not column.named and (not unknown or any(land_classes(column).values())):
        return nothing, nothing  # "Trạng thái" is the forest's status too
    states.update(_never_measured(column, unknown, dbh))
    if None in states.values():
        states.update(_asked_codes(column, states, plot, dbh))
    if not any(states[text] for text in labels if text):
        column.remark(
            tr(
                'none of the values was recognised as "live" or "dead", so every stem is treated as alive. '
                "Define the values under CODES."
            )
        )
        return nothing, nothing
    state = cells.categories(typed.codes, [states[text] or "" for text in labels])
    unclear = np.asarray(state == "")
    flags.add(unclear, Flag.status_assumed)
    problem = tr('This value was not recognised as "live" or "dead". Define it under CODES.')
    column.record_use("status").report(unclear, "status_assumed", problem, tr("The stem is treated as alive."))
    return np.asarray(state.isin(["dead", "cut"])), np.asarray(state == "live") & np.asarray(typed != "")


def _states(labels: list[str], column: Column) -> dict[str, str | None]:
    states = {text: _built_in(text) if text else "live" for text in labels}
    asks = [role for role in ("dead", "alive") if column.mentions(role)]
    filled = {text.casefold() for text in labels if text}
    if filled <= set("abc"):  # the grades of quality of Viet Nam's field sheets
        states.update(dict.fromkeys(labels, "live"))
    elif "live" in (states[text] for text in labels if text) or re.search(r"1\W+2\W+3", str(column.header)):
        # Beside "live", 1, 2 and 3 are the decay classes of Kauffman and Donato (2012).
        states.update({text: "dead" for text in labels if text in ("1", "2", "3")})
    elif len(asks) == 1:
        for text in labels:
            if answer := meaning("answer", text):
                states[text] = "dead" if (answer == "yes") == (asks[0] == "dead") else "live"
        if asks[0] == "alive" and "" in states and "dead" not in states.values():
            states[""] = None  # only the living are ticked
    codes = column.findings.codes
    other = codes.of("*", TREE_CODES)
    # `*=dead` alone leaves the known words for "live" as they are, and `*=live` those for "dead".
    overrules = other != "live" and codes.gives("live")
    for text in labels:
        by_star = other if text and (overrules or states[text] is None) else None
        states[text] = codes.of(text, TREE_CODES) or by_star or states[text]
    return states


def _built_in(text: str) -> str | None:
    """Of a word, or of clauses such as "dead, broken top"."""
    said = {meaning("status", clause) for clause in _CLAUSES.split(text) if len(clause.strip()) > 1}
    return meaning("status", text) or ("dead" if _plainly_dead(text) else "live" if said == {"live"} else None)


def _never_measured(column: Column, unknown: list[str], dbh: np.ndarray) -> dict[str, str]:
    """Codes of many rows, none of which has a diameter: ForestGEO's G is a stem that is gone."""
    typed = column.texts()
    rows, measured = (np.bincount(typed.codes, weights, len(typed.categories)) for weights in (None, dbh > 0))
    gone = [text for text in typed.categories[(rows >= _MIN_ROWS_OF_GONE_CODE) & (measured == 0)] if text in unknown]
    if gone:
        sentence = tr(
            "none of the rows with {values} has a diameter, so these stems are treated as dead.", values=quoted(gone)
        )
        column.remark(sentence, SMALL)
    return dict.fromkeys(gone, "dead")


def _asked_codes(column: Column, states: dict[str, str | None], plot: Column, dbh: np.ndarray) -> dict[str, str]:
    """Asks what codes mean where some of them are likely to mean "dead". Gives the meanings to go on with."""
    typed = column.texts()
    area = dict(zip(typed.categories, np.bincount(typed.codes, np.nan_to_num(dbh) ** 2, len(typed.categories))))
    unknown = sorted((text for text in states if text and states[text] is None), key=lambda text: -area[text])
    understood = any(states[text] for text in states if text)
    doubted = [text for text in unknown if len(text) <= _MAX_CODE_LENGTH or not understood]
    share = sum(area[text] for text in doubted) / (sum(area.values()) or 1)
    of_plots = (
        len(typed) > _MIN_ROWS_PER_PLOT * len(plot.texts().unique()) and split(codes_of(plot), typed.codes) is None
    )
    if not unknown or (
        not (column.named and not understood) and (share < _WORTH_ASKING or len(typed.unique()) < 2 or of_plots)
    ):
        return {}
    most_live = max([area[text] for text in states if states[text] == "live"], default=0)
    live = unknown[:1] if area[unknown[0]] > _MIN_LIVE_RATIO * most_live else []  # most trees live
    readings = [{text: "live" if text in live else "dead" for text in unknown}]
    if live and len(unknown) == 2:
        readings.append(dict(zip(unknown, ("dead", "live"))))
    elif len(unknown) > 1 + len(live):
        readings += [
            {text: "dead" if text == one else "live" for text in unknown}
            for one in unknown[len(live) :][:_MAX_SINGLE_CODE_ANSWERS]
        ]
    sentence = tr(
        'the codes {values} were not recognised as "live" or "dead". The stems with these codes make up '
        "{share:.0f}% of the basal area.",
        values=quoted(unknown, _MAX_CODES_LISTED),
        share=100 * sum(area[text] for text in unknown) / (sum(area.values()) or 1),
    )
    accepted = column.ask("status", sentence, *map(_answer, readings))
    return dict.fromkeys(unknown, "live") if accepted else readings[0]


def _answer(reading: dict[str, str]) -> Answer:
    dead = [text for text in reading if reading[text] == "dead"]
    many = len(dead) > _MAX_DEAD_CODES_NAMED or any(";" in text for text in dead)
    entries = [f"{text}={meant}" for text, meant in reading.items() if meant == "live" or not many] + ["*=dead"] * many
    label = tr("Dead: {values}", values=quoted(dead)) if dead else tr("All are alive")
    return Answer(label, {"CODES": "; ".join(entries)})


def _by_decay(columns: Columns, dbh: np.ndarray) -> np.ndarray:
    """Only dead wood is given a decay class."""
    for column in columns.all("decay")[:1]:
        decayed = column.numbers()[0] > 0
        if decayed.any() and not decayed[dbh > 0].all():
            column.record_use("decay").note(
                tr("stems with a decay class are treated as dead. To turn this off, list the column under IGNORE.")
            )
            return decayed
    return np.zeros(len(dbh), dtype=bool)


def _plainly_dead(text: str) -> bool:
    """ "Cây chết" and "dead; top snapped" are; "cành chết", "top, dead" and "dead?" are not."""
    clauses = [clause for clause in _CLAUSES.split(text) if clause.strip()]
    for before, clause in zip(["", *clauses], clauses):
        names_a_part = len(before.split()) == 1 and mentioned("doubt", before)
        if meaning("remark", clause) == "dead" and "?" not in clause and not names_a_part:
            return True
    return False


def _by_note(column: Column, dead: np.ndarray, live: np.ndarray, dbh: np.ndarray) -> np.ndarray:
    """A note that says "cut" is plain only where nothing was left to measure."""
    said, cut = rows_matching_text(column, "remark", "dead", _plainly_dead), np.zeros(len(dead), dtype=bool)
    if column.mentions("note", "dbh"):
        cut = rows_matching_text(column, "remark", "cut", lambda text: has_clause(text, "remark", "cut"))
    said = (said | (cut & ~(dbh > 0))) & ~dead
    about_the_tree = not column.mentions("other_part") and not re.search(r"(19|20)\d\d", str(column.header))
    if not about_the_tree:
        return np.zeros(len(dead), dtype=bool)
    problem = tr("This cell says that the tree is dead, but the status column says that the tree is alive.")
    column.report(said & live, "dead_note", problem, tr("The stem is treated as alive."))
    if (said := said & ~live).any():
        sentence = tr(
            "stems with a note such as {note} are treated as dead (stems: {count:,}). To turn this off, list "
            "the column under IGNORE.",
            note=quoted(column.texts()[said][:1]),
            count=int(said.sum()),
        )
        column.record_use("note").note(sentence)
    unclear = rows_matching_text(
        column, "remark", "dead", lambda text: mentioned("remark", text) and not mentioned("doubt", text)
    )
    problem = tr(
        'This note may mean that the tree is dead. If so, write "dead", or choose the column as STATUS and '
        "define its values under CODES."
    )
    column.report((unclear | cut) & ~said & ~dead & ~live, "dead_note", problem, tr("The stem is treated as alive."))
    return said


def read_fates(columns: Columns, gone: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Of the rows that are `gone`, those whose status or note says "cut", and those that it calls "not found"."""
    cut, missing = np.zeros(len(gone), dtype=bool), np.zeros(len(gone), dtype=bool)
    rows, status = np.flatnonzero(gone), _status_column(columns)
    free = map(columns.column, filter(columns.is_free, columns.table.frame.columns))
    for column in [
        *filter(None, [status]),
        *(one for one in free if one.mentions("note", "life_event", "cause", "dbh")),
    ]:
        typed = cells.texts(column.values.iloc[rows])
        codes = columns.findings.codes
        said = np.array([codes.of(text, TREE_CODES) or _fate(text) for text in typed.categories], dtype=object)
        cut[rows] |= said[typed.codes] == "cut"
        missing[rows] |= said[typed.codes] == "lost"
    return cut, missing & ~cut


def is_dead_or_harvested(column: Column) -> np.ndarray:
    """The mask of the rows whose cell says that the tree died or was cut."""
    typed, codes = column.texts(), column.findings.codes
    said = [codes.of(text, TREE_CODES) or _fate(text) or _built_in(text) for text in typed.categories]
    return np.array([one in ("dead", "cut") for one in said], dtype=bool)[typed.codes]


def _fate(text: str) -> str:
    if has_clause(text, "status", "cut") or has_clause(text, "remark", "cut") or has_clause(text, "fate", "cut"):
        return "cut"
    return "lost" if has_clause(text, "fate", "lost") else ""


def read_outside(columns: Columns, plot: Column) -> np.ndarray:
    """Trees that were measured beyond the plot's edge, by a column such as "In_Plot"."""
    for column in columns.all("in_plot", "out_of_plot")[:1]:
        typed, codes = column.texts(), plot.texts().codes
        answers = np.array([meaning("answer", text) or text for text in typed.categories])
        if set(answers) <= {"yes", "no", ""} and any(answers):
            yes, no = (answers[typed.codes] == said for said in ("yes", "no"))
            column.record_use("in_plot")
            if column.role == "out_of_plot":
                return yes
            unmarked = ~yes & ~no & (np.bincount(codes, yes)[codes] > np.bincount(codes, ~yes & ~no)[codes])
            problem = tr("The cell is empty, but other trees of this plot are marked as inside the plot.")
            column.report(unmarked, "outside_plot", problem, tr("The tree was left out."))
            return no | unmarked
    return np.zeros(len(columns.table), dtype=bool)


def empty_and_unvisited_rows(columns: Columns, plot: Column, dbh: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The rows without a diameter that say "no trees", and those that say "not visited"."""
    none, unvisited = np.zeros(len(dbh), dtype=bool), np.zeros(len(dbh), dtype=bool)
    lacking = np.isnan(dbh)
    if lacking.any():
        codes = plot.texts().codes
        treeless = np.bincount(codes, ~lacking)[codes] == 0
        alone = np.bincount(codes)[codes] == 1
        for header in [*filter(columns.is_free, columns.table.frame.columns), *columns.named.values()]:
            column = columns.column(header)
            none |= rows_matching_text(column, "no_trees", "none", lambda text: has_clause(text, "no_trees", "none"))
            if column.mentions("species", "local_name"):
                none |= alone & rows_matching_text(
                    column, "no_trees", "nothing", lambda text: meaning("no_trees", text)
                )
            unvisited |= treeless & says_not_visited(column)
        # One tree that was not found says nothing of its plot.
        unvisited &= np.bincount(codes, unvisited)[codes] == np.bincount(codes)[codes]
    return none & lacking, unvisited


def says_not_visited(column: Column) -> np.ndarray:
    def says(text: str) -> bool:
        of_trees = re.search(r"\b(trees?|stems?|cay|height|chieu cao)\b", fold(text))
        return has_clause(text, "visit", "not-visited") or ("not-visited" in mentioned("visit", text) and not of_trees)

    said = rows_matching_text(column, "visit", "not-visited", says)
    return said & (not column.mentions("height", "density", "species", "other_part"))
