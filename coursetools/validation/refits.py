"""Fit the sources' models to the sources' data. Only summaries leave this module, never cases."""

import warnings
from collections.abc import Callable, Iterator
from functools import cache
from typing import Any

import numpy as np
import pandas as pd
from scipy import stats

import epidelay as ed
from coursetools.syllabus import FAMILIES
from coursetools.validation.source_figures import PUBLISHED

# The analysis, the quantity, and its estimate with or without an interval.
Rows = Iterator[tuple[str, str, Any]]

EPUYEN_KNOTS = pd.date_range("2018-11-12", "2019-02-04", freq="7D")
EBOLA_CUTOFFS = tuple(cutoff for study, cutoff in PUBLISHED if study == "ebola")
_EBOLA_DAYS = 60
# Days added to each side of the exposures, and the draws a chain that such windows need.
_WIDENED = {"home": (7, 2000), "all": (3, 4000)}


def _despite(known: str, *arguments: Any, **options: Any) -> Any:
    """A source's model, which has one fault that the page states. Other warnings still show."""
    with warnings.catch_warnings(action="ignore", category=ed.DelayWarning):
        fit = ed.fit(*arguments, **options)
    for notice in fit.warnings:
        if notice.key != known:
            notice.warn()
    return fit


def disease_x() -> Rows:
    cases = ed.datasets.fetch("disease_x_1_linelist").dropna(subset="exposure_start")
    days = (cases.date_onset - cases.exposure_start).dt.days
    width = (cases.exposure_end - cases.exposure_start).dt.days
    for family in FAMILIES:
        fit = ed.fit(ed.Delays(days, days, width), family, "grid", "flat", draws=5000)
        yield from _summary(family, fit, PUBLISHED["disease_x", family], means=fit.parameters)
        yield family, "waic", fit.waic()["value"]

    pairs = ed.datasets.fetch("disease_x_1_contacts")
    delays = ed.Delays.from_dates(pairs, "primary_onset_date", "secondary_onset_date")
    fit = _despite("cli.still_rising", delays, "gamma", "grid", "flat", draws=5000)
    quantities = PUBLISHED["disease_x", "serial_interval"]
    yield from _summary("serial_interval", fit, quantities, means=("mean", "sd"))


def _summary(analysis: str, fit: Any, quantities: Any, means: Any = (), **options: Any) -> Rows:
    """Rows of a fit's summary; a posterior mean in place of the median where the source has one."""
    table = fit.summary(**options)
    for name in means:
        table.loc[name, "estimate"] = fit.draws[name].mean()
    for name in quantities:
        if name in table.index:
            yield analysis, name, table.loc[name]


def hfrs() -> Rows:
    days = ed.datasets.load("hfrs_1961").incubation_days
    points, intervals = ed.Delays(days, days, 0), ed.Delays(days - 1, days + 1, 0)
    for family in FAMILIES:
        fit = ed.fit(points, family, "mle")
        yield from _summary(family, fit, fit.parameters, interval="wald")
        yield family, "aic", fit.aic
    normal, half_normal = ed.priors.Normal, ed.priors.HalfNormal
    for analysis, delays, priors in (
        ("point_posterior", points, {"meanlog": normal(3, 10), "sdlog": half_normal(1)}),
        ("interval_posterior", intervals, {"mean": normal(21, 7), "sd": half_normal(5)}),
    ):
        fit = ed.fit(delays, "lognormal", "grid", priors)
        yield from _summary(analysis, fit, PUBLISHED["hfrs", analysis])


@cache
def epuyen_fit(analysis: str) -> Any:
    authors = {"inverse_sqrt_dispersion": ed.priors.HalfNormal(1)}
    priors: Any = {"page_prior": "andes", "authors_prior": authors}[analysis]
    cases = ed.datasets.fetch("epuyen")
    return ed.fit_transmission(cases, knots=EPUYEN_KNOTS, priors=priors, quiet=True)


