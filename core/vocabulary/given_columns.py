"""What the user says that columns mean, in the parameter COLUMNS: `CAP=dbh:girth_cm; trees.area=area:m2; old_d=`."""

from __future__ import annotations

import re
from dataclasses import dataclass
from difflib import get_close_matches

from .errors import InputError
from .language import tr
from .questions import Columns, column_items
from .roles import ROLES
from .units import Unit, error_kind, parse_unit, units_in

# Each is the parameter that gives the table, in lower case.
TABLES = (
    *(
        "trees",
        "inventory",
        "plots",
        "subplots",
        "strata",
        "regions",
        "ecoregions",
        "stands",
        "stocks",
        "activity",
        "map_from",
        "map_to",
    ),
    *("density_table", "name_table"),
)
_MOST_ITEMS = 2000


@dataclass(frozen=True)
class GivenColumn:
    item: str  # as it was typed; "" for one that the run has made
    table: str  # "" for every table that has the column
    header: str
    role: str  # "" for a column that is not to be used
    unit: Unit | None = None
    unit_text: str = ""  # of an error it may also say the kind, as in "ci95 ha"
    basis: str = "given"  # another, where the run itself has settled the role for its later steps


def read_given(columns: Columns) -> tuple[GivenColumn, ...]:
    """Of two items for one column, the later one counts."""
    items = column_items(columns)
    if len(items) > _MOST_ITEMS:
        raise InputError(
            tr("COLUMNS has more than {most:,} items. List only the columns that are needed.", most=_MOST_ITEMS)
        )
    return tuple({(given.table, given.header): given for given in map(_given, items)}.values())


def _given(item: str) -> GivenColumn:
    header, sign, meaning = (part.strip() for part in item.rpartition("="))
    role, _, unit_text = (part.strip() for part in meaning.partition(":"))
    role = re.sub(r"[ -]", "_", role.casefold())
    if not (sign and header):
        sentence = tr(
            'COLUMNS: "{item}" is not understood. Write the header, an equals sign and the role, such as '
            "CAP=dbh:girth_cm.",
            item=item,
        )
        raise InputError(sentence)
    if role and role not in ROLES:
        nearest = get_close_matches(role, list(ROLES), 1)
        hint = tr('Did you mean "{name}"?', name=nearest[0]) if nearest else ""
        if role == "girth":
            hint = tr('For girths, write "{header}=dbh:girth_cm".', header=header)
        roles = tr("The roles are {roles}.", roles=", ".join(ROLES))
        sentence = tr('COLUMNS: in "{item}", "{role}" is not a role.', item=item, role=role)
        raise InputError(" ".join(filter(None, [sentence, hint, roles])))
    table, dot, rest = header.partition(".")
    table, header = (table.casefold(), rest.strip()) if dot and rest and table.casefold() in TABLES else ("", header)
    if len(header) > 2 and header[0] == header[-1] == '"':
        header = header[1:-1]
    return GivenColumn(item, table, header, role, _unit(item, role, unit_text), unit_text)


def _unit(item: str, role: str, text: str) -> Unit | None:
    if not text or text.casefold() == "auto":
        return None
    unit, quantities = parse_unit(text), ROLES[role].quantities if role else ()
    if role in ("error", "lower", "upper") and any(error_kind(text)):
        unit = next(iter(units_in(text)), None)
        if unit is None:
            return None
    if unit is None:
        sentence = tr(
            'COLUMNS: in "{item}", "{unit}" is not a known unit. Write it like mm, girth_cm, m2, 1000 ha, '
            "ha/yr or tCO2e/ha.",
            item=item,
            unit=text,
        )
        raise InputError(sentence)
    if unit.quantity not in quantities:
        sentence = tr(
            'COLUMNS: in "{item}", a column with the role "{role}" cannot be in {unit}. Check the role and the unit.',
            item=item,
            role=role,
            unit=text,
        )
        raise InputError(sentence)
    return unit
