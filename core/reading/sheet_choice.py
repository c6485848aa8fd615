"""Which sheets of a workbook hold a table. Every other sheet is named in the log."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.language import quoted, tr
from ..vocabulary.notices import LARGE
from ..vocabulary.questions import Answer, acceptable_questions
from ..vocabulary.words import key
from . import cells, headers
from .header_rows import Header, Kind, find_header
from .table import Sheet

Headed = tuple[Sheet, Header]


def has_no_foreign_columns(header: Header, kind: Kind) -> bool:
    """Whether the sheet has no column that marks another kind of table."""
    return not any(kind.roles_in(name) & set(kind.unless) for name in header.names)


def chosen_sheets(
    sheets: Sequence[Sheet], chosen: str | None, path: Path | None, kind: Kind, findings: Findings
) -> list[Headed]:
    """`chosen` is the sheet that the user pointed at, if any."""
    headed = [(sheet, header) for sheet in sheets if (header := find_header(sheet, kind))]
    if not headed:
        raise InputError(tr("{table} is empty. It does not even have a header row.", table=kind.name))
    fitting = [
        (sheet, header) for sheet, header in headed if header.is_matrix or any(map(kind.is_essential, header.names))
    ]
    fitting = fitting or [pair for pair in headed if any(kind.is_essential(name, True) for name in pair[1].names)]
    fitting = [(sheet, header) for sheet, header in fitting if header.end < sheet.length] or fitting
    if own := [(sheet, header) for sheet, header in fitting if sheet.name == chosen]:
        if kind.by_plot and len(fitting) > 1:
            sentence = tr(
                '{table}: only the sheet "{sheet}" was read. To read {others} too, choose the file itself '
                "instead of one sheet.",
                table=kind.name,
                sheet=chosen,
                others=quoted(sheet.name for sheet, _ in fitting if sheet.name != chosen),
            )
            findings.remark(sentence)
        return own
    if not fitting:
        pointed_at = [pair for pair in headed if pair[0].name == chosen]
        best = max(
            pointed_at or headed,
            key=lambda pair: (pair[0].length if kind.by_plot else 0, pair[1].score, pair[0].length),
        )
        fitting = [
            pair
            for pair in headed
            if pair is best or (kind.by_plot and not pointed_at and pair[1].names == best[1].names)
        ]
    if not kind.by_plot:
        return [_best_sheet(fitting, path, kind, findings)]
    _warn_of_alike(headed, fitting, kind, findings)
    return fitting


def _best_sheet(fitting: list[Headed], path: Path | None, kind: Kind, findings: Findings) -> Headed:
    """Of a sheet of plots and one of their subplots or visits, that of the plots lists each plot once."""
    pure = [pair for pair in fitting if has_no_foreign_columns(pair[1], kind)] or fitting
    if kind.id == "plots" and len(pure) > 1:
        pure = [pair for pair in pure if _lists_each_once(*pair, kind)] or pure
    best = max(header.score for _, header in pure)
    equals = [pair for pair in pure if pair[1].score == best]
    if len(equals) > 1:
        names = [sheet.name for sheet, _ in equals]
        seen = tr(
            "{table}: it is not clear which of the sheets {sheets} to use.", table=kind.name, sheets=quoted(names)
        )
        if path is None or not kind.id:
            raise InputError(seen)
        answers = [
            Answer(tr('Use the sheet "{sheet}"', sheet=name), {kind.id.upper(): f"{path}|layername={name}"})
            for name in names
        ]
        if kind.id == "plots" and any(read == path.resolve() for read, _ in findings.reading.sheets_read):
            answers.append(Answer(acceptable_questions()["no_plot_sheet"].rstrip("."), {"ACCEPT": "no_plot_sheet"}))
        findings.ask("sheet", seen, *answers, table=kind.name)
    return equals[0]


def _lists_each_once(sheet: Sheet, header: Header, kind: Kind) -> bool:
    if any(headers.rank(name, "subplot") for name in header.names):
        return False
    position = next((position for position, name in enumerate(header.names) if kind.is_essential(name)), 0)
    names = [cells.cell_text(row[position]) for row in sheet.rows[header.end :] if position < len(row)]
    return len(set(filter(None, names))) == sum(map(bool, names))


def _warn_of_alike(headed: list[Headed], read: list[Headed], kind: Kind, findings: Findings) -> None:
    """Another crew's sheet whose diameters have an unknown header would otherwise be lost."""
    known = {key(name) for _, header in read for name in header.names}
    of_trees = ("species", "tree_id", "height", "local_name")
    for sheet, header in (pair for pair in headed if all(pair is not other for other in read)):
        shared = [name for name in header.names if key(name) and key(name) in known]
        others = [name for name in header.names if name and name not in shared]
        is_of_trees = any(kind.roles_in(name) & set(of_trees) for name in shared) or len(header.names) == len(
            read[0][1].names
        )
        has_plots = any("plot" in kind.roles_in(name) for name in shared) or len(shared) >= 2
        if len(shared) >= len(others) > 0 and has_plots and is_of_trees and _repeats_rows(sheet, header, shared[0]):
            sentence = tr(
                '{table}: the sheet "{sheet}" looks like a tree list, but was not read, because no column '
                "was recognised as the diameter. If the diameter is in one of the columns {columns}, name "
                'that column, for example COLUMNS="{first}=dbh".',
                table=kind.name,
                sheet=sheet.name,
                columns=quoted(others),
                first=others[0],
            )
            findings.remark(sentence, LARGE)


def _repeats_rows(sheet: Sheet, header: Header, first: str) -> bool:
    """A list of plots or of species has each once, whereas a tree list repeats its plots, or numbers its trees."""
    position = header.names.index(first)
    names = [row[position] for row in sheet.rows[header.end :] if position < len(row) and row[position]]
    return len(names) > 1 and (len(set(names)) < len(names) or bool(headers.rank(first, "tree_id")))
