"""From a table of dates to delays, with an account of every row."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from ..support.arguments import refuse_rows
from ..text.messages import InputError, listing, tell, text
from .dates import Windows, read_cutoff, read_windows

REASONS = ("missing_primary", "missing_secondary", "after_cutoff")


class DatedRows(NamedTuple):
    columns: tuple[Any, ...]  # the first arguments of `Delays`
    left_out: pd.DataFrame
    primary_start: np.ndarray
    observed_until: float | None
    calendar: bool


def rows_from_dates(
    cases: pd.DataFrame,
    primary: str | Sequence[str],
    secondary: str | Sequence[str],
    observed_until: Any,
    right_censored: bool,
    dayfirst: bool | None,
    weeks: str | None,
    quiet: bool,
) -> DatedRows:
    if not isinstance(cases, pd.DataFrame):
        raise InputError("delays.not_a_table", kind=type(cases).__name__)
    if right_censored and observed_until is None:
        raise InputError("delays.censored_needs_cutoff")
    first_names, second_names = _names(primary), _names(secondary)
    if set(first_names) == set(second_names):
        raise InputError("delays.same_columns", columns=listing(first_names))
    names = list(dict.fromkeys(first_names + second_names))
    windows = read_windows(cases, names, dayfirst=dayfirst, weeks=weeks)
    start, end = _event(cases.index, windows, first_names)
    lower, upper = _event(cases.index, windows, second_names)
    read = windows[names[0]]
    cutoff = np.inf
    if observed_until is not None:
        cutoff = read_cutoff(
            observed_until, read.calendar, dayfirst=read.dayfirst, weeks=read.weeks
        )

    unseen = lower >= cutoff
    if right_censored:
        no_date = np.logical_and.reduce([np.isnan(windows[name].start) for name in second_names])
        waiting = no_date | unseen
        lower, upper = np.where(waiting, cutoff, lower), np.where(waiting, np.inf, upper)
        unseen = start >= cutoff
    reason = np.select([np.isnan(start + end), np.isnan(lower + upper), unseen], [0, 1, 2], -1)
    used = reason < 0
    left_out = pd.DataFrame(
        {"row": cases.index[~used], "reason": pd.Categorical.from_codes(reason[~used], REASONS)}
    )
    if not used.any():
        raise InputError("delays.no_usable_row", rows=len(cases), reasons=_reasons(left_out) or "-")

    if len(left_out) and not quiet:
        tell(text("delays.used", used=used.sum(), rows=len(cases), reasons=_reasons(left_out)))
    start = start[used]
    first = pd.Series(_since(start, lower[used]), index=cases.index[used])
    limit = np.inf if right_censored else _since(start, cutoff)
    columns = first, _since(start, upper[used]), _since(start, end[used]), -np.inf, limit
    until = None if observed_until is None else cutoff
    return DatedRows(columns, left_out, start, until, read.calendar)


def _names(columns: str | Sequence[str]) -> list[str]:
    names: list[Any] = list(columns) if isinstance(columns, list | tuple) else [columns]
    if len(names) not in (1, 2):
        raise InputError("delays.one_or_two", columns=listing(names))
    return names


def _event(
    rows: pd.Index, windows: dict[str, Windows], names: list[str]
) -> tuple[np.ndarray, np.ndarray]:
    first, last = windows[names[0]], windows[names[-1]]
    backward = (last.end < first.start) | ((last.end == first.start) & (last.end > last.start))
    refuse_rows("delays.reversed_dates", rows, backward, first=names[0], last=names[-1])
    return first.start, last.end


def _since(start: np.ndarray, time: np.ndarray | float) -> np.ndarray:
    # Rounding undoes the noise of subtracting times of day, so that equal delays stay equal.
    return np.round(time - start, 9)


def _reasons(left_out: pd.DataFrame) -> str:
    counts = left_out["reason"].value_counts(sort=False)
    return "; ".join(f"{n} {text(f'delays.reason.{key}')}" for key, n in counts.items() if n)
