"""The study of an unknown family as a table of the validation page."""

import pandas as pd

from coursetools import paths
from coursetools.sources.tables import fill_table, markdown_table
from coursetools.words import catalogue

_HEADER = ("shape", "cases", "best_of_three", "coverage", "width_ratio")


def unknown_family_table(results: pd.DataFrame, lang: str) -> str:
    say, rows = catalogue(f"unknown_family/{lang}"), []
    for (shape, truncated), study in results.groupby(["shape", "truncated"], sort=False):
        title = say[str(shape)] + (say["truncated"] if truncated else "")
        for cases, cell in study.groupby("cases"):
            shares = (" / ".join(f"{100 * x:.0f}" for x in cell[name]) for name in _HEADER[2:4])
            rows.append(
                [title, str(cases), *shares, " / ".join(f"{x:.1f}" for x in cell["width_ratio"])]
            )
            title = ""
    return markdown_table([say[name] for name in _HEADER], rows)


def write_tables(results: pd.DataFrame) -> None:
    tables = {lang: unknown_family_table(results, lang) for lang in paths.LANGUAGES}
    fill_table("validation", "unknown-family", tables)
