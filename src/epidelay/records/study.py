"""How a table's records were made. The rows of the likelihood and the report follow from this."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, fields
from typing import Any

from ..support.arguments import finite_number
from ..text.messages import InputError, listing
from ..text.names import quoted

KINDS = ("incubation", "serial", "other")
LEAVE_OUT = ("negative", "unreadable")
_LISTS = ("primary", "secondary", "primary_date", "weekly", "missing", "leave_out")


@dataclass(frozen=True)
class Study:
    """The arguments of `Delays.from_dates`, checked, and as values that a saved fit can hold."""

    primary: tuple[Any, ...] = ()
    secondary: tuple[Any, ...] = ()
    delay: Any = None
    primary_date: tuple[Any, ...] = ()
    count: Any = None
    kind: str | None = None
    observed_until: Any = None
    follow_up: float | None = None
    still_waiting: bool = False
    earliest_primary: Any = None
    exact_bounds: bool = False
    weekly: tuple[Any, ...] = ()
    where: tuple[tuple[Any, Any], ...] = ()
    missing: tuple[Any, ...] = ()
    leave_out: tuple[str, ...] = ()
    dayfirst: bool | None = None
    weeks: str | None = None
    cluster: Any = None

    def __post_init__(self) -> None:
        tidy: dict[str, Any] = {name: _several(getattr(self, name)) for name in _LISTS}
        tidy |= {n: _plain(getattr(self, n)) for n in ("observed_until", "earliest_primary")}
        tidy["where"] = tuple(_conditions(self.where))
        if self.follow_up is not None:
            tidy["follow_up"] = finite_number("follow_up", self.follow_up)
        for name, value in tidy.items():
            object.__setattr__(self, name, value)
        self._check_events()
        self._check_watch()

    @property
    def columns(self) -> list[Any]:
        """Every column that is named."""
        named = (*self.primary, *self.secondary, self.delay, self.count, *dict(self.where))
        return [name for name in dict.fromkeys((*named, self.cluster)) if name is not None]

    def stated(self) -> dict[str, Any]:
        """The arguments that are not at their default."""
        given = ((field, getattr(self, field.name)) for field in fields(self))
        return {field.name: value for field, value in given if value != field.default}

    def options(self) -> list[str]:
        """The same description, as the words of a command line."""
        words = []
        for name, value in self.stated().items():
            if name == "where":
                words += [word for c, v in value for word in option_words(name, f"{c}={v}")]
            else:
                words += ["--monthfirst"] if value is False else option_words(name, value)
        return words

    def call(self) -> str:
        """The same description, as Python."""
        stated = self.stated()
        if self.where:
            stated["where"] = {c: [v for k, v in self.where if k == c] for c, _ in self.where}
        lines = [
            f"    {name}={(value[0] if name in _LISTS and len(value) == 1 else value)!r},\n"
            for name, value in stated.items()
        ]
        return f"ed.Delays.from_dates(\n    cases,\n{''.join(lines)})"

    def _check_events(self) -> None:
        for columns in (self.primary, self.secondary):
            if len(columns) > 2:
                raise InputError("delays.one_or_two", columns=listing(columns))
        if len(self.primary_date) > 2 or (self.primary and self.primary_date):
            raise InputError("study.one_primary")
        events = bool(self.primary or self.primary_date) + bool(self.secondary)
        if self.delay is None and events < 2:
            raise InputError("study.two_events")
        if self.delay is not None:
            if events > 1 or len(self.primary + self.primary_date + self.secondary) > 1:
                raise InputError("study.delay_and_dates")
            if not events and (self.observed_until, self.earliest_primary) != (None, None):
                raise InputError("study.delay_needs_date")
            if self.secondary and self.still_waiting:
                raise InputError("study.waiting_needs_primary")
        if self.primary and set(self.primary) == set(self.secondary):
            raise InputError("delays.same_columns", columns=listing(self.primary))
        if self.weekly and self.exact_bounds:
            raise InputError("study.weekly_bounds")

    def _check_watch(self) -> None:
        if self.follow_up is not None and self.follow_up <= 0:
            raise InputError("study.bad_follow_up", value=self.follow_up)
        if self.still_waiting and self.observed_until is None and self.follow_up is None:
            raise InputError("delays.censored_needs_cutoff")
        chosen = [("leave_out", value, LEAVE_OUT) for value in self.leave_out]
        for name, value, choices in [*chosen, ("kind", self.kind or "other", KINDS)]:
            if value not in choices:
                values = {"flag": name, "value": quoted(value), "choices": listing(choices)}
                raise InputError("cli.bad_choice", **values)


def option_words(name: str, value: Any) -> list[str]:
    """An argument as the words of a command line."""
    flag = "--" + name.replace("_", "-")
    given = () if value is True else _several(value)
    values = [str(v).removesuffix(".0") if isinstance(v, float) else str(v) for v in given]
    if any(v.startswith("-") for v in values):  # which would be taken for an option
        return [f"{flag}={v}" for v in values]
    return [flag, *values]


def _plain(value: Any) -> Any:
    """A number as it is, and anything else, such as a date, as its text."""
    if value is None or isinstance(value, str | int | float):
        return value
    if getattr(getattr(value, "dtype", None), "kind", "") in tuple("iufb"):
        return value.item()
    return str(value).removesuffix(" 00:00:00")


def _several(value: Any) -> tuple[Any, ...]:
    many = isinstance(value, list | tuple | set) or getattr(value, "ndim", 0) > 0
    return tuple(map(_plain, value if many else [] if value is None else [value]))


def _conditions(where: Any) -> Iterator[tuple[Any, Any]]:
    """From a dictionary, from texts such as "status=confirmed", or from pairs."""
    items = where.items() if isinstance(where, Mapping) else where or ()
    for item in [where] if isinstance(where, str) else items:
        pair = item.split("=", 1) if isinstance(item, str) else item
        if not isinstance(pair, list | tuple) or len(pair) != 2:
            raise InputError("study.bad_where", value=quoted(item))
        yield from ((pair[0], value) for value in _several(pair[1]) or [""])
