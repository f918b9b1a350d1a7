"""Outbreaks with known delays, to see what an estimate gets right and what it misses."""

import datetime as dt
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ..families import family
from ..likelihood.primary import sample_primary
from ..support.arguments import whole_number
from ..text.messages import InputError
from .chains import Biology, Delay, FromOnsets

Day = str | dt.date
AgeGroups = Sequence[tuple[float, float, float]]

_MOST_ATTEMPTS = 2000
_MOST_DISCARDED_CASES = 500_000
_MOST_UNSEEN_CASES = 3_000_000


@dataclass(frozen=True, repr=False, eq=False)
class Outbreak:
    """A simulated outbreak, as it was known at the end of the day `observed_until`.

    - `linelist` and `contacts`: what surveillance saw, with the columns of the Disease X data.
    - `truth`: everyone infected by then, ill yet (`seen`) or not, with `id`, `infector_id`,
      `date_infection`, `date_onset`, and in days `incubation`, `serial_interval`,
      `generation_interval`, `infection_time` and `onset_time` (both from the start of the first
      day). Pairs whose transmission is still to come are not in it, so its serial and generation
      intervals run short.
    - `growth_rate`: the exponential rate, per day, at which such outbreaks grow.

    Example:
        >>> outbreak = ed.simulate_outbreak(("gamma", 6, 3), transmission=(0.3, 2, 3))
        >>> early = outbreak.as_of("2023-11-10").contacts
        >>> true_mean = outbreak.true_pairs().serial_interval.mean()
    """

    linelist: pd.DataFrame
    contacts: pd.DataFrame
    truth: pd.DataFrame
    observed_until: pd.Timestamp
    growth_rate: float
    _biology: Biology | None = None

    def as_of(self, day: Day) -> "Outbreak":
        """The same outbreak as it was known at the end of an earlier `day`."""
        until = _date(day, "day")
        if until > self.observed_until:
            raise InputError(
                "simulation.not_simulated", day=until.date(), last=self.observed_until.date()
            )
        truth = self.truth[self.truth.date_infection <= until]
        onsets = self.contacts[["primary_onset_date", "secondary_onset_date"]]
        return Outbreak(
            self.linelist[self.linelist.date_onset <= until].reset_index(drop=True),
            self.contacts[(onsets <= until).all(axis=1)].reset_index(drop=True),
            truth.assign(seen=truth.date_onset <= until).reset_index(drop=True),
            until,
            self.growth_rate,
            self._biology,
        )

    def true_pairs(self, count: int = 200_000) -> pd.DataFrame:
        """The true serial interval of an outbreak made with `transmission`, as `count` pairs.

        They are followed forward from the source's onset, at this growth rate and with no cut-off.
        In days, `timing` (from that onset to transmission) plus the infectee's `incubation` gives
        the `serial_interval`.
        """
        if self._biology is None:
            raise InputError("simulation.no_true_pairs")
        return self._biology.pairs(np.random.default_rng(1), whole_number("count", count, 1))

    def __repr__(self) -> str:
        return (
            f"Outbreak(cases={len(self.linelist)}, pairs={len(self.contacts)}, "
            f"observed_until='{self.observed_until.date()}')"
        )


