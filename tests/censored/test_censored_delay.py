"""CensoredDelay with a PyMC distribution, and what it says where the fast path cannot serve."""

import warnings

import numpy as np
import pymc as pm
import pytensor.tensor as pt
import pytest
from scipy import stats

import epidelay as ed
from epidelay.likelihood.replicates import cell_of
from epidelay.text.messages import speaking
from tests.likelihood.test_distribution import MIXED
from tests.oracle import chance

CUT = ed.Delays([1, 4, 6], [2, 5, 7], right_truncation=[8, 12, 9])


def mixed(parts, *window):
    return sum(share * chance(delay, *window) for share, delay in parts)


def test_it_scores_each_case_as_the_fast_path_does_with_parameters_for_each_row():
    delays = ed.Delays(*MIXED.to_frame().to_numpy().T[:5], count=[2, 0, 1, 3, 1, 1])
    with pm.Model() as model:
        effect = pm.Normal("effect", shape=2)
        scale = 8 * pt.exp(effect[pm.Data("group", np.array([0, 1, 1, 0, 1, 0]))])
        fast = ed.CensoredDelay("fast", "weibull", shape=2, scale=scale, delays=delays)
        plain = ed.CensoredDelay("plain", pm.Weibull.dist(2, scale), delays=delays)
    logs = model.logp([fast, plain], sum=False)
    slopes = [pt.grad(x.sum(), model.rvs_to_values[effect]) for x in logs]
    a, b, da, db = model.compile_fn([*logs, *slopes])({"effect": np.array([-0.2, 0.3])})
    assert b.shape == (8,)
    assert b == pytest.approx(a, abs=1e-6) and db == pytest.approx(da, abs=1e-6)


@pytest.mark.parametrize(
    "row",
    [
        (4, 6, 7, 2.5, 13),
        (3, 4, 12, -np.inf, 5),
        (5, np.inf, 1, -np.inf, np.inf),
    ],
)
def test_draws_of_a_mixture_follow_its_probabilities(row):
    dist = pm.Mixture.dist([0.3, 0.7], [pm.Normal.dist(0, 2), pm.Gamma.dist(9, 1)])
    many = ed.CensoredDelay.dist(dist, delays=ed.Delays(*row), size=2000)
    values, seen = np.unique(pm.draw(many, random_seed=1), return_counts=True)
    parts, (lower, upper, width, left, right) = (
        [(0.3, stats.norm(0, 2)), (0.7, stats.gamma(9))],
        row,
    )
    starts, ends = cell_of(values, *np.array([lower, upper, left, right]))
    chances = np.array([mixed(parts, *cell, width) for cell in zip(starts, ends, strict=True)])
    chances /= mixed(parts, left, right, width)
    assert values.min() >= row[3] and values.max() < row[4]
    assert chances.sum() == pytest.approx(1, abs=3e-3)
    common = chances > 2e-3
    expected = chances[common] / chances[common].sum() * seen[common].sum()
    assert stats.chisquare(seen[common], expected).pvalue > 1e-3


def test_predictions_follow_each_rows_parameters_even_where_a_case_is_hardly_ever_seen():
    delays = ed.Delays([1, 1, 1], [2, 2, 2], 0, right_truncation=[99, 99, 3], count=[2, 1, 2])
    with pm.Model():
        mean = pm.Normal("mean", [5.5, 20.5, 60], 0.01)
        ed.CensoredDelay("delay", pm.Gamma.dist(mu=mean, sigma=0.05), delays=delays)
        drawn = pm.sample_prior_predictive(3, random_seed=1).prior_predictive["delay"]
    assert (drawn.to_numpy() == [5, 5, 20, 2, 2]).all()


def mixture_of_delays(delays):
    parts = [ed.CensoredDelay.dist("gamma", shape=k, rate=1, delays=delays) for k in (3, 12)]
    return pm.logp(pm.Mixture.dist([0.6, 0.4], parts), delays.lower)


def test_a_mixture_is_truncated_as_a_whole_and_the_other_way_warns():
    parts = [(0.6, stats.gamma(3)), (0.4, stats.gamma(12))]
    rows = zip(CUT.lower, CUT.upper, CUT.right_truncation, strict=True)
    expected = np.log([mixed(parts, a, b, 1) / mixed(parts, -1, end, 1) for a, b, end in rows])
    dist = pm.Mixture.dist([0.6, 0.4], pm.Gamma.dist([3, 12], 1))
    right = pm.logp(ed.CensoredDelay.dist(dist, delays=CUT), CUT.lower)
    assert right.eval() == pytest.approx(expected, abs=1e-6)
    with pytest.warns(ed.DelayWarning, match="Mix first"):
        wrong = mixture_of_delays(CUT)
    assert abs(wrong.eval() - expected).min() > 0.1


def test_without_truncation_a_mixture_of_delays_is_right_and_says_nothing():
    delays = ed.Delays(CUT.lower, CUT.upper)
    each = np.exp(ed.log_probability(delays, "gamma", shape=[3, 12], rate=1))
    with warnings.catch_warnings():
        warnings.simplefilter("error", ed.DelayWarning)
        assert mixture_of_delays(delays).eval() == pytest.approx(np.log([0.6, 0.4] @ each))


@pytest.mark.parametrize(("lang", "remedy"), [("en", "PyMC distribution"), ("es", "de PyMC")])
def test_a_hessian_of_the_fast_path_names_the_remedy(lang, remedy):
    with pm.Model() as model, speaking(lang):
        ed.CensoredDelay("delay", "gamma", shape=pm.HalfNormal("k"), rate=1, delays=CUT)
        with pytest.raises(ed.InputError, match=remedy):
            pm.find_hessian(model.initial_point())


@pytest.mark.parametrize("length", [1, 2, 5])
@pytest.mark.parametrize("resized", ["observed", "parameter", "distribution"])
def test_resized_data_name_the_remedy(resized, length):
    with pm.Model() as model:
        x, k = pm.Data("x", CUT.lower), pm.HalfNormal("k")
        if resized == "observed":
            ed.CensoredDelay("delay", "gamma", shape=k, rate=1, delays=CUT, observed=x)
        elif resized == "parameter":
            ed.CensoredDelay("delay", "gamma", shape=k, rate=x, delays=CUT)
        else:
            ed.CensoredDelay("delay", pm.Exponential.dist(k * x), delays=CUT)
        pm.set_data({"x": np.ones(length)})
        for use in (pm.sample_prior_predictive, lambda: model.compile_logp()({"k_log__": 0.0})):
            with pytest.raises(ed.InputError, match="Build the model again") as error:
                use()
            assert "Apply node" not in str(error.value)


def test_what_a_distribution_cannot_take_is_refused():
    with pm.Model():
        for family, options, words in [
            (pm.Gamma.dist(2, 1), {"growth_rate": 0.1}, "give a family by name"),
            (pm.Gamma.dist(2, 1), {"rate": 3}, "Put the parameters"),
            (pm.Gamma.dist([2, 3], 1), {}, "each of the 3 rows"),
            (pm.Gamma("named", 2, 1), {}, "unnamed distribution"),
        ]:
            with pytest.raises(ed.InputError, match=words):
                ed.CensoredDelay("delay", family, delays=CUT, **options)
