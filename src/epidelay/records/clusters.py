"""Which rows of a table belong together. Labels may name people, so only numbers are kept."""

import numpy as np
import pandas as pd

from ..text.messages import Notice, listing
from ..text.names import find_column, folded, quoted
from .dates.words import means_missing
from .events import label
from .study import Study


def read_clusters(
    table: pd.DataFrame, study: Study, used: np.ndarray, notes: list[Notice]
) -> np.ndarray:
    """A number for the cluster of each row used. A row with no label is a cluster of its own."""
    cells = table.iloc[used, find_column(table.columns, study.cluster)]
    codes, distinct = pd.factorize(cells, use_na_sentinel=False)
    merged, labels = pd.factorize(np.array([label(cell) for cell in distinct], dtype=object))
    declared = {folded(label(cell)) for cell in study.missing}
    blank = np.array([word in declared or _says_nothing(word) for word in map(folded, labels)])
    cluster = merged[codes]
    if (alone := blank[cluster]).any():
        cluster[alone] = len(labels) + np.arange(alone.sum())
        values = {"count": int(alone.sum()), "rows": listing(cells.index[alone])}
        notes.append(Notice("study.no_cluster", column=quoted(study.cluster), **values))
    return cluster


def _says_nothing(word: str) -> bool:
    # A single letter may stand for a missing date, but here it is as likely to name a household.
    return not any(map(str.isalnum, word)) or (
        len(word) > 1 and means_missing(word.replace("_", " "))
    )
