"""Delays estimated while they are still under way, from event times simulated by SciPy."""

import numpy as np
import pandas as pd
import pytest
from scipy import stats

import epidelay as ed

TRUTHS = {
    "lognormal": stats.lognorm(0.45, scale=7),
    "gamma": stats.gamma(4, scale=2),
    "weibull": stats.weibull_min(2, scale=9),
    "normal": stats.norm(4, 5),
    "exponential": stats.expon(scale=6),
}


def cohort(truth, days, size, seed=1):
    """Day numbers of everyone exposed in an epidemic that has grown for ``days`` days."""
    rng = np.random.default_rng(seed)
    exposure = np.log1p(rng.random(size) * np.expm1(0.1 * days)) / 0.1
    onset = exposure + truth.rvs(size, random_state=rng)
    return pd.DataFrame({"exposure": exposure // 1, "onset": onset // 1}).astype(int)


def truncated(cases, days):
    return ed.Delays.from_dates(cases[cases.onset < days], "exposure", "onset", days - 1)


def censored(cases, days):
    known = cases.assign(onset=cases.onset.where(cases.onset < days))
    return ed.Delays.from_dates(known, "exposure", "onset", days - 1, right_censored=True)


def keys(fit):
    return [notice.key for notice in fit.warnings]


def mean_of(fit):
    return ed.family(fit.family).mean_sd(**fit.parameters)[0]


@pytest.mark.parametrize("design", [truncated, censored])
@pytest.mark.parametrize("family", ["lognormal", "gamma", "weibull", "exponential"])
def test_each_design_recovers_the_truth_that_the_naive_mean_misses(family, design):
    truth = TRUTHS[family]
    cases = cohort(truth, 40, 40_000)
    fit = ed.fit(design(cases, 40), family, "mle")
    table = fit.summary(level=0.999, interval="wald")
    for name, value in {"mean": truth.mean(), "sd": truth.std(), "p95": truth.ppf(0.95)}.items():
        assert table.lower[name] < value < table.upper[name]
        assert table.upper[name] - table.lower[name] < 0.15 * value
    assert not fit.warnings
    assert truncated(cases, 40).midpoints.mean() < truth.mean() - 1


def test_knowing_who_is_still_waiting_narrows_the_interval():
    cases = cohort(TRUTHS["gamma"], 20, 500)
    tables = [ed.fit(how(cases, 20), "gamma", "grid").summary() for how in (truncated, censored)]
    without, with_waiting = (table.upper["mean"] - table.lower["mean"] for table in tables)
    assert with_waiting < without / 1.5


def test_left_truncation_recovers_the_truth_from_late_entry():
    cases = cohort(TRUTHS["gamma"], 40, 20_000)
    days = (cases.onset - cases.exposure).to_numpy()
    days = days[days >= 6]
    fit = ed.fit(ed.Delays(days, days + 1, left_truncation=6), "gamma", "mle")
    assert mean_of(fit) == pytest.approx(8, abs=0.2)
    assert days.mean() > 9


@pytest.mark.parametrize("method", ["grid", "mle"])
@pytest.mark.parametrize("design", [truncated, censored])
def test_too_early_fires_when_most_delays_could_not_have_been_seen(design, method):
    with pytest.warns(ed.DelayWarning):
        fit = ed.fit(design(cohort(TRUTHS["gamma"], 5, 3000), 5), "gamma", method)
    assert {"doubts.too_early", "doubts.maybe_too_early"} & set(keys(fit))


def test_no_early_fit_is_both_silent_and_wrong():
    # The truth has 57% of delays beyond day 7. Every fit must warn, or hold it in its interval.
    silent_misses = 0
    with pytest.warns(ed.DelayWarning, match="too early"):
        for seed in range(10):
            fit = ed.fit(truncated(cohort(TRUTHS["gamma"], 7, 300, seed), 7), "gamma", "grid")
            silent_misses += not fit.warnings and fit.summary().upper["mean"] < 8
    assert silent_misses == 0


@pytest.mark.parametrize("method", ["grid", "mle"])
@pytest.mark.parametrize("design", [truncated, censored])
def test_too_early_is_quiet_after_enough_follow_up(design, method):
    assert not ed.fit(design(cohort(TRUTHS["gamma"], 30, 200), 30), "gamma", method).warnings


DAYS = np.array([1, 2, 2, 3, 4, 5, 7, 9])  # the longest window ends on day 10


@pytest.mark.parametrize(
    ("cutoff", "options", "ignored"),
    [
        (20, {}, False),
        (21, {}, True),
        (21, {"obs_time_threshold": np.inf}, False),
        (21, {"obs_time_threshold": 3}, False),
        (16, {"obs_time_threshold": 1.5}, True),
    ],
)
def test_a_cutoff_is_ignored_only_beyond_the_threshold(cutoff, options, ignored):
    cut, uncut = ed.Delays(DAYS, DAYS + 1, right_truncation=cutoff), ed.Delays(DAYS, DAYS + 1)
    fit = ed.fit(cut, "lognormal", "mle", **options)
    kept, dropped = (
        ed.log_probability(delays, "lognormal", **fit.parameters).sum() for delays in (cut, uncut)
    )
    assert kept - dropped > 0.01
    assert fit.log_likelihood == pytest.approx(dropped if ignored else kept, abs=1e-9)


def test_the_threshold_warns_when_a_long_tail_makes_it_matter():
    days = np.array([0, 0, 1, 1, 2, 3, 5, 9, 14, 19])
    delays = ed.Delays(days, days + 1, right_truncation=41)
    with pytest.warns(ed.DelayWarning, match="obs_time_threshold"):
        quick = ed.fit(delays, "lognormal", "mle")
    with pytest.warns(ed.DelayWarning, match="too early"):
        exact = ed.fit(delays, "lognormal", "mle", obs_time_threshold=np.inf)
    assert mean_of(exact) > 1.1 * mean_of(quick)
    assert "doubts.threshold" not in keys(exact)


@pytest.mark.parametrize("family", TRUTHS)
def test_pmf_is_the_distribution_of_differences_between_dates(family):
    rng = np.random.default_rng(1)
    days = (rng.random(400_000) + TRUTHS[family].rvs(400_000, random_state=rng)) // 1
    shares = pd.Series(days).value_counts(normalize=True)
    fit = ed.fit(
        ed.Delays(shares.index, shares.index + 1, count=(400_000 * shares).round()), family, "mle"
    )
    pmf = fit.pmf()
    assert pmf.estimate.sum() == pytest.approx(1)
    assert (pmf.estimate - shares.reindex(pmf.index, fill_value=0)).abs().max() < 0.002
    assert (pmf.index.min() < 0) == (family == "normal")


def test_pmf_is_free_of_the_cutoff_and_carries_the_uncertainty():
    fit = ed.fit(truncated(cohort(TRUTHS["gamma"], 30, 600), 30), "gamma", "grid")
    pmf, draws = fit.pmf(40), fit.pmf_draws(40)
    assert list(pmf.index) == list(draws.columns) == list(range(41))
    assert pmf.estimate @ pmf.index == pytest.approx(mean_of(fit), abs=0.01)
    assert np.allclose(draws.sum(axis=1), 1)
    assert np.allclose(draws @ draws.columns, fit.draws["mean"], atol=0.1)
    assert np.allclose(draws.quantile([0.025, 0.975]).T, pmf[["lower", "upper"]], atol=0.002)
    with pytest.warns(ed.DelayWarning, match="Raise max_delay"):
        assert fit.pmf(10).estimate.sum() == pytest.approx(1)
