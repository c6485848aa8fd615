"""Fetches the Global Wood Density Database, when the user asks for it, and makes it the table of densities."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication, QgsNetworkAccessManager
from qgis.PyQt.QtCore import QObject, QUrl, pyqtSignal
from qgis.PyQt.QtNetwork import QNetworkReply, QNetworkRequest

from ..algorithms.framework.settings import remember_density_table
from ..core.vocabulary.errors import InputError
from ..core.vocabulary.language import tr

RECORD = "https://zenodo.org/records/18262736"
FILE = "gwddagg_v2.2_binomial.csv"
ADDRESS = f"{RECORD}/files/{FILE}?download=1"
MIN_SPECIES = 10_000  # the database has some 17,000; fewer is a download that broke off
_MOST_BYTES = 100_000_000


class DensityDownload(QObject):
    """One download. QGIS's network manager brings the user's proxy and certificates."""

    finished = pyqtSignal(bool, str)  # whether it worked, and what to tell the user

    def __init__(self, parent: QObject | None = None, address: str = ADDRESS, folder: Path | None = None) -> None:
        super().__init__(parent)
        self.path = (folder or Path(QgsApplication.qgisSettingsDirPath()) / "forest_carbon") / FILE
        request = QNetworkRequest(QUrl(address))
        policy = QNetworkRequest.RedirectPolicy.NoLessSafeRedirectPolicy
        request.setAttribute(QNetworkRequest.Attribute.RedirectPolicyAttribute, policy)
        request.setAttribute(QNetworkRequest.Attribute.CacheSaveControlAttribute, False)
        self.reply = QgsNetworkAccessManager.instance().get(request)
        self.reply.setParent(self)
        self.reply.downloadProgress.connect(self._watch_size)
        self.reply.finished.connect(self._finish)

    def _watch_size(self, received: int, total: int) -> None:
        if max(received, total) > _MOST_BYTES:
            self.reply.abort()

    def _finish(self) -> None:
        try:
            if self.reply.error() != QNetworkReply.NetworkError.NoError:
                raise InputError(self.reply.errorString())
            species = self._keep(bytes(self.reply.readAll()))
        except (InputError, OSError) as error:
            sentence = tr(
                "The table could not be downloaded ({reason}). Download {file} yourself from {address}, and "
                "choose the file under Settings > Options > Processing > Providers > Forest Carbon.",
                reason=str(error).rstrip("."),
                file=FILE,
                address=RECORD,
            )
            self.finished.emit(False, sentence)
            return
        remember_density_table(str(self.path))
        sentence = tr(
            "The wood densities of {count:,} species will be used from now on. Cite Fischer et al. (2026), "
            "Global Wood Density Database v2.2, CC BY 4.0.",
            count=species,
        )
        self.finished.emit(True, sentence)

    def _keep(self, content: bytes) -> int:
        """An earlier copy stays, unless the new one reads as the whole database."""
        from ..core.imputation.density_tables import read_densities
        from ..core.vocabulary.findings import Findings
        from ..core.writing.staging import atomic_write

        wrong = InputError(tr("the downloaded file is not the expected table"))
        if b"wsg_est" not in content[:1000].partition(b"\n")[0]:
            raise wrong
        self.path.parent.mkdir(parents=True, exist_ok=True)
        with atomic_write(self.path) as staged:
            staged.write_bytes(content)
            species = len(read_densities(staged, Findings()).means["species"])
            if species < MIN_SPECIES:
                raise wrong
        return species
