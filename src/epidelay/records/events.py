"""The two events of each row of a table, as windows of time, read as the study describes them."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd

from ..support.arguments import refuse_rows, week_system
from ..text.messages import InputError, Notice, listing
from ..text.names import find_column, folded, quoted
from .dates import Windows, read_cutoff, read_numbers, read_windows
from .dates.spellings import Kind, read_cell
from .study import Study

WEEK = 7
_FIRST_DAY = {"cdc": 3, "iso": 4}  # a Sunday and a Monday, in days since 1970


@dataclass
class Events:
    """The primary event is in [start, end), the secondary in [lower, upper); NaN if unknown."""

    start: np.ndarray
    end: np.ndarray
    lower: np.ndarray
    upper: np.ndarray
    count: np.ndarray
    unreadable: np.ndarray
    columns: dict[Any, Windows]  # each column of dates or of delays, as it was written
    scale: Windows | None  # any one column of dates, whose conventions other dates follow
    notes: list[Notice] = field(default_factory=list)
    warnings: list[Notice] = field(default_factory=list)


def label(cell: object) -> str:
    """A cell as the name of a group."""
    if pd.isna(cell) is True:
        return ""
    whole = int(cell) if isinstance(cell, float) and cell.is_integer() else cell
    return str(whole).removesuffix(" 00:00:00").strip()


def selected(cases: pd.DataFrame, study: Study) -> np.ndarray:
    """The rows that have, in every column of `where`, one of the values asked for."""
    by_column: dict[int, np.ndarray] = {}
    for name, value in study.where:
        position = find_column(cases.columns, name)
        codes, cells = pd.factorize(cases.iloc[:, position], use_na_sentinel=False)
        labels = [label(cell) for cell in cells]
        found = np.array([_comparable(each) == _comparable(label(value)) for each in labels])
        if not found.any():
            values = listing([quoted(each) for each in labels])
            shown = {"column": quoted(name), "value": quoted(value), "values": values}
            raise InputError("study.no_such_value", **shown)
        by_column[position] = by_column.get(position, False) | found[codes]
    return np.logical_and.reduce([np.ones(len(cases), dtype=bool), *by_column.values()])


def read_events(cases: pd.DataFrame, study: Study) -> Events:
    unreadable = "mark" if "unreadable" in study.leave_out else "refuse"
    reading: dict[str, Any] = {"missing": study.missing, "unreadable": unreadable}
    names = list(dict.fromkeys(study.primary + study.secondary))
    columns = {}
    if names:
        columns = read_windows(cases, names, dayfirst=study.dayfirst, weeks=study.weeks, **reading)
    scale = next(iter(columns.values()), None)
    weekly = _weekly(cases, study)
    windows = {name: _as_stated(name, columns[name], study, name in weekly) for name in names}
    marks = [np.zeros(len(cases), dtype=bool), *(column.unreadable for column in columns.values())]
    notes = [note for column in columns.values() for note in column.notes]
    doubts = [doubt for column in columns.values() for doubt in column.warnings]

    primary, secondary = (
        (windows[event[0]][0], windows[event[-1]][1]) if event else None
        for event in (study.primary, study.secondary)
    )
    if study.primary_date:
        scale = scale or _scale_of(study.primary_date[0], study)
        primary = _shared_window(study, scale, len(cases))
        timed = secondary and not scale.calendar and (secondary[0] == secondary[1]).any()
        if (
            (timed or study.exact_bounds)
            and study.delay is None
            and (primary[1] > primary[0]).any()
        ):
            notes.append(Notice("study.shared_days", days=float(primary[1][0] - primary[0][0])))
    if study.delay is not None:
        days, marked = read_numbers(cases, study.delay, **reading)
        dated = secondary or primary
        in_weeks = study.delay in weekly or (dated and (dated[1] - dated[0] == WEEK).any())
        unit = WEEK if in_weeks else _unit_of(days, study, notes)
        if unit == 1:  # a difference of dates knows nothing of the time of day
            primary, secondary = (event and _whole_days(event[0]) for event in (primary, secondary))
        if not unit and scale:  # an exact delay adds no uncertainty of its own
            latest = read_end(study, scale) - (0 if secondary else days)
            primary, secondary = (
                event and _midway(*event, latest) for event in (primary, secondary)
            )
        if unit == WEEK:
            refuse_rows("study.not_whole_weeks", cases.index, days % WEEK > 0)
        marks.append(marked)
        columns[study.delay] = Windows(days, days + unit, False)
        if secondary:
            primary = secondary[0] - days, secondary[1] - days
        else:
            primary = primary or (np.zeros(len(cases)), np.full(len(cases), float(unit)))
            secondary = primary[0] + days, primary[1] + days
    count = np.ones(len(cases))
    if study.count is not None:
        count, marked = _counts(cases, study.count, reading)
        marks.append(marked)
    if study.exact_bounds:
        single = [event[0] for event in (study.primary, study.secondary) if len(event) == 1]
        notes += [Notice("study.exact_column", column=quoted(name)) for name in single]
    assert primary and secondary
    marked = np.logical_or.reduce(marks)
    return Events(*primary, *secondary, count, marked, columns, scale, _once(notes), _once(doubts))


def read_end(study: Study, scale: Windows | None) -> float:
    """The moment at which observation ends."""
    if scale is None or study.observed_until is None:
        return np.inf
    conventions: dict[str, Any] = {"dayfirst": scale.dayfirst, "weeks": scale.weeks}
    return read_cutoff(study.observed_until, scale.calendar, **conventions)


def read_day(name: str, value: object, scale: Windows) -> tuple[float, float]:
    """The start and end of a date given as an option, read like the table's own."""
    try:
        end = read_cutoff(value, scale.calendar, dayfirst=scale.dayfirst, weeks=scale.weeks)
    except InputError:
        key = "study.bad_date" if scale.calendar else "study.bad_day_number"
        flag = name.replace("_", "-")
        raise InputError(key, flag=flag, name=name, value=quoted(value)) from None
    return end - (0 if end % 1 else read_cell(value).width), end


