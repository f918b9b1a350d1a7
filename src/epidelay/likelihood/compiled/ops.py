"""The compiled routines as a differentiable operation in a PyTensor graph."""

from typing import Any

import numpy as np
import pytensor.tensor as pt
from pytensor.gradient import DisconnectedType, grad_undefined
from pytensor.graph.basic import Apply
from pytensor.graph.op import Op
from pytensor.link.numba.dispatch.basic import numba_njit, register_funcify_and_cache_key

from ...text.messages import InputError
from . import kernels


class Routine(Op):
    """Returns a routine's values, one a row, and their derivatives by each parameter.

    The parameters are vectors: of length one if ``shared``, and otherwise one value a row.
    """

    __props__ = ("routine", "shared")

    def __init__(self, routine: str, shared: bool = True) -> None:
        self.routine, self.shared = routine, shared

    def make_node(self, *inputs: Any) -> Apply:
        kinds = ("int64", "float64", "float64", "int64", "float64")
        cast = [pt.cast(pt.as_tensor(x), kind) for x, kind in zip(inputs, kinds, strict=True)]
        return Apply(self, cast, [pt.dvector() for _ in range(3)])

    def values(self, *inputs: Any) -> Any:
        return self.make_node(*inputs).outputs[0]

    def perform(self, node: Apply, inputs: Any, output_storage: Any) -> None:
        results = kernels.call(self.routine, int(inputs[0]), *inputs[1:])
        for storage, result in zip(output_storage, results, strict=True):
            storage[0] = result

    def connection_pattern(self, node: Apply) -> list[list[bool]]:
        return [[position in (1, 2, 4)] * 3 for position in range(5)]

    def pullback(self, inputs: Any, outputs: Any, cotangents: Any) -> list[Any]:
        if not all(isinstance(other.type, DisconnectedType) for other in cotangents[1:]):
            raise InputError("distribution.no_hessian")
        slopes = [cotangents[0] * derivative for derivative in outputs[1:]]
        slopes = [slope.sum(keepdims=True) if self.shared else slope for slope in slopes]
        nothing = DisconnectedType()
        return [nothing(), *slopes, nothing(), grad_undefined(self, 4, inputs[4])]

    L_op: Any = pullback  # its name before PyTensor 3


@register_funcify_and_cache_key(Routine)
def _in_numba(op: Routine, **_: Any) -> tuple[Any, str]:
    routine = kernels.by_name(op.routine)

    @numba_njit
    def run(family: Any, first: Any, second: Any, integers: Any, floats: Any) -> Any:
        a, b = np.ascontiguousarray(first), np.ascontiguousarray(second)
        i, f = np.ascontiguousarray(integers), np.ascontiguousarray(floats)
        out = np.empty((3, i[0]))
        routine(family.item(), a.ctypes, b.ctypes, i.ctypes, f.ctypes, out.ctypes)
        return out[0], out[1], out[2]

    # Code cached on disk imports this module by name, so a release that moves it needs a new key.
    return run, f"{__name__}.{op.routine}.1".replace(".", "_")
