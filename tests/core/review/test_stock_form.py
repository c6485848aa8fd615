import pandas as pd
import pytest

from forest_carbon.core import InputError, land_emissions
from forest_carbon.core.review.stock_form import is_no_data, known_classes, stock_rows, write_stocks

ACTIVITY = pd.DataFrame({"from": ["1"], "to": ["2"], "area_ha": [10]})


@pytest.mark.parametrize(("header", "factor"), [("c_tha", 44 / 12), ("co2e_tha", 1)])
def test_typed_stocks_give_emissions_in_their_unit_and_come_back_to_the_form(tmp_path, header, factor):
    rows = stock_rows([["1", "Rừng", "60,5", "6", "yes"], ["2", "=Crops", "0", "0", "no"]])
    write_stocks(tmp_path / "s.csv", rows, header)
    result = land_emissions(activity=ACTIVITY, stocks=tmp_path / "s.csv", years=1)
    assert result.numbers["NET_TY"] == pytest.approx(605 * factor) and result.numbers["NET_TY_HIGH"] > 605 * factor
    known, unit = known_classes([tmp_path / "s.csv"], ["1", "2"])
    assert (known["1"], unit) == (rows[0], header)


def test_an_unclear_number_names_its_class():
    with pytest.raises(InputError, match=r"Class 7: .*two ways"):
        stock_rows([["7", "", "1.250", ""]])


@pytest.mark.parametrize(
    ("later", "known", "left_out"), [(0, [], True), (5, [], False), (5, ["1"], True), (0, ["0"], False)]
)
def test_the_code_0_is_no_class_unless_a_legend_or_both_maps_have_it(later, known, left_out):
    classes = pd.DataFrame({"class": ["0", "1"], "first_ha": [5, 5], "second_ha": [later, 0]})
    assert is_no_data(classes, dict.fromkeys(known)).tolist() == [left_out, False]
