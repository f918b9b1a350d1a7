"""Prior distributions.

``fit`` takes ``priors`` by name:

- ``"weak"``, the default: mean ~ LogNormal(log 7, 2) days, and SD / mean ~ LogNormal(log 0.5, 1).
  For the normal family, whose mean may be negative, mean ~ Normal(0, 365) and
  SD ~ LogNormal(log 4, 2).
- ``"epinow2"``: the defaults of EpiNow2's ``estimate_dist``, normals on the family's parameters.
- ``"flat"``: constant in the family's parameters.

Or it takes a dictionary, with a prior for each of the family's parameters, or for ``mean`` and
``sd`` in days: ``{"mean": Normal(21, 7), "sd": HalfNormal(5)}``. A prior on a positive quantity is
truncated at zero.
"""

from dataclasses import dataclass, fields
from math import isfinite, log

import numpy as np
from scipy import special

from .families.base import family as family_named
from .text.messages import InputError

__all__ = ["Exponential", "Flat", "Gamma", "HalfNormal", "LogNormal", "Normal", "named"]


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
        """This prior in the terms of ``likelihood.prior.log_kernel``."""
        return [0, 0, 0, 0, 0, 0, False]

    def _sample(self, rng: np.random.Generator, size: int, positive: bool) -> np.ndarray:
        raise InputError("priors.flat_has_no_draws")


@dataclass(frozen=True)
class Flat(Prior):
    """Every value alike. It is improper, so it has no prior predictive draws."""


@dataclass(frozen=True)
class Normal(Prior):
    """Normal with mean ``mu`` and standard deviation ``sigma``."""

    mu: float
    sigma: float

    def _coefficients(self) -> list[float]:
        return [self.mu, 1 / self.sigma, 0, 0, 0, 0, False]

    def _sample(self, rng: np.random.Generator, size: int, positive: bool) -> np.ndarray:
        log_kept = special.log_ndtr(self.mu / self.sigma) if positive else 0.0
        return self.mu - self.sigma * special.ndtri_exp(log_kept - rng.exponential(size=size))


@dataclass(frozen=True)
class HalfNormal(Prior):
    """The positive half of a normal with mean zero and standard deviation ``sigma``."""

    sigma: float

    def _coefficients(self) -> list[float]:
        return [0, 1 / self.sigma, 0, 0, 0, 0, True]

    def _sample(self, rng: np.random.Generator, size: int, positive: bool) -> np.ndarray:
        return np.abs(rng.normal(0, self.sigma, size))


@dataclass(frozen=True)
class LogNormal(Prior):
    """A quantity whose log is normal with mean ``mu`` and standard deviation ``sigma``."""

    mu: float
    sigma: float

    def _coefficients(self) -> list[float]:
        return [0, 0, self.mu, 1 / self.sigma, -1, 0, True]

    def _sample(self, rng: np.random.Generator, size: int, positive: bool) -> np.ndarray:
        return rng.lognormal(self.mu, self.sigma, size)


@dataclass(frozen=True)
class Gamma(Prior):
    """Gamma with mean ``shape / rate``."""

    shape: float
    rate: float

    def _coefficients(self) -> list[float]:
        return [0, 0, 0, 0, self.shape - 1, self.rate, True]

    def _sample(self, rng: np.random.Generator, size: int, positive: bool) -> np.ndarray:
        return rng.gamma(self.shape, 1 / self.rate, size)


@dataclass(frozen=True)
class Exponential(Prior):
    """Exponential with mean ``1 / rate``."""

    rate: float

    def _coefficients(self) -> list[float]:
        return [0, 0, 0, 0, 0, self.rate, True]

    def _sample(self, rng: np.random.Generator, size: int, positive: bool) -> np.ndarray:
        return rng.exponential(1 / self.rate, size)


_EPINOW2: dict[str, dict[str, Prior]] = {
    "lognormal": {"meanlog": Normal(1, 1), "sdlog": Normal(0.5, 0.5)},
    "gamma": {"shape": Normal(2, 2), "rate": Normal(0.5, 0.5)},
    "weibull": {"shape": Normal(2, 2), "scale": Normal(5, 5)},
    "normal": {"mean": Normal(5, 5), "sd": Normal(1, 1)},
    "exponential": {"rate": Normal(0.5, 0.5)},
}
_WEAK_MEAN = LogNormal(log(7), 2)
_WEAK: dict[str, dict[str, Prior]] = {
    "normal": {"mean": Normal(0, 365), "sd": LogNormal(log(4), 2)},
    "exponential": {"mean": _WEAK_MEAN},
}


def named(name: str, family: str) -> dict[str, Prior]:
    """The priors that a name stands for, in one family. ``cv`` is SD / mean."""
    chosen = family_named(family)
    if name == "weak":
        return dict(_WEAK.get(chosen.name, {"mean": _WEAK_MEAN, "cv": LogNormal(log(0.5), 1)}))
    if name == "epinow2":
        return dict(_EPINOW2[chosen.name])
    if name == "flat":
        return {parameter: Flat() for parameter in chosen.parameters}
    raise InputError("priors.unknown", name=name)
