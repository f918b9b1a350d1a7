"""At a terminal, ask how the records were made, and fill in the command's options."""

import sys
from argparse import Namespace
from collections.abc import Callable, Sequence
from typing import Any

import pandas as pd

from ..records.dates.spellings import CALENDAR, Kind, read_cell
from ..records.delays import Delays, described
from ..records.events import label
from ..records.files.layout import is_identifier
from ..records.files.reading import read_table
from ..records.study import KINDS
from ..support.arguments import WEEK_SYSTEMS
from ..text.messages import InputError, Notice, text
from ..text.names import find_column, folded, printable, quoted
from .options import UsageError, as_number, command_of, study_of

_PROBE = 200  # cells that tell whether a column holds dates


def complete(options: Namespace) -> None:
    """Ask whatever the options do not already say, then show the command that they make."""
    table = read_table(options.file, sheet=options.sheet, encoding=options.encoding)
    _ask_events(options, table)
    if options.kind is None:
        options.kind = KINDS[_choose("kind", KINDS)]
    _ask_watch(options)
    asked: set[str] = set()
    while _settle_a_doubt(options, table, asked):
        pass
    _say(f"\n{text('questions.command')}\n\n  {command_of(options)}\n")
    if options.report is None:
        _say(text("questions.report") + "\n")


def _ask_events(options: Namespace, table: pd.DataFrame) -> None:
    examples = _columns_of(table, CALENDAR)
    dates = len(examples)
    if dates < 2:
        examples |= _columns_of(table, (Kind.NUMBER,))
    if not examples:
        raise InputError("questions.no_dates")
    names = list(examples)
    _say(text("questions.columns" if dates == len(names) else "questions.columns_or_numbers"))
    for number, (name, example) in enumerate(examples.items(), start=1):
        _say(f"  {number}. {name}  ({example})")
    if dates < len(names) and _choose("form", ("events", "delay")) == 1:
        options.delay = _ask("delay", lambda answer: _pick(answer, names, table, most=1))[0]
        return

    def primary(answer: str) -> None:
        days = answer.split() if read_cell(answer).kind not in CALENDAR else [answer]
        if 0 < len(days) <= 2 and all(read_cell(day).kind in CALENDAR for day in days):
            options.primary_date = [_date(day) for day in days]
        else:
            options.primary = _pick(answer, names, table)

    def secondary(answer: str) -> None:
        options.secondary = _pick(answer, names, table)
        if set(options.secondary) == set(options.primary or ()):
            raise InputError("questions.same_event")

    _ask("primary", primary)
    _ask("secondary", secondary)


def _ask_watch(options: Namespace) -> None:
    dated = options.delay is None
    if dated and not options.still_waiting and options.backward_phase is None:
        found = _choose("found", ("recorded", "followed", "backward"))
        options.still_waiting = found == 1
        if found == 2:
            options.backward_phase = _ask("rate", _number)
    if options.backward_phase is not None:
        if options.longest_delay is None:
            options.longest_delay = _ask("longest", _days, optional=options.backward_phase >= 0)
        return
    if options.follow_up is None:
        options.follow_up = _ask("follow_up", _days, optional=True)
    if dated and options.observed_until is None:
        optional = not options.still_waiting or options.follow_up is not None
        options.observed_until = _ask("until" if optional else "followed_until", _date, optional)


def _settle_a_doubt(options: Namespace, table: pd.DataFrame, asked: set[str]) -> bool:
    """Ask about one thing that the table itself raises. False when nothing is left to ask."""
    refusal = None
    try:
        doubts = _doubts(described(table, study_of(options)), options)
    except InputError as error:
        refusal, doubts = error, [Notice(error.key)]
    for doubt in doubts:
        if doubt.key in _SETTLERS and (doubt.key not in asked or doubt.key in _ASKED_AGAIN):
            asked.add(doubt.key)
            if refusal and doubt.key not in _PLAIN_QUESTIONS:
                _say(f"\n{refusal}")
            _SETTLERS[doubt.key](options, doubt.values)
            return True
    if refusal:
        _say(f"\n{text('questions.command_so_far')}\n\n  {command_of(options)}\n")
        raise refusal
    return False


def _doubts(delays: Delays, options: Namespace) -> list[Notice]:
    negative = int(delays.count[delays.upper <= 0].sum()) * (options.kind != "serial")
    return delays.notices + [Notice("negative", count=negative)] * bool(negative)


def _order(options: Namespace, _: dict[str, Any]) -> None:
    options.dayfirst = _choose("order", ("day", "month")) == 0


def _weeks(options: Namespace, _: dict[str, Any]) -> None:
    options.weeks = WEEK_SYSTEMS[_choose("weeks", WEEK_SYSTEMS)]


def _leave_out(kind: str, question: str) -> Callable[[Namespace, dict[str, Any]], None]:
    def ask(options: Namespace, values: dict[str, Any]) -> None:
        if _agrees(question, **values):
            options.leave_out = list(dict.fromkeys([*(options.leave_out or ()), kind]))

    return ask


def _counts(options: Namespace, values: dict[str, Any]) -> None:
    if _agrees("count", column=values["column"]):
        options.count = values["names"][0]


def _weekly(options: Namespace, values: dict[str, Any]) -> None:
    if _agrees("weekly", columns=values["columns"]):
        options.weekly = values["names"]


