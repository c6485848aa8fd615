"""Files are written beside their destination, checked, and then put in place together, or not at all."""

from __future__ import annotations

import os
import shutil
import tempfile
import time
import zipfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

from ..vocabulary.errors import InputError
from ..vocabulary.language import tr

_PREFIX = ".forest-carbon-"
_SHAPEFILE = (".shp", ".shx", ".dbf", ".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx", ".idm", ".ind", ".shp.xml")
# The files that describe another, and would describe its successor wrongly.
_PARTS = {
    **dict.fromkeys((".shp", ".dbf"), _SHAPEFILE),
    **{suffix: tuple(suffix + more for more in (".aux.xml", ".ovr", ".msk")) for suffix in (".tif", ".tiff", ".png")},
    ".tab": (".dat", ".map", ".id", ".ind"),
    ".csv": (".csvt",),
}
_ENDINGS = {".pdf": b"%%EOF", ".png": b"IEND", ".html": b"</html>", ".csv": b"\n"}
_ARCHIVES = (".xlsx", ".ods")
# A file of the first format is also accepted under the second ending.
_TOLERATED = {(".html", ".csv"), (".xlsx", ".ods")}
_ABANDONED_SECONDS = 86_400


def parts_of(path: Path) -> list[Path]:
    """The file and those that belong to it, as far as they exist."""
    endings = _PARTS.get(path.suffix.lower(), ())
    named = [path, *(path.with_name(path.stem + spelt) for ending in endings for spelt in (ending, ending.upper()))]
    found: list[Path] = []
    for part in named:
        if part.exists() and not any(part.samefile(other) for other in found):
            found.append(part)
    return found


def is_locked(path: Path) -> bool:
    """Windows lets nobody rename a file that a program has open."""
    try:
        for part in parts_of(path):
            os.rename(part, part)
    except PermissionError:
        return True
    return False


def refuse_wrong_ending(name: str, path: Path, endings: Sequence[str]) -> None:
    """Refuses a name that promises another format. If there are several `endings`, the name must choose one."""
    ending = path.suffix.lower()
    if not endings or ending in endings or (endings[0], ending) in _TOLERATED:
        return
    if len(endings) > 1 or ending in (*_ENDINGS, *_ARCHIVES):
        sentence = tr(
            '"{file}" has the wrong ending for this output. End the name with {endings}.',
            file=path.name,
            endings=endings[0]
            if len(endings) == 1
            else tr("{one} or {other}", one=", ".join(endings[:-1]), other=endings[-1]),
        )
        raise InputError(f"{name}: {sentence}" if name else sentence)


