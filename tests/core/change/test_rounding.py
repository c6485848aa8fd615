from forest_carbon.core.change.rounding import interval_words


def test_missing_limits_are_said_in_words():
    assert interval_words(95, "–", "–") == "no confidence interval"
