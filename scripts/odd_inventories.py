"""Seeded synthetic inventories that are sound but odd, and the faults that can be planted in them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import TypeVar

import numpy as np
import pandas as pd

_Item = TypeVar("_Item")
# Plot area (ha), stems per ha, least and mean diameter (cm), gamma shape, height over D^0.59, forest type.
STANDS = {
    "natural": (0.1, 700, 6, 18, 1.3, 2.7, "evergreen"),
    "poor": (0.05, 450, 6, 12, 1.3, 2.3, "evergreen"),
    "dry": (0.1, 400, 10, 20, 1.5, 1.6, "dipterocarp"),
    "dense plantation": (0.02, 3000, 5, 12, 12, 3.6, "evergreen"),
    "tall plantation": (0.04, 1100, 8, 15, 12, 4.8, "evergreen"),
    "giants": (0.02, 600, 10, 22, 1.0, 3.0, "evergreen"),
    "saplings": (0.005, 8000, 1, 3.5, 2, 2.6, "evergreen"),
    "large trees": (0.5, 60, 40, 58, 1.3, 2.8, "evergreen"),
    "bamboo": (0.01, 6000, 3, 7, 9, 3.9, "bamboo"),
}
HEADERS = {
    "plot": ("plot", "ÔTC", "Plot_ID"),
    "dbh": ("dbh", "D1.3", "Diameter"),
    "height": ("height", "Hvn", "H"),
    "species": ("species", "Tên loài"),
    "tree": ("tree", "TT cây", "tag", "STT", "arbol"),
    "strip": ("strip", "Dải", "subplot", "line", "faja"),
    "stem": ("stem", "Thân", "fuste"),
    "date": ("date", "Ngày đo"),
    "year": ("year", "Năm"),
    "site": ("site", "Khu vực", "cluster", "Tiểu khu", "Localidad"),
    "note": ("notes", "Ghi chú", "misc"),
}
SPECIES = ("Vatica odorata", "Syzygium cumini", "Dẻ gai", "Trâm", "Súm", "Cồng", "Schima wallichii", "Unknown")


@dataclass(frozen=True)
class Job:
    """The tables have the keys of HEADERS for columns, until `tables` gives them the job's own."""

    stand: str
    plots: pd.DataFrame
    trees: pd.DataFrame
    basal_areas: list[float]  # the right ones, sorted, of the plots that have a result
    headers: dict[str, str]
    with_plots: bool
    shuffled: bool
    options: dict[str, object] = field(default_factory=dict)

    def tables(self) -> tuple[pd.DataFrame | None, pd.DataFrame, dict[str, object]]:
        trees = self.trees.sample(frac=1, random_state=1) if self.shuffled else self.trees
        options = {"forest_type": STANDS[self.stand][6], "equations": "huy2016-national", **self.options}
        if not self.with_plots:
            options.setdefault("plot_area", STANDS[self.stand][0])
        plots = self.plots.rename(columns=self.headers) if self.with_plots else None
        return plots, trees.rename(columns=self.headers).reset_index(drop=True), options


def pick(random: np.random.Generator, choices: Sequence[_Item]) -> _Item:
    return choices[random.integers(len(choices))]


def _basal_areas(trees: pd.DataFrame, plots: Sequence[object], area: float | pd.Series) -> list[float]:
    sums = (np.pi / 40_000 * trees["dbh"] ** 2 / area).groupby(trees["plot"]).sum()
    return sorted(sums.reindex(plots).fillna(0))


