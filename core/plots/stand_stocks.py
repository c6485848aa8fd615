"""The steps from stands to carbon: their factors, volumes, eco-regions and areas."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..arithmetic.sums import ratio
from ..equations.catalogue import Equation, bundled, parse_rows, read_equations
from ..equations.conditions import region_name
from ..equations.set_names import stand_models
from ..equations.sets import EquationSet, members
from ..geometry.cover import clean_polygons, outlines_of
from ..inventory.forest_types import group_of
from ..inventory.stands import Stands
from ..reading import headers
from ..reading.cells import mapped
from ..reading.unit_conversion import STAND_AREA, read_measure, unit_of
from ..reading.unit_sources import stated_units
from ..regions.maps import bundled_map, ecoregion_names
from ..vocabulary.errors import InputError
from ..vocabulary.flags import Flag
from ..vocabulary.language import quoted, tr
from ..vocabulary.options import check_choice, check_range
from ..vocabulary.progress import Progress, sub_progress
from ..vocabulary.questions import Answer
from ..vocabulary.table_reading import GIVEN
from ..vocabulary.taxa import parse_name
from ..vocabulary.types import Source

_WORTH_ASKING = 0.02  # of the volume
_LARGEST_STAND_HA = 3000.0  # as the median of a table whose header gives no unit


def chosen_factors(model: str, factor: float | None, equation_file: Source | None) -> EquationSet:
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


def _divisor(table: Stands, area: np.ndarray | None, derived: np.ndarray, unit: str) -> np.ndarray | float:
    """The stands' areas, if their volumes are not per hectare."""
    column = table.columns.find("volume", parameter="VOLUME")
    if unit == "m3" and area is None:
        raise InputError(
            tr(
                "The volumes are totals for whole stands, so the area of each stand is needed. Give polygons or "
                "STAND_AREA."
            )
        )
    if column is None or unit != "auto":
        return area if unit == "m3" and area is not None else 1.0
    words, volume = headers.words_of(str(column.header)), column.numbers()[0]
    said = stated_units(column)
    if said.basis == GIVEN and not said.units[0].per_area and area is not None:
        return area
    if {"ha", "hectare", "mgo"} & set(words) or any(unit.per_area for unit in said.units):
        return 1.0
    in_m3 = bool(said.units)
    if area is None:
        if in_m3:
            column.remark(
                tr(
                    "the column was read as m³/ha. If the values are volumes of whole stands, give the stand "
                    "areas and set VOLUME_UNIT=m3."
                )
            )
        return 1.0
    known = (volume > 0) & (area > 0)
    if not known.any() or np.allclose(area[known], 1, rtol=0.05):
        return 1.0
    logs = pd.DataFrame(
        {"volume": np.log(volume[known]), "area": np.log(area[known]), "derived": np.log(derived[known].clip(1e-9))}
    )
    if logs["derived"].notna().any():  # the stems, diameters and heights tell
        gaps = logs["volume"] - logs["derived"]
        whole = (gaps - logs["area"]).abs().median() + 0.2 < gaps.abs().median()
    else:
        follows = (
            len(logs) >= 6
            and logs["area"].std() > 0.3
            and (logs["volume"] - logs["area"]).std() < 0.7 * logs["volume"].std()
        )
        whole = follows or (
            in_m3 and (len(logs) < 6 or (logs["volume"] - logs["area"]).std() < 1.1 * logs["volume"].std())
        )
    sentence = tr(
        "the values seem to be volumes of whole stands. Divided by the stand areas, their median is "
        "{whole:,.1f} m³/ha. As given, their median is {given:,.1f}.",
        whole=np.median(volume[known] / area[known]),
        given=np.median(volume[known]),
    )
    answer = Answer(tr("It is the volume of the whole stand"), {"VOLUME_UNIT": "m3"})
    return area if whole and not column.ask("volume_unit", sentence, answer) else 1.0


def stand_volumes(
    table: Stands, variables: dict[str, np.ndarray], form_factor: float, area: np.ndarray | None, unit: str
) -> np.ndarray:
    """In m³/ha: as given, else the stems times the volume of the mean tree."""
    stems = table.amount("stems", "STEMS", tr("stems per ha"))
    mean_tree = bundled()["form-factor"].formula({**variables, "FF": form_factor})
    derived = np.where(stems == 0, 0.0, stems * mean_tree)
    divisor = _divisor(table, area, derived, unit)
    given = table.amount("volume", "VOLUME", tr("volume in m³") if np.ndim(divisor) else tr("volume in m³/ha"), divisor)
    cubic = np.where(np.isnan(given), derived, given)
    if np.isnan(cubic).all():
        raise InputError(
            tr(
                "{table}: no stand has a volume. Choose a column in m³/ha under VOLUME. Otherwise, choose "
                "the stems per hectare under STEMS, together with DBH and HEIGHT.",
                table=table.table.name,
            )
        )
    table.flags.add(np.isnan(given) & (derived > 0), Flag.volume_derived)
    table.flags.add(np.isnan(cubic), Flag.no_volume)
    report = table.columns.findings.problem
    problem = tr(
        "The stand has no volume. To compute a volume, the stems per hectare, the diameter and the height "
        "are all needed."
    )
    report(table.table, np.isnan(cubic), None, "no_volume", problem, tr("The stand has no result."))
    odd = (given > 2.5 * derived) | (derived > 2.5 * given)
    table.flags.add(odd, Flag.suspect)
    problem = tr(
        "The volume is very different from the volume computed from the stems per hectare, diameter and "
        "height. Check that the volume is per hectare."
    )
    report(table.table, odd, None, "volume_mismatch", problem, tr("It was used as given."))
    return cubic


