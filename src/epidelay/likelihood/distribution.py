"""The likelihood as a PyMC distribution."""

import warnings
from typing import Any

import numpy as np
import pytensor.tensor as pt
from pymc.distributions.distribution import Continuous
from pymc.distributions.shape_utils import rv_size_is_none
from pymc.logprob.abstract import _logprob
from pytensor.graph.basic import Apply
from pytensor.graph.op import Op
from pytensor.tensor.random.op import RandomVariable

from .. import families
from ..records.delays import Delays, require_delays
from ..support.arguments import finite_number, refuse_rows
from ..support.compat import quietly
from ..text.messages import InputError
from .compiled.kernels import pack
from .compiled.ops import Routine
from .plan import Intervals, make_plan
from .replicates import cell_of, record

# Predictive draws are vectorised NumPy, so running them outside Numba costs nothing.
warnings.filterwarnings("ignore", "Numba will use object mode to run CensoredDelayRV")


class CensoredDelayRV(RandomVariable):
    """Its parameters: the family's two, a row's five numbers, and the first case of that row."""

    __props__ = ("name", "signature", "dtype", "inplace", "family", "growth_rate")  # type: ignore[assignment]
    name = "censored_delay"
    signature = "(),(),(),(),(),(),(),()->()"
    dtype = "float64"
    _print_name = ("CensoredDelay", "\\operatorname{CensoredDelay}")

    def __init__(self, *, family: str, growth_rate: float, **options: Any) -> None:
        self.family, self.growth_rate = family, growth_rate
        super().__init__(**options)

    def rng_fn(self, rng: np.random.Generator, *arguments: Any) -> np.ndarray:  # type: ignore[override]
        first, *others, _, size = arguments
        first = first if size is None else np.broadcast_to(first, size)
        return record(rng, families.family(self.family), self.growth_rate, first, *others)


class CensoredDelay(Continuous):
    """The censored, truncated delay likelihood, for use in your own PyMC model.

    ``CensoredDelay("delay", "lognormal", meanlog=mu, sdlog=sigma, delays=delays)``

    Name the family's parameters. Each is one value, or one for each row of ``delays``.
    ``growth_rate`` is a number, as in ``log_probability``.

    The variable is observed. Its value is ``delays.lower``, once for every case, so a row with a
    count of three gives three values and WAIC and LOO count cases. A predictive draw is the start
    of the window in which the case would have been recorded, within its truncation limits.
    ``CensoredDelay.dist`` gives the unnamed distribution. It has first derivatives only.
    """

    rv_type = CensoredDelayRV

    def __new__(cls, name: str, family: str, *, delays: Delays, **options: Any) -> Any:
        require_delays(delays)
        options.setdefault("observed", np.repeat(delays.lower, delays.count))
        return super().__new__(cls, name, family, delays=delays, **options)

    @classmethod
    def dist(cls, family: str, *, delays: Delays, growth_rate: float = 0, **options: Any) -> Any:  # type: ignore[override]
        require_delays(delays)
        chosen = families.family(family)
        size = {key: options.pop(key) for key in ("size", "rng") if key in options}
        # `shape` is the gamma's and the Weibull's parameter; PyMC also passes its own.
        if "shape" not in chosen.parameters:
            options.pop("shape", None)
        families.check_names(chosen, options)
        if chosen.positive:
            negative = (delays.upper <= 0) & (delays.count > 0)
            refuse_rows("doubts.not_positive", delays.rows, negative, family=chosen.name)
        row = np.repeat(np.arange(len(delays)), delays.count)
        pair = [_for_each_case(name, options[name], row, len(delays)) for name in chosen.parameters]
        scheme = delays.to_frame().drop(columns="count").to_numpy()[row].T
        inputs = [*[*pair, np.float64(1)][:2], *scheme, np.searchsorted(row, row)]
        rate = finite_number("growth_rate", growth_rate)
        return super().dist(inputs, family=chosen.name, growth_rate=rate, **size)

    @classmethod
    def rv_op(cls, *inputs: Any, family: str, growth_rate: float, **options: Any) -> Any:  # type: ignore[override]
        with quietly():
            return CensoredDelayRV(family=family, growth_rate=growth_rate)(*inputs, **options)

    def support_point(rv: Any, size: Any, first: Any, second: Any, lower: Any, *_: Any) -> Any:
        return lower if rv_size_is_none(size) else pt.full(size, lower)


def _for_each_case(name: str, value: Any, row: np.ndarray, rows: int) -> Any:
    value = pt.cast(
        pt.as_tensor(value.to_numpy() if hasattr(value, "to_numpy") else value), "float64"
    )
    if all(value.type.broadcastable):
        return value.reshape(())
    if value.ndim > 1 or value.type.shape[0] not in (None, rows):
        raise InputError("delays.parameter_length", name=name, rows=rows)
    return pt.specify_shape(value, rows)[row]


class _Planner(Op):
    """Plans the likelihood of a value. For observed data this runs once, as the model compiles."""

    __props__ = ("growth_rate", "shared")

    def __init__(self, growth_rate: float, shared: bool) -> None:
        self.growth_rate, self.shared = growth_rate, shared

    def make_node(self, *inputs: Any) -> Apply:
        outputs = [pt.lvector(), pt.dvector(), pt.vector(dtype="bool")]
        return Apply(self, [pt.as_tensor(x) for x in inputs], outputs)

    def perform(self, node: Apply, inputs: Any, output_storage: Any) -> None:
        value, lower, upper, width, left, right, owner = map(np.ravel, np.broadcast_arrays(*inputs))
        possible = (value >= left) & (value < right)
        start, end = cell_of(np.where(possible, value, lower), lower, upper, left, right)
        plan = make_plan(
            Intervals(start, end, width),
            Intervals(left, right, width),
            growth_rate=self.growth_rate,
            owners=None if self.shared else owner,
        )
        for storage, result in zip(output_storage, (*pack(plan), possible), strict=True):
            storage[0] = result

    def connection_pattern(self, node: Apply) -> list[list[bool]]:
        return [[False] * 3 for _ in node.inputs]


@_logprob.register(CensoredDelayRV)
def _log_probability(
    op: CensoredDelayRV, values: Any, _rng: Any, _size: Any, *inputs: Any, **_: Any
) -> Any:
    (value,), (first, second, *scheme) = values, inputs
    shared = all(first.type.broadcastable + second.type.broadcastable)
    integers, floats, possible = _Planner(op.growth_rate, shared).make_node(value, *scheme).outputs
    like = pt.zeros(pt.broadcast_shape(value, scheme[0]))
    if not shared:
        first, second = first + like, second + like
    family = families.NAMES.index(op.family)
    logs = Routine("likelihood", shared).values(
        family, first.ravel(), second.ravel(), integers, floats
    )
    return pt.switch(possible, logs, -np.inf).reshape(like.shape)
