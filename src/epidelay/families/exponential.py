"""Exponential: S(t) = exp(-rate t), a gamma of shape 1. Its mean and SD are both 1 / `rate`."""

from typing import Any

import numpy as np

from ..text.messages import InputError
from .base import WEAK_MEAN, Family
from .curves import Curves, Three
from .gamma import Gamma
from .priors import Normal
from .special import Number, exp, log

_gamma_curves = Gamma.curves


class Exponential(Family):
    parameters, axes, color = ("rate",), ((-1, 0), (0, 1)), "#56B4E9"
    limits = ((-14, -12), (20, 12))
    weak, epinow2 = {"mean": WEAK_MEAN}, {"rate": Normal(0.5, 0.5)}

    @staticmethod
    def curves(t: Number, rate: Number, _: Number) -> Curves:
        return _gamma_curves(t, 0 * rate + 1, rate)

    @staticmethod
    def moments(rate: Number, _: Number) -> Three:
        return exp(-log(rate)), exp(-log(rate)), -2 * log(rate)

    @staticmethod
    def inverse_cdf(p: Number, rate: Number, _: Number) -> Number:
        return -np.log1p(-p) / rate

    @staticmethod
    def matching(mean: Number, sd: Number) -> tuple[Number, ...]:
        if not np.allclose(mean, sd):
            raise InputError("families.exponential_sd")
        return (1 / mean,)

    @staticmethod
    def twin(pm: Any, rate: Number) -> Any:
        return pm.Exponential.dist(rate)


FAMILY = Exponential("exponential")
