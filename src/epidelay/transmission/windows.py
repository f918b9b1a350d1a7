"""When each infection and onset could have happened, given all the recorded dates."""

from typing import Any

import numpy as np

from ..records.dates import Windows
from ..text.messages import InputError, Notice, listing
from ..text.names import quoted

# A recorded instant stands for its minute, so that every latent time has room to move.
_MINUTE = 1 / 1440


def named(ids: Any) -> str:
    return listing([quoted(name) for name in ids])


def spans(windows: dict[str, Windows], pair: tuple[str, str], ids: np.ndarray) -> np.ndarray:
    first, last = windows[pair[0]], windows[pair[1]]
    bounds = np.column_stack([first.start, np.maximum(last.end, last.start + _MINUTE)])
    if (reverse := bounds[:, 1] <= bounds[:, 0]).any():
        start, end = map(quoted, pair)
        raise InputError("transmission.reversed", cases=named(ids[reverse]), start=start, end=end)
    return bounds


def onset_spans(
    windows: dict[str, Windows], pair: tuple[str, str], ids: np.ndarray, notes: list[Notice]
) -> np.ndarray:
    onsets = spans(windows, pair, ids)
    if (missing := np.isnan(onsets).all(axis=1)).any():
        raise InputError("transmission.no_onset", cases=named(ids[missing]))
    if (single := np.isnan(onsets).any(axis=1)).any():
        first, last = (spans(windows, (name, name), ids) for name in pair)
        onsets[single] = np.fmin(first, last)[single]
        notes.append(Notice("transmission.single_onset", cases=named(ids[single])))
    return onsets


def possible_infections(
    exposures: np.ndarray,
    onsets: np.ndarray,
    sources: np.ndarray,
    generation: np.ndarray,
    ids: np.ndarray,
    index_window: float,
) -> np.ndarray:
    """Narrow each window: infection precedes onset, follows the source's, precedes offspring's."""
    start = np.where(np.isnan(exposures[:, 0]), onsets[:, 0] - index_window, exposures[:, 0])
    end = np.fmin(exposures[:, 1], onsets[:, 1])
    if (late := start >= onsets[:, 1]).any():
        raise InputError("transmission.exposed_after_onset", cases=named(ids[late]))
    if (early := start >= end).any():
        raise InputError("transmission.beyond_window", cases=named(ids[early]), days=index_window)

    secondaries = [i for i in np.argsort(generation, kind="stable") if sources[i] >= 0]
    bound_by = np.arange(len(ids))
    for i in secondaries:
        if start[sources[i]] > start[i]:
            start[i], bound_by[i] = start[sources[i]], bound_by[sources[i]]
        if start[i] >= end[i]:
            names = {"case": quoted(ids[i]), "ancestor": quoted(ids[bound_by[i]])}
            raise InputError("transmission.before_source", **names)
    for i in reversed(secondaries):
        end[sources[i]] = min(end[sources[i]], end[i])
    return np.column_stack([start, end])
