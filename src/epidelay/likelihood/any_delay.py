"""What `CensoredDelay` needs of a PyMC distribution: its likelihood, and what it would record."""

from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd
import pytensor
import pytensor.tensor as pt
from pytensor.graph import Constant, ancestors, graph_replace

from .. import censored
from ..support.distinct import distinct_rows
from ..text.messages import InputError
from .replicates import cell_of


class AnyDelay:
    """A distribution as a function of its `leaves`, the model's variables that it rests on.

    Its parameters cannot be repeated for each case. So cases are laid out in a table, with a column
    for each row of the delays, or a single column if all rows have the same parameters.
    """

    def __init__(self, dist: Any, rows: int) -> None:
        if dist.name:
            raise InputError("distribution.in_the_model", name=dist.name)
        if dist.type.shape not in ((), (None,), (1,), (rows,)):
            raise InputError("delays.parameter_length", name="family", rows=rows)
        self.columns = 1 if all(dist.type.broadcastable) else rows
        above = ancestors([dist], blockers=[x for x in ancestors([dist]) if x.name])
        ends = [x for x in above if (x.name or not x.owner) and not isinstance(x, Constant)]
        self.leaves = [x for x in ends if isinstance(x, pt.TensorVariable)]
        self.blanks = [x.type() for x in self.leaves]
        self.dist = graph_replace(dist, list(zip(self.leaves, self.blanks, strict=True)))
        axes = [",".join(f"a{i}_{j}" for j in range(x.ndim)) for i, x in enumerate(self.leaves)]
        self.signature = ",".join(f"({names})" for names in [""] * 6 + axes) + "->()"

    def table(self, *cases: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        first, which = distinct_rows(*cases)
        places, size = self._places(cases[5][first])
        # A gap holds a case that is certain, whatever the parameters.
        table = np.repeat([[-np.inf], [np.inf], [0], [-np.inf], [np.inf]], size, axis=1)
        table[:, places] = np.array(cases[:5])[:, first]
        return places[which], table.ravel()

    def logp(self, table: Any, truncated: bool, values: Any) -> Any:
        rows = table.reshape((5, -1, self.columns))
        logs = censored.logp(self.dist, *(rows[i] for i in range(5 if truncated else 3)))
        swap = list(zip(self.blanks, self._bare(values), strict=True))
        return graph_replace(logs.ravel(), swap, strict=False)

    def record(self, rng: np.random.Generator, *inputs: np.ndarray) -> np.ndarray:
        """Draws U given that the case was seen, by rejection, and then T by bisection."""
        lower, upper, width, left, right, column = map(np.ravel, np.broadcast_arrays(*inputs[:6]))
        (places, size), n = self._places(column), len(lower)

        def log_cdf(t: np.ndarray) -> np.ndarray:
            table = np.ones(size)
            table[places] = np.clip(t, -1e13, 1e13)
            logs = self._log_cdf(table.reshape(-1, self.columns), *self._bare(inputs[6:]))
            return logs.ravel()[places]

        def log_share(start: np.ndarray, end: np.ndarray) -> np.ndarray:
            top = log_cdf(end)
            return top + np.log(-np.expm1(log_cdf(start) - top))

        with np.errstate(all="ignore"):
            bound, best, u = log_share(left - width, right), np.full(n, -np.inf), np.zeros(n)
            for _ in range(1000):  # a case that is hardly ever seen keeps its best try
                tried = width * rng.random(n)
                score = log_share(left - tried, right - tried) - np.log(rng.random(n))
                better = (best < bound) & (score > best)
                u, best = np.where(better, tried, u), np.where(better, score, best)
                if not (best < bound).any():
                    break
            top = log_cdf(right - u)
            wanted = top + np.log1p(rng.random(n) * np.expm1(log_cdf(left - u) - top))
        low, high = np.arcsinh(np.clip([left - u, right - u], -1e13, 1e13))
        for _ in range(50):
            middle = (low + high) / 2
            past = log_cdf(np.sinh(middle)) >= wanted
            low, high = np.where(past, low, middle), np.where(past, middle, high)
        time = np.minimum(u + np.sinh(high), right - 1e-8 * np.minimum(upper - lower + 1e-4, 1))
        return cell_of(time, lower, upper, left, right)[0].reshape(inputs[0].shape)

    def _places(self, column: np.ndarray) -> tuple[np.ndarray, int]:
        """Where each case goes in the flattened table, and the table's size."""
        line = pd.Series(column).groupby(column).cumcount().to_numpy()
        return line * self.columns + column, (line.max() + 1) * self.columns

    def _bare(self, values: Any) -> list[Any]:
        """Without the leading axes that a random variable adds to its parameters."""
        return [x[(0,) * (x.ndim - y.ndim)] for x, y in zip(values, self.blanks, strict=True)]

    @cached_property
    def _log_cdf(self) -> Any:
        t = pt.tensor(shape=(None, self.columns))
        logs = censored._log_cdf(self.dist, t)
        return pytensor.function([t, *self.blanks], logs, on_unused_input="ignore")
