"""`course.py validate`: fit the original data, and store our figures beside the published."""

import argparse
import tomllib
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from coursetools import paths
from coursetools.published import PUBLISHED
from coursetools.reproduced import EBOLA_CUTOFFS, STUDIES
from coursetools.tables import fill_table, markdown_table
from epidelay.text.messages import InputError

FORMAT = 1
STORED = paths.ROOT / "data" / "validation.csv"
KEYS = ["study", "analysis", "quantity"]
OURS = ["estimate", "lower", "upper"]
THEIRS = ["published", "published_lower", "published_upper"]
_LABELS = tomllib.loads(Path(__file__).with_suffix(".toml").read_text("utf-8"))


def compute(studies: Iterable[str] = STUDIES) -> pd.DataFrame:
    rows = []
    for study in studies:
        for analysis, quantity, values in STUDIES[study]():
            printed = _printed(study, analysis, quantity)
            row = dict(zip(KEYS, (study, analysis, quantity), strict=True))
            ours = dict(zip(OURS, np.ravel(values), strict=False))
            rows.append(row | ours | dict(zip(THEIRS, map(float, printed), strict=False)))
    return pd.DataFrame(rows, columns=KEYS + OURS + THEIRS).set_index(KEYS).astype(float).round(4)


def _printed(study: str, analysis: str, quantity: str) -> list[str]:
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
    if study != "epuyen":
        allowed = np.minimum(0.01, 0.002 * np.abs(np.nan_to_num(old))) + 1e-4
        return bool(((np.abs(old - new) <= allowed) | (np.isnan(old) & np.isnan(new))).all())
    # Draws differ between machines. With 1,500 effective draws, these shares of the interval's
    # width are about four standard errors of the difference between two runs.
    if analysis == "reproduction" or quantity == "dispersion":
        old, new = np.log(old), np.log(new)
    return bool((np.abs(old - new) <= np.array([0.05, 0.15, 0.15]) * (old[2] - old[1])).all())


def tables(results: pd.DataFrame, lang: str) -> dict[str, str]:
    """The Markdown of each table of the page."""
    say = {key: pair[paths.LANGUAGES.index(lang)] for key, pair in _LABELS.items()}
    rows: dict[Any, pd.Series] = dict(results.iterrows())

    def published(*key: str) -> str:
        return _interval(_printed(*key) or ["—"], say["to"])

    def ours(*key: str, digits: int = 2) -> str:
        printed = _printed(*key)
        values = rows[key][OURS].dropna()
        places = [max(digits, len(figure.partition(".")[2])) for figure in printed] + [digits] * 3
        return _interval([f"{x:.{n}f}" for x, n in zip(values, places, strict=False)], say["to"])

    def side_by_side(study: str, serial: bool = False) -> str:
        keys = [key for key in rows if key[0] == study and (key[1] == "serial_interval") == serial]
        lines = [
            [say[key[1]], say.get(key[2], key[2]), published(*key), ours(*key)] for key in keys
        ]
        header = [say[name] for name in ("model", "quantity", "published", "ours")]
        return markdown_table(header[serial:], [line[serial:] for line in lines])

    priors = ("page_prior", "authors_prior")
    epuyen = [
        [
            say[name],
            published("epuyen", priors[0], name),
            *(ours("epuyen", p, name) for p in priors),
        ]
        for name in PUBLISHED["epuyen", priors[0]]
    ]
    ebola = [
        [
            cutoff,
            " / ".join(ours("ebola", cutoff, n, digits=0) for n in ("cases_seen", "cases_all")),
            ours("ebola", cutoff, "naive_mean"),
            published("ebola", cutoff, "corrected_mean"),
            ours("ebola", cutoff, "corrected_mean"),
            ours("ebola", cutoff, "hindsight_mean"),
        ]
        for cutoff in EBOLA_CUTOFFS
    ]
    ebola_header = (
        "cutoff",
        "cases",
        "naive_mean",
        "published",
        "corrected_mean",
        "hindsight_mean",
    )
    return {
        "disease-x": side_by_side("disease_x"),
        "serial-interval": side_by_side("disease_x", serial=True),
        "hfrs": side_by_side("hfrs"),
        "epuyen": markdown_table([say[n] for n in ("quantity", "published", *priors)], epuyen),
        "ebola": markdown_table([say[name] for name in ebola_header], ebola),
    }


def _interval(figures: list[str], to: str) -> str:
    estimate, *limits = (figure.replace("-", "−") for figure in figures)
    unbroken = f"\N{NO-BREAK SPACE}{to}\N{NO-BREAK SPACE}".join(limits)
    return f"{estimate} ({unbroken})" if limits else estimate


def write(results: pd.DataFrame) -> None:
    table = results.reset_index()
    table.insert(0, "format", FORMAT)
    paths.write_text(STORED, table.to_csv(index=False, lineterminator="\n"))
    editions = {lang: tables(results, lang) for lang in paths.LANGUAGES}
    for name in editions["en"]:
        fill_table("validation", name, {lang: each[name] for lang, each in editions.items()})


def main(argv: list[str]) -> int:
    parser = argparse.ArgumentParser(prog="course.py validate", description=__doc__)
    parser.add_argument("--check", action="store_true", help="write nothing, and fail on drift")
    check = parser.parse_args(argv).check
    try:
        results = compute()
    except InputError as error:
        raise paths.CourseError(str(error)) from error
    if check:
        moved = drift(stored(), results)
        print("\n".join(moved) or f"All {len(results)} stored rows were reproduced.")
        return int(bool(moved))
    write(results)
    print("Wrote data/validation.csv and the tables of validation.md.")
    print("Chapters 10 and 12 quote them. Run: python course.py notebooks --force 10 12")
    return 0
