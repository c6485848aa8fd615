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
            "See [the sets](equation-reference.md#sets)." if "huy2016" in options else ", ".join(map(code, options))
        )
    if default is not None:
        shown = code(", ".join(default) if isinstance(default, list) else str(default))
    else:
        shown = "" if flags & parameter.Flag.FlagOptional else "needed"
    mark = " †" * bool(flags & parameter.Flag.FlagAdvanced)
    return [code(parameter.name()) + mark, parameter.description(), shown, " ".join(about)]


def _parameters(parameters: Iterable[QgsProcessingParameterDefinition]) -> str:
    return table(["Name", "Label", "Default", "Meaning"], map(_parameter, parameters))


def algorithms() -> str:
    shared = list(map(definition_of, inventory_parameters.inventory()))
    described = [_parameter(parameter) for parameter in shared]
    parts = [
        "Each is `forestcarbon:` and its id. Choices are passed as the strings shown. † marks an advanced parameter. "
        "The fields of the outputs are in [Fields and flags](fields.md)."
    ]
    for group, members in groupby((kind() for kind in ALGORITHMS), lambda algorithm: algorithm.group()):
        parts.append(f"## {group}")
        for algorithm in members:
            own = list(map(definition_of, algorithm.declared()))
            parts += [f"### {algorithm.title()}: `{algorithm.name()}`", *algorithm.about().split("\n")]
            if sum(_parameter(parameter) in described for parameter in own) > len(shared) / 2:
                lacking = [code(p.name()) for p in shared if p.name() not in {other.name() for other in own}]
                without = f", without {', '.join(lacking)}" if lacking else ""
                parts.append(f"It takes [the inputs of an inventory](#the-inputs-of-an-inventory){without}, and these:")
                own = [parameter for parameter in own if _parameter(parameter) not in described]
            parts.append(_parameters(own))
            if algorithm.numbers():
                parts.append(table(["Number", "Meaning"], ([code(n), text] for n, text in algorithm.numbers().items())))
    return page("Algorithms", *parts, "## The inputs of an inventory", _parameters(shared))


def _equation(equation: Equation) -> list[str]:
    cells = equation.cells
    when = [cells["forest_type"], cells["when"], cells["borrowed_by"] and f"lent to {cells['borrowed_by']}"]
    error = cells["rmspe"] + (f" ({cells['rmspe_from']})" if cells["rmspe_from"] else "")
    limits = f"{cells['d_min']}–{cells['d_max']}" if cells["d_max"] else ""
    formula = code(cells["formula"]) + (f", held to {cells['held_to'].replace('; ', '–')}" if cells["held_to"] else "")
    where = "; ".join(filter(None, when)).replace("<", "\\<")
    return [code(equation.id), where, formula, limits, cells["n"], error, cells["table"], cells["note"]]


def equations() -> str:
    sets = [
        [code(name), row["about"], ", ".join(map(code, row["includes"].replace(";", " ").split())), row["offered_for"]]
        for name, row in set_rows().items()
    ]
    parts = [
        "The rows of `resources/equations/equations.csv`, by source. [Choosing equations](equations.md) has the units "
        "and says how a tree gets its row.",
        "## Sets",
        table(["Set", "For", "Includes", "Offered for"], sets),
    ]
    for source in dict.fromkeys(equation.cells["source"] for equation in bundled().values()):
        rows = (_equation(equation) for equation in bundled().values() if equation.cells["source"] == source)
        parts += [f"## {source}", table(["Id", "When", "Formula", "D (cm)", "n", "RMSPE (%)", "Where", "Note"], rows)]
    return page("Equation reference", *parts)


def fields_and_flags() -> str:
    flags = table(["Flag", "Meaning"], ([code(flag.name), text] for flag, text in explanations().items()))
    declared = table(["Field", "Alias"], ([code(field.name), field.alias] for field in fields().values()))
    return page(
        "Fields and flags",
        "## Flags",
        "The field `flags` names every fallback of its row. A `+` at its end stands for more than 254 characters hold.",
        flags,
        "## Fields",
        "Input columns are kept beside these. One that has the name of an output field gains `_in`.",
        declared,
    )


PAGES = {"algorithms.md": algorithms, "equation-reference.md": equations, "fields.md": fields_and_flags}

if __name__ == "__main__":
    for name, text in PAGES.items():
        (Path(sys.argv[1]) / name).write_text(text(), encoding="utf-8")
    os._exit(0)  # Python and Qt tear QGIS down in no fixed order
