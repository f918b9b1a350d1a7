"""Stata and SPSS files, whose numbers may stand for dates or for labels."""

import io
import re
from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
import pyreadstat

from ...text.messages import InputError
from ...text.names import quoted
from . import limits

_DAY_MS = 86_400_000
_STATA_ZERO, _SPSS_ZERO = np.datetime64("1960-01-01", "ms"), np.datetime64("1582-10-14", "ms")
# By display format: the day zero, and the milliseconds in a unit.
_TIMES = (
    (r"%-?t?d.*", _STATA_ZERO, _DAY_MS),
    (r"%-?t[cC].*", _STATA_ZERO, 1),
    (r"(?:[AEJS]?DATE|DATETIME|YMDHMS|MOYR|QYR|WKYR)[\d.]*", _SPSS_ZERO, 1000),
)
_LEAP_SECONDS = 27


def read_labelled(data: bytes, encoding: str | None) -> pd.DataFrame:
    """The table, with labels for their codes and the file's own missing values as missing."""
    read = pyreadstat.read_sav if data.startswith(b"$FL") else pyreadstat.read_dta
    try:
        _, about = read(io.BytesIO(data), metadataonly=True, encoding=encoding)
        rows, width = about.number_rows or 0, about.number_columns or 0
        limits.enforce("rows", rows, limits.ROWS)
        limits.enforce("columns", width, limits.COLUMNS)
        limits.enforce("unpacked_bytes", rows * width, limits.UNPACKED_BYTES)
        frame, about = read(io.BytesIO(data), disable_datetime_conversion=True, encoding=encoding)
    except (InputError, MemoryError):
        raise
    except Exception as error:
        if isinstance(error, UnicodeError) or "encoding" in str(error):
            raise InputError(
                "linelist.wrong_encoding", encoding=quoted(encoding or "UTF-8")
            ) from None
        raise InputError("linelist.damaged") from error
    table = pd.DataFrame(frame)
    for name in table:
        cells = _typed(table[name], about.original_variable_types.get(name) or "")
        table[name] = _labelled(table[name], cells, about.variable_value_labels.get(name, {}))
    table.index = pd.RangeIndex(1, len(table) + 1, name="row")
    return table


def _typed(numbers: pd.Series, shown_as: str) -> pd.Series:
    if numbers.dtype == object and pd.api.types.infer_dtype(numbers) != "string":
        numbers = pd.to_numeric(numbers)
    if numbers.dtype.kind not in "iuf":
        return numbers
    if re.match("D?TIME", shown_as):
        return pd.to_timedelta(numbers, unit="s")
    if period := re.match(r"%-?t([wmqy])", shown_as):
        return numbers.map(lambda number: _period(int(number), period[1]), na_action="ignore")
    for pattern, zero, unit in _TIMES:
        if re.fullmatch(pattern, shown_as):
            values = numbers.to_numpy(float)
            elapsed = np.round((np.floor(values) if unit == _DAY_MS else values) * unit)
            if "tC" in shown_as:  # a clock that counts leap seconds is right to the minute
                elapsed -= np.where(elapsed % 60_000 <= 1000 * _LEAP_SECONDS, elapsed % 60_000, 0)
            times = pd.Series(zero + elapsed.astype("timedelta64[ms]"), numbers.index)
            if span := {"MOYR": "M", "QYR": "Q"}.get(shown_as.rstrip("0123456789."), ""):
                return times.dt.to_period(span)
            return times
    return numbers


def _period(number: int, unit: str) -> pd.Period:
    if unit == "w":  # Stata's weeks start on 1 January, whatever its weekday
        year, week = divmod(number, 52)
        last = pd.Timestamp(1960 + year, 1, 7) + pd.Timedelta(weeks=week)
        return last.to_period(f"W-{last.day_name()[:3].upper()}")
    return pd.Period("1960", unit.upper()) + (number - 1960 * (unit == "y"))


def _labelled(codes: pd.Series, cells: pd.Series, labels: Mapping[Any, str]) -> pd.Series:
    named = codes.isin(list(labels))
    if not named.any():
        return cells
    text = cells.map(lambda cell: f"{cell:.15g}" if isinstance(cell, float) else str(cell))
    return text.where(cells.notna()).mask(named, codes.map(labels))
