"""The local trees, with everything that the equations need to predict their mass."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..equations.conditions import region_name
from ..equations.selection import traits_of
from ..equations.set_names import set_in_words
from ..equations.sets import EquationSet
from ..fitting.felled import HarvestData
from ..imputation.densities import look_up
from ..imputation.density_tables import DensityTable
from ..inventory.ages import read_ages
from ..inventory.forest_types import dominant_species_groups
from ..inventory.tree_species import Names, read_names
from ..regions.maps import ecoregion_names
from ..vocabulary.errors import InputError
from ..vocabulary.language import quoted, tr
from ..vocabulary.notices import NEGLIGIBLE, UNKNOWN
from ..vocabulary.options import FOREST_TYPES, forest_types
from ..vocabulary.types import Numbers
from .forest_species import of_forest_type

MIN_TREES = 3


@dataclass(frozen=True)
class CalibrationTrees:
    felled: HarvestData
    used: np.ndarray  # the rows that have a diameter and a mass
    variables: dict[str, Numbers]
    traits: dict[str, pd.Categorical]
    forest: str
    ecoregion: str  # "" for the coefficients that are valid everywhere
    density_estimated: np.ndarray

    @property
    def mass(self) -> np.ndarray:
        return self.felled.values

    @property
    def dbh(self) -> np.ndarray:
        return self.felled.variables["D"]

    def without(self, rows: np.ndarray) -> CalibrationTrees:
        used = self.used.copy()
        used[rows] = False
        return replace(self, used=used)


def weighed_trees(
    felled: HarvestData,
    chosen: EquationSet,
    forest: str,
    ecoregion: str | None,
    densities: DensityTable | None,
    form_factor: float,
) -> CalibrationTrees:
    if felled.quantity != "AGB":
        sentence = tr(
            "this is only a part of the tree, but a calibration needs the whole above-ground oven-dry mass. "
            "Choose that column under RESPONSE. If the table has only the parts, leave RESPONSE empty and "
            'name them, as in COLUMNS="Stem=bole; Branches=branch; Leaves=leaf".'
        )
        raise InputError(felled.response.about(sentence))
    used = np.zeros(len(felled.values), dtype=bool)
    used[felled.complete(["D"], grouped=False)] = True
    if used.sum() < MIN_TREES:
        sentence = tr(
            "A calibration needs at least {least} trees with a diameter and a mass, but the table has {count}.",
            least=MIN_TREES,
            count=int(used.sum()),
        )
        raise InputError(sentence)
    names = read_names(felled.columns, None, common=True)
    forest = _forest_type(chosen, forest, names, np.where(used, felled.variables["D"] ** 2, 0.0))
    if chosen.by_forest and names.column is not None and any(one.forest for one in chosen.equations_for("AGB", forest)):
        own = of_forest_type(names, forest, used, MIN_TREES)
        problem = tr("This species does not belong to the forest type “{forest}”.", forest=forest_types()[forest])
        action = tr("The tree was left out. Calibrate its forest type in a second run, with FOREST_TYPE.")
        names.column.report(used & ~own, "other_forest", problem, action)
        used = own
    ecoregion = _ecoregion(felled, chosen, forest, ecoregion, used)
    traits = traits_of(len(used), forest=forest, ecoregion=ecoregion)
    traits.update({name: names.trait(name) for name in ("family", "genus", "species")})
    unknown = np.full(len(used), np.nan)
    measured = felled.variables.get("WD", unknown)
    density = _densities(measured, names, densities, used)
    variables = {"H": unknown, **felled.variables, "WD": density, "A": read_ages(felled.columns), "FF": form_factor}
    _warn_of_several_sites(felled, used)
    return CalibrationTrees(felled, used, variables, traits, forest, ecoregion, np.isnan(measured) & ~np.isnan(density))


def _forest_type(chosen: EquationSet, forest: str, names: Names, basal_area: np.ndarray) -> str:
    """With "auto": the only type that the equations are for, else that of the species, else evergreen forest."""
    equations = chosen.equations_for("AGB")
    served = [name for name in FOREST_TYPES if any(one.forest is None or one.forest.holds(name) for one in equations)]
    if forest == "auto":
        leading = dominant_species_groups(names, np.zeros(len(basal_area), dtype=np.int64), basal_area, 1)[0]
        return str(leading) if leading in served else served[0]
    if not chosen.equations_for("AGB", forest):
        sentence = tr(
            "{set} has no equation for the forest type “{forest}”. Choose another FOREST_TYPE.",
            set=set_in_words(chosen.name),
            forest=forest_types()[forest],
        )
        raise InputError(sentence)
    return forest


def _ecoregion(felled: HarvestData, chosen: EquationSet, forest: str, given: str | None, used: np.ndarray) -> str:
    """From the parameter, else from a column of the trees."""
    column = None if given else felled.columns.find("ecoregion", parameter="TREE_ECOREGION")
    if column is not None:
        found = sorted({region_name(name) for name in column.record_use("ecoregion").texts()[used]} - {""})
        if len(found) > 1:
            sentence = tr(
                "the trees are from several eco-regions ({names}). Calibrate each site with its own trees, "
                "or give one ECOREGION.",
                names=quoted(found),
            )
            raise InputError(column.about(sentence))
        given = next(iter(found), "")
    name = region_name((given or "").strip())
    is_regional = any(equation.regional for equation in chosen.equations_for("AGB", forest))
    if name and is_regional and name not in ecoregion_names() and not chosen.has_equation_for_region(name):
        sentence = tr(
            'ECOREGION: the equations have no eco-region named "{name}". Use one of {codes}, or a region '
            "from your equation file.",
            name=name,
            codes=", ".join(ecoregion_names()),
        )
        raise InputError(sentence)
    if is_regional and not name:
        sentence = tr(
            "No ECOREGION was given, so the calibration starts from the national coefficients. The "
            "coefficients of your eco-region would be a better starting point."
        )
        felled.columns.findings.remark(sentence, NEGLIGIBLE)
    return name


def _densities(measured: np.ndarray, names: Names, table: DensityTable | None, used: np.ndarray) -> np.ndarray:
    """As in Plot carbon: the measured density, else the mean of the taxon, else the mean of the other trees."""
    of_taxa = np.array([look_up(taxon, table)[3].density for taxon in names.taxa])[names.codes]
    density = np.where(np.isnan(measured), of_taxa, measured)
    known = density[used & ~np.isnan(density)]
    return np.where(np.isnan(density), np.sort(known).mean(), density) if 2 * len(known) >= used.sum() else density


def _warn_of_several_sites(felled: HarvestData, used: np.ndarray) -> None:
    for column in felled.columns.spare():
        if column.is_plain("site") and 1 < (count := len(set(column.texts()[used]) - {""})) < used.sum():
            sentence = tr(
                "this column names {count:,} places. The places were treated as one site, so the factor is "
                "their mean, and is less accurate for any single place.",
                count=count,
            )
            return column.remark(sentence, UNKNOWN)
