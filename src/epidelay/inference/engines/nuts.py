"""Sampling the posterior with NUTS: one PyMC model, compiled once, for every family and prior."""

from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np
import pymc as pm
import pytensor
import pytensor.tensor as pt

from ...families import NAMES
from ...likelihood.compiled.kernels import pack
from ...likelihood.compiled.ops import Routine
from ...support.compat import quietly
from ...text.messages import progress
from .peak import Peak
from .sampler import run_chains
from .target import Target


def sample(target: Target, peak: Peak, **settings: int) -> tuple[np.ndarray, dict[str, np.ndarray]]:
    """Draws of the coordinates, (chains, draws, 2), and the sampler's statistics."""
    # The sampler works in standard errors from the peak, so it needs little tuning on any data.
    variances, directions = np.linalg.eigh(peak.covariance)
    widest = 100 * np.exp(peak.point[1]) if not target.family.positive else 1.0
    scale = directions * np.sqrt(np.clip(variances, 1e-16, widest**2))
    integers, floats = pack(target.plan)
    data = {
        "family": np.array(NAMES.index(target.family.name), dtype="int64"),
        "centre": target.axes @ peak.point,
        "scale": target.axes @ scale,
        "logged": target.logged.astype(float),
        "unused": np.array([0.0, len(target.family.parameters) == 1]),
        "prior": target.prior,
        "integers": integers,
        "floats": floats,
        "counts": target.weight * target.counts,
    }
    compiled, names = _compile()
    arguments = [data[name] for name in names]

    def density(z: np.ndarray) -> tuple[float, np.ndarray]:
        value, gradient = compiled(z, *arguments)
        return float(value), gradient

    long_work = len(target.plan.times) * settings["draws"] > 200_000
    z, statistics = run_chains(density, 2, start=(-2, 2), long_work=long_work, **settings)
    return peak.point + z @ scale.T, statistics


@cache
def _compile() -> tuple[Callable[..., Any], list[str]]:
    """The model's log density and gradient, and the names of the data that it takes after z."""
    progress("fit.compiling")
    with pm.Model(model=None) as model:
        centre, logged, unused, prior, floats, counts = (
            pm.Data(name, np.zeros(2))
            for name in ("centre", "logged", "unused", "prior", "floats", "counts")
        )
        scale = pm.Data("scale", np.eye(2))
        # Not pm.Data, which narrows integers to 32 bits: they would be widened at every step.
        family = pytensor.shared(np.array(0, dtype="int64"), name="family")
        integers = pytensor.shared(np.zeros(2, dtype="int64"), name="integers")

        z = pm.Flat("z", shape=2)
        free = centre + (scale * z).sum(axis=1)
        parameters = pt.switch(logged, pt.exp(logged * free), free)
        first, second = parameters[:1], parameters[1:]
        jacobian = pt.switch(unused, -(free**2) / 2, logged * free).sum()
        log_prior = Routine("prior").values(family, first, second, [1], prior)
        log_likelihood = Routine("likelihood").values(family, first, second, integers, floats)
        pm.Potential("log_prior", jacobian + log_prior.sum())
        pm.Potential("log_likelihood", (counts * log_likelihood).sum())
    density, (value,) = model.logp(), model.value_vars
    outputs: list[Any] = [density, pt.grad(density, value)]
    with quietly():
        function = pytensor.function([value], outputs, mode="NUMBA")
    return function.vm.jit_fn, [shared.name for shared in function.get_shared()]
