"""What an auditor needs to repeat a run: its files with their checksums, and its settings. No folder is ever named."""

from __future__ import annotations

import hashlib
import os
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import NamedTuple
from urllib.parse import unquote

from .options import Answers

_PARTS = {".shp": (".dbf", ".prj"), ".tab": (".dat", ".map")}  # the other files that hold a layer's content
_ESCAPED = str.maketrans({"%": "%25", ";": "%3B", "|": "%7C"})


class Origin(NamedTuple):
    name: str  # of the file, else of the layer
    rows: str  # of each table that was read from it: "2476+40"
    sha256: str  # "" for what is no file, or not the whole of it as it is saved


def checksum(path: Path) -> str:
    digest = hashlib.sha256()
    try:
        with path.open("rb") as file:
            while block := file.read(1 << 22):
                digest.update(block)
    except OSError:
        return ""
    return digest.hexdigest()


def with_sidecar_files(path: Path) -> list[Path]:
    endings = _PARTS.get(path.suffix.lower(), ())
    parts = (path.with_suffix(ending.upper() if path.suffix.isupper() else ending) for ending in endings)
    return [path, *(part for part in parts if part.is_file())]


@dataclass
class Provenance:
    """The files are summed on another thread, while the run goes on."""

    _read: dict[Path | str, tuple[list[int], Future[str] | str]] = field(default_factory=dict)

    def add(self, source: Path | str, rows: int) -> None:
        """`source` is a file, or the name of something else."""
        for part in with_sidecar_files(source.resolve()) if isinstance(source, Path) else [source]:
            if part not in self._read:
                pool = ThreadPoolExecutor(1)
                self._read[part] = [], pool.submit(checksum, part) if isinstance(part, Path) else ""
                pool.shutdown(wait=False)
            self._read[part][0].append(rows)

    def __getstate__(self) -> dict[str, object]:
        """A checksum that another thread is still computing cannot be pickled, so this waits for it."""
        return {"_read": {source: (rows, _finished(digest)) for source, (rows, digest) in self._read.items()}}

    def origins(self) -> list[Origin]:
        return [
            Origin(getattr(source, "name", str(source)), "+".join(map(str, rows)), _finished(digest))
            for source, (rows, digest) in self._read.items()
        ]


def _finished(digest: Future[str] | str) -> str:
    return digest if isinstance(digest, str) else digest.result()


def write_origins(origins: list[Origin]) -> list[str]:
    return ["|".join(part.translate(_ESCAPED) for part in origin) for origin in origins]


def read_origins(cell: str) -> list[Origin]:
    """An entry that a format has cut short comes back without its checksum."""
    entries = [[*map(unquote, entry.split("|")), "", ""][:3] for entry in cell.split(";") if entry]
    return [Origin(name, rows, digest if len(digest) == 64 else "") for name, rows, digest in entries]


def shown(value: object) -> str:
    """A setting as text. Of a table or file, its name alone."""
    if isinstance(value, (list, tuple)):
        return ", ".join(map(shown, value))
    if isinstance(value, (bool, int, float)):
        return f"{value:.10g}"
    if isinstance(value, str):
        return Path(value.partition("|")[0]).name if os.path.exists(value.partition("|")[0]) else value
    if isinstance(path := getattr(value, "path", value), os.PathLike) or (
        path := getattr(value, "attrs", {}).get("path")
    ):
        return Path(path).name
    names = (getattr(value, attribute, None) for attribute in ("title", "name", "__name__"))
    return next((name for name in names if isinstance(name, str) and name), type(value).__name__)


def settings_of(options: Answers, changed_only: bool = False) -> dict[str, str]:
    """By parameter, those that have a value."""
    found = {}
    for option in fields(options):
        value = getattr(options, option.name)
        if value is not None and (text := shown(value)) and not (changed_only and text == shown(option.default)):
            found[option.name.upper()] = text
    return found


def write_settings(options: Answers) -> list[str]:
    return [f"{name}={text.translate(_ESCAPED)}" for name, text in settings_of(options, True).items()]


def read_settings(cell: str) -> dict[str, str]:
    return {name: unquote(text) for name, _, text in (entry.partition("=") for entry in cell.split(";") if entry)}
