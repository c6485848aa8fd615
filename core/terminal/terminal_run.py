"""One run of a tool from the command line. As in the toolbox, its outputs take their places together, at the end."""

from __future__ import annotations

import math
import os
import shutil
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from ..parameters.spec import Parameter
from ..reading.vector_files import opened_layer, split_layer
from ..tools.tool import LoggableResult, Tool
from ..vocabulary.errors import InputError
from ..vocabulary.language import tr
from ..vocabulary.progress import Progress, sub_progress
from ..vocabulary.questions import LISTS, listed
from ..vocabulary.types import Parameters
from ..writing.destinations import Place, endings_in, refuse_clash, would_overwrite
from ..writing.outputs import Output, output_from_frame
from ..writing.staging import StagedFile, is_locked, refuse_wrong_ending, saved_elsewhere_message, writing
from .options import OUTPUT_KINDS
from .table_files import FORMATS, write_table

_FILE_KINDS = ("table", "tables", "file", "raster", "rasters")
_SQLITE = b"SQLite format 3"


class TerminalRun:
    """`values` are the options that were given, by the names of their parameters."""

    def __init__(self, tool: Tool, values: Parameters, progress: Progress) -> None:
        self._tool, self._values, self._progress, self._done = tool, values, progress, 0.0
        self._declared = {parameter.name: parameter for parameter in tool.parameters()}
        self._outputs: dict[str, tuple[Place, StagedFile]] = {}
        self._written: list[str] = []
        self._inputs: Parameters = {}
        self.results: Parameters = {}
        self.summary: list[str] = []
        self.warnings: list[str] = []

    def given(self, name: str) -> bool:
        return name in self._values

    def source_name(self, name: str) -> str:
        path, layer = split_layer(self._values[name])
        return layer or path.name

    def step(self, until: float) -> Progress:
        start, self._done = self._done, max(self._done, until)
        return sub_progress(self._progress, start, self._done)

    def inputs(self) -> Parameters:
        """Layers are opened here, so that an output can have the very geometry of its input."""
        opened: dict[str, object] = {}
        for name, value in self._values.items():
            kind = self._declared[name].kind
            if kind == "table":
                opened[value] = opened[value] if value in opened else opened_layer(value, name)
                value = opened[value]
            elif name in LISTS or isinstance(self._declared[name].default, list):
                value = "; ".join(value)
            if kind not in OUTPUT_KINDS:
                self._inputs[name.lower()] = value
        return dict(self._inputs)

    def expect_outputs(self) -> None:
        """Refuses, before the calculation, an output that would overwrite an input or cannot be written."""
        taken: dict[str, Place] = {}
        for name, value in self._values.items():
            if self._declared[name].kind in _FILE_KINDS:
                texts = value if isinstance(value, list) else [value]
                for number, text in enumerate(dict.fromkeys([*texts, *listed(";".join(texts))])):
                    taken[name + f" {number + 1}" * bool(number)] = Place(*split_layer(text))
        for name in (name for name in self._values if self._declared[name].kind in OUTPUT_KINDS):
            place = _destination(self._declared[name], self._values[name])
            refuse_clash(name, place, taken)
            taken[name] = place
            with writing(name):
                self._outputs[name] = place, self._staged(name, place)
        if not self._outputs and not self._tool.numbers():
            raise InputError(tr("Nothing would be saved. Choose a file for {name}.", name=self._tool.outputs()[0].name))

    def _staged(self, name: str, place: Place) -> StagedFile:
        """A GeoPackage keeps its other layers: the new ones are added to a copy, which then takes its place."""
        path = place.path
        for other, staged in self._outputs.values():
            if Place(other.path).clashes(Place(path)):
                return staged
        is_database = _is_sqlite(path)
        if is_database and not (self._declared[name].kind == "layer_output" and place.is_database()):
            raise would_overwrite(name, path.name)
        if is_locked(path) or (is_database and any(Path(f"{path}-{part}").exists() for part in ("wal", "journal"))):
            sentence = tr(
                '{name}: "{file}" is open in another program, such as Excel. Close it there, or choose another name.',
                name=name,
                file=path.name,
            )
            raise InputError(sentence)
        staged = StagedFile(path)
        try:
            if is_database:
                shutil.copyfile(path, staged.path)
        except BaseException:
            staged.close()
            raise
        return staged

    def write(self, name: str, output: Output | pd.DataFrame | Callable[[], Output | pd.DataFrame]) -> None:
        def write_to(path: Path) -> None:
            table = output() if callable(output) else output
            table = table if isinstance(table, Output) else output_from_frame(table)
            given = None if table.source is None else self._inputs.get(table.source.id)
            write_table(Place(path, self._outputs[name][0].layer), table, given)

        self.write_file(name, write_to)

    def write_file(self, name: str, write: Callable[[Path], object]) -> None:
        if self.given(name):
            staged = self._outputs[name][1]
            with writing(name):
                write(staged.path)
                staged.check()
            self._written.append(name)
            self.step(self._done + (1 - self._done) / 3)(1)

    def write_page(self, html: Callable[[], str]) -> None:
        self.write_file("OUTPUT_REPORT", lambda path: path.write_text(html(), encoding="utf-8"))

    def log_result(self, result: LoggableResult, numbers: Mapping[str, float] | None = None) -> None:
        self.write("OUTPUT_COLUMNS", lambda: result.columns)  # type: ignore[attr-defined]
        self.summary, self.warnings = list(result.summary), list(result.warnings)
        for name in self._tool.numbers():
            value: Any = (numbers or {}).get(name, math.nan)
            self.results[name] = None if math.isnan(value) else value if type(value) is int else float(value)

    def finish(self) -> None:
        moved: list[StagedFile] = []
        try:
            for name in self._written:
                if (staged := self._outputs[name][1]) not in moved:
                    moved.append(staged)
                    with writing(name):
                        staged.move_to_destination()
        except BaseException:
            for staged in reversed(moved):
                staged.roll_back()
            raise
        for name, (place, staged) in self._outputs.items():
            if name not in self._written:
                self.warnings.append(
                    tr("{name} was not written, because it cannot be made from these inputs.", name=name)
                )
            elif staged.destination == Path(os.path.realpath(place.path)):
                self.results[name] = place.uri()
            else:
                self.warnings.append(saved_elsewhere_message(place.path, staged.destination))
                self.results[name] = Place(staged.destination, place.layer).uri()

    def close(self) -> None:
        for _, staged in reversed(self._outputs.values()):
            staged.close()


def _is_sqlite(path: Path) -> bool:
    if not path.is_file():
        return False
    with path.open("rb") as file:
        return file.read(len(_SQLITE)) == _SQLITE


def _destination(parameter: Parameter, text: str) -> Place:
    """A name without an ending gets that of the usual format."""
    path, layer = split_layer(text)
    if not path.name:
        raise InputError(tr("{name} needs the name of a file.", name=parameter.name))
    endings = {"layer_output": [".gpkg"], "raster_output": [".tif"]}.get(parameter.kind) or endings_in(parameter.detail)
    path = path if path.suffix else path.with_name(path.name + endings[0])
    if parameter.kind != "layer_output":
        refuse_wrong_ending(parameter.name, path, endings)
    if parameter.kind == "layer_output" and path.suffix.lower() not in FORMATS:
        sentence = tr(
            '{name}: the command line cannot write "{ending}" files. Use one of {endings}.',
            name=parameter.name,
            ending=path.suffix,
            endings=", ".join(FORMATS),
        )
        raise InputError(sentence)
    place = Place(path, layer)
    if layer and not place.is_database():
        raise InputError(tr("{name}: only a GeoPackage can have a named layer.", name=parameter.name))
    return place
