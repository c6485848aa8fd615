"""How often a sound inventory raises an alarm, and how often a planted fault passes: `make simulate`."""

from __future__ import annotations

import argparse
from collections import Counter
from collections.abc import Iterable

import numpy as np
import pandas as pd
import simulate_foreign_files
from odd_inventories import FAULTS, Job, sound_job

from forest_carbon.core import InputError, plot_carbon
from forest_carbon.core.vocabulary.types import Parameters

OUTCOMES = ("right", "asked", "warned", "missed")


def _run(job: Job, parameters: dict[str, object]) -> tuple[bool, list[str]]:
    """Whether the basal areas are right, and the warnings about whole columns or plots."""
    plots, trees, options = job.tables()
    answered = {name.lower(): value for name, value in parameters.items()}
    settings: Parameters = {**options, **answered}
    result = plot_carbon(plots, trees, fill_height=False, fill_density=False, **settings)
    found = sorted(area for area in result.stocks.columns["ba_m2ha"] if area > 0)
    wanted = [area for area in job.basal_areas if area > 0]
    zeros = int((result.stocks.columns["ba_m2ha"] == 0).sum()) <= len(job.basal_areas) - len(wanted)
    right = zeros and len(found) == len(wanted) and bool(np.allclose(found, wanted, rtol=1e-3))
    suspect = result.problems["kind"].isin(["implausible_stock", "duplicate_tree", "bad_dbh"]).any()
    return right, result.stems.inventory.findings.warning_messages + ["a problem"] * bool(suspect and not right)


def outcome(job: Job) -> tuple[str, str]:
    """One of OUTCOMES, or "refused" where no answer that is offered makes it right; and what was said."""
    try:
        right, warnings = _run(job, {})
    except InputError as error:
        return "asked" if _has_right_answer(job, {}, error, depth=2) else "refused", str(error)
    return "right" if right else "warned" if warnings else "missed", " ".join(warnings)


def _has_right_answer(job: Job, parameters: dict[str, object], error: InputError, depth: int) -> bool:
    for answer in error.questions[0].answers if error.questions and depth else ():
        answered = answer.applied_to(parameters)
        try:
            if answer.parameters and _run(job, answered)[0]:
                return True
        except InputError as again:
            if _has_right_answer(job, answered, again, depth - 1):
                return True
    return False


def with_fault(seed: int) -> tuple[str, Job]:
    job, random, names = sound_job(seed), np.random.default_rng([seed, 1]), list(FAULTS)
    for name in names[seed % len(names) :] + names:
        if faulty := FAULTS[name](job, random):
            return name, faulty
    raise AssertionError(seed)


def simulate(seeds: Iterable[int]) -> pd.DataFrame:
    """A row for the sound inventories and for each fault, with the count of each outcome."""
    counts: Counter[tuple[str, str]] = Counter()
    for seed in seeds:
        found, said = outcome(sound_job(seed))
        counts["sound", "warned" if found == "right" and said else found] += 1
        name, job = with_fault(seed)
        counts[name, outcome(job)[0]] += 1
    table = pd.Series(counts).unstack(fill_value=0)
    return table.reindex(index=["sound", *FAULTS], columns=[*OUTCOMES, "refused"], fill_value=0)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("start", type=int, help="the first seed")
    parser.add_argument("count", type=int, help="the number of seeds")
    parser.add_argument("--foreign", action="store_true", help="use the files of foreign_inventories.py")
    parser.add_argument("--details", action="store_true", help="with --foreign, list each alarm, miss and refusal")
    given = parser.parse_args()
    seeds = range(given.start, given.start + given.count)
    if given.foreign:
        print(simulate_foreign_files.report(simulate_foreign_files.verdicts(seeds), given.details))
    else:
        print(simulate(seeds).to_string())


if __name__ == "__main__":
    main()
