"""The tab that shows the plots selected on the map."""

from __future__ import annotations

from html import escape

import pandas as pd
from qgis.core import QgsMapLayerProxyModel, QgsProject, QgsVectorLayer
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QVBoxLayout, QWidget

from ..core.reports.plot_view import PlotView
from ..core.vocabulary.language import tr
from . import tree_finder
from .tree_finder import TreeFinder, read_frame
from .widgets import Chart, Source, Text, form, scrolling, table_html

_TEXTS = ("plot_ref", "ecoregion", "flags", "equations", "se_terms")
_NUMBERS = ("agb_tha", "bgb_tha", "c_tha", "co2e_tha", "stems_ha", "ba_m2ha", "se_indep", "se_shared")
_MOST_CHARTED = 100  # plots whose trees are fetched


def _has(layer: QgsVectorLayer, fields: tuple[str, ...]) -> bool:
    return hasattr(layer, "fields") and set(fields) <= set(layer.fields().names())


class Inspector(QWidget):
    picked = pyqtSignal()  # on the map, by the user

    def __init__(self, iface: QgisInterface) -> None:
        super().__init__()
        self.iface, self.finder, self._quiet = iface, TreeFinder(None), False
        self.layer: QgsVectorLayer = None
        self._table: pd.DataFrame = None
        self.view: PlotView | None = None
        self.plots, self.trees = (Source(QgsMapLayerProxyModel.Filter.VectorLayer) for _ in range(2))
        self.head, self.chart, self.foot = Text(), Chart(), Text()
        self._soon = QTimer(self, singleShot=True, interval=0)
        self._soon.timeout.connect(self.refresh)
        area, column = scrolling()
        for widget in (self.head, self.chart, self.foot):
            column.addWidget(widget)
        column.addStretch()
        column.addLayout(form((tr("Plots"), self.plots), (tr("Trees"), self.trees)))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(area)
        for source in (self.plots, self.trees):
            source.changed.connect(self._chosen)
        QgsProject.instance().layerWillBeRemoved["QString"].connect(self._let_go_of)
        iface.currentLayerChanged.connect(self._adopt)
        self._adopt(iface.activeLayer())
        self.refresh()

    def _chosen(self) -> None:
        self.follow(self.plots.layer(), self.trees.layer())

    def _adopt(self, layer: QgsVectorLayer) -> None:
        """A result of the toolbox is followed once it is the active layer, with the topmost table of trees."""
        if layer is not self.layer and _has(layer, _TEXTS + _NUMBERS):
            listed = (node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers())
            self.follow(
                layer, next((other for other in listed if _has(other, tree_finder.TEXTS + tree_finder.NUMBERS)), None)
            )

    def follow(self, plots: QgsVectorLayer, trees: QgsVectorLayer) -> None:
        plots = plots if _has(plots, _TEXTS + _NUMBERS) else None
        trees = trees if _has(trees, tree_finder.TEXTS + tree_finder.NUMBERS) else None
        self._watch(connect=False)
        if trees is not self.finder.layer:
            self.finder.stop()
            self.finder = TreeFinder(trees)
        self.layer, self._table = plots, None
        self._watch(connect=True)
        for source, layer in ((self.plots, plots), (self.trees, trees)):
            source.set_value(None if layer is None else layer.id())
        self._soon.start()

    def _watch(self, connect: bool) -> None:
        pairs = [] if self.layer is None else [(self.layer.selectionChanged, self._selected)]
        for layer, slot in ((self.layer, self._plots_edited), (self.finder.layer, self._trees_edited)):
            pairs += (
                []
                if layer is None
                else [
                    (signal, slot)
                    for signal in (
                        layer.layerModified,
                        layer.dataChanged,
                        layer.subsetStringChanged,
                        layer.updatedFields,
                    )
                ]
            )
        for signal, slot in pairs:
            signal.connect(slot) if connect else signal.disconnect(slot)

    def _plots_edited(self) -> None:
        self.follow(self.layer, self.finder.layer)

    def _trees_edited(self) -> None:
        trees = self.finder.layer
        self.follow(self.layer, None)
        self.follow(self.layer, trees)

    def _let_go_of(self, layer_id: str) -> None:
        layers = [self.layer, self.finder.layer]
        kept = [None if layer is None or layer.id() == layer_id else layer for layer in layers]
        if kept != layers:
            self.follow(*kept)

    def _selected(self) -> None:
        self._soon.start()
        if self.layer.selectedFeatureCount() and not self._quiet:
            self.picked.emit()

    def _all_plots(self) -> pd.DataFrame:
        if self._table is None:
            self._table = read_frame(self.layer, _TEXTS, _NUMBERS)
        return self._table

    def select(self, plot: str) -> None:
        """Without turning to this tab."""
        if self.layer is not None:
            self._quiet, table = True, self._all_plots()
            self.layer.selectByIds(table.index[table["plot_ref"] == plot].tolist())
            self._quiet = False

    def refresh(self) -> None:
        table = None if self.layer is None else self._all_plots()
        chosen = None if table is None else table[table.index.isin(self.layer.selectedFeatureIds())]
        if chosen is None or chosen.empty:
            self.view = None
            self.head.say(
                tr("Calculate the carbon first, or choose a result below.")
                if table is None
                else tr("Select a plot on the map to inspect it.")
            )
            self.foot.say()
            self.chart.show_chart(None)
            return
        self.view = view = PlotView(
            table, chosen, self.finder.trees(chosen["plot_ref"].astype(str).tolist()[:_MOST_CHARTED])
        )
        stocks = table_html([("", "", tr("95% confidence interval")), *view.stocks], numbers=True)
        self.head.show_html(
            f"<h3>{escape(view.title)}</h3>{stocks}" + "".join(f"<p>{escape(line)}</p>" for line in view.notes)
        )
        flags = "".join(f"<br>• {escape(line)}" for line in view.flags)
        self.foot.show_html(
            f"<p><b>{tr('Equations used')}</b><br>{escape(', '.join(view.equations) or '–')}</p>"
            + f"<p><b>{tr('Flags')}</b>{flags}</p>" * bool(flags)
        )
        self.chart.show_chart(view.chart)

    def shut_down(self) -> None:
        self.follow(None, None)
        self._soon.stop()
