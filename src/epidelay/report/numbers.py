"""Numbers as a report writes them."""

import math

import pandas as pd

from ..text.messages import text


def number(value: float, digits: int = 1) -> str:
    """`digits` decimals, or more where a small value needs them to show two figures."""
    if math.isnan(value):
        return "?"
    if abs(value) >= 1e5:
        return "∞" if value == math.inf else f"{value:.1e}"
    if 0 < abs(value) < 1:
        digits = max(digits, min(1 - math.floor(math.log10(abs(value))), 5))
    return f"{value:.{digits}f}".replace("-", "−")


def percent(share: float) -> str:
    if math.isnan(share):
        return "?"
    if share < 0.001 or share > 0.999:
        return "<0.1%" if share < 0.5 else ">99.9%"
    return f"{share:.1%}"


def count(value: int) -> str:
    return f"{value:,}".replace(",", "\u202f") if value >= 10_000 else str(value)


def in_cases(value: int) -> str:
    return text("report.one_case" if value == 1 else "report.many_cases", count=count(value))


def days_interval(row: pd.Series, digits: int = 1) -> dict[str, str]:
    return {str(name): number(value, digits) for name, value in row.items()}


def share_interval(row: pd.Series) -> dict[str, str]:
    return {str(name): percent(value) for name, value in row.items()}


def in_words(interval: dict[str, str]) -> str:
    return text("report.interval", **interval)


def whole_days(value: float) -> str:
    """Rounded up: a quarantine rounded down misses more than it claims to."""
    return str(max(math.ceil(round(value, 6)), 0)) if abs(value) < 1e5 else number(value)
