"""The roles and units that the data window offers above a column, and the user's choices as items of COLUMNS."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from hashlib import sha256

from ..inventory.ids import alphabetical
from ..vocabulary import units
from ..vocabulary.given_columns import read_given
from ..vocabulary.language import tr
from ..vocabulary.questions import column_items, listed
from ..vocabulary.roles import ROLES, role_names
from ..vocabulary.table_reading import unit_words
from ..vocabulary.types import Parameters
from ..vocabulary.words import key

_OF_PLOTS = "plot plot_key link lon lat area radius length width subplots forest_type ecoregion cluster stratum"
_OF_TREES = (
    "plot dbh height species local_name genus family density status count tree_id subplot census date age planted "
    "tree_area per_ha baf pom dbh_later dbh_second dbh_fallback more_stems dbh_from dbh_to in_plot decay note unit"
)
_OFFERED = {
    "trees": f"{_OF_TREES} {_OF_PLOTS} interval",
    "plots": f"{_OF_PLOTS} region status stock census date interval age planted baf note",
    "subplots": "plot subplot link area radius length width status",
    "strata": "stratum area region",
    "regions": "region",
    "ecoregions": "ecoregion",
    "stocks": "class stock error lower upper samples share share_of region unit",
    "activity": "from to area error lower upper period period_kind year year_start year_end interval factor region unit",
    "map_from": "class",
    "map_to": "class",
    "density_table": "species genus family density samples tissue",
    "name_table": "local_name species family",
}
_UNITS = {
    units.LENGTH: ("cm", "mm", "m", "dm", "inch", "ft"),
    units.GIRTH: ("girth_cm", "girth_mm", "girth_m"),
    units.AREA: ("ha", "m2", "km2", "1000 ha", "acre", "ha/yr"),
    units.DENSITY: ("g/cm3", "kg/m3"),
    units.VOLUME: ("m3/ha", "m3"),
    units.BIOMASS: ("t d.m./ha",),
    units.CARBON: ("tC/ha",),
    units.CO2E: ("tCO2e/ha",),
    units.PERCENT: ("%",),
}
_UNIT_PARAMETERS = {"dbh": "DBH_UNIT", "height": "HEIGHT_UNIT", "density": "DENSITY_UNIT", "area": "AREA_UNIT"}
_WITHOUT_CHOICE_OF_UNIT = ("lon", "lat", "baf")


def role_choices(table: str) -> dict[str, str]:
    """The roles that a column of this table can have, with their labels, in alphabetical order."""
    names = role_names()
    labels = {role: names[role][0].upper() + names[role][1:] for role in _OFFERED.get(table, " ".join(ROLES)).split()}
    return dict(sorted(labels.items(), key=lambda item: alphabetical(item[1])))


def unit_choices(role: str) -> dict[str, str]:
    quantities = ROLES[role].quantities if role in ROLES and role not in _WITHOUT_CHOICE_OF_UNIT else ()
    own = [unit for quantity in quantities for unit in _UNITS.get(quantity, ())]
    return {unit: unit_words(unit) for unit in own}


def with_choice(columns: str, table: str, header: str, meaning: str | None) -> str:
    """COLUMNS, with this column's meaning: "dbh:mm", "" for not used, or None to let the run decide again.

    A role that only one column can have is taken from the column that the user gave it before.
    """
    role = (meaning or "").partition(":")[0]
    single = role in ROLES and not ROLES[role].several
    kept = [
        given.item
        for given in read_given(columns)
        if given.table not in ("", table) or not (key(given.header) == key(header) or (single and given.role == role))
    ]
    return "; ".join(kept + ([] if meaning is None else column_items({f"{table}.{header}": meaning})))


def meanings_of(columns: str, table: str, headers: Iterable[str]) -> dict[str, str]:
    """By header, what COLUMNS says that these columns mean."""
    own = (given for given in read_given(columns) if given.table in ("", table))
    meanings = {key(given.header): f"{given.role}:{given.unit_text}".rstrip(":") for given in own}
    return {header: meanings[key(header)] for header in headers if key(header) in meanings}


def described(header: str, meaning: str) -> str:
    role, _, unit = meaning.partition(":")
    words = [role_names()[role] if role else tr("not used"), *[unit_words(unit)] * bool(unit)]
    return f'"{header}" = {", ".join(words)}'


def overruled(parameters: Parameters, headers: Sequence[str], header: str, roles: Iterable[str]) -> Parameters:
    """The new values of the parameters that must give way to a choice about a column. `roles` are its old and new one."""
    rivals = [name for role in roles if role in ROLES for name in ROLES[role].parameters.split()]
    every = {name for role in ROLES.values() for name in role.parameters.split()}
    names = [name for name in every if parameters.get(name) in (headers if name in rivals else [header])]
    names += [_UNIT_PARAMETERS[role] for role in roles if role in _UNIT_PARAMETERS]
    ignored = [own for own in listed(parameters.get("IGNORE")) if key(own) != key(header)]
    return {**dict.fromkeys(names), "IGNORE": "; ".join(ignored)}


def without_table(columns: str, table: str) -> str:
    return "; ".join(given.item for given in read_given(columns) if given.table != table)


def fingerprint(table: str, headers: Iterable[str]) -> str:
    """The same for every file of this table that has the same headers, in any order."""
    return sha256("\n".join([table, *sorted(headers)]).encode()).hexdigest()[:20]
