"""Writes core/jobs/signatures.pyi, from which editors show each entry's options: `make docs`."""

from __future__ import annotations

import inspect
import textwrap

from forest_carbon import core
from forest_carbon.core.parameters.registry import ENTRIES
from forest_carbon.core.vocabulary.resources import RESOURCES

PATH = RESOURCES.parent / "core" / "jobs" / "signatures.pyi"
HEAD = """# Written by `make docs` from core/parameters. Change that, not this file.
from collections.abc import Mapping, Sequence
from pathlib import Path

from ..vocabulary.findings import Findings
from ..vocabulary.progress import Progress
from ..vocabulary.types import Crs, Source
"""


def _argument(argument: inspect.Parameter) -> str:
    default = "" if argument.default is argument.empty else f" = {argument.default!r}".replace("Ellipsis", "...")
    return f"    {argument.name}: {argument.annotation}{default},"


def stub() -> str:
    imports, functions = [], []
    for name in ENTRIES:
        entry = getattr(core, name)
        signature = inspect.signature(entry)
        placed, named = (
            [_argument(one) for one in signature.parameters.values() if (one.kind == one.KEYWORD_ONLY) == by_name]
            for by_name in (False, True)
        )
        result = inspect.unwrap(entry).__globals__.get(signature.return_annotation)
        if result is not None:
            imports.append(f"from ..{result.__module__.partition('.core.')[2]} import {result.__name__}")
        about = textwrap.indent(f'"""{entry.__doc__}\n"""', "    ")
        functions.append(
            "\n".join([f"def {name}(", *placed, "    *,", *named, f") -> {signature.return_annotation}:", about])
        )
    imports.append("from .tree_biomass import tree_biomass")
    names = [*ENTRIES, *sorted(line.split()[-1] for line in imports)]
    return "\n".join([HEAD + "\n".join(sorted(imports)), "", f"__all__ = {names!r}", "", "\n\n".join(functions), ""])


if __name__ == "__main__":
    PATH.write_text(stub(), encoding="utf-8")
