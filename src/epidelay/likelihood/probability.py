"""The probability of each observed delay."""

import numpy as np
from numpy.typing import ArrayLike

from .. import families
from ..records.delays import Delays, require_delays
from ..support.arguments import finite_number
from .evaluate import evaluate
from .plan import Intervals, Plan, make_plan


def log_probability(
    delays: Delays, family: str, *, growth_rate: float = 0, **parameters: ArrayLike
) -> np.ndarray:
    """The log-probability of one case in each row of ``delays``, whatever the row's count.

    It is (F*(upper) - F*(lower)) / (F*(D) - F*(L)), where F* is the distribution of the primary
    event's time in its window plus the delay. With ``lower == upper`` the numerator is a density.

    Parameters:
        delays, family: The data, and the family's name.
        growth_rate: Per day. It tilts the primary event towards the end of its window.
        parameters: The family's, by name. They may be arrays that broadcast, as on a grid: the
            result then has their shape, with the rows as a last axis.

    Example:
        >>> ed.log_probability(ed.Delays([3, 5], [4, 6]), "gamma", shape=4, rate=0.5).round(2)
        array([-2.78, -2.25])
    """
    require_delays(delays)
    chosen = families.family(family)
    first, second = families.ordered(chosen, parameters)
    plan = plan_of(delays, finite_number("growth_rate", growth_rate))
    logs = evaluate(plan, chosen, first.reshape(-1, 1), second.reshape(-1, 1))
    return logs.reshape(*first.shape, len(delays))


def plan_of(delays: Delays, growth_rate: float) -> Plan:
    return make_plan(
        Intervals(delays.lower, delays.upper, delays.primary_width),
        Intervals(delays.left_truncation, delays.right_truncation, delays.primary_width),
        growth_rate=growth_rate,
    )
