"""What a set of fits of the same cases found, and every reason to doubt it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np
import pandas as pd

from ..inference.checks.goodness_of_fit import largest_gap
from ..inference.checks.tail import Tail, tail_of
from ..inference.checks.together import Told, together
from ..inference.comparison import compare
from ..inference.result import FittedDelay
from ..records.delays import Delays
from ..records.study import Study
from ..text.messages import Notice, listing, text
from ..text.names import printable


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
        return self.fit._usable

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
        self.study = self.delays._study or Study(delay="")
        self._warnings, self._remarks = together(named, ranking)

    @property
    def sets_quarantine(self) -> bool:
        """Whether the delay could be an incubation period."""
        kind, delays = self.study.kind, self.delays
        return kind == "incubation" or not (kind or delays.count[delays.upper < 0].any())

    @cached_property
    def gap(self) -> tuple[float, float]:
        return largest_gap(self.fit)

    @cached_property
    def tail(self) -> Tail | None:
        return tail_of(self.fit._target, partial(self.fit._family.quantile, **self.fit.parameters))

    @property
    def pareto_k(self) -> float:
        return self.candidates[0].scores.get("max_pareto_k", -np.inf)

    @cached_property
    def warnings(self) -> list[str]:
        return [*self._lines(self._warnings), *map(printable, self.notes)]

    @cached_property
    def remarks(self) -> list[str]:
        return [*map(self._told, self.delays.notes), *self._lines(self._remarks)]

    def _lines(self, found: list[Told]) -> Iterator[str]:
        for notice, names in found:
            message = self._told(notice)
            yield message if len(names) == len(self.candidates) else f"{listing(names)}: {message}"

    def _told(self, notice: Notice) -> str:
        if "rows" in notice.values and not has_row_numbers(self.delays):
            notice = Notice(notice.key, **{**notice.values, "rows": text("report.rows_withheld")})
        return printable(notice)


def has_row_numbers(delays: Delays) -> bool:
    """Whether rows are labelled as `read_linelist` does. Any other label may identify a case."""
    return delays.rows.name == "row" and delays.rows.dtype.kind in "iu"


def _names(fits: Sequence[FittedDelay]) -> list[str]:
    names = [text(f"families.name.{fit.family}") for fit in fits]
    return [f"{n} {i}" if names.count(n) > 1 else n for i, n in enumerate(names, start=1)]
