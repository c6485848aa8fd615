"""The dock: the job, the inspector and the equation browser, each on a tab."""

from __future__ import annotations

from qgis.gui import QgisInterface
from qgis.PyQt.QtWidgets import QTabWidget

from ..core.vocabulary.language import tr
from .browser import Browser
from .panel import Panel
from .plots.inspector import Inspector


class Tabs(QTabWidget):
    def __init__(self, iface: QgisInterface) -> None:
        super().__init__()
        self.job, self.inspector, self.browser = Panel(iface), Inspector(iface), Browser()
        for page, name in ((self.job, tr("Calculate")), (self.inspector, tr("Plots")), (self.browser, tr("Equations"))):
            self.addTab(page, name)
        self.job.map.listen_while_visible(self)
        self.job.computed.connect(self.inspector.follow)
        self.job.reviewed.connect(self.inspector.show_review)
        self.job.map.picked.connect(self.inspector.pick)
        self.job.check.findingOpened.connect(
            lambda found: self.inspector.pick(found.plot if found and not found.place else -1)
        )
        self.inspector.picked.connect(lambda: self.setCurrentWidget(self.inspector))
        self.inspector.rowWanted.connect(lambda finding: self.job.show_data(finding, only_its_plot=True))
        self.job.announce_layers()

    def shut_down(self) -> None:
        """Stops what runs in the background, and waits for it."""
        self.job.shut_down()
        self.inspector.shut_down()
