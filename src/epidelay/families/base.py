"""The five families of delay distribution, and their parameterisations."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from ..text.messages import InputError, listing
from . import curves

_PARAMETERS = {
    "lognormal": ("meanlog", "sdlog"),
    "gamma": ("shape", "rate"),
    "weibull": ("shape", "scale"),
    "normal": ("mean", "sd"),
    "exponential": ("rate",),
}
NAMES = tuple(_PARAMETERS)
SIGNED_PARAMETERS = ("meanlog", "mean")


@dataclass(frozen=True)
class Family:
    """A family of delay distributions, in days. Get one with ``epidelay.family(name)``.

    Its methods take the parameters by name, as numbers or as arrays that broadcast.
    """

    name: str

    @property
    def parameters(self) -> tuple[str, ...]:
        """The names of the parameters, in order."""
        return _PARAMETERS[self.name]

    def mean_sd(self, **parameters: ArrayLike) -> tuple[Any, Any]:
        """The mean and standard deviation, in days."""
        with np.errstate(all="ignore"):
            mean, sd, _ = curves.moments(code(self), *ordered(self, parameters))
        return _plain(mean), _plain(sd)

    def from_mean_sd(self, mean: ArrayLike, sd: ArrayLike | None = None) -> dict[str, Any]:
        """The parameters that give this mean and SD. The exponential's SD is its mean."""
        centre = np.asarray(mean, dtype=float)
        spread = np.asarray(centre if sd is None and self.name == "exponential" else sd, float)
        usable = np.isfinite(centre + spread) & (spread > 0)
        if not np.all(usable & ((centre > 0) | (self.name == "normal"))):
            raise InputError("families.bad_moments", family=self.name, mean=mean, sd=sd)
        values: tuple[Any, ...]
        if self.name == "lognormal":
            variance = np.log1p((spread / centre) ** 2)
            values = np.log(centre) - variance / 2, np.sqrt(variance)
        elif self.name == "gamma":
            values = (centre / spread) ** 2, centre / spread**2
        elif self.name == "weibull":
            shape = _weibull_shape(spread / centre)
            values = shape, centre / special.gamma(1 + 1 / shape)
        elif self.name == "normal":
            values = centre, spread
        elif np.allclose(centre, spread):
            values = (1 / centre,)
        else:
            raise InputError("families.exponential_sd")
        return dict(zip(self.parameters, map(_plain, values), strict=True))

    def pdf(self, days: ArrayLike, **parameters: ArrayLike) -> Any:
        """The density of the delay."""
        return self._curve(curves.PDF, days, parameters)

    def cdf(self, days: ArrayLike, **parameters: ArrayLike) -> Any:
        """The share of delays no longer than ``days``."""
        return self._curve(curves.CDF, days, parameters)

    def sf(self, days: ArrayLike, **parameters: ArrayLike) -> Any:
        """The share of delays longer than ``days``."""
        return self._curve(curves.SF, days, parameters)

    def quantile(self, probability: ArrayLike, **parameters: ArrayLike) -> Any:
        """The delay that a share ``probability`` of cases do not exceed."""
        p = np.asarray(probability, dtype=float)
        if not np.all((p >= 0) & (p <= 1)):
            raise InputError("families.bad_probability", value=probability)
        first, second = ordered(self, parameters)
        with np.errstate(all="ignore"):
            if self.name == "lognormal":
                return _plain(np.exp(first + second * special.ndtri(p)))
            if self.name == "gamma":
                return _plain(special.gammaincinv(first, p) / second)
            if self.name == "weibull":
                return _plain(second * (-np.log1p(-p)) ** (1 / first))
            if self.name == "normal":
                return _plain(first + second * special.ndtri(p))
            return _plain(-np.log1p(-p) / first)

    def sample(self, rng: np.random.Generator, size: Any, **parameters: ArrayLike) -> Any:
        """Random delays, in continuous time."""
        return self.quantile(rng.random(size), **parameters)

    def _curve(self, curve: int, days: ArrayLike, parameters: dict[str, ArrayLike]) -> Any:
        times = np.clip(np.asarray(days, dtype=float), -1e100, 1e100)
        with np.errstate(all="ignore"):
            logs = curves.curves(code(self), times, *ordered(self, parameters))[curve]
            return _plain(np.where(np.isnan(times), np.nan, np.exp(logs)))


def family(name: str | Family) -> Family:
    """The family of this name.

    | Name | Parameters | Mean |
    |---|---|---|
    | `lognormal` | `meanlog`, `sdlog` | exp(meanlog + sdlog² / 2) |
    | `gamma` | `shape`, `rate` | shape / rate |
    | `weibull` | `shape`, `scale` | scale Γ(1 + 1 / shape) |
    | `normal` | `mean`, `sd` | mean |
    | `exponential` | `rate` | 1 / rate |
    """
    if isinstance(name, Family):
        return name
    if not isinstance(name, str) or name.lower() not in NAMES:
        raise InputError("families.unknown", name=name, names=listing(NAMES))
    return Family(name.lower())


def code(family: Family) -> int:
    """The number by which the formulas know a family."""
    return NAMES.index(family.name)


def check_names(family: Family, parameters: dict[str, Any]) -> None:
    if set(parameters) != set(family.parameters):
        raise InputError(
            "families.wrong_parameters",
            family=family.name,
            wanted=listing(family.parameters),
            given=listing(list(parameters)) or "-",
        )


def ordered(family: Family, parameters: dict[str, Any]) -> tuple[np.ndarray, np.ndarray]:
    """Checked parameters as a pair. The exponential's second is a placeholder."""
    check_names(family, parameters)
    values = [np.asarray(parameters[name], dtype=float) for name in family.parameters]
    for name, value in zip(family.parameters, values, strict=True):
        usable = np.isfinite(value) & ((value > 0) | (name in SIGNED_PARAMETERS))
        if not usable.all():
            raise InputError("families.bad_parameter", name=name, value=value[~usable].flat[0])
    first, second = np.broadcast_arrays(values[0], values[1] if len(values) > 1 else 1.0)
    return first, second


def _weibull_shape(cv: np.ndarray) -> np.ndarray:
    low, high = np.full(cv.shape, -5.0), np.full(cv.shape, 12.0)
    for _ in range(56):  # bisection on the log: the spread falls as the shape grows
        middle = (low + high) / 2
        inverse = np.exp(-middle)
        excess = special.gammaln(1 + 2 * inverse) - 2 * special.gammaln(1 + inverse)
        too_wide = excess > np.log1p(cv**2)
        low, high = np.where(too_wide, middle, low), np.where(too_wide, high, middle)
    return np.exp(low)


def _plain(value: Any) -> Any:
    return float(value) if np.ndim(value) == 0 else value