def stand_regions(table: Stands, points: np.ndarray) -> np.ndarray:
    region = bundled_map().names_at(points)
    column = table.columns.find("ecoregion", parameter="STAND_ECOREGION")
    if column is not None:
        own = np.asarray(mapped(column.record_use("ecoregion").texts(), region_name), dtype=object)
        known = np.isin(own, list(ecoregion_names()))
        table.flags.add(~known & (own != ""), Flag.unknown_ecoregion)
        region = np.where(known, own, region)
    table.flags.add(region == "", Flag.outside_ecoregions)
    return region


def ask_for_species(table: Stands, volume: np.ndarray) -> None:
    """The expansion models of Ngoan et al. (2023) are for acacia. `volume` is each stand's, for the size of the doubt."""
    column = next(iter(table.columns.all("species", "local_name")), None)
    if column is None:
        return
    typed = column.record_use(column.public_role).texts()
    groups = np.array([group_of(parse_name(text)) for text in typed.categories], dtype=object)[typed.codes]
    others = ~np.isin(groups, ["", "acacia"]) & (volume > 0)
    if not others.any():
        return
    table.flags.add(others, Flag.other_forest)
    share = float(volume[others].sum() / np.nansum(volume))
    sentence = tr(
        "{count:,} stands, with {share:.0f}% of the volume, have species such as {names}. The MODEL was "
        "fitted for acacia, and is not suitable for these species.",
        count=int(others.sum()),
        share=100 * share,
        names=quoted(sorted(set(typed[others])), 3),
    )
    # A name that is merely unknown may be that of an acacia clone.
    if np.isin(groups[others], ["other"]).all() or share < _WORTH_ASKING:
        return column.remark(sentence, 0.3 * share)
    answers = [
        Answer(tr('Choose the MODEL "own", and run each species separately with its own FACTOR')),
        Answer(tr("Give an EQUATION_FILE with a factor for these species")),
    ]
    column.ask("species", sentence, *answers)


def report_no_factor(table: Stands, lacking: np.ndarray, any_served: bool, needed: set[str]) -> None:
    parameters = {"D": "DBH", "H": "HEIGHT", "A": "AGE", "WD": "WOOD_DENSITY / MEAN_DENSITY"}
    problem = tr(
        "The expansion factor needs {names}. Give these values, or choose another MODEL.",
        names=", ".join(parameters.get(name, name) for name in sorted(needed)),
    )
    if lacking.any() and not any_served:
        raise InputError(problem)
    table.flags.add(lacking, Flag.no_factor)
    table.columns.findings.problem(table.table, lacking, None, "no_factor", problem, tr("The stand has no result."))


def stand_areas(table: Stands, unit: str, progress: Progress) -> tuple[np.ndarray | None, np.ndarray | None]:
    """The hectares that count, and those of each whole stand, which may lie partly under another.

    From a column that the user named, else the polygons on the ellipsoid, else a column found by its header.
    """
    columns, outlines = table.columns, outlines_of(table.table, sub_progress(progress, 0, 0.2))
    own: np.ndarray | float = 1.0
    if outlines is not None:
        outlines, lost = clean_polygons(
            outlines, columns.column(table.table.frame.columns[0]), sub_progress(progress, 0.2, 1)
        )
        own = np.where(lost > 0, ratio(outlines.areas_ha, outlines.areas_ha + lost), 1.0)
    if outlines is not None and "STAND_AREA" not in columns.named:
        area = np.where(outlines.areas_ha + lost > 0, outlines.areas_ha + lost, np.nan)
        columns.reading.facts[tr("area")] = tr("measured on the polygons")
    elif column := columns.find("stand_area", parameter="STAND_AREA"):
        area = read_measure(column, STAND_AREA, unit)[0]
        if (
            not unit_of(column, STAND_AREA, unit).is_stated
            and (area > 0).any()
            and np.nanmedian(area) >= _LARGEST_STAND_HA
        ):
            sentence = tr(
                "the median is {median:,.0f}, which is too large for a stand area in ha.", median=np.nanmedian(area)
            )
            if not column.ask("units", sentence, Answer(tr("It is {unit}", unit="m²"), {"AREA_UNIT": "m2"})):
                area = area / 10_000
    else:
        return None, None
    table.flags.add(np.isnan(area), Flag.no_stand_area)
    return area * own, area
