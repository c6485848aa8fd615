"""The inventory as a whole. Where most trees or plots are odd in one way, the cause is a unit, a swap or an area."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from ..reading.column import Column
from ..reading.columns import Columns
from ..reading.unit_conversion import DIAMETER, HEIGHT, factor_of, unit_answer, unit_of
from ..vocabulary.language import figure, tr
from ..vocabulary.notices import LARGE
from ..vocabulary.questions import Answer
from ..vocabulary.table_reading import GIVEN, unit_words
from .tree_diameters import multiple_of

# Heights as a multiple of 2.7 × D^0.59. The medians of the 58 sites of Chave et al. (2014) lie from 0.4 to 1.5, and a
# fast eucalyptus plantation reaches 2.
_SHORT, _VERY_SHORT, _TALL, _VERY_TALL = 0.5, 0.33, 2.1, 2.5
_DENSE, _VERY_DENSE = 70.0, 120.0  # m²/ha, without each plot's three largest giants
_IMPOSSIBLY_DENSE = 250.0  # above the densest redwoods
_NEARLY_BARE, _LARGE_PLOT_HA = 0.1, 1.5  # m²/ha; together they say that square metres were taken for hectares
_SHORTEST_EXPLAINED = 0.4  # as the shortest of Chave's sites
_CULM = 1.4  # how much taller than a tree a culm of the same diameter is
_GIANT_CM = (80.0, 250.0)  # a larger diameter is more likely in a wrong unit (assumed)
_ENOUGH_PLOTS = 2000  # for a median
# How else the areas could be meant, each with its multiple of the present ones. Only an unusual inventory needs them.
OtherAreas = Callable[[], Sequence[tuple[Answer, float]]]

# The typical height in m is HEIGHT_AT_1_CM × D^HEIGHT_EXPONENT. Tallness is a height as a multiple of that.
HEIGHT_AT_1_CM = 2.7  # m
HEIGHT_EXPONENT = 0.59  # height grows a little faster than the root of the diameter

# The signs of a wrong unit. These limits are assumed.
_GIANTS_LEFT_OUT = 3  # a small plot may have this many by chance
_MIN_HEIGHTS = 3  # fewer give no useful median
_MIN_DBH_FOR_HEIGHT_CM = 2  # the typical height does not suit seedlings
_MIN_STEMS_FOR_DENSE = 4  # in a plot; fewer give an erratic basal area
_TALL_FOR_INCHES = 1.3  # beside heights in feet, a milder sign is enough to suspect inches
_MIN_STEMS_FOR_SPARSE = 5  # in a plot; fewer may be open land
_SPARSE = 5  # m²/ha; a tenth of a dense forest, as when 1.000 m² is read as 1 ha
_SMALLEST_GIRTH_CM = 14  # a little below the girth of a tree of 5 cm
_LARGE_MEDIAN_DBH_CM = 40  # few forests have a larger median tree
_ORDINARY_TALLNESS_LOW = 0.62  # shorter trees support another sign of too large diameters
_ORDINARY_TALLNESS_HIGH = 1.6  # a little above the tallest natural sites
_MIN_STEMS_FOR_EMPTY = 15  # a plot with this many stems is not open land
_EMPTY = 0.5  # m²/ha; less than nearly any stand of trees
_SQUARE_METRE_FACTOR = 0.001  # only hectares that become m² shrink an area more than this
_GIRTH_TOLERANCE = 0.02  # allows for rounding, and for π taken as 3.14

# The signs that diameter and height are swapped. These limits are assumed.
_SWAP_MIN_TREES = 6  # fewer give no useful standard deviation
_SWAP_MIN_HEIGHT_PER_DBH = 1.0  # m per cm; most real trees have less
_SWAP_MIN_SPREAD_RATIO = 1.1  # the heights must vary clearly more than the diameters
_SWAP_SPREAD_MARGIN = 1.5  # added to that ratio for chance, and less with more trees
_SWAP_MIN_SPREAD = 0.25  # of the log heights; an even stand varies too little to tell
_SWAP_MIN_CORRELATION = 0.7  # diameter and height rise together in either order
_SWAP_MIN_MEDIAN_DBH_CM = 5  # saplings do have more metres than centimetres
_SWAP_MIN_TALLNESS = 0.45  # swapped back, the trees must have believable heights
_SWAP_OFFERED_MAX_TALLNESS = 1.5  # swapped back, for a swap that is only one of the answers

# The ranking of other readings: a score is a sum of squared distances from a typical forest. All are assumed.
_MIN_TALLNESS_GAIN = 1.5  # a reading that helps this much may leave the trees rather short
_DENSEST_EXPLAINED = 100  # m²/ha; a reading that leaves more explains nothing
_SMALLEST_EXPLAINED_DBH_CM = 1  # no inventory has a smaller median tree
_TYPICAL_BASAL_AREA = 22  # m²/ha, of a closed forest
_TYPICAL_DBH_CM = 15  # of the median tree
_TALLNESS_LOG_SD = 0.3  # forests differ little in tallness
_BASAL_AREA_LOG_SD = 0.8  # they differ more in basal area
_DBH_LOG_SD = 1.5  # and most in diameter, which depends on the smallest tree measured
_MAX_TRIMMING_FACTOR = 10  # a plot of giants alone must not score as bare
_RARE_ERROR_PENALTY = 2  # a common error comes first where both fit
_CONTRADICTION_PENALTY = 10  # a unit that the file states is seldom wrong
_MAX_SCORE_GAP = 8  # a reading this far behind the best is not worth offering
_MAX_READINGS_OFFERED = 3  # keeps the question short


@dataclass(frozen=True)
class Sizes:
    """Of the live stems, with the unit that the user chose for each column, or "auto"."""

    dbh_column: Column
    height_column: Column | None
    dbh: np.ndarray
    height: np.ndarray  # NaN where unknown
    dbh_unit: str
    height_unit: str
    culm: np.ndarray | bool = False


@dataclass(frozen=True)
class Stocking:
    """Each figure is that of the usual plot with trees."""

    basal_area: float  # m²/ha
    trimmed: float  # the same without a few giants, which a small plot may hold by chance
    stems: float
    area_ha: float
    other_areas: OtherAreas
    with_diameters: Callable[[float], Stocking | None]  # the same, were the diameters this many times as large


@dataclass(frozen=True)
class _Reading:
    label: str
    parameters: dict[str, str | float] = field(default_factory=dict)
    dbh: float = 1.0  # each is a multiple of the present values
    height: float = 1.0
    area: float = 1.0
    contradicts: bool = False  # what the file says


def sample_whole_plots(plot: np.ndarray, among: np.ndarray) -> np.ndarray:
    """The rows `among` these of enough whole plots. `plot` numbers them by their ids, so the rows' order plays no part."""
    wanted = np.zeros(int(plot.max()) + 1, dtype=bool)
    wanted[plot[among]] = True
    if (surplus := np.count_nonzero(wanted) - _ENOUGH_PLOTS) > 0:
        wanted[np.random.default_rng(0).choice(np.flatnonzero(wanted), surplus, replace=False)] = False
    return np.flatnonzero(among & wanted[plot])


