"""Twins of `families.special` for Numba, on numbers that carry a derivative.

A complex number with a tiny imaginary part does that: arithmetic on x + ih gives f(x) + ih f'(x),
exact to rounding (the complex-step derivative). Each function here applies the chain rule to that
imaginary part, so no formula needs a derivative written by hand.
"""

import math
from collections.abc import Callable
from typing import Any

from numba.extending import overload, register_jitable

from ...families import special
from ...families.special import Number

STEP = 1e-100
_OPTIONS: Any = {"error_model": "numpy"}
helper = register_jitable(**_OPTIONS)


def twin(function: Callable[..., Any]) -> None:
    original = getattr(special, function.__name__)
    overload(original, jit_options=_OPTIONS, strict=False)(lambda *types: function)


@twin
def where(condition: Any, if_true: Number, if_false: Number) -> Number:
    return complex(if_true) if condition else complex(if_false)


@twin
def log(x: Number) -> Number:
    if x.real > 0:
        return complex(math.log(x.real), x.imag / x.real)
    return complex(-math.inf, 0.0)


@twin
def exp(x: Number) -> Number:
    value = math.exp(x.real)
    return complex(value, value * x.imag)


@helper
def polygammas(x: float) -> tuple[float, float]:
    """Digamma and trigamma, by recurrence up to 12 and Stirling's series from there."""
    first = second = 0.0
    while x < 12:
        inverse = 1 / x
        first, second, x = first - inverse, second + inverse * inverse, x + 1
    s = 1 / (x * x)
    first -= s * (1 / 12 - s * (1 / 120 - s * (1 / 252 - s * (1 / 240 - s / 132))))
    second += s / x * (1 / 6 - s * (1 / 30 - s * (1 / 42 - s * (1 / 30 - s * 5 / 66))))
    return first + math.log(x) - 0.5 / x, second + 1 / x + s / 2


@twin
def log_gamma(x: Number) -> Number:
    return complex(math.lgamma(x.real), polygammas(x.real)[0] * x.imag if x.imag else 0.0)


@twin
def digamma(x: Number) -> Number:
    value, slope = polygammas(x.real)
    return complex(value, slope * x.imag)


@twin
def log_add(a: Number, b: Number) -> Number:
    large, small = (a, b) if a.real >= b.real else (b, a)
    if small.real == -math.inf:
        return large
    ratio = math.exp(small.real - large.real)
    return complex(large.real + math.log1p(ratio), (large.imag + ratio * small.imag) / (1 + ratio))


@twin
def log_subtract(a: Number, b: Number) -> Number:
    if not a.real > b.real:
        return complex(-math.inf, 0.0)
    ratio = math.exp(b.real - a.real)
    left = 1 - ratio if ratio < 0.5 else -math.expm1(b.real - a.real)
    return complex(a.real + math.log(left), (a.imag - ratio * b.imag) / left)


@twin
def mills_ratio(z: Number) -> Number:
    x = z.real
    if x < 8:
        value = math.sqrt(math.pi / 2) * math.exp(x * x / 2) * math.erfc(x / math.sqrt(2))
        return complex(value, (x * value - 1) * z.imag)
    rest = 0.0
    for n in range(20, 0, -1):  # Laplace's continued fraction
        rest = n / (x + rest)
    return complex(1 / (x + rest), -rest / (x + rest) * z.imag)


@twin
def log_gamma_tail(shape: Number, log_x: Number) -> Number:
    a, x = shape.real, math.exp(log_x.real)
    da, dx = shape.imag, x * log_x.imag
    if x < a + 1:  # the power series
        term = total = 1.0
        d_log_term = d_total = 0.0
        for n in range(2, 100_000):
            inverse = 1 / (a + n)
            term, d_log_term = term * x * inverse, d_log_term + log_x.imag - da * inverse
            total, d_total = total + term, d_total + term * d_log_term
            if term < 1e-16 * total:
                break
        front = (shape + 1) * log_x - complex(x, dx) - special.log_gamma(shape + 2)
        return front + complex(math.log(total), d_total / total)
    # Legendre's continued fraction, summed forwards by Steed's method
    b, db = x + 1 - a, dx - da
    d = term = total = 1 / b
    d_log_d = -db / b
    d_term = d_total = term * d_log_d
    for n in range(1, 100_000):
        b += 2
        link = n * (a - n) * d
        d_link = n * da * d + link * d_log_d
        d = 1 / (b + link)
        d_log_d = -(db + d_link) * d
        factor, d_factor = -link * d, -(d_link + link * d_log_d) * d
        term, d_term = term * factor, d_term * factor + term * d_factor
        total, d_total = total + term, d_total + d_term
        if abs(term) < 1e-16 * total and abs(d_term) <= 1e-13 * total * (abs(da) + abs(dx)):
            break
    front = shape * log_x - complex(x, dx) - special.log_gamma(shape)
    return front + complex(math.log(total), d_total / total)


def by_position(formulas: list[Callable[..., Any]]) -> Any:
    """One function for a formula of every family. It takes a position in the list first."""
    first, rest = formulas[0], by_position(formulas[1:]) if formulas[1:] else None
    helper(first)
    if rest is None:
        return helper(lambda at, *values: first(*values))
    return helper(lambda at, *values: first(*values) if at == 0 else rest(at - 1, *values))


for formula in special.FORMULAS:
    helper(formula)
