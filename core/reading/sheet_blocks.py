"""Tree lists that are laid out as paper forms are: in two blocks side by side, or plot below plot under headings."""

from __future__ import annotations

import re
from dataclasses import replace

from ..vocabulary.findings import Findings
from ..vocabulary.language import tr
from . import cells, headers
from .header_rows import Header, Kind, as_typed
from .table import Sheet

_HEADING = re.compile(r"\s*(\D{1,40}?)[\s:#.]*\b([^\W\d_]{0,4}\d[\w./]*(?:-\d\w*)?)(?=\s*$|\s*[,;(|]|\s+[-–—])")
_IDENTIFYING = ("tree_id", "serial", "species", "local_name")


def stack_column_blocks(sheet: Sheet, header: Header, kind: Kind, findings: Findings) -> tuple[Sheet, Header]:
    """Where the same columns stand several times on a row, each time for another tree, every tree gets a row."""
    names = list(map(as_typed, header.names))
    again = next((position for position, name in enumerate(names) if name and name in names[:position]), 0)
    is_chosen = kind.named.get(kind.essential_parameter) or any("dbh" in roles for roles in kind.given.values())
    if not again or sheet.more or is_chosen:
        return sheet, header
    start = names.index(names[again])
    block = names[start:again]
    while not block[-1]:  # an empty column between the blocks
        block.pop()
    starts = [position for position in range(len(names)) if names[position : position + len(block)] == block]
    body = [row + [""] * (len(names) - len(row)) for row in sheet.rows[header.end :]]
    inside = {position + offset for position in starts for offset in range(len(block))}
    shared = [position for position in range(len(names)) if position not in inside]
    if len(starts) < 2 or not any(map(kind.is_essential, block)) or not _are_other_trees(body, block, starts):
        return sheet, header
    rows, lines = sheet.rows[: header.end], sheet.lines[: header.end]
    for row, line in zip(body, sheet.lines[header.end :]):
        for position in starts:
            own = row[position : position + len(block)]
            # A printed form numbers its empty lines too.
            if position == start or any(cell for name, cell in zip(block, own) if not _numbers_trees(name)):
                rows.append([row[other] for other in shared] + own)
                lines.append(line)
    sentence = tr(
        "{table}: each row lists up to {count} trees side by side, and all of them were read.",
        table=kind.name,
        count=len(starts),
    )
    findings.notes.append(sentence)
    kept = [header.names[position] for position in shared] + header.names[start : start + len(block)]
    return replace(sheet, rows=rows, lines=lines), replace(header, names=kept)


def _numbers_trees(name: str) -> bool:
    return bool(headers.rank(name, "tree_id") or headers.rank(name, "serial"))


def _are_other_trees(body: list[list[str]], block: list[str], starts: list[int]) -> bool:
    """Two censuses side by side repeat the tree's number and species, and two blocks do not."""
    own = [offset for offset, name in enumerate(block) if any(headers.rank(name, role) for role in _IDENTIFYING)]
    pairs = [[[row[start + offset] for offset in own] for start in starts[:2]] for row in body]
    differ = [left != right for left, right in pairs if any(left) and any(right)]
    return bool(differ) and sum(differ) > len(differ) / 2


def plots_under_headings(sheet: Sheet, header: Header, kind: Kind) -> list[tuple[str, Sheet, Header]]:
    """Each plot with a sheet of its own, where lines such as "Plot 2" divide a list that has no column of plots."""
    if sheet.more or any(kind.roles_in(name) & {"plot", "TREE_PLOT_ID"} for name in header.names):
        return []
    found = {position: plot for position, row in enumerate(sheet.rows) if (plot := _plot_headed(row))}
    above = [position for position in found if position < header.first][-1:]
    starts = above + [position for position in found if position >= header.end]
    if len(starts) < 2 or len({found[start] for start in starts}) < len(starts):
        return []
    if not above and any(map(_has_number, sheet.rows[header.end : starts[0]])):
        return []
    titles, own_header = list(range(min(starts[0], header.first))), list(range(header.first, header.end))
    parts = []
    for start, end in zip(starts, [*starts[1:], len(sheet.rows)]):
        first = header.end if start < header.first else start + 1
        while first < end and not _is_tree(sheet.rows[first], header, kind):
            first += 1
        is_header = [sheet.rows[position] in sheet.rows[header.first : header.end] for position in range(start, first)]
        notes = titles + [position for position, repeats in enumerate(is_header, start) if not repeats]
        order = [*notes, *own_header, *range(first, end)]
        own = replace(sheet, rows=[sheet.rows[at] for at in order], lines=[sheet.lines[at] for at in order])
        parts.append((found[start], own, replace(header, first=len(notes), end=len(notes) + len(own_header))))
    return parts


def _has_number(row: list[str]) -> bool:
    return any(cells.is_number(cells.cell_text(cell)) for cell in row)


def _is_tree(row: list[str], header: Header, kind: Kind) -> bool:
    sizes = [cell for name, cell in zip(header.names, row) if kind.is_essential(name, True)]
    return _has_number(row) or any(cell and cell not in header.names for cell in sizes)


def _plot_headed(row: list[str]) -> str | None:
    texts = [text for cell in row if (text := cells.cell_text(cell))]
    found = _HEADING.match(" ".join(texts[:2]) if texts[1:] and texts[0].endswith(":") else texts[0]) if texts else None
    return found[2] if found and not _has_number(row[2:]) and headers.rank(found[1], "plot") else None
