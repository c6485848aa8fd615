"""The inputs of the jobs on plots, trees and stands."""

from __future__ import annotations

from dataclasses import replace

from ..equations.set_names import stand_models
from ..vocabulary.language import tr
from ..vocabulary.options import UNIT_CHOICES, VOLUME_ERROR_PCT
from . import spec as p
from .shared_inventory import (
    answers,
    columns_of,
    coordinate_system,
    form_factor,
    inventory,
    pools,
    sets_to_compare,
    stand_columns,
    units,
)


def sample_inventory() -> list[p.Parameter]:
    return [
        *p.advanced(
            p.seed(),
            p.number("CLUSTERS", tr("Number of clusters"), tr("Each cluster has three plots."), 90, whole=True),
        )
    ]


def check_inventory() -> list[p.Parameter]:
    return [*inventory(), *p.advanced(p.language())]


def plot_carbon() -> list[p.Parameter]:
    return [
        *inventory(),
        *p.advanced(
            p.switch(
                "PARTS",
                tr("Add volume, bole, branches and leaves"),
                tr(
                    "Bole, branches and leaves each have their own allometric equation, so their sum does "
                    "not equal the above-ground biomass."
                ),
                False,
            )
        ),
    ]


def stand_structure() -> list[p.Parameter]:
    return [
        *(replace(one, advanced=one.advanced or one.name == "DENSITY_TABLE") for one in inventory()),
        p.number(
            "CLASS_START",
            tr("First class starts at (cm)"),
            tr("Trees with a smaller diameter are put in a separate class."),
            5,
        ),
        p.number(
            "CLASS_WIDTH",
            tr("Diameter class width (cm)"),
            tr("A diameter exactly on the limit between two classes belongs to the upper class."),
            10,
        ),
    ]


def compare_equations() -> list[p.Parameter]:
    return [
        *inventory(sets_to_compare(tr("The other equation sets are compared with the first set."))),
        *p.advanced(p.language()),
    ]


def height_curves() -> list[p.Parameter]:
    return [*(parameter for parameter in inventory() if parameter.name != "FILL_HEIGHT"), *p.advanced(p.language())]


def plantation_carbon() -> list[p.Parameter]:
    return [
        p.table("STANDS", tr("Stands"), tr("Give polygons, points or a table, with one row for each stand.")),
        *stand_columns(),
        *columns_of(
            "STANDS",
            (
                "STEMS",
                tr("Stems per hectare"),
                tr("The number of stems is used to estimate the volume of stands that have no volume."),
            ),
        ),
        p.choice(
            "MODEL",
            tr("Expansion factor"),
            stand_models(),
            tr(
                "Choices 1 to 12 are the acacia models of Ngoan et al. (2023). The choices with a name are "
                'for natural forest, except "own", which uses your own factor.'
            ),
            "12",
        ),
        *p.advanced(
            p.number(
                "FACTOR",
                tr("Your own factor (t/m³)"),
                tr(
                    "Enter the biomass per cubic metre of stem volume. It is used when the expansion factor is "
                    'set to "own".'
                ),
            ),
            p.file(
                "EQUATION_FILE",
                tr("Your own equation file"),
                tr("The biomass expansion factor (BEF) formulas in this file are used instead of the chosen model."),
            ),
            p.number(
                "MEAN_DENSITY",
                tr("Mean wood density (g/cm³)"),
                tr("This value is used if the expansion factor needs a wood density and the stand has none."),
            ),
            *columns_of(
                "STANDS",
                ("WOOD_DENSITY", tr("Wood density"), tr("Wood density is oven-dry mass divided by fresh volume.")),
                (
                    "STAND_ECOREGION",
                    tr("Eco-region"),
                    tr("The values are eco-region codes or names. They take priority over the stand's location."),
                ),
                (
                    "STAND_AREA",
                    tr("Area (ha)"),
                    tr("The area of each polygon is measured, unless a column is chosen here."),
                ),
            ),
            *units("DBH_UNIT", "HEIGHT_UNIT", "AREA_UNIT"),
            p.choice(
                "VOLUME_UNIT",
                tr("Unit of volume"),
                UNIT_CHOICES["volume_unit"],
                tr(
                    'With "m3", the value is the volume of the whole stand. With "auto", the value is read '
                    "as volume per hectare, and the plugin asks you if that seems wrong."
                ),
            ),
            *answers("STANDS", codes=False),
            coordinate_system(),
            form_factor(),
            *pools(),
            p.number(
                "VOLUME_ERROR",
                tr("Error of the volumes (%)"),
                tr(
                    "This is the systematic error of the volumes: a standard error that is common to all "
                    "stands. The default is only an assumption, so enter your own value."
                ),
                VOLUME_ERROR_PCT,
            ),
            p.number(
                "SITE_ERROR",
                tr("Error between sites (%)"),
                tr(
                    "This is how much the expansion factor of one stand may differ from the published "
                    "factor. If this is left empty, 15% is used."
                ),
            ),
            p.number(
                "CONFIDENCE", tr("Confidence level (%)"), tr("This level is used for all confidence intervals."), 95.0
            ),
        ),
    ]
