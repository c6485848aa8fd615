"""The diameter of each stem: from one column, from two readings, from a class, or from further columns of its row."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..reading import cells, headers
from ..reading.census_headers import marked
from ..reading.column import Column, role_of
from ..reading.columns import Columns
from ..reading.unit_conversion import DIAMETER, read_measure
from ..reading.unit_sources import stated_units
from ..vocabulary.language import quoted, tr
from ..vocabulary.options import Options
from ..vocabulary.questions import Answer, listed

_NUMBER = r"(\d+(?:[.,]\d+)?)"
_CLASS = re.compile(rf"[\[(]?{_NUMBER} ?(?:cm)? ?(?:[-–—~÷]|to|đến|\.\.) ?<? ?{_NUMBER}[\])]? ?(?:cm|mm)?", re.I)
_OPEN_CLASS = re.compile(rf"(?:>=?|≥|trên|over) ?{_NUMBER} ?(?:cm|mm)?|{_NUMBER} ?\+", re.I)
_ORDINALS = {**{str(n): n for n in range(1, 21)}, **{letter: n for n, letter in enumerate("abcef", 1)}}
_ORDINALS.update(first=1, second=2, third=3, fourth=4, main=1, chinh=1)
_PLUS = re.compile(r"\d ?\+ ?\d")
_LARGEST_USUAL_GIRTH_M = 3.0  # a column with a larger median is no size of stems (assumed)
_ROWS_LOOKED_AT = 20_000  # for speed
_ROUNDING = 0.02  # by which a girth and the diameter that was computed from it may disagree
_CLOSE = 0.15  # two readings of one stem differ by less than this share, and two stems of one tree mostly by more

# These limits are assumed.
_MAX_CHANCE_SEQUENCE = 3  # this many diameters may count up by chance
_ROW_NUMBER_SHARE = 0.6  # of the steps that are +1; with more, the column numbers the rows
_MIN_DIFFERENT_DIAMETERS = 5  # a column with fewer values has codes
_MIN_RATIOS = 3  # fewer may agree by chance
_MIN_MULTIPLE_SHARE = 0.9  # of the rows: a few cells of a computed column may be overwritten
_MIN_CLASS_SHARE = 0.5  # of the cells; outside a tally, a few cells such as 10-20 are errors
_ACROSS_ALLOWANCE = 2  # times _CLOSE: the header already says that it is a second reading
_MIN_STEM_RATIO = 0.1  # of a further stem to the first; less is another quantity or unit
_MAX_STEM_RATIO = 2  # the first stem is mostly the largest
_MIN_SECOND_READING_SHARE = 0.5  # of the stems: most have a second reading, and few a fork
_CLOSE_QUANTILE = 0.8  # this share of the second readings must be close to the first
_MIN_FALLBACK_RATIO = 0.6  # of another diameter to the DBH: a stem tapers little above a buttress
_MAX_FALLBACK_RATIO = 2.5  # a diameter at the base is larger, but less than a girth
_MIN_FALLBACK_SHARE = 0.02  # of the basal area; less is not worth a question
_MAX_COLUMNS_OFFERED = 4  # keeps the question short


@dataclass(frozen=True)
class Diameters:
    column: Column
    values: np.ndarray  # cm; NaN where unknown
    of_class: np.ndarray  # the rows whose value is a midpoint
    further: list[tuple[Column, np.ndarray, np.ndarray]]  # each further stem's column, values and impossible cells


def _header_stem_and_number(column: Column) -> tuple[tuple[str, ...], int]:
    """The header's words without the one that counts, and what it counts: "dbh2 (cm)" is the second of "dbh"."""
    words = list(headers.words_beside_unit(str(column.header), "dbh"))
    if repeated := re.search(r"(?: ?[\[(](\d+)[\])]|(?<=\D)\.(\d))$", str(column.header)):
        return tuple(words[: -1 if repeated[2] else None]), int(repeated[1] or 0) or int(repeated[2]) + 1
    counting = [position for position, word in enumerate(words) if word in _ORDINALS and word != "13" and position]
    ordinal = _ORDINALS[words.pop(counting[-1])] if counting else 0
    return tuple(word for word in words if word not in ("stem", "than", "fork", "no", "phu")), ordinal


