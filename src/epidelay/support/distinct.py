"""Finding equal rows, so that each is worked on once."""

import numpy as np
import pandas as pd


def distinct_rows(*columns: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The first position of each distinct row, in sorted order, and which of them each row is."""
    key, kinds = np.zeros(len(columns[0]), dtype=np.int64), 1
    for column in columns:
        if not len(column) or (column == column[0]).all():
            continue
        codes, values = pd.factorize(column, sort=True)
        if kinds * len(values) > 2**62:
            key, seen = pd.factorize(key, sort=True)
            kinds = len(seen)
        key, kinds = key * len(values) + codes, kinds * len(values)
    which, seen = pd.factorize(key, sort=True)
    first = np.full(len(seen), len(key))
    np.minimum.at(first, which, np.arange(len(key)))
    return first, which
