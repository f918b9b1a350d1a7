"""What every family promises, and the log-logistic against independent integration."""

import numpy as np
import pymc as pm
import pytensor.tensor as pt
import pytest
from scipy import integrate

import epidelay as ed
from epidelay import families
from epidelay.likelihood.compiled import kernels
from tests.likelihood.test_distribution import graph, slopes_by_differences
from tests.oracle import EXAMPLES, daily_delays, frozen

# Shapes with no mean, and those at which its series have removable poles, are among them.
SHAPES = [0.3, 0.5, 0.9, 1.0, 1.0001, 1.5, 2.0, 3.5, 12.0, 60.0]
ROWS = [(0, 1, 1), (2, 3, 1), (6, 7, 1), (7, 8, 1), (5, 5, 3), (3, 9, 14), (30, 31, 1)]
ROWS += [(400, 401, 1), (12, np.inf, 2), (7, 7, 0)]


def test_every_family_has_an_example_and_a_name_in_each_language():
    assert set(EXAMPLES) == set(families.NAMES) <= set(ed.plots.COLORS)
    assert len({ed.plots.COLORS[name] for name in families.NAMES}) == len(families.NAMES)


@pytest.mark.parametrize("name", families.NAMES)
def test_the_pymc_twin_is_the_same_distribution(name):
    family, days = ed.family(name), np.array([0.5, 3.0, 20.0])
    twin = family.dist(**EXAMPLES[name])
    for ours, theirs in ((family.pdf, pm.logp), (family.cdf, pm.logcdf)):
        logs = theirs(twin, days).eval(mode="FAST_COMPILE")
        assert np.exp(logs) == pytest.approx(ours(days, **EXAMPLES[name]), rel=1e-6)


@pytest.mark.parametrize("name", [name for name in families.NAMES if name != "exponential"])
def test_the_jacobian_of_the_moments_matches_finite_differences(name):
    family = ed.family(name)
    slopes = slopes_by_differences(lambda at: np.array(family.mean_sd(**at)), EXAMPLES[name])
    jacobian = family.moments(*families.ordered(family, EXAMPLES[name]))[2]
    assert np.exp(jacobian) == pytest.approx(abs(np.linalg.det(slopes)), rel=1e-6)


def test_compiled_code_refuses_a_family_that_does_not_exist():
    with pytest.raises(IndexError):
        kernels.call("prior", len(families.NAMES), *np.ones((2, 1)), np.ones(1, int), np.zeros(15))


def integrated(lower, upper, width, shape, scale):
    """From the definition alone. SciPy's own survival function rounds far out."""

    def given(u):
        odds = [(max(end - u, 0) / scale) ** shape for end in (lower, upper)]
        if lower == upper:
            return shape / (lower - u) * odds[0] / (1 + odds[0]) ** 2
        if upper == np.inf:
            return 1 / (1 + odds[0])
        return (odds[1] - odds[0]) / (1 + odds[0]) / (1 + odds[1])

    if not width:
        return given(0)
    corners = [t for t in (lower, upper) if 0 < t < width] or None
    return integrate.quad(given, 0, width, points=corners, epsabs=0, epsrel=1e-11)[0] / width


@pytest.mark.parametrize("shape", SHAPES)
def test_the_loglogistic_matches_integration_in_both_engines(shape):
    delays, parameters = ed.Delays(*np.transpose(ROWS)), {"shape": shape, "scale": 7.0}

    def reference(at):
        return np.log([integrated(*row, **at) for row in ROWS])

    expected = reference(parameters)
    ours = ed.log_probability(delays, "loglogistic", **parameters)
    assert ours == pytest.approx(expected, abs=1e-6)
    inputs = {name: pt.dscalar() for name in parameters}
    logs, *slopes = graph(delays, "loglogistic", inputs)(shape, 7.0)
    assert logs == pytest.approx(expected, abs=1e-6)
    differences = np.sum(slopes_by_differences(reference, parameters), axis=1)
    assert np.array(slopes) == pytest.approx(differences, rel=1e-3)


def test_the_loglogistic_says_when_it_has_no_mean_or_sd():
    means, sds = ed.family("loglogistic").mean_sd(shape=[0.8, 1.5, 3], scale=7)
    assert means == pytest.approx([np.inf, *frozen("loglogistic", shape=[1.5, 3], scale=7).mean()])
    assert np.isinf(sds[:2]).all() and np.isfinite(sds[2])


@pytest.mark.parametrize(("shape", "method"), [(0.8, "mle"), (1.6, "mle"), (3.5, "nuts")])
def test_the_engines_agree_on_a_loglogistic_and_find_its_truth(shape, method):
    days = daily_delays("loglogistic", 600, 1, shape=shape, scale=7)
    days = days[days < 365]
    delays = ed.Delays(days, days + 1, right_truncation=365)
    fits = (ed.fit(delays, "loglogistic", m, obs_time_threshold=np.inf) for m in ("grid", method))
    grid, other = (fit.summary() for fit in fits)
    rows = ["shape", "scale", "p75"]
    assert other.loc[rows].to_numpy() == pytest.approx(grid.loc[rows].to_numpy(), rel=0.03)
    assert grid.at["shape", "lower"] < shape < grid.at["shape", "upper"]
    assert np.isinf(grid.at["mean", "estimate"]) == (shape < 1)


def test_epinow2_has_no_priors_for_the_loglogistic():
    with pytest.raises(ed.InputError, match="no 'epinow2' priors for the loglogistic"):
        ed.fit(ed.Delays([1, 4], [2, 5]), "loglogistic", "grid", "epinow2")
