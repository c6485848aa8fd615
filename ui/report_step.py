"""The dock's last step: the forest map, what to report by, and the report."""

from __future__ import annotations

from qgis.core import QgsMapLayerProxyModel, QgsProject, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QGroupBox, QLineEdit, QPushButton

from ..core.reading.headers import rank
from ..core.vocabulary.language import tr
from ..core.vocabulary.types import Parameters
from .chosen_files import ClassifiedFiles, strata_columns, vector_layer
from .data_step import name_of
from .question_cards import QuestionCards
from .widgets import Choice, Source, Text, beside, form

_SHOWN = ("STRATA", "STRATUM_FIELD", "BUNDLED_REGIONS", "STRATUM_REGION", "REGIONS", "REGION_FIELD", "TITLE")


def _best(columns: list[str], role: str) -> str:
    """The column that a run would take, if one is plainly the best."""
    ranks = {name: found for name in columns if (found := rank(name, role))}
    best = [name for name, found in ranks.items() if found == min(ranks.values())]
    return best[0] if len(best) == 1 else ""


class ReportStep(QGroupBox):
    """What to report by is one choice, whose values are a parameter and its value: `STRATUM_REGION=xa`."""

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__(tr("4. Regional report"))
        self.strata, self._name, self._columns = Source(QgsMapLayerProxyModel.Filter.VectorLayer), "", list[str]()
        self.stratum, self.regions, self.region_field, self.heading = Choice(), Choice(), Choice(), QLineEdit()
        self.heading.setPlaceholderText(tr("Forest carbon report"))
        self.canopy = Source(QgsMapLayerProxyModel.Filter.RasterLayer, "*.tif *.tiff *.vrt")
        self.canopy.setToolTip(
            tr("This input is optional. If you give a canopy height raster, the report includes a carbon map.")
        )
        self.questions, self.estimate = QuestionCards(), Text()
        self.make, self.more = QPushButton(tr("Make the report")), QPushButton(tr("More…"))
        self.open, self.print_map = QPushButton(tr("Open the report")), QPushButton(tr("Map for printing"))
        self._form = form(
            (tr("Forest map"), self.strata),
            (tr("Stratum"), self.stratum),
            (tr("Canopy height"), self.canopy),
            (tr("Report by"), self.regions),
            (tr("Regions: name"), self.region_field),
            (tr("Title"), self.heading),
            *(beside(self.make, self.more), self.questions, self.estimate, beside(self.open, self.print_map)),
            parent=self,
        )
        self.strata.changed.connect(self.strata_chosen)
        self.regions.activated.connect(self._offer_region_fields)
        for signal in (
            self.canopy.changed,
            self.stratum.activated,
            self.regions.activated,
            self.region_field.activated,
            self.heading.textEdited,
        ):
            signal.connect(lambda *_: self.changed.emit())
        QgsProject.instance().layersAdded.connect(self.offer_regions)
        QgsProject.instance().layersRemoved.connect(self.offer_regions)

    def take(self, found: ClassifiedFiles, stale: list[str]) -> None:
        """`stale` are layers that belong to other trees, as the sample's do."""
        for source, name in ((self.strata, "STRATA"), (self.canopy, "RASTERS")):
            source.set_value(next(iter(found.sources[name]), "" if source.value() in stale else source.value()))
        self.strata_chosen()

    def strata_chosen(self) -> None:
        """The same map, chosen again, keeps the choices and the answers."""
        again = name_of(self.strata.value()) == self._name
        self._offer_columns()
        if not again:
            self.questions.restore({})
            self.stratum.set_value("")
            own = [name for name in self._columns if rank(name, "region") == 1]
            self.regions.set_value(f"STRATUM_REGION={_best(own, 'region')}")
        self._offer_region_fields()
        self.changed.emit()

    def _offer_columns(self) -> None:
        self._name, self._columns = name_of(self.strata.value()), strata_columns(self.strata.value())
        found = _best(self._columns, "stratum")
        first = tr("{header} (found)", header=found) if found else tr("(detect)")
        self.stratum.offer({"": first, **{name: name for name in self._columns}})
        self.offer_regions()

    def offer_regions(self, *_: object, file: str = "") -> None:
        bundled = (tr("Eco-regions"), tr("34 provinces"), tr("63 former provinces"), tr("Whole area"))
        offers = {
            f"BUNDLED_REGIONS={name}": label
            for name, label in zip(("auto", "provinces-34", "provinces-63", "none"), bundled)
        }
        offers.update({f"STRATUM_REGION={name}": tr("Column {name}", name=name) for name in self._columns})
        layers = [
            layer.id()
            for layer in QgsProject.instance().mapLayers().values()
            if isinstance(layer, QgsVectorLayer)
            and layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry
            and layer.id() != self.strata.value()
            and layer.fields().indexOf("co2e_t") < 0
        ]
        files = [source for source in (file, self._regions_source()) if any(mark in source for mark in "/\\")]
        offers.update({f"REGIONS={source}": tr("Layer {name}", name=name_of(source)) for source in layers + files})
        self.regions.offer(offers)
        self._offer_region_fields()

    def _regions_source(self) -> str:
        parameter, _, value = self.regions.value().partition("=")
        return value if parameter == "REGIONS" else ""

    def _offer_region_fields(self, *_: object) -> None:
        layer = vector_layer(self._regions_source())
        self.region_field.offer(
            {"": tr("(detect)"), **{name: name for name in (layer.fields().names() if layer is not None else ())}}
        )
        for widget in (self.region_field, self._form.labelForField(self.region_field)):
            widget.setVisible(layer is not None)

    def shown(self) -> Parameters:
        parameter, _, value = self.regions.value().partition("=")
        return {
            "STRATA": self.strata.value(),
            "STRATUM_FIELD": self.stratum.value(),
            parameter: value,
            "REGION_FIELD": self.region_field.value(),
            "TITLE": self.heading.text(),
            "RASTERS": [self.canopy.value()] if self.canopy.value() else [],
        }

    def parameters(self) -> Parameters:
        return self.questions.applied_to(self.shown())

    def restore(self, values: Parameters) -> Parameters:
        """Gives back those for which it has no field."""
        self.strata.set_value(values.get("STRATA"))
        self.canopy.set_value(next(iter(values.get("RASTERS", ())), ""))
        self._offer_columns()
        self.offer_regions(file=values.get("REGIONS") or "")
        self.stratum.set_value(values.get("STRATUM_FIELD"))
        by = next((name for name in ("REGIONS", "STRATUM_REGION") if values.get(name)), "BUNDLED_REGIONS")
        values = {**values, by: "auto"} if (by, values.get(by)) == ("BUNDLED_REGIONS", "ecoregions") else values
        self.regions.set_value(f"{by}={values.get(by)}")
        self._offer_region_fields()
        self.region_field.set_value(values.get("REGION_FIELD"))
        self.heading.setText(values.get("TITLE", ""))
        lost = {
            name
            for name, box in (("STRATUM_FIELD", self.stratum), (by, self.regions))
            if values.get(name) and not box.value().endswith(values[name])
        }
        shown = {*_SHOWN, *["RASTERS"] * (len(values.get("RASTERS", ())) < 2)} - lost
        return {name: value for name, value in values.items() if name not in shown}
