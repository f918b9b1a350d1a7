"""The warnings of several fits of the same cases, as one list: the terminal's and the report's."""

from collections.abc import Mapping
from typing import NamedTuple

import pandas as pd

from ...text.messages import Notice
from ..criteria import SAFE_PARETO_K
from ..result import FittedDelay
from .records import about_records

_MISFITS = {"checks.poor_fit", "checks.long_tail"}


class Told(NamedTuple):
    notice: Notice
    names: list[str]  # the fits that it bears on


def together(
    fits: Mapping[str, FittedDelay], ranking: pd.DataFrame
) -> tuple[list[Told], list[Told]]:
    """Each distinct warning once, and then the remarks.

    That a family fits poorly, or misses the tail, is only a remark if the one reported does not.
    """
    ranked = [str(name) for name in ranking.index]
    best = next((name for name in ranked if fits[name]._usable), ranked[0])
    found: dict[str, Told] = {}
    for name, fit in fits.items():
        for notice in [*fit.warnings, *([] if fit._records_checked else about_records(fit))]:
            found.setdefault(str(notice), Told(notice, [])).names.append(name)
    told = list(found.values())
    passed = _MISFITS - {each.notice.key for each in told if best in each.names}
    remarks = [each for each in told if each.notice.key in passed]
    warnings = [each for each in told if each not in remarks]
    if len(fits) > 1 and ranking.iloc[0].get("max_pareto_k", 0) > SAFE_PARETO_K:
        warnings.append(Told(Notice("cli.unsafe_ranking"), list(fits)))
    return warnings, remarks
