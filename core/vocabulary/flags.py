"""The flags that mark every fallback. A set of them is a whole number of any size."""

from __future__ import annotations

from enum import IntFlag, auto

from .language import tr


class Flag(IntFlag):
    no_trees = auto()
    trees_skipped = auto()
    dead_trees = auto()
    dead = auto()
    unknown_plot = auto()
    bad_dbh = auto()
    bad_count = auto()
    no_area = auto()
    no_equation = auto()
    outside_ecoregions = auto()
    nearest_ecoregion = auto()
    unknown_ecoregion = auto()
    overlap = auto()
    swapped_axes = auto()
    borrowed_coefficients = auto()
    near_border = auto()
    type_assumed = auto()
    other_forest = auto()
    bamboo_culm = auto()
    tree_in_bamboo = auto()
    count_assumed = auto()
    status_assumed = auto()
    below_threshold = auto()
    bad_height = auto()
    height_filled = auto()
    height_pooled = auto()
    height_range = auto()
    no_height = auto()
    bad_density = auto()
    density_filled = auto()
    density_plot = auto()
    no_density = auto()
    dbh_range = auto()
    bef_fallback = auto()
    parts_missing = auto()
    suspect = auto()
    # Of stands.
    bad_value = auto()
    no_volume = auto()
    no_factor = auto()
    no_stand_area = auto()
    volume_derived = auto()
    stand_range = auto()
    # Of strata and regions.
    unsampled = auto()
    single_unit = auto()
    no_own_plots = auto()
    no_forest = auto()
    no_model_error = auto()
    # Of what a row is.
    no_stem = auto()
    outside_plot = auto()
    repeated_row = auto()
    dbh_class = auto()
    further_stem = auto()
    not_visited = auto()
    non_forest = auto()
    uncovered_forest = auto()
    density_mangrove = auto()
    common_name = auto()
    # Of a change.
    measured_once = auto()
    not_comparable = auto()
    net_only = auto()
    odd_change = auto()
    moved_pom = auto()
    # Of the user's corrections.
    corrected = auto()
    # Of the corrections that the plugin makes.
    calibrated = auto()
    height_growth = auto()
    below_limit = auto()


# Why a tree has no result. Its plot says `trees_skipped` or `dead_trees` instead.
TREES_ONLY = Flag.dead | Flag.unknown_plot | Flag.bad_dbh | Flag.bad_count | Flag.no_equation
TREES_ONLY |= Flag.no_stem | Flag.outside_plot | Flag.further_stem
# Rows that are no live stem of a plot, so that nothing is lacking without them.
NOT_COUNTED = Flag.dead | Flag.no_stem | Flag.outside_plot | Flag.repeated_row | Flag.not_visited


def flag_names(bits: int) -> list[str]:
    return [name for name, flag in Flag.__members__.items() if bits & flag]


def flag_bits(text: str) -> int:
    """Of a cell of the field `flags`."""
    return sum({int(Flag[name]) for name in text.split(";") if name in Flag.__members__})


