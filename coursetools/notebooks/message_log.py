"""Note, in a kernel, each message that the package looks up.

The kernel loads this file by its path, so it imports nothing from the course.
"""

from collections.abc import Callable, Iterator, Mapping
from functools import cache
from typing import Any


class _Watched(Mapping[str, Any]):
    """A table of a catalogue that tells which of its entries are read."""

    def __init__(self, name: str, table: Mapping[str, Any], note: Callable[[str], None]) -> None:
        self.name, self.table, self.note = name, table, note

    def __getitem__(self, key: str) -> Any:
        if isinstance(self.table.get(key), dict):
            return _Watched(f"{self.name}.{key}", self.table[key], self.note)
        self.note(f"{self.name}.{key}")  # A missing one too, since adding it is a change.
        return self.table[key]

    def __iter__(self) -> Iterator[str]:
        self.note(self.name)
        return iter(self.table)

    def __len__(self) -> int:
        self.note(self.name)
        return len(self.table)


def start(log: str) -> None:
    """From now on, add a line to the file `log` for each new message."""
    from epidelay.text import messages

    @cache
    def note(name: str) -> None:
        with open(log, "a", encoding="utf-8") as file:
            print(name, file=file)

    read = messages.catalogue

    def watched(language: str, topic: str) -> _Watched:
        return _Watched(f"{language}.{topic}", read(language, topic), note)

    messages.catalogue = watched  # type: ignore[assignment]
