"""Do intervals hold when pairs share a source? Run: python -m benchmarks.clusters

Every outbreak is simulated, in continuous time, and only then given dates.
"""

import argparse
import zlib
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
from scipy import stats

import epidelay as ed
from epidelay.inference.checks.estimates import about_clusters
from epidelay.inference.checks.records import about_records
from epidelay.inference.fitting import run_engine
from epidelay.inference.result import FittedDelay
from epidelay.inference.settings import Settings

RESULTS = Path(__file__).parent / "results" / "clusters.csv"
_ROW = pd.Index(["mean"])
PAIRS, OFFSPRING, SCALE = 72, 2.0, 2.858
SHAPE = 2.939  # with the scale, a gamma serial interval of mean 8.4 days and SD 4.9
INCUBATION = stats.lognorm(0.5, scale=5.0)  # mean 5.7, SD 3.0
GENERATION = stats.gamma(6.0, scale=1.0)  # mean 6.0, SD 2.4


@dataclass(frozen=True)
class Design:
    """`shared` is the part of a gamma interval's variance that comes from the source.

    Without it, the interval is a generation time, plus the infectee's incubation period, less the
    source's. That can be negative, and is of no family: the normal is fitted.
    """

    dispersion: float
    shared: float | None = None


DESIGNS = {
    "poisson": Design(np.inf),
    "k_half": Design(0.5),
    "k_fifth": Design(0.2),
    "gamma_half": Design(0.2, 0.5),
    "independent": Design(0.5, 0.0),
}


def simulate(design: Design, rng: np.random.Generator, pairs: int = PAIRS) -> pd.DataFrame:
    k, most = design.dispersion, 20 * pairs
    rates = np.full(most, OFFSPRING) if np.isinf(k) else rng.gamma(k, OFFSPRING / k, most)
    source = np.repeat(np.arange(most), rng.poisson(rates))[:pairs]
    sources = source.max() + 1
    if design.shared is None:
        own = GENERATION.rvs(pairs, random_state=rng) + INCUBATION.rvs(pairs, random_state=rng)
        interval = own - INCUBATION.rvs(sources, random_state=rng)[source]
    else:
        interval = rng.gamma(SHAPE * design.shared, SCALE, sources)[source]
        interval += rng.gamma(SHAPE * (1 - design.shared), SCALE, pairs)
    onset = rng.uniform(0, 60, sources)[source]
    return pd.DataFrame({"source": source, "a": onset // 1, "b": (onset + interval) // 1})


def one_outbreak(name: str, number: int) -> dict[str, float]:
    design = DESIGNS[name]
    pairs = simulate(design, np.random.default_rng([zlib.crc32(name.encode()), number]))
    family, truth = ed.family("normal"), GENERATION.mean()
    if design.shared is not None:
        family, truth = ed.family("gamma"), SHAPE * SCALE
    delays = ed.Delays.from_dates(pairs, "a", "b", kind="serial", cluster="source")

    def fit(data: ed.Delays, method: str) -> FittedDelay:
        return run_engine(FittedDelay, data, family, method, Settings(), (1, 20))

    # The mean's row of `summary`, without the cost of its percentiles.
    def mean(values: dict[str, np.ndarray]) -> np.ndarray:
        return family.mean_sd(**values)[0][None]

    plain, clustered = fit(ed.Delays(**delays.to_frame()), "mle"), fit(delays, "mle")
    found = {
        "plain": plain._table(mean, _ROW, 0.95, "wald").iloc[0],
        "clustered_wald": clustered._table(mean, _ROW, 0.95, "wald").iloc[0],
        "clustered_grid": fit(delays, "grid")._table(mean, _ROW, 0.95).iloc[0],
    }
    widths = {key: row["upper"] - row["lower"] for key, row in found.items()}
    return {key: row["lower"] <= truth <= row["upper"] for key, row in found.items()} | {
        "widening": widths["clustered_wald"] / widths["plain"],
        "few_clusters": any(about_clusters(delays)),
        "other_warning": any(about_records(clustered)),
    }


def study(names: list[str], outbreaks: int) -> pd.DataFrame:
    rows = [{"design": name} | one_outbreak(name, n) for name in names for n in range(outbreaks)]
    groups = pd.DataFrame(rows).groupby("design", sort=False)
    return groups.mean().assign(widening=groups["widening"].median(), outbreaks=groups.size())


def main() -> None:
    from coursetools.validation.clusters_table import write_tables

    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--outbreaks", type=int, default=500)
    table = study(list(DESIGNS), parser.parse_args().outbreaks).round(4)
    table.to_csv(RESULTS, lineterminator="\n")
    write_tables(table)
    print(table.to_string())


if __name__ == "__main__":
    main()
