"""The map job: plots and rasters in; a map, and estimates that stay unbiased when the map is poor, out."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from scipy import sparse

from ..arithmetic.sums import ratio
from ..estimates import map_tables
from ..estimates.estimator import SAMPLING
from ..estimates.field_records import read_field_records
from ..estimates.map_extent import MapExtent, plot_areas, plots_with_raster_data, whole_raster
from ..estimates.map_models import best_map_fit, fit_form
from ..estimates.sample_plots import read_sample
from ..estimates.settings import MAP_FORMS, MapSettings
from ..estimates.stratum_areas import find_areas
from ..estimates.totals import estimate, estimator_of, used_plots
from ..inventory.census_columns import require_requested_census
from ..rasters.footprints import Footprints, read_footprints
from ..rasters.gdal_import import require_gdal
from ..rasters.predictors import Predictors, raster_list
from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.language import tr
from ..vocabulary.progress import Progress, sub_progress
from ..vocabulary.types import Source
from .entry import entry
from .regional_carbon import settings_in_words

_FEWEST_UNITS, _UNITS_FOR_A_RASTER = 5, 5


class CarbonMap(map_tables.MapTables):
    """The estimates and their map, with a report."""

    def html(self, inputs: Mapping[str, str] | None = None) -> str:
        from ..reports.map_page import map_picture, map_section
        from ..reports.regional_page import report

        return report(
            self,
            inputs or {},
            *settings_in_words(),
            picture=map_picture(self),
            section=lambda page: map_section(page, self),
        )

    def write_workbook(self, path: Path | str, inputs: Mapping[str, str] | None = None) -> None:
        from ..reports.map_page import map_sheets
        from ..reports.regional_page import title_of
        from ..reports.regional_sheets import sheets
        from ..reports.workbook import write_workbook

        write_workbook(Path(path), sheets(self, inputs or {}, *settings_in_words(), map_sheets(self)), title_of(self))


@entry(MapSettings)
def carbon_map(
    plots: Source,
    rasters: Sequence[Source],
    forest: Source | None = None,
    progress: Progress | None = None,
    **options: Any,
) -> CarbonMap:
    """Fits the biomass of the plots to one or more rasters, and makes a map and estimates. It needs GDAL.

    Returns
    -------
    CarbonMap
        It has everything that the result of `regional_carbon` has. `write_map` and `write_error` save the GeoTIFFs, and
        `plots` has the prediction for each plot.

    Examples
    --------
    >>> from forest_carbon import carbon_map, plot_carbon, sample_inventory
    >>> sample = sample_inventory(clusters=20)
    >>> sample.write_canopy("canopy.tif")
    >>> result = carbon_map(plot_carbon(sample.plots, sample.trees), "canopy.tif", sample.forest_map)
    >>> result.write_map("biomass.tif")
    >>> round(result.numbers["MAP_THA"] / result.numbers["AGB_THA"], 3)
    1.0
    """
    require_gdal()
    paths = raster_list(rasters)
    settings = MapSettings(**{**options, "strata": forest, "rasters": tuple(paths)})
    findings = Findings().apply_answers(settings)
    with findings.collecting_questions():
        sample, predictors = read_sample(plots, settings, findings), Predictors(paths, findings, forest is not None)
        shapes, area = sample.columns.table.geometry, plot_areas(sample, settings)
        cells = read_footprints(predictors, sample.points, shapes, area, sub_progress(progress, 0.02, 0.15))
        covered = plots_with_raster_data(sample, cells, predictors.rasters[0].name)
        ground = settings if forest is not None else replace(settings, strata=whole_raster(predictors.grid))
        areas = find_areas(sample, ground, findings, sub_progress(progress, 0.15, 0.3))
        require_requested_census(settings, findings)
        used = used_plots(sample, areas, covered)
        unit, clustered = sample.units(areas.plot_stratum)
    plain, cells = estimator_of(sample, used, areas, unit), cells.of(used)
    under_plots = np.column_stack([cells.mean(values) for values in cells.values])
    _refuse_unfit_plots(plain.stocks["agb"], under_plots, len(set(plain.unit)), predictors)
    weights = ratio(areas.hectares.sum(axis=0), plain.plots)[plain.stratum]
    fits = [
        fit_form(form, cells, plain.stocks["agb"], weights, plain.unit, sub_progress(progress, 0.3, 0.35))
        for form in _forms(settings.form, cells)
    ]
    fit, mapped, drawn = best_map_fit(fits), MapExtent(predictors, areas, plain.plots > 0), float(areas.hectares.sum())
    sums, areas = mapped.sums(fit.model, cells, sub_progress(progress, 0.35, 0.95)).in_regions(areas)
    if not areas.hectares[:, plain.plots > 0].any():
        raise InputError(
            tr(
                "No raster cell with data has its centre inside FOREST. Check the coordinate systems, or use "
                "a raster with smaller cells."
            )
        )
    estimator, apart = map_tables.model_assisted_estimator(plain, fit, sums)
    table, budget, outlook = estimate(estimator, areas, used, settings, sub_progress(progress, 0.95, 1), apart)
    whole = sparse.csr_matrix(areas.hectares.sum(axis=0))
    efficiency = float(ratio(*(one.totals("agb", whole).variances[0, SAMPLING] for one in (plain, estimator))))
    return CarbonMap(
        table=table,
        budget=budget,
        outlook=outlook,
        areas=areas,
        sample=sample,
        used=used,
        clustered=clustered,
        settings=settings,
        findings=findings,
        records=read_field_records(settings),
        mapping=map_tables.Mapping(
            ground=mapped,
            sums=sums,
            fit=fit,
            fits=fits,
            under_plots=under_plots,
            efficiency=efficiency,
            stock=settings.stock,
            drawn_ha=drawn,
        ),
    )


def _forms(form: str, cells: Footprints) -> list[str]:
    """The curves take logarithms. A few cells a little below 0, as lidar gives them, count as 0 there."""
    negative = ((cells.values < 0).mean(axis=1) > 0.25).any()
    if negative and form in ("log", "power"):
        raise InputError(tr("A raster has values below 0, so FORM must be linear."))
    return [form] if form != "best" else list(MAP_FORMS[1 : 2 if negative else None])


def _refuse_unfit_plots(agb: np.ndarray, under_plots: np.ndarray, units: int, predictors: Predictors) -> None:
    least = _FEWEST_UNITS + _UNITS_FOR_A_RASTER * len(predictors.rasters)
    if units < least:
        sentence = tr(
            "A map from these rasters needs at least {least} plots or clusters that lie on cells with data, "
            "but there are only {count}. Use Regional carbon instead.",
            least=least,
            count=units,
        )
        raise InputError(sentence)
    if not np.ptp(agb):
        raise InputError(tr("Every plot has the same biomass, so no model can be fitted."))
    for raster, values in zip(predictors.rasters, under_plots.T):
        if np.ptp(values) <= 1e-9 * np.abs(values).max():
            raise InputError(
                tr(
                    '"{name}" has the same value at every plot, so it cannot be used to predict biomass.',
                    name=raster.name,
                )
            )
