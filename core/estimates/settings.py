"""The choices of a regional estimate. Each is the algorithm's parameter of the same name, in lower case."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar

from ..vocabulary.errors import InputError
from ..vocabulary.language import tr
from ..vocabulary.options import LARGEST_PLOT_HA, UNIT_CHOICES, Answers, Options, check_choice, check_range
from ..vocabulary.types import Crs, Parameters, Source

BUNDLED_REGIONS = ("auto", "ecoregions", "provinces-34", "provinces-63", "none")
INTERVALS = ("analytic", "monte-carlo")
REGION_ESTIMATORS = ("auto", "strata")
MAP_FORMS = ("best", "linear", "log", "power")
STOCKS = ("agb", "bgb", "c", "co2e")


@dataclass(frozen=True)
class Settings(Answers):
    strata: Source | None = None
    stratum_field: str | None = None
    stratum_area: str | None = None
    stratum_region: str | None = None
    area_unit: str = "auto"
    total_area: float | None = None  # hectares: of the forest if there are no strata, else of the strata together
    plot_stratum: str | None = None
    plot_region: str | None = None
    cluster: str | None = None
    agb_field: str | None = None
    by_ecoregion: bool = False
    regions: Source | None = None
    region_field: str | None = None
    bundled_regions: str = "auto"
    region_estimator: str = "auto"
    confidence: float = 95.0
    target: float = 10.0  # the half-width in percent for which plots are counted
    interval: str = "analytic"
    draws: int = 10_000
    seed: int = 1
    crs: Crs = None
    title: str | None = None
    plot_problems: Source | None = None
    plot_columns: Source | None = None
    plot_trees: Source | None = None
    answers: str | None = None  # a line for each question and its answer

    UNIT_PARAMETER: ClassVar[str] = "AREA_UNIT"
    OWN_VISITS: ClassVar[bool] = True  # whether CENSUS can choose among the years of the strata

    def __post_init__(self) -> None:
        check_choice("bundled_regions", self.bundled_regions, BUNDLED_REGIONS)
        check_choice("region_estimator", self.region_estimator, REGION_ESTIMATORS)
        check_choice("interval", self.interval, INTERVALS)
        check_choice("area_unit", self.area_unit, UNIT_CHOICES["area_unit"])
        check_range("total_area", self.total_area, 0.01, 2e9)
        check_range("confidence", self.confidence, 50, 99.9)
        check_range("target", self.target, 1, 100)
        check_range("draws", self.draws, 1000, 1_000_000)
        if sum([self.regions is not None, bool(self.stratum_region), self.bundled_regions != "auto"]) > 1:
            raise InputError(tr("Give the regions in only one way: REGIONS, BUNDLED_REGIONS or STRATUM_REGION."))
        if self.strata is None and self.stratum_region:
            raise InputError(tr("STRATUM_REGION is a column of the strata. Give STRATA, or leave it empty."))

    def names_regions(self) -> bool:
        """Whether the user has asked for certain regions."""
        return self.regions is not None or bool(self.stratum_region) or self.bundled_regions not in ("auto", "none")

    def has_typed_area(self) -> bool:
        """Whether all the plots are one stratum of TOTAL_AREA hectares."""
        return self.strata is None and self.total_area is not None


@dataclass(frozen=True)
class MapSettings(Settings):
    """The forest stands in `strata`, and need not have any."""

    STRATA_PARAMETER: ClassVar[str] = "FOREST"

    rasters: Sequence[Source] = ()
    plot_area: float | None = None
    form: str = "best"
    stock: str = "agb"

    def __post_init__(self) -> None:
        super().__post_init__()
        check_choice("form", self.form, MAP_FORMS)
        check_choice("stock", self.stock, STOCKS)
        check_range("plot_area", self.plot_area, 0.0001, LARGEST_PLOT_HA)


@dataclass(frozen=True)
class ChangeSettings(Settings):
    """The estimate of a change. Without strata, regions or an area it is the plain mean of the plots."""

    UNIT_PARAMETER: ClassVar[str] = "STRATA_UNIT"
    OWN_VISITS: ClassVar[bool] = False

    @classmethod
    def beside(cls, inventory: Options, named: Parameters) -> ChangeSettings:
        """AREA_UNIT is that of the plots, and STRATA_UNIT that of the strata."""
        named = {"area_unit" if name == "strata_unit" else name: value for name, value in named.items()}
        return cls(**named, crs=inventory.crs)

    def has_areas(self) -> bool:
        return self.strata is not None or self.total_area is not None or self.names_regions()
