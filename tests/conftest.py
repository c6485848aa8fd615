"""Loads the checkout as `forest_carbon`, whatever its folder is called, and starts one real QGIS."""

import importlib.util
import os
import sys
import tempfile
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
os.environ["QT_QPA_PLATFORM"] = "offscreen"
if Path("/usr/share/proj").is_dir() and importlib.util.find_spec("qgis"):
    os.environ.setdefault("PROJ_DATA", "/usr/share/proj")

_spec = importlib.util.spec_from_file_location(
    "forest_carbon", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
)
sys.modules["forest_carbon"] = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(sys.modules["forest_carbon"])
_alive = []  # QGIS must outlive every layer


@pytest.fixture(scope="session")
def qgis():
    """The plugin, loaded into QGIS with a profile of its own."""
    from qgis.core import QgsApplication

    profile = tempfile.TemporaryDirectory()
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = os.environ["XDG_CONFIG_HOME"] = profile.name
    application = QgsApplication([], True, profile.name)
    application.initQgis()
    sys.path.append(str(Path(application.pkgDataPath()) / "python" / "plugins"))
    from processing.core.Processing import Processing

    Processing.initialize()
    plugin = sys.modules["forest_carbon"].classFactory(None)
    plugin.initProcessing()
    _alive.extend([profile, application, plugin])
    return plugin


@pytest.fixture(scope="session")
def shared():
    """Real public data, read in place. docs/checks.md says how to assemble the folder."""
    folder = Path(os.environ.get("FOREST_CARBON_DATA") or ROOT.parent / "shared" / "data")
    if not folder.is_dir():
        pytest.skip(f"there is no folder of real data at {folder}; FOREST_CARBON_DATA says where it is")
    return folder


@pytest.hookimpl(trylast=True)
def pytest_unconfigure(config):
    """Python and Qt tear QGIS down in no fixed order, which can crash after the last test has passed."""
    if _alive:
        _alive[0].cleanup()
        sys.stdout.flush()
        sys.stderr.flush()
        os._exit(_alive[-1])


def pytest_sessionfinish(exitstatus):
    if _alive:
        _alive.append(int(exitstatus))
