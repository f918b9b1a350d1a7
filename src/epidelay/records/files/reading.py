"""From a path to a table: find the kind of file by its content, and the sheet of cases in it."""

import bz2
import gzip
import io
import lzma
import os
import stat
import zlib
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import TypeAlias

import pandas as pd

from ...support.arguments import week_system
from ...text.messages import InputError, listing, tell, text
from ...text.names import find_column, folded, printable, quoted
from . import limits
from .conversion import convert
from .delimited import read_delimited
from .layout import is_date
from .sheet import Sheet
from .table import cut_table, header_names

_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_R_OBJECTS = (b"X\n\0", b"A\n2\n", b"A\n3\n", b"RDX2\n", b"RDX3\n")
_COMPRESSIONS: dict[bytes, Callable[[io.BytesIO], io.BufferedIOBase]] = {
    b"\x1f\x8b": gzip.open,
    b"BZh9": bz2.open,
    b"\xfd7zXZ": lzma.open,
}
SheetOrFrame: TypeAlias = Sheet | pd.DataFrame


def read_linelist(
    path: str | os.PathLike[str],
    *,
    sheet: str | None = None,
    dayfirst: bool | None = None,
    weeks: str | None = None,
    encoding: str | None = None,
    quiet: bool = False,
) -> pd.DataFrame:
    """Read a line list from a CSV, TSV, xlsx, xls, ods or rds file.

    The index is the row number that a spreadsheet shows, so a message about row 14 points at
    row 14 of the file. Titles, empty rows, totals and footnotes are skipped. They are named in
    one line, and kept by reason in `cases.attrs["skipped"]`.

    A column comes back as dates when every cell in it is one and the order of day and month
    is certain. Any other column stays as it was written, and `Delays.from_dates` says what is
    wrong with it if it is ever used. Ages and ids never become dates.

    Parameters:
        path: The file.
        sheet: A workbook's sheet, or a data frame in an rds list, if several hold dates.
        dayfirst: Whether the day precedes the month. By default it is decided once for the file.
        weeks: With `"cdc"` or `"iso"`, epidemiological weeks become periods of seven days.
        encoding: Needed only for text that is neither Unicode nor Western European.
        quiet: Do not say what was skipped.

    Example:
        >>> cases = ed.read_linelist(ed.datasets.copy("messy_linelist"), quiet=True)
    """
    weeks = week_system(weeks)
    cases = convert(read_table(path, sheet=sheet, encoding=encoding), dayfirst, weeks)
    if not quiet:
        for remark in reading_remarks(cases):
            tell(remark)
    return cases


def read_table(
    path: str | os.PathLike[str],
    wanted: Sequence[str] = (),
    *,
    sheet: str | None = None,
    encoding: str | None = None,
) -> pd.DataFrame:
    """The `wanted` columns, or all, with their cells as they were written."""
    data = _unpacked(_content(Path(path).expanduser()))
    sheets: Mapping[str, Callable[[], SheetOrFrame]]
    if data.startswith(_WORKBOOKS):
        from .workbooks import read_sheets

        sheets = read_sheets(data, with_hidden=sheet is not None)
    elif data.startswith(_R_OBJECTS):
        from .rds import read_frames

        sheets = {name: frame.copy for name, frame in read_frames(data).items()}
    elif sheet is None:
        sheets = {"": lambda: read_delimited(data, encoding, wanted)}
    else:
        raise InputError("linelist.no_sheets")
    name, found = _choose(sheets, sheet, wanted)
    if isinstance(found, Sheet):
        table, skipped = cut_table(found, wanted)
    else:
        table, skipped = found, {}
    table.attrs = {"skipped": skipped, "sheet": name if len(sheets) > 1 and not sheet else None}
    return table


def reading_remarks(table: pd.DataFrame) -> list[str]:
    """What the reader decided by itself."""
    remarks = []
    if table.attrs["sheet"]:
        remarks.append(text("linelist.sheet_chosen", sheet=quoted(table.attrs["sheet"])))
    reasons = [
        text(
            "linelist.skipped_rows" if len(rows) > 1 else "linelist.skipped_row",
            reason=text(f"linelist.reason.{reason}"),
            count=len(rows),
            rows=listing(rows),
        )
        for reason, rows in table.attrs["skipped"].items()
    ]
    if reasons:
        remarks.append(text("linelist.skipped", reasons="; ".join(reasons)))
    return remarks


def _content(path: Path) -> bytes:
    try:
        status = path.stat()
        if stat.S_ISDIR(status.st_mode):
            raise InputError("linelist.folder", path=printable(path))
        limits.enforce("file_bytes", status.st_size, limits.FILE_BYTES)
        with path.open("rb") as file:
            if stat.S_ISREG(status.st_mode):
                return file.read()
            return _bounded(file, "file_bytes", limits.FILE_BYTES)
    except (FileNotFoundError, NotADirectoryError):
        raise InputError("linelist.not_found", path=printable(path)) from None
    except OSError:
        raise InputError("linelist.cannot_open", path=printable(path)) from None


def _unpacked(data: bytes) -> bytes:
    for mark, unpack in _COMPRESSIONS.items():
        if data.startswith(mark):
            try:
                return _bounded(unpack(io.BytesIO(data)), "unpacked_bytes", limits.UNPACKED_BYTES)
            except (OSError, EOFError, lzma.LZMAError, zlib.error):
                raise InputError("linelist.damaged") from None
    return data


def _bounded(stream: io.BufferedIOBase, what: str, limit: int) -> bytes:
    content = io.BytesIO()
    while chunk := stream.read(1 << 22):
        content.write(chunk)
        limits.enforce(what, content.tell(), limit)
    return content.getvalue()


def _choose(
    sheets: Mapping[str, Callable[[], SheetOrFrame]], asked: str | None, wanted: Sequence[str]
) -> tuple[str, SheetOrFrame]:
    """The sheet asked for, or else the only one that could hold the cases."""
    names = list(sheets)
    if asked is not None:
        names = [asked] if asked in sheets else [n for n in sheets if folded(n) == folded(asked)]
        if not names:
            choices = listing([quoted(name) for name in sheets], most=20)
            raise InputError("linelist.unknown_sheet", sheet=quoted(asked), sheets=choices)
    if not names:
        raise InputError("linelist.empty")
    opened = {name: sheets[name]() for name in names}
    if len(names) > 1:
        merits = {name: _merit(found, wanted) for name, found in opened.items()}
        names = [name for name in names if merits[name] == max(merits.values())]
        if len(names) > 1:
            choices = listing([quoted(name) for name in names], most=20)
            raise InputError("linelist.which_sheet", sheets=choices)
    return names[0], opened[names[0]]


def _merit(sheet: SheetOrFrame, wanted: Sequence[str]) -> tuple[int, bool, bool]:
    """How many wanted columns a sheet has; whether it has dates; whether it has a table at all."""
    if isinstance(sheet, Sheet):
        try:
            header = header_names(sheet, wanted)
        except InputError:
            return 0, False, False
        rows = sheet.top
    else:
        header, rows = list(sheet.columns), sheet.head(100).map(str).to_numpy().tolist()
    found = 0
    for name in wanted:
        try:
            find_column(header, name)
        except InputError:
            continue
        found += 1
    return found, sum(any(map(is_date, row)) for row in rows) > 1, sum(map(bool, header)) > 1
