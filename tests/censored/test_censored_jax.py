"""Through JAX, which learners do not install."""

from importlib.util import find_spec

import numpy as np
import pymc as pm
import pytest

import epidelay as ed

pytestmark = pytest.mark.skipif(
    not find_spec("jax"), reason="needs JAX: pip install -r requirements-jax.txt"
)

DAYS = np.arange(9)
DELAYS = ed.Delays(DAYS, DAYS + 1, right_truncation=9, count=[1, 8, 15, 19, 21, 20, 18, 13, 9])
PRIORS = {"shape": ed.priors.LogNormal(1, 0.5), "scale": ed.priors.LogNormal(2, 0.5)}


def model_of(make):
    with pm.Model() as model:
        make(pm.LogNormal("shape", 1, 0.5), pm.LogNormal("scale", 2, 0.5))
    return model


def sample(model):
    import nutpie

    compiled = nutpie.compile_pymc_model(model, backend="jax")
    return nutpie.sample(compiled, tune=300, draws=500, chains=2, seed=1, progress_bar=False)


def test_a_model_samples_through_jax_to_the_posterior_of_the_grid():
    model = model_of(lambda k, s: ed.CensoredDelay("delay", pm.Weibull.dist(k, s), delays=DELAYS))
    posterior, exact = sample(model).posterior, ed.fit(DELAYS, "weibull", "grid", PRIORS)
    for name in PRIORS:
        assert float(posterior[name].median()) == pytest.approx(exact.parameters[name], rel=0.03)


@pytest.mark.parametrize(("family", "at"), [("weibull", [1.2, 1.8]), ("gamma", [1.2, -0.5])])
def test_jaxs_own_gradient_is_right_with_a_delay_of_no_days(family, at):
    import jax
    from pymc.sampling.jax import get_jaxified_logp

    def parameters(*pair):
        return dict(zip(ed.family(family).parameters, pair, strict=True))

    plain = model_of(
        lambda *pair: ed.CensoredDelay(
            "delay", ed.family(family).dist(**parameters(*pair)), delays=DELAYS
        )
    )
    fast = model_of(
        lambda *pair: ed.CensoredDelay("delay", family, delays=DELAYS, **parameters(*pair))
    )
    expected = fast.compile_dlogp()({"shape_log__": at[0], "scale_log__": at[1]})
    assert np.array(jax.jit(jax.grad(get_jaxified_logp(plain)))(at)) == pytest.approx(
        expected, rel=1e-5
    )


def test_the_fast_path_names_the_remedy():
    from pymc.sampling.jax import get_jaxified_logp

    model = model_of(lambda k, s: ed.CensoredDelay("x", "weibull", shape=k, scale=s, delays=DELAYS))
    for use in (sample, get_jaxified_logp, lambda model: pm.draw(model["x"], mode="JAX")):
        with pytest.raises(ed.InputError, match="give it a PyMC distribution"):
            use(model)
