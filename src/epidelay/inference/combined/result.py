"""The combined estimate, and what can be asked of it."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import TypeVar

import numpy as np
import pandas as pd

from ...records.delays import Delays
from ...text.messages import Notice, text
from ..answers import Answers
from ..checks.estimates import refuse_unusable
from ..engines.target import Target
from ..fitting import own_random_numbers
from ..intervals import Parameters
from ..settings import Settings
from .average import Average, average_shapes, reference_family
from .histogram import Histograms

DRAWS = 2000


@dataclass(eq=False, repr=False)
class Combined(Answers):
    """The numbers of an estimate. `results.estimate.Estimate` adds saving and reporting."""

    delays: Delays
    settings: Settings
    _average: Average
    warnings: list[Notice] = field(default_factory=list)
    family = method = "combined"

    def summary(self, level: float = 0.95) -> pd.DataFrame:
        """The mean, SD, median and percentiles, in days."""
        return self._summary(level, [])

    @property
    def weights(self) -> pd.Series:
        """The posterior probability of each shape, the likeliest first."""
        return pd.Series(self._average.weights, name="weight").sort_values(ascending=False)

    @property
    def draws(self) -> pd.DataFrame:
        """Draws from the posterior: the shape, and its mean, SD, median and upper percentiles."""
        mean, sd = self._family.mean_sd(**self._posterior)
        median, p95, p99 = self._family.quantile([[0.5], [0.95], [0.99]], **self._posterior)
        columns = {"mean": mean, "sd": sd, "median": median, "p95": p95, "p99": p99}
        return pd.DataFrame({"shape": self._average.shapes, **columns})

    def __repr__(self) -> str:
        mean, sd = np.median(self._family.mean_sd(**self._posterior), axis=1)
        about = text("fit.describe", cases=self.delays.n_cases, mean=mean, sd=sd)
        return "\n".join([f"Estimate({about})", *map(str, self.warnings)])

    @cached_property
    def _family(self) -> Histograms:
        """The draws, and last their average, which is what a new case is expected to follow."""
        edges, masses, *_ = self._average
        return Histograms(edges, np.vstack([masses, masses.mean(axis=0)]), bool(edges[0] > 0))

    @property
    def _point(self) -> dict[str, float]:
        return {"draw": len(self._average.masses) + 1}

    @property
    def _posterior(self) -> Parameters:
        return {"draw": np.arange(len(self._average.masses)) + 1}

    _flat_draws = _posterior

    @cached_property
    def _target(self) -> Target:
        return Target(self.delays, reference_family(self.delays), self.settings)


_Result = TypeVar("_Result", bound=Combined)


def combine(kind: type[_Result], delays: Delays, settings: Settings, draws: int = DRAWS) -> _Result:
    """A result with no warnings yet."""
    refuse_unusable(delays, family := reference_family(delays))
    target = Target(delays, family, settings)
    rng = own_random_numbers(target, settings)
    result = kind(delays, settings, average_shapes(target, settings, draws, rng))
    result._target = target
    return result
