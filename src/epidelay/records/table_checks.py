"""Signs in a table that its records were not made in the way that the user described."""

import re
from collections.abc import Iterator

import numpy as np
import pandas as pd

from ..support.distinct import distinct_rows
from ..text.messages import Notice, listing
from ..text.names import find_column, folded, quoted
from .events import WEEK, Events
from .files.layout import is_identifier, names_a_date
from .study import Study

_STATUS = r"confirm(ed|ados)?|deaths|muertes|defunciones|fallecidos"  # or else a yes and a no
_COUNT = (
    r"counts?|cases|freq\w*|frecuencias?|casos|cas|conteos?|recuentos?|cuenta|cantidad|contagem"
    r"|quantidade|qt[dy]e?|effectif|tally|incidence|incidencia|weights|reports|enfermos"
    r"|patients|pacientes|people|persons|personas|admissions|ingresos"
    rf"|notifications|notificaciones|(n|num)(cases|casos|obs)|{_STATUS}"
)
_AMOUNT = r"n|nb|num|number|numero|nombre|total|totales|sum|suma"
_FILLER = r"of|de|del|no|nro|new|nuevos|daily|diarios|weekly|case|caso|obs|reported|reportados"
_BOUNDS = {"el", "er", "sl", "sr"}
_SAMPLE = 50_000  # rows, more than enough to tell a column's shape


def about_table(
    table: pd.DataFrame, study: Study, events: Events, used: np.ndarray
) -> Iterator[Notice]:
    if study.count is None and (names := list(_like_counts(table, study, events, used))):
        names.sort(key=lambda name: not _names_a_count(name))
        columns = listing([quoted(name) for name in names])
        yield Notice(
            "study.looks_like_counts", columns=columns, column=quoted(names[0]), names=names
        )
    used = used & (events.count > 0)
    yield from _coarse_dates(study, events, used)
    if not study.exact_bounds and _like_bounds(study, events, used):
        yield Notice("study.looks_like_bounds")


def _like_counts(
    table: pd.DataFrame, study: Study, events: Events, used: np.ndarray
) -> Iterator[str]:
    named = {find_column(table.columns, name) for name in study.columns}
    rows = np.flatnonzero(used)[:_SAMPLE]
    start, delay = events.start[rows], (events.lower - events.start)[rows]
    for position, name in enumerate(table.columns):
        values = None if position in named else _whole_numbers(table.iloc[rows, position])
        if values is None or (values == 1).all() or _numbers_the_rows(values):
            continue
        if values.max() <= 1 and re.fullmatch(_STATUS, folded(name)):
            continue
        if _names_a_count(name) or (
            not (is_identifier(name) or names_a_date(name))
            and (_thins_out(values, delay) or _one_row_each(values, start, delay))
        ):
            yield str(name)


def _whole_numbers(cells: pd.Series) -> np.ndarray | None:
    if cells.dtype.kind not in "iufO":
        return None
    try:
        codes, distinct = pd.factorize(cells)
    except TypeError:  # lists and the like
        return None
    written = pd.Series([*map(str, distinct[:20])], dtype=object)
    if not written.str.fullmatch(r"[\d.,\s]*|\D{1,3}").all():
        return None
    numbers = pd.to_numeric(pd.Series(distinct, dtype=object), errors="coerce").to_numpy(float)
    values = np.append(numbers, np.nan)[codes]
    known = values[np.isfinite(values)]
    if 2 * len(known) <= len(values) or (known < 0).any() or (known % 1).any():
        return None
    return np.nan_to_num(values)


def _numbers_the_rows(values: np.ndarray) -> bool:
    if not len(np.unique(values)) == len(values) >= 5:
        return False
    rising, spread = (np.diff(values) > 0).all(), np.ptp(values) / len(values)
    if len(values) < 15:  # a few counts are often all different
        return bool(spread < (2 if rising else 1))
    return bool(rising or spread < 2)


