"""Simulated tables, made in the ways that real ones are, each with its true description."""

from collections.abc import Callable
from typing import Any

import numpy as np
import pandas as pd

import epidelay as ed

Sampler = Callable[[int], np.ndarray]
Records = tuple[pd.DataFrame, dict[str, Any]]
_FIRST_DAY = pd.Timestamp("2024-03-04")  # a Monday
_PAIR = {"primary": "first", "secondary": "second"}
_WINDOW = {"primary": ("first", "last"), "secondary": "second"}


def any_delay(rng: np.random.Generator) -> Sampler:
    """A usual family, with a mean of 3 to 12 days and an SD of 30% to 70% of it."""
    family = ed.family(str(rng.choice(["lognormal", "gamma", "weibull"])))
    mean = rng.uniform(3, 12)
    return delay_of(rng, family.name, mean, mean * rng.uniform(0.3, 0.7))


def delay_of(rng: np.random.Generator, name: str, mean: float, sd: float) -> Sampler:
    family = ed.family(name)
    return lambda size: family.sample(rng, size, **family.from_mean_sd(mean, sd))


def day(time: Any) -> Any:
    return _FIRST_DAY + pd.to_timedelta(np.floor(time), "D")


def table(rng: np.random.Generator, size: int, keep: Any = slice(None), **times: Any) -> Any:
    """Dates, beside the kinds of column that might be taken for counts."""
    dates = pd.DataFrame({name: day(time[keep][:size]) for name, time in times.items()})
    others = {"age": rng.integers(0, 90, size), "doses": rng.poisson(1.5, size)}
    return dates.assign(id=np.arange(size) + 1, contacts=rng.geometric(0.3, size) - 1, **others)


def steady(rng: np.random.Generator, size: int, delay: Sampler) -> Records:
    first = rng.uniform(0, 60, size)
    return table(rng, size, first=first, second=first + delay(size)), _PAIR


def one_wave(rng: np.random.Generator, size: int, delay: Sampler) -> Records:
    first = rng.normal(40, 10, size)
    return table(rng, size, first=first, second=first + delay(size)), _PAIR


def growing(rng: np.random.Generator, size: int, delay: Sampler) -> Records:
    first = 60 - rng.exponential(1 / 0.08, 12 * size)
    second = first + delay(len(first))
    cases = table(rng, size, second < 60, first=first, second=second)
    return cases, _PAIR | {"observed_until": day(59)}


def exposures(rng: np.random.Generator, size: int, delay: Sampler) -> Records:
    """Windows of 1 to 7 days, which stop at onset; a third go on until it."""
    first, width = rng.integers(0, 60, size), rng.integers(1, 8, size)
    width = np.where(lasting := rng.random(size) < 1 / 3, 40, width)
    second = first + rng.random(size) * width + delay(size)
    last = np.where(lasting, second, np.minimum(first + width - 1, second))
    return table(rng, size, first=first, last=last, second=second), _WINDOW


def watched(rng: np.random.Generator, size: int, delay: Sampler) -> Records:
    first = rng.uniform(0, 60, 4 * size)
    second = first + delay(len(first))
    seen = np.floor(second) - np.floor(first) <= 14
    return table(rng, size, seen, first=first, second=second), _PAIR | {"follow_up": 14}


def ward(rng: np.random.Generator, size: int, delay: Sampler, unentered: float = 0) -> Records:
    first = rng.uniform(0, 60, size)
    second = first + delay(size)
    second[(second >= 60) | (rng.random(size) < unentered)] = np.nan
    told = {"observed_until": day(59), "still_waiting": True}
    return table(rng, size, first=first, second=second), _PAIR | told


def weekly(rng: np.random.Generator, size: int, delay: Sampler) -> Records:
    first = rng.uniform(0, 84, size)
    cases = table(rng, size, first=first // 7 * 7, second=(first + delay(size)) // 7 * 7)
    return cases, _PAIR | {"weekly": ("first", "second"), "weeks": "iso"}


def counted(rng: np.random.Generator, size: int, delay: Sampler) -> Records:
    first = rng.uniform(0, 10, size)
    cases = table(rng, size, first=first, second=first + delay(size))
    return cases.groupby(["first", "second"]).size().reset_index(name="x"), _PAIR | {"count": "x"}


CLEAN = (steady, one_wave, growing, exposures, watched, ward, weekly, counted)
