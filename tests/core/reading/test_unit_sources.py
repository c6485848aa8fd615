"""Units in headers, in columns of units and in notes."""

import pytest

from support.sheets import basal_area, carbon


def test_a_unit_in_a_column_of_its_own_or_before_a_footnote_is_read(tmp_path):
    assert carbon(tmp_path, "plot,dbh,dbh_unit_name|A,200,mm").plots["ba_m2ha"][0] == basal_area(20)
    assert carbon(tmp_path, "plot,dbh (mm)¹,WD (kg/m3) [b]|A,200,610").trees["wd_used"][0] == pytest.approx(0.61)
    assert carbon(tmp_path, "plot,dbh_cm,height_m|,cm,m|A,20,15").trees["h_used"][0] == 15


def read_as(result, table="trees"):
    own = result.columns[result.columns["table"] == table]
    return {row.column: (row.role, row.unit, row.basis) for row in own.itertuples()}


def test_a_column_of_units_converts_each_row(tmp_path):
    result = carbon(tmp_path, "plot,dbh,dbh_unit|A,20,cm|A,300,mm|A,10,inch")
    assert result.plots["ba_m2ha"][0] == basal_area(20, 30, 25.4)
    assert read_as(result)["dbh_unit"][0] == "unit"


def test_inches_in_a_french_note(tmp_path):
    result = carbon(tmp_path, "Diamètres en pouces;|Placette;Diamètre|1;10|1;20")
    assert result.plots["ba_m2ha"][0] == basal_area(25.4, 50.8)


def test_a_word_before_the_unit_is_no_part_of_the_header(tmp_path):
    assert carbon(tmp_path, "Placette,DIAMETRE EN MM|A,200|A,300").plots["ba_m2ha"][0] == basal_area(20, 30)


def test_a_note_that_says_girth_and_one_that_says_that_girths_were_converted(tmp_path):
    trees = "{note},|plot,D1.3|A,62.832|A,94.248"
    result = carbon(tmp_path, trees.format(note="Cột D1.3 ghi chu vi (cm)"))
    assert result.plots["ba_m2ha"][0] == pytest.approx(0.3142 + 0.7069, rel=1e-3)
    result = carbon(tmp_path, trees.format(note="D1.3 tính từ chu vi (cm)"))
    assert result.plots["ba_m2ha"][0] == basal_area(62.832, 94.248)


def test_a_unit_in_a_note_that_is_not_known_is_reported(tmp_path):
    assert '"tum"' in carbon(tmp_path, "Diameters in tum,|plot,dbh|A,8|A,12").warnings[0]
    assert not carbon(tmp_path, "Diameters measured in March,|plot,dbh|A,8|A,12").warnings