def _comparable(text: str) -> str | float:
    try:
        return text if np.isnan(number := float(text)) else number
    except ValueError:
        return folded(text)


def _once(notices: list[Notice]) -> list[Notice]:
    return list({str(notice): notice for notice in notices}.values())


def _weekly(cases: pd.DataFrame, study: Study) -> list[Any]:
    """The columns in `weekly`, under the names by which the events know them."""
    names = [name for name in (*study.primary, *study.secondary, study.delay) if name is not None]
    used = {name: find_column(cases.columns, name) for name in names}
    positions = [find_column(cases.columns, name) for name in study.weekly]
    for name, position in zip(study.weekly, positions, strict=True):
        if position not in used.values():
            raise InputError("study.weekly_unused", column=quoted(name))
    weekly = [name for name in names if used[name] in positions]
    return names if weekly and study.delay is not None else weekly


def _as_stated(name: Any, column: Windows, study: Study, weekly: bool) -> tuple[Any, Any]:
    if study.exact_bounds:
        return column.start, column.start
    if not weekly:
        return column.start, column.end
    if not column.calendar:
        raise InputError("study.weekly_numbers", column=quoted(name))
    if (system := week_system(column.weeks)) is None:
        raise InputError("study.weekly_needs_weeks")
    start = WEEK * np.floor((column.start - _FIRST_DAY[system]) / WEEK) + _FIRST_DAY[system]
    return start, start + WEEK


def _whole_days(times: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    return np.floor(times), np.floor(times) + 1


def _midway(start: np.ndarray, end: np.ndarray, latest: Any) -> tuple[np.ndarray, np.ndarray]:
    """An instant for each window. Its start would leave half a day too long before the cut-off."""
    middle = (start + np.maximum(np.fmin(end, latest), start)) / 2
    return middle, middle


def _scale_of(day: object, study: Study) -> Windows:
    """The conventions of a table that has no dates of its own."""
    calendar = read_cell(day).kind != Kind.NUMBER
    return Windows(np.empty(0), np.empty(0), calendar, study.dayfirst, study.weeks)


def _shared_window(study: Study, scale: Windows, rows: int) -> tuple[np.ndarray, np.ndarray]:
    first, last = (read_day("primary_date", study.primary_date[at], scale) for at in (0, -1))
    if last[0] < first[0]:
        raise InputError("study.reversed_primary_date")
    return np.full(rows, first[0]), np.full(rows, last[1])


def _unit_of(days: np.ndarray, study: Study, notes: list[Notice]) -> int:
    """One for differences of dates, and zero for delays that were timed."""
    fractional, known = int((days % 1 > 0).sum()), int(np.isfinite(days).sum())
    timed = 4 * fractional > known
    if fractional and not study.exact_bounds:
        key = "study.timed_delays" if timed else "study.few_fractions"
        notes.append(Notice(key, column=quoted(study.delay), count=fractional))
    return int(not (timed or study.exact_bounds))


def _counts(cases: pd.DataFrame, name: Any, reading: dict[str, Any]) -> tuple[Any, Any]:
    count, marked = read_numbers(cases, name, whole=True, **reading)
    wrong = (count < 0) | (count % 1 > 0) | (count > 1e12)
    if reading["unreadable"] == "refuse":
        refuse_rows("study.bad_count", cases.index, wrong, column=quoted(name))
    return np.where(wrong, np.nan, count), marked | wrong
