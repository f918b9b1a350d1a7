"""Whether a line list ends while its cases are still on the rise."""

import numpy as np

from ..records.delays import Delays

_FEWEST_RECENT = 4
_MISSING_CASES = 7  # where this many are expected, none come about once in a thousand times


def still_rising(delays: Delays) -> bool:
    """Whether secondary events were becoming more frequent when the data end.

    Primary events cannot show it: the latest are missing precisely because their secondary event
    is still to come. Delays that were not built from dates give False, since nothing is known.
    """
    ended = np.isfinite(delays.upper) & (delays.count > 0)
    if delays.primary_start is None or not ended.any():
        return False
    times = _without_strays(np.round((delays.primary_start + delays.lower)[ended], 6))
    unit = float(np.median((delays.upper - delays.lower)[ended]))
    quarter = (times.max() - np.quantile(times, 0.02)) / 4
    # In a long series a new wave shows only in the last weeks. Whole weeks cancel weekends.
    weeks = 7 * max(np.ceil(2 * np.median(delays.midpoints[ended]) / 7), 2)
    if _rises(times, quarter, unit, margin=0.5):
        return True
    return bool(weeks < quarter) and _rises(times, weeks, unit, margin=2)


def silence_before_cutoff(delays: Delays) -> int:
    """The days without a case between a rising curve and the cut-off, if too many for chance.

    Such a cut-off is probably later than the data, and corrects too little. Otherwise zero.
    """
    if delays.observed_until is None or delays.primary_start is None or not still_rising(delays):
        return 0
    ends = (delays.primary_start + delays.upper)[np.isfinite(delays.upper)]
    silence = delays.observed_until - ends.max()
    expected = (ends > ends.max() - 14).sum() / 14 * silence
    return int(silence) if silence >= 3 and expected >= _MISSING_CASES else 0


def _without_strays(times: np.ndarray) -> np.ndarray:
    """A few mistyped years would otherwise pass for the quiet end of an epidemic."""
    low, high = np.quantile(times, [0.25, 0.75])
    stray = np.abs(times - (low + high) / 2) > 4 * max(high - low, 7)
    return times[~stray] if stray.sum() <= max(2, 0.02 * len(times)) else times


def _rises(times: np.ndarray, period: float, unit: float, margin: float) -> bool:
    """Whether the last period has more cases than the one before, by `margin` standard errors."""
    half = unit * max(np.round(period / 2 / unit), 1) if unit else period / 2
    age = times.max() - times
    latest, late, before = np.diff([0, *((age < n * half).sum() for n in (1, 2, 4))])
    recent = latest + late - 1  # the last case is there by construction
    past_the_peak = latest < late / 2
    more = recent - before > margin * np.sqrt(max(recent + before, 0))
    # A flare-up that holds a few of many cases cannot move the estimate.
    enough = recent >= max(_FEWEST_RECENT, 0.05 * len(times))
    return bool(enough and more and not past_the_peak)
