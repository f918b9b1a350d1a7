"""The plain likelihood against the reference rows, the fast path and SciPy."""

import ast
from functools import cache
from pathlib import Path

import numpy as np
import pymc as pm
import pytensor
import pytensor.tensor as pt
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import integrate, stats

import epidelay as ed
from epidelay import censored
from tests.likelihood.test_likelihood import REFERENCE, reference_case

INF = np.inf
# No rewriting: the quickest way to a value, though not to a gradient.
AS_WRITTEN = pytensor.compile.mode.Mode("py", None)


def values(dist, *rows):
    return censored.logp(dist, *rows).eval(mode=AS_WRITTEN)


@cache
def twin(family):
    names = ed.family(family).parameters
    parameters, rows = [pt.dscalar() for _ in names], [pt.dvector() for _ in range(5)]
    dist = ed.family(family).dist(**dict(zip(names, parameters, strict=True)))
    return pytensor.function([*parameters, *rows], censored.logp(dist, *rows), mode=AS_WRITTEN)


def plain(delays, family, parameters):
    return twin(family)(*parameters.values(), *delays.to_frame().to_numpy().T[:5])


def test_it_is_short_and_stands_alone():
    source = Path(censored.__file__).read_text("utf-8")
    nodes = list(ast.walk(ast.parse(source)))
    imported = [x.name for node in nodes if isinstance(node, ast.Import) for x in node.names]
    imported += ["." * x.level + (x.module or "") for x in nodes if isinstance(x, ast.ImportFrom)]
    assert {name.split(".")[0] for name in imported} == {"typing", "numpy", "pymc", "pytensor"}
    assert len(source.splitlines()) <= 150


def test_it_matches_the_ordinary_reference_rows():
    rows = REFERENCE.query("kind == 'ordinary' and growth_rate == 0")
    assert len(rows) == 82
    for row in rows.itertuples():
        delays, parameters = reference_case(row)
        ours = plain(delays, row.family, parameters)[0]
        assert ours == pytest.approx(row.log_probability, abs=1e-5), row


def test_a_far_tail_is_close_until_it_counts_as_zero():
    for row in REFERENCE.query("kind == 'tail'").itertuples():
        delays, parameters = reference_case(row)
        expected = row.log_probability if row.log_probability > np.log(1e-140) else -INF
        assert plain(delays, row.family, parameters)[0] == pytest.approx(expected, abs=0.02), row


@settings(max_examples=120, deadline=None, derandomize=True)
@given(
    family=st.sampled_from(["lognormal", "gamma", "weibull", "normal", "loglogistic"]),
    mean=st.floats(0.2, 60),
    cv=st.floats(0.02, 2),
    width=st.sampled_from([0, 1 / 24, 1, 7, 30, 100]),
    step=st.sampled_from([0, 1 / 24, 1, 7, 40, INF]),
    limits=st.sampled_from([(-INF, INF), (-INF, 4), (0.04, INF), (0.04, 3.5)]),
)
def test_it_agrees_with_the_fast_path(family, mean, cv, width, step, limits):
    lower = mean * np.array([0.05, 0.4, 0.9, 1, 1.3, 3])
    delays = ed.Delays(lower, lower + step, width, *np.multiply(limits, mean))
    parameters = ed.family(family).from_mean_sd(mean, mean * cv)
    fast, ours = ed.log_probability(delays, family, **parameters), plain(delays, family, parameters)
    ordinary = fast > np.log(1e-10)
    assert ours[ordinary] == pytest.approx(fast[ordinary], abs=1e-4)
    assert (ours[~ordinary] < np.log(2e-10)).all()


def by_scipy(parts, lower, upper, width):
    """The chance of a window under a weighted list of distributions, by adaptive quadrature."""
    total = 0
    for share, delay in parts:

        def given(u, delay=delay):
            if delay.cdf(lower - u) > 0.5:
                return delay.sf(lower - u) - delay.sf(upper - u)
            return delay.cdf(upper - u) - delay.cdf(lower - u)

        if lower == upper:
            chance = (delay.cdf(lower) - delay.cdf(lower - width)) / width if width else None
            total += share * (delay.pdf(lower) if chance is None else chance)
        elif width == 0:
            total += share * given(0)
        else:
            corners = np.subtract.outer([lower, upper], np.nan_to_num(delay.ppf([0, 0.5, 1])))
            corners = corners[(corners > 0) & (corners < width)]
            area = integrate.quad(given, 0, width, points=corners, epsabs=1e-11, epsrel=1e-7)
            total += share * area[0] / width
    return total


