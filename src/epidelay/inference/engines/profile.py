"""Profile-likelihood intervals.

The profile interval of any quantity runs from its least to its greatest value on one contour of
the likelihood. So the contour is traced once, and serves the parameters, the quantiles and bands.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from scipy.special import ndtri

from .peak import LogDensity, Peak
from .spline import resample
from .surface import map_surface
from .target import Target

_DEPTH = 8
_ROWS = 25


class Contour(NamedTuple):
    points: np.ndarray  # (n, 2)
    at_limit: np.ndarray  # (n,) where the likelihood never falls far enough to close the contour


def trace_contour(target: Target, peak: Peak, level: float) -> Contour:
    drop = ndtri((1 + level) / 2) ** 2 / 2
    surface = map_surface(target.log_likelihood, peak, target.limits, max(_DEPTH, 2 * drop))
    height = max(peak.height, surface.values.max()) - drop

    def crest(spreads: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
        # The bracket spans the mapped rows on both sides, so the ridge cannot slip out of it.
        after = np.clip(np.searchsorted(surface.spreads, spreads), 1, len(surface.spreads) - 1)
        low = np.minimum(surface.low[after - 1], surface.low[after])
        high = np.maximum(surface.high[after - 1], surface.high[after])
        return low, high, *_crest(target.log_likelihood, spreads, low, high)

    mapped = np.union1d(surface.spreads, peak.point[1:])
    tops = crest(mapped)[3]
    inside = np.flatnonzero(tops >= min(height, tops.max()))
    inner = inside[[0, -1]]
    outer = [max(inner[0] - 1, 0), min(inner[1] + 1, len(mapped) - 1)]
    tips = _crossing(lambda spreads: crest(spreads)[3] - height, mapped[inner], mapped[outer])

    # Rows crowd towards the tips, which makes each side a smooth function of the angle.
    angles = np.linspace(0, np.pi, _ROWS)
    spreads = tips.mean() - np.diff(tips) / 2 * np.cos(angles)
    low, high, ridge, _ = crest(spreads)
    sides = _crossing(
        lambda locations: target.log_likelihood(_points(locations, spreads)) - height,
        np.stack([ridge, ridge]),
        np.stack([low, high]),
    )
    open_side = np.isclose(sides[..., None], target.limits[:, 0]).any(axis=-1)
    open_side |= np.isclose(spreads[:, None], target.limits[:, 1]).any(axis=-1)
    if open_side.any():
        return Contour(_points(sides, spreads).reshape(-1, 2), open_side.ravel())
    fine = np.linspace(0, np.pi, 20 * _ROWS)
    smooth = resample(sides, fine / np.pi)
    points = _points(smooth, tips.mean() - np.diff(tips) / 2 * np.cos(fine)).reshape(-1, 2)
    return Contour(points, np.zeros(len(points), dtype=bool))


def _points(locations: np.ndarray, spreads: np.ndarray) -> np.ndarray:
    return np.stack(np.broadcast_arrays(locations, spreads), axis=-1)


def _crest(
    density: LogDensity, spreads: np.ndarray, low: np.ndarray, high: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The best location at each spread, and the density there: two zooms, then a parabola."""
    rows = np.arange(len(spreads))
    for _ in range(3):
        locations = np.linspace(low, high, 9)
        values = density(_points(locations, spreads))
        best = np.clip(values.argmax(axis=0), 1, 7)
        low, high = locations[best - 1, rows], locations[best + 1, rows]
    left, middle, right = (values[best + side, rows] for side in (-1, 0, 1))
    with np.errstate(all="ignore"):
        shift = (right - left) / (2 * np.maximum(2 * middle - left - right, 1e-300))
    location = (low + high) / 2 + np.clip(np.nan_to_num(shift), -1, 1) * (high - low) / 2
    return location, density(_points(location, spreads))


def _crossing(
    excess: Callable[[np.ndarray], np.ndarray], inside: np.ndarray, outside: np.ndarray
) -> np.ndarray:
    """Where ``excess`` falls to zero between two points; ``outside`` if it never does."""
    above, below = excess(inside), excess(outside)
    for _ in range(9):
        middle = (inside + outside) / 2
        value = excess(middle)
        inward = (value < 0) & (below < 0)
        inside, above = np.where(inward, inside, middle), np.where(inward, above, value)
        outside, below = np.where(inward, middle, outside), np.where(inward, value, below)
    with np.errstate(all="ignore"):
        share = np.clip(np.nan_to_num(above / (above - below)), 0, 1)
    return np.where(below < 0, inside + share * (outside - inside), outside)
