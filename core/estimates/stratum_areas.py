"""The area of each stratum in each region, and the stratum and region of each plot."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..equations.conditions import region_name
from ..geometry.cover import containing_polygons, dissolve_by_code
from ..geometry.outlines import Outlines, outline_of
from ..inventory import ids
from ..reading.cells import categories, constant, mapped
from ..reading.column import Column
from ..reading.table import named_header
from ..regions.crs_hints import in_viet_nam
from ..regions.cutting import cut
from ..regions.maps import RegionMap, bundled_map, ecoregion_names
from ..vocabulary.codes import LAND_CODES
from ..vocabulary.errors import InputError
from ..vocabulary.findings import Findings
from ..vocabulary.language import quoted, tr
from ..vocabulary.progress import Progress, silent_progress, sub_progress
from ..vocabulary.questions import Answer
from ..vocabulary.types import Cells
from .report_regions import chosen_regions, listed_regions, regions_by_column, regions_by_location
from .sample_plots import SamplePlots
from .settings import Settings
from .strata import Patches, read_patches

_MOST_WITHOUT_FOREST_THA = 40.0


@dataclass(frozen=True)
class Areas:
    strata: list[str]
    regions: list[str]  # "" stands for the ground outside them, and comes last
    hectares: np.ndarray  # region × stratum
    plot_stratum: np.ndarray  # -1 for none
    plot_region: np.ndarray | None  # None where it can't be known
    patches: Patches
    region_map: RegionMap | None
    kind: str  # of the regions: a bundled map's name, "layer", "field" or "none"
    non_forest: dict[str, float]  # the hectares of each class that is not forest, and so is no stratum
    plot_on_non_forest: np.ndarray
    pieces: tuple[Sequence[bytes | None], np.ndarray, np.ndarray]  # the WKB, region and stratum of each
    is_typed: bool = False  # one stratum, whose hectares the user gave as a number

    @property
    def are_forest(self) -> bool:
        """Whether the hectares are those of the user's forest, and not of whole regions or only a weight."""
        return self.patches.columns is not None or self.is_typed

    @property
    def are_weights(self) -> bool:
        """Whether the hectares are those of no land at all."""
        return self.kind == "none" and not self.are_forest

    def stratum_shapes(self, progress: Progress) -> list[bytes | None] | None:
        return self._joined(self.patches.stratum, self.strata, progress)

    def region_shapes(self, progress: Progress) -> list[bytes | None] | None:
        if self.region_map is None:
            return self._joined(self.patches.region, self.regions, progress)
        return [outline_of(self.region_map.shapes.get(name)) for name in self.regions]

    def _joined(self, of_patches: pd.Categorical, names: list[str], progress: Progress) -> list[bytes | None] | None:
        outlines = self.patches.outlines
        return (
            None
            if outlines is None
            else dissolve_by_code(outlines.wkb, _codes(of_patches, names), len(names), progress)
        )


def _codes(values: Cells, names: list[str]) -> np.ndarray:
    values = pd.Categorical(values)
    return pd.Index(names, dtype=object).get_indexer(values.categories)[values.codes]


