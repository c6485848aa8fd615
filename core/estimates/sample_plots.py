"""The plots of an estimate, as `plotcarbon` wrote them."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from ..arithmetic.sums import ratio
from ..inventory.census_columns import select_census_rows
from ..inventory.census_evidence import codes_of, combined
from ..inventory.check_duplicate_rows import drop_duplicate_rows
from ..inventory.coordinates import locate
from ..inventory.ids import unify_spellings
from ..inventory.tree_numbers import numbers_of
from ..plots.error_terms import SITE, read_terms
from ..plots.pools import CO2_PER_CARBON, root_ratios
from ..reading import headers
from ..reading.cells import constant
from ..reading.column import Column
from ..reading.columns import Columns
from ..reading.header_rows import Kind
from ..reading.sources import read_table
from ..reading.table import named_header
from ..vocabulary.errors import InputError
from ..vocabulary.fields import fields
from ..vocabulary.findings import Findings
from ..vocabulary.flags import flag_bits
from ..vocabulary.language import tr
from ..vocabulary.notices import SMALL
from ..vocabulary.options import CARBON_FRACTION
from ..vocabulary.row_flags import Flags
from ..vocabulary.types import Source
from .external_stocks import read_biomass, read_stock
from .settings import Settings

_CLUSTER_DEGREES = 0.05  # about 5 km: no cluster is as wide


@dataclass(frozen=True)
class SamplePlots:
    columns: Columns
    biomass: Column
    points: np.ndarray
    stocks: dict[str, np.ndarray]  # t/ha by STOCKS; NaN for a plot without a result
    terms: pd.DataFrame | None  # of the shared errors; None where the plots carry none
    own: dict[str, pd.Categorical] = field(default_factory=dict)  # fields that the same run has just computed

    def __len__(self) -> int:
        return len(self.points)

    def texts(self, name: str) -> pd.Categorical:
        """An output field of `plotcarbon`; empty if the table lacks it."""
        if self.own:
            return self.own.get(name, constant("", len(self)))
        column = _field(self.columns, name)
        return constant("", len(self)) if column is None else column.texts()

    def numbers(self, name: str) -> np.ndarray:
        """An output field of `plotcarbon`; NaN if the table lacks it."""
        column = None if self.own else _field(self.columns, name)
        return np.full(len(self), np.nan) if column is None else column.numbers()[0]

    def names(self) -> list[str]:
        """The ids of the plots, or else their lines."""
        table = self.columns.table
        return [str(name) for name in self.columns.findings.plot_ids.get(table.name, table.lines)]

    def flags(self) -> Flags:
        typed = self.texts("flags")
        return Flags.of_sets(typed.codes, [flag_bits(text) for text in typed.categories])

    def lack_site_errors(self) -> np.ndarray:
        """The plots that version 0.1 computed."""
        if self.terms is None:
            return np.zeros(len(self), dtype=bool)
        sources = self.terms.assign(site=self.terms["source"] == SITE).groupby("plot")["site"].any()
        lacking = np.isin(np.arange(len(self)), sources.index[~sources])
        return lacking & np.array(["site_error=" not in cell for cell in self.texts("method")])

    def units(self, stratum: np.ndarray) -> tuple[np.ndarray, bool]:
        """Each plot's sampling unit, and whether there are clusters.

        One name in two strata is one cluster only if its plots lie close together; else each stratum counts from 1.
        """
        column = self.columns.find("cluster", parameter="CLUSTER") or _field(self.columns, "clust_ref")
        if column is None:
            _warn_of_clusters(self.columns, self.points)
            return np.arange(len(self)), False
        names = unify_spellings(column.record_use("cluster").texts())
        plots = pd.DataFrame({"name": names.codes, "stratum": stratum, "x": self.points[:, 0], "y": self.points[:, 1]})

        def width(*keys: str) -> np.ndarray:
            groups = plots.groupby(list(keys))[["x", "y"]]
            return (groups.transform("max") - groups.transform("min")).max(axis=1).to_numpy()

        blank = np.asarray(names == "")
        problem = tr(
            "The plots of this cluster lie more than 5 km apart. Check whether two clusters have the same name."
        )
        column.report(
            (width("name", "stratum") > _CLUSTER_DEGREES) & ~blank,
            "wide_cluster",
            problem,
            tr("The plots are treated as one cluster."),
        )
        column.report(
            blank & ~blank.all(),
            "no_cluster",
            tr("The plot does not belong to any cluster."),
            tr("The plot is treated as a separate sampling unit."),
        )
        plots["stratum"] = np.where(width("name") <= _CLUSTER_DEGREES, -2, stratum)
        plots["own"] = np.where(blank, np.arange(len(self)), -1)
        return plots.groupby(["name", "stratum", "own"]).ngroup().to_numpy(), not blank.all()


def _warn_of_clusters(columns: Columns, points: np.ndarray) -> None:
    """Where an unused column puts plots that lie close together into small groups."""
    for column in columns.spare() if not np.isnan(points).all() else ():
        if str(column.header) in fields() or not 2 <= column.table.distinct_count(column.header) <= len(points) / 2:
            continue
        groups = pd.DataFrame(points).groupby(column.texts().codes)
        widths, between = (groups.max() - groups.min()).max(axis=1), np.nanmax(points, 0) - np.nanmin(points, 0)
        if groups.size().max() <= 12 and widths.max() < min(_CLUSTER_DEGREES / 5, between.max() / 10):
            sentence = tr(
                "it was not used, but it groups plots that lie close together. If these groups are clusters, "
                "choose the column as CLUSTER; otherwise, the confidence interval is too narrow."
            )
            return column.remark(sentence)


def _field(columns: Columns, name: str) -> Column | None:
    header = named_header(columns.table, name)
    if header is None or columns.is_ignored(header):
        return None
    column = columns.column(header, name)
    return column if name in ("agb_tha", "plot_ref", "clust_ref") else column.record_use("result")


def read_sample(source: Source, settings: Settings, findings: Findings) -> SamplePlots:
    named = {"AGB_FIELD": settings.agb_field, "CLUSTER": settings.cluster, "PLOT_STRATUM": settings.plot_stratum}
    named["PLOT_REGION"] = settings.plot_region
    kind = Kind(
        tr("Plots"),
        ("agb_tha", "plot", "cluster", "stratum", "lon", "lat"),
        ("agb_tha",),
        named,
        "AGB_FIELD",
        id="plots",
    )
    table = read_table(source, kind, findings)
    table.require_rows()
    columns = _one_row_per_plot(Columns(table, findings, named), settings)
    own, biomass = _field(columns, "agb_tha"), _biomass(columns)
    points = locate(columns, settings.crs).points
    _name_plots(columns, points)
    agb = read_biomass(biomass, own)
    if own is not None:  # the fields of Plot carbon are no news
        columns.reading.harmless.update(fields())
    roots, carbon, terms = (
        _field(columns, name) if own is not None and biomass.header == own.header else None
        for name in ("bgb_tha", "c_tha", "se_terms")
    )
    bgb = agb * root_ratios(agb, None) if roots is None else read_stock(roots)
    c = CARBON_FRACTION * (agb + bgb) if carbon is None else read_stock(carbon)
    if roots is None or carbon is None:
        biomass.remark(tr("below-ground biomass or carbon is not given, so the default ratios were used."), SMALL)
    known = ~np.isnan(agb + bgb + c)
    problem = tr("The plot has no result.")
    biomass.report(~known, "no_result", problem, tr("The plot was left out. It is not counted as 0."))
    fractions = ratio(c, agb + bgb)[known & (agb > 1)]
    if len(fractions) and np.ptp(fractions) > 0.002:
        biomass.remark(
            tr(
                "the plots have different carbon fractions. Check whether the plots were edited, or computed "
                "with different settings."
            )
        )
    stocks = {"agb": agb, "bgb": bgb, "c": c, "co2e": c * CO2_PER_CARBON}
    stocks = {name: np.where(known, values, np.nan) for name, values in stocks.items()}
    return SamplePlots(columns, biomass, points, stocks, None if terms is None else _terms(terms, stocks["agb"]))


def _biomass(columns: Columns) -> Column:
    own = None if "AGB_FIELD" in columns.named else _field(columns, "agb_tha")
    if found := own or columns.find("agb_tha", parameter="AGB_FIELD"):
        return found
    raise InputError(
        tr(
            "{table} has no field agb_tha. Run Plot carbon first and give its output here, or choose the "
            "above-ground biomass column under AGB_FIELD.",
            table=columns.table.name,
        )
    )


def _id_column(columns: Columns) -> Column | None:
    return _field(columns, "plot_ref") or next(iter(columns.all("plot")), None)


def _one_row_per_plot(columns: Columns, settings: Settings) -> Columns:
    """One visit, and one row for a plot that is listed again with the same stock."""
    named, table = _id_column(columns), columns.table
    if named is None:
        return columns
    named.record_use("plot")
    if np.bincount(named.texts().codes).max() < 2 and not (settings.census or settings.census_value):
        return columns
    # Plot numbers may restart under any of these.
    coarser = [column for column in columns.spare() if column.mentions("site", "cluster", "stratum", "strip")]
    coarser += [columns.column(columns.named[name]) for name in ("CLUSTER", "PLOT_STRATUM") if name in columns.named]
    coarser = [column for column in coarser if not column.mentions("census")]
    unit = combined([codes_of(named), *map(codes_of, coarser)])
    rows = np.flatnonzero(select_census_rows(columns, unit, settings, named.texts()))
    columns = columns.take(rows)
    places = locate(Columns(columns.table, columns.findings.scratch_copy()), settings.crs).points.round(3)
    stock, unit = _biomass(columns).numbers()[0], unit[rows]
    # Two plots of 0 may be two places with one number.
    rest = combined(
        numbers_of([columns.column(header)]) for header in table.frame if not headers.rank(str(header), "serial")
    )
    alike_in = [unit, stock, np.where(stock > 0, 0, rest), *places.T]
    keep = drop_duplicate_rows(columns.column(named.header), alike_in)
    return columns.take(np.flatnonzero(keep))


def _name_plots(columns: Columns, points: np.ndarray) -> None:
    column, columns.findings.plot_points = _id_column(columns), points
    if column is not None:
        columns.findings.plot_ids[columns.table.name] = ids = column.texts()
        places = pd.DataFrame(points).assign(id=ids.codes)
        if np.isnan(points).all():  # then only a name that most plots have to themselves tells them apart
            places = places[["id"]] if len(ids.unique()) > 0.7 * len(ids) else places
        twice = places[np.asarray(ids != "")].dropna().duplicated(keep=False)
        problem = tr("Another plot has the same id and location. If one plot is a copy, remove it.")
        column.report(twice.index[twice].to_numpy(), "duplicate_plot", problem, tr("Both were used."))


def _terms(column: Column, agb: np.ndarray) -> pd.DataFrame:
    cells = np.asarray(column.texts(), dtype=object)
    terms, damaged = read_terms(cells)
    if damaged:
        where = column.table.where(damaged[0], column.header)
        raise InputError(tr("{where}: the cell is damaged. Run Plot carbon again.", where=where))
    column.report(
        (cells == "") & (agb > 0),
        "no_model_error",
        tr("The plot's data include no estimate of the model errors."),
        tr("As a result, the confidence interval is too narrow."),
    )
    return terms
