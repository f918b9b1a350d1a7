"""A cubic spline through evenly spaced values.

SciPy has one, but importing ``scipy.interpolate`` takes longer than three grid fits.
"""

import numpy as np


def resample(values: np.ndarray, at: np.ndarray) -> np.ndarray:
    """The not-a-knot spline along the last axis, whose values lie evenly from 0 to 1."""
    size = values.shape[-1]
    system = 4 * np.eye(size) + np.eye(size, k=1) + np.eye(size, k=-1)
    system[0, :3] = system[-1, -3:] = 1, -2, 1
    differences = 6 * np.pad(np.diff(np.eye(size), 2, axis=0), ((1, 1), (0, 0)))
    bends = values @ np.linalg.solve(system, differences).T
    knot, right = split(at * (size - 1), size)
    left = 1 - right
    line = values[..., knot] * left + values[..., knot + 1] * right
    curve = bends[..., knot] * (left**3 - left) + bends[..., knot + 1] * (right**3 - right)
    return line + curve / 6


def split(position: np.ndarray, size: int) -> tuple[np.ndarray, np.ndarray]:
    """A position among ``size`` points, as the point before it and the share of the way on."""
    whole = np.minimum(position.astype(int), size - 2)
    return whole, position - whole
