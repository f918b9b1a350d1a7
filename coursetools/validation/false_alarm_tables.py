"""The study of false alarms as the two tables of the validation page."""

from collections.abc import Mapping

import pandas as pd

from coursetools import paths
from coursetools.sources.tables import fill_table, markdown_table
from coursetools.words import catalogue


def false_alarm_tables(
    results: pd.DataFrame, faults: Mapping[str, str], lang: str
) -> dict[str, str]:
    """`faults` maps each faulty design to the warning that it should raise. The rest are clean."""
    say, sizes = catalogue(f"false_alarms/{lang}"), sorted(set(results["cases"]))
    shares = {
        (r["design"], r["cases"], r["warning"]): r["fired"] / r["tables"]
        for r in results.to_dict("records")
    }

    def cell(design: str, size: int) -> str:
        if design in faults:
            return f"{shares.get((design, size, faults[design]), 0):.1%}"
        return f"{shares[design, size, 'about_records']:.1%} ({shares[design, size, 'any']:.1%})"

    designs = list(dict.fromkeys(results["design"]))
    return {
        name: markdown_table(
            [say[name], *(say["cases"].format(cases=size) for size in sizes)],
            [
                [say[d], *(cell(d, size) for size in sizes)]
                for d in designs
                if (d in faults) == faulty
            ],
        )
        for name, faulty in (("false-alarms", False), ("catches", True))
    }


def write_tables(results: pd.DataFrame, faults: Mapping[str, str]) -> None:
    editions = {lang: false_alarm_tables(results, faults, lang) for lang in paths.LANGUAGES}
    for name in editions[paths.ORIGINAL]:
        fill_table("validation", name, {lang: each[name] for lang, each in editions.items()})
