"""The log prior density, from a table of coefficients, so that a new prior needs no compiling."""

from math import inf
from typing import Any

from .curves import EXPONENTIAL, moments
from .special import Number, exp, log, where

# What the two priors are about: the parameters, the mean and SD, or the mean and SD / mean.
ON_PARAMETERS, ON_MEAN_SD, ON_MEAN_CV = range(3)
COEFFICIENTS = 7


def log_kernel(x: Number, coefficients: Any) -> Number:
    """Any of the priors on offer, up to a constant: a normal times a lognormal times a gamma."""
    centre, precision, log_centre, log_precision, power, decay, positive = coefficients
    z = (x - centre) * precision
    if not positive:
        return -z * z / 2
    log_x = log(where(x.real > 0, x, 1.0))
    log_z = (log_x - log_centre) * log_precision
    return where(x.real > 0, power * log_x - decay * x - (z * z + log_z * log_z) / 2, -inf)


def log_prior(family: int, first: Number, second: Number, table: Any) -> Number:
    """The density of a family's parameters. ``table`` is the scale, then each prior's numbers."""
    jacobian = 0 * first
    if table[0] != ON_PARAMETERS:
        first, second, jacobian = moments(family, first, second)
    if table[0] == ON_MEAN_CV:
        second, jacobian = exp(log(second) - log(first)), jacobian - log(first)
    density = jacobian + log_kernel(first, table[1 : 1 + COEFFICIENTS])
    if family == EXPONENTIAL:
        return density
    return density + log_kernel(second, table[1 + COEFFICIENTS :])
