"""The section on how the tables were read."""

import zipfile

import pandas as pd
import pytest

from forest_carbon.core import check_inventory, land_emissions, regional_carbon, validate_equations
from support.sheets import NATIONAL, carbon, saved

HEADING = "How the tables were read"
MARKUP, FORMULA = "<u>zz</u>", "=1+2"


def of_trees(folder):
    trees = saved(folder, f"plot,{MARKUP},{FORMULA}|A,20,x|A,30,y")
    return check_inventory(None, trees, plot_area=0.1, columns={MARKUP: "dbh"}, **NATIONAL)


def of_harvest(folder):
    trees = saved(folder, f"{MARKUP},AGB (kg),{FORMULA}|10,40,x|20,200,y")
    return validate_equations(trees, ["brown1997"], columns={MARKUP: "dbh"})


def of_plots(folder):
    plots = saved(folder, f"plot,stratum,{MARKUP},{FORMULA}|1,a,100,=A1|2,a,1200,y|3,a,140,z", "plots.csv")
    table = saved(folder, f"table,line,column,was,now,reason|plots,3,{MARKUP},1200,120,=B2", "corrections.csv")
    strata = pd.DataFrame({"stratum": ["a"], "area_ha": [10]})
    return regional_carbon(plots, strata, columns={MARKUP: "stock:t/ha"}, corrections=table)


def of_activity(folder):
    activity = saved(folder, f"from,to,{MARKUP},{FORMULA}|rich,bare,300,=A1", "activity.csv")
    stocks = saved(folder, "class,c_tha|rich,100|bare,0", "stocks.csv")
    table = saved(folder, f"table,line,column,was,now,reason|activity,2,{MARKUP},300,30,=B2", "corrections.csv")
    return land_emissions(activity=activity, stocks=stocks, years=1, columns={MARKUP: "area:ha"}, corrections=table)


@pytest.mark.parametrize("job", [of_trees, of_harvest, of_plots, of_activity])
def test_the_page_names_used_and_unused_columns_as_text(job, tmp_path):
    page = job(tmp_path).html()
    section = page.partition(HEADING)[2]
    assert "&lt;u&gt;zz&lt;/u&gt;" in section and "your choice" in section and MARKUP not in page
    assert FORMULA in section.partition("not used")[2]


@pytest.mark.parametrize(("job", "name", "value"), [(of_plots, "AGB_THA", 120), (of_activity, "NET_TY", 11_000)])
def test_the_workbook_has_the_columns_and_the_corrections_as_text(job, name, value, tmp_path):
    result = job(tmp_path)
    assert result.numbers[name] == pytest.approx(value)
    result.write_workbook(tmp_path / "report.xlsx")
    with zipfile.ZipFile(tmp_path / "report.xlsx") as archive:
        text = "".join(archive.read(part).decode() for part in archive.namelist() if part.endswith(".xml"))
    wanted = ['name="Columns"', 'name="Corrections"', "&lt;u&gt;zz&lt;/u&gt;", FORMULA, "=A1", "=B2"]
    assert [one for one in wanted if one not in text] == []
    assert "<f>" not in text and "<f " not in text and MARKUP not in text


def test_the_regional_report_lists_the_corrections_of_the_field_data(tmp_path):
    table = saved(tmp_path, "table,line,column,was,now,reason|trees,3,dbh,300,30,Lost <decimal> mark", "c.csv")
    plots = carbon(
        tmp_path, "plot,dbh|A,20|B,300", "plot,lon,lat,area_ha|A,108.1,13,0.1|B,108.2,13,0.1", corrections=table
    )
    page = regional_carbon(plots.plots, plot_problems=plots.problems).html()
    assert "Lost &lt;decimal&gt; mark" in page.partition(HEADING)[2]
