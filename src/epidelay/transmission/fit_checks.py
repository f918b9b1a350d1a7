"""What a reader of a fit should know, and the reasons not to trust one."""

from collections.abc import Mapping

import numpy as np
import pandas as pd
from scipy import special

from ..families.priors import Prior
from ..records.typos import likely_typos
from ..text.messages import Notice
from .links import Links
from .model.priors import NAMED

_ABOUT_THE_DISEASE = ("incubation_meanlog", "incubation_sdlog", "timing_mean", "timing_sd")
_CONFLICT = 2  # prior standard deviations
_FEWEST_EXPOSURES = 5
_MOST_NEGATIVE = 0.05


def notes(links: Links, draws: pd.DataFrame) -> list[Notice]:
    typical = draws.median()
    last_infection = links.onset.max() + typical.timing_mean + 2 * typical.timing_sd
    until = links.moments([np.ceil(last_infection + typical.incubation_p99)])[0]
    date = f"{until:%Y-%m-%d}" if links.calendar else f"{until:g}"
    found = [Notice("transmission.finished", date=date)]
    dated = links.linked & links.exposure_known
    whole_days = np.ptp(links.exposure[dated], axis=1) == 1
    same = whole_days & (links.exposure[dated] == links.onset[links.source[dated]]).all(axis=1)
    if same.sum() > dated.sum() / 2:
        found.append(Notice("transmission.same_day", count=int(same.sum()), total=int(dated.sum())))
    return found


def warnings(
    links: Links, draws: pd.DataFrame, priors: Mapping[str, Prior], index_window: float
) -> list[Notice]:
    typical = draws.median()
    found = _typos(links)
    if conflicts := _conflicts(typical, priors):
        found.append(Notice("transmission.prior_conflict", conflicts="; ".join(conflicts)))
    if (dated := int((links.linked & links.exposure_known).sum())) < _FEWEST_EXPOSURES:
        found.append(Notice("transmission.few_exposures", count=dated))
    if (share := _negative_generations(typical)) > _MOST_NEGATIVE:
        found.append(Notice("transmission.negative_generation", share=share))
    if typical.incubation_p99 > index_window and np.isnan(links.exposure[:, 0]).any():
        p99 = float(typical.incubation_p99)
        found.append(Notice("transmission.short_window", p99=p99, days=index_window))
    return found


def _conflicts(typical: pd.Series, priors: Mapping[str, Prior]) -> list[str]:
    """The Andes priors that the posterior sits in the tail of, in spite of their pull."""
    found = []
    for name in (*_ABOUT_THE_DISEASE, "dispersion"):
        if (prior := NAMED["andes"][name]) == priors.get(name):
            centre, precision, *_ = prior._coefficients()
            if abs(typical[name] - centre) * precision > _CONFLICT:
                found.append(f"{name} = {typical[name]:.2f}, a priori {prior}")
    return found


def _negative_generations(typical: pd.Series) -> float:
    scores = special.ndtri((np.arange(200) + 0.5) / 200)
    incubation = np.exp(typical.incubation_meanlog + typical.incubation_sdlog * scores)
    return float(special.ndtr(-(incubation + typical.timing_mean) / typical.timing_sd).mean())


def _typos(links: Links) -> list[Notice]:
    onset, exposure = links.onset.mean(axis=1), links.exposure.mean(axis=1)
    serial = np.where(links.linked, onset - onset[links.source], np.nan)
    timing = np.where(links.linked, exposure - onset[links.source], np.nan)
    # One wrong date shows in several of these; the first to show it is enough.
    for days in (onset - exposure, timing, serial):
        if found := likely_typos(days, links.rows):
            return found
    return []
