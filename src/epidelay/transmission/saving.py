"""Fits of the joint model as NetCDF files. docs/formats.md describes the format."""

from dataclasses import asdict
from pathlib import Path
from typing import Any

import xarray as xr

from .. import priors
from ..results.saving import notices_as_json, notices_from_json, read_groups, write_groups
from .links import Links
from .result import DIMS, TransmissionFit

KIND = "transmission"


def save(fit: TransmissionFit, path: str | Path, overwrite: bool) -> Path:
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
        "sample_stats": {name: (("chain", "draw"), x) for name, x in fit._statistics.items()},
        "links": {name: (("case", "end")[: x.ndim], x) for name, x in arrays.items()},
        "knots": {"day": ("knot", fit._knots)},
    }
    datasets = {name: xr.Dataset(variables) for name, variables in groups.items()}
    return write_groups(path, KIND, about, datasets, overwrite)


def load(path: str | Path) -> TransmissionFit:
    with read_groups(path, KIND) as (about, tree):
        posterior, statistics, links, knots = (
            {str(name): values.to_numpy() for name, values in tree[group].data_vars.items()}
            for group in ("posterior", "sample_stats", "links", "knots")
        )
        chosen = {name: getattr(priors, kind)(**x) for name, (kind, x) in about["priors"].items()}
        fit = TransmissionFit(
            Links(**links, calendar=about["calendar"]),
            knots["day"],
            chosen,
            about["settings"],
            posterior,
            statistics,
        )
        fit.notes, fit.warnings = (notices_from_json(about[key]) for key in ("notes", "warnings"))
    for notice in fit.warnings:
        notice.warn()
    return fit
