"""The study of clustered pairs as a table of the validation page."""

import pandas as pd

from coursetools import paths
from coursetools.sources.tables import fill_table, markdown_table
from coursetools.words import catalogue

_HEADER = ("outbreaks", "plain", "clustered_wald", "clustered_grid", "widening", "few_clusters")


def clusters_table(results: pd.DataFrame, lang: str) -> str:
    say = catalogue(f"calibration/{lang}")
    rows = [
        [
            say[str(name)],
            *(format(row[n], ".1f" if n == "widening" else ".1%") for n in _HEADER[1:]),
        ]
        for name, row in results.iterrows()
    ]
    return markdown_table([say[name] for name in _HEADER], rows)


def write_tables(results: pd.DataFrame) -> None:
    tables = {lang: clusters_table(results, lang) for lang in paths.LANGUAGES}
    fill_table("validation", "clusters", tables)
