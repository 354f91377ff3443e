"""The bytes of a text file as text."""

from __future__ import annotations

import codecs
import re
import unicodedata

from ...i18n import tr
from .log import LayerError, Log

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# The code pages that Excel saves in, each with the commonest letters beyond ASCII of the languages
# that use it. General detectors need whole sentences, and a table has only a few names.
_PAGES = {
    "cp1252": "éèêëàâáãäåçîïíìôóõöòøùûúüñßœæ",
    "cp1254": "çğıİöşüâî",
    "cp1250": "áäăâąćčďéęěíîłńňóöőřśšşťţúůüűýźżžđ",
    "cp850": "éèêëàâáãäçîïíôóõöúüñ",
    "mac_roman": "éèêëàâáãäçîïíôóõöúüñ",
    "cp1251": "оеаинтсрвлкмдпуяыьгзбчйхжшції",
    "cp1256": "اليمونرتبةعدسفهكقحجشصطزخىأإپگچکéèç",
    "cp1253": "αοιετσνηυρπκμλωςάέίόήύγδθχ",
    "cp1255": "יוהלארתבמשנעםדקחפכןסג",
    "cp874": "านรอกเงมยลวดทสตะบปคหแพขจไใโชัีิุู่้์ื",
}
# Pages of two bytes a letter, with the range of bytes that holds their common letters.
_WIDE_PAGES = {
    "cp949": ((b"\xb0\xa1", b"\xc8\xfe"),),
    "gbk": ((b"\xb0\xa1", b"\xd7\xf9"),),
    "cp932": ((b"\x82\x9f", b"\x83\x96"), (b"\x88\x9f", b"\x98\x72")),
    "cp950": ((b"\xa4\x40", b"\xc6\x7e"),),
}
_FOREIGN_WORD = re.compile(rb"(?<![A-Za-z])[A-Za-z]*(?:[\x80-\xff][@-~]*)+")
_ESCAPED = re.compile("[\udc80-\udcff]")
_PUNCTUATION = "°º–—\u2018\u2019\u201c\u201d\u00a0€"
_SAMPLE_WORDS = 2000


def decode(data: bytes, name: str, given: str, log: Log) -> str:
    """`given` is the analyst's choice of encoding, or empty."""
    encoding = given or _declared(data)
    try:
        text = data.decode(encoding or "utf-8")
    except LookupError:
        raise LayerError(
            tr(
                '"{given}" is not an encoding. Use a name such as UTF-8, cp1252 or cp1256.',
                given=given,
            )
        ) from None
    except UnicodeDecodeError as error:
        if encoding:
            line = data.count(b"\n", 0, error.start) + 1
            raise LayerError(
                tr(
                    'Layer "{layer}", line {line}: the text is not {encoding}. Check that the file '
                    'is whole, and save it as "CSV UTF-8" or give another ENCODING to "Import '
                    'table".',
                    layer=name,
                    line=line,
                    encoding=encoding,
                )
            ) from error
        text = _guess(data, name, log)
    return text.lstrip("\ufeff").replace("\0", "")


def _declared(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # In UTF-16 without a mark, every other byte of the digits and separators is zero.
    even, odd = data[:2000:2].count(0), data[1:2000:2].count(0)
    if max(even, odd) > max(len(data[:2000]) / 8, 4 * min(even, odd)):
        return "utf-16-be" if even > odd else "utf-16-le"
    return ""


def _guess(data: bytes, name: str, log: Log) -> str:
    escaped = data.decode("utf-8", "surrogateescape")
    broken = len(escaped) - len(data.decode("utf-8", "ignore"))
    sound = len(escaped) - len(escaped.encode("ascii", "ignore")) - broken
    if sound >= broken:  # a few cells were pasted in from another file
        encoding = tr("UTF-8 mixed with cp1252")
        text = _ESCAPED.sub(lambda c: bytes([ord(c[0]) & 255]).decode("cp1252", "replace"), escaped)
    else:
        found = zip(range(_SAMPLE_WORDS), _FOREIGN_WORD.finditer(data))
        sample = list({word[0] for _, word in found})
        encoding = max([*_PAGES, *_WIDE_PAGES], key=lambda page: _plausibility(sample, page))
        text = data.decode(encoding, "replace")
    examples = zip(range(3), re.finditer(r"\b\w*[^\0-\x7f]\w*", text))
    log.warn(
        tr(
            'Layer "{layer}" is not plain UTF-8, and was read as {encoding}. Check that these are '
            'spelt right: {names}. If not, save the file as "CSV UTF-8", or give its ENCODING to '
            '"Import table".',
            layer=name,
            encoding=encoding,
            names=", ".join((word[0] for _, word in examples)),
        )
    )
    return text


def _plausibility(sample: list[bytes], page: str) -> float:
    """How many bytes become likely letters in likely words. Ties go to the commoner page."""
    score = 0.0
    for raw in sample:
        word = raw.decode(page, "replace")
        foreign = [letter for letter in word if not letter.isascii()]
        latin = sum(letter.isascii() and letter.isalpha() for letter in word)
        odd_case = any(a.islower() and b.isupper() for a, b in zip(word, word[1:]))
        for letter in foreign:
            if letter in _PUNCTUATION:
                score += 0.9
            elif unicodedata.category(letter)[0] not in "LM":
                score -= 2
            elif page in _WIDE_PAGES:
                code = letter.encode(page, "replace")
                common = any(low <= code <= high for low, high in _WIDE_PAGES[page])
                score += 1.8 * (common and not latin)
            elif unicodedata.name(letter, "").startswith("LATIN"):
                likely = letter in _PAGES[page] or letter.lower() in _PAGES[page]
                score += likely * (latin * 2 >= len(foreign)) - odd_case
            else:
                score += (letter.lower() in _PAGES[page]) * (not latin) - odd_case
    return score * (1.2 if page == "cp1252" and score > 0 else 1)
