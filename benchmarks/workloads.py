"""The work that `speed` times, each in a process of its own. The last line printed is JSON."""

import json
import sys
import time
from collections.abc import Callable
from typing import Any

import numpy as np
import pandas as pd

import epidelay as ed
from coursetools.syllabus import FAMILIES


def disease_x() -> list[Any]:
    """The practical's two models: exact onsets after an exposure window, and pairs of dates."""
    cases = ed.datasets.load("disease_x_linelist").dropna(subset="exposure_start")
    longest = cases["date_onset"] - cases["exposure_start"]
    incubation = ed.Delays(longest, longest, cases["exposure_end"] - cases["exposure_start"])
    pairs = ed.datasets.load("disease_x_contacts")
    return [incubation, ed.Delays.from_dates(pairs, "primary_onset_date", "secondary_onset_date")]


def six_by_nuts() -> dict[str, Any]:
    fits = [ed.fit(delays, family) for delays in disease_x() for family in FAMILIES]
    for fit in fits:
        fit.summary()
    return {"ess": [round(fit.diagnostics().loc["ess_bulk", "value"]) for fit in fits]}


def six_by_grid() -> dict[str, Any]:
    for delays in disease_x():
        fits = [ed.fit(delays, family, "grid") for family in FAMILIES]
        for fit in fits:
            fit.summary()
        ed.compare(fits)
    return {}


def each_family(delays: Any, method: str, repeats: int) -> dict[str, Any]:
    def seconds(family: str) -> float:
        start = time.perf_counter()
        ed.fit(delays, family, method).summary()
        return time.perf_counter() - start

    return {"each": {f: np.median([seconds(f) for _ in range(repeats)]) for f in FAMILIES}}


def truncated_pairs() -> Any:
    pairs = ed.datasets.load("disease_x_contacts")
    return ed.Delays.from_dates(pairs, "primary_onset_date", "secondary_onset_date", "2023-11-30")


def another_nuts_fit() -> dict[str, Any]:
    ed.fit(disease_x()[0], "gamma")
    return each_family(truncated_pairs(), "nuts", repeats=5)


def one_grid_fit() -> dict[str, Any]:
    return each_family(truncated_pairs(), "grid", repeats=5)


def fractional_windows() -> dict[str, Any]:
    rng, size = np.random.default_rng(1), 40_000
    primary, secondary = rng.uniform(0.1, 3, (2, size))
    time = rng.random(size) * primary + rng.gamma(3, 2, size)
    lower, cutoff = time - rng.random(size) * secondary, rng.uniform(3, 40, size)
    seen = np.flatnonzero(time < cutoff)[:10_000]
    delays = ed.Delays(lower[seen], (lower + secondary)[seen], primary[seen], -np.inf, cutoff[seen])
    return each_family(delays, "grid", repeats=1)


def write_line_list(path: str, rows: str) -> dict[str, Any]:
    """A simulated year of onsets and reports, observed until 2023-12-31."""
    rng, size = np.random.default_rng(1), int(rows)
    onset = rng.uniform(0, 365, size + size // 10)
    report = onset + rng.gamma(3, 2, len(onset))
    seen = np.flatnonzero(report < 365)[:size]
    dates = pd.date_range("2023-01-01", periods=365).strftime("%Y-%m-%d")
    columns = {"onset": onset[seen], "report": report[seen]}
    table = {k: pd.Categorical.from_codes(v.astype(int), dates) for k, v in columns.items()}
    pd.DataFrame(table).to_csv(path, index_label="id")
    return {}


def read_with_pandas(path: str) -> dict[str, Any]:
    start = time.perf_counter()
    pd.read_csv(path, parse_dates=["onset", "report"])
    return {"reading": time.perf_counter() - start}


def chapter(path: str) -> dict[str, Any]:
    """A notebook's cells, top to bottom, in a fresh kernel of this interpreter."""
    import tempfile

    import nbformat
    from nbclient import NotebookClient

    with tempfile.TemporaryDirectory() as folder:
        notebook = nbformat.read(path, as_version=4)
        NotebookClient(notebook, timeout=None, resources={"metadata": {"path": folder}}).execute()
    return {}


if __name__ == "__main__":
    work: Callable[..., dict[str, Any]] = globals()[sys.argv[1]]
    print(json.dumps(work(*sys.argv[2:])))
