"""A fitted equation: its file, its numbers and the lines of its log."""

from __future__ import annotations

import zlib
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import ClassVar

import numpy as np
import pandas as pd

from ..equations.formula import UNITS
from ..equations.model_errors import TREES_PER_SITE, default_site_sd
from ..equations.writing import equation_table, write_equations
from ..vocabulary.findings import Findings
from ..vocabulary.language import tr
from ..vocabulary.notices import SMALL, Log, Notice
from ..vocabulary.quick_plot import View
from ..vocabulary.resources import version
from ..vocabulary.result import Result
from .felled import HarvestData
from .model import Model
from .scores import CrossValidation, scores

_FEW_TREES, _FEW_GROUPS = 30, 5


@dataclass(frozen=True, repr=False)
class Fit(Result):
    name: str
    felled: HarvestData
    rows: np.ndarray  # of the table, in the model's order
    model: Model
    general: Model  # the fit whose general row is written
    ranking: pd.DataFrame
    failures: list[str]
    by_split: CrossValidation | None
    by_group: CrossValidation | None
    test_share: float

    _INPUTS: ClassVar[Mapping[str, str]] = {"equation_file": "equations"}
    _VIEW = View("trees", "observed", ("d_used",), ("predicted",), curve="predicted")

    @property
    def numbers(self) -> dict[str, float]:
        model = self.model
        a, b = model.coefficients[-1, :2]
        found = {"A": a, "B": b, "K": model.k, "SIGMA": model.sigma, "LOGLIK": model.loglik, "AIC": model.aic}
        return {**found, "SD_A": model.spreads[0], "SD_B": model.spreads[1], "RMSPE": self._rmspe[0]}

    @property
    def predictions(self) -> np.ndarray:
        """For each row of the table; NaN for those left out."""
        predicted = np.full(len(self.felled.values), np.nan)
        predicted[self.rows] = self.model.fitted
        return predicted

    @property
    def problems(self) -> pd.DataFrame:
        return self.felled.columns.findings.problems()

    @property
    def group_names(self) -> list[str]:
        groups = self.felled.groups
        return [] if groups is None else list(groups.categories[self.model.present])

    def formula(self, row: int = -1) -> str:
        model = self.general if row == -1 else self.model
        return f"{self.felled.quantity} = {model.form.formula(model.coefficients[row].tolist())}"

    @cached_property
    def _rmspe(self) -> tuple[float, str]:
        if self.by_split is not None and len(self.by_split.folds):
            return self.by_split.mean["rmspe"], f"{len(self.by_split.folds)} random splits"
        return scores(self.model.sample.y, self.model.fitted)["rmspe"], "the fitted trees"

    def equation_rows(self) -> list[dict[str, str]]:
        """A row for each group, and last the general one, whose errors are those to expect in a new group."""
        model, dbh = self.model, self.felled.variables["D"][self.rows]
        # Two fits that a user names alike must not be taken to err together.
        sample = f"fit-{zlib.crc32(model.sample.y.tobytes()):08x}"
        common = {
            "units": "; ".join(f"{name} {UNITS[name]}" for name in (self.felled.quantity, *model.form.needs)),
            "source": f"Fitted with Forest Carbon {version()}",
            "note": f"form {model.form.name}; random {model.random}; k {model.k:.6g}; sigma {model.sigma:.6g}",
            "sets": "auto",
            "rmspe": f"{max(self._rmspe[0], 1):.4g}",
            "rmspe_from": self._rmspe[1],
        }

        def row(position: int, trees: np.ndarray, **cells: str) -> dict[str, str]:
            sizes = dbh[trees] if "b" in model.random else dbh
            limits = {"d_min": f"{sizes.min():.10g}", "d_max": f"{sizes.max():.10g}", "n": str(trees.sum())}
            return {**common, "formula": self.formula(position), **limits, **cells}

        rows, general = [], {"id": self.name, "sets": "auto; general", "sample": sample}
        for position, name in enumerate(self.group_names if model.random != "none" else ()):
            own = {"id": f"{self.name}-{position + 1}-{name.replace(';', ' ')}"[:60], "sample": f"{sample}-{position}"}
            if self._by_place:
                own.update(sites="1", site_error=self._errors_elsewhere["site_error"])
            rows.append(
                row(position, model.sample.group == model.present[position], when=self.felled.conditions[name], **own)
            )
        every = np.ones(len(dbh), dtype=bool)
        return [*rows, row(-1, every, **general, **self._errors_elsewhere)]

    @property
    def _by_place(self) -> bool:
        """Whether the groups are sites or regions, and not taxa or classes."""
        places = [self.felled.conditions[name].startswith("ecoregion") for name in self.group_names if name]
        return len(places) > 1 and all(places)

    @cached_property
    def _errors_elsewhere(self) -> dict[str, str]:
        model = self.general
        if len(model.present) < 2:
            return {}
        predicted = model.predict(model.sample, by_group=False)
        codes = np.searchsorted(model.present, model.sample.group)
        counts, shares = np.bincount(codes), model.sample.y / predicted - 1
        means = np.bincount(codes, shares) / counts
        within = ((shares - means[codes]) ** 2).sum() / max(len(codes) - len(counts), 1)
        between = max(float(np.mean(means**2 - within / counts)) * len(counts) / (len(counts) - 1), 0.0)
        tested = self.by_group is not None and len(self.by_group.folds) > 0
        rmspe = (
            self.by_group.pooled["rmspe"] if self.by_group and tested else scores(model.sample.y, predicted)["rmspe"]
        )
        source = "each group left out in turn" if tested else "the fitted trees, without their groups"
        cells = {"rmspe": f"{max(rmspe, 1):.4g}", "rmspe_from": source}
        if not self._by_place:
            return {**cells, "own_error": f"{100 * np.sqrt(between + (rmspe / 100) ** 2 / len(codes)):.3g}"}
        # Two or three sites often agree by chance, so the usual spread counts as two further ones.
        spread = np.sqrt(((len(counts) - 1) * between + 2 * default_site_sd(model.form.needs) ** 2) / (len(counts) + 1))
        return {**cells, "sites": str(len(counts)), "site_error": f"{min(100 * spread, 100):.3g}"}

    @property
    def equations(self) -> pd.DataFrame:
        """The equation file as a table."""
        return equation_table(self.equation_rows())

    @property
    def trees(self) -> pd.DataFrame:
        """Each tree's diameter, its observed mass or volume, and that which the equation predicts."""
        lines, dbh = self.felled.columns.table.lines, self.felled.variables["D"]
        return pd.DataFrame(
            {"line": lines, "d_used": dbh, "observed": self.felled.values, "predicted": self.predictions}
        )

    def write(self, path: Path | str) -> None:
        write_equations(path, self.equation_rows())

    @property
    def summary(self) -> list[str]:
        model = self.model
        figures = tr(
            "Form {form}, random effect {random}, {count:,} trees: AIC {aic:,.1f}, adjusted R² {r2:.3f}, "
            "RMSPE {rmspe:.1f}%.",
            form=model.form.name,
            random=model.random,
            count=len(self.rows),
            aic=model.aic,
            r2=model.adjusted_r2,
            rmspe=self._rmspe[0],
        )
        return [self.formula(), figures, *self.sites, *self.findings.column_lines(), *self._log.information]

    @property
    def sites(self) -> list[str]:
        """What the file says of the equation's error elsewhere."""
        cells, lines = self._errors_elsewhere, []
        if self.general is not self.model:
            lines.append(
                tr(
                    "The general equation in the file comes from the fit in which only a is random, because "
                    "the fit with random a and b gives a general equation that overestimates."
                )
            )
        if self._by_place:
            sentence = tr(
                "The trees come from {count} sites. The between-site error of the equation is {spread:g}%.",
                count=cells["sites"],
                spread=float(cells["site_error"]),
            )
            return [*lines, sentence]
        sentence = tr(
            "The sites of the trees are unknown, so one site is assumed for every {count} trees. Choose the "
            "site column under GROUP.",
            count=TREES_PER_SITE,
        )
        return lines if cells else [*lines, sentence]

    @property
    def findings(self) -> Findings:
        return self.felled.columns.findings

    @property
    def cautions(self) -> list[str]:
        return self.findings.warning_messages + self._doubts()

    def _doubts(self) -> list[str]:
        model, lines = self.model, []
        if left_out := len(self.felled.values) - len(self.rows):
            lines.append(tr("Trees left out because a value is missing: {count:,}.", count=left_out))
        if len(self.rows) < _FEW_TREES:
            lines.append(
                tr(
                    "With fewer than {count} trees, the coefficients and their errors are only approximate.",
                    count=_FEW_TREES,
                )
            )
        if model.doubtful:
            lines.append(
                tr(
                    "These coefficients are not significant at the 5% level: {letters}. A simpler equation form is safer.",
                    letters=", ".join(model.doubtful),
                )
            )
        if model.adjusted_r2 < 0.5:
            lines.append(tr("The equation explains less than half of the variance."))
        if model.random != "none" and len(model.present) < _FEW_GROUPS:
            lines.append(
                tr(
                    "With fewer than {count} groups, the standard deviation between groups is poorly estimated.",
                    count=_FEW_GROUPS,
                )
            )
        if failed := sum(found.failed for found in (self.by_split, self.by_group) if found):
            lines.append(tr("Cross-validation fits that did not converge and were left out: {count}.", count=failed))
        return lines

    @property
    def warnings(self) -> list[str]:
        return self._log.warnings

    @property
    def _log(self) -> Log:
        return self.findings.log([*map(Notice, self._doubts()), *(Notice(line, SMALL) for line in self.failures)])
