"""Read the package through its public names: alike when recording a release and when testing."""

import contextlib
import inspect
import io
import json
import os
import re
import subprocess
import sys
import warnings
from collections.abc import Mapping
from functools import reduce
from importlib import import_module

import pandas as pd
import pytest

import epidelay as ed
from epidelay.cli import main
from tests.release.held import LANGUAGES, ROOT

MODULES = ("cli", "datasets", "plots", "priors", "report")
SETTINGS = (
    "priors",
    "growth_rate",
    "obs_time_threshold",
    "backward_phase",
    "longest_delay",
    "seed",
)


@contextlib.contextmanager
def unwarned():
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", ed.DelayWarning)
        yield


def in_each_language(function, *given):
    """In a way that leaves the language of later tests alone."""
    found = []
    for language in LANGUAGES:
        with pytest.MonkeyPatch.context() as patch:
            patch.setenv("EPIDELAY_LANG", language)
            found.append(function(*given))
    return found


def owners(release):
    """The modules, and one object of each class that the package hands out."""
    with unwarned():
        fit, joint = (ed.load_fit(release / f"{name}.nc") for name in ("dated", "transmission"))
    with pytest.raises(ed.InputError) as caught:
        ed.family("no such family")
    return {
        "ed": ed,
        **{name: import_module(f"epidelay.{name}") for name in MODULES},
        "Delays": fit.delays,
        "Fit": fit,
        "Settings": fit.settings,
        "Notice": fit.warnings[0],
        "Family": ed.family("gamma"),
        "TransmissionFit": joint,
        "Outbreak": ed.simulate_outbreak(("gamma", 6, 3), ("gamma", 8, 4)),
        "SimulatedTransmission": ed.simulate_transmission(),
        "Verdict": ed.check("1.1", 0),
        "Network": ed.plots.contact_network(ed.datasets.load("disease_x_contacts")),
        "InputError": caught.value,
    }


def resolve(start, path):
    return reduce(getattr, path, start)


def arguments(thing):
    """Each argument as [name, kind], and its default if it has one. None if it is not called."""
    if not callable(thing):
        return None
    if inspect.isclass(thing) and issubclass(thing, Exception):
        return []
    # PyMC's metaclass hides a distribution's constructor behind (*args, **kwargs).
    own = inspect.isclass(thing) and inspect.isfunction(thing.__new__)
    found = list(inspect.signature(thing.__new__ if own else thing).parameters.values())[own:]
    return [
        [p.name, p.kind.name, *([] if p.default is p.empty else [plain(p.default)])] for p in found
    ]


def plain(value):
    """As JSON would hold it."""
    if isinstance(value, pd.DataFrame):
        return {str(name): plain(column) for name, column in value.items()}
    if isinstance(value, Mapping | pd.Series):
        return {str(key): plain(item) for key, item in value.items()}
    if hasattr(value, "tolist"):
        return value.tolist()
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    return value if isinstance(value, str | int | float | None) else str(value)


def rows(table):
    return dict(zip(map(str, table.index), table.to_numpy().tolist(), strict=True))


def result(delays, family, options):
    with unwarned():
        fit = ed.fit(ed.Delays(**delays), family, **options)
    return {"summary": rows(fit.summary()), "log_likelihood": fit.log_likelihood}


def contents(fit):
    """All that a reader can get from a saved fit of either kind."""
    found = {
        "summary": rows(fit.summary()),
        "draws": plain(fit.draws.iloc[[0, -1]]),
        "warnings": [notice.key for notice in fit.warnings],
    }
    if not isinstance(fit, ed.Fit):
        return found | {
            "notes": [notice.key for notice in fit.notes],
            "priors": plain(fit.priors),
            "settings": plain(fit.settings),
            "offspring": plain(fit.offspring),
            "reproduction": rows(fit.reproduction().iloc[::14]),
            "divergences": fit.diagnostics().loc["divergences", "value"],
        }
    delays = fit.delays
    found |= {
        "model": [fit.family, fit.method],
        "settings": {name: plain(getattr(fit.settings, name)) for name in SETTINGS},
        "log_likelihood": fit.log_likelihood,
        "delays": delays.to_frame().to_dict("list"),
        "rows": plain(delays.rows),
        "left_out": delays.left_out.to_dict("list"),
        "notices": [notice.key for notice in delays.notices],
        "still_rising": import_module("epidelay.report").still_rising(delays),
    }
    if fit.method != "mle":
        found["waic"] = plain(fit.waic())
    if fit.method == "nuts":
        found["e_bfmi"] = fit.diagnostics().loc["e_bfmi", "value"]
    return found


def command(words):
    """The exit status and standard output of `epidelay`."""
    with contextlib.redirect_stdout(io.StringIO()) as out:
        return main(words), out.getvalue()


def json_output(text):
    """Wording and the version may change. Warnings go by name, since they may be added."""
    found = json.loads(text)
    found["version"] = type(found["version"]).__name__
    for topic in ("warnings", "not_fitted"):
        found[topic] = {
            f"{entry.get('group', '')} {entry.get('family', '')} {entry['key']}": entry
            | {"message": type(entry["message"]).__name__}
            for entry in found[topic]
        }
    return found


def course(*words):
    variables = {**os.environ, "COURSE_PYTHON": sys.executable, "EPIDELAY_LANG": "en"}
    line = [sys.executable, str(ROOT / "course.py"), *words]
    return subprocess.run(line, capture_output=True, encoding="utf-8", env=variables)


def flags(help_text):
    """The options that a help page lists, and whether each takes a value."""
    listed = re.findall(r"^ +(?:-\w, )?(--[\w-]+)( \S)?", help_text, re.MULTILINE)
    return {flag: bool(value) for flag, value in listed}


def quiz_state(page):
    """For each question on the page, by its text: whether it is solved, and the options tried."""
    page.wait_for_selector(".quiz.live")
    return page.evaluate("""() => {
      const words = (node) => node.textContent.trim().split(/\\s+/).join(" ");
      return Object.fromEntries([...document.querySelectorAll(".quiz-question")].map((q) => [
        words(q.querySelector("legend > :last-child")),
        {solved: q.classList.contains("solved"),
         tried: [...q.querySelectorAll(".tried label")].map(words).sort()},
      ]));
    }""")


def quiz_scores(page):
    """This quiz's solved, total and first-try counts, then the course's solved and total."""
    shown = " ".join(page.inner_text(part) for part in (".quiz-score", ".quiz-course"))
    return [int(number) for number in re.findall(r"\d+", shown)]
