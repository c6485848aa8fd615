"""The tab that lists the bundled equations, draws their curves, and tries them on one tree."""

from __future__ import annotations

from html import escape

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QGridLayout,
    QHeaderView,
    QLabel,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ..core.equations.catalogue import bundled
from ..core.regions.maps import ecoregion_names
from ..core.reports.equation_browser import curve_chart, facts, matching, value_for
from ..core.vocabulary.language import tr
from ..core.vocabulary.options import forest_types
from .widgets.basic import Amount, Chart, Choice, Text, form, scrolling, table_html


class Browser(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.forest = Choice({"": tr("All"), **forest_types()})
        self.region = Choice({"": tr("All"), **{code: f"{name} ({code})" for code, name in ecoregion_names().items()}})
        names = (
            tr("Above-ground biomass"),
            tr("Below-ground biomass (BGB)"),
            tr("Bole"),
            tr("Branches"),
            tr("Leaves"),
            tr("Stem volume"),
            tr("Height"),
            tr("Expansion factor"),
        )
        self.quantity = Choice(dict(zip(("AGB", "BGB", "BOLE", "BRANCH", "LEAF", "V", "H", "BEF"), names)))
        self.tree = {
            "D": Amount((1, 300), 1, " cm", 30),
            "H": Amount((1.3, 90), 1, " m", 20),
            "WD": Amount((0.1, 1.4), 2, " g/cm³", 0.55),
            "A": Amount((1, 100), 0, "", 6),
        }
        sizes = QGridLayout()
        for position, (box, name) in enumerate(
            zip(self.tree.values(), (tr("Diameter"), tr("Height"), tr("Wood density"), tr("Age")))
        ):
            sizes.addWidget(QLabel(name), position // 2 * 2, position % 2)
            sizes.addWidget(box, position // 2 * 2 + 1, position % 2)
            box.valueChanged.connect(self._weigh)
        sizes.setVerticalSpacing(1)
        self.list, self.chart, self.details = QTreeWidget(), Chart(), Text()
        self.list.setHeaderLabels([tr("Equation"), tr("This tree")])
        self.list.setRootIsDecorated(False)
        self.list.setSelectionMode(QAbstractItemView.SelectionMode.ExtendedSelection)
        self.list.setFixedHeight(self.fontMetrics().height() * 9)
        self.list.header().setStretchLastSection(False)
        self.list.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.list.header().setSectionResizeMode(1, QHeaderView.ResizeMode.ResizeToContents)
        self.list.itemSelectionChanged.connect(self._describe)
        area, column = scrolling()
        column.addLayout(
            form((tr("Forest type"), self.forest), (tr("Eco-region"), self.region), (tr("Result"), self.quantity))
        )
        column.addLayout(sizes)
        hint = Text(
            tr(
                "Hold Ctrl to show several equations together. An asterisk (*) means that the tree is beyond the "
                "equation's range."
            )
        )
        for widget in (self.list, hint, self.chart, self.details):
            column.addWidget(widget)
        column.addStretch()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(area)
        for box in (self.forest, self.region, self.quantity):
            box.currentIndexChanged.connect(self._filter)
        self._filter()

    def _filter(self, *_: object) -> None:
        self.list.clear()
        for equation in matching(self.quantity.value(), self.forest.value(), self.region.value()):
            QTreeWidgetItem(self.list, [equation.id]).setTextAlignment(1, Qt.AlignmentFlag.AlignRight)
        self.list.setCurrentItem(self.list.topLevelItem(0))
        self._weigh()

    def _sizes(self) -> dict[str, float]:
        return {name: box.value() for name, box in self.tree.items()}

    def _weigh(self, *_: object) -> None:
        for item in map(self.list.topLevelItem, range(self.list.topLevelItemCount())):
            item.setText(1, value_for(bundled()[item.text(0)], self._sizes()))
        self._describe()

    def _describe(self) -> None:
        chosen, tree = [bundled()[item.text(0)] for item in self.list.selectedItems()], self._sizes()
        self.details.show_html("".join(f"<b>{escape(last.id)}</b>{table_html(facts(last))}" for last in chosen[-1:]))
        self.chart.show_chart((lambda width, look: curve_chart(chosen, tree, width, look)) if chosen else None)
