"""The CDF with no family, against lifelines, hand calculations and simulated truths."""

from dataclasses import replace

import numpy as np
import pytest
from matplotlib.figure import Figure
from scipy import stats

import epidelay as ed
from benchmarks import calibration

pytestmark = pytest.mark.filterwarnings("ignore::epidelay.DelayWarning")
TRUTH = stats.gamma(4, scale=2)


def error(curve, truth=TRUTH):
    days = truth.ppf(np.linspace(0.02, 0.98, 49))
    days = days[(days > curve.shortest) & (days < curve.longest)]
    assert len(days) > 20
    low, high = truth.cdf([curve.shortest, curve.longest])
    return np.abs(curve.cdf(days).to_numpy() - (truth.cdf(days) - low) / (high - low)).max()


@pytest.mark.parametrize("seed", [1, 2])
def test_it_is_turnbulls_estimate_when_primary_events_are_exact(seed):
    reason = "needs lifelines: pip install --no-deps -r requirements-lifelines.txt"
    npmle = pytest.importorskip("lifelines.fitters.npmle", reason=reason).npmle
    rng = np.random.default_rng(seed)
    days = TRUTH.rvs(60, random_state=rng)
    before, after = rng.uniform(0, 3, (2, 60)) * (rng.random(60) < 0.8)  # a fifth are exact
    lower, upper = days * np.exp(-before / 8), np.where(rng.random(60) < 0.15, np.inf, days + after)
    count = rng.integers(1, 4, 60)
    masses, intervals = npmle(lower, upper, tol=1e-10, weights=count)
    ends = np.array([interval.right for interval in intervals])
    ours = ed.nonparametric(ed.Delays(lower, upper, 0, count=count)).cdf(ends[np.isfinite(ends)])
    assert ours.to_numpy() == pytest.approx(np.cumsum(masses)[np.isfinite(ends)], abs=1e-3)


def test_it_is_kaplan_and_meiers_and_says_nothing_after_follow_up():
    delays = ed.Delays([1, 2, 3, 4, 5], [1, np.inf, 3, 4, np.inf], 0)
    found = ed.nonparametric(delays).cdf([0.9, 1, 2.9, 3, 5, 5.5])
    expected = [0, 1 / 5, 1 / 5, 1 - 4 / 5 * 2 / 3, 1 - 4 / 5 / 3, np.nan]
    assert found.to_numpy() == pytest.approx(expected, abs=1e-4, nan_ok=True)


def test_under_truncation_it_is_the_product_limit_and_says_where_it_ends():
    # Of the 40 who could show 3 days, 10 did. Of the 60 with 2 days or fewer, 30 had 2.
    days, limits = [1, 2, 1, 2, 3], [2.5, 2.5, 4, 4, 4]
    curve = ed.nonparametric(ed.Delays(days, days, 0, -np.inf, limits, [20, 10, 10, 20, 10]))
    found = curve.cdf([1, 2, 3, 4, 5]).to_numpy()
    assert found == pytest.approx([3 / 8, 3 / 4, 1, 1, np.nan], abs=1e-4, nan_ok=True)
    assert curve.longest == 4 and "4" in repr(curve)


def test_one_early_case_with_a_long_delay_does_not_take_all_the_mass():
    curve = ed.nonparametric(ed.Delays([1, 2, 30], [1, 2, 30], 0, -np.inf, [5, 5, 31], [30, 10, 1]))
    assert curve.longest == 5
    assert curve.cdf([1, 2]).tolist() == pytest.approx([0.75, 1], abs=1e-3)


@pytest.mark.parametrize("name", ["daily", "wide", "truncated", "negative"])
def test_it_finds_the_truth_where_midpoints_may_not(name):
    scenario = replace(calibration.SCENARIOS[name], cases=40_000)
    delays = calibration.simulate(scenario, np.random.default_rng(3))
    assert error(ed.nonparametric(delays), scenario.truth) < 0.03
    if name in ("wide", "truncated"):
        assert stats.kstest(delays.midpoints, scenario.truth.cdf).statistic > 0.1


def test_fractional_windows_with_both_truncations_and_two_humps():
    rng, size = np.random.default_rng(4), 5000
    truth = stats.rv_histogram(([3, 0, 2], [1, 6, 10, 16]), density=False)
    width, span = rng.uniform(0.1, 3, (2, size))
    time = rng.random(size) * width + truth.rvs(size=size, random_state=rng)
    lower, left, right = time - rng.random(size) * span, *rng.uniform([0, 6], [5, 30], (size, 2)).T
    seen = (time >= left) & (time < right)
    delays = ed.Delays(*(column[seen] for column in (lower, lower + span, width, left, right)))
    assert error(ed.nonparametric(delays), truth) < 0.04


def test_growth_within_wide_windows_and_a_backward_sample():
    rng, size, rate = np.random.default_rng(5), 200_000, 0.15
    first = 70 - rng.exponential(1 / rate, size)
    second = first + TRUTH.rvs(size, random_state=rng)
    days = np.floor(second) - first // 14 * 14
    tilted = ed.Delays(days, days + 1, 14)
    assert error(ed.nonparametric(tilted, rate)) < 0.02 < 0.1 < error(ed.nonparametric(tilted))
    days = (np.floor(second) - np.floor(first))[second < 70]
    back = ed.Delays(days, days + 1)
    assert error(ed.nonparametric(back, backward_phase=rate)) < 0.02
    assert error(ed.nonparametric(back)) > 0.1


def test_odd_tables_give_a_cdf_or_a_clear_error():
    rng = np.random.default_rng(6)
    for _ in range(60):
        size = rng.integers(1, 6)
        lower = rng.integers(-1, 9, size)
        upper = lower + np.append(rng.choice([0, 1]), rng.choice([0, 1, 7, np.inf], size - 1))
        left, right = (
            lower - rng.choice([0, 2, np.inf], size),
            lower + rng.choice([1, 5, np.inf], size),
        )
        curve = ed.nonparametric(ed.Delays(lower, upper, rng.choice([0, 1, 5], size), left, right))
        assert np.isfinite(curve._shares).all() and curve._shares[-1] > 0
        assert (np.diff(curve._shares) > -1e-9).all() and (np.diff(curve._days) >= 0).all()
    with pytest.raises(ed.InputError):
        ed.nonparametric(ed.Delays([3, 4], np.inf))


def test_the_plot_scales_the_data_to_the_fit_where_truncation_ends_them():
    days = np.floor(np.random.default_rng(7).random(4000) + TRUTH.rvs(4000, random_state=7))
    days = days[days < 10]
    fit = ed.fit(ed.Delays(days, days + 1, right_truncation=10), "gamma", "mle")
    line = ed.plots.cdf(fit, Figure().add_subplot()).lines[0]
    x, y = line.get_data()
    assert (x[-1], y[-1]) == pytest.approx((9.5, fit.cdf(9.5)["estimate"].iloc[0]))
    assert np.abs(y - TRUTH.cdf(x)).max() < 0.05 and line.get_marker() == "o"
