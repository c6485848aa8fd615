"""Wood density is measured, else the mean of the species, genus or family, else the plot's mean."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..arithmetic.sums import Groups, ratio
from ..inventory.inventory import Inventory
from ..vocabulary.flags import Flag
from ..vocabulary.row_flags import Flags
from ..vocabulary.taxa import BAMBOO_FAMILY, Taxon, genus_families, parse_name
from .density_tables import DensityTable, Mean, bundled_densities
from .shared_errors import SystematicError

SOURCES = ("none", "measured", "species", "genus", "family", "plot", "mangrove")
TABLES = ("", "user", "bundled")
ANY_TREE_SD = 0.139  # g/cm³ between trees of any species (Huy et al. 2016, Table 3)
FAIR_SHARE = 0.25  # of a plot's basal area
# The mean of the bundled species of Rhizophora, Bruguiera, Ceriops, Avicennia and Sonneratia, and their spread.
MANGROVE = Mean(0.671, 0.157, 16)


@dataclass(frozen=True)
class Densities:
    values: np.ndarray
    source: np.ndarray  # positions in SOURCES
    table: np.ndarray  # positions in TABLES
    flags: Flags
    residual: np.ndarray
    shared: SystematicError  # of the taxon means
    weight: np.ndarray  # each tree's share in its plot's mean

    def sources(self) -> pd.Categorical:
        return pd.Categorical.from_codes(self.source, pd.Index(SOURCES, dtype=object))

    def tables(self) -> pd.Categorical:
        return pd.Categorical.from_codes(self.table, pd.Index(TABLES, dtype=object))


def look_up(taxon: Taxon, user: DensityTable | None) -> tuple[str, str, str, Mean]:
    """Level, table, name and mean. At each level the user's table comes first."""
    if taxon.assumed and (typed := look_up(parse_name(taxon.name), user))[1] == "user":
        return typed  # the user's table knows the local name
    tables = {"bundled": bundled_densities()} if user is None else {"user": user, "bundled": bundled_densities()}
    listed = genus_families().get(taxon.genus) or (user.families.get(taxon.genus, "") if user else "")
    for level, names in (
        ("species", (taxon.species, taxon.name)),
        ("genus", (taxon.genus,)),
        ("family", (taxon.family, listed)),
    ):
        for label, table in tables.items():
            for name in names:
                if name in table.means[level]:
                    return level, label, name, table.means[level][name]
    return "none", "", "", Mean(np.nan, 0.0, 1.0)


def impute_densities(inventory: Inventory, user: DensityTable | None, fill: bool) -> Densities:
    trees, size = inventory.trees, len(inventory.trees)
    values, source = trees.density.copy(), (~np.isnan(trees.density)).astype(np.int8)
    table, flags, residual, weight = np.zeros(size, np.int8), Flags(size), np.zeros(size), np.zeros(size)
    rows = np.flatnonzero(np.isnan(values) & inventory.usable) if fill else np.zeros(0, dtype=np.int64)

    levels, labels, names, means = zip(*(look_up(taxon, user) for taxon in trees.names.taxa))
    density, sd, n = np.array(means).T
    rows = rows[~np.isnan(density)[trees.names.codes[rows]]]
    taxon = trees.names.codes[rows]
    values[rows], residual[rows] = density[taxon], (sd / density)[taxon]
    flags.add(rows, Flag.density_filled)
    source[rows] = np.array([SOURCES.index(level) for level in levels])[taxon]
    table[rows] = np.array([TABLES.index(label) for label in labels])[taxon]
    codes, distinct = pd.factorize(
        np.array([f"{label} {name}" for label, name in zip(labels, names)], dtype=object), sort=True
    )
    shared = SystematicError(rows, codes[taxon], (sd / density / np.sqrt(n))[taxon], list(distinct))

    waiting = np.isnan(values) & inventory.usable
    if fill and waiting.any():
        # Bamboo and wood don't lend each other their density.
        culm = np.array([taxon.family == BAMBOO_FAMILY for taxon in trees.names.taxa])[trees.names.codes]
        plots = Groups(inventory.plot, len(inventory.plots) + 1)
        stems = np.where(inventory.usable & ~waiting & ~culm, trees.count, 0.0)
        weight = np.nan_to_num(ratio(stems, plots.sum(stems)[inventory.plot]))
        mean = plots.mean(values, stems)[inventory.plot]
        # A mangrove is far denser than most trees, so there a few thin stems can't speak for the plot.
        if len(rows := np.flatnonzero(waiting & ~culm & ~np.isnan(mean) & np.asarray(inventory.forest == "mangrove"))):
            basal_area = np.where(inventory.usable, trees.dbh**2 * trees.count / inventory.area_ha, 0.0)
            rows = rows[
                ratio(plots.sum(basal_area * (stems > 0)), plots.sum(basal_area))[inventory.plot[rows]] < FAIR_SHARE
            ]
            values[rows], residual[rows] = MANGROVE.density, MANGROVE.sd / MANGROVE.density
            source[rows] = SOURCES.index("mangrove")
            flags.add(rows, Flag.density_mangrove)
        rows = np.flatnonzero(np.isnan(values) & waiting & ~culm & ~np.isnan(mean))
        values[rows], residual[rows] = mean[rows], ANY_TREE_SD / mean[rows]
        source[rows] = SOURCES.index("plot")
        flags.add(rows, Flag.density_plot)
    return Densities(values, source, table, flags, residual, shared, weight)
