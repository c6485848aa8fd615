"""False alarms, misses and warnings on the files of `foreign_inventories`: `simulate_reading.py --foreign`."""

from __future__ import annotations

from collections.abc import Iterable
from functools import reduce
from itertools import islice, product
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import numpy as np
import pandas as pd
from foreign_inventories import FAULTS, LANGUAGES, SHAPES, Survey, faulty_survey, sound_survey

from forest_carbon.core import InputError, plot_carbon
from forest_carbon.core.vocabulary.notices import FurtherWarnings
from forest_carbon.core.vocabulary.types import Parameters

OUTCOMES = ("right", "asked", "warned", "missed", "refused")
MOST_WARNINGS = 3  # of a valid file
_MOST_STOPS, _MOST_TRIES = 3, 12


class Verdict(NamedTuple):
    outcome: str
    stops: int  # on the shortest way to the right result
    warnings: int
    said: str


def _plots(survey: Survey, parameters: dict[str, object]) -> tuple[pd.DataFrame, list[str]]:
    settings: Parameters = {**survey.options, **{name.lower(): value for name, value in parameters.items()}}
    with TemporaryDirectory() as folder:
        result = plot_carbon(*survey.written(Path(folder)), **settings)
        return result.plots, [line for line in result.warnings if not isinstance(line, FurtherWarnings)]


def _is_right(survey: Survey, plots: pd.DataFrame) -> bool:
    found, wanted = sorted(plots["ba_m2ha"].dropna()), survey.basal_areas
    if len(found) != len(wanted) or not np.allclose(found, wanted, rtol=1e-3):
        return False
    try:
        return survey.plain is None or bool(np.allclose(plots["agb_tha"], _plots(survey.plain, {})[0]["agb_tha"]))
    except InputError:
        return False


def _stops_until_right(survey: Survey, error: InputError) -> int:
    """All the questions of a stop are answered together, in each way that is offered. 0 where none leads there."""
    stopped: list[tuple[dict[str, object], InputError]] = [({}, error)]
    for stops in range(1, _MOST_STOPS + 1):
        waiting, stopped = stopped, []
        for parameters, error in waiting:
            offered = [[answer for answer in question.answers if answer.parameters] for question in error.questions]
            for answers in islice(product(*filter(None, offered)), _MOST_TRIES) if any(offered) else ():
                answered = reduce(lambda earlier, answer: answer.applied_to(earlier), answers, parameters)
                try:
                    if _is_right(survey, _plots(survey, answered)[0]):
                        return stops
                except InputError as again:
                    stopped.append((answered, again))
    return 0


def verdict(survey: Survey) -> Verdict:
    """A wrong result is "warned" only where a warning names the cause, and "refused" where no answer leads on."""
    try:
        plots, warnings = _plots(survey, {})
    except InputError as error:
        stops = _stops_until_right(survey, error)
        return Verdict("asked" if stops else "refused", stops, 0, str(error))
    said = "\n".join(warnings)
    named = any(clue in said for clue in survey.clues)
    return Verdict("right" if _is_right(survey, plots) else "warned" if named else "missed", 0, len(warnings), said)


def verdicts(seeds: Iterable[int]) -> pd.DataFrame:
    """Two rows for each seed: of its valid survey, and of one with a fault."""
    rows = []
    for seed in seeds:
        for fault, survey in (("", sound_survey(seed)), faulty_survey(seed)):
            about = {"seed": seed, "fault": fault, "shape": survey.shape, "language": LANGUAGES[survey.language]}
            rows.append({**about, **verdict(survey)._asdict()})
    return pd.DataFrame(rows)


def report(found: pd.DataFrame, details: bool = False) -> str:
    sound = found[found["fault"] == ""]
    kinds = found["fault"].where(found["fault"] != "", "sound: " + found["shape"])
    table = pd.crosstab(kinds, found["outcome"]).rename_axis(index=None, columns=None)
    table = table.reindex(index=[*(f"sound: {shape}" for shape in SHAPES), *FAULTS], columns=OUTCOMES, fill_value=0)
    table["several stops"] = (found["stops"] > 1).groupby(kinds).sum().reindex(table.index, fill_value=0)
    counts = sound.loc[sound["outcome"] == "right", "warnings"].value_counts().sort_index()
    lines = [
        table.to_string(),
        "Valid files by their number of warnings: " + ", ".join(f"{n}: {files}" for n, files in counts.items()),
        f"Valid files with more than {MOST_WARNINGS} warnings: {counts[counts.index > MOST_WARNINGS].sum()}",
    ]
    alarmed = (found["fault"] == "") & ((found["outcome"] != "right") | (found["warnings"] > 0))
    for row in found[alarmed | found["outcome"].isin(["missed", "refused"])].itertuples() if details else ():
        lines.append(f"\n{row.seed}, {row.fault or 'sound'}, {row.shape}, {row.language}: {row.outcome}\n{row.said}")
    return "\n".join(lines)
