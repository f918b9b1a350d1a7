"""How often each warning fires on clean records, and how often it catches its fault.

`python -m benchmarks.false_alarms` writes results/false_alarms.csv, from simulated tables, and the
tables of the validation page. With `--page-only` it writes just those, from the stored results.
"""

import argparse
import warnings
import zlib
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

import epidelay as ed
from benchmarks import simulated_records as records
from epidelay.families import USUAL
from epidelay.inference.checks.together import together

RESULTS = Path(__file__).parent / "results" / "false_alarms.csv"
SIZES = (20, 100, 2000)
CLEAN = {design.__name__: design for design in records.CLEAN}
# The records, their true delay, what the user fails to say, and the warning that should follow.
FAULTS: dict[str, tuple[Callable[..., Any], tuple[str, float, float], str, str]] = {
    "no_cutoff": (records.growing, ("lognormal", 8, 4), "observed_until", "cli.still_rising"),
    "no_follow_up": (records.watched, ("lognormal", 8, 4), "follow_up", "checks.stops_dead"),
    "unentered": (
        partial(records.ward, unentered=0.05),
        ("gamma", 12, 5.6),
        "",
        "checks.waiting_too_long",
    ),
    "no_weekly": (records.weekly, ("gamma", 6, 3.5), "weekly", "study.weekday"),
    "no_count": (records.counted, ("gamma", 3, 2), "count", "study.looks_like_counts"),
}

EXPECTED = {design: fault[-1] for design, fault in FAULTS.items()}


def warning_keys(design: str, size: int, number: int, method: str = "mle") -> set[str]:
    """What the command would warn of, with its three families, on one simulated table."""
    rng = np.random.default_rng([zlib.crc32(design.encode()), size, number])
    if design in CLEAN:
        cases, told = CLEAN[design](rng, size, records.any_delay(rng))
    else:
        make, truth, untold, _ = FAULTS[design]
        cases, told = make(rng, size, records.delay_of(rng, *truth))
        told = {name: value for name, value in told.items() if name != untold}
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", ed.DelayWarning)
        delays = ed.Delays.from_dates(cases, quiet=True, **told)
        fits = {name: ed.fit(delays, name, method) for name in USUAL}
        return {told.notice.key for told in together(fits, ed.compare(fits))[0]}


def about_records(key: str) -> bool:
    """Other warnings say that the data, though rightly described, settle too little."""
    return not key.startswith("doubts.") and key != "cli.unsafe_ranking"


def main() -> None:
    from coursetools.validation.false_alarm_tables import write_tables

    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--tables", type=int, default=200, help="of each design and size")
    parser.add_argument("--designs", nargs="+", default=[*CLEAN, *FAULTS])
    parser.add_argument("--method", default="mle")
    parser.add_argument("--workers", type=int)
    parser.add_argument("--out", type=Path, default=RESULTS)
    parser.add_argument("--page-only", action="store_true")
    options = parser.parse_args()
    if not options.page_only:
        study(options).to_csv(options.out, index=False, lineterminator="\n")
    if options.out == RESULTS:
        write_tables(pd.read_csv(RESULTS), EXPECTED)


def study(options: argparse.Namespace) -> pd.DataFrame:
    rows = []
    with ProcessPoolExecutor(options.workers) as pool:
        for design in options.designs:
            for size in SIZES:
                work = partial(warning_keys, design, size, method=options.method)
                found = list(pool.map(work, range(options.tables), chunksize=10))
                counts = Counter(key for keys in found for key in keys)
                counts["about_records"] = sum(any(map(about_records, keys)) for keys in found)
                counts["any"] = sum(map(bool, found))
                print(design, size, dict(counts), flush=True)
                rows += [(design, size, len(found), key, n) for key, n in sorted(counts.items())]
    columns = ["design", "cases", "tables", "warning", "fired"]
    return pd.DataFrame(rows, columns=columns)


if __name__ == "__main__":
    main()
