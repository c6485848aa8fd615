"""Where an input or an output is stored, and whether one would overwrite another."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from ..vocabulary.errors import InputError
from ..vocabulary.language import tr

_MAIN_PART = {
    **dict.fromkeys((".shp", ".shx", ".prj", ".cpg", ".qix"), ".dbf"),
    **dict.fromkeys((".dat", ".map", ".id"), ".tab"),
}


@dataclass(frozen=True)
class Place:
    path: Path
    layer: str | None = None  # in a file that holds others too

    def clashes(self, other: Place) -> bool:
        if self.layer and other.layer and self.layer.casefold() != other.layer.casefold() and self.is_database():
            return False
        one, two = (_main_part(path) for path in (self.path, other.path))
        if one.exists() and two.exists():
            return os.path.samefile(one, two)
        return os.path.normcase(one.resolve()) == os.path.normcase(two.resolve())

    def is_database(self) -> bool:
        return self.path.suffix.lower() in (".gpkg", ".sqlite")

    def uri(self) -> str:
        return str(self.path) if self.layer is None else f"{self.path}|layername={self.layer}"


def _main_part(path: Path) -> Path:
    ending = _MAIN_PART.get(path.suffix.lower())
    return path if ending is None else path.with_suffix(ending.upper() if path.suffix.isupper() else ending)


def endings_in(formats: str) -> list[str]:
    """Of a file dialog's filter, such as "PDF (*.pdf);;PNG (*.png)"."""
    return re.findall(r"\*(\.\w+)", formats)


def would_overwrite(name: str, other: str) -> InputError:
    return InputError(
        tr("{name} would overwrite {other}. Choose another file for this output.", name=name, other=other)
    )


def refuse_clash(name: str, place: Place, taken: Mapping[str, Place]) -> None:
    """`taken` has the inputs and the other outputs, by their parameters."""
    for other in (other for other in taken if place.clashes(taken[other])):
        raise would_overwrite(name, other)
