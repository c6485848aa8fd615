"""Years and dates, as people write them. A date keeps its month, even where it has no day."""

from __future__ import annotations

import re
from collections.abc import Sequence
from datetime import date

import numpy as np

from ..vocabulary.words import fold, tokens

_EXCEL_DAY_0, _R_DAY_0 = date(1899, 12, 30).toordinal(), date(1970, 1, 1).toordinal()
_YEAR = re.compile(r"(?<![\d.,])(19[4-9]\d|20\d\d)(?![\d]|[.,]\d)")
_GROUPED_YEAR = re.compile(r"([12])[., ]([09]\d\d)|(19[4-9]\d|20\d\d)[.,]0+")  # as a spreadsheet may format one
_DECIMAL_YEAR = re.compile(r"(19[4-9]\d|20\d\d)(?:[.,](\d+))?")
_YEAR_FIRST = re.compile(
    r"(?<!\d)(19\d\d|20\d\d)(?:[-/.]|, )(\d\d?)(?:[-/.]|, )(\d\d?)(?!\d)|^(19\d\d|20\d\d)(\d\d)(\d\d)$"
)
_YEAR_LAST = re.compile(r"(?:[^\W\d_]+[.,:]? )?(\d\d?)[-/.](\d\d?)[-/.](\d{4}|\d\d)(?!\d)")  # maybe after a weekday
_SPAN = re.compile(r"(?<!\d)((?:19|20)\d\d)(?:\D{1,9}((?:19|20)\d\d)| ?[-–—/_] ?(\d\d))(?![-/.]?\d)")
_LONGEST_SPAN = 60  # years
_SERIAL = re.compile(r"(\d{4,5})(?:[.,]\d+)?")  # its decimals are the time of day
_ROMAN = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii")
_ROMAN_MONTH = re.compile(rf"(?:(\d\d?)[-/. ]+)?({'|'.join(_ROMAN)})[-/. ]+(\d{{4}})")
_QUARTER = re.compile(
    r"(?:(\d{4})[-/ ]?)?(?:q|quy|quarter|trimestre|triwulan) ?([1-4]|iv|i{1,3})(?:(?:\W| nam )+(\d{4}))?"
)
_MONTH_FIRST = re.compile(r"(?<![a-z])mm?\W?dd?\W?(yy|aa)")
_DAY_FIRST = re.compile(r"(?<![a-z])(dd?|jj)\W?mm?\W?(yy|aa)")
_IN_YEARS = {1 / 12: "months?|thang|mes(es)?|mois|bulan", 1 / 365.25: "days?|ngay|dias?|jours?|hari"}
_MONTH_AND_YEAR = re.compile(r"(?:t|th|thang)? ?(\d\d?) ?(?:[-/.]|nam) ?(\d{4})|(\d{4})(?:[-/m]|(?=\d\d))(\d\d?)")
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


def span_in(text: str) -> tuple[int, int] | None:
    """The first and the last year of "2010-2015" or "1995/00"."""
    if not (found := _SPAN.search(text)):
        return None
    first = int(found[1])
    last = int(found[2]) if found[2] else first + (int(found[3]) - first) % 100
    return (first, last) if 0 <= last - first <= _LONGEST_SPAN else None


def without_years(text: str) -> str:
    """The rest of a header such as "Area 2010-2015 (ha)"."""
    return " ".join(_YEAR.sub(" ", _SPAN.sub(" ", text)).replace("( )", " ").split()).strip(" _-")


def month_of(text: str) -> float:
    """From 1 to 12, for the number or the name of a month; else NaN."""
    found = re.fullmatch(r"(?:t|th|thang)? ?(\d\d?)", text := fold(text))
    month = int(found[1]) if found else (named := _MONTH_NAME.fullmatch(text.rstrip("."))) and named.lastindex
    return float(month) if month and month <= 12 else np.nan


def month_in(header: str) -> float:
    """Of a header such as "D1.3 (3/2015)" or "DBH Mar 2015"; else NaN."""
    found = re.search(r"(?:(?<![\d.,])(\d\d?)[/-]|([^\W\d_]{3,})\.?[ _-])(?:19|20)\d\d(?!\d)", header)
    return month_of(found[1] or found[2]) if found else np.nan


def years_in_unit(header: str) -> float | None:
    """One of the header's unit in years, where it names months or days."""
    words = " ".join(tokens(header))
    return next((size for size, spelt in _IN_YEARS.items() if re.search(rf"\b({spelt})\b", words)), None)


def is_month_first(labels: Sequence[str], header: str = "") -> bool | None:
    """By a date such as 03/25/2020, else by a header such as "Date (mm/dd/yyyy)". None where nothing shows it."""
    found = [one for text in labels if (one := _YEAR_LAST.match(text))]
    for month_first, day in ((True, 2), (False, 1)):
        if any(int(one[day]) > 12 for one in found):
            return month_first
    if _MONTH_FIRST.search(fold(header)):
        return True
    are_dotted = all(re.search(r"\d\.\d", one[0]) for one in found)  # nobody writes the month first with dots
    return False if _DAY_FIRST.search(fold(header)) or are_dotted else None


def days_of(labels: Sequence[str], headed_date: bool, headed_time: bool, month_first: bool = False) -> np.ndarray:
    """The day number of each text that is a date; NaN for any other, and for a mere year.

    03/04/2020 is in April, unless another text shows that the month comes first. Under a header of dates, a
    number is a date that has lost its format. Under any header of times, 2014.25 is a decimal year.
    """
    month_first = month_first or bool(is_month_first(labels))
    if _are_seasons(labels):
        return np.full(len(labels), np.nan)
    decimals = [_DECIMAL_YEAR.fullmatch(text) for text in labels]
    if headed_time and any(found and int(found[2] or 0) for found in decimals):
        return np.array([_decimal_day(found) if found else np.nan for found in decimals])
    days = np.full(len(labels), np.nan)
    for code, text in enumerate(labels):
        if headed_date and (serial := _SERIAL.fullmatch(text)) and 5000 < int(serial[1]) < 60_000:
            days[code] = int(serial[1]) + (_EXCEL_DAY_0 if int(serial[1]) > 30_000 else _R_DAY_0)
        elif text.isdigit() and len(text) < 8 and not headed_time and not headed_date:  # 201503 may be any code
            continue
        elif parts := _parts(text, month_first):
            year, month, day = parts
            year += 0 if year > 99 else 2000 if year < 60 else 1900
            if 1 <= month <= 12 and 1 <= day <= 31 and 1900 < year < 2100:
                days[code] = date(year, month, 1).toordinal() + day - 1
    return days


def _are_seasons(labels: Sequence[str]) -> bool:
    """2005-06 is June 2005, unless every text names two years in a row."""
    filled = list(filter(None, labels))
    return len(filled) > 1 and all(
        len(text) == 7 and (span := span_in(text)) and span[1] == span[0] + 1 for text in filled
    )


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
    if found := _ROMAN_MONTH.fullmatch(text):
        return int(found[3]), _ROMAN.index(found[2]) + 1, int(found[1] or _MIDDLE_OF_MONTH)
    if (found := _QUARTER.fullmatch(text)) and (found[1] or found[3]):
        quarter = int(found[2]) if found[2].isdigit() else _ROMAN.index(found[2]) + 1
        return int(found[1] or found[3]), 3 * quarter - 1, _MIDDLE_OF_MONTH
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
