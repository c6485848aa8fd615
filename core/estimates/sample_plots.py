"""The plots of an estimate, as `plotcarbon` wrote them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from ..errors import InputError
from ..findings import Findings
from ..flags import flag_bits
from ..inventory.coordinates import locate
from ..inventory.ids import spelt_alike
from ..language import tr
from ..options import CARBON_FRACTION
from ..plots.error_terms import read_terms
from ..pools import CO2_PER_CARBON, root_ratios
from ..reading.cells import constant
from ..reading.columns import Column, Columns, named_header
from ..reading.header_rows import Kind
from ..reading.sources import read_table
from ..sums import ratio
from .settings import Settings

_MOST_THA = 10_000.0
_CLUSTER_DEGREES = 0.05  # about 5 km: no cluster is as wide


@dataclass(frozen=True)
class SamplePlots:
    columns: Columns
    biomass: Column
    points: np.ndarray
    stocks: dict[str, np.ndarray]  # t/ha by STOCKS; NaN for a plot without a result
    terms: pd.DataFrame | None  # of the shared errors; None where the plots carry none

    def __len__(self) -> int:
        return len(self.points)

    def texts(self, field: str) -> pd.Categorical:
        """An output field of `plotcarbon`; empty if the table lacks it."""
        column = _field(self.columns, field)
        return constant("", len(self)) if column is None else column.texts()

    def flags(self) -> np.ndarray:
        typed = self.texts("flags")
        return np.array([flag_bits(text) for text in typed.categories], dtype=np.int64)[typed.codes]

    def units(self, stratum: np.ndarray) -> tuple[np.ndarray, bool]:
        """Each plot's sampling unit, and whether there are clusters.

        One name in two strata is one cluster only if its plots lie close together; else each stratum counts from 1.
        """
        column = self.columns.find("cluster", parameter="CLUSTER")
        if column is None:
            return np.arange(len(self)), False
        names = spelt_alike(column.used_as(tr("cluster")).texts())
        plots = pd.DataFrame({"name": names.codes, "stratum": stratum, "x": self.points[:, 0], "y": self.points[:, 1]})

        def width(*keys: str) -> np.ndarray:
            groups = plots.groupby(list(keys))[["x", "y"]]
            return (groups.transform("max") - groups.transform("min")).max(axis=1).to_numpy()

        blank = np.asarray(names == "")
        problem = tr("The cluster's plots lie more than 5 km apart. Do two clusters have one name?")
        column.report(
            (width("name", "stratum") > _CLUSTER_DEGREES) & ~blank,
            "wide_cluster",
            problem,
            tr("They count as one cluster."),
        )
        column.report(
            blank & ~blank.all(),
            "no_cluster",
            tr("The plot is in no cluster."),
            tr("It is a sampling unit of its own."),
        )
        plots["stratum"] = np.where(width("name") <= _CLUSTER_DEGREES, -2, stratum)
        plots["own"] = np.where(blank, np.arange(len(self)), -1)
        return plots.groupby(["name", "stratum", "own"]).ngroup().to_numpy(), not blank.all()


def _field(columns: Columns, name: str) -> Column | None:
    header = named_header(columns.table, name)
    return None if header is None else Column(columns.table, header, name, False, columns.findings)


def read_sample(source: Any, settings: Settings, findings: Findings) -> SamplePlots:
    named = {"AGB_FIELD": settings.agb_field, "CLUSTER": settings.cluster, "PLOT_STRATUM": settings.plot_stratum}
    kind = Kind(tr("Plots"), ("agb_tha", "plot", "cluster", "stratum", "lon", "lat"), ("agb_tha",), named, "AGB_FIELD")
    table = read_table(source, kind, findings)
    table.require_rows()
    columns = Columns(table, findings, named)
    own = _field(columns, "agb_tha")
    biomass = own if own is not None and not settings.agb_field else columns.find("agb_tha", parameter="AGB_FIELD")
    if biomass is None:
        raise InputError(
            tr("{table} has no field agb_tha. Run Plot carbon first, and give its output here.", table=table.name)
        )
    points = locate(columns, settings.crs).points
    _name_plots(columns, points)
    agb = _stock(biomass.used_as(tr("biomass in t/ha")))
    roots, carbon, terms = (
        _field(columns, name) if own is not None and biomass.header == own.header else None
        for name in ("bgb_tha", "c_tha", "se_terms")
    )
    bgb = agb * root_ratios(agb, None) if roots is None else _stock(roots)
    c = CARBON_FRACTION * (agb + bgb) if carbon is None else _stock(carbon)
    if roots is None or carbon is None:
        biomass.remark(tr("roots or carbon are not given, so the default ratios were used."))
    known = ~np.isnan(agb + bgb + c)
    problem = tr("The plot has no result.")
    biomass.report(~known, "no_result", problem, tr("It was left out; it does not count as 0."))
    fractions = ratio(c, agb + bgb)[known & (agb > 1)]
    if len(fractions) and np.ptp(fractions) > 0.002:
        biomass.remark(tr("the plots differ in their carbon fraction. Were they edited, or made with other settings?"))
    stocks = {"agb": agb, "bgb": bgb, "c": c, "co2e": c * CO2_PER_CARBON}
    stocks = {name: np.where(known, values, np.nan) for name, values in stocks.items()}
    return SamplePlots(columns, biomass, points, stocks, None if terms is None else _terms(terms, stocks["agb"]))


def _name_plots(columns: Columns, points: np.ndarray) -> None:
    column = _field(columns, "plot_ref") or next(iter(columns.all("plot")), None)
    if column is not None:
        columns.findings.plot_ids[columns.table.name] = ids = column.texts()
        twice = pd.DataFrame(points).assign(id=ids.codes).dropna().duplicated(keep=False)
        problem = tr("Another plot has the same id and place. Remove one if it is a copy.")
        column.report(twice.index[twice].to_numpy(), "duplicate_plot", problem, tr("Both were used."))


def _stock(column: Column) -> np.ndarray:
    values, unreadable = column.numbers()
    bad = unreadable | (values < 0) | (values > _MOST_THA)
    if bad.any():
        where = column.table.where(int(bad.argmax()), column.header)
        raise InputError(
            tr("{where}: this is no stock in t/ha. Mend the cell, or empty it to leave the plot out.", where=where)
        )
    return values


def _terms(column: Column, agb: np.ndarray) -> pd.DataFrame:
    cells = np.asarray(column.texts(), dtype=object)
    terms, damaged = read_terms(cells)
    if damaged:
        where = column.table.where(damaged[0], column.header)
        raise InputError(tr("{where}: the cell is damaged. Run Plot carbon again.", where=where))
    column.report(
        (cells == "") & (agb > 0),
        "no_model_error",
        tr("The plot carries no model errors."),
        tr("The interval is too narrow for that."),
    )
    return terms
