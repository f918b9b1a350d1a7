"""What the look at each format has in common."""

from typing import TypeAlias

from ....text.messages import InputError
from .. import limits

# The text to stand for each error or formula with no value, by row and column from zero.
Flaws: TypeAlias = dict[int, dict[int, str]]


def check_span(height: int, width: int, stored_bytes: int) -> None:
    """Refuse a rectangle too large to hold, or one that is large and nearly all empty."""
    limits.enforce("sheet_cells", height * width, limits.SHEET_CELLS)
    if height * width > max(limits.SPARSE_CELLS, stored_bytes):
        raise InputError("linelist.stray_cell", row=height, column=width)


def local_name(tag: str) -> str:
    return tag.rpartition(":")[2]
