"""How outputs look when they load: aliases with units, and a ramp that colour-blind readers can follow."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import cycle

from qgis.core import (
    QgsBasicNumericFormat,
    QgsCategorizedSymbolRenderer,
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsExpression,
    QgsFillSymbol,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsGraduatedSymbolRenderer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRasterLayer,
    QgsRasterShader,
    QgsRendererCategory,
    QgsRendererRange,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ...core.vocabulary.colours import (
    DIVERGING,
    ERROR_RAMP,
    NO_RESULT,
    RAMP,
    SERIES,
    UNCHANGED,
    class_colours,
    class_label,
    class_limits,
    diverging_label,
    diverging_limits,
)
from ...core.vocabulary.language import tr
from ..framework.post_processing import Style

_ZERO = 1e-9  # a cell's value within this of 0 is no change


def ramp(colours: tuple[str, ...] = RAMP) -> QgsGradientColorRamp:
    stops = [QgsGradientStop(n / (len(colours) - 1), QColor(colour)) for n, colour in enumerate(colours)]
    return QgsGradientColorRamp(QColor(colours[0]), QColor(colours[-1]), False, stops[1:-1])


def _symbol(layer: QgsVectorLayer, colour: QColor, share: float) -> QgsSymbol:
    if layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
        size = str(1.8 + 1.8 * share)
        return QgsMarkerSymbol.createSimple(
            {"color": colour.name(), "size": size, "outline_color": "#222222", "outline_width": "0.15"}
        )
    return QgsFillSymbol.createSimple({"color": colour.name(), "outline_color": "#666666", "outline_width": "0.15"})


def graduated(field: str, label: str | None = None, span: Sequence[float] = ()) -> Style:
    """Classes with round limits. Features without a result are grey, never left off the map.

    With a `span` of values, the layer takes the classes that those values would have. Its first and last class are
    widened to hold its own values.
    """

    def style(layer: QgsVectorLayer) -> None:
        index = layer.fields().indexOf(field)
        if index < 0 or layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
            return
        values = layer.uniqueValues(index)
        numbers = [value for value in values if isinstance(value, (int, float))]
        limits, own = class_limits(span or numbers), class_limits(numbers)
        if span and numbers and len(limits) > 1:
            limits = [own[0] if min(numbers) < limits[0] else limits[0], *limits[1:]]
            limits = [*limits[:-1], own[-1] if max(numbers) > limits[-1] else limits[-1]]
        colours, ranges = class_colours(len(limits) - 1), []
        for position, (low, high) in enumerate(zip(limits, limits[1:])):
            symbol = _symbol(layer, QColor(colours[position]), (position + 0.5) / len(colours))
            ranges.append(QgsRendererRange(low, high, symbol, class_label(low, high)))
        attribute = field
        if len(numbers) < len(values):
            below = min([0, *limits]) - 1
            attribute = f"coalesce({QgsExpression.quotedColumnRef(field)}, {below!r})"
            ranges.append(
                QgsRendererRange(below - 0.5, below + 0.5, _symbol(layer, QColor(NO_RESULT), 0), tr("No result"))
            )
        renderer = QgsGraduatedSymbolRenderer(attribute, ranges)
        renderer.setSourceSymbol(_symbol(layer, QColor(RAMP[2]), 0.5))
        renderer.setSourceColorRamp(ramp())
        layer.setRenderer(renderer)
        if label is not None:
            label_with(layer, label)

    return style


def diverging(field: str, label: str | None = None, gain: int = 1, scale: Sequence[float] = ()) -> Style:
    """Three classes on each side of 0: brown where carbon is lost, and green where it is gained. `gain` is its sign.

    Layers that are given the same values as their `scale` get the same classes.
    """

    def style(layer: QgsVectorLayer) -> None:
        index = layer.fields().indexOf(field)
        if index < 0 or layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
            return
        numbers = numbers_in(layer, field)
        limits, ranges = diverging_limits(scale or numbers), []
        reach = max([limits[-1], *map(abs, numbers)])
        limits[0], limits[-1] = -reach, reach

        def add(low: float, high: float, colour: str, size: float, name: str) -> None:
            ranges.append(QgsRendererRange(low, high, _symbol(layer, QColor(colour), size), name))

        if 0 in numbers:  # a value on a limit takes the first class that holds it
            add(0, 0, UNCHANGED, 0, tr("No change"))
        for position, (low, high) in enumerate(zip(limits, limits[1:])):
            colour = DIVERGING[::gain][position]
            add(low, high, colour, (abs(position - 2.5) - 0.5) / 2, diverging_label(limits, position))
        attribute = field
        if len(numbers) < len(layer.uniqueValues(index)):
            attribute = f"coalesce({QgsExpression.quotedColumnRef(field)}, {2 * limits[-1]!r})"
            add(1.5 * limits[-1], 2.5 * limits[-1], NO_RESULT, 0, tr("No result"))
        layer.setRenderer(QgsGraduatedSymbolRenderer(attribute, ranges))
        if label is not None:
            label_with(layer, label)

    return style


def numbers_in(layer: QgsVectorLayer, field: str) -> list[float]:
    return [value for value in layer.uniqueValues(layer.fields().indexOf(field)) if isinstance(value, (int, float))]


def outlined(layer: QgsVectorLayer) -> None:
    """Regions that hide nothing beneath them."""
    look = {"style": "no", "outline_color": "#222222", "outline_width": "0.5"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(look)))
    if layer.fields().indexOf("region") >= 0:
        label_with(layer, "region")


def dots(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(_symbol(layer, QColor(SERIES[3]), -0.3)))


def black_dots(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(_symbol(layer, QColor("#222222"), -0.4)))


def raster_ramp(layer: QgsRasterLayer, colours: tuple[str, ...] = RAMP) -> None:
    found = layer.dataProvider().bandStatistics(1)
    limits = class_limits([found.minimumValue, found.maximumValue] if found.elementCount else [0])
    low, high = limits[0], limits[-1]
    function, shader = QgsColorRampShader(low, high, ramp(colours)), QgsRasterShader()
    function.classifyColorRamp(len(colours))
    legend = QgsColorRampLegendNodeSettings()
    numbers = QgsBasicNumericFormat()
    numbers.setShowThousandsSeparator(False)  # it would follow the computer's language, not the map's
    legend.setNumericFormat(numbers)
    function.setLegendSettings(legend)
    shader.setRasterShaderFunction(function)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
    renderer.setClassificationMin(low)
    renderer.setClassificationMax(high)
    layer.setRenderer(renderer)


def error_ramp(layer: QgsRasterLayer) -> None:
    raster_ramp(layer, ERROR_RAMP)


def diverging_raster(scale: Sequence[float] = ()) -> Style:
    """Of emissions. Land that has not changed is pale. `scale` is the minimum and maximum, if they are known."""

    def style(layer: QgsRasterLayer) -> None:
        found = None if scale else layer.dataProvider().bandStatistics(1)
        limits = diverging_limits(scale if found is None else [found.minimumValue, found.maximumValue])
        item = QgsColorRampShader.ColorRampItem
        uppers = [*limits[1:3], -_ZERO, *limits[4:6], float("inf")]
        items = [
            item(high, QColor(colour), diverging_label(limits, position))
            for position, (high, colour) in enumerate(zip(uppers, DIVERGING[::-1]))
        ]
        items.insert(3, item(_ZERO, QColor(UNCHANGED), tr("No change")))
        function = QgsColorRampShader(limits[0], limits[-1], None, QgsColorRampShader.Type.Discrete)
        function.setColorRampItemList(items)
        shader = QgsRasterShader()
        shader.setRasterShaderFunction(function)
        layer.setRenderer(QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader))

    return style


def label_with(layer: QgsVectorLayer, field: str) -> None:
    settings = QgsPalLayerSettings()
    settings.placement = QgsPalLayerSettings.Placement.Horizontal  # the centroid of a coast lies in its neighbour
    label_with_halo(layer, field, settings)


def label_with_halo(
    layer: QgsVectorLayer, field: str, settings: QgsPalLayerSettings, size: int = 8, colour: str = ""
) -> None:
    """`settings` say where the labels are placed."""
    halo, look = QgsTextBufferSettings(), QgsTextFormat()
    halo.setEnabled(True)
    halo.setSize(0.7)
    look.setSize(size)
    if colour:
        look.setColor(QColor(colour))
    look.setBuffer(halo)
    settings.fieldName = field
    settings.setFormat(look)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def categorised(field: str) -> Style:
    def style(layer: QgsVectorLayer) -> None:
        names = sorted(map(str, layer.uniqueValues(layer.fields().indexOf(field))))
        # Pale, so that plots stand out on it.
        colours = (QColor(*(150 + part * 2 // 5 for part in QColor(colour).getRgb()[:3])) for colour in cycle(SERIES))
        classes = [QgsRendererCategory(name, _symbol(layer, colour, 0.5), name) for name, colour in zip(names, colours)]
        layer.setRenderer(QgsCategorizedSymbolRenderer(field, classes))

    return style
