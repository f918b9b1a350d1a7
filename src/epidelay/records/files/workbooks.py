"""Excel and OpenDocument workbooks."""

import io
import re
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from itertools import chain, count, islice

from python_calamine import (
    CalamineSheet,
    CalamineWorkbook,
    PasswordError,
    SheetTypeEnum,
    SheetVisibleEnum,
)

from ...text.messages import InputError
from . import limits
from .sheet import TOP_ROWS, Block, Sheet

_BLOCK_ROWS = 20_000
_DIMENSION = re.compile(rb'<(?:\w+:)?dimension ref="\w+:([A-Z]+)(\d+)"')
_FILLED_CELL = re.compile(rb'<(?:\w+:)?c r="([A-Z]+)(\d+)"[^>/]*><(?!/)')


def read_sheets(data: bytes, with_hidden: bool) -> dict[str, Callable[[], Sheet]]:
    """A way to open each sheet, by name."""
    with _as_input_errors():
        if data.startswith(b"PK"):
            _check_size(zipfile.ZipFile(io.BytesIO(data)))
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    return {
        sheet.name: partial(_sheet, book, sheet.name)
        for sheet in book.sheets_metadata
        if sheet.typ == SheetTypeEnum.WorkSheet
        and (with_hidden or sheet.visible == SheetVisibleEnum.Visible)
    }


@contextmanager
def _as_input_errors() -> Iterator[None]:
    try:
        yield
    except (InputError, KeyboardInterrupt, MemoryError):
        raise
    except PasswordError:
        raise InputError("linelist.password") from None
    except BaseException as error:  # the Rust reader's panics are not Exceptions
        raise InputError("linelist.damaged") from error


def _check_size(archive: zipfile.ZipFile) -> None:
    unpacked = sum(member.file_size for member in archive.infolist())
    limits.enforce("unpacked_bytes", unpacked, limits.UNPACKED_BYTES)
    # A sheet is held as one rectangle, so a stray cell in a far corner costs as much as a full one.
    for name in filter(re.compile(r"xl/worksheets/[^/]+\.xml").fullmatch, archive.namelist()):
        with archive.open(name) as sheet:
            chunk = sheet.read(1 << 16)
            declared = _DIMENSION.search(chunk)
            if declared and _column(declared[1]) * int(declared[2]) <= limits.SHEET_CELLS:
                continue
            width = height = 0
            while chunk:
                if cells := _FILLED_CELL.findall(chunk):
                    width = max(width, *map(_column, {letters for letters, _ in cells}))
                    height = max(height, int(cells[-1][1]))
                    limits.enforce("sheet_cells", width * height, limits.SHEET_CELLS)
                more = sheet.read(1 << 22)
                chunk = more and chunk[-200:] + more


def _column(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**i for i, letter in enumerate(reversed(letters)))


def _sheet(book: CalamineWorkbook, name: str) -> Sheet:
    with _as_input_errors():
        sheet = book.get_sheet_by_name(name)
    if sheet.end is None:
        return Sheet([], [], [])
    height, width = (last + 1 for last in sheet.end)
    limits.enforce("columns", sheet.width, limits.COLUMNS)
    limits.enforce("sheet_cells", height * sheet.width, limits.SHEET_CELLS)
    rows = _rows(sheet, width)
    top = list(islice(rows, TOP_ROWS))
    return Sheet(top, _blocks(chain(top, rows), width), [])


def _rows(sheet: CalamineSheet, width: int) -> Iterator[list[str]]:
    """Rows from the first of the sheet. A cell merged down several rows belongs to each."""
    merged_with_above: dict[int, list[int]] = {}
    for (top, left), (bottom, right) in sheet.merged_cell_ranges or ():
        if left == right < width:
            for row in range(top + 1, min(bottom, sheet.total_height + top) + 1):
                merged_with_above.setdefault(row, []).append(left)
    above: list[str] = []
    for position, cells in enumerate(sheet.iter_rows()):
        texts = [""] * (width - len(cells)) + [_as_text(cell) for cell in cells]
        for column in merged_with_above.get(position, ()):
            texts[column] = texts[column] or above[column]
        yield (above := texts)


def _as_text(cell: object) -> str:
    return str(int(cell) if isinstance(cell, float) and cell.is_integer() else cell)


def _blocks(rows: Iterator[list[str]], width: int) -> Iterator[Block]:
    for first in count(1, _BLOCK_ROWS):
        if not (some := list(islice(rows, _BLOCK_ROWS))):
            return
        yield Block.of(range(first, first + len(some)), some, width)
