"""What a run asks where the result as given is very likely wrong, and the parameters that answer it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Union

from .language import tr

# An answer adds to these, and replaces any other parameter.
LISTS = ("ACCEPT", "CODES", "COLUMNS", "IGNORE", "PLOT_KEY")
Columns = Union[str, Mapping[str, "str | None"], None]  # the parameter COLUMNS


def listed(value: str | Iterable[str] | None) -> list[str]:
    """The entries of a parameter that is a list: `site; strip`."""
    parts = value.split(";") if isinstance(value, str) else map(str, value or ())
    return [part.strip() for part in parts if part.strip()]


def column_items(columns: Columns) -> list[str]:
    """The items of COLUMNS, which Python may give as a dict. Headers match whatever their punctuation."""
    if isinstance(columns, Mapping):
        return [f"{str(header).replace(';', ' ')}={meaning or ''}" for header, meaning in columns.items()]
    return listed(columns)


def column_item(header: object, role: str, unit: str = "") -> dict[str, str | float]:
    """The parameters of an answer that gives a column its role."""
    return {"COLUMNS": column_items({str(header): f"{role}:{unit}" if unit else role})[0]}


@dataclass(frozen=True)
class Answer:
    """One answer to a question. Pass it back to the function that asked, as `**answer`."""

    label: str
    parameters: Mapping[str, str | float] = field(default_factory=dict)  # empty where only the user knows the value
    tool: str = ""  # the id of another algorithm, where the answer is to run that one

    def keys(self) -> Iterable[str]:
        return self.parameters.keys()

    def __getitem__(self, name: str) -> str | float:
        return self.parameters[name]

    def settings(self) -> str:
        shown = {name: f'"{value}"' if name == "COLUMNS" else value for name, value in self.parameters.items()}
        return ", ".join(f"{name}={value}" for name, value in shown.items())

    def __str__(self) -> str:
        settings = self.settings() or (self.tool and f"forestcarbon:{self.tool}")
        return f"{self.label}: {settings}" if settings else self.label

    def applied_to(self, parameters: Mapping[str, object]) -> dict[str, object]:
        """The parameters of the run that has this answer, as the toolbox names them."""
        merged = {**parameters, **self.parameters}
        for name in self.parameters.keys() & set(LISTS):
            entries = column_items(parameters.get(name)) + column_items(self.parameters[name])  # type: ignore[arg-type]
            merged[name] = "; ".join(dict.fromkeys(entries))
        return merged


@dataclass(frozen=True)
class Question:
    """A reason why a run stopped, with the answers that would let it continue."""

    name: str  # for ACCEPT; a key of `acceptable_questions`
    seen: str  # the table, the column, and what was seen there
    answers: tuple[Answer, ...]  # the likeliest first
    table: str = ""
    column: str = ""

    def __str__(self) -> str:
        return "\n".join([self.seen, *(f"  • {answer}" for answer in self.answers)])


def acceptable_questions() -> dict[str, str]:
    """Each question's name, and what a user says by accepting it."""
    return {
        "one_plot": tr("All the trees are in one plot."),
        "plot_key": tr("Rows with the same plot id belong to one plot."),
        "census": tr("All the rows belong to one census."),
        "same_plot": tr("The sheets or files list different trees of the same plots."),
        "repeated_rows": tr("The repeated rows are different trees, plots or stands."),
        "more_stems": tr("The additional diameter columns do not contain stems."),
        "no_diameter": tr("Trees without a diameter are left out."),
        "status": tr("Stems whose status is not understood are alive."),
        "empty_plots": tr("Plots without tree rows were measured, and have no trees."),
        "subplots": tr("The given area is the area of the whole plot."),
        "units": tr("The units and areas are correct, although the values are unusual."),
        "strata_area": tr("The areas of the strata are in hectares."),
        "stock_unit": tr("The plots' stocks are above-ground biomass in t/ha."),
        "raster_values": tr("The raster's values are measurements, not classes."),
        "raster_codes": tr("The raster is used although some of its cells may be blurred."),
        "map_legend": tr("Both maps use the same codes for the same classes."),
        "map_order": tr("The first map is the earlier one, although its name contains the later year."),
        "map_shift": tr("Both maps are in the correct location."),
        "volume_unit": tr("The volumes are per hectare."),
        "decimal_point": tr("In numbers such as 1.250, a point is the decimal mark and a comma separates thousands."),
        "decimal_comma": tr("In numbers such as 1,250, a comma is the decimal mark and a point separates thousands."),
        "sum_row": tr("The rows that equal the sum of the others are separate areas, not totals."),
        "matrix_by_rows": tr("In the matrix, the rows are the earlier classes and the columns are the later classes."),
        "matrix_by_columns": tr(
            "In the matrix, the columns are the earlier classes and the rows are the later classes."
        ),
        "whole_plot": tr("The largest area was sampled once for the whole plot, and not in each subplot."),
        "nested": tr("Trees of all sizes were measured on the same area."),
        "no_plot_sheet": tr("No sheet lists the plots, so take the plots from the tree list."),
        "no_result": tr("Finish without a result, since no tree can be computed."),
        "min_dbh": tr("Both censuses had the same minimum diameter."),
        "mass_level": tr("The masses are oven-dry masses of the whole trees, in the unit shown."),
        "keep_outliers": tr("The unusual masses are correct, so use these trees."),
        "drop_outliers": tr("Leave out the trees whose mass is unusual."),
        "species": tr("Use these allometric equations, although the species belong to another forest type."),
    }
