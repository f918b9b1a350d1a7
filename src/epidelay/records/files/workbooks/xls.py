"""The extent and the broken cells of the sheets in an xls file."""

import io

import xlrd

from ...dates.spellings import UNCALCULATED
from .survey import Flaws, check_span

# The format has no "not calculated". xlwt, which signs its files thus, stores empty text for it.
_XLWT = b"\x5c\x00\x70\x00None    "


def survey(data: bytes) -> dict[str, Flaws]:
    """The flaws of each sheet. All are looked at, since calamine loads them all at once."""
    book = xlrd.open_workbook(
        file_contents=data, logfile=io.StringIO(), ragged_rows=True, ignore_workbook_corruption=True
    )
    never_calculated = _XLWT in data
    sheets: dict[str, Flaws] = {}
    for sheet in book.sheets():
        check_span(sheet.nrows, sheet.ncols, len(data))
        flaws = sheets[sheet.name] = {}
        for row in range(sheet.nrows):
            cells = zip(sheet.row_types(row), sheet.row_values(row), strict=True)
            for column, (kind, value) in enumerate(cells):
                if kind == xlrd.XL_CELL_ERROR:
                    error = xlrd.error_text_from_code.get(value, "#VALUE!")
                    flaws.setdefault(row, {})[column] = error
                elif never_calculated and kind == xlrd.XL_CELL_TEXT and not value:
                    flaws.setdefault(row, {})[column] = UNCALCULATED
    return sheets
