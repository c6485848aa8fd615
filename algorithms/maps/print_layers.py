"""The layer that a print map is about: a copy with the classes that the canvas shows, its title and its legend's title."""

from __future__ import annotations

from typing import NamedTuple

from osgeo import gdal
from qgis.core import (
    QgsColorRampShader,
    QgsExpression,
    QgsFeatureRequest,
    QgsGraduatedSymbolRenderer,
    QgsMapLayer,
    QgsRasterLayer,
    QgsSingleBandPseudoColorRenderer,
    QgsVectorLayer,
)

from ...core.vocabulary.colours import class_label
from ...core.vocabulary.errors import InputError
from ...core.vocabulary.fields import fields
from ...core.vocabulary.language import LANGUAGES, figure, speaking, tr, translated, translations
from ..framework.post_processing import Style
from ..layers.input_layer import Layer
from .styles import (
    black_dots,
    diverging,
    diverging_raster,
    dots,
    error_ramp,
    graduated,
    label_with,
    numbers_in,
    raster_ramp,
)

_USUAL_FIELDS = ("co2e_tha", "co2e_thay", "emit_thay", "co2e_ty")  # without FIELD, the first that the layer has
_CHANGE_FIELDS = ("co2e_thay", "net_thay", "co2e_ty", "c_ty")  # a gain is positive
_EMISSION_FIELDS = ("emit_thay", "ef_tco2e", "co2e_ty", "emit_ty", "remove_ty", "refer_ty")  # a gain is negative
_EMISSION_UNIT = "t CO2e/ha/yr"  # as `LandTables.write_map` records it in its GeoTIFF


class Subject(NamedTuple):
    layer: QgsMapLayer  # its name is the title of the legend
    title: str
    note: str = ""  # for the source line

    @property
    def dots(self) -> Style:
        """A map of change has a note on its sign. There, orange dots would pass for a loss of carbon."""
        return black_dots if self.note else dots


def vector_subject(shown: Layer, field: str | None, plots: Layer | None) -> Subject:
    names = shown.source.fields().names() if shown.source is not None else []
    field = field or next((name for name in _USUAL_FIELDS if name in map(str.lower, names)), _USUAL_FIELDS[0])
    index = shown.source.fields().lookupField(field) if names else -1
    refusal = InputError(tr('INPUT must have geometries and a numeric field named "{field}".', field=field))
    if index < 0 or not shown.source.fields()[index].isNumeric() or not shown.has_shapes():
        raise refusal
    column = shown.source.fields()[index]
    field = column.name()
    alias = fields()[field].alias if field in fields() else column.displayName()
    if field in _EMISSION_FIELDS and {"emit_thay", "emit_ty"} & set(names):
        alias = tr("Net emission (t CO2e/yr)") if field == "co2e_ty" else alias
        style, words = diverging(field, gain=-1), _about_emissions()
    elif field in _CHANGE_FIELDS:
        has_field = plots is not None and plots.layer is not None and plots.layer.fields().indexOf(field) >= 0
        style = diverging(field, scale=numbers_in(plots.layer, field) if plots and has_field else ())
        words = tr("Change in forest carbon"), tr("A gain in carbon is shown as a positive number.")
    else:
        style, words = graduated(field), (tr("Forest carbon"), "")
    copy = copy_of(shown, alias, _as_on_canvas(shown.layer, field) or style)
    if copy.extent().isNull():
        raise refusal
    if "region" in names and "sliver" not in names:  # the pieces of a change map repeat the name of their region
        label_with(copy, "region")
    return Subject(copy, *words)


def raster_subject(shown: QgsRasterLayer | None) -> Subject:
    if shown is None or not shown.isValid() or not shown.crs().isValid():
        raise InputError(tr("RASTER must be a raster with a coordinate system."))
    file = gdal.OpenEx(shown.source(), gdal.OF_RASTER | gdal.OF_READONLY) if shown.providerType() == "gdal" else None
    band = file.GetRasterBand(1) if file is not None else None
    name, unit = (band.GetDescription(), band.GetUnitType()) if band is not None else ("", "")
    copy = shown.clone()
    copy.setName(_in_this_language(name) or shown.name())
    if isinstance(copy.renderer(), QgsSingleBandPseudoColorRenderer):
        _relabel_raster(copy.renderer().shader().rasterShaderFunction())
    elif unit == _EMISSION_UNIT:
        diverging_raster()(copy)
    else:
        (error_ramp if _in_english(name).startswith("Standard error") else raster_ramp)(copy)
    return Subject(copy, *(_about_emissions() if unit == _EMISSION_UNIT else (tr("Forest carbon"), "")))


def _about_emissions() -> tuple[str, str]:
    return tr("Emissions from land-cover change"), tr("Emissions are positive, and removals are negative.")


def copy_of(given: Layer, name: str, style: Style) -> QgsVectorLayer:
    """Of the file, where there is one, so that the layout still has its map when the project is opened again."""
    whole = given.whole and given.layer is not None and not given.layer.isModified()
    copy = given.layer.clone() if whole else given.source.materialize(QgsFeatureRequest())
    copy.setName(name)
    copy.setLabelsEnabled(False)
    style(copy)
    return copy


def _as_on_canvas(layer: QgsVectorLayer | None, field: str) -> Style | None:
    """None unless the layer is drawn in classes of this field."""
    renderer = layer.renderer() if layer is not None else None
    if not isinstance(renderer, QgsGraduatedSymbolRenderer):
        return None
    attribute, column = renderer.classAttribute(), QgsExpression.quotedColumnRef(field)
    if attribute not in (field, column) and not attribute.startswith(f"coalesce({column},"):
        return None

    def style(copy: QgsVectorLayer) -> None:
        own = renderer.clone()
        for position, one in enumerate(own.ranges()):
            own.updateRangeLabel(position, _relabelled(one.label(), one.lowerValue(), one.upperValue()))
        copy.setRenderer(own)

    return style


def _relabel_raster(shader: QgsColorRampShader) -> None:
    items = shader.colorRampItemList()
    limits = [shader.minimumValue(), *(item.value for item in items)]
    for item, low, high in zip(items, limits, limits[1:]):
        item.label = _relabelled(item.label, low, high)
    shader.setColorRampItemList(items)


def _relabelled(label: str, low: float, high: float) -> str:
    """The canvas may be in another language than the print map. A label that the user typed stays as it is."""
    low, high = (float(f"{round(limit, 8):.6g}") + 0.0 for limit in (low, high))

    def labels() -> list[str]:
        between = tr("{low} to {high}", low=figure(low), high=figure(high))
        return [class_label(low, high), between, f"< {figure(high)}", f"> {figure(low)}"]

    wanted = labels()
    for code in LANGUAGES:
        with speaking(code):
            if label in (own := labels()):
                return wanted[own.index(label)]
    return _in_this_language(label)


def _in_english(text: str) -> str:
    known = (english for code in LANGUAGES for english, other in translations(code).items() if other == text)
    return next(known, text)


def _in_this_language(text: str) -> str:
    return translated(_in_english(text))
