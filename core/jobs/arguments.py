"""Turns the arguments of a Python call into what a job takes, and refuses those of the wrong type."""

from __future__ import annotations

import os
from collections.abc import Callable, Collection, Mapping
from difflib import get_close_matches
from numbers import Real
from typing import Any

from ..parameters.spec import Parameter
from ..reading.vector_files import opened_layer
from ..vocabulary.errors import InputError, UnknownOption
from ..vocabulary.language import tr
from ..vocabulary.questions import LISTS, Answer, column_items, listed
from ..vocabulary.result import Result
from ..vocabulary.types import Prepared

_Values = dict[str, Any]
_LISTED_TEXTS = (*LISTS, "MORE_STEMS")
_WORDS_FOR_OUTPUT = ("out", "outfile", "out_file", "save", "save_to", "report", "workbook")
_OF_THE_PLOTS = ("plot_problems", "plot_columns", "plot_trees")


def with_answers(named: _Values, declared: Collection[str]) -> _Values:
    """An answer has the toolbox's names, in capitals. It replaces an argument, or adds to one that is a list."""
    answered = {name: value for name, value in named.items() if name.isupper() and name.lower() in declared}
    others = {name: value for name, value in named.items() if name not in answered}
    earlier = {name.upper(): others[name.lower()] for name in answered if name.lower() in others}
    merged = Answer("", answered).applied_to(earlier)
    return {**others, **{name.lower(): value for name, value in merged.items()}}


def refuse_unknown(job: str, named: Collection[str], known: Collection[str]) -> None:
    for name in sorted(set(named) - set(known)):
        sentence = tr('{job} has no option "{name}".', job=job, name=name)
        if name.lower().startswith("output") or name.lower() in _WORDS_FOR_OUTPUT:
            advice = tr(
                "The function returns its result, and you save the parts that you need. Save a table with its "
                '.to_csv("name.csv"), or with .to_file("name.gpkg") if it has geometry. Print the result to see its '
                "tables, and whether it has .html() for a report or .write_workbook()."
            )
            raise UnknownOption(f"{sentence} {advice}")
        nearest = get_close_matches(name.lower(), sorted(known), 1, 0.5)
        raise UnknownOption(
            f"{sentence} " + (tr('Did you mean "{name}"?', name=nearest[0]) if nearest else f"help({job})")
        )


def as_the_job_takes(job: str, values: _Values, declared: Mapping[str, Parameter]) -> _Values:
    """A result gives the table that is wanted, and a file of layers is opened once. Lists may be text, as in the toolbox."""
    frames: dict[str, object] = {}

    def opened(source: Any, name: str) -> object:
        if not _is_path(source):
            return source
        if str(source) not in frames:
            frames[str(source)] = opened_layer(source, name.upper())
        return frames[str(source)]

    values.update(_beside_the_plots(values, declared))
    for name, parameter in declared.items():
        value = values.get(name)
        if value is None and not parameter.optional and parameter.default is None:
            sentence = tr("{job} needs the argument {name}. {about}", job=job, name=name.upper(), about=parameter.about)
            raise UnknownOption(sentence)
        if value is None:
            values.update({name: parameter.default} if name in values and parameter.default is not None else {})
            continue
        value = _checked(parameter, value.as_input(name) if isinstance(value, Result) else value)
        if parameter.kind == "table":
            value = opened(value, name)
        elif parameter.kind == "tables":
            value = [opened(source, name) for source in value]
        values[name] = value
    return values


def _beside_the_plots(values: _Values, declared: Collection[str]) -> _Values:
    """A result that is given as the plots also gives its other tables, unless the caller has given them."""
    plots = values.get("plots")
    if not isinstance(plots, Result):
        return {}
    return {
        name: plots for name in _OF_THE_PLOTS if name in declared and name in plots._INPUTS and values.get(name) is None
    }


