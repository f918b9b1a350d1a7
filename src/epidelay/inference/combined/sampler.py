"""Sequential Monte Carlo: draws from a small posterior of any form, and its marginal likelihood.

Particles start in a broad distribution and reach the posterior by tempering. Each step is a few
vectorised calls, so nothing is compiled.
"""

from collections.abc import Callable

import numpy as np

LogDensity = Callable[[np.ndarray], np.ndarray]
_FREEDOM = 5  # of the Student's t that proposes fresh points
_STEPS = np.geomspace(1e-9, 1, 60)
_KEPT = 0.35  # the share of particles that each step of tempering leaves effective
_MOST_STEPS = 60


class Particles:
    """`log_evidence` is the log of the integral of `posterior`."""

    def __init__(
        self,
        posterior: LogDensity,
        centre: np.ndarray,
        scale: np.ndarray,
        size: int,
        rng: np.random.Generator,
    ) -> None:
        self._posterior, self._centre, self._scale, self._rng = posterior, centre, scale, rng
        self.points = centre + scale * rng.standard_normal((2 * size, len(centre)))
        self._start, self._gain = self._densities(self.points)
        self._heat, self.log_evidence = 0.0, 0.0
        for _ in range(_MOST_STEPS):
            if self._heat == 1 or not np.isfinite(self._gain.max()):
                break
            self._temper(size)
            if self._heat < 1:
                for turn in range(len(centre) - 1):
                    self._move(fresh=turn % 2 == 0)
        if self._heat < 1:
            self.log_evidence = -np.inf

    def draw(self, size: int) -> np.ndarray:
        found = []
        for turn in range(-(-size // len(self.points)) + 1):
            self._move(fresh=turn % 3 != 1)
            found.append(self.points)
        return self._rng.permutation(np.concatenate(found[1:]))[:size]

    def _densities(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The log of the starting density, and by how much the posterior's exceeds it."""
        scores = (points - self._centre) / self._scale
        start = -(scores**2 / 2 + np.log(self._scale * np.sqrt(2 * np.pi))).sum(axis=1)
        with np.errstate(all="ignore"):
            gain = self._posterior(points) - start
        return start, np.where(np.isfinite(gain), gain, -np.inf)

    def _temper(self, size: int) -> None:
        steps, top = (1 - self._heat) * _STEPS, self._gain.max()
        weights = np.exp(steps[:, None] * (self._gain - top))
        effective = weights.sum(axis=1) ** 2 / (weights**2).sum(axis=1)
        wanted = _KEPT * min(size, np.isfinite(self._gain).sum())
        at = max(int(np.count_nonzero(effective >= wanted)) - 1, 0)
        self._heat = 1.0 if at == len(steps) - 1 else self._heat + steps[at]
        self.log_evidence += steps[at] * top + np.log(weights[at].mean())
        marks = (np.arange(size) + self._rng.random()) / size * weights[at].sum()
        kept = np.minimum(np.searchsorted(weights[at].cumsum(), marks), len(self.points) - 1)
        self.points, self._start, self._gain = (
            self.points[kept],
            self._start[kept],
            self._gain[kept],
        )

    def _move(self, fresh: bool) -> None:
        """One Metropolis step, to a fresh point of the cloud's shape or along a line within it."""
        rng, (size, dimensions) = self._rng, self.points.shape
        if fresh:
            centre = self.points.mean(axis=0)
            root = np.linalg.cholesky(np.cov(self.points.T) + 1e-14 * np.eye(dimensions))
            new = rng.standard_normal((size, dimensions))
            new /= np.sqrt(rng.chisquare(_FREEDOM, (size, 1)) / _FREEDOM)
            old = (self.points - centre) @ np.linalg.inv(root).T
            far, was = (np.log1p((scores**2).sum(axis=1) / _FREEDOM) for scores in (new, old))
            proposed, odds = centre + new @ root.T, (far - was) * (_FREEDOM + dimensions) / 2
        else:
            lines = rng.permutation(self.points) - rng.permutation(self.points)
            proposed, odds = self.points + lines * rng.uniform(0.05, 0.7, (size, 1)), 0
        start, gain = self._densities(proposed)
        odds = odds + start - self._start + self._heat * (gain - self._gain)
        taken = -rng.exponential(size=size) < odds
        self.points = np.where(taken[:, None], proposed, self.points)
        self._start, self._gain = (
            np.where(taken, start, self._start),
            np.where(taken, gain, self._gain),
        )
