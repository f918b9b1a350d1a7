"""Chapter 5's calculations, for the answer key. A test holds them to the chapters' own cells."""

import numpy as np
import pandas as pd
from scipy.special import ndtr

import epidelay as ed
from epidelay.inference.result import FittedDelay

SHAPES = ("least", "bell", "most")
PLANS = {"r_isolation": (1, 0, 0), "r_plan": (0.6, 2, 0.5)}
_DRAWS = 100_000
_TRACING_DAY = 3


def timing_draws(incubation: FittedDelay, serial: FittedDelay) -> pd.DataFrame:
    """The incubation's draws, with the mean and variance of the timing, where that is positive."""
    rng = np.random.default_rng(1)
    part, whole = (
        fit.draws.sample(_DRAWS, replace=True, random_state=rng, ignore_index=True)
        for fit in (incubation, serial)
    )
    draws = part.assign(gap=whole["mean"] - part["mean"], variance=whole.sd**2 - part.sd**2)
    return draws[draws.variance > 0]


def shares_before_onset(draws: pd.DataFrame) -> pd.DataFrame:
    """A row for each of `SHAPES`: the share, and the ends of its 95% interval."""
    beyond, late = draws.variance / (draws.variance + draws.gap**2), draws.gap > 0
    bell = ndtr(-draws.gap / np.sqrt(draws.variance))
    shares = np.where(late, 0, 1 - beyond), bell, np.where(late, beyond, 1)
    return pd.DataFrame(dict(zip(SHAPES, shares, strict=True))).quantile([0.5, 0.025, 0.975]).T


def imagine_cases(draws: pd.DataFrame, incubation: FittedDelay) -> pd.DataFrame:
    """A case for each draw: its `own` incubation period, and when it transmits in each shape."""
    rng = np.random.default_rng(1)
    gap, variance = draws.gap.to_numpy(), draws.variance.to_numpy()
    parameters = {name: draws[name].to_numpy() for name in incubation.parameters}
    own = ed.family(incubation.family).sample(rng, (len(draws),), **parameters)
    beyond = variance / (variance + gap**2)
    one_side = np.sign(gap) * rng.gamma(gap**2 / variance, variance / abs(gap)).clip(0.01)
    piled = np.where(rng.random(len(gap)) < beyond, -0.01 * np.sign(gap), gap / (1 - beyond))
    bell = rng.normal(gap, np.sqrt(variance))
    timings = np.where(gap > 0, one_side, piled), bell, np.where(gap > 0, piled, one_side)
    return pd.DataFrame(dict(zip(SHAPES, timings, strict=True)) | {"own": own})


def share_let_through(
    timing: pd.Series, own: pd.Series, isolated: float, isolation_day: float, traced: float
) -> float:
    days = np.maximum(timing.to_numpy(), -own.to_numpy())
    after_infector = np.roll(days, 1) + own.to_numpy() + days
    escapes_isolation = 1 - isolated * (days > isolation_day)
    escapes_quarantine = 1 - traced * (after_infector > _TRACING_DAY)
    return float((escapes_isolation * escapes_quarantine).mean())


def reproduction_number(serial: FittedDelay, growth_rate: float) -> float:
    levels = (np.arange(1000) + 0.5) / 1000
    intervals = ed.family(serial.family).quantile(levels, **serial.parameters)
    return float(1 / np.exp(-growth_rate * intervals).mean())
