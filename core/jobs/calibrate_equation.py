"""A few local trees in; an equation file for their site out."""

from __future__ import annotations

from typing import Any

from ..calibration.calibrated_forms import calibrate_forms, site_equations
from ..calibration.calibration_tables import CalibrationTables
from ..calibration.equation_rows import calibrated_rows
from ..calibration.mass_checks import (
    check_level,
    outliers_to_drop,
    warn_of_computed_masses,
    with_its_own_scatter,
    with_widened_prior,
)
from ..calibration.target_trees import TargetTrees, read_target
from ..calibration.weighed_trees import CalibrationTrees, weighed_trees
from ..equations.sets import chosen_set
from ..fitting.felled import Reading, read_harvest_data
from ..imputation.density_tables import read_densities
from ..vocabulary.findings import Findings
from ..vocabulary.options import FOREST_TYPES, FORM_FACTOR, Options, check_choice
from ..vocabulary.types import Source
from .entry import entry


class Calibration(CalibrationTables):
    """The calibrated equations, with their report. Only the report needs matplotlib and jinja2."""

    def html(self) -> str:
        from ..reports.calibration_page import report

        return report(self)


@entry(Reading)
def calibrate_equation(
    trees: Source,
    inventory: Source | None = None,
    *,
    equations: str = "auto",
    equation_file: Source | None = None,
    equation_set: str | None = None,
    forest_type: str = "auto",
    ecoregion: str | None = None,
    density_table: Source | None = None,
    form_factor: float = FORM_FACTOR,
    title: str | None = None,
    **reading: Any,
) -> Calibration:
    """Calibrates an equation set for one site, with a few destructively sampled trees.

    Returns
    -------
    Calibration
        `numbers` has `FACTOR` and its standard error, `ERROR_PCT`. `write` saves the equation file, and `html()` gives
        the report. Give the result to `plot_carbon` or `stock_change` as `equation_file`.

    Examples
    --------
    >>> from forest_carbon import calibrate_equation
    >>> import pandas as pd
    >>> weighed = pd.DataFrame({
    ...     "dbh": [6, 8, 11, 13, 16, 19, 22, 26, 30, 35, 41, 48],
    ...     "agb": [12, 17, 49, 58, 121, 148, 262, 301, 559, 655, 1190, 1410],
    ... })  # synthetic
    >>> result = calibrate_equation(weighed, ecoregion="NCC")
    >>> round(result.numbers["FACTOR"], 1)
    1.1
    """
    check_choice("forest_type", forest_type, ("auto", *FOREST_TYPES))
    options = Options(
        equations=equations, equation_file=equation_file, equation_set=equation_set, form_factor=form_factor
    )
    chosen, findings = chosen_set(options), Findings()
    with findings.collecting_questions():
        felled = read_harvest_data(trees, Reading(**reading), findings)
        densities = None if density_table is None else read_densities(density_table, findings)
        weighed = weighed_trees(felled, chosen, forest_type, ecoregion, densities, form_factor)
        given = None if inventory is None else read_target(inventory, weighed, chosen, findings)
        target = given or _like(weighed)
        forms = calibrate_forms(chosen, weighed, target.centre)
        # With an open question about a unit or a column, the masses cannot be judged yet.
        if not findings.questions and len(far_off := outliers_to_drop(weighed, forms[0])):
            weighed = weighed.without(far_off)
            target = given or _like(weighed)
            forms = calibrate_forms(chosen, weighed, target.centre)
        if not findings.questions:
            if check_level(weighed, forms[0].effect):
                forms = [with_widened_prior(form) for form in forms]
            warn_of_computed_masses(weighed, forms[0].effect)
    forms = [with_its_own_scatter(form) for form in forms]
    calibrated = {equation for form in forms for equation in form.equations}
    return Calibration(
        weighed=weighed,
        forms=forms,
        left_out=[equation for equation in site_equations(chosen, weighed) if equation not in calibrated],
        target=target,
        has_inventory=given is not None,
        rows=calibrated_rows(chosen, weighed, forms, target.centre),
        title=title,
        findings=findings,
    )


def _like(weighed: CalibrationTrees) -> TargetTrees:
    return TargetTrees(weighed.dbh[weighed.used], weighed.mass[weighed.used])