def explanations() -> dict[Flag, str]:
    return {
        Flag.no_trees: tr("No live tree is listed for the plot, so its stocks are 0."),
        Flag.trees_skipped: tr("Some trees could not be computed, so the plot's stocks are too low or empty."),
        Flag.dead_trees: tr("The plot has dead stems, which were left out."),
        Flag.dead: tr("The stem is dead and was left out."),
        Flag.unknown_plot: tr("The tree's plot is not in the table of plots. The tree was left out."),
        Flag.bad_dbh: tr("The diameter is missing or impossible. The tree was left out."),
        Flag.bad_count: tr("The number of stems is impossible. The row was left out."),
        Flag.no_area: tr("The sampled area is unknown. The tree was left out."),
        Flag.no_equation: tr("No allometric equation in the equation set applies to the tree. The tree was left out."),
        Flag.outside_ecoregions: tr(
            "No eco-region is known for the plot: it has no location, or no eco-region lies within 5 km."
        ),
        Flag.nearest_ecoregion: tr("The plot lies just outside the eco-regions. The nearest eco-region was used."),
        Flag.unknown_ecoregion: tr("The name of the eco-region was not understood."),
        Flag.overlap: tr("The plot lies in two eco-regions. The first one in alphabetical order was used."),
        Flag.swapped_axes: tr("The two coordinates were in each other's column, and were swapped back."),
        Flag.borrowed_coefficients: tr(
            "The eco-region has no coefficients of its own, so other coefficients were borrowed."
        ),
        Flag.near_border: tr(
            "An eco-region with different coefficients lies within 5 km, and the bundled eco-region map is "
            "only approximate."
        ),
        Flag.type_assumed: tr("The plot's forest type is empty. The default forest type was used."),
        Flag.other_forest: tr(
            "The allometric equation was fitted for a forest type that differs from the forest type of the "
            "plot or of its species."
        ),
        Flag.bamboo_culm: tr("The stem is bamboo in a plot of another forest type. The stem was treated as bamboo."),
        Flag.tree_in_bamboo: tr(
            "The stem is a woody tree in a bamboo plot. The stem was treated as a tree of evergreen forest."
        ),
        Flag.count_assumed: tr("The number of stems is empty and was assumed to be 1."),
        Flag.status_assumed: tr("The status was not understood. The stem was assumed to be alive."),
        Flag.below_threshold: tr("The tree's diameter is below the minimum diameter of the inventory design."),
        Flag.bad_height: tr("The height is unreadable or impossible, and was treated as not measured."),
        Flag.height_filled: tr("The height was estimated from a height curve."),
        Flag.height_pooled: tr("The height curve was not fitted in the tree's own plot."),
        Flag.height_range: tr(
            "The diameter is far outside the range of diameters that the height curve was fitted to."
        ),
        Flag.no_height: tr("No height is known, so an allometric equation without height was used."),
        Flag.bad_density: tr("The wood density is unreadable or impossible, and was treated as not measured."),
        Flag.density_filled: tr("The wood density is a mean for the species, genus or family."),
        Flag.density_plot: tr("The wood density is the mean of the plot's other stems."),
        Flag.density_mangrove: tr("The wood density is the mean of the common mangrove species."),
        Flag.common_name: tr(
            "The scientific name comes from a list of Vietnamese names that was made by an AI model and not "
            "checked by a person. Names that you give in NAME_TABLE have priority over this list."
        ),
        Flag.no_density: tr("No wood density is known, so an allometric equation without wood density was used."),
        Flag.dbh_range: tr(
            "The diameter is outside the range of the destructively sampled trees, so the result is "
            "extrapolated beyond the allometric equation's range."
        ),
        Flag.bef_fallback: tr(
            "The stand has no age, or it grows faster or slower than the stands that the chosen expansion "
            "factor model was fitted to. Model 1, which needs only the diameter, was used instead."
        ),
        Flag.parts_missing: tr(
            "Some stems have no equation for one part of the tree, so the plot has no total for that part."
        ),
        Flag.suspect: tr("A value is possible but unlikely. The value was used as given. See the table of problems."),
        Flag.bad_value: tr("A value is unreadable or impossible, and was treated as not measured."),
        Flag.no_volume: tr("The stand's volume is unknown, so the stand has no result."),
        Flag.no_factor: tr("A measurement that the expansion factor needs is missing, so the stand has no result."),
        Flag.no_stand_area: tr("The stand's area is unknown, so the stand is not included in any total."),
        Flag.volume_derived: tr(
            "The volume was computed as the number of stems times the volume of the mean tree, using the form factor."
        ),
        Flag.stand_range: tr(
            "The age or height is outside the range that the acacia models were fitted to: 2 to 10 years, "
            "and 4 to 20 m."
        ),
        Flag.unsampled: tr(
            "Some or all of the area is in strata without plots. The carbon of that area is unknown, and is "
            "not included in any total."
        ),
        Flag.single_unit: tr(
            "A stratum has only one sampling unit, so its sampling error cannot be estimated from its own plots."
        ),
        Flag.no_own_plots: tr(
            "No plot lies in the region. The region's estimate is based on plots of the same strata in other places."
        ),
        Flag.no_forest: tr("No stratum has any area in the region."),
        Flag.no_model_error: tr(
            "The plot data include no estimate of the model errors, so the confidence interval includes only the "
            "sampling error."
        ),
        Flag.no_stem: tr("The row is not a stem. It is a total, or it says that the plot has no trees."),
        Flag.outside_plot: tr("The tree is marked as outside its plot, and was left out."),
        Flag.repeated_row: tr("A row was entered more than once, and was counted only once."),
        Flag.dbh_class: tr("The diameter is the midpoint of a diameter class."),
        Flag.further_stem: tr(
            "The stem comes from an additional diameter column in the tree's row, and has no measured height."
        ),
        Flag.not_visited: tr("The plot was not measured. The plot has no result, and is not used in any estimate."),
        Flag.non_forest: tr("The land class is not forest."),
        Flag.uncovered_forest: tr("None of the bundled allometric equations was fitted for this kind of forest."),
        Flag.measured_once: tr(
            "The plot has rows in only one of the two censuses. The plot is not used in any estimate."
        ),
        Flag.not_comparable: tr(
            "The number of years between the censuses is unknown, or the plot's area differs between the "
            "censuses. The plot is not used in any estimate."
        ),
        Flag.net_only: tr(
            "The trees cannot be matched by their tree numbers, so the net change is not split into components."
        ),
        Flag.moved_pom: tr(
            "A stem's diameter was measured at a different height than in the earlier census. The stem was "
            "given the mean growth of similar stems, if there are any."
        ),
        Flag.calibrated: tr(
            "The allometric equation was calibrated with local trees, and is valid only at the site of those trees."
        ),
        Flag.height_growth: tr("An estimated height includes the height growth of the stand between the censuses."),
        Flag.below_limit: tr("A stem was left out, because it is below the minimum diameter of the other census."),
        Flag.corrected: tr("A value was changed, or a row was left out, according to the table CORRECTIONS."),
        Flag.odd_change: tr(
            "A stem shrank, grew implausibly fast, was recorded as alive again, or changed species. See the "
            "table of problems."
        ),
    }
