"""Do 95% intervals hold the truth 95% of the time? Run: python -m benchmarks.calibration

Outbreaks are simulated from continuous event times with NumPy's own generators, and only then
given dates, so nothing here comes from the likelihood under test.
"""

import argparse
import os
import sys
import warnings
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
from scipy import stats

import epidelay as ed

RESULTS = Path(__file__).parent / "results" / "calibration.csv"
SEED = 20231130


@dataclass(frozen=True)
class Scenario:
    family: str
    truth: "stats.rv_continuous"
    cases: int = 100
    unit: int = 1  # days in the unit that events are recorded in
    widest_exposure: int = 1
    growth_rate: float = 0.0  # above zero, the data end with the growth, after `days`
    days: int = 70


_INCUBATION = stats.lognorm(0.708, scale=np.exp(1.490))  # mean 5.7, SD 4.6
_SERIAL = stats.gamma(2.939, scale=2.858)  # mean 8.4, SD 4.9
SCENARIOS = {
    "daily": Scenario("gamma", _SERIAL),
    "weekly": Scenario("gamma", _SERIAL, unit=7),
    "wide": Scenario("lognormal", _INCUBATION, widest_exposure=14),
    "hours": Scenario("lognormal", stats.lognorm(0.5, scale=np.exp(-0.5)), cases=300),
    "truncated": Scenario("gamma", _SERIAL, cases=200, growth_rate=0.15, days=30),
    "negative": Scenario("normal", stats.norm(4, 4.75)),
    "few": Scenario("weibull", stats.weibull_min(2.006, scale=8.012), cases=20),  # 7.1, 3.7
}


def simulate(scenario: Scenario, rng: np.random.Generator) -> ed.Delays:
    size = 20 * scenario.cases
    primary = rng.uniform(0, scenario.days, size)
    if rate := scenario.growth_rate:
        primary = np.log1p(rng.random(size) * np.expm1(rate * scenario.days)) / rate
    secondary = primary + scenario.truth.rvs(size, random_state=rng)
    cutoff = scenario.days if rate else np.inf
    seen = np.flatnonzero(secondary < cutoff)[: scenario.cases]

    unit = scenario.unit
    exposure_days = rng.integers(1, scenario.widest_exposure + 1, len(seen))
    first = unit * (primary[seen] // unit) - rng.integers(exposure_days)
    onset = unit * (secondary[seen] // unit)
    cases = pd.DataFrame(
        {
            "first": first,
            "last": first + unit * exposure_days - 1,
            "onset": onset,
            "onset_last": onset + unit - 1,
        }
    )
    return ed.Delays.from_dates(
        cases, ("first", "last"), ("onset", "onset_last"), cutoff - 1 if rate else None
    )


def _naive(delays: ed.Delays, positive: bool) -> ed.Delays:
    """Midpoints as exact delays, with no cut-off. One of zero or less becomes half a day."""
    days = np.where(positive & (delays.midpoints <= 0), 0.5, delays.midpoints)
    return ed.Delays(days, days, 0)


def _one_interval(delays: ed.Delays, positive: bool) -> ed.Delays:
    shortest = delays.lower - delays.primary_width
    shortest = np.maximum(shortest, 0) if positive else shortest
    return ed.Delays(shortest, delays.upper, 0, right_truncation=delays.right_truncation)


METHODS: dict[str, Callable[[ed.Delays, bool], ed.Delays]] = {
    "default": lambda delays, _: delays,
    "naive": _naive,
    "one_interval": _one_interval,
    "untruncated": lambda delays, _: ed.Delays(delays.lower, delays.upper, delays.primary_width),
}


def one_outbreak(name: str, number: int, methods: tuple[str, ...]) -> list[dict[str, object]]:
    scenario = SCENARIOS[name]
    delays = simulate(scenario, np.random.default_rng([SEED, list(SCENARIOS).index(name), number]))
    truths = {"mean": scenario.truth.mean(), "p95": scenario.truth.ppf(0.95)}
    rows, fits = [], {}
    for method in methods:
        same_data = method == "untruncated" and not scenario.growth_rate and "default" in fits
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", ed.DelayWarning)
            data = METHODS[method](delays, scenario.family != "normal")
            fit = fits[method] = (
                fits["default"] if same_data else ed.fit(data, scenario.family, "grid")
            )
        # Two rows of `summary`, whose other percentiles would double the study's time.
        means, _ = ed.family(fit.family).mean_sd(**fit._posterior)
        found = {"mean": np.quantile(means, [0.5, 0.025, 0.975]), "p95": fit.quantile(0.95).iloc[0]}
        for quantity, truth in truths.items():
            estimate, lower, upper = found[quantity]
            rows.append(
                {
                    "scenario": name,
                    "method": method,
                    "quantity": quantity,
                    "truth": truth,
                    "bias": estimate - truth,
                    "coverage": lower <= truth <= upper,
                    "warned": bool(fit.warnings),
                }
            )
    return rows


def summarise(rows: list[dict[str, object]]) -> pd.DataFrame:
    groups = pd.DataFrame(rows).groupby(["scenario", "method", "quantity"], sort=False)
    return groups.mean().assign(outbreaks=groups.size())


def main() -> None:
    from coursetools.validation.calibration_table import write_tables

    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--outbreaks", type=int, default=1000)
    parser.add_argument("--workers", type=int, default=os.cpu_count())
    options = parser.parse_args()
    jobs = [(name, n, tuple(METHODS)) for name in SCENARIOS for n in range(options.outbreaks)]
    found = []
    with ProcessPoolExecutor(options.workers) as pool:
        outbreaks = pool.map(one_outbreak, *zip(*jobs, strict=True), chunksize=20)
        for done, rows in enumerate(outbreaks, 1):
            found += rows
            if done % options.outbreaks == 0:
                print(f"{done} of {len(jobs)} outbreaks", file=sys.stderr)
    table = summarise(found)
    RESULTS.parent.mkdir(exist_ok=True)
    table.round(4).to_csv(RESULTS, lineterminator="\n")
    write_tables(table.round(4))
    print(table.round(3).to_string())


if __name__ == "__main__":
    main()
