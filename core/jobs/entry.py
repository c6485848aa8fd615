"""Makes a job a public entry: its help from its declared inputs, its language, its files, and Cancel."""

from __future__ import annotations

import inspect
import textwrap
from collections.abc import Callable, Mapping
from dataclasses import fields
from difflib import get_close_matches
from functools import wraps
from typing import Any, TypeVar, cast

from ..parameters.registry import inputs_of
from ..parameters.spec import Parameter, python_type
from ..reading.vector_files import opened_layer
from ..vocabulary.errors import UnknownOption
from ..vocabulary.language import LANGUAGES, speaking, tr
from ..vocabulary.options import check_choice
from ..vocabulary.progress import reporting_to
from ..vocabulary.questions import column_items, listed

_Job = TypeVar("_Job", bound=Callable[..., object])
_BY_NAME = inspect.Parameter.KEYWORD_ONLY
_PROGRESS = "Is called with the share done, from 0 to 1, and may raise Cancelled to stop the run."


def entry(options: type | None = None) -> Callable[[_Job], _Job]:
    """`options` is the dataclass into which the job gathers its further keywords."""

    def made_public(job: _Job) -> _Job:
        with speaking("en"):
            declared = {parameter.name.lower(): parameter for parameter in inputs_of(job.__name__)}
        own = inspect.signature(job)
        known = {*declared, "language", "progress", *(field.name for field in (fields(options) if options else ()))}
        known |= {name for name, parameter in own.parameters.items() if parameter.kind != parameter.VAR_KEYWORD}

        @wraps(job)
        def public(*given: Any, **named: Any) -> object:
            chosen = named.pop("language", None) or "auto"
            check_choice("language", chosen, ("auto", *LANGUAGES))
            with speaking(chosen):
                _refuse_unknown(job.__name__, named, known)
                values = _as_the_job_takes({**own.bind_partial(*given).arguments, **named}, declared)
                if twice := own.bind_partial(*given).arguments.keys() & named.keys():
                    raise TypeError(f"{job.__name__}() got multiple values for {twice.pop()!r}")
                with reporting_to(values.pop("progress", None)) as progress:
                    return job(**values, **({"progress": progress} if "progress" in own.parameters else {}))

        signature = _signature(own, declared)
        public.__dict__["__signature__"] = signature
        public.__doc__ = f"{inspect.cleandoc(job.__doc__ or '')}\n\n{_described(signature, declared)}"
        return cast("_Job", public)

    return made_public


def _refuse_unknown(job: str, named: Mapping[str, object], known: set[str]) -> None:
    for name in sorted(named.keys() - known):
        sentence = tr('{job} has no option "{name}".', job=job, name=name)
        nearest = get_close_matches(name.lower(), sorted(known), 1, 0.5)
        raise UnknownOption(f"{sentence} " + (tr('Is "{name}" meant?', name=nearest[0]) if nearest else f"help({job})"))


def _as_the_job_takes(values: dict[str, Any], declared: Mapping[str, Parameter]) -> dict[str, Any]:
    """Files of layers are opened, once each. The toolbox's ways of writing a list work too."""
    frames: dict[str, object] = {}

    def opened(source: Any, name: str) -> object:
        frame = frames.get(str(source)) if isinstance(source, str) or hasattr(source, "__fspath__") else source
        return frames.setdefault(str(source), opened_layer(source, name.upper())) if frame is None else frame

    for name, value in list(values.items()):
        kind = declared[name].kind if name in declared and value is not None else ""
        if kind == "table":
            values[name] = opened(value, name)
        elif kind == "tables":
            several = (
                listed(value) if isinstance(value, str) else value if isinstance(value, (list, tuple)) else [value]
            )
            values[name] = [opened(source, name) for source in several]
        elif kind == "text" and isinstance(value, Mapping):
            values[name] = "; ".join(column_items(value))
        elif kind == "number_table" and all(isinstance(cell, (int, float)) for cell in value) and len(value) % 2 == 0:
            values[name] = list(zip(value[::2], value[1::2]))
        elif kind == "choice" and isinstance(declared[name].default, list) and isinstance(value, str):
            values[name] = listed(value.replace(",", ";"))
        elif value is None and name in declared and declared[name].default is not None:
            values[name] = declared[name].default
    return values


def _signature(own: inspect.Signature, declared: Mapping[str, Parameter]) -> inspect.Signature:
    """The job's own arguments in their places, and then every other option by name."""
    placed = [one for one in own.parameters.values() if one.kind == one.POSITIONAL_OR_KEYWORD]
    placed = [
        one.replace(annotation=python_type(declared[one.name])) if one.name in declared else one for one in placed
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
    lines = ["Parameters", "----------"]
    others = {"language": f"Of all that the result says: auto, {', '.join(LANGUAGES)}.", "progress": _PROGRESS}
    others.update(findings="Is filled as the run goes, so that it holds what was recognised even if the run stops.")
    for name, argument in signature.parameters.items():
        about = others.get(name, "The file to write.")
        if name in declared and name != "language":
            choices = f" One of {', '.join(declared[name].choices)}." if declared[name].kind == "choice" else ""
            about = f"{declared[name].label}. {declared[name].about}{choices}"
        default = "" if argument.default is argument.empty else f", default {argument.default!r}"
        lines += [f"{name} : {argument.annotation}{default}", textwrap.indent(textwrap.fill(about, 108), "    ")]
    return "\n".join(lines)
