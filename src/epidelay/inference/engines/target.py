"""What every engine explores: a likelihood and a prior, over two unbounded coordinates.

The first coordinate places the distribution and the second is the log of its spread. On these the
parameters are nearly uncorrelated, even the gamma's. A family of one parameter has no use for the
second, which is given a standard normal density so that no engine needs a special case.
"""

import numpy as np

from ... import families
from ...families import Family
from ...families.priors import log_prior
from ...likelihood.evaluate import evaluate
from ...likelihood.plan import Intervals, make_plan
from ...likelihood.primary import log_window_incidence
from ...likelihood.probability import plan_of
from ...records.delays import Delays, collapse
from ...text.messages import InputError
from ..settings import Settings, prior_table
from .clustering import case_weight, influences
from .peak import climb


class Target:
    """`weight` is what a case is worth: one, unless the cases come in clusters."""

    def __init__(self, delays: Delays, family: Family, settings: Settings) -> None:
        self.family, self.logged = family, np.array([not family.signed, True])
        self.axes, self.limits = np.array(family.axes, float), np.array(family.limits, float)
        self.prior = prior_table(settings.priors, family)

        self.recorded, self._recorded_row = _without_empty_rows(*delays._distinct)
        cutoffs, longest = self.recorded.right_truncation, self.recorded.upper.max()
        beyond = settings.obs_time_threshold * longest if longest > 0 else np.inf
        self.ignored_cutoffs = np.isfinite(cutoffs) & (cutoffs > beyond)
        right = np.where(self.ignored_cutoffs, np.inf, cutoffs)
        self.delays, self._fitted_row = collapse(self.recorded, right_truncation=right)
        self.counts = self.delays.count.astype(float)

        if settings.looks_back:
            rate = settings.backward_phase or 0.0
            look_back, self.offset = _look_back(self.delays, family, rate, settings.longest_delay)
            observed = Intervals(self.delays.lower, self.delays.upper, self.delays.primary_width)
            self.plan = make_plan(observed, look_back, growth_rate=rate)
        else:
            self.plan = plan_of(self.delays, settings.growth_rate)
            self.offset = np.zeros(len(self.delays))

        self.weight = 1.0  # as it must be while the clusters are weighed
        if delays._cluster is not None and delays._cluster_sizes.max() > 1:
            self.weight = case_weight(self._pulls()[:, self.row_of], delays._cluster, delays.count)

    @property
    def row_of(self) -> np.ndarray:
        """For each row that the user gave, its row in ``delays``."""
        return self._fitted_row[self._recorded_row]

    def pair(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        mixed = points @ self.axes.T
        first = np.exp(mixed[..., 0]) if self.logged[0] else mixed[..., 0]
        return first, np.exp(mixed[..., 1])

    def parameters(self, points: np.ndarray) -> dict[str, np.ndarray]:
        return dict(zip(self.family.parameters, self.pair(points), strict=False))

    def pointwise(self, parameters: dict[str, np.ndarray]) -> np.ndarray:
        """The log-likelihood of one case in each distinct row, (points, rows)."""
        first, second = families.ordered(self.family, parameters)
        logs = evaluate(self.plan, self.family, first.reshape(-1, 1), second.reshape(-1, 1))
        return logs + self.offset

    def log_likelihood(self, points: np.ndarray) -> np.ndarray:
        first, second = (value.reshape(-1, 1) for value in self.pair(points))
        total = evaluate(self.plan, self.family, first, second, self.counts)
        total = self.weight * (total.reshape(points.shape[:-1]) + self.offset @ self.counts)
        return total - points[..., 1] ** 2 / 2 if len(self.family.parameters) == 1 else total

    def log_posterior(self, points: np.ndarray) -> np.ndarray:
        used = self.logged & (np.arange(2) < len(self.family.parameters))
        jacobian = points @ self.axes.T @ used
        with np.errstate(all="ignore"):
            pair = self.pair(points)
            prior = log_prior(*pair, self.family.moments(*pair), self.prior) + jacobian
        return self.log_likelihood(points) + np.where(np.isfinite(prior), prior, -np.inf)

    def rough_start(self) -> np.ndarray:
        """Coordinates near the naive mean and SD."""
        delays = self.delays
        waiting = np.isinf(delays.upper)
        naive = np.where(waiting, delays.lower, delays.midpoints)
        blur = np.where(waiting, 0, delays.upper - delays.lower) + delays.primary_width
        if self.family.positive:
            naive = np.log(np.maximum(naive, np.maximum(blur / 8, 1e-6)))
            blur = np.minimum(blur / np.exp(naive), 2)
        centre = np.average(naive, weights=self.counts)
        variance = np.average((naive - centre) ** 2 + blur**2 / 48, weights=self.counts)
        spread = 0 if len(self.family.parameters) == 1 else np.log(max(variance, 1e-4)) / 2
        return np.clip([centre, spread], *self.limits)

    def _pulls(self) -> np.ndarray:
        """Each row's influence on the mean and the 95th percentile; none if there is no peak."""
        peak = climb(self.log_likelihood, self.rough_start(), self.limits)
        if not peak.converged:
            return np.empty((0, len(self.delays)))

        def quantities(points: np.ndarray) -> np.ndarray:
            family, values = self.family, self.parameters(points)
            return np.column_stack([family.mean_sd(**values)[0], family.quantile(0.95, **values)])

        return influences(lambda points: self.pointwise(self.parameters(points)), quantities, peak)


def _without_empty_rows(merged: Delays, row_of: np.ndarray) -> tuple[Delays, np.ndarray]:
    kept = merged.count > 0
    if kept.all():
        return merged, row_of
    return Delays(**merged.to_frame()[kept]), np.maximum(np.cumsum(kept) - 1, 0)[row_of]


def _look_back(
    delays: Delays, family: Family, rate: float, longest: float | None
) -> tuple[Intervals, np.ndarray]:
    """What a backward sample is conditioned on, and the constant that goes with it.

    A case was chosen by its secondary event. So the chance of its primary window is the incidence
    there times the chance of reaching the secondary window from there, over the same for one long
    window that holds every time at which the primary event could have been. That one opens
    ``longest`` days before the secondary window does, so between dates it is their difference.
    """
    if np.isinf(delays.upper).any():
        raise InputError("fit.backward_censored")
    observed = max(delays.lower.max(), (delays.primary_width - delays.upper).max())
    if longest is None:
        reach = max(observed, delays.upper.max())
        longest = min(2 * reach + 20 / rate, 200 * reach)
    elif longest < observed:
        raise InputError("fit.longest_too_short", longest=f"{longest:g}", observed=f"{observed:g}")
    span = delays.upper - delays.lower
    # Truncation limits shorten the long window. As a second denominator they would leave a
    # likelihood that is no probability, and grows without bound as the delay does.
    back = np.minimum(longest, delays.right_truncation - span)
    ahead = span + (longest if not family.positive else 0)
    width = back + np.minimum(ahead, delays.primary_width - delays.left_truncation)
    offset = log_window_incidence(delays.primary_width, rate) - log_window_incidence(width, rate)
    return Intervals(back, back + span, width), offset + rate * (back - delays.lower)
