"""Slow, plain answers from SciPy alone, to hold the package to."""

import numpy as np
from scipy import integrate, stats

EXAMPLES = {
    "lognormal": {"meanlog": 1.5, "sdlog": 0.7},
    "gamma": {"shape": 2.9, "rate": 0.345},
    "weibull": {"shape": 2.0, "scale": 8.0},
    "normal": {"mean": 4.0, "sd": 4.75},
    "exponential": {"rate": 0.25},
    "loglogistic": {"shape": 3.5, "scale": 7.0},
}


def frozen(family, **p):
    if family == "lognormal":
        return stats.lognorm(p["sdlog"], scale=np.exp(p["meanlog"]))
    if family == "gamma":
        return stats.gamma(p["shape"], scale=1 / p["rate"])
    if family == "weibull":
        return stats.weibull_min(p["shape"], scale=p["scale"])
    if family == "normal":
        return stats.norm(p["mean"], p["sd"])
    if family == "loglogistic":
        return stats.fisk(p["shape"], scale=p["scale"])
    return stats.expon(scale=1 / p["rate"])


def chance(delay, lower, upper, width, rate=0.0):
    """P(lower <= U + T < upper), or the density where the two are equal, by quadrature over U."""

    def given(u):
        if lower == upper:
            return delay.pdf(lower - u)
        if delay.cdf(lower - u) > 0.5:
            return delay.sf(lower - u) - delay.sf(upper - u)
        return delay.cdf(upper - u) - delay.cdf(lower - u)

    if width == 0:
        return given(0.0)
    corners = [t for t in (lower, upper) if 0 < t < width] or None
    total = integrate.quad(
        lambda u: np.exp(rate * u) * given(u), 0, width, points=corners, epsabs=0, epsrel=1e-9
    )[0]
    return total / (np.expm1(rate * width) / rate if rate else width)


def daily_delays(family, n, seed, **parameters):
    """Whole days between the dates of two events, simulated in continuous time."""
    rng = np.random.default_rng(seed)
    return np.floor(rng.random(n) + frozen(family, **parameters).rvs(n, random_state=rng))
