"""How far an answer moves when the earliest possible primary event does."""

from contextlib import suppress
from typing import Any

import numpy as np
import pandas as pd

from ..records.delays import Delays
from ..text.messages import InputError
from .answers import Answers
from .combined.result import Combined, combine
from .fitting import run_engine
from .result import FittedDelay

_SHIFTS = (-28, -14, -7, 0, 7, 14)


def by_earliest_primary(fit: Answers) -> dict[float, pd.DataFrame]:
    """The summary for each of several such moments. None is later than the records allow."""
    delays = fit.delays
    earliest, recorded, start = delays._earliest, delays._recorded_start, delays.primary_start
    if earliest is None or recorded is None or start is None or "start" not in delays._closed_ends:
        return {}
    counted = delays.count > 0
    latest = (start + np.minimum(delays.primary_width, delays.upper))[counted].min()
    room = np.ceil(latest - earliest) - 1
    summaries = {}
    for shift in sorted({min(shift, max(room, 0)) for shift in _SHIFTS}):
        moved = np.round(np.maximum(recorded, earliest + shift) - start, 9)
        rows = delays.to_frame()
        times = rows.columns.drop("count")
        rows[times] = rows[times].sub(moved, axis=0)
        with suppress(InputError):  # a date further back than `longest_delay` allows
            again: Any = fit
            if shift:
                others = Delays(**rows[counted])
                others._cluster = None if delays._cluster is None else delays._cluster[counted]
                again = _again(fit, others)
            summaries[earliest + shift] = again.summary()
    return summaries


def _again(fit: Answers, delays: Delays) -> Answers:
    if isinstance(fit, Combined):
        return combine(Combined, delays, fit.settings, len(fit._average.masses))
    method = "mle" if fit.method == "mle" else "grid"
    return run_engine(FittedDelay, delays, fit._family, method, fit.settings, (1, 20))
