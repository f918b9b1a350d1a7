"""The window of time that each cell of a line list stands for."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ...support.arguments import week_system
from ...text.messages import InputError, Notice
from ...text.names import find_column, quoted
from .clocks import settle_clocks, settle_fractions
from .column import DateColumn, Mask, cite
from .gaps import drop_days, drop_declared, drop_placeholders, refuse_unreadable
from .order import settle_order
from .running import check_running_numbers
from .spellings import CALENDAR, Kind, read_cell
from .written import as_written


class Windows(NamedTuple):
    """`[start, end)` for each row, NaN where missing; `end == start` for an instant.

    Times are days since 1970-01-01 if `calendar`, and otherwise the table's own day numbers.
    `dayfirst` and `weeks` are the conventions that applied, for reading a cut-off alike.
    `unreadable` marks the rows that are NaN because their cell could not be read. `notes` say
    what was decided about this column, and `warnings` what is still in doubt.
    """

    start: NDArray[np.float64]
    end: NDArray[np.float64]
    calendar: bool
    dayfirst: bool | None = None
    weeks: str | None = None
    unreadable: Mask = np.array(False)
    notes: tuple[Notice, ...] = ()
    warnings: tuple[Notice, ...] = ()


def read_windows(
    cases: pd.DataFrame,
    columns: Sequence[str],
    *,
    dayfirst: bool | None = None,
    weeks: str | None = None,
    missing: Sequence[object] = (),
    unreadable: Literal["refuse", "mark"] = "refuse",
) -> dict[str, Windows]:
    """The windows of the named columns, all read by the same conventions.

    Cells equal to one of `missing` are missing. A cell that cannot be read stops the reading, or
    with `unreadable="mark"` is marked in `Windows.unreadable`.
    """
    weeks = week_system(weeks or cases.attrs.get("weeks"))
    positions = {name: find_column(cases.columns, name) for name in columns}
    dates = [DateColumn(cases.columns[i], as_written(cases, i)) for i in positions.values()]
    for column in dates:
        drop_declared(column, missing)
    drop_placeholders(dates)
    if unreadable == "mark":
        for column in dates:
            column.mark_unreadable(column.holds(Kind.UNREADABLE) | _strays(column, weeks))
    refuse_unreadable(dates, [column.holds(Kind.UNREADABLE) for column in dates])
    calendar = _on_calendar(dates, weeks)
    _check_weeks(dates, weeks)
    # `read_linelist` leaves a note of the order, since its dates no longer show it.
    dayfirst = settle_order(dates, cases.attrs.get("dayfirst") if dayfirst is None else dayfirst)
    for column in dates:
        column.start = column.chosen_start(dayfirst, weeks)
    check_running_numbers(dates)
    (settle_clocks if calendar else settle_fractions)(dates)
    offsets = np.concatenate([column.utc_offset[column.width == 0] for column in dates])
    zone = next(iter(offsets[np.isfinite(offsets)]), 0.0)
    windows = {}
    for name, column in zip(positions, dates, strict=True):
        drop_days(column, missing, dayfirst)
        start = column.start - np.nan_to_num(column.utc_offset - zone) * (column.width == 0)
        windows[name] = Windows(
            start[column.codes],
            (start + column.width)[column.codes],
            calendar,
            dayfirst,
            weeks,
            column.unreadable[column.codes],
            tuple(column.notes),
            tuple(column.warnings),
        )
    return windows


def read_cutoff(
    value: object, calendar: bool, *, dayfirst: bool | None = None, weeks: str | None = None
) -> float:
    """The end of the last day or week observed, on the scale of `Windows`."""
    reading, weeks = read_cell(value), week_system(weeks)
    if reading.kind in (Kind.MISSING, Kind.UNREADABLE):
        raise InputError("dates.unreadable_cutoff", value=quoted(value))
    if (reading.kind in CALENDAR) != calendar:
        key = "dates.cutoff_needs_date" if calendar else "dates.cutoff_needs_number"
        raise InputError(key, value=quoted(value))
    start = reading.start
    if reading.kind == Kind.NUMBER:
        return start if start % 1 else start + 1
    if reading.kind == Kind.WEEK:
        if weeks is None:
            raise InputError("dates.which_weeks", cells=quoted(value))
        start = reading.other if weeks == "iso" else start
    if reading.kind == Kind.ORDERED:
        if dayfirst is None and abs(start - reading.other) > 0:
            raise InputError("dates.ambiguous_cutoff", value=quoted(value))
        if dayfirst is None:
            start = float(np.fmin(start, reading.other))
        elif not dayfirst:
            start = reading.other
    if np.isnan(start):
        raise InputError("dates.impossible_cutoff", value=quoted(value))
    return float(start + reading.width)


def _strays(column: DateColumn, weeks: str | None) -> Mask:
    """A few plain numbers among dates, and weeks that the chosen system does not have."""
    numbers = column.holds(Kind.NUMBER)
    few = column.count(numbers) < column.count(column.holds(*CALENDAR))
    return (numbers & few) | _absent_weeks(column, weeks)


def _absent_weeks(column: DateColumn, weeks: str | None) -> Mask:
    return column.holds(Kind.WEEK) & np.isnan(column.chosen_start(None, weeks)) & bool(weeks)


def _on_calendar(columns: list[DateColumn], weeks: str | None) -> bool:
    numbers = [column.holds(Kind.NUMBER) for column in columns]
    if not any(mask.any() for mask in numbers):
        return True
    if dates := cite(columns, [column.holds(*CALENDAR) for column in columns]):
        raise InputError("dates.mixed_scales", numbers=cite(columns, numbers), dates=dates)
    if weeks:
        raise InputError("dates.weeks_without_year", cells=cite(columns, numbers))
    commas = [column.holds(Kind.NUMBER) & np.isfinite(column.other) for column in columns]
    decimals = [(c.start % 1 > 0) & np.isnan(c.other) for c in columns]
    if not any(mask.any() for mask in decimals) and (cells := cite(columns, commas)):
        raise InputError("dates.ambiguous_comma", cells=cells)
    return False


def _check_weeks(columns: list[DateColumn], weeks: str | None) -> None:
    if weeks is None:
        if cells := cite(columns, [column.holds(Kind.WEEK) for column in columns]):
            raise InputError("dates.which_weeks", cells=cells)
        return
    absent = [_absent_weeks(column, weeks) for column in columns]
    if cells := cite(columns, absent):
        raise InputError("dates.no_such_week", cells=cells, system=weeks.upper())
