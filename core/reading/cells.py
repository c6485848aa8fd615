"""Single cells into text and numbers, done once for each distinct value of a column."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Container, Iterable, Sequence
from itertools import compress, product

import numpy as np
import pandas as pd

from ..vocabulary.progress import cancellable, check_cancelled
from ..vocabulary.types import Cells
from .categorical_columns import without_unused

# What people type for "no value". A lone dash comes in several lengths.
MISSING = frozenset({"", "-", "--", "–", "—", ".", "?", "na", "n/a", "n.a.", "#n/a", "nan", "null", "none", "<na>"})
_MISSING_IN_ANY_CASE = frozenset("".join(one) for text in MISSING for one in product(*zip(text, text.upper())))

# A workbook's reader puts this after a number whose text could be misread. It is a space to `cell_text`.
STORED_NUMBER = "\x1f"

# Invisible signs go, and the wide digits of East Asian keyboards become the usual ones.
_PLAIN_SIGNS = str.maketrans("０１２３４５６７８９．，－", "0123456789.,-", "\u200b\u200c\u200d\u200e\u200f\ufeff")
_PLAIN = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d+)?", re.ASCII)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([ .,'’])\d{3}(\1\d{3})*((?!\1)[.,]\d+)?", re.ASCII)
_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}", re.ASCII)  # 1,250: a thousand and more, or one and a bit
_DECIMAL = re.compile(r"[+-]?\d+([.,])\d+", re.ASCII)
# The same, for the lines of one long text.
_EITHER_LINE, _DECIMAL_LINE = (re.compile(f"(?m)^{one.pattern}$", re.ASCII) for one in (_EITHER, _DECIMAL))
_PLAIN_LINE = re.compile(r"(?m)^-?(?:0|[1-9]\d{0,8})(?:[.,]\d+)?(?:[eE]-?\d+)?\n", re.ASCII)


def cell_text(value: object) -> str:
    """A cell as a person reads it: 1.0 is "1", a missing value is "", accents are composed."""
    if isinstance(value, str):
        text = value if value.isascii() else unicodedata.normalize("NFC", value.translate(_PLAIN_SIGNS))
        return " ".join(text.split())
    if value is None or value is pd.NA or value is pd.NaT:
        return ""
    if isinstance(value, (float, np.floating)):
        return "" if np.isnan(value) else f"{value:.15g}"
    return str(value)


def _cell_texts(values: list[object]) -> list[str]:
    """`cell_text` of each. Texts go through it together, as one."""
    try:
        joined = "\0".join(values)  # type: ignore[arg-type]
    except TypeError:
        joined = ""
    if not joined or joined.count("\0") != len(values) - 1:
        return [cell_text(value) for value in cancellable(values)]
    tidy = cell_text(joined).replace("\0 ", "\0").replace(" \0", "\0")
    check_cancelled()
    return values if tidy == joined else tidy.split("\0")  # type: ignore[return-value]


def are_missing(labels: Sequence[str]) -> np.ndarray:
    return np.fromiter(map(_MISSING_IN_ANY_CASE.__contains__, labels), bool, len(labels))


def _factorized(values: Cells) -> tuple[np.ndarray, Cells]:
    check_cancelled()
    try:
        return pd.factorize(np.asarray(values) if values.dtype == object else values)
    except TypeError:  # cells that hold lists
        return pd.factorize(pd.Series([str(value) for value in values], dtype=object))


def distinct(values: Cells) -> tuple[np.ndarray, list[str]]:
    """Each cell's position in the list of distinct texts. The last text is "", for missing values."""
    stored = getattr(values, "array", values)
    if isinstance(stored, pd.Categorical):
        codes, labels = without_unused((stored.codes, stored.categories.tolist()))
        return codes, [*_cell_texts(list(labels)), ""]
    codes, uniques = _factorized(values)
    return codes, [*_cell_texts(list(uniques)), ""]


def holds_numbers(values: pd.Series) -> bool:
    return bool(pd.api.types.is_numeric_dtype(values) and not pd.api.types.is_bool_dtype(values))


def raw_texts(values: pd.Series) -> tuple[np.ndarray, list[str]]:
    if pd.api.types.is_numeric_dtype(values) or pd.api.types.is_datetime64_any_dtype(values):
        return np.broadcast_to(-1, len(values)), []
    if isinstance(values.dtype, pd.CategoricalDtype):
        codes, uniques = values.cat.codes.to_numpy(), values.cat.categories
    else:
        codes, uniques = _factorized(values)
    if isinstance(uniques, pd.Index) and uniques.inferred_type == "string":
        return codes, uniques.tolist()
    return codes, [value if isinstance(value, str) else cell_text(value) for value in uniques]


def raw_codes(values: pd.Series) -> np.ndarray:
    """A number for each distinct cell as it is stored; -1 for an empty one."""
    codes, texts = raw_texts(values)
    if not texts:
        return _factorized(values)[0].astype(np.int64)
    return np.where(codes == texts.index(""), -1, codes).astype(np.int64) if "" in texts else codes.astype(np.int64)


