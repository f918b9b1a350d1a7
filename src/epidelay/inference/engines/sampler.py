"""Running nutpie on a compiled log density.

nutpie's own route from a PyMC model compiles a wrapper anew in every process, which takes longer
than the sampling. A function compiled by PyTensor is kept on disk.
"""

from collections.abc import Callable
from typing import Any

import numpy as np
import nutpie
from nutpie.compiled_pyfunc import from_pyfunc

from ...support.compat import quietly
from ...text.messages import shows_progress

_STATISTICS = ("diverging", "depth", "maxdepth_reached", "energy", "n_steps", "step_size", "logp")


def run_chains(
    density: Callable[[np.ndarray], tuple[float, np.ndarray]],
    size: int,
    *,
    start: tuple[float, float],
    long_work: bool,
    **settings: Any,
) -> tuple[np.ndarray, dict[str, np.ndarray]]:
    """Points (chains, draws, size) from a density with its gradient, and NUTS's statistics."""
    model = from_pyfunc(
        size,
        lambda: density,
        lambda *seeds: lambda point: {"point": np.array(point)},
        [np.dtype("float64")],
        [(size,)],
        ["point"],
        make_initial_point_fn=lambda seed: np.random.default_rng(seed).uniform(*start, size),
    )
    with quietly():
        trace = nutpie.sample(
            model,
            cores=1,  # a density holds Python's lock and may reuse its storage
            save_warmup=False,
            progress_bar=long_work and shows_progress(),
            **settings,
        )
    statistics = {name: trace.sample_stats[name].to_numpy() for name in _STATISTICS}
    return trace.posterior["point"].to_numpy(), statistics
