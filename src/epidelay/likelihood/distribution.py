"""The likelihood as a PyMC distribution: a family by the fast path, and any other by `censored`."""

import warnings
from typing import Any

import numpy as np
import pymc as pm
import pytensor.tensor as pt
from pymc.distributions.shape_utils import rv_size_is_none
from pymc.logprob.abstract import _logprob
from pytensor.compile import optdb
from pytensor.graph import Apply, Op, Variable, node_rewriter
from pytensor.graph.rewriting.basic import in2out
from pytensor.raise_op import CheckAndRaise
from pytensor.tensor.random.op import RandomVariable

from .. import families
from ..records.delays import Delays, require_delays
from ..support.arguments import finite_number, refuse_rows
from ..support.compat import quietly
from ..text.messages import InputError, Notice
from .any_delay import AnyDelay
from .compiled.kernels import pack
from .compiled.ops import Routine
from .plan import Intervals, make_plan
from .replicates import cell_of, record

# Predictive draws are vectorised NumPy, so running them outside Numba costs nothing.
warnings.filterwarnings("ignore", "Numba will use object mode to run CensoredDelayRV")


class CensoredDelayRV(RandomVariable):
    """Its parameters: a case's five numbers, its row, and then those of its distribution."""

    __props__ = ("name", "signature", "dtype", "inplace", "family", "growth_rate", "truncated")  # type: ignore[assignment]
    name = "censored_delay"
    signature = "(),(),(),(),(),(),(),()->()"
    dtype = "float64"
    _print_name = ("CensoredDelay", "\\operatorname{CensoredDelay}")

    def __init__(self, *, family: Any, growth_rate: float, truncated: bool, **options: Any) -> None:
        self.family, self.growth_rate, self.truncated = family, growth_rate, truncated
        super().__init__(**options)

    def rng_fn(self, rng: np.random.Generator, *arguments: Any) -> np.ndarray:  # type: ignore[override]
        *inputs, size = arguments
        if size is not None:
            if inputs[0].size not in (1, size[-1]):
                raise _Resized
            inputs[0] = np.broadcast_to(inputs[0], size)
        if isinstance(self.family, AnyDelay):
            return self.family.record(rng, *inputs)
        return record(rng, families.family(self.family), self.growth_rate, *inputs[6:], *inputs[:5])


class CensoredDelay(pm.Continuous):
    """The censored, truncated delay likelihood, as an observed variable of your own PyMC model.

    Its value is `delays.lower`, once for every case, so WAIC and LOO count cases. A predictive draw
    is the start of the window in which the case would have been recorded, within its truncation
    limits. `CensoredDelay.dist` gives the unnamed distribution.

    A family's name takes the fast path, which has no Hessian and does not run on JAX. A PyMC
    distribution goes through `censored.logp`, which has both. For a mixture, pass
    `pm.Mixture.dist(...)` here: a mixture of `CensoredDelay`s truncates each component apart.

    Parameters:
        name: The variable's name in the model.
        family: A family's name, or any continuous PyMC distribution that has a `logcdf`.
        delays: The observed delays.
        options: A named family's parameters, each one value or one a row, and its `growth_rate`.

    Example:
        >>> import pymc as pm
        >>> import epidelay as ed
        >>> delays = ed.Delays([1, 5], [2, 6], count=[2, 1])
        >>> with pm.Model():
        ...     scale = pm.LogNormal("scale", 2, 1)
        ...     fast = ed.CensoredDelay("fast", "weibull", shape=2, scale=scale, delays=delays)
        ...     plain = ed.CensoredDelay("plain", pm.Wald.dist(scale, 20), delays=delays)
        >>> plain.type.shape
        (3,)
    """

    rv_type = CensoredDelayRV

    def __new__(cls, name: str, family: Any, *, delays: Delays, **options: Any) -> Any:
        require_delays(delays)
        observed = options.setdefault("observed", np.repeat(delays.lower, delays.count))
        if isinstance(observed, pt.TensorVariable):  # so that draws notice if it is resized
            options.setdefault("size", observed.shape)
        return super().__new__(cls, name, family, delays=delays, **options)

    @classmethod
    def dist(cls, family: Any, *, delays: Delays, growth_rate: float = 0, **options: Any) -> Any:  # type: ignore[override]
        require_delays(delays)
        rate = finite_number("growth_rate", growth_rate)
        common: Any = {key: options.pop(key) for key in ("size", "rng") if key in options}
        row = np.repeat(np.arange(len(delays)), delays.count)
        scheme = delays.to_frame().drop(columns="count").to_numpy()[row].T
        common |= {"growth_rate": rate, "truncated": bool(np.isfinite(scheme[3:]).any())}
        if isinstance(family, Variable):
            if rate or set(options) - {"shape"}:
                raise InputError("distribution.named_only")
            delay = AnyDelay(family, len(delays))
            values = [_sized(x, pm.logcdf(family, 1.0).size, delay.columns) for x in delay.leaves]
            inputs = [*scheme, row % delay.columns, *values]
            return super().dist(inputs, family=delay, signature=delay.signature, **common)
        chosen = families.family(family)
        # `shape` is the gamma's and the Weibull's parameter; PyMC also passes its own.
        if "shape" not in chosen.parameters:
            options.pop("shape", None)
        families.check_names(chosen, options)
        if chosen.positive:
            negative = (delays.upper <= 0) & (delays.count > 0)
            refuse_rows("doubts.not_positive", delays.rows, negative, family=chosen.name)
        pair = [_for_each_case(name, options[name], row, len(delays)) for name in chosen.parameters]
        inputs = [*scheme, np.searchsorted(row, row), *[*pair, np.float64(1)][:2]]
        return super().dist(inputs, family=chosen.name, **common)

    @classmethod
    def rv_op(cls, *inputs: Any, size: Any = None, rng: Any = None, **properties: Any) -> Any:  # type: ignore[override]
        with quietly():
            return CensoredDelayRV(**properties)(*inputs, size=size, rng=rng)

    def support_point(rv: Any, size: Any, lower: Any, *_: Any) -> Any:
        return lower if rv_size_is_none(size) else pt.full(size, lower)


