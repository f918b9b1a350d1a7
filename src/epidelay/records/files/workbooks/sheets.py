"""From a workbook to rows of text."""

import datetime as dt
import io
import zipfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from itertools import chain, count, islice, repeat

from python_calamine import (
    CalamineSheet,
    CalamineWorkbook,
    PasswordError,
    SheetTypeEnum,
    SheetVisibleEnum,
)

from ....text.messages import InputError
from .. import limits
from ..sheet import TOP_ROWS, Block, Sheet
from . import ods, xls, xlsx
from .survey import Flaws, check_span

_BLOCK_ROWS = 20_000
_MANIFEST = "META-INF/manifest.xml"


def read_sheets(data: bytes, with_hidden: bool) -> dict[str, Callable[[], Sheet]]:
    """A way to open each sheet, by name."""
    with _as_input_errors():
        flaws_of = _survey(data)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    return {
        sheet.name: partial(_sheet, book, sheet.name, flaws_of)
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


def _survey(data: bytes) -> Callable[[str], Flaws | None]:
    """Refuse what would fill the memory, and give a way to find the flaws of each sheet."""
    if not data.startswith(b"PK"):
        try:
            return xls.survey(data).get
        except (InputError, MemoryError):
            raise
        except Exception:
            CalamineWorkbook.from_filelike(io.BytesIO(data))  # which tells if it has a password
            raise
    archive = zipfile.ZipFile(io.BytesIO(data))
    unpacked = sum(member.file_size for member in archive.infolist())
    limits.enforce("unpacked_bytes", unpacked, limits.UNPACKED_BYTES)
    if ods.CONTENT in archive.namelist():
        if _MANIFEST in archive.namelist() and b"encryption-data" in archive.read(_MANIFEST):
            raise InputError("linelist.password")
        return ods.survey(archive).get
    xlsx.check_spans(archive)
    return partial(xlsx.find_flaws, archive)


def _sheet(book: CalamineWorkbook, name: str, flaws_of: Callable[[str], Flaws | None]) -> Sheet:
    with _as_input_errors():
        sheet = book.get_sheet_by_name(name)
        flaws = flaws_of(name) or {}
    if sheet.end is None:
        return Sheet([], [], [])
    height, width = (last + 1 for last in sheet.end)
    limits.enforce("columns", sheet.width, limits.COLUMNS)
    limits.enforce("sheet_cells", height * sheet.width, limits.SHEET_CELLS)
    last = max(flaws, default=0)
    if last >= height:
        check_span(last + 1, width, height * width)
    beyond = ([""] * width for _ in repeat(None, last + 1 - height))
    rows = _with_flaws(chain(_rows(sheet, width), beyond), flaws, sheet.width)
    top = list(islice(rows, TOP_ROWS))
    return Sheet(top, _blocks(chain(top, rows), width), [])


def _rows(sheet: CalamineSheet, width: int) -> Iterator[list[str]]:
    """Rows from the first of the sheet. A cell merged down several rows belongs to each."""
    merged_with_above: dict[int, list[int]] = {}
    for (top, left), (bottom, _) in sheet.merged_cell_ranges or ():
        if left < width:
            for row in range(top + 1, min(bottom, sheet.total_height + top) + 1):
                merged_with_above.setdefault(row, []).append(left)
    # Among times of day, calamine gives midnight as a plain date.
    timed = {
        width - len(cells) + i
        for cells in islice(sheet.iter_rows(), TOP_ROWS)
        for i, cell in enumerate(cells)
        if isinstance(cell, dt.datetime)
    }
    above: list[str] = []
    for position, cells in enumerate(sheet.iter_rows()):
        texts = [""] * (width - len(cells)) + [_as_text(cell) for cell in cells]
        for column in timed:
            if texts[column] and type(cells[column - width]) is dt.date:
                texts[column] += " 00:00:00"
        for column in merged_with_above.get(position, ()):
            texts[column] = texts[column] or above[column]
        yield (above := texts)


def _with_flaws(rows: Iterable[list[str]], flaws: Flaws, width: int) -> Iterator[list[str]]:
    for position, row in enumerate(rows):
        broken = flaws.get(position, {})
        # A formula filled down past the cases does not make a case of an empty row.
        if broken and (any(row) or 2 * len(broken) > width):
            row = [broken.get(i, cell) for i, cell in enumerate(row)]
        yield row


def _as_text(cell: object) -> str:
    if not isinstance(cell, float):
        return str(cell)
    text = str(int(cell) if cell.is_integer() else cell)
    return text + "0" if text[-4:-3] == "." and "e" not in text else text  # 1.234 is not 1234


def _blocks(rows: Iterator[list[str]], width: int) -> Iterator[Block]:
    for first in count(1, _BLOCK_ROWS):
        if not (some := list(islice(rows, _BLOCK_ROWS))):
            return
        yield Block.of(range(first, first + len(some)), some, width)
