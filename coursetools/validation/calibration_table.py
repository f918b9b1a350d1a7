"""The calibration study's results as the table of the validation page."""

import pandas as pd

from coursetools import paths
from coursetools.sources.tables import fill_table, markdown_table
from coursetools.words import catalogue

_HEADER = ("outbreaks", "method", "mean_bias", "mean_coverage", "p95_bias", "p95_coverage")


def calibration_table(results: pd.DataFrame, lang: str) -> str:
    say = catalogue(f"calibration/{lang}")
    rows = []
    for (scenario, method), found in results.groupby(["scenario", "method"], sort=False):
        row = [say[scenario] if method == "default" else "", say[method]]
        for bias, coverage in zip(found["bias"], found["coverage"], strict=True):
            row += [f"{round(bias, 2) + 0:+.2f}".replace("-", "−"), f"{coverage:.1%}"]
        rows.append(row)
    return markdown_table([say[name] for name in _HEADER], rows)


def write_tables(results: pd.DataFrame) -> None:
    tables = {lang: calibration_table(results, lang) for lang in paths.LANGUAGES}
    fill_table("validation", "calibration", tables)
