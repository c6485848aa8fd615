"""What the regional job gives: tables, layers, headline numbers and the lines of its log."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import ClassVar

import numpy as np
import pandas as pd

from ..equations.model_errors import SITE_HA
from ..regions.maps import ecoregion_names
from ..vocabulary.findings import Findings
from ..vocabulary.language import figure, tr
from ..vocabulary.notices import Notice, by_effect
from ..vocabulary.progress import Progress, silent_progress
from ..vocabulary.quick_plot import View
from ..vocabulary.result import Result
from ..vocabulary.rounding import matched_figures, plus_minus, rounded_hectares
from ..vocabulary.row_flags import Flags, flag_lines
from ..writing.outputs import Output, flag_column
from .field_records import FieldRecords
from .per_hectare import per_hectare, without_totals
from .plot_cautions import plot_notices
from .sample_plots import SamplePlots
from .settings import Settings
from .small_area import OWN_PLOTS
from .small_sample import ENOUGH_SAMPLING_UNITS
from .stratum_areas import Areas
from .stratum_cautions import stratum_notices

_OF_STRATA = ["n_units", "need_all", "need_samp", "c_terms"]


@dataclass(frozen=True, repr=False)
class RegionalTables(Result):
    table: pd.DataFrame  # the strata, the regions and the whole, with flags as bits
    budget: pd.DataFrame
    outlook: pd.DataFrame  # what more plots, and more sites of felled trees, would buy
    areas: Areas
    sample: SamplePlots
    used: np.ndarray  # the plots that the estimate rests on
    clustered: bool
    settings: Settings
    findings: Findings
    records: FieldRecords = field(default_factory=FieldRecords)
    group_table: pd.DataFrame | None = None  # for the groups of PLOT_REGION, each as if it had one hectare
    _shapes: dict[str, list[bytes | None] | None] = field(default_factory=dict)

    _INPUTS: ClassVar[Mapping[str, str]] = {"stocks": "strata"}
    _VIEW = View("regions", "co2e_tha", ("region",), ("area_ha", "co2e_t", "co2e_half", "co2e_s_pct"))

    @cached_property
    def _flags(self) -> Flags:
        return Flags.of_sets(np.arange(len(self.table)), self.table["flags"].tolist())

    def _rows(self, rows: slice, **names: list[str]) -> pd.DataFrame:
        part = self.table.iloc[rows].reset_index(drop=True)
        part["flags"] = np.asarray(flag_column(self._flags[rows]), dtype=object)
        return pd.concat([pd.DataFrame(names, dtype=object), part], axis=1)

    @cached_property
    def stratum_table(self) -> pd.DataFrame:
        return self._rows(slice(len(self.areas.strata)), stratum=self.areas.strata).drop(columns="estimator")

    @cached_property
    def region_table(self) -> pd.DataFrame:
        rest = tr("Whole area") if self.areas.kind == "none" else tr("(outside the regions)")
        names = [name or rest for name in self.areas.regions]
        return self._rows(slice(len(self.areas.strata), -1), region=names).drop(columns=_OF_STRATA)

    @cached_property
    def whole(self) -> pd.Series:
        return self._rows(slice(-1, None), region=[tr("Whole area")]).drop(columns=_OF_STRATA).iloc[0]

    def shapes(self, of: str, progress: Progress = silent_progress) -> list[bytes | None] | None:
        """As WKB, of "strata" or "regions"; None for a table of areas."""
        if of not in self._shapes:
            self._shapes[of] = (self.areas.stratum_shapes if of == "strata" else self.areas.region_shapes)(progress)
        return self._shapes[of]

    def output(self, of: str, progress: Progress = silent_progress, table: pd.DataFrame | None = None) -> Output:
        """`table` has other fields for the same rows."""
        table, shapes = self._public_table(of) if table is None else table, self.shapes(of, progress)
        computed = {
            name: values.array if values.dtype.name == "Int64" else values.to_numpy() for name, values in table.items()
        }
        return Output(computed, shapes=None if shapes is None else np.array(shapes, dtype=object))

    def _public_table(self, of: str) -> pd.DataFrame:
        table = self.stratum_table if of == "strata" else self.region_table
        if (
            of == "regions"
            and self.group_table is not None
            and self.areas.kind == "none"
            and self.settings.strata is None
        ):
            return without_totals(self.group_table).reindex(columns=table.columns).assign(flags="", estimator=OWN_PLOTS)
        return without_totals(table) if self.areas.are_weights else table

    @property
    def groups(self) -> pd.DataFrame | None:
        """The means per hectare for each value of the column PLOT_REGION, with their confidence limits."""
        return None if self.group_table is None else per_hectare(self.group_table)

    @property
    def has_area(self) -> bool:
        """Whether the area of the forest is known. If not, the reports and the log give no totals."""
        return self.areas.are_forest

    @property
    def leads_with_total(self) -> bool:
        """A map without FOREST has an area, but that area need not be all forest."""
        return self.settings.strata is not None or self.areas.is_typed

    @property
    def strata(self) -> pd.DataFrame:
        return self.output("strata").frame()

    @property
    def regions(self) -> pd.DataFrame:
        return self.output("regions").frame()

    @cached_property
    def problems(self) -> pd.DataFrame:
        return self.findings.problems()

    @property
    def by_region(self) -> bool:
        """Whether the regions are other than the strata."""
        return self.areas.kind != "none" and self.settings.strata is not None

    @property
    def assisted(self) -> bool:
        """Whether a map stands in the place of the strata's means."""
        return False

    @property
    def has_interval(self) -> bool:
        return not np.isnan(self.whole["agb_se_s"])

    @property
    def borrows_variation(self) -> bool:
        """Whether a stratum with few sampling units takes part of its variation from another stratum."""
        units = self.stratum_table["n_units"].to_numpy(dtype=np.int64)
        other_lenders = (units > 1).sum() - (units > 1)
        return bool(((units > 0) & (units < ENOUGH_SAMPLING_UNITS) & (other_lenders > 0)).any())

    def about_no_interval(self) -> str:
        return tr(
            "No stratum has two or more sampling units, so the sampling error and the confidence "
            "interval cannot be computed."
        )

    def long_name(self, name: str) -> str:
        """With the words for an eco-region's code."""
        known = self.areas.kind == "ecoregions" and name in ecoregion_names()
        return f"{ecoregion_names()[name]} ({name})" if known else name

    @property
    def numbers(self) -> dict[str, float]:
        fields = {
            "AREA_HA": "area_ha",
            "UNSAMPLED_HA": "unsamp_ha",
            "AGB_THA": "agb_tha",
            "AGB_SE_SAMPLING": "agb_se_s",
            "AGB_SE_MODEL": "agb_se_m",
            "C_T": "c_t",
            "CO2E_T": "co2e_t",
            "CO2E_T_LOW": "co2e_t_lo",
            "CO2E_T_HIGH": "co2e_t_hi",
            "CO2E_HALF_PCT": "co2e_half",
            "CO2E_HALF_PCT_SAMPLING": "co2e_s_pct",
        }
        whole = pd.DataFrame([self.whole])
        whole = without_totals(whole) if self.areas.are_weights else whole
        numbers = {name: float(whole[column].iloc[0]) for name, column in fields.items()}
        return {**numbers, "NON_FOREST_HA": sum(self.areas.non_forest.values(), 0.0)}

    def headline(self, per_hectare: bool, sampling_only: bool = False) -> list[str]:
        """The whole's CO2e and its limits, rounded at the second digit of the half-width."""
        limits = ["co2e_s_lo", "co2e_s_hi"] if sampling_only else ["co2e_t_lo", "co2e_t_hi"]
        values = self.whole[["co2e_t", *limits]].to_numpy(dtype=float)
        return matched_figures(*values / (self.whole["area_ha"] if per_hectare else 1))

    @property
    def area_figure(self) -> str:
        """Rounded to match the total. An area that the user typed is shown as it was typed."""
        area = float(self.whole["area_ha"])
        return figure(area) if self.areas.is_typed else rounded_hectares(area)

    def about_interval(self, sampling_only: str = "") -> list[str]:
        """What the confidence interval includes. `sampling_only` replaces the limits of the stock, as text."""
        if np.isnan(self.whole["co2e_s_hi"]):
            return []
        if self.sample.terms is None:
            return [tr("This confidence interval includes only the sampling error.")]
        _, low, high = self.headline(per_hectare=not self.leads_with_total, sampling_only=True)
        limits = tr("{low} to {high}", low=low, high=high)
        if not np.isnan(self.whole["co2e_s_pct"]):
            limits += f" ({plus_minus(self.whole['co2e_s_pct'])})"
        return [
            tr(
                "This confidence interval includes the sampling error and the model errors, such as the bias "
                "of the allometric equations in this area."
            ),
            tr(
                "With only the sampling error, which most carbon standards use, the confidence interval is {limits}.",
                limits=sampling_only or limits,
            ),
        ]

    def about_sites(self) -> list[str]:
        """Where the equations' bias at the site is the largest error, what the user can do about it."""
        shares = self.budget.set_index("source")["co2e_var"]
        if not shares["sites"] >= shares.max():
            return []
        lines = []
        if not self.areas.are_forest and np.isnan(self.sample.points[self.used]).all():
            lines.append(
                tr(
                    "The plots have no locations and no forest area, so they are treated as one site. If the "
                    "plots are spread over more than {area:,.0f} ha, give their coordinates or STRATA, and "
                    "the confidence interval will be narrower.",
                    area=SITE_HA,
                )
            )
        sentence = tr(
            "The largest source of error is that an allometric equation tends to overestimate, or "
            "underestimate, all the trees in a small area. More plots do not reduce this error. To reduce "
            "it, destructively sample and weigh about ten local trees, and run “Calibrate an equation with "
            "local trees”."
        )
        return [*lines, sentence]

    def result_sentence(self) -> str:
        value, low, high = self.headline(per_hectare=not self.leads_with_total)
        stock = tr("{mean} t CO2e/ha", mean=value)
        if self.leads_with_total:
            stock = tr("{total} t CO2e on {area} ha", total=value, area=figure(self.whole["area_ha"], 1))
        if np.isnan(self.whole["co2e_half"]):
            return f"{stock}."
        return tr(
            "{stock}; {confidence:g}% confidence interval {low} to {high} (±{half}%).",
            stock=stock,
            confidence=self.settings.confidence,
            low=low,
            high=high,
            half=figure(self.whole["co2e_half"], 1),
        )

    def about_mean(self) -> list[str]:
        """What kind of mean the result is, where there are no strata to say so."""
        if self.settings.strata is not None or self.assisted:
            return []
        if (self.stratum_table["n_plots"] > 0).sum() > 1:
            return [
                tr(
                    "The overall mean weights the mean of each region by all the land in that region, because the "
                    "area of its forest is unknown. The simple mean of the plots is {mean} t CO2e/ha.",
                    mean=figure(self.sample.stocks["co2e"][self.used].mean(), 0),
                )
            ]
        return [
            tr("The overall mean is the simple mean of the plots, which are assumed to represent the whole forest.")
        ]

    @property
    def summary(self) -> list[str]:
        used = tr("{used:,} of {count:,} plots were used.", used=int(self.used.sum()), count=len(self.used))
        return [
            " ".join([self.result_sentence(), *self.about_interval()]),
            used,
            *self.about_mean(),
            *self.about_sites(),
            *self.findings.column_lines(),
            *self.flag_lines(),
            *self.findings.log(self.notices()).information,
        ]

    @property
    def cautions(self) -> list[str]:
        """What a reader must know before quoting the total, the largest effect first."""
        return by_effect([*self.notices(), *self.findings.notices])

    def notices(self) -> list[Notice]:
        return [*map(Notice, self._ground_cautions()), *stratum_notices(self), *plot_notices(self)]

    def _ground_cautions(self) -> list[str]:
        return self.about_total()

    def about_total(self) -> list[str]:
        """How to get a total, if there is none."""
        sentence = tr(
            "No forest area was given, so the results are per hectare only. To get a total, give a forest map as "
            "STRATA, or the hectares of forest as TOTAL_AREA."
        )
        return [] if self.has_area or self.sample.own else [sentence]

    def flag_lines(self) -> list[str]:
        flags, count = self._flags, len(self.areas.strata)
        if not self.has_area:  # the regions are the strata, and those without plots are of no interest
            return flag_lines({tr("regions"): flags[:count][(self.stratum_table["n_plots"] > 0).to_numpy(dtype=bool)]})
        return flag_lines({tr("strata"): flags[:count], tr("regions"): flags[count:-1]})

    @property
    def warnings(self) -> list[str]:
        return self.findings.log(self.notices()).warnings
