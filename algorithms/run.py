"""One run of an algorithm: its inputs, and then its outputs and its log."""

from __future__ import annotations

import codecs
import math
import traceback
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsWkbTypes,
)

from ..core.errors import InputError
from ..core.language import tr
from ..core.outputs import Output, of_frame
from . import fast_output
from .destinations import Place, place_of
from .inputs import Inputs
from .layers_out import not_written, prepared, write_rows
from .opening import Opened
from .styles import Dresser, Style


class Run(Inputs):
    def __init__(self, algorithm: Any, opened: Opened, context: Any, feedback: Any) -> None:
        super().__init__(algorithm, opened, context, feedback)
        self.results: dict[str, Any] = {}
        self._places: dict[str, Place] = {}
        self._written: list[Place] = []
        self._layers: list[str] = []
        self._told: Any = None

    def tell(self, result: Any, numbers: Mapping[str, float] | None = None) -> None:
        """The log ends with this result's warnings and summary. A number that is unknown becomes None."""
        self._told = result
        for name in self.algorithm.numbers():
            value = (numbers or {}).get(name, math.nan)
            self.results[name] = None if math.isnan(value) else value if type(value) is int else float(value)

    def finish(self) -> dict[str, Any]:
        self.progress(1)
        if self._told is not None:
            for line in self._told.summary + self.remarks:
                self.note(line)
            for line in self.warnings + self._told.warnings:
                self.feedback.pushWarning(self.for_log(line))
        return self.results

    def refuse_overwriting(self) -> None:
        taken = self.places()
        for definition in self.algorithm.destinationParameterDefinitions():
            name = definition.name()
            if place := self._output_place(definition):
                for other in (other for other in taken if place.clashes(taken[other])):
                    raise InputError(
                        tr("{name} would overwrite {other}. Choose another file for it.", name=name, other=other)
                    )
                taken[name] = self._places[name] = place

    def _output_place(self, definition: Any) -> Place | None:
        value = self.destination(definition.name())
        place = None if value == "TEMPORARY_OUTPUT" else place_of(value)
        if place is not None and not place.path.suffix:
            return Place(place.path.with_suffix("." + definition.defaultFileExtension()))
        return place

    def write(self, name: str, output: Any, style: Style | None = None) -> None:
        """`output` is an Output or a DataFrame, or a function that makes one only if it is asked for."""
        if not self.given(name):
            return
        progress, place = self.step(self._done + (1 - self._done) * 0.6), self._places.get(name)
        output = output() if callable(output) else output
        rows = prepared(
            output if isinstance(output, Output) else of_frame(output), place.path.suffix.lower() if place else ""
        )
        progress(0)
        try:
            sink, destination = self.algorithm.parameterAsSink(
                self._in_utf8(name), name, self.context, rows.fields, rows.shape_type, rows.crs
            )
        except QgsProcessingException as error:
            raise not_written(name, error) from None
        place = place if self._is_its_own(name) else None
        self._written += [place] if place else []
        self._layers.append(destination)
        fast = fast_output.suits(rows, place)
        try:
            if not fast:
                write_rows(sink, rows, name, progress)
        except BaseException as error:
            traceback.clear_frames(error.__traceback__)  # they hold the sink, and so keep its file open
            raise
        finally:
            del sink  # closes the file
        if place and fast:
            fast_output.insert_rows(place.path, rows, name, progress)
        if place and place.path.suffix.lower() == ".csv":
            _mark_utf8(place.path)
        if place and place.path.suffix.lower() == ".shp" and rows.shape_type == QgsWkbTypes.Type.NoGeometry:
            destination = self._moved(destination, str(place.path.with_suffix(".dbf")))
        self.dress(destination, {field.name(): field.alias() for field in rows.fields if field.alias()}, style)
        self.results[name] = destination

    def _is_its_own(self, name: str) -> bool:
        """Not with "Append to Layer", nor with `old.gpkg|layername=new`, which QGIS takes for another file's name."""
        value = self._raw(name)
        appends = isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()
        return not appends and "|" not in self.destination(name)

    def _in_utf8(self, name: str) -> dict[str, Any]:
        """The system's own encoding would lose Vietnamese letters."""
        value = self._raw(name)
        definition = QgsProcessingOutputLayerDefinition(
            value if isinstance(value, QgsProcessingOutputLayerDefinition) else str(value)
        )
        definition.createOptions = {**definition.createOptions, "fileEncoding": "UTF-8"}
        return {name: definition}

    def _moved(self, old: str, new: str) -> str:
        """A shapefile without shapes is its .dbf alone."""
        loading = self.context.layersToLoadOnCompletion()
        self.context.setLayersToLoadOnCompletion(
            {new if key == old else key: details for key, details in loading.items()}
        )
        return new

    def dress(self, destination: str, aliases: dict[str, str], style: Style | None) -> None:
        if self.context.willLoadLayerOnCompletion(destination):
            self.context.layerToLoadOnCompletionDetails(destination).setPostProcessor(Dresser(aliases, style))

    def write_file(self, name: str, write: Callable[[Path], object], style: Style | None = None) -> None:
        if not self.given(name):
            return
        self.progress(self._done)
        raster = self.algorithm.parameterDefinition(name).type() == "rasterDestination"
        resolve = self.algorithm.parameterAsOutputLayer if raster else self.algorithm.parameterAsFileOutput
        path = Path(resolve(self.parameters, name, self.context))
        self._written.append(Place(path))
        self._layers.append(str(path))
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            write(path)
        except (OSError, RuntimeError) as error:
            raise not_written(name, error) from None
        self.dress(str(path), {}, style)
        self.results[name] = str(path)

    def write_page(self, result: Any, *arguments: Any) -> None:
        if self.given("OUTPUT_REPORT"):
            text = result.html(*arguments)
            self.write_file("OUTPUT_REPORT", lambda path: path.write_text(text, encoding="utf-8"))

    def take_back(self) -> None:
        """A run that fails or is cancelled leaves nothing that could pass for its result."""
        loading = self.context.layersToLoadOnCompletion()
        self.context.setLayersToLoadOnCompletion(
            {key: details for key, details in loading.items() if key not in self._layers}
        )
        for destination in self._layers:
            if self.context.temporaryLayerStore().mapLayer(destination) is not None:
                self.context.temporaryLayerStore().removeMapLayer(destination)
        for place in self._written:
            place.remove()


def _mark_utf8(path: Path) -> None:
    """Without the mark, Excel garbles Vietnamese letters."""
    data = path.read_bytes()
    if not data.isascii() and not data.startswith(codecs.BOM_UTF8):
        path.write_bytes(codecs.BOM_UTF8 + data)
