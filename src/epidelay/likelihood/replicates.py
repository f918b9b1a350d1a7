"""Simulating what would be recorded for a case, under its own censoring and truncation.

A row's secondary window is one cell of a ruler: a day, a week. A simulated event is recorded as
the start of the cell that it falls in, or as itself if the window has no width. A right-censored
row is recorded by the day until its censoring time, and as that time from then on.
"""

import numpy as np

from ..families import Family
from .evaluate import evaluate
from .plan import Intervals, make_plan
from .primary import sample_primary


def cell_of(
    time: np.ndarray, lower: np.ndarray, upper: np.ndarray, left: np.ndarray, right: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The window in which an event at this time is recorded, cut at the truncation limits."""
    censored = np.isinf(upper)
    width = np.where(censored, 1.0, upper - lower)
    with np.errstate(invalid="ignore", divide="ignore"):
        steps = np.floor((time - lower) / width + 1e-9)
        start = np.where(width > 0, lower + steps * width, time)
    waiting = censored & (time >= lower)
    end = np.where(waiting, np.inf, np.where(steps == 0, upper, start + width))
    return np.maximum(np.where(waiting, lower, start), left), np.minimum(end, right)


def record(
    rng: np.random.Generator, family: Family, growth_rate: float, *arrays: np.ndarray
) -> np.ndarray:
    """Simulate from the two parameters, then a row's five numbers. All seven broadcast."""
    arrays = np.broadcast_arrays(*arrays)
    first, second, lower, upper, width, left, right = map(np.ravel, arrays)
    time = _secondary_times(rng, family, growth_rate, first, second, width, left, right)
    # Just inside the cut-off, so that rounding cannot push an event into the cell beyond it.
    time = np.minimum(time, right - 1e-8 * np.where(np.isinf(upper), 1, upper - lower))
    return cell_of(time, lower, upper, left, right)[0].reshape(arrays[0].shape)


def _secondary_times(
    rng: np.random.Generator,
    family: Family,
    growth_rate: float,
    first: np.ndarray,
    second: np.ndarray,
    width: np.ndarray,
    left: np.ndarray,
    right: np.ndarray,
) -> np.ndarray:
    """U + T within [left, right), by rejection from the delays that could reach that far."""

    def parameters(at: np.ndarray) -> dict[str, np.ndarray]:
        return dict(zip(family.parameters, (first[at], second[at]), strict=False))

    time, todo = np.empty(len(first)), np.arange(len(first))
    least, most = np.zeros(len(first)), np.ones(len(first))
    for share, limit in ((least, left - width), (most, right)):
        finite = np.flatnonzero(np.isfinite(limit))
        share[finite] = family.cdf(limit[finite], **parameters(finite))
    for _ in range(60):
        delay = family.quantile(rng.uniform(least[todo], most[todo]), **parameters(todo))
        time[todo] = sample_primary(rng, width[todo], growth_rate) + delay
        inside = (time[todo] >= left[todo]) & (time[todo] < right[todo])
        todo = todo[~inside | (most[todo] - least[todo] <= 1e-12 * most[todo])]
        if not len(todo):
            return np.minimum(time, 1e300)

    # What remains lies too deep in a tail for rejection: invert the likelihood itself.
    seen = Intervals(left[todo], right[todo], width[todo])
    low = np.where(np.isfinite(seen.lower), seen.lower, -1e6 if not family.positive else 0)
    high = np.where(np.isfinite(seen.upper), seen.upper, low + 1e7)
    wanted, owners = np.log(rng.random(len(todo))), np.arange(len(todo))
    for _ in range(50):
        middle = (low + high) / 2
        plan = make_plan(seen._replace(upper=middle), seen, growth_rate=growth_rate, owners=owners)
        short = evaluate(plan, family, first[None, todo], second[None, todo])[0]
        low, high = np.where(short < wanted, middle, low), np.where(short < wanted, high, middle)
    time[todo] = low
    return time
