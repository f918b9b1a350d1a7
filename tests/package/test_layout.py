"""What editors, installers and maintainers rely on in the shape of the package."""

import ast
import inspect
import os
import re
import subprocess
import sys
import zipfile
from collections import Counter
from dataclasses import fields

import pytest

import epidelay as ed
from coursetools.paths import ROOT
from epidelay.families import NAMES
from epidelay.inference.criteria import SAFE_PARETO_K
from epidelay.inference.settings import Settings

PACKAGE = ROOT / "src" / "epidelay"
RIGHT = """\
import epidelay as ed
delays = ed.Delays.from_dates(ed.datasets.load("disease_x_contacts"), "a", ("b", "c"))
fit: ed.Fit = ed.fit(delays, "gamma", "grid", {"mean": ed.priors.Normal(7, 2)}, draws=100)
ed.plots.cdf(fit)
ed.write_report([fit], fit.save("fit.nc").with_suffix(".html"))
"""
WRONG = {
    "ed.fitt(1, 2, 3)": "attr-defined",
    "ed.plots.cfd(fit)": "attr-defined",
    "fit.sumary()": "attr-defined",
    'ed.fit([1, 2], "gamma")': "arg-type",
    'ed.fit(delays, "gamma", draws="many")': "arg-type",
    'ed.fit(delays, "gamma", engine="grid")': "call-arg",
    "ed.fit(delays)": "call-arg",
}


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    """A folder that holds the unpacked wheel."""
    folder = tmp_path_factory.mktemp("installed")
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    (wheel,) = folder.glob("*.whl")
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(folder)
    return folder


def test_the_wheel_has_the_stubs_and_says_that_it_is_typed(installed):
    stubs = [path.relative_to(PACKAGE) for path in PACKAGE.rglob("*.pyi")]
    assert len(stubs) >= 2
    assert all((installed / "epidelay" / name).is_file() for name in [*stubs, "py.typed"])


def test_mypy_knows_the_installed_interface(installed, tmp_path):
    (tmp_path / "program.py").write_text(RIGHT + "\n".join(WRONG), "utf-8")
    # Reading these libraries would take most of the time, and no line here depends on them.
    unread = "pymc pytensor arviz numba xarray matplotlib scipy pyarrow nutpie pandas networkx"
    sections = (f"[mypy-{name}.*]\nfollow_imports = skip\n" for name in unread.split())
    (tmp_path / "mypy.ini").write_text("[mypy]\n" + "".join(sections), "utf-8")
    done = subprocess.run(
        [sys.executable, "-m", "mypy", "program.py"],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(installed)},
        capture_output=True,
        text=True,
    )
    found = re.findall(r"^program\.py:(\d+): error: .*\[([a-z-]+)\]$", done.stdout, re.M)
    expected = enumerate(WRONG.values(), start=RIGHT.count("\n") + 1)
    assert found == [(str(line), code) for line, code in expected], done.stdout + done.stderr


def test_importing_and_a_grid_fit_load_neither_pymc_nor_a_compiler():
    script = """
import sys, epidelay as ed
print({"numpy", "pymc"} & set(sys.modules))
ed.fit(ed.Delays([1, 3, 4, 6, 9], [2, 4, 5, 7, 10]), "gamma", "grid").loo()
print({"pymc", "pytensor", "numba", "arviz", "matplotlib"} & set(sys.modules))
"""
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "set()\nset()\n"


@pytest.mark.parametrize("top", ["src", "coursetools", "tests"])
def test_no_folder_has_more_than_a_dozen_python_files(top):
    counts = Counter(path.parent for path in (ROOT / top).rglob("*.py"))
    assert max(counts.values()) <= 12, counts.most_common(1)


def special_cases(source):
    """The lines that ask whether a family is a certain one, by name or by position."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Match):
            parts = [node.subject, *(case.pattern for case in node.cases)]
        elif isinstance(node, ast.Compare):
            equality = isinstance(node.ops[0], ast.Eq | ast.NotEq | ast.In | ast.NotIn | ast.Is)
            parts = [node.left, *node.comparators] if equality else []
        else:
            continue
        values = [x.value for part in parts for x in ast.walk(part) if isinstance(x, ast.Constant)]
        position = re.compile(r"(\w+\.)*(_?family|NAMES\.index\(.*\))").fullmatch
        by_position = any(position(ast.unparse(part)) for part in parts)
        if any(value in NAMES or (by_position and type(value) is int) for value in values):
            yield node.lineno


def test_only_the_families_know_which_family_is_which():
    outside = [path for path in PACKAGE.rglob("*.py") if path.parent.name != "families"]
    assert not [(path, at) for path in outside for at in special_cases(path.read_text("utf-8"))]


@pytest.mark.parametrize(
    "source",
    [
        'fit.family == "normal"',
        'name not in ("gamma", "weibull")',
        'chosen is family("exponential")',
        "family == 3",
        "families.NAMES.index(name) != 4",
        'match name:\n case "gamma": pass',
    ],
)
def test_a_special_case_is_noticed(source):
    assert list(special_cases(source)) == [1]


def test_a_fit_and_its_settings_have_the_same_defaults():
    """The command takes its defaults from the settings."""
    arguments = inspect.signature(ed.fit).parameters
    assert all(arguments[field.name].default == field.default for field in fields(Settings))


def test_messages_quote_the_pareto_limit_that_is_used():
    said = "".join(path.read_text("utf-8") for path in PACKAGE.glob("text/locales/*/*.toml"))
    assert set(re.findall(r"Pareto[^.\n]*?(\d\.\d+)", said)) == {str(SAFE_PARETO_K)}
