"""One run of an algorithm: its inputs, and then its outputs and its log."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from pathlib import Path

import pandas as pd
from qgis.core import (
    QgsFeatureSink,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingUtils,
)

from ...core.reading.watch import current_watch
from ...core.tools.tool import LoggableResult
from ...core.vocabulary.progress import Progress
from ...core.vocabulary.types import Parameters
from ...core.writing.destinations import Place, endings_in, refuse_clash
from ...core.writing.outputs import Output, output_from_frame
from ...core.writing.staging import refuse_wrong_ending, writing
from ..layers.delivery import Delivery
from ..layers.destinations import place_of
from ..layers.layer_files import append_rows, fill, write_layer
from ..layers.layers_out import Rows, prepared
from .inputs import Inputs
from .layer_lookup import OpenedLayers
from .post_processing import LayerPostProcessor, Style


class Run(Inputs):
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        opened: OpenedLayers,
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        super().__init__(algorithm, opened, context, feedback)
        self.results: Parameters = {}
        self.undo: list[Callable[[], None]] = []  # for what an algorithm adds to the project
        self._delivery = Delivery(opened.loaded)
        self._looks: dict[str, tuple[dict[str, str], Style | None]] = {}  # the aliases and style of each layer
        self._told: LoggableResult | None = None

    def log_result(self, result: LoggableResult, numbers: Mapping[str, float] | None = None) -> None:
        """The log ends with this result's warnings and summary. A number that is unknown becomes None."""
        self._told = result
        if (watch := current_watch()) is not None:
            watch.result = result
        if self.algorithm.parameterDefinition("OUTPUT_COLUMNS"):
            self.write("OUTPUT_COLUMNS", lambda: result.columns)  # type: ignore[attr-defined]
        for name in self.algorithm.numbers():
            value = (numbers or {}).get(name, math.nan)
            self.results[name] = None if math.isnan(value) else value if type(value) is int else float(value)

    def expect_outputs(self) -> None:
        """Refuses, before the calculation, an output that would overwrite an input or can't be written."""
        taken, outputs = self.places(), {}
        for definition in self.algorithm.destinationParameterDefinitions():
            name = definition.name()
            if self.given(name) and (place := self._output_place(definition)):
                refuse_clash(name, place, taken)
                taken[name], outputs[name] = place, definition.type() == "sink"
        for name, is_layer in outputs.items():
            self._delivery.expect(name, taken[name], is_layer, append=self._definition(name).useRemapping())

    def _definition(self, name: str) -> QgsProcessingOutputLayerDefinition:
        value = self._raw(name)
        return QgsProcessingOutputLayerDefinition(
            value if isinstance(value, QgsProcessingOutputLayerDefinition) else str(value)
        )

    def _output_place(self, definition: QgsProcessingParameterDefinition) -> Place | None:
        name = definition.name()
        if definition.type() == "sink":
            return place_of(name, self.destination(name), definition.defaultFileExtension())
        path = self.algorithm.parameterAsFileOutput({name: self.destination(name)}, name, self.context)
        if not path or path == "TEMPORARY_OUTPUT":
            path = definition.generateTemporaryDestination()
        ending = "" if Path(path).suffix else "." + definition.defaultFileExtension()
        is_raster = definition.type() == "rasterDestination"
        refuse_wrong_ending(name, Path(path + ending), [".tif"] if is_raster else endings_in(definition.fileFilter()))
        return Place(Path(path + ending))

    def write(
        self, name: str, output: Output | pd.DataFrame | Callable[[], Output | pd.DataFrame], style: Style | None = None
    ) -> None:
        """`output` is an Output or a DataFrame, or a function that makes one only if it is asked for."""
        if not self.given(name):
            return
        progress, parcel = self.step(self._done + (1 - self._done) * 0.6), self._delivery.parcels.get(name)
        output = output() if callable(output) else output
        suffix = parcel.place.path.suffix.lower() if parcel else ""
        rows = prepared(output if isinstance(output, Output) else output_from_frame(output), suffix)
        self._looks[name] = {field.name(): field.alias() for field in rows.fields if field.alias()}, style
        progress(0)
        if parcel is not None:
            staged = Place(parcel.staged.path, parcel.place.layer)
            with writing(name):
                if parcel.append:
                    append_rows(staged, rows, self._definition(name).remappingDefinition(), progress)
                else:
                    write_layer(staged, rows, self.context.transformContext(), progress)
                parcel.staged.check()
            parcel.written = True
        elif self.destination(name).partition(":")[0] in ("", "memory", "TEMPORARY_OUTPUT"):
            self._to_sink(name, rows, progress)
        else:
            self._delivery.defer_write(lambda: self._to_sink(name, rows, lambda share: None))

    def _to_sink(self, name: str, rows: Rows, progress: Progress) -> None:
        def create() -> QgsFeatureSink:
            definition = self._definition(name)
            definition.destinationProject = None  # it is loaded only once the run has ended well
            try:
                sink, self.results[name] = self.algorithm.parameterAsSink(
                    {name: definition}, name, self.context, rows.fields, rows.shape_type, rows.crs
                )
            except QgsProcessingException as error:
                raise RuntimeError(error) from None
            return sink

        with writing(name):
            fill(create, rows, progress)

    def write_file(self, name: str, write: Callable[[Path], object], style: Style | None = None) -> None:
        if not self.given(name):
            return
        self.progress(self._done)
        parcel = self._delivery.parcels[name]
        with writing(name):
            write(parcel.staged.path)
            parcel.staged.check()
        parcel.written = True
        if self.algorithm.parameterDefinition(name).type() == "rasterDestination":
            self._looks[name] = {}, style

    def restyle(self, styles: Mapping[str, Style]) -> None:
        """Gives styles to the outputs that have been written."""
        self._looks.update(
            {name: (aliases, styles[name]) for name, (aliases, _) in self._looks.items() if name in styles}
        )

    def write_page(self, html: Callable[[], str]) -> None:
        if self.given("OUTPUT_REPORT"):
            text = html()
            self.write_file("OUTPUT_REPORT", lambda path: path.write_text(text, encoding="utf-8"))

    def finish(self) -> Parameters:
        told = self._told
        summary, warnings = ([], []) if told is None else (told.summary, told.warnings)
        self.progress(0.999)
        self.results.update({name: place.uri() for name, place in self._delivery.deliver().items()})
        self.undo.clear()
        loaded: list[str] = []
        for name, (aliases, style) in self._looks.items():
            self._load(
                name, LayerPostProcessor(aliases, style, loaded) if self._definition(name).destinationProject else None
            )
        self._looks.clear()
        self.feedback.setProgress(100)
        for line in summary + self.remarks:
            self.note(line)
        for line in self.warnings + warnings + self._delivery.warnings:
            self.feedback.pushWarning(self.for_log(line))
        return self.results

    def _load(self, name: str, dresser: LayerPostProcessor | None) -> None:
        definition, parameter = self._definition(name), self.algorithm.parameterDefinition(name)
        if dresser is not None:
            hints = QgsProcessingUtils.LayerHint
            details = QgsProcessingContext.LayerDetails(
                definition.destinationName or parameter.description(),
                definition.destinationProject,
                name,
                hints.Vector if parameter.type() == "sink" else hints.Raster,
            )
            self.context.addLayerToLoadOnCompletion(self.results[name], details)
            self.context.layerToLoadOnCompletionDetails(self.results[name]).setPostProcessor(dresser)

    def close(self) -> None:
        """A run that did not finish leaves nothing that could pass for its result."""
        self._delivery.close()
        store = self.context.temporaryLayerStore()
        for name in self._looks:
            if store.mapLayer(str(self.results.get(name))) is not None:
                store.removeMapLayer(self.results[name])
        for undo in self.undo:
            undo()
