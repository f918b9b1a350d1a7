"""Keep a table's cells as they were written, beside the dates and numbers made from them."""

from collections.abc import Hashable
from typing import Self

import pandas as pd


class Written(str):
    """Each converted column, before and after, for `attrs["written"]`.

    pandas copies `attrs` at every step and saves them as JSON, so this is never copied and passes
    for an empty string.
    """

    columns: dict[Hashable, tuple[pd.Series, pd.Series]]

    def __deepcopy__(self, memo: object) -> Self:
        return self


def as_written(cases: pd.DataFrame, position: int) -> pd.Series:
    """A column as the file had it, unless its values have been changed since it was read."""
    cells = cases.iloc[:, position]
    written = cases.attrs.get("written")
    if not isinstance(written, Written) or cells.name not in written.columns:
        return cells
    before, after = written.columns[cells.name]
    if after.array.equals(cells.array):
        return before.set_axis(cells.index)
    if cells.index.nlevels == 1:
        rows = after.index.get_indexer(cells.index)
        if (rows >= 0).all() and after.array.take(rows).equals(cells.array):
            return before.iloc[rows]
    return cells
