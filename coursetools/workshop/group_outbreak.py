"""One group's outbreak: true values drawn from a seed, and the cases that follow from them."""

from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
import pandas as pd

import epidelay as ed
from epidelay.course.simulation import Outbreak

CUT_OFF = pd.Timestamp("2023-06-30")  # That of chapter 6, so that its workbook needs one new line.
_USUAL_SIZE, _SIZES = 220, (150, 320)
_PERIOD = 28  # Exercise 6.1 compares the cases of two periods of this many days.

Range = tuple[float, float]
Delay = tuple[str, float, float]


@dataclass(frozen=True)
class Kind:
    """Ranges around one outbreak of the Disease X practical. They keep its lesson at any seed."""

    name: str
    incubation_family: str
    incubation_mean: Range
    incubation_cv: Range
    serial_over_incubation: Range
    serial_cv: Range
    growth_rate: Range
    introductions: int
    setting: dict[str, Any]


KINDS = (
    Kind(
        name="contact",
        incubation_family="lognormal",
        incubation_mean=(4.0, 7.5),
        incubation_cv=(0.45, 0.7),
        serial_over_incubation=(1.5, 1.8),
        serial_cv=(0.4, 0.6),
        growth_rate=(0.045, 0.06),
        introductions=3,
        setting=dict(exposure="Close, skin-to-skin contact", ages=[(1, 35, 5)], female_share=0.4),
    ),
    Kind(
        name="respiratory",
        incubation_family="weibull",
        incubation_mean=(6.5, 10.0),
        # Narrow, since nobody is infected before their infector: with short serial intervals, that
        # makes the periods along a chain alike, and a wider spread makes intervals miss more often.
        incubation_cv=(0.3, 0.42),
        serial_over_incubation=(0.62, 0.72),
        serial_cv=(0.55, 0.7),
        growth_rate=(0.07, 0.08),
        introductions=1,
        setting=dict(exposure="Respiratory", ages=[(1, 4, 2), (1, 69, 5)]),
    ),
)


@dataclass(frozen=True)
class Group:
    number: int
    kind: Kind
    incubation: Delay
    serial_interval: Delay
    outbreak: Outbreak


def draw_group(seed: int, number: int) -> Group:
    """Odd numbers get the first kind. A group does not depend on how many others there are."""
    rng = np.random.default_rng([seed, number])
    kind = KINDS[(number - 1) % len(KINDS)]

    def times(value: float, factors: Range) -> float:
        return round(value * rng.uniform(*factors), 1)

    incubation_mean = times(1, kind.incubation_mean)
    incubation_sd = times(incubation_mean, kind.incubation_cv)
    mean = times(incubation_mean, kind.serial_over_incubation)
    sd = times(mean, kind.serial_cv)
    growth_rate = rng.uniform(*kind.growth_rate)
    reproduction = (1 + growth_rate * sd**2 / mean) ** (mean / sd) ** 2  # Euler-Lotka, for a gamma
    # Long enough for the wanted size to be the usual one: an unusual size would bias the delays.
    days = np.log(_USUAL_SIZE * np.log(reproduction) / kind.introductions) / growth_rate
    incubation = (kind.incubation_family, incubation_mean, incubation_sd)
    serial_interval = ("gamma", mean, sd)
    simulate = partial(
        ed.simulate_outbreak,
        incubation,
        serial_interval,
        start=CUT_OFF - pd.Timedelta(days=max(round(days), 2 * _PERIOD)),
        observed_until=CUT_OFF,
        reproduction_number=reproduction,
        introductions=kind.introductions,
        size=_SIZES,
        traced_share=0.5,
        window_share=0.35,
        **kind.setting,
    )
    while True:
        outbreak = simulate(seed=int(rng.integers(2**63)))
        # A curve that stalls by chance would give the group an R near 1, and any plan would do.
        if 0.8 < observed_growth(outbreak.linelist) / growth_rate < 1.25:
            return Group(number, kind, incubation, serial_interval, outbreak)


def observed_growth(cases: pd.DataFrame) -> float:
    """The growth rate per day, as exercise 6.1 finds it."""
    periods_ago = (CUT_OFF - cases.date_onset).dt.days // _PERIOD
    return float(np.log((periods_ago == 0).sum() / (periods_ago == 1).sum()) / _PERIOD)
