import tomllib
from pathlib import Path

import numpy as np
import pytest

import epidelay as ed
from epidelay.text.messages import LANGUAGES, speaking

EXERCISES = {
    f"{int(path.stem)}.{number}": entry
    for path in sorted((Path(ed.__file__).parent / "course" / "answers").glob("*.toml"))
    for number, entry in tomllib.loads(path.read_text("utf-8")).items()
}


@pytest.mark.parametrize("language", LANGUAGES)
def test_right_answers_pass_and_each_known_mistake_gets_its_reason(language):
    assert EXERCISES
    with speaking(language):
        for exercise, entry in EXERCISES.items():
            assert ed.check(exercise, np.float64(entry["answer"])).correct
            for name, value in entry.get("mistakes", {}).items():
                verdict = ed.check(exercise, value)
                assert (verdict.correct, verdict.mistake) == (False, name), exercise


@pytest.mark.parametrize(
    ("answer", "says"),
    [
        (..., "three dots"),
        ("six", "one number"),
        ([1, 2], "one number"),
        (np.nan, "hint"),
        (-9e9, "hint"),
    ],
)
def test_other_answers_are_not_accepted(answer, says):
    verdict = ed.check(next(iter(EXERCISES)), answer)
    assert not verdict and says in repr(verdict)


def test_an_unknown_exercise_is_an_error():
    with pytest.raises(ed.InputError, match="no numeric exercise"):
        ed.check("99.1", 1)
