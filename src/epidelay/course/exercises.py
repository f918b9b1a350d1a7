"""Checking the answers to the course's numeric exercises."""

import tomllib
from dataclasses import dataclass
from numbers import Real
from pathlib import Path
from typing import Any

import numpy as np

from ..text.messages import InputError, text

_ANSWERS = Path(__file__).parent / "answers"


@dataclass(frozen=True, repr=False)
class Verdict:
    """Whether an answer is ``correct``, the name of its ``mistake`` if a known one, and why.

    Example:
        >>> ed.check("3.1", -1).correct
        False
    """

    correct: bool
    mistake: str | None
    message: str

    def __repr__(self) -> str:
        return self.message

    def __bool__(self) -> bool:
        return self.correct


def check(exercise: str, answer: Any) -> Verdict:
    """Check the answer to an exercise of the course.

    As the last line of a cell it shows the verdict. A typical mistake gets its reason.

    Parameters:
        exercise, answer: The exercise's number, as text, and your answer, as one number.

    Example:
        >>> verdict = ed.check("3.1", 6.4)
    """
    chapter, _, number = str(exercise).partition(".")
    path = _ANSWERS / f"{chapter:0>2}.toml"
    known = tomllib.loads(path.read_text("utf-8")) if chapter.isdigit() and path.is_file() else {}
    if number not in known:
        raise InputError("check.unknown", exercise=exercise)
    if answer is ... or answer is None:
        return Verdict(False, None, text("check.blank"))
    values = np.ravel(np.asarray(answer, dtype=object))
    if len(values) != 1 or not isinstance(values[0], Real):
        return Verdict(False, None, text("check.not_a_number"))

    value, entry = float(values[0]), known[number]
    tolerance = entry.get("tolerance", 0) + 1e-9
    if abs(value - entry["answer"]) <= tolerance:
        return Verdict(True, None, text("check.right", value=value))
    gaps = {name: abs(value - wrong) for name, wrong in entry.get("mistakes", {}).items()}
    if gaps and gaps[nearest := min(gaps, key=lambda name: gaps[name])] <= tolerance:
        reason = text(f"exercises{path.stem}.{number}.{nearest}")
        return Verdict(False, nearest, text("check.mistake", value=value, reason=reason))
    return Verdict(False, None, text("check.wrong", value=value))
