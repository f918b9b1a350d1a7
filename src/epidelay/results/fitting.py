"""Fitting a family to delays."""

import zlib

import numpy as np

from .. import families
from ..inference import fit_checks
from ..inference.engines.grid import GridPosterior
from ..inference.engines.peak import climb
from ..inference.engines.target import Target
from ..inference.settings import METHODS, Priors, Settings
from ..records.delays import Delays, require_delays
from ..support.arguments import whole_number
from ..text.messages import InputError, Notice, progress
from .fit import Fit

_SLOW_PLAN = 20_000  # terms, beyond which a fit takes more than a moment


def fit(
    delays: Delays,
    family: str,
    method: str = "nuts",
    priors: Priors = "weak",
    growth_rate: float = 0,
    obs_time_threshold: float = 2,
    seed: int = 1,
    *,
    backward_phase: float | None = None,
    longest_delay: float | None = None,
    draws: int = 1000,
    tune: int = 250,
    chains: int = 4,
) -> Fit:
    """Fit a family of distributions to censored, truncated delays.

    Every reason to doubt the result is raised as a ``DelayWarning`` and kept in ``Fit.warnings``.

    Parameters:
        delays, family: The data, and a name that `epidelay.family` knows.
        method: `"nuts"` (PyMC's model, sampled), `"grid"` (the same posterior by numerical
            integration: instant, with no Monte Carlo error in its summaries) or `"mle"` (maximum
            likelihood, which takes no priors).
        priors: A name or a dictionary: see `epidelay.priors`.
        growth_rate: Per day. It only tilts each primary event within its own window.
        obs_time_threshold: A cut-off more than this many times the longest observed delay away is
            ignored, which saves time. Infinity keeps every one.
        seed: Fixes the random draws.
        backward_phase: For cases chosen by the date of their secondary event and traced back: the
            epidemic's growth rate per day, negative in decline. It corrects for dynamical bias, and
            tilts the primary windows too. Use it instead of a cut-off, not with one.
        longest_delay: The largest difference of dates that could be recorded. A decline needs it.
        draws, tune, chains: Each chain has `draws` draws. NUTS first warms up for `tune` steps.

    Example:
        >>> delays = ed.Delays([3, 5, 8], [4, 6, 9], count=[5, 9, 4])
        >>> fit = ed.fit(delays, "gamma", method="grid")
    """
    require_delays(delays)
    if method not in METHODS:
        raise InputError("fit.unknown_method", method=method)
    if method == "mle" and priors not in ("weak", "flat"):
        raise InputError("fit.mle_has_no_priors")
    chosen = families.family(family)
    shape = whole_number("chains", chains, 1), whole_number("draws", draws, 20)
    settings = Settings(
        priors, growth_rate, obs_time_threshold, backward_phase, longest_delay, seed
    )
    fit_checks.refuse_unusable(delays, chosen)
    target = Target(delays, chosen, settings)
    if len(target.plan.entries) > _SLOW_PLAN:
        progress("fit.many_rows", family=chosen.name, rows=len(target.delays))

    density = target.log_likelihood if method == "mle" else target.log_posterior
    peak = climb(density, target.rough_start(), target.limits)
    rng = _own_random_numbers(target, settings)
    nodes, notices = None, []
    statistics: dict[str, np.ndarray] = {}
    if method == "mle":
        normal = rng.multivariate_normal(peak.point, peak.covariance, shape, check_valid="ignore")
        points = np.clip(normal, *target.limits)
    elif method == "grid":
        grid = GridPosterior(target, peak)
        points, nodes = grid.draw(rng, shape), target.parameters(grid.nodes())
        if grid.reaches_edge:
            notices.append(Notice("doubts.edge"))
        elif not grid.resolved:
            notices.append(Notice("doubts.unresolved"))
    else:
        from ..inference.engines.nuts import sample

        tune, seed = whole_number("tune", tune, 1), int(rng.integers(2**63))
        points, statistics = sample(target, peak, draws=draws, tune=tune, chains=chains, seed=seed)
        if fit_checks.at_limit(target, points).any():
            notices.append(Notice("doubts.edge"))
            points = np.clip(points, *(10 * target.limits))  # an improper posterior can overflow

    result = Fit(
        chosen.name, method, delays, settings, target.parameters(points), peak, nodes, statistics
    )
    result._target = target
    result.warnings = [*delays.notices, *fit_checks.about_data(target.delays), *notices]
    result.warnings += fit_checks.about(result)
    for notice in result.warnings:
        notice.warn()
    return result


def _own_random_numbers(target: Target, settings: Settings) -> np.random.Generator:
    """Seeded by the data too. Otherwise two fits with one seed would have draws that rise and fall
    together, and an interval for their difference would be far too narrow."""
    rows = target.delays.to_frame().to_numpy(dtype=float).tobytes()
    position = families.NAMES.index(target.family.name)
    return np.random.default_rng([settings.seed, position, zlib.crc32(rows)])
