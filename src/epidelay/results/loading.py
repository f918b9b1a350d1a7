"""Opening a saved result of any kind."""

from pathlib import Path
from typing import Any

from ..support.netcdf import read_groups
from ..transmission import saving
from ..transmission.result import TransmissionFit
from .estimate import Estimate
from .fit import Fit
from .saving import restore_estimate, restore_fit


def load_fit(path: str | Path) -> Any:
    """Open a saved fit of any kind. Its warnings are raised again.

    Parameters:
        path: A file that a fit's `save` wrote.

    Example:
        >>> fit = ed.fit(ed.Delays([3, 5, 8], [4, 6, 9], count=[5, 9, 4]), "gamma", "grid")
        >>> again = ed.load_fit(fit.save("fit.nc"))
    """
    with read_groups(path, "fit", "estimate", saving.KIND) as (kind, about, groups):
        if kind == saving.KIND:
            fit = saving.restore(TransmissionFit, about, groups)
        elif kind == "estimate":
            fit = restore_estimate(Estimate, about, groups)
        else:
            fit = restore_fit(Fit, about, groups)
    for notice in fit.warnings:
        notice.warn()
    return fit
