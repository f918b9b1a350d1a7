"""Opening a saved result of any kind."""

from pathlib import Path
from typing import Any

from ..support.netcdf import read_groups
from ..transmission import saving
from ..transmission.result import TransmissionFit
from .fit import Fit
from .saving import restore_fit


def load_fit(path: str | Path) -> Any:
    """Open a file written by the ``save`` method of any fit. Its warnings are raised again."""
    with read_groups(path, "fit", saving.KIND) as (kind, about, groups):
        if kind == saving.KIND:
            fit = saving.restore(TransmissionFit, about, groups)
        else:
            fit = restore_fit(Fit, about, groups)
    for notice in fit.warnings:
        notice.warn()
    return fit
