"""The table of stocks that the user fills in for the classes of two maps."""

from __future__ import annotations

import csv
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

import pandas as pd

from ..reading import headers
from ..reading.cells import escape_formula, is_number
from ..reading.header_rows import Kind
from ..reading.sources import read_table
from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.language import tr
from ..vocabulary.types import Source
from ..writing.staging import atomic_write
from .typed_numbers import number_text, typed_number


class StockRow(NamedTuple):
    code: str
    name: str
    stock: str
    error: str
    forest: str = ""  # yes or no, for the hectares of forest that were lost and gained


def stock_rows(typed: Iterable[Sequence[str]]) -> list[StockRow]:
    """With a decimal point in every number."""
    rows = [StockRow(*(text.strip() for text in row)) for row in typed]
    if not any(row.stock for row in rows):
        raise InputError(tr("Enter the stock of at least one class."))
    return list(map(_with_plain_numbers, rows))


def _with_plain_numbers(row: StockRow) -> StockRow:
    try:
        return row._replace(stock=number_text(typed_number(row.stock)), error=number_text(typed_number(row.error)))
    except InputError as error:
        raise InputError(tr("Class {name}: {fault}", name=row.code, fault=error)) from None


def write_stocks(path: Path, rows: Sequence[StockRow], stock: str) -> None:
    """`stock` is the header of the stocks, c_tha or co2e_tha. A column that is empty is not written."""
    names = ["class", "name", stock, stock.replace("tha", "se"), "forest"]
    filled = [position for position in range(len(names)) if any(row[position] for row in rows)]
    with atomic_write(path) as staged, staged.open("w", encoding="utf-8-sig", newline="") as file:
        csv.writer(file).writerows([escape_formula(row[at]) for at in filled] for row in [names, *rows])


def is_no_data(classes: pd.DataFrame, known: Mapping[str, StockRow]) -> pd.Series:
    """Of a `class_table`: the code 0, if a legend lacks it or only one map has it. A stock for it would invent change."""
    on_one_map = (classes["first_ha"] == 0) | (classes["second_ha"] == 0)
    return (classes["class"] == "0") & (on_one_map | bool(known)) & ("0" not in known)


def known_classes(sources: Iterable[Source], codes: Sequence[str]) -> tuple[dict[str, StockRow], str]:
    """The names from a legend that lists these codes. A table that this form has written gives its stocks and their header too."""
    for source in sources:
        try:
            table = read_table(source, Kind(tr("Stocks"), ("land_class", "stratum", "c_tha"), ()), Findings())
        except InputError:
            continue
        columns = {str(header): list(table.texts(header)) for header in table.frame}
        listed = max(columns, key=lambda header: len(set(columns[header]) & set(codes)), default="")
        if not listed or 2 * len(set(columns[listed]) & set(codes)) < len(codes):
            continue
        words = [
            h
            for h, own in columns.items()
            if h != listed and not any(map(is_number, own)) and not headers.rank(h, "note")
        ]
        stock = "co2e_tha" if "co2e_tha" in columns and "c_tha" not in columns else "c_tha"
        wanted = (listed, next((h for h in words if h != "forest"), ""), stock, stock.replace("tha", "se"), "forest")
        parts = (columns.get(header, [""] * len(table)) for header in wanted)
        return {row[0]: StockRow(*row) for row in zip(*parts)}, stock
    return {}, "c_tha"
