import numpy as np
import pymc as pm
import pytensor
import pytensor.tensor as pt
import pytest
from scipy import stats

import epidelay as ed
from epidelay.likelihood.replicates import record
from tests.likelihood.test_likelihood import REFERENCE, reference_case
from tests.oracle import EXAMPLES, daily_delays

MIXED = ed.Delays(
    lower=[0, 3, 4, 5, 6, 7],
    upper=[1, 4, 4, 5, np.inf, 14],
    primary_width=[1, 5, 0, 2, 1, 7],
    left_truncation=[-np.inf, 1, -np.inf, -np.inf, -np.inf, 2],
    right_truncation=[9, 12, np.inf, 8, np.inf, 21],
    count=[2, 1, 1, 3, 1, 1],
)


def slopes_by_differences(function, parameters):
    slopes = []
    for name, value in parameters.items():
        step = 1e-5 * max(np.max(np.abs(value)), 0.1)
        up, down = (function(parameters | {name: value + by}) for by in (step, -step))
        slopes.append((up - down) / (2 * step))
    return slopes


def graph(delays, family, inputs, growth_rate=0):
    variable = ed.CensoredDelay.dist(family, delays=delays, growth_rate=growth_rate, **inputs)
    logs = pm.logp(variable, np.repeat(delays.lower, delays.count))
    outputs = [logs, *pytensor.grad(logs.sum(), list(inputs.values()))]
    return pytensor.function(list(inputs.values()), outputs, mode="FAST_COMPILE")


def test_pymc_matches_the_reference_and_its_gradients_match_finite_differences():
    for row in REFERENCE.itertuples():
        delays, parameters = reference_case(row)
        inputs = {name: pt.dscalar() for name in parameters}
        value, *slopes = graph(delays, row.family, inputs, row.growth_rate)(*parameters.values())

        def by_numpy(at, delays=delays, row=row):
            return ed.log_probability(delays, row.family, growth_rate=row.growth_rate, **at)[0]

        assert value[0] == pytest.approx(row.log_probability, abs=1e-6), row
        expected = slopes_by_differences(by_numpy, parameters)
        assert slopes == pytest.approx(expected, rel=1e-4, abs=1e-5), row


@pytest.mark.parametrize("family", EXAMPLES)
def test_each_row_may_have_its_own_parameters(family):
    parameters = {k: v * np.linspace(0.8, 1.3, len(MIXED)) for k, v in EXAMPLES[family].items()}
    inputs = {name: pt.dvector() for name in parameters}
    logs, *slopes = graph(MIXED, family, inputs, 0.1)(*parameters.values())

    def by_numpy(at):
        return np.diag(ed.log_probability(MIXED, family, growth_rate=0.1, **at))

    assert logs == pytest.approx(np.repeat(by_numpy(parameters), MIXED.count))
    expected = np.array(slopes_by_differences(by_numpy, parameters)) * MIXED.count
    assert np.array(slopes) == pytest.approx(expected, rel=1e-5, abs=1e-7)


def test_parameters_outside_their_range_have_no_probability():
    inputs = {"shape": pt.dscalar(), "rate": pt.dscalar()}
    assert (graph(MIXED, "gamma", inputs)(2.0, -1.0)[0] == -np.inf).all()


@pytest.mark.parametrize("family", EXAMPLES)
@pytest.mark.parametrize(
    ("row", "growth_rate"),
    [
        ((3, 4, 1, -np.inf, 8), 0),
        ((4, 6, 7, 2.5, 13), 0.3),
        ((3, 4, 7, -np.inf, 5), -0.3),
        ((5, np.inf, 1, -np.inf, np.inf), 0),
    ],
)
def test_predictive_draws_follow_the_probabilities(family, row, growth_rate):
    delays = ed.Delays(*row)
    variable = ed.CensoredDelay.dist(
        family, delays=delays, growth_rate=growth_rate, **EXAMPLES[family]
    )
    many = ed.CensoredDelay.dist(
        family, delays=delays, growth_rate=growth_rate, size=20_000, **EXAMPLES[family]
    )
    values, seen = np.unique(pm.draw(many, random_seed=1, mode="FAST_COMPILE"), return_counts=True)
    chances = np.exp(pm.logp(variable, values).eval(mode="FAST_COMPILE"))
    assert values.min() >= row[3] and values.max() < row[4]
    assert chances.sum() == pytest.approx(1, abs=1e-3)
    common = chances > 5e-4
    expected = chances[common] / chances[common].sum() * seen[common].sum()
    assert stats.chisquare(seen[common], expected).pvalue > 1e-4


def test_draws_respect_a_cutoff_far_in_the_tail():
    shape, rate = np.full(400, 400.0), 1.0
    row = (2.0, 2.01, 1.0, -np.inf, 3.0)
    drawn = record(
        np.random.default_rng(1), ed.family("gamma"), 0, shape, rate, *map(np.array, row)
    )
    last = ed.Delays(2.99, 3.0, right_truncation=3)
    chance = np.exp(ed.log_probability(last, "gamma", shape=400, rate=1)[0])
    assert drawn.max() < 3
    assert np.mean(drawn > 2.985) == pytest.approx(chance, abs=0.07)


def test_a_learners_model_samples_predicts_and_scores_like_fit():
    days, count = np.unique(daily_delays("gamma", 150, 1, shape=3, rate=0.4), return_counts=True)
    delays = ed.Delays(days[days < 14], days[days < 14] + 1, 1, -np.inf, 14, count[days < 14])
    priors = {"shape": ed.priors.LogNormal(1, 1), "rate": ed.priors.LogNormal(-1, 1)}
    exact = ed.fit(delays, "gamma", "grid", priors)
    with pm.Model(coords={"case": range(delays.n_cases)}):
        shape, rate = pm.LogNormal("shape", 1, 1), pm.LogNormal("rate", -1, 1)
        ed.CensoredDelay("delay", "gamma", shape=shape, rate=rate, delays=delays, dims="case")
        prior = pm.sample_prior_predictive(100, random_seed=1).prior_predictive["delay"]
        idata = pm.sample(nuts_sampler="nutpie", chains=4, progressbar=False, random_seed=1)
        pm.compute_log_likelihood(idata, progressbar=False)
        thinned = idata.sel(draw=slice(0, 100))
        again = pm.sample_posterior_predictive(thinned, progressbar=False, random_seed=1)
    replicated = again.posterior_predictive["delay"]

    assert float(idata.posterior["shape"].median()) == pytest.approx(
        exact.parameters["shape"], rel=0.04
    )
    assert idata.log_likelihood["delay"].shape == (4, 1000, delays.n_cases)
    assert ed.loo(idata)["value"] == pytest.approx(exact.loo()["value"], abs=0.7)
    assert ed.compare({"only": idata}).loc["only", "waic"] == ed.waic(idata)["value"]
    for draws in (prior, replicated):
        assert draws.min() >= 0 and draws.max() <= 13 and (draws % 1 == 0).all()
    observed = np.average(delays.lower, weights=delays.count)
    assert float(replicated.mean()) == pytest.approx(observed, abs=0.2)


def test_a_parameter_of_the_wrong_length_is_refused():
    with pytest.raises(ed.InputError, match="one for each of the 6 rows"):
        ed.CensoredDelay.dist("gamma", shape=np.ones(4), rate=1, delays=MIXED)
