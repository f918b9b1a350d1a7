"""Gamma: a density proportional to t^(shape - 1) exp(-rate t), with mean `shape / rate`."""

from typing import Any

from scipy import special

from .base import Family
from .curves import Curves, Three, from_logs, from_zero, log_time, standard_gamma
from .priors import Normal
from .special import Number, log, log_add, log_subtract


class Gamma(Family):
    parameters, axes, color = ("shape", "rate"), ((0, -2), (-1, -2)), "#E69F00"
    epinow2 = {"shape": Normal(2, 2), "rate": Normal(0.5, 0.5)}

    @staticmethod
    def curves(t: Number, shape: Number, rate: Number) -> Curves:
        log_t, log_mean = log_time(t), log(shape) - log(rate)
        share_below, step, sf = standard_gamma(shape, log_t + log(rate))
        cdf = log_add(share_below, step)
        below = log_subtract(log_t + cdf, log_mean + share_below)
        above = log_subtract(log_mean + log_add(sf, step), log_t + sf)
        return from_zero(t, log_mean, (step + log(shape) - log_t, cdf, sf, below, above))

    @staticmethod
    def moments(shape: Number, rate: Number) -> Three:
        return from_logs(log(shape) - log(rate), -log(shape) / 2, -log(2 * shape * rate))

    @staticmethod
    def inverse_cdf(p: Number, shape: Number, rate: Number) -> Number:
        return special.gammaincinv(shape, p) / rate

    @staticmethod
    def matching(mean: Number, sd: Number) -> tuple[Number, ...]:
        return (mean / sd) ** 2, mean / sd**2

    @staticmethod
    def twin(pm: Any, shape: Number, rate: Number) -> Any:
        return pm.Gamma.dist(shape, rate)


FAMILY = Gamma("gamma")
