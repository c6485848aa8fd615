"""An algorithm's parameters as `core/` takes them, and the progress of reading them."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
)

from ...core.reading.cells import cell_text, number
from ...core.reading.sources import SheetFile
from ...core.vocabulary.errors import InputError
from ...core.vocabulary.language import tr
from ...core.vocabulary.progress import Progress, check_cancelled, sub_progress
from ...core.vocabulary.types import Parameters, Source
from ...core.writing.destinations import Place
from ..layers.destinations import first_layer
from ..layers.input_layer import Layer
from ..layers.layers_in import read_layer, to_degrees
from ..layers.sheet_files import layer_file, sheet_file
from .layer_lookup import OpenedLayers
from .wording import Wording

_WITHOUT_SHAPES = ("INVENTORY", "DENSITY_TABLE", "NAME_TABLE", "STOCKS", "ACTIVITY", "CORRECTIONS")
_COVERS = ("STRATA", "FOREST", "REGIONS", "MAP_FROM", "MAP_TO")
_MAY_BE_THE_SAME = {"TREES": "PLOTS", "MAP_TO": "MAP_FROM"}  # such a layer is read once


class Inputs:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        opened: OpenedLayers,
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm, self.parameters, self.context, self.feedback = algorithm, opened.parameters, context, feedback
        self._opened, self._raw, self._done = opened, opened.raw, 0.0
        self.remarks: list[str] = []  # for the end of the log
        self.warnings: list[str] = []
        self.wording = Wording()
        if path := opened.remembered:
            self.remarks.append(
                tr("The table of wood densities was taken from the Processing provider's settings: {path}", path=path)
            )

    def progress(self, share: float) -> None:
        check_cancelled()
        self._done = max(self._done, share)
        self.feedback.setProgress(100 * self._done)

    def step(self, until: float) -> Progress:
        return sub_progress(self.progress, self._done, until)

    def for_log(self, text: str) -> str:
        return self.wording.message(text)

    def note(self, line: str) -> None:
        self.feedback.pushInfo(self.for_log(line))

    def given(self, name: str) -> bool:
        value = self._raw(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition) and self._is_optional(name):
            return bool(self.destination(name))  # the batch dialog wraps even an empty cell
        return value is not None

    def _is_optional(self, name: str) -> bool:
        definition = self.algorithm.parameterDefinition(name)
        return bool(definition.flags() & definition.Flag.FlagOptional)

    def destination(self, name: str) -> str:
        value = self._raw(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            return value.sink.valueAsString(self.context.expressionContext())[0]
        return "" if value is None else str(value)

    def inputs(self) -> Parameters:
        """Every input that has a value, by its name in lower case."""
        wanted = [d for d in self.algorithm.parameterDefinitions() if not d.isDestination() and d.name() != "LANGUAGE"]
        tables = [definition.name() for definition in wanted if definition.type() == "source"]
        values = {d.name().lower(): self.value(d.name()) for d in wanted if d.name() not in tables}
        for name in tables:
            other = _MAY_BE_THE_SAME.get(name, "")
            values[name.lower()] = (
                values[other.lower()] if other in tables and self._is_same(other, name) else self.table(name)
            )
        return {name: value for name, value in values.items() if value is not None}

    def value(self, name: str) -> Any:
        definition, arguments = self.algorithm.parameterDefinition(name), (self.parameters, name, self.context)
        if not self.given(name):
            return definition.defaultValue()
        kind = definition.type()
        if name in self._opened.rasters:
            return self._opened.rasters[name][0] if kind == "raster" else self._opened.rasters[name]
        if kind == "multilayer":
            return [self.table(entry) for entry in self._opened.entries[name]]
        if kind == "boolean":
            return self.algorithm.parameterAsBoolean(*arguments)
        if kind == "number":
            value = self.algorithm.parameterAsDouble(*arguments)
            return round(value) if definition.dataType() == definition.Type.Integer else value
        if kind == "crs":
            return to_degrees(self._opened.crs, self.context) if self._opened.crs.isValid() else None
        if kind == "matrix":
            return _pairs(name, self.algorithm.parameterAsMatrix(*arguments))
        if kind == "enum" and definition.allowMultiple():
            raw = self._raw(name)
            return [str(item) for item in (raw.split(",") if isinstance(raw, str) else raw)]
        if isinstance(self._raw(name), dict):  # COLUMNS, from a script
            return self._raw(name)
        return self.algorithm.parameterAsString(*arguments) or None

    def _is_same(self, one: str, other: str) -> bool:
        if not self.given(one) or sheet_file(self._raw(one)):
            return False
        first, second = self.layer(one), self.layer(other)
        return first.layer is not None and first.layer is second.layer and first.whole == second.whole

    def table(self, name: str) -> Source | None:
        if not self.given(name):
            return None
        if sheet := sheet_file(self._raw(name)):
            return SheetFile(*sheet)
        shapes = name not in _WITHOUT_SHAPES and not (
            "TREES" in name and (self.given("PLOTS") or self.algorithm.parameterDefinition("RESPONSE"))
        )
        progress = self.step(self._done + (0.2 if name in ("TREES", "STRATA") else 0.02))
        self.warnings += filter(None, [self.layer(name).remark])
        return read_layer(self.layer(name), shapes, progress, as_wkb=name in _COVERS)

    def layer(self, name: str) -> Layer:
        found = self._opened.layers.get(name, Layer(None, None, True, None, self.context))
        if found is None:
            raise InputError(
                tr(
                    '{name}: "{value}" cannot be opened. Check that the path is correct and that the file is '
                    "a table or a layer.",
                    name=name,
                    value=self._raw(name),
                )
            )
        return found

    def source_name(self, name: str) -> str:
        """For a report's list of inputs."""
        sheet = sheet_file(self._raw(name))
        return sheet[0].name if sheet else self.layer(name).source.sourceName()

    def places(self) -> dict[str, Place]:
        """Where the inputs are stored, by parameter."""
        kinds = {definition.name(): definition.type() for definition in self.algorithm.parameterDefinitions()}
        kinds.update({entry: "source" for entries in self._opened.entries.values() for entry in entries})
        places = {name: self._place(name, kind) for name, kind in kinds.items() if self.given(name)}
        for name, rasters in self._opened.rasters.items():
            paths = [raster.source for raster in rasters]
            places.update({f"{name} {n}" if paths[1:] else name: Place(Path(path)) for n, path in enumerate(paths, 1)})
        return {name: place for name, place in places.items() if place is not None}

    def _place(self, name: str, kind: str) -> Place | None:
        if kind == "file":
            return Place(Path(self.value(name)))
        if kind != "source":
            return None
        if sheet := sheet_file(self._raw(name)):
            return Place(sheet[0])
        layer = self.layer(name).layer
        path, inner = (None, None) if layer is None else layer_file(layer)
        if path is not None and inner is None and path.suffix.lower() == ".gpkg":
            inner = first_layer(path)
        return None if path is None else Place(path, inner)


def _pairs(name: str, cells: Iterable[object]) -> list[tuple[float, float]]:
    texts = [text for cell in cells if (text := cell_text(cell)) not in ("", "NULL")]
    values = [number(text) for text in texts]
    if len(values) % 2 or any(value != value for value in values):
        raise InputError(tr("{name} needs two numbers in each row.", name=name))
    return list(zip(values[::2], values[1::2]))