def _plot(random: np.random.Generator, stand: str, plot: int, odd: set[str]) -> pd.DataFrame:
    area, density, least, mean, shape, tall, _ = STANDS[stand]
    size = max(random.poisson(area * density * random.uniform(0.6, 1.4)), 6)
    dbh = least + random.gamma(shape, (mean - least) / shape * random.uniform(0.8, 1.2), size)
    if stand == "giants":
        dbh[: random.integers(3)] = random.uniform(100, 210)
    dbh = np.minimum(random.permutation(dbh), 220).round(0 if "whole cm" in odd else 1)
    height = (tall * dbh**0.59 * random.lognormal(0, 0.13, size)).clip(1.5, 65).round(1)
    strip = np.sort(random.integers(1, 5, size)) if "strips" in odd else np.ones(size, dtype=int)
    fork = (random.random(size) < (0.5 if "coppice" in odd else 0.15)) & ("forks" in odd)
    fork[np.append(True, np.diff(strip) != 0)] = False
    tree = pd.Series(~fork).groupby(strip).cumsum().to_numpy()
    first_day = pd.Timestamp("2020-12-31" if "new year" in odd else f"{2018 + plot % 3}-03-{1 + plot:02d}")
    day = first_day + pd.to_timedelta((np.arange(size) > size / 2) * int("two days" in odd), unit="D")
    return pd.DataFrame(
        {
            "plot": plot,
            "year": day.year,
            "date": day.strftime("%d/%m/%Y"),
            "strip": strip,
            "tree": tree,
            "stem": pd.Series(tree)
            .groupby([strip, tree])
            .cumcount()
            .map(lambda n: "abcdefghijklmnopqrstuvwxyz"[n % 26]),
            "species": pd.Series(random.choice(SPECIES, size)).where(~fork).ffill(),
            "dbh": dbh,
            "height": np.where(random.random(size) < 0.5, height, np.nan),
            "Hdc": (0.6 * height).round(1),
            "crown": (1 + 0.15 * dbh).round(1),
            "Phẩm chất": random.choice(["Tốt", "Trung bình", "Xấu"], size),
            "condition": random.choice(["good", "fair", "leaning"], size),
            "note": random.choice(
                ["", "", "", "", "dead branch", "cành chết", "next to a dead tree", "gãy ngọn"], size
            ),
        }
    )


