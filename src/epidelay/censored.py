"""The likelihood of a censored, truncated delay, in plain PyMC."""

from typing import Any

import numpy as np
import pymc as pm
import pytensor.tensor as pt
from pymc.distributions.dist_math import check_parameters, normal_lcdf
from pymc.logprob.abstract import _logcdf
from pytensor.graph import ancestors, graph_replace

# Gauss-Legendre's rule on (0, 1), with its nodes drawn towards the ends.
_x, _w = np.polynomial.legendre.leggauss(12)
_NODES, _WEIGHTS = (2 + 3 * _x - _x**3) / 4, 3 * (1 - _x**2) * _w / 4
_LOG_ODDS, _MEDIAN = np.array([-322, -33, -16, -4, 0, 5, 25, 322]), 4
_INSTANT = 1e-100  # stands for a width of zero, so that we can divide by it


def logp(
    dist: Any,
    lower: Any,
    upper: Any,
    primary_width: Any = 1,
    left_truncation: Any = -np.inf,
    right_truncation: Any = np.inf,
) -> pt.TensorVariable:
    """The log-probability of each row's delay, for any PyMC distribution.

    The primary event falls at a time U, uniform in [0, w), and the delay has
    CDF F. With `F*(t)` the mean of `F(t - U)`, a row has probability

        (F*(upper) - F*(lower)) / (F*(D) - F*(L))

    Each window and limit is in days: one value, or one a row. Accuracy falls
    for chances below 1e-10, and those below 1e-140 count as zero.

    Parameters:
        dist: A continuous distribution that has a `logcdf`, made by `.dist`.
        lower: The start of the secondary event's window.
        upper: Its end: `lower` for an exact time, `inf` for one yet to come.
        primary_width: w, which is 0 for an exact time.
        left_truncation: L. An earlier event would not have been seen.
        right_truncation: D. Nor would one at this time, or later.

    Example:
        >>> import pymc as pm
        >>> from epidelay import censored
        >>> censored.logp(pm.Weibull.dist(2, 8), [1, 5], [2, 6]).eval().round(3)
        array([-3.489, -2.253])
    """
    given = lower, upper, primary_width, left_truncation, right_truncation
    rows = (pt.as_tensor(x).astype("float64") for x in given)
    lower, upper, w, L, D = (pt.atleast_Nd(x, n=dist.ndim) for x in rows)
    valid = (lower <= upper) & (w >= 0) & (w < np.inf) & (L < D)
    rule = "lower <= upper, 0 <= primary_width < inf, and truncation L < D"
    known = pm.pytensorf.constant_fold([valid], raise_not_constant=False)[0]
    if isinstance(known, np.ndarray) and not known.all():
        raise ValueError(f"Rows {np.flatnonzero(~known)} must have {rule}.")

    recorded = _chance(dist, pt.maximum(lower, L), pt.minimum(upper, D), w)
    unlimited = all(np.isscalar(x) and np.isinf(x) for x in given[3:])
    seen = 1.0 if unlimited else _chance(dist, L, D, w)
    never = (recorded <= 0) | (lower >= D) | ((lower < L) & (upper <= L))
    logs = pt.switch(never, -np.inf, pt.log(recorded) - pt.log(seen))
    return check_parameters(logs, valid, msg=rule)


def _chance(dist: Any, lower: Any, upper: Any, w: Any) -> Any:
    """F*(upper) - F*(lower), or a density where the two times are equal."""
    if not dist.dtype.startswith("float"):
        raise TypeError("A delay needs a continuous distribution.")
    if isinstance(dist.owner.op, pm.Mixture.rv_type):
        _, share, *parts = dist.owner.inputs
        if len(parts) == 1:  # one family, with its components on a last axis
            each = _chance(parts[0], *map(pt.shape_padright, (lower, upper, w)))
        else:
            each = pt.stack([_chance(x, lower, upper, w) for x in parts], -1)
        whole = (share >= 0).all(-1) & pt.isclose(share.sum(-1), 1)
        return check_parameters((share * each).sum(-1), whole, msg="weights")

    # The two windows can trade places, so average over the narrower one.
    exact, width = pt.eq(lower, upper), pt.maximum(w, _INSTANT)
    narrow = pt.clip(upper - lower, _INSTANT, width)
    ends = pt.stack(pt.broadcast_arrays(pt.minimum(lower, upper - w), upper))
    cuts = _quantiles(dist, ends.ndim)
    F = _mean_cdf(dist, ends, narrow, cuts)
    chance = (F[1] - F[0]) * (pt.switch(exact, 1, narrow) / width)

    possible = pt.take([False, True], 1 * (_density(dist, lower) > 0))
    point = exact & pt.eq(w, 0) & possible  # looked up, so it has no gradient
    density = _density(dist, pt.switch(point, lower, cuts[_MEDIAN, 0]))
    return pt.switch(point, density, chance)