def diameter_column(columns: Columns) -> Column:
    """Of two caliper readings with their mean beside them, the mean; of dbh1, dbh2 …, the first."""
    if "DBH" in columns.named:
        return columns.require("dbh", "girth", parameter="DBH")
    found = [] if columns.given_as("dbh_from") else columns.all("dbh", "girth")
    means = [column for column in found if column.mentions("mean") and columns.table.filled(column.header).any()]
    if len(means) == 1 and any(column.mentions("along") for column in found):
        return means[0]
    if not found:
        for column in map(columns.column, filter(columns.is_free, columns.table.frame.columns)):
            stem, ordinal = _header_stem_and_number(column)
            for role in ("dbh", "girth"):
                if ordinal == 1 and headers.rank(" ".join(stem), role):
                    return columns.column(column.header, role)
        classes = [column for column in columns.all("dbh_class") if _midpoints(column, True) is not None]
        if classes:
            return classes[0]
        if columns.all("dbh_from") and columns.all("dbh_to"):
            return columns.all("dbh_from")[0]
    is_lacking = not any(columns.table.filled(column.header).any() for column in found)
    return columns.require("dbh", "girth", parameter="DBH", likely=_likely_diameters(columns) if is_lacking else None)


def _likely_diameters(columns: Columns) -> list[Column]:
    """Columns of sizes that vary as diameters do. One whose header begins like a diameter's or a girth's comes first."""

    def varies(column: Column) -> bool:
        values = column.numbers()[0][:_ROWS_LOOKED_AT]
        values = values[values > 0]
        counts_up = len(values) > _MAX_CHANCE_SEQUENCE and np.mean(np.diff(values) == 1) > _ROW_NUMBER_SHARE
        stated = [unit.size for unit in headers.units(str(column.header), "dbh") if unit.sure]
        too_large = bool(stated) and len(values) > 0 and np.median(values) * stated[0] > _LARGEST_USUAL_GIRTH_M
        return (
            len(np.unique(values)) >= min(_MIN_DIFFERENT_DIAMETERS, len(values)) > 0 and not counts_up and not too_large
        )

    def hint(column: Column) -> tuple[bool, bool]:
        initial = "".join(headers.words_of(str(column.header)))[:1]
        return not column.mentions("dbh", "girth"), initial not in ("d", "c", "g")

    others = (
        "other_part",
        "height",
        "density",
        "plot_area",
        "stem_volume",
        "agb_kg",
        "count",
        "per_ha",
        "baf",
        "pom",
        "age",
    )
    likely = [column for column in columns.likely("dbh") if not column.header_names_role(*others) and varies(column)]
    likely = [column for column in likely if not column.mentions("other_part")]
    return sorted([column for column in likely if column.mentions("dbh", "girth")] or likely, key=hint)


def read_diameters(columns: Columns, options: Options) -> Diameters:
    column = diameter_column(columns)
    midpoints = (
        _between_limits(columns, column)
        if column.role == "dbh_from"
        else _midpoints(column, bool(columns.all("count", "per_ha")) or "COUNT" in columns.named)
    )
    forks = _forked_stem_diameters(column) if midpoints is None else []
    values, impossible = read_measure(column, DIAMETER, options.dbh_unit, forks[0] if forks else midpoints)
    unit = columns.reading.uses[str(column.header), column.public_role].unit

    def read(other: Column, role: str) -> tuple[np.ndarray, np.ndarray]:
        """In the unit of the first column, unless its header has its own."""
        kinds = ("girth",) if other.role == "girth" else (column.role, "girth", "dbh")
        other = columns.column(other.header, role_of(other.header, kinds), other.named)
        own = stated_units(other).units or (other.role == "girth") != (column.role == "girth")
        return read_measure(other, DIAMETER, "auto" if own or unit == "cm" else unit, role=role)

    further = [columns.column(columns.resolve("MORE_STEMS", name), named=True) for name in listed(options.more_stems)]
    stems = [(other, *read(other, "more_stems")) for other in further if other.header != column.header]
    for sizes in (own * values / forks[0] for own in forks[1:]):  # in the unit of the first stem
        stems.append((column, sizes, np.zeros(len(sizes), dtype=bool)))
    second = _named(columns, "DBH_SECOND") or _perpendicular_diameter(columns, column)
    if second is not None:
        across, bad = read(second, "dbh_second")
        second.report(bad & ~np.isnan(values), "bad_second", DIAMETER.problem(), tr("The first reading was used."))
        values = np.where(np.isnan(values), across, np.where(np.isnan(across), values, (values + across) / 2))
        values[impossible] = np.nan
    stems += [(other, *read(other, "more_stems")) for other in _further_stems(columns, column)]
    blank = np.isnan(values) & ~impossible
    girths = columns.all("girth") if blank.any() and column.role == "dbh" and not column.named else []
    girths = girths or [other for other in columns.spare() if blank.any() and _are_girths(other, values)][:1]
    girths = [columns.column(girth.header, "girth") for girth in girths]
    girths = [girth for girth in girths if len(girths) == 1 and columns.table.filled(girth.header)[blank].any()]
    for other in filter(None, [_named(columns, "DBH_FALLBACK"), *girths]):
        values = np.where(blank & np.isnan(values), read(other, "dbh_fallback")[0], values)
    of_class = np.zeros(len(values), dtype=bool) if midpoints is None else ~np.isnan(midpoints + values)
    return Diameters(column, values, of_class, stems)


