"""What the report of a map has beside that of the regions: the map, its fit, and what the raster was worth."""

from __future__ import annotations

import numpy as np
import pandas as pd
from matplotlib.colors import LinearSegmentedColormap
from matplotlib.figure import Figure

from ..estimates.map_models import MAX_PREDICTION_RATIO
from ..estimates.map_tables import MapTables
from ..rasters.grids import NO_DATA, Grid
from ..regions.maps import about_the_outline
from ..vocabulary.colours import RAMP, SERIES, class_limits
from ..vocabulary.fields import fields
from ..vocabulary.language import figure, tr
from . import charts
from .page import Page, with_decimal_marks
from .regional_charts import METRES_PER_DEGREE, Picture
from .regional_sheets import Sheet

_MOST_FACTORS = 20
_ROOM_FOR_SCALE_BAR = 0.09  # as a share of the map's height


def _form_names() -> dict[str, str]:
    return {"linear": tr("linear"), "log": tr("logarithmic"), "power": tr("power curve")}


def _forms(result: MapTables) -> pd.DataFrame:
    rows = [
        (_form_names()[fit.model.form], fit.model.formula(), fit.rmse, tr("yes") if fit is result.mapping.fit else "")
        for fit in result.mapping.fits
    ]
    return pd.DataFrame(rows, columns=[tr("Form"), tr("Formula"), tr("Cross-validation RMSE (t/ha)"), tr("Chosen")])


def _factors(result: MapTables) -> str:
    named = zip(result.areas.strata, result.adjustment[0], result.stratum_table["n_plots"])
    items = [f"{name} {figure(factor, 2)}" for name, factor, plots in named if plots]
    return "; ".join(items[:_MOST_FACTORS] + ["…"] * (len(items) > _MOST_FACTORS))


def _sentences(result: MapTables) -> list[str]:
    rasters, numbers = result.mapping.ground.predictors.rasters, result.numbers
    names = "; ".join(f"X{number if len(rasters) > 1 else ''} = {one.name}" for number, one in enumerate(rasters, 1))
    why = tr(
        "The chosen model form is the one that best predicts plots that were left out of the fit. A curve is "
        "chosen only if it predicts at least 2% better than the straight line."
    )
    return [
        result.worth,
        f"{names}.",
        why if len(result.mapping.fits) > 1 else "",
        tr(
            "The model's predictions are limited to between 0 and {most:g} times the highest plot value. "
            "Then the cells of each stratum are scaled, so that their mean equals the estimate for that "
            "stratum.",
            most=MAX_PREDICTION_RATIO,
        ),
        tr("The scaling factors are: {factors}.", factors=_factors(result)),
        tr(
            "On {share:,.1f}% of the area, a raster has values outside its range at the plots, so the model "
            "is extrapolated there.",
            share=numbers["BEYOND_PCT"],
        ),
        tr(
            "The error map shows the uncertainty of a single plot-sized area. The uncertainty of a region's "
            "mean is much smaller. Take the totals of regions from the tables, not from the map."
        ),
    ]


def map_picture(result: MapTables) -> Picture:
    bundled = result.areas.region_map is not None and result.areas.region_map.bundled
    caption = [tr("The map uses the same grid as the input raster. Dots are plots."), *[about_the_outline()] * bundled]
    return Picture(_picture(result), " ".join(caption))


def map_section(page: Page, result: MapTables) -> None:
    page.heading(tr("From the raster to the map"))
    page.text(*_sentences(result))
    forms = _forms(result)
    page.listed(forms.assign(**{tr("Formula"): forms[tr("Formula")].map(with_decimal_marks)}))
    page.chart(
        _fit_chart(result),
        tr(
            "Left: the biomass of each plot against the raster value. Right: the biomass of each plot against "
            "the prediction of a model fitted without that plot."
        ),
    )


