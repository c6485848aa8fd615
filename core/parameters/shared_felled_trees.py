"""The inputs that the algorithms on felled trees share. Each is the field of its name in `core/fitting/felled.py`."""

from __future__ import annotations

from ..fitting.forms import RESPONSES
from ..vocabulary.language import tr
from . import spec as p
from .shared_inventory import answers, columns_of, units


def harvest_data_inputs() -> list[p.Parameter]:
    return [
        p.table("TREES", tr("Felled trees"), tr("A row for each tree that was measured and weighed.")),
        *columns_of("TREES", ("RESPONSE", tr("Weighed mass or volume"), tr("Dry mass in kg, or volume in m³."))),
        p.column("GROUP", tr("Group"), "TREES", tr("Such as the site, the eco-region or the family.")),
        *p.advanced(
            p.choice(
                "QUANTITY",
                tr("What was weighed"),
                ("auto", *RESPONSES),
                tr("auto goes by the header, else it is AGB. BGB is the roots, V the stem volume."),
            ),
            *columns_of(
                "TREES",
                ("DBH", tr("Trees: diameter or girth"), tr("At 1.3 m above the ground.")),
                ("HEIGHT", tr("Trees: total height"), tr("Empty or 0 is not measured.")),
                ("WOOD_DENSITY", tr("Trees: wood density"), tr("Oven-dry mass over fresh volume.")),
            ),
            p.switch(
                "BY_DENSITY_CLASS",
                tr("Group by class of wood density"),
                tr("Up to 0.40, up to 0.60, and above."),
                False,
            ),
            *units("DBH_UNIT", "HEIGHT_UNIT", "DENSITY_UNIT"),
            *answers(codes=False),
            p.language(),
        ),
    ]
