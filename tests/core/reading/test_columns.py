"""COLUMNS says what columns mean, and `.columns` shows how each was read."""

from math import pi

import pytest

from forest_carbon.core import InputError
from support.sheets import basal_area, carbon, questions, said, stems

TREES = "zz,yy,xx|A,200,15|A,300,19|B,250,17"


def test_the_later_item_of_columns_holds(tmp_path):
    result = carbon(tmp_path, "plot,dbh|A,20", "plot,zz|A,500", columns="plots.zz=area:ha; zz=area:m2")
    assert stems(result) == {"A": 20}


def read_as(result, table="trees"):
    own = result.columns[result.columns["table"] == table]
    return {row.column: (row.role, row.unit, row.basis) for row in own.itertuples()}


@pytest.mark.parametrize(
    "columns",
    [
        "zz=plot; yy=dbh:mm; xx=height:m",
        ' trees.zz = Plot ;; "yy" = dbh : mm ; XX=height:m;',
        "yy=height; zz=plot; yy=dbh:mm; xx=height:m",
        {"zz": "plot", "yy": "dbh:mm", "trees.xx": "height:m"},
    ],
)
def test_text_and_a_dict_give_roles_and_units(columns, tmp_path):
    result = carbon(tmp_path, TREES, columns=columns)
    assert list(result.plots["ba_m2ha"]) == [basal_area(20, 30), basal_area(25)]
    assert list(result.trees["h_used"]) == [15, 19, 17]
    assert read_as(result) == {
        "zz": ("plot", "", "given"),
        "yy": ("dbh", "mm", "given"),
        "xx": ("height", "m", "given"),
    }


@pytest.mark.parametrize(
    ("unit", "value", "dbh"), [("girth_cm", 100, 100 / pi), ("inch", 10, 25.4), ("m", 0.3, 30), ("mm", 300, 30)]
)
def test_a_given_unit_overrides_the_header(unit, value, dbh, tmp_path):
    result = carbon(tmp_path, f"plot,dbh (cm)|A,{value}", columns={"dbh (cm)": f"dbh:{unit}"})
    assert result.plots["ba_m2ha"][0] == basal_area(dbh)


@pytest.mark.parametrize("columns", ["dbh=; new=dbh", {"dbh": None, "new": "dbh"}, {"dbh": "", "new": "dbh"}])
def test_an_empty_role_leaves_a_known_header_aside(columns, tmp_path):
    result = carbon(tmp_path, "plot,dbh,new|A,18,20|A,27,30", columns=columns)
    assert result.plots["ba_m2ha"][0] == basal_area(20, 30)
    assert read_as(result)["dbh"] == ("", "", "given")


def test_an_item_can_be_limited_to_one_table(tmp_path):
    trees, plots = "plot,dbh,size|A,20,3|A,30,4", "plot,size|A,500"
    result = carbon(tmp_path, trees, plots, columns="plots.size=area:m2; trees.size=")
    assert stems(result) == {"A": 40}
    assert [read_as(result, "plots")["size"][:2], read_as(result)["size"][0]] == [("area", "m2"), ""]


@pytest.mark.parametrize(
    ("columns", "named"),
    [
        ("dbh", ["equals sign"]),
        ("=dbh", ["equals sign"]),
        ("dbh=heigth", ['"heigth"', '"height"']),
        ("dbh=dbh:cubits", ['"cubits"']),
        ("dbh=dbh:kg", ["dbh=dbh:kg"]),
        ("dbh=dbh:m2", ["dbh=dbh:m2"]),
        ("h=height:girth_cm", ["h=height:girth_cm"]),
        ("h=area:tCO2e/ha", ["h=area:tCO2e/ha"]),
        ("plot=plot:cm", ["plot=plot:cm"]),
        ("nowhere=height", ["nowhere", '"h"']),
        ("strata.h=height", ["strata.h"]),
    ],
)
def test_a_wrong_item_is_refused_and_named(columns, named, tmp_path):
    with pytest.raises(InputError) as stopped:
        carbon(tmp_path, "plot,dbh,h|A,20,15", columns=columns)
    assert [word for word in ["`columns`: ", *named] if word not in str(stopped.value)] == []


@pytest.mark.parametrize("choice", [{"dbh": "weight (kg)"}, {"columns": "weight (kg)=dbh"}])
def test_a_chosen_column_in_a_unit_of_another_quantity_is_refused(choice, tmp_path):
    with pytest.raises(InputError, match="kg"):
        carbon(tmp_path, "plot,weight (kg)|A,20|A,30", **choice)


def test_a_role_that_the_tool_does_not_use_is_reported(tmp_path):
    result = carbon(tmp_path, "plot,dbh,zz|A,20,1|A,30,2", columns="zz=year_end")
    assert ['"zz"' in line and "COLUMNS" in line for line in result.warnings] == [True]


def test_the_older_parameters_fill_the_same_table(tmp_path):
    result = carbon(tmp_path, TREES, tree_plot_id="zz", dbh="yy", dbh_unit="mm", height="xx", height_unit="m")
    assert read_as(result) == read_as(carbon(tmp_path, TREES, columns="zz=plot; yy=dbh:mm; xx=height:m"))


def test_each_column_has_its_basis_and_examples(tmp_path):
    trees = "Diameters in mm,,,|plot,dbh,height,crew|A,200,15,Lan|A,300,19,Minh"
    result = carbon(tmp_path, trees, "plot,area (m2)|A,500")
    assert read_as(result) == {
        "plot": ("plot", "", "header"),
        "dbh": ("dbh", "mm", "note"),
        "height": ("height", "m", "assumed"),
        "crew": ("", "", ""),
    }
    assert read_as(result, "plots")["area (m2)"] == ("area", "m2", "header")
    assert result.plots["ba_m2ha"][0] == basal_area(20, 30, area=0.05)
    assert "Lan" in result.columns.set_index("column")["examples"]["crew"] and '"crew"' in said(result)


def test_a_header_that_both_tables_share_is_the_plot_by_its_values(tmp_path):
    result = carbon(tmp_path, "koeala,dbh|A,20|A,30|B,25", "koeala,area_ha|A,0.1|B,0.05")
    assert stems(result) == {"A": 20, "B": 20}
    assert read_as(result)["koeala"] == ("plot", "", "values")


def test_a_role_without_a_parameter_of_its_own(tmp_path):
    trees = "plot,dbh,k|A,20,2|A,30,2"
    assert "area" in questions(carbon, tmp_path, trees, plot_area=None)
    assert carbon(tmp_path, trees, plot_area=None, columns="k=baf").plots["ba_m2ha"][0] == pytest.approx(4)
