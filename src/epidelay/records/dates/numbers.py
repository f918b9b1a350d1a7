"""Columns of plain numbers: counts of cases, and delays in days."""

import datetime as dt
import re
from collections.abc import Sequence
from typing import Literal

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ...text.messages import InputError
from ...text.names import find_column
from .column import DateColumn, Mask
from .gaps import drop_declared, refuse_unreadable
from .spellings import Flaw, Kind, plain_words
from .written import as_written

_DAYS = re.compile(r"(.*?\d) ?(?:d|days?|dias?|j|jours?)\.?(?:,? \+?(\d\d?):(\d\d):(\d\d))?")
_PLAIN = re.compile(r"[+-]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d+)?")
_GROUPED = re.compile(r"([+-]?[1-9]\d{0,2}([., '])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?")
_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")


def read_numbers(
    cases: pd.DataFrame,
    column: str,
    missing: Sequence[object] = (),
    unreadable: Literal["refuse", "mark"] = "refuse",
    *,
    whole: bool = False,
) -> tuple[NDArray[np.float64], Mask]:
    """A number for each row, NaN where missing, and the rows whose cell could not be read.

    "1,234" and "1.234" are decimals if other cells show that mark to be the decimal one. If none
    does, they are thousands in a column of `whole` numbers, such as counts, and otherwise refused.
    """
    position = find_column(cases.columns, column)
    cells = DateColumn(cases.columns[position], as_written(cases, position))
    drop_declared(cells, missing)
    filled = ~cells.holds(Kind.MISSING) | (cells.flaw == Flaw.PLACEHOLDER)
    values, marks = np.full(len(filled), np.nan), np.full(len(filled), "")
    either = np.zeros(len(filled), dtype=bool)
    for i, cell in zip(np.flatnonzero(filled), cells.distinct[filled[:-1]].tolist(), strict=True):
        if isinstance(cell, str):
            values[i], marks[i], either[i] = _from_text(plain_words(cell))
        elif isinstance(cell, dt.timedelta | np.timedelta64):
            values[i] = cells.start[i]
        else:
            values[i] = cells.number[i]
    wrong = filled & ~np.isfinite(values)
    if unreadable != "mark":
        refuse_unreadable([cells], [wrong], "dates.not_numbers")
    decimal = np.isin(marks, marks[~either])
    if whole and len(set(marks[either])) == 1:
        values[either & ~decimal] = np.round(values[either & ~decimal] * 1000)
    elif (either & ~decimal).any():
        raise InputError("dates.ambiguous_mark", cells=cells.cite(either & ~decimal))
    return np.where(wrong, np.nan, values)[cells.codes], wrong[cells.codes]


def _from_text(words: str) -> tuple[float, str, bool]:
    """The number, its decimal mark, and whether that mark could be one of thousands."""
    time = 0.0
    if days := _DAYS.fullmatch(words):
        words = days[1]
        hours, minutes, seconds = (int(part or 0) for part in days.groups()[1:])
        time = hours / 24 + minutes / 1440 + seconds / 86400
    if _PLAIN.fullmatch(words):
        mark = re.sub("[^.,]", "", words)
        return float(words.replace(",", ".")) + time, mark, bool(_EITHER.fullmatch(words))
    if grouped := _GROUPED.fullmatch(words):
        return float(f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}") + time, "", False
    return np.nan, "", False
