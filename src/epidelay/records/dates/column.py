"""A column of dates, with each distinct cell read once."""

from collections.abc import Hashable

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ...text.messages import listing, text
from ...text.names import quoted
from .spellings import MISSING, Kind, read_cell

Mask = NDArray[np.bool_]
_CELLS_SHOWN = 5


class DateColumn:
    """The fields of `Reading`, as arrays over the distinct cells; `codes` maps rows to them."""

    def __init__(self, name: Hashable, cells: pd.Series) -> None:
        self.name = name
        self.rows = cells.index
        if isinstance(cells.dtype, pd.CategoricalDtype):
            codes, distinct = cells.cat.codes.to_numpy(), cells.cat.categories
        else:
            try:
                codes, distinct = pd.factorize(cells)
            except TypeError:  # lists and the like, which are then reported as unreadable
                codes, distinct = pd.factorize(cells.astype(str))
        self.codes, self.distinct = codes, distinct
        # An absent cell has the code -1, and so finds the reading appended here.
        readings = np.vstack([_readings(distinct), MISSING])
        present = np.zeros(len(readings), dtype=bool)
        present[codes] = True
        readings[~present] = MISSING
        self.kind, self.start, self.other, self.width, self.utc_offset, self.year_first = readings.T

    def holds(self, *kinds: Kind) -> Mask:
        return np.isin(self.kind, kinds)

    def cite(self, chosen: Mask) -> str:
        """The chosen cells, by column, row and content, for a message."""
        positions = np.flatnonzero(chosen[self.codes])
        shown = [
            text("dates.cell", row=self.rows[i], value=quoted(self.distinct[self.codes[i]]))
            for i in positions[:_CELLS_SHOWN]
        ]
        cells = listing(shown + [""] * (len(positions) - len(shown)), most=_CELLS_SHOWN)
        return text("dates.cells", column=quoted(self.name), cells=cells)


def _readings(cells: pd.Index) -> NDArray[np.float64]:
    readings = np.tile(np.array(MISSING), (len(cells), 1))
    if isinstance(cells, pd.DatetimeIndex) and cells.tz is None:
        # Times of day are nearly all distinct, so they are not read one by one.
        days = cells.to_numpy().astype("datetime64[D]")
        time = (cells.to_numpy() - days) / np.timedelta64(1, "D")
        kind, start, _, width, *_ = readings.T
        kind[:], start[:], width[:] = Kind.DATE, days.astype(float) + time, time == 0
    else:
        for position, cell in enumerate(cells.tolist()):
            readings[position] = read_cell(cell)
    return readings


def cite(columns: list[DateColumn], chosen: list[Mask]) -> str:
    """The chosen cells of several columns; empty when there are none."""
    pairs = zip(columns, chosen, strict=True)
    return "; ".join(column.cite(mask) for column, mask in pairs if mask.any())
