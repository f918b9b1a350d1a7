"""The few functions that the formulas are written in.

Here they act on NumPy arrays. `likelihood/compiled/dual.py` gives each a twin that carries a
derivative, so the same formulas serve NUTS.
"""

from collections.abc import Callable
from typing import Any, TypeVar

import numpy as np
from scipy import special

Number = Any  # an array here; one number with its derivative once compiled
_Function = TypeVar("_Function", bound=Callable[..., Any])
FORMULAS: list[Callable[..., Any]] = []


def formula(function: _Function) -> _Function:
    """Marks a function that is written in these, and that compiled code may call."""
    FORMULAS.append(function)
    return function


def where(condition: Any, if_true: Number, if_false: Number) -> Number:
    return np.where(condition, if_true, if_false)


def log(x: Number) -> Number:
    return np.log(x)


def exp(x: Number) -> Number:
    return np.exp(x)


def log_gamma(x: Number) -> Number:
    return special.gammaln(x)


def digamma(x: Number) -> Number:
    return special.digamma(x)


def log_add(a: Number, b: Number) -> Number:
    """log(exp(a) + exp(b))"""
    return np.logaddexp(a, b)


def log_subtract(a: Number, b: Number) -> Number:
    """log(exp(a) - exp(b)), or minus infinity where the difference is not positive."""
    return a + np.log(np.fmax(-np.expm1(b - a), 0.0))


def mills_ratio(z: Number) -> Number:
    """The standard normal's tail beyond z >= 0, over its density at z."""
    return np.sqrt(np.pi / 2) * special.erfcx(z / np.sqrt(2))


def log_gamma_tail(shape: Number, log_x: Number) -> Number:
    """The smaller tail of the incomplete gamma function, in logs.

    That is P(shape + 1, x) where x < shape + 1, and Q(shape, x) elsewhere.
    """
    shape, log_x = np.broadcast_arrays(shape, log_x)
    x = np.exp(log_x)
    left = x < shape + 1
    result = np.empty(x.shape)
    result[left] = np.log(special.gammainc(shape[left] + 1, x[left]))
    result[~left] = np.log(special.gammaincc(shape[~left], x[~left]))

    underflowing = result < -650
    if (far := underflowing & left).any():
        a = shape[far] + 1
        series = special.hyp1f1(1, a + 1, x[far])
        result[far] = a * log_x[far] - x[far] - special.gammaln(a + 1) + np.log(series)
    if (far := underflowing & ~left).any():
        a, y, fraction = shape[far], x[far], 0.0
        for n in range(8, 0, -1):  # Legendre's continued fraction converges at once this far out
            fraction = n * (a - n) / (y + 2 * n + 1 - a + fraction)
        result[far] = a * log_x[far] - y - special.gammaln(a) - np.log(y + 1 - a + fraction)
    return result
