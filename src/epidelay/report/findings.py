"""What a set of fits of the same cases found, and every reason to doubt it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from ..inference.comparison import compare
from ..inference.criteria import SAFE_PARETO_K
from ..inference.goodness_of_fit import observed_and_expected
from ..inference.result import FittedDelay
from ..records.delays import Delays
from ..text.messages import Notice, listing, text
from ..text.names import printable
from .rising import silence_before_cutoff, still_rising

_UNUSABLE = ("doubts.edge", "doubts.boundary", "doubts.not_converged")


@dataclass
class Candidate:
    """One fit, under the name that the report gives it."""

    name: str
    fit: FittedDelay
    scores: pd.Series  # its row of `compare`; empty when it is the only fit

    @cached_property
    def summary(self) -> pd.DataFrame:
        return self.fit.summary()

    @property
    def usable(self) -> bool:
        return not any(notice.key in _UNUSABLE for notice in self.fit.warnings)

    @property
    def close(self) -> bool:
        """Whether the data cannot tell it from the best-ranked fit."""
        return self.scores.get("difference", 0) < max(2, 2 * self.scores.get("difference_se", 0))


class Findings:
    """`candidates` are best first. `chosen` is the best whose numbers may be used, if any may."""

    def __init__(self, fits: Sequence[FittedDelay], notes: Sequence[object] = ()) -> None:
        named = dict(zip(_names(fits), fits, strict=True))
        ranking = compare(named) if len(fits) > 1 else pd.DataFrame(index=list(named))
        self.candidates = [Candidate(str(n), named[str(n)], row) for n, row in ranking.iterrows()]
        usable = [candidate for candidate in self.candidates if candidate.usable]
        self.chosen = (usable or self.candidates)[0]
        self.plausible = [c for c in usable if c.close or c is self.chosen]
        self.fit, self.delays, self.notes = self.chosen.fit, self.chosen.fit.delays, notes

    @property
    def allows_for_cutoff(self) -> bool:
        delays = self.delays
        limited = np.isfinite(delays.right_truncation).any() or np.isinf(delays.upper).any()
        return bool(limited or delays.observed_until is not None)

    @cached_property
    def largest_gap(self) -> float:
        """How far apart the cumulative shares of cases observed and expected ever are."""
        table = observed_and_expected(self.fit)
        gaps = (table["observed"] - table["expected"]).cumsum().abs()
        return float(gaps.max() / self.delays.n_cases)

    @property
    def tolerated_gap(self) -> float:
        # Kolmogorov's 5% point, with a floor: among a million cases every family is rejected.
        return max(1.36 / np.sqrt(self.delays.n_cases), 0.05)

    @cached_property
    def pareto_k(self) -> float:
        return max(candidate.scores.get("max_pareto_k", -np.inf) for candidate in self.candidates)

    @cached_property
    def warnings(self) -> list[str]:
        return list(dict.fromkeys(self._warnings()))

    def _warnings(self) -> Iterator[str]:
        corrected = self.allows_for_cutoff or self.fit.settings.looks_back
        if not corrected and still_rising(self.delays):
            yield text("report.warning.still_rising")
        if days := silence_before_cutoff(self.delays):
            yield text("report.warning.late_cutoff", days=days)
        bearing: dict[str, list[str]] = {}
        for candidate in self.candidates:
            for notice in candidate.fit.warnings:
                bearing.setdefault(self._told(notice), []).append(candidate.name)
        for message, names in bearing.items():
            yield message if len(names) == len(self.candidates) else f"{listing(names)}: {message}"
        if self.chosen.usable and self.largest_gap > self.tolerated_gap:
            yield text("report.warning.poor_fit", gap=self.largest_gap)
        if self.pareto_k > SAFE_PARETO_K:
            yield text("report.warning.unsafe_ranking")
        yield from map(printable, self.notes)

    def _told(self, notice: Notice) -> str:
        if "rows" in notice.values and not has_row_numbers(self.delays):
            return text(notice.key, **{**notice.values, "rows": text("report.rows_withheld")})
        return str(notice)


def has_row_numbers(delays: Delays) -> bool:
    """Whether rows are labelled as `read_linelist` does. Any other label may identify a case."""
    return delays.rows.name == "row" and delays.rows.dtype.kind in "iu"


def _names(fits: Sequence[FittedDelay]) -> list[str]:
    names = [text(f"families.name.{fit.family}") for fit in fits]
    return [f"{n} {i}" if names.count(n) > 1 else n for i, n in enumerate(names, start=1)]
