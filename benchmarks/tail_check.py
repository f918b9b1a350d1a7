"""How often the check of the tail fires on clean records, and how often it finds a slow group.

`python -m benchmarks.tail_check` writes results/tail_check.csv, from simulated tables.
"""

import argparse
import zlib
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd

import epidelay as ed
from benchmarks import simulated_records as records
from epidelay.families import USUAL
from epidelay.inference.checks.tail import tail_of
from epidelay.inference.fitting import run_engine
from epidelay.inference.result import FittedDelay
from epidelay.inference.settings import Settings

RESULTS = Path(__file__).parent / "results" / "tail_check.csv"
DESIGNS = {design.__name__: design for design in records.CLEAN}


def slow_tenth(rng: np.random.Generator) -> records.Sampler:
    """A mean of 6 days and an SD of 2.5, but for a tenth of cases 20 and 4."""
    usual, slow = records.delay_of(rng, "gamma", 6, 2.5), records.delay_of(rng, "gamma", 20, 4)
    return lambda size: np.where(rng.random(size) < 0.1, slow(size), usual(size))


TRUTHS = {"clean": records.any_delay, "slow_tenth": slow_tenth}


def fires(truth: str, design: str, size: int, number: int) -> bool:
    """Whether the best of the usual families, by maximum likelihood, fails the check."""
    rng = np.random.default_rng([zlib.crc32(design.encode()), size, number])
    cases, told = DESIGNS[design](rng, size, TRUTHS[truth](rng))
    delays = ed.Delays.from_dates(cases, quiet=True, **told)
    fits = [
        run_engine(FittedDelay, delays, ed.family(f), "mle", Settings(), (1, 20)) for f in USUAL
    ]
    best = max(fits, key=lambda fit: fit.log_likelihood)
    tail = tail_of(best._target, partial(best._family.quantile, **best.parameters))
    return bool(tail and tail.too_heavy)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--tables", type=int, default=60, help="of each design and size")
    tables = parser.parse_args().tables
    cells = [("clean", design, size) for design in DESIGNS for size in (40, 150, 2000)]
    cells += [("slow_tenth", design, 150) for design in DESIGNS if design != "watched"]
    rows = [(*cell, tables, sum(fires(*cell, n) for n in range(tables))) for cell in cells]
    table = pd.DataFrame(rows, columns=["truth", "design", "cases", "tables", "fired"])
    table.to_csv(RESULTS, index=False, lineterminator="\n")
    print(table.to_string())


if __name__ == "__main__":
    main()
