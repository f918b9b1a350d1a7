"""What each release left in data/, and whether today's value still holds it."""

import json
import math
from pathlib import Path

import pytest

DATA = Path(__file__).parent / "data"
ROOT = Path(__file__).parents[2]
RELEASES = sorted(path for path in DATA.iterdir() if path.is_dir())
LANGUAGES = ("en", "es")
# Relative, or absolute below one.
TOLERANCE = 1e-6


def read(release, topic):
    return json.loads((release / f"{topic}.json").read_text("utf-8"))


def each(topic):
    """Run a test on every entry that every release recorded under a topic."""
    return pytest.mark.parametrize(
        ("release", "name", "held"),
        [
            pytest.param(release, name, held, id=f"{release.name}-{name}")
            for release in RELEASES
            for name, held in read(release, topic).items()
        ],
    )


each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)


def differences(held, now, tolerance=TOLERANCE, where=""):
    """What `now` has lost or changed. It may add keys; a tolerance of None compares no floats."""
    if isinstance(held, dict) and isinstance(now, dict):
        found = [f"{where}/{key} is gone" for key in held if key not in now]
        pairs = [(key, held[key], now[key]) for key in held if key in now]
    elif isinstance(held, list) and isinstance(now, list) and len(held) == len(now):
        found, pairs = [], zip(range(len(held)), held, now, strict=True)
    else:
        return [] if _same(held, now, tolerance) else [f"{where} was {held!r} and is {now!r}"]
    for key, old, new in pairs:
        found += differences(old, new, tolerance, f"{where}/{key}")
    return found


def _same(held, now, tolerance):
    if isinstance(held, float) and isinstance(now, int | float):
        if tolerance is None or (math.isnan(held) and math.isnan(now)):
            return True
        return math.isclose(held, now, rel_tol=tolerance, abs_tol=tolerance)
    return held == now
