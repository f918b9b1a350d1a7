"""Two routines in machine code, the likelihood and the prior, each with its gradient.

They are compiled once for all families and kept on disk. A PyMC model calls them by name, so
compiling a model does not compile them again.

Each takes the family's position in `FAMILIES`, the two parameters as arrays, an array of integers
and one of floats, and fills `out` with three rows: the values, and their derivatives by each.
"""

import hashlib
import math
from functools import cache
from pathlib import Path
from typing import Any

import numba
import numpy as np
from llvmlite import binding
from numba import types

from ... import families
from ...families import FAMILIES
from ...families.curves import ABOVE, BELOW, CDF, PDF, SF
from ...families.priors import COEFFICIENTS, log_prior
from ..plan import Plan
from .dual import STEP, by_position, helper

_FLOATS, _INTEGERS = types.CPointer(types.float64), types.CPointer(types.int64)
_SIGNATURE = types.void(types.int64, _FLOATS, _FLOATS, _INTEGERS, _FLOATS, _FLOATS)
_HEADER = 5
_curves = by_position([each.curves for each in FAMILIES])
_moments = by_position([each.moments for each in FAMILIES])
_POSITIVE = tuple(each.positive for each in FAMILIES)
_SIGNED = tuple(each.signed for each in FAMILIES)
# Which parameter moves with the location, and which way.
_LOCATION = tuple(int(each.axes[0][0] == 0) for each in FAMILIES)
_DIRECTION = tuple(each.axes[0][0] + each.axes[1][0] for each in FAMILIES)


def pack(plan: Plan) -> tuple[np.ndarray, np.ndarray]:
    """A plan as the two arrays that the routine takes. The first integer counts the rows."""
    sizes = [len(plan.ratios), len(plan.times), len(plan.starts), len(plan.entries)]
    sizes.append(int((plan.entries < len(plan.times)).sum()))  # terms that use the density
    integers = np.concatenate([sizes, plan.owners, plan.starts, plan.entries, plan.ratios.ravel()])
    return integers.astype(np.int64), np.concatenate([plan.times, plan.weights])


@helper
def _usable(family: int, first: float, second: float) -> bool:
    return (-1e60 if _SIGNED[family] else 1e-60) < first < 1e60 and 1e-60 < second < 1e60


@helper
def _by_location(family: int, t: float, value: float, logs: Any, slopes: Any) -> None:
    """Derivatives of all curves but the density, by the parameter that shifts or stretches time.

    They follow from derivatives by time, which are the other curves: G' = F, F' = f, and so on.
    """
    for curve, rate, sign in ((CDF, PDF, 1), (SF, PDF, -1), (BELOW, CDF, 1), (ABOVE, SF, -1)):
        by_time = sign * math.exp(logs[rate] - logs[curve]) if logs[curve] > -math.inf else 0.0
        by_location = (curve >= BELOW) - t * by_time if _POSITIVE[family] else -by_time
        logged = _LOCATION[family] or not _SIGNED[family]
        slopes[curve] = by_location / (_DIRECTION[family] * (value if logged else 1.0))


@helper
def _tabulate(
    family: int, first: Any, second: Any, owners: Any, times: Any, needs_density: bool
) -> np.ndarray:
    """Every curve at every time: the value and two derivatives. The constant 1 comes last."""
    table = np.zeros((6, len(times), 3))
    location = _LOCATION[family]
    for time, t in enumerate(times):
        a, b = first[owners[time]], second[owners[time]]
        here = table[:5, time]
        if not _usable(family, a, b):
            here[:, 0] = -math.inf
            continue
        for by in (1 - location, location):
            # The shortcut halves the work, but subtracts logs, which must not be huge.
            if by == location and not needs_density and not -math.inf < here[PDF, 0] < -1e4:
                _by_location(family, t, b if location else a, here[:, 0], here[:, 1 + by])
                break
            five = _curves(family, t, complex(a, STEP * (1 - by)), complex(b, STEP * by))
            for curve in range(5):
                here[curve, 0], here[curve, 1 + by] = five[curve].real, five[curve].imag / STEP
    return table.reshape(6 * len(times), 3)


