"""Stands into carbon: stem volume times an expansion factor."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from ..arithmetic.sums import ratio
from ..equations.model_errors import EquationErrors
from ..equations.selection import choose, traits_of
from ..equations.unreachable_rows import unreachable_rows
from ..estimates.intervals import half_width
from ..inventory.coordinates import locate
from ..inventory.stands import read_stands
from ..plots.pools import carbon_and_co2e, root_ratios
from ..plots.stand_errors import error_of_total, stand_errors
from ..plots.stand_stocks import (
    ask_for_species,
    chosen_factors,
    report_no_factor,
    stand_areas,
    stand_regions,
    stand_volumes,
)
from ..vocabulary.findings import Findings
from ..vocabulary.flags import Flag
from ..vocabulary.language import tr
from ..vocabulary.notices import SMALL, Notice
from ..vocabulary.options import (
    CARBON_FRACTION,
    FORM_FACTOR,
    UNIT_CHOICES,
    VOLUME_ERROR_PCT,
    Answers,
    check_choice,
    check_percent,
    check_pools,
    check_range,
)
from ..vocabulary.progress import Progress, sub_progress
from ..vocabulary.questions import Columns
from ..vocabulary.quick_plot import View
from ..vocabulary.result import Result
from ..vocabulary.row_flags import flag_lines
from ..vocabulary.types import Crs, Source
from ..writing.outputs import Output, flag_column, with_input_geometry
from .entry import entry

_SAMPLED = {"A": (2.0, 10.0), "H": (4.0, 20.0)}  # Ngoan et al. 2023, Table 2; the diameters are in the catalogue
_DOUBTFUL = Flag.stand_range | Flag.dbh_range | Flag.no_stand_area | Flag.other_forest | Flag.unknown_ecoregion


@dataclass(frozen=True, repr=False)
class PlantationCarbon(Result):
    output: Output
    totals: dict[str, float]  # by the algorithm's output; empty where the stands have no areas
    summary: list[str]
    warnings: list[str]
    findings: Findings
    given: Source | None

    _VIEW = View("stands", "co2e_tha", (), ("agb_tha", "bef", "flags"))

    @property
    def numbers(self) -> dict[str, float]:
        return self.totals

    @cached_property
    def stands(self) -> pd.DataFrame:
        return with_input_geometry(self.output, self.given)

    @cached_property
    def problems(self) -> pd.DataFrame:
        return self.findings.problems()


@entry()
def plantation_carbon(
    stands: Source,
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
    equation_file: Source | None = None,
    mean_density: float | None = None,
    form_factor: float = FORM_FACTOR,
    carbon_fraction: float = CARBON_FRACTION,
    root_shoot: float | None = None,
    volume_error: float = VOLUME_ERROR_PCT,
    site_error: float | None = None,
    confidence: float = 95.0,
    dbh_unit: str = "auto",
    height_unit: str = "auto",
    area_unit: str = "auto",
    volume_unit: str = "auto",
    columns: Columns = "",
    corrections: Source | None = None,
    ignore: str = "",
    accept: str = "",
    census: str | None = None,
    census_value: str | int | None = None,
    crs: Crs = None,
    progress: Progress | None = None,
) -> PlantationCarbon:
    """Computes the biomass, carbon and CO2e of stands, as their volume times an expansion factor.

    Returns
    -------
    PlantationCarbon
        `stands` has a row for each stand. If the stands have areas, `numbers` has the totals and their confidence
        interval.

    Examples
    --------
    >>> from forest_carbon import plantation_carbon
    >>> import pandas as pd
    >>> stands = pd.DataFrame({"volume_m3ha": [80, 120], "area_ha": [2, 3]})
    >>> round(plantation_carbon(stands, model="own", factor=0.9).numbers["AGB_T"])
    468
    """
    check_pools(carbon_fraction, root_shoot)
    check_range("form_factor", form_factor, 0.1, 1)
    check_range("mean_density", mean_density, 0.05, 1.5)
    check_percent("volume_error", volume_error)
    check_percent("site_error", site_error)
    check_range("confidence", confidence, 50, 99.9)
    units = {"DBH_UNIT": dbh_unit, "HEIGHT_UNIT": height_unit, "AREA_UNIT": area_unit, "VOLUME_UNIT": volume_unit}
    for name, unit in units.items():
        check_choice(name, unit, UNIT_CHOICES[name.lower()])
    answers = Answers(
        columns=columns, corrections=corrections, ignore=ignore, accept=accept, census=census, census_value=census_value
    )
    chosen, findings = chosen_factors(str(model), factor, equation_file), Findings().apply_answers(answers)
    findings.crs = crs
    named = {"AGE": age, "DBH": dbh, "HEIGHT": height, "VOLUME": volume, "STEMS": stems, "WOOD_DENSITY": wood_density}
    named.update(STAND_AREA=stand_area, STAND_ECOREGION=stand_ecoregion)
    needed, step = set().union(*(equation.needs for equation in chosen.equations)), sub_progress(progress, 0, 1)
    with findings.collecting_questions():
        table = read_stands(stands, named, findings, answers)
        variables = {name: table.variable(name, units) for name in sorted(needed & {"A", "WD"} | {"D", "H"})}
        table.check_size_units(variables, units)
        area, whole_area = stand_areas(table, area_unit, sub_progress(progress, 0, 0.2))
        cubic = stand_volumes(table, variables, form_factor, whole_area, volume_unit)
        points = locate(table.columns, crs).points
        regional = any(equation.regional for equation in chosen.equations)
        region = stand_regions(table, points) if regional else ""
        if str(model).isdigit() and equation_file is None:
            ask_for_species(table, cubic * (1 if area is None else area))
    if "WD" in variables and mean_density is not None:
        variables["WD"] = np.where(np.isnan(variables["WD"]), mean_density, variables["WD"])
    step(0.3)
    traits = traits_of(len(table), ecoregion=region)
    factors = choose(chosen, "BEF", variables, traits, cubic > 0)
    report_no_factor(table, (cubic > 0) & np.isnan(factors.values), bool(factors.rows), needed)
    flags = table.flags | factors.flags
    for name, (low, high) in _SAMPLED.items() if str(model).isdigit() and equation_file is None else ():
        values = variables.get(name, np.nan)
        flags.add(((values < low) | (values > high)) & (cubic > 0), Flag.stand_range)
    agb = np.where(cubic == 0, 0.0, cubic * factors.values)
    bgb = agb * root_ratios(agb, root_shoot)
    stocks = dict(zip(("agb", "bgb", "c", "co2e"), (agb, bgb, *carbon_and_co2e(agb, bgb, carbon_fraction))))
    shares = stand_errors(factors, EquationErrors(chosen, site_error), volume_error)
    step(0.6)
    computed = {
        "bef": factors.values,
        **{f"{name}_tha": values for name, values in stocks.items()},
        "flags": flag_column(flags),
        "vol_used": cubic,
        "equation": factors.ids(),
        **({"ecoregion": region} if regional else {}),
        "agb_se": np.where(agb == 0, 0.0, agb * shares[0]),
    }
    summary = [tr("{done:,} of {count:,} stands have a result.", done=int((agb >= 0).sum()), count=len(table))]
    totals = {}
    if area is not None:
        computed.update({"area_used": area, **{f"{name}_t": values * area for name, values in stocks.items()}})
        totals = {f"{name.upper()}_T": float(np.nansum(values * area)) for name, values in stocks.items()}
        totals.update(AREA_HA=float(np.nansum(area[agb >= 0])), UNCOMPUTED_HA=float(np.nansum(area[np.isnan(agb)])))
        half = float(half_width(confidence, 0.0, 1.0, error_of_total(stocks, area, shares, root_shoot) ** 2))
        totals.update(CO2E_T_LOW=max(totals["CO2E_T"] - half, 0.0), CO2E_T_HIGH=totals["CO2E_T"] + half)
        totals["CO2E_HALF_PCT"] = float(100 * ratio(half, totals["CO2E_T"]))
        summary.append(_headline(totals, confidence, volume_error))
    doubts = [Notice(line) for line in unreachable_rows(chosen, factors.equations)]
    doubts += [Notice(line, SMALL) for line in flag_lines({tr("stands"): flags.only(_DOUBTFUL)})]
    log = findings.log(doubts)
    output = Output(computed, table.table, shapes=table.table.shapes_or_points(points))
    return PlantationCarbon(
        output=output,
        totals=totals,
        summary=[*summary, *findings.column_lines(), *flag_lines({tr("stands"): flags}), *log.information],
        warnings=log.warnings,
        findings=findings,
        given=stands,
    )


def _headline(totals: dict[str, float], confidence: float, volume_error: float) -> str:
    return tr(
        "{co2e:,.0f} t CO2e on {area:,.1f} ha; {rest:,.1f} ha have no result. The {confidence:g}% confidence "
        "interval is {low:,.0f} to {high:,.0f}. The interval includes the errors of the expansion factor, "
        "the below-ground biomass and the carbon fraction, and an error of {error:g}% in the volumes "
        "(VOLUME_ERROR). There is no sampling error, because every stand is counted.",
        co2e=totals["CO2E_T"],
        area=totals["AREA_HA"],
        rest=totals["UNCOMPUTED_HA"],
        confidence=confidence,
        low=totals["CO2E_T_LOW"],
        high=totals["CO2E_T_HIGH"],
        error=volume_error,
    )