def sound_job(seed: int) -> Job:
    random = np.random.default_rng(seed)
    stand, count = pick(random, list(STANDS)), int(random.integers(1, 13))
    traits = ("whole cm", "strips", "forks", "coppice", "two days", "new year", "sites", "running", "empty plot")
    odd = {name for name in traits if random.random() < 0.4}
    trees = pd.concat([_plot(random, stand, plot, odd) for plot in range(1, count + 1)], ignore_index=True)
    optional = ["year", "date", "tree", "stem", "species", "height", "Hdc", "crown", "Phẩm chất", "condition", "note"]
    trees = trees.drop(columns=[name for name in optional if random.random() < 0.4] + ["strip"] * ("strips" not in odd))
    if "sites" in odd:
        trees.insert(0, "site", "S" + (trees["plot"] // 4).astype(str))
    if "running" in odd:
        trees.insert(0, "No", np.arange(len(trees)) + 1)
    with_plots = random.random() < 0.5
    ids = list(range(1, count + 1 + (with_plots and "empty plot" in odd)))
    plots = pd.DataFrame({"plot": ids, "lon": 108 + np.array(ids) / 50, "lat": 13.0, "area_ha": STANDS[stand][0]})
    headers = {name: pick(random, choices) for name, choices in HEADERS.items()}
    right = _basal_areas(trees, ids, STANDS[stand][0])
    return Job(stand, plots, trees, right, headers, with_plots, shuffled=random.random() < 0.25)


def _censuses(job: Job, random: np.random.Generator) -> Job:
    header, values = pick(
        random,
        [("year", (2015, 2020)), ("date", ("02/03/2019", "11/04/2020")), ("Đợt", (1, 2)), ("kampania", ("t0", "t1"))],
    )
    trees = job.trees.drop(columns=["year", "date"], errors="ignore")
    earlier = trees[random.random(len(trees)) < 0.9]
    earlier = earlier.assign(dbh=(earlier["dbh"] * random.uniform(0.9, 1, len(earlier))).round(1))
    both = pd.concat([earlier.assign(**{header: values[0]}), trees.assign(**{header: values[1]})], ignore_index=True)
    return replace(job, trees=both.assign(No=np.arange(len(both)) + 1) if "No" in both else both)


def _restarting_plots(job: Job, random: np.random.Generator) -> Job | None:
    if job.trees["plot"].max() < 4:
        return None

    def numbered(table: pd.DataFrame) -> pd.DataFrame:
        rest = table.drop(columns="site", errors="ignore").assign(plot=(table["plot"] - 1) % 2 + 1)
        return pd.concat([pd.DataFrame({"site": "S" + ((table["plot"] - 1) // 2).astype(str)}), rest], axis=1)

    return replace(job, trees=numbered(job.trees), plots=numbered(job.plots))


def _scaled(dbh: float, height: float = 1.0) -> Callable[[Job, np.random.Generator], Job | None]:
    def plant(job: Job, random: np.random.Generator) -> Job | None:
        if height != 1 and "height" not in job.trees:
            return None
        heights = {"height": job.trees["height"] * height} if "height" in job.trees else {}
        return replace(job, trees=job.trees.assign(dbh=job.trees["dbh"] * dbh, **heights))

    return plant


def _swapped(job: Job, random: np.random.Generator) -> Job | None:
    if "height" not in job.trees:
        return None
    trees = job.trees.assign(height=job.trees["height"].fillna(STANDS[job.stand][5] * job.trees["dbh"] ** 0.59))
    return replace(job, trees=trees.assign(dbh=trees["height"].round(1), height=trees["dbh"]))


def _square_metres(job: Job, random: np.random.Generator) -> Job:
    plots = job.plots.drop(columns="area_ha").assign(area=job.plots["area_ha"] * 10_000)
    return _with_plots(replace(job, plots=plots))


def _with_plots(job: Job) -> Job:
    return replace(job, with_plots=True)


def _subtotals(job: Job, random: np.random.Generator) -> Job:
    sums = job.trees.groupby("plot", as_index=False)["dbh"].sum().round(1)
    label = {"species": pick(random, ["Tổng", "Total", "Cộng", ""])} if "species" in job.trees else {}
    return replace(job, trees=pd.concat([job.trees, sums.assign(**label)]).sort_values("plot", kind="stable"))


def _dead(job: Job, random: np.random.Generator) -> Job:
    header, live, dead = pick(
        random, [("status", "LI", "DS"), ("status", "", "2"), ("note", "", "Cây chết"), ("note", "", "dead, no bark")]
    )
    trees = job.trees.drop(columns="condition", errors="ignore")
    gone = (random.random(len(trees)) < 0.15) & (trees["dbh"] < 80)
    right = _basal_areas(trees[~gone], job.plots["plot"], STANDS[job.stand][0])
    return replace(job, trees=trees.assign(**{header: np.where(gone, dead, live)}), basal_areas=right)


def _pasted_twice(job: Job, random: np.random.Generator) -> Job:
    return replace(job, trees=pd.concat([job.trees, job.trees[job.trees["plot"] == 1]], ignore_index=True))


def _further_stems(job: Job, random: np.random.Generator) -> Job:
    second = (job.trees["dbh"] * random.uniform(0.4, 1, len(job.trees))).round(1)
    second = second.where((random.random(len(second)) < 0.3) & (second < 60))
    stems = pd.concat([job.trees, job.trees.assign(dbh=second).dropna(subset=["dbh"])], ignore_index=True)
    right = _basal_areas(stems, job.plots["plot"], STANDS[job.stand][0])
    return replace(job, trees=job.trees.assign(**{job.headers["dbh"] + "_2": second}), basal_areas=right)


def _missing_plots(column: str, given: str, missing: str) -> Callable[[Job, np.random.Generator], Job]:
    def plant(job: Job, random: np.random.Generator) -> Job:
        measured = job.plots[job.plots["plot"].isin(job.trees["plot"])]
        more = pd.DataFrame({"plot": 20 + np.arange(4), "lon": 108.5, "lat": 13 + np.arange(4) / 50})
        more = more.assign(area_ha=measured["area_ha"].iloc[0], **{column: missing})
        plots = pd.concat([measured.assign(**{column: given}), more], ignore_index=True)
        return _with_plots(replace(job, plots=plots, basal_areas=[area for area in job.basal_areas if area]))

    return plant


def _weights(job: Job, random: np.random.Generator) -> Job:
    area = pd.Series(np.where(job.trees["dbh"] < job.trees["dbh"].median(), 0.5, 1) * STANDS[job.stand][0])
    trees = job.trees.assign(**{pick(random, ["trees_per_ha", "TPH", "Số cây/ha"]): 1 / area})
    return replace(job, trees=trees, basal_areas=_basal_areas(job.trees, job.plots["plot"], area))


# Each gives the job with the fault, or None where this job can't have it.
FAULTS: dict[str, Callable[[Job, np.random.Generator], Job | None]] = {
    "two censuses": _censuses,
    "plot numbers restart": _restarting_plots,
    "millimetres": _scaled(10),
    "girths": _scaled(np.pi),
    "inches and feet": _scaled(1 / 2.54, 1 / 0.3048),
    "diameter and height swapped": _swapped,
    "area in m²": _square_metres,
    "subtotals": _subtotals,
    "dead stems": _dead,
    "a plot entered twice": _pasted_twice,
    "further stems": _further_stems,
    "plots not visited": _missing_plots("Ghi chú ô", "", "Không tiếp cận được"),
    "a crew's file missing": _missing_plots("LDLR", "TXB", "TXB"),
    "trees per hectare": _weights,
}
