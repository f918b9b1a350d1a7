"""The differences between PyMC 5 with ArviZ 0.x and PyMC 6 with ArviZ 1."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np


@contextmanager
def quietly() -> Iterator[None]:
    """Hide the notices that these libraries give about their own next versions."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", FutureWarning)
        warnings.simplefilter("ignore", DeprecationWarning)
        yield


def arviz() -> Any:
    with quietly():
        import arviz

    return arviz


def inference_data(groups: dict[str, dict[str, np.ndarray]], dims: dict[str, list[str]]) -> Any:
    """An InferenceData on ArviZ 0.x, and a DataTree on ArviZ 1."""
    az = arviz()
    with quietly():
        if az.__version__.startswith("0."):
            return az.from_dict(**groups, dims=dims)
        return az.from_dict(groups, dims=dims)


def group(idata: Any, name: str) -> Any:
    """A group as an xarray Dataset, or None if it is absent."""
    found = getattr(idata, name, None)
    return found.to_dataset() if hasattr(found, "children") else found  # type: ignore[union-attr]
