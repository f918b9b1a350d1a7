"""Estimate epidemiological delays from censored, truncated outbreak data."""

from importlib import import_module
from typing import Any

__version__ = "0.1.0"

# Each name is imported on first use, so that nobody waits for PyMC who does not need it.
_HOMES = {
    "CensoredDelay": "likelihood.distribution",
    "DelayWarning": "text.messages",
    "Delays": "records.delays",
    "Fit": "inference.result",
    "InputError": "text.messages",
    "check": "course.exercises",
    "compare": "inference.comparison",
    "diagnose": "inference.diagnostics",
    "family": "families.base",
    "fit": "results.fitting",
    "fit_transmission": "transmission",
    "load_fit": "results.saving",
    "log_probability": "likelihood.probability",
    "loo": "inference.comparison",
    "prior_predictive": "inference.predictive",
    "read_linelist": "records.files",
    "set_language": "text.messages",
    "simulate_outbreak": "course.simulation",
    "simulate_transmission": "transmission",
    "waic": "inference.comparison",
    "write_report": "report",
}
_MODULES = ("datasets", "plots", "priors")
__all__ = [*_HOMES, *_MODULES]


def __getattr__(name: str) -> Any:
    if name in _MODULES:
        return import_module(f"{__name__}.{name}")
    if name in _HOMES:
        return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted(__all__)
