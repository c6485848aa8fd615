"""What the dock and the settings stored in earlier releases."""

import shutil

import pytest
from qgis.core import QgsSettings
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
    from forest_carbon.ui.record import Record, Step

    folder = shutil.copytree(FIELD_FILES / "province", tmp_path / "data")
    record = Record.read(folder / shutil.copy(STORED / "record-format-1.json", folder))
    assert record.missing() == [] and record.report.parameters["STRATUM_REGION"] == "xa"
    assert Step.of(record.plots.parameters, []).files == record.plots.files


@pytest.mark.parametrize(
    "change", [('"format": 1', '"format": 9'), ('"CRS"', '"OUTPUT_TREES"'), ('"CRS"', '"PLOT_AREA"'), ("{", "")]
)
def test_a_record_that_is_newer_damaged_or_names_an_output_is_refused(qgis, tmp_path, change):
    from forest_carbon.ui.record import Record

    text = (STORED / "record-format-1.json").read_text(encoding="utf-8")
    (tmp_path / "run.json").write_text(text.replace(*change), encoding="utf-8")
    with pytest.raises(InputError, match="is not a record"):
        Record.read(tmp_path / "run.json")
