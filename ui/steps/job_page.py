"""The first page: which job the user has come to do."""

from __future__ import annotations

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QWidget

from ...core.vocabulary.language import tr
from ..runs.work import CHANGE, EMISSIONS, STOCK
from ..widgets.basic import Text, WrappingButton, column


def jobs() -> dict[str, tuple[str, str]]:
    """The title of each job, and what it needs. A further job gets its button from this list."""
    return {
        STOCK: (
            tr("Carbon stock"),
            tr("Start from a tree list, or from plots that already have biomass. A canopy raster adds a carbon map."),
        ),
        CHANGE: (tr("Change in remeasured plots"), tr("Start from two censuses of the same plots.")),
        EMISSIONS: (
            tr("Emissions from land-cover change"),
            tr("Start from two land-cover maps, or from a table of the areas that changed class."),
        ),
    }


class JobPage(QWidget):
    chosen = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self.buttons = {job: WrappingButton(needs, title) for job, (title, needs) in jobs().items()}
        for job, one in self.buttons.items():
            one.clicked.connect(lambda _=False, job=job: self.chosen.emit(job))
        hint = Text(tr("You can also drop your files here, or the record of an earlier run."))
        column(*self.buttons.values(), hint, parent=self).addStretch()
