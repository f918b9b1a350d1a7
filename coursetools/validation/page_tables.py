"""The stored comparison as the tables of the validation page."""

from typing import Any

import pandas as pd

from coursetools import paths
from coursetools.sources.tables import fill_table, markdown_table
from coursetools.validation.comparison import OURS, printed_figures
from coursetools.validation.refits import EBOLA_CUTOFFS
from coursetools.validation.source_figures import PUBLISHED
from coursetools.words import catalogue


def tables(results: pd.DataFrame, lang: str) -> dict[str, str]:
    """The Markdown of each table of the page."""
    say = catalogue(f"validation/{lang}")
    rows: dict[Any, pd.Series] = dict(results.iterrows())

    def published(*key: str) -> str:
        return _interval(printed_figures(*key) or ["—"], say["to"])

    def ours(*key: str, digits: int = 2) -> str:
        printed = printed_figures(*key)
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


def write_tables(results: pd.DataFrame) -> None:
    editions = {lang: tables(results, lang) for lang in paths.LANGUAGES}
    for name in editions[paths.ORIGINAL]:
        fill_table("validation", name, {lang: each[name] for lang, each in editions.items()})
