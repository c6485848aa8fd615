"""Stands into carbon: stem volume times an expansion factor."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from ..equations.catalogue import Equation, bundled, parse_rows, read_equations
from ..equations.conditions import region_name
from ..equations.selection import choose, traits_of
from ..equations.set_names import stand_models
from ..equations.sets import EquationSet, members
from ..errors import InputError
from ..findings import Findings, Progress, part_of
from ..flags import Flag, flag_lines
from ..inventory.coordinates import locate
from ..language import tr
from ..options import CARBON_FRACTION, FORM_FACTOR, UNIT_CHOICES, check_choice, check_pools, check_range
from ..outputs import Output, flag_column, like_input
from ..pools import carbon_and_co2e, root_ratios
from ..reading.cells import mapped
from ..reading.measures import STAND_AREA, read_measure
from ..regions.geodesy import areas_ha
from ..regions.maps import bundled_map, check_polygons, ecoregion_names
from ..regions.shapes import mended, polygons
from .reading import Stands, read_stands

_SAMPLED = {"A": (2.0, 10.0), "H": (4.0, 20.0)}  # Ngoan et al. 2023, Table 2; the diameters are in the catalogue


@dataclass(frozen=True)
class PlantationCarbon:
    output: Output
    totals: dict[str, float]  # by the algorithm's output; empty where the stands have no areas
    summary: list[str]
    warnings: list[str]
    findings: Findings
    given: Any

    @cached_property
    def stands(self) -> pd.DataFrame:
        return like_input(self.output, self.given)

    @cached_property
    def problems(self) -> pd.DataFrame:
        return self.findings.problems()


def plantation_carbon(
    stands: Any,
    *,
    age: str | None = None,
    dbh: str | None = None,
    height: str | None = None,
    volume: str | None = None,
    stems: str | None = None,
    wood_density: str | None = None,
    stand_area: str | None = None,
    stand_ecoregion: str | None = None,
    model: str | int = "12",
    factor: float | None = None,
    equation_file: Any = None,
    mean_density: float | None = None,
    form_factor: float = FORM_FACTOR,
    carbon_fraction: float = CARBON_FRACTION,
    root_shoot: float | None = None,
    dbh_unit: str = "auto",
    height_unit: str = "auto",
    crs: Any = None,
    progress: Progress | None = None,
) -> PlantationCarbon:
    """Biomass, carbon and CO2e of each stand. The options are the parameters of `plantationcarbon` in lower case."""
    check_pools(carbon_fraction, root_shoot)
    check_range("form_factor", form_factor, 0.1, 1)
    check_range("mean_density", mean_density, 0.05, 1.5)
    for name, unit in (("dbh_unit", dbh_unit), ("height_unit", height_unit)):
        check_choice(name, unit, UNIT_CHOICES[name])
    chosen, findings = _factors(str(model), factor, equation_file), Findings()
    named = {"AGE": age, "DBH": dbh, "HEIGHT": height, "VOLUME": volume, "STEMS": stems, "WOOD_DENSITY": wood_density}
    table = read_stands(stands, {**named, "STAND_AREA": stand_area, "STAND_ECOREGION": stand_ecoregion}, findings)
    step, flags = part_of(progress, 0, 1), table.flags
    needed = set().union(*(equation.needs for equation in chosen.equations))
    units = {"DBH_UNIT": dbh_unit, "HEIGHT_UNIT": height_unit}
    variables = {name: table.variable(name, units) for name in sorted(needed & {"A", "WD"} | {"D", "H"})}
    if "WD" in variables and mean_density is not None:
        variables["WD"] = np.where(np.isnan(variables["WD"]), mean_density, variables["WD"])
    cubic = _volumes(table, variables, form_factor)
    step(0.3)
    points = locate(table.columns, crs).points
    regional = any(equation.regional for equation in chosen.equations)
    region = _regions(table, points) if regional else ""
    traits = traits_of(len(table), ecoregion=region)
    factors = choose(chosen, "BEF", variables, traits, cubic > 0)
    flags |= factors.flags
    for name, (low, high) in _SAMPLED.items() if str(model).isdigit() and equation_file is None else ():
        values = variables.get(name, np.nan)
        flags[((values < low) | (values > high)) & (cubic > 0)] |= Flag.stand_range
    _report_no_factor(table, (cubic > 0) & np.isnan(factors.values), bool(factors.rows), needed)
    agb = np.where(cubic == 0, 0.0, cubic * factors.values)
    bgb = agb * root_ratios(agb, root_shoot)
    stocks = dict(zip(("agb", "bgb", "c", "co2e"), (agb, bgb, *carbon_and_co2e(agb, bgb, carbon_fraction))))
    step(0.6)
    area = _areas(table)
    computed = {
        "bef": factors.values,
        **{f"{name}_tha": values for name, values in stocks.items()},
        "flags": flag_column(flags),
        "vol_used": cubic,
        "equation": factors.ids(),
        **({"ecoregion": region} if regional else {}),
    }
    summary = [tr("{done:,} of {count:,} stands have a result.", done=int((agb >= 0).sum()), count=len(table))]
    totals = {}
    if area is not None:
        computed.update({"area_used": area, **{f"{name}_t": values * area for name, values in stocks.items()}})
        totals = {f"{name.upper()}_T": float(np.nansum(values * area)) for name, values in stocks.items()}
        totals.update(AREA_HA=float(np.nansum(area[agb >= 0])), UNCOMPUTED_HA=float(np.nansum(area[np.isnan(agb)])))
        summary.append(
            tr(
                "{co2e:,.0f} t CO2e on {area:,.1f} ha; {rest:,.1f} ha have no result. "
                "The total has no interval, since the error of the volumes is unknown.",
                co2e=totals["CO2E_T"],
                area=totals["AREA_HA"],
                rest=totals["UNCOMPUTED_HA"],
            )
        )
    warnings = [*findings.remarks, *flag_lines({tr("stands"): flags}), *findings.problem_lines()]
    output = Output(computed, table.table, shapes=table.table.shapes_or(points))
    return PlantationCarbon(output, totals, summary + findings.column_lines(), warnings, findings, stands)


def _factors(model: str, factor: float | None, equation_file: Any) -> EquationSet:
    check_choice("model", model, stand_models())
    check_range("factor", factor, 0.1, 5)
    if (model == "own") != (factor is not None):
        raise InputError(tr('To use your own factor, choose the MODEL "own" and give FACTOR in t/m³.'))
    equations: list[Equation]
    if equation_file is not None:
        equations = [found for found in read_equations(equation_file).values() if found.quantity == "BEF"]
        if not equations:
            raise InputError(tr("The equation file has no formula that begins with {quantity} =.", quantity="BEF"))
    elif model == "own":
        equations = parse_rows([{"id": "own", "formula": f"BEF = {factor}"}])
    elif model.isdigit():
        equations = [bundled()[f"ngoan2023-{model}"], bundled()["ngoan2023-1-held"]]
    else:
        equations = members(model)
    return EquationSet(model, tuple(equations), by_forest=False)


def _volumes(table: Stands, variables: dict[str, np.ndarray], form_factor: float) -> np.ndarray:
    """In m³/ha: as given, else the stems times the volume of the mean tree."""
    given = table.amount("volume", "VOLUME", tr("volume in m³/ha"))
    stems = table.amount("stems", "STEMS", tr("stems per ha"))
    mean_tree = bundled()["form-factor"].formula({**variables, "FF": form_factor})
    derived = np.where(stems == 0, 0.0, stems * mean_tree)
    cubic = np.where(np.isnan(given), derived, given)
    if np.isnan(cubic).all():
        raise InputError(
            tr(
                "{table}: no volume is known. Choose a column in m³/ha under VOLUME, or the stems per hectare under "
                "STEMS, with DBH and HEIGHT.",
                table=table.table.name,
            )
        )
    table.flags[np.isnan(given) & (derived > 0)] |= Flag.volume_derived
    table.flags[np.isnan(cubic)] |= Flag.no_volume
    report = table.columns.findings.problem
    problem = tr("The stand has neither a volume nor stems, diameter and height.")
    report(table.table, np.isnan(cubic), None, "no_volume", problem, tr("It has no result."))
    odd = (given > 2.5 * derived) | (derived > 2.5 * given)
    table.flags[odd] |= Flag.suspect
    problem = tr("The volume is far from what the stems, diameter and height give. Is it per hectare?")
    report(table.table, odd, None, "volume_mismatch", problem, tr("It was used as given."))
    return cubic


def _regions(table: Stands, points: np.ndarray) -> np.ndarray:
    region = bundled_map().names_at(points)
    column = table.columns.find("ecoregion", parameter="STAND_ECOREGION")
    if column is not None:
        own = np.asarray(mapped(column.used_as(tr("eco-region")).texts(), region_name), dtype=object)
        known = np.isin(own, list(ecoregion_names()))
        table.flags[~known & (own != "")] |= Flag.unknown_ecoregion
        region = np.where(known, own, region)
    table.flags[region == ""] |= Flag.outside_ecoregions
    return region


def _report_no_factor(table: Stands, lacking: np.ndarray, any_served: bool, needed: set[str]) -> None:
    parameters = {"D": "DBH", "H": "HEIGHT", "A": "AGE", "WD": "WOOD_DENSITY / MEAN_DENSITY"}
    problem = tr(
        "The expansion factor needs {names}. Give them, or choose another MODEL.",
        names=", ".join(parameters.get(name, name) for name in sorted(needed)),
    )
    if lacking.any() and not any_served:
        raise InputError(problem)
    table.flags[lacking] |= Flag.no_factor
    table.columns.findings.problem(table.table, lacking, None, "no_factor", problem, tr("It has no result."))


def _areas(table: Stands) -> np.ndarray | None:
    """A column that the user named, else the polygons on the ellipsoid, else a column found by its header."""
    shapes = table.table.geometry
    if "STAND_AREA" not in table.columns.named and shapes is not None and any(map(polygons, shapes)):
        check_polygons(table.table)
        area = areas_ha([mended(shape) for shape in shapes])
        area[area == 0] = np.nan
        table.columns.findings.columns.setdefault(table.table.name, {})[tr("area")] = tr("measured on the polygons")
    elif column := table.columns.find("stand_area", parameter="STAND_AREA"):
        area = read_measure(column, STAND_AREA, tr("area"))[0]
    else:
        return None
    table.flags[np.isnan(area)] |= Flag.no_stand_area
    return area
