"""Tables of wood density: the bundled one, the user's, and both versions of the Global Wood Density Database."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import numpy as np
import pandas as pd

from ..inventory.tree_species import read_names
from ..reading.columns import Columns
from ..reading.header_rows import Kind
from ..reading.sources import read_table
from ..reading.unit_conversion import DENSITY, factor_of, read_measure, unit_of
from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.language import tr
from ..vocabulary.resources import bundled_rows
from ..vocabulary.taxa import Taxon, family_name, parse_name
from ..vocabulary.types import Source

LEVELS = ("species", "genus", "family")
# Between trees of one taxon, in g/cm³, where a table gives none: as pooled from the bundled rows of each level.
DEFAULT_SD = {"species": 0.077, "genus": 0.084, "family": 0.114}
_UNNAMED = re.compile(r"\b(indet|sp\d*)\b")  # "spp." is the genus as a whole


class Mean(NamedTuple):
    density: float
    sd: float
    n: float


@dataclass(frozen=True)
class DensityTable:
    means: dict[str, dict[str, Mean]]  # level -> name -> mean
    families: dict[str, str]  # of its genera


@cache
def bundled_densities() -> DensityTable:
    """Huy 2014 holds the trees of Dung et al., so its families stand alone. The other two papers are pooled."""
    entries = []
    for row in bundled_rows("taxa/densities.csv"):
        level = next(level for level in LEVELS if row[level])
        name = {
            "species": parse_name(row["species"]).species,
            "genus": row["genus"],
            "family": family_name(row["family"]),
        }
        entries.append(
            (level, name[level], row["rank"], *(float(row[cell] or 0) for cell in ("wood_density", "sd", "n")))
        )
    frame = pd.DataFrame(entries, columns=["level", "name", "rank", "density", "sd", "n"])
    means: dict[str, dict[str, Mean]] = {level: {} for level in LEVELS}
    for (level, taxon), rows in frame.groupby(["level", "name"]):
        rows = rows[rows["rank"] == rows["rank"].min()]
        n = rows["n"].sum()
        density = (rows["density"] * rows["n"]).sum() / n
        squares = ((rows["n"] - 1) * rows["sd"] ** 2 + rows["n"] * (rows["density"] - density) ** 2).sum()
        means[level][taxon] = Mean(density, np.sqrt(squares / (n - 1)) if n >= 5 else DEFAULT_SD[level], n)
    return DensityTable(means, {})


def read_densities(source: Source, findings: Findings) -> DensityTable:
    roles = ("density", "species", "genus", "family", "local_name", "sd", "samples")
    table = read_table(source, Kind(tr("Density table"), roles, ("density",), id="density_table"), findings)
    columns = Columns(table, findings)
    column = columns.require("density")
    density, impossible = read_measure(column, DENSITY)
    column.report(impossible, "bad_density", DENSITY.problem(), tr("The row was left out."))
    names = read_names(columns, None)
    if not any(taxon.name or taxon.family for taxon in names.taxa):
        raise InputError(tr("{table} needs a column of species, genus or family names.", table=table.name))

    def optional(role: str) -> np.ndarray:
        found = columns.find(role)
        values = np.full(len(table), np.nan) if found is None else found.record_use(found.public_role).numbers()[0]
        return np.where(values > 0, values, np.nan)

    factor = factor_of(DENSITY, unit_of(column, DENSITY).text)
    frame = pd.DataFrame({"density": density, "sd": optional("sd") * factor, "n": optional("samples")})
    # A local name is known by all its letters: "Dau rai" is no species of a genus "Dau".
    taxa = pd.DataFrame(
        [
            (taxon.species or (taxon.name if _is_local(taxon) else ""), taxon.genus, taxon.family)
            for taxon in names.taxa
        ],
        columns=LEVELS,
    )
    taxa["unnamed"] = [bool(_UNNAMED.search(taxon.name)) and not taxon.species for taxon in names.taxa]
    frame = pd.concat([frame, taxa.iloc[names.codes].reset_index(drop=True)], axis=1)
    if tissue := columns.find("tissue"):
        frame = frame[~np.asarray(tissue.record_use("tissue").texts() == "bark")]
    frame = frame.dropna(subset=["density"]).sort_values([*LEVELS, "density", "sd", "n"])
    if frame.empty:
        raise InputError(column.about(tr("it contains no wood density values.")))
    with_family = frame[(frame["genus"] != "") & (frame["family"] != "")]
    return DensityTable(_means(frame), dict(zip(with_family["genus"], with_family["family"])))


def _is_local(taxon: Taxon) -> bool:
    return not taxon.family and not (taxon.genus and taxon.name.isascii())


def _means(frame: pd.DataFrame) -> dict[str, dict[str, Mean]]:
    """A taxon's own rows if it has any, else the mean of the means one level down, as Chave et al. (2006) do.

    The rows of "Aglaia indet." are not the genus's own: together they count as one more of its species.
    """
    means: dict[str, dict[str, Mean]] = {}
    below = frame.iloc[:0]
    for position, level in enumerate(LEVELS):
        own, frame = frame[frame[level] != ""], frame[frame[level] == ""]
        unnamed = own["unnamed"] & own[level].isin(below[level])
        lumped = (
            own[unnamed]
            .groupby(level, as_index=False)
            .agg({"density": "mean", **dict.fromkeys(LEVELS[position + 1 :], "max")})
        )
        own, below = own[~unnamed], pd.concat([below, lumped.assign(n=1.0)]) if len(lumped) else below
        inherited = below[(below[level] != "") & ~below[level].isin(own[level])]
        beneath = below.groupby(level)["n"].count()
        rows = pd.concat([own, inherited.assign(sd=np.nan, n=1.0)]) if len(inherited) else own
        groups = rows.groupby(level)
        found = groups.agg({"density": "mean", "sd": "mean", **dict.fromkeys(LEVELS[position + 1 :], "max")})
        size = groups.size()
        counted = np.maximum(size, beneath.reindex(found.index).fillna(0))
        found["n"] = groups["n"].sum(min_count=1).fillna(counted)
        found["sd"] = found["sd"].fillna(groups["density"].std().where(size >= 5)).fillna(DEFAULT_SD[level])
        means[level] = dict(zip(found.index, map(Mean, found["density"], found["sd"], found["n"])))
        below = found.reset_index()
    return means
