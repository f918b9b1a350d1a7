"""Lognormal: the log of the delay is normal, with mean `meanlog` and SD `sdlog`."""

from typing import Any

import numpy as np
from scipy import special

from .base import Family
from .curves import Curves, Three, from_logs, from_zero, log_time, standard_normal
from .priors import Normal
from .special import Number, log, log_subtract


class Lognormal(Family):
    parameters, signed, color = ("meanlog", "sdlog"), True, "#0072B2"
    epinow2 = {"meanlog": Normal(1, 1), "sdlog": Normal(0.5, 0.5)}

    @staticmethod
    def curves(t: Number, meanlog: Number, sdlog: Number) -> Curves:
        log_t, log_mean = log_time(t), meanlog + sdlog * sdlog / 2
        z = (log_t - meanlog) / sdlog
        density, cdf, sf = standard_normal(z)
        _, share_below, share_above = standard_normal(z - sdlog)  # shares of the mean
        below = log_subtract(log_t + cdf, log_mean + share_below)
        above = log_subtract(log_mean + share_above, log_t + sf)
        return from_zero(t, log_mean, (density - log(sdlog) - log_t, cdf, sf, below, above))

    @staticmethod
    def moments(meanlog: Number, sdlog: Number) -> Three:
        variance = sdlog * sdlog
        log_cv = log_subtract(variance, 0.0) / 2
        return from_logs(meanlog + variance / 2, log_cv, log(sdlog) + variance - 2 * log_cv)

    @staticmethod
    def inverse_cdf(p: Number, meanlog: Number, sdlog: Number) -> Number:
        return np.exp(meanlog + sdlog * special.ndtri(p))

    @staticmethod
    def matching(mean: Number, sd: Number) -> tuple[Number, ...]:
        variance = np.log1p((sd / mean) ** 2)
        return np.log(mean) - variance / 2, np.sqrt(variance)

    @staticmethod
    def twin(pm: Any, meanlog: Number, sdlog: Number) -> Any:
        return pm.LogNormal.dist(meanlog, sdlog)


FAMILY = Lognormal("lognormal")
