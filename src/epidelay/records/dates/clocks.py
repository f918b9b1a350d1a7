"""Decide, for each column as a whole, whether its times are days or instants."""

import numpy as np

from .column import DateColumn, Mask
from .spellings import Kind

_HOUR, _DAY = 3600, 86400
_FEWEST_DAYS = 3
_NEARLY_ALL, _MOST = 0.8, 2 / 3
# Midnight, in UTC, in the zones east of Greenwich that are not a whole number of hours ahead.
_ODD_ZONES = (10.25, 11.25, 13.5, 14.5, 15.25, 15.5, 17.5, 18.25, 18.5, 19.5, 20.5)


def settle_fractions(columns: list[DateColumn]) -> None:
    """Day numbers with fractions are instants. A few fractions do not make the rest so."""
    for column in columns:
        fractions, known = column.start % 1 > 0, np.isfinite(column.start)
        some, size = column.count(fractions), column.count(known)
        if some and size >= 4 and some <= max(1, size / 10):
            column.width[fractions] = 0
            column.notes.append(column.notice("dates.few_fractions", fractions))
        elif some:
            column.width[:] = 0
            if some < size:
                column.notes.append(column.notice("dates.fractions", fractions))


def settle_clocks(columns: list[DateColumn]) -> None:
    """Read a time of day that every date shares as the day that it stands for."""
    shared = [_shared_clocks(column) for column in columns]
    moves, doubts = [], []
    for column, own in zip(columns, shared, strict=True):
        clocks = _with_neighbours(own or _borrowed(column, shared), shared)
        chosen = np.isin(np.floor(column.clock), clocks) & (column.width == 0)
        move, sure = 0, True
        if chosen.any():
            # Other times of day beside it suggest that this one, too, is on the local clock.
            local = column.count(chosen) < column.count(column.width > 0) or any(
                (~np.isin(np.floor(c.clock[c.width == 0]), clocks)).sum() > 1
                for c in columns
                if c is not column
            )
            move, sure = _days_later(clocks, column.utc_offset[chosen], local)
        moves.append((chosen, move))
        doubts.append(not sure)
    # A day's error that every column shares leaves the delays as they are.
    alike = len(columns) > 1 and all(doubts) and len({move for _, move in moves}) == 1
    for column, (chosen, move), doubt in zip(columns, moves, doubts, strict=True):
        if chosen.any():
            _read_as_days(column, chosen, move, doubt and not alike)
        _note_common_time(column)
        _settle_midnights(column, among_days=bool(chosen.any()))


def _shared_clocks(column: DateColumn) -> list[float]:
    """The time of day of nearly every cell that has one; two, if the clocks changed."""
    timed = column.width == 0
    if not timed.any():
        return []
    clock, days = np.floor(column.clock), np.floor(column.start)
    usual = _usual_clock(column)
    clocks = [usual]
    for change in (_HOUR, -_HOUR, _HOUR / 2, -_HOUR / 2):
        other = (usual + change) % _DAY
        if _by_season(days[clock == usual], days[clock == other]):
            clocks.append(other)
            break
    chosen = np.isin(clock, clocks)
    rows, size = column.count(chosen & timed), column.count(timed)
    in_utc = (column.utc_offset[chosen] == 0).all() and usual % 900 == 0
    distinct_days = len(np.unique(days[chosen if in_utc else chosen & timed]))
    enough = distinct_days >= _FEWEST_DAYS - (in_utc and rows == size)
    return clocks if enough and (rows >= _NEARLY_ALL * size or rows == size - 1) else []


def _note_common_time(column: DateColumn) -> None:
    """One meal, or a default among true times: it stays an instant, but not silently."""
    timed = column.width == 0
    if timed.any():
        common = timed & (np.floor(column.clock) == _usual_clock(column))
        if column.count(common) >= max(_MOST * column.count(np.isfinite(column.start)), 3):
            column.notes.append(column.notice("dates.common_time", common))


def _usual_clock(column: DateColumn) -> float:
    timed = column.width == 0
    return float(np.bincount(column.clock[timed].astype(int), column.counts[timed]).argmax())


