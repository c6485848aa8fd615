import configparser
import os
import shutil
import subprocess
import sys
import zipfile

import pandas as pd
import pytest

from support import ALL_STEMS, FIELD_FILES, ROOT
from support.installed import install_zip, qgis_process

USE = """
import sys
import forest_carbon
from forest_carbon import InputError, __version__
print("pandas" in sys.modules, end=" ")
result = forest_carbon.plot_carbon(sys.argv[1] + "/plots-clean.csv", sys.argv[1] + "/trees-clean.csv", fill_density=False)
print(result.plots["agb_tha"].round(3).tolist(), "qgis" in sys.modules)
"""
LOAD = """
import sys
from qgis.core import QgsApplication
application = QgsApplication([], False)
sys.path.insert(0, sys.argv[1])
sys.modules["shapely"] = None
import forest_carbon
plugin = forest_carbon.classFactory(None)
plugin.initProcessing()
algorithm = application.processingRegistry().algorithmById("forestcarbon:plotcarbon")
print("pandas" in sys.modules, algorithm.canExecute()[0])
print(plugin.provider.warningMessage(), algorithm.shortHelpString(), algorithm.canExecute()[1], flush=True)
import os; os._exit(0)
"""


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    return install_zip(tmp_path_factory.mktemp("profile"))


def test_the_zip_meets_the_rules_of_the_plugin_repository(installed):
    with zipfile.ZipFile(f"{installed['HOME']}/plugin.zip") as archive:
        names, metadata = archive.namelist(), configparser.ConfigParser()
        metadata.read_string(archive.read("forest_carbon/metadata.txt").decode())
    assert {name.split("/")[0] for name in names} == {"forest_carbon"} and "forest_carbon/LICENSE" in names
    assert not [name for name in names if "/tests/" in name or "__pycache__" in name or "/." in name]
    assert "geopandas" in metadata["general"]["about"] and "GPL-2.0-or-later" in metadata["general"]["about"]


def test_field_files_through_qgis_process(installed, tmp_path):
    inputs = [f"--PLOTS={FIELD_FILES / 'plots-dms.csv'}", f"--TREES={FIELD_FILES / 'trees-merged-cells.xlsx'}"]
    done = qgis_process(
        installed, "run", "forestcarbon:plotcarbon", *inputs, "--FILL_DENSITY=false", f"--OUTPUT={tmp_path / 'p.csv'}"
    )
    assert done.returncode == 0, done.stderr
    assert list(pd.read_csv(tmp_path / "p.csv")["agb_tha"]) == pytest.approx([19.313, 34.915, 22.845], abs=1e-3)


@pytest.mark.parametrize(
    ("plot", "basal_area", "agb"), [(11, 20.9336, 108.6857), (17, 19.7050, 89.7893), (83, 29.1684, 165.3020)]
)
def test_the_real_plots_through_qgis_process(installed, shared, tmp_path, plot, basal_area, agb):
    folder = shared / "nfi-plots"
    inputs = [f"--PLOTS={folder / 'plots.csv'}", f"--TREES={next(folder.glob(f'ODV{plot}_*'))}", "--PLOT_AREA=1"]
    options = ["--EQUATIONS=huy2016", "--FILL_HEIGHT=false", "--FILL_DENSITY=false", f"--OUTPUT={tmp_path / 'p.csv'}"]
    done = qgis_process(installed, "run", "forestcarbon:plotcarbon", *inputs, *options, f"--IGNORE={ALL_STEMS}")
    assert done.returncode == 0, done.stderr
    found = pd.read_csv(tmp_path / "p.csv").set_index("ODV").loc[plot]
    assert list(found[["ba_m2ha", "agb_tha"]]) == pytest.approx([basal_area, agb], abs=1e-4)


def test_without_a_package_the_plugin_loads_and_explains(installed):
    plugins = f"{installed['HOME']}/profiles/default/python/plugins"
    done = subprocess.run([sys.executable, "-c", LOAD, plugins], env=installed, capture_output=True, text=True)
    assert done.stdout.startswith("False False"), done.stderr
    assert done.stdout.count("sudo apt install python3-shapely") == 3


@pytest.mark.parametrize("route", ["wheel", "git"])
def test_pip_gives_the_functions_and_the_command_line(route, tmp_path):
    def pip(*arguments):
        options = ["--quiet", "--no-deps", "--no-build-isolation", "--no-index"]
        subprocess.run(
            [sys.executable, "-m", "pip", *arguments, *options], check=True, cwd=tmp_path, capture_output=True
        )

    copy = tmp_path / "any-name.v2"
    shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".*", "build", "dist", "__pycache__"))
    if route == "wheel":
        pip("wheel", copy)
        source = next(tmp_path.glob("*.whl"))
    else:
        git = ["git", "-C", copy, "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
        for command in (["init", "-q"], ["add", "."], ["commit", "-qm", "test"]):
            subprocess.run([*git, *command], check=True)
        source = f"git+{copy.as_uri()}"
    pip("install", "--target", tmp_path / "site", source)
    environment = {**os.environ, "PYTHONPATH": str(tmp_path / "site")}
    done = subprocess.run(
        [sys.executable, "-c", USE, FIELD_FILES], env=environment, cwd=tmp_path, capture_output=True, text=True
    )
    assert done.stdout.strip() == "False [19.313, 34.915, 22.845] False", done.stderr
    inputs = [
        "--plots",
        FIELD_FILES / "plots-clean.csv",
        "--trees",
        FIELD_FILES / "trees-clean.csv",
        "--no-fill-density",
    ]
    for program in ([tmp_path / "site" / "bin" / "forest-carbon"], [sys.executable, "-m", "forest_carbon"]):
        subprocess.run(
            [*program, "plot-carbon", *inputs, "--output", "p.csv"], env=environment, cwd=tmp_path, check=True
        )
        assert list(pd.read_csv(tmp_path / "p.csv")["agb_tha"]) == pytest.approx([19.313, 34.915, 22.845], abs=1e-3)
        (tmp_path / "p.csv").unlink()


@pytest.mark.parametrize(
    ("name", "given", "answers", "ba_m2ha"),
    [
        ("luquillo-stems", ["PLOT_AREA=0.04"], ["DBH_UNIT=mm"], 35.0133),
        (
            "tempest-long",
            ["PLOT_AREA=0.2"],
            ["CENSUS_VALUE=latest", "CODES=LI=live; DS=dead; DC=dead"],
            41.1247,
        ),
        ("exfm9", [], ["AREA_UNIT=m2"], 16.5019),
        ("nouragues-hd", ["PLOT_AREA=1"], [], 31.0377),
        ("yamakura1986", ["PLOT_AREA=0.125"], ["ACCEPT=one_plot", "DBH_FALLBACK=DBut (cm)"], 41.1803),
    ],
)
def test_public_inventories_stop_with_the_answers_that_make_them_right(
    installed, shared, tmp_path, name, given, answers, ba_m2ha
):
    def attempt(*more):
        settings = [f"TREES={shared / 'inventories' / name}.csv", f"OUTPUT={tmp_path / 'p.csv'}", *given, *more]
        return qgis_process(installed, "run", "forestcarbon:plotcarbon", "--", *settings)

    answers, first = [*answers, "EQUATIONS=huy2016-national"], attempt()
    assert first.returncode and all(answer in first.stderr for answer in answers), first.stderr
    assert attempt(*answers).returncode == 0
    assert pd.read_csv(tmp_path / "p.csv")["ba_m2ha"].mean() == pytest.approx(ba_m2ha, abs=1e-4)
