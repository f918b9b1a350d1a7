"""Point at delays so unlike the others that a date was probably mistyped."""

import numpy as np
from numpy.typing import ArrayLike

from ..text.messages import Notice

_YEAR = 365.25
_FEWEST_CASES = 4
_ROWS_SHOWN = 8


def likely_typos(delays: ArrayLike, labels: ArrayLike) -> list[Notice]:
    """Notices that name the rows whose delay is far from all the rest. No row is changed.

    Real delays have long tails, so a long one is not enough. It must also lie beyond a gap:
    over four times as far from the median as every delay on the near side.
    """
    ended = np.isfinite(delays)
    days = np.asarray(delays, dtype=float)[ended]
    if len(days) < _FEWEST_CASES:
        return []
    median = np.median(days)
    distance = np.abs(days - median)
    steps = np.unique(distance)
    # A wrong month is the smallest slip that stands out, and the gap must leave most rows inside.
    gaps = (steps[1:] > np.maximum(4 * steps[:-1], 25)) & (steps[:-1] >= np.quantile(distance, 0.7))
    far = distance >= (steps[1:][gaps][0] if gaps.any() else np.inf)
    # In a large file, other slips fill the gap; a wrong year is still far beyond the bulk.
    far |= distance > max(300, 10 * np.quantile(distance, 0.95))
    years = np.round((days - median) / _YEAR)
    wrong_year = (years != 0) & (np.abs(days - median - years * _YEAR) < 45)
    rows = np.asarray(labels)[ended]
    notices = []
    for key, chosen in (("year", far & wrong_year), ("far", far & ~wrong_year)):
        if count := int(chosen.sum()):
            shown = zip(rows[chosen][:_ROWS_SHOWN], days[chosen], strict=False)
            cells = ", ".join(f"{row} ({day:.0f} d)" for row, day in shown)
            cells += ", ..." if count > _ROWS_SHOWN else ""
            notices.append(Notice(f"typos.{key}", rows=cells, count=count, median=f"{median:.3g}"))
    return notices