class _Resized(InputError):
    """Drops the account of its graph that PyTensor adds to an error."""

    def __init__(self, *_: object) -> None:
        super().__init__("distribution.resized")


def _sized(value: Any, length: Any, wanted: Any) -> Any:
    return CheckAndRaise(_Resized)(value, pt.eq(length, wanted))


def _for_each_case(name: str, value: Any, row: np.ndarray, rows: int) -> Any:
    value = pt.cast(
        pt.as_tensor(value.to_numpy() if hasattr(value, "to_numpy") else value), "float64"
    )
    if all(value.type.broadcastable):
        return value.reshape(())
    if value.ndim > 1 or value.type.shape[0] not in (None, rows):
        raise InputError("delays.parameter_length", name=name, rows=rows)
    return _sized(value, value.shape[0], rows)[row]


class _Planner(Op):
    """Plans the likelihood of a value. For observed data this runs once, as the model compiles."""

    __props__ = ("growth_rate", "shared")

    def __init__(self, growth_rate: float, shared: bool) -> None:
        self.growth_rate, self.shared = growth_rate, shared

    def make_node(self, *inputs: Any) -> Apply:
        outputs = [pt.lvector(), pt.dvector(), pt.vector(dtype="bool")]
        return Apply(self, [pt.as_tensor(x) for x in inputs], outputs)

    def plan(self, start: Any, end: Any, width: Any, left: Any, right: Any, owner: Any) -> Any:
        recorded, seen = Intervals(start, end, width), Intervals(left, right, width)
        owners = None if self.shared else owner
        return pack(make_plan(recorded, seen, growth_rate=self.growth_rate, owners=owners))

    def perform(self, node: Apply, inputs: Any, output_storage: Any) -> None:
        value, lower, upper, width, left, right, owner = map(np.ravel, np.broadcast_arrays(*inputs))
        possible = (value >= left) & (value < right)
        start, end = cell_of(np.where(possible, value, lower), lower, upper, left, right)
        plan = self.plan(start, end, width, left, right, owner)
        for storage, result in zip(output_storage, (*plan, possible), strict=True):
            storage[0] = result

    def connection_pattern(self, node: Apply) -> list[list[bool]]:
        return [[False] * 3 for _ in node.inputs]


class _AnyPlanner(_Planner):
    """The same for `censored`: a table of the distinct cases, and the place of each value in it."""

    __props__ = ("delay",)  # type: ignore[assignment]

    def __init__(self, delay: AnyDelay) -> None:
        self.delay = delay

    def plan(self, *cases: Any) -> Any:
        return self.delay.table(*cases)


@_logprob.register(CensoredDelayRV)
def _log_probability(
    op: CensoredDelayRV, values: Any, _rng: Any, _size: Any, *inputs: Any, **_: Any
) -> Any:
    (value,), scheme, parameters = values, inputs[:6], inputs[6:]
    if not (all(value.type.broadcastable[-1:]) or scheme[0].type.broadcastable[-1]):
        value = _sized(value, value.shape[-1], scheme[0].shape[-1])
    like = pt.zeros(pt.broadcast_shape(value, scheme[0]))
    if isinstance(op.family, AnyDelay):
        places, table, possible = _AnyPlanner(op.family).make_node(value, *scheme).outputs
        logs = op.family.logp(table, op.truncated, parameters)[places]
    else:
        shared = all(all(x.type.broadcastable) for x in parameters)
        *plan, possible = _Planner(op.growth_rate, shared).make_node(value, *scheme).outputs
        pair = [(x if shared else x + like).ravel() for x in parameters]
        logs = Routine("likelihood", shared).values(families.NAMES.index(op.family), *pair, *plan)
    return pt.switch(possible, logs, -np.inf).reshape(like.shape)


_mixture = _logprob.dispatch(pm.Mixture.rv_type)


@_logprob.register(pm.Mixture.rv_type)
def _warn_of_mixture(op: Any, values: Any, *inputs: Any, **options: Any) -> Any:
    if any(x.owner and getattr(x.owner.op, "truncated", False) for x in inputs):
        Notice("distribution.mixture").warn()
    return _mixture(op, values, *inputs, **options)


@node_rewriter([Routine, CensoredDelayRV])
def _refuse_jax(_graph: Any, node: Apply) -> None:
    """A rewrite that runs only on the way to JAX, so that nobody else waits for its import."""
    from pytensor.link.jax.dispatch import jax_funcify

    def refuse(*_: Any, **__: Any) -> None:
        raise InputError("distribution.no_jax")

    for kind in (Routine, _Planner, CensoredDelayRV):
        jax_funcify.register(kind, refuse)


optdb.register("epidelay_refuse_jax", in2out(_refuse_jax), "jax", position=100)
