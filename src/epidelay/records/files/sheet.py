"""What every kind of file is reduced to: numbered rows of text cells."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

TOP_ROWS = 200


@dataclass
class Block:
    """Some rows of a sheet, with the numbers that a spreadsheet would show beside them."""

    numbers: NDArray[np.int64]
    cells: pa.Table

    @classmethod
    def of(cls, numbers: Iterable[int], rows: Sequence[Sequence[str]], width: int) -> "Block":
        columns = {
            str(i): pa.array([row[i] if i < len(row) else "" for row in rows], pa.string())
            for i in range(width)
        }
        return cls(np.fromiter(numbers, np.int64), pa.table(columns))

    def row(self, position: int | np.integer) -> list[str]:
        return [column[position].as_py() for column in self.cells.columns]


@dataclass
class Sheet:
    """`top` holds the first rows, to find the header in; `blocks` yields all rows, once."""

    top: list[list[str]]
    blocks: Iterable[Block]
    # Filled as blocks are read: the rows of a text file that have more cells than the header.
    overflowing: list[int]
