"""`epidelay fit FILE` alone, through a real pseudo-terminal."""

import os
import re
import select
import shlex
import subprocess
import sys
from datetime import date, timedelta

import pytest

from epidelay.cli import main
from tests.cli.test_real_records import CASES, FILES

pty = pytest.importorskip("pty", reason="Windows has no pseudo-terminals of this kind")
COMMAND = [sys.executable, "-m", "epidelay", "fit"]
QUICK = ["--family", "gamma", "--method", "mle"]


def converse(file, answers, lang="en"):
    """Type each answer at its prompt. Returns the exit status and all that the screen showed."""
    screen, terminal = pty.openpty()
    streams = dict.fromkeys(("stdin", "stdout", "stderr"), terminal)
    environment = os.environ | {"EPIDELAY_LANG": lang, "PYTHONUTF8": "1"}
    process = subprocess.Popen([*COMMAND, file, *QUICK], cwd=FILES, env=environment, **streams)
    os.close(terminal)
    shown, left = b"", list(answers)
    try:
        while select.select([screen], [], [], 120)[0] and (more := os.read(screen, 4096)):
            shown += more
            if shown.endswith(b"\n> "):
                assert left, shown.decode()
                os.write(screen, left.pop(0).encode() + b"\n")
    except OSError:  # how Linux says that the program has closed its terminal
        pass
    except AssertionError:
        process.kill()
        raise
    finally:
        os.close(screen)
    assert not left, shown.decode()
    return process.wait(60), shown.decode().replace("\r\n", "\n")


@pytest.mark.parametrize(
    ("file", "answers"),
    [
        ("follow_up.csv", ["1", "2", "1", "1", "14 days", ""]),
        ("ward.csv", ["admitted", "2", "3", "2", "", "", "2024-05-02"]),
        ("one_meal.csv", ["2024-03-04", "1", "1", "1", "", ""]),
        ("counts.csv", ["1", "2", "3", "1", "", "", "yes"]),
        ("delay_table.csv", ["2", "1", "3", "", "y"]),
        ("week_dates.csv", ["1", "2", "3", "1", "", "", "yes", "2"]),
        ("bounds.csv", ["1", "1 2", "3, 4", "2", "1", "", "", "yes"]),
        ("open_exposure.csv", ["1 2", "3", "1", "1", "", "", "2024-03-04"]),
        ("bad_rows.csv", ["1", "2", "3", "1", "", "", "yes", "yes"]),
    ],
)
def test_plain_answers_lead_to_the_right_estimate_and_a_command_that_repeats_it(
    file, answers, capsys, monkeypatch
):
    status, screen = converse(file, answers)
    assert status == 0, screen
    mean = float(re.search(r"^Mean +([\d.]+)", screen, re.M)[1])
    assert mean == pytest.approx(CASES[file]["answer"]["mean"], rel=0.004)
    monkeypatch.chdir(FILES)
    command = shlex.split(re.search(r"^  (epidelay fit .*)", screen, re.M)[1])
    assert main([*command[1:], "--lang", "en"]) == 0
    assert capsys.readouterr().out in screen


def test_it_speaks_spanish_and_asks_again_after_a_slip():
    answers = ["7", "", "1", "1", "2", "x", "1", "1", "2 semanas", "14", "ayer", ""]
    status, screen = converse("follow_up.csv", answers, "es")
    assert status == 0 and "--follow-up 14" in screen
    assert "  1. exposure  (2024-03-28)\n  2. onset" in screen
    for said in ("del 1 al 2", "necesita una respuesta", "otra columna", "no es una fecha"):
        assert said in screen
    assert not re.search(r"\b(the|Type)\b", screen)


def test_closing_the_input_stops_it():
    status, screen = converse("follow_up.csv", ["1", "\x04"])
    assert status == 130 and "Traceback" not in screen


def test_without_a_terminal_it_never_waits():
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen([*COMMAND, FILES / "ward.csv"], **pipes) as process:
        assert process.wait(120) == 2  # its input is still open
        assert b"--primary" in process.stderr.read()


@pytest.mark.parametrize(
    ("lines", "answers", "options"),
    [
        (
            ["a,b", "01/02/2024,05/02/2024", "02/02/2024,09/02/2024", "03/02/2024,05/02/2024"],
            ["1", "2", "3", "1", "", "10/02/2024", "2024-02-10", "1"],
            "--observed-until 2024-02-10 --dayfirst",
        ),
        (
            ["a,b", "2024-W01,2024-W02", "2024-W02,2024-W02", "2024-W02,2024-W05"],
            ["1", "2", "3", "1", "", "2024-W06", "2"],
            "--observed-until 2024-W06 --weeks iso",
        ),
        (
            ["a,b", "2024-02-01,2024-02-15", "2024-02-09,2024-02-15", "2024-02-12,2024-02-16"],
            ["1", "2", "1", "3", "-0,1", "", "30"],
            "--backward-phase=-0.1 --longest-delay 30",
        ),
        (
            ["a,z,b", ",2024-02-03,2024-02-15", "2024-02-09,2024-02-09,2024-02-15"],
            ["1 2", "3", "1", "1", "", "", "2024-02-08", "2024-02-01"],
            "--earliest-primary 2024-02-01",
        ),
    ],
    ids=["ambiguous dates", "weeks", "backward", "an earliest date too late"],
)
def test_what_the_table_leaves_open_is_asked(lines, answers, options, tmp_path):
    (tmp_path / "a.csv").write_text("\n".join(lines))
    status, screen = converse(tmp_path / "a.csv", answers)
    assert status == 0 and options in screen, screen


def test_a_cutoff_on_the_last_monday_is_asked_about():
    last = max(line.split(",")[1] for line in (FILES / "week_dates.csv").read_text().split()[1:])
    sunday = str(date.fromisoformat(last) + timedelta(6))
    answers = ["1", "2", "3", "1", "", last, "yes", "2", sunday]
    status, screen = converse("week_dates.csv", answers)
    assert status == 0 and f"--observed-until {sunday}" in screen
