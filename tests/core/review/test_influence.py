import numpy as np
import pytest

from forest_carbon.core.review.influence import influential_plots


def test_one_heavy_plot_is_named_with_the_mean_of_the_others():
    assert influential_plots(np.array([90, np.nan, 110, 100, 600, 100.0])) == [(4, 200, 100)]


@pytest.mark.parametrize("values", [[100.0] * 9, [90, 95, 100, 105, 110.0], [1, 2, 900.0], [np.nan] * 5])
def test_even_plots_and_tiny_surveys_have_none(values):
    assert influential_plots(np.array(values)) == []


def test_the_shift_is_that_of_deleting_the_plot():
    values = np.random.default_rng(1).lognormal(5, 0.9, 30)
    found = influential_plots(values)
    assert found[0].plot == values.argmax()
    assert [one.without for one in found] == pytest.approx([np.delete(values, one.plot).mean() for one in found])