def _forked_stem_diameters(column: Column) -> list[np.ndarray]:
    """Of cells such as 44.4+31.1: the first stem of each row, then the second, and so on; NaN for other rows."""
    if cells.holds_numbers(column.values):
        return []
    codes, texts = column.table.cells_matching(column.header, _PLUS)
    sizes = {code: [cells.number(part.strip()) for part in text.split("+")] for code, text in texts.items()}
    sizes = {code: own for code, own in sizes.items() if all(size > 0 for size in own)}
    if sizes:
        column.note(tr("cells such as 20+15 are read as several stems of one tree."))
    return [
        pd.Series(codes).map({code: own[stem] for code, own in sizes.items() if stem < len(own)}).to_numpy(dtype=float)
        for stem in range(max(map(len, sizes.values()), default=0))
    ]


def multiple_of(column: Column, dbh: np.ndarray) -> float:
    """The number by which the column is a multiple of the diameters on nearly every row that has both; else NaN."""
    if not _may_be_lengths(column):
        return np.nan
    rows = np.flatnonzero(column.table.filled(column.header) & (dbh > 0))[:_ROWS_LOOKED_AT]
    ratios = replace(column, table=column.table.take(rows)).numbers()[0] / dbh[rows]
    ratios = ratios[ratios > 0]
    if (
        len(ratios) < _MIN_RATIOS
        or np.ptp(dbh[rows]) == 0
        or np.mean(np.abs(ratios / np.median(ratios) - 1) < _ROUNDING) < _MIN_MULTIPLE_SHARE
    ):
        return np.nan
    return float(np.median(ratios))


def _may_be_lengths(column: Column) -> bool:
    return not column.header_names_role(
        "serial", "plot", "tree_id", "species", "local_name", "note", "height", "status", "census"
    )


def _are_girths(column: Column, dbh: np.ndarray) -> bool:
    return bool(abs(multiple_of(column, dbh) / np.pi - 1) < _ROUNDING)


def _named(columns: Columns, parameter: str) -> Column | None:
    return columns.column(columns.named[parameter], named=True) if parameter in columns.named else None


def _between_limits(columns: Columns, lower: Column) -> np.ndarray:
    """The midpoints of classes whose limits are in two columns. An open class is as wide as the usual one."""
    low, high = lower.numbers()[0], columns.all("dbh_to")[0].record_use("dbh_to").numbers()[0]
    closed = high > low
    if (is_open := np.isnan(high) & (low > 0)).any() and closed.any():
        high = np.where(is_open, low + np.median((high - low)[closed]), high)
        sentence = tr(
            'the diameter class "{name}" has no upper limit, so {value:g} was used as its midpoint.',
            name=f">{low[is_open].max():g}",
            value=((low + high) / 2)[is_open].max(),
        )
        lower.remark(sentence)
    return np.where(high >= low, (low + high) / 2, np.where(np.isnan(low), np.nan, -1.0))


def _midpoints(column: Column, tallied: bool) -> np.ndarray | None:
    """Of cells such as 10-20, in a tally or where most cells are such. An open class is as wide as the usual one."""
    if cells.holds_numbers(column.values) or not column.table.cells_matching(column.header, _SPAN)[1]:
        return None
    typed = column.texts()
    spans = [_CLASS.fullmatch(text) for text in typed.categories]
    low, high = (np.array([cells.number(found[n]) if found else np.nan for found in spans]) for n in (1, 2))
    low[~(high > low)] = np.nan
    share = np.mean(~np.isnan(low)[typed.codes][np.asarray(typed != "")])
    if share == 0 or (share < _MIN_CLASS_SHARE and not tallied):
        return None
    middle, width = (low + high) / 2, np.nanmedian(high - low)
    for code, text in enumerate(typed.categories):
        if found := _OPEN_CLASS.fullmatch(text):
            middle[code] = cells.number(found[1] or found[2]) + width / 2
            sentence = tr(
                'the diameter class "{name}" has no upper limit, so {value:g} was used as its midpoint.',
                name=text,
                value=middle[code],
            )
            column.remark(sentence)
    return middle[typed.codes]


_SPAN = re.compile(r"\d ?(?:cm)? ?(?:[-–—~÷]|to|den|\.\.) ?<? ?\d")


