"""The grammar of units, as people write them in headers, notes and cells: `tấn CO2/ha`, `Mg C ha-1`, `'000 ha`.

    unit = [scale] [measure] [substance] {["per"] [number] measure}

A text is cut into symbols, and each run of symbols that fits this rule is a unit. Other words only end a run.
"""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import NamedTuple

from .words import fold

LENGTH, GIRTH, AREA, PIXELS = "length", "girth", "area", "pixels"
VOLUME, DENSITY, PERCENT = "volume", "density", "percent"
MASS, BIOMASS, CARBON, CO2E = "mass", "biomass", "carbon", "co2e"  # MASS does not say of what
MASSES = (MASS, BIOMASS, CARBON, CO2E)
ACRE_HA = 0.40468564224
_POUND_T = 0.00045359237

# Spellings are without accents. The size is in metres, hectares, cubic metres or tonnes.
_LENGTHS = {
    "mm": (0.001, "mm|mil+imet(?:er|re|ro)?s?|millimetern"),
    "cm": (0.01, "cms?|[csx]entimet(?:er|re|ro)?s?|zentimeter"),
    "dm": (0.1, "dm|decimet(?:er|re|ro)s?"),
    "m": (1.0, "m|met(?:er|re|ro)?s?|mts"),
    "km": (1000.0, "km|kilomet(?:er|re|ro)?s?"),
    "inch": (0.0254, r"inch(?:es)?|pulgadas?|polegadas?|pouces?|inci|zoll|in(?=\W*$|\s*[)\]/]|\^?[23](?!\d))"),
    "ft": (0.3048, "ft|feet|foot"),
}
_MEASURES = {
    "ha": (AREA, 1.0, "ha|hec ?ta|hectar(?:e|ea)?s?|hektare?"),
    "acre": (AREA, ACRE_HA, "acres?|ac"),
    "pixels": (PIXELS, 1.0, "pixel(?:s|es|sum|count)?|piksel|px|cells|diem anh"),
    "cm3": (VOLUME, 1e-6, "cc"),
    "g": (MASS, 1e-6, "g|gr|gram(?:me|o|a)?s?|gam"),
    "kg": (MASS, 0.001, "kgs?|kilo(?:gram(?:me|o|a)?)?s?"),
    "t": (MASS, 1.0, "t|mg|mt|tan|(?:metric )?ton(?:ne|elada)?s?|megagrams?"),
    "lb": (MASS, _POUND_T, "lbs?|pounds?"),
    "%": (PERCENT, 0.01, "%|per ?cent(?:age)?|pct|perc|phan tram|persen|porcentaje"),
    "yr": ("year", 1.0, "yrs?|years?|annum|nam|anos?|an|annee|tahun|thn|y|a"),
}
_SUBSTANCES = {
    CO2E: r"(?:eq\.?[ -]?)?co ?2(?:[ -]?(?:e|eq|equiv(?:alents?)?|td|tuong duong))?",
    CARBON: "c|carbone?|carbono|karbon|cac[ -]?bon",
    BIOMASS: r"d\.? ?m\.?(?<!dm)|dry (?:matter|mass|weight)|chat kho|kho|biomass"
    r"|m\.s\.?|mat(?:eria|iere) sec(?:a|he)|(?:berat|bahan) kering",
}
_SCALES = {
    1e3: r"'?(?<![\d.,])000s?|(?:x ?)?1[.,' ]?000|10\^3|thousands?|nghin|ngan|ribu|milliers?(?: d)?|mil(?:es de)?",
    1e6: r"1[.,' ]?000[.,' ]?000|10\^6|millions?(?: d)?|millones(?: de)?|milhoes(?: de)?|trieu|juta",
}
_SQUARE = r"(?:sq(?:uare)?\.? ?(?:{0})|(?:{0})(?:[\^ .]?-?2|[ .]?(?:vuong|[cq]uadrados?|carres?|persegi|squared)))"
_CUBIC = r"(?:cu(?:bic)?\.? ?(?:{0})|(?:{0})(?:[\^ .]?-?3|[ .]?(?:khoi|cubicos?|cubes?|kubik)))"
_EACH_YEAR = re.compile(r"\b(annual(ly)?|yearly|anual(es)?|annuel(le)?s?|tahunan|(hang|moi) nam|(binh quan|bq) nam)\b")
# Here "annual" describes a report or a crop, and not the figures.
_OTHER_ANNUAL = re.compile(
    r"\b(annual|yearly) (report|crop)\w*"
    r"|\b(informe|relatorio|rapport|laporan|bao cao|cay|tanaman|cultiv\w+|cultur\w+) (an+u\w+|tahunan|hang nam)"
)
# Symbols that people write as one word.
_GLUED = re.compile(
    r"(?<![a-z])(k?g|mg|m?t|ton(?:ne)?s?|tan|m[23])(c(?![mc])|(?:eq ?)?co2e?q?|dm|(?<=t) ?ms)?"
    r"(ha|c?m[23])?(yr|(?<=ha)y)?(?![a-z])"
)
_PIXEL = re.compile(r"(?!1\.000\D)(\d+(?:\.\d+)?) ?(m2|ha)")  # such as 900 m2; but "1.000 ha" is a scale
_PREFIXED = {"kha": "thousand ha", "kt": "thousand t", "gg": "thousand t", "tg": "million t"}
# Outside brackets and fractions these may be other words: "D_m" is also a mean diameter, and "H t" a total height.
_WEAK = ("m", "t", "g", "ha", "acre", "inch", "pixels", "lb", "%")


