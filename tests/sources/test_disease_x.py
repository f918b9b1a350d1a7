"""The Disease X practical's published results, and independent integrations of its data.

A sampled result may differ from its target by four Monte Carlo standard errors, counting those of
the published run where there is one.
"""

from functools import cache

import numpy as np
import pytest

import epidelay as ed
from epidelay.support.compat import arviz, group, inference_data, quietly

FAMILIES = ("lognormal", "gamma", "weibull")
WINDOW = ("exposure_start", "exposure_end")
ONSETS = ("primary_onset_date", "secondary_onset_date")
ERRORS = 4

each_family = pytest.mark.parametrize("family", FAMILIES)

# The practical's incubation fits, from 8,000 draws: each parameter's posterior mean, posterior SD
# and effective sample size.
PUBLISHED_PARAMETERS = {
    "lognormal": {"meanlog": (1.530, 0.114, 9743), "sdlog": (0.802, 0.085, 9553)},
    "gamma": {"shape": (1.980, 0.364, 11151), "rate": (0.325, 0.068, 11659)},
    "weibull": {"shape": (1.374, 0.147, 8858), "scale": (6.951, 0.771, 8822)},
}
PUBLISHED_DRAWS = 8000
# It prints no effective sample size for quantiles; NUTS usually gives over half the draws.
PUBLISHED_QUANTILE_ESS = 4000
LEVELS = (0.025, 0.5, 0.975)
# The posterior of the mean, the SD and each percentile of the delay, at those levels.
PUBLISHED_DAYS = {
    "lognormal": {
        "mean": (5.0456, 6.3525, 8.4165),
        "sd": (3.9967, 5.9373, 10.1675),
        2.5: (0.6161, 0.9742, 1.3644),
        5: (0.8336, 1.2543, 1.6968),
        50: (3.6944, 4.6150, 5.7653),
        95: (12.5952, 17.0785, 25.2577),
        97.5: (15.6756, 21.9327, 34.0831),
        99: (20.1217, 29.3299, 48.4736),
    },
    "gamma": {
        "mean": (5.0621, 6.1262, 7.5001),
        "sd": (3.4348, 4.3646, 5.8342),
        2.5: (0.3308, 0.7147, 1.1867),
        5: (0.5671, 1.0548, 1.6170),
        50: (4.1100, 5.1088, 6.2507),
        95: (11.8692, 14.6009, 18.7002),
        97.5: (13.8670, 17.1699, 22.3393),
        99: (16.3672, 20.4776, 27.0516),
    },
    "weibull": {
        "mean": (5.1707, 6.3428, 7.8509),
        "sd": (3.6841, 4.6578, 6.3647),
        2.5: (0.2219, 0.4723, 0.8456),
        5: (0.4188, 0.7909, 1.2964),
        50: (4.1183, 5.2958, 6.6350),
        95: (12.5212, 15.3792, 20.0517),
        97.5: (14.4136, 17.9065, 23.9925),
        99: (16.6698, 21.0506, 29.0600),
    },
}
# WAIC, its standard error, and LOOIC.
PUBLISHED_CRITERIA = {
    "lognormal": (272.850, 13.843, 272.867),
    "gamma": (276.098, 13.421, 276.119),
    "weibull": (278.127, 11.982, 278.157),
}


def ess(draws):
    with quietly():
        trace = inference_data({"posterior": {"x": np.asarray(draws, float)}}, {})
        return float(arviz().ess(trace, method="mean")["x"])


def mean_error(draws):
    return draws.std() / np.sqrt(ess(draws))


def criterion_error(logs):
    """The Monte Carlo error of WAIC, from how much each draw moves it. LOOIC's is the same."""
    fit = np.exp(logs) / np.exp(logs).mean(axis=(0, 1))
    penalty = (logs - logs.mean(axis=(0, 1))) ** 2
    return mean_error(-2 * (fit - penalty).sum(axis=-1))


def assert_is_quantile(value, level, draws, their_ess):
    """Compare on the scale of probability, where the Monte Carlo error is binomial."""
    ours = ess(draws <= np.quantile(draws, level))
    error = np.sqrt(level * (1 - level) * (1 / ours + 1 / their_ess))
    assert (draws <= value).mean() == pytest.approx(level, abs=ERRORS * error)


def parameter_draws(fit):
    posterior = group(fit.idata, "posterior")
    return {name: posterior[name].to_numpy() for name in fit.parameters}


