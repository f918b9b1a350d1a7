"""Simulate the records of six kinds of study, with known delays, for the page of recipes."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import pandas as pd

from epidelay import family

SEED = 1
FIRST_DAY = pd.Timestamp("2024-03-03")  # a Sunday


@dataclass(frozen=True)
class Study:
    """`record` turns the true delays of `people` into the table that such a study would keep."""

    record: Callable[[np.random.Generator, np.ndarray], pd.DataFrame]
    people: int
    family: str
    mean: float
    sd: float

    @property
    def parameters(self) -> dict[str, float]:
        return family(self.family).from_mean_sd(self.mean, self.sd)

    def simulate(self, times: int = 1, seed: int = SEED) -> pd.DataFrame:
        rng = np.random.default_rng(seed)
        delay = family(self.family).sample(rng, times * self.people, **self.parameters)
        return self.record(rng, np.asarray(delay))


def travellers(rng: np.random.Generator, delay: np.ndarray) -> pd.DataFrame:
    """A steady risk from the first day. The form has only arrivals in the 14 days before onset."""
    left = rng.integers(0, 14, len(delay))
    resident = rng.random(len(delay)) < 0.5
    arrived = np.where(resident, -np.inf, left - rng.integers(0, 7, len(delay)))
    onset = np.floor(rng.uniform(arrived.clip(0), left + 1) + delay)
    return _dates(arrived=np.where(onset - arrived <= 14, arrived, np.nan), left=left, onset=onset)


def meal(rng: np.random.Generator, delay: np.ndarray) -> pd.DataFrame:
    """A meal on the first day. One case in five was infected at home, by a guest newly ill."""
    guest = rng.random(len(delay)) < 0.8
    source = rng.choice(delay[guest], len(delay)) + rng.random(len(delay))
    onset = rng.random(len(delay)) + np.where(guest, 0, source) + delay
    return _dates(onset=onset).assign(guest=guest)[["guest", "onset"]]


def quarantine(rng: np.random.Generator, delay: np.ndarray) -> pd.DataFrame:
    """Half of the contacts are infected, and an onset after the 14th day goes unseen."""
    exposure = rng.integers(0, 60, len(delay))
    onset = np.floor(exposure + rng.random(len(delay)) + delay)
    seen = (rng.random(len(delay)) < 0.5) & (onset - exposure <= 14)
    return _dates(exposure=exposure, onset=np.where(seen, onset, np.nan))


def households(rng: np.random.Generator, delay: np.ndarray) -> pd.DataFrame:
    """One pair a household, in an outbreak that is over."""
    infector = rng.triangular(0, 30, 60, len(delay))
    return _dates(infector=infector, infectee=infector + delay)


def weeks(rng: np.random.Generator, delay: np.ndarray) -> pd.DataFrame:
    """A season that is over, counted by the Sundays that open the weeks of onset and report."""
    onset = rng.triangular(0, 42, 84, len(delay))
    sundays = _dates(onset=onset // 7 * 7, report=(onset + delay) // 7 * 7)
    return sundays.groupby(["onset", "report"]).size().reset_index(name="cases")


def ward(rng: np.random.Generator, delay: np.ndarray) -> pd.DataFrame:
    """Four weeks of admissions. Whoever is still in at the end has no date of leaving."""
    admitted = np.sort(rng.uniform(0, 28, len(delay)))
    left = admitted + delay
    return _dates(admitted=admitted, left=np.where(left < 28, left, np.nan))


def _dates(**days: np.ndarray) -> pd.DataFrame:
    return pd.DataFrame(
        {name: FIRST_DAY + pd.to_timedelta(np.floor(day), "D") for name, day in days.items()}
    )


STUDIES = {
    "travellers": Study(travellers, 300, "lognormal", 8, 4),
    "meal": Study(meal, 120, "gamma", 4, 1.5),
    "quarantine": Study(quarantine, 800, "lognormal", 8, 4),
    "households": Study(households, 150, "normal", 4, 4),
    "weeks": Study(weeks, 600, "gamma", 6, 3),
    "ward": Study(ward, 200, "gamma", 10, 6),
}
