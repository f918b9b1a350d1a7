"""The data as they were recorded, beside what a fit expects of them."""

import numpy as np
import pandas as pd

from .. import families
from ..likelihood.evaluate import evaluate
from ..likelihood.plan import Intervals, make_plan
from ..records.delays import Delays
from .result import FittedDelay

_MOST_BINS = 80
_MOST_SCHEMES = 1500


def observed_and_expected(fit: FittedDelay) -> pd.DataFrame:
    """Cases ``observed`` and ``expected`` in bins of recorded delay, indexed by that delay.

    The recorded delay runs from the start of the primary window to the start of the secondary. A
    case whose window spans several bins is shared among them. Cases still waiting are in neither.
    """
    delays, _ = fit.delays._distinct
    ended = np.isfinite(delays.upper)
    lower, upper, counts = delays.lower[ended], delays.upper[ended], delays.count[ended]
    spans = upper - lower
    unit = float(np.median(np.repeat(spans, np.minimum(counts, 50)))) or 1.0
    first, last = min(lower.min(), 0), upper.max() + unit
    width = unit * np.ceil((last - first) / unit / _MOST_BINS)
    anchor = lower[counts.argmax()] if spans.any() else -unit / 2
    first = anchor - unit * np.ceil((anchor - first) / unit)
    edges = first + width * np.arange(np.ceil((last - first) / width) + 1)

    def below(edge: float) -> float:
        with np.errstate(all="ignore"):
            return np.where(spans > 0, np.clip((edge - lower) / spans, 0, 1), lower < edge) @ counts

    observed = np.diff([below(edge) for edge in edges])
    expected = _expected(fit, _schemes(fit.delays), edges)
    # A date's window starts on the day it names; an exact time or a window about one is centred.
    shift = unit / 2 if delays.primary_width.any() and spans.any() else 0
    index = pd.Index(edges[:-1] + width / 2 - shift, name="days")
    return pd.DataFrame({"width": width, "observed": observed, "expected": expected}, index=index)


def _schemes(delays: Delays) -> pd.DataFrame:
    """The distinct ways in which cases were watched, with their counts; thinned if many."""
    followed = np.full(len(delays), np.inf)
    if np.isinf(delays.upper).any():
        followed = np.where(np.isinf(delays.upper), delays.lower, np.inf)
        if delays.observed_until is not None and delays.primary_start is not None:
            followed = delays.observed_until - delays.primary_start
    keys = ["primary_width", "left_truncation", "right_truncation", "followed"]
    table = delays.to_frame().assign(followed=followed).groupby(keys)["count"].sum().reset_index()
    if len(table) > _MOST_SCHEMES:
        marks = (np.arange(_MOST_SCHEMES) + 0.5) / _MOST_SCHEMES * delays.n_cases
        table = table.iloc[np.searchsorted(table["count"].cumsum(), marks)]
        table = table.assign(count=delays.n_cases / _MOST_SCHEMES)
    return table


def _expected(fit: FittedDelay, schemes: pd.DataFrame, edges: np.ndarray) -> np.ndarray:
    width, left, right, followed, count = schemes.to_numpy().T[:, :, None]
    lower = np.maximum(edges[:-1], left)
    reach = np.inf if fit.settings.longest_delay is None else fit.settings.longest_delay + 1
    upper = np.minimum(np.minimum(edges[1:], reach), np.minimum(right, followed))
    seen = lower < upper
    width, left, right = (np.broadcast_to(x, seen.shape)[seen] for x in (width, left, right))
    phase = fit.settings.backward_phase or 0.0
    plan = make_plan(
        Intervals(lower[seen], upper[seen], width),
        Intervals(left, right, width),
        growth_rate=phase or fit.settings.growth_rate,
    )
    first, second = (x.reshape(1, 1) for x in families.ordered(fit._family, fit.parameters))
    chances = np.zeros(seen.shape)
    chances[seen] = np.exp(evaluate(plan, fit._family, first, second)[0])
    if fit.settings.looks_back:  # each longer delay comes from a day with fewer primary events
        chances *= np.exp(-phase * (edges[:-1] - edges[0]))
        chances /= chances.sum(axis=1, keepdims=True)
    return (count * chances).sum(axis=0)
