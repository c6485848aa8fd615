"""The tables that the main job gives. Each is made when it is first asked for."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

import numpy as np
import pandas as pd

from ..arithmetic.sums import Groups, ratio
from ..geometry.shapes import as_multipolygon
from ..reading.cells import categories, constant
from ..reading.sources import path_of
from ..reading.table import shape_array
from ..regions.maps import RegionMap, ecoregion_names
from ..vocabulary.findings import Findings
from ..vocabulary.flags import Flag
from ..vocabulary.language import tr
from ..vocabulary.notices import Log, Notice
from ..vocabulary.options import Options
from ..vocabulary.problems import Problem
from ..vocabulary.provenance import Origin, checksum, write_origins, write_settings
from ..vocabulary.quick_plot import View
from ..vocabulary.resources import version
from ..vocabulary.result import Result
from ..vocabulary.row_flags import flag_lines
from ..vocabulary.types import Cells, Source
from ..writing.outputs import Output, flag_column, joined, with_input_geometry
from .pools import carbon_and_co2e
from .stocks import PART_FIELDS, Stocks
from .summary import plot_notices, summary_lines
from .tree_biomass import Stems
from .uncertainty import plot_errors

_STOCKS = ("stems_ha", "ba_m2ha", "agb_tha", "bgb_tha", "c_tha", "co2e_tha")


@dataclass(frozen=True, repr=False)
class PlotCarbon(Result):
    stems: Stems
    stocks: Stocks
    regions: RegionMap
    options: Options
    given: tuple[Source | None, Source | None]  # the plots and the trees as the caller passed them
    surveyed: pd.Categorical | None = None  # when each plot was measured

    _INPUTS: ClassVar[Mapping[str, str]] = {
        "plots": "plots",
        "inventory": "trees",
        "plot_problems": "problems",
        "plot_columns": "columns",
        "plot_trees": "trees",
    }
    _VIEW = View("plots", "co2e_tha", ("plot_ref",), ("agb_tha", "agb_se", "flags"))

    @cached_property
    def plots(self) -> pd.DataFrame:
        return with_input_geometry(self.plot_output, self.given[0])

    @cached_property
    def trees(self) -> pd.DataFrame:
        return with_input_geometry(self.tree_output, self.given[1])

    @cached_property
    def ecoregions(self) -> pd.DataFrame:
        return self.ecoregion_output.frame()

    @property
    def findings(self) -> Findings:
        return self.stems.inventory.findings

    @cached_property
    def problems(self) -> pd.DataFrame:
        return self.findings.problems(self.stakes)

    def log(self, more: Iterable[Notice] = ()) -> Log:
        total = float(np.nansum(self.stocks.columns["agb_tha"])) or np.inf
        return self.findings.log(
            [*more, *plot_notices(self.stems, self.stocks)], lambda problem: self.stakes(problem) / total
        )

    @cached_property
    def _log(self) -> Log:
        return self.log()

    @property
    def summary(self) -> list[str]:
        flags = flag_lines({tr("plots"): self.stocks.flags, tr("tree rows"): self.stems.flags})
        return [*summary_lines(self.stems, self.stocks), *flags, *self._log.information]

    @property
    def warnings(self) -> list[str]:
        return self._log.warnings

    @cached_property
    def plot_output(self) -> Output:
        plots, sums = self.stems.inventory.plots, self.stocks.columns
        errors = plot_errors(self.stems, self.stocks, self.options)
        computed = {
            "ecoregion": _or_none(self.stems.placement.region),
            "n_trees": sums["n_trees"],
            **{name: sums[name] for name in _STOCKS[:3]},
            "agb_se": errors.pop("agb_se"),
            **{name: sums[name] for name in _STOCKS[3:]},
            "flags": flag_column(self.stocks.flags),
            **{name: sums[name] for _, name in PART_FIELDS.values() if name in sums},
            "plot_ref": plots.ids,
            "forest": _or_none(plots.classes.kind),
            **self._cluster(),
            **({} if self.surveyed is None else {"surveyed": _or_none(self.surveyed)}),
            **{name: sums[name] for name in ("n_dead", "n_skipped", "range_pct")},
            **self.trail(),
            **errors,
            "inputs": constant(";".join(write_origins(self.origins())), len(plots)),
            "settings": constant(";".join(write_settings(self.options)), len(plots)),
        }
        return Output(computed, plots.table, plots.id_column.header, plots.shapes())

    @cached_property
    def tree_output(self) -> Output:
        stems, trees = self.stems, self.stems.inventory.trees
        carbon, co2e = carbon_and_co2e(stems.agb_kg, self.stocks.bgb_kg, self.options.carbon_fraction)
        computed = {
            "ecoregion": _or_none(stems.region),
            "equation": stems.choices["AGB"].ids(),
            "d_used": trees.dbh,
            "h_used": stems.heights.values,
            "h_source": stems.heights.sources(),
            "wd_used": stems.densities.values,
            "wd_source": stems.densities.sources(),
            "wd_table": _or_none(stems.densities.tables()),
            "per_ha": np.where(np.isnan(stems.agb_kg), np.nan, stems.per_ha),
            "agb_kg": stems.agb_kg,
            "bgb_kg": self.stocks.bgb_kg,
            "c_kg": carbon,
            "co2e_kg": co2e,
            "flags": flag_column(stems.flags),
            "plot_ref": _or_none(categories(stems.inventory.plot, [*stems.inventory.plots.ids, ""])),
            "taxon": _or_none(trees.names.trait("label")),
        }
        if self.options.parts:
            for quantity, (name, _) in PART_FIELDS.items():
                computed[name] = np.where(np.isnan(stems.agb_kg), np.nan, stems.choices[quantity].values)
            ids = [stems.choices[quantity].ids() for quantity in PART_FIELDS]
            _, first, codes = np.unique(np.column_stack([part.codes for part in ids]), True, True, axis=0)
            labels = [joined(part[row] for part in ids if part.codes[row] >= 0) for row in first]
            computed["parts_eq"] = categories(codes.ravel(), labels)
        return Output(computed, trees.table, trees.read["plot"].header)

    @cached_property
    def ecoregion_output(self) -> Output:
        """The plain mean of each region's plots: no estimate of the region, unless the plots are a fair sample."""
        names = sorted({*self.regions.shapes, *self.stems.placement.region} - {""})
        codes = pd.Index(names, dtype=object).get_indexer(self.stems.placement.region)
        groups = Groups(np.where(codes < 0, len(names), codes), len(names) + 1)
        computed = {
            "ecoregion": np.array(names, dtype=object),
            "name": np.array([ecoregion_names().get(name, name) for name in names], dtype=object),
            "n_plots": groups.sum(~np.isnan(self.stocks.columns["agb_tha"]))[:-1].astype(np.int64),
            **{name: groups.mean(self.stocks.columns[name])[:-1] for name in _STOCKS},
        }
        return Output(computed, shapes=shape_array(as_multipolygon(self.regions.shapes.get(name)) for name in names))

    def trail(self) -> dict[str, pd.Categorical]:
        """The fields of each plot that a report's methods are written from."""
        method = constant(self._method(), len(self.stems.inventory.plots))
        return {"equations": self._equations_by_plot(), "method": method}

    def origins(self) -> list[Origin]:
        origins, own = self.stems.inventory.findings.trail.origins(), path_of(self.options.equation_file)
        return origins if own is None else [*origins, Origin(own.name, "", checksum(own))]

    def _cluster(self) -> dict[str, pd.Categorical]:
        """Under a name that no format cuts short, since an estimate without it has too narrow an interval."""
        found = self.stems.inventory.plots.columns.all("cluster")
        return {"clust_ref": _or_none(found[0].texts())} if len(found) == 1 else {}

    def _assumes_forest_type(self) -> bool:
        """Whether no plot has a forest type, although the equations that were used are for certain types."""
        matters = any(equation.forest is not None for equation in self.stems.choices["AGB"].equations)
        return matters and not self.stems.inventory.plots.classes.stated.any()

    def _equations_by_plot(self) -> pd.Categorical:
        inventory = self.stems.inventory
        used = sorted(
            (equation.id, np.bincount(inventory.plot[rows], minlength=len(inventory.plots) + 1)[:-1] > 0)
            for quantity in ("AGB", "BEF", "BGB")
            if quantity in self.stems.choices
            for equation, rows in zip(self.stems.choices[quantity].equations, self.stems.choices[quantity].rows)
        )
        texts = np.full(len(inventory.plots), "", dtype=object)
        for name, plots in used:
            texts[plots] += name + ";"
        codes, uniques = pd.factorize(texts)
        return categories(codes, [joined(filter(None, text.split(";"))) for text in uniques])

    def _method(self) -> str:
        """For the methods section of a regional report."""
        options, used = self.options, self.stems.choices["V"].equations
        settings = {
            "version": version(),
            "equations": self.stems.chosen.name.replace(";", " ") if options.equation_file is None else "file",
            "fill_height": int(options.fill_height),
            "fill_density": int(options.fill_density),
            "density_table": int(options.density_table is not None),
            "height_curve": None if options.height_curve == "none" else options.height_curve,
            "carbon_fraction": options.carbon_fraction,
            "root_shoot": options.root_shoot,
            "form_factor": options.form_factor if any("FF" in equation.needs for equation in used) else None,
            "equation_error": options.equation_error,
            "site_error": "auto" if options.site_error is None else options.site_error,
            "dbh_error": options.dbh_error,
            "default_type": 1 if self._assumes_forest_type() else None,
            "census": options.census_value and str(options.census_value).replace(";", " "),
            "accept": ",".join(dict.fromkeys(asked.name for asked in self.stems.inventory.findings.settled)) or None,
        }
        return joined(f"{name}={value}" for name, value in settings.items() if value is not None)

    def stakes(self, problem: Problem) -> np.ndarray:
        """How much of a plot's t/ha a problem touches. A tree without a result counts as an average one."""
        inventory, kind = self.stems.inventory, problem.kind
        own = next(
            (table for table in (inventory.plots.table, inventory.trees.table) if table.name == problem.table.name),
            None,
        )
        if own is None:
            return np.zeros(len(problem.rows))
        rows = own.matching_rows(problem.table, problem.rows)  # type: ignore[arg-type]
        return np.where(rows < 0, 0.0, self._stakes_of(rows, kind, own is inventory.plots.table))

    def _stakes_of(self, rows: np.ndarray, kind: str, of_plots: bool) -> np.ndarray:
        inventory, mass = self.stems.inventory, self.stocks.tree_tha
        if of_plots:
            share = 0.0 if kind == "same_location" else 0.2 if "ecoregion" in kind or kind == "other_forest" else 1.0
            return share * np.nan_to_num(self.stocks.columns["agb_tha"], nan=self._usual_tha)[rows]
        if kind in ("spelling", "placeholder"):  # an unknown density is a quarter off (Huy et al. 2016, Table 3)
            codes = inventory.trees.names.codes
            return 0.25 * self._of_species[codes[rows]] / max(len(inventory.plots), 1)
        dead = self.stems.flags.has(Flag.dead | Flag.no_stem)[rows]
        found = np.where(np.isnan(self.stems.agb_kg[rows]) & ~dead, self._average_row[inventory.plot[rows]], mass[rows])
        return found * (
            0.2 if kind in ("bad_height", "bad_density", "bad_age", "far_from_plot", "outlying_height") else 1.0
        )

    @cached_property
    def _of_species(self) -> np.ndarray:
        return np.bincount(self.stems.inventory.trees.names.codes, self.stocks.tree_tha)

    @cached_property
    def _usual_tha(self) -> float:
        agb = self.stocks.columns["agb_tha"]
        return 0.0 if np.isnan(agb).all() else float(np.nanmean(agb))

    @cached_property
    def _average_row(self) -> np.ndarray:
        groups, computed = self.stocks.groups, ~np.isnan(self.stems.agb_kg)
        mass, rows = groups.sum(self.stocks.tree_tha), groups.sum(computed)
        return np.nan_to_num(ratio(mass, rows), nan=mass.sum() / max(rows.sum(), 1))


def _or_none(names: Cells) -> pd.Categorical:
    names = pd.Categorical(names)
    return names.remove_categories("") if "" in names.categories else names


@dataclass(frozen=True, repr=False)
class OfPlotCarbon(Result):
    """Further tables of the main job's result, with its log."""

    carbon: PlotCarbon

    @property
    def findings(self) -> Findings:
        return self.carbon.findings

    @property
    def summary(self) -> list[str]:
        return self.carbon.summary

    @property
    def warnings(self) -> list[str]:
        return self.carbon.warnings
