"""Many distributions over the same bins, as a family whose one parameter says which is meant."""

from typing import Any

import numpy as np

from ...families import Family
from ...families.curves import Curves
from ...families.special import Number


class Histograms(Family):
    """Uniform within each bin. `draw` counts the rows of `masses` from one."""

    parameters = ("draw",)

    def __init__(self, edges: np.ndarray, masses: np.ndarray, positive: bool) -> None:
        super().__init__("combined")
        width, ends = np.diff(edges), np.zeros((len(masses), 1))

        def from_left(parts: np.ndarray) -> np.ndarray:
            return np.hstack([ends, parts.cumsum(axis=1)])

        def from_right(parts: np.ndarray) -> np.ndarray:
            return from_left(parts[:, ::-1])[:, ::-1]

        cdf, sf = from_left(masses), from_right(masses)
        below = from_left((cdf[:, 1:] + cdf[:, :-1]) * width / 2)
        above = from_right((sf[:, 1:] + sf[:, :-1]) * width / 2)
        self._tables: Any = edges, masses, cdf, sf, below, above  # all but masses at the edges
        vars(self)["positive"] = positive

    def curves(self, t: Number, draw: Number, _: Number) -> Curves:  # type: ignore[override]
        edges, masses, cdf, sf, below, above = self._tables
        row, at = draw.astype(int) - 1, np.searchsorted(edges[1:-1], t, side="right")
        within = np.clip(t, edges[0], edges[-1])
        before, after = within - edges[at], edges[at + 1] - within
        pdf = masses[row, at] / (before + after)
        share, rest = cdf[row, at] + pdf * before, sf[row, at + 1] + pdf * after
        early = below[row, at] + before * (cdf[row, at] + share) / 2 + np.maximum(t - within, 0)
        late = above[row, at + 1] + after * (sf[row, at + 1] + rest) / 2 + np.maximum(within - t, 0)
        return np.log(pdf * (t == within)), np.log(share), np.log(rest), np.log(early), np.log(late)

    def moments(self, draw: Number, _: Number) -> Any:  # type: ignore[override]
        edges, masses = self._tables[0], self._tables[1][draw.astype(int) - 1]
        days = (edges[1:] + edges[:-1]) / 2
        mean = masses @ days
        variance = (masses * ((days - mean[..., None]) ** 2 + np.diff(edges) ** 2 / 12)).sum(-1)
        return mean, np.sqrt(variance), None

    def inverse_cdf(self, p: Number, draw: Number, _: Number) -> Number:  # type: ignore[override]
        edges, masses, cdf = self._tables[:3]
        row = draw.astype(int) - 1
        at = np.count_nonzero(cdf[row, 1:-1] < p[..., None], axis=-1)
        across = np.clip(np.nan_to_num((p - cdf[row, at]) / masses[row, at]), 0, 1)
        return edges[at] + across * np.diff(edges)[at]
