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
            p.number("CLUSTERS", tr("Number of clusters"), tr("Each has three plots."), 90, whole=True),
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
                tr("The parts have equations of their own, and don't add up to the biomass."),
                False,
            )
        ),
    ]


def stand_structure() -> list[p.Parameter]:
    return [
        *(replace(one, advanced=one.advanced or one.name == "DENSITY_TABLE") for one in inventory()),
        p.number("CLASS_START", tr("First class starts at (cm)"), tr("Thinner trees get a class of their own."), 5),
        p.number("CLASS_WIDTH", tr("Width of a class (cm)"), tr("A limit belongs to the class above it."), 10),
    ]


def compare_equations() -> list[p.Parameter]:
    return [*inventory(sets_to_compare(tr("The others are compared with the first."))), *p.advanced(p.language())]


def height_curves() -> list[p.Parameter]:
    return [*(parameter for parameter in inventory() if parameter.name != "FILL_HEIGHT"), *p.advanced(p.language())]


def plantation_carbon() -> list[p.Parameter]:
    return [
        p.table("STANDS", tr("Stands"), tr("Polygons, points or a table, with a row for each stand.")),
        *stand_columns(),
        *columns_of("STANDS", ("STEMS", tr("Stems per hectare"), tr("For stands without a volume."))),
        p.choice(
            "MODEL",
            tr("Expansion factor"),
            stand_models(),
            tr("1 to 12 are the acacia models of Ngoan et al. (2023). The named ones are for natural forest."),
            "12",
        ),
        *p.advanced(
            p.number("FACTOR", tr("Own factor (t/m³)"), tr('Biomass for each cubic metre, for the model "own".')),
            p.file("EQUATION_FILE", tr("Your own equation file"), tr("Its BEF formulas take the model's place.")),
            p.number(
                "MEAN_DENSITY",
                tr("Mean wood density (g/cm³)"),
                tr("For factors that need one, where the stand has none."),
            ),
            *columns_of(
                "STANDS",
                ("WOOD_DENSITY", tr("Wood density"), tr("Oven-dry mass over fresh volume.")),
                ("STAND_ECOREGION", tr("Eco-region"), tr("A code or a name. It comes before the location.")),
                ("STAND_AREA", tr("Area (ha)"), tr("Polygons are measured, unless a column is chosen here.")),
            ),
            *units("DBH_UNIT", "HEIGHT_UNIT", "AREA_UNIT"),
            p.choice(
                "VOLUME_UNIT",
                tr("Unit of volume"),
                UNIT_CHOICES["volume_unit"],
                tr("m3 is the volume of the whole stand. auto is per hectare, and asks where it seems not to be."),
            ),
            *answers("STANDS", codes=False),
            coordinate_system(),
            form_factor(),
            *pools(),
            p.number(
                "VOLUME_ERROR",
                tr("Error of the volumes (%)"),
                tr("The standard error that all the stands' volumes share. The default is assumed: give your own."),
                VOLUME_ERROR_PCT,
            ),
            p.number(
                "SITE_ERROR",
                tr("Error between sites (%)"),
                tr("How far the factor of one stand may lie from the published one. Left empty: 15%."),
            ),
            p.number("CONFIDENCE", tr("Confidence (%)"), tr("Of the intervals."), 95.0),
        ),
    ]
