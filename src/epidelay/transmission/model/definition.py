"""The joint model, in PyMC. The line list and the priors enter as data, of any size."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pymc as pm
import pytensor.tensor as pt

from ...families.priors import Prior
from ..links import Links
from .knots import WEEK
from .latent import constraints, place_times
from .priors import INVERSE_SQRT, POSITIVE, SIGNED


def model_data(
    links: Links, knots: np.ndarray, priors: Mapping[str, Prior], index_window: float
) -> dict[str, np.ndarray]:
    """The model's inputs, with time in days from the first knot."""
    inverse = INVERSE_SQRT in priors
    positive = [*POSITIVE[:-1], INVERSE_SQRT if inverse else "dispersion"]
    signed = np.array([priors[name]._coefficients() for name in SIGNED], dtype=float)
    kernels = np.array([priors[name]._coefficients() for name in positive], dtype=float)
    data = constraints(links, index_window, origin=knots[0]) | {
        "linked": links.linked.astype(float),
        "offspring": links.offspring.astype(float),
        "knots": knots[:-1] - knots[0],
        "gaps": np.diff(knots),
        "signed_mu": signed[:, 0],
        "signed_sigma": 1 / signed[:, 1],
        **{name: kernels[:, i] for i, name in enumerate(_KERNEL)},
        "powers": np.array([1.0, 1.0, 1.0, -2.0 if inverse else 1.0]),
    }
    return {name: np.array(values, order="C") for name, values in data.items()}


_KERNEL = ("centre", "precision", "log_centre", "log_precision", "power", "decay")


def build(given: Mapping[str, Any]) -> pm.Model:
    """The model for the arrays of `model_data`, or for symbols that stand for them."""
    with pm.Model(model=None, check_bounds=False) as model:
        signed = pm.Normal("signed", given["signed_mu"], given["signed_sigma"], shape=len(SIGNED))
        logs = pm.Flat("logs", shape=len(POSITIVE))
        pm.Potential("positive_priors", _log_prior(logs, given).sum())
        meanlog, timing_mean, first_log_r = (signed[i] for i in range(len(SIGNED)))
        positive = pt.exp(logs * given["powers"])
        sdlog, timing_sd, walk_sd, dispersion = (positive[i] for i in range(len(POSITIVE)))

        infection_share = pm.Uniform("infection_share", 0, 1, shape=given["source"].shape)
        onset_share = pm.Uniform("onset_share", 0, 1, shape=given["source"].shape)
        infection, onset, log_jacobian = place_times(pt, infection_share, onset_share, given)

        steps = pm.Normal("steps", 0, 1, shape=given["gaps"].shape)
        log_r = first_log_r + walk_sd * (walk_weights(pt, onset, given) * steps).sum(axis=1)

        incubation = pm.logp(pm.LogNormal.dist(meanlog, sdlog), onset - infection)
        timing = pm.logp(pm.Normal.dist(timing_mean, timing_sd), infection - onset[given["source"]])
        offspring = _log_negative_binomial(given["offspring"], log_r, dispersion)
        each_case = log_jacobian + incubation + given["linked"] * timing + offspring
        pm.Potential("cases", each_case.sum())
    return model


def walk_weights(xp: Any, times: Any, given: Mapping[str, Any]) -> Any:
    """How much of each standard step of the walk has been taken by each time.

    That makes log R linear between knots and constant outside them. A walk's variance grows with
    time, so `walk_sd` is per week however the knots are spaced.
    """
    taken = xp.clip((times[:, None] - given["knots"]) / given["gaps"], 0, 1)
    return taken * xp.sqrt(given["gaps"] / WEEK)


def _log_prior(logs: Any, given: Mapping[str, Any]) -> Any:
    """`families.priors.log_kernel` for each positive parameter, with the Jacobian of its log."""
    z = (pt.exp(logs) - given["centre"]) * given["precision"]
    log_z = (logs - given["log_centre"]) * given["log_precision"]
    return (given["power"] + 1) * logs - given["decay"] * pt.exp(logs) - (z**2 + log_z**2) / 2


def _log_negative_binomial(count: Any, log_mean: Any, k: Any) -> Any:
    """Up to a constant. PyMC's own has a branch for the Poisson limit that slows compiling."""
    log_odds = log_mean - pt.log(k)
    ways = pt.gammaln(count + k) - pt.gammaln(k)
    return ways + count * log_odds - (count + k) * pt.softplus(log_odds)
