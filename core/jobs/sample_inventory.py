"""A synthetic inventory of Viet Nam, the same for the same seed. No tree in it was ever measured."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import ClassVar

import numpy as np
import pandas as pd
from shapely.geometry import box

from ..geometry.outlines import outline_of
from ..geometry.shapes import as_multipolygon, covers
from ..reading.table import shape_array
from ..regions.maps import bundled_map
from ..vocabulary.language import tr
from ..vocabulary.options import check_range
from ..vocabulary.progress import silent_progress
from ..vocabulary.quick_plot import View
from ..vocabulary.result import Result
from ..vocabulary.types import Shape
from ..writing.outputs import Output, output_from_frame
from .entry import entry

_EVERGREEN = (
    *("Vatica odorata", "Castanopsis chinensis", "Syzygium cumini", "Schima wallichii", "Canarium album"),
    *("Cinnamomum parthenoxylon", "Endospermum chinense", "Gironniera subaequalis", "Lithocarpus sp.", "Unknown"),
)
_DIPTEROCARP = ("Dipterocarpus tuberculatus", "Shorea obtusa", "Terminalia alata", "Xylia xylocarpa")
# Forest type, species, stems in a plot, mean diameter above the threshold (cm), threshold (cm), plot area (ha).
_STRATA: dict[str, tuple[str, tuple[str, ...], int, float, float, float]] = {
    "Evergreen, rich": ("evergreen", _EVERGREEN, 72, 15.0, 6.0, 0.1),
    "Evergreen, medium": ("evergreen", _EVERGREEN, 66, 12.0, 6.0, 0.1),
    "Evergreen, poor": ("evergreen", _EVERGREEN, 56, 8.5, 6.0, 0.1),
    "Dipterocarp": ("dipterocarp", _DIPTEROCARP, 48, 10.0, 6.0, 0.1),
    "Bamboo": ("bamboo", ("Dendrocalamus barbatus",), 36, 3.8, 4.5, 0.01),
    "Acacia": ("acacia", ("Acacia hybrid",), 78, 5.5, 6.0, 0.05),
    "Mangrove": ("mangrove", ("Rhizophora apiculata", "Avicennia alba"), 40, 7.0, 5.0, 0.02),
}
_MANGROVE_DENSITY = {"Rhizophora apiculata": 0.8, "Avicennia alba": 0.55}  # made up, like all else here
_CANOPY_M = dict(zip(_STRATA, (29, 22, 14, 13, 14, 12, 25)))
_BECOMES = {
    "Evergreen, rich": ["Evergreen, medium", "Evergreen, medium", "Cropland"],
    "Evergreen, medium": ["Evergreen, poor", "Evergreen, rich", "Cropland"],
    "Evergreen, poor": ["Evergreen, medium", "Acacia", "Cropland"],
}
FIRST_VISIT, SECOND_VISIT_YEARS = 2020, 5
_CELL_DEGREES = 0.25
_PLOTS_IN_CLUSTER = 3


@dataclass(frozen=True, repr=False)
class Sample(Result):
    plot_output: Output
    tree_output: Output
    forest_output: Output
    vigour: np.ndarray  # of each plot's cluster, against its stratum
    seed: int

    _INPUTS: ClassVar[Mapping[str, str]] = {
        "plots": "plots",
        "trees": "trees",
        "inventory": "trees",
        "trees_later": "later_trees",
        "strata": "forest_map",
        "forest": "forest_map",
        "map_from": "forest_map",
        "map_to": "later_forest_map",
    }
    _VIEW = View("forest_map", "stratum")

    @property
    def summary(self) -> list[str]:
        plots, trees = (len(output.computed["plot_id"]) for output in (self.plot_output, self.tree_output))
        return [tr("A synthetic inventory of {plots:,} plots and {trees:,} trees.", plots=plots, trees=trees)]

    @property
    def plots(self) -> pd.DataFrame:
        return self.plot_output.frame()

    @property
    def trees(self) -> pd.DataFrame:
        return self.tree_output.frame()

    @property
    def forest_map(self) -> pd.DataFrame:
        return self.forest_output.frame()

    @cached_property
    def later_tree_output(self) -> Output:
        """The same plots, SECOND_VISIT_YEARS later."""
        first = pd.DataFrame(self.tree_output.computed)
        strata = first["plot_id"].map(dict(zip(*map(self.plot_output.computed.get, ("plot_id", "stratum")))))
        return output_from_frame(_remeasured(first, strata, np.random.default_rng([self.seed, 2])))

    @cached_property
    def later_forest_output(self) -> Output:
        """The same ground: some of it cleared or logged, and some grown."""
        rng, names, shapes = np.random.default_rng([self.seed, 3]), [], []
        for name, shape in zip(self.forest_output.computed["stratum"], np.asarray(self.forest_output.shapes)):
            (x, y), side = shape.representative_point().coords[0], rng.uniform(0.03, 0.09)
            patch = box(x - side, y - side, x + side, y + side)
            if rng.random() < 0.3:
                names.append(rng.choice(_BECOMES.get(name, ["Cropland"])))
                shapes.append(as_multipolygon(shape.intersection(patch)))
                shape = as_multipolygon(shape.difference(patch))
            names += [name] * (shape is not None)
            shapes += [shape] * (shape is not None)
        return output_from_frame(
            pd.DataFrame({"stratum": list(map(str, names)), "note": "synthetic"}, dtype=object), shape_array(shapes)
        )

    @property
    def later_trees(self) -> pd.DataFrame:
        return self.later_tree_output.frame()

    @property
    def later_forest_map(self) -> pd.DataFrame:
        return self.later_forest_output.frame()

    def write_canopy(self, path: Path | str) -> None:
        """A GeoTIFF of made-up canopy heights, which follow the strata and the vigour of the plots. It needs GDAL."""
        from scipy.ndimage import gaussian_filter

        from ..rasters.gdal_import import require_gdal
        from ..rasters.grids import NO_DATA, Grid, Window, system
        from ..rasters.rasterisation import Zones

        require_gdal()
        grid = Grid(750, 1500, (102.0, 0.01, 0.0, 23.5, 0.0, -0.01), system("EPSG:4326").ExportToWkt())
        heights = [_CANOPY_M[name] for name in self.forest_output.computed["stratum"]]
        outlines = map(outline_of, np.asarray(self.forest_output.shapes))
        usual = Zones(grid, zip(outlines, heights)).rasterise(Window(0, 0, grid.width, grid.height))
        rng = np.random.default_rng([self.seed, 1])
        field = gaussian_filter(rng.normal(size=usual.shape), 4)
        vigour = self.vigour.mean() + self.vigour.std() * field / field.std()
        columns, rows = grid.cells(np.asarray(self.plot_output.shapes)).astype(np.int64).T
        vigour[rows, columns] = self.vigour
        canopy = np.where(usual > 0, (usual * vigour**1.5 + rng.normal(0, 1, usual.shape)).round(1), NO_DATA)
        name = tr("Sample canopy height (synthetic)")
        grid.write(
            path, name, "m", lambda part: canopy[part.top :, part.left :][: part.height, : part.width], silent_progress
        )


@entry()
def sample_inventory(seed: int = 1, clusters: int = 90) -> Sample:
    """Makes a synthetic inventory: a forest map, clusters of three plots in it, and their trees.

    Returns
    -------
    Sample
        `plots`, `trees` and `forest_map` are the first census. `later_trees` and `later_forest_map` are five years
        later. `write_canopy` saves a raster of canopy heights.

    Examples
    --------
    >>> from forest_carbon import sample_inventory
    >>> len(sample_inventory(clusters=20).plots)
    60
    """
    check_range("clusters", clusters, 20, 100_000)
    rng = np.random.default_rng(seed)
    forest = _forest_map(rng)
    # Every stratum gets two clusters and the thinly forested delta one; the rest fall at random.
    first = [row for _, rows in forest.groupby("stratum") for row in rng.choice(rows.index, 2)]
    first += [rng.choice(rows.index) for _, rows in forest.groupby("ecoregion") if rows["ecoregion"].iloc[0] == "RRD"]
    cells = np.sort([*first, *rng.choice(len(forest), clusters - len(first))])
    plots = []
    for cluster, cell in enumerate(forest.iloc[cells].itertuples(), 1):
        x, y = _point_in(cell.shape, rng)
        vigour = rng.normal(1, 0.08)
        for number in range(_PLOTS_IN_CLUSTER):
            name = f"SYN-{cluster:03d}"
            plots.append(
                (f"{name}-{number + 1}", name, cell.stratum, x + 0.002 * number, y, vigour + rng.normal(0, 0.05))
            )
    frame = pd.DataFrame(plots, columns=["plot_id", "cluster", "stratum", "x", "y", "vigour"])
    trees = pd.concat([_trees(plot, rng) for plot in frame.itertuples()], ignore_index=True)
    described = frame[["plot_id", "cluster", "stratum"]].assign(
        forest_type=[_STRATA[name][0] for name in frame["stratum"]],
        area_ha=[_STRATA[name][5] for name in frame["stratum"]],
        note="synthetic",
    )
    mass = frame["plot_id"].map((trees["dbh_cm"] ** 2.4).groupby(trees["plot_id"]).sum())
    vigour = (mass / mass.groupby(frame["stratum"]).transform("mean")) ** 0.4
    return Sample(
        output_from_frame(described, frame[["x", "y"]].to_numpy()),
        output_from_frame(trees),
        output_from_frame(forest[["stratum"]].assign(note="synthetic"), shape_array(forest["shape"])),
        vigour.groupby(frame["cluster"]).transform("mean").to_numpy(),
        seed,
    )


def _forest_map(rng: np.random.Generator) -> pd.DataFrame:
    """Squares of a grid, cut to the eco-regions. About half of the land is forest."""
    cells = []
    for region, outline in bundled_map().shapes.items():
        west, south, east, north = (int(bound // _CELL_DEGREES) for bound in outline.bounds)
        for column, row in np.ndindex(east - west + 1, north - south + 1):
            x, y = (west + column) * _CELL_DEGREES, (south + row) * _CELL_DEGREES
            part = outline.intersection(box(x, y, x + _CELL_DEGREES, y + _CELL_DEGREES))
            stratum = _stratum(region, y, rng)
            if stratum and part.area > 0.4 * _CELL_DEGREES**2:
                cells.append({"stratum": stratum, "ecoregion": region, "shape": _ShapeWrapper(as_multipolygon(part))})
    frame = pd.DataFrame(cells)
    return frame.assign(shape=shape_array(held.shape for held in frame["shape"]))


@dataclass(frozen=True)
class _ShapeWrapper:
    """Keeps pandas from unpacking a multipolygon of shapely 1."""

    shape: Shape


def _stratum(region: str, latitude: float, rng: np.random.Generator) -> str:
    if region == "MRD":
        return "Mangrove" if latitude < 9.2 else ""
    rich = {"CH": 4.0, "NCC": 3.0, "SCC": 2.0, "SE": 1.0}.get(region, 0.4)
    odds = {"Evergreen, rich": rich, "Evergreen, medium": 2.5, "Evergreen, poor": 4.5 - rich}
    odds[""] = 12 if region == "RRD" else 4
    odds.update({"Dipterocarp": 3} if region in ("CH", "SE") else {"Bamboo": 0.7, "Acacia": 1})
    return str(rng.choice(list(odds), p=np.array(list(odds.values())) / sum(odds.values())))


def _point_in(shape: Shape, rng: np.random.Generator) -> np.ndarray:
    points = rng.uniform(shape.bounds[:2], shape.bounds[2:], (200, 2))
    return points[np.argmax(covers(shape, points) & covers(shape, points + np.array([0.005, 0])))].round(5)


def _trees(plot: pd.Series, rng: np.random.Generator) -> pd.DataFrame:
    forest, species, stems, excess, threshold, _ = _STRATA[plot.stratum]
    count = max(rng.poisson(stems), 1)
    even = forest in ("bamboo", "acacia")
    shape = 9.0 if even else 1.3
    dbh = np.minimum(
        threshold + rng.gamma(shape, excess * plot.vigour / shape, count), 47 if forest != "evergreen" else 95
    )
    height = (
        {"dipterocarp": 1.8, "acacia": 3.3, "bamboo": 3.5}.get(forest, 2.7) * dbh**0.59 * rng.lognormal(0, 0.12, count)
    )
    names = rng.choice(species, count)
    return pd.DataFrame(
        {
            "plot_id": plot.plot_id,
            "species": names.astype(object),
            "dbh_cm": dbh.round(1),
            "height_m": np.where(rng.random(count) < 0.35, height.round(1), np.nan),
            "wood_density": [_MANGROVE_DENSITY.get(name, np.nan) for name in names],
            "age": 6.0 if forest == "acacia" else np.nan,
            "status": np.where(rng.random(count) < 0.01, "dead", "live").astype(object),
            "tree": np.arange(count) + 1,
            "year": FIRST_VISIT,
        }
    )


def _remeasured(first: pd.DataFrame, strata: pd.Series, rng: np.random.Generator) -> pd.DataFrame:
    """Trees grow and die, a few plots are logged, and thin trees grow in."""
    forest, threshold = (strata.map({name: own[part] for name, own in _STRATA.items()}) for part in (0, 4))
    count, plot = len(first), pd.factorize(first["plot_id"])[0]
    yearly = forest.map({"bamboo": 0.0, "acacia": 0.35}).fillna(0.25) * rng.gamma(4, 0.25, count)
    dbh = first["dbh_cm"] + SECOND_VISIT_YEARS * yearly
    logged = (
        (rng.random(plot.max() + 1) < 0.06)[plot]
        & (rng.random(count) < 0.4)
        & (dbh > dbh.groupby(plot).transform("median"))
    )
    dead = (first["status"] == "dead") | (rng.random(count) < 0.06)
    status = np.select([dead, logged], ["dead", "cut"], "live").astype(object)
    grown = first.assign(
        dbh_cm=dbh.round(1).where(status == "live"),
        height_m=(first["height_m"] * (dbh / first["dbh_cm"]) ** 0.59).round(1).where(status == "live"),
        status=status,
    )
    new = (rng.random(count) < 0.09) & (forest != "acacia")
    sizes = np.where(forest == "bamboo", first["dbh_cm"], (threshold + rng.uniform(0, 1.2, count)).round(1))
    numbers = first.groupby(plot)["tree"].transform("max") + new.groupby(plot).cumsum()
    recruits = first.assign(tree=numbers, dbh_cm=sizes, height_m=np.nan, status="live")[new]
    later = pd.concat([grown, recruits]).sort_values(["plot_id", "tree"], ignore_index=True)
    return later.assign(year=FIRST_VISIT + SECOND_VISIT_YEARS, age=later["age"] + SECOND_VISIT_YEARS)
