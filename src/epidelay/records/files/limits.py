"""Sizes far above any real line list, past which a file is refused before it fills the memory."""

from ...text.messages import InputError

FILE_BYTES = 2_000_000_000
UNPACKED_BYTES = 1_000_000_000
ROWS = 20_000_000
COLUMNS = 5_000
SHEET_CELLS = 50_000_000
SPARSE_CELLS = 3_000_000  # for a sheet that is nearly all empty


def enforce(what: str, size: int, limit: int) -> None:
    if size > limit:
        shown = limit // 1_000_000 if what.endswith("bytes") else limit
        raise InputError(f"linelist.limit.{what}", limit=f"{shown:,}".replace(",", " "))
