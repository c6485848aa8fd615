"""The age of a tree or stand: in years, as a class, or from the year of planting."""

from __future__ import annotations

from itertools import product

import numpy as np

from ..reading.column import Column
from ..reading.columns import Columns
from ..reading.dates import year_in
from ..vocabulary.language import tr
from ..vocabulary.words import meaning

_OLDEST_YEARS = 1000  # a larger "age" is the year of planting


def read_ages(columns: Columns, parameter: str = "AGE") -> np.ndarray:
    """In years. A bamboo age class (I, II, III; young, medium, old) becomes an age inside it."""
    column = columns.find("age", "age_class", parameter=parameter)
    if column is None:
        return _since_planting(columns)
    years, _ = column.record_use("age").numbers()
    typed = column.texts()
    is_class = column.role == "age_class" or column.mentions("age_class")
    roman = {"1": "I", "2": "II", "3": "III"} if is_class else {}
    classes = np.array([float(meaning("age_class", roman.get(text, text)) or "nan") for text in typed.categories])
    years = classes[typed.codes] if is_class else np.where(np.isnan(years), classes[typed.codes], years)
    bad = np.asarray(typed != "") & ~((years >= 0) & (years <= _OLDEST_YEARS))
    problem = tr("This is neither an age in years nor an age class I, II or III.")
    column.report(bad, "bad_age", problem, tr("The age is treated as unknown."))
    return np.where(bad | (years == 0), np.nan, years)


def years_of(column: Column) -> np.ndarray:
    typed = column.texts()
    return np.array(list(map(year_in, typed.categories)))[typed.codes]


def _since_planting(columns: Columns) -> np.ndarray:
    """Only where the same table says when it was measured."""
    for planted, measured in product(columns.all("planted")[:1], columns.all("census")):
        ages = years_of(measured) - years_of(planted)
        if (ages > 0).any():
            planted.record_use("planted")
            measured.record_use("date")
            problem = tr("The year of planting is later than the survey.")
            planted.report(ages < 0, "bad_age", problem, tr("The age is treated as unknown."))
            return np.where(ages > 0, ages, np.nan)
    return np.full(len(columns.table), np.nan)
