"""Delays sampled backward, from event times simulated without the package's likelihood."""

from functools import cache

import numpy as np
import pytest
from scipy import stats

import epidelay as ed
from epidelay.inference.engines.target import Target
from epidelay.inference.settings import Settings
from epidelay.text.messages import InputError

TRUTHS = {
    "lognormal": stats.lognorm(0.45, scale=7),
    "gamma": stats.gamma(4, scale=2),
    "weibull": stats.weibull_min(2, scale=9),
    "normal": stats.norm(4, 5),  # a fifth of its delays are negative
    "exponential": stats.expon(scale=6),
}
LOOK_BACK = 42
NODES, WEIGHTS = np.polynomial.legendre.leggauss(16)


def epidemic(family, rate, first, last, size, seed):
    """Continuous times of both events, the first with incidence exp(rate t) in [first, last)."""
    rng = np.random.default_rng(seed)
    primary = first + np.log1p(rng.random(size) * np.expm1(rate * (last - first))) / rate
    return primary, primary + TRUTHS[family].rvs(size, random_state=rng)


def recorded(primary, secondary, primary_width=1, secondary_width=1, cutoff=np.inf):
    start = primary // primary_width * primary_width
    lower = secondary // secondary_width * secondary_width - start
    return ed.Delays(lower, lower + secondary_width, primary_width, right_truncation=cutoff - start)


@cache
def backward_cohort(family, rate, size=1_500_000):
    """Those whose second event fell in the week from day zero, in an epidemic from day -42."""
    last = 28 if family == "normal" else 7
    primary, secondary = epidemic(family, rate, -LOOK_BACK, last, size, seed=4)
    chosen = (secondary >= 0) & (secondary < 7)
    return primary[chosen][:40_000], secondary[chosen][:40_000]


def assert_recovers(fit, family):
    """The truth is inside 99.9% intervals narrow enough for that to mean something."""
    truth = TRUTHS[family]
    table = fit.summary(level=0.999, interval="wald")
    for name, value in {"mean": truth.mean(), "sd": truth.std(), "p95": truth.ppf(0.95)}.items():
        assert table.lower[name] < value < table.upper[name], name
        assert table.upper[name] - table.lower[name] < 0.15 * value, name
    assert not fit.warnings


DESIGNS = [(family, (days, days)) for family in TRUTHS for days in (1, 7)] + [("gamma", (7, 1))]


@pytest.mark.parametrize("rate", [0.1, -0.05], ids=["growth", "decline"])
@pytest.mark.parametrize(("family", "widths"), DESIGNS, ids=str)
def test_backward_phase_recovers_the_forward_distribution(family, rate, widths):
    everyone = recorded(*backward_cohort(family, rate), *widths).to_frame()
    delays = ed.Delays(**everyone[everyone.lower <= LOOK_BACK])  # as far back as anyone was asked
    longest = LOOK_BACK if rate < 0 else None
    assert_recovers(
        ed.fit(delays, family, "mle", backward_phase=rate, longest_delay=longest), family
    )
    bias = ed.fit(delays, family, "mle").summary(interval="wald").estimate["mean"]
    assert np.sign(rate) * (TRUTHS[family].mean() - bias) > 0.5


@pytest.mark.parametrize("rate", [0.1, -0.1])
def test_grid_posterior_agrees_with_the_gamma_closed_form(rate):
    # Tilting a gamma by exp(-r x) adds r to its rate, and leaves its shape.
    seen = np.random.default_rng(1).gamma(4, 1 / (0.5 + rate), 400)
    delays = ed.Delays(seen, seen, primary_width=0)
    plain = ed.fit(delays, "gamma", "grid", "flat").parameters
    fit = ed.fit(delays, "gamma", "grid", "flat", backward_phase=rate, longest_delay=200)
    expected = {"shape": plain["shape"], "rate": plain["rate"] - rate}
    assert fit.parameters == pytest.approx(expected, rel=1e-3)


def brute_force(distribution, rate, lower, upper, width, longest):
    """Incidence times the chance of reaching the secondary window, integrated over time."""

    def weight(time):
        if lower == upper:
            return np.exp(rate * time) * distribution.pdf(lower - time)
        chance = distribution.sf(lower - time) - distribution.sf(upper - time)
        return np.exp(rate * time) * chance

    def total(first, last):
        near_corners = np.subtract.outer([lower, upper], [0, *np.geomspace(1e-9, 1, 30)])
        edges = np.unique(np.r_[np.linspace(first, last, 500), near_corners.ravel()])
        edges = edges[(edges >= first) & (edges <= last), None]
        half = np.diff(edges, axis=0) / 2
        return np.sum(weight(edges[:-1] + half * (1 + NODES)) * half * WEIGHTS)

    observed = total(0, width) if width else weight(0)
    return np.log(observed / total(lower - longest, upper + longest))