def _names_a_count(name: object) -> bool:
    """True of "number of cases", and not of "platelet count" or "case number"."""
    words = re.findall(r"[a-z]+", folded(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", str(name))))
    if not all(re.fullmatch(f"{_COUNT}|{_AMOUNT}|{_FILLER}", word) for word in words):
        return False
    amount = bool(words) and all(re.fullmatch(f"{_AMOUNT}|obs", word) for word in words)
    return amount or any(re.fullmatch(_COUNT, word) for word in words)


def _thins_out(values: np.ndarray, delay: np.ndarray) -> bool:
    """Long delays are rare, so their rows have small counts. An age or a dose does not."""
    if len(values) < 20 or values.min() > 1 or values.max() < 3:
        return False
    long = delay >= np.quantile(delay, 0.75)
    if long.all():
        return False
    ranks = pd.Series(values).rank().to_numpy()
    error = ranks.std() * np.sqrt(1 / long.sum() + 1 / (~long).sum())
    surely = ranks[~long].mean() - ranks[long].mean() > 3.7 * error
    return bool(surely and values[long].mean() < 0.7 * values[~long].mean())


def _one_row_each(values: np.ndarray, start: np.ndarray, delay: np.ndarray) -> bool:
    """Whether no two rows share their dates, where a list of cases would have many that do."""
    if np.ptp(values) == 0 or (start % 1).any() or (delay % 1).any():
        return False
    cells = 1.0
    for days in (start, delay):
        steps = (days - days.min()).astype(int)
        cells *= steps.max() / max(np.gcd.reduce(steps), 1) + 1
    if len(values) * (len(values) - 1) / 2 < 4.5 * cells:
        return False
    return len(distinct_rows(start, delay)[0]) == len(values)


def _coarse_dates(study: Study, events: Events, used: np.ndarray) -> Iterator[Notice]:
    """Columns whose dates are all on one day of the week, or of the month."""
    found: dict[str, list[str]] = {"weekday": [], "monthly": []}
    widths = events.end - events.start, events.upper - events.lower
    for name, column in events.columns.items():
        width = widths[name not in study.primary][used][:_SAMPLE]
        days = column.start[used][:_SAMPLE]
        days = days[np.isfinite(days) & (width < WEEK)]
        distinct = len(np.unique(days))
        if 2 * len(days) < np.isfinite(width).sum() or distinct < 3 or len(days) + distinct < 10:
            continue
        # With few distinct dates nothing but all of them will do.
        share = 0.9 if distinct >= 8 else 1
        whole = np.floor(days).astype(int)
        dates = whole.astype("datetime64[D]")
        in_month = (dates - dates.astype("datetime64[M]")).astype(int)
        for key, place in (("weekday", whole % WEEK), ("monthly", in_month)):
            usual = place == np.bincount(place).argmax()
            if usual.mean() >= share and len(np.unique(whole[usual])) >= 3:
                found[key] += [str(name)] * (key == "weekday" or column.calendar)
    for key, names in found.items():
        if names:
            yield Notice(f"study.{key}", columns=" ".join(map(quoted, names)), names=names)


def _like_bounds(study: Study, events: Events, used: np.ndarray) -> bool:
    """A window of one day, written by its limits, ends on the day after it starts."""
    windows = (
        (study.primary, events.start, events.end),
        (study.secondary, events.lower, events.upper),
    )
    pairs = [(names, (end - start)[used]) for names, start, end in windows if len(names) == 2]
    pairs = [(names, width[np.isfinite(width)]) for names, width in pairs]
    for names, width in pairs:
        last = events.columns[names[1]]
        if not (last.end > last.start).any():  # instants are limits already
            continue
        if set(map(folded, names)) <= _BOUNDS:
            return True
        # An exposure often lasts two days; a doubt about a date is seldom always that wide.
        least = 0.5 if names is study.secondary else 0.9
        usual = max(np.mean(width == 2), np.mean(width == WEEK + 1)) if len(width) >= 8 else 0
        if usual >= least and not (width == 1).any():
            return True
    return False
