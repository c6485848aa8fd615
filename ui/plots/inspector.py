"""The tab that shows a plot that was clicked on the map, or the plots that are selected in a result."""

from __future__ import annotations

from html import escape
from itertools import islice

import pandas as pd
from matplotlib.figure import Figure
from qgis.core import QgsProject, QgsVectorLayer
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import Qt, QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem, QVBoxLayout, QWidget

from ...core.reports.plot_view import PlotView, heaviest_trees
from ...core.review.review import Finding, Review
from ...core.vocabulary.fields import fields
from ...core.vocabulary.language import figure, tr
from ..widgets.basic import Chart, Text, button, form, scrolling, table_html
from ..widgets.sources import Source
from . import tree_finder
from .tree_finder import TreeFinder, read_frame

_TEXTS = ("plot_ref", "ecoregion", "flags", "equations", "se_terms")
_NUMBERS = ("agb_tha", "bgb_tha", "c_tha", "co2e_tha", "stems_ha", "ba_m2ha", "se_indep", "se_shared")
_MOST_CHARTED = 100  # plots whose trees are fetched


def _has(layer: QgsVectorLayer, fields: tuple[str, ...]) -> bool:
    return hasattr(layer, "fields") and set(fields) <= set(layer.fields().names())


def _tree_list() -> QTreeWidget:
    trees = QTreeWidget(rootIsDecorated=False)
    trees.setHeaderLabels([tr("Heaviest trees"), "D (cm)", "H (m)", "kg", "%"])
    trees.setToolTip(tr("The last column is the tree's share of the biomass. Click a tree to see its row."))
    trees.header().setStretchLastSection(False)
    trees.header().setMinimumSectionSize(0)
    trees.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
    trees.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
    return trees


class Inspector(QWidget):
    picked = pyqtSignal()  # on the map, by the user
    rowWanted = pyqtSignal(object)  # a finding with the place of a tree

    def __init__(self, iface: QgisInterface) -> None:
        super().__init__()
        self.iface, self.finder = iface, TreeFinder(None)
        self._review: Review | None = None
        self._picked: str | None = None  # the plot of the review that is shown, in place of a selection
        self.layer: QgsVectorLayer = None
        self._table: pd.DataFrame = None
        self.view: PlotView | None = None
        self.plots, self.trees = Source(), Source()
        self.head, self.chart, self.foot = Text(), Chart(), Text()
        self.heaviest, self.see = _tree_list(), button(tr("See its trees…"), self._see_trees)
        self.heaviest.itemClicked.connect(lambda item: self._want_row(item.data(0, Qt.ItemDataRole.UserRole)))
        self.chart.clicked.connect(self._chart_clicked)
        self._soon = QTimer(self, singleShot=True, interval=0)
        self._soon.timeout.connect(self.refresh)
        area, column = scrolling()
        for widget in (self.head, self.heaviest, self.see, self.chart, self.foot):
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
        if self.layer.selectedFeatureCount():
            names = [str(one["plot_ref"]) for one in islice(self.layer.getSelectedFeatures(), 2)]
            self._picked = self._picked if names == [self._picked] else None
            self.picked.emit()

    def _all_plots(self) -> pd.DataFrame:
        if self._table is None:
            self._table = read_frame(self.layer, _TEXTS, _NUMBERS)
        return self._table

    def show_review(self, review: Review | None) -> None:
        self._review = review
        self._picked = self._picked if review is not None and self._picked in review.names else None
        self._soon.start()

    def pick(self, plot: int) -> None:
        if self._review is not None and 0 <= plot < len(self._review.names):
            self._picked = self._review.names[plot]
            self._soon.start()
            self.picked.emit()

    def _want_row(self, tree: int | None) -> None:
        if tree is not None and self._review is not None and self._picked is not None:
            self.rowWanted.emit(Finding("", place=self._review.place_of_tree(tree)))

    def _see_trees(self) -> None:
        if self._review is not None and self._picked is not None:
            trees = self._review.trees_of([self._review.names.index(self._picked)])
            self._want_row(next(iter([*heaviest_trees(trees), *trees.index]), None))

    def _chart_clicked(self, chart: Figure, x: float, y: float) -> None:
        self._want_row(None if self.view is None else self.view.tree_at(chart, x, y))

    def refresh(self) -> None:
        self.view = None
        self.foot.say()
        self.chart.show_chart(None)
        trees = (
            self._show_selection()
            if self._review is None or self._picked is None
            else self._show_picked(self._review, self._picked)
        )
        self.see.setVisible(self._picked is not None and trees is not None and len(trees) > 0)
        self.heaviest.clear()
        for tree, cells in ({} if trees is None else heaviest_trees(trees)).items():
            item = QTreeWidgetItem(self.heaviest, cells)
            item.setData(0, Qt.ItemDataRole.UserRole, tree)
            item.setToolTip(0, escape(cells[0]))
            for position in range(1, len(cells)):
                item.setTextAlignment(position, Qt.AlignmentFlag.AlignRight)
        count = self.heaviest.topLevelItemCount()
        self.heaviest.setFixedHeight(
            self.heaviest.header().sizeHint().height() + count * self.heaviest.sizeHintForRow(0) + 6
        )
        self.heaviest.setVisible(count > 0)

    def _show_picked(self, review: Review, name: str) -> pd.DataFrame | None:
        """Gives the trees to list."""
        plot = review.names.index(name)
        trees, notes = review.trees_of([plot]), [one.text for one in review.influential if one.plot == plot]
        if review.plots is not None and not review.is_change:
            self._show_view(PlotView(review.plots, review.plots.iloc[[plot]], trees), notes)
            return trees
        if review.plots is None:
            rows = review.cells_of_plot(plot)
        else:
            own = review.plots.iloc[plot]
            rows = [
                (fields()[name].alias, figure(own[name], 1))
                for name in own.index
                if name.endswith(("tha", "thay", "years"))
            ]
        title = escape(tr("Plot {plot}", plot=name))
        self.head.show_html(
            f"<h3>{title}</h3>{table_html(rows, True)}" + "".join(f"<p>{escape(line)}</p>" for line in notes)
        )
        return trees[trees["later"]] if review.is_change else None

    def _show_selection(self) -> pd.DataFrame | None:
        table = None if self.layer is None else self._all_plots()
        chosen = None if table is None else table[table.index.isin(self.layer.selectedFeatureIds())]
        if table is None or chosen is None or chosen.empty:
            has_plots = table is not None or (self._review is not None and self._review.names)
            self.head.say(
                tr("Click a plot on the map to inspect it.")
                if has_plots
                else tr("Choose your data first, or choose a result below.")
            )
            return None
        trees = self.finder.trees(chosen["plot_ref"].astype(str).tolist()[:_MOST_CHARTED])
        self._show_view(PlotView(table, chosen, trees), [])
        return trees

    def _show_view(self, view: PlotView, notes: list[str]) -> None:
        self.view = view
        stocks = table_html([("", "", tr("95% confidence interval")), *view.stocks], numbers=True)
        self.head.show_html(
            f"<h3>{escape(view.title)}</h3>{stocks}" + "".join(f"<p>{escape(line)}</p>" for line in notes + view.notes)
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
