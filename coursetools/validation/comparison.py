"""Our figures beside the published ones: computed, stored, and watched for drift."""

from collections.abc import Iterable

import numpy as np
import pandas as pd

from coursetools import paths
from coursetools.validation.refits import STUDIES
from coursetools.validation.source_figures import PUBLISHED

FORMAT = 1
STORED = paths.DATA / "validation.csv"
KEYS = ["study", "analysis", "quantity"]
OURS = ["estimate", "lower", "upper"]
THEIRS = ["published", "published_lower", "published_upper"]


def compute(studies: Iterable[str] = STUDIES) -> pd.DataFrame:
    rows = []
    for study in studies:
        for analysis, quantity, values in STUDIES[study]():
            printed = printed_figures(study, analysis, quantity)
            row = dict(zip(KEYS, (study, analysis, quantity), strict=True))
            ours = dict(zip(OURS, np.ravel(values), strict=False))
            rows.append(row | ours | dict(zip(THEIRS, map(float, printed), strict=False)))
    return pd.DataFrame(rows, columns=KEYS + OURS + THEIRS).set_index(KEYS).astype(float).round(4)


def printed_figures(study: str, analysis: str, quantity: str) -> list[str]:
    return PUBLISHED.get((study, analysis), {}).get(quantity, "").split()


def stored() -> pd.DataFrame:
    table = pd.read_csv(STORED, index_col=KEYS)
    if (table.pop("format") != FORMAT).any():
        raise paths.CourseError(f"{STORED.name} has another format. Run: python course.py validate")
    return table


def drift(before: pd.DataFrame, now: pd.DataFrame) -> list[str]:
    """The rows that differ by more than arithmetic or Monte Carlo error explains."""
    found = [f"{key}: on one side only" for key in before.index.symmetric_difference(now.index)]
    for key in before.index.intersection(now.index):
        old, new = before.loc[key], now.loc[key]
        same_sources = np.array_equal(old[THEIRS], new[THEIRS], equal_nan=True)
        if not (same_sources and _agree(key, old[OURS].to_numpy(), new[OURS].to_numpy())):
            found.append(f"{key}: stored {old.dropna().tolist()}, now {new.dropna().tolist()}")
    return found


def _agree(key: tuple[str, str, str], old: np.ndarray, new: np.ndarray) -> bool:
    study, analysis, quantity = key
    if not study.startswith("epuyen") or analysis == "counts":
        allowed = np.minimum(0.01, 0.002 * np.abs(np.nan_to_num(old))) + 1e-4
        return bool(((np.abs(old - new) <= allowed) | (np.isnan(old) & np.isnan(new))).all())
    if quantity.startswith("quarantine"):  # whole days, so Monte Carlo error can tip them by one
        return bool(abs(old[0] - new[0]) <= 1)
    # Draws differ between machines. With 1,500 effective draws, these shares of the interval's
    # width are about four standard errors of the difference between two runs.
    if analysis == "reproduction" or quantity == "dispersion":
        old, new = np.log(old), np.log(new)
    return bool((np.abs(old - new) <= np.array([0.05, 0.15, 0.15]) * (old[2] - old[1])).all())


def store(results: pd.DataFrame) -> None:
    table = results.reset_index()
    table.insert(0, "format", FORMAT)
    paths.write_text(STORED, table.to_csv(index=False, lineterminator="\n"))
