"""Mapping a log density down to a given depth below its top.

The map is a stack of rows, one for each spread. Every row finds its own range of locations, so the
map follows a ridge that tilts, bends or narrows. It is refined until cubic splines describe it.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .peak import LogDensity, Peak

_MOST_POINTS = 129
_SMOOTH = 0.05  # a typical fourth difference this small means a spline error below about 1e-3


class Surface(NamedTuple):
    spreads: np.ndarray  # (rows,)
    low: np.ndarray  # (rows,) the first location of each row
    high: np.ndarray  # (rows,) the last
    values: np.ndarray  # (rows, columns), evenly spaced from low to high
    resolved: bool


def map_surface(density: LogDensity, peak: Peak, limits: np.ndarray, depth: float) -> Surface:
    mapper = _Mapper(density, limits, depth)
    surface = mapper.find_range(peak)
    while True:
        rows, columns = surface.values.shape
        finer = [
            2 * size - 1 if rough > _SMOOTH else size
            for size, rough in zip((rows, columns), _roughness(surface, depth), strict=True)
        ]
        if finer == [rows, columns]:
            return surface
        if max(finer) > _MOST_POINTS:
            finer = [min(size, _MOST_POINTS) for size in finer]
            if finer == [rows, columns]:
                return surface._replace(resolved=max(_roughness(surface, depth)) < 100 * _SMOOTH)
        spreads = np.linspace(surface.spreads[0], surface.spreads[-1], finer[0])
        surface = mapper.fill_rows(spreads, *_ranges_at(spreads, surface), finer[1])


def relative_to_rows(surface: Surface, depth: float) -> tuple[np.ndarray, np.ndarray]:
    """Each row's top, and its values below that top, with cliffs cut short for a spline."""
    tops = surface.values.max(axis=1)
    tops = np.maximum(tops, tops.max() - 1e6)
    return tops, np.maximum(surface.values - tops[:, None], -3 * depth)


@dataclass
class _Mapper:
    density: LogDensity
    limits: np.ndarray
    depth: float

    def find_range(self, peak: Peak) -> Surface:
        (location, spread), covariance = peak.point, peak.covariance
        reach = np.sqrt(2 * self.depth) + 1
        half = min(reach * np.sqrt(covariance[1, 1]), 3)
        least, most = self.limits[:, 1]
        spreads = np.linspace(max(spread - half, least), min(spread + half, most), 9)
        slope = covariance[0, 1] / covariance[1, 1]
        centres = location + slope * (spreads - spread)
        half = reach * np.sqrt(max(covariance[0, 0] - slope * covariance[0, 1], 1e-14))
        low, high = centres - half, centres + half
        for _ in range(20):
            surface = self.fill_rows(spreads, low, high, 9)
            tops = surface.values.max(axis=1)[None]
            first, last, settled = self.reframe(tops, spreads[:1], spreads[-1:], axis=1)
            if settled.all():
                return surface
            spreads = np.linspace(first[0], last[0], 9)
            low, high = _ranges_at(spreads, surface)
        return surface._replace(resolved=False)

    def fill_rows(
        self, spreads: np.ndarray, low: np.ndarray, high: np.ndarray, columns: int
    ) -> Surface:
        floor, ceiling = self.limits[:, 0]
        low, high = np.clip(low, floor, ceiling - 1e-6), np.clip(high, floor + 1e-6, ceiling)
        values = np.empty((len(spreads), columns))
        todo = np.arange(len(spreads))
        for attempts_left in range(25, -1, -1):
            locations = np.linspace(low[todo], high[todo], columns, axis=1)
            points = np.stack(np.broadcast_arrays(locations, spreads[todo, None]), axis=-1)
            values[todo] = self.density(points)
            first, last, settled = self.reframe(values[todo], low[todo], high[todo], axis=0)
            settled |= _hopeless(values[todo], values.max() - 2 * self.depth)
            if settled.all() or not attempts_left:
                break
            todo = todo[~settled]
            low[todo], high[todo] = first[~settled], last[~settled]
        return Surface(spreads, low, high, values, resolved=True)

    def reframe(
        self, values: np.ndarray, low: np.ndarray, high: np.ndarray, axis: int
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Ranges that fit each line of values better, and whether the old ones would do."""
        points = values.shape[1]
        floor, ceiling = self.limits[:, axis]
        inside = values > values.max(axis=1, keepdims=True) - self.depth
        before, after = inside.argmax(axis=1) - 1, points - inside[:, ::-1].argmax(axis=1)
        open_below, open_above = inside[:, 0] & (low > floor), inside[:, -1] & (high < ceiling)
        span = high - low
        step = span / (points - 1)
        first = np.where(open_below, low - span / 2, low + step * np.maximum(before, 0))
        last = np.where(open_above, high + span / 2, low + step * np.minimum(after, points - 1))
        last = np.where(inside[:, -1] & ~open_above, high, last)
        settled = ~open_below & ~open_above & (after - before > 0.45 * points)
        return np.maximum(first, floor), np.minimum(last, ceiling), settled


def _hopeless(values: np.ndarray, level: float) -> np.ndarray:
    """Rows whose crest, if they are concave, cannot reach the level."""
    rows, crest = np.arange(len(values)), values.argmax(axis=1)
    inner = np.clip(crest, 1, values.shape[1] - 2)
    top = values[rows, crest]
    with np.errstate(invalid="ignore"):
        bound = 2 * top - np.minimum(values[rows, inner - 1], values[rows, inner + 1])
    return np.isinf(top) | ((crest == inner) & (bound < level))


def _ranges_at(spreads: np.ndarray, surface: Surface) -> tuple[np.ndarray, np.ndarray]:
    low, high = (np.interp(spreads, surface.spreads, end) for end in (surface.low, surface.high))
    return low, high


def _roughness(surface: Surface, depth: float) -> tuple[float, float]:
    """Fourth differences across the rows and along them, averaged where the density is."""
    tops, values = relative_to_rows(surface, depth)
    heights = np.exp(values)
    span = surface.high - surface.low
    mass = tops + np.log(heights.sum(axis=1) * span)
    mass = np.maximum(mass - mass.max(), -3 * depth)

    shares = heights / heights.sum(axis=1, keepdims=True)
    locations = np.linspace(surface.low, surface.high, values.shape[1], axis=1)
    ridge = (shares * locations).sum(axis=1)
    # The ridge's wiggles count against its width, which is about a tenth of the row's.
    bends = 10 * np.diff(ridge, 4) / span[2:-2]
    across = _typical(np.abs(np.diff(mass, 4)) + np.abs(bends), np.exp(mass))
    return across, _typical(np.abs(np.diff(values, 4)), shares * np.exp(mass)[:, None])


def _typical(differences: np.ndarray, weights: np.ndarray) -> float:
    nearby = weights[..., 1:-3] + weights[..., 2:-2] + weights[..., 3:-1]
    nearby = nearby + 0.2 * (weights[..., :-4] + weights[..., 4:])
    return float(np.average(differences, weights=nearby))
