"""Lets the panel see what a run reads, even if the run stops, and keep the sheets of a file between runs."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from dataclasses import dataclass, field
from pathlib import Path

from ..vocabulary.findings import Findings
from .table import Sheet, Table


@dataclass(frozen=True)
class SeenSheet:
    """One sheet or layer with the user's own headers, before any correction."""

    file: str
    sheet: str  # "" for a layer or a text file
    table: Table
    findings: Findings


@dataclass
class SheetCache:
    """The sheets of files that have been read. A file is read again when its size or its time has changed."""

    _kept: dict[tuple[Path, str], tuple[tuple[int, int], list[Sheet]]] = field(default_factory=dict)

    def sheets(self, path: Path, purpose: str, read: Callable[[], list[Sheet]]) -> list[Sheet]:
        name, stamp = (path.resolve(), purpose), _stamp(path)
        if name not in self._kept or self._kept[name][0] != stamp:
            self._kept[name] = stamp, read()
        return self._kept[name][1]

    def keep_only(self, files: Iterable[str]) -> None:
        wanted = {Path(file).resolve() for file in files}
        self._kept = {name: kept for name, kept in list(self._kept.items()) if name[0] in wanted}

    def drop_changed(self) -> bool:
        """Whether any of the files has been saved again, or removed."""
        changed = [name for name, (stamp, _) in list(self._kept.items()) if _stamp(name[0]) != stamp]
        for name in changed:
            self._kept.pop(name, None)
        return bool(changed)


def _stamp(path: Path) -> tuple[int, int]:
    with suppress(OSError):  # the reader says why
        status = path.stat()
        return status.st_mtime_ns, status.st_size
    return -1, -1


@dataclass
class Watch:
    """Without a `cache`, every file is read anew, as it must be for a run that gives a result."""

    cache: SheetCache | None = None
    sheets: list[SeenSheet] = field(default_factory=list)
    result: object = None

    def saw(self, seen: SeenSheet) -> None:
        """The trial of an answer may read a sheet again, with findings of its own. The first reading is the run's."""
        if seen.table.id and all(_place(seen) != _place(other) for other in self.sheets):
            self.sheets.append(seen)


def _place(seen: SeenSheet) -> tuple[str, str, str]:
    return seen.table.name, seen.file, seen.sheet


_current: ContextVar[Watch | None] = ContextVar("watch", default=None)


def current_watch() -> Watch | None:
    return _current.get()


@contextmanager
def watched_by(watch: Watch | None) -> Iterator[None]:
    """For this thread alone."""
    token = _current.set(watch)
    try:
        yield
    finally:
        _current.reset(token)


def kept_sheets(path: Path, purpose: str, read: Callable[[], list[Sheet]]) -> list[Sheet]:
    """Calls `read`, unless the watch has the sheets. `purpose` tells apart readings that may differ."""
    watch = current_watch()
    return read() if watch is None or watch.cache is None else watch.cache.sheets(path, purpose, read)
