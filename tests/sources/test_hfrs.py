"""The 18 HFRS cases, against the tables of the HFRS notes and an independent integration."""

import numpy as np
import pytest
from scipy import optimize, special, stats

import epidelay as ed
from epidelay.priors import HalfNormal, Normal

DAYS = ed.datasets.load("hfrs_1961")["incubation_days"].to_numpy()
POINTS = ed.Delays(DAYS, DAYS, primary_width=0)
LOG_PRIORS = {"meanlog": Normal(3, 10), "sdlog": HalfNormal(1)}
DAY_PRIORS = {"mean": Normal(21, 7), "sd": HalfNormal(5)}
WALD_LEVEL = 2 * special.ndtr(1.96) - 1  # the notes use 1.96 standard errors exactly

# Estimate, lower and upper limit. The gamma's shape has tests of its own.
WALD = {
    ("lognormal", "meanlog"): (3.0628, 3.004, 3.121),
    ("lognormal", "sdlog"): (0.1264, 0.085, 0.168),
    ("weibull", "shape"): (8.9965, 5.890, 12.103),
    ("weibull", "scale"): (22.7147, 21.482, 23.948),
    ("gamma", "rate"): (2.9719, 1.028, 4.916),
}
GAMMA_SHAPE = (64.0606, 22.316, 105.805)
AIC = {"lognormal": 90.88, "weibull": 90.67, "gamma": 90.56}

# Posterior mean, and the effective sample size of the Stan run that gave it.
POSTERIOR_MEANS = {
    ("v2", "meanlog"): (3.0628, 12824),
    ("v2", "sdlog"): (0.1402, 11742),
    ("v4", "mean"): (21.6414, 9144),
    ("v4", "sd"): (2.9455, 8878),
    ("v4", "meanlog"): (3.0646, 10116),
    ("v4", "sdlog"): (0.1353, 10319),
}
# Posterior median and 95% interval.
FINAL_TABLES = {
    ("v2", "median"): (21.39, 20.02, 22.86),
    ("v2", "mean"): (21.60, 20.25, 23.16),
    ("v2", "meanlog"): (3.06, 3.00, 3.13),
    ("v2", "sdlog"): (0.14, 0.10, 0.20),
    ("v4", "mean"): (21.61, 20.30, 23.14),
    ("v4", "sd"): (2.85, 2.04, 4.39),
    ("v4", "median"): (21.42, 20.07, 22.87),
    ("v4", "meanlog"): (3.06, 3.00, 3.13),
    ("v4", "sdlog"): (0.13, 0.09, 0.20),
}
SMALLEST_ESS = {"v2": 11742, "v4": 8878}


def within(delta):
    return ed.Delays(DAYS - delta, DAYS + delta, primary_width=0)


def as_printed(estimate, lower, upper):
    return round(estimate, 4), round(lower, 3), round(upper, 3)


@pytest.fixture(scope="module")
def posteriors():
    """Enough independent draws that our own Monte Carlo error is small beside the notes'."""
    return {
        "v2": ed.fit(POINTS, "lognormal", "grid", LOG_PRIORS, draws=100_000),
        "v4": ed.fit(within(1), "lognormal", "grid", DAY_PRIORS, draws=100_000),
    }


def test_data_match_the_notes():
    assert (len(DAYS), DAYS.min(), DAYS.max(), np.median(DAYS)) == (18, 17, 27, 22)
    assert round(DAYS.mean(), 1) == 21.6
    assert (DAYS == 22).sum() == 8


@pytest.mark.parametrize(("family", "parameter"), WALD)
def test_estimates_and_wald_intervals_match_the_notes_to_every_digit(family, parameter):
    table = ed.fit(POINTS, family, "mle").summary(WALD_LEVEL, "wald")
    assert as_printed(*table.loc[parameter]) == WALD[family, parameter]


@pytest.mark.parametrize("family", AIC)
def test_aic_matches_the_notes_to_every_digit(family):
    assert round(ed.fit(POINTS, family, "mle").aic, 2) == AIC[family]


def gamma_log_likelihood(shape):
    """At the best rate for this shape, so that the rounding of the printed rate plays no part."""
    return stats.gamma.logpdf(DAYS, shape, scale=DAYS.mean() / shape).sum()


def gamma_wald(shape):
    """The shape's interval from the Fisher information in closed form."""
    reach = 1.96 / np.sqrt(len(DAYS) * (special.polygamma(1, shape) - 1 / shape))
    return shape, shape - reach, shape + reach


def best_gamma_shape():
    gap = np.log(DAYS.mean()) - np.log(DAYS).mean()
    return optimize.brentq(lambda shape: np.log(shape) - special.digamma(shape) - gap, 1, 1000)


