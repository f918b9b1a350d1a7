"""Priors, and their log density from a table of coefficients, so that none needs compiling."""

from dataclasses import dataclass, fields
from math import inf, isfinite
from typing import Any

import numpy as np
from scipy import special

from ..text.messages import InputError
from .curves import Three
from .special import Number, exp, formula, log, where

# What the two priors are about: the parameters, the mean and SD, or the mean and SD / mean.
ON_PARAMETERS, ON_MEAN_SD, ON_MEAN_CV = range(3)
COEFFICIENTS = 7


@dataclass(frozen=True)
class Prior:
    def __post_init__(self) -> None:
        for field in fields(self):
            value = getattr(self, field.name)
            is_number = isinstance(value, int | float | np.number) and isfinite(value)
            if not is_number or (value <= 0 and field.name != "mu"):
                raise InputError("priors.bad_value", prior=type(self).__name__, name=field.name)
            object.__setattr__(self, field.name, float(value))

    def __str__(self) -> str:
        values = ", ".join(f"{getattr(self, field.name):.4g}" for field in fields(self))
        return f"{type(self).__name__}({values})"

    def _coefficients(self) -> list[float]:
        """This prior in the terms of `log_kernel`."""
        return [0, 0, 0, 0, 0, 0, False]

    def _sample(self, rng: np.random.Generator, size: int, positive: bool) -> np.ndarray:
        raise InputError("priors.flat_has_no_draws")


@dataclass(frozen=True)
class Flat(Prior):
    """Every value alike. It is improper, so it has no prior predictive draws.

    Example:
        >>> priors = {"mean": ed.priors.Flat(), "sd": ed.priors.HalfNormal(5)}
    """


@dataclass(frozen=True)
class Normal(Prior):
    """Normal. On a positive quantity it is truncated at zero.

    Parameters:
        mu, sigma: Its mean and standard deviation.

    Example:
        >>> priors = {"mean": ed.priors.Normal(21, 7), "sd": ed.priors.Normal(5, 2)}
    """

    mu: float
    sigma: float

    def _coefficients(self) -> list[float]:
        return [self.mu, 1 / self.sigma, 0, 0, 0, 0, False]

    def _sample(self, rng: np.random.Generator, size: int, positive: bool) -> np.ndarray:
        log_kept = special.log_ndtr(self.mu / self.sigma) if positive else 0.0
        return self.mu - self.sigma * special.ndtri_exp(log_kept - rng.exponential(size=size))


@dataclass(frozen=True)
class HalfNormal(Prior):
    """The positive half of a normal with mean zero.

    Parameters:
        sigma: The standard deviation of the whole normal.

    Example:
        >>> draws = ed.prior_predictive("exponential", {"mean": ed.priors.HalfNormal(5)})
    """

    sigma: float

    def _coefficients(self) -> list[float]:
        return [0, 1 / self.sigma, 0, 0, 0, 0, True]

    def _sample(self, rng: np.random.Generator, size: int, positive: bool) -> np.ndarray:
        return np.abs(rng.normal(0, self.sigma, size))


@dataclass(frozen=True)
class LogNormal(Prior):
    """A quantity whose log is normal.

    Parameters:
        mu, sigma: The mean and standard deviation of the log.

    Example:
        >>> draws = ed.prior_predictive("exponential", {"mean": ed.priors.LogNormal(2, 0.5)})
    """

    mu: float
    sigma: float

    def _coefficients(self) -> list[float]:
        return [0, 0, self.mu, 1 / self.sigma, -1, 0, True]

    def _sample(self, rng: np.random.Generator, size: int, positive: bool) -> np.ndarray:
        return rng.lognormal(self.mu, self.sigma, size)


@dataclass(frozen=True)
class Gamma(Prior):
    """A gamma distribution.

    Parameters:
        shape, rate: Both positive. The mean is `shape / rate`.

    Example:
        >>> draws = ed.prior_predictive("exponential", {"mean": ed.priors.Gamma(4, 0.5)})
    """

    shape: float
    rate: float

    def _coefficients(self) -> list[float]:
        return [0, 0, 0, 0, self.shape - 1, self.rate, True]

    def _sample(self, rng: np.random.Generator, size: int, positive: bool) -> np.ndarray:
        return rng.gamma(self.shape, 1 / self.rate, size)


@dataclass(frozen=True)
class Exponential(Prior):
    """An exponential distribution.

    Parameters:
        rate: One over the mean.

    Example:
        >>> draws = ed.prior_predictive("exponential", {"mean": ed.priors.Exponential(0.2)})
    """

    rate: float

    def _coefficients(self) -> list[float]:
        return [0, 0, 0, 0, 0, self.rate, True]

    def _sample(self, rng: np.random.Generator, size: int, positive: bool) -> np.ndarray:
        return rng.exponential(1 / self.rate, size)


@formula
def log_kernel(x: Number, coefficients: Any) -> Number:
    """Any of the priors on offer, up to a constant: a normal times a lognormal times a gamma."""
    centre, precision, log_centre, log_precision, power, decay, positive = coefficients
    z = (x - centre) * precision
    if not positive:
        return -z * z / 2
    log_x = log(where(x.real > 0, x, 1.0))
    log_z = (log_x - log_centre) * log_precision
    return where(x.real > 0, power * log_x - decay * x - (z * z + log_z * log_z) / 2, -inf)


@formula
def log_prior(first: Number, second: Number, moments: Three, table: Any) -> Number:
    """The density of a family's parameters. ``table`` is the scale, then each prior's numbers."""
    jacobian = 0 * first
    if table[0] != ON_PARAMETERS:
        first, second, jacobian = moments
    if table[0] == ON_MEAN_CV:
        second, jacobian = exp(log(second) - log(first)), jacobian - log(first)
    density = jacobian + log_kernel(first, table[1 : 1 + COEFFICIENTS])
    return density + log_kernel(second, table[1 + COEFFICIENTS :])
