"""A group's answer key: the truth, beside what the methods of chapter 6 give on its data."""

import warnings
from collections.abc import Iterable
from typing import Any

import numpy as np
import pandas as pd

import epidelay as ed
from coursetools.sources.tables import markdown_table
from coursetools.syllabus import FAMILIES
from coursetools.words import word
from coursetools.workshop.group_outbreak import CUT_OFF, Delay, Group, observed_growth
from epidelay.records.delays import Delays
from epidelay.results.fit import Fit
from epidelay.text.messages import speaking

_WINDOWS = (("exposure_start", "exposure_end"), "date_onset")
_ONSETS = ("primary_onset_date", "secondary_onset_date")
_DRAWS = 1000


def say(key: str, lang: str, /, **values: object) -> str:
    return word(key, f"outbreaks/{lang}", **values)


def group_key(group: Group, lang: str) -> str:
    cases, contacts = group.outbreak.linelist, group.outbreak.contacts
    with warnings.catch_warnings(), speaking(lang):
        warnings.simplefilter("ignore", ed.DelayWarning)  # The key lists them under each table.
        incubation, incubation_table = _delay(cases, _WINDOWS, group.incubation, [14, 21], lang)
        serial, serial_table = _delay(contacts, _ONSETS, group.serial_interval, [], lang)
    return say(
        "group_key",
        lang,
        number=group.number,
        kind=say(group.kind.name, lang),
        cases=len(cases),
        women=(cases.sex == "F").sum(),
        windows=cases.exposure_start.count(),
        pairs=len(contacts),
        most=contacts.primary_case_id.value_counts().max(),
        incubation=incubation_table,
        serial=serial_table,
        families=f"{say(incubation.family, lang)}, {say(serial.family, lang)}",
        control=_control_table(group, incubation, serial, observed_growth(cases), lang),
    )


def _delay(
    table: pd.DataFrame, events: tuple[Any, str], truth: Delay, quarantines: list[int], lang: str
) -> tuple[Fit, str]:
    """The fit with the lowest LOOIC, and the table of all. Without quarantines, the third day."""
    delays, uncut = (Delays.from_dates(table, *events, day, quiet=True) for day in (CUT_OFF, None))
    fits = {name: ed.fit(delays, name, method="grid") for name in FAMILIES}
    scores = ed.compare(fits)
    best = fits[scores.index[0]]
    shown = [*fits.values(), ed.fit(uncut, best.family, method="grid")]
    family = ed.family(truth[0])
    parameters = family.from_mean_sd(*truth[1:])

    def row(label: str, true: float, results: Iterable[pd.Series], scale: int = 1) -> list[str]:
        return [label, f"{scale * true:.1f}", *(_cell(scale * r, scale * true) for r in results)]

    summaries = [fit.summary() for fit in shown]
    true_values = {"mean": truth[1], "sd": truth[2], "p95": family.quantile(0.95, **parameters)}
    rows = [
        row(say(name, lang), true, (summary.loc[name] for summary in summaries))
        for name, true in true_values.items()
    ]
    for days in quarantines:
        missed = (fit.sf(days).iloc[0] for fit in shown)
        rows.append(row(say("missed", lang, days=days), family.sf(days, **parameters), missed, 100))
    if not quarantines:
        ill = (fit.cdf(3).iloc[0] for fit in shown)
        rows.append(row(say("ill", lang), family.cdf(3, **parameters), ill, 100))
    rows.append(["LOOIC", "", *(f"{scores.looic[name]:.1f}" for name in FAMILIES), ""])
    names = [say(name, lang) for name in FAMILIES]
    forgetful = say("no_cut_off", lang, family=say(best.family, lang))
    header = ["", f"{say('truth', lang)} ({say(family.name, lang)})", *names, forgetful]
    doubts = [
        say("doubt", lang, family=name, text=notice)
        for name, fit in zip([*names, forgetful], shown, strict=True)
        for notice in fit.warnings
    ]
    naive = say("naive", lang, mean=delays.midpoints.mean())
    return best, "\n\n".join([markdown_table(header, rows), naive, *doubts])


def _control_table(group: Group, incubation: Fit, serial: Fit, growth: float, lang: str) -> str:
    rng = np.random.default_rng(1)
    size = (_DRAWS, _DRAWS)

    def fitted(fit: Fit) -> np.ndarray:
        chosen = fit.draws.sample(_DRAWS, random_state=rng)
        draws = {name: chosen[[name]].to_numpy() for name in fit.parameters}
        return ed.family(fit.family).sample(rng, size, **draws)

    def true(delay: Delay) -> np.ndarray:
        family = ed.family(delay[0])
        return family.sample(rng, size, **family.from_mean_sd(*delay[1:]))

    truth = control(
        true(group.incubation), true(group.serial_interval), group.outbreak.growth_rate, rng
    )
    estimate = control(fitted(incubation), fitted(serial), growth, rng)
    rows = []
    for name in truth:
        digits = 2 if name.startswith("r_") else 0
        rows.append([say(name, lang), *(f"{side[name]:.{digits}f}" for side in (truth, estimate))])
    return markdown_table(["", say("from_truth", lang), say("from_data", lang)], rows)


def control(
    incubations: np.ndarray, intervals: np.ndarray, growth: float, rng: np.random.Generator
) -> dict[str, float]:
    """Exercises 6.1, 6.4 and 6.5, from rows of delays: a row for each draw of the parameters."""
    after_onset = intervals - incubations
    after_infector = after_onset + rng.permuted(intervals, axis=1)
    reproduction = 1 / np.exp(-growth * intervals).mean()
    escapes_isolation = 1 - 0.6 * (after_onset > 2)
    escapes_quarantine = 1 - 0.5 * (after_infector > 3)
    return {
        "doubling": np.log(2) / growth,
        "presymptomatic": 100 * np.median((after_onset < 0).mean(axis=1)),
        "r_none": reproduction,
        "r_isolation": reproduction * (after_onset <= 0).mean(),
        "r_plan": reproduction * (escapes_isolation * escapes_quarantine).mean(),
    }


def _cell(result: pd.Series, true: float) -> str:
    estimate, lower, upper = result
    return f"{estimate:.1f} ({lower:.1f}–{upper:.1f}){'' if lower <= true <= upper else ' †'}"
