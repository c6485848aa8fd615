"""Any equations against weighed trees."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from ..equations.conditions import region_name
from ..equations.selection import traits_of
from ..equations.set_names import COMPARED
from ..equations.sets import chosen_sets
from ..fitting.felled import HarvestData, Reading, read_harvest_data
from ..fitting.predictions import predict
from ..fitting.scores import scores
from ..inventory.tree_species import read_names
from ..inventory.trees import read_ages
from ..plots.structure import class_limits
from ..reading.cells import mapped
from ..reports.validation_page import _SHOWN, Validation
from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.flags import Flag
from ..vocabulary.language import figure, tr
from ..vocabulary.notices import Notice
from ..vocabulary.options import Options, check_range
from ..vocabulary.progress import Progress, sub_progress
from ..vocabulary.types import Source
from .entry import entry


@entry(Reading)
def validate_equations(
    trees: Source,
    sets: Sequence[str] = COMPARED,
    equation_file: Source | None = None,
    equation_set: str | None = None,
    forest_type: str = "evergreen",
    class_width: float = 10.0,
    progress: Progress | None = None,
    **reading: Any,
) -> Validation:
    """Tests how well equation sets predict the mass of destructively sampled trees. Nothing missing is estimated.

    Returns
    -------
    Validation
        `overall` has a row for each set. `table` also has rows by diameter class and by group. `html()` gives the
        report.

    Examples
    --------
    >>> from forest_carbon import validate_equations
    >>> import pandas as pd
    >>> weighed = pd.DataFrame({
    ...     "dbh": [6, 8, 11, 13, 16, 19, 22, 26, 30, 35, 41, 48],
    ...     "agb": [12, 17, 49, 58, 121, 148, 262, 301, 559, 655, 1190, 1410],
    ... })  # synthetic
    >>> result = validate_equations(weighed, sets=["huy2016-national", "brown1997"])
    >>> result.overall["n_trees"].tolist()
    [12, 12]
    """
    check_range("class_width", class_width, 0.5, 100)
    options = Options(equation_file=equation_file, equation_set=equation_set, forest_type=forest_type)
    chosen, findings = chosen_sets(sets, options), Findings()
    with findings.collecting_questions():
        felled = read_harvest_data(trees, Reading(**reading), findings)
        traits, ages = _traits(felled, forest_type), read_ages(felled.columns)
    known = np.zeros(len(felled.values), dtype=bool)
    known[felled.complete(["D"], grouped=False)] = True
    lower = class_limits(felled.variables["D"], 5.0, class_width)
    subsets: list[tuple[dict[str, Any], np.ndarray]] = [({"by": "all", "subset": tr("All trees")}, known)]
    for low in np.unique(lower[known]):
        high = low + class_width if low else 5.0
        subsets.append(
            ({"by": "dbh", "subset": f"{figure(low)} – {figure(high)} cm", "d_from": low, "d_to": high}, lower == low)
        )
    for name in filter(None, () if felled.groups is None else felled.groups.categories):
        subsets.append(({"by": "group", "subset": name}, np.asarray(felled.groups == name)))
    rows, warnings = [], []
    variables = {**felled.variables, "A": ages, "FF": options.form_factor}
    for done, (name, equations) in enumerate(chosen.items()):
        sub_progress(progress, 0, 1)(done / len(chosen))
        choice = predict(equations, felled.quantity, variables, traits, known)
        predicted, flags = choice.values, choice.flags
        if lacking := int((known & np.isnan(predicted)).sum()):
            warnings.append(
                tr(
                    "{set} has no equation for {count:,} of the trees, so it is evaluated only on the other trees.",
                    set=name,
                    count=lacking,
                )
            )
        for cells, members in subsets:
            own = members & ~np.isnan(predicted)
            if own.any():
                counts = {"n_trees": int(own.sum()), "n_outside": int(flags.has(Flag.dbh_range)[own].sum())}
                rows.append({"set": name, **cells, **counts, **scores(felled.values[own], predicted[own])})
    if not rows:
        raise InputError(
            tr(
                "None of the equations predicts {quantity} for these trees. Choose other equation sets under SETS.",
                quantity=felled.quantity,
            )
        )
    log = findings.log(map(Notice, warnings))
    summary = [
        tr("{quantity} of {count:,} destructively sampled trees", quantity=felled.quantity, count=int(known.sum())),
        *findings.column_lines(),
        *log.information,
    ]
    table = pd.DataFrame(rows).reindex(columns=["set", "by", "subset", *_SHOWN, "d_from", "d_to"])
    return Validation(table, felled.quantity, summary, log.warnings, findings)


def _traits(felled: HarvestData, forest: str) -> dict[str, pd.Categorical]:
    columns, names = felled.columns, read_names(felled.columns, None)
    traits = {
        **traits_of(len(felled.values), forest=forest),
        **{name: names.trait(name) for name in ("family", "genus", "species")},
    }
    if column := columns.find("ecoregion", parameter="TREE_ECOREGION"):
        traits["ecoregion"] = mapped(column.record_use("ecoregion").texts(), region_name)
    return traits
