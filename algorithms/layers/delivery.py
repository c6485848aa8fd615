"""All the outputs of a run reach their places together, at its end. Until then no earlier file is touched."""

from __future__ import annotations

import shutil
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from osgeo import ogr

from ...core.rasters.gdal_import import gdal_failures
from ...core.vocabulary.errors import InputError
from ...core.vocabulary.language import quoted, tr
from ...core.vocabulary.progress import check_cancelled
from ...core.writing.destinations import Place, would_overwrite
from ...core.writing.staging import StagedFile, is_locked, parts_of, saved_elsewhere_message, writing
from .databases import Transaction, contents, empty_copy, is_sqlite, opened
from .destinations import first_layer


@dataclass
class PendingOutput:
    """One output on its way."""

    name: str  # of its parameter
    place: Place
    staged: StagedFile
    into_database: bool  # it becomes a layer of a file that stays; else it replaces the file
    append: bool
    written: bool = False

    @property
    def layer(self) -> str:
        return self.place.layer or self.place.path.stem


class Delivery:
    """`loaded` names the project's layers by the path of their file."""

    def __init__(self, loaded: Mapping[Path, str]) -> None:
        self.parcels: dict[str, PendingOutput] = {}
        self.warnings: list[str] = []
        self._loaded = loaded
        self._last: list[Callable[[], None]] = []

    def expect(self, name: str, place: Place, is_layer: bool, append: bool = False) -> None:
        """Before the calculation, so that a place that can't be written costs no time."""
        with writing(name):
            into_database = self._stays(name, place, is_layer, append)
            if not into_database:
                self._refuse_held(name, place.path)
            if append and into_database and place.layer is None:
                place = Place(place.path, first_layer(place.path))
            # Layers of one new file are staged in one file.
            shared = (one.staged for one in self.parcels.values() if Place(one.place.path).clashes(Place(place.path)))
            staged = (None if into_database else next(shared, None)) or StagedFile(place.path)
            self.parcels[name] = parcel = PendingOutput(name, place, staged, into_database, append)
            if append and into_database:
                with gdal_failures():
                    source, driver = opened(place.path), "GPKG" if place.path.suffix.lower() == ".gpkg" else "SQLite"
                    copy = ogr.GetDriverByName(driver).CreateDataSource(str(staged.path))
                    empty_copy(source.GetLayerByName(parcel.layer), copy, driver, parcel.layer).SyncToDisk()
            elif append or (place.layer and not place.is_database()):  # such as one sheet of a workbook
                for part in parts_of(place.path):
                    shutil.copyfile(part, staged.path.with_name(part.name))

    def _stays(self, name: str, place: Place, is_layer: bool, append: bool) -> bool:
        path = place.path
        if path.suffix.lower() == ".dbf" and path.with_suffix(".shp").exists():
            raise would_overwrite(name, path.stem + ".shp")
        if not is_sqlite(path):
            return False
        if not is_layer or not place.is_database():
            raise would_overwrite(name, path.name)
        others = [table for table in contents(path) if table.casefold() != (place.layer or path.stem).casefold()]
        in_use = path.resolve() in self._loaded or is_locked(path)
        in_use = in_use or any(Path(f"{path}-{part}").exists() for part in ("wal", "journal"))
        if others and place.layer is None and not append:
            sentence = tr(
                '{name} is written as the layer "{layer}" in {file}. The file also contains {others}.',
                name=name,
                layer=path.stem,
                file=path.name,
                others=quoted(others),
            )
            self.warnings.append(sentence)
        return bool(others or in_use or append or place.layer)

    def _refuse_held(self, name: str, path: Path) -> None:
        if not is_locked(path):
            return
        if (layer := self._loaded.get(path.resolve())) is not None:
            sentence = tr(
                '{name}: "{file}" is loaded in QGIS as the layer "{layer}". Remove that layer, or choose another name.',
                name=name,
                file=path.name,
                layer=layer,
            )
        else:
            sentence = tr(
                '{name}: "{file}" is open in another program, such as Excel. Close it there, or choose another name.',
                name=name,
                file=path.name,
            )
        raise InputError(sentence)

    def defer_write(self, write: Callable[[], None]) -> None:
        """For a layer on a server, which can't be staged: it is written once every file is ready."""
        self._last.append(write)

    def deliver(self) -> dict[str, Place]:
        """Gives the place at which each output ended."""
        parcels = [parcel for parcel in self.parcels.values() if parcel.written]
        transactions: dict[Path, tuple[str, Transaction]] = {}
        moved: list[StagedFile] = []
        try:
            for parcel in (parcel for parcel in parcels if parcel.into_database):
                with writing(parcel.name):
                    self._copy(parcel, transactions)
            check_cancelled()
            for write in self._last:
                write()
            for parcel in parcels:
                if not parcel.into_database and parcel.staged not in moved:
                    moved.append(parcel.staged)
                    with writing(parcel.name):
                        parcel.staged.move_to_destination()
            for name, transaction in transactions.values():  # last, since a commit can't be taken back
                with writing(name):
                    transaction.commit()
        except BaseException:
            for _, transaction in transactions.values():
                transaction.roll_back()
            for staged in reversed(moved):
                staged.roll_back()
            raise
        return {parcel.name: self._ended_at(parcel) for parcel in parcels}

    def _copy(self, parcel: PendingOutput, transactions: dict[Path, tuple[str, Transaction]]) -> None:
        path = parcel.staged.destination
        try:
            if path not in transactions:
                transactions[path] = parcel.name, Transaction(path)
            transactions[path][1].copy(parcel.staged.path, parcel.layer, parcel.append)
        except RuntimeError as error:
            earlier = any(one.into_database and one.staged.destination == path for one in self._before(parcel))
            if "locked" not in str(error) or earlier:
                raise
            with suppress(KeyError):  # another program is writing to it
                transactions.pop(path)[1].roll_back()
            parcel.into_database = False
            parcel.staged.use_free_name()

    def _before(self, parcel: PendingOutput) -> list[PendingOutput]:
        written = [one for one in self.parcels.values() if one.written]
        return written[: written.index(parcel)]

    def _ended_at(self, parcel: PendingOutput) -> Place:
        wanted, path = parcel.place.path, parcel.staged.destination
        if path == wanted.resolve():
            path = wanted
        else:
            self.warnings.append(f"{parcel.name}: {saved_elsewhere_message(wanted, path)}")
        if path.suffix.lower() == ".shp" and not path.exists():
            path = path.with_suffix(".dbf")  # a shapefile without shapes is its .dbf alone
        alone = not parcel.into_database or (parcel.place.layer is None and len(contents(path)) == 1)
        return Place(path, parcel.place.layer if alone else parcel.layer)

    def close(self) -> None:
        for parcel in reversed(self.parcels.values()):
            parcel.staged.close()
