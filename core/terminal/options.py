"""The options of the command line, made from each tool's declared parameters."""

from __future__ import annotations

import argparse
from collections.abc import Iterable, Sequence
from difflib import get_close_matches
from typing import Any

from ..parameters.spec import Parameter
from ..tools.registry import TOOLS
from ..tools.tool import Tool
from ..vocabulary.language import tr
from ..vocabulary.questions import LISTS
from ..vocabulary.resources import version
from ..vocabulary.spelling import TERMINAL, name_in, respelt

OUTPUT_KINDS = ("layer_output", "file_output", "raster_output")
TREE_BIOMASS = "tree-biomass"
_MIN_SIMILARITY = 0.7  # higher than usual, because all options share their two hyphens
_VALUE_NAMES = {"column": "HEADER", "number": "NUMBER", "whole": "NUMBER", "text": "TEXT", "crs": "EPSG:CODE"}
_VALUE_NAMES.update(choice="CHOICE", number_table="CM,HA,…")


def command_of(tool: Tool) -> str:
    return tool.ENTRY.replace("_", "-")


class _Parser(argparse.ArgumentParser):
    """Suggests the nearest command or option for a misspelt one."""

    def parse_known_args(self, args: Sequence[str] | None = None, namespace: Any = None) -> Any:  # type: ignore[override]
        words = list(args or ())
        known = [*self._option_string_actions]
        commands = [name for action in self._actions if action.dest == "command" for name in action.choices or ()]
        if commands:  # the words after the command are that command's
            known, typed = [*known, *commands], [word for word in words[:1] if not word.startswith("-")]
        else:
            typed = [word.partition("=")[0] for word in words if word.startswith("--")]
        for word in (word for word in typed if word not in known and " " not in word and "--help" not in words):
            for nearest in get_close_matches(word.lower(), known, 1, _MIN_SIMILARITY):
                self.error(tr('"{word}" is not known. Did you mean {name}?', word=word, name=nearest))
        return super().parse_known_args(args, namespace)


def parser() -> argparse.ArgumentParser:
    program = _Parser(
        prog="forest-carbon",
        description=tr("Biomass, carbon and CO2e of forest plots. Each command is the tool of the same name in QGIS."),
        epilog=tr(
            "For the options of a command, run it with --help. The exit status is 0 for success, 1 for input "
            "that was refused, 2 for a wrong option, and 3 for questions that need your answer."
        ),
    )
    program.add_argument("--version", action="version", version=f"forest-carbon {version()}")
    commands = program.add_subparsers(dest="command", metavar="COMMAND", required=True)
    for tool in TOOLS:
        names = [parameter.name for parameter in tool.parameters()]
        command = commands.add_parser(
            command_of(tool),
            help=_for_help(tool.title(), ()),
            description=respelt(tool.about(), TERMINAL, names),
            allow_abbrev=False,
        )
        command.set_defaults(tool=tool)
        _add_parameters(command, tool.parameters())
    _add_tree_biomass(commands.add_parser(TREE_BIOMASS, help=tr("Biomass of single trees"), allow_abbrev=False))
    return program


def _add_parameters(command: argparse.ArgumentParser, parameters: list[Parameter]) -> None:
    usual, outputs, advanced = map(command.add_argument_group, (tr("Inputs"), tr("Outputs"), tr("Advanced options")))
    names, required = [parameter.name for parameter in parameters], []
    for parameter in parameters:
        group = outputs if parameter.kind in OUTPUT_KINDS else advanced if parameter.advanced else usual
        flag, settings = name_in(TERMINAL, parameter.name), _settings(parameter)
        group.add_argument(flag, dest=parameter.name, help=_for_help(_about(parameter), names), **settings)
        required += [f"{flag} FILE"] * settings.get("required", False)
    outputs.add_argument("--json", action="store_true", help=tr("Print the numbers and the files written as JSON."))
    outputs.add_argument("--quiet", action="store_true", help=tr("Print only warnings, questions and errors."))
    command.usage = " ".join(["%(prog)s", *required, "[options]"])


def _settings(parameter: Parameter) -> dict[str, Any]:
    """An option that is not given stays None, so that the function's own default applies."""
    if parameter.kind == "switch":
        return {"action": argparse.BooleanOptionalAction}
    settings: dict[str, Any] = {"metavar": _VALUE_NAMES.get(parameter.kind, "FILE")}
    is_output = parameter.kind in OUTPUT_KINDS
    settings["required"] = not parameter.optional and parameter.default is None and not is_output
    if parameter.kind in ("tables", "rasters") or isinstance(parameter.default, list):
        settings.update(action="extend", nargs="+")
    elif parameter.name in LISTS:  # so that the answer to a question can be added to the end of a command
        settings.update(action="append")
    if parameter.kind == "choice" and not isinstance(parameter.default, list):
        settings.update(choices=parameter.choices)
    if parameter.kind in ("number", "whole"):
        settings.update(type=float if parameter.kind == "number" else int)
    return settings


def _about(parameter: Parameter) -> str:
    sentences = [f"{parameter.label}.", parameter.about]
    if parameter.kind == "choice":
        sentences.append(tr("The choices are {choices}.", choices=", ".join(parameter.choices)))
    if parameter.default is not None:
        default = parameter.default
        shown = (
            " ".join(default)
            if isinstance(default, list)
            else {True: tr("yes"), False: tr("no")}[default]
            if isinstance(default, bool)
            else default
        )
        sentences.append(tr("The default is {value}.", value=shown))
    if parameter.hidden:
        sentences.append(tr("This option is for scripts, and the dialog in QGIS does not show it."))
    return " ".join(sentences)


def _for_help(text: str, names: Iterable[str]) -> str:
    return respelt(text, TERMINAL, list(names)).replace("%", "%%")


def _add_tree_biomass(command: argparse.ArgumentParser) -> None:
    command.description = tr("Prints the above-ground biomass of each tree in kg, one on each line.")
    for name, about in (
        ("dbh", tr("Diameter (cm)")),
        ("height", tr("Height (m)")),
        ("wood-density", tr("Wood density (g/cm³)")),
    ):
        command.add_argument(f"--{name}", type=float, nargs="+", metavar="NUMBER", required=name == "dbh", help=about)
    for name, about in (
        ("ecoregion", tr("Eco-region")),
        ("equations", tr("Equations")),
        ("forest-type", tr("Forest type")),
    ):
        command.add_argument(f"--{name}", metavar="TEXT", help=about)
