"""Refusing an argument, or some rows, with a message."""

from typing import Any

import numpy as np

from ..text.messages import InputError, listing
from ..text.names import quoted

WEEK_SYSTEMS = ("cdc", "iso")


def finite_number(name: str, value: object) -> float:
    if not isinstance(value, int | float | np.number) or not np.isfinite(value):
        raise InputError("core.not_a_number", name=name, value=value)
    return float(value)


def whole_number(name: str, value: object, least: int) -> int:
    if not isinstance(value, int | np.integer) or value < least:
        raise InputError("fit.not_whole", name=name, value=value, least=least)
    return int(value)


def week_system(weeks: str | None) -> str | None:
    if weeks is not None and str(weeks).lower() not in WEEK_SYSTEMS:
        raise InputError("dates.unknown_weeks", value=quoted(weeks))
    return weeks and weeks.lower()


def refuse_rows(key: str, rows: Any, wrong: np.ndarray, **values: object) -> None:
    if wrong.any():
        raise InputError(key, count=int(wrong.sum()), rows=listing(rows[wrong]), **values)