ROWS = [(3, 4, 1), (0, 1, 1), (14, 21, 7), (3, 4, 5), (9, 9, 2), (6, 7, 0), (11.5, 11.5, 0)]


@pytest.mark.parametrize(
    ("rate", "longest"), [(0.15, None), (0.15, 25), (-0.08, 40), (1e-9, 25), (0, 25)]
)
@pytest.mark.parametrize("family", TRUTHS)
def test_likelihood_equals_a_brute_force_integral(family, rate, longest):
    rows = [*ROWS, (-4, -3, 1)] if family == "normal" else ROWS
    settings = Settings(backward_phase=rate, longest_delay=longest)
    target = Target(ed.Delays(*np.transpose(rows)), ed.family(family), settings)
    truth = TRUTHS[family]
    parameters = ed.family(family).from_mean_sd(truth.mean(), truth.std())
    expected = [brute_force(truth, rate, *row, longest or 250) for row in rows]
    assert target.pointwise(parameters)[0, target.row_of] == pytest.approx(expected, abs=1e-7)


def test_either_correction_recovers_the_truth_and_both_together_overshoot():
    primary, secondary = epidemic("gamma", 0.1, -100, 0, 60_000, seed=2)
    events = primary[secondary < 0], secondary[secondary < 0]
    cut, uncut = recorded(*events, cutoff=0), recorded(*events)
    assert_recovers(ed.fit(cut, "gamma", "mle"), "gamma")
    assert_recovers(ed.fit(uncut, "gamma", "mle", backward_phase=0.1), "gamma")
    with pytest.warns(ed.DelayWarning, match="twice"):
        twice = ed.fit(cut, "gamma", "grid", obs_time_threshold=1, backward_phase=0.1)
    # The cut-off restores the rate of 0.5, and the second correction takes 0.1 off it again.
    assert twice.summary().estimate["mean"] == pytest.approx(4 / 0.4, rel=0.03)


@pytest.mark.parametrize("rate", [0.1, 0, -0.05])
def test_a_short_interview_is_corrected_by_its_longest_delay(rate):
    primary, secondary = backward_cohort("gamma", rate or 1e-9)
    asked = secondary // 1 - primary // 1 <= 14
    delays = recorded(primary[asked], secondary[asked])
    assert_recovers(ed.fit(delays, "gamma", "mle", backward_phase=rate, longest_delay=14), "gamma")


def test_a_backward_sample_may_be_left_truncated():
    delays = recorded(*backward_cohort("gamma", 0.1))
    days = delays.lower[delays.lower >= 4]
    late = ed.Delays(days, days + 1, left_truncation=4)
    assert_recovers(ed.fit(late, "gamma", "mle", backward_phase=0.1), "gamma")


def test_a_backward_sample_warns_when_growth_hides_most_of_the_distribution():
    events = epidemic("gamma", 1.0, -30, 0, 10_000, seed=1)
    primary, secondary = (times[events[1] < 0][:60] for times in events)
    with pytest.warns(ed.DelayWarning, match="too early"):
        ed.fit(recorded(primary, secondary), "gamma", "grid", backward_phase=1.0)


def test_growth_rate_corrects_wide_windows_but_not_a_backward_sample():
    forward = recorded(*epidemic("gamma", 0.2, 0, 14, 20_000, seed=3), primary_width=14)
    assert_recovers(ed.fit(forward, "gamma", "mle", growth_rate=0.2), "gamma")
    assert ed.fit(forward, "gamma", "mle").summary().lower["mean"] > 10

    backward = recorded(*backward_cohort("gamma", 0.1))
    assert ed.fit(backward, "gamma", "mle", growth_rate=0.1).summary().upper["mean"] < 7


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"backward_phase": -0.1}, "Give longest_delay"),
        ({"backward_phase": -0.1, "longest_delay": 5}, "delays of up to 12"),
        ({"longest_delay": 30}, "only to delays sampled backward"),
        ({"backward_phase": 0.1, "growth_rate": 0.2}, "same epidemic"),
    ],
)
def test_contradictory_options_are_refused(options, message):
    days = np.array([2, 4, 5, 7, 12])
    with pytest.raises(InputError, match=message):
        ed.fit(ed.Delays(days, days + 1), "gamma", "mle", **options)


def test_a_backward_sample_cannot_hold_cases_still_waiting():
    with pytest.raises(InputError, match="still waiting"):
        ed.fit(ed.Delays([2, 4, 9], [3, 5, np.inf]), "gamma", "mle", backward_phase=0.1)
