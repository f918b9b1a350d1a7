"""Fits of the joint model as NetCDF files. docs/formats.md describes the format."""

from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from .. import priors
from ..families.priors import Prior
from ..support.netcdf import Groups, along, notices_as_json, notices_from_json, write_groups
from ..text.messages import Notice
from .links import Links

KIND = "transmission"
DIMS = {"infection": ["case"], "onset": ["case"], "log_r": ["knot"]}


@dataclass(eq=False, repr=False)
class Contents:
    """All that a fit of the joint model holds."""

    _links: Links
    _knots: np.ndarray
    priors: dict[str, Prior]
    settings: dict[str, Any]
    _posterior: dict[str, np.ndarray]
    _statistics: dict[str, np.ndarray]
    notes: list[Notice] = field(default_factory=list)
    warnings: list[Notice] = field(default_factory=list)


def save(fit: Contents, path: str | Path, overwrite: bool) -> Path:
    arrays = asdict(fit._links)
    about = {
        "calendar": arrays.pop("calendar"),
        "priors": {name: [type(p).__name__, asdict(p)] for name, p in fit.priors.items()},
        "settings": fit.settings,
        "notes": notices_as_json(fit.notes),
        "warnings": notices_as_json(fit.warnings),
    }
    groups: dict[str, Any] = {
        "posterior": {
            name: (("chain", "draw", *DIMS.get(name, ())), values)
            for name, values in fit._posterior.items()
        },
        "sample_stats": along(("chain", "draw"), fit._statistics),
        "links": {name: (("case", "end")[: x.ndim], x) for name, x in arrays.items()},
        "knots": {"day": ("knot", fit._knots)},
    }
    return write_groups(path, KIND, about, groups, overwrite)


def restore(kind: type[Contents], about: dict[str, Any], groups: Groups) -> Any:
    return kind(
        Links(**groups["links"], calendar=about["calendar"]),
        groups["knots"]["day"],
        {name: getattr(priors, prior)(**x) for name, (prior, x) in about["priors"].items()},
        about["settings"],
        groups["posterior"],
        groups["sample_stats"],
        *(notices_from_json(about[key]) for key in ("notes", "warnings")),
    )
