"""What a chapter's outputs depend on, besides its own code.

Every chapter depends on the package's code and the data. Of the answers it depends on those that it
checks, and of the catalogues on the messages that its last run looked up.
"""

import hashlib
import json
import re
import tomllib
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from coursetools import paths
from coursetools.sources.page import Page

_CHECKED = re.compile(r"""check\(\s*f?["']?(\d+)\.""")
# What another process looks up goes unseen, so such a chapter depends on every message.
_STARTS_A_PROCESS = re.compile(r"(^|=)\s*(!|%%|%sx|%system)|subprocess|os\.system", re.MULTILINE)


class Snapshot:
    """The package as it is now."""

    def __init__(self) -> None:
        locales, answers = paths.PACKAGE / "text" / "locales", paths.PACKAGE / "course" / "answers"
        catalogues, answer_files = list(locales.glob("*/*.toml")), list(answers.glob("*.toml"))
        self.answers = {file.stem: _read(file) for file in answer_files}
        self.catalogues: dict[str, Any] = {}
        for file in catalogues:
            self.catalogues.setdefault(file.parent.name, {})[file.stem] = _read(file)
        files = {*paths.PACKAGE.rglob("*"), *paths.DATA.glob("*.csv")}
        self.package = _files_digest(files - {*catalogues, *answer_files})

    def record(self, page: Page, messages: Iterable[str]) -> dict[str, Any]:
        """What a notebook stores of its inputs. A message is named `language.topic.key`."""
        code = "\n".join(cell.source for cell in page.executed)
        chapters = sorted({page.name[:2], *(f"{number:0>2}" for number in _CHECKED.findall(code))})
        names = sorted({*messages, *([page.lang] if _STARTS_A_PROCESS.search(code) else [])})
        return {
            "package": self.package,
            "answers": _digest([self.answers.get(chapter) for chapter in chapters]),
            "messages": names,
            "wording": _digest([self._message(name) for name in names]),
        }

    def _message(self, name: str) -> Any:
        entry: Any = self.catalogues
        for part in name.split("."):
            entry = entry.get(part) if isinstance(entry, dict) else None
        return entry


def unchanged(page: Page, stored: Mapping[str, Any]) -> bool:
    now = Snapshot().record(page, stored.get("messages", ()))
    return all(stored.get(key) == value for key, value in now.items())


def _read(file: Path) -> dict[str, Any]:
    try:
        return tomllib.loads(file.read_text("utf-8"))
    except tomllib.TOMLDecodeError as error:
        raise paths.CourseError(f"{file} is not valid TOML: {error}. Correct it.") from None


def _digest(value: object) -> str:
    return hashlib.sha256(json.dumps(value).encode()).hexdigest()[:16]


def _files_digest(files: Iterable[Path]) -> str:
    digest = hashlib.sha256()
    for path in sorted(files, key=Path.as_posix):
        if path.is_file() and "__pycache__" not in path.parts:
            digest.update(path.name.encode() + path.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:16]
