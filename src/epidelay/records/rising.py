"""Whether a line list ends while its cases are still on the rise."""

import numpy as np

from ..support.distinct import distinct_rows
from .delays import Delays

_FEWEST_RECENT = 4
_MISSING_CASES = 7  # where this many are expected, none come about once in a thousand times
_UNFINISHED = 2  # cases expected after the last one; in a complete outbreak it is about one
_MOST_CASES = 200_000  # beyond which an even sample is judged


def still_rising(delays: Delays) -> bool:
    """Whether the data end abruptly, while secondary events were becoming more frequent.

    Primary events cannot show it: the latest are missing precisely because their secondary event
    is still to come. Delays that were not built from dates give False, since nothing is known.
    """
    cases = _cases(delays)
    if delays.primary_start is None or not len(cases):
        return False
    start, lower, upper = delays.primary_start[cases], delays.lower[cases], delays.upper[cases]
    kept = _not_stray(start + lower)
    times, days = np.round(start + lower, 6)[kept], delays.midpoints[cases][kept]
    # How many secondary events these same delays would have put after the last one.
    room = ((start + upper)[kept].max() - start - delays.primary_width[cases] / 2)[kept]
    unfinished = 1 - np.searchsorted(np.sort(days), room, side="right") / len(days)
    if unfinished.sum() < _UNFINISHED:
        return False
    unit = float(np.median(upper - lower))
    quarter = (times.max() - np.quantile(times, 0.02)) / 4
    lately = _rise(times, quarter, unit)
    if lately > 2 or (lately > 0.5 and _rise(times, 2 * quarter, unit) > 1.5):
        return True
    # In a long series a new wave shows only in the last weeks. Whole weeks cancel weekends.
    weeks = 7 * max(np.ceil(2 * np.median(days) / 7), 2)
    return bool(weeks < quarter) and _rise(times, weeks, unit) > 2


def silence_before_cutoff(delays: Delays) -> int:
    """The days without a case between a rising curve and the cut-off, if too many for chance.

    Such a cut-off is probably later than the data, and corrects too little. Otherwise zero.
    """
    cases = _cases(delays)
    if delays.observed_until is None or delays.primary_start is None or not len(cases):
        return 0
    ends = (delays.primary_start + delays.upper)[cases]
    silence = delays.observed_until - ends.max()
    expected = (ends > ends.max() - 14).sum() / 14 * silence
    return (
        int(silence) if silence >= 3 and expected >= _MISSING_CASES and still_rising(delays) else 0
    )


def _cases(delays: Delays) -> np.ndarray:
    """The row of each case that has had its secondary event."""
    running = np.cumsum(delays.count * np.isfinite(delays.upper))
    size = min(int(running[-1] / _burst(delays)), _MOST_CASES)
    return np.searchsorted(running, (np.arange(size) + 0.5) * running[-1] / max(size, 1))


def _burst(delays: Delays) -> float:
    """How many cases come at a time, by sharing a cluster and a primary date. They count as one."""
    if delays._cluster is None or delays.primary_start is None:
        return 1.0
    sizes = np.bincount(distinct_rows(delays._cluster, delays.primary_start)[1], delays.count)
    return float(sizes @ sizes / sizes.sum())


def _not_stray(times: np.ndarray) -> np.ndarray:
    """A few mistyped years would otherwise pass for the quiet end of an epidemic."""
    low, high = np.quantile(times, [0.25, 0.75])
    stray = np.abs(times - (low + high) / 2) > 4 * max(high - low, 7)
    return ~stray | (stray.sum() > max(2, 0.02 * len(times)))


def _rise(times: np.ndarray, period: float, unit: float) -> float:
    """By how many standard errors the last period has more cases than the one before."""
    half = unit * max(np.round(period / 2 / unit), 1) if unit else period / 2
    age = times.max() - times
    latest, late, before = np.diff([0, *((age < n * half).sum() for n in (1, 2, 4))])
    recent = latest + late - 1  # the last case is there by construction
    past_the_peak = latest < late / 2
    # A flare-up that holds a few of many cases cannot move the estimate.
    if past_the_peak or recent < max(_FEWEST_RECENT, 0.05 * len(times)):
        return 0.0
    return float((recent - before) / np.sqrt(recent + before))
