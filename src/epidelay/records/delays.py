"""What is known of each delay: its windows, and the limits within which it could be seen."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from ..support.arguments import refuse_rows
from ..support.distinct import distinct_rows
from ..text.messages import InputError, Notice, listing, text
from .typos import likely_typos
from .windows_to_rows import DatedRows, rows_from_dates

COLUMNS = ("lower", "upper", "primary_width", "left_truncation", "right_truncation", "count")


class Delays:
    """Observed delays. Time is in days from the start of each primary event's window.

    Each argument is a number or one value a row, and stays as an attribute. A width of zero is an
    exact time. ``rows`` holds the label of each row in the table it came from, ``left_out`` the
    rows of that table that could not be used, and ``notices`` any doubts about the data.

    Parameters:
        lower, upper: The secondary event fell in `[lower, upper)`; `upper = inf` is still waiting.
        primary_width: The primary event fell in `[0, primary_width)`.
        left_truncation, right_truncation: The case was seen only because its secondary event was
            in `[left_truncation, right_truncation)`. A window that straddles a limit is cut at it.
        count: The number of cases that a row stands for.

    Example:
        >>> ed.Delays([3, 5], [4, 6], right_truncation=10, count=[2, 1]).n_cases
        3
    """

    lower: np.ndarray
    upper: np.ndarray
    primary_width: np.ndarray
    left_truncation: np.ndarray
    right_truncation: np.ndarray
    count: np.ndarray

    def __init__(
        self,
        lower: ArrayLike,
        upper: ArrayLike,
        primary_width: ArrayLike = 1,
        left_truncation: ArrayLike = -np.inf,
        right_truncation: ArrayLike = np.inf,
        count: ArrayLike = 1,
    ) -> None:
        given = (lower, upper, primary_width, left_truncation, right_truncation, count)
        columns = _as_columns(given)
        labels = lower.index if isinstance(lower, pd.Series) else ()
        size = len(columns[0])
        self.rows: pd.Index = labels if len(labels) == size else pd.RangeIndex(size)  # type: ignore[assignment]
        _check(self.rows, *columns)
        start, end, width, left, right, cases = columns
        kept = (
            np.maximum(start, left),
            np.minimum(end, right),
            width,
            left,
            right,
            cases.astype(int),
        )
        for name, column in zip(COLUMNS, kept, strict=True):
            column.flags.writeable = False
            setattr(self, name, column)
        self.left_out = pd.DataFrame({"row": [], "reason": []})
        self.notices: list[Notice] = []
        # Known only from dates: days since 1970 if `calendar`, and the table's day numbers if not.
        self.primary_start: np.ndarray | None = None
        self.observed_until: float | None = None
        self.calendar = False

    @classmethod
    def from_dates(
        cls,
        cases: pd.DataFrame,
        primary: str | Sequence[str],
        secondary: str | Sequence[str],
        observed_until: Any = None,
        *,
        right_censored: bool = False,
        dayfirst: bool | None = None,
        weeks: str | None = None,
        quiet: bool = False,
    ) -> "Delays":
        """Delays between two events in a table of cases.

        A date covers its whole day, so an exposure from the 3rd to the 5th is three days wide.
        Rows with a missing date, or after the cut-off, go to ``left_out`` with their reason.

        Parameters:
            cases: The table.
            primary, secondary: Each a column, or two for a window's first and last day.
            observed_until: The last day on which a secondary event could have been recorded. It
                corrects for right truncation.
            right_censored: Everyone was instead followed from the primary event, so a case with no
                secondary event by `observed_until` counts as still waiting.
            dayfirst, weeks: Settle dates that the table cannot. `weeks` is `"cdc"` or `"iso"`.
            quiet: Do not say how many rows were left out.

        Example:
            >>> pairs = ed.datasets.load("disease_x_contacts")
            >>> onsets = "primary_onset_date", "secondary_onset_date"
            >>> delays = ed.Delays.from_dates(pairs, *onsets, observed_until="2023-11-30")
        """
        columns, *account = rows_from_dates(
            cases, primary, secondary, observed_until, right_censored, dayfirst, weeks, quiet
        )
        delays = cls(*columns)
        vars(delays).update(zip(DatedRows._fields[1:], account, strict=True))
        delays.notices = likely_typos(delays.midpoints, delays.rows)
        return delays

    @property
    def n_cases(self) -> int:
        """The number of cases: the sum of the counts."""
        return int(self.count.sum())

    @property
    def midpoints(self) -> np.ndarray:
        """The naive delay of each row, from the middle of one window to the middle of the other."""
        return (self.lower + self.upper - self.primary_width) / 2

    def to_frame(self) -> pd.DataFrame:
        """The rows as a table."""
        return pd.DataFrame({name: getattr(self, name) for name in COLUMNS}, index=self.rows)

    @cached_property
    def _distinct(self) -> tuple["Delays", np.ndarray]:
        """Collapsed once, however many families are fitted."""
        return collapse(self)

    def __len__(self) -> int:
        return len(self.lower)

    def __repr__(self) -> str:
        parts = [text("delays.describe", cases=self.n_cases, rows=len(self))]
        if np.isfinite(self.right_truncation).any():
            parts.append(text("delays.truncated"))
        if waiting := int(self.count[np.isinf(self.upper)].sum()):
            parts.append(text("delays.waiting", cases=waiting))
        if len(self.left_out):
            parts.append(text("delays.left_out_count", rows=len(self.left_out)))
        return f"Delays({'; '.join(parts)})"


def collapse(delays: Delays, **replacements: np.ndarray) -> tuple[Delays, np.ndarray]:
    """Equal rows merged into counts, and the merged row that each original row went to."""
    columns = [replacements.get(name, getattr(delays, name)) for name in COLUMNS[:-1]]
    first, which = distinct_rows(*columns)
    merged = [column[first] for column in columns] + [np.bincount(which, delays.count)]
    return Delays(*merged), which


def require_delays(delays: object) -> None:
    if not isinstance(delays, Delays):
        raise InputError("delays.not_delays", kind=type(delays).__name__)


def _as_columns(given: Sequence[ArrayLike]) -> list[np.ndarray]:
    arrays = []
    for name, value in zip(COLUMNS, given, strict=True):
        try:
            raw = np.atleast_1d(value)
            if raw.dtype.kind == "m":
                raw = raw / np.timedelta64(1, "D")
            if raw.ndim > 1 or raw.dtype.kind == "M":
                raise TypeError
            arrays.append(np.where(pd.isna(raw), np.nan, raw).astype(float))
        except (TypeError, ValueError):
            raise InputError("delays.not_numbers", name=name) from None
    if len({len(array) for array in arrays} - {1}) > 1:
        lengths = [f"{name} {len(array)}" for name, array in zip(COLUMNS, arrays, strict=True)]
        raise InputError("delays.lengths", lengths=listing(lengths))
    return [np.array(column) for column in np.broadcast_arrays(*arrays)]


def _check(rows: pd.Index, *columns: np.ndarray) -> None:
    lower, upper, width, left, right, count = columns
    if not len(rows):
        raise InputError("delays.empty")
    for name, column in zip(COLUMNS, columns, strict=True):
        refuse_rows("delays.missing", rows, np.isnan(column), name=name)
    refuse_rows("delays.infinite_lower", rows, np.isinf(lower))
    refuse_rows("delays.reversed", rows, upper < lower)
    refuse_rows("delays.bad_width", rows, (width < 0) | np.isinf(width))
    whole = np.isfinite(count) & (count == np.floor(count))
    refuse_rows("delays.bad_count", rows, ~whole | (count < 0))
    refuse_rows("delays.reversed_limits", rows, right <= left)
    too_early = (upper < left) | ((upper == left) & (lower < upper))
    refuse_rows("delays.outside_limits", rows, (lower >= right) | too_early)
    if not count.any():
        raise InputError("delays.empty")
