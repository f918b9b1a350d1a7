"""R's rds and RData files, holding data frames or lists of them."""

import warnings
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
import pandas as pd
import rdata

from ...text.messages import InputError
from . import limits

_SECONDS = {"secs": 1, "mins": 60, "hours": 3600, "days": 86400, "weeks": 7 * 86400}


def read_frames(data: bytes) -> dict[str, pd.DataFrame]:
    """The data frames by name, with rows numbered from 1 as R's viewer shows them."""
    constructors: dict[str | bytes, Any] = {
        "data.frame": _frame,
        "factor": _factor,
        "Date": _dates,
        "POSIXct": _times,
        "POSIXlt": _clock_times,
        "difftime": _durations,
    }
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of classes such as tibble, which fall back well
            parsed = rdata.parser.parse_data(data, extension=".rds")
            content = rdata.conversion.convert(parsed, constructors, default_encoding="utf-8")
    except MemoryError:
        raise
    except Exception as error:
        raise InputError("linelist.damaged") from error
    frames = dict(_frames_in(content, ""))
    if not frames:
        raise InputError("linelist.no_data_frame")
    for frame in frames.values():
        limits.enforce("rows", len(frame), limits.ROWS)
        frame.index = pd.RangeIndex(1, len(frame) + 1, name="row")
        frame.columns = [" ".join(str(name).split()) for name in frame.columns]
    return frames


def _frames_in(item: Any, name: str) -> Iterator[tuple[str, pd.DataFrame]]:
    """Frames at any depth, named as R would reach them: `outbreak$linelist`."""
    if isinstance(item, pd.DataFrame):
        yield name or "1", item
    elif isinstance(item, dict | list):
        for key, part in item.items() if isinstance(item, dict) else enumerate(item, 1):
            yield from _frames_in(part, f"{name}${key}" if name else str(key))


def _frame(columns: Any, attributes: Mapping[str, Any]) -> pd.DataFrame:
    """A frame whose odd columns, such as matrices and lists, do not stop the others."""
    rows = attributes["row.names"]
    size = abs(int(rows[1])) if len(rows) == 2 and np.ma.is_masked(rows[0]) else len(rows)
    named = columns.items() if isinstance(columns, dict) else enumerate(columns, 1)
    return pd.DataFrame({name: _column(cells, size) for name, cells in named}, range(size))


def _column(cells: Any, size: int) -> Any:
    if isinstance(cells, pd.Index | pd.Categorical):
        return cells
    if hasattr(cells, "shape") and np.prod(cells.shape) == size:  # as `scale` returns
        cells = np.asanyarray(cells).reshape(size)
        if cells.dtype.kind in "ib":
            numbers = pd.array(np.ma.getdata(cells))
            numbers[np.ma.getmaskarray(cells)] = pd.NA
            return numbers
        return pd.array(cells, "string") if cells.dtype.kind in "UO" else cells
    return pd.array([str(cell) for cell in cells] if len(cells) == size else ["..."] * size)


def _factor(codes: Any, attributes: Mapping[str, Any]) -> pd.Categorical:
    # A level may itself be NA, or be repeated.
    of_level, levels = pd.factorize(np.asarray(attributes["levels"], dtype=object))
    positions = np.nan_to_num(_numbers(codes)).clip(0).astype(int)
    return pd.Categorical.from_codes(np.append(-1, of_level)[positions], levels)


def _durations(amounts: Any, attributes: Mapping[str, Any]) -> pd.TimedeltaIndex:
    return pd.to_timedelta(_numbers(amounts) * _SECONDS[attributes["units"][0]], unit="s")


def _clock_times(parts: Any, attributes: Mapping[str, Any]) -> pd.DatetimeIndex:
    """What `strptime` returns: a list of the years, months and so on."""
    second, minute, hour, day, month, year = map(_numbers, list(parts.values())[:6])
    months = (12 * (year - 70) + month).astype("datetime64[M]")
    seconds = 86400 * (day - 1) + 3600 * hour + 60 * minute + second
    return pd.DatetimeIndex(months + np.round(seconds * 1e3).astype("timedelta64[ms]"))


def _numbers(values: Any) -> np.ndarray:
    numbers = np.ma.filled(np.ma.asarray(values).astype(float), np.nan).ravel()
    return np.where(np.isfinite(numbers), numbers, np.nan)


def _dates(days: Any, attributes: Mapping[str, Any]) -> pd.DatetimeIndex:
    # R prints a fractional Date as its day.
    return pd.DatetimeIndex(np.floor(_numbers(days)).astype("datetime64[D]"))


def _times(seconds: Any, attributes: Mapping[str, Any]) -> pd.DatetimeIndex:
    utc = pd.DatetimeIndex(np.round(_numbers(seconds) * 1e3).astype("datetime64[ms]"))
    # With no zone stored, R shows the zone of whichever computer opens the file.
    zone = str(next(iter(attributes.get("tzone", ())), ""))
    try:
        return utc.tz_localize("UTC").tz_convert(zone or "UTC")
    except (KeyError, ValueError):  # a name that only the computer which saved it knows
        return utc.tz_localize("UTC")
