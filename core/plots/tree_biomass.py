"""Each tree's eco-region, height, density and equation, and from those its mass."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np
import pandas as pd

from ..equations.selection import Choice, choose, where
from ..equations.set_names import set_in_words
from ..equations.sets import EquationSet
from ..imputation.densities import Densities, impute_densities
from ..imputation.density_tables import DensityTable, bundled_densities
from ..imputation.height_growth import height_growth
from ..imputation.heights import (
    MIN_MEASURED_HEIGHTS,
    Heights,
    impute_from_other_census,
    impute_from_published_curve,
    impute_heights,
    remove_height_growth,
    restore_height_growth,
)
from ..inventory.forest_classes import forest_kind_names
from ..inventory.forest_types import group_of, suits_group
from ..inventory.inventory import Inventory
from ..inventory.plot_ecoregions import EcoregionAssignment, assign_ecoregions
from ..inventory.tree_species import report_names
from ..reading.cells import categories
from ..regions.maps import RegionMap
from ..vocabulary.flags import Flag
from ..vocabulary.language import tr
from ..vocabulary.options import Options
from ..vocabulary.progress import Progress, sub_progress
from ..vocabulary.row_flags import Flags
from ..vocabulary.types import Numbers
from .mean_tree import mean_tree

PARTS = ("V", "BOLE", "BRANCH", "LEAF")


@dataclass(frozen=True)
class Stems:
    inventory: Inventory
    chosen: EquationSet
    placement: EcoregionAssignment
    region: pd.Categorical
    heights: Heights
    densities: Densities
    variables: dict[str, Numbers]
    choices: dict[str, Choice]  # by quantity
    per_ha: np.ndarray  # the stems that a row stands for; 0 where it was not computed
    flags: Flags

    @property
    def agb_kg(self) -> np.ndarray:
        return self.choices["AGB"].values


def compute_stems(
    inventory: Inventory,
    chosen: EquationSet,
    regions: RegionMap,
    user_densities: DensityTable | None,
    options: Options,
    progress: Progress,
) -> Stems:
    trees, usable = inventory.trees, inventory.usable
    present = np.bincount(inventory.forest.codes[usable], minlength=len(inventory.forest.categories)) > 0
    forests = inventory.forest.categories[present]
    needed = any(equation.regional for forest in forests for equation in chosen.equations_for("AGB", forest))
    placement = assign_ecoregions(inventory.plots, regions, chosen, needed)
    region = categories(inventory.plot, [*placement.region, ""])
    traits = {"ecoregion": region, "forest": inventory.forest}
    traits.update({name: trees.names.trait(name) for name in ("family", "genus", "species")})
    progress(0.2)

    densities = impute_densities(inventory, user_densities, options.fill_density)
    by_taxon = any(
        condition.trait in ("family", "genus", "species") for e in chosen.equations_for("AGB") for condition in e.traits
    )
    if by_taxon or (options.fill_density and np.isnan(trees.density).any()):
        tables = [bundled_densities(), *filter(None, [user_densities])]
        known = [{name for table in tables for name in table.means[level]} for level in ("genus", "species")]
        report_names(trees.names, *known)
    progress(0.3)
    growth = height_growth(inventory) if options.fill_height else None
    heights = impute_heights(remove_height_growth(inventory, growth), region, options, sub_progress(progress, 0.3, 0.7))
    variables = {"D": trees.dbh, "WD": densities.values, "A": trees.age, "FF": options.form_factor, "H": heights.values}
    if options.fill_height:
        impute_from_published_curve(heights, choose(chosen, "H", variables, traits, usable & np.isnan(heights.values)))
    if options.fill_height and (twin := inventory.twin) is not None:
        once = usable & np.isnan(trees.height) & ~np.isnan(trees.height[twin])
        impute_from_other_census(
            heights, inventory, once, choose(chosen, "H", {**variables, "D": trees.dbh[twin]}, traits, once)
        )
    if growth is not None:
        restore_height_growth(heights, inventory, growth)
    progress(0.7)

    choices = _choices(chosen, variables, traits, inventory, options, progress)
    computed = ~np.isnan(choices["AGB"].values)
    per_ha = np.divide(trees.count, inventory.area_ha, out=np.zeros(len(trees)), where=computed)
    stems = Stems(
        inventory=inventory,
        chosen=chosen,
        placement=placement,
        region=region,
        heights=heights,
        densities=densities,
        variables=variables,
        choices=choices,
        per_ha=per_ha,
        flags=trees.flags | choices["AGB"].flags | placement.flags.spread(inventory.plot),
    )
    _flag_fallbacks(stems)
    _flag_other_species(stems)
    _report_no_equation(stems, usable & ~computed)
    return stems


def _choices(
    chosen: EquationSet,
    variables: dict[str, Numbers],
    traits: dict[str, pd.Categorical],
    inventory: Inventory,
    options: Options,
    progress: Progress,
) -> dict[str, Choice]:
    """Each quantity in turn, since a later one may use an earlier one; the helpers of AGB only where it needs them."""
    choices, usable = {}, inventory.usable
    roots = ("BGB",) if options.root_shoot is None and chosen.equations_for("BGB") else ()
    for quantity in ("V", "BEF", "AGB", *roots, *(PARTS[1:] if options.parts else ())):
        wanted = usable
        if quantity == "BEF" or (quantity == "V" and not options.parts):
            users = [equation for equation in chosen.equations if quantity in equation.needs]
            served = [name for name in traits["forest"].categories if any(chosen.suits(one, name) for one in users)]
            wanted = usable & where(traits["forest"], served.__contains__)
        of_stand = partial(mean_tree, inventory, wanted)
        choices[quantity] = choose(chosen, quantity, variables, traits, wanted, of_stand, inventory.twin)
        variables[quantity] = choices[quantity].values
        if quantity == "AGB":
            usable = ~np.isnan(variables["AGB"])
        progress(0.9)
    return choices


def _flag_fallbacks(stems: Stems) -> None:
    """A filled or lacking value is flagged only where it mattered to the equation."""
    inventory, chosen, flags, agb = stems.inventory, stems.chosen, stems.flags, stems.choices["AGB"]
    assumed = np.array([taxon.assumed for taxon in inventory.trees.names.taxa], dtype=bool)
    if assumed.any():
        flags.add(assumed[inventory.trees.names.codes] & inventory.usable, Flag.common_name)
    candidates = chosen.equations_for("AGB")
    for equation, rows in zip(agb.equations, agb.rows):
        preferred = [other for other in candidates[: candidates.index(equation)] if other.forest == equation.forest]
        for name, filled, lacking in (("H", stems.heights, Flag.no_height), ("WD", stems.densities, Flag.no_density)):
            if name in chosen.inputs(equation):
                flags.add_from(rows, filled.flags[rows])
            elif any(name in other.needs for other in preferred):
                flags.add(rows[np.isnan(filled.values[rows])], lacking)
        for name in equation.needs & {"V", "BEF"}:
            flags.add_from(rows, stems.choices[name].flags[rows])
        if equation.forest is not None and not chosen.by_forest:
            stated = inventory.spread(inventory.plots.classes.stated, False)[rows] | flags.has(Flag.bamboo_culm)[rows]
            flags.add(rows[stated & ~where(inventory.forest, equation.forest.holds, rows)], Flag.other_forest)


def _flag_other_species(stems: Stems) -> None:
    """Plots most of whose trees are of another forest than their equations. One pine among broadleaves is ordinary."""
    inventory, agb, leading = stems.inventory, stems.choices["AGB"], stems.inventory.leading
    if not (leading != "").any():
        return
    names = inventory.trees.names
    group = categories(names.codes, [group_of(taxon) for taxon in names.taxa])
    odd = np.zeros(len(leading) + 1, dtype=bool)
    for equation, rows in zip(agb.equations, agb.rows):
        if equation.forest is not None:
            suits = [suits_group(equation.forest.holds, name) for name in group.categories]
            strange = np.isin(leading, group.categories[~np.array(suits)])
            rows = rows[np.append(strange, False)[inventory.plot[rows]] & ~np.array(suits)[group.codes[rows]]]
            stems.flags.add(rows, Flag.other_forest)
            odd[inventory.plot[rows]] = True
    problems = [
        tr(
            "Most of the plot is {species}, but the allometric equations used are for another forest type. "
            "Check the plot's forest type.",
            species=forest_kind_names()[name],
        )
        for name in leading[odd[:-1]]
    ]
    inventory.plots.report(odd[:-1], "other_forest", problems, tr("It was used as given."))


def _report_no_equation(stems: Stems, skipped: np.ndarray) -> None:
    inventory, chosen = stems.inventory, stems.chosen
    stems.flags.add(skipped, Flag.no_equation)
    words = {"H": tr("a height"), "WD": tr("a wood density"), "A": tr("an age")}
    action = tr("The tree was left out, and its plot is flagged.")
    for forest in inventory.forest.categories if skipped.any() else ():
        rows = skipped & np.asarray(inventory.forest == forest)
        equations = chosen.equations_for("AGB", forest)
        for name, what in words.items():
            # Acacia's expansion factor can do without an age, so only what every route needs is named.
            if equations and all(name in (e.needs | ({"H"} if "V" in e.needs else set())) for e in equations):
                lacking = rows & np.isnan(stems.variables[name])
                problem = tr(
                    "The equations in the equation set {set} need {what}, but the tree has none.",
                    set=set_in_words(chosen.name),
                    what=what,
                )
                if name == "H":
                    problem += " " + tr(
                        "Missing heights are estimated only if {count} heights were measured in this forest type.",
                        count=MIN_MEASURED_HEIGHTS,
                    )
                inventory.trees.read["dbh"].report(lacking, "no_equation", problem, action)
                rows = rows & ~lacking
        problem = tr(
            "The equation set {set} has no equation for this forest type, eco-region, taxon or tree size.",
            set=set_in_words(chosen.name),
        )
        inventory.trees.read["dbh"].report(rows, "no_equation", problem, action)