def map_sheets(result: MapTables) -> list[Sheet]:
    text = pd.DataFrame({tr("Text"): list(filter(None, _sentences(result)))})
    return [
        Sheet(
            tr("Model forms"),
            tr("The models that were fitted to the rasters, and the one that was chosen."),
            _forms(result),
        ),
        Sheet(tr("Map"), tr("How the map was made, and how much the rasters improved the estimate."), text),
    ]


def _picture(result: MapTables) -> Figure:
    """It shows only the part of the raster that was mapped."""
    grid, picture = result.mapping.ground.predictors.grid, result.painted(*result.mapping.sums.picture)
    picture[picture == NO_DATA] = np.nan
    x, y = grid.cells(result.sample.points[result.used]).T
    stretch = abs(grid.affine[5] / grid.affine[1]) if grid.affine[1] else 1.0
    left, right = _mapped_span(~np.isnan(picture).all(axis=0), grid.width)
    top, bottom = _mapped_span(~np.isnan(picture).all(axis=1), grid.height)
    bottom += _ROOM_FOR_SCALE_BAR * (bottom - top)
    chart = charts.new_chart(8, float(np.clip(6.5 * stretch * (bottom - top) / (right - left), 2.5, 5.2)))
    axes = chart.add_subplot()
    ramp = LinearSegmentedColormap.from_list("carbon", RAMP)
    limits = class_limits([0] if np.isnan(picture).all() else [np.nanmin(picture), np.nanmax(picture)])
    image = axes.imshow(picture, ramp, extent=(0, grid.width, grid.height, 0), aspect=stretch, interpolation="nearest")
    image.set_clim(limits[0], limits[-1])
    charts.scatter(axes, x, y, SERIES[3], s=5, alpha=1)
    axes.set(xlim=(left, right), ylim=(bottom, top))
    axes.set_axis_off()
    charts.scale_bar(axes, (right - left) * _cell_width_m(grid, (left + right) / 2, (top + bottom) / 2))
    bar = chart.colorbar(image, cax=axes.inset_axes([1.04, 0.2, 0.035, 0.6]), ticks=limits)
    bar.ax.yaxis.set_major_formatter(lambda value, _: figure(round(value, 6)))
    bar.ax.tick_params(labelsize=8)
    bar.set_label(fields()[f"{result.mapping.stock}_tha"].alias, fontsize=8.5)
    return chart


def _mapped_span(is_mapped: np.ndarray, cells: int) -> tuple[float, float]:
    """In cells of the raster, where `is_mapped` marks the rows or the columns of its smaller picture."""
    mapped = np.flatnonzero(is_mapped) if is_mapped.any() else np.arange(len(is_mapped))
    return float(mapped[0] * cells / len(is_mapped)), float((mapped[-1] + 1) * cells / len(is_mapped))


def _cell_width_m(grid: Grid, column: float, row: float) -> float:
    west, east = grid.degrees(np.array([[column, row], [column + 1, row]]))
    return float(METRES_PER_DEGREE * np.hypot(*(east - west) * [np.cos(np.radians(west[1])), 1]))


def _fit_chart(result: MapTables) -> Figure:
    mapping, agb, measured = result.mapping, result.sample.stocks["agb"][result.used], fields()["agb_tha"].alias
    chart = charts.new_chart(8, 3.4)
    axes = charts.new_axes(chart, mapping.ground.predictors.rasters[0].name, measured, (1, 2, 1))
    charts.scatter(axes, mapping.under_plots[:, 0], agb)
    if mapping.under_plots.shape[1] == 1:
        line = np.linspace(mapping.under_plots.min(), mapping.under_plots.max())
        axes.plot(line, mapping.fit.model.held(mapping.fit.model.predict([line])), color=charts.PRINT.ink, linewidth=1)
    axes = charts.new_axes(chart, fields()["pred_tha"].alias, measured, (1, 2, 2))
    charts.scatter(axes, mapping.fit.left_out, agb)
    axes.plot([0, agb.max()], [0, agb.max()], color=charts.PRINT.ink, linewidth=1)
    return chart
