"""The likelihood of a delay that is uniform within each of many narrow bins.

Every chance in a plan is linear in the bins' masses. So the plan is carried out once for each bin,
and any shape, a mixture included, then costs one product of matrices.
"""

from math import inf

import numpy as np

from ..families import Family
from ..families.curves import Curves
from ..families.special import Number
from .evaluate import log_chances
from .plan import Plan

_CELLS = 200_000  # terms times bins in one pass


class _Uniform(Family):
    @staticmethod
    def curves(t: Number, start: Number, end: Number) -> Curves:
        width = end - start
        before, after = np.clip(t - start, 0, width), np.clip(end - t, 0, width)
        below = before**2 / (2 * width) + np.maximum(t - end, 0)
        above = after**2 / (2 * width) + np.maximum(start - t, 0)
        pdf = np.where((t >= start) & (t < end), -np.log(width), -inf)
        return pdf, np.log(before / width), np.log(after / width), np.log(below), np.log(above)


def chances_by_bin(plan: Plan, edges: np.ndarray) -> np.ndarray:
    """The chance of each of the plan's intervals if the delay is in each bin, (bins, intervals)."""
    step, bins = max(1, _CELLS // len(plan.entries)), _Uniform("uniform")
    start, end = edges[:-1, None], edges[1:, None]
    with np.errstate(all="ignore"):
        logs = [
            log_chances(plan, bins, start[at : at + step], end[at : at + step])
            for at in range(0, len(start), step)
        ]
    return np.nan_to_num(np.exp(np.concatenate(logs)))  # a zero may round to just below it
