"""Fitting a family to delays."""

from .. import families
from ..inference.checks.estimates import about, about_data
from ..inference.checks.records import about_records
from ..inference.fitting import run_engine
from ..inference.settings import METHODS, Priors, Settings
from ..records.delays import Delays, require_delays
from ..support.arguments import whole_number
from ..text.messages import InputError
from .fit import Fit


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

    ``method`` is ``"nuts"`` (PyMC's model, sampled), ``"grid"`` (the same posterior by numerical
    integration: instant, with no Monte Carlo error in its summaries) or ``"mle"`` (maximum
    likelihood, which takes no priors). ``priors`` is a name or a dictionary: see
    ``epidelay.priors``.

    ``growth_rate``, per day, only tilts each primary event within its own window. A cut-off more
    than ``obs_time_threshold`` times the longest observed delay away is ignored, which saves time;
    infinity keeps every one.

    ``backward_phase`` is for cases chosen by the date of their secondary event and traced back. It
    is the epidemic's growth rate per day, negative in decline, and corrects for dynamical bias; it
    tilts the primary windows too. Use it instead of a cut-off, not with one. ``longest_delay`` is
    the largest difference of dates that the study could have recorded; a decline needs it.

    There are ``chains`` times ``draws`` draws, which NUTS takes after ``tune`` steps of warm-up.
    Every reason to doubt the result is raised as a ``DelayWarning`` and kept in ``Fit.warnings``.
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
    result = run_engine(Fit, delays, chosen, method, settings, shape, tune)
    result.warnings = [*delays.notices, *about_data(result._target), *result.warnings]
    result.warnings += about(result)
    result.warnings += about_records(result)
    for notice in result.warnings:
        notice.warn()
    return result
