"""The times at which log R(t) may change slope."""

from collections.abc import Iterable

import numpy as np
import pandas as pd

from ...records.dates import read_windows
from ...text.messages import InputError
from ...text.names import quoted
from ..links import Links

WEEK = 7.0
_MOST_WEEKS = 260


def read_knots(
    times: Iterable[object], links: Links, dayfirst: bool | None = None, weeks: str | None = None
) -> np.ndarray:
    """Dates or day numbers, on the scale of the line list."""
    cells = [times] if isinstance(times, str) or not np.iterable(times) else list(times)
    table = pd.DataFrame({"knots": cells})
    found = read_windows(table, ["knots"], dayfirst=dayfirst, weeks=weeks)["knots"]
    if not cells or np.isnan(found.start).any() or found.calendar != links.calendar:
        raise InputError("transmission.bad_knots")
    if (np.diff(found.start) <= 0).any():
        raise InputError("transmission.bad_knots")
    apart = found.start[0] >= links.onset.max() or found.start[-1] <= links.onset.min()
    if apart and len(cells) > 1:
        raise InputError("transmission.distant_knots")
    return found.start


def weekly_knots(links: Links) -> np.ndarray:
    """One knot a week, from the first onset until the last is covered."""
    first = np.floor(links.onset.min())
    weeks = int(np.ceil((links.onset.max() - first) / WEEK))
    if weeks > _MOST_WEEKS:
        earliest, latest = links.ids[[links.onset[:, 0].argmin(), links.onset[:, 1].argmax()]]
        names = {"first": quoted(earliest), "last": quoted(latest)}
        raise InputError("transmission.long_outbreak", weeks=weeks, **names)
    return np.asarray(first + WEEK * np.arange(weeks + 1))