@dataclass(frozen=True)
class Unit:
    quantity: str  # "" where only the denominator is said, as in "trees/ha"
    size: float = field(default=1.0, compare=False)  # in m, ha, m³, t or g/cm³; with `per_area`, for each hectare
    per_area: bool = False
    per_year: bool = False
    text: str = ""  # one spelling for each unit, which `parse_unit` reads back
    sure: bool = field(default=True, compare=False)  # False where its letters could also be another word

    @property
    def is_simple(self) -> bool:
        return not (self.per_area or self.per_year)


class _Symbol(NamedTuple):
    kind: str  # a quantity, or year, per, scale, number or word
    name: str
    size: float
    span: tuple[int, int] = (0, 0)
    inverse: bool = False  # written as ha-1


def _lexicon() -> tuple[re.Pattern[str], list[_Symbol]]:
    entries = [(_Symbol("scale", f"{size:.0f}", size), spelt) for size, spelt in sorted(_SCALES.items(), reverse=True)]
    entries += [(_Symbol(kind, "", 1.0), spelt) for kind, spelt in _SUBSTANCES.items()]
    for name, (metres, spelt) in _LENGTHS.items():
        entries.append((_Symbol(AREA, f"{name}2", metres**2 / 10_000), _SQUARE.format(spelt)))
        entries.append((_Symbol(VOLUME, f"{name}3", metres**3), _CUBIC.format(spelt)))
    entries += [(_Symbol(LENGTH, name, metres), spelt) for name, (metres, spelt) in _LENGTHS.items()]
    entries += [(_Symbol(kind, name, size), spelt) for name, (kind, size, spelt) in _MEASURES.items()]
    entries += [(_Symbol("per", "", 1.0), "/|per|tren|moi|por|par|pro")]
    # A spelling that ends in a letter must end its word, and one that ends in a digit its number.
    ends = r"(?!(?<=[a-z])[a-z]|(?<=\d)[.,]?\d)"
    known = "|".join(rf"((?!(?<=[a-z])[a-z])(?:{spelt}){ends}(?:\^?[ .]?-1(?!\d))?)" for _, spelt in entries)
    others = [_Symbol("number", "", 1.0), _Symbol("word", "", 1.0)]
    pattern = rf"{known}|(\d+(?:[.,]\d+)*)|([^\W\d_]+|[<>=≥≤@;:,()\[\]])"
    return re.compile(pattern), [symbol for symbol, _ in entries] + others


_PATTERN, _SYMBOLS = _lexicon()


def plain_text(text: str) -> str:
    """Lower case without accents, with a space between symbols that were written as one word."""
    text = re.sub(r"(?<![A-Za-z])M(?=t(?!\W?ha)(?![a-z])|ha\b)", "million ", text.replace("10³", "10^3"))
    text = fold(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text)).replace("−", "-").replace("_", " ")
    text = re.sub(r"(?<![a-z])(kha|kt|gg|tg)(?=c?(?![a-z])|co2)", lambda found: _PREFIXED[found[1]] + " ", text)
    spelt = {"dm": "d.m.", "ms": "m.s.", " ms": "m.s.", "y": "yr"}
    return _GLUED.sub(lambda found: " ".join(spelt.get(part, part) for part in found.groups() if part), text)


def _symbols(text: str) -> list[_Symbol]:
    symbols = []
    for found in _PATTERN.finditer(text):
        symbol = _SYMBOLS[(found.lastindex or 0) - 1]
        name = found[0] if symbol.kind in ("number", "word") else symbol.name
        symbols.append(symbol._replace(name=name, span=found.span(), inverse=bool(re.search(r"-[123]$", found[0]))))
    return symbols