def simulate_outbreak(
    incubation: tuple[str, float, float],
    serial_interval: tuple[str, float, float] | None = None,
    *,
    transmission: tuple[float, float, float] | None = None,
    start: Day = "2023-10-01",
    observed_until: Day = "2023-11-30",
    reproduction_number: float = 1.7,
    dispersion: float = 0.8,
    introductions: int = 1,
    size: tuple[int, int] = (50, 100_000),
    traced_share: float = 0.45,
    window_share: float = 0.35,
    window_widths: Sequence[float] = (0.7, 0.2, 0.1),
    ages: AgeGroups = ((1, 35, 12),),
    female_share: float = 0.5,
    exposure: str = "Close contact",
    exposure_share: float = 0.7,
    seed: int = 1,
) -> Outbreak:
    """Simulate a growing outbreak from known delays. Returns an `Outbreak`.

    Use `transmission`. Each infection is then followed by an independent incubation period, and by
    transmission around onset. The serial interval is a result, which may be negative and belongs
    to no family: see `Outbreak.true_pairs`.

    Give `serial_interval` instead only if that delay must have an exact family. Infections are then
    placed backward from onsets, which ties incubation periods together along a chain, so intervals
    fitted to those are too narrow. Either way, nobody is infected before their infector.

    Parameters:
        incubation, serial_interval: A family of positive delays, a mean and an SD in days. These
            are the forward distributions: what a fit recovers once it allows for the cut-off.
        transmission: The share of transmission that precedes the source's onset, from 0 to 1, and
            the mean days by which it precedes onset and by which the rest follows it. Both sides
            are exponential. The first stops at the source's infection, which shortens its mean.
        start, introductions: The day on which the introduced cases fall ill, and how many they are.
        observed_until: The last day observed.
        reproduction_number, dispersion: The mean (above 1) and k of the negative binomial number of
            people whom a case infects. A smaller k means more superspreading.
        size: The fewest and the most cases seen. Outbreaks are drawn until one fits, and it is an
            error if none does. A range far from the usual size selects unusual delays.
        traced_share, window_share: The chance that a case's infector, and its window, is recorded.
        window_widths: The relative frequency of exposure windows of 1, 2, 3... days. The infection
            is equally likely on each day of its window, which is cut short at onset.
        ages, female_share: Age groups as (weight, mean, SD) in years, and the share of women.
            Neither affects transmission.
        exposure, exposure_share: The route of exposure, and the chance that it is recorded.
        seed: The same arguments and seed give the same outbreak.

    Example:
        >>> outbreak = ed.simulate_outbreak(("gamma", 6, 3), transmission=(0.3, 2, 3))
    """
    first, last = _date(start, "start"), _date(observed_until, "observed_until")
    shares = {"traced_share": traced_share, "window_share": window_share}
    shares |= {"female_share": female_share, "exposure_share": exposure_share}
    for name, share in shares.items():
        _require(0 <= share <= 1, "share", name=name, value=share)
    _require(last > first, "no_time", start=first.date(), last=last.date())
    _require(1 < reproduction_number < np.inf, "no_growth", value=reproduction_number)
    _require(0 < dispersion < np.inf, "dispersion", value=dispersion)
    _require(introductions >= 1 and introductions % 1 == 0, "introductions", value=introductions)
    _require(np.shape(size) == (2,) and 1 <= size[0] <= size[1] < np.inf, "size", value=size)
    _require(_are_weights(window_widths), "window_widths", value=window_widths)
    _require(_are_age_groups(ages), "ages", value=ages)

    chain = _chain(incubation, serial_interval, transmission, reproduction_number)
    days = (last - first).days + 1
    process = _Process(chain, reproduction_number, dispersion, int(introductions), days)
    rng = np.random.default_rng(seed)
    truth = _truth(process.draw_of_size(rng, *size), first)

    count = len(truth)
    has_infector = truth.infector_id.notna().to_numpy()
    opens, closes = _windows(rng, truth, window_widths, chain.growth_rate)
    has_window = has_infector & (rng.random(count) < window_share)
    linelist = truth[["id", "date_onset"]].assign(
        sex=np.where(rng.random(count) < female_share, "F", "M"),
        age=_ages(rng, count, ages),
        exposure=pd.Series([exposure] * count).where(rng.random(count) < exposure_share),
        exposure_start=opens.where(has_window),
        exposure_end=closes.where(has_window),
    )
    contacts = _contacts(truth, has_infector & (rng.random(count) < traced_share))
    biology = chain if isinstance(chain, Biology) else None
    return Outbreak(linelist, contacts, truth, last, chain.growth_rate, biology).as_of(last)


def _delay(description: tuple[str, float, float], argument: str) -> Delay:
    try:
        name, mean, sd = description
        valid = 0 < mean < np.inf and 0 < sd < np.inf
    except (TypeError, ValueError):
        valid = False
    _require(valid, "delay", name=argument, value=description)
    chosen = family(name)
    _require(chosen.positive, "normal", name=argument)
    _require(len(chosen.parameters) > 1 or mean == sd, "exponential", name=argument)
    return Delay(chosen, chosen.from_mean_sd(mean, sd))


def _chain(
    incubation: tuple[str, float, float],
    serial_interval: tuple[str, float, float] | None,
    transmission: tuple[float, float, float] | None,
    reproduction_number: float,
) -> Biology | FromOnsets:
    periods = _delay(incubation, "incubation")
    if serial_interval is not None and transmission is None:
        return FromOnsets(periods, _delay(serial_interval, "serial_interval"), reproduction_number)
    if transmission is None or serial_interval is not None:
        raise InputError("simulation.one_way")
    try:
        share, before, after = transmission
        valid = 0 <= share <= 1 and 0 < before < np.inf and 0 < after < np.inf
    except (TypeError, ValueError):
        valid = False
    _require(valid, "transmission", value=transmission)
    return Biology(periods, (share, before, after), reproduction_number)