def only_logcdf(t, shape, scale, **_):  # PyMC 5 also passes a name
    return pt.switch(t > 0, -pt.log1p((t / scale) ** -shape), -INF)


def shifted(shape, rate, size):
    return 2.6 + pm.Gamma.dist(shape, rate, size=size)


WALD, SLOW = stats.invgauss(6 / 15, scale=15), stats.gamma(40, scale=0.5)
# Each: the PyMC distribution of two parameters, their values, and the same thing in SciPy.
OTHERS = {
    "wald": (pm.Wald.dist, (6, 15), [(1, WALD)]),
    "student": (
        lambda a, b: pm.StudentT.dist(4, mu=a, sigma=b),
        (-1, 2),
        [(1, stats.t(4, -1, 2))],
    ),
    "narrow": (pm.LogNormal.dist, (np.log(3.4), 0.02), [(1, stats.lognorm(0.02, scale=3.4))]),
    "steep gamma": (pm.Gamma.dist, (0.2, 0.1), [(1, stats.gamma(0.2, scale=10))]),
    "steep weibull": (pm.Weibull.dist, (0.5, 3), [(1, stats.weibull_min(0.5, scale=3))]),
    "uniform": (pm.Uniform.dist, (2.3, 7.6), [(1, stats.uniform(2.3, 5.3))]),
    "pareto": (pm.Pareto.dist, (2.5, 2.3), [(1, stats.pareto(2.5, scale=2.3))]),
    "truncated": (
        lambda a, b: pm.Truncated.dist(pm.Normal.dist(a, b), 1.4, 9.7),
        (4, 3),
        [(1, stats.truncnorm(-2.6 / 3, 5.7 / 3, 4, 3))],
    ),
    "shifted": (
        lambda a, b: pm.CustomDist.dist(a, b, dist=shifted),
        (0.6, 0.25),
        [(1, stats.gamma(0.6, 2.6, 4))],
    ),
    "only a logcdf": (
        lambda a, b: pm.CustomDist.dist(a, b, logcdf=only_logcdf),
        (3.5, 7),
        [(1, stats.fisk(3.5, scale=7))],
    ),
    "two families": (
        lambda a, b: pm.Mixture.dist([0.3, 0.7], [pm.Normal.dist(a, 2), pm.Wald.dist(b, 15)]),
        (0, 6),
        [(0.3, stats.norm(0, 2)), (0.7, WALD)],
    ),
    "two gammas": (
        lambda a, b: pm.Mixture.dist([a, 1 - a], pm.Gamma.dist(pt.stack([b, 40]), 2)),
        (0.3, 3),
        [(0.3, stats.gamma(3, scale=0.5)), (0.7, SLOW)],
    ),
}
ROWS = [
    (-2, -1, 1, -INF, INF),
    (0, 1, 1, -INF, INF),
    (3, 4, 1, -INF, INF),
    (3.5, 3.5, 0, -INF, 9),
    (-1, -1, 0, -INF, INF),
    (4, 4, 3, -INF, INF),
    (3, 5, 0, 2, 12),
    (3, INF, 2, -INF, INF),
    (7, 14, 7, 3, 21),
    (20, 21, 30, -INF, 25),
    (40, 80, 100, -INF, 90),
]


@pytest.mark.parametrize("name", OTHERS)
def test_it_takes_any_distribution(name):
    make, parameters, parts = OTHERS[name]
    chances = [by_scipy(parts, *row[:3]) / by_scipy(parts, *row[3:], row[2]) for row in ROWS]
    ours = values(make(*map(pt.as_tensor, np.array(parameters, float))), *np.transpose(ROWS))
    assert np.exp(ours) == pytest.approx(chances, rel=1e-5, abs=1e-100)


