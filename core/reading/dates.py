"""Years and dates, as people write them. A date keeps its month, even where it has no day."""

from __future__ import annotations

import re
from collections.abc import Sequence
from datetime import date

import numpy as np

from ..vocabulary.words import fold

_EXCEL_DAY_0, _R_DAY_0 = date(1899, 12, 30).toordinal(), date(1970, 1, 1).toordinal()
_YEAR = re.compile(r"(?<![\d.,])(19[4-9]\d|20\d\d)(?![\d]|[.,]\d)")
_GROUPED_YEAR = re.compile(r"([12])[., ]([09]\d\d)|(19[4-9]\d|20\d\d)[.,]0+")  # as a spreadsheet may format one
_DECIMAL_YEAR = re.compile(r"(19[4-9]\d|20\d\d)(?:[.,](\d+))?")
_YEAR_FIRST = re.compile(
    r"(?<!\d)(19\d\d|20\d\d)(?:[-/.]|, )(\d\d?)(?:[-/.]|, )(\d\d?)(?!\d)|^(19\d\d|20\d\d)(\d\d)(\d\d)$"
)
_YEAR_LAST = re.compile(r"(\d\d?)[-/.](\d\d?)[-/.](\d{4}|\d\d)(?!\d)")
_MONTH_AND_YEAR = re.compile(r"(?:t|th|thang)? ?(\d\d?) ?(?:[-/.]|nam) ?(\d{4})|(\d{4})[-/m](\d\d?)")
_IN_VIETNAMESE = re.compile(r"(?:ngay )?(\d\d?) thang (\d\d?),? (?:nam )?(\d{4})")
# How the months begin in English, French, Spanish, Portuguese, Indonesian and German.
_MONTHS = (
    *("jan|ene", "feb|fev|peb", "mar|mrz", "apr|avr|abr", "may|mai|mei", "jun|juin", "jul|juil", "aug|aou|ago|agu|agt"),
    *("sep|set", "oct|out|okt", "nov|nop", "dec|dic|dez|des"),
)
_MONTH_NAME = re.compile(rf"(?<![a-z])(?:{'|'.join(f'({month})' for month in _MONTHS)})[a-z]{{0,7}}(?![a-z])")
_MIDDLE_OF_MONTH = 15


def year_in(text: str) -> float:
    """The first that it holds; else NaN."""
    if whole := _GROUPED_YEAR.fullmatch(text):
        text = "".join(filter(None, whole.groups()))
    return float(found[0]) if (found := _YEAR.search(text)) else np.nan


def days_of(labels: Sequence[str], headed_date: bool, headed_time: bool) -> np.ndarray:
    """The day number of each text that is a date; NaN for any other, and for a mere year.

    03/04/2020 is in April, unless another text shows that the month comes first. Under a header of dates, a whole
    number is a date that has lost its format. Under any header of times, 2014.25 is a decimal year.
    """
    month_first = any(int(found[2]) > 12 for text in labels if (found := _YEAR_LAST.match(text)))
    decimals = [_DECIMAL_YEAR.fullmatch(text) for text in labels]
    if headed_time and any(found and int(found[2] or 0) for found in decimals):
        return np.array([_decimal_day(found) if found else np.nan for found in decimals])
    days = np.full(len(labels), np.nan)
    for code, text in enumerate(labels):
        if headed_date and text.isdigit() and 5000 < int(text) < 60_000:
            days[code] = int(text) + (_EXCEL_DAY_0 if int(text) > 30_000 else _R_DAY_0)
        elif parts := _parts(text, month_first):
            year, month, day = parts
            year += 0 if year > 99 else 2000 if year < 60 else 1900
            if 1 <= month <= 12 and 1 <= day <= 31 and 1900 < year < 2100:
                days[code] = date(year, month, 1).toordinal() + day - 1
    return days


def _decimal_day(found: re.Match[str]) -> float:
    return date(int(found[1]), 1, 1).toordinal() + round(365.25 * float(f"0.{found[2] or 0}"))


def _parts(text: str, month_first: bool) -> tuple[int, int, int] | None:
    """Year, month and day."""
    if found := _YEAR_FIRST.search(text):
        year, month, day = (int(part) for part in found.groups() if part)
        return year, month, day
    if found := _YEAR_LAST.match(text):
        day, month, year = (int(found[group]) for group in ((2, 1, 3) if month_first else (1, 2, 3)))
        return year, month, day
    if len(text) > 40 or not any(map(str.isdigit, text)):
        return None
    text = fold(text)
    if found := _IN_VIETNAMESE.fullmatch(text):
        return int(found[3]), int(found[2]), int(found[1])
    if found := _MONTH_AND_YEAR.fullmatch(text):
        return int(found[2] or found[3]), int(found[1] or found[4]), _MIDDLE_OF_MONTH
    return _with_month_name(text)


def _with_month_name(text: str) -> tuple[int, int, int] | None:
    """Such as "14 Nov 2016", "November 14th, 2016", "14 de noviembre de 2016" and "Nov-16"."""
    names = list(_MONTH_NAME.finditer(text))
    numbers = re.findall(r"\d+", re.sub(r"\d\d?:\d\d(:\d\d)?", " ", text))
    if not names or not 1 <= len(numbers) <= 2:
        return None
    month = names[-1].lastindex or 0  # the last, since "mardi" and "martes" are days of the week
    year = max(numbers[::-1], key=len)
    if len(year) not in (2, 4):
        return None
    numbers.remove(year)
    return int(year), month, int(numbers[0]) if numbers else _MIDDLE_OF_MONTH
