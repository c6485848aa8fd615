"""A folder imports only from the folders below it."""

import ast
import re

import pytest

from support import ROOT

# From the top. Folders in one string know nothing of each other.
ORDER = [
    *(
        "ui",
        "ui/steps",
        "ui/data_window",
        "ui/plots",
        "ui/runs",
        "ui/widgets",
        "algorithms",
        "algorithms/maps",
        "algorithms/framework",
        "algorithms/layers",
    ),
    *(
        "core",
        "core/terminal",
        "core/tools",
        "core/jobs",
        "core/parameters",
        "core/reports core/review",
        "core/change core/calibration",
        "core/estimates core/fitting",
        "core/plots",
        "core/imputation",
    ),
    *("core/inventory", "core/regions core/rasters", "core/equations core/geometry", "core/writing", "core/reading"),
    *("core/arithmetic", "core/vocabulary"),
]
LEVEL = {folder: level for level, folders in enumerate(ORDER) for folder in folders.split()}
SOURCES = sorted(
    path for top in ("ui", "algorithms", "core") for path in (ROOT / top).rglob("*.py*") if path.suffix != ".pyc"
)


def imported(path):
    """The files of the project that a file imports, anywhere in it, and the names of the other packages."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            yield node.module.split(".")[0]
        elif isinstance(node, ast.ImportFrom):
            base = path.parents[node.level - 1].joinpath(*(node.module or "").split("."))
            for alias in node.names:
                options = [base / f"{alias.name}.py", base / alias.name / "__init__.py", base.with_suffix(".py")]
                yield next(
                    found for found in [*options, base.with_suffix(".pyi"), base / "__init__.py"] if found.exists()
                )


def folder_of(path):
    return path.parent.relative_to(ROOT).as_posix()


@pytest.mark.parametrize("folder", LEVEL)
def test_imports_run_one_way(folder):
    upward = [
        f"{path.name} imports {other.relative_to(ROOT)}"
        for path in SOURCES
        for other in (imported(path) if folder_of(path) == folder else ())
        if not isinstance(other, str) and folder_of(other) != folder and LEVEL[folder_of(other)] <= LEVEL[folder]
    ]
    assert upward == []


def test_every_folder_has_its_place_and_core_knows_no_qgis():
    assert {folder_of(path) for path in SOURCES} == set(LEVEL)
    assert [path.name for path in SOURCES if folder_of(path) == "core"] == ["__init__.py"]
    packages = {other for path in SOURCES if folder_of(path).startswith("core") for other in imported(path)}
    assert not packages & {"qgis", "PyQt5", "PyQt6", "forest_carbon"}


def test_jobs_and_tools_have_a_file_each(qgis):
    from forest_carbon.algorithms.provider import ALGORITHMS
    from forest_carbon.core.parameters.registry import ENTRIES

    def names(folder):
        return {path.stem for path in SOURCES if folder_of(path) == folder} - {"__init__"}

    assert names("core/jobs") == {*ENTRIES, "arguments", "entry", "signatures", "tree_biomass"}
    assert names("core/tools") == {*ENTRIES, "registry", "tool"}
    assert {name.replace("_", "") for name in names("algorithms")} == {"provider", *(kind.ID for kind in ALGORITHMS)}


def test_each_test_file_is_named_after_a_module_unless_it_is_a_scenario():
    tests = [
        path.relative_to(ROOT / "tests")
        for top in ("core", "algorithms")
        for path in (ROOT / "tests" / top).rglob("test_*.py")
    ]
    modules = {path: ROOT / path.with_name(path.name.removeprefix("test_")) for path in tests}
    assert [str(path) for path in tests if path.parent.name != "scenarios" and not modules[path].exists()] == []


def test_the_tests_that_the_manual_and_the_scripts_name_exist():
    files = [ROOT / "Makefile", *(ROOT / "docs").glob("*.md"), *(ROOT / "scripts").glob("*.*")]
    named = {
        name for file in files for name in re.findall(r"(?<![\w/])tests/[\w/-]+(?:\.py)?", file.read_text("utf-8"))
    }
    assert [name for name in named - {"tests/core/x/test_y.py"} if not (ROOT / name).exists()] == []