def _by_season(some: np.ndarray, others: np.ndarray) -> bool:
    """Whether two sets of days take turns as summer and winter time do, twice a year at most."""
    if not len(others):
        return False
    some, others = np.unique(some), np.unique(others)
    days = np.concatenate([some, others])
    order = np.argsort(days, kind="stable")
    turns = days[order][1:][np.diff(order < len(some))]
    if len(np.intersect1d(some, others)) > len(turns) // 2 + (len(days) > 10):
        return False  # only the day of a change can have both times
    return bool(len(turns) <= 1 + np.ptp(days) // 120)


def _borrowed(column: DateColumn, shared: list[list[float]]) -> list[float]:
    """A column of too few days to judge follows another with the same time of day."""
    own = set(np.floor(column.clock[column.width == 0]).tolist())
    return next((clocks for clocks in shared if own and own <= set(clocks)), [])


def _with_neighbours(clocks: list[float], shared: list[list[float]]) -> list[float]:
    """One column may lie wholly in summer time, and another show the change."""
    if len(clocks) != 1:
        return sorted(clocks)
    near = {c for some in shared for c in some if abs(c - clocks[0]) in (_HOUR, _DAY - _HOUR)}
    return sorted([*clocks, *sorted(near)[:1]])


def _days_later(clocks: list[float], offsets: np.ndarray, local: bool) -> tuple[int, bool]:
    """How many days after its written date a cell's true day is, and whether that is certain."""
    hours = [clock / _HOUR for clock in clocks]
    in_utc = bool((offsets == 0).all())
    if np.isfinite(offsets).all() and not in_utc:
        # Midnight in UTC, shown on a local clock; any other time is local already.
        if np.isin(np.round(offsets * _DAY) % _DAY, clocks).all():
            return int(offsets[0] < 0), True
        if len(clocks) == 1:
            return 0, True
    if in_utc and clocks[-1] % 900 in (840, 899):  # the last minute or second of a local day
        ends = [np.ceil(clock / 900) * 900 for clock in clocks]
        move, sure = _days_later(ends, offsets, local)
        return move - 1, sure
    if hours[-1] < 10 or not all(hour % 1 == 0 or hour in _ODD_ZONES for hour in hours):
        return 0, True
    if len(hours) == 2:
        # Only the Aleutians change between 9 and 10; 12 and 13 is noon in a zone near Greenwich.
        return int(hours not in ([9, 10], [12, 13])), hours != [12, 13]
    if in_utc:
        # Either side of the date line: Hawaii is likelier than Kiribati, New Zealand than Niue.
        return int(hours[0] not in (10, 12)), hours[0] not in (10, 11, 12)
    return (int(not local), False) if hours[0] > 12 else (0, True)


def _read_as_days(column: DateColumn, chosen: Mask, move: int, doubt: bool) -> None:
    column.start[chosen] = np.floor(column.start[chosen]) + move
    column.width[chosen] = 1
    day = column.start[column.codes[chosen[column.codes].argmax()]].astype("datetime64[D]")
    column.notes.append(column.notice("dates.constant_time", chosen, day=str(day)))
    if doubt:
        other = day + np.timedelta64(-1 if move > 0 else 1, "D")
        column.warnings.append(
            column.notice("dates.which_day", chosen, day=str(day), other=str(other))
        )


def _settle_midnights(column: DateColumn, among_days: bool) -> None:
    """Among instants, 00:00 is one too, unless it is too common to be anything but "no time"."""
    timed = column.width == 0
    if not timed.any():
        return
    midnight = column.clock == 0
    some, size = column.count(midnight), column.count(timed | midnight)
    expected = size * np.gcd.reduce(column.clock[timed].astype(int), initial=_DAY) / _DAY
    if not among_days and 0 < some <= min(max(1, expected + 4 * np.sqrt(expected)), size / 3):
        column.width[midnight] = 0
        if expected < 1:
            column.notes.append(column.notice("dates.true_midnight", midnight))
    days = column.holds(Kind.DATE, Kind.ORDERED) & (column.width > 0)
    if column.count(days) > column.count(timed):
        column.notes.append(column.notice("dates.some_instants", timed))
    elif days.any():
        column.notes.append(column.notice("dates.some_days", days))
