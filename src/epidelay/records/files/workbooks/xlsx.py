"""The extent and the broken cells of the sheets in an xlsx file."""

import posixpath
import re
from collections.abc import Iterator
from xml.etree import ElementTree
from xml.parsers import expat
from zipfile import ZipFile

from ...dates.spellings import UNCALCULATED
from .. import limits
from .survey import Flaws, check_span, local_name

_BOOK = "xl/workbook.xml"
_CHUNK_BYTES = 1 << 22
_DIMENSION = re.compile(rb'<(?:\w+:)?dimension ref="\w+:([A-Z]+)(\d+)"')
_FILLED_CELL = re.compile(rb'<(?:\w+:)?c r="([A-Z]+)(\d+)"[^>/]*>\s*<(?!/)')
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >]")
_CALCULATED = re.compile(rb"f(?:>[^<]*</(?:\w+:)?f| [^>]*/| [^>]*>[^<]*</(?:\w+:)?f)><v>(?!0<)[^<]")


def check_spans(archive: ZipFile) -> None:
    for name in filter(re.compile(r"xl/worksheets/[^/]+\.xml").fullmatch, archive.namelist()):
        size = archive.getinfo(name).file_size
        width = height = 0
        for chunk in _chunks(archive, name):
            # Looking at every cell of a large sheet is slow, so its own word is taken.
            if size > _CHUNK_BYTES and (declared := _DIMENSION.search(chunk, 0, 1 << 16)):
                span = _column(declared[1].decode()) * int(declared[2])
                if span <= min(size, limits.SHEET_CELLS):
                    break
            if cells := _FILLED_CELL.findall(chunk):
                width = max(width, *(_column(x.decode()) for x in {x for x, _ in cells}))
                height = max(height, int(cells[-1][1]))
                check_span(height, width, size)


def find_flaws(archive: ZipFile, sheet: str) -> Flaws:
    if _BOOK not in archive.namelist():
        return {}
    book = ElementTree.fromstring(archive.read(_BOOK))
    part = _part(archive, book, sheet)
    if not any(map(_may_have_flaws, _chunks(archive, part))):
        return {}
    # Programs that write formulas without calculating them store 0, and ask for this.
    stale = any(e.get("fullCalcOnLoad") in ("1", "true") for e in book.iterfind("{*}calcPr"))
    cells, parser = _Cells(stale), expat.ParserCreate()
    parser.StartElementHandler, parser.EndElementHandler = cells.start, cells.end
    parser.CharacterDataHandler = cells.text
    with archive.open(part) as file:
        parser.ParseFile(file)
    return cells.flaws


def _part(archive: ZipFile, book: ElementTree.Element, sheet: str) -> str:
    entry = next(e for e in book.iterfind("{*}sheets/{*}sheet") if e.get("name") == sheet)
    link = next(value for key, value in entry.items() if key.endswith("}id"))
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    target = next(e.attrib["Target"] for e in links if e.get("Id") == link)
    path = posixpath.normpath(target if target.startswith("xl/") else posixpath.join("xl", target))
    return next(name for name in archive.namelist() if name.lower() == path.lstrip("/").lower())


def _chunks(archive: ZipFile, name: str) -> Iterator[bytes]:
    """A sheet's XML in pieces that end with a row."""
    with archive.open(name) as file:
        rest = b""
        while more := file.read(_CHUNK_BYTES):
            end = more.rfind(b"row>") + 4 if b"row>" in more else len(more)
            yield rest + more[:end]
            rest = more[end:]
        yield rest


def _may_have_flaws(chunk: bytes) -> bool:
    if b't="e"' in chunk or b"t='e'" in chunk:
        return True
    if not any(mark in chunk for mark in (b"<f>", b"<f ", b":f>", b":f ")):
        return False
    return any(not _CALCULATED.match(chunk, f.end() - 2) for f in _FORMULA.finditer(chunk))


def _column(letters: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**i for i, letter in enumerate(reversed(letters)))


class _Cells:
    def __init__(self, stale: bool) -> None:
        self.stale = stale
        self.flaws: Flaws = {}
        self.row = self.column = 0
        self.kind, self.formula, self.in_value = "", False, False
        self.value: str | None = None

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        name = local_name(tag)
        if name == "c":
            letters = attributes.get("r", "").rstrip("0123456789")
            self.column = _column(letters) or self.column + 1
            self.kind, self.formula, self.value = attributes.get("t", ""), False, None
        elif name in ("v", "is"):
            self.value, self.in_value = "", True
        elif name == "f":
            self.formula = True
        elif name == "row":
            self.row, self.column = int(attributes.get("r", self.row + 1)), 0

    def text(self, text: str) -> None:
        if self.in_value:
            self.value = f"{self.value}{text}"

    def end(self, tag: str) -> None:
        self.in_value = False
        if local_name(tag) == "c" and (flaw := self._flaw()):
            self.flaws.setdefault(self.row - 1, {})[self.column - 1] = flaw

    def _flaw(self) -> str:
        if self.kind == "e":
            return self.value or "#VALUE!"
        # A formula may give empty text on purpose, and then its cell says that it holds text.
        empty = self.value is None or (not self.value and self.kind not in ("str", "inlineStr"))
        return (
            UNCALCULATED if self.formula and (empty or (self.stale and self.value == "0")) else ""
        )
