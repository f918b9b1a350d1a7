"""Record this checkout as a release: `python -m tests.release.record SITE`, on its built site."""

import contextlib
import difflib
import inspect
import json
import os
import re
import shutil
import sys
import tempfile
import tomllib
from pathlib import Path

import nbformat
from playwright.sync_api import sync_playwright

import epidelay as ed
from tests.release import cases, observe
from tests.release.held import DATA

QUIZ_KEY = "epidelay-course.quiz"
# Attributes that a docstring describes without writing their names as code.
_DESCRIBED = {
    "Delays": ("primary_width", "left_truncation", "right_truncation"),
    "Family": ("name",),
    "Notice": ("key",),
    "Verdict": ("message",),
}


def interface(folder):
    found = {}
    for title, owner in observe.owners(folder).items():
        if inspect.ismodule(owner):
            names = getattr(owner, "__all__", None) or ["copy", "fetch", "load"]
        elif title == "Settings":
            names = observe.SETTINGS
        else:
            names = [*_documented(owner), *_DESCRIBED.get(title, ())]
        found[title] = {name: observe.arguments(getattr(owner, name)) for name in sorted(names)}
    found["ed"] |= dict.fromkeys(["Fit", "InputError", "DelayWarning"], "not constructed")
    found["ed"]["__version__"] = None
    for name in ("Delays.from_dates", "CensoredDelay.dist"):
        found["ed"][name] = observe.arguments(observe.resolve(ed, name.split(".")))
    return found


def _documented(owner):
    kind = type(owner)
    quoted = set(re.findall(r"\w+", " ".join(re.findall(r"`+([^`]+)`+", kind.__doc__ or ""))))
    for name in dir(owner):
        member = inspect.getattr_static(kind, name, None)
        ours = not hasattr(Exception, name) and hasattr(member, "__get__") and member.__doc__
        if not name.startswith("_") and (ours or name in quoted):
            yield name


def exercises():
    return {
        f"{int(path.stem)}.{number}": entry
        for path in sorted(Path(ed.__file__).parent.glob("**/answers/*.toml"))
        for number, entry in tomllib.loads(path.read_text("utf-8")).items()
    }


def results(delays):
    return {
        name: {
            "delays": data,
            "family": family,
            "options": options,
            "result": observe.result(delays[data], family, options),
        }
        for name, data, family, options in cases.results()
    }


def commands(folder):
    found = {}
    with tempfile.TemporaryDirectory() as scratch, contextlib.chdir(scratch):
        for file in folder.glob("simulated*"):
            shutil.copy(file, scratch)
        for name, line in cases.COMMANDS.items():
            status, out = observe.command(line.split())
            found[name] = {"line": line, "status": status}
            if "--json" in line and not status:
                found[name]["json"] = observe.json_output(out)
    if sampled := found.get("sampled"):
        sampled["json"]["warnings"] = {}  # Some depend on the draws.
    return found


def course():
    runs = {name: (line, observe.course(*line.split())) for name, line in cases.COURSE.items()}
    return {
        name: {"line": line, "status": done.returncode, "flags": observe.flags(done.stdout)}
        for name, (line, done) in runs.items()
    }


def addresses(site):
    files = (path.relative_to(site) for path in site.rglob("*"))
    wanted = (".html", ".ipynb", ".xlsx", ".csv")
    return sorted(f.as_posix() for f in files if f.suffix in wanted and "_static" not in f.parts)


def write_workbooks(site, folder):
    """The workbook's cells, with the solved notebook's own in their places."""
    folder.mkdir()
    for solved in (site / "en" / "solved").glob("*.ipynb"):
        blank, full = (
            [cell.source for cell in nbformat.read(path, 4).cells if cell.cell_type == "code"]
            for path in (site / "en" / "workbooks" / solved.name, solved)
        )
        cells = []
        for change, a, b, c, d in difflib.SequenceMatcher(None, blank, full).get_opcodes():
            cells += blank[a:b] + ([] if change == "equal" else full[c:d])
        text = "".join(f"# %%\n{cell}\n" for cell in cells)
        (folder / f"{solved.stem}.txt").write_bytes(text.encode())


def quiz(site):
    """Answer every question in a browser, every other one wrongly at first."""
    chapters = sorted(path.stem for path in (site / "en" / "solved").glob("*.ipynb"))
    program = os.environ.get("COURSE_BROWSER") or shutil.which("chromium")
    questions, scores = {}, {}
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=program).new_page()
        for chapter in chapters:
            page.goto((site / "en" / f"{chapter}.html").as_uri())
            for number, question in enumerate(page.locator(".quiz-question").all()):
                for verdict in ("wrong", "right")[number % 2 :]:
                    options = question.locator(f".{verdict} input")
                    options.nth(number // 2 % options.count()).check()
                    question.locator(".quiz-check").click()
            questions[chapter] = observe.quiz_state(page)
            solved, _, first, in_all, total = observe.quiz_scores(page)
            scores[chapter] = [solved, first, total]
        assert in_all == total
        value = page.evaluate("(key) => localStorage.getItem(key)", QUIZ_KEY)
    return {"storage": [QUIZ_KEY, value], "scores": scores, "questions": questions}


def record(site, folder):
    def write(topic, value):
        # An entry a line keeps the files small, and a difference easy to find.
        if isinstance(value, dict):
            lines = (json.dumps({k: v}, ensure_ascii=False)[1:-1] for k, v in value.items())
            text = "{\n" + ",\n".join(lines) + "\n}"
        else:
            text = json.dumps(value, indent=0)
        (folder / f"{topic}.json").write_bytes(f"{text}\n".encode())

    folder.mkdir()  # Refuses to record over a release.
    cases.write_files(folder)
    with observe.unwarned():
        fits = cases.fits()
    for name, fit in fits.items():
        fit.save(folder / f"{name}.nc")
    write("saved", {name: observe.contents(fit) for name, fit in fits.items()})
    write("notices", cases.NOTICES)
    write("interface", interface(folder))
    write("exercises", exercises())
    write("delays", delays := observe.plain(cases.delays()))
    write("results", results(delays))
    write("commands", commands(folder))
    write("flags", {"epidelay": observe.flags(observe.command(["--help"])[1])})
    write("course", course())
    write("addresses", addresses(site))
    write("quiz", quiz(site))
    write_workbooks(site, folder / "workbooks")


if __name__ == "__main__":
    record(Path(sys.argv[1]).resolve(), DATA / ed.__version__)
