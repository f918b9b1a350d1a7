"""What someone else needs in order to get the same numbers."""

import platform
import re
from collections.abc import Iterable, Mapping
from dataclasses import astuple
from importlib.metadata import version
from pathlib import Path, PureWindowsPath
from typing import Any

from .. import __version__
from ..inference.answers import Answers
from ..text.names import printable

# A word of a command line, with its quoted parts, as either kind of shell writes it.
_WORD = re.compile(r"""(?:'[^']*'|"[^"]*"|\S)+""")
_QUOTED = re.compile(r"""'([^']*)'|"([^"]*)\"""")
_FULL_PATH = re.compile(r"[/~]|\\\\|[A-Za-z]:[/\\]")


def without_folders(command: str, files: Iterable[Path]) -> str:
    """The command with each file by its name alone: a folder often names a person."""
    names = {file.name for file in files}

    def shorten(match: re.Match[str]) -> str:
        word = _QUOTED.sub(lambda part: part[1] or part[2] or "", match[0])
        flag, value = re.fullmatch(r"(--[\w-]+=)?(.*)", word, re.DOTALL).groups("")  # type: ignore[union-attr]
        name = PureWindowsPath(value).name  # which splits at either kind of slash
        if name == value or not (name in names or _FULL_PATH.match(value)):
            return match[0]
        return flag + (name if re.fullmatch(r"[\w.+-]+", name) else f'"{name}"')

    return printable(_WORD.sub(shorten, command))


def python_calls(groups: list[list[Answers]], described: bool) -> list[str]:
    """The lines that repeat each group's fits; if `described`, from its table onward."""
    blocks = []
    for fits in groups:
        study = fits[0].delays._study
        first = [f"delays = {study.call()}"] if described and study else []
        blocks.append("\n".join([*first, *map(_fit_call, fits)]))
    return list(dict.fromkeys(blocks))


def _fit_call(fit: Any) -> str:
    settings = {"method": fit.method, **vars(fit.settings)}
    if fit.method == "combined":
        settings |= {"method": None, "draws": len(fit._average.masses)}
    elif fit.method == "mle":
        del settings["priors"]
    else:
        settings["chains"], settings["draws"] = next(iter(fit._draws.values())).shape
    arguments = [f"{name}={_code(value)}" for name, value in settings.items() if value is not None]
    call = "ed.estimate(delays" if fit.method == "combined" else f'ed.fit(delays, "{fit.family}"'
    return f"{call}, {', '.join(arguments)})"


def versions(fits: Iterable[Answers]) -> str:
    packages = ["numpy", "scipy", "pandas", "numba"]
    if any(fit.method == "nuts" for fit in fits):
        packages += ["pymc", "nutpie", "arviz"]
    found = {"epidelay": __version__, "Python": platform.python_version()}
    found |= {name: version(name) for name in packages}
    return ", ".join(f"{name} {number}" for name, number in found.items())


def _code(value: object) -> str:
    if isinstance(value, Mapping):
        priors = (
            f'"{name}": ed.priors.{type(prior).__name__}({", ".join(map(repr, astuple(prior)))})'
            for name, prior in value.items()
        )
        return "{" + ", ".join(priors) + "}"
    if isinstance(value, str):
        return f'"{value}"'
    return 'float("inf")' if value == float("inf") else repr(value)
