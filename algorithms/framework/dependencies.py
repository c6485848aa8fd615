"""Whether the Python packages that the calculations need are there."""

from __future__ import annotations

import os
import sys
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

from ...core.vocabulary.language import tr

CALCULATION = ("numpy", "pandas", "shapely")
PAGES = (*CALCULATION, "matplotlib", "jinja2")
REPORTING = (*PAGES, "scipy")


def load_pandas() -> None:
    """Call it on the main thread. With pyarrow, pandas 3 crashes QGIS if a pool thread is the first to import it."""
    import_module("pandas").Series(["text"]).str.len()


def _present(package: str) -> bool:
    try:
        return find_spec(package) is not None
    except (ImportError, ValueError):
        return False


def missing_packages(packages: tuple[str, ...] = REPORTING) -> str:
    """An explanation with the remedy for this platform, or "". The plugin never installs anything itself."""
    missing = [package for package in packages if not _present(package)]
    if not missing:
        return ""
    return tr(
        "Forest Carbon needs Python packages that are missing from this QGIS installation: {names}. Install "
        "the packages, and restart QGIS. {remedy}",
        names=", ".join(missing),
        remedy=_remedy(missing),
    )


def _remedy(missing: list[str]) -> str:
    names, prefixed = " ".join(missing), " ".join(f"python3-{package}" for package in missing)
    if Path("/.flatpak-info").exists():
        command = f"flatpak run --command=pip3 org.qgis.qgis install --user {names}"
    elif "CONDA_PREFIX" in os.environ:
        command = f"conda install -c conda-forge {names}"
    elif sys.platform == "win32":
        return tr("Run the OSGeo4W Setup, choose Advanced Install, and add {packages}.", packages=prefixed)
    elif sys.platform == "darwin":
        return tr("Install the current version of QGIS from qgis.org. That version includes these packages.")
    else:
        command = f"sudo {'dnf' if Path('/etc/redhat-release').exists() else 'apt'} install {prefixed}"
    return tr("In a terminal, run: {command}", command=command)
