"""The page on which the files are chosen, with what the files do not say."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QPushButton, QWidget

from ...core.vocabulary.language import tr
from ..runs.work import EMISSIONS, STOCK, Work
from ..widgets.basic import Text, column
from ..widgets.fields import Fields
from .labels import data_fields, labelled


def missing_data(work: Work) -> str:
    """Why the data cannot be checked yet; "" if they can."""
    given = work.data.parameters
    if work.job != EMISSIONS:
        if work.has_trees or (work.job == STOCK and "PLOTS" in given):
            return ""
        return tr("Choose the tree list first.")
    if "ACTIVITY" in given:
        return ""
    if "MAP_FROM" not in given:
        return tr("Choose the two maps, or a table of activity data.")
    if "STOCKS" not in given:
        return tr("Choose a table of carbon stocks, or fill in the stocks.")
    return "" if "YEARS" in given else tr("Enter the years between the two maps.")


class DataPage(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.welcome, self.fields, self.summary = Text(), Fields(), Text()
        self.choose, self.sample = QPushButton(tr("Choose files…")), QPushButton(tr("Load the synthetic sample"))
        self.fill_stocks = QPushButton(tr("Fill in the stocks…"))
        widgets = self.welcome, self.choose, self.sample, self.fields, self.fill_stocks, self.summary
        column(*widgets, parent=self).addStretch()

    def show_work(self, work: Work) -> None:
        given = work.data.parameters
        is_empty = not {"TREES", "PLOTS", "MAP_FROM", "ACTIVITY"} & given.keys()
        if work.job == EMISSIONS:
            self.welcome.say(tr("Drop your two maps and your table of carbon stocks here.") * is_empty)
        else:
            self.welcome.say(tr("Drop your workbooks and your forest map here.") * is_empty)
        self.sample.setVisible(is_empty)
        self.fill_stocks.setVisible("MAP_FROM" in given)
        self.fields.show_fields(labelled(work, data_fields(work), False), given, work.files)
