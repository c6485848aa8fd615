"""The choices of a run. Each is the algorithm's parameter of the same name, in lower case."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from .errors import InputError
from .language import quoted, tr
from .questions import Answer, Columns, Question
from .types import Crs, Source

FOREST_TYPES = ("evergreen", "dipterocarp", "bamboo", "acacia", "mangrove")
CARBON_FRACTION = 0.47  # IPCC 2006, volume 4, Table 4.3
FORM_FACTOR = 0.5
DBH_ERROR_PCT = 2.0  # assumed: a tape's 0.4 cm on a stem of 20 cm
VOLUME_ERROR_PCT = 15.0  # assumed, as the catalogue does for the volume of acacia
VOLUME_EQUATIONS = ("form-factor", *(f"dung2012-V-0{site}" for site in range(4)))
HEIGHT_CURVES = ("none", *(f"dung2012-H-0{site}" for site in range(4)))
LARGEST_PLOT_HA = 60.0  # above any research plot; a larger figure is in square metres, or is a stand
YEARS_APART = (0.05, 100.0)  # the least and the most, between two visits or two maps

UNIT_CHOICES = {
    "dbh_unit": ("auto", "cm", "mm", "m", "girth_cm", "girth_mm", "girth_m", "inch"),
    "height_unit": ("auto", "m", "dm", "cm", "ft"),
    "density_unit": ("auto", "g/cm3", "kg/m3"),
    "area_unit": ("auto", "ha", "m2"),
    "volume_unit": ("auto", "m3/ha", "m3"),
}


@dataclass(frozen=True)
class Answers:
    """What every algorithm that reads a table takes. A list is parted by semicolons."""

    columns: Columns = ""
    corrections: Source | None = None
    ignore: str = ""  # headers
    codes: str = ""
    accept: str = ""
    census: str | None = None
    census_value: str | int | None = None


@dataclass(frozen=True)
class Options(Answers):
    # Columns of the plots. None: find the column by its header.
    plot_id: str | None = None
    plot_area_field: str | None = None
    plot_ecoregion: str | None = None
    forest_type_field: str | None = None
    x_field: str | None = None
    y_field: str | None = None
    plot_status: str | None = None
    # Columns of the trees.
    tree_plot_id: str | None = None
    dbh: str | None = None
    height: str | None = None
    wood_density: str | None = None
    species: str | None = None
    family: str | None = None
    count: str | None = None
    tree_area: str | None = None
    status: str | None = None
    age: str | None = None
    subplot: str | None = None
    tree_id: str | None = None
    dbh_second: str | None = None
    dbh_fallback: str | None = None
    per_ha: str | None = None
    plot_key: str = ""
    more_stems: str = ""

    more_trees: Sequence[Source] = ()
    dbh_unit: str = "auto"
    height_unit: str = "auto"
    density_unit: str = "auto"
    area_unit: str = "auto"

    plot_area: float | None = None
    plot_radius: float | None = None  # metres
    nested: Sequence[tuple[float, float]] = ()  # (from this diameter in cm, area searched in ha)
    subplots: int | None = None  # how many the plot has; every area given is then that of one
    min_dbh: float | None = None
    crs: Crs = None  # of coordinates in columns: its name, or a function from x and y to longitude and latitude
    forest_type: str = "evergreen"
    ecoregions: Source | None = None
    ecoregion_field: str | None = None
    equations: str = "auto"
    equation_file: Source | None = None
    equation_set: str | None = None  # where the file has several
    parts: bool = False
    form_factor: float = FORM_FACTOR
    volume_equation: str = "form-factor"
    height_curve: str = "none"
    name_table: Source | None = None
    fill_height: bool = True
    plot_heights: bool = True
    fill_density: bool = True
    common_names: bool = True
    density_table: Source | None = None
    carbon_fraction: float = CARBON_FRACTION
    root_shoot: float | None = None
    equation_error: float | None = None  # percent; raises an equation's own error to at least this
    site_error: float | None = None  # percent; None for that of each equation
    dbh_error: float = DBH_ERROR_PCT

    def __post_init__(self) -> None:
        lists: dict[str, Sequence[str]] = {
            "forest_type": FOREST_TYPES,
            "volume_equation": VOLUME_EQUATIONS,
            "height_curve": HEIGHT_CURVES,
        }
        lists.update({name: UNIT_CHOICES[name] for name in ("dbh_unit", "height_unit", "density_unit", "area_unit")})
        for name, choices in lists.items():
            check_choice(name, getattr(self, name), choices)
        check_range("plot_radius", self.plot_radius, 0.4, 400)
        if self.plot_area is not None and self.plot_radius is not None:
            raise InputError(tr("Give PLOT_AREA or PLOT_RADIUS, not both."))
        check_pools(self.carbon_fraction, self.root_shoot)
        check_range("form_factor", self.form_factor, 0.1, 1)
        check_range("subplots", self.subplots, 1, 1000)
        check_range("equation_error", self.equation_error, 0, 100)
        check_percent("site_error", self.site_error)
        check_range("dbh_error", self.dbh_error, 0, 50)
        if isinstance(self.nested, str):
            object.__setattr__(self, "nested", _pairs_in(self.nested))
        for area in [self.plot_area, *(area for _, area in self.nested)]:
            if area is not None and not 0 < area <= LARGEST_PLOT_HA:
                seen = tr(
                    "{area:g} ha cannot be the area of a plot. Give the area in hectares: 500 m² is 0.05 ha.", area=area
                )
                if area == self.plot_area and 0 < area / 10_000 <= LARGEST_PLOT_HA:
                    answer = Answer(
                        tr("The area of each plot is {area:g} ha", area=area / 10_000), {"PLOT_AREA": area / 10_000}
                    )
                    raise InputError(questions=[Question("area", seen, (answer,))])
                raise InputError(seen)
        thresholds = [diameter for diameter, _ in self.nested]
        if len(set(thresholds)) < len(thresholds) or not all(diameter >= 0 for diameter in thresholds):
            raise InputError(
                tr(
                    "NESTED: each diameter class needs its own minimum diameter, in cm, that differs from those "
                    "of the other classes."
                )
            )


def _pairs_in(text: str) -> list[tuple[float, float]]:
    """NESTED as the toolbox writes it in one line: "6,0.01,22,0.05"."""
    try:
        numbers = [float(part) for part in text.split(",") if part.strip()]
    except ValueError:
        numbers = [0.0]
    if len(numbers) % 2:
        raise InputError(
            tr(
                "NESTED needs a diameter in cm and an area in hectares for each diameter class, for example "
                "6,0.01,22,0.05."
            )
        )
    return list(zip(numbers[::2], numbers[1::2]))


@dataclass(frozen=True)
class ChangeOptions(Options):
    """Of an inventory with two visits."""

    trees_later: Source | None = None
    dbh_later: str | None = None
    census_from: str | int | None = None
    census_to: str | int | None = None
    years: float | None = None
    years_field: str | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        check_range("years", self.years, *YEARS_APART)


def forest_types() -> dict[str, str]:
    return {
        "evergreen": tr("Evergreen broadleaf"),
        "dipterocarp": tr("Dry dipterocarp"),
        "bamboo": tr("Bamboo"),
        "acacia": tr("Acacia hybrid"),
        "mangrove": tr("Mangrove"),
    }


def check_choice(name: str, value: object, choices: Sequence[str]) -> None:
    if value not in choices:
        raise InputError(
            tr(
                '{name}: "{value}" is not a valid choice. Choose one of {choices}.',
                name=name.upper(),
                value=value,
                choices=quoted(choices, len(choices)),
            )
        )


def check_range(name: str, value: float | None, least: float, most: float) -> None:
    if value is not None and not least <= value <= most:
        raise InputError(
            tr("{name} must be between {least:g} and {most:g}.", name=name.upper(), least=least, most=most)
        )


def check_percent(name: str, value: float | None) -> None:
    check_range(name, value, 0, 100)
    if value is not None and 0 < value < 1:
        raise InputError(tr("{name} is in percent: write 17, not 0.17.", name=name.upper()))


def check_pools(carbon_fraction: float, root_shoot: float | None) -> None:
    if not 0 < carbon_fraction <= 1:
        raise InputError(tr("CARBON_FRACTION must be a fraction between 0 and 1, such as 0.47."))
    if root_shoot is not None and not 0 <= root_shoot <= 5:
        raise InputError(tr("ROOT_SHOOT must be a ratio such as 0.24, not a percentage."))
