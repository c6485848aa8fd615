"""Any equations against weighed trees."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from ..colours import SERIES
from ..equations.conditions import region_name
from ..equations.selection import choose, traits_of
from ..equations.set_names import COMPARED
from ..equations.sets import EquationSet, chosen_sets
from ..errors import InputError
from ..findings import Findings, Progress, part_of
from ..flags import Flag
from ..inventory.names import read_names
from ..inventory.trees import read_ages
from ..language import figure, tr
from ..options import Options, check_range
from ..pages import charts
from ..pages.page import Page
from ..plots.structure import class_limits
from ..reading.cells import mapped
from .felled import Felled, Reading, read_felled
from .scores import scores

_SHOWN = {"n_trees": 0, "n_outside": 0, "s_pct": 1, "ef": 3, "bias_pct": 1, "rmspe": 1, "mape": 1}


@dataclass(frozen=True)
class Validation:
    table: pd.DataFrame  # a row for each set and subset
    quantity: str
    summary: list[str]
    warnings: list[str]

    def html(self) -> str:
        page = Page(tr("Validation of equations"), self.summary[0])
        page.text(
            tr(
                "The two biases have opposite signs. S% (Huy 2014) is the error of the total, and is positive where an equation gives too much. Percent bias (Huy et al. 2016) is the mean error of a tree, and is positive where it gives too little."
            )
        )
        page.items(self.warnings, warning=True)
        parts = dict(list(self.table.groupby("by", sort=False)))
        page.frame(parts["all"], {"set": None, **_SHOWN})
        chart = charts.new_chart()
        axes = charts.new_axes(chart, tr("Diameter (cm)"), tr("S% (+ is too high)"))
        for position, (name, rows) in enumerate(parts["dbh"].groupby("set", sort=False)):
            rows = rows[rows["n_trees"] >= min(5, rows["n_trees"].max())]
            look = {"color": SERIES[position % len(SERIES)], "marker": "os^Dv"[position % 5], "markersize": 4}
            axes.plot(
                (rows["d_from"] + rows["d_to"]) / 2, rows["s_pct"], label=charts.plain(name), linewidth=1.2, **look
            )
        axes.axhline(0, color=charts.PRINT.ink, linewidth=0.8)
        charts.legend(axes, loc="upper left", bbox_to_anchor=(1, 1))
        page.chart(chart, tr("The error of the total in each diameter class with five trees or more."))
        for by, heading in (("dbh", tr("By diameter class")), ("group", tr("By group"))):
            if by in parts:
                page.heading(heading)
                page.frame(parts[by], {"set": None, "subset": None, **_SHOWN})
        page.heading(tr("Notes"))
        page.items(self.summary[1:])
        return page.html()


def validate_equations(
    trees: Any,
    sets: Sequence[str] = COMPARED,
    equation_file: Any = None,
    equation_set: str | None = None,
    forest_type: str = "evergreen",
    class_width: float = 10.0,
    progress: Progress | None = None,
    **reading: Any,
) -> Validation:
    """The options are the parameters of `validateequations` in lower case. No height or density is filled in."""
    check_range("class_width", class_width, 0.5, 100)
    options = Options(equation_file=equation_file, equation_set=equation_set, forest_type=forest_type)
    chosen, findings = chosen_sets(sets, options), Findings()
    felled = read_felled(trees, Reading(**reading), findings)
    known = np.zeros(len(felled.values), dtype=bool)
    known[felled.complete(["D"], grouped=False)] = True
    traits, lower = _traits(felled, forest_type), class_limits(felled.variables["D"], 5.0, class_width)
    subsets: list[tuple[dict[str, Any], np.ndarray]] = [({"by": "all", "subset": tr("All trees")}, known)]
    for low in np.unique(lower[known]):
        high = low + class_width if low else 5.0
        subsets.append(
            ({"by": "dbh", "subset": f"{figure(low)} – {figure(high)} cm", "d_from": low, "d_to": high}, lower == low)
        )
    for name in filter(None, () if felled.groups is None else felled.groups.categories):
        subsets.append(({"by": "group", "subset": name}, np.asarray(felled.groups == name)))
    rows, warnings = [], list(findings.remarks)
    variables = {**felled.variables, "A": read_ages(felled.columns), "FF": options.form_factor}
    for done, (name, equations) in enumerate(chosen.items()):
        part_of(progress, 0, 1)(done / len(chosen))
        predicted, flags = _predict(equations, felled.quantity, dict(variables), traits, known)
        if lacking := int((known & np.isnan(predicted)).sum()):
            warnings.append(
                tr(
                    "{set} has no equation for {count:,} of the trees, and is judged on the rest.",
                    set=name,
                    count=lacking,
                )
            )
        for cells, members in subsets:
            own = members & ~np.isnan(predicted)
            if own.any():
                counts = {"n_trees": int(own.sum()), "n_outside": int((flags[own] & Flag.dbh_range != 0).sum())}
                rows.append({"set": name, **cells, **counts, **scores(felled.values[own], predicted[own])})
    if not rows:
        raise InputError(
            tr("None of the equations gives {quantity} for these trees. Choose other SETS.", quantity=felled.quantity)
        )
    summary = [
        tr("{quantity} of {count:,} weighed trees", quantity=felled.quantity, count=int(known.sum())),
        *findings.column_lines(),
    ]
    table = pd.DataFrame(rows).reindex(columns=["set", "by", "subset", *_SHOWN, "d_from", "d_to"])
    return Validation(table, felled.quantity, summary, warnings + findings.problem_lines())


def _traits(felled: Felled, forest: str) -> dict[str, pd.Categorical]:
    columns, names = felled.columns, read_names(felled.columns, None)
    traits = {
        **traits_of(len(felled.values), forest=forest),
        **{name: names.trait(name) for name in ("family", "genus", "species")},
    }
    if column := columns.find("ecoregion", parameter="TREE_ECOREGION"):
        traits["ecoregion"] = mapped(column.used_as(tr("eco-region")).texts(), region_name)
    return traits


def _predict(
    equations: EquationSet,
    quantity: str,
    variables: dict[str, Any],
    traits: dict[str, pd.Categorical],
    wanted: np.ndarray,
) -> tuple[np.ndarray, np.ndarray]:
    for name in dict.fromkeys(["V", "BEF", "AGB", quantity]):
        choice = choose(equations, name, variables, traits, wanted)
        variables[name] = choice.values
        if name == quantity:
            break
    return choice.values, choice.flags
