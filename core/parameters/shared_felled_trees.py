"""The inputs that the algorithms on felled trees share. Each is the field of its name in `core/fitting/felled.py`."""

from __future__ import annotations

from ..fitting.forms import RESPONSES
from ..vocabulary.language import tr
from . import spec as p
from .shared_inventory import answers, columns_of, units


def harvest_data_inputs() -> list[p.Parameter]:
    return [
        p.table(
            "TREES", tr("Trees sampled destructively"), tr("Give one row for each tree that was measured and weighed.")
        ),
        *columns_of(
            "TREES", ("RESPONSE", tr("Weighed mass or volume"), tr("The values are dry mass in kg, or volume in m³."))
        ),
        p.column(
            "GROUP", tr("Group"), "TREES", tr("The group can be the site, the eco-region or the family, for example.")
        ),
        *p.advanced(
            p.choice(
                "QUANTITY",
                tr("What was weighed"),
                ("auto", *RESPONSES),
                tr(
                    'With "auto", the quantity is read from the column header. If the header does not name '
                    "it, above-ground biomass (AGB) is assumed. BGB is below-ground biomass, and V is stem "
                    "volume."
                ),
            ),
            *columns_of(
                "TREES",
                ("DBH", tr("Trees: diameter or girth"), tr("The stem is measured at 1.3 m above the ground.")),
                ("HEIGHT", tr("Trees: total height"), tr("An empty cell or 0 means that the height was not measured.")),
                (
                    "WOOD_DENSITY",
                    tr("Trees: wood density"),
                    tr("Wood density is oven-dry mass divided by fresh volume."),
                ),
            ),
            p.switch(
                "BY_DENSITY_CLASS",
                tr("Group by wood density class"),
                tr("The three classes are up to 0.40, from 0.40 to 0.60, and above 0.60 g/cm³."),
                False,
            ),
            *units("DBH_UNIT", "HEIGHT_UNIT", "DENSITY_UNIT"),
            *answers(codes=False),
            p.language(),
        ),
    ]
