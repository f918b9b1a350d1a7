"""Sample the joint model with nutpie.

PyTensor compiles the model's density once, for line lists of any size, and keeps it on disk.
"""

import warnings
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any

import numpy as np
import pymc as pm
import pytensor
import pytensor.tensor as pt
from scipy.special import expit

from ...inference.engines.sampler import run_chains
from ...support.compat import quietly
from ...text.messages import progress
from .definition import build, walk_weights
from .latent import place_times
from .priors import POSITIVE, SIGNED

Arrays = dict[str, np.ndarray]

_LONG_WORK = 100  # cases


def sample(data: Arrays, knots: np.ndarray, **sampler: Any) -> tuple[Arrays, Arrays]:
    """The posterior's draws and the sampler's statistics, each by chain and draw."""
    density, size, long_work = log_density(data), _ends(data)[-1], len(data["source"]) > _LONG_WORK
    points, statistics = run_chains(density, size, start=(-1, 1), long_work=long_work, **sampler)
    return unpack(points, data, knots), statistics


def log_density(data: Arrays) -> Callable[[np.ndarray], tuple[float, np.ndarray]]:
    """The log posterior and its gradient, as a function of the sampler's free numbers."""
    compiled = _compiled(tuple((name, x.dtype.name, x.ndim) for name, x in data.items()))
    ends, arrays = _ends(data), list(data.values())
    parts = [slice(start, end) for start, end in zip([0, *ends], ends, strict=False)]

    def density(point: np.ndarray) -> tuple[float, np.ndarray]:
        value, gradient = compiled(*[point[part] for part in parts], *arrays)
        return float(value), gradient

    return density


def unpack(points: np.ndarray, data: Arrays, knots: np.ndarray) -> Arrays:
    """The model's quantities at the sampler's points, which lie along the last axis."""
    signed, logs, infection, onset, steps = np.split(points, _ends(data)[:-1], axis=-1)
    values = {name: signed[..., i] for i, name in enumerate(SIGNED)}
    values |= {name: np.exp(logs * data["powers"])[..., i] for i, name in enumerate(POSITIVE)}
    times = np.empty((2, *infection.shape))
    for at in np.ndindex(points.shape[:-1]):
        times[0][at], times[1][at], _ = place_times(
            np, expit(infection[at]), expit(onset[at]), data
        )
    values["infection"], values["onset"] = times + knots[0]
    walk = steps @ walk_weights(np, knots - knots[0], data).T
    values["log_r"] = values["first_log_r"][..., None] + values["walk_sd"][..., None] * walk
    return values


def _ends(data: Mapping[str, np.ndarray]) -> list[int]:
    """Where each of the model's free variables ends within a point."""
    cases = len(data["source"])
    return np.cumsum([len(SIGNED), len(POSITIVE), cases, cases, len(data["gaps"])]).tolist()


@cache
def _compiled(signature: tuple[tuple[str, str, int], ...]) -> Any:
    progress("transmission.compiling")
    symbols = {
        name: pt.tensor(name, dtype=dtype, shape=(None,) * ndim) for name, dtype, ndim in signature
    }
    with quietly(), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "PyTensor could not link to a BLAS")  # none is needed
        model = build(symbols)
        logp: Any = pytensor.graph.rewrite_graph(
            model.logp(), include=["canonicalize", "stabilize"]
        )
        gradient = pt.concatenate(pytensor.grad(logp, model.value_vars))
        inputs = [*model.value_vars, *symbols.values()]
        with model:
            return pm.compile(inputs, [logp, gradient], mode="NUMBA", trust_input=True)
