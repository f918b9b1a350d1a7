"""R's rds files, holding a data frame or a list of them."""

import warnings
from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
import rdata

from ...text.messages import InputError
from . import limits


def read_frames(data: bytes) -> dict[str, pd.DataFrame]:
    """The data frames by name, with rows numbered from 1 as R's viewer shows them."""
    constructors = {**rdata.conversion.DEFAULT_CLASS_MAP, "Date": _dates, "POSIXct": _times}
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of classes such as tibble, which fall back well
            parsed = rdata.parser.parse_data(data, extension=".rds")
            content = rdata.conversion.convert(parsed, constructors, default_encoding="utf-8")
    except MemoryError:
        raise
    except Exception as error:
        raise InputError("linelist.damaged") from error
    if not isinstance(content, dict):
        content = dict(enumerate(content if isinstance(content, list) else [content], 1))
    frames = {str(key): item for key, item in content.items() if isinstance(item, pd.DataFrame)}
    if not frames:
        raise InputError("linelist.no_data_frame")
    for frame in frames.values():
        limits.enforce("rows", len(frame), limits.ROWS)
        frame.index = pd.RangeIndex(1, len(frame) + 1, name="row")
        frame.columns = [" ".join(str(name).split()) for name in frame.columns]
    return frames


def _numbers(values: Any) -> np.ndarray:
    numbers = np.ma.filled(np.ma.asarray(values).astype(float), np.nan)
    return np.where(np.isfinite(numbers), numbers, np.nan)


def _dates(days: Any, attributes: Mapping[str, Any]) -> pd.DatetimeIndex:
    # R prints a fractional Date as its day.
    return pd.DatetimeIndex(np.floor(_numbers(days)).astype("datetime64[D]"))


def _times(seconds: Any, attributes: Mapping[str, Any]) -> pd.DatetimeIndex:
    utc = pd.DatetimeIndex(np.round(_numbers(seconds) * 1e3).astype("datetime64[ms]"))
    if zone := str(next(iter(attributes.get("tzone", ())), "")):
        return utc.tz_localize("UTC").tz_convert(zone)
    # With no zone stored, one time of day shared by every row is midnight where it was saved.
    clocks = (utc - utc.normalize()).dropna().unique()
    if len(clocks) and clocks.max() - clocks.min() in (pd.Timedelta(0), pd.Timedelta(hours=1)):
        return utc.round("D")
    return utc