def find_areas(
    plots: SamplePlots, settings: Settings, findings: Findings, progress: Progress, grouped: bool = False
) -> Areas:
    """`grouped` says that PLOT_REGION gives groups of plots, and not the regions."""
    is_plain = (
        settings.has_typed_area() or settings.bundled_regions == "none" or (grouped and not settings.plot_stratum)
    )
    if settings.strata is None and is_plain:
        _report_unused_divisions(settings, findings)
        return one_stratum(len(plots), settings.total_area)
    patches = None
    if settings.strata is not None:
        patches = read_patches(settings, findings, _lie_abroad(plots.points), sub_progress(progress, 0, 0.35))
    regions, kind = chosen_regions(settings, patches, findings, sub_progress(progress, 0.35, 0.4))
    located = None if regions is None else regions_by_location(plots, regions, kind, sub_progress(progress, 0.4, 0.42))
    if patches is None and not (settings.names_regions() or settings.plot_stratum or any(located)):  # type: ignore[arg-type]
        return one_stratum(len(plots))
    if patches is None:
        patches = _regions_as_strata(regions or bundled_map())
    if settings.by_ecoregion:
        patches = _crossed(patches, sub_progress(progress, 0.42, 0.5))
    strata = sorted(patches.stratum[(patches.area_ha > 0) & ~patches.non_forest].unique(), key=ids.alphabetical)
    bare = sorted(patches.stratum[patches.non_forest].unique(), key=ids.alphabetical)
    if not strata:
        raise InputError(
            tr(
                "No stratum was recognised as forest. If some strata are forest, enter them under CODES, for "
                "example {name}=forest.",
                name=bare[0],
            )
        )
    holder = None
    if patches.outlines is not None and (settings.strata is not None or settings.by_ecoregion):
        holder = containing_polygons(
            patches.outlines, plots.points, patches.stratum.codes, sub_progress(progress, 0.5, 0.6)
        )
    if holder is None and located is not None and settings.strata is None and not settings.plot_stratum:
        stratum = _codes(located, strata)
    else:
        stratum = _plot_strata(plots, patches, strata + bare, holder, settings)
    non_forest = _non_forest(patches, bare, stratum - len(strata), plots)
    on_non_forest, stratum = stratum >= len(strata), np.where(stratum >= len(strata), -1, stratum)
    region, of_patch, area = patches.region, np.arange(len(patches.area_ha)), patches.area_ha
    outlines = () if patches.outlines is None else patches.outlines.wkb
    if regions is not None and settings.strata is not None:
        pieces = cut(patches.outlines, regions, sub_progress(progress, 0.6, 1))  # type: ignore[arg-type]
        region, of_patch = categories(pieces.region, [*regions.shapes, ""]), pieces.polygon
        area, outlines = patches.share_of(pieces), pieces.wkb
    elif kind == "field" and holder is not None and (holder >= 0).any():
        located = np.append(np.asarray(patches.region, dtype=object), "")[holder]
    names = listed_regions(region, area * ~patches.non_forest[of_patch], regions)
    if kind != "none" and not grouped and (settings.plot_region or located is None or not any(located)):
        located = regions_by_column(plots, patches, names)
    rows, columns = _codes(region, names), _codes(patches.stratum, strata)[of_patch]
    counted = (rows >= 0) & (columns >= 0)
    hectares = np.bincount((rows * len(strata) + columns)[counted], area[counted], len(names) * len(strata))
    if names == [""] and kind != "none":
        if kind != "ecoregions" or settings.bundled_regions != "auto":
            raise InputError(tr("No stratum lies in any region. Check the layers' CRS, or choose other regions."))
        regions, kind = None, "none"
    own = (
        np.zeros(len(plots), dtype=np.int64) if kind == "none" else None if located is None else _codes(located, names)
    )
    return Areas(
        strata=strata,
        regions=names,
        hectares=hectares.reshape(len(names), -1),
        plot_stratum=stratum,
        plot_region=own,
        patches=patches,
        region_map=regions,
        kind=kind,
        non_forest=non_forest,
        plot_on_non_forest=on_non_forest,
        pieces=(outlines, rows, columns),
    )


def one_stratum(plots: int, hectares: float | None = None) -> Areas:
    """The estimate is then the plain mean of the plots. Without `hectares`, one hectare is used as a weight."""
    name, first, area = tr("Whole area"), np.zeros(plots, dtype=np.int64), np.array([hectares or 1.0], dtype=float)
    patches = Patches(constant(name, 1), constant("", 1), area, None, None, np.zeros(1, dtype=bool))
    pieces = ((), first[:1], first[:1])
    return Areas([name], [""], area[None], first, first, patches, None, "none", {}, first > 0, pieces, bool(hectares))


def _report_unused_divisions(settings: Settings, findings: Findings) -> None:
    given = {
        "REGIONS": settings.regions is not None,
        "BUNDLED_REGIONS": settings.regions is None and settings.names_regions(),
        "PLOT_STRATUM": settings.plot_stratum,
        "BY_ECOREGION": settings.by_ecoregion,
    }
    for name in filter(given.get, given):
        findings.remark(
            tr(
                "{name} was not used, because the forest area of each part is unknown. All the plots are one "
                "stratum. To divide the forest, give STRATA.",
                name=name,
            )
        )


