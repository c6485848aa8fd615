"""The inputs of the jobs that write, fit and test equations."""

from __future__ import annotations

from dataclasses import replace

from ..equations.set_names import sets_offered_for
from ..fitting.forms import FORMS, RANDOM_EFFECTS
from ..vocabulary.language import tr
from ..vocabulary.options import FOREST_TYPES
from . import spec as p
from .shared_felled_trees import harvest_data_inputs
from .shared_inventory import (
    answers,
    columns_of,
    density_table,
    equation_file,
    form_factor,
    sets_to_compare,
    stand_columns,
    units,
)


def export_equations() -> list[p.Parameter]:
    sets = sets_offered_for("trees") + sets_offered_for("stands")
    return [p.choice("EQUATIONS", tr("Equations"), sets, tr("The set to start from."))]


def calibrate_equation() -> list[p.Parameter]:
    trees, *reading = (
        one for one in harvest_data_inputs() if one.name not in ("GROUP", "QUANTITY", "BY_DENSITY_CLASS")
    )
    return [
        replace(
            trees,
            about=tr(
                "A row for each tree that was felled at your site, with its diameter and its oven-dry above-ground mass. Add its height, and its wood density or species, if you have them."
            ),
        ),
        p.table(
            "INVENTORY",
            tr("Inventory that the equation will be used on"),
            tr(
                "The tree list of your plots, or the trees that Plot carbon wrote. It tells which sizes of tree hold the biomass. For nested plots, give the trees that Plot carbon wrote."
            ),
            optional=True,
        ),
        p.choice(
            "EQUATIONS",
            tr("Equations"),
            sets_offered_for("trees"),
            tr("The equation set to calibrate. With auto, it is the recommended set of the forest type."),
        ),
        p.choice(
            "FOREST_TYPE",
            tr("Forest type"),
            ("auto", *FOREST_TYPES),
            tr("With auto, the forest type is taken from the species. If they do not tell, it is evergreen forest."),
        ),
        p.text(
            "ECOREGION",
            tr("Eco-region"),
            tr(
                "Write NW, NE, RRD, NCC, SCC, CH, SE or MRD, as in the field “ecoregion” of Plot carbon, or the name of the eco-region. If it is empty, a column of the trees is used, or else the national coefficients."
            ),
        ),
        *p.advanced(
            *equation_file(),
            *reading,
            *columns_of(
                "TREES", ("SPECIES", tr("Trees: species"), tr("It gives a wood density to trees without one."))
            ),
            density_table(),
            form_factor(),
            p.title(),
        ),
    ]


def fit_equation() -> list[p.Parameter]:
    forms = "; ".join(f"{name}: {form.formula(form.letters)}" for name, form in FORMS.items() if form.kind != "log")
    about = tr("best ranks all that the columns allow. Those named log are fitted on logarithms.")
    return [
        *harvest_data_inputs(),
        p.choice("FORM", tr("Form"), ("best", *FORMS), f"{about} {forms}."),
        p.choice(
            "RANDOM",
            tr("Random effect"),
            ("auto", *RANDOM_EFFECTS),
            tr("The coefficients that differ between groups. auto is a if there are groups."),
        ),
        *p.advanced(
            p.number("SPLITS", tr("Random splits"), tr("For the cross-validation; 0 skips it."), 200, whole=True),
            p.number("TEST_SHARE", tr("Trees tested in each split (%)"), tr("The rest are fitted."), 20),
            p.seed(),
            p.text("NAME", tr("Name of the equation"), tr("It appears in the results that use it.")),
        ),
    ]


def validate_equations() -> list[p.Parameter]:
    return [
        *harvest_data_inputs(),
        sets_to_compare(tr("Each tree takes the equation that Plot carbon would give it, without filled values.")),
        *equation_file(),
        *p.advanced(
            p.choice("FOREST_TYPE", tr("Forest type"), FOREST_TYPES, tr("It decides the equations of the set auto.")),
            *columns_of(
                "TREES",
                (
                    "TREE_ECOREGION",
                    tr("Trees: eco-region"),
                    tr("Without it, the national coefficients are tested."),
                ),
                ("SPECIES", tr("Trees: species"), tr("For equations by species or genus.")),
                ("FAMILY", tr("Trees: family"), tr("Without it, the family comes from the genus.")),
            ),
            p.number("CLASS_WIDTH", tr("Width of a class (cm)"), tr("A limit belongs to the class above it."), 10),
        ),
    ]


def fit_expansion() -> list[p.Parameter]:
    return [
        p.table(
            "STANDS",
            tr("Stands"),
            tr("A row for each stand or sample tree whose biomass and volume were measured."),
        ),
        *columns_of(
            "STANDS",
            ("FACTOR_FIELD", tr("Expansion factor (t/m³)"), tr("Dry biomass over stem volume.")),
            ("BIOMASS", tr("Above-ground biomass (t/ha)"), tr("With the volume, in place of the factor.")),
        ),
        *stand_columns(),
        *p.advanced(*units("DBH_UNIT", "HEIGHT_UNIT"), *answers(codes=False), p.language()),
    ]