@helper
def _sum(table: Any, entries: Any, weights: Any, start: int, stop: int) -> tuple[float, ...]:
    """The log size of a sum's terms, the log of the sum, and two derivatives: see `evaluate`."""
    largest = -1e300
    for term in range(start, stop):
        largest = max(largest, table[entries[term], 0])
    total = size = by_first = by_second = 0.0
    for term in range(start, stop):
        value = weights[term] * math.exp(table[entries[term], 0] - largest)
        if value != 0:
            total, size = total + value, size + abs(value)
            by_first += value * table[entries[term], 1]
            by_second += value * table[entries[term], 2]
    return largest + np.log(size), largest + np.log(total), by_first / total, by_second / total


@helper
def _likelihood(family: int, first: Any, second: Any, integers: Any, floats: Any, out: Any) -> None:
    rows, n_times, n_starts, n_terms = integers[0], integers[1], integers[2], integers[3]
    at_starts = _HEADER + n_times
    at_entries = at_starts + n_starts
    at_ratios = at_entries + n_terms
    packed = numba.carray(integers, at_ratios + 2 * rows)
    numbers = numba.carray(floats, n_times + n_terms)
    entries, weights = packed[at_entries:at_ratios], numbers[n_times:]
    owners, needs_density = packed[_HEADER:at_starts], integers[4] > 0
    table = _tabulate(family, first, second, owners, numbers[:n_times], needs_density)

    chances = np.zeros((n_starts // 2, 3))
    for interval in range(len(chances)):
        at = at_starts + 2 * interval
        below = _sum(table, entries, weights, packed[at], packed[at + 1])
        above = _sum(table, entries, weights, packed[at + 1], packed[at + 2])
        better = above if above[0] < below[0] or math.isnan(below[0]) else below
        for part in range(3):
            chances[interval, part] = better[1 + part]

    for row in range(rows):
        at = at_ratios + 2 * row
        observed, condition = packed[at], packed[at + 1]
        for part in range(3):
            out[part * rows + row] = chances[observed, part] - chances[condition, part]
        if not math.isfinite(out[row]):
            out[row], out[rows + row], out[2 * rows + row] = -math.inf, 0.0, 0.0


@helper
def _prior(family: int, first: Any, second: Any, floats: Any, out: Any) -> None:
    out[0], out[1], out[2] = -math.inf, 0.0, 0.0
    if not _usable(family, first[0], second[0]):
        return
    table = numba.carray(floats, 1 + 2 * COEFFICIENTS)
    for by in range(2):
        a, b = complex(first[0], STEP * (1 - by)), complex(second[0], STEP * by)
        value = log_prior(a, b, _moments(family, a, b), table)
        if math.isfinite(value.real):
            out[0], out[1 + by] = value.real, value.imag / STEP


@cache
def _machine_code(name: str) -> Any:
    # Numba's cache watches this file alone, and the values that a function closes over. Closing
    # over a digest of the formulas keeps it from serving code for mathematics since changed.
    sources = [*Path(families.__file__).parent.glob("*.py"), *Path(__file__).parent.glob("*.py")]
    digest = hashlib.sha256(b"".join(path.read_bytes() for path in sorted(sources))).digest()
    version = int.from_bytes(digest[:7])

    def likelihood(family: int, a: Any, b: Any, integers: Any, floats: Any, out: Any) -> None:
        if version:
            _likelihood(family, a, b, integers, floats, out)

    def prior(family: int, a: Any, b: Any, integers: Any, floats: Any, out: Any) -> None:
        if version:
            _prior(family, a, b, floats, out)

    routine = {"likelihood": likelihood, "prior": prior}[name]
    compiled = numba.cfunc(_SIGNATURE, cache=True, error_model="numpy")(routine)
    binding.add_symbol(f"epidelay_{name}", compiled.address)
    return compiled


def by_name(name: str) -> Any:
    """The routine, for calling from other Numba code."""
    _machine_code(name)
    return types.ExternalFunction(f"epidelay_{name}", _SIGNATURE)


def call(name: str, family: int, *arrays: np.ndarray) -> np.ndarray:
    """The routine, called from Python on the parameters, the integers and the floats."""
    if not 0 <= family < len(FAMILIES):
        raise IndexError(f"no family at position {family}")
    routine = _machine_code(name).ctypes
    held = [np.ascontiguousarray(array) for array in arrays]
    held.append(np.empty((3, held[2][0])))
    kinds = routine.argtypes[1:]
    routine(family, *(array.ctypes.data_as(kind) for array, kind in zip(held, kinds, strict=True)))
    return held[-1]
