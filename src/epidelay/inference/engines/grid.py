"""The posterior by numerical integration."""

import numpy as np
from scipy.special import ndtr, ndtri

from .peak import Peak
from .spline import resample, split
from .surface import map_surface, relative_to_rows
from .target import Target

_DEPTH = 16  # the map ends where the density is exp(-16) of its top
_FINE = np.linspace(0, 1, 401)
_SCORES = np.linspace(-4.5, 4.5, 145)
_LATTICE, _STRIDE = 10946, 6765  # consecutive Fibonacci numbers spread points most evenly


class GridPosterior:
    """The posterior as a map from the unit square: even points there are posterior points here."""

    def __init__(self, target: Target, peak: Peak) -> None:
        surface = map_surface(target.log_posterior, peak, target.limits, _DEPTH)
        tops, values = relative_to_rows(surface, _DEPTH)
        spreads, span = surface.spreads, surface.high - surface.low

        heights = np.exp(resample(values, _FINE))
        running = _running_total(heights)
        log_mass = tops + np.log(running[:, -1] * span)
        log_mass = np.maximum(log_mass - log_mass.max(), -3 * _DEPTH)
        shares = np.array([np.interp(ndtr(_SCORES), row / row[-1], _FINE) for row in running])
        locations = surface.low[:, None] + span[:, None] * shares

        fine = np.linspace(0, 1, 2001)
        self._spreads = spreads[0] + fine * (spreads[-1] - spreads[0])
        marginal = np.exp(resample(log_mass, fine))
        self._share_below = _running_total(marginal) / _running_total(marginal)[-1]
        self._locations = resample(locations.T, fine).T

        at_limit = np.isin(np.column_stack([surface.low, surface.high]), target.limits[:, 0])
        rims = (np.exp(log_mass)[:, None] * heights[:, [0, -1]])[at_limit]
        ends = np.exp(log_mass[[0, -1]])[np.isin(spreads[[0, -1]], target.limits[:, 1])]
        self.reaches_edge = bool(np.concatenate([rims, ends, [0]]).max() > 1e-3)
        self.resolved = surface.resolved

    def draw(self, rng: np.random.Generator, shape: tuple[int, ...]) -> np.ndarray:
        """Independent draws."""
        return self._points(rng.random(shape), rng.random(shape))

    def nodes(self) -> np.ndarray:
        """Points of equal weight for summaries: a quadrature rule, with nothing random in it."""
        index = np.arange(_LATTICE)
        return self._points((index + 0.5) / _LATTICE, (index * _STRIDE % _LATTICE + 0.5) / _LATTICE)

    def _points(self, spread_share: np.ndarray, location_share: np.ndarray) -> np.ndarray:
        rows = np.arange(len(self._spreads))
        row, down = split(np.interp(spread_share, self._share_below, rows), len(rows))
        columns = np.arange(len(_SCORES))
        column, across = split(np.interp(ndtri(location_share), _SCORES, columns), len(columns))
        near, far = (
            self._locations[at, column] * (1 - across) + self._locations[at, column + 1] * across
            for at in (row, row + 1)
        )
        spread = np.interp(row + down, rows, self._spreads)
        return np.stack([near * (1 - down) + far * down, spread], axis=-1)


def _running_total(heights: np.ndarray) -> np.ndarray:
    return np.cumsum(heights, axis=-1) - (heights + heights[..., :1]) / 2
