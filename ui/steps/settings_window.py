"""The window with every setting of a job that has no control on a page."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QVBoxLayout, QWidget

from ...core.parameters.spec import Parameter
from ...core.vocabulary.language import tr
from ..runs.work import Work
from ..widgets.basic import Text, scrolling
from ..widgets.fields import Fields, fault_in
from .labels import data_fields, is_set_in_the_data_window, report_fields

_FROM_THE_PANEL = (
    "PLOT_PROBLEMS",
    "PLOT_COLUMNS",
    "PLOT_TREES",
    "ANSWERS",
    "RASTER_FROM",
    "RASTER_TO",
    "FOREST",
    "STOCK",
)


def further_settings(work: Work, of_report: bool) -> list[Parameter]:
    """A column or a unit is listed only where an answer or an older project has set it, so that it can be cleared."""
    given, declared = (work.report if of_report else work.data).parameters, work.declared(of_report)
    elsewhere = {*data_fields(work), *report_fields(work), *_FROM_THE_PANEL}
    if work.is_two_tools and of_report:
        elsewhere -= {"CRS"}  # of a forest map that has none
    return [
        one
        for name, one in declared.items()
        if name not in elsewhere and (name in given or not is_set_in_the_data_window(one))
        if work.is_two_tools or name in given or name not in {*work.data.parameters, *work.report.parameters}
    ]


class SettingsWindow(QDialog):
    def __init__(self, parent: QWidget, work: Work, of_report: bool) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("More settings"))
        self.fields, self._fault, (area, inside) = Fields(), Text(), scrolling()
        self.fields.show_fields(
            further_settings(work, of_report), (work.report if of_report else work.data).parameters, work.files
        )
        inside.addWidget(self.fields)
        inside.addStretch()
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        self.buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(area)
        layout.addWidget(self._fault)
        layout.addWidget(self.buttons)
        self.fields.edited.connect(lambda *_: self._fault.say(fault_in(self.fields), fault=True))
        self.resize(self.fontMetrics().height() * 38, self.fontMetrics().height() * 30)

    def reject(self) -> None:
        """A number that is not understood must not pass for one that was set."""
        if not fault_in(self.fields):
            super().reject()