def epuyen() -> Rows:
    for analysis in ("page_prior", "authors_prior"):
        for name, row in epuyen_fit(analysis).summary().iterrows():
            yield analysis, name, row
    for date, row in epuyen_fit("page_prior").reproduction().loc[EPUYEN_KNOTS].iterrows():
        yield "reproduction", f"{date:%Y-%m-%d}", row


@cache
def widened_epuyen_fit(windows: str) -> Any:
    """The fit with wider windows for the exposures at home, or for all of them."""
    days, draws = _WIDENED[windows]
    cases = ed.datasets.fetch("epuyen")
    chosen = cases.exposure_place.str.startswith("Home") | (windows == "all")
    cases.loc[chosen, "exposure_lower"] -= pd.Timedelta(days=days)
    cases.loc[chosen, "exposure_upper"] += pd.Timedelta(days=days)
    # The default prior would itself keep transmission within a day or two of onset.
    priors = {"timing_sd": ed.priors.LogNormal(np.log(2), 0.5)}
    return ed.fit_transmission(cases, knots=EPUYEN_KNOTS, priors=priors, draws=draws, quiet=True)


def epuyen_windows() -> Rows:
    """What survives if the dates of exposure were assigned from the sources' onsets."""
    yield from _same_day_counts(ed.datasets.fetch("epuyen"))
    fits = {"recorded": epuyen_fit("page_prior")}
    fits |= {windows: widened_epuyen_fit(windows) for windows in _WIDENED}
    shown = ("incubation_mean", "timing_mean", "timing_sd", "over_a_day_before_onset", "dispersion")
    for analysis, fit in fits.items():
        yield from _summary(analysis, fit, shown)
        past = stats.norm.cdf(1, fit.draws.timing_mean, fit.draws.timing_sd)
        yield analysis, "by_a_day_after_onset", np.quantile(past, [0.5, 0.025, 0.975])
        rule = fit.quarantine()
        yield analysis, "quarantine_days", rule.days
        yield analysis, "quarantine_cautious", rule.cautious


def _same_day_counts(cases: pd.DataFrame) -> Rows:
    onsets = cases.set_index("patient_id").onset_date
    links = cases[cases.source_case.notna() & ~cases.patient_id.str.endswith("_alt")]
    source_onset = links.source_case.str.split("/").str[0].map(onsets)
    same_day = (links.exposure_lower == source_onset) & (links.exposure_upper == source_onset)
    places = {"links": "", "home": "^Home", "gatherings": "party|wake"}
    for name, pattern in places.items():
        there = links.exposure_place.str.contains(pattern)
        yield "counts", name, there.sum()
        yield "counts", f"{name}_same_day", (there & same_day).sum()


def ebola() -> Rows:
    cases = ed.datasets.fetch("ebola_sierraleone_2014")
    events = onset, _ = "Date of symptom onset", "Date of sample tested"
    for cutoff in EBOLA_CUTOFFS:
        days_before = (pd.Timestamp(cutoff) - cases[onset]).dt.days
        recent = cases[days_before.between(0, _EBOLA_DAYS - 1)]
        seen = ed.Delays.from_dates(recent, *events, observed_until=cutoff, quiet=True)
        everyone = ed.Delays.from_dates(recent, *events)
        yield cutoff, "cases_seen", seen.n_cases
        yield cutoff, "cases_all", everyone.n_cases
        yield cutoff, "naive_mean", seen.midpoints.mean()
        yield cutoff, "share_five_days", (everyone.midpoints == 5).mean()
        for name, delays in (("corrected_mean", seen), ("hindsight_mean", everyone)):
            fit = _despite("checks.poor_fit", delays, "lognormal", "mle", obs_time_threshold=np.inf)
            yield cutoff, name, fit.summary().loc["mean"]


STUDIES: dict[str, Callable[[], Rows]] = {
    study.__name__: study for study in (disease_x, hfrs, epuyen, epuyen_windows, ebola)
}
