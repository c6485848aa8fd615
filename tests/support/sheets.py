"""Tiny sheets, typed as text, whose stems and basal areas can be summed by hand."""

import math

import pytest

from forest_carbon.core import InputError, plot_carbon

NATIONAL = {"equations": "huy2016-national"}


def saved(folder, text, name="trees.csv"):
    """Rows are parted by bars."""
    (folder / name).write_text(text.replace("|", "\n") + "\n", encoding="utf-8")
    return folder / name


def carbon(folder, trees, plots=None, **options):
    """Of plots of 0.1 ha, unless the plots' own table or an option says otherwise."""
    usual = {"plot_area": 0.1} if plots is None else {}
    plots = plots and saved(folder, plots, "plots.csv")
    return plot_carbon(
        plots, saved(folder, trees) if isinstance(trees, str) else trees, **{**NATIONAL, **usual, **options}
    )


def stems(result):
    return result.plots.set_index("plot_ref")["stems_ha"].round(6).to_dict()


def basal_area(*diameters, area=0.1):
    return pytest.approx(sum(math.pi * (dbh / 200) ** 2 for dbh in diameters) / area)


def said(result):
    return "\n".join(result.summary + result.warnings)


def questions(run, *arguments, **options):
    with pytest.raises(InputError) as stopped:
        run(*arguments, **options)
    return {question.name: question for question in stopped.value.questions}


def answer(question, position=0):
    return {name.lower(): value for name, value in question.answers[position].parameters.items()}
