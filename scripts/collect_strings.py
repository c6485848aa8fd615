"""Brings resources/i18n/vi.ts up to date with the sentences in the code: `make translations`.

A new sentence is added as unfinished, to be translated in Qt Linguist or any editor; one that is gone is removed.
"""

from __future__ import annotations

import ast
from html import escape
from pathlib import Path

from forest_carbon.core.vocabulary.language import translations
from forest_carbon.core.vocabulary.resources import RESOURCES, bundled_rows

ROOT = RESOURCES.parent


def sentences() -> list[str]:
    """The first argument of every `tr`, and the bundled tables' words for readers."""
    found = []
    for path in sorted(path for folder in ("algorithms", "core", "ui") for path in (ROOT / folder).rglob("*.py")):
        calls = [node for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))) if isinstance(node, ast.Call)]
        for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
            if isinstance(call.func, ast.Name) and call.func.id == "tr":
                if not isinstance(call.args[0], ast.Constant):
                    raise SystemExit(f"{path}, line {call.lineno}: tr needs a literal sentence.")
                found.append(str(call.args[0].value))
    found += [row["about"] for row in bundled_rows("equations/sets.csv")]
    for row in bundled_rows("equations/equations.csv"):
        word, _, rest = row["table"].partition(" ")
        cited = any(sign.isdigit() for sign in row["source"])
        found += [row["note"], word if rest[:1].isdigit() else row["table"], "" if cited else row["source"]]
    return list(dict.fromkeys(filter(None, found)))


def write(path: Path, known: dict[str, str]) -> None:
    lines = ['<?xml version="1.0" encoding="utf-8"?>', "<!DOCTYPE TS>", "<!-- The translation is model-made. -->"]
    lines += ['<TS version="2.1" language="vi" sourcelanguage="en">', "<context>", "<name>ForestCarbon</name>"]
    for sentence in sentences():
        done = f">{escape(known[sentence], False)}" if sentence in known else ' type="unfinished">'
        lines.append(
            f"<message>\n  <source>{escape(sentence, False)}</source>\n  <translation{done}</translation>\n</message>"
        )
    path.write_text("\n".join([*lines, "</context>", "</TS>", ""]), encoding="utf-8")


if __name__ == "__main__":
    write(RESOURCES / "i18n" / "vi.ts", translations("vi"))
    print("Sentences to translate:", sum(sentence not in translations("vi") for sentence in sentences()))
