"""A group's answer key: the truth, beside what the methods of chapter 6 give on its data."""

import warnings
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
import pandas as pd

import epidelay as ed
from coursetools.sources.tables import markdown_table
from coursetools.syllabus import FAMILIES
from coursetools.words import word
from coursetools.workshop import control
from coursetools.workshop.group_outbreak import CUT_OFF, Group, has_negative, observed_growth
from epidelay.records.delays import Delays
from epidelay.results.fit import Fit
from epidelay.text.messages import speaking

WINDOWS = (("exposure_start", "exposure_end"), "date_onset")
ONSETS = ("primary_onset_date", "secondary_onset_date")
_LIMIT = 0.05

Row = Callable[[list[Fit]], list[str]]


def say(key: str, lang: str, /, **values: object) -> str:
    return word(key, f"outbreaks/{lang}", **values)


def group_key(group: Group, lang: str) -> str:
    cases, contacts = group.outbreak.linelist, group.outbreak.contacts
    with warnings.catch_warnings(), speaking(lang):
        warnings.simplefilter("ignore", ed.DelayWarning)  # The key lists them under each table.
        incubation, incubation_table = _incubation(group, lang)
        serial, serial_table = _serial(group, lang)
    before, after, linked = _direct_evidence(cases, contacts)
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
        before=before,
        after=after,
        linked=linked,
        incubation=incubation_table,
        serial=serial_table,
        families=f"{say(incubation.family, lang)}, {say(serial.family, lang)}",
        control=_control_table(group, incubation, serial, observed_growth(cases), lang),
    )


def _incubation(group: Group, lang: str) -> tuple[Fit, str]:
    name, mean, sd = group.incubation
    family = ed.family(name)
    p95 = float(family.quantile(1 - _LIMIT, **family.from_mean_sd(mean, sd)))

    def quarantine(fits: list[Fit]) -> list[str]:
        rules = (fit.quarantine(limit=_LIMIT) for fit in fits)
        lengths = (say("lengths", lang, **vars(rule)) for rule in rules)
        return [say("quarantine", lang), f"{np.ceil(p95):.0f}", *lengths]

    versions = _with_and_without_cut_off(group.outbreak.linelist, WINDOWS)
    heading = f"{say('truth', lang)} ({say(name, lang)})"
    return _delay(*versions, FAMILIES, heading, (mean, sd, p95), quarantine, lang)


def _serial(group: Group, lang: str) -> tuple[Fit, str]:
    contacts, true = group.outbreak.contacts, group.outbreak.true_pairs().serial_interval
    share = 100 * (true <= 3).mean()

    def ill(fits: list[Fit]) -> list[str]:
        cells = (_cell(100 * fit.cdf(3).iloc[0], share) for fit in fits)
        return [say("ill", lang), f"{share:.1f}", *cells]

    versions = _with_and_without_cut_off(contacts, ONSETS, cluster="primary_case_id")
    families = ("normal",) if has_negative(contacts) else FAMILIES
    truth = true.mean(), true.std(), true.quantile(0.95)
    return _delay(*versions, families, say("truth", lang), truth, ill, lang)


def _with_and_without_cut_off(
    table: pd.DataFrame, events: tuple[Any, str], **options: Any
) -> tuple[Delays, Delays]:
    cut, uncut = (
        Delays.from_dates(table, *events, day, quiet=True, **options) for day in (CUT_OFF, None)
    )
    return cut, uncut


def _delay(
    delays: Delays,
    uncut: Delays,
    families: Sequence[str],
    heading: str,
    truth: tuple[float, float, float],
    last_row: Row,
    lang: str,
) -> tuple[Fit, str]:
    """The fit with the lowest LOOIC, and the table of all, beside the true mean, SD and p95."""
    fits = [ed.fit(delays, name, method="grid") for name in families]
    scores = [fit.loo()["value"] for fit in fits]
    best = fits[int(np.argmin(scores))]
    shown = [*fits, ed.fit(uncut, best.family, method="grid")]
    summaries = [fit.summary() for fit in shown]
    rows = [
        [say(name, lang), f"{true:.1f}", *(_cell(each.loc[name], true) for each in summaries)]
        for name, true in zip(("mean", "sd", "p95"), truth, strict=True)
    ]
    rows += [last_row(shown), ["LOOIC", "", *(f"{score:.1f}" for score in scores), ""]]
    names = [say(name, lang) for name in families]
    names.append(say("no_cut_off", lang, family=say(best.family, lang)))
    doubts = [
        say("doubt", lang, family=name, text=notice)
        for name, fit in zip(names, shown, strict=True)
        for notice in fit.warnings
    ]
    naive = say("naive", lang, mean=delays.midpoints.mean())
    return best, "\n\n".join([markdown_table(["", heading, *names], rows), naive, *doubts])


def _direct_evidence(cases: pd.DataFrame, contacts: pd.DataFrame) -> tuple[int, int, int]:
    """The windows wholly before the infector's onset, those wholly after it, and all of them."""
    known = cases.dropna(subset="exposure_start")
    linked = contacts.merge(known, left_on="secondary_case_id", right_on="id")
    onset = linked.primary_onset_date
    return (linked.exposure_end < onset).sum(), (linked.exposure_start > onset).sum(), len(linked)


def _control_table(group: Group, incubation: Fit, serial: Fit, growth: float, lang: str) -> str:
    pairs, true_r = group.outbreak.true_pairs(), group.reproduction_number
    reproduction = control.reproduction_number(serial, growth)
    doubling = np.log(2) / np.array([group.outbreak.growth_rate, *[growth] * 3])
    rows = {
        "doubling": [f"{days:.0f}" for days in doubling],
        "presymptomatic": [f"{100 * group.transmission[0]:.0f}"],
        "r_none": [f"{value:.2f}" for value in (true_r, *[reproduction] * 3)],
    }
    for name, plan in control.PLANS.items():
        share = control.share_let_through(pairs.timing, pairs.incubation, *plan)
        rows[name] = [f"{true_r * share:.2f}"]
    draws = control.timing_draws(incubation, serial)
    if len(draws):
        shares = 100 * control.shares_before_onset(draws).to_numpy()
        rows["presymptomatic"] += ["{:.0f} ({:.0f}–{:.0f})".format(*share) for share in shares]
        cases = control.imagine_cases(draws, incubation)
        for name, plan in control.PLANS.items():
            left = (control.share_let_through(cases[s], cases.own, *plan) for s in control.SHAPES)
            rows[name] += [f"{reproduction * share:.2f}" for share in left]
    header = ["", *(say(name, lang) for name in ("truth", *control.SHAPES))]
    lines = [[say(name, lang), *row, *["—"] * (4 - len(row))] for name, row in rows.items()]
    table = markdown_table(header, lines)
    return table if len(draws) else f"{table}\n\n{say('no_timing', lang)}"


def _cell(result: pd.Series, true: float) -> str:
    estimate, lower, upper = result
    return f"{estimate:.1f} ({lower:.1f}–{upper:.1f}){'' if lower <= true <= upper else ' †'}"
