"""Finds what works under Qt 5 and would fail under the Qt 6 of QGIS 4, without running the code."""

from __future__ import annotations

import ast
import enum
import sys
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
GONE = {
    "exec_": "exec",
    "print_": "print",
    "QRegExp": "QRegularExpression",
    "QRegExpValidator": "QRegularExpressionValidator",
    "QDesktopWidget": "QScreen",
    "QTextCodec": "Python's codecs",
    "QMatrix": "QTransform",
    "qApp": "QApplication.instance()",
    "qRegisterResourceData": "files under resources/",
    "setMargin": "setContentsMargins",
    "MidButton": "MiddleButton",
    "toTime_t": "toSecsSinceEpoch",
}


def _imported(tree: ast.AST) -> dict[str, Any]:
    """The classes of Qt and QGIS, by their name in the file."""
    return {
        alias.asname or alias.name: getattr(import_module(node.module), alias.name, None)
        for node in ast.walk(tree)
        if isinstance(node, ast.ImportFrom) and node.module and node.module.startswith("qgis.")
        for alias in node.names
    }


def _is_enum(kind: object) -> bool:
    return isinstance(kind, enum.EnumMeta) or type(kind).__name__ == "enumtype"


def faults(source: str) -> Iterator[tuple[int, str]]:
    tree = ast.parse(source)
    classes = _imported(tree)
    for node in ast.walk(tree):
        if isinstance(node, (ast.Import, ast.ImportFrom)):
            names = [getattr(node, "module", None) or "", *(alias.name for alias in node.names)]
            if any(name.startswith("PyQt") or name == "sip" for name in names) and not names[0].startswith("qgis"):
                yield node.lineno, "Import Qt and sip from qgis.PyQt."
        elif isinstance(node, (ast.Name, ast.Attribute)):
            name = node.id if isinstance(node, ast.Name) else node.attr
            if name in GONE:
                yield node.lineno, f"{name} is gone. Use {GONE[name]}."
            if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name):
                owner = classes.get(node.value.id)
                kind = type(getattr(owner, name, None))
                if node.value.id == "QVariant":
                    yield node.lineno, "QVariant has no types. Use algorithms/field_types.py."
                elif _is_enum(kind) and not _is_enum(owner):
                    yield node.lineno, f"Name the enum of {node.value.id}.{name}: it is a {kind.__name__}."


def main() -> int:
    paths = [
        *ROOT.glob("*.py"),
        *(path for part in ("algorithms", "core", "ui") for path in (ROOT / part).rglob("*.py")),
    ]
    found = [
        f"{path.relative_to(ROOT)}:{line}: {fault}"
        for path in sorted(paths)
        for line, fault in faults(path.read_text(encoding="utf-8"))
    ]
    print("\n".join(found) or f"Qt 6: nothing found in {len(paths)} files")
    return bool(found)


if __name__ == "__main__":
    sys.exit(main())
