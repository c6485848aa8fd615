"""The record of a run: its parameters, the checksums of its files, and its figures. It lies beside the report."""

from __future__ import annotations

import json
import math
import os
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from pathlib import Path

from qgis.core import QgsProject

from ..algorithms.layers.sheet_files import layer_file
from ..core.vocabulary.errors import InputError
from ..core.vocabulary.language import quoted, tr
from ..core.vocabulary.provenance import checksum, with_sidecar_files
from ..core.vocabulary.resources import version
from ..core.vocabulary.types import Parameters
from ..core.writing.staging import atomic_write

FORMAT, NAME = 1, "forest-carbon-run.json"
_SOURCES = (
    "PLOTS",
    "TREES",
    "MORE_TREES",
    "STRATA",
    "REGIONS",
    "RASTERS",
    "ECOREGIONS",
    "NAME_TABLE",
    "DENSITY_TABLE",
    "EQUATION_FILE",
)


def _with_sources(parameters: Parameters, changed: Callable[[str], str]) -> Parameters:
    def one(value: object) -> object:
        return [changed(str(entry)) for entry in value] if isinstance(value, list) else changed(str(value))

    return {name: one(value) if name in _SOURCES else value for name, value in parameters.items()}


def _as_file(source: str) -> str:
    """A layer of the project becomes its file, so that the record opens in any project."""
    layer = QgsProject.instance().mapLayer(source)
    path, inner = (None, None) if layer is None else layer_file(layer)
    if path is None:
        return source if layer is None else layer.name()
    subset = f"|subset={layer.subsetString()}" if layer.subsetString() else ""
    return str(path) + f"|layername={inner}" * bool(inner) + subset


def _files(parameters: Parameters) -> Iterator[Path]:
    for value in (value for name, value in parameters.items() if name in _SOURCES):
        for source in value if isinstance(value, list) else [value]:
            yield from with_sidecar_files(Path(source.partition("|")[0]))


@dataclass
class Step:
    """One algorithm's run. Its files are summed when it starts, since they may change before the report is made."""

    parameters: Parameters = field(default_factory=dict)
    files: dict[str, str] = field(default_factory=dict)
    answers: list[str] = field(default_factory=list)

    @staticmethod
    def of(parameters: Parameters, answers: list[str]) -> Step:
        parameters = _with_sources(parameters, _as_file)
        return Step(parameters, {str(path): checksum(path) for path in _files(parameters)}, list(answers))

    def outdated_by(self, parameters: Parameters) -> bool:
        """Files are read only if all else is the same. One that is gone has not changed."""
        if _with_sources(parameters, _as_file) != self.parameters:
            return True
        return any(checksum(path) not in ("", self.files.get(str(path))) for path in _files(self.parameters))

    def checked(self) -> Step:
        """A record comes from anywhere. It may set inputs, but may not say where to write."""
        if any(name.startswith("OUTPUT") for name in self.parameters):
            raise ValueError
        for name, value in self.parameters.items():
            kinds = (int, float) if name in ("PLOT_AREA", "SUBPLOTS") else (str, int, float, list)
            if not isinstance(value, kinds):
                raise TypeError
        return Step(self.parameters, dict(self.files), list(map(str, self.answers)))

    def moved(self, changed: Callable[[str], str]) -> Step:
        files = {changed(path): digest for path, digest in self.files.items()}
        return Step(_with_sources(self.parameters, changed), files, self.answers)


@dataclass
class Record:
    plots: Step
    report: Step
    numbers: dict[str, float | None]
    version: str = field(default_factory=version)

    def write(self, folder: Path) -> None:
        """Paths are relative, so that the record can be moved with its data."""

        def relative(source: str) -> str:
            path, bar, rest = source.partition("|")
            if os.path.isabs(path):
                with suppress(ValueError):  # on another drive
                    path = Path(os.path.relpath(path, folder)).as_posix()
            return path + bar + rest

        content = asdict(Record(self.plots.moved(relative), self.report.moved(relative), self.numbers))
        with atomic_write(folder / NAME) as staged:
            staged.write_text(json.dumps({"format": FORMAT, **content}, ensure_ascii=False, indent=1), encoding="utf-8")

    @staticmethod
    def read(file: Path) -> Record:
        """A file that is not where it was is looked for beside the record, and one folder up."""

        def found(source: str) -> str:
            path, bar, rest = source.partition("|")
            places = [file.parent / path, *(folder / Path(path).name for folder in (file.parent, file.parent.parent))]
            return os.path.normpath(next((place for place in places if place.is_file()), places[0])) + bar + rest

        try:
            content = json.loads(file.read_text(encoding="utf-8-sig"))
            if content["format"] != FORMAT:
                raise ValueError
            plots, report = (Step(**content[name]).checked().moved(found) for name in ("plots", "report"))
            return Record(plots, report, dict(content["numbers"]), str(content["version"]))
        except (OSError, ValueError, TypeError, KeyError, AttributeError):
            sentence = tr('"{name}" is not a record of a run that this version of the plugin can read.', name=file.name)
            raise InputError(sentence) from None

    def missing(self) -> list[str]:
        needed = [*_files(self.plots.parameters), *_files(self.report.parameters)]
        return [path.name for path in needed if not path.is_file()]

    def compared_with(self, repeated: Record) -> list[str]:
        now = {**repeated.plots.files, **repeated.report.files}
        changed = [
            Path(path).name
            for path, digest in {**self.plots.files, **self.report.files}.items()
            if now.get(path) != digest
        ]
        same = all(
            math.isclose(value or 0, repeated.numbers.get(name) or 0, rel_tol=1e-9)
            for name, value in self.numbers.items()
        )
        lines = [
            tr("The results are the same as in the record.")
            if same
            else tr("The results differ from those in the record.")
        ]
        if changed:
            lines.append(tr("These files have changed since the record was made: {names}.", names=quoted(changed, 20)))
        if self.version != repeated.version:
            lines.append(tr("The record was made with version {version}.", version=self.version))
        return lines


def is_record(path: str) -> bool:
    """GeoJSON may have the same ending."""
    with suppress(OSError), open(path, "rb") as file:
        return path.lower().endswith(".json") and b'"format"' in file.read(40)
    return False
