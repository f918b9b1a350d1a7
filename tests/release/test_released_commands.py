"""Released command lines still run, with the same exit status, JSON keys and numbers."""

import shutil
import subprocess
import sys

import pytest

from tests.release import observe
from tests.release.held import TOLERANCE, differences, each, each_release, read

# False alarms since corrected. With its events swapped, no delay of this file is still to end.
WITHDRAWN = {("refusal", "cli.still_rising")}


@pytest.fixture
def folder(release, tmp_path, monkeypatch):
    for file in release.glob("simulated*"):
        shutil.copy(file, tmp_path)
    monkeypatch.chdir(tmp_path)
    return tmp_path


@each("commands")
def test_a_command_line(release, name, held, folder):
    words = held["line"].split()
    status, out = observe.command(words)
    assert (status, bool(out)) == (held["status"], held["status"] == 0)
    if "json" in held:
        # Sampled digits differ between machines.
        tolerance = None if "nuts" in words else TOLERANCE
        warned = held["json"]["warnings"].items()
        kept = {label: each for label, each in warned if (name, each["key"]) not in WITHDRAWN}
        assert not differences(
            held["json"] | {"warnings": kept}, observe.json_output(out), tolerance
        )
    if "--report" in words and not status:
        assert "</html>" in (folder / words[words.index("--report") + 1]).read_text("utf-8")


@each_release
def test_every_flag_is_listed_and_tried(release):
    held = read(release, "flags")["epidelay"]
    line = [sys.executable, "-m", "epidelay", "--help"]
    shown = subprocess.run(line, capture_output=True, encoding="utf-8", check=True).stdout
    assert not differences(held, observe.flags(shown))
    lines = read(release, "commands").values()
    assert set(held) <= {word for entry in lines for word in entry["line"].split()}


@each_release
@pytest.mark.parametrize(("failure", "status"), [(MemoryError, 3), (KeyboardInterrupt, 130)])
def test_the_status_of_a_failure(release, failure, status, folder, monkeypatch):
    class Failing:
        def write(self, text):
            raise failure

    from epidelay.cli import main

    with monkeypatch.context() as patch:
        patch.setattr(sys, "stdout", Failing())
        assert main(read(release, "commands")["table"]["line"].split()) == status


@each("course")
def test_a_command_of_the_course(release, name, held):
    done = observe.course(*held["line"].split())
    assert done.returncode == held["status"], done.stderr
    assert not differences(held["flags"], observe.flags(done.stdout))
