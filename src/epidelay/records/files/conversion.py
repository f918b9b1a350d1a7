"""Give columns of text their types, where there is no doubt about them."""

import numpy as np
import pandas as pd

from ...text.messages import InputError, Notice
from ..dates.clocks import settle_clocks
from ..dates.column import DateColumn
from ..dates.gaps import drop_placeholders
from ..dates.order import settle_order
from ..dates.running import counts_up
from ..dates.spellings import CALENDAR, Kind, read_cell
from ..dates.written import Written
from .layout import is_identifier, names_a_date

# Fewer than in a column of dates: "unknown" or "none" can be a true answer to a question.
_MISSING_TEXT = ["", "na", "n/a", "#n/a", "nd", "n/d", "s/d", "sin dato", "sin datos", "-"]
# No leading zeros, and no more digits than a float holds: such cells are codes.
_NUMBER = r"[+-]?(?:0|[1-9][0-9]{0,14})(?:[.,][0-9]+)?(?:[eE][+-][0-9]+)?"
_MAYBE_THOUSANDS = r"[+-]?[0-9]+(?:,[0-9]{3})?"
_WEEK_ENDS = {"cdc": "W-SAT", "iso": "W-SUN"}
_PROBE = 20


def convert(
    table: pd.DataFrame, dayfirst: bool | None, weeks: str | None
) -> tuple[pd.DataFrame, list[Notice]]:
    """The table with its types, and what was decided in giving them."""
    columns = [table.iloc[:, i] for i in range(table.shape[1])]
    dates = {i: found for i, cells in enumerate(columns) if (found := _as_dates(cells, dayfirst))}
    try:
        dayfirst = settle_order(list(dates.values()), dayfirst)
    except InputError:  # left for `Delays.from_dates`, which knows the columns in use
        dates = {i: column for i, column in dates.items() if not column.holds(Kind.ORDERED).any()}
    for column in dates.values():
        column.start = column.chosen_start(dayfirst, weeks)
    settle_clocks(list(dates.values()))
    offsets = {x for column in dates.values() for x in _offsets(column)}
    written, notes = Written(), []
    written.columns = {}
    for i, cells in enumerate(columns):
        typed = None
        if i in dates and not dates[i].warnings and (len(offsets) < 2 or not _offsets(dates[i])):
            typed = _calendar(dates[i], weeks)
        if cells.dtype.kind == "M" and (typed is None or not dates[i].notes):
            continue
        notes += [] if typed is None else dates[i].notes
        columns[i] = _plain(cells) if typed is None else typed
        if typed is not None or (columns[i].dtype.kind == "f" and cells.dtype.kind != "f"):
            written.columns[cells.name] = cells, columns[i].copy()
    result = pd.concat(columns, axis=1)
    result.columns = table.columns
    result.attrs = {**table.attrs, "dayfirst": dayfirst, "weeks": weeks, "written": written}
    return result, notes


def _offsets(column: DateColumn) -> set[float]:
    return set(column.utc_offset[(column.width == 0) & np.isfinite(column.utc_offset)].tolist())


def _as_dates(cells: pd.Series, dayfirst: bool | None) -> DateColumn | None:
    """The column's readings, if it holds dates alone and they do not contradict each other."""
    if is_identifier(cells.name):
        return None
    probe = cells[cells != ""].dropna().iloc[:_PROBE].tolist()
    if any(read_cell(cell).kind not in (Kind.MISSING, *CALENDAR) for cell in probe):
        return None
    # 45204 and 20231005 are dates only under a header that says so.
    numeric = [str(cell).replace(",", ".").replace(".", "", 1).isdigit() for cell in probe]
    if any(numeric) and not names_a_date(cells.name):
        worded = (cell for cell, number in zip(probe, numeric, strict=True) if not number)
        if all(read_cell(cell).kind == Kind.MISSING for cell in worded):
            return None
    column = DateColumn(cells.name, cells)
    drop_placeholders([column])
    if len(cells) > 10 and counts_up(column.number[column.codes]):
        return None
    if column.holds(Kind.UNREADABLE, Kind.NUMBER).any() or not column.holds(*CALENDAR).any():
        return None
    try:
        settle_order([column], dayfirst)
    except InputError as error:
        if error.key != "dates.ambiguous_order":
            return None
    return column


def _calendar(column: DateColumn, weeks: str | None) -> pd.Series | None:
    start = column.start
    times = np.round(start * 86_400_000).astype("datetime64[ms]").astype("datetime64[us]")
    dates = pd.Series(times[column.codes], column.rows)
    week = column.holds(Kind.WEEK)
    if not week.any():
        return dates
    if weeks and column.holds(Kind.WEEK, Kind.MISSING).all() and np.isfinite(start[week]).all():
        return dates.dt.to_period(_WEEK_ENDS[weeks])
    return None


def _plain(cells: pd.Series) -> pd.Series:
    """Numbers if every cell is one, and otherwise text."""
    if isinstance(cells.dtype, pd.CategoricalDtype) or not pd.api.types.is_string_dtype(cells):
        return cells
    text = cells.astype("string[pyarrow]").fillna("")
    missing = text.str.lower().isin(_MISSING_TEXT).to_numpy(bool)
    number = text.str.fullmatch(_NUMBER).to_numpy(bool)
    others = text[~number & ~missing].unique()
    if any(read_cell(cell).kind != Kind.MISSING for cell in others) or (
        len(others) and not number.any()
    ):
        return cells.mask(missing)
    numbers = text[number]
    if numbers.str.contains(",").any() and numbers.str.fullmatch(_MAYBE_THOUSANDS).all():
        return cells.mask(missing)
    values = np.full(len(cells), np.nan)
    values[number] = numbers.str.replace(",", ".").astype("float64[pyarrow]").to_numpy(float)
    whole = number.all() and not numbers.str.contains("[.,eE]").any()
    return pd.Series(values.astype(np.int64) if whole else values, cells.index)
