"""Writes the manual's reference pages from the plugin's own declarations: `make docs`."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterable
from itertools import groupby
from pathlib import Path

from qgis.core import QgsProcessingParameterDefinition

from forest_carbon.algorithms.framework.parameters import definition_of
from forest_carbon.algorithms.provider import ALGORITHMS
from forest_carbon.core.equations.catalogue import Equation, bundled
from forest_carbon.core.equations.set_names import set_rows
from forest_carbon.core.parameters import shared_inventory as inventory_parameters
from forest_carbon.core.regions.maps import ecoregion_names
from forest_carbon.core.vocabulary.fields import fields
from forest_carbon.core.vocabulary.flags import explanations

GENERATED = "<!-- Written by `make docs`. Change the source, not this page. -->"


def table(headers: list[str], rows: Iterable[Iterable[object]]) -> str:
    lines = [headers, ["---"] * len(headers), *rows]
    return "\n".join("| " + " | ".join(str(cell).replace("|", "\\|") for cell in line) + " |" for line in lines)


def page(title: str, *parts: str) -> str:
    return "\n\n".join([GENERATED, f"# {title}", *parts]) + "\n"


def code(text: object) -> str:
    return f"`{text}`" if text else ""


def _parameter(parameter: QgsProcessingParameterDefinition) -> list[str]:
    default, flags = parameter.defaultValue(), parameter.flags()
    about = [parameter.help()]
    if parameter.type() == "enum":
        options = parameter.options()
        about.append(
            "See [the equation sets](equation-reference.md#sets)."
            if "huy2016" in options
            else ", ".join(map(code, options))
        )
    if default is not None:
        shown = code(", ".join(default) if isinstance(default, list) else str(default))
    else:
        shown = "" if flags & parameter.Flag.FlagOptional else "required"
    mark = " ‡" if flags & parameter.Flag.FlagHidden else " †" if flags & parameter.Flag.FlagAdvanced else ""
    return [code(parameter.name()) + mark, parameter.description(), shown, " ".join(about)]


def _parameters(parameters: Iterable[QgsProcessingParameterDefinition]) -> str:
    return table(["Name", "Label", "Default", "Meaning"], map(_parameter, parameters))


def algorithms() -> str:
    shared = list(map(definition_of, inventory_parameters.inventory()))
    described = [_parameter(parameter) for parameter in shared]
    parts = [
        "The full name of an algorithm is `forestcarbon:` followed by its id. To pass a choice, use the text shown in "
        "the table. † marks an advanced parameter. ‡ marks a parameter "
        "[for scripts and saved models](columns.md#parameters-for-scripts), which the dialog does not show. "
        "[Fields and flags](fields.md) lists the fields of the outputs."
    ]
    for group, members in groupby((kind() for kind in ALGORITHMS), lambda algorithm: algorithm.group()):
        parts.append(f"## {group}")
        for algorithm in members:
            own = list(map(definition_of, algorithm.declared()))
            parts += [f"### {algorithm.title()}: `{algorithm.name()}`", *algorithm.about().split("\n")]
            if sum(_parameter(parameter) in described for parameter in own) > len(shared) / 2:
                lacking = [code(p.name()) for p in shared if p.name() not in {other.name() for other in own}]
                without = f", except {', '.join(lacking)}" if lacking else ""
                parts.append(
                    f"This algorithm takes [the inputs of an inventory](#the-inputs-of-an-inventory){without}. "
                    "It also takes the following parameters."
                )
                own = [parameter for parameter in own if _parameter(parameter) not in described]
            parts.append(_parameters(own))
            if algorithm.numbers():
                numbers = ([code(name), text] for name, text in algorithm.numbers().items())
                parts.append(table(["Numeric output", "Meaning"], numbers))
    return page("Algorithms", *parts, "## The inputs of an inventory", _parameters(shared))


def _equation(equation: Equation) -> list[str]:
    cells = equation.cells
    when = [cells["forest_type"], cells["when"], cells["borrowed_by"] and f"also used in {cells['borrowed_by']}"]
    error = cells["rmspe"] + (f" ({cells['rmspe_from']})" if cells["rmspe_from"] else "")
    limits = f"{cells['d_min']}–{cells['d_max']}" if cells["d_max"] else ""
    bounds = cells["held_to"].replace("; ", "–")
    formula = code(cells["formula"]) + (f", limited to {bounds}" if bounds else "")
    where = "; ".join(filter(None, when)).replace("<", "\\<")
    return [code(equation.id), where, formula, limits, cells["n"], error, cells["table"], cells["note"]]


def equations() -> str:
    sets = [
        [code(name), row["about"], ", ".join(map(code, row["includes"].replace(";", " ").split())), row["offered_for"]]
        for name, row in set_rows().items()
    ]
    parts = [
        "This page lists the allometric equations in `resources/equations/equations.csv`, grouped by source. "
        "[Choosing equations](equations.md) gives the units and explains how an equation is chosen for each tree.",
        "D is the diameter at breast height, and n is the number of sample trees. RMSPE is the root mean square "
        "percentage error. The source of each RMSPE is given in brackets.",
        "The codes of the eco-regions are "
        + ", ".join(f"{key} ({name})" for key, name in ecoregion_names().items())
        + ".",
        "## Sets",
        table(["Equation set", "Description", "Included sets", "Available for"], sets),
    ]
    headers = ["Id", "Conditions", "Formula", "Range of D (cm)", "n", "RMSPE (%)", "Place in the source", "Note"]
    for source in dict.fromkeys(equation.cells["source"] for equation in bundled().values()):
        rows = (_equation(equation) for equation in bundled().values() if equation.cells["source"] == source)
        parts += [f"## {source}", table(headers, rows)]
    return page("Equation reference", *parts)


def fields_and_flags() -> str:
    flags = table(["Flag", "Meaning"], ([code(flag.name), text] for flag, text in explanations().items()))
    declared = table(["Field", "Alias"], ([code(field.name), field.alias] for field in fields().values()))
    return page(
        "Fields and flags",
        "## Flags",
        "The field `flags` lists every fallback that was used for the row, such as an estimated height. "
        "A `+` at the end means that the list was cut short, because the field is limited to 254 characters.",
        flags,
        "## Fields",
        "The outputs keep your input columns as well as these fields. If an input column has the same name as an "
        "output field, `_in` is added to the name of the input column.",
        declared,
    )


PAGES = {"algorithms.md": algorithms, "equation-reference.md": equations, "fields.md": fields_and_flags}

if __name__ == "__main__":
    for name, text in PAGES.items():
        (Path(sys.argv[1]) / name).write_text(text(), encoding="utf-8")
    os._exit(0)  # Python and Qt tear QGIS down in no fixed order
