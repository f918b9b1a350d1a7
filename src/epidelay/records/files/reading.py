"""From a path to a table: find the kind of file by its content, and the sheet of cases in it."""

import os
import re
import stat
from collections.abc import Callable, Mapping, Sequence
from functools import partial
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
from .packing import bounded, unpacked, zipped_tables
from .sheet import Sheet
from .table import cut_table, examples, header_names

_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_R_OBJECTS = (b"X\n\0", b"A\n2\n", b"A\n3\n", b"RDX2\n", b"RDX3\n")
# SPSS; Stata 13 and later; and earlier Stata, which opens with its version and byte order.
_LABELLED = re.compile(rb"\$FL[23]@|<stata_dta>|[h-s][\x00-\x02]\x01[\x00 ]")
SheetOrFrame: TypeAlias = Sheet | pd.DataFrame
Sheets: TypeAlias = Mapping[str, Callable[[], SheetOrFrame]]


def read_linelist(
    path: str | os.PathLike[str],
    *,
    sheet: str | None = None,
    dayfirst: bool | None = None,
    weeks: str | None = None,
    encoding: str | None = None,
    quiet: bool = False,
) -> pd.DataFrame:
    """Read a line list from a CSV, TSV, xlsx, xls, ods, R, Stata or SPSS file, or a zip of one.

    The index is the row number that a spreadsheet shows, so a message about row 14 points at
    row 14 of the file. Titles, empty rows, totals and footnotes are skipped. They are named in
    one line, and kept by reason in `cases.attrs["skipped"]`.

    A column comes back as dates when every cell in it is one and the order of day and month
    is certain. Any other column stays as it was written, and `Delays.from_dates` says what is
    wrong with it if it is ever used. Ages and ids never become dates. A placeholder such as
    1900-01-01 becomes missing, and a time of day that every date shares is dropped; a line says so.

    Parameters:
        path: The file.
        sheet: A workbook's sheet, an R file's data frame or a zip's file, if several hold dates.
        dayfirst: Whether the day precedes the month. By default it is decided once for the file.
        weeks: With `"cdc"` or `"iso"`, epidemiological weeks become periods of seven days.
        encoding: Needed only for text that is neither Unicode nor Western European.
        quiet: Do not say what was skipped.

    Example:
        >>> cases = ed.read_linelist(ed.datasets.copy("messy_linelist"), quiet=True)
    """
    weeks = week_system(weeks)
    table = read_table(path, sheet=sheet, encoding=encoding)
    cases, notes = convert(table, dayfirst, weeks)
    if not quiet:
        for remark in [*reading_remarks(table), *map(str, notes)]:
            tell(remark)
    return cases


def read_table(
    path: str | os.PathLike[str],
    wanted: Sequence[str] = (),
    *,
    sheet: str | None = None,
    encoding: str | None = None,
) -> pd.DataFrame:
    """The `wanted` columns and any that could hold counts, or all, as they were written."""
    data = unpacked(_content(Path(path).expanduser()))
    open_file = partial(_sheets, wanted=wanted, encoding=encoding, with_hidden=sheet is not None)
    members = {name: open_file(content) for name, content in zipped_tables(data).items()}
    sheets = _in_one(members) if members else open_file(data)
    if sheet is not None and list(sheets) == [""]:
        raise InputError("linelist.no_sheets")
    name, found = _choose(sheets, sheet, wanted)
    if isinstance(found, Sheet):
        table = cut_table(found, wanted)
    else:
        table = found
        table.attrs = {"skipped": {}, "unnamed": False}
    table.attrs["sheet"] = name if len(sheets) > 1 and not sheet else None
    return table


def _sheets(data: bytes, wanted: Sequence[str], encoding: str | None, with_hidden: bool) -> Sheets:
    """A way to open each table in a file. The name is empty where there can be only one."""
    if data.startswith(_WORKBOOKS):
        from .workbooks import read_sheets

        return read_sheets(data, with_hidden)
    if data.startswith(_R_OBJECTS):
        from .rds import read_frames

        return {name: frame.copy for name, frame in read_frames(data).items()}
    if _LABELLED.match(data):
        from .labelled import read_labelled

        return {"": lambda: read_labelled(data, encoding)}
    return {"": lambda: read_delimited(data, encoding, wanted)}


def _in_one(members: Mapping[str, Sheets]) -> Sheets:
    """The tables of all the files in an archive, under names that tell them apart."""
    return {
        file if len(sheets) == 1 else f"{file}/{name}" if len(members) > 1 else name: opener
        for file, sheets in members.items()
        for name, opener in sheets.items()
    }


def reading_remarks(table: pd.DataFrame) -> list[str]:
    """What the reader decided by itself."""
    remarks = []
    if table.attrs["sheet"]:
        remarks.append(text("linelist.sheet_chosen", sheet=quoted(table.attrs["sheet"])))
    if table.attrs.get("unnamed"):
        first = zip(table.columns, table.iloc[0], strict=True)
        remarks.append(text("linelist.unnamed", row=table.index[0], columns=examples(first)))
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
            return bounded(file, "file_bytes", limits.FILE_BYTES)
    except (FileNotFoundError, NotADirectoryError):
        raise InputError("linelist.not_found", path=printable(path)) from None
    except OSError:
        raise InputError("linelist.cannot_open", path=printable(path)) from None


def _choose(sheets: Sheets, asked: str | None, wanted: Sequence[str]) -> tuple[str, SheetOrFrame]:
    """The sheet asked for, or else the only one that could hold the cases."""
    names = list(sheets)
    if asked is not None:
        names = [asked] if asked in sheets else [n for n in sheets if folded(n) == folded(asked)]
        # A frame in a list, or a file in a folder, answers to the last part of its name too.
        names = names or [n for n in sheets if folded(re.split("[/$]", n)[-1]) == folded(asked)]
        if not names:
            choices = listing([quoted(name) for name in sheets], most=20)
            raise InputError("linelist.unknown_sheet", sheet=quoted(asked), sheets=choices)
    if not names:
        raise InputError("linelist.empty")
    opened, refusals = {}, []
    for name in names:
        try:
            opened[name] = sheets[name]()
        except InputError as error:
            if error.key not in ("linelist.empty", "linelist.no_header"):  # a text about the data
                raise
            refusals.append(error)
    if not (names := list(opened)):
        raise refusals[0]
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