def _bounds(options: Namespace, _: dict[str, Any]) -> None:
    options.exact_bounds = _agrees("bounds")


def _earliest_again(options: Namespace, _: dict[str, Any]) -> None:
    options.earliest_primary = _ask("earliest_again", _date, optional=True)


def _earliest(options: Namespace, values: dict[str, Any]) -> None:
    options.earliest_primary = _ask("earliest", _date, optional=True, **values)


def _cutoff(options: Namespace, _: dict[str, Any]) -> None:
    options.observed_until = _ask("until", _date, optional=not options.still_waiting)


def _whole_week(options: Namespace, _: dict[str, Any]) -> None:
    if day := _ask("whole_week", _date, optional=True):
        options.observed_until = day


_PLAIN_QUESTIONS = {
    "dates.ambiguous_order": _order,
    "dates.ambiguous_cutoff": _order,
    "dates.which_weeks": _weeks,
    "study.weekly_needs_weeks": _weeks,
}
_ASKED_AGAIN = {
    "dates.cutoff_needs_date": _cutoff,
    "dates.cutoff_needs_number": _cutoff,
    "dates.impossible_cutoff": _cutoff,
    "study.before_earliest": _earliest_again,
}
_SETTLERS: dict[str, Callable[[Namespace, dict[str, Any]], None]] = {
    **_PLAIN_QUESTIONS,
    **_ASKED_AGAIN,
    "study.cutoff_opens_week": _whole_week,
    "study.bad_count": _leave_out("unreadable", "leave_out"),
    "dates.unreadable": _leave_out("unreadable", "leave_out"),
    "delays.reversed_dates": _leave_out("negative", "leave_out"),
    "negative": _leave_out("negative", "negative"),
    "study.looks_like_counts": _counts,
    "study.weekday": _weekly,
    "study.looks_like_bounds": _bounds,
    "study.open_start": _earliest,
}


def _columns_of(table: pd.DataFrame, kinds: Sequence[Kind]) -> dict[str, str]:
    """The columns whose cells are mostly of these kinds, each with one such cell."""
    found = {}
    for name, column in table.items():
        readings = {label(cell): read_cell(cell).kind for cell in column.drop_duplicates()[:_PROBE]}
        filled = [cell for cell, kind in readings.items() if kind != Kind.MISSING]
        fitting = [cell for cell in filled if readings[cell] in kinds]
        if fitting and 2 * len(fitting) >= len(filled) and not is_identifier(name):
            found[str(name)] = fitting[0]
    return found


def _pick(answer: str, names: list[str], table: pd.DataFrame, most: int = 2) -> list[str]:
    """Columns by their numbers in the list, or one by its name."""
    words = answer.replace(",", " ").split()
    if not all(word.isdecimal() for word in words):
        return [str(table.columns[find_column(table.columns, answer)])]
    if len(words) > most or not all(1 <= int(word) <= len(names) for word in words):
        raise InputError("questions.not_listed", last=len(names))
    return [names[int(word) - 1] for word in words]


def _number(answer: str) -> float:
    try:
        return as_number("", answer)
    except UsageError:
        raise InputError("questions.not_a_number", value=quoted(answer)) from None


def _days(answer: str) -> float:
    number, _, unit = answer.partition(" ")
    if not 0 < (days := _number(number)) < 1e6 or folded(unit)[:1] not in ("", "d"):
        raise InputError("questions.not_days")
    return days


def _date(answer: str) -> str:
    reading = read_cell(answer)
    if reading.kind in (Kind.MISSING, Kind.UNREADABLE):
        raise InputError("questions.not_a_date", value=quoted(answer))
    # Someone may type the day first although the file has the month first.
    if reading.kind == Kind.ORDERED and abs(reading.start - reading.other) > 0:
        raise InputError("questions.two_dates", value=quoted(answer))
    return answer


def _choose(question: str, choices: Sequence[str]) -> int:
    """The position of the choice made."""
    lines = [f"  {n}. {text(f'questions.choice.{question}.{c}')}" for n, c in enumerate(choices, 1)]

    def chosen(answer: str) -> int:
        if not (answer.isdecimal() and 1 <= int(answer) <= len(choices)):
            raise InputError("questions.not_listed", last=len(choices))
        return int(answer) - 1

    return _ask(question, chosen, choices="\n".join(lines))


def _agrees(question: str, **values: Any) -> bool:
    def agreed(answer: str) -> bool:
        if folded(answer) not in f"{text('questions.yes')} {text('questions.no')}".split():
            raise InputError("questions.not_yes_or_no")
        return folded(answer) in text("questions.yes").split()

    return _ask(question, agreed, **values)


def _ask(question: str, read: Callable[[str], Any], optional: bool = False, **values: Any) -> Any:
    """Ask until `read` accepts the answer. An empty one gives None, if that is allowed."""
    _say("\n" + text(f"questions.ask.{question}", **values))
    while True:
        print("> ", end="", file=sys.stderr, flush=True)
        if not (line := sys.stdin.readline()):
            raise KeyboardInterrupt  # the input was closed
        try:
            if line.strip():
                return read(line.strip())
            if optional:
                return None
            _say(text("questions.needs_answer"))
        except InputError as error:
            _say(str(error))


def _say(message: str) -> None:
    print(*map(printable, message.split("\n")), sep="\n", file=sys.stderr, flush=True)
