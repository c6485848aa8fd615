"""What the job on land-cover change gives: tables, maps, headline numbers and the lines of its log."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np
import pandas as pd

from ..geometry.outlines import outline_of
from ..inventory import ids
from ..plots.pools import CO2_PER_CARBON
from ..regions.maps import RegionMap
from ..vocabulary.findings import Findings
from ..vocabulary.language import figure, tr
from ..vocabulary.notices import by_effect
from ..vocabulary.progress import Progress, silent_progress
from ..vocabulary.quick_plot import View
from ..vocabulary.result import Result
from ..vocabulary.rounding import matched_figures, rounded_hectares
from ..writing.outputs import Output, output_from_frame
from . import deductions
from .activity import Activity
from .class_stocks import ClassStocks
from .emissions import Simulation, annual_fractions, limits, period_weights, summed
from .forest_change import ForestChange, Verdict, forest_change, forest_sentences, forest_verdicts
from .land_maps import Mapped, code_text
from .land_notices import land_notices
from .land_settings import LandSettings
from .rounding import interval_words


@dataclass(frozen=True, repr=False)
class LandTables(Result):
    rows: pd.DataFrame  # those of the activity, with classes as positions among the stocks; NaN without a stock
    activity: Activity
    stocks: ClassStocks
    classes: dict[tuple[str, str], int]  # the position among the stocks, by a name and a region of the activity
    mapped: Mapped | None
    region_map: RegionMap | None
    settings: LandSettings
    findings: Findings

    _VIEW = View("table", "co2e_ty", ("period", "from", "to"), ("area_ha",))

    @cached_property
    def counted(self) -> pd.DataFrame:
        """By period, region and transition."""
        return summed(self.rows[self.rows["ef_tco2e"].notna()], ["period", "region", "before", "after"])

    @cached_property
    def simulation(self) -> Simulation:
        return Simulation(self.counted, self.stocks, self.settings)

    @cached_property
    def weights(self) -> dict[str, pd.Series]:
        """Of the periods, in `net`; and with a reference period in `reference` and `reduction`."""
        found = period_weights(self.activity.periods)
        return {**found, "reduction": found["reference"] - found["net"]} if "reference" in found else found

    @property
    def has_errors(self) -> bool:
        return self.stocks.has_errors or self.activity.has_errors

    def _named(self, rows: pd.DataFrame) -> pd.DataFrame:
        """In the order of the periods and of the names."""
        names = np.array([name or tr("(no name)") for name in self.stocks.names], dtype=object)
        rank = np.argsort(sorted(range(len(names)), key=lambda row: ids.alphabetical(names[row])))
        period = self.activity.periods.index.get_indexer(rows["period"])
        before, after = rows["before"].to_numpy(), rows["after"].to_numpy()
        rows = rows.assign(**{"from": names[before], "to": names[after]})
        return rows.iloc[np.lexsort((rank[after], rank[before], period))].reset_index(drop=True)

    @cached_property
    def table(self) -> pd.DataFrame:
        """A row for each period and transition."""
        rows = self._named(summed(self.counted, ["period", "before", "after"]))
        return rows[["period", "from", "to", "years", "area_ha", "area_se", "ef_tco2e", "co2e_ty"]]

    @cached_property
    def unknown(self) -> pd.DataFrame:
        """The transitions with a class that has no stock."""
        rows = self._named(summed(self.rows[self.rows["ef_tco2e"].isna()], ["period", "before", "after"]))
        return rows[["period", "from", "to", "area_ha"]]

    def with_names(self, table: pd.DataFrame) -> pd.DataFrame:
        """With the names of the classes in place of their codes, in `from` and `to`."""
        return table.assign(**{side: table[side].map(self.stocks.legend.name) for side in ("from", "to")})

    @cached_property
    def forest_classes(self) -> dict[str, Verdict]:
        """Whether each class is forest, and on what evidence. A class without evidence is missing."""
        return forest_verdicts(self.stocks, self.findings.codes)

    def forest_change(self, period: str | None = None) -> ForestChange:
        """Of one period, or of those that the net emission is of. Classes without a stock count too."""
        rows = pd.concat([self.table, self.unknown], ignore_index=True)
        wanted = rows["period"].map(self.weights["net"]) != 0 if period is None else rows["period"] == period
        return forest_change(rows[wanted], self.forest_classes)

    def about_forest(self) -> list[str]:
        """The forest lost and gained; then how the classes were taken as forest."""
        changed = self.rows[self.rows["before"] != self.rows["after"]]
        names = {self.stocks.names[row] for row in np.unique(changed[["before", "after"]])}
        bases = {verdict.basis for name, verdict in self.forest_classes.items() if name in names}
        return forest_sentences(self.forest_change(), bases, self.stocks.legend, not self.activity.has_length)

    def result_sentence(self) -> str:
        """The result in one sentence, rounded to match its confidence interval."""
        compared = "reduction" in self.weights
        row = self.totals.loc["reduction" if compared else "net"]
        value, low, high = matched_figures(*row[["co2e_ty", "co2e_ty_lo", "co2e_ty_hi"]])
        words = {"value": value, "interval": interval_words(self.settings.confidence, low, high)}
        if compared:
            return tr("The emission reduction is {value} t CO2e per year ({interval}).", **words)
        return tr(
            "The net emission is {value} t CO2e per year ({interval}), from {area} ha that changed class.",
            area=rounded_hectares(row["change_ha"]),
            **words,
        )

    @cached_property
    def map_scale(self) -> list[float]:
        """The values, in t CO2e/ha/yr, that set the classes of the map on the canvas and in the report.

        For a raster they are its minimum and maximum, which the file alone also tells.
        """
        values = (self.rows["ef_tco2e"] * self.rows["share"]).to_numpy(dtype=float)
        if self.mapped is not None and self.mapped.shapes is not None:
            return np.unique(values[: len(self.mapped.shapes)]).tolist()
        return [float(np.nanmin(values)), float(np.nanmax(values))]

    def _figures(self, rows: pd.DataFrame, weights: pd.Series) -> dict[str, float]:
        tonnes = rows["co2e_ty"] * rows["period"].map(weights).astype(float)
        low, high = (
            limits(self.simulation.of(rows, weights), self.settings.confidence) if self.has_errors else [np.nan] * 2
        )
        gains, changed = rows["ef_tco2e"] < 0, (rows["before"] != rows["after"]) & (rows["period"].map(weights) != 0)
        return {
            "change_ha": float(rows["area_ha"][changed].sum()),
            "emit_ty": float(tonnes[~gains].sum()),
            "remove_ty": float(tonnes[gains].sum()),
            "co2e_ty": float(tonnes.sum()),
            "co2e_ty_lo": low,
            "co2e_ty_hi": high,
        }

    @cached_property
    def totals(self) -> pd.DataFrame:
        """A row for each of the `weights`."""
        return pd.DataFrame({name: self._figures(self.counted, weights) for name, weights in self.weights.items()}).T

    @cached_property
    def period_table(self) -> pd.DataFrame:
        periods = self.activity.periods
        rows = [
            self._figures(self.counted, pd.Series(1.0 * (periods.index == name), periods.index))
            for name in periods.index
        ]
        return pd.concat([periods.rename_axis("period").reset_index(), pd.DataFrame(rows)], axis=1)

    @cached_property
    def region_table(self) -> pd.DataFrame:
        """Of the years that are reported, and with a reference period its level and the reduction."""
        changed = self.counted[self.counted["before"] != self.counted["after"]]
        seen = {
            *changed["region"],
            *(self.region_map.shapes if self.region_map and not self.region_map.bundled else ()),
        }
        names, found = sorted(seen or {""}, key=lambda name: (name == "", ids.alphabetical(name))), []
        for name in names:
            own = changed[changed["region"] == name]
            found.append(self._figures(own, self.weights["net"]))
            for field, kind in (
                (("refer_ty", "reference"), ("reduce_ty", "reduction")) if "reference" in self.weights else ()
            ):
                found[-1][field] = float((own["co2e_ty"] * own["period"].map(self.weights[kind]).astype(float)).sum())
        rest = tr("(outside the regions)") if self.region_map or len(names) > 1 else tr("Whole area")
        return pd.concat(
            [pd.DataFrame({"region": [name or rest for name in names]}, dtype=object), pd.DataFrame(found)], axis=1
        )

    @cached_property
    def region_output(self) -> Output:
        if self.region_map is None:
            return output_from_frame(self.region_table)
        shapes = {ids.bare(name): shape for name, shape in self.region_map.shapes.items()} | self.region_map.shapes
        outlines = [outline_of(shapes.get(name, shapes.get(ids.bare(name)))) for name in self.region_table["region"]]
        return output_from_frame(self.region_table, np.array(outlines, dtype=object))

    @property
    def regions(self) -> pd.DataFrame:
        return self.region_output.frame()

    @cached_property
    def map_output(self) -> Output | None:
        """The pieces of polygons whose class has changed."""
        if self.mapped is None or self.mapped.shapes is None:
            return None
        rows, names = self.rows.iloc[: len(self.mapped.shapes)], np.array(self.stocks.names, dtype=object)
        computed = {"from": names[rows["before"].to_numpy()], "to": names[rows["after"].to_numpy()]}
        computed.update(
            {
                name: rows[name].to_numpy()
                for name in (*["region"] * bool(self.region_map), "area_ha", "ef_tco2e", "co2e_ty")
            }
        )
        computed.update(
            emit_thay=(rows["ef_tco2e"] * rows["share"]).to_numpy(), sliver=rows["sliver"].to_numpy(np.int64)
        )
        return Output(computed, shapes=np.array(self.mapped.shapes, dtype=object))

    @property
    def change_map(self) -> pd.DataFrame | None:
        return self.map_output and self.map_output.frame()

    def per_hectare(self, before: np.ndarray, after: np.ndarray, zone: np.ndarray) -> np.ndarray:
        """t CO2e a year, from the values of the two rasters and the number of the region; 0 is outside them all."""
        carbon, regions = (
            np.append(self.stocks.carbon, np.nan),
            ["", *(self.region_map.shapes if self.region_map else ())],
        )

        def stock(names: pd.Categorical) -> np.ndarray:
            rows = np.array([[self.classes.get((name, one), -1) for one in regions] for name in names.categories])
            return carbon[rows[names.codes, np.nan_to_num(zone).astype(np.int64)]]

        first, second = stock(code_text(before)), stock(code_text(after))
        factor = (first - second) * CO2_PER_CARBON
        return factor * annual_fractions(factor, self.settings.years or 1, self.settings.regrowth_years)

    def write_map(self, path: Path | str, progress: Progress = silent_progress) -> None:
        """From two rasters: a GeoTIFF of t CO2e a hectare and year."""
        if self.mapped is None or self.mapped.crossing is None:
            raise TypeError("Only two rasters give a GeoTIFF. The map of two layers of polygons is `change_map`.")
        self.mapped.crossing.write(path, tr("Emission (t CO2e/ha/yr)"), "t CO2e/ha/yr", self.per_hectare, progress)

    @cached_property
    def problems(self) -> pd.DataFrame:
        return self.findings.problems()

    @cached_property
    def reduction_draws(self) -> np.ndarray:
        return self.simulation.of(self.counted, self.weights["reduction"])

    @cached_property
    def numbers(self) -> dict[str, float]:
        net, changed = self.totals.loc["net"], self.rows[self.rows["before"] != self.rows["after"]]
        found = {"EMISSIONS_TY": net["emit_ty"], "REMOVALS_TY": net["remove_ty"], "NET_TY": net["co2e_ty"]}
        found.update(NET_TY_LOW=net["co2e_ty_lo"], NET_TY_HIGH=net["co2e_ty_hi"], CHANGED_HA=net["change_ha"])
        found["NO_STOCK_HA"] = self.unknown["area_ha"].sum()
        if "sliver" in changed:
            found["SLIVER_HA"] = changed["area_ha"][changed["sliver"]].sum()
        if "reduction" in self.weights:
            reduction, low, high = self.totals.loc["reduction", ["co2e_ty", "co2e_ty_lo", "co2e_ty_hi"]]
            found.update(REFERENCE_TY=self.totals.loc["reference", "co2e_ty"], REDUCTION_TY=reduction)
            found["REDUCTION_HALF_PCT"] = 50 * (high - low) / abs(reduction) if reduction else np.nan
            if self.has_errors or self.settings.standard == "none":
                low, high = limits(self.reduction_draws, deductions.CONFIDENCE)
                found["DEDUCTION_TY"] = deductions.deduction(self.settings.standard, reduction, (high - low) / 2)
        return {name: float(value) for name, value in found.items()}

    def about_interval(self) -> list[str]:
        """What the confidence intervals include, and the headline's interval without the model errors."""
        if not self.has_errors:
            return []
        if not self.stocks.has_errors:
            return [tr("The confidence interval includes only the errors of the areas.")]
        lines = [
            tr("The confidence interval includes the errors of the stocks and of the areas.")
            if self.activity.has_errors
            else tr("The confidence interval includes only the errors of the stocks.")
        ]
        if self.stocks.has_model_errors:
            low, high = (figure(limit, 0) for limit in self._sampling_limits)
            lines.append(
                tr(
                    "With sampling errors only, the confidence interval of the emission reduction is {low} "
                    "to {high} t CO2e per year.",
                    low=low,
                    high=high,
                )
                if "reduction" in self.weights
                else tr(
                    "With sampling errors only, the confidence interval of the net emission is {low} to "
                    "{high} t CO2e per year.",
                    low=low,
                    high=high,
                )
            )
        return lines

    @cached_property
    def _sampling_limits(self) -> tuple[float, float]:
        simulation = Simulation(self.counted, self.stocks.without_model_errors(), self.settings)
        weights = self.weights.get("reduction", self.weights["net"])
        return limits(simulation.of(self.counted, weights), self.settings.confidence)

    @property
    def summary(self) -> list[str]:
        n = {name: figure(value, 0) for name, value in self.numbers.items()}
        lines = [
            tr(
                "Emissions are {emissions} and removals are {removals}, so the net emission is {net} t CO2e per year.",
                emissions=n["EMISSIONS_TY"],
                removals=n["REMOVALS_TY"],
                net=n["NET_TY"],
            )
        ]
        if "REDUCTION_TY" in n:
            sentence = tr(
                "Compared with a reference level of {reference}, the emission reduction is {reduction} t "
                "CO2e per year, ±{half}% ({confidence:g}% confidence interval).",
                reference=n["REFERENCE_TY"],
                reduction=n["REDUCTION_TY"],
                half=n["REDUCTION_HALF_PCT"],
                confidence=self.settings.confidence,
            )
            if np.isnan(self.numbers["REDUCTION_HALF_PCT"]):
                sentence = tr(
                    "Compared with a reference level of {reference}, the emission reduction is {reduction} t "
                    "CO2e per year.",
                    reference=n["REFERENCE_TY"],
                    reduction=n["REDUCTION_TY"],
                )
            if self.settings.standard != "none" and "DEDUCTION_TY" in n:
                sentence += " " + tr(
                    "The deduction for uncertainty is {deduction} t CO2e per year.", deduction=n["DEDUCTION_TY"]
                )
            lines.append(sentence)
        lines[-1] = " ".join([lines[-1], *self.about_interval()])
        lines.append(" ".join(self.about_forest()))
        return lines + self.findings.column_lines() + self.findings.log(land_notices(self)).information

    @property
    def cautions(self) -> list[str]:
        """What a reader must know before quoting the figures, the largest effect first."""
        return by_effect([*land_notices(self), *self.findings.notices])

    @property
    def warnings(self) -> list[str]:
        return self.findings.log(land_notices(self)).warnings
