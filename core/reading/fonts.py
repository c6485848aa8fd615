"""Text typed in the old Vietnamese fonts TCVN3 (ABC) and VNI, which any other program shows as "Tªn loµi"."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterable
from functools import lru_cache
from itertools import islice

_TONES = "\u0300\u0309\u0303\u0301\u0323"  # à ả ã á ạ
# TCVN 5712:1993, part VN3: the bytes of each vowel's five tones. Its capitals take a tone from a font of capitals.
_TCVN3_TONES = {
    "a": "b5b6b7b8b9", "ă": "bbbcbdbec6", "â": "c7c8c9cacb", "e": "cccecfd0d1", "ê": "d2d3d4d5d6", "i": "d7d8dcddde",
    "o": "dfe1e2e3e4", "ô": "e5e6e7e8e9", "ơ": "eaebecedee", "u": "eff1f2f3f4", "ư": "f5f6f7f8f9", "y": "fafbfcfdfe",
}  # fmt: skip
_TCVN3 = dict(zip(range(0xA1, 0xAF), "ĂÂÊÔƠƯĐăâêôơưđ")) | {
    byte: unicodedata.normalize("NFC", vowel + tone)
    for vowel, five in _TCVN3_TONES.items()
    for byte, tone in zip(bytes.fromhex(five), _TONES)
}
# VNI-Windows writes a vowel and then one sign for its hat and tone. These letters stand alone.
_VNI_LETTERS = dict(zip("ñôöæóòî", "đơưỉĩịỵ"))
_VNI_SIGNS = {
    **dict(zip("øûõùï", _TONES)),
    **{sign: "\u0302" + tone for sign, tone in zip("âàåãáä", ["", *_TONES])},
    **{sign: "\u0306" + tone for sign, tone in zip("êèúüéë", ["", *_TONES])},
}
_VNI = re.compile(f"([aeouyôö])([{''.join(_VNI_SIGNS)}])|[{''.join(_VNI_LETTERS)}]", re.IGNORECASE)
_WORD = re.compile("(?:[^\\W\\d_²³]|[¡-®µ-¾÷]|(?<=[A-Za-z®§])×)+")
_SYLLABLE = re.compile(
    "(?:[bcdđghklmnprstvx]|ch|gh|gi|kh|ngh?|nh|ph|qu|th|tr)?"
    "(?:(?:[aăâeêioôơuưy]|iê|yê|oa|oă|oe|uâ|uê|uô|ươ|uy|uyê|oo)(?P<end>ch|ng|nh|[cmnpt])"
    "|[aeêioôơuưy]|a[iouy]|â[uy]|eo|êu|i[au]|iêu|yêu|o[aei]|oa[ioy]|oeo|ôi|ơi|u[aêiơy]|uây|uôi|uy[au]|ư[aiu]|ươ[iu])"
)
_MOST_WORDS = 3000


def _from_tcvn3(word: str) -> str:
    letters = [letter for letter in word if letter.isascii()]
    capitals = len(letters) > 1 and all(letter.isupper() for letter in letters)
    return word.translate(_TCVN3).upper() if capitals else word.translate(_TCVN3)


def _from_vni(word: str) -> str:
    def letter(found: re.Match[str]) -> str:
        first = found[0][0]
        plain = _VNI_LETTERS.get(first.lower(), first.lower()) + _VNI_SIGNS.get((found[2] or "").lower(), "")
        return plain.upper() if first.isupper() else plain

    return unicodedata.normalize("NFC", _VNI.sub(letter, word))


FONTS: dict[str, Callable[[str], str]] = {"TCVN3": _from_tcvn3, "VNI": _from_vni}


@lru_cache(maxsize=16384)
def _is_vietnamese(word: str) -> bool:
    """Whether it is spelt as a syllable can be. One that ends in c, ch, p or t has one of two tones."""
    letters = unicodedata.normalize("NFD", word.lower())
    tones = [sign for sign in letters if sign in _TONES]
    found = _SYLLABLE.fullmatch(unicodedata.normalize("NFC", "".join(sign for sign in letters if sign not in _TONES)))
    if found is None or len(tones) > 1 or not (word[1:].islower() or word.isupper() or len(word) == 1):
        return False
    return found["end"] not in ("c", "ch", "p", "t") or tones in ([_TONES[3]], [_TONES[4]])


def _accented(text: str) -> list[str]:
    return [word for word in _WORD.findall(text) if not word.isascii() and word not in ("µm", "µg")]


def vietnamese_words(text: str) -> int:
    return sum(map(_is_vietnamese, _accented(text)))


def detect_legacy_font(texts: Iterable[str]) -> str | None:
    """The font in which these texts are Vietnamese, if they are not as they stand."""
    old = (text for text in texts if not text.isascii() and _could_be_old(text))
    words = set(islice((word for text in old for word in _accented(text) if len(word) > 1), _MOST_WORDS))
    strange = [word for word in words if not _is_vietnamese(word)]
    mended = {font: sum(_is_vietnamese(decode(word)) for word in strange) for font, decode in FONTS.items()}
    font = max(FONTS, key=lambda name: (mended[name], sum(_is_vietnamese(FONTS[name](word)) for word in words)))
    # A French or German name now and then turns into a syllable by chance, but no such name holds a sign like ¸ or µ.
    sure = mended[font] > 1 or any(re.search("[¡-¾]", word) or word[1:] != word[1:].lower() for word in strange)
    sure = sure or any(_VNI.search(word) and len(word) > 3 for word in strange if font == "VNI")
    return font if sure and mended[font] >= 0.7 * len(strange) and mended[font] else None


def _could_be_old(text: str) -> bool:
    return not re.search("[\u0100-\u1fff]", text)


def decoded(texts: list[str], font: str) -> list[str]:
    """The cells of one column. Cells that were typed in Unicode stay as they are.

    Some words, such as "Trâm", are syllables either way. They are old unless the column has more cells in Unicode.
    """
    new = {text: _WORD.sub(lambda word: FONTS[font](word[0]), text) for text in texts if not text.isascii()}
    gain = {text: vietnamese_words(new[text]) - vietnamese_words(text) if _could_be_old(text) else -1 for text in new}
    mostly_old = sum((value > 0) - (value < 0) for value in gain.values()) >= 0
    return [new[text] if text in new and gain[text] + mostly_old > 0 else text for text in texts]