def _checked(parameter: Parameter, value: Any) -> Any:
    """The value in the form that the job takes."""
    kind, name = parameter.kind, parameter.name
    if kind in ("tables", "rasters"):
        is_text = isinstance(value, str) and kind == "tables"
        several = listed(value) if is_text else list(value) if isinstance(value, (list, tuple)) else [value]
        is_right = _is_table if kind == "tables" else _is_raster
        _require(parameter, next((one for one in several if not is_right(one)), several), all(map(is_right, several)))
        return value if kind == "rasters" else several
    if kind == "number_table" and not isinstance(value, str):
        return _pairs(parameter, value)
    if kind == "choice" and isinstance(parameter.default, list):
        _require(parameter, value, isinstance(value, str) or _are_texts(value))
        return listed(value.replace(",", ";")) if isinstance(value, str) else list(value)
    if kind == "text" and name in _LISTED_TEXTS:
        _require(parameter, value, isinstance(value, (str, Mapping)) or _are_texts(value))
        return value if isinstance(value, str) else "; ".join(column_items(value))
    _require(parameter, value, _IS_RIGHT.get(kind, _is_single)(value))
    if kind == "whole":
        return int(value)
    is_word = kind in ("text", "column") and not name.startswith("CENSUS_")
    return str(value) if is_word else value


def _pairs(parameter: Parameter, value: Any) -> list[tuple[float, float]]:
    """From pairs, from a dict, or from the flat list that the toolbox uses."""
    _require(parameter, value, not _is_single(value))
    rows = list(value.items() if isinstance(value, Mapping) else value)
    if all(map(_is_number, rows)) and len(rows) % 2 == 0:
        rows = list(zip(rows[::2], rows[1::2]))
    _require(parameter, value, all(not _is_single(row) and len(row) == 2 and all(map(_is_number, row)) for row in rows))
    return [(first, second) for first, second in rows]


def _require(parameter: Parameter, value: object, is_right: bool) -> None:
    if is_right:
        return
    wanted = {
        **dict.fromkeys(("table", "tables", "file"), tr("a DataFrame or the path of a file")),
        **dict.fromkeys(("raster", "rasters"), tr("the path of a raster file")),
        "number": tr("a number"),
        "whole": tr("a whole number"),
        "switch": tr("True or False"),
        "column": tr("the header of a column"),
        "crs": tr('a coordinate system, such as "EPSG:9212"'),
        "number_table": tr("pairs of numbers, such as [(6, 0.01), (22, 0.05)]"),
    }
    shown = repr(value) if _is_single(value) and len(repr(value)) < 60 else type(value).__name__
    sentence = tr(
        "{name} must be {wanted}, but it is {value}.",
        name=parameter.name,
        wanted=wanted.get(parameter.kind, tr("text")),
        value=shown,
    )
    raise UnknownOption(sentence)


def _is_path(value: object) -> bool:
    return isinstance(value, (str, os.PathLike))


def _is_table(value: object) -> bool:
    import pandas as pd

    return isinstance(value, (pd.DataFrame, Prepared)) or _is_path(value)


def _is_raster(value: object) -> bool:
    return isinstance(value, Prepared) or _is_path(value)


def _is_number(value: object) -> bool:
    return isinstance(value, Real) and not isinstance(value, bool)


def _is_single(value: object) -> bool:
    return isinstance(value, str) or not hasattr(value, "__iter__")


def _are_texts(values: Any) -> bool:
    return not _is_single(values) and getattr(values, "ndim", 1) == 1 and all(isinstance(one, str) for one in values)


_IS_RIGHT: dict[str, Callable[[Any], bool]] = {
    "table": _is_table,
    "file": _is_table,
    "raster": _is_raster,
    "number": _is_number,
    "whole": lambda value: _is_number(value) and float(value).is_integer(),
    "switch": lambda value: _is_single(value) and not isinstance(value, str) and value in (0, 1),
    "crs": lambda value: isinstance(value, (str, int)) or callable(value) or hasattr(value, "to_wkt"),
}


def require_callback(progress: object) -> None:
    if progress is not None and not callable(progress):
        raise InputError(tr("progress must be a function that takes the share done, from 0 to 1."))
