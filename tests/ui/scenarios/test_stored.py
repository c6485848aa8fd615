"""What the dock and the settings stored in earlier releases."""

import shutil

import pytest
from qgis.core import QgsProject, QgsSettings
from qgis.PyQt.QtCore import QSettings

from forest_carbon.algorithms.framework.settings import remember_density_table, remembered_density_table
from forest_carbon.core import InputError
from support import FIELD_FILES, ROOT

STORED = ROOT / "tests" / "stored"


def test_the_setting_of_the_density_table(qgis, tmp_path):
    stored = QSettings(str(shutil.copy(STORED / "settings-0.1.ini", tmp_path)), QSettings.Format.IniFormat)
    for name in stored.allKeys():
        QgsSettings().setValue(name, stored.value(name))
    found = remembered_density_table()
    remember_density_table("")
    assert found == "/data/densities.csv"


def test_a_record_of_format_1_finds_its_files_beside_it(qgis, tmp_path):
    from forest_carbon.ui.runs.record import Record, Step, sum_files

    folder = shutil.copytree(FIELD_FILES / "province", tmp_path / "data")
    record = Record.read(folder / shutil.copy(STORED / "record-format-1.json", folder))
    assert record.missing() == [] and record.report.parameters["STRATUM_REGION"] == "xa"
    again = Step.of(record.plots.stage())
    sum_files(again)
    assert again.files == record.plots.files and record.job == "stock"


def test_a_record_of_format_2_has_its_job_and_its_corrections(qgis, tmp_path):
    from forest_carbon.ui.runs.record import Record

    record = Record.read(STORED / "record-format-2.json")
    assert record.job == "stock" and record.plots.parameters["CARBON_FRACTION"] == 0.5
    assert [edit.rows[0][1:] for edit in record.plots.stage().edits] == [
        ["8", "D1.3 (cm)", "13.6", "31.6"],
        ["9", "", "16.5", ""],
    ]


def work_of(name):
    from forest_carbon.ui.runs.work import Work

    QgsProject.instance().writeEntry("forest_carbon", "dock", (STORED / name).read_text(encoding="utf-8"))
    work = Work.of_project()
    QgsProject.instance().removeEntry("forest_carbon", "dock")
    return work


def test_a_project_of_version_0_1_opens_whole(qgis):
    work = work_of("dock-0.1.json")
    expected = {"TREES": "/data/trees.csv", "FOREST_TYPE": "bamboo", "EQUATIONS": "huy2014", "PLOT_AREA": 0.05}
    assert work.data.parameters == {**expected, "DBH": "D", "CRS": "EPSG:9212", "IGNORE": "H"}
    assert (work.job, work.report.parameters) == ("stock", {"BUNDLED_REGIONS": "provinces-34"})


@pytest.mark.parametrize("name", ["dock-0.2.json", "dock-format-2.json"])
def test_a_later_project_opens_with_its_answers_and_its_layers(qgis, name):
    work = work_of(name)
    assert work.data.parameters["CRS"] == "EPSG:9212" and "Quảng Trị" in work.data.answers[0]
    assert work.data.parameters["MORE_TREES"] == ["/data/So_lieu_OTC_2025_to2.xlsx"]
    assert "STRATUM_REGION" in work.report.parameters and "plotcarbon OUTPUT" in work.outputs


@pytest.mark.parametrize(
    "change", [('"format": 1', '"format": 9'), ('"CRS"', '"OUTPUT_TREES"'), ('"CRS"', '"PLOT_AREA"'), ("{", "")]
)
def test_a_record_that_is_newer_damaged_or_names_an_output_is_refused(qgis, tmp_path, change):
    from forest_carbon.ui.runs.record import Record

    text = (STORED / "record-format-1.json").read_text(encoding="utf-8")
    (tmp_path / "run.json").write_text(text.replace(*change), encoding="utf-8")
    with pytest.raises(InputError, match="is not a record"):
        Record.read(tmp_path / "run.json")
