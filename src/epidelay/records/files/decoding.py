"""Turn the bytes of a text file into UTF-8."""

import codecs
import re
from collections import Counter

from ...text.messages import InputError
from ...text.names import quoted

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# What Excel writes for "CSV", "CSV (MS-DOS)" and "CSV (Macintosh)" in the Americas.
_CODE_PAGES = ("cp1252", "cp850", "mac_roman")
_EXPECTED = "áéíóúñüÁÉÍÓÚÑãõçâêôàè¿¡°º“”’–—\xa0"
_BINARY = re.compile(rb"[\x01-\x06\x0e-\x19]")
_UNDECODED = re.compile("[\udc80-\udcff]")


def as_utf8(data: bytes, encoding: str | None) -> bytes:
    encoding = encoding or _wide_encoding(data)
    if encoding:
        try:
            data = data.decode(encoding).encode()
        except (UnicodeError, LookupError):
            raise InputError("linelist.wrong_encoding", encoding=quoted(encoding)) from None
    if len(_BINARY.findall(data[:2000])) > 2:
        raise InputError("linelist.not_a_table")
    data = data.replace(b"\0", b"")  # the padding of fixed-width exports
    if not data.isascii():
        data = _repaired(data.removeprefix(codecs.BOM_UTF8))
    return data.removesuffix(b"\x1a")  # the end-of-file mark of DOS programs


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 still shows: every other byte of Latin text is zero.
    even, odd = data[0:400:2], data[1:400:2]
    for zeros, letters, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if zeros.count(0) > 0.8 * len(zeros) and 0 not in letters:
            return encoding
    return None


def _repaired(data: bytes) -> bytes:
    """Keep what is UTF-8, and read other bytes by the code page that makes letters of most."""
    try:
        data.decode()
    except UnicodeDecodeError:
        text = data.decode(errors="surrogateescape")
    else:
        return data
    counts = Counter(_UNDECODED.findall(text))

    def letter(mark: str, page: str) -> str:
        return mark.encode(errors="surrogateescape").decode(page, errors="replace")

    def plausibility(page: str) -> int:
        return sum(count for mark, count in counts.items() if letter(mark, page) in _EXPECTED)

    page = max(_CODE_PAGES, key=plausibility)
    for mark in counts:
        text = text.replace(mark, letter(mark, page))
    return text.encode()
