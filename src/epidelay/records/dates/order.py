"""Decide once, for all the columns in use, whether the day or the month comes first."""

import numpy as np

from ...text.messages import InputError
from .column import DateColumn, cite
from .spellings import Kind

# By chance, this many distinct days all fall in the first twelve of a month once in 250 times.
_TELLING_DAYS = 6


def settle_order(columns: list[DateColumn], dayfirst: bool | None) -> bool | None:
    """True for day first, False for month first, None if no cell depends on it."""
    only_dayfirst = [c.holds(Kind.ORDERED) & np.isnan(c.other) for c in columns]
    only_monthfirst = [c.holds(Kind.ORDERED) & np.isnan(c.start) for c in columns]
    days, months = cite(columns, only_dayfirst), cite(columns, only_monthfirst)
    if dayfirst is None:
        _refuse_year_first(columns)
        if days and months:
            raise InputError("dates.contradictory_order", dayfirst=days, monthfirst=months)
        if days or months:
            dayfirst = bool(days)
        elif cells := cite(
            columns, [c.holds(Kind.ORDERED) & (c.start != c.other) for c in columns]
        ):
            raise InputError("dates.ambiguous_order", cells=cells)
    elif dayfirst and months:
        raise InputError("dates.not_dayfirst", cells=months)
    elif not dayfirst and days:
        raise InputError("dates.not_monthfirst", cells=days)
    for column in columns:
        _refuse_half_converted(column)
    return dayfirst


def _refuse_year_first(columns: list[DateColumn]) -> None:
    """Read with the year last, 23-10-05, 23-10-06... would scatter one outbreak over decades."""
    ordered = [column.holds(Kind.ORDERED) for column in columns]
    if not any(mask.any() for mask in ordered):
        return
    pairs = list(zip(columns, ordered, strict=True))
    year_first = np.concatenate([c.year_first[mask] for c, mask in pairs])
    year_last = np.concatenate([np.fmin(c.start, c.other)[mask] for c, mask in pairs])
    if np.isfinite(year_first).all() and np.ptp(year_last) > max(5 * 365, 3 * np.ptp(year_first)):
        raise InputError("dates.year_first", cells=cite(columns, ordered))


def _refuse_half_converted(column: DateColumn) -> None:
    """A spreadsheet set to the other order swaps the dates it can, and leaves the rest as text."""
    stored, ordered = column.holds(Kind.DATE), column.holds(Kind.ORDERED)
    if not ordered.any() or np.isfinite((column.start + column.other)[ordered]).any():
        return
    days = np.unique(np.floor(column.start[stored])).astype("datetime64[D]")
    day_of_month = (days - days.astype("datetime64[M]")).astype(int) + 1
    if len(days) >= _TELLING_DAYS and day_of_month.max() <= 12:
        raise InputError(
            "dates.half_converted", stored=column.cite(stored), written=column.cite(ordered)
        )
