"""Normal, with `mean` and `sd` in days: the family for delays that may be negative."""

from typing import Any

from scipy import special

from .base import Family
from .curves import Curves, Three, standard_normal
from .priors import LogNormal, Normal
from .special import Number, exp, log, mills_ratio, where


class Gaussian(Family):
    parameters, positive, signed, color = ("mean", "sd"), False, True, "#CC79A7"
    limits = ((-1e6, -10), (1e6, 12))
    weak = {"mean": Normal(0, 365), "sd": LogNormal(log(4), 2)}
    epinow2 = {"mean": Normal(5, 5), "sd": Normal(1, 1)}

    @staticmethod
    def curves(t: Number, mean: Number, sd: Number) -> Curves:
        z = (t - mean) / sd
        density, cdf, sf = standard_normal(z)
        left = z.real < 0
        distance = where(left, -z, z)
        small = density + log(1 - distance * mills_ratio(distance))
        large = log(distance + exp(small))
        log_sd = log(sd)
        below, above = log_sd + where(left, small, large), log_sd + where(left, large, small)
        return density - log_sd, cdf, sf, below, above

    @staticmethod
    def moments(mean: Number, sd: Number) -> Three:
        return mean, sd, 0 * mean

    @staticmethod
    def inverse_cdf(p: Number, mean: Number, sd: Number) -> Number:
        return mean + sd * special.ndtri(p)

    @staticmethod
    def matching(mean: Number, sd: Number) -> tuple[Number, ...]:
        return mean, sd

    @staticmethod
    def twin(pm: Any, mean: Number, sd: Number) -> Any:
        return pm.Normal.dist(mean, sd)


FAMILY = Gaussian("normal")
