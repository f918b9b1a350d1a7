"""Decide once, for all the columns in use, whether the day or the month comes first."""

import numpy as np

from ...text.messages import InputError
from .column import DateColumn, cite
from .spellings import Kind

# By chance, this many distinct days all fall in the first twelve of a month once in 250 times.
_TELLING_DAYS = 6
# A swap moves a date by four weeks or more, and only dates in days 1 to 12 are swapped.
_NEAR_DAYS = 13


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
    _refuse_half_converted(columns, dayfirst)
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


def _refuse_half_converted(columns: list[DateColumn], dayfirst: bool | None) -> None:
    """A spreadsheet set to the other order swaps the dates it can, and leaves the rest as text."""
    ordered = [column.holds(Kind.ORDERED) for column in columns]
    if not any(mask.any() for mask in ordered):
        return
    pairs = list(zip(columns, ordered, strict=True))
    written = np.concatenate([c.chosen_start(dayfirst)[mask] for c, mask in pairs])
    for column, as_text in pairs:
        stored = column.holds(Kind.DATE)
        days = np.unique(np.floor(column.start[stored]))
        swapped = _swapped(days)
        could_swap = np.isfinite(swapped)
        if as_text.any() and len(days) >= _TELLING_DAYS and could_swap.all():
            none_left = np.isnan((column.start + column.other)[as_text]).all()
            if none_left or (len(days) > _TELLING_DAYS and np.ptp(days) > 50):
                raise InputError(
                    "dates.half_converted", stored=column.cite(stored), written=column.cite(as_text)
                )
        if not (as_text.any() or could_swap.all()):
            continue
        sure = np.concatenate([written, days[~could_swap]])
        now, then = _outside(days, sure), _outside(swapped, sure)
        astray = (now > _NEAR_DAYS) & (then <= _NEAR_DAYS) & (now > then + _NEAR_DAYS)
        fewest = 1 if as_text.any() and could_swap.all() else 3
        if fewest == 1:
            astray |= np.isin(days, _astray_in_their_rows(column, columns, dayfirst))
        if astray.sum() >= max(fewest, (could_swap & (swapped != days)).sum() / 2):
            cells = column.cite(stored & np.isin(np.floor(column.start), days[astray]))
            raise InputError("dates.swapped", stored=cells, written=cite(columns, ordered))


def _astray_in_their_rows(
    column: DateColumn, columns: list[DateColumn], dayfirst: bool | None
) -> np.ndarray:
    """The stored days that only a swap brings as near the case's other date as is usual."""

    def both_ways(c: DateColumn) -> tuple[np.ndarray, np.ndarray]:
        days = np.floor(c.chosen_start(dayfirst))
        swapped = np.where(c.holds(Kind.DATE), _swapped(np.nan_to_num(days)), np.nan)
        return days[c.codes], np.where(np.isnan(swapped), days, swapped)[c.codes]

    days, swapped = both_ways(column)
    astray = np.zeros(len(days), dtype=bool)
    for others, others_swapped in (both_ways(c) for c in columns if c is not column):
        now, then = days - others, swapped - others_swapped
        if (sure := (days == swapped) & (others == others_swapped)).any():
            far = _outside(now, now[sure]) > _NEAR_DAYS
            astray |= far & (days != swapped) & (_outside(then, now[sure]) <= _NEAR_DAYS / 2)
    return days[astray]


def _swapped(days: np.ndarray) -> np.ndarray:
    """Each date with its day and month exchanged; NaN after the 12th."""
    dates = days.astype("datetime64[D]")
    months, years = dates.astype("datetime64[M]"), dates.astype("datetime64[Y]")
    day, month = (dates - months).astype(int), (months - years).astype(int)
    first = (years + day.astype("timedelta64[M]")).astype("datetime64[D]")
    return np.where(day < 12, first.astype(float) + month, np.nan)


def _outside(days: np.ndarray, others: np.ndarray) -> np.ndarray:
    """How far each day is from the span of the others, which one slip does not stretch."""
    first, last = np.quantile(others, [0.05, 0.95], method="nearest")
    return np.maximum(np.maximum(first - days, days - last), 0)
