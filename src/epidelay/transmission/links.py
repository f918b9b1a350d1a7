"""Read who infected whom from a line list."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from ..records.dates import read_windows
from ..text.messages import InputError, Notice, listing
from ..text.names import find_column, quoted
from .windows import named, onset_spans, possible_infections, spans

Columns = str | Sequence[str]
Notes = list[Notice]

PUBLISHED_COUNTS = "Z"
INDEX_WINDOW = 80
_ALTERNATIVE = "_alt"
_EMPTY = {"", "na", "n/a", "nan"}
_SEPARATORS = re.compile(r"[/;,|]")


@dataclass(frozen=True)
class Links:
    """One entry per case. Windows are rows of `[start, end)`, in the days of `Windows`."""

    ids: np.ndarray
    rows: np.ndarray  # the table's own labels, as text
    source: np.ndarray  # the source's position, or -1 for an index case
    offspring: np.ndarray
    onset: np.ndarray
    exposure: np.ndarray  # as recorded: NaN where unknown
    infection: np.ndarray  # the part of the exposure window that the other dates allow
    generation: np.ndarray
    calendar: bool

    def __len__(self) -> int:
        return len(self.ids)

    @property
    def linked(self) -> np.ndarray:
        return self.source >= 0

    @property
    def exposure_known(self) -> np.ndarray:
        return np.asarray(np.isfinite(self.exposure).all(axis=1))

    def moments(self, days: Any) -> pd.Index:
        """Times as the user wrote them: dates, or day numbers."""
        days = np.asarray(days, dtype=float)
        if self.calendar:
            return pd.to_datetime(np.round(days * 86400), unit="s").as_unit("ns").rename("date")
        return pd.Index(days, name="day")


def read_links(
    cases: pd.DataFrame,
    case: str,
    source: str,
    exposure: Columns | None,
    onset: Columns,
    offspring: str | None = None,
    index_window: float = INDEX_WINDOW,
    dayfirst: bool | None = None,
    weeks: str | None = None,
) -> tuple[Links, Notes]:
    """The checked links, and a note of every choice made in reading them."""
    if not isinstance(cases, pd.DataFrame):
        raise InputError("transmission.not_a_table", kind=type(cases).__name__)
    notes: Notes = []
    cases, ids = _main_rows(cases, case, notes)
    sources = _sources(_column(cases, source, "source"), ids, notes)
    generation = _generations(sources, ids)

    wanted = {"onset": _pair(onset, "onset")}
    if exposure is not None:
        wanted["exposure"] = _pair(exposure, "exposure")
    for argument, pair in wanted.items():
        for name in pair:
            _column(cases, name, argument)
    names = list(dict.fromkeys(name for pair in wanted.values() for name in pair))
    windows = read_windows(cases, names, dayfirst=dayfirst, weeks=weeks)
    onsets = onset_spans(windows, wanted["onset"], ids, notes)
    exposures = np.full_like(onsets, np.nan)
    if exposure is not None:
        exposures = spans(windows, wanted["exposure"], ids)
    if len(unknown := ids[(sources >= 0) & np.isnan(exposures).any(axis=1)]):
        notes.append(Notice("transmission.open_exposure", cases=named(unknown), days=index_window))

    links = Links(
        ids=ids.astype(str),
        rows=np.array([str(row) for row in cases.index]),
        source=sources,
        offspring=_offspring(cases, offspring, sources, ids, notes),
        onset=onsets,
        exposure=exposures,
        infection=possible_infections(exposures, onsets, sources, generation, ids, index_window),
        generation=generation,
        calendar=windows[names[0]].calendar,
    )
    return links, notes


def _column(cases: pd.DataFrame, name: str, argument: str) -> pd.Series:
    try:
        return cases.iloc[:, find_column(cases.columns, name)]
    except InputError as error:
        raise InputError("transmission.column", cause=error, argument=argument) from None


def _pair(columns: Columns, argument: str) -> tuple[str, str]:
    names: list[Any] = list(columns) if isinstance(columns, list | tuple) else [columns]
    if len(names) not in (1, 2):
        raise InputError("transmission.one_or_two", argument=argument)
    return names[0], names[-1]


def _identifier(cell: Any) -> str:
    """The same text for 7, 7.0 and " 7": a column with gaps is read as decimals."""
    if pd.isna(cell) is True or str(cell).strip().casefold() in _EMPTY:
        return ""
    return re.sub(r"^(\d+)\.0$", r"\1", str(cell).strip())


def _main_rows(cases: pd.DataFrame, column: str, notes: Notes) -> tuple[pd.DataFrame, np.ndarray]:
    ids = np.array([_identifier(cell) for cell in _column(cases, column, "case")], dtype=object)
    if len(rows := cases.index[ids == ""]):
        raise InputError("transmission.no_id", rows=listing(list(rows)), column=quoted(column))
    alternatives = {name + _ALTERNATIVE for name in ids}
    main = np.array([name not in alternatives for name in ids], dtype=bool)
    if not main.all():
        notes.append(Notice("transmission.alternatives", cases=named(ids[~main])))
    cases, ids = cases[main], ids[main]
    if (repeated := pd.Index(ids).duplicated(keep=False)).any():
        names, where = named(dict.fromkeys(ids[repeated])), listing(list(cases.index[repeated]))
        raise InputError("transmission.repeated_id", cases=names, rows=where)
    return cases, ids


def _sources(cells: pd.Series, ids: np.ndarray, notes: Notes) -> np.ndarray:
    position = {name: i for i, name in enumerate(ids)} | {"": -1}
    sources, several, unknown = [], [], []
    for name, cell in zip(ids, map(_identifier, cells), strict=True):
        # An identifier may itself hold a separator, as in 2019/014.
        listed = [cell] if cell in position else [p.strip() for p in _SEPARATORS.split(cell)]
        if cell and not all(part and part in position for part in listed):
            unknown.append(f"{quoted(name)} ← {quoted(cell)}")
            continue
        sources.append(position[listed[0]])
        if len(listed) > 1:
            several.append(f"{quoted(name)} ← {quoted(listed[0])}")
    if unknown:
        raise InputError("transmission.unknown_source", links=listing(unknown))
    if max(sources, default=-1) < 0:
        raise InputError("transmission.no_links", column=quoted(cells.name))
    if several:
        notes.append(Notice("transmission.several_sources", links=listing(several)))
    if len(index_cases := ids[np.array(sources) < 0]) > 1:
        notes.append(Notice("transmission.index_cases", cases=named(index_cases)))
    return np.array(sources)


def _generations(sources: np.ndarray, ids: np.ndarray) -> np.ndarray:
    generation = np.where(sources < 0, 0, -1)
    while (ready := (generation < 0) & (generation[sources] >= 0)).any():
        generation[ready] = generation[sources[ready]] + 1
    if (generation < 0).any():
        path = [int(generation.argmin())]
        while sources[path[-1]] not in path:
            path.append(int(sources[path[-1]]))
        cycle = path[path.index(sources[path[-1]]) :]
        chain = " ← ".join(quoted(name) for name in ids[[*cycle, cycle[0]]])
        raise InputError("transmission.cycle", chain=chain)
    return generation


def _offspring(
    cases: pd.DataFrame, column: str | None, sources: np.ndarray, ids: np.ndarray, notes: Notes
) -> np.ndarray:
    linked = np.bincount(sources[sources >= 0], minlength=len(ids))
    if column is None or (column == PUBLISHED_COUNTS and column not in cases.columns):
        return linked
    cells = _column(cases, column, "offspring")
    counts = pd.to_numeric(cells, errors="coerce").to_numpy(dtype=float, na_value=np.nan)
    if not (whole := np.isfinite(counts) & (counts >= 0) & (counts == np.floor(counts))).all():
        raise InputError("transmission.bad_count", column=quoted(column), cases=named(ids[~whole]))
    if (differ := counts != linked).any():
        totals = {"total": int(counts.sum()), "links": int(linked.sum())}
        names = {"column": quoted(column), "cases": named(ids[differ])}
        notes.append(Notice("transmission.counts_differ", **totals, **names))
    return counts.astype(int)