def _density(dist: Any, t: Any) -> Any:
    try:
        return pt.exp(pm.logp(dist, t))
    except NotImplementedError:  # a CustomDist that has only a logcdf
        return pt.grad(pt.exp(pm.logcdf(dist, t)).sum(), t)


def _mean_cdf(dist: Any, t: Any, w: Any, cuts: Any) -> Any:
    """F* at a pair of times; less 1 if both are late, to keep their digits."""
    past = pt.clip(t - cuts, 0, w) / w  # the chance that t - U is past each cut
    piece, late = past[:-1] - past[1:], t[0] > cuts[_MEDIAN]
    u = w * (past[1:] + piece * pt.shape_padright(_NODES, cuts.ndim))
    weight = piece * pt.shape_padright(_WEIGHTS, cuts.ndim)
    least = pt.switch(t[1] > cuts[2], cuts[1], cuts[0])  # skip what is slight
    log_F = _log_cdf(dist, pt.clip(t - u, least, cuts[-1]))
    F = pt.switch(late, pt.expm1(log_F), pt.exp(log_F))
    return (weight * F).sum((0, 1)) + pt.switch(late, past[0] - 1, past[-1])


def _quantiles(dist: Any, ndim: int) -> Any:
    """Where F starts, rises and ends, to cut at. They have no gradient."""
    wanted = pt.shape_padright(-np.logaddexp(0, -_LOG_ODDS), ndim)
    x, digit = -32.0, pt.shape_padright(np.arange(16), ndim + 1)
    for step in 4 / 16.0 ** np.arange(6):  # six ever finer grids of arcsinh(t)
        short = _log_cdf(dist, pt.sinh(x + step * digit)) < wanted
        x += pt.take(step * np.arange(16), (short * digit).max(0))
    return pt.sinh(x + step)


def _log_cdf(dist: Any, t: Any) -> Any:
    """PyMC's log F, with each gamma CDF in it replaced by the one below."""
    log_F = pm.logcdf(dist, t)
    logs = [x for x in ancestors([log_F]) if x.owner and x.owner.op == pt.log]
    pairs = [(x, x.owner.inputs[0].owner) for x in logs]
    swap = {x: _gamma(*F.inputs) for x, F in pairs if F and F.op == pt.gammainc}
    return graph_replace(log_F, swap, strict=False)


def _gamma(shape: Any, t: Any) -> Any:
    """A parabola through three close shapes: PyMC's own has no Hessian."""
    k = pt.ceil(shape.astype("float64") * 1e12) / 1e12  # rounded: no gradient
    h, early = 1e-4 * pt.sqrt(k), t < k
    a, b, c = (pt.switch(early, pt.gammainc(s, t), pt.gammaincc(s, t)) for s in (k - h, k, k + h))
    z = (shape - k) / h
    tail = b + z * (c - a) / 2 + z**2 * (a - 2 * b + c) / 2
    return pt.switch(early, pt.log(tail), pt.log1p(-tail))


@_logcdf.register(pm.Wald.rv_type)
def _wald(op: Any, t: Any, *inputs: Any, **_: Any) -> Any:
    """Replaces PyMC's log F of the Wald: version 5 takes lam for 1 / lam."""
    mu, lam, shift = inputs[2:]
    t = pt.minimum(t - shift, 1e100)
    a, b = (normal_lcdf(0, pt.sqrt(t / lam), x / mu - 1) for x in (t, -t))
    log_F = pt.switch(t > 0, a + pt.log1pexp(2 * lam / mu + b - a), -np.inf)
    return check_parameters(log_F, mu > 0, lam > 0, shift >= 0)