def _lie_abroad(points: np.ndarray) -> bool:
    known = points[~np.isnan(points).any(axis=1)]
    return bool(len(known)) and not in_viet_nam(*known.min(axis=0), *known.max(axis=0))


def _non_forest(patches: Patches, names: list[str], plot_class: np.ndarray, plots: SamplePlots) -> dict[str, float]:
    """Asks where a class's own plots say that it is forest after all: "IA" may be the user's own name."""
    for position, name in enumerate(names):
        agb = plots.stocks["agb"][plot_class == position]
        agb, own = agb[~np.isnan(agb)], plots.columns.findings.codes.of(name, LAND_CODES)
        if len(agb) >= 3 and np.median(agb) > _MOST_WITHOUT_FOREST_THA and not own and patches.columns:
            sentence = tr(
                '"{name}" is a non-forest class, but its {count:,} plots have a median above-ground biomass '
                "of {agb:,.0f} t/ha.",
                name=name,
                count=len(agb),
                agb=np.median(agb),
            )
            patches.columns.column(patches.header("stratum")).ask(
                "non_forest",
                sentence,
                Answer(tr("It is forest"), {"CODES": f"{name}=forest"}),
                Answer(tr("It is not forest"), {"CODES": f"{name}=non-forest"}),
            )
    return {name: float(patches.area_ha[np.asarray(patches.stratum == name)].sum()) for name in names}


def _regions_as_strata(regions: RegionMap) -> Patches:
    outlines = Outlines(map(outline_of, regions.shapes.values()))
    names = categories(np.arange(len(outlines)), list(regions.shapes))
    return Patches(names, names, outlines.areas_ha, outlines, None, np.zeros(len(outlines), dtype=bool))


def _cross(stratum: Cells, ecoregion: Cells) -> pd.Categorical:
    stratum, ecoregion = pd.Categorical(stratum), pd.Categorical(ecoregion)
    labels = [f"{name} / {code or '–'}" for name in stratum.categories for code in ecoregion.categories]
    return categories(stratum.codes.astype(np.int64) * len(ecoregion.categories) + ecoregion.codes, labels)


def _crossed(patches: Patches, progress: Progress) -> Patches:
    if patches.outlines is not None:
        pieces = cut(patches.outlines, bundled_map(), progress)
        stratum = _cross(patches.stratum[pieces.polygon], categories(pieces.region, [*bundled_map().shapes, ""]))
        outlines = Outlines(pieces.wkb)
        return replace(
            patches,
            stratum=stratum,
            region=patches.region[pieces.polygon],
            area_ha=patches.share_of(pieces),
            outlines=outlines,
            non_forest=patches.non_forest[pieces.polygon],
        )
    column = patches.columns and patches.columns.find("ecoregion")
    typed = mapped(column.texts(), region_name) if column else None
    if typed is None or not set(typed) <= set(ecoregion_names()):
        raise InputError(
            tr('To split a table of areas by eco-region, add a column "ecoregion" with the eco-region codes.')
        )
    return replace(patches, stratum=_cross(patches.stratum, typed))


def _plot_strata(
    plots: SamplePlots, patches: Patches, strata: list[str], holder: np.ndarray | None, settings: Settings
) -> np.ndarray:
    chosen = "PLOT_STRATUM" in plots.columns.named
    if holder is not None and not chosen and not np.isnan(plots.points).all():
        return np.append(_codes(patches.stratum, strata), -1)[holder]
    header = None if chosen else named_header(plots.columns.table, patches.header("stratum"))
    column = (
        plots.columns.require("stratum", parameter="PLOT_STRATUM")
        if header is None
        else Column(plots.columns.table, header, "stratum", False, plots.columns.findings)
    )
    typed = column.record_use("stratum").texts()
    if settings.by_ecoregion:
        typed = _cross(typed, regions_by_location(plots, bundled_map(), "ecoregions", silent_progress))
    found = np.maximum(ids.match(strata, typed), -1)
    if (found < 0).all():
        sentence = tr(
            "no plot's stratum matches any of the strata. The plots have the values {plots}; the strata are {strata}.",
            plots=quoted(sorted(set(typed))),
            strata=quoted(strata),
        )
        raise InputError(column.about(sentence))
    return found