def _read(symbols: list[_Symbol], start: int) -> tuple[Unit, int] | None:
    """The unit that begins with this symbol, and the position after it."""
    at, size, names, quantity = start, 1.0, [], ""

    def take(*kinds: str) -> _Symbol | None:
        nonlocal at
        if at < len(symbols) and symbols[at].kind in kinds and not symbols[at].inverse:
            at += 1
            return symbols[at - 1]
        return None

    scale, measure = take("scale"), take(LENGTH, AREA, PIXELS, VOLUME, MASS, PERCENT)
    substance = take(BIOMASS, CARBON, CO2E) if measure is None or measure.kind == MASS else None
    if measure or substance:
        quantity = (substance or measure).kind  # type: ignore[union-attr]
        size = (scale.size if scale else 1.0) * (measure.size if measure else 1.0)
        suffix = {CARBON: "C", CO2E: "CO2e", BIOMASS: " d.m."}.get(quantity, "")
        names.append((f"{scale.name} " if scale else "") + (measure.name if measure else "t") + suffix)
    elif scale:
        return None
    unit, fraction = Unit(quantity, size), False
    while at < len(symbols):
        said = symbols[at].kind == "per"
        amount = _amount(symbols[at + 1]) if said and at + 2 < len(symbols) else None
        after = at + said + (amount is not None)
        if after >= len(symbols):
            break
        below, said = symbols[after], said or symbols[after].inverse
        dated = after + 1 < len(symbols) and symbols[after + 1].kind == "number"  # "ha năm 2020" is not for each year
        if below.kind == "year" and not unit.per_year and (said or (measure and not dated and _is_word(below))):
            unit, name = replace(unit, per_year=True), "yr"
        elif unit.quantity == MASS and unit.is_simple and (cube := _cube(below, said)):
            unit, name = Unit(DENSITY, unit.size / cube.size), cube.name
        elif below.kind == AREA and not unit.per_area and unit.quantity not in (LENGTH, DENSITY, PERCENT):
            if not (said or (measure and (measure.kind != AREA or measure.size < below.size))):
                break
            unit = replace(unit, size=unit.size / below.size / (amount or 1), per_area=True)
            name = below.name if amount is None else f"{amount:g} {below.name}"
        else:
            break
        names, at, fraction = [*(names or [""]), name], after + 1, True
    if not (measure or fraction):
        return None
    sure = fraction or scale is not None or substance is not None or names[0] not in _WEAK
    return replace(unit, text="/".join(names), sure=sure), at


def _is_word(year: _Symbol) -> bool:
    return year.span[1] - year.span[0] > 1 or year.inverse


def _cube(below: _Symbol, said: bool) -> _Symbol | None:
    """Nothing is weighed by the centimetre: "g/cm" and "g/cm2" are g/cm³ whose exponent was lost or mistyped."""
    if below.kind == VOLUME:
        return below
    return _Symbol(VOLUME, "cm3", 1e-6) if said and below.name in ("cm", "cm2") else None


def _amount(symbol: _Symbol) -> float | None:
    if symbol.kind == "scale":
        return symbol.size
    plain = symbol.kind == "number" and re.fullmatch(r"\d+([.,]\d+)?", symbol.name)
    return (float(symbol.name.replace(",", ".")) or None) if plain else None


class Mention(NamedTuple):
    unit: Unit
    span: tuple[int, int]  # in the `plain_text`
    amount: str  # the number that stands before it, as in "500 m2"; "" for none
    compared: bool  # whether that number is a limit or a place, as in "≥ 5 cm" and "at 2 m"


@lru_cache(maxsize=4096)
def mentions_of_units(text: str) -> tuple[Mention, ...]:
    """Every run of symbols that is a unit."""
    plain = plain_text(text[:400])
    symbols, found, at = _symbols(plain), [], 0
    while at < len(symbols):
        read = _read(symbols, at)
        if read is None:
            at += 1
            continue
        (unit, end), before = read, symbols[max(at - 2, 0) : at]
        start, stop = symbols[at].span[0], symbols[end - 1].span[1]
        amount = before[-1].name if before and before[-1].kind == "number" else ""
        compared = bool(amount) and before[0].name in ("<", ">", "=", "≥", "≤", "@", "at", "tai", "over", "tu", "from")
        bracketed = bool(re.search(r"[(\[][^)\]]*$", plain[:start]))
        apart = unit.is_simple and re.search(r"[ .][23]$", plain[start:stop])  # "H m 2" may be of the second census
        unit = replace(
            unit,
            sure=bracketed or (unit.sure and not apart),
            per_year=unit.per_year or (unit.quantity != LENGTH and is_yearly(text)),
        )
        if unit.per_year and not unit.text.endswith("/yr"):
            unit = replace(unit, text=f"{unit.text}/yr")
        found.append(Mention(unit, (start, stop), amount, compared))
        at = end
    return tuple(found)


