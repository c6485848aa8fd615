"""The choices of a run on land-cover change. Each is the algorithm's parameter of the same name, in lower case."""

from __future__ import annotations

from dataclasses import dataclass

from ..estimates.settings import BUNDLED_REGIONS
from ..vocabulary.errors import InputError
from ..vocabulary.language import tr
from ..vocabulary.options import UNIT_CHOICES, YEARS_APART, Answers, check_choice, check_range
from ..vocabulary.types import Crs, Source
from .deductions import standards

STANDARDS = ("none", *standards())
REGION_MAPS = ("none", *BUNDLED_REGIONS[1:-1])


@dataclass(frozen=True)
class LandSettings(Answers):
    stocks: Source | None = None
    map_from: Source | None = None
    map_to: Source | None = None
    class_from: str | None = None
    class_to: str | None = None
    raster_from: Source | None = None
    raster_to: Source | None = None
    activity: Source | None = None
    years: float | None = None
    stock_class: str | None = None
    stock_field: str | None = None
    stock_error: str | None = None
    area_unit: str = "auto"
    regions: Source | None = None
    region_field: str | None = None
    bundled_regions: str = "none"
    regrowth_years: float = 20.0  # IPCC 2006, volume 4, section 2.3: the default length of a conversion
    sliver_width: float = 10.0  # metres
    standard: str = "none"
    confidence: float = 90.0
    draws: int = 100_000
    seed: int = 1
    crs: Crs = None
    title: str | None = None

    def __post_init__(self) -> None:
        check_choice("standard", self.standard, STANDARDS)
        check_choice("bundled_regions", self.bundled_regions, REGION_MAPS)
        check_choice("area_unit", self.area_unit, UNIT_CHOICES["area_unit"])
        check_range("years", self.years, *YEARS_APART)
        check_range("regrowth_years", self.regrowth_years, 0, 500)
        check_range("sliver_width", self.sliver_width, 0, 1000)
        check_range("confidence", self.confidence, 50, 99.9)
        check_range("draws", self.draws, 1000, 1_000_000)
        ways = [(self.map_from, self.map_to), (self.raster_from, self.raster_to), (self.activity, self.activity)]
        given = [[source is not None for source in way] for way in ways]
        given[0][1] |= given[0][0] and bool(self.class_to)  # one map with a column for each date
        if sorted(map(sum, given)) != [0, 0, 2]:
            raise InputError(
                tr(
                    "Give the land-cover change in exactly one of these ways: MAP_FROM and MAP_TO, "
                    "RASTER_FROM and RASTER_TO, or ACTIVITY."
                )
            )
        if self.stocks is None and self.activity is None:
            raise InputError(
                tr(
                    "STOCKS is required. Choose the strata that Regional carbon wrote, or a table of classes "
                    "and their carbon stocks."
                )
            )
        if self.activity is None and self.years is None:
            raise InputError(tr("Enter the number of years between the two maps under YEARS."))
        if self.regions is not None and self.bundled_regions != "none":
            raise InputError(tr("Give either REGIONS or BUNDLED_REGIONS, but not both."))
        if self.activity is not None and self.bundled_regions != "none":
            raise InputError(
                tr(
                    'A table of activity data cannot be divided by a map of regions. Add a column "region" to '
                    "the table instead."
                )
            )
