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
    return [p.choice("EQUATIONS", tr("Equations"), sets, tr("Choose the equation set that you want to start from."))]


def calibrate_equation() -> list[p.Parameter]:
    trees, *reading = (
        one for one in harvest_data_inputs() if one.name not in ("GROUP", "QUANTITY", "BY_DENSITY_CLASS")
    )
    return [
        replace(
            trees,
            about=tr(
                "Give one row for each tree that was destructively sampled at your site, with its diameter "
                "and its oven-dry above-ground mass. Add its height, and its wood density or species, if you "
                "have them."
            ),
        ),
        p.table(
            "INVENTORY",
            tr("Inventory that the equation will be used on"),
            tr(
                "Give the tree list of your plots, or the tree output of Plot carbon. The list shows which "
                "tree sizes contain most of the biomass. For nested plots, give the tree output of Plot "
                "carbon."
            ),
            optional=True,
        ),
        p.choice(
            "EQUATIONS",
            tr("Equations"),
            sets_offered_for("trees"),
            tr(
                'Choose the set of allometric equations to calibrate. With "auto", the recommended equation '
                "set for the forest type is used."
            ),
        ),
        p.choice(
            "FOREST_TYPE",
            tr("Forest type"),
            ("auto", *FOREST_TYPES),
            tr(
                'With "auto", the forest type is inferred from the species. If the species do not show the '
                "type, evergreen forest is assumed."
            ),
        ),
        p.text(
            "ECOREGION",
            tr("Eco-region"),
            tr(
                "Write the name of the eco-region, or its code as in the field “ecoregion” of Plot carbon: "
                "NW (Northwest), NE (Northeast), RRD (Red River Delta), NCC (North Central Coast), SCC "
                "(South Central Coast), CH (Central Highlands), SE (Southeast) or MRD (Mekong River Delta). "
                "If this is left empty, the eco-region column of the tree table is used. If there is no such "
                "column, the national coefficients are used."
            ),
        ),
        *p.advanced(
            *equation_file(),
            *reading,
            *columns_of(
                "TREES",
                (
                    "SPECIES",
                    tr("Trees: species"),
                    tr("The species is used to look up the wood density of trees that have no measured value."),
                ),
            ),
            density_table(),
            form_factor(),
            p.title(),
        ),
    ]


def fit_equation() -> list[p.Parameter]:
    forms = "; ".join(f"{name}: {form.formula(form.letters)}" for name, form in FORMS.items() if form.kind != "log")
    about = tr(
        'With "best", all the forms that your columns allow are fitted and ranked. Forms whose names start '
        'with "log" are fitted on a logarithmic scale.'
    )
    return [
        *harvest_data_inputs(),
        p.choice("FORM", tr("Form"), ("best", *FORMS), f"{about} {forms}."),
        p.choice(
            "RANDOM",
            tr("Random effect"),
            ("auto", *RANDOM_EFFECTS),
            tr(
                'Choose which coefficients differ between groups. With "auto", the coefficient "a" differs '
                "if there are groups."
            ),
        ),
        *p.advanced(
            p.number(
                "SPLITS",
                tr("Random splits"),
                tr(
                    "The trees are split at random this many times for cross-validation. Enter 0 to skip "
                    "cross-validation."
                ),
                200,
                whole=True,
            ),
            p.number(
                "TEST_SHARE",
                tr("Trees tested in each split (%)"),
                tr("The other trees are used to fit the equation."),
                20,
            ),
            p.seed(),
            p.text("NAME", tr("Name of the equation"), tr("This name appears in the results that use the equation.")),
        ),
    ]


def validate_equations() -> list[p.Parameter]:
    return [
        *harvest_data_inputs(),
        sets_to_compare(
            tr(
                "Each tree is tested with the allometric equation that Plot carbon would choose for it. Missing "
                "values are not estimated."
            )
        ),
        *equation_file(),
        *p.advanced(
            p.choice(
                "FOREST_TYPE",
                tr("Forest type"),
                FOREST_TYPES,
                tr('The forest type decides which equations the equation set "auto" uses.'),
            ),
            *columns_of(
                "TREES",
                (
                    "TREE_ECOREGION",
                    tr("Trees: eco-region"),
                    tr("Without an eco-region column, the national coefficients are tested."),
                ),
                (
                    "SPECIES",
                    tr("Trees: species"),
                    tr("The species is needed for equations that apply to one species or genus."),
                ),
                ("FAMILY", tr("Trees: family"), tr("Without a family column, the family is looked up from the genus.")),
            ),
            p.number(
                "CLASS_WIDTH",
                tr("Diameter class width (cm)"),
                tr("A diameter exactly on the limit between two classes belongs to the upper class."),
                10,
            ),
        ),
    ]


def fit_expansion() -> list[p.Parameter]:
    return [
        p.table(
            "STANDS",
            tr("Stands"),
            tr("Give one row for each stand or sample tree whose biomass and volume were measured."),
        ),
        *columns_of(
            "STANDS",
            (
                "FACTOR_FIELD",
                tr("Expansion factor (t/m³)"),
                tr("The expansion factor is dry biomass divided by stem volume."),
            ),
            (
                "BIOMASS",
                tr("Above-ground biomass (t/ha)"),
                tr("Instead of an expansion factor, you can give the biomass together with the volume."),
            ),
        ),
        *stand_columns(),
        *p.advanced(*units("DBH_UNIT", "HEIGHT_UNIT"), *answers(codes=False), p.language()),
    ]