@pytest.mark.parametrize("name", ["shifted", "two families"])
def test_gradients_match_finite_differences(name):
    make, parameters, _ = OTHERS[name]
    p, rows = pt.dvector(), np.transpose(ROWS)
    logs = censored.logp(make(p[0], p[1]), *rows)
    value = pytensor.function([p], logs, mode=AS_WRITTEN)
    possible = np.isfinite(value(parameters))
    total = censored.logp(make(p[0], p[1]), *rows[:, possible]).sum()
    steps = 1e-5 * np.eye(2)
    expected = [(value(parameters + h) - value(parameters - h))[possible].sum() for h in steps]
    slopes = pt.grad(total, p).eval({p: parameters})
    assert slopes == pytest.approx(np.array(expected) / 2e-5, rel=1e-4)


@pytest.mark.parametrize(("family", "at"), [("gamma", (0.7, 0.2)), ("weibull", (2.0, 8.0))])
def test_hessians_match_the_fast_paths_differences(family, at):
    delays = ed.Delays(*np.transpose([row for row in ROWS if row[0] >= 0]))
    first, second = ed.family(family).parameters
    # In a model, since PyMC rewrites a graph before it takes derivatives.
    with pm.Model() as model:
        p = pm.Flat("p", shape=2)
        dist = ed.family(family).dist(**{first: p[0], second: p[1]})
        pm.Potential("delays", censored.logp(dist, *delays.to_frame().to_numpy().T[:5]))
    hessian = model.compile_d2logp(negate_output=False)({"p": np.array(at)})

    def fast(x):
        return ed.log_probability(delays, family, **{first: x[0], second: x[1]}).sum()

    steps = 1e-3 * np.eye(2) * at
    for a in steps:
        change = [
            fast(at + a + b) - fast(at + a - b) - fast(at - a + b) + fast(at - a - b) for b in steps
        ]
        assert a @ hessian @ steps == pytest.approx(np.array(change) / 4, rel=1e-3)


def test_each_row_may_have_its_own_parameters():
    shapes = np.array([0.7, 3, 60])
    each = [
        ed.log_probability(ed.Delays(4, 5, 3, -INF, 9), "gamma", shape=k, rate=k / 5)
        for k in shapes
    ]
    assert values(pm.Gamma.dist(shapes, shapes / 5), 4, 5, 3, -INF, 9) == pytest.approx(
        np.ravel(each)
    )


def test_data_can_be_resized():
    with pm.Model() as model:
        days = pm.Data("days", np.array([1, 2]))
        scale = pm.Flat("scale")
        pm.Potential("delay", censored.logp(pm.Weibull.dist(2, scale), days, days + 1))
        logp = model.compile_logp()
        pm.set_data({"days": np.array([0, 4, 9])})
    fast = ed.log_probability(ed.Delays([0, 4, 9], [1, 5, 10]), "weibull", shape=2, scale=8)
    assert logp({"scale": 8.0}) == pytest.approx(fast.sum())
    assert logp({"scale": -1.0}) == -INF


def test_a_window_is_cut_at_the_limits_and_impossible_beyond_them():
    lower, upper = [7, 7, 8, 8, 1, 1, 2], [9, 8, 9, 8, 2, 1, 2]
    logs = values(pm.Weibull.dist(2, 8), lower, upper, 1, 2, 8)
    assert logs[0] == logs[1] > -INF and logs[6] > -INF
    assert (logs[2:6] == -INF).all()


def test_an_exact_time_at_the_start_of_the_support_has_its_density():
    assert values(pm.Exponential.dist(0.25), 0, 0, 0) == pytest.approx(np.log(0.25))


@pytest.mark.parametrize(
    "rows",
    [
        ([1, 5], [2, 4]),
        ([1, np.nan], [2, 4]),
        (1, 2, [1, -1]),
        (1, 2, [1, INF]),
        (1, 2, 1, 0, [5, 0]),
    ],
)
def test_a_row_that_makes_no_sense_is_named(rows):
    with pytest.raises(ValueError, match=r"Rows \[1\]"):
        censored.logp(pm.Weibull.dist(2, 8), *rows)


def test_whole_days_and_weights_that_do_not_add_up_are_refused():
    with pytest.raises(TypeError, match="continuous"):
        censored.logp(pm.Poisson.dist(3), 1, 2)
    with pytest.raises(pm.logprob.utils.ParameterValueError, match="weights"):
        values(pm.Mixture.dist([0.5, 0.7], pm.Normal.dist([1, 2])), 1, 2)
