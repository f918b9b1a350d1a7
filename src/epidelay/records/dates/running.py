"""Notice a column of identifiers that has been read as dates."""

import numpy as np

from ...text.messages import InputError
from ...text.names import quoted
from .column import DateColumn
from .spellings import Kind

_FEWEST_FAR, _FEWEST_NEAR = 5, 12
_YEAR = 365


def counts_up(values: np.ndarray) -> bool:
    """Whether nearly every value is one more than the last, or nearly every one less."""
    steps = np.diff(values)
    return len(steps) > 1 and bool(max((steps == 1).mean(), (steps == -1).mean()) >= 0.9)


def check_running_numbers(columns: list[DateColumn]) -> None:
    """Refuse numbers that run on years from the other dates, and warn of any that count rows."""
    for column in columns:
        numerals = column.holds(Kind.DATE, Kind.NUMBER) & (column.number == np.floor(column.number))
        size = column.count(numerals)
        if size < max(_FEWEST_FAR, 0.9 * column.count(np.isfinite(column.start))):
            continue
        if numerals.sum() < 0.9 * size:  # dates repeat, and identifiers do not
            continue
        rows = numerals[column.codes]
        values = column.start[column.codes][rows]
        steps = np.diff(values)
        dense = np.median(np.diff(np.sort(values))) <= 2
        orderly = size >= _FEWEST_NEAR and ((steps > 0).all() or (steps < 0).all())
        others = [c.start[c.codes][rows] for c in columns if c is not column]
        others = [other for other in others if np.isfinite(other).any()]
        far = [np.nanmedian(np.abs(other - values)) > _YEAR for other in others]
        # Two dates of one case rise and fall together, however far apart they are.
        in_step = [np.nanstd(other - values) < np.std(values) / 2 for other in others]
        if not others or any(in_step):
            continue
        if (dense or orderly) and all(far) and column.holds(Kind.DATE).any():
            cells = column.cite(numerals)
            raise InputError("dates.running_number", column=quoted(column.name), cells=cells)
        # One row a day is a table of counts, if everyone shares the other date.
        if size >= _FEWEST_NEAR and counts_up(values) and all(map(np.nanstd, others)):
            column.warnings.append(column.notice("dates.maybe_running", numerals))