@pytest.fixture(scope="module")
def days_to_onset(originals):
    """From the first and from the last day of exposure, for the 50 original cases."""
    cases = ed.datasets.fetch("disease_x_1_linelist").dropna(subset=list(WINDOW))
    return tuple((cases.date_onset - cases[end]).dt.days.to_numpy() for end in WINDOW)


@pytest.fixture(scope="module")
def latent(days_to_onset):
    """The practical's model, which samples each moment of infection: draws and log-likelihoods.

    The three families share no parameter. They sit in one model so that it compiles once.
    """
    import pymc as pm

    longest, shortest = days_to_onset
    distributions = {"lognormal": pm.LogNormal, "gamma": pm.Gamma, "weibull": pm.Weibull}
    with quietly(), pm.Model():
        position = pm.Uniform("position", shape=(3, len(longest)))
        incubation = longest - position * (longest - shortest)
        pairs = pm.HalfFlat("pairs", shape=(3, 2))
        logs = [
            pm.logp(distributions[family].dist(pairs[row, 0], pairs[row, 1]), incubation[row])
            for row, family in enumerate(FAMILIES)
        ]
        pm.Potential("onsets", pm.Deterministic("logs", pm.math.stack(logs)).sum())
        trace = pm.sample(
            PUBLISHED_DRAWS // 4, chains=4, nuts_sampler="nutpie", random_seed=1, progressbar=False
        )
    assert ed.diagnose(trace, ["pairs"]).ok.all()
    pairs, logs = (group(trace, "posterior")[name].to_numpy() for name in ("pairs", "logs"))
    return {
        family: (
            {name: pairs[:, :, row, at] for at, name in enumerate(ed.family(family).parameters)},
            logs[:, :, row],
        )
        for row, family in enumerate(FAMILIES)
    }


@pytest.fixture(scope="module", params=["latent", "integrated"])
def posteriors(request, days_to_onset):
    """Each family's draws, from the practical's model or with the times integrated out."""
    if request.param == "latent":
        return {family: draws for family, (draws, _) in request.getfixturevalue("latent").items()}
    longest, shortest = days_to_onset
    delays = ed.Delays(longest, longest, primary_width=longest - shortest)
    return {
        family: parameter_draws(ed.fit(delays, family, "nuts", "flat", draws=2000))
        for family in FAMILIES
    }


def test_windows_and_naive_bounds_match_the_practical(days_to_onset):
    longest, shortest = days_to_onset
    assert list(np.bincount(longest - shortest)) == [34, 11, 5]
    assert (longest.mean(), shortest.mean()) == pytest.approx((6.38, 5.96))


@each_family
def test_incubation_posterior_means_match_the_practical(posteriors, family):
    for name, (mean, sd, their_ess) in PUBLISHED_PARAMETERS[family].items():
        draws = posteriors[family][name]
        error = np.hypot(mean_error(draws), sd / np.sqrt(their_ess))
        assert draws.mean() == pytest.approx(mean, abs=ERRORS * error + 0.0005), name


@each_family
def test_incubation_mean_sd_and_percentiles_match_the_practical(posteriors, family):
    chosen, draws = ed.family(family), posteriors[family]
    moments = dict(zip(("mean", "sd"), chosen.mean_sd(**draws), strict=True))
    for row, published in PUBLISHED_DAYS[family].items():
        days = moments[row] if row in moments else chosen.quantile(row / 100, **draws)
        for level, value in zip(LEVELS, published, strict=True):
            assert_is_quantile(value, level, days, PUBLISHED_QUANTILE_ESS)


@each_family
def test_incubation_waic_and_looic_match_the_practical(latent, family):
    # The practical scores each case at its sampled moment of infection, so only its model will do.
    draws, logs = latent[family]
    trace = inference_data({"posterior": draws, "log_likelihood": {"onset": logs}}, {})
    waic, waic_se, looic = PUBLISHED_CRITERIA[family]
    tolerance = ERRORS * np.sqrt(2) * criterion_error(logs)
    assert ed.waic(trace)["value"] == pytest.approx(waic, abs=tolerance)
    assert ed.waic(trace)["se"] == pytest.approx(waic_se, abs=tolerance)
    assert ed.loo(trace)["value"] == pytest.approx(looic, abs=tolerance)


def shipped(delay, observed_until=None):
    if delay == "incubation":
        cases = ed.datasets.load("disease_x_linelist")
        return ed.Delays.from_dates(cases, WINDOW, "date_onset", observed_until, quiet=True)
    return ed.Delays.from_dates(ed.datasets.load("disease_x_contacts"), *ONSETS, observed_until)


