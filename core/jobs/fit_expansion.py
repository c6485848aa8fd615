"""Stands of known biomass and volume in, an expansion factor out."""

from __future__ import annotations

import numpy as np

from ..arithmetic.sums import ratio
from ..fitting.expansion import FORMS, fit_factor
from ..fitting.model_selection import MIN_TREES, select_parsimonious_model
from ..inventory.stands import read_stands
from ..reports.expansion_page import FittedFactors
from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.language import figure, tr
from ..vocabulary.notices import Notice
from ..vocabulary.options import UNIT_CHOICES, Answers, check_choice
from ..vocabulary.questions import Columns
from ..vocabulary.types import Source
from .entry import entry


@entry()
def fit_expansion(
    stands: Source,
    *,
    factor_field: str | None = None,
    biomass: str | None = None,
    volume: str | None = None,
    age: str | None = None,
    dbh: str | None = None,
    height: str | None = None,
    dbh_unit: str = "auto",
    height_unit: str = "auto",
    columns: Columns = "",
    corrections: Source | None = None,
    ignore: str = "",
    accept: str = "",
) -> FittedFactors:
    """Fits the twelve forms of Ngoan et al. (2023) to stands whose biomass and volume were measured.

    Returns
    -------
    FittedFactors
        `ranking` has a row for each form, the chosen one first. `write` saves the equation file, and `html()` gives the
        report. Give the result to `plantation_carbon` as `equation_file`.

    Examples
    --------
    >>> from forest_carbon import fit_expansion
    >>> import pandas as pd
    >>> stands = pd.DataFrame({
    ...     "dbh": [4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 16],
    ...     "bef": [1.72, 1.5, 1.41, 1.27, 1.22, 1.12, 1.09, 1.01, 0.99, 0.93, 0.92, 0.85],
    ... })  # synthetic
    >>> int(fit_expansion(stands).ranking["form"][0])
    1
    """
    named = {
        "FACTOR_FIELD": factor_field,
        "BIOMASS": biomass,
        "VOLUME": volume,
        "AGE": age,
        "DBH": dbh,
        "HEIGHT": height,
    }
    findings = Findings().apply_answers(Answers(columns=columns, corrections=corrections, ignore=ignore, accept=accept))
    units = {"DBH_UNIT": dbh_unit, "HEIGHT_UNIT": height_unit}
    for name, unit in units.items():
        check_choice(name, unit, UNIT_CHOICES[name.lower()])
    with findings.collecting_questions():
        table = read_stands(stands, named, findings, None)
        variables = {name: table.variable(name, units) for name in "DHA"}
        table.check_size_units(variables, units)
        observed = np.full(len(table), np.nan) if biomass else table.amount("bef", "FACTOR_FIELD", tr("factor in t/m³"))
        if np.isnan(observed).all():
            observed = ratio(
                table.amount("agb_tha", "BIOMASS", tr("biomass in t/ha")),
                table.amount("volume", "VOLUME", tr("volume in m³/ha")),
            )
    variables = {name: values for name, values in variables.items() if len(np.unique(values[values > 0])) > 2}
    known = (observed > 0) & ~np.isnan(sum(variables.values(), observed))
    problem = tr("The row is missing at least one of these values: {names}.", names=", ".join(["BEF", *variables]))
    findings.problem(table.table, ~known, None, "incomplete", problem, tr("It was left out."))
    if known.sum() < MIN_TREES or not variables or np.ptp(observed[known]) == 0:
        raise InputError(
            tr(
                "Fitting needs at least {least} usable rows with differing values, but there are {count}. "
                "Each row needs an expansion factor, or both biomass and volume. Each row also needs a "
                "diameter, a height or an age.",
                least=MIN_TREES,
                count=int(known.sum()) if variables else 0,
            )
        )
    observed, variables = observed[known], {name: values[known] for name, values in variables.items()}
    models = [found for position in range(len(FORMS)) if (found := fit_factor(position + 1, observed, variables))]
    if not models:
        raise InputError(tr("None of the model forms could be fitted. Check the data for wrong values."))
    best = select_parsimonious_model(models)
    models.sort(key=lambda model: (model is not best, model.aic))
    summary = [
        f"BEF = {best.formula}",
        tr(
            "Form {form}, {count:,} rows: adjusted R² {r2:.3f}.",
            form=best.number,
            count=len(observed),
            r2=best.adjusted_r2,
        ),
    ]
    weak = [
        tr(
            "The expansion factor changes very little with size or age. You can use its mean, {mean} t/m³, "
            "with equally good results.",
            mean=figure(observed.mean(), 3),
        )
    ]
    log = findings.log(map(Notice, weak * best.doubtful))
    return FittedFactors(
        models, observed, variables, summary + findings.column_lines() + log.information, log.warnings, findings
    )
