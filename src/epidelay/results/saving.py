"""A fit as the groups of a file, and back. docs/formats.md describes the format."""

from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from .. import priors
from ..inference.answers import Answers
from ..inference.combined.average import Average
from ..inference.combined.result import Combined
from ..inference.engines.peak import Peak
from ..inference.result import FittedDelay
from ..inference.settings import Settings
from ..records.delays import COLUMNS, Delays
from ..records.rows import reason_column
from ..records.study import Study
from ..support.netcdf import Groups, along, notices_as_json, notices_from_json, write_groups

_ABSENT_IN_FORMAT_1: dict[str, Any] = {
    "notes": [],
    "study": None,
    "earliest": None,
    "records_checked": False,
}


def save_fit(fit: FittedDelay, path: str | Path, overwrite: bool) -> Path:
    about, groups = _shared_parts(fit)
    about |= {"family": fit.family, "method": fit.method, "parameters": list(fit._draws)}
    groups["posterior"] = along(("chain", "draw"), fit._draws)
    groups["sample_stats"] = along(("chain", "draw"), fit._statistics)
    groups["nodes"] = along(("node",), fit._nodes or {})
    return write_groups(path, "fit", about | {"peak": fit._peak._asdict()}, groups, overwrite)


def save_estimate(estimate: Combined, path: str | Path, overwrite: bool) -> Path:
    about, groups = _shared_parts(estimate)
    edges, masses, shapes, weights = estimate._average
    groups["posterior"] = {"mass": (("draw", "bin"), masses), "shape": ("draw", shapes)}
    groups["bins"] = {"edge": ("edge_number", edges)}
    return write_groups(path, "estimate", about | {"weights": weights}, groups, overwrite)


def restore_fit(kind: type[FittedDelay], about: dict[str, Any], groups: Groups) -> Any:
    about = _ABSENT_IN_FORMAT_1 | about
    names, peak = about["parameters"], about["peak"]
    return kind(
        about["family"],
        about["method"],
        *_delays_and_settings(about, groups),
        {name: groups["posterior"][name] for name in names},
        Peak(**peak | {name: np.array(peak[name]) for name in ("point", "covariance")}),
        {name: groups["nodes"][name] for name in names} if groups["nodes"] else None,
        groups["sample_stats"],
        notices_from_json(about["warnings"]),
        about["records_checked"],
    )


def restore_estimate(kind: type[Combined], about: dict[str, Any], groups: Groups) -> Any:
    masses, shapes = (groups["posterior"][name] for name in ("mass", "shape"))
    average = Average(groups["bins"]["edge"], masses, shapes.astype(str), about["weights"])
    return kind(*_delays_and_settings(about, groups), average, notices_from_json(about["warnings"]))


def _shared_parts(fit: Answers) -> tuple[dict[str, Any], Groups]:
    delays, settings = fit.delays, vars(fit.settings).copy()
    if not isinstance(settings["priors"], str):
        settings["priors"] = {
            name: {"kind": type(prior).__name__, **asdict(prior)}
            for name, prior in settings["priors"].items()
        }
    about = {
        "settings": settings,
        "warnings": notices_as_json(fit.warnings),
        "notices": notices_as_json(delays.notices),
        "observed_until": delays.observed_until,
        "calendar": delays.calendar,
        "notes": notices_as_json(delays.notes),
        "study": delays._study and asdict(delays._study),
        "earliest": delays._earliest,
        "records_checked": fit._records_checked,
        "label_name": delays.rows.name,
    }
    rows = {name: getattr(delays, name) for name in COLUMNS} | {"label": _labels(delays.rows)}
    if delays.primary_start is not None:
        rows["primary_start"] = delays.primary_start
    if delays._recorded_start is not None:
        rows["recorded_start"] = delays._recorded_start
    if delays._cluster is not None:
        rows["cluster"] = delays._cluster
    left_out = {
        "label": _labels(pd.Index(delays.left_out["row"])),
        "reason": delays.left_out["reason"].to_numpy(dtype=str),
    }
    if "cases" in delays.left_out:
        left_out["cases"] = delays.left_out["cases"].to_numpy()
    return about, {"delays": along(("row",), rows), "left_out": along(("row",), left_out)}


def _delays_and_settings(about: dict[str, Any], groups: Groups) -> tuple[Delays, Settings]:
    rows, left_out = groups["delays"], groups["left_out"]
    delays = Delays(*(rows[name] for name in COLUMNS))
    delays.rows = pd.Index(rows["label"], name=about["label_name"])
    delays.primary_start = rows.get("primary_start")
    delays._cluster = rows.get("cluster")
    delays.observed_until, delays.calendar = about["observed_until"], about["calendar"]
    delays.notices = notices_from_json(about["notices"])
    delays.notes = notices_from_json(about["notes"])
    delays._study = about["study"] and Study(**about["study"])
    delays._earliest, delays._recorded_start = about["earliest"], rows.get("recorded_start")
    labels, reasons = left_out.pop("label"), reason_column(left_out.pop("reason"))
    delays.left_out = pd.DataFrame({"row": labels, "reason": reasons, **left_out})
    settings = about["settings"]
    if not isinstance(settings["priors"], str):
        settings["priors"] = {
            name: getattr(priors, prior.pop("kind"))(**prior)
            for name, prior in settings["priors"].items()
        }
    return delays, Settings(**settings)


def _labels(rows: pd.Index) -> np.ndarray:
    return rows.to_numpy() if rows.dtype.kind in "iuf" else np.array([str(x) for x in rows], str)