class StagedFile:
    """Write to `path`. It has the destination's name, in a hidden folder beside it."""

    def __init__(self, destination: Path) -> None:
        self.destination = destination = Path(os.path.realpath(destination))
        if destination.exists() and not (destination.is_file() or destination.suffix.lower() == ".gdb"):
            raise OSError(tr("it is a folder or a device"))
        if destination.exists() and not os.access(destination, os.W_OK):
            raise PermissionError(tr("the file is read-only"))
        self._made = [folder for folder in destination.parents if not folder.exists()]
        self._moved: list[
            tuple[Path, Path | None]
        ] = []  # each file that was put in place, and where the earlier one is
        self._folder: Path | None = None
        try:
            destination.parent.mkdir(parents=True, exist_ok=True)
            _remove_abandoned(destination.parent)
            self._folder = Path(tempfile.mkdtemp(prefix=_PREFIX, dir=destination.parent))
            self.path = self._folder / "new" / destination.name
            self.path.parent.mkdir()
        except OSError:
            self.close()
            raise

    def check(self) -> None:
        """Some writers report success on a full disk, so each file must still be able to grow, and have its ending."""
        files = [path for path in self.path.parent.rglob("*") if path.is_file()]
        if not files:
            raise OSError(tr("nothing was written"))
        for path in files:
            with path.open("r+b", buffering=0) as file:
                size = file.seek(0, os.SEEK_END)
                for _ in range(2):  # the first write may be cut short without an error
                    file.write(bytes(4096))
                file.truncate(size)
                os.fsync(file.fileno())
                file.seek(max(size - 32, 0))
                whole = _ENDINGS.get(path.suffix.lower(), b"") in file.read() or not size
            if not whole or (path.suffix.lower() in _ARCHIVES and not zipfile.is_zipfile(path)):
                raise OSError(tr("the file was not written completely"))

    def move_to_destination(self) -> None:
        """Each file is replaced in one step. Where the destination is held open, the result takes a name beside it."""
        try:
            self._replace(self.destination)
        except PermissionError:
            self.roll_back()
            self.use_free_name()
            self._replace(self.destination)

    def use_free_name(self) -> None:
        """Takes the first free name, such as "report (2).xlsx"."""
        stem, suffix = self.destination.stem, self.destination.suffix
        names = (self.destination.with_name(f"{stem} ({number}){suffix}") for number in count(2))
        self.destination = next(name for name in names if not parts_of(name))

    def _replace(self, destination: Path) -> None:
        new = {
            destination.with_name(part.name.replace(self.path.stem, destination.stem, 1)): part
            for part in sorted(self.path.parent.iterdir(), key=lambda part: part == self.path)  # the main file last
        }
        stale = [part for part in parts_of(destination) if not any(_is_same(part, name) for name in new)]
        earlier = {part: self._keep(part) for part in [*stale, *new] if part.exists()}
        for part in stale:
            part.unlink()
            self._moved.append((part, earlier[part]))
        for part, source in new.items():
            if part.is_dir():
                shutil.rmtree(part)
            elif part.exists():
                with suppress(OSError):
                    shutil.copymode(part, source)
            os.replace(_link_or_copy(source, self.path.parent.parent / "moving"), part)
            self._moved.append((part, earlier.get(part)))

    def _keep(self, part: Path) -> Path:
        return _link_or_copy(part, self.path.parent.parent / "earlier")

    def roll_back(self) -> None:
        while self._moved:
            part, earlier = self._moved[-1]
            if part.is_dir():
                shutil.rmtree(part)
            if earlier is not None:
                os.replace(earlier, part)
            else:
                part.unlink(missing_ok=True)
            self._moved.pop()

    def close(self) -> None:
        """Leaves nothing behind, not even a folder that was made for a file that never came."""
        if self._folder is not None:
            shutil.rmtree(self._folder, ignore_errors=True)
        for folder in self._made:
            with suppress(OSError):
                folder.rmdir()


def _is_same(one: Path, other: Path) -> bool:
    return one == other or (other.exists() and one.samefile(other))


def _link_or_copy(path: Path, folder: Path) -> Path:
    """A second name for a file, or a copy where the disk knows no such thing."""
    folder.mkdir(exist_ok=True)
    twin = folder / path.name
    if path.is_dir():
        return Path(shutil.copytree(path, twin, dirs_exist_ok=True))
    twin.unlink(missing_ok=True)
    try:
        os.link(path, twin)
    except OSError:
        shutil.copy2(path, twin)
    return twin


def _remove_abandoned(folder: Path) -> None:
    """What a killed run left, unless it holds an earlier file."""
    for left in folder.glob(_PREFIX + "*"):
        with suppress(OSError):
            if time.time() - left.stat().st_mtime > _ABANDONED_SECONDS and not (left / "earlier").exists():
                shutil.rmtree(left)


def write_failure(name: object, cause: object) -> InputError:
    return InputError(
        tr(
            "{name} could not be written ({cause}). Check that the disk has free space and that you have "
            "permission to write to the folder, or choose another location.",
            name=name,
            cause=getattr(cause, "strerror", None) or cause,
        )
    )


@contextmanager
def writing(name: str) -> Iterator[None]:
    """Turns a failure to write the output `name` into a message."""
    try:
        yield
    except (OSError, RuntimeError) as error:
        raise write_failure(name, error) from None


@contextmanager
def atomic_write(destination: Path | str, *endings: str) -> Iterator[Path]:
    """The path to write one file to. The destination changes only if the block ends well.

    `endings` are those of the format that is written.
    """
    refuse_wrong_ending("", Path(destination), endings)
    staged = StagedFile(Path(destination))
    try:
        yield staged.path
        staged.check()
        staged.move_to_destination()
        if staged.destination != Path(os.path.realpath(destination)):
            raise PermissionError(saved_elsewhere_message(Path(destination), staged.destination))
    finally:
        staged.close()


def saved_elsewhere_message(wanted: Path, kept: Path) -> str:
    return tr(
        '"{wanted}" is in use and was not changed. The result was saved in "{kept}".', wanted=wanted.name, kept=kept
    )
