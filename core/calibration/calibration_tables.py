"""What a calibration gives: the equation file, the factor with its error, and tables for the report."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import ClassVar

import numpy as np
import pandas as pd

from ..equations.catalogue import Equation
from ..equations.writing import equation_table, write_equations
from ..vocabulary.findings import Findings
from ..vocabulary.language import figure, quoted, tr
from ..vocabulary.notices import SMALL, UNKNOWN, Notice
from ..vocabulary.options import forest_types
from ..vocabulary.quick_plot import View
from ..vocabulary.result import Result
from .calibrated_forms import CalibratedForm
from .target_trees import TargetTrees
from .weighed_trees import CalibrationTrees

Z_95 = 1.959964
MORE_TREES = (5, 10)
_SIZES_TO_FELL = (
    0.25,
    0.75,
)  # as shares of the biomass: the largest trees would help more, but nobody wants to fell them
_FAR_SMALLER = 1.5  # times the diameter


@dataclass(frozen=True, repr=False)
class CalibrationTables(Result):
    weighed: CalibrationTrees
    forms: list[CalibratedForm]  # the first is the one that most of the weighed trees take
    left_out: list[Equation]  # of forms that could not be calibrated
    target: TargetTrees
    has_inventory: bool
    rows: list[dict[str, str]]
    title: str | None
    findings: Findings

    _INPUTS: ClassVar[Mapping[str, str]] = {"equation_file": "equations"}
    _VIEW = View("trees", "weighed_kg", ("d_used",), ("before_kg", "after_kg"), curve="after_kg")

    @property
    def numbers(self) -> dict[str, float]:
        effect = self.forms[0].effect
        errors = {"ERROR_PCT": effect.variance, "ERROR_PCT_BEFORE": effect.prior.level}
        return {"FACTOR": effect.factor, **{name: 100 * variance**0.5 for name, variance in errors.items()}}

    @property
    def equations(self) -> pd.DataFrame:
        """The equation file as a table, which `plot_carbon` takes as `equation_file`."""
        return equation_table(self.rows)

    def write(self, path: Path | str) -> None:
        """Saves the equation file."""
        write_equations(path, self.rows)

    @cached_property
    def trees(self) -> pd.DataFrame:
        """The trees that were used, from the smallest to the largest, with their masses before and after."""
        form, weighed = self.forms[0], self.weighed
        columns = {"line": weighed.felled.columns.table.lines, "d_used": weighed.dbh}
        columns.update(h_used=np.asarray(weighed.variables["H"]), wd_used=np.asarray(weighed.variables["WD"]))
        table = pd.DataFrame({**columns, "weighed_kg": weighed.mass}).iloc[form.rows].reset_index(drop=True)
        table = table.assign(before_kg=form.predicted, after_kg=form.predicted * form.effect.factor)
        return table.assign(diff_pct=100 * (table["weighed_kg"] / table["after_kg"] - 1)).dropna(axis=1, how="all")

    @cached_property
    def outlook(self) -> pd.DataFrame:
        """The standard error in percent that further trees would leave, and the diameter at which they help most."""
        effect, centre = self.forms[0].effect, self.target.centre
        limits = np.log([self.target.diameter_at(share) / centre for share in _SIZES_TO_FELL])
        found = [(count, *effect.with_more_trees(count, *limits)) for count in MORE_TREES]
        rows = [(count, centre * np.exp(size), 100 * variance**0.5) for count, size, variance in found]
        return pd.DataFrame(rows, columns=["more_trees", "dbh", "error_pct"])

    @cached_property
    def problems(self) -> pd.DataFrame:
        return self.findings.problems()

    @property
    def headline(self) -> list[str]:
        numbers, form = self.numbers, self.forms[0]
        return [
            tr(
                "Based on {count:,} local trees, the equation {id} is multiplied by {factor}.",
                count=len(form.rows),
                id=form.main.id,
                factor=figure(numbers["FACTOR"], 3),
            ),
            tr(
                "The 95% confidence interval of the equation at this site narrows from ±{before}% to "
                "±{after}%. The sampling error of your plots is not included.",
                before=figure(Z_95 * numbers["ERROR_PCT_BEFORE"], 0),
                after=figure(Z_95 * numbers["ERROR_PCT"], 0),
            ),
        ]

    @property
    def about_more_trees(self) -> list[str]:
        return [
            tr(
                "{count} more trees of about {dbh} cm in diameter would narrow the confidence interval to ±{half}%.",
                count=int(count),
                dbh=figure(dbh, 0),
                half=figure(Z_95 * error, 0),
            )
            for count, dbh, error in self.outlook.itertuples(index=False)
        ]

    @property
    def about_use(self) -> list[str]:
        """Where the equation file is valid, and which trees will take the calibrated equations."""
        lines = [
            tr(
                "The calibrated equations are valid only at the site of these trees. Give the equation file "
                "to Plot carbon or Stock change as EQUATION_FILE."
            )
        ]
        if any(row["calibrated_at"] and row["forest_type"] for row in self.rows):
            sentence = tr(
                "The calibrated equations are used for the forest type “{forest}”. Other forest types keep "
                "their original equations.",
                forest=forest_types()[self.weighed.forest],
            )
            lines.append(sentence)
        if self.left_out:
            sentence = tr(
                "These equations are not in the file, because they need a height or a wood density that is "
                "missing for most of the destructively sampled trees: {ids}.",
                ids=quoted(equation.id for equation in self.left_out),
            )
            lines.append(sentence)
        if count := int(self.weighed.density_estimated[self.forms[0].rows].sum()) * ("WD" in self.forms[0].main.needs):
            lines.append(
                tr(
                    "The wood density of {count:,} destructively sampled trees was estimated, in the same "
                    "way as in Plot carbon.",
                    count=count,
                )
            )
        return lines

    def _notices(self) -> Iterator[Notice]:
        largest, centre = float(self.trees["d_used"].max()), self.target.centre
        if not self.has_inventory:
            sentence = tr(
                "No INVENTORY was given. The factor is therefore for a forest whose biomass is mainly in "
                "trees of about {dbh} cm in diameter, like the destructively sampled trees. For trees of "
                "other sizes, Plot carbon widens the confidence interval.",
                dbh=figure(centre, 0),
            )
            yield Notice(sentence, 0.0)
        elif centre > _FAR_SMALLER * largest:
            sentence = tr(
                "The biomass of the inventory is mainly in trees of about {dbh} cm in diameter, but the "
                "largest destructively sampled tree is only {largest} cm. Small trees give little "
                "information about large trees, so the calibration improves the estimate only a little.",
                dbh=figure(centre, 0),
                largest=figure(largest, 0),
            )
            yield Notice(sentence, UNKNOWN)
        if skipped := int(self.weighed.used.sum()) - len(self.forms[0].rows):
            sentence = tr(
                "Weighed trees that lack a measurement which {id} needs: {count:,}. They calibrate only the "
                "other equations.",
                count=skipped,
                id=self.forms[0].main.id,
            )
            yield Notice(sentence, SMALL)

    @property
    def information(self) -> list[str]:
        return self.findings.log(self._notices()).information

    @property
    def summary(self) -> list[str]:
        return [
            *self.headline,
            *self.about_more_trees,
            *self.about_use,
            *self.findings.column_lines(),
            *self.information,
        ]

    @property
    def warnings(self) -> list[str]:
        return self.findings.log(self._notices()).warnings
