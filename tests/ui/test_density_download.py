"""Against a server of the test's own, on this machine."""

import itertools
import threading
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
from qgis.PyQt.QtCore import QEventLoop, QTimer

from forest_carbon.algorithms.framework.settings import remember_density_table, remembered_density_table
from forest_carbon.ui.density_download import FILE, RECORD, DensityDownload

EPITHETS = ["".join(letters) for letters in itertools.product("abcdefghijk", repeat=4)]
SYNTHETIC = ("binomial,family,wsg_est\n" + "".join(f"Aglaia {name},Meliaceae,0.6\n" for name in EPITHETS)).encode()
PAGES = {"/whole": SYNTHETIC, "/short": SYNTHETIC[:3000], "/login": b"<html>Sign in</html>", "/cut": SYNTHETIC}


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        body = PAGES.get(self.path, b"")
        self.send_response(302 if self.path == "/moved" else 200 if body else 404)
        self.send_header("Location", "/whole")
        self.send_header("Content-Length", str(len(body) + 500 * (self.path == "/cut")))
        self.end_headers()
        with suppress(OSError):
            self.wfile.write(body)

    def log_message(self, *_):
        pass


@pytest.fixture
def fetch(qgis, tmp_path):
    server = HTTPServer(("127.0.0.1", 0), Handler)
    threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()

    def fetch(path):
        loop, told = QEventLoop(), []
        download = DensityDownload(None, f"http://127.0.0.1:{server.server_port}{path}", tmp_path)
        download.finished.connect(lambda *outcome: (told.extend(outcome), loop.quit()))
        QTimer.singleShot(60_000, loop.quit)
        loop.exec()
        return told

    yield fetch
    server.shutdown()
    server.server_close()
    remember_density_table("")


def test_the_table_is_kept_and_becomes_the_setting(fetch, tmp_path):
    worked, sentence = fetch("/moved")
    assert worked and "14,641 species" in sentence
    assert remembered_density_table() == str(tmp_path / FILE) and (tmp_path / FILE).read_bytes() == SYNTHETIC


@pytest.mark.parametrize("path", ["/short", "/login", "/cut", "/gone"])
def test_a_failure_says_where_to_get_it_and_changes_nothing(fetch, tmp_path, path):
    (tmp_path / FILE).write_text("earlier")
    worked, sentence = fetch(path)
    assert not worked and RECORD in sentence and remembered_density_table() == ""
    assert [file.read_text() for file in tmp_path.iterdir()] == ["earlier"]
