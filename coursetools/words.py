"""The words that the tools add to a page or say to a learner, in each language."""

import tomllib
from functools import cache
from typing import Any

from coursetools import paths


@cache
def catalogue(name: str) -> dict[str, Any]:
    """`name` is a language, or a topic and a language, as in `pack/en`."""
    path = paths.TOOLS / "locales" / f"{name}.toml"
    if not path.exists():
        raise paths.CourseError(
            f"coursetools/locales/{name}.toml is missing. "
            f"Translate it from {paths.ORIGINAL}.toml, in the same folder."
        )
    return tomllib.loads(path.read_text("utf-8"))


def word(key: str, lang: str, /, **values: object) -> str:
    return catalogue(lang)[key].format(**values)


def table(name: str, lang: str) -> dict[str, str]:
    return catalogue(lang)[name]


def other_languages(lang: str) -> dict[str, str]:
    """The code of every other edition, and its language's own name."""
    return {code: word("language", code) for code in paths.LANGUAGES if code != lang}
