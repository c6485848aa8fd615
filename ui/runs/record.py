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

from ...algorithms.framework.settings import remembered_density_table
from ...algorithms.layers.sheet_files import layer_file
from ...core.vocabulary.corrections import CORRECTION_FIELDS
from ...core.vocabulary.errors import InputError
from ...core.vocabulary.language import quoted, tr
from ...core.vocabulary.provenance import checksum, with_sidecar_files
from ...core.vocabulary.resources import version
from ...core.vocabulary.types import Parameters
from ...core.writing.staging import atomic_write
from .work import CHANGE, EMISSIONS, STOCK, Stage

FORMAT, NAME = 2, "forest-carbon-run.json"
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
    "CORRECTIONS",
    "TREES_LATER",
    "MAP_FROM",
    "MAP_TO",
    "STOCKS",
    "ACTIVITY",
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
    """A stage of the job, with the checksums of its files."""

    parameters: Parameters = field(default_factory=dict)
    files: dict[str, str] = field(default_factory=dict)
    answers: list[str] = field(default_factory=list)
    edits: list[Parameters] = field(default_factory=list)

    @staticmethod
    def of(stage: Stage, with_densities: bool = False) -> Step:
        densities = remembered_density_table() if with_densities else ""
        parameters = {**({"DENSITY_TABLE": densities} if densities else {}), **stage.parameters}
        return Step(_with_sources(parameters, _as_file), {}, list(stage.answers), list(map(asdict, stage.edits)))

    def stage(self) -> Stage:
        return Stage.read(asdict(self))

    def checked(self) -> Step:
        """A record comes from anywhere. It may set inputs, but may not say where to write."""
        if any(name.startswith("OUTPUT") for name in self.parameters):
            raise ValueError
        for name, value in self.parameters.items():
            kinds = (int, float) if name in ("PLOT_AREA", "SUBPLOTS") else (str, int, float, list)
            if not isinstance(value, kinds):
                raise TypeError
        for edit in self.stage().edits:
            if any(len(row) != len(CORRECTION_FIELDS) - 1 or not row[1].isdigit() for row in edit.rows):
                raise ValueError
        return Step(self.parameters, dict(self.files), list(map(str, self.answers)), self.edits)

    def moved(self, changed: Callable[[str], str]) -> Step:
        files = {changed(path): digest for path, digest in self.files.items()}
        return Step(_with_sources(self.parameters, changed), files, self.answers, self.edits)


def sum_files(*steps: Step) -> None:
    """It may run on any thread."""
    for step in steps:
        step.files = {str(path): checksum(path) for path in _files(step.parameters)}


@dataclass
class Record:
    """`plots` is the stage of the data, whatever the job."""

    plots: Step
    report: Step
    numbers: dict[str, float | None]
    version: str = field(default_factory=version)
    job: str = STOCK  # format 1 has no other

    def write(self, folder: Path) -> None:
        """Paths are relative, so that the record can be moved with its data."""

        def relative(source: str) -> str:
            path, bar, rest = source.partition("|")
            if os.path.isabs(path):
                with suppress(ValueError):  # on another drive
                    path = Path(os.path.relpath(path, folder)).as_posix()
            return path + bar + rest

        content = asdict(Record(self.plots.moved(relative), self.report.moved(relative), self.numbers, job=self.job))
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
            if content["format"] not in (1, FORMAT) or content.get("job", STOCK) not in (STOCK, CHANGE, EMISSIONS):
                raise ValueError
            plots, report = (Step(**content[name]).checked().moved(found) for name in ("plots", "report"))
            return Record(plots, report, dict(content["numbers"]), str(content["version"]), content.get("job", STOCK))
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
