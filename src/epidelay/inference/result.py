"""A fitted delay distribution, and what can be asked of it."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from .. import families
from ..likelihood.probability import log_probability
from ..likelihood.replicates import record
from ..records.delays import Delays
from ..support.arguments import whole_number
from ..support.compat import inference_data
from ..text.messages import InputError, Notice, text
from . import intervals
from .criteria import Criterion, information_criteria
from .diagnostics import diagnose
from .engines.peak import Peak
from .engines.profile import Contour, trace_contour
from .engines.target import Target
from .intervals import HEADINGS, Parameters, Quantities
from .quarantine import Quarantine, shortest_quarantine
from .settings import Settings

PERCENTILES = (2.5, 5, 25, 50, 75, 95, 97.5, 99)
_MOST_POINTWISE = 50_000_000  # draws times cases: 400 MB
_UNUSABLE = ("doubts.edge", "doubts.boundary", "doubts.not_converged")


@dataclass(eq=False, repr=False)
class FittedDelay:
    """The numbers of a fit. `results.fit.Fit` adds the ways to save and report them."""

    family: str
    method: str
    delays: Delays
    settings: Settings
    _draws: Parameters  # each (chains, draws)
    _peak: Peak
    _nodes: Parameters | None = None  # the grid's quadrature points
    _statistics: dict[str, np.ndarray] = field(default_factory=dict)
    warnings: list[Notice] = field(default_factory=list)
    _records_checked: bool = True  # not in a file of format 1, whose warnings are fewer
    _contours: dict[float, Contour] = field(default_factory=dict)  # each level's, traced once

    def summary(self, level: float = 0.95, interval: str | None = None) -> pd.DataFrame:
        """The mean, SD, median and percentiles in days, then the family's parameters.

        For maximum likelihood, ``interval="wald"`` gives symmetric intervals from the Hessian.
        """
        family = self._family
        extra = [name for name in family.parameters if name not in ("mean", "sd")]
        rows = ["mean", "sd", "median", *(f"p{p:g}" for p in PERCENTILES), *extra]
        shares = np.array(PERCENTILES)[:, None] / 100

        def quantities(values: Parameters) -> np.ndarray:
            percentiles = family.quantile(shares, **values)
            first = [*family.mean_sd(**values), percentiles[PERCENTILES.index(50)]]
            return np.vstack([*first, percentiles, *(values[name] for name in extra)])

        return self._table(quantities, pd.Index(rows), level, interval)

    def quantile(self, probability: ArrayLike, level: float = 0.95) -> pd.DataFrame:
        """The delay, in days, that each share ``probability`` of cases do not exceed."""
        return self._curve(self._family.quantile, probability, "probability", level)

    def cdf(self, days: ArrayLike, level: float = 0.95) -> pd.DataFrame:
        """The share of delays no longer than each of ``days``."""
        return self._curve(self._family.cdf, days, "days", level)

    def sf(self, days: ArrayLike, level: float = 0.95) -> pd.DataFrame:
        """The share of delays longer than each of ``days``: what a quarantine that long misses."""
        return self._curve(self._family.sf, days, "days", level)

    def quarantine(self, limit: float = 0.05, level: float = 0.95) -> Quarantine:
        """The shortest quarantine after which at most a share `limit` of onsets is expected."""
        return shortest_quarantine(
            self.delays,
            limit,
            lambda days: self._family.sf(days, **self._posterior).mean(),
            lambda days: self.sf(days, level)["upper"].iloc[0],
        )

    def pdf(self, days: ArrayLike, level: float = 0.95) -> pd.DataFrame:
        """The density of the delay at each of ``days``."""
        return self._curve(self._family.pdf, days, "days", level)

    def pmf(self, max_delay: int | None = None, level: float = 0.95) -> pd.DataFrame:
        """The chance that the two events are recorded 0, 1, 2... calendar days apart.

        This is the daily distribution that tools for R(t) and nowcasting take. It ends at
        ``max_delay``, by default the 99.9th percentile, and is scaled to sum to one, with a warning
        if over 1% lies beyond. ``estimate`` is at ``parameters``, so that it too sums to one. The
        normal family has negative days.
        """
        days, daily = self._daily(max_delay)
        table = self._table(daily, days, level)
        return table.assign(estimate=daily(self._estimate)[:, 0])

    def pmf_draws(self, max_delay: int | None = None) -> pd.DataFrame:
        """``pmf`` up to ``max_delay`` for each of ``draws``: a row a draw, and a column a day."""
        days, daily = self._daily(max_delay)
        return pd.DataFrame(daily(self._flat_draws).T, columns=days)

    @cached_property
    def parameters(self) -> dict[str, float]:
        """The estimate of each of the family's parameters."""
        if self.method == "mle":
            return {k: float(v) for k, v in self._target.parameters(self._peak.point).items()}
        return {name: float(np.median(values)) for name, values in self._posterior.items()}

    @cached_property
    def log_likelihood(self) -> float:
        """The log-likelihood of all cases at ``parameters``."""
        return float(self._target.pointwise(self._estimate)[0] @ self._target.counts)

    @property
    def aic(self) -> float | None:
        """Akaike's criterion, for a maximum-likelihood fit; None for a Bayesian one."""
        return 2 * (len(self.parameters) - self.log_likelihood) if self.method == "mle" else None

    @property
    def draws(self) -> pd.DataFrame:
        """Draws of the parameters, the mean and the SD.

        They are from the posterior, or for maximum likelihood from the joint normal approximation.
        """
        return pd.DataFrame({name: values.ravel() for name, values in self._named_draws.items()})

    @cached_property
    def idata(self) -> Any:
        """The draws for ArviZ, with sampler statistics and the log-likelihood of every case.

        The log-likelihood is absent for maximum likelihood, and beyond 50 million values.
        """
        groups = {"posterior": self._named_draws}
        if self._statistics:
            groups["sample_stats"] = self._statistics
        shape = self._named_draws["mean"].shape
        if self.delays.n_cases * np.prod(shape) > _MOST_POINTWISE:
            Notice("fit.pointwise_too_large", cases=self.delays.n_cases).warn()
        else:
            groups["observed_data"] = {"delay": np.repeat(self.delays.lower, self.delays.count)}
            if self.method != "mle":
                cases = np.repeat(self._target.row_of, self.delays.count)
                logs = self._target.pointwise(self._flat_draws)[:, cases]
                groups["log_likelihood"] = {"delay": logs.reshape(*shape, -1)}
        return inference_data(groups, dims={"delay": ["case"]})

    def diagnostics(self) -> pd.DataFrame:
        """R-hat, effective sample sizes, divergences, tree depth and E-BFMI of a NUTS fit."""
        if self.method != "nuts":
            raise InputError("fit.no_sampler", method=self.method)
        return diagnose(self._chains)

    def waic(self) -> pd.Series:
        """WAIC (lower is better), its standard error, and the effective number of parameters."""
        return self._criteria["waic"].summary()

    def loo(self) -> pd.Series:
        """LOOIC, on the same scale as WAIC, with the largest Pareto k: above 0.7 it is unsafe."""
        return self._criteria["loo"].summary()

    def replicate(self, n: int = 200, seed: int = 1) -> np.ndarray:
        """``n`` simulated data sets, (n, cases): each case's ``lower`` as it would be recorded.

        Each keeps its own windows and truncation, so the result can be set against the data.
        ``seed`` fixes the simulation.
        """
        if self.settings.looks_back:
            raise InputError("fit.no_backward_replicates")
        rng = np.random.default_rng(seed)
        chosen = rng.integers(self._named_draws["mean"].size, size=(whole_number("n", n, 1), 1))
        cases = self.delays.to_frame().iloc[np.repeat(range(len(self.delays)), self.delays.count)]
        drawn = {name: values[chosen] for name, values in self._flat_draws.items()}
        first, second = families.ordered(self._family, drawn)
        scheme = cases.drop(columns="count").to_numpy().T
        return record(rng, self._family, self.settings.growth_rate, first, second, *scheme)

    def __repr__(self) -> str:
        mean, sd = self._family.mean_sd(**self.parameters)
        if self.method != "mle":
            mean, sd = np.median(self._family.mean_sd(**self._posterior), axis=1)
        about = text("fit.describe", cases=self.delays.n_cases, mean=mean, sd=sd)
        return "\n".join([f"Fit({self.family}, {self.method}; {about})", *map(str, self.warnings)])

    @property
    def _family(self) -> families.Family:
        return families.family(self.family)

    @property
    def _usable(self) -> bool:
        return not any(notice.key in _UNUSABLE for notice in self.warnings)

    @cached_property
    def _target(self) -> Target:
        return Target(self.delays, self._family, self.settings)

    @property
    def _flat_draws(self) -> Parameters:
        return {name: values.ravel() for name, values in self._draws.items()}

    @property
    def _posterior(self) -> Parameters:
        return self._nodes or self._flat_draws

    @cached_property
    def _named_draws(self) -> Parameters:
        mean, sd = self._family.mean_sd(**self._draws)
        return self._draws | {"mean": mean, "sd": sd}

    @property
    def _chains(self) -> Any:
        return inference_data({"posterior": self._draws, "sample_stats": self._statistics}, {})

    @cached_property
    def _criteria(self) -> dict[str, Criterion]:
        if self.method == "mle":
            raise InputError("fit.no_posterior")
        return information_criteria(self._target, self._flat_draws)

    @property
    def _estimate(self) -> Parameters:
        return {name: np.array([value]) for name, value in self.parameters.items()}

    def _curve(
        self, function: Callable[..., Any], at: ArrayLike, name: str, level: float
    ) -> pd.DataFrame:
        points = np.ravel(np.asarray(at, dtype=float))
        index = pd.Index(np.ravel(at), name=name)
        return self._table(lambda values: function(points[:, None], **values), index, level)

    def _table(
        self, quantities: Quantities, index: pd.Index, level: float, interval: str | None = None
    ) -> pd.DataFrame:
        if not 0 < level < 1:
            raise InputError("fit.bad_level", level=level)
        if interval is not None and (self.method != "mle" or interval not in ("profile", "wald")):
            raise InputError("fit.bad_interval", interval=interval)
        with np.errstate(all="ignore"):
            if self.method != "mle":
                columns = intervals.credible(quantities, self._posterior, level)
            elif interval == "wald":
                columns = intervals.wald(quantities, self._target, self._peak, level)
            else:
                rim = self._contours.get(level) or trace_contour(self._target, self._peak, level)
                self._contours[level] = rim
                columns = intervals.profile(quantities, self._target, self._peak, rim)
        return pd.DataFrame(np.column_stack(columns), index, HEADINGS)

    def _daily(self, max_delay: int | None) -> tuple[pd.Index, Quantities]:
        low, high = self._family.quantile([0.001, 0.999], **self.parameters)
        if max_delay is None:
            max_delay = int(np.clip(np.ceil(high), 1, 1000))
        first = int(np.clip(np.floor(low), -1000, 0))
        days = np.arange(first, whole_number("max_delay", max_delay, 0) + 1)
        whole = Delays(first, max_delay + 1)
        lost = -np.expm1(log_probability(whole, self.family, **self.parameters)[0])
        if lost > 0.01:
            Notice("fit.pmf_cut_short", max_delay=max_delay, share=float(lost)).warn()
        rows = Delays(days, days + 1, left_truncation=first, right_truncation=max_delay + 1)

        def daily(values: dict[str, Any]) -> np.ndarray:
            return np.exp(log_probability(rows, self.family, **values)).T

        return pd.Index(days, name="days"), daily
