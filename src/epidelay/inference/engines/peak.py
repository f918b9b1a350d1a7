"""Climbing to the top of a log density.

Newton's method, with each step's finite differences taken in one vectorised call: a general
optimiser asks for one point at a time, which would take most of a fit's time.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ...text.messages import InputError

LogDensity = Callable[[np.ndarray], np.ndarray]  # from points (..., 2) to values (...)
_STENCIL = np.array([[1, 0], [0, 1], [-1, 0], [0, -1], [1, 1], [-1, -1]])


class Peak(NamedTuple):
    point: np.ndarray
    height: float
    covariance: np.ndarray  # the inverse of the curvature, made positive definite
    converged: bool


def climb(density: LogDensity, start: np.ndarray, limits: np.ndarray) -> Peak:
    point, height = _foothold(density, start, limits)
    # The normal's location is in days; every other coordinate is a log.
    unit = np.array([np.exp(point[1]) if limits[1, 0] > 1e3 else 1.0, 1.0])
    probe, covariance = 1e-3 * unit, np.diag(unit**2)
    for _ in range(100):
        with np.errstate(invalid="ignore"):
            rise = density(point + _STENCIL * probe) - height
            gradient = (rise[:2] - rise[2:4]) / 2 * unit / probe
            bend = rise[:2] + rise[2:4]
            twist = (rise[4] + rise[5] - bend.sum()) / 2
        if not np.isfinite(rise).all():
            probe = probe / 10
            continue
        curvature = -np.array([[bend[0], twist], [twist, bend[1]]])
        curvature *= np.outer(unit / probe, unit / probe)
        steepness, directions = np.linalg.eigh(curvature)
        inverse = (directions / np.maximum(np.abs(steepness), 1e-4)) @ directions.T
        covariance = inverse * np.outer(unit, unit)
        step = inverse @ gradient
        if step @ gradient < 1e-10 + 1e-14 * abs(height):
            return Peak(point, height, covariance, bool(steepness.min() > 1e-4))
        for shrink in 0.3 ** np.arange(12) / max(1, np.abs(step).max() / 2):
            trial = np.clip(point + shrink * step * unit, *limits)
            if (value := float(density(trial))) > height:
                point, height = trial, value
                break
        else:  # nothing higher within rounding: a peak if the slope is all but gone
            return Peak(point, height, covariance, step @ gradient < 1e-4 < steepness.min())
        probe = unit * np.clip(0.01 / np.sqrt(np.abs(np.diag(curvature)) + 1e-12), 1e-4, 1e-3)
    return Peak(point, height, covariance, False)


def _foothold(
    density: LogDensity, start: np.ndarray, limits: np.ndarray
) -> tuple[np.ndarray, float]:
    height = float(density(start))
    if np.isfinite(height):
        return start, height
    shifts = np.stack(np.meshgrid([-8, -3, 0, 3, 8, 30], [-2, 0, 1, 2]), axis=-1).reshape(-1, 2)
    points = np.clip(np.vstack([start + shifts, shifts + 0.1]), *limits)
    heights = density(points)
    if not np.isfinite(heights.max()):
        raise InputError("fit.impossible_everywhere")
    return points[heights.argmax()], float(heights.max())
