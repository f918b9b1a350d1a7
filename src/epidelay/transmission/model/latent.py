"""Turn free numbers in (0, 1) into infection and onset times that respect every constraint.

A sampler that meets a wall (an infection after its own onset, or before its source's) diverges.
So there are no walls: each time is a share of the room that the earlier times leave it, and the
logarithm of that room is the Jacobian that keeps the prior uniform over the possible times.
"""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ..links import Links

_FAR = 1e9


def constraints(links: Links, index_window: float, origin: float) -> dict[str, np.ndarray]:
    """The arrays that `place_times` needs, with time in days from `origin`."""
    infection, onset = links.infection - origin, links.onset - origin
    # A row of `line` is a case, its source, and so on, for as long as their windows overlap.
    bound = links.linked & (infection[links.source, 1] > infection[:, 0])
    line, ended = [np.arange(len(links))], [np.zeros(len(links), dtype=bool)]
    while (going := ~ended[-1] & bound[line[-1]]).any():
        line.append(np.where(going, links.source[line[-1]], line[-1]))
        ended.append(~going)
    lines = np.column_stack(line).astype("int64")
    return {
        "line": lines,
        "line_start": infection[lines, 0],
        "line_end": infection[lines, 1],
        "past_line": _FAR * np.column_stack(ended),
        "source": np.maximum(links.source, 0).astype("int64"),
        "no_source": _FAR * ~links.linked,
        "infection_start": infection[:, 0],
        "infection_end": infection[:, 1],
        "onset_start": onset[:, 0],
        "onset_end": onset[:, 1],
        "longest_incubation": np.where(np.isnan(links.exposure[:, 0]), float(index_window), _FAR),
    }


def place_times(
    xp: Any, infection_share: Any, onset_share: Any, given: Mapping[str, Any]
) -> tuple[Any, Any, Any]:
    """Each case's infection time, onset time and log Jacobian. `xp` is NumPy or PyTensor.

    The rule is recursive: infection = (1 - share) max(start, source's infection) + share end.
    Written out along a case's line of sources, it is the largest of one sum for each window start
    that might be the binding one. So the graph has no loop, whatever the depth of the tree.
    """
    share = infection_share[given["line"]]
    kept = xp.exp(xp.cumsum(xp.log1p(-share), axis=1))
    from_ends = xp.cumsum(kept / (1 - share) * share * given["line_end"], axis=1)
    infection = (from_ends + kept * given["line_start"] - given["past_line"]).max(axis=1)
    earliest = xp.maximum(given["infection_start"], infection[given["source"]] - given["no_source"])

    first = xp.maximum(given["onset_start"], infection)
    last = xp.minimum(given["onset_end"], infection + given["longest_incubation"])
    onset = first + onset_share * (last - first)
    return infection, onset, xp.log(given["infection_end"] - earliest) + xp.log(last - first)
