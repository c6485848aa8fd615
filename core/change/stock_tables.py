"""What the job on remeasured plots gives: tables, headline numbers and the lines of its log."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from ..estimates.regional_tables import RegionalTables
from ..imputation.height_growth import MIN_REMEASURED_STEMS
from ..plots.plot_tables import PlotCarbon
from ..plots.summary import summary_lines
from ..reading.cells import categories
from ..vocabulary.findings import Findings
from ..vocabulary.flags import Flag
from ..vocabulary.language import figure, quoted, tr
from ..vocabulary.notices import LARGE, NEGLIGIBLE, UNKNOWN, Log, Notice, by_effect
from ..vocabulary.options import forest_types
from ..vocabulary.progress import Progress, silent_progress
from ..vocabulary.quick_plot import View
from ..vocabulary.result import Result
from ..vocabulary.rounding import matched_figures
from ..vocabulary.row_flags import flag_lines
from ..writing.outputs import Output, flag_column, with_input_geometry
from .components import FATES, PARTS, Changes
from .remeasurement_checks import ANOMALIES
from .rounding import interval_words
from .stem_matching import Pairs

# The fields of an estimate of stocks, by their names in one of change.
_RATES = {
    "net_thay": "agb_tha",
    "net_se_s": "agb_se_s",
    "net_se_m": "agb_se_m",
    "co2e_thay": "co2e_tha",
    "c_ty": "c_t",
    "co2e_ty": "co2e_t",
    "co2e_ty_lo": "co2e_t_lo",
    "co2e_ty_hi": "co2e_t_hi",
    "co2e_half": "co2e_half",
    "co2e_s_pct": "co2e_s_pct",
}
_LOST_IN_PLANTATIONS = 0.3  # of the growth, without the height growth
TOTALS = ("area_ha", "unsamp_ha", "c_ty", "co2e_ty", "co2e_ty_lo", "co2e_ty_hi")


def plot_output(both: PlotCarbon, changes: Changes) -> Output:
    plots, rates = both.stems.inventory.plots, changes.rates
    computed = {
        "agb1_tha": changes.before,
        "agb2_tha": changes.after,
        "years": changes.years,
        "net_thay": rates["agb"],
        **{f"{part}_thay": rates[part] for part in PARTS if part != "rest"},
        "co2e_thay": rates["co2e"],
        "flags": flag_column(changes.flags),
        "plot_ref": plots.ids,
        **both.trail(),
    }
    return Output(computed, plots.table, plots.id_column.header, plots.shapes())


@dataclass(frozen=True, repr=False)
class ChangeTables(Result):
    both: PlotCarbon  # of the two visits together
    pairs: Pairs
    changes: Changes
    oddity: np.ndarray
    plot_output: Output
    estimate: RegionalTables  # whose stocks are changes a year
    parts: pd.DataFrame  # the whole's mean and sampling error of each part: a year, and over each plot's interval
    has_areas: bool

    _VIEW = View("plots", "net_thay", ("plot_ref",), ("agb1_tha", "agb2_tha", "years", "flags"))

    @cached_property
    def plots(self) -> pd.DataFrame:
        return with_input_geometry(self.plot_output, self.both.given[0])

    @cached_property
    def trees(self) -> pd.DataFrame:
        return self.tree_output.frame()

    @property
    def regions(self) -> pd.DataFrame:
        return self.output("regions").frame()

    @property
    def strata(self) -> pd.DataFrame:
        return self.output("strata").frame()

    @cached_property
    def problems(self) -> pd.DataFrame:
        return self.both.stems.inventory.findings.problems()

    @cached_property
    def tree_output(self) -> Output:
        stems, pairs = self.both.stems, self.pairs
        trees, inventory = stems.inventory.trees, stems.inventory
        live = np.append(~np.isnan(stems.agb_kg), False)
        row = np.where(live[pairs.second] | (pairs.first < 0), pairs.second, pairs.first)
        computed = {"plot_ref": categories(pairs.plot, list(inventory.plots.ids))}
        for column in pairs.numbered:
            own = column.texts()[row]
            computed["tree_ref"] = own if "tree_ref" not in computed else _beside(computed["tree_ref"], own)
        computed["taxon"] = trees.names.trait("label")[row]
        computed["fate"] = pd.Categorical.from_codes(self.changes.fate - 1, pd.Index(FATES[1:], dtype=object))
        measured = {"d{}_cm": trees.dbh, "h{}_m": stems.heights.values, "agb{}_kg": stems.agb_kg}
        for name, values in measured.items():
            computed[name.format(1)], computed[name.format(2)] = pairs.at(values, np.nan)
        computed.update(
            net_thay=self.changes.stem_thay,
            equation=stems.choices["AGB"].ids()[row],
            wd_used=stems.densities.values[row],
            oddity=pd.Categorical.from_codes(self.oddity - 1, pd.Index(ANOMALIES[1:], dtype=object)),
            flags=flag_column(stems.flags.spread(pairs.first) | stems.flags.spread(pairs.second)),
        )
        computed["line1"], computed["line2"] = (pd.array(at, "Int64") for at in pairs.at(trees.table.lines, np.nan))
        return Output(computed)

    def _rates(self, table: pd.DataFrame) -> pd.DataFrame:
        names = [name for name in ("region", "stratum", "area_ha", "unsamp_ha", "n_plots", "df") if name in table]
        rates = table[names].assign(**{name: table[field] for name, field in _RATES.items()})
        for side in ("lo", "hi"):
            rates[f"net_{side}"] = table[f"agb_t_{side}"] / table["area_ha"]
            rates[f"net_s_{side}"] = table[f"agb_s_{side}"] / table["area_ha"]
        rates = rates.join(table[[name for name in ("flags", "estimator") if name in table]])
        return rates if self.has_areas else rates.assign(**dict.fromkeys(TOTALS, np.nan))

    @cached_property
    def region_table(self) -> pd.DataFrame:
        return self._rates(self.estimate.region_table)

    @cached_property
    def stratum_table(self) -> pd.DataFrame:
        return self._rates(self.estimate.stratum_table)

    @cached_property
    def whole(self) -> pd.Series:
        return self._rates(pd.DataFrame([self.estimate.whole.to_dict()])).iloc[0]

    def output(self, of: str, progress: Progress = silent_progress) -> Output:
        return self.estimate.output(of, progress, self.stratum_table if of == "strata" else self.region_table)

    @property
    def numbers(self) -> dict[str, float]:
        fields = {
            "NET_THAY": "net_thay",
            "NET_SE_SAMPLING": "net_se_s",
            "NET_SE_MODEL": "net_se_m",
            "NET_THAY_LOW": "net_lo",
            "NET_THAY_HIGH": "net_hi",
            "NET_THAY_LOW_SAMPLING": "net_s_lo",
            "NET_THAY_HIGH_SAMPLING": "net_s_hi",
            "CO2E_THAY": "co2e_thay",
            "AREA_HA": "area_ha",
            "CO2E_TY": "co2e_ty",
            "CO2E_TY_LOW": "co2e_ty_lo",
            "CO2E_TY_HIGH": "co2e_ty_hi",
        }
        return {name: float(self.whole[field]) for name, field in fields.items()}

    @property
    def has_total(self) -> bool:
        """Whether the area of the forest is known. Regions alone weight the plots, but their totals are not printed."""
        return self.has_areas and self.estimate.areas.are_forest

    def co2e_figures(self, per_hectare: bool, sampling_only: bool = False) -> list[str]:
        """The yearly change in CO2e and its two limits, rounded to match."""
        whole, limits = self.estimate.whole, "co2e_s" if sampling_only else "co2e_t"
        values = whole[["co2e_t", f"{limits}_lo", f"{limits}_hi"]].to_numpy(dtype=float)
        return matched_figures(*values / (whole["area_ha"] if per_hectare else 1))

    @property
    def area_figure(self) -> str:
        return self.estimate.area_figure

    def result_sentence(self) -> str:
        """The result in one sentence, rounded to match its confidence interval."""
        value, low, high = self.co2e_figures(per_hectare=not self.has_total)
        words = {"value": value, "interval": interval_words(self.estimate.settings.confidence, low, high)}
        if self.has_total:
            area = self.area_figure
            return tr("The net change on {area} ha is {value} t CO2e per year ({interval}).", area=area, **words)
        return tr("The net change is {value} t CO2e per hectare per year ({interval}).", **words)

    @property
    def map_scale(self) -> list[float]:
        """The values that set the classes of every map of this run, so that a colour means the same on each."""
        return self.changes.rates["co2e"].tolist()

    def about_interval(self) -> list[str]:
        low, high = (figure(self.whole[name], 2) for name in ("net_s_lo", "net_s_hi"))
        limits = tr("{low} to {high} t/ha of biomass per year", low=low, high=high)
        if self.has_total:
            _, low, high = self.co2e_figures(per_hectare=False, sampling_only=True)
            limits = tr("{biomass}, or {low} to {high} t CO2e a year", biomass=limits, low=low, high=high)
        return self.estimate.about_interval(limits)

    @property
    def summary(self) -> list[str]:
        net, low, high = (figure(self.whole[name], 2) for name in ("net_thay", "net_lo", "net_hi"))
        first = tr(
            "Net change in above-ground biomass: {net} t/ha per year ({interval}). A positive value is a gain.",
            net=net,
            interval=interval_words(self.estimate.settings.confidence, low, high),
        )
        if self.has_total:
            first += " " + self.result_sentence()
        stems = self.both.stems
        flags = flag_lines({tr("plots"): self.changes.flags, tr("tree rows"): stems.flags}) + self.estimate.flag_lines()
        return [
            " ".join([first, *self.about_interval()]),
            self.estimate.summary[1],
            *self.estimate.about_sites(),
            *summary_lines(stems, self.both.stocks)[1:],
            *flags,
            *self._log.information,
        ]

    @property
    def findings(self) -> Findings:
        return self.both.findings

    @property
    def cautions(self) -> list[str]:
        """What a reader must know before quoting the change, the largest effect first."""
        return by_effect([*self._notices(), *self.findings.notices])

    def _notices(self) -> Iterator[Notice]:
        flags, names = self.changes.flags, self.both.stems.inventory.plots.ids
        if self.whole["net_lo"] < 0 < self.whole["net_hi"]:
            yield Notice(
                tr(
                    "The confidence interval includes 0, so these plots cannot show whether the change is a gain "
                    "or a loss."
                ),
                LARGE,
            )
        if not self.has_areas:
            yield Notice(
                tr("No strata were given, so the result is the simple mean of the plots, and there is no total."),
                NEGLIGIBLE,
            )
        elif not self.has_total:
            sentence = tr(
                "No forest area was given, so the plots are weighted by the whole area of their regions, and the "
                "report gives no total. To get a total, give a forest map as STRATA."
            )
            yield Notice(sentence)
        if (once := flags.has(Flag.measured_once)).any():
            sentence = tr(
                "{count:,} plots were measured only once, and were left out: {plots}. If any of these plots "
                "was cleared, the estimated change is too high.",
                count=int(once.sum()),
                plots=quoted(names[once], 8),
            )
            yield Notice(sentence)
        cleared = self.estimate.areas.plot_on_non_forest & (self.changes.before > 0)
        if cleared.any():
            sentence = tr(
                "{count:,} plots had trees at the first census, but lie on land that is not forest in "
                "STRATA. Give the map from the time of the first census; otherwise, cleared forest is not "
                "counted.",
                count=int(cleared.sum()),
            )
            yield Notice(sentence, LARGE)
        yield from self._gaps()
        yield from self._about_heights()
        yield from self.estimate.notices()

    def _about_heights(self) -> Iterator[Notice]:
        """Heights from only one census cannot show that a stand's height–diameter curve has moved up."""
        stems = self.both.stems
        inventory, trees = stems.inventory, stems.inventory.trees
        estimated, mass = stems.flags.has(Flag.height_filled), self.both.stocks.tree_tha
        for code in np.unique(inventory.forest.codes[estimated]):
            own, name = inventory.forest.codes == code, inventory.forest.categories[code]
            measured = own & inventory.usable & ~np.isnan(trees.height)
            counts = [np.count_nonzero(measured & (trees.later == side)) for side in (False, True)]
            if name != "bamboo" and min(counts) < MIN_REMEASURED_STEMS <= max(counts):
                sentence = tr(
                    "{forest}: heights were measured at only one census, so both censuses use the same "
                    "height–diameter curve. In a plantation or other even-aged stand, this underestimates "
                    "the growth by up to a third. Measure some heights at each census.",
                    forest=forest_types().get(name, name),
                )
                is_planted = name == "acacia" or not np.isnan(trees.age[own]).all()
                yield Notice(sentence, (_LOST_IN_PLANTATIONS if is_planted else UNKNOWN) * mass[own].sum() / mass.sum())

    def _gaps(self) -> Iterator[Notice]:
        """A stem that one visit missed passes for a loss or a gain of its whole mass."""
        gained = self.parts.loc[["grow", "new"], "thay"].sum()
        if (lost := self.parts.loc["lost", "thay"]) > 0.1 * gained > 0:
            sentence = tr(
                "Stems without a usable record at the second census are counted as a loss of {lost:.2f} t/ha "
                "per year. If these stems are still alive, the estimated change is too low by that amount.",
                lost=lost,
            )
            yield Notice(sentence, lost / gained)
        late = np.isin(self.oddity, [ANOMALIES.index("large_recruit"), ANOMALIES.index("revived")])
        if (found := self.changes.stem_thay[late].sum() / (~np.isnan(self.changes.before)).sum()) > 0.1 * gained > 0:
            sentence = tr(
                "Large-diameter stems that were not recorded as alive at the first census are counted as a "
                "gain of about {found:.2f} t/ha per year. If these stems were already there at the first "
                "census, the estimated change is too high by that amount.",
                found=found,
            )
            yield Notice(sentence, found / gained)

    @cached_property
    def _log(self) -> Log:
        return self.both.log(self._notices())

    @property
    def warnings(self) -> list[str]:
        return self._log.warnings


def _beside(first: pd.Categorical, second: pd.Categorical) -> pd.Categorical:
    codes, seen = pd.factorize(first.codes.astype(np.int64) * len(second.categories) + second.codes)
    one, other = np.divmod(seen, len(second.categories))
    return categories(codes, [f"{a}/{b}".strip("/") for a, b in zip(first.categories[one], second.categories[other])])
