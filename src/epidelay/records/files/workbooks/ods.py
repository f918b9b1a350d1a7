"""The extent and the broken cells of the sheets in an OpenDocument file."""

from xml.parsers import expat
from zipfile import ZipFile

from ...dates.spellings import UNCALCULATED, Flaw, read_cell
from ...dates.words import NO_MATCH
from .survey import Flaws, check_span, local_name

CONTENT = "content.xml"
_CELLS = ("table-cell", "covered-table-cell")


def survey(archive: ZipFile) -> dict[str, Flaws]:
    """The flaws of each sheet. All are looked at, since calamine loads them all at once."""
    cells, parser = _Cells(archive.getinfo(CONTENT).file_size), expat.ParserCreate()
    parser.StartElementHandler, parser.EndElementHandler = cells.start, cells.end
    parser.CharacterDataHandler = cells.text
    with archive.open(CONTENT) as file:
        parser.ParseFile(file)
    return cells.sheets


class _Cells:
    def __init__(self, size: int) -> None:
        self.size = size
        self.sheets: dict[str, Flaws] = {}
        self.flaws: Flaws = {}
        self.rows = self.columns = range(0)
        self.width = self.earlier_cells = self.span = 0
        self.cell: dict[str, str] = {}
        self.shown: str | None = None

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        name = local_name(tag)
        if name in _CELLS:
            self.columns = _next(self.columns, attributes.get("table:number-columns-repeated"))
            self.cell, self.shown = attributes, None
        elif name == "p":
            self.shown = ""
        elif name == "table-row":
            self.rows = _next(self.rows, attributes.get("table:number-rows-repeated"))
            self.columns = range(0)
        elif name == "table":
            self.flaws = self.sheets[attributes.get("table:name", "")] = {}
            self.rows, self.width = range(0), 0
            self.earlier_cells, self.span = self.earlier_cells + self.span, 0

    def text(self, text: str) -> None:
        if self.shown is not None and len(self.shown) < 40:
            self.shown += text

    def end(self, tag: str) -> None:
        if local_name(tag) not in _CELLS or not (self.cell or self.shown):
            return
        flaw = self._flaw()
        if flaw or self.shown or any("value" in key for key in self.cell):
            self.width = max(self.width, self.columns.stop)
            self.span = self.rows.stop * self.width
            check_span(self.rows.stop, self.width, self.size)
            if self.earlier_cells:
                check_span(self.rows.stop + self.earlier_cells // self.width, self.width, self.size)
        for row in self.rows if flaw else ():
            self.flaws.setdefault(row, {}).update(dict.fromkeys(self.columns, flaw))

    def _flaw(self) -> str:
        shown = (self.shown or "").strip()
        error = self.cell.get("calcext:value-type") == "error"
        if not error and "table:formula" not in self.cell:
            return ""
        if shown.lower() in NO_MATCH or read_cell(shown).flaw == Flaw.ERROR:
            return shown
        if error:
            return "#VALUE!"
        stored = any(key.endswith(("-value", ":value")) for key in self.cell)
        return "" if stored or self.shown is not None else UNCALCULATED


def _next(before: range, repeated: str | None) -> range:
    return range(before.stop, before.stop + int(repeated or 1))
