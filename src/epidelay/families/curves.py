"""The formulas of the five families, in logs. Every engine computes from these.

At a time t, each family gives five curves of its delay T:

    PDF     f(t)
    CDF     F(t) = P(T <= t)
    SF      S(t) = P(T > t)
    BELOW   G(t) = E[(t - T)+], the integral of F up to t
    ABOVE   H(t) = E[(T - t)+], the integral of S beyond t
"""

from math import inf, pi

from .special import (
    Number,
    digamma,
    exp,
    log,
    log_add,
    log_gamma,
    log_gamma_tail,
    log_subtract,
    mills_ratio,
    where,
)

LOGNORMAL, GAMMA, WEIBULL, NORMAL, EXPONENTIAL = range(5)
PDF, CDF, SF, BELOW, ABOVE = range(5)
Curves = tuple[Number, Number, Number, Number, Number]
LOG_ROOT_TWO_PI = float(log(2 * pi) / 2)


def standard_normal(z: Number) -> tuple[Number, Number, Number]:
    """Log density, log CDF and log survival."""
    left = z.real < 0
    density = -z * z / 2 - LOG_ROOT_TWO_PI
    small = density + log(mills_ratio(where(left, -z, z)))
    large = log_subtract(0.0, small)
    return density, where(left, small, large), where(left, large, small)


def standard_gamma(shape: Number, log_x: Number) -> tuple[Number, Number, Number]:
    """Logs of three parts that sum to one: P(shape + 1, x), a step, and Q(shape, x).

    The step added to the first gives P(shape, x), and added to the last Q(shape + 1, x).
    """
    x = exp(log_x)
    step = shape * log_x - x - log_gamma(shape + 1)
    small = log_gamma_tail(shape, log_x)
    rest = log_subtract(0.0, log_add(small, step))
    left = x.real < shape.real + 1
    return where(left, small, rest), step, where(left, rest, small)


def lognormal(log_t: Number, meanlog: Number, sdlog: Number, log_mean: Number) -> Curves:
    z = (log_t - meanlog) / sdlog
    density, cdf, sf = standard_normal(z)
    _, share_below, share_above = standard_normal(z - sdlog)  # shares of the mean
    below = log_subtract(log_t + cdf, log_mean + share_below)
    above = log_subtract(log_mean + share_above, log_t + sf)
    return density - log(sdlog) - log_t, cdf, sf, below, above


def gamma(log_t: Number, shape: Number, rate: Number, log_mean: Number) -> Curves:
    share_below, step, sf = standard_gamma(shape, log_t + log(rate))
    cdf = log_add(share_below, step)
    below = log_subtract(log_t + cdf, log_mean + share_below)
    above = log_subtract(log_mean + log_add(sf, step), log_t + sf)
    return step + log(shape) - log_t, cdf, sf, below, above


def weibull(log_t: Number, shape: Number, scale: Number, log_mean: Number) -> Curves:
    log_x = shape * (log_t - log(scale))
    log_x = where(log_x.real > 150, 150.0, log_x)  # against overflow, where S is below exp(-1e65)
    sf = -exp(log_x)
    cdf = where(log_x.real < -40, log_x, log_subtract(0.0, sf))
    share_below, _, beyond = standard_gamma(1 / shape, log_x)
    below = log_subtract(log_t + cdf, log_mean + share_below)
    return log(shape) + log_x + sf - log_t, cdf, sf, below, log_mean + beyond


def normal(t: Number, mean: Number, sd: Number) -> Curves:
    z = (t - mean) / sd
    density, cdf, sf = standard_normal(z)
    left = z.real < 0
    distance = where(left, -z, z)
    small = density + log(1 - distance * mills_ratio(distance))
    large = log(distance + exp(small))
    log_sd = log(sd)
    below, above = log_sd + where(left, small, large), log_sd + where(left, large, small)
    return density - log_sd, cdf, sf, below, above


def log_mean_of(family: int, first: Number, second: Number) -> Number:
    """The log of the mean of a positive family."""
    if family == LOGNORMAL:
        return first + second * second / 2
    if family == GAMMA:
        return log(first) - log(second)
    if family == WEIBULL:
        return log(second) + log_gamma(1 + 1 / first)
    return -log(first)


def curves(family: int, t: Number, first: Number, second: Number) -> Curves:
    """The five curves at times t, given the family's parameters in their order."""
    if family == NORMAL:
        return normal(t, first, second)
    started = t > 0
    log_t = log(where(started, t, 1.0))
    log_mean = log_mean_of(family, first, second)
    if family == LOGNORMAL:
        pdf, cdf, sf, below, above = lognormal(log_t, first, second, log_mean)
    elif family == WEIBULL:
        pdf, cdf, sf, below, above = weibull(log_t, first, second, log_mean)
    elif family == GAMMA:
        pdf, cdf, sf, below, above = gamma(log_t, first, second, log_mean)
    else:
        pdf, cdf, sf, below, above = gamma(log_t, 0 * first + 1, first, log_mean)
    return (
        where(started, pdf, -inf),
        where(started, cdf, -inf),
        where(started, sf, 0.0),
        where(started, below, -inf),
        where(started, above, log_add(log_mean, log(where(started, 1.0, -t)))),
    )


def moments(family: int, first: Number, second: Number) -> tuple[Number, Number, Number]:
    """Mean, SD, and the log Jacobian that turns a density of these into one of the parameters."""
    if family == NORMAL:
        return first, second, 0 * first
    log_mean = log_mean_of(family, first, second)
    if family == EXPONENTIAL:
        return exp(log_mean), exp(log_mean), 2 * log_mean
    # `stretch` is the Jacobian from the parameters to the logs of the mean and of SD / mean.
    if family == GAMMA:
        log_cv = -log(first) / 2
        stretch = -log(2 * first * second)
    elif family == LOGNORMAL:
        log_cv = log_subtract(second * second, 0.0) / 2
        stretch = log(second) + second * second - 2 * log_cv
    else:
        once, twice = 1 + 1 / first, 1 + 2 / first
        excess = log_gamma(twice) - 2 * log_gamma(once)
        log_cv = log_subtract(excess, 0.0) / 2
        slope = log(digamma(twice) - digamma(once)) - 2 * log(first)
        stretch = slope + excess - 2 * log_cv - log(second)
    return exp(log_mean), exp(log_mean + log_cv), stretch + 2 * log_mean + log_cv