def stocking_of(
    plot: np.ndarray, dbh: np.ndarray, per_ha: np.ndarray, other_areas: OtherAreas = tuple
) -> Stocking | None:
    if not len(plot):
        return None
    each = np.pi / 40_000 * dbh**2 * per_ha
    stems, basal_area = np.bincount(plot), np.bincount(plot, each)
    giant = (dbh >= _GIANT_CM[0]) & (dbh <= _GIANT_CM[1])
    giants, theirs = (np.bincount(plot[giant], weights, len(stems)) for weights in (None, each[giant]))

    def usual(values: np.ndarray) -> float:
        """The lower median: of two plots, both must be odd."""
        return float(np.sort(values[stems > 0])[(np.count_nonzero(stems) - 1) // 2])

    return Stocking(
        basal_area=usual(basal_area),
        trimmed=usual(basal_area - theirs * np.minimum(_GIANTS_LEFT_OUT / np.maximum(giants, 1), 1)),
        stems=usual(stems),
        area_ha=float(1 / np.median(per_ha)) if np.median(per_ha) > 0 else 0.0,
        other_areas=other_areas,
        with_diameters=lambda factor: stocking_of(plot, dbh * factor, per_ha),
    )


def _relative_height(dbh: np.ndarray, height: np.ndarray) -> float:
    return float(np.median(height / (HEIGHT_AT_1_CM * dbh**HEIGHT_EXPONENT))) if len(dbh) >= _MIN_HEIGHTS else np.nan


def check_units(sizes: Sizes, stocking: Stocking | None, part: str = "") -> bool:
    """Asks or warns, and says whether it did. `part` names the sheet, where one of several is judged alone."""
    both = np.flatnonzero((sizes.height > 0) & (sizes.dbh >= _MIN_DBH_FOR_HEIGHT_CM))
    dbh, height = sizes.dbh[both], sizes.height[both]
    tallness = _relative_height(dbh, height / np.where(np.broadcast_to(sizes.culm, sizes.dbh.shape)[both], _CULM, 1))
    dense = stocking.trimmed if stocking and stocking.stems >= _MIN_STEMS_FOR_DENSE else np.nan
    sure, odd = _unit_error_evidence(sizes, stocking, tallness, dense)
    swapped = _are_swapped(dbh, height)
    if not (sure or odd or swapped):
        return False
    if not (sure or swapped) and not dense > _DENSE and tallness < _SHORT and _girth_ratio(sizes) > 1:
        return False  # the trees are just stout
    readings = [_swap(sizes)] if swapped else _explanations(sizes, stocking, tallness)
    if not swapped and tallness > _TALL and _SHORT < _relative_height(height, dbh) < _SWAP_OFFERED_MAX_TALLNESS:
        readings.append(_swap(sizes))
    if not (sure or swapped or readings):
        return False
    sentence = " ".join([tr('In the sheet "{sheet}",', sheet=part)] * bool(part) + _seen(dbh, height, stocking))
    is_tried = (sure or swapped) and not part and sizes.dbh_column.findings.trial is not None  # which adds the result
    answers = [
        Answer(reading.label if is_tried else _labelled(reading, stocking), {} if part else reading.parameters)
        for reading in readings
    ]
    if (sure or swapped) and (answers or _is_impossible(stocking, dense)):
        more = (
            [Answer(tr("Write the unit in that sheet's column header, or give the unit under COLUMNS"))] if part else []
        )
        sizes.dbh_column.ask("units", sentence, *answers, *more)
    elif "units" not in sizes.dbh_column.findings.accepted:
        ordinary = answers and tr(
            "The data were used as given. The following interpretation would give values that are normal for "
            "a forest. {answer}.",
            answer=answers[0],
        )
        sizes.dbh_column.remark(
            f"{sentence} {ordinary or tr('No other unit explains these values. Check the areas and the columns.')}",
            LARGE,
        )
    return True


def _unit_error_evidence(sizes: Sizes, stocking: Stocking | None, tallness: float, dense: float) -> tuple[bool, bool]:
    """Whether the inventory is very likely wrong, and whether it may be."""
    in_feet = sizes.height_column is not None and unit_of(sizes.height_column, HEIGHT, sizes.height_unit).text == "ft"
    inches_too = (
        in_feet and tallness > _TALL_FOR_INCHES and not unit_of(sizes.dbh_column, DIAMETER, sizes.dbh_unit).is_stated
    )
    sparse = stocking is not None and stocking.stems >= _MIN_STEMS_FOR_SPARSE and stocking.basal_area < _SPARSE
    by_thousands = (
        sparse
        and stocking is not None
        and any(factor == 0.1 and "AREA_UNIT" in answer.parameters for answer, factor in stocking.other_areas())
    )
    # Girths of trees measured from 5 cm begin at 15.
    girths = tallness < _SHORT and np.nanmin(sizes.dbh) >= _SMALLEST_GIRTH_CM
    sure = (
        tallness > _VERY_TALL
        or (tallness < _VERY_SHORT and np.nanmedian(sizes.dbh) > _LARGE_MEDIAN_DBH_CM)
        or dense > _VERY_DENSE
    )
    sure = (
        sure
        or (dense > _DENSE and tallness < _ORDINARY_TALLNESS_LOW)
        or inches_too
        or by_thousands
        or _is_impossible(stocking, dense)
    )
    empty = stocking is not None and stocking.stems >= _MIN_STEMS_FOR_EMPTY and stocking.basal_area < _EMPTY
    return bool(sure), bool(girths or tallness > _TALL or dense > _DENSE or empty)


def _is_impossible(stocking: Stocking | None, dense: float) -> bool:
    """Whether no forest is so dense, or no survey of a forest so bare."""
    return stocking is not None and (
        dense > _IMPOSSIBLY_DENSE
        or (
            stocking.basal_area < _NEARLY_BARE
            and stocking.area_ha > _LARGE_PLOT_HA
            and any(
                factor < _SQUARE_METRE_FACTOR and stocking.trimmed / factor < _IMPOSSIBLY_DENSE
                for _, factor in stocking.other_areas()
            )
        )
    )


def _girth_ratio(sizes: Sizes) -> float:
    """π where another column holds the girths of these diameters, 1/π where these are its girths; else NaN."""
    column = sizes.dbh_column
    own = column.numbers()[0]
    for other in map(Columns(column.table, column.findings).column, column.table.frame.columns.drop(column.header)):
        multiple = multiple_of(other, own)
        for wanted in (np.pi, 1 / np.pi):
            if any(abs(multiple / (wanted * scale) - 1) < _GIRTH_TOLERANCE for scale in (1, 10, 0.1, 0.01)):
                return wanted
    return np.nan


def _are_swapped(dbh: np.ndarray, height: np.ndarray) -> bool:
    """Height grows about as the root of the diameter, so it varies less."""
    if (
        len(dbh) < _SWAP_MIN_TREES
        or np.median(height / dbh) < _SWAP_MIN_HEIGHT_PER_DBH
        or np.ptp(dbh) == 0
        or np.ptp(height) == 0
    ):
        return False
    x, y = np.log(dbh), np.log(height)
    margin = _SWAP_MIN_SPREAD_RATIO + _SWAP_SPREAD_MARGIN / np.sqrt(len(dbh))
    varies_more = y.std() > max(margin * x.std(), _SWAP_MIN_SPREAD) and np.corrcoef(x, y)[0, 1] > _SWAP_MIN_CORRELATION
    return bool(
        varies_more
        and np.median(dbh) > _SWAP_MIN_MEDIAN_DBH_CM
        and _SWAP_MIN_TALLNESS < _relative_height(height, dbh) < _ORDINARY_TALLNESS_HIGH
    )


def _swap(sizes: Sizes) -> _Reading:
    headers = str(sizes.height_column and sizes.height_column.header), str(sizes.dbh_column.header)
    parameters: dict[str, str | float] = {"DBH": headers[0], "HEIGHT": headers[1], "DBH_UNIT": "cm", "HEIGHT_UNIT": "m"}
    return _Reading(tr("The diameter and height columns are swapped"), parameters, dbh=np.nan)


def _readings(sizes: Sizes, stocking: Stocking | None) -> Iterator[_Reading]:
    """A unit that the user chose is not doubted, and neither is a diameter that stands beside its girth."""
    own = unit_of(sizes.dbh_column, DIAMETER, sizes.dbh_unit)
    units = [] if own.basis == GIVEN else ["mm", "girth_cm", "girth_mm", "inch", "cm"]
    ratio = _girth_ratio(sizes) if units else np.nan
    is_girth = sizes.dbh_column.role == "girth" or ratio < 1
    units = [unit for unit in units if unit.startswith("girth") == is_girth or not (is_girth or ratio > 1)]
    of_dbh = {unit: factor_of(DIAMETER, unit) / factor_of(DIAMETER, own.text) for unit in units if unit != own.text}
    for unit, factor in of_dbh.items():
        answer = unit_answer(sizes.dbh_column, DIAMETER, unit, tr("The diameters are {unit}", unit=unit_words(unit)))
        against = own.is_stated and unit.removeprefix("girth_") != own.text.removeprefix("girth_")
        yield _Reading(answer.label, dict(answer.parameters), dbh=factor, contradicts=against)
    if sizes.height_column is not None and unit_of(sizes.height_column, HEIGHT, sizes.height_unit).basis != GIVEN:
        now = factor_of(HEIGHT, unit_of(sizes.height_column, HEIGHT, "auto").text)
        for unit in ("ft", "dm", "m"):
            if (factor := factor_of(HEIGHT, unit) / now) != 1:
                label = tr("The heights are {unit}", unit=unit_words(unit))
                yield _Reading(label, {"HEIGHT_UNIT": unit}, height=factor)
            if unit == "ft" and "inch" in of_dbh and factor != 1:
                both: dict[str, str | float] = {"DBH_UNIT": "inch", "HEIGHT_UNIT": "ft"}
                yield _Reading(tr("The measurements are in inches and feet"), both, dbh=of_dbh["inch"], height=factor)
    for answer, factor in stocking.other_areas() if stocking else ():
        yield _Reading(answer.label, dict(answer.parameters), area=factor)


def _explanations(sizes: Sizes, stocking: Stocking | None, tallness: float) -> list[_Reading]:
    """Those that make the inventory ordinary, the best first."""
    scored, usual = [], float(np.nanmedian(sizes.dbh))
    for reading in _readings(sizes, stocking):
        tall = tallness * reading.height / reading.dbh**HEIGHT_EXPONENT
        basal_area = stocking.basal_area * reading.dbh**2 / reading.area if stocking else np.nan
        changed = stocking and stocking.with_diameters(reading.dbh)
        trimmed = changed.trimmed / reading.area if changed else np.nan
        spoils = (
            _ORDINARY_TALLNESS_LOW < tallness < _ORDINARY_TALLNESS_HIGH and not _SHORT < tall < _ORDINARY_TALLNESS_HIGH
        )  # the heights suit the diameters as they are
        if not (
            spoils
            or tall < (_SHORTEST_EXPLAINED if tall > _MIN_TALLNESS_GAIN * tallness else _SHORT)
            or tall > _TALL
            or basal_area < _EMPTY
            or trimmed > _DENSEST_EXPLAINED
            or usual * reading.dbh < _SMALLEST_EXPLAINED_DBH_CM
        ):
            distances = [
                np.log(tall) / _TALLNESS_LOG_SD,
                np.log(np.sqrt(basal_area * max(trimmed, basal_area / _MAX_TRIMMING_FACTOR)) / _TYPICAL_BASAL_AREA)
                / _BASAL_AREA_LOG_SD,
                np.log(usual * reading.dbh / _TYPICAL_DBH_CM) / _DBH_LOG_SD,
            ]
            rarer = _RARE_ERROR_PENALTY * ("girth_mm" in reading.parameters.values()) + _RARE_ERROR_PENALTY * (
                "PLOT_AREA" in reading.parameters and reading.area > _SQUARE_METRE_FACTOR
            )
            rarer += _RARE_ERROR_PENALTY * (reading.area != 1 and "COLUMNS" in reading.parameters)
            rarer += _CONTRADICTION_PENALTY * reading.contradicts
            scored.append((np.nansum(np.square(distances)) + rarer, reading))
    scored.sort(key=lambda pair: pair[0])
    return [reading for score, reading in scored[:_MAX_READINGS_OFFERED] if score < scored[0][0] + _MAX_SCORE_GAP]


def _seen(dbh: np.ndarray, height: np.ndarray, stocking: Stocking | None) -> list[str]:
    sentences = [tr("the values of the inventory as a whole are implausible for a forest.")]
    if stocking is not None:
        area = figure(stocking.basal_area, 1 if stocking.basal_area >= 0.1 else 4)
        sentences.append(tr("A typical plot has a basal area of {area} m²/ha.", area=area))
    if len(dbh) >= _MIN_HEIGHTS:
        sentences.append(
            tr(
                "A typical tree has a diameter of {dbh:.1f} cm and a height of {height:.1f} m.",
                dbh=np.median(dbh),
                height=np.median(height),
            )
        )
    return sentences


def _labelled(reading: _Reading, stocking: Stocking | None) -> str:
    factor = reading.dbh**2 / reading.area
    if stocking is None or np.isnan(factor) or factor == 1:
        return reading.label
    return tr("{reading} ({area:,.1f} m²/ha)", reading=reading.label, area=stocking.basal_area * factor)
