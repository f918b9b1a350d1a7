"""A fit as the groups of a file, and back. docs/formats.md describes the format."""

from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from .. import priors
from ..inference.engines.peak import Peak
from ..inference.result import FittedDelay
from ..inference.settings import Settings
from ..records.delays import COLUMNS, Delays
from ..records.windows_to_rows import REASONS
from ..support.netcdf import Groups, along, notices_as_json, notices_from_json, write_groups


def save_fit(fit: FittedDelay, path: str | Path, overwrite: bool) -> Path:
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
        "posterior": along(("chain", "draw"), fit._draws),
        "sample_stats": along(("chain", "draw"), fit._statistics),
        "nodes": along(("node",), fit._nodes or {}),
        "delays": along(("row",), rows),
        "left_out": along(("row",), left_out),
    }
    return write_groups(path, "fit", about, groups, overwrite)


def restore_fit(kind: type[FittedDelay], about: dict[str, Any], groups: Groups) -> Any:
    rows, left_out = groups["delays"], groups["left_out"]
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
    names = about["parameters"]
    return kind(
        about["family"],
        about["method"],
        delays,
        Settings(**settings),
        {name: groups["posterior"][name] for name in names},
        Peak(**peak | {name: np.array(peak[name]) for name in ("point", "covariance")}),
        {name: groups["nodes"][name] for name in names} if groups["nodes"] else None,
        groups["sample_stats"],
        notices_from_json(about["warnings"]),
    )


def _labels(rows: pd.Index) -> np.ndarray:
    return rows.to_numpy() if rows.dtype.kind in "iuf" else np.array([str(x) for x in rows], str)
