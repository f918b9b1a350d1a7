"""Fits as NetCDF files. docs/formats.md describes the format."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from .. import __version__, priors
from ..inference.engines.peak import Peak
from ..inference.result import Fit
from ..inference.settings import Settings
from ..records.delays import COLUMNS, Delays
from ..records.windows_to_rows import REASONS
from ..support.files import replacing
from ..text.messages import InputError, Notice

FORMAT = 1


def save_fit(fit: Fit, path: str | Path, overwrite: bool) -> Path:
    delays, settings = fit.delays, vars(fit.settings).copy()
    if not isinstance(settings["priors"], str):
        settings["priors"] = {
            name: {"kind": type(prior).__name__, **asdict(prior)}
            for name, prior in settings["priors"].items()
        }
    about = {
        "family": fit.family,
        "method": fit.method,
        "settings": settings,
        "parameters": list(fit._draws),
        "peak": fit._peak._asdict(),
        "warnings": notices_as_json(fit.warnings),
        "notices": notices_as_json(delays.notices),
        "observed_until": delays.observed_until,
        "calendar": delays.calendar,
        "label_name": delays.rows.name,
    }
    rows = {name: getattr(delays, name) for name in COLUMNS} | {"label": _labels(delays.rows)}
    if delays.primary_start is not None:
        rows["primary_start"] = delays.primary_start
    left_out = {
        "label": _labels(pd.Index(delays.left_out["row"])),
        "reason": delays.left_out["reason"].to_numpy(dtype=str),
    }
    groups = {
        "posterior": _dataset(("chain", "draw"), fit._draws),
        "sample_stats": _dataset(("chain", "draw"), fit._statistics),
        "nodes": _dataset(("node",), fit._nodes or {}),
        "delays": _dataset(("row",), rows),
        "left_out": _dataset(("row",), left_out),
    }
    return write_groups(path, "fit", about, groups, overwrite)


def load_fit(path: str | Path) -> Any:
    """Open a file written by the ``save`` method of any fit. Its warnings are raised again."""
    with read_groups(path, "fit", "transmission") as (about, tree):
        if tree.attrs["epidelay_kind"] == "transmission":
            from ..transmission.saving import load

            return load(path)
        draws, statistics, nodes, rows, left_out = (
            {str(name): values.to_numpy() for name, values in tree[group].data_vars.items()}
            for group in ("posterior", "sample_stats", "nodes", "delays", "left_out")
        )
        delays = Delays(*(rows[name] for name in COLUMNS))
        delays.rows = pd.Index(rows["label"], name=about["label_name"])
        delays.primary_start = rows.get("primary_start")
        delays.observed_until, delays.calendar = about["observed_until"], about["calendar"]
        delays.notices = notices_from_json(about["notices"])
        reasons = pd.Categorical(left_out["reason"], REASONS)
        delays.left_out = pd.DataFrame({"row": left_out["label"], "reason": reasons})
        settings, peak = about["settings"], about["peak"]
        if not isinstance(settings["priors"], str):
            settings["priors"] = {
                name: getattr(priors, prior.pop("kind"))(**prior)
                for name, prior in settings["priors"].items()
            }
        fit = Fit(
            about["family"],
            about["method"],
            delays,
            Settings(**settings),
            {name: draws[name] for name in about["parameters"]},
            Peak(
                np.array(peak["point"]),
                peak["height"],
                np.array(peak["covariance"]),
                peak["converged"],
            ),
            {name: nodes[name] for name in about["parameters"]} if nodes else None,
            statistics,
            notices_from_json(about["warnings"]),
        )
    for notice in fit.warnings:
        notice.warn()
    return fit


def write_groups(
    path: str | Path, kind: str, about: dict[str, Any], groups: dict[str, Any], overwrite: bool
) -> Path:
    """Write Datasets as groups, under the kind of result, the format and a JSON description."""
    path = Path(path)
    if path.exists() and not overwrite:
        raise InputError("storage.exists", path=path)
    tree = xr.DataTree.from_dict(groups)
    tree.attrs = {
        "epidelay_kind": kind,
        "epidelay_format": FORMAT,
        "epidelay_version": __version__,
        "about": json.dumps(about, default=_plain),
    }
    with replacing(path) as scratch:
        tree.to_netcdf(scratch, engine="h5netcdf")
    return path


@contextmanager
def read_groups(path: str | Path, *kinds: str) -> Iterator[tuple[dict[str, Any], xr.DataTree]]:
    """The description and groups of a file; whatever is amiss in it becomes one clear error."""
    if not Path(path).is_file():
        raise InputError("storage.not_found", path=path)
    try:
        with xr.open_datatree(Path(path), engine="h5netcdf") as tree:
            if tree.attrs["epidelay_format"] > FORMAT:
                raise InputError("storage.newer", path=path, found=tree.attrs["epidelay_format"])
            if tree.attrs["epidelay_kind"] not in kinds:
                raise InputError("storage.other_kind", path=path, found=tree.attrs["epidelay_kind"])
            yield json.loads(tree.attrs["about"]), tree.load()
    except InputError:
        raise
    except (OSError, KeyError, ValueError, TypeError, AttributeError):
        raise InputError("storage.not_a_fit", path=path) from None


def notices_as_json(notices: list[Notice]) -> list[Any]:
    return [[notice.key, notice.values] for notice in notices]


def notices_from_json(stored: list[Any]) -> list[Notice]:
    return [Notice(key, **values) for key, values in stored]


def _dataset(dims: tuple[str, ...], arrays: dict[str, np.ndarray]) -> xr.Dataset:
    return xr.Dataset({name: (dims, values) for name, values in arrays.items()})


def _labels(rows: pd.Index) -> np.ndarray:
    return rows.to_numpy() if rows.dtype.kind in "iuf" else np.array([str(x) for x in rows], str)


def _plain(value: Any) -> Any:
    return value.tolist() if hasattr(value, "tolist") else str(value)
