"""The plugin as users get it: the ZIP, unpacked into a profile of QGIS."""

import os
import shutil
import subprocess
import sys
import zipfile

from support import ROOT


def install_zip(folder):
    """The environment in which QGIS finds the plugin enabled, and nothing of the checkout."""
    subprocess.run(
        [sys.executable, ROOT / "scripts" / "build_zip.py", folder / "plugin.zip"], check=True, capture_output=True
    )
    profile = folder / "profiles" / "default"
    with zipfile.ZipFile(folder / "plugin.zip") as archive:
        archive.extractall(profile / "python" / "plugins")
    (profile / "QGIS").mkdir()
    (profile / "QGIS" / "QGIS3.ini").write_text("[PythonPlugins]\nforest_carbon=true\nprocessing=true\n")
    environment = {name: value for name, value in os.environ.items() if name not in ("PYTHONPATH", "VIRTUAL_ENV")}
    return {
        **environment,
        "QGIS_CUSTOM_CONFIG_PATH": str(folder),
        "HOME": str(folder),
        "PATH": "/usr/bin:/bin",
        "LC_ALL": "C.UTF-8",
    }


def qgis_process(environment, *arguments):
    program = shutil.which("qgis_process.bin") or "qgis_process"  # Debian 12's wrapper passes an option that fails
    return subprocess.run(
        [program, *map(str, arguments)], env=environment, cwd=environment["HOME"], capture_output=True, text=True
    )
