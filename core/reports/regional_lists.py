"""The lists that an office hands in with its estimate: regions by strata, the plots, and the trail for an audit."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
import pandas as pd

from ..arithmetic.sums import ratio
from ..estimates.regional_tables import RegionalTables
from ..vocabulary.flags import Flag, explanations
from ..vocabulary.language import tr
from ..vocabulary.options import Options
from ..vocabulary.provenance import read_origins, read_settings, settings_of
from ..vocabulary.questions import acceptable_questions, listed
from ..vocabulary.resources import version

_ANSWERS = ("CODES", "CENSUS_VALUE", "PLOT_KEY", "MORE_STEMS", "DBH_FALLBACK", "IGNORE")


def cell_tonnes(result: RegionalTables) -> np.ndarray:
    """CO2e as region × stratum: areas times means, scaled in turn until they add up to the strata and the regions."""
    strata, regions = (
        np.nan_to_num(table["co2e_t"].to_numpy()) for table in (result.stratum_table, result.region_table)
    )
    cells = result.areas.hectares * np.nan_to_num(result.stratum_table["co2e_tha"].to_numpy())
    for _ in range(200):
        cells *= np.nan_to_num(ratio(strata, cells.sum(axis=0)))
        cells *= np.nan_to_num(ratio(regions, cells.sum(axis=1)))[:, None]
    return np.where(result.stratum_table["co2e_t"].isna().to_numpy() & (result.areas.hectares > 0), np.nan, cells)


def occupied(result: RegionalTables, table: pd.DataFrame) -> pd.DataFrame:
    """The regions or strata that have forest. If the area of the forest is unknown, those that have an estimate."""
    return table[table["area_ha"] + table["unsamp_ha"] * result.has_area > 0]


def cell_list(result: RegionalTables) -> pd.DataFrame:
    """With a line for each class that is not forest."""
    (regions, strata), bare = np.nonzero(result.areas.hectares), result.areas.non_forest
    return pd.DataFrame(
        {
            "region": [*result.region_table["region"].to_numpy()[regions], *[tr("Not forest")] * len(bare)],
            "stratum": [*result.stratum_table["stratum"].to_numpy()[strata], *bare],
            tr("Area (ha)"): [*result.areas.hectares[regions, strata], *bare.values()],
            "CO2e (t)": [*cell_tonnes(result)[regions, strata], *[np.nan] * len(bare)],
        }
    )


def flag_list(result: RegionalTables) -> pd.DataFrame:
    """Numbered, for the list of plots."""
    counts = result.sample.flags().counts().items()
    rows = [(number, flag.name, count, explanations()[flag]) for number, (flag, count) in enumerate(counts, 1)]
    return pd.DataFrame(rows, columns=[tr("Note"), tr("Flag"), tr("Plots"), tr("Meaning")])


def flags_in_words(cell: str) -> str:
    return " ".join(explanations()[Flag[name]] for name in cell.split(";") if name)


def plot_list(result: RegionalTables) -> pd.DataFrame:
    sample, areas, flags = result.sample, result.areas, result.sample.flags()
    numbered = list(enumerate(flags.counts(), 1))
    codes, sets = flags.sets()
    notes = [", ".join(str(number) for number, flag in numbered if own & flag) for own in sets]
    stratum = np.array([*areas.strata, ""], dtype=object)[areas.plot_stratum]
    stratum = np.where(areas.plot_on_non_forest, tr("Not forest"), stratum)
    regions = np.array([*result.region_table["region"], ""], dtype=object)
    dates, stems = sample.texts("surveyed"), sample.numbers("n_trees")
    columns = {
        tr("Plot"): sample.names(),
        tr("Longitude"): sample.points[:, 0],
        tr("Latitude"): sample.points[:, 1],
        **({tr("Date"): np.asarray(dates, dtype=object)} if any(dates.categories) else {}),
        **({tr("Stratum"): stratum} if result.settings.strata is not None else {}),
        **({} if areas.plot_region is None or areas.kind == "none" else {tr("Region"): regions[areas.plot_region]}),
        **({} if np.isnan(stems).all() else {tr("Stems"): pd.array(stems.round(), dtype="Int64")}),
        tr("Above-ground biomass (t/ha)"): sample.stocks["agb"],
        tr("Carbon (t/ha)"): sample.stocks["c"],
        tr("CO2e (t/ha)"): sample.stocks["co2e"],
        tr("Used"): np.where(result.used, tr("yes"), tr("no")).astype(object),
        tr("Notes"): [notes[code] for code in codes.tolist()],
    }
    return pd.DataFrame(columns)


def _cells(result: RegionalTables, field: str) -> list[str]:
    """One for each run of Plot carbon that the plots came from."""
    return sorted(set(result.sample.texts(field)))


def step_name(result: RegionalTables) -> str:
    return tr("Carbon map from canopy height") if result.assisted else tr("Regional carbon")


def problem_list(result: RegionalTables) -> pd.DataFrame:
    parts = [part for part in (result.records.problems, result.problems) if part is not None and len(part)]
    return pd.concat(parts) if parts else result.problems


def input_list(result: RegionalTables) -> pd.DataFrame:
    earlier = dict.fromkeys(origin for cell in _cells(result, "inputs") for origin in read_origins(cell))
    steps = {tr("Plot carbon"): list(earlier), step_name(result): result.findings.trail.origins()}
    rows = [
        (
            step,
            tr("(further items were cut off by the file format of the plot layer)") if name == "+" else name,
            count,
            digest or "–",
        )
        for step, origins in steps.items()
        for name, count, digest in origins
    ]
    return pd.DataFrame(rows, columns=[tr("Step"), tr("File or layer"), tr("Rows"), "SHA-256"])


def _runs(result: RegionalTables) -> list[tuple[str, dict[str, str]]]:
    """The plots hold only the settings that differ from the defaults of their version."""
    same = all(f"version={version()};" in cell for cell in _cells(result, "method"))
    known = (
        same and any(_cells(result, "inputs")) and not any(cell.endswith(";+") for cell in _cells(result, "settings"))
    )
    defaults = settings_of(Options()) if known else {}
    runs = [(tr("Plot carbon"), {**defaults, **read_settings(cell)}) for cell in _cells(result, "settings")]
    return [*runs, (step_name(result), settings_of(result.settings))]


def setting_list(
    result: RegionalTables, labels: Mapping[str, str], words: Mapping[tuple[str, str], str]
) -> pd.DataFrame:
    """`labels` are by parameter, and `words` by parameter and value."""
    rows = [
        (
            step,
            labels.get(name, tr("(further items were cut off by the file format of the plot layer)")),
            name,
            words.get((name, value), value),
        )
        for step, settings in _runs(result)
        for name, value in settings.items()
        if name not in ("ANSWERS", "PLOT_PROBLEMS", "PLOT_COLUMNS", "PLOT_TREES")
    ]
    return pd.DataFrame(rows, columns=[tr("Step"), tr("Setting"), tr("Parameter"), tr("Value")])


def answer_lines(result: RegionalTables, labels: Mapping[str, str]) -> list[str]:
    lines = [line for line in (result.settings.answers or "").split("\n") if line]
    for _, settings in _runs(result):
        accepted = listed(settings.get("ACCEPT", "").replace(",", ";"))
        lines += [acceptable_questions()[name] for name in accepted if name in acceptable_questions()]
        lines += [f"{labels[name]}: {settings[name]}" for name in _ANSWERS if name in settings]
    return list(dict.fromkeys(lines))