def maximum_likelihood(delays, family):
    return ed.fit(delays, family, "mle", obs_time_threshold=np.inf)


@pytest.mark.parametrize(
    ("delay", "observed_until", "family", "parameters", "log_likelihood"),
    [
        ("incubation", None, "lognormal", [1.5808, 0.7569], -96.0175),
        ("incubation", None, "gamma", [1.9274, 0.3026], -96.3588),
        ("incubation", None, "weibull", [1.4124, 7.0306], -96.8862),
        ("serial", None, "lognormal", [1.8638, 0.5949], -200.2052),
        ("serial", None, "gamma", [3.0758, 0.4035], -200.0215),
        ("serial", None, "weibull", [1.8076, 8.6098], -201.8453),
        ("serial", "2023-11-30", "lognormal", [2.0366, 0.6218], -184.8878),
        ("serial", "2023-11-30", "gamma", [3.2029, 0.3640], -185.7992),
        ("serial", "2023-11-30", "weibull", [1.9110, 9.9674], -187.9267),
    ],
)
def test_maximum_likelihood_matches_integration(
    delay, observed_until, family, parameters, log_likelihood
):
    fit = maximum_likelihood(shipped(delay, observed_until), family)
    assert list(fit.parameters.values()) == pytest.approx(parameters, abs=0.002)
    assert fit.log_likelihood == pytest.approx(log_likelihood, abs=0.002)


@pytest.mark.parametrize(
    ("family", "parameters"), [("normal", [7.6250, 4.4829]), ("exponential", [0.1315])]
)
def test_other_families_of_serial_interval_match_integration(family, parameters):
    fit = maximum_likelihood(shipped("serial"), family)
    assert list(fit.parameters.values()) == pytest.approx(parameters, abs=0.002)


@cache
def sampled_serial_interval(family, priors="flat"):
    return ed.fit(shipped("serial"), family, "nuts", priors, draws=2000)


@pytest.mark.parametrize(
    ("family", "means", "waic", "looic"),
    [
        ("lognormal", [1.863, 0.611], 404.41, 404.42),
        ("gamma", [3.207, 0.422], 404.19, 404.20),
        ("weibull", [1.807, 8.699], 408.00, 408.05),
    ],
)
def test_serial_interval_posterior_and_criteria_match_integration(family, means, waic, looic):
    fit = sampled_serial_interval(family)
    assert fit.diagnostics().ok.all()
    for draws, mean in zip(parameter_draws(fit).values(), means, strict=True):
        assert draws.mean() == pytest.approx(mean, abs=ERRORS * mean_error(draws) + 0.0005)
    logs = group(fit.idata, "log_likelihood")["delay"].to_numpy()
    tolerance = ERRORS * criterion_error(logs) + 0.005
    assert fit.waic()["value"] == pytest.approx(waic, abs=tolerance)
    assert fit.loo()["value"] == pytest.approx(looic, abs=tolerance)


def test_gamma_serial_interval_is_near_the_practicals_under_other_priors():
    # Its one Metropolis chain of 3,000 correlated steps is taken to be worth a tenth as many.
    their_ess = 300
    means = group(sampled_serial_interval("gamma", "weak").idata, "posterior")["mean"].to_numpy()
    error = np.hypot(mean_error(means), means.std() / np.sqrt(their_ess))
    assert means.mean() == pytest.approx(7.66, abs=ERRORS * error)
    assert_is_quantile(6.65, 0.025, means, their_ess)
    assert_is_quantile(8.71, 0.975, means, their_ess)


@pytest.mark.parametrize(
    ("table", "events", "observed_until", "family", "parameters"),
    [
        ("linelist", (WINDOW, "date_onset"), None, "weibull", [2.6343, 8.9960]),
        ("contacts", ONSETS, None, "gamma", [3.0727, 0.8278]),
        ("contacts", ONSETS, "2023-06-30", "gamma", [3.1014, 0.7550]),
    ],
)
def test_original_second_outbreak_matches_integration(
    originals, table, events, observed_until, family, parameters
):
    cases = ed.datasets.fetch(f"disease_x_2_{table}")
    delays = ed.Delays.from_dates(cases, *events, observed_until, quiet=True)
    fit = maximum_likelihood(delays, family)
    assert list(fit.parameters.values()) == pytest.approx(parameters, abs=0.002)
