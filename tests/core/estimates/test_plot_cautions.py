import pandas as pd
import pytest

from forest_carbon.core import plot_carbon, regional_carbon


def cautions(agb, **columns):
    """With these roots and this carbon, CO2e is 11/6 of the biomass."""
    plots = pd.DataFrame({"plot": list("ABCD")[: len(agb)], "agb_tha": agb, "bgb_tha": 0, **columns})
    return " ".join(regional_carbon(plots.assign(c_tha=plots["agb_tha"] / 2), total_area=10).cautions)


def test_a_plot_that_moves_the_mean_by_a_tenth_is_named():
    text = cautions([60, 60, 60, 300], range_pct=[0, 0, 0, 75])
    assert '"D"' in text and "220 t CO2e/ha with this plot, and 110 t CO2e/ha without" in text and "75% of its" in text
    assert "One plot" in cautions([60, 60, 60, 88])  # 60 / 67 = 0.896
    assert "One plot" not in cautions([60, 60, 60, 86]) + cautions([60, 300])


def test_the_extrapolated_share_is_weighted_by_biomass():
    assert "21% of the biomass is in trees" in cautions([100, 300], range_pct=[0, 28])
    assert "extrapolated" not in cautions([100, 300], range_pct=[76, 0])


@pytest.mark.parametrize(("flag", "words"), [("other_forest", "another forest type"), ("type_assumed", "was assumed")])
def test_a_wrong_or_assumed_forest_type_is_a_caution(flag, words):
    text = cautions([100, 300], flags=["", flag])
    assert words in text and "75% of the biomass" in text


def test_the_default_forest_type_is_a_caution_unless_a_column_confirms_it():
    trees = pd.DataFrame({"plot": ["A", "B"], "dbh": [20, 30], "lon": [108.0, 108.1], "lat": 13})
    assumed, stated = (plot_carbon(None, own, plot_area=0.01) for own in (trees, trees.assign(forest_type="evergreen")))
    assert "was assumed" in " ".join(regional_carbon(assumed).warnings)
    assert "was assumed" not in " ".join(regional_carbon(stated).cautions)