def is_yearly(text: str) -> bool:
    """Whether a word such as "annual" says that the figures are those of one year."""
    return bool(_EACH_YEAR.search(_OTHER_ANNUAL.sub(" ", plain_text(text))))


def units_in(text: str, sentence: bool = False) -> list[Unit]:
    """The units in which a header, or a `sentence` of a note, says that values are written.

    "500 m²" in a sentence is a value and no such unit, and neither is "≥ 5 cm" or the % of "95% CI" anywhere.
    That of "ci95 %" is one, since COLUMNS writes a relative half-width so.
    """
    found = []
    for unit, _, amount, compared in mentions_of_units(text):
        level = unit.quantity == PERCENT and amount in CONFIDENCE_LEVELS and f"ci{amount} %" not in text.lower()
        if not (compared or level or (sentence and amount)):
            found.append(unit)
    return list(dict.fromkeys(found))


@lru_cache(maxsize=256)
def parse_unit(text: str) -> Unit | None:
    """The unit that a whole text is, as in COLUMNS; None if it says anything else as well."""
    scaled = _PIXEL.fullmatch(text.strip())
    if scaled and float(scaled[1]) > 0 and (one := parse_unit(scaled[2])):
        return replace(one, size=one.size * float(scaled[1]), text=f"{scaled[1]} {scaled[2]}")
    rest = re.sub(r"(?i)^girth[ _]?(in )?", "", text.strip())
    plain, found = plain_text(rest or "cm"), mentions_of_units(rest or "cm")
    if len(found) != 1 or re.search(r"\w", plain[: found[0].span[0]] + plain[found[0].span[1] :]):
        return None
    unit = replace(found[0].unit, sure=True)
    if rest == text.strip():
        return unit
    return as_girth(unit) if unit.quantity == LENGTH else None


def as_girth(unit: Unit) -> Unit:
    return replace(unit, quantity=GIRTH, text=f"girth_{unit.text}") if unit.quantity == LENGTH else unit


CONFIDENCE_LEVELS = ("68", "80", "90", "95", "99")
STANDARD_ERROR, STANDARD_DEVIATION, HALF_WIDTH, LOWER, UPPER = "se", "sd", "ci", "lower", "upper"
_ERROR_KINDS = {
    LOWER: r"low(er)?|lo|lc[il]|ll|lb|min(imum)?|(can|gioi han) duoi|inferi(or|eure?)|inf|bawah",
    UPPER: r"upp?(er)?|high(er)?|hi|uc[il]|ul|ub|max(imum)?|(can|gioi han) tren|superi(or|eure?)|sup|atas",
    STANDARD_ERROR: r"s\.?e\.?m?|rse|std\.? ?err(or)?|standard errors?|sai so chuan"
    r"|error (estandar|tipico)|erro[ -]padrao|erreur[ -](type|standard)|(galat|kesalahan) baku|standar error",
    STANDARD_DEVIATION: r"s\.?d\.?|std?\.? ?dev|std|standard deviations?|cv|do lech chuan"
    r"|desviacion|desvio|ecart[ -]type|simpangan baku|standar deviasi|he so bien dong",
    HALF_WIDTH: r"ci|ic|confidence|half([ -]?width)?|hw|unc(ertainty)?|margin|moe|khong chac chan"
    r"|khoang tin cay|incerti[dt]u\w+|incerteza|ketidakpastian|confian[czs][ae]|kepercayaan|u(?= ?\(?(9[05]|%))",
}


class ErrorKind(NamedTuple):
    kind: str  # "" where the text does not say
    confidence: float | None


def error_kind(text: str) -> ErrorKind:
    """What kind of error a header or a unit names: "Lower 95% CI" is the lower limit of a 95% interval."""
    plain = plain_text(text)
    said = (kind for kind, spelt in _ERROR_KINDS.items() if re.search(rf"(?<![a-z])({spelt})(?![a-z])", plain))
    level = re.search(rf"(?<![\d.,])({'|'.join(CONFIDENCE_LEVELS)})(?![\d]|[.,]\d)", plain)
    return ErrorKind(next(said, HALF_WIDTH if "±" in text else ""), float(level[0]) if level else None)
