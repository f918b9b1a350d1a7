"""The benchmark's results as the tables of docs/benchmark.md."""

from collections.abc import Callable
from typing import Any

from coursetools.paths import ROOT
from coursetools.sources.tables import markdown_table, with_table

PAGE = ROOT / "docs" / "benchmark.md"
_SIX_FITS = {
    "cold": "NUTS, empty caches",
    "warm": "NUTS, warm caches",
    "no_compiler": "NUTS, warm caches, no C++ compiler",
    "grid": "grid, with LOO",
}


def write_tables(results: dict[str, Any]) -> None:
    ours = {name: found for name, found in results.items() if name != "R"}
    page = PAGE.read_text("utf-8")
    for name, table in (
        ("six-fits", _six_fits(results["R"], ours)),
        ("other-work", _other_work(ours)),
        ("chapters", _chapters(ours)),
    ):
        page = with_table(page, name, table)
    PAGE.write_text(page, "utf-8")


def _six_fits(r: dict[str, Any], ours: dict[str, Any]) -> str:
    runs = {"R, as the practical runs it": r["cold"], "R, compiled models kept": r["warm"]}
    for name, found in ours.items():
        runs |= {f"{name}, {label}": found[key] for key, label in _SIX_FITS.items()}
    rows = [
        [
            name,
            f"{run['seconds']:.1f}",
            *(f"{r[key]['seconds'] / run['seconds']:.1f}" for key in ("cold", "warm")),
            f"{run['mb']:.0f}",
            min(run.get("ess", ["-"])),
            f"{sum(run['ess']) / run['seconds']:.0f}" if "ess" in run else "-",
        ]
        for name, run in runs.items()
    ]
    header = ["Six fits", "Seconds", "Times faster than R", "Than R, models kept", "Peak MB"]
    return markdown_table([*header, "Least bulk ESS", "ESS a second"], rows)


def _other_work(ours: dict[str, Any]) -> str:
    def each(key: str) -> Callable[[Any], str]:
        return lambda found: ", ".join(f"{s:.2f}" for s in found[key]["each"].values()) + " s"

    def cost(key: str) -> Callable[[Any], str]:
        return lambda found: f"{found[key]['seconds']:.2f} s, {found[key]['mb']:.0f} MB"

    def ratio(key: str, other: str, part: str = "seconds") -> Callable[[Any], str]:
        return lambda found: f"{found[key]['seconds'] / found[other][part]:.1f}"

    lines: list[tuple[str, str, Callable[[Any], str]]] = [
        ("Another NUTS fit: lognormal, gamma, Weibull", "1, 2, 1 s", each("another")),
        ("One grid fit, the same families", "0.3 s", each("one_grid")),
        ("10,000 different fractional windows by grid, each family", "10 s", each("fractional")),
        ("... all three in one process", "1 GB", cost("fractional")),
        ("pandas reads a million rows and their dates", "", cost("pandas")),
        ("`epidelay fit` on them, three families", "1 GB", cost("million")),
        ("... times pandas' process", "4", ratio("million", "pandas")),
        ("... times pandas' `read_csv` call alone", "", ratio("million", "pandas", "reading")),
        ("`epidelay fit` on 10 million rows", "", cost("ten_million")),
        ("... times the million", "12", ratio("ten_million", "million")),
    ]
    rows = [[work, target, *map(show, ours.values())] for work, target, show in lines]
    return markdown_table(["Work", "Target, at most", *ours], rows)


def _chapters(ours: dict[str, Any]) -> str:
    times = [found["chapters"] for found in ours.values()]
    rows = [[name, *(f"{each[name]['seconds']:.0f}" for each in times)] for name in times[0]]
    return markdown_table(["Chapter, seconds", *ours], rows)
