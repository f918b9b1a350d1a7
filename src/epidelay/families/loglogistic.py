"""Log-logistic: F(t) = 1 / (1 + (t / scale)^-shape). Its median is `scale`.

The tail falls as a power of t, so it is the heaviest here: the SD is infinite unless `shape` is
above 2, and the mean unless it is above 1. Without a mean, delays of decades lose precision.
"""

from math import inf
from typing import Any

import numpy as np

from .base import WEAK_MEAN, Family, shape_with_cv
from .curves import Curves, Three, from_logs, from_zero, log_time
from .priors import LogNormal
from .special import Number, digamma, exp, formula, log, log_add, log_gamma, log_subtract, where

_TERMS = 56  # of series whose terms at least halve


@formula
def _log_moment(order: Number) -> Number:
    """log E[(T / scale)^k], where `order` is k / shape; zero where that is infinite."""
    order = where(order.real < 1, order, 0.0)
    return log_gamma(1 + order) + log_gamma(1 - order)


@formula
def _log_series(c: Number, share: Number) -> Number:
    """The log of the hypergeometric 2F1(1, 1; c; share), for a share of at most a half."""
    total = 0 * share + 1
    for n in range(_TERMS, 0, -1):
        total = 1 + total * share * (n / (c + n - 1))
    return log(total)


@formula
def _area_from_median(inverse: Number, log_sf: Number) -> Number:
    """The integral of S from the median on, in units of scale: an incomplete beta function."""
    fall = -log_sf - log(2.0)
    total, weight = 0 * fall, inverse * exp((inverse - 1) * log(2.0))
    for n in range(1, _TERMS):
        x = (n - inverse) * fall
        near = abs(x.real) < 1e-3
        short = 1 - x / 2 * (1 - x / 3 * (1 - x / 4 * (1 - x / 5)))
        total = total + weight * fall * where(near, short, (1 - exp(-x)) / where(near, 1.0, x))
        weight = weight * (n - inverse) / (2 * n)
    return total


class Loglogistic(Family):
    parameters, axes, color = ("shape", "scale"), ((0, -1), (1, 0)), "#882255"
    weak = {"shape": LogNormal(np.log(4), 1), "scale": WEAK_MEAN}

    @staticmethod
    def curves(t: Number, shape: Number, scale: Number) -> Curves:
        log_t, log_scale, inverse = log_time(t), log(scale), 1 / shape
        z = shape * (log_t - log_scale)
        cdf, sf = -log_add(0.0, -z), -log_add(0.0, z)
        early, has_mean, half = z.real < 0, shape.real > 1, -log(2.0)
        log_mean = log_scale + _log_moment(inverse)
        # Each series is taken on its own side of the median, where it converges fast.
        low, high = where(early, cdf, half), where(early, half, sf)
        until = where(early, log_t, log_scale)
        below = until + low - log(shape + 1) + _log_series(2 + inverse, exp(low))
        later = exp(log_t) - scale - scale * _area_from_median(inverse, high)
        below = where(early, below, log(exp(below) + where(early, 0.0, later)))
        excess = where(has_mean, shape - 1, 1.0)
        far = log_t + high - log(excess) + _log_series(1 + excess / (excess + 1), exp(high))
        above = where(early, log_add(log_subtract(log_mean, log_t), below), far)
        pdf = log(shape) + cdf + sf - log_t
        pdf, cdf, sf, below, above = from_zero(t, log_mean, (pdf, cdf, sf, below, above))
        return pdf, cdf, sf, below, where(has_mean, above, inf)

    @staticmethod
    def moments(shape: Number, scale: Number) -> Three:
        has_sd = shape.real > 2
        x = 1 / where(has_sd, shape, 4.0)
        excess = _log_moment(2 * x) - 2 * _log_moment(x)
        log_cv = log_subtract(excess, 0.0) / 2
        slope = digamma(1 + 2 * x) - digamma(1 - 2 * x) - digamma(1 + x) + digamma(1 - x)
        stretch = log(slope) + 2 * log(x) + excess - 2 * log_cv - log(scale)
        mean, sd, jacobian = from_logs(log(scale) + _log_moment(1 / shape), log_cv, stretch)
        mean = where(shape.real > 1, mean, inf)
        return mean, where(has_sd, sd, inf), where(has_sd, jacobian, -inf)

    @staticmethod
    def inverse_cdf(p: Number, shape: Number, scale: Number) -> Number:
        return scale * (p / (1 - p)) ** (1 / shape)

    @staticmethod
    def matching(mean: Number, sd: Number) -> tuple[Number, ...]:
        def excess(x: Number) -> Number:
            return where(x < 0.5, _log_moment(2 * x) - 2 * _log_moment(x), inf)

        shape = shape_with_cv(sd / mean, excess)
        return shape, mean / exp(_log_moment(1 / shape))

    @staticmethod
    def twin(pm: Any, shape: Number, scale: Number) -> Any:
        def exponentiated(location: Any, spread: Any, size: Any) -> Any:
            return pm.math.exp(pm.Logistic.dist(location, spread, size=size))

        return pm.CustomDist.dist(pm.math.log(scale), 1 / shape, dist=exponentiated)


FAMILY = Loglogistic("loglogistic")
