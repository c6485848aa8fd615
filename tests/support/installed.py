"""The plugin as users get it: the ZIP, unpacked into a profile of QGIS."""

import json
import os
import shutil
import subprocess
import sys
import zipfile

from support import FIELD_FILES, ROOT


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
    unusual = ("PYTHONPATH", "VIRTUAL_ENV", "PYTHONDONTWRITEBYTECODE")
    environment = {name: value for name, value in os.environ.items() if name not in unusual}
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


def desktop(folder, language="en", theme="default", screen="1366x768", script="desktop_script.py", **variables):
    """Starts the QGIS desktop on a virtual screen, and gives what the script saw there."""
    environment = install_zip(folder)
    with (folder / "profiles" / "default" / "QGIS" / "QGIS3.ini").open("a") as settings:
        settings.write(f"[locale]\noverrideFlag=true\nuserLocale={language}\n[UI]\nUITheme={theme}\n")
        settings.write("[qgis]\ncheckVersion=false\n[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n")
        settings.write("[app]\nnews-feed\\items\\httpsfeedqgisorg\\disabled=true\n")
    environment.update(QT_QPA_PLATFORM="xcb", TMPDIR=str(folder), FOREST_CARBON_SCREEN=screen)
    environment.update(FOREST_CARBON_OUT=str(folder), FOREST_CARBON_FILES=str(FIELD_FILES), **variables)
    environment.update(FOREST_CARBON_SUPPORT=str(ROOT / "tests" / "support"))
    program = shutil.which("qgis.bin") or "qgis"
    arguments = [
        "--nologo",
        "--noversioncheck",
        "--profiles-path",
        folder,
        "--code",
        ROOT / "tests" / "support" / script,
    ]
    command = ["xvfb-run", "-a", "-s", f"-screen 0 {screen}x24 -dpi 96", "timeout", "240", program, *arguments]
    finished = subprocess.run(command, env=environment, cwd=folder, capture_output=True, text=True)
    assert (folder / "seen.json").exists(), finished.stdout[:4000] + finished.stderr[-4000:]
    return json.loads((folder / "seen.json").read_text(encoding="utf-8"))