def test_the_notes_optimiser_stopped_just_short_of_the_gamma_maximum():
    """The root of the score equation is 64.0603. Their interval is right for where they stopped."""
    theirs, best = GAMMA_SHAPE[0], best_gamma_shape()
    assert round(best, 4) == 64.0603
    assert 0 < gamma_log_likelihood(best) - gamma_log_likelihood(theirs) < 1e-9
    assert as_printed(*gamma_wald(theirs)) == GAMMA_SHAPE


def test_gamma_shape_and_its_wald_interval_match_the_closed_form():
    ours = ed.fit(POINTS, "gamma", "mle").summary(WALD_LEVEL, "wald").loc["shape"]
    best = best_gamma_shape()
    assert abs(ours["estimate"] - best) < abs(GAMMA_SHAPE[0] - best)
    np.testing.assert_allclose(ours, gamma_wald(best), rtol=0, atol=5e-4)


def standard_errors_away(draws, published, ess):
    return abs(draws.mean() - published) / (draws.std() / np.sqrt(ess))


@pytest.mark.parametrize(("version", "name"), POSTERIOR_MEANS)
def test_posterior_means_match_the_notes_within_their_monte_carlo_error(posteriors, version, name):
    draws = posteriors[version].draws[name]
    assert standard_errors_away(draws, *POSTERIOR_MEANS[version, name]) < 3


@pytest.mark.parametrize("delays", [POINTS, within(0.5), ed.Delays(DAYS, DAYS + 1), within(2)])
def test_that_error_is_small_enough_to_tell_v4_from_the_other_likelihoods(delays):
    draws = ed.fit(delays, "lognormal", "grid", DAY_PRIORS, draws=25_000).draws["sd"]
    assert standard_errors_away(draws, *POSTERIOR_MEANS["v4", "sd"]) > 3


@pytest.mark.parametrize(("version", "name"), FINAL_TABLES)
def test_final_tables_match_the_notes_within_their_monte_carlo_error(posteriors, version, name):
    fit, shares = posteriors[version], np.array([0.5, 0.025, 0.975])
    draws = np.exp(fit.draws["meanlog"]) if name == "median" else fit.draws[name]
    # A sampled quantile is the true quantile of a share that is off by a binomial error.
    error = np.sqrt(shares * (1 - shares) / SMALLEST_ESS[version])
    three_errors = 1.5 * (np.quantile(draws, shares + error) - np.quantile(draws, shares - error))
    gaps = abs(fit.summary().loc[name].to_numpy() - FINAL_TABLES[version, name])
    np.testing.assert_array_less(gaps, three_errors + 0.005)  # the notes print two decimals


@pytest.mark.parametrize(
    ("delays", "mean", "sd"),
    [
        pytest.param(within(0.5), (21.62, 20.29, 23.15), (2.92, 2.11, 4.41), id="delta 0.5"),
        pytest.param(within(1), (21.62, 20.29, 23.13), (2.86, 2.03, 4.36), id="delta 1"),
        pytest.param(within(2), (21.59, 20.29, 23.07), (2.62, 1.76, 4.15), id="delta 2"),
        pytest.param(
            ed.Delays(DAYS, DAYS + 1), (21.62, 20.29, 23.14), (2.90, 2.08, 4.39), id="exact"
        ),
    ],
)
def test_grid_matches_the_independent_integration(delays, mean, sd):
    table = ed.fit(delays, "lognormal", "grid", DAY_PRIORS).summary()
    np.testing.assert_allclose(table.loc[["mean", "sd"]], [mean, sd], rtol=0, atol=0.02)


def test_epinow2_gamma_priors_triple_the_sd_and_are_warned_of():
    with pytest.warns(ed.DelayWarning):
        fit = ed.fit(POINTS, "gamma", "grid", "epinow2")
    assert [notice.key for notice in fit.warnings] == ["doubts.prior_conflict"]

    shape, rate = np.meshgrid(np.linspace(0.5, 20, 400), np.linspace(0.02, 1.2, 400))
    log_prior = stats.norm.logpdf(shape, 2, 2) + stats.norm.logpdf(rate, 0.5, 0.5)
    weights = np.exp(log_prior + sum(stats.gamma.logpdf(t, shape, scale=1 / rate) for t in DAYS))
    sd = (np.sqrt(shape) / rate).ravel()
    order = np.argsort(sd)
    median = np.interp(0.5, weights.ravel()[order].cumsum() / weights.sum(), sd[order])
    assert fit.summary().estimate["sd"] == pytest.approx(median, abs=0.02)
    assert median / DAYS.std() == pytest.approx(3, abs=0.1)


@pytest.mark.parametrize("priors", ["weak", "epinow2", LOG_PRIORS, DAY_PRIORS])
def test_harmless_lognormal_priors_give_no_warning(priors):
    assert ed.fit(POINTS, "lognormal", "grid", priors).warnings == []
