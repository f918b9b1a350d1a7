"""Weibull: S(t) = exp(-(t / scale)^shape), with mean `scale` Γ(1 + 1 / shape)."""

from typing import Any

import numpy as np
from scipy import special

from .base import Family, shape_with_cv
from .curves import Curves, Three, from_logs, from_zero, log_time, standard_gamma
from .priors import Normal
from .special import Number, digamma, exp, log, log_gamma, log_subtract, where


class Weibull(Family):
    parameters, axes, color = ("shape", "scale"), ((0, -1), (1, 0)), "#009E73"
    epinow2 = {"shape": Normal(2, 2), "scale": Normal(5, 5)}

    @staticmethod
    def curves(t: Number, shape: Number, scale: Number) -> Curves:
        log_t, log_mean = log_time(t), log(scale) + log_gamma(1 + 1 / shape)
        log_x = shape * (log_t - log(scale))
        log_x = where(log_x.real > 150, 150.0, log_x)  # against overflow: S is below exp(-1e65)
        sf = -exp(log_x)
        cdf = where(log_x.real < -40, log_x, log_subtract(0.0, sf))
        share_below, _, beyond = standard_gamma(1 / shape, log_x)
        below = log_subtract(log_t + cdf, log_mean + share_below)
        pdf = log(shape) + log_x + sf - log_t
        return from_zero(t, log_mean, (pdf, cdf, sf, below, log_mean + beyond))

    @staticmethod
    def moments(shape: Number, scale: Number) -> Three:
        once, twice = 1 + 1 / shape, 1 + 2 / shape
        excess = log_gamma(twice) - 2 * log_gamma(once)
        log_cv = log_subtract(excess, 0.0) / 2
        slope = log(digamma(twice) - digamma(once)) - 2 * log(shape)
        stretch = slope + excess - 2 * log_cv - log(scale)
        return from_logs(log(scale) + log_gamma(once), log_cv, stretch)

    @staticmethod
    def inverse_cdf(p: Number, shape: Number, scale: Number) -> Number:
        return scale * (-np.log1p(-p)) ** (1 / shape)

    @staticmethod
    def matching(mean: Number, sd: Number) -> tuple[Number, ...]:
        shape = shape_with_cv(sd / mean, lambda x: log_gamma(1 + 2 * x) - 2 * log_gamma(1 + x))
        return shape, mean / special.gamma(1 + 1 / shape)

    @staticmethod
    def twin(pm: Any, shape: Number, scale: Number) -> Any:
        return pm.Weibull.dist(shape, scale)


FAMILY = Weibull("weibull")
