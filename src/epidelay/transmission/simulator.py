"""Simulate chains of transmission from the joint model, and record them as a line list."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd
from numpy.random import Generator
from scipy.special import ndtr, ndtri

from ..families import family
from ..text.messages import InputError
from .links import read_links
from .quantities import derive

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_ATTEMPTS = 5000
_CONTROLLED_IN_THIRD_MONTH = {0: 2.5, 42: 2.5, 63: 0.3}


@dataclass(frozen=True)
class SimulatedTransmission:
    """A simulated outbreak.

    `cases` is the line list, with the columns that `fit_transmission` expects. `truth` has the
    rows of a fit's summary, `reproduction` is the true R on each date, and `times` holds each
    case's true infection and onset, in days from `start`.

    Example:
        >>> ax = ed.simulate_transmission().plot_tree()
    """

    cases: pd.DataFrame
    truth: pd.Series
    reproduction: pd.Series
    times: pd.DataFrame

    def plot_tree(self, ax: "Axes | None" = None) -> "Axes":
        """Draw who infected whom on a time line, as recorded, on the axes `ax` or new ones."""
        from .plots import tree

        onset = "onset_date" if "onset_date" in self.cases else ("onset_lower", "onset_upper")
        exposure = ("exposure_lower", "exposure_upper")
        return tree(read_links(self.cases, "patient_id", "source_case", exposure, onset)[0], ax)


def simulate_transmission(
    *,
    incubation_mean: float = 22.5,
    incubation_sd: float = 7.0,
    timing_mean: float = 0.2,
    timing_sd: float = 0.6,
    dispersion: float = 0.4,
    reproduction: float | Mapping[int, float] = _CONTROLLED_IN_THIRD_MONTH,
    index_cases: int = 1,
    size: tuple[int, int] = (30, 40),
    exposure_width: int = 1,
    onset_width: int = 1,
    start: str = "2030-03-04",
    seed: int | None = 1,
) -> SimulatedTransmission:
    """Simulate an outbreak from the model of `fit_transmission`. The defaults resemble Andes virus.

    Two selections move a sample away from the values given. Outbreaks are drawn until one ends
    with a number of cases within `size`, which favours early superspreading. And a timing that
    would put an infection before its source's is drawn again, which matters only if the
    incubation period is short beside `timing_sd`.

    Parameters:
        incubation_mean, incubation_sd: Of the lognormal incubation period, in days.
        timing_mean, timing_sd: Of infection minus the source's onset, in days.
        dispersion: The k of the negative binomial offspring counts.
        reproduction: R, as a constant or on some days after `start`. Its log is interpolated.
        index_cases, start: How many index cases there are, and the day on which they fall ill.
        size, seed: The fewest and the most cases, and what fixes the outbreak.
        exposure_width, onset_width: The days in a recorded window. With windows of onset, the
            columns are `onset_lower` and `onset_upper`.

    Example:
        >>> simulated = ed.simulate_transmission(incubation_mean=18, exposure_width=3)
    """
    curve = dict(reproduction) if isinstance(reproduction, Mapping) else {0: reproduction}
    counts = {"index_cases": index_cases, "exposure_width": exposure_width}
    counts |= {"onset_width": onset_width}
    positive = {"timing_sd": timing_sd, "dispersion": dispersion}
    positive |= {"reproduction": np.min(list(curve.values()) or 0)}
    for name, value in (positive | counts).items():
        if not 0 < value < np.inf or (name in counts and value % 1):
            key = "transmission.not_a_count" if name in counts else "transmission.not_positive"
            raise InputError(key, name=name, value=value)
    if not np.isfinite(timing_mean):
        raise InputError("transmission.not_finite", name="timing_mean", value=timing_mean)

    lognormal = family("lognormal").from_mean_sd(incubation_mean, incubation_sd)
    parameters = {f"incubation_{name}": value for name, value in lognormal.items()}
    parameters |= {"timing_mean": timing_mean, "timing_sd": timing_sd, "dispersion": dispersion}
    days = sorted(curve)
    log_r = np.log([curve[day] for day in days])

    def reproduction_at(time: Any) -> Any:
        return np.exp(np.interp(time, days, log_r))

    rng = np.random.default_rng(seed)
    for _ in range(_ATTEMPTS):
        chains = _spread(rng, parameters, reproduction_at, int(index_cases), most=size[1])
        if size[0] <= len(chains) <= size[1]:
            break
    else:
        raise InputError("transmission.size_unreached", low=size[0], high=size[1], tries=_ATTEMPTS)

    times = _number_by_onset(chains)
    dates = pd.date_range(start, periods=int(times.onset.max()) + 2, name="date")
    return SimulatedTransmission(
        cases=_record(rng, times, pd.Timestamp(start), int(exposure_width), int(onset_width)),
        truth=pd.Series(derive(parameters), name="truth"),
        reproduction=pd.Series(reproduction_at(np.arange(len(dates))), dates, name="truth"),
        times=times,
    )


def _spread(
    rng: Generator, parameters: dict[str, float], reproduction_at: Any, index_cases: int, most: int
) -> list[tuple[int, float, float]]:
    """Source, infection and onset of each case; it gives up once there are more than `most`."""

    def incubation() -> float:
        return rng.lognormal(parameters["incubation_meanlog"], parameters["incubation_sdlog"])

    k, mean, sd = (parameters[name] for name in ("dispersion", "timing_mean", "timing_sd"))
    chains = [(-1, onset - incubation(), onset) for onset in rng.random(index_cases)]
    for position, (_, infection, onset) in enumerate(chains):  # it grows as it is read
        count = rng.negative_binomial(k, k / (k + reproduction_at(onset)))
        possible = ndtr((onset + mean - infection) / sd)
        for share in rng.random(min(count, most + 1)):
            infected = onset + mean - sd * ndtri(share * possible)
            chains.append((position, infected, infected + incubation()))
        if len(chains) > most:
            break
    return chains


def _number_by_onset(chains: list[tuple[int, float, float]]) -> pd.DataFrame:
    times = pd.DataFrame(chains, columns=["source_case", "infection", "onset"])
    ids = times.onset.rank(method="first").astype(int).rename("patient_id")
    times["source_case"] = times.source_case.map(ids).astype("Int64")
    return times.set_index(ids).sort_index()


def _record(
    rng: Generator, times: pd.DataFrame, start: pd.Timestamp, exposure_width: int, onset_width: int
) -> pd.DataFrame:
    def window(moment: pd.Series, width: int) -> tuple[pd.Series, pd.Series]:
        # The true day is equally likely to be any day of its window.
        first = start + pd.to_timedelta(moment // 1 - rng.integers(width, size=len(moment)), "D")
        return first.dt.as_unit("ns"), (first + pd.Timedelta(days=width - 1)).dt.as_unit("ns")

    cases = times[["source_case"]].copy()
    infection = times.infection.where(times.source_case.notna())
    cases["exposure_lower"], cases["exposure_upper"] = window(infection, exposure_width)
    if onset_width == 1:
        cases["onset_date"] = window(times.onset, 1)[0]
    else:
        cases["onset_lower"], cases["onset_upper"] = window(times.onset, onset_width)
    return cases.reset_index()