@dataclass(frozen=True)
class _Process:
    chain: Biology | FromOnsets
    reproduction_number: float
    dispersion: float
    introductions: int
    days: int

    def draw_of_size(self, rng: np.random.Generator, fewest: int, most: int) -> pd.DataFrame:
        small = large = 0
        while small + large < _MOST_ATTEMPTS and large * most < _MOST_DISCARDED_CASES:
            cases = self.draw(rng, most)
            if cases is None:
                large += 1
            elif np.sum(cases["onset"] < self.days) < fewest:
                small += 1
            else:
                return pd.DataFrame(cases)
        raise InputError("simulation.no_fit", fewest=fewest, most=most, small=small, large=large)

    def draw(self, rng: np.random.Generator, most: int) -> dict[str, NDArray] | None:
        """Everyone infected before the cut-off, or None once more than `most` have been seen."""
        onset = rng.random(self.introductions)
        infection = onset - self.chain.backward.draw(rng, self.introductions)
        infector = np.full(self.introductions, -1)
        generations, earlier, seen = [], 0, 0
        failure = self.dispersion / (self.dispersion + self.reproduction_number)
        while len(onset):
            generations.append((infector, infection, onset))
            seen += int(np.sum(onset < self.days))
            if seen > most:
                return None
            offspring = rng.negative_binomial(self.dispersion, failure, len(onset))
            if earlier + offspring.sum() > most + _MOST_UNSEEN_CASES:  # these alone can fill memory
                return None
            parent = np.repeat(np.arange(len(onset)), offspring)
            infector, earlier = earlier + parent, earlier + len(onset)
            infection, onset = self.chain.infectees(rng, infection[parent], onset[parent])
            in_time = infection < self.days
            infector, infection, onset = infector[in_time], infection[in_time], onset[in_time]
        columns = map(np.concatenate, zip(*generations, strict=True))
        return dict(zip(("infector", "infection", "onset"), columns, strict=True))


def _truth(cases: pd.DataFrame, first_day: pd.Timestamp) -> pd.DataFrame:
    def dates(times: pd.Series) -> pd.Series:
        return (first_day + pd.to_timedelta(np.floor(times), unit="D")).dt.as_unit("ns")

    cases = cases.assign(id=cases.onset.rank(method="first").astype("int64"))
    infectors = cases.reindex(cases.infector).set_axis(cases.index)
    truth = {
        "id": cases.id,
        "infector_id": infectors.id.astype("Int64"),
        "date_infection": dates(cases.infection),
        "date_onset": dates(cases.onset),
        "infection_time": cases.infection,
        "onset_time": cases.onset,
        "incubation": cases.onset - cases.infection,
        "serial_interval": cases.onset - infectors.onset,
        "generation_interval": cases.infection - infectors.infection,
    }
    return pd.DataFrame(truth).sort_values("id", ignore_index=True)


def _windows(
    rng: np.random.Generator, truth: pd.DataFrame, widths: Sequence[float], growth_rate: float
) -> tuple[pd.Series, pd.Series]:
    width = 1 + rng.choice(len(widths), len(truth), p=np.divide(widths, np.sum(widths)))
    # Later days hold more infections. Favouring early positions by as much evens a window out.
    position = sample_primary(rng, width, -growth_rate)
    opens = truth.date_infection - pd.to_timedelta(np.floor(position), unit="D")
    closes = opens + pd.to_timedelta(width - 1, unit="D")
    return opens, closes.clip(upper=truth.date_onset)


def _ages(rng: np.random.Generator, count: int, groups: AgeGroups) -> NDArray[np.int64]:
    weight, mean, sd = np.array(groups, dtype=float).T
    group = rng.choice(len(weight), count, p=weight / weight.sum())
    return np.abs(rng.normal(mean[group], sd[group])).astype(np.int64)


def _contacts(truth: pd.DataFrame, traced: NDArray[np.bool_]) -> pd.DataFrame:
    pairs = truth[traced]
    infector = pairs.infector_id.astype("int64")
    return pd.DataFrame(
        {
            "primary_case_id": infector,
            "secondary_case_id": pairs.id,
            "primary_onset_date": truth.set_index("id").date_onset[infector].to_numpy(),
            "secondary_onset_date": pairs.date_onset,
        }
    )


def _date(day: Day, argument: str) -> pd.Timestamp:
    try:
        date = dt.date.fromisoformat(day) if isinstance(day, str) else day
        valid = isinstance(date, dt.date | np.datetime64) and not pd.isna(date)
    except ValueError:
        valid = False
    _require(valid, "date", name=argument, value=day)
    return pd.Timestamp(date).normalize()


def _are_weights(values: Sequence[float]) -> bool:
    weights = np.asarray(values, dtype=float)
    return bool(weights.ndim == 1 and (weights >= 0).all() and 0 < weights.sum() < np.inf)


def _are_age_groups(groups: AgeGroups) -> bool:
    shaped = all(np.shape(group) == (3,) and _are_weights(group) for group in groups)
    return shaped and _are_weights([group[0] for group in groups])


def _require(condition: bool, key: str, /, **values: object) -> None:
    if not condition:
        raise InputError(f"simulation.{key}", **values)
