"""Columns of the trees that nothing used are tried, by their values, in the roles that are still open on their sheet."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
import pandas as pd

from ..reading import cells, headers
from ..reading.census_headers import marked
from ..reading.column import Column
from ..reading.columns import Columns
from ..reading.unit_sources import stated_units
from ..vocabulary.language import quoted, tr
from ..vocabulary.questions import column_item
from ..vocabulary.taxa import genus_families, parse_name
from ..vocabulary.words import meaning
from .census_assignment import SHEET
from .check_units import HEIGHT_AT_1_CM, HEIGHT_EXPONENT
from .tree_counts import looks_like_expansion_factors, may_be_expansion_factors
from .tree_diameters import multiple_of

_MOST_LOOKED_AT = 5000  # rows, for speed
# Columns with these headers have no bearing on the biomass, or have been judged by an earlier step.
_KNOWN = ("lon", "lat", "serial", "tree_id", "census", "age", "agb_kg", "stem_volume", "other_part", "girth", "dbh")
_HARMLESS = ("grade", "within_plot", "strip", "site", "cluster", "link", "unit", "pom", "of_the_site")
_TALLNESS = (0.45, 2.3)  # heights as a multiple of 2.7 × D^0.59; see `check_units`
_WOOD = (0.15, 1.25)  # g/cm³: nearly all timbers
_MOST_CODES, _MOST_DEAD = 8, 0.5  # a status has few codes, and most trees are alive (assumed)
# The first letters of "live" and "dead" in English, Romance languages, Indonesian and Vietnamese.
_INITIALS = (("l", "d"), ("a", "d"), ("v", "m"), ("h", "m"), ("s", "c"))

# The signs of each role. These limits are assumed.
_COUNT_MIN_FILLED = 0.9  # share of the rows: nearly every row has a count
_MIN_DIAMETERS_SAMPLED = 10  # a sample of a tally must keep enough classes to show a trend
_MIN_VALUES = 3  # two values always correlate
_HEIGHT_MIN_CORRELATION = 0.35  # with the diameter, in logs
_HEIGHT_MIN_ERRORS = 4.0  # standard errors of that correlation: many columns are tried
_LENGTH_MIN_CORRELATION = 0.2  # less is needed where the header has a unit of length
_LENGTH_MIN_ERRORS = 2.5  # as above
_SURE_CORRELATION = 0.9  # enough however few the trees are
_HEIGHT_MIN_SLOPE = 0.2  # in logs; a flatter column hardly depends on the diameter
_HEIGHT_MAX_SLOPE = 0.95  # a steeper column is another diameter, an area or a volume
_DENSITY_LOW_QUANTILE = 0.02  # a few densities may be mistyped
_DENSITY_HIGH_QUANTILE = 0.98  # as above
_DENSITY_MIN_VALUES = 4  # fewer different values may be codes or form factors
_DENSITY_MIN_MEDIAN = 0.35  # g/cm³; few forests have lighter wood
_DENSITY_MAX_MEDIAN = 0.9  # g/cm³; few forests have heavier wood
_DENSITY_MAX_CORRELATION = 0.6  # wood density hardly depends on the diameter
_MAX_NAMES_READ = 100  # for speed
_MIN_CLASS_WIDTH_CM = 2  # steps of 1 cm are rounded diameters
_TALLY_MIN_FALL = 0.5  # negative correlation: larger classes have fewer trees
_ROW_NUMBER_SHARE = 0.8  # of the steps that are +1; with more, the column numbers the rows
_TALLY_MIN_FILLED = 0.7  # share of the rows: most classes of a tally have trees
_MAX_TICK_VALUES = 3  # yes, no and an empty cell
_MAX_STATUS_INITIALS = 4  # with more letters, a D is as likely a grade
_MAX_CODE_LENGTH = 4  # a longer text is a word or a note
_TOO_MANY_DEAD_CODES = 3  # this many unknown codes are more likely classes of health
_MIN_ROWS_WITHOUT_HEIGHT = 5  # fewer rows of one code may lack a height by chance
_MIN_HEIGHT_SHARE = 0.9  # of the other trees; only then is a missing height a sign


@dataclass(frozen=True)
class Measured:
    """What the used columns gave; NaN for a row that does not count, or that lacks the value."""

    dbh: np.ndarray
    height: np.ndarray
    density: np.ndarray | None = None  # None for felled trees, where only an unused height matters
    plot: np.ndarray | None = None


class _Guess(NamedTuple):
    column: Column
    role: str
    sentence: str
    parameters: dict[str, str | float]
    merit: tuple[bool, float]


def try_unused_columns(columns: Columns, measured: Measured) -> None:
    spare = [
        column
        for column in columns.spare()
        if not column.mentions(*_KNOWN) or column.mentions("height", "vitality", "dead")
    ]
    spare = [column for column in spare if column.header != SHEET and not column.header_names_role(*_HARMLESS)]
    if not spare:
        return
    sample = _by_size(measured.dbh)
    best: dict[tuple[str, bytes], _Guess] = {}
    for column in spare:
        rows = sample[_on_its_sheets(column)[sample]]
        own = Columns(columns.table.take(rows), columns.findings).column(column.header)
        if own.table.filled(own.header).any() and (guess := _guess(column, own, rows, measured, columns)):
            # One role takes one column of a sheet, so the likeliest alone is told.
            place = guess.role, rows.tobytes()
            best[place] = max(best.get(place, guess), guess, key=lambda one: one.merit)
    for guess in best.values():
        guess.column.suggest(guess.sentence, guess.parameters)


def _on_its_sheets(column: Column) -> np.ndarray:
    """The rows of the sheets that have the column."""
    table = column.table
    if table.sheets is None:
        return np.ones(len(table), dtype=bool)
    codes = table.sheet_codes()[0]
    return np.bincount(codes, table.filled(column.header))[codes] > 0


def _guess(column: Column, own: Column, rows: np.ndarray, measured: Measured, columns: Columns) -> _Guess | None:
    """`own` is the column at these `rows`."""
    values, dbh, header = own.numbers()[0], measured.dbh[rows], str(column.header)

    plot = np.zeros(len(rows), dtype=np.int64) if measured.plot is None else measured.plot[rows]

    def is_open(*roles: str) -> bool:
        uses = (use for use in columns.reading.uses.values() if use.role in roles and use.header in columns.table.frame)
        return not any(columns.table.filled(use.header)[rows].any() for use in uses)

    def taking(role: str, parameter: str, sentence: str, size: float = 0, **more: str) -> _Guess:
        # The parameter would also displace the column that other sheets have.
        parameters = column_item(header, role) if columns.reading.use_as(role) else {parameter: header}
        return _Guess(column, role, sentence, {**parameters, **more}, (column.mentions(role), size))

    if np.isnan(measured.height[rows]).all() and _looks_like_height(column, values, dbh):
        sentence = tr("it was not used, but its values increase with the diameter, as heights do.")
        tallest = float(np.nanmedian(values))  # the total height is above that of the bole
        return taking("height", "HEIGHT", sentence, tallest) if np.isnan(multiple_of(own, dbh)) else None
    if measured.density is None:
        return None
    if np.isnan(measured.density[rows]).all() and _looks_like_density(column, values, dbh):
        return taking("density", "WOOD_DENSITY", tr("it was not used, but its values look like wood densities."))
    if is_open("species", "genus") and _holds_species(own):
        return taking("species", "SPECIES", tr("it was not used, but it contains scientific names."))
    if is_open("per_ha", "tree_area", "baf") and looks_like_expansion_factors(own, dbh):
        return taking("per_ha", "PER_HA", may_be_expansion_factors())
    if is_open("count") and not column.mentions("grade") and _counts_classes(column, values, dbh, plot):
        return taking("count", "COUNT", tr("it was not used, but its values look like tree counts by diameter class."))
    if (
        is_open("count", "per_ha")
        and column.header_names_role("maybe_count")
        and np.mean(values > 0) > _COUNT_MIN_FILLED
    ):
        return taking(
            "count", "COUNT", tr("it was not used, but it may be the number of stems that each row represents.")
        )
    dead = _dead_tree_marks(own) or _codes_for_dead(own, measured.height[rows], is_open("status"))
    if not dead or (_is_of_the_plots(own, plot) and not column.mentions("vitality", "status", "dead", "alive")):
        return None
    sentence = tr("it was not used, but {codes} in this column may mean that the tree is dead.", codes=quoted(dead))
    codes = "; ".join([*(f"{code}=dead" for code in dead), "*=live"])
    return taking("status", "STATUS", sentence, float(np.sum(dbh[own.texts().isin(dead)] ** 2)), CODES=codes)


def _by_size(dbh: np.ndarray) -> np.ndarray:
    """Rows with a diameter. Of a long table, all those of some diameters, so that their order plays no part."""
    rows = np.flatnonzero(dbh > 0)
    if len(rows) > _MOST_LOOKED_AT:
        codes = pd.factorize(dbh[rows], sort=True)[0]
        rows = rows[
            codes % min(len(rows) // _MOST_LOOKED_AT + 1, max((codes.max() + 1) // _MIN_DIAMETERS_SAMPLED, 1)) == 0
        ]
    return rows


def _looks_like_height(column: Column, values: np.ndarray, dbh: np.ndarray) -> bool:
    given = values > 0
    values, dbh = values[given], dbh[given]
    if (
        len(values) < _MIN_VALUES
        or np.ptp(dbh) == 0
        or np.ptp(values) == 0
        or column.mentions("other_part", "below_crown")
    ):
        return False
    x, y = np.log(dbh), np.log(values)
    correlation, tallness = np.corrcoef(x, y)[0, 1], np.median(values / (HEIGHT_AT_1_CM * dbh**HEIGHT_EXPONENT))
    slope = correlation * y.std() / x.std()
    # In an even-aged stand the diameters vary little, so the correlation is weak. A unit of length makes up for that.
    least, errors = (
        (_LENGTH_MIN_CORRELATION, _LENGTH_MIN_ERRORS)
        if headers.units(str(column.header), "height")
        else (_HEIGHT_MIN_CORRELATION, _HEIGHT_MIN_ERRORS)
    )
    strong = correlation > max(least, min(errors / np.sqrt(len(values)), _SURE_CORRELATION))
    return bool(
        _TALLNESS[0] < tallness < _TALLNESS[1]
        and (column.mentions("height") or (strong and _HEIGHT_MIN_SLOPE < slope < _HEIGHT_MAX_SLOPE))
    )


def _looks_like_density(column: Column, values: np.ndarray, dbh: np.ndarray) -> bool:
    given = values > 0
    if not given.any():
        return False
    low, high = np.quantile(values[given], [_DENSITY_LOW_QUANTILE, _DENSITY_HIGH_QUANTILE])
    if column.mentions("density") and any(_WOOD[0] <= low / scale <= high / scale <= _WOOD[1] for scale in (1, 1000)):
        return low < _WOOD[1] or bool(stated_units(replace(column, role="density")).units)
    varied = (
        len(np.unique(values[given])) >= _DENSITY_MIN_VALUES
        and np.ptp(dbh[given]) > 0
        and _DENSITY_MIN_MEDIAN < np.median(values[given]) < _DENSITY_MAX_MEDIAN
    )
    return bool(
        _WOOD[0] <= low <= high <= _WOOD[1]
        and varied
        and abs(np.corrcoef(values[given], dbh[given])[0, 1]) < _DENSITY_MAX_CORRELATION
    )


def _holds_species(column: Column) -> bool:
    if cells.holds_numbers(column.values):
        return False
    names = [text for text in column.texts().categories[:_MAX_NAMES_READ] if text]
    return bool(names) and 2 * sum(parse_name(name).genus in genus_families() for name in names) > len(names)


def _counts_classes(column: Column, values: np.ndarray, dbh: np.ndarray, plot: np.ndarray) -> bool:
    """Whole numbers beside a few evenly spaced classes, where they fall as the diameter rises, or each class has one row."""
    given = values > 0
    if given.sum() < _MIN_VALUES or (values[given] % 1).any() or np.ptp(values[given]) == 0 or np.ptp(dbh[given]) == 0:
        return False
    steps = np.diff(np.unique(dbh))
    classes = steps.min() >= _MIN_CLASS_WIDTH_CM and np.allclose(steps / steps.min(), np.rint(steps / steps.min()))
    falls = np.corrcoef(np.log(values[given]), dbh[given])[0, 1] < -_TALLY_MIN_FALL
    rows = pd.DataFrame({"plot": plot, "dbh": dbh, "count": values})
    within = rows.groupby("plot")["count"]
    numbers_the_rows = (within.diff().dropna() == 1).mean() > _ROW_NUMBER_SHARE
    is_tally = not rows.duplicated(["plot", "dbh"]).any() and within.nunique().max() > 1 and not numbers_the_rows
    return bool(
        (classes and (falls or (is_tally and given.mean() > _TALLY_MIN_FILLED)))
        or (column.mentions("count") and not column.header_names_role("count", "north", "per_ha") and falls)
    )


def _is_of_the_plots(column: Column, plot: np.ndarray) -> bool:
    """Whether all the trees of a plot have the same code, as they have the same crew."""
    return bool(pd.Series(column.texts().codes).groupby(plot).nunique().max() == 1)


def _dead_tree_marks(column: Column) -> list[str]:
    """Under a header that speaks of death, the one mark that some of the trees which were counted have."""
    if (
        not column.mentions("dead")
        or column.mentions("other_part")
        or marked(str(column.header))[1]
        or not column.has_few_values(_MAX_TICK_VALUES)
    ):
        return []
    typed = column.texts()
    marks = [text for text in typed.unique() if text and meaning("answer", text) != "no"]
    return marks if len(marks) == 1 and ";" not in marks[0] and np.mean(typed == marks[0]) <= _MOST_DEAD else []


def _codes_for_dead(column: Column, height: np.ndarray, is_open: bool) -> list[str]:
    """Of a column with a few codes, those that may mean "dead": by their letters, by the header, or by lacking heights."""
    if not column.has_few_values(_MOST_CODES) or column.mentions("grade", "species", "local_name"):
        return []
    typed = column.texts()
    counts = dict(zip(typed.categories, np.bincount(typed.codes, minlength=len(typed.categories))))
    codes = sorted((text for text in counts if counts[text]), key=lambda text: (-counts[text], text))
    rare = [text for text in codes[1:] if text and ";" not in text]
    letters = {text.casefold() for text in codes if text}
    if {"a", "b", "c"} <= letters or {"d", "c"} <= letters:  # grades, or dominant and codominant crowns
        return []
    pair = next((pair for pair in _INITIALS if codes[0].casefold() in ("", pair[0]) and pair[1] in letters), None)
    by_word = [text for text in rare if len(text) > 1 and meaning("status", text) in ("dead", "cut")]
    found = by_word or [
        text for text in rare if pair and text.casefold() == pair[1] and len(letters) <= _MAX_STATUS_INITIALS
    ]
    if not is_open:  # beside a column of statuses, only a second one that is plain
        found = found if pair and codes[0] and len(letters) == 2 else []
    if not found and is_open and column.mentions("vitality", "status", "dead", "alive"):
        found = [text for text in rare if meaning("status", text) != "live" and len(text) <= _MAX_CODE_LENGTH]
        found = found if len(found) < _TOO_MANY_DEAD_CODES else []
    if not found and is_open and len(rare) == 1 and len(rare[0]) <= _MAX_CODE_LENGTH:
        has_height, own = ~np.isnan(height), np.asarray(typed == rare[0])
        found = rare * bool(
            own.sum() >= _MIN_ROWS_WITHOUT_HEIGHT
            and not has_height[own].any()
            and has_height[~own].mean() > _MIN_HEIGHT_SHARE
        )
    return found if sum(counts[text] for text in found) <= _MOST_DEAD * len(typed) else []
