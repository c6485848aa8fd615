"""Makes a job a public entry: its help from its declared inputs, its language, its files, and Cancel."""

from __future__ import annotations

import inspect
import textwrap
from collections.abc import Callable, Mapping
from dataclasses import fields
from functools import wraps
from typing import Any, TypeVar, cast

from ..parameters.registry import inputs_of
from ..parameters.spec import Parameter, python_type
from ..vocabulary.errors import InputError
from ..vocabulary.language import LANGUAGES, speaking
from ..vocabulary.options import check_choice
from ..vocabulary.progress import reporting_to
from ..vocabulary.spelling import PYTHON, current_spelling, respelt
from .arguments import as_the_job_takes, refuse_unknown, require_callback, with_answers

_Job = TypeVar("_Job", bound=Callable[..., object])
_BY_NAME = inspect.Parameter.KEYWORD_ONLY
_PROGRESS = "A function that is called with the share done, from 0 to 1. It may raise Cancelled to stop the run."


def entry(options: type | None = None) -> Callable[[_Job], _Job]:
    """`options` is the dataclass into which the job gathers its further keywords."""

    def made_public(job: _Job) -> _Job:
        own, name = inspect.signature(job), job.__name__
        with speaking("en"):
            declared = {parameter.name.lower(): parameter for parameter in inputs_of(name)}
        known = {*declared, "language", "progress", *(field.name for field in (fields(options) if options else ()))}
        known |= {one.name for one in own.parameters.values() if one.kind != one.VAR_KEYWORD}

        def call(given: tuple[Any, ...], named: dict[str, Any]) -> object:
            refuse_unknown(name, named, known)
            placed = own.bind_partial(*given).arguments
            if twice := placed.keys() & named.keys():
                raise TypeError(f"{name}() got multiple values for {twice.pop()!r}")
            values = as_the_job_takes(name, {**placed, **named}, declared)
            values.update({"plots": None} if "plots" in declared and "plots" not in values else {})
            require_callback(values.get("progress"))
            with reporting_to(values.pop("progress", None)) as progress:
                return job(**values, **({"progress": progress} if "progress" in own.parameters else {}))

        @wraps(job)
        def public(*given: Any, **named: Any) -> object:
            named = with_answers(named, {*declared, "language"})
            chosen = named.pop("language", None) or "auto"
            try:
                check_choice("language", chosen, ("auto", *LANGUAGES))
                with speaking(chosen):
                    return call(given, named)
            except InputError as error:
                error.respell(current_spelling(), [name.upper() for name in (*declared, "language")])
                raise

        signature = _signature(own, declared)
        public.__dict__["__signature__"] = signature
        about, _, rest = inspect.cleandoc(job.__doc__ or "").partition("\n\nReturns\n")
        public.__doc__ = f"{about}\n\n{_described(signature, declared)}\n\nReturns\n{rest}"
        return cast("_Job", public)

    return made_public


def _signature(own: inspect.Signature, declared: Mapping[str, Parameter]) -> inspect.Signature:
    """The job's own arguments in their places, and then every other option by name."""
    placed = [one for one in own.parameters.values() if one.kind == one.POSITIONAL_OR_KEYWORD]
    placed = [
        one.replace(annotation=python_type(declared[one.name])) if one.name in declared else one for one in placed
    ]
    if "plots" in declared and declared["plots"].optional:  # so that `trees` can be given alone, by its name
        placed = [
            one.replace(default=None if one.name == "plots" else ...) if one.default is one.empty else one
            for one in placed
        ]
    further = {name: (python_type(one), one.default) for name, one in declared.items()}
    further.update(language=("str", "auto"), progress=("Progress | None", None))
    further.update({"findings": ("Findings | None", None)} if "findings" in own.parameters else {})
    named = [
        inspect.Parameter(name, _BY_NAME, default=default, annotation=annotation)
        for name, (annotation, default) in further.items()
        if name not in [one.name for one in placed]
    ]
    return own.replace(parameters=placed + named)


def _described(signature: inspect.Signature, declared: Mapping[str, Parameter]) -> str:
    lines, names = ["Parameters", "----------"], [parameter.name for parameter in declared.values()]
    others = {
        "language": f"The language of the messages and reports: auto, {', '.join(LANGUAGES)}.",
        "progress": _PROGRESS,
    }
    others.update(
        findings="A record that the run fills as it goes. It shows how the tables were read even if the run stops."
    )
    for name, argument in signature.parameters.items():
        about = others.get(name, "The file to write.")
        if name in declared and name != "language":
            choices = f" One of {', '.join(declared[name].choices)}." if declared[name].kind == "choice" else ""
            about = respelt(f"{declared[name].label}. {declared[name].about}{choices}", PYTHON, names)
        default = "" if argument.default in (argument.empty, ...) else f", default {argument.default!r}"
        lines += [f"{name} : {argument.annotation}{default}", textwrap.indent(textwrap.fill(about, 108), "    ")]
    return "\n".join(lines)
