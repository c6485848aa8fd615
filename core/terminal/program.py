"""`forest-carbon`: results go to standard output; progress, warnings, questions and errors to standard error."""

from __future__ import annotations

import json
import math
import signal
import sys
import warnings
from collections.abc import Sequence
from typing import Any

from ..tools.tool import Tool
from ..vocabulary.errors import InputError
from ..vocabulary.language import figure, speaking, tr
from ..vocabulary.notices import FurtherWarnings
from ..vocabulary.spelling import TERMINAL, name_in, respelt, spelt_for
from .options import TREE_BIOMASS, parser
from .progress_line import ProgressLine

REFUSED, ASKED, INTERRUPTED = 1, 3, 130  # the exit statuses; that of a wrong option is 2
_DIGITS, _MOST_DECIMALS = 4, 6


def main(arguments: Sequence[str] | None = None) -> int:
    """Runs one command, and returns its exit status."""
    arguments = list(sys.argv[1:] if arguments is None else arguments)
    for stream in (sys.stdout, sys.stderr):  # a pipe on Windows has an encoding without Vietnamese letters
        if hasattr(stream, "reconfigure") and not stream.isatty():
            stream.reconfigure(encoding="utf-8", errors="replace")
    with speaking(_language_in(arguments)), spelt_for(TERMINAL):
        values = vars(parser().parse_args(arguments or ["--help"]))
        earlier = signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that staged files are removed
        try:
            if values.pop("command") == TREE_BIOMASS:
                _print_tree_biomass(values)
            else:
                _run(values.pop("tool"), values)
        except InputError as error:
            print(error, file=sys.stderr)
            if error.questions:
                print(
                    tr(
                        "For each question, choose one answer. Add the options of that answer to your command, "
                        "and run it again."
                    ),
                    file=sys.stderr,
                )
            return ASKED if error.questions else REFUSED
        except KeyboardInterrupt:
            print(tr("The run was cancelled. No file was changed."), file=sys.stderr)
            return INTERRUPTED
        finally:
            signal.signal(signal.SIGTERM, earlier)
    return 0


def _language_in(arguments: list[str]) -> str | None:
    """It is needed before the options are parsed, for their help."""
    words = [word for argument in arguments for word in argument.split("=", 1)]
    return next((value for flag, value in zip(words, words[1:]) if flag == "--language"), None)


def _run(tool: Tool, values: dict[str, Any]) -> None:
    from .terminal_run import TerminalRun  # it imports pandas, which --help does not need

    as_json, is_quiet = values.pop("json"), values.pop("quiet")
    names, line = [parameter.name for parameter in tool.parameters()], ProgressLine(None if is_quiet else sys.stderr)
    run = TerminalRun(tool, {name: value for name, value in values.items() if value is not None}, line)
    try:
        run.expect_outputs()
        tool.work(run)
        run.finish()
    except InputError as error:
        error.respell(TERMINAL, names)
        raise
    finally:
        line.clear()
        run.close()
    if as_json:
        print(json.dumps(run.results, ensure_ascii=False, indent=2))
    elif not is_quiet:
        for text in run.summary:
            print(respelt(text, TERMINAL, names))
        for name, label in tool.numbers().items():
            print(f"{label}: {_rounded(run.results.get(name))}")
        for name in (name for name in run.results if name not in tool.numbers()):
            print(tr("Saved {option}: {file}", option=name_in(TERMINAL, name), file=run.results[name]))
    for text in run.warnings:
        print(tr("Warning: {text}", text=respelt(text, TERMINAL, names)), file=sys.stderr)
        if isinstance(text, FurtherWarnings) and (as_json or is_quiet):
            print(tr("To see the summary, run the command without --quiet and --json."), file=sys.stderr)


def _rounded(value: float | None) -> str:
    """For a reader. The whole part is never rounded to tens, and --json gives every digit."""
    if value is None or not math.isfinite(value):
        return "–"
    if isinstance(value, int) or not value:
        return figure(value, 0)
    return figure(value, min(max(_DIGITS - 1 - math.floor(math.log10(abs(value))), 0), _MOST_DECIMALS))


def _print_tree_biomass(values: dict[str, Any]) -> None:
    import numpy as np

    from ..jobs.tree_biomass import tree_biomass

    given = {name: value[0] if isinstance(value, list) and len(value) == 1 else value for name, value in values.items()}
    with warnings.catch_warnings(record=True) as raised:
        warnings.simplefilter("always", UserWarning)
        masses = tree_biomass(**{name: value for name, value in given.items() if value is not None})
    print("\n".join(f"{mass:.6g}" for mass in np.atleast_1d(masses)))
    for warning in raised:
        print(tr("Warning: {text}", text=warning.message), file=sys.stderr)
