"""The five curves that a family gives of its delay T, in logs, and the parts that families share.

PDF     f(t)
CDF     F(t) = P(T <= t)
SF      S(t) = P(T > t)
BELOW   G(t) = E[(t - T)+], the integral of F up to t
ABOVE   H(t) = E[(T - t)+], the integral of S beyond t
"""

from math import inf, pi

from . import special
from .special import Number, exp, formula, log, log_add, log_subtract, where

PDF, CDF, SF, BELOW, ABOVE = range(5)
Curves = tuple[Number, Number, Number, Number, Number]
Three = tuple[Number, Number, Number]
_LOG_ROOT_TWO_PI = float(log(2 * pi) / 2)


@formula
def log_time(t: Number) -> Number:
    """Zero where t is not positive, which `from_zero` then puts right."""
    return log(where(t > 0, t, 1.0))


@formula
def from_zero(t: Number, log_mean: Number, curves: Curves) -> Curves:
    """The curves of a positive delay, extended to times at or before zero."""
    started = t > 0
    return (
        where(started, curves[PDF], -inf),
        where(started, curves[CDF], -inf),
        where(started, curves[SF], 0.0),
        where(started, curves[BELOW], -inf),
        where(started, curves[ABOVE], log_add(log_mean, log(where(started, 1.0, -t)))),
    )


@formula
def from_logs(log_mean: Number, log_cv: Number, stretch: Number) -> Three:
    """`Family.moments`; `stretch` is the log Jacobian from the parameters to these two logs."""
    return exp(log_mean), exp(log_mean + log_cv), stretch + 2 * log_mean + log_cv


@formula
def standard_normal(z: Number) -> Three:
    """Log density, log CDF and log survival."""
    left = z.real < 0
    density = -z * z / 2 - _LOG_ROOT_TWO_PI
    small = density + log(special.mills_ratio(where(left, -z, z)))
    large = log_subtract(0.0, small)
    return density, where(left, small, large), where(left, large, small)


@formula
def standard_gamma(shape: Number, log_x: Number) -> Three:
    """Logs of three parts that sum to one: P(shape + 1, x), a step, and Q(shape, x).

    The step added to the first gives P(shape, x), and added to the last Q(shape + 1, x).
    """
    x = exp(log_x)
    step = shape * log_x - x - special.log_gamma(shape + 1)
    small = special.log_gamma_tail(shape, log_x)
    rest = log_subtract(0.0, log_add(small, step))
    left = x.real < shape.real + 1
    return where(left, small, rest), step, where(left, rest, small)