def distinct_count(values: pd.Series) -> int:
    if isinstance(values.dtype, pd.CategoricalDtype):
        return int(np.count_nonzero(np.bincount(values.cat.codes.to_numpy().astype(np.int64) + 1)))
    return len(_factorized(values)[1])


def categories(codes: np.ndarray, labels: Sequence[str]) -> pd.Categorical:
    """`labels[codes]` without making a string for each row. Sorted, so that row order leaves no trace."""
    names = pd.Index(sorted(dict.fromkeys(labels)), dtype=object)
    check_cancelled()
    new_codes = names.get_indexer(pd.Index(labels, dtype=object)).astype(np.min_scalar_type(-len(names) - 2))
    return pd.Categorical.from_codes(new_codes[codes], names)


def mapped(values: Cells, function: Callable[[str], str]) -> pd.Categorical:
    codes, labels = distinct(values)
    return categories(codes, [function(label) for label in cancellable(labels)])


def texts(values: Cells) -> pd.Categorical:
    return texts_of(*distinct(values))


def texts_of(codes: np.ndarray, labels: list[str]) -> pd.Categorical:
    labels = labels.copy()
    for position in np.flatnonzero(are_missing(labels)):
        labels[position] = ""
    return categories(codes, labels)


def constant(text: str, length: int) -> pd.Categorical:
    return categories(np.zeros(length, dtype=np.int64), [text])


def ambiguous_separator(text: str) -> str | None:
    """The mark in a number such as 1,250, which alone doesn't say whether it is decimal."""
    found = _EITHER.fullmatch(text)
    return found[1] if found else None


def stored_number(text: str, percent: bool = False) -> str:
    """A workbook's number as the text that it shows, marked where that text alone would leave a doubt."""
    if percent:
        return f"{100 * float(text):.13g}%{STORED_NUMBER}"
    return text + STORED_NUMBER if text[-4:-3] == "." and ambiguous_separator(text) else text


def decimal_mark(labels: Iterable[str]) -> str | None:
    """The one mark that these texts use for decimals, judged by those that leave no doubt."""
    marks = {found[1] for text in labels if (found := _DECIMAL.fullmatch(text)) and not ambiguous_separator(text)}
    return marks.pop() if len(marks) == 1 else None


def number(text: str, thousands: bool = False) -> float:
    """The number that a cell spells, else NaN. `thousands` settles the reading of 1,250."""
    text = text.replace("−", "-").lstrip("'")
    if _PLAIN.fullmatch(text) and not (thousands and ambiguous_separator(text)):
        value = float(text.replace(",", "."))
        return value if np.isfinite(value) else np.nan
    grouped = _GROUPED.fullmatch(text)
    return float(text.replace(grouped[1], "").replace(",", ".")) if grouped else np.nan


def is_number(text: str) -> bool:
    return not np.isnan(number(text))


def with_types(values: pd.Series, stored: Container[str] = ()) -> pd.Series:
    """A column of text as numbers, if that loses nothing: no leading zero, no long code, no two values merged.

    The texts in `stored` were numbers in their workbook.
    """
    if holds_numbers(values):
        return values
    codes, labels = distinct(values)
    if stored:
        labels = [
            f"{float(text.rstrip('%')) / (100 if '%' in text else 1):.15e}".replace("+", "") if text in stored else text
            for text in labels
        ]
    filled = ~are_missing(labels)
    text = "\n".join(compress(labels, filled)) + "\n"
    if not filled.any() or _PLAIN_LINE.sub("", text):
        return values
    marks = set(_EITHER_LINE.findall(text))
    if len(marks) > 1 or (marks and marks != set(_DECIMAL_LINE.findall(_EITHER_LINE.sub("", text)))):
        return values
    numbers = np.full(len(labels), np.nan)
    numbers[filled] = list(map(float, text.replace(",", ".").split()))
    spellings = set(re.sub(r"(?m)[.,]0+$", "", text).replace(",", ".").split())
    if np.isinf(numbers).any() or len(np.unique(numbers[filled])) < len(spellings):
        return values
    column = pd.Series(numbers[codes], index=values.index)
    return column if re.search("[.,eE]", text) else column.astype("Int64")


def escape_formula(text: str, suffix: str = ".csv") -> str:
    """Text that a spreadsheet will not run as a formula. GDAL writes text that begins with of:= as one into ODS."""
    if suffix == ".ods":
        return "'" + text if text.startswith("of:=") else text
    start = text.lstrip()
    return "'" + text if len(start) > 1 and start[0] in "=+-@" and start != "--" and not is_number(start) else text


def last_filled(blank: np.ndarray) -> np.ndarray:
    """For each row, the nearest row at or above it that is not `blank`; 0 where there is none."""
    return np.maximum.accumulate(np.where(blank, 0, np.arange(len(blank))))