def _perpendicular_diameter(columns: Columns, column: Column) -> Column | None:
    """The north-south reading beside an east-west one."""
    if column.mentions("mean") or column.named:
        return None
    for other in columns.spare():
        if other.mentions("across") and not other.mentions("other_part") and other.mentions("dbh", "girth"):
            first, second = column.numbers()[0], other.numbers()[0]
            both = (first > 0) & (second > 0)
            if both.any() and np.median(np.abs(np.log(second[both] / first[both]))) < _ACROSS_ALLOWANCE * _CLOSE:
                return other
    return None


def _further_stems(columns: Columns, column: Column) -> list[Column]:
    """Asks about dbh2, dbh3 …, and gives those to go on with as further stems."""
    stem, own = _header_stem_and_number(column)
    kin = [
        other
        for other in columns.spare()
        if _header_stem_and_number(other)[0] == stem and _header_stem_and_number(other)[1] > max(own, 1)
    ]
    first = column.numbers()[0] if kin else np.zeros(0)
    shares = {}
    for other in kin:
        with np.errstate(all="ignore"):
            ratios = other.numbers()[0] / first
        if (ratios > 0).any() and _MIN_STEM_RATIO < np.median(
            ratios[ratios > 0]
        ) < _MAX_STEM_RATIO:  # else it is D², or the like
            shares[other.header] = np.log(ratios[ratios > 0])
    kin = [other for other in kin if other.header in shares]
    # D10 and D20 are heights of measurement: further stems are counted from 2, or have the first one's header.
    if not kin or (
        min(_header_stem_and_number(other)[1] for other in kin) > max(own, 1) + 1 and "[" not in str(kin[0].header)
    ):
        return []
    names = [str(other.header) for other in kin]
    logs = shares[kin[0].header]
    close = (
        len(logs) >= _MIN_SECOND_READING_SHARE * np.count_nonzero(first > 0)
        and np.quantile(np.abs(logs), _CLOSE_QUANTILE) < _CLOSE
    )
    if close and column.named:  # such as the same stems at a later visit
        kin[0].suggest(
            tr("this column was not used, but it may be a second diameter reading of the same stems."),
            {"DBH_SECOND": names[0]},
        )
        return []
    answers = [
        Answer(tr("They are additional stems of the same tree"), {"MORE_STEMS": "; ".join(names)}),
        Answer(tr('"{column}" is a second reading of the same stem', column=names[0]), {"DBH_SECOND": names[0]}),
    ]
    sentence = tr(
        "diameters are also given in {columns}, on {count:,} rows. These diameters would be left out.",
        columns=quoted(names),
        count=len(logs),
    )
    accepted = column.ask("more_stems", sentence, *(answers[::-1] if close else answers))
    return [] if accepted or close else kin


def ask_for_fallback(columns: Columns, diameters: Diameters, lacking: np.ndarray) -> None:
    """Where large live trees have their diameter in another column, such as that above the buttress."""
    if not lacking.any() or "DBH_FALLBACK" in columns.named or np.isnan(diameters.values).all():
        return
    dbh, found, visit = diameters.values, [], marked(str(diameters.column.header))[1]
    for other in columns.spare():
        words = headers.words_of(str(other.header))
        like_d = "".join(words).startswith("d") and headers.units(str(other.header), "dbh")
        if other.mentions("other_part", "pom") or not (other.mentions("dbh", "girth") or like_d):
            continue
        if visit and marked(str(other.header))[1] not in ("", visit):  # those trees are gone, or not there yet
            continue
        values = other.numbers()[0] * np.nanmedian(dbh / diameters.column.numbers()[0])
        both, offered = (values > 0) & (dbh > 0), lacking & (values > 0)
        alike = not both.any() or _MIN_FALLBACK_RATIO < np.median(values[both] / dbh[both]) < _MAX_FALLBACK_RATIO
        if alike and np.sum(values[offered] ** 2) > _MIN_FALLBACK_SHARE * np.nansum(dbh**2):
            found.append((int(both.sum()), -int(offered.sum()), str(other.header)))
    if found:
        answers = [
            Answer(tr('Use "{column}" for these trees', column=name), {"DBH_FALLBACK": name})
            for *_, name in sorted(found)
        ]
        sentence = tr(
            "this column is empty for {count:,} trees that have a diameter in another column. The first of "
            "these trees is on line {line}.",
            count=-min(found)[1],
            line=int(columns.table.lines[lacking].min()),
        )
        diameters.column.ask("no_diameter", sentence, *answers[:_MAX_COLUMNS_OFFERED])
