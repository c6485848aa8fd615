"""The page before the report: the area that the plots represent, what to report by, and where to save."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import QgsProject, QgsVectorLayer, QgsWkbTypes
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QPushButton, QWidget

from ...core.parameters.choices import choice_labels
from ...core.reading.headers import rank
from ...core.vocabulary.language import tr
from ..runs.work import CHANGE, EMISSIONS, REPORT_BY, Work
from ..widgets.basic import Choice, Text, column, form
from ..widgets.fields import Fields
from ..widgets.sources import PANELS_OWN, name_of
from .labels import labelled, short_labels


def plain_column(columns: list[str], role: str) -> str:
    """The column that a run would take, if one is plainly the best."""
    ranks = {name: found for name in columns if (found := rank(name, role))}
    best = [name for name, found in ranks.items() if found == min(ranks.values())]
    return best[0] if len(best) == 1 else ""


class ReportPage(QWidget):
    """What to report by is one list, whose values are a parameter and its value: `STRATUM_REGION=xa`."""

    edited = pyqtSignal(str, object)

    def __init__(self, columns_of: Callable[[str], list[str]]) -> None:
        super().__init__()
        self._columns_of, labels = columns_of, short_labels("")
        self.about, self.area, self.others = Text(), Fields(), Fields()
        self.stratum, self.regions, self.region_field, self.folder = Choice(), Choice(), Choice(), QgsFileWidget()
        self.folder.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self.folder.lineEdit().setPlaceholderText(tr("a temporary folder"))
        self.see = QPushButton(tr("See the data…"))
        self._form = form(
            (labels["STRATUM_FIELD"], self.stratum),
            (labels["REGIONS"], self.regions),
            (labels["REGION_FIELD"], self.region_field),
            (tr("Save in"), self.folder),
        )
        column(self.about, self.area, self._form, self.others, self.see, parent=self).addStretch()
        for fields in (self.area, self.others):
            fields.edited.connect(self.edited)
        self.stratum.activated.connect(lambda _: self.edited.emit("STRATUM_FIELD", self.stratum.value()))
        self.region_field.activated.connect(lambda _: self.edited.emit("REGION_FIELD", self.region_field.value()))
        self.regions.activated.connect(lambda _: self.edited.emit(*self.regions.value().split("=", 1)))

    def show_work(self, work: Work, plot_columns: list[str]) -> None:
        given = work.report.parameters
        has_map, has_raster = "STRATA" in given, "RASTERS" in given
        area = ["STRATA", *["TOTAL_AREA"] * (not has_raster and (not has_map or "TOTAL_AREA" in given))]
        area = [] if work.job == EMISSIONS else area + ["RASTERS"] * (work.job != CHANGE)
        self.area.show_fields(labelled(work, area, True), given, work.files)
        self.others.show_fields(labelled(work, ["TITLE", *["STANDARD"] * (work.job == EMISSIONS)], True), given)
        sentence = tr(
            "For a total in tonnes, choose a forest map or enter the area that the plots represent. Without an area, "
            "the report gives figures per hectare only."
        )
        self.about.say(sentence * bool(area and not {"STRATA", "TOTAL_AREA", "RASTERS"} & given.keys()))
        columns = self._columns_of(given.get("STRATA", ""))
        self._offer(self.stratum, columns, "stratum", given.get("STRATUM_FIELD"), has_map)
        regions = self._columns_of(given.get("REGIONS", ""))
        self._offer(self.region_field, regions, "region", given.get("REGION_FIELD"), "REGIONS" in given)
        self._offer_regions(work, columns, plot_columns)
        if self.folder.filePath() != work.folder:
            self.folder.setFilePath(work.folder)
        self.see.setVisible(has_map or "REGIONS" in given)

    def _offer(self, box: Choice, columns: list[str], role: str, chosen: str | None, shown: bool) -> None:
        found = plain_column(columns, role)
        names = [*columns, *filter(None, [chosen])]
        box.offer({"": tr("{header} (found)", header=found) if found else tr("(detect)"), **dict(zip(names, names))})
        box.set_value(chosen)
        for widget in (box, self._form.labelForField(box)):
            widget.setVisible(shown)

    def _offer_regions(self, work: Work, of_map: list[str], of_plots: list[str]) -> None:
        given, declared = work.report.parameters, work.declared(True)
        offers = {f"BUNDLED_REGIONS={code}": text for code, text in choice_labels(declared["BUNDLED_REGIONS"]).items()}
        offers.update({f"STRATUM_REGION={name}": tr("Forest map: column {name}", name=name) for name in of_map})
        if "PLOT_REGION" in declared:
            offers.update({f"PLOT_REGION={name}": tr("Plots: column {name}", name=name) for name in of_plots})
        taken = [given.get("STRATA"), *work.data.parameters.values(), *work.outputs.values()]
        files = [
            source
            for source in work.files
            if source.lower().partition("|")[0].endswith((".shp", ".gpkg", ".geojson", ".tab"))
        ]
        sources = [source for source in [*_polygon_layers(), *files] if source not in taken]
        offers.update({f"REGIONS={source}": tr("Layer {name}", name=name_of(source)) for source in sources})
        by = next((name for name in REPORT_BY if name in given), "BUNDLED_REGIONS")
        chosen = f"{by}={given.get(by, declared['BUNDLED_REGIONS'].default)}"
        self.regions.offer({**offers, chosen: offers.get(chosen, name_of(str(given.get(by))))})
        self.regions.set_value(chosen)


def _polygon_layers() -> list[str]:
    return [
        layer.id()
        for layer in QgsProject.instance().mapLayers().values()
        if isinstance(layer, QgsVectorLayer)
        and layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry
        and not layer.customProperty(PANELS_OWN)
        and layer.fields().indexOf("co2e_t") < 0
    ]
