"""When a row is the total of the others."""

import numpy as np
import pandas as pd
import pytest

from forest_carbon.core import land_emissions, regional_carbon
from forest_carbon.core.inventory.check_sum_rows import find_subtotal_rows
from forest_carbon.core.reading.columns import Columns
from forest_carbon.core.reading.table import Table
from forest_carbon.core.vocabulary.findings import Findings
from support.sheets import answer, questions, said, saved


def table(**values):
    """Its questions are gathered, not raised."""
    frame = pd.DataFrame(values)
    return Columns(Table("Trees", frame, np.arange(len(frame)) + 2, id="trees"), Findings(_gathering=True))


def gathered(columns):
    return [question.name for question in columns.findings.questions]


def verdict(total, parts, elsewhere=0):
    """`elsewhere` is an area of another class, which the total does not cover."""
    columns = table(zz=["North", *(f"d{n}" for n in range(len(parts))), "d0"])
    find_subtotal_rows(
        columns.column("zz"), np.array([0] * (len(parts) + 1) + [1]), np.array([total, *parts, elsewhere], float)
    )
    return gathered(columns) or ("suggested" if columns.findings._suggestions else None)


@pytest.mark.parametrize(("total", "expected"), [(1003, ["sum_row"]), (1005, None)])
def test_a_total_may_be_rounded(total, expected):
    assert verdict(total, [101, 202, 303, 394]) == expected


@pytest.mark.parametrize(
    ("parts", "expected"),
    [
        ([1000, 0], None),
        ([400, 600], "suggested"),
        ([101, 202, 300, 397], "suggested"),
        ([101, 202, 303, 394], ["sum_row"]),
    ],
)
def test_more_parts_that_are_not_round_leave_less_doubt(parts, expected):
    assert verdict(1000, parts) == expected


@pytest.mark.parametrize(("elsewhere", "expected"), [(200, ["sum_row"]), (250, "suggested")])
def test_only_a_total_of_nearly_the_whole_table_is_a_question(elsewhere, expected):
    assert verdict(1000, [101, 202, 303, 394], elsewhere) == expected


def emissions(folder, label, areas, **options):
    """Two districts, and a third label with their sums. Rich forest loses 60 t C/ha, and poor forest 30."""
    a, b, c, d = areas
    rows = f"North,rich,poor,{a}|North,poor,bare,{b}|South,rich,poor,{c}|South,poor,bare,{d}"
    activity = saved(folder, f"district,from,to,area_ha|{rows}|{label},rich,poor,{a + c}|{label},poor,bare,{b + d}")
    stocks = saved(folder, "class,c_tha|rich,90|poor,30|bare,0", "stocks.csv")
    return land_emissions(activity=activity, stocks=stocks, years=1, **options)


def test_rows_that_sum_the_others_under_an_unknown_label_are_a_question(tmp_path):
    areas, once = (71, 33, 29, 17), (100 * 60 + 50 * 30) * 44 / 12
    asked = questions(emissions, tmp_path, "Lakeland", areas)["sum_row"]
    assert '"Lakeland"' in asked.seen
    assert emissions(tmp_path, "Lakeland", areas, **answer(asked)).numbers["NET_TY"] == pytest.approx(once)
    assert emissions(tmp_path, "Lakeland", areas, accept="sum_row").numbers["NET_TY"] == pytest.approx(2 * once)


def test_rows_of_the_whole_province_are_left_out(tmp_path):
    result = emissions(tmp_path, "Toàn tỉnh", (70, 30, 30, 20))
    assert result.numbers["NET_TY"] == pytest.approx((100 * 60 + 50 * 30) * 44 / 12) and "Toàn tỉnh" in said(result)


def test_a_sum_of_round_areas_may_be_chance_and_counts(tmp_path):
    plots = pd.DataFrame({"stratum": list("aabbcc"), "agb_tha": [90, 110, 190, 210, 290, 310]})
    result = regional_carbon(plots, saved(tmp_path, "stratum,area_ha|a,30|b,20|c,50"))
    assert result.numbers["AGB_THA"] == pytest.approx(0.3 * 100 + 0.2 * 200 + 0.5 * 300)


def test_a_stratum_that_sums_the_others_is_a_question(tmp_path):
    plots = pd.DataFrame({"stratum": list("aabbccdd"), "agb_tha": [90, 110] * 4})
    strata = saved(tmp_path, "stratum,area_ha|a,31|b,22|c,14|d,33|Lakeland,100")
    asked = questions(regional_carbon, plots, strata)["sum_row"]
    assert regional_carbon(plots, strata, **answer(asked)).strata["area_ha"].sum() == 100
