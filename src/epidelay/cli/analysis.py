"""From the command's options to fits: one set for the file, or one for each group."""

from argparse import Namespace
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from ..inference.comparison import compare
from ..inference.criteria import SAFE_PARETO_K
from ..inference.settings import Settings
from ..records.delays import COLUMNS, Delays
from ..records.files.reading import read_table, reading_remarks
from ..records.typos import likely_typos
from ..report import still_rising
from ..results.fit import Fit
from ..results.fitting import fit
from ..text.messages import InputError, Notice, listing, tell, text
from ..text.names import find_column, folded, quoted
from .options import SETTINGS

MOST_GROUPS = 200


@dataclass
class Group:
    """The whole file, or the rows that share a label. `delays` is None if no row is usable."""

    label: str | None
    delays: Delays | None
    left_out: pd.DataFrame
    fits: list[Fit] = field(default_factory=list)
    ranking: pd.DataFrame = field(default_factory=pd.DataFrame)
    not_fitted: dict[str, InputError] = field(default_factory=dict)
    notices: list[Notice] = field(default_factory=list)

    @property
    def title(self) -> str:
        return self.label or text("cli.table.no_label")

    @property
    def used(self) -> int:
        return 0 if self.delays is None else self.delays.n_cases


@dataclass
class Analysis:
    whole: Group
    groups: list[Group]
    by: str | None
    skipped: dict[str, list[int]]
    sheet: str | None  # if the reader chose it


def analyse(options: Namespace) -> Analysis:
    settings = {name: getattr(options, name) for name in SETTINGS}
    Settings(**settings)  # a wrong setting stops the command before the file is read
    wanted = [*options.primary, *options.secondary, *([] if options.by is None else [options.by])]
    table = read_table(options.file, wanted, sheet=options.sheet, encoding=options.encoding)
    for remark in reading_remarks(table):
        tell(remark)
    # Dates are read for the whole file, so that no group settles their order by itself.
    delays = Delays.from_dates(
        table,
        options.primary,
        options.secondary,
        options.observed_until,
        dayfirst=options.dayfirst,
        weeks=options.weeks,
        quiet=True,
    )
    whole = Group(None, delays, delays.left_out)
    groups, by = [whole], None
    if options.by is not None:
        labels = table.iloc[:, find_column(table.columns, options.by)]
        groups, by = list(_split(delays, labels)), str(labels.name)
        whole.notices = _similar_labels(groups)
    for group in groups:
        _fit_families(group, options.family, options.method, settings)
    if not any(group.fits for group in groups):
        raise _nothing_fitted(groups)
    return Analysis(whole, groups, by, table.attrs["skipped"], table.attrs["sheet"])


def _fit_families(group: Group, families: list[str], method: str, settings: dict) -> None:
    if group.delays is None:
        group.not_fitted = dict.fromkeys(families, InputError("cli.no_usable_row"))
        return
    group.notices = list(group.delays.notices)
    if group.delays.observed_until is None and still_rising(group.delays):
        group.notices.append(Notice("cli.still_rising"))
    for family in families:
        try:
            group.fits.append(fit(group.delays, family, method=method, **settings))
        except InputError as error:
            group.not_fitted[family] = error
    if group.fits:
        group.ranking = compare(group.fits)
    pareto_k = max(group.ranking.get("max_pareto_k", [0]))
    if len(group.fits) > 1 and pareto_k > SAFE_PARETO_K:
        group.notices.append(Notice("cli.unsafe_ranking"))


def _nothing_fitted(groups: list[Group]) -> InputError:
    # A mistyped date is the usual cause, and is worth knowing before the refusal.
    for notice in (notice for group in groups for notice in group.notices):
        if notice.key.startswith("typos."):
            tell(text("cli.warning", message=notice))
    errors = [next(iter(group.not_fitted.values())) for group in groups]
    if groups[0].label is None:
        return errors[0]
    reasons = [f"{quoted(g.title)}: {error}" for g, error in zip(groups[:3], errors, strict=False)]
    return InputError("cli.no_group_fitted", reasons=" ".join(reasons))


def _split(delays: Delays, cells: pd.Series) -> Iterator[Group]:
    codes, distinct = pd.factorize(cells, use_na_sentinel=False)
    merged, labels = pd.factorize(np.array([_label(cell) for cell in distinct], dtype=object))
    if len(labels) > MOST_GROUPS:
        raise InputError(
            "cli.too_many_groups", column=quoted(cells.name), count=len(labels), limit=MOST_GROUPS
        )
    of_row = merged[codes]
    of_used = of_row[cells.index.get_indexer(delays.rows)]
    of_left_out = of_row[cells.index.get_indexer(delays.left_out["row"])]
    for code, label in sorted(enumerate(labels), key=lambda pair: _sort_key(pair[1])):
        left_out = delays.left_out[of_left_out == code]
        chosen = np.flatnonzero(of_used == code)
        yield Group(label, _subset(delays, chosen, left_out) if len(chosen) else None, left_out)


def _label(cell: object) -> str:
    if pd.isna(cell) is True:
        return ""
    return str(int(cell) if isinstance(cell, float) and cell.is_integer() else cell).strip()


def _sort_key(label: str) -> tuple[bool, str, str]:
    return not label, label.zfill(20) if label.isdecimal() else folded(label), label


def _subset(delays: Delays, chosen: np.ndarray, left_out: pd.DataFrame) -> Delays:
    lower, *others = (getattr(delays, name)[chosen] for name in COLUMNS)
    subset = Delays(pd.Series(lower, delays.rows[chosen]), *others)
    if delays.primary_start is not None:
        subset.primary_start = delays.primary_start[chosen]
    subset.observed_until, subset.calendar = delays.observed_until, delays.calendar
    subset.left_out, subset.notices = left_out, likely_typos(subset.midpoints, subset.rows)
    return subset


def _similar_labels(groups: list[Group]) -> list[Notice]:
    spellings: dict[str, list[str]] = {}
    for group in groups:
        spellings.setdefault(folded(group.label), []).append(quoted(group.label))
    alike = [" / ".join(labels) for labels in spellings.values() if len(labels) > 1]
    return [Notice("cli.similar_groups", groups=listing(alike))] if alike else []
