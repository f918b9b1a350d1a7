"""The explorers that a page may place, with their controls."""

from dataclasses import dataclass

from coursetools.syllabus import FAMILIES


@dataclass(frozen=True)
class Slider:
    name: str
    lowest: float
    highest: float
    step: float
    start: float
    unit: str = "days"


@dataclass(frozen=True)
class Explorer:
    sliders: tuple[Slider, ...]
    presets: dict[str, dict[str, float | str]]
    families: tuple[str, ...] = ()


EXPLORERS = {
    "windows": Explorer(
        (
            Slider("mean", 1, 30, 0.5, 20),
            Slider("sd", 0.5, 10, 0.1, 6),
            Slider("primary", 1, 21, 1, 1),
            Slider("secondary", 1, 7, 1, 1),
        ),
        {
            "long": {"mean": 20, "sd": 6, "primary": 1, "secondary": 1},
            "short": {"mean": 1.5, "sd": 0.6, "primary": 1, "secondary": 1},
            "weekly": {"mean": 21.5, "sd": 3, "primary": 7, "secondary": 7},
            "wide": {"mean": 21.5, "sd": 3, "primary": 19, "secondary": 1},
        },
    ),
    "truncation": Explorer(
        (
            Slider("growth", -0.2, 0.3, 0.01, 0.09, "per_day"),
            Slider("cutoff", 7, 150, 1, 42),
            Slider("mean", 2, 20, 0.5, 10),
            Slider("sd", 1, 10, 0.5, 5),
        ),
        {
            "growing": {"growth": 0.09},
            "fast": {"growth": 0.25},
            "level": {"growth": 0},
            "declining": {"growth": -0.05},
        },
    ),
    "quarantine": Explorer(
        (Slider("length", 1, 56, 1, 14), Slider("limit", 1, 20, 1, 5, "percent")),
        {"usual": {"limit": 5}, "strict": {"limit": 1}, "lenient": {"limit": 10}},
        FAMILIES,
    ),
}
