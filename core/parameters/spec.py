"""A parameter with its help, and short ways to declare one. The form, Python's help and the manual come from these."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace

from ..vocabulary.language import LANGUAGES, tr

ANY_TABLE, POLYGONS, ANY_SHAPES = "table", "polygons", "shapes"


@dataclass(frozen=True)
class Parameter:
    name: str
    kind: str  # the function below that made it
    label: str
    about: str
    default: str | float | bool | list[str] | None = None
    optional: bool = True
    advanced: bool = False
    choices: tuple[str, ...] = ()  # or the headers of a table of numbers
    detail: str = ""  # a column's table, a table's shapes, or a file's formats
    wanted: bool = True  # whether the form makes an optional output unless told otherwise
    hidden: bool = False  # whether it is for scripts and saved models, and left out of the dialogs


def advanced(*parameters: Parameter) -> list[Parameter]:
    return [replace(parameter, advanced=True) for parameter in parameters]


def hiding(names: Collection[str], parameters: Iterable[Parameter]) -> list[Parameter]:
    """The parameters, of which those with these names are hidden. A visible parameter must be able to replace each."""
    return [replace(one, hidden=True, advanced=True) if one.name in names else one for one in parameters]


def table(name: str, label: str, about: str, optional: bool = False, kind: str = ANY_TABLE) -> Parameter:
    return Parameter(name, "table", label, about, optional=optional, detail=kind)


def tables(name: str, label: str, about: str) -> Parameter:
    return Parameter(name, "tables", label, about, detail=ANY_TABLE)


def rasters(name: str, label: str, about: str) -> Parameter:
    return Parameter(name, "rasters", label, about, optional=False)


def raster(name: str, label: str, about: str) -> Parameter:
    return Parameter(name, "raster", label, about)


def column(name: str, label: str, of: str, about: str) -> Parameter:
    return Parameter(name, "column", label, about, detail=of)


def choice(name: str, label: str, choices: Sequence[str], about: str, default: str | list[str] = "") -> Parameter:
    """The first choice is the default. A list as the default allows several."""
    return Parameter(name, "choice", label, about, default or choices[0], optional=False, choices=tuple(choices))


def number(name: str, label: str, about: str, default: float | None = None, whole: bool = False) -> Parameter:
    """Optional where there is no default. The job checks the range, with a message that says why."""
    return Parameter(name, "whole" if whole else "number", label, about, default, optional=default is None)


def seed() -> Parameter:
    return number("SEED", tr("Random seed"), tr("The same seed gives the same result."), 1, whole=True)


def language() -> Parameter:
    about = tr(
        'The language of the log, the reports and all other text that this run writes. With "auto", the '
        "language of QGIS is used."
    )
    return choice("LANGUAGE", tr("Language"), ("auto", *LANGUAGES), about)


def title() -> Parameter:
    return text("TITLE", tr("Title of the report"), tr("For example, write the name of the area and the year."))


def switch(name: str, label: str, about: str, default: bool) -> Parameter:
    return Parameter(name, "switch", label, about, default, optional=False)


def text(name: str, label: str, about: str) -> Parameter:
    return Parameter(name, "text", label, about)


def mapping(name: str, label: str, about: str) -> Parameter:
    """Text of the form `a=b; c=d`, for which Python also takes a dict."""
    return Parameter(name, "text", label, about, detail="mapping")


def file(name: str, label: str, about: str) -> Parameter:
    return Parameter(name, "file", label, about)


def crs(name: str, label: str, about: str) -> Parameter:
    return Parameter(name, "crs", label, about)


def number_table(name: str, label: str, headers: list[str], about: str) -> Parameter:
    return Parameter(name, "number_table", label, about, choices=tuple(headers))


def layer_output(
    name: str, label: str, about: str, optional: bool = False, wanted: bool = True, kind: str = ANY_TABLE
) -> Parameter:
    return Parameter(name, "layer_output", label, about, optional=optional, wanted=wanted, detail=kind)


def file_output(
    name: str, label: str, about: str, formats: str, optional: bool = False, wanted: bool = True
) -> Parameter:
    return Parameter(name, "file_output", label, about, optional=optional, wanted=wanted, detail=formats)


def raster_output(name: str, label: str, about: str, optional: bool = False, wanted: bool = True) -> Parameter:
    return Parameter(name, "raster_output", label, about, optional=optional, wanted=wanted)


def page_output(label: str, about: str) -> Parameter:
    """An algorithm with a page has the parameter LANGUAGE too."""
    return file_output("OUTPUT_REPORT", label, about, "HTML (*.html)", optional=True)


def workbook_output() -> Parameter:
    about = tr("The workbook contains the tables of the report.")
    return file_output("OUTPUT_WORKBOOK", tr("Workbook"), about, "Excel (*.xlsx)", True, False)


def equation_output() -> Parameter:
    return file_output(
        "OUTPUT", tr("Equation file"), tr("To use this file in a calculation, give it as EQUATION_FILE."), "CSV (*.csv)"
    )


def problem_output(wanted: bool = True) -> Parameter:
    about = tr("The list has one row for each problem, with the table, line and column where the problem was found.")
    return layer_output("OUTPUT_PROBLEMS", tr("Problems"), about, optional=True, wanted=wanted)


def column_output() -> Parameter:
    about = tr(
        "The table has one row for each column of each input. The row gives the column's role, its unit and "
        "the evidence for that decision."
    )
    return layer_output("OUTPUT_COLUMNS", tr("How the columns were read"), about, optional=True, wanted=False)


def python_type(parameter: Parameter) -> str:
    """As an annotation."""
    if parameter.detail == "mapping":
        return "str | Mapping[str, str | None] | None"
    if parameter.kind == "choice":
        return "Sequence[str]" if isinstance(parameter.default, list) else "str"
    named = {"table": "Source", "tables": "Sequence[Source]", "file": "Source", "crs": "Crs", "switch": "bool"}
    named.update(
        raster="Source",
        rasters="Sequence[Source]",
        number="float",
        whole="int",
        number_table="Sequence[tuple[float, float]]",
    )
    return named.get(parameter.kind, "str") + " | None" * (parameter.optional and parameter.kind != "crs")
