"""Cells that hold no date: those that the user names, placeholders, and what cannot be read."""

from collections.abc import Sequence

import numpy as np

from ...text.messages import InputError
from .column import DateColumn, Mask, cite
from .spellings import CALENDAR, Flaw, Kind, Reading, plain_words, read_cell

# Day zero of spreadsheets, databases and statistical programs, the day before it (as it is seen
# west of Greenwich), and what forms take for "unknown" or "never".
_STAND_IN_DATES = """
    0001-01-01 1582-10-14 1601-01-01 1753-01-01 1800-01-01 1888-08-08 1899-12-29 1899-12-30
    1899-12-31 1900-01-01 1900-01-02 1901-01-01 1903-12-31 1904-01-01 1909-09-09 1911-11-11
    1959-12-31 1960-01-01 1969-12-31 1970-01-01 1999-09-09 1999-12-30 1999-12-31 2099-01-01
    2099-09-09 2099-12-31 2100-01-01 2100-12-31 2199-12-31 2999-12-31 9999-01-01 9999-09-09
    9999-12-31
"""
_STAND_INS = np.array(_STAND_IN_DATES.split(), dtype="datetime64[D]").astype(float)
_NINES = (-99, -999, -9999, -99999, 999, 9999)
_APART_DAYS = 5 * 365


def drop_declared(column: DateColumn, missing: Sequence[object]) -> None:
    """Take as missing the cells equal to one that the user named, as text, number or date."""
    if not (values := _listed(missing)):
        return
    found = np.zeros(len(column.kind), dtype=bool)
    if column.distinct.dtype.kind != "M":
        spellings = {_squeezed(value) for value in values}
        found[:-1] = [_squeezed(cell) in spellings for cell in column.distinct.tolist()]
    for reading in map(read_cell, values):
        found |= column.number == reading.number
        if reading.kind in CALENDAR:
            day = _only_day(reading.start, reading.other)
            found |= column.holds(*CALENDAR) & (_only_day(column.start, column.other) == day)
    column.drop(found)


def drop_days(column: DateColumn, missing: Sequence[object], dayfirst: bool | None) -> None:
    """The same, for dates whose day is known only once order and time of day are settled."""
    for reading in map(read_cell, _listed(missing)):
        if reading.kind in (Kind.DATE, Kind.ORDERED) and reading.width:
            dated = column.holds(Kind.DATE, Kind.ORDERED)
            column.drop(dated & (np.floor(column.start) == _day_meant(reading, dayfirst)))


def drop_placeholders(columns: list[DateColumn]) -> None:
    """Take fillers as missing, and say so. A day that exists is one only if no other is near."""
    suspects = [_suspects(column) for column in columns]
    others = [
        np.fmin(c.start, c.other)[c.holds(*CALENDAR) & ~suspect]
        for c, suspect in zip(columns, suspects, strict=True)
    ]
    everything = np.concatenate([np.empty(0), *others])
    for column, suspect, own in zip(columns, suspects, others, strict=True):
        real = own if len(own) else everything
        found = (column.flaw == Flaw.PLACEHOLDER) | _nines(column, dated=bool(len(real)))
        days = np.floor(np.fmin(column.start, column.other))
        for day in np.unique(days[suspect]) if len(real) else ():
            if not (np.abs(real - day) <= _APART_DAYS).any():
                found |= suspect & (days == day)
        if found.any():
            column.notes.append(column.notice("dates.placeholders", found))
            column.drop(found)


def refuse_unreadable(
    columns: list[DateColumn], unreadable: list[Mask], key: str = "dates.unreadable"
) -> None:
    for flaw, own_key in ((Flaw.UNCALCULATED, "uncalculated"), (Flaw.ERROR, "error_cells")):
        if cells := cite(columns, [column.flaw == flaw for column in columns]):
            raise InputError(f"dates.{own_key}", cells=cells)
    if cells := cite(columns, unreadable):
        raise InputError(key, cells=cells)


def _listed(missing: Sequence[object]) -> list[object]:
    return list(missing) if np.iterable(missing) and not isinstance(missing, str) else [missing]


def _squeezed(cell: object) -> str:
    return plain_words(str(cell)).replace(" ", "").replace("_", "")


def _only_day(start: np.ndarray | float, other: np.ndarray | float) -> np.ndarray:
    """The one way to read a date; NaN if there are two."""
    return np.where(np.abs(start - other) > 0, np.nan, np.fmin(start, other))


def _day_meant(reading: Reading, dayfirst: bool | None) -> float:
    if dayfirst is None or np.isnan(reading.start + reading.other):
        return float(_only_day(reading.start, reading.other))
    return reading.start if dayfirst else reading.other


def _suspects(column: DateColumn) -> Mask:
    days = np.floor(np.fmin(column.start, column.other))
    suspect = column.holds(Kind.DATE, Kind.ORDERED) & np.isin(days, _STAND_INS)
    # 1900-01-01, once a spreadsheet has cut its century off.
    for position in np.flatnonzero(column.holds(*CALENDAR) & (days == 10957)):
        cell = column.distinct[position]
        suspect[position] = isinstance(cell, str) and "2000" not in cell and not cell.isdigit()
    return suspect


def _nines(column: DateColumn, dated: bool) -> Mask:
    """999 and its like, among dates or far beyond every other day number."""
    nines = np.isin(column.number, _NINES)
    others = np.abs(column.number[column.holds(Kind.NUMBER) & ~nines])
    if not len(others):
        return nines & dated
    return nines & (np.abs(column.number) > 2 * others.max())
