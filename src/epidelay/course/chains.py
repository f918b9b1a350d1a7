"""The two ways in which a simulated case leads to the next: `Biology` and `FromOnsets`.

Seen backward from onset, in an epidemic growing at rate r, incubation periods have a density
proportional to f(x) exp(-r x), where f is the density seen forward from infection. Whoever is
chosen by the date of onset, as the first cases and the sources of pairs are, has that density.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy.optimize import brentq
from scipy.special import exprel

from ..families import Family

Array = NDArray[np.float64]
Generator = np.random.Generator
Transmission = tuple[float, float, float]  # the share before onset; mean days before, and after

_CELLS = 4096


@dataclass(frozen=True)
class Delay:
    family: Family
    parameters: dict

    def quantile(self, p: Array | float) -> Array:
        return np.asarray(self.family.quantile(p, **self.parameters))

    def draw(self, rng: Generator, count: int) -> Array:
        return self.family.sample(rng, (count,), **self.parameters)

    def of_equal_weight(self) -> Array:
        return self.quantile((np.arange(_CELLS) + 0.5) / _CELLS)


class Backward:
    """Incubation periods as they are seen backward from onset."""

    def __init__(self, incubation: Delay, growth_rate: float) -> None:
        longest = min(incubation.quantile(1 - 1e-6), incubation.quantile(0.9) + 15 / growth_rate)
        self.edges = np.linspace(0, longest, _CELLS + 1)
        masses = np.diff(incubation.family.cdf(self.edges, **incubation.parameters))
        self.masses = masses * np.exp(-growth_rate * (self.edges[:-1] + self.edges[1:]) / 2)
        self.cdf = np.r_[0, np.cumsum(self.masses)] / self.masses.sum()

    def draw(self, rng: Generator, count: int) -> Array:
        return np.interp(rng.random(count), self.cdf, self.edges)


class Biology:
    """A source transmits near its own onset, and each infectee then incubates independently.

    Transmission fades exponentially on each side of onset. The early side stops at the source's
    infection and is rescaled, so that `share` holds whatever the source's incubation period.
    """

    def __init__(
        self, incubation: Delay, transmission: Transmission, reproduction_number: float
    ) -> None:
        self.incubation = incubation
        self.share, self.before, self.after = transmission
        periods = incubation.of_equal_weight()
        self.growth_rate = _growth_rate(
            lambda rate: discount(periods, transmission, rate), reproduction_number, periods.mean()
        )
        self.backward = Backward(incubation, self.growth_rate)

    def infectees(self, rng: Generator, infection: Array, onset: Array) -> tuple[Array, Array]:
        """The times of infection and onset of one infectee of each source."""
        early, level = rng.random((2, len(onset)))
        lead = -self.before * np.log1p(level * np.expm1((infection - onset) / self.before))
        infected = onset + np.where(early < self.share, -lead, -self.after * np.log1p(-level))
        return infected, infected + self.incubation.draw(rng, len(onset))

    def pairs(self, rng: Generator, count: int) -> pd.DataFrame:
        """Pairs followed forward from the source's onset, with no cut-off."""
        source = self.backward.draw(rng, count)
        infection, onset = self.infectees(rng, -source, np.zeros(count))
        return pd.DataFrame(
            {"timing": infection, "incubation": onset - infection, "serial_interval": onset}
        )


def discount(periods: Array, transmission: Transmission, rate: float) -> float:
    """The mean of exp(-rate G) over `Biology`'s generation intervals: 1 / R at that growth rate."""
    share, before, after = transmission
    early = np.exp(-min(rate, 1 / before) * periods) * exprel(-abs(rate - 1 / before) * periods)
    early /= exprel(-periods / before)
    late = np.exp(-rate * periods) / (1 + rate * after)
    return float(np.mean(share * early + (1 - share) * late))


class FromOnsets:
    """Onsets follow one another by serial intervals, and each infection is placed backward.

    Nobody is infected before their infector, so each incubation period has a ceiling: the
    infector's plus the serial interval. Rejecting draws above it would shorten the distribution.
    Draws come instead from a distribution W cut at the ceiling, and the W that leaves the backward
    density b intact has the reverse hazard b(x) / P(incubation <= x < ceiling), as in the
    product-limit estimator for truncated data.
    """

    def __init__(self, incubation: Delay, serial: Delay, reproduction_number: float) -> None:
        self.serial = serial
        intervals = serial.of_equal_weight()
        self.growth_rate = _growth_rate(
            lambda rate: np.exp(-rate * intervals).mean(), reproduction_number, intervals.mean()
        )
        self.backward = Backward(incubation, self.growth_rate)
        edges, masses = self.backward.edges, self.backward.masses
        weights = np.exp(-self.growth_rate * intervals)
        survival = 1 - np.interp(edges[:-1], intervals, weights.cumsum() / weights.sum(), left=0)
        at_risk = np.convolve(masses, survival)[:_CELLS]
        hazard = np.divide(masses, at_risk, out=np.ones(_CELLS), where=at_risk > 0)
        self.log_w = np.r_[0, np.cumsum(-np.log1p(-np.minimum(hazard, 1 - 1e-9)))]

    def infectees(self, rng: Generator, infection: Array, onset: Array) -> tuple[Array, Array]:
        """The times of infection and onset of one infectee of each source."""
        ill, edges = onset + self.serial.quantile(rng.random(len(onset))), self.backward.edges
        level = np.interp(ill - infection, edges, self.log_w) + np.log1p(-rng.random(len(ill)))
        return ill - np.interp(level, self.log_w, edges), ill


def _growth_rate(mean_of: Callable[[float], float], reproduction: float, days: float) -> float:
    """Solve the Euler-Lotka equation, R E[exp(-r G)] = 1, for intervals of about `days`."""

    def excess(rate: float) -> float:
        return reproduction * mean_of(rate) - 1

    upper = 1 / days
    while excess(upper) > 0:
        upper *= 2
    return float(brentq(excess, 0, upper))
