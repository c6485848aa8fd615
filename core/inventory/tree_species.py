"""The taxon of each tree, from its name columns and the user's table of local names."""

from __future__ import annotations

from collections.abc import Callable, Collection
from dataclasses import dataclass
from difflib import get_close_matches

import numpy as np
import pandas as pd

from ..arithmetic.group_codes import ranked
from ..reading import cells
from ..reading.column import Column
from ..reading.columns import Columns
from ..reading.header_rows import Kind
from ..reading.sources import read_table
from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.language import tr
from ..vocabulary.taxa import Taxon, by_common_name, family_names, genus_families, parse_name
from ..vocabulary.types import Source
from ..vocabulary.words import key

_MAX_NAMES_READ = 200  # for speed
_MIN_KNOWN_NAME_RATIO = 2  # a column with this many times the known names is plainly better (assumed)
_MIN_NAME_SIMILARITY = 0.85  # about one wrong letter in seven (assumed)
_MIN_FAMILY_SIMILARITY = 0.88  # stricter, because nearly all families end in -aceae (assumed)
_MAX_LENGTH_DIFFERENCE = 2  # letters that a misspelling may add or drop (assumed)


@dataclass(frozen=True)
class Names:
    codes: np.ndarray  # each tree's position among the taxa
    taxa: list[Taxon]
    labels: list[str]  # as typed
    column: Column | None

    def trait(self, name: str) -> pd.Categorical:
        return cells.categories(self.codes, [getattr(taxon, name) for taxon in self.taxa])


def read_names(columns: Columns, name_table: Source | None, common: bool = False) -> Names:
    species = _species_column(columns)
    genus, epithet = columns.find("genus"), columns.find("epithet")
    family = columns.find("family", parameter="FAMILY")
    local = next(iter(columns.all("local_name")), None)
    epithet = epithet if species is None else None
    parts = {"species": species or epithet, "genus": genus, "family": family}
    parts["local_name"] = local if name_table is not None or species is None else None

    # Each distinct combination of the name cells is parsed once.
    codes = np.zeros(len(columns.table), dtype=np.int64)
    combinations: list[tuple[str, ...]] = [()]
    for role, column in parts.items():
        if column is None:
            combinations = [(*known, "") for known in combinations]
            continue
        names = column.record_use(role).texts()
        labels = list(names.categories)
        codes, pairs = ranked(codes * len(labels) + names.codes)
        combinations = [(*combinations[pair // len(labels)], labels[pair % len(labels)]) for pair in pairs.tolist()]
    scientific = _name_table(name_table, columns.findings)
    taxa, labels = [], []
    for name, genus_cell, family_cell, local_cell in combinations:
        if genus_cell and not key(name).startswith(key(genus_cell)) and parse_name(name).genus not in genus_families():
            name = f"{genus_cell} {name}".strip()
        translated = scientific(name) or ("" if parse_name(name).family else scientific(local_cell))
        labels.append(name or local_cell or family_cell)
        taxon = parse_name(translated or name or local_cell, family_cell)
        if common and not translated and taxon.genus not in genus_families():
            listed = by_common_name(name or local_cell)
            taxon = listed if listed and taxon.family in ("", listed.family) else taxon
        taxa.append(taxon)
    return Names(codes, taxa, labels, species or epithet or genus or local)


def _species_column(columns: Columns) -> Column | None:
    """Of two columns that both say "species", the one with scientific names is plainly better."""
    found = columns.all("species")
    if "SPECIES" not in columns.named and len(found) > 1:
        typed = [column for column in found if column.header != "taxon"]
        if len(typed) == 1 and {"d_used", "wd_source"} <= set(columns.table.frame.columns):
            return typed[0]  # in the trees that Plot carbon wrote, "taxon" only repeats the user's column
        known = [
            sum(bool(parse_name(name).family) for name in column.texts().categories[:_MAX_NAMES_READ])
            for column in found
        ]
        if sorted(known)[-1] > _MIN_KNOWN_NAME_RATIO * sorted(known)[-2]:
            return found[known.index(max(known))]
    return columns.find("species", parameter="SPECIES")


def _name_table(source: Source, findings: Findings) -> Callable[[str], str]:
    """A function from a local name to the scientific one, or "". Accents count, unless the name is typed without any."""
    if source is None:
        return lambda name: ""
    table = read_table(
        source, Kind(tr("Name table"), ("species", "local_name"), ("species",), id="name_table"), findings
    )
    columns = Columns(table, findings)
    scientific = _species_column(columns) or columns.require("species")
    others = [column for column in columns.all("local_name", "species") if column.header != scientific.header]
    local = others[0] if others else columns.require("local_name")
    exact: dict[str, str] = {}
    folded: dict[str, set[str]] = {}
    pairs = zip(local.record_use("local_name").texts(), scientific.record_use("species").texts())
    for row, (name, species) in enumerate(pairs):
        if name and species:
            if key(exact.setdefault(name.casefold(), species)) != key(species):
                where = table.where(row, local.header)
                raise InputError(
                    tr('{where}: "{name}" has two scientific names. Keep only one of them.', where=where, name=name)
                )
            folded.setdefault(key(name), set()).add(exact[name.casefold()])

    def translate(name: str) -> str:
        alike = folded.get(key(name), set()) if name.isascii() else set()
        return exact.get(name.casefold(), next(iter(alike)) if len(alike) == 1 else "")

    return translate


def report_names(names: Names, more_genera: Collection[str], more_species: Collection[str]) -> None:
    """Placeholders and near misses, once for each name. No name is ever changed."""
    if names.column is None:
        return
    genera = {*genus_families(), *more_genera}
    species: dict[str, list[str]] = {}
    for name in more_species:
        species.setdefault(name.split()[0], []).append(name)
    counts = np.bincount(names.codes, minlength=len(names.taxa))
    first = np.zeros(len(names.taxa), dtype=np.int64)
    first[names.codes[::-1]] = np.arange(len(names.codes))[::-1]
    suggestions: dict[str, str] = {}
    for code, taxon in enumerate(names.taxa):
        suggestion = ""
        if taxon.assumed:
            continue
        if taxon.genus and taxon.genus not in genera:
            if taxon.genus not in suggestions:
                suggestions[taxon.genus] = _closest(taxon.genus, genus_families()) or _closest(taxon.genus, genera)
            suggestion = suggestions[taxon.genus]
        elif taxon.species and taxon.species not in more_species:
            epithet = _closest(taxon.species.split()[1], [name.split()[1] for name in species.get(taxon.genus, ())])
            suggestion = epithet and f"{taxon.genus} {epithet}"
        elif taxon.family and not taxon.genus and taxon.family not in family_names():
            suggestion = _closest(taxon.family, family_names(), cutoff=_MIN_FAMILY_SIMILARITY)
        if taxon.placeholder:
            problem = tr("This is a placeholder, not a name (rows: {count:,}).", count=counts[code])
            names.column.report([first[code]], "placeholder", problem, tr("The species is treated as unknown."))
        elif suggestion:
            problem = tr(
                'The name is not recognised. Did you mean "{name}"? (rows: {count:,})',
                name=suggestion,
                count=counts[code],
            )
            names.column.report([first[code]], "spelling", problem, tr("The name was not changed."))


def _closest(word: str, known: Collection[str], cutoff: float = _MIN_NAME_SIMILARITY) -> str:
    alike = [name for name in known if name[0] == word[0] and abs(len(name) - len(word)) <= _MAX_LENGTH_DIFFERENCE]
    return next(iter(get_close_matches(word, sorted(alike), 1, cutoff)), "")
