"""What was done, in words: the biases allowed for, and a paragraph to paste."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from .. import __version__, families
from ..inference.result import FittedDelay
from ..inference.settings import resolve_priors
from ..records.delays import Delays
from ..text.messages import listing, text
from .findings import Findings
from .numbers import count, days_interval, in_cases, in_words


class Bias(NamedTuple):
    name: str
    status: str  # "yes", "no" or "unneeded"
    detail: str


def biases(findings: Findings) -> Iterator[Bias]:
    delays, settings = findings.delays, findings.fit.settings
    values = {
        "cutoff": cutoff(delays) or "",
        "rate": settings.backward_phase or settings.growth_rate,
        "count": count(int((delays.left_out["reason"] != "after_cutoff").sum())),
    }
    for topic, case, status in _situations(findings):
        key = f"report.bias.{topic}"
        yield Bias(text(f"{key}.name"), status, text(f"{key}.{case}", **values))


def paragraph(findings: Findings) -> str:
    fit, delays = findings.fit, findings.delays
    values = {
        "cases": in_cases(delays.n_cases),
        "left_out": count(len(delays.left_out)),
        "cutoff": cutoff(delays) or "",
        "rate": fit.settings.backward_phase or fit.settings.growth_rate,
        "threshold": fit.settings.obs_time_threshold,
        "families": listing([candidate.name for candidate in findings.candidates]),
        "family": findings.chosen.name,
        "criterion": "AIC" if fit.method == "mle" else "LOOIC",
        "priors": priors(fit),
        "chains": fit._draws[next(iter(fit.parameters))].shape[0],
        "draws": fit._draws[next(iter(fit.parameters))].shape[1],
        "version": __version__,
        "kind": interval_kind(fit),
    }
    for name in ("mean", "sd", "median", "p95"):
        values[name] = in_words(days_interval(findings.chosen.summary.loc[name]))
    cases = {topic: case for topic, case, _ in _situations(findings)}
    keys = [
        "cases",
        "left_out" if len(delays.left_out) else None,
        f"censoring_{cases['censoring']}",
    ]
    keys += [f"window_{cases['window']}"] if "window" in cases else []
    keys += [f"truncation_{cases['truncation']}"]
    keys += ["threshold"] if fit._target.ignored_cutoffs.any() else []
    keys += ["left"] if "left" in cases else []
    keys += ["backward"] if fit.settings.looks_back else []
    keys += ["several" if len(findings.candidates) > 1 else "single", fit.method, "software"]
    keys += ["result" if findings.chosen.usable else "no_result"]
    return " ".join(text(f"report.methods.{key}", **values) for key in keys if key)


def interval_kind(fit: FittedDelay) -> str:
    return text("report.confidence" if fit.method == "mle" else "report.credible")


def priors(fit: FittedDelay) -> str:
    chosen = resolve_priors(fit.settings.priors, families.family(fit.family))[1]
    words = {name: text(f"report.prior.{name}") for name in ("mean", "sd", "cv")}
    return "; ".join(
        f"{words.get(name, name)} ~ {prior}".replace("Flat()", text("report.prior.flat"))
        for name, prior in chosen.items()
    )


def cutoff(delays: Delays) -> str | None:
    """The last day observed. `observed_until` is the moment at which that day ends."""
    end = delays.observed_until
    if end is None:
        return None
    if not end % 1:
        return moment(end - 1, delays.calendar)
    if delays.calendar:
        return str(np.datetime64(round(end * 1440), "m")).replace("T", " ")
    return text("report.day", day=end)


def moment(day: float, calendar: bool) -> str:
    whole = int(np.floor(day))
    return str(np.datetime64(whole, "D")) if calendar else text("report.day", day=whole)


def _situations(findings: Findings) -> Iterator[tuple[str, str, str]]:
    """For each source of bias, which case of it this analysis is, and whether it is corrected."""
    delays, settings = findings.delays, findings.fit.settings
    first, second = delays.primary_width.any(), (delays.upper > delays.lower).any()
    if first or second:
        yield "censoring", "both" if first and second else "first" if first else "second", "yes"
    else:
        yield "censoring", "exact", "no"
    if first:
        tilted = settings.growth_rate or settings.backward_phase
        yield ("window", "tilted", "yes") if tilted else ("window", "even", "no")
    if np.isfinite(delays.right_truncation).any():
        yield "truncation", "limits" if delays.observed_until is None else "dated", "yes"
    elif findings.allows_for_cutoff:
        yield "truncation", "followed", "yes"
    elif settings.looks_back:
        yield "truncation", "backward", "unneeded"
    else:
        yield "truncation", "none", "no"
    if np.isfinite(delays.left_truncation).any():
        yield "left", "limits", "yes"
    if settings.looks_back:
        yield "phase", "backward", "yes"
    else:
        yield "phase", "forward", "no"
    if (delays.left_out["reason"] != "after_cutoff").any():
        yield "missing", "some", "no"
    yield "selection", "always", "no"
    yield "errors", "always", "no"
