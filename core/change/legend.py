"""What a table of stocks says about its classes besides their carbon: their names, and which of them are forest."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field

from ..reading.column import Column
from ..reading.columns import Columns
from ..vocabulary.language import tr
from ..vocabulary.words import key, tokens
from .reshaping import is_mostly_text

# The words of headers, without accents.
_NAME_WORDS = frozenset({"name", "names", "label", "ten", "nama", "nombre", "nome", "nom"})
_DESCRIPTIONS = ("description", "legend", "mota", "chugiai")
_OTHER_THINGS = frozenset(
    {"region", "ecoregion", "zone", "province", "species", "source", "author", "vung", "tinh", "huyen", "xa", "nguon"}
)
_FOREST_HEADERS = ("forest", "isforest", "forested", "forestnonforest", "rung", "larung", "corung")


@dataclass(frozen=True)
class Legend:
    """Both mappings are by the class as the maps or the activity data write it."""

    names: Mapping[str, str] = field(default_factory=dict)
    forest_cells: Mapping[str, str] = field(default_factory=dict)
    forest_header: str = ""

    def name(self, code: str) -> str:
        return self.names.get(code) or code or tr("(no name)")

    def name_and_code(self, code: str) -> str:
        """For a message after which the user may have to type the code."""
        name = self.name(code)
        return f"{name} ({code})" if code in self.names and not name.endswith(f"({code})") else name


def read_legend(columns: Columns, classes: Column) -> Legend:
    """From the columns that the stocks have left unused."""
    unused = [
        columns.column(header)
        for header in columns.table.frame
        if columns.is_free(header) and header != classes.header and not columns.reading.is_used(str(header))
    ]
    forest = next((one for one in unused if key(str(one.header)) in _FOREST_HEADERS), None)
    found = [one for one in unused if one is not forest and _has_names(one, classes)]
    names = min(found, key=lambda one: not _is_headed_name(one), default=None)
    for column, detail in ((names, tr("names of the classes")), (forest, tr("whether the class is forest"))):
        if column is not None:
            column.record_use("note", detail=detail)
    return Legend(
        _distinct(_by_class(names, classes)),
        _by_class(forest, classes),
        "" if forest is None else str(forest.header),
    )


def _by_class(column: Column | None, classes: Column) -> dict[str, str]:
    pairs = [] if column is None else list(zip(classes.texts(), column.texts()))
    return {code: text for code, text in reversed(pairs) if code and text}


def _is_headed_name(column: Column) -> bool:
    return not _NAME_WORDS.isdisjoint(tokens(str(column.header)))


def _has_names(column: Column, classes: Column) -> bool:
    """One text for each class. Under a header such as "Type", a text that several classes share is their group."""
    names = _by_class(column, classes)
    is_description = key(str(column.header)) in _DESCRIPTIONS
    is_headed_class = is_description or column.header_names_role("stratum", "land_class")
    if not (_is_headed_name(column) or (is_headed_class and len(set(names.values())) == len(names))):
        return False
    if not is_mostly_text(column) or not _OTHER_THINGS.isdisjoint(tokens(str(column.header))):
        return False
    if any(text and text != names.get(code, text) for code, text in zip(classes.texts(), column.texts())):
        return False
    return not is_mostly_text(classes) or sum(map(len, names)) < sum(map(len, names.values()))  # codes are short


def _distinct(names: Mapping[str, str]) -> dict[str, str]:
    """Two classes of one name keep their codes beside it."""
    counts = Counter(names.values())
    return {code: name if counts[name] == 1 else f"{name} ({code})" for code, name in names.items() if name != code}
