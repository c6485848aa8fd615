"""Sizes well above any real inventory. Past them a file is refused at once, before it can exhaust the memory."""

from __future__ import annotations

from ..vocabulary.errors import InputError
from ..vocabulary.language import tr

MOST_ROWS = 20_000_000
MOST_COLUMNS = 1_000
MOST_CELL_CHARACTERS = 32_767  # Excel's own limit
MOST_BYTES = 2_000_000_000  # of a text file, or of a workbook once unpacked


def check_size(name: str, *, rows: int = 0, columns: int = 0, characters: int = 0, size: int = 0) -> None:
    for found, most, what in (
        (rows, MOST_ROWS, tr("rows")),
        (columns, MOST_COLUMNS, tr("columns")),
        (characters, MOST_CELL_CHARACTERS, tr("characters in one cell")),
        (size, MOST_BYTES, tr("bytes when unpacked")),
    ):
        if found > most:
            raise InputError(
                tr(
                    "{name} has {found:,} {what}, but the limit is {most:,}. Remove the data that you do not "
                    "need, or split the file.",
                    name=name,
                    found=found,
                    what=what,
                    most=most,
                )
            )
