import json
import os
import re
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from epidelay.cli import main

ROOT = Path(__file__).parents[2]
INCUBATION = [ROOT / "data/disease_x_linelist.csv", "--secondary", "date_onset"]
INCUBATION += ["--primary", "exposure_start", "exposure_end"]
CONTACTS = ROOT / "data/disease_x_contacts.csv"
PAIRS = ["--primary", "primary_onset_date", "--secondary", "secondary_onset_date"]
EVENTS = ["--primary", "onset", "--secondary", "report"]
QUICK = ["--method", "mle", "--family", "lognormal"]


@pytest.fixture
def run(capsys, monkeypatch):
    monkeypatch.setenv("EPIDELAY_DEBUG", "1")

    def command(*arguments):
        status = main(["fit", "--lang", "en", *map(str, arguments)])
        return status, *capsys.readouterr()

    return command


@pytest.fixture
def results(run):
    def command(*arguments):
        status, out, err = run(*arguments, "--json")
        assert status == 0, err
        return json.loads(out, parse_constant=pytest.fail)

    return command


def dated(path, delays, onsets=None, **columns):
    onsets = np.zeros(len(delays)) if onsets is None else onsets
    onset = pd.Timestamp("2023-10-01") + pd.to_timedelta(onsets, "D")
    report = onset + pd.to_timedelta(delays, "D")
    pd.DataFrame({"onset": onset, "report": report, **columns}).to_csv(path, index=False)
    return path


def test_json_matches_the_integrated_incubation_figures(results):
    found = results(*INCUBATION, "--method", "mle")
    assert (found["format"], found["cases"]["read"], found["cases"]["used"]) == (1, 106, 35)
    left_out = found["cases"]["left_out"]["missing_primary"]
    assert (len(left_out), left_out[0]) == (71, 2)
    assert {fit["family"]: fit["log_likelihood"] for fit in found["fits"]} == pytest.approx(
        {"lognormal": -96.0175, "gamma": -96.3588, "weibull": -96.8862}, abs=0.002
    )
    mean = found["fits"][1]["estimates"]["mean"]
    assert mean["lower"] < mean["estimate"] == pytest.approx(6.37, abs=0.005)


def test_a_messy_file_matches_the_integrated_truncated_figures(results, tmp_path):
    pairs = pd.read_csv(CONTACTS, parse_dates=[2, 3])
    body = pairs.to_csv(
        sep=";", index=False, date_format="%d/%m/%Y", header=["a", "b", "Índice ", "SECUNDARIO"]
    )
    path = tmp_path / "pares.csv"
    path.write_text(f"Brote de 2023\n\n{body}Total;72;;\n", encoding="cp1252")
    columns = ["--primary", "indice", "--secondary", "secundario"]
    found = results(
        path, *columns, *QUICK, "--observed-until", "30/11/2023", "--obs-time-threshold", "inf"
    )
    assert found["fits"][0]["log_likelihood"] == pytest.approx(-184.8878, abs=0.002)
    assert found["cases"]["skipped"] == {"title": [1], "total": [76]}


def test_the_default_is_three_families_on_a_grid_best_first(run, results):
    fits = results(*INCUBATION)["fits"]
    assert {fit["method"] for fit in fits} == {"grid"}
    ranked = sorted(fits, key=lambda fit: fit["comparison"]["looic"])
    status, out, _ = run(*INCUBATION, "--lang", "es")
    assert status == 0
    assert [fit["family"] for fit in ranked] in [line.split() for line in out.splitlines()]
    assert re.search(rf"Media +{ranked[0]['estimates']['mean']['estimate']:.2f} \(", out)
    assert max(map(len, out.splitlines()[3:])) <= 80


def test_groups_are_separate_fits_and_a_failure_is_not_fatal(results, tmp_path):
    north = [2, 3, 3, 5, 6, 9]
    delays = [*north, 4, 8, 12, 15, 20, -3, 4, np.nan]
    labels = ["North"] * 6 + [""] * 5 + ["north"] * 2 + ["West"]
    found = results(dated(tmp_path / "a.csv", delays, area=labels), *EVENTS, *QUICK, "--by", "AREA")
    (alone,) = results(dated(tmp_path / "b.csv", north), *EVENTS, *QUICK)["fits"]
    assert found["fits"][0] == {"group": "North", **alone}
    assert [fit["group"] for fit in found["fits"]] == ["North", ""]
    refusals = {refusal["group"]: refusal for refusal in found["not_fitted"]}
    assert list(refusals) == ["north", "West"]
    assert "13" in refusals["north"]["message"]
    assert found["groups"][2]["cases"]["left_out"] == {"missing_secondary": [15]}
    assert "cli.similar_groups" in [warning["key"] for warning in found["warnings"]]


def test_the_whole_file_settles_the_order_for_every_group(results, tmp_path):
    path = tmp_path / "cases.csv"
    rows = [f"01/10/2023,{day:02}/10/2023,{'ab'[day > 12]}" for day in (3, 4, 6, 9, 14, 16, 20)]
    path.write_text("\n".join(["onset,report,area", *rows]))
    first = results(path, *EVENTS, *QUICK, "--by", "area")["fits"][0]
    assert first["estimates"]["mean"]["estimate"] == pytest.approx(4.5, abs=0.2)


def test_negative_delays_need_the_normal(run, results, tmp_path):
    path = dated(tmp_path / "cases.csv", [-3, -1, 0, 4, 7])
    status, out, err = run(path, *EVENTS, "--json")
    assert (status, out) == (1, "")
    assert "normal" in err
    found = results(path, *EVENTS, "--family", "gamma", "normal")
    assert [entry["family"] for entry in found["fits"] + found["not_fitted"]] == ["normal", "gamma"]


def test_a_typo_is_told_once_with_its_row(results, tmp_path):
    path = dated(tmp_path / "cases.csv", [2, 3, 3, 5, 6, 9, 370])
    warnings = results(path, *EVENTS, "--method", "mle")["warnings"]
    (typo,) = [warning for warning in warnings if warning["key"] == "typos.year"]
    assert "8 (370 d)" in typo["message"]


def test_a_rising_epidemic_without_a_cutoff_is_remarked_on(run, tmp_path):
    rng = np.random.default_rng(1)
    onsets = 40 - rng.exponential(1 / 0.15, 1000)
    reports = np.floor(onsets + rng.lognormal(1.5, 0.5, 1000))
    seen = reports < 40
    onsets = np.floor(onsets[seen])
    arguments = [dated(tmp_path / "cases.csv", reports[seen] - onsets, onsets), *EVENTS, *QUICK]
    assert "probably too short" in run(*arguments)[2]
    assert "probably too short" not in run(*arguments, "--observed-until", "2023-11-09")[2]


def test_weeks_are_seven_day_windows(run, results, tmp_path):
    weeks = [(40, 40), (40, 41), (40, 42), (41, 42), (41, 44), (42, 43)]
    path, days = tmp_path / "weeks.csv", tmp_path / "days.csv"
    path.write_text("onset,report\n" + "".join(f"SE {a} 2023,2023-W{b}\n" for a, b in weeks))
    days.write_text(
        "a,b,c,d\n" + "".join(f"{7 * a},{7 * a + 6},{7 * b},{7 * b + 6}\n" for a, b in weeks)
    )
    assert "--weeks" in run(path, *EVENTS)[2]
    expected = results(days, "--primary", "a", "b", "--secondary", "c", "d", *QUICK)["fits"]
    assert results(path, *EVENTS, *QUICK, "--weeks", "iso")["fits"] == expected


@pytest.mark.parametrize(
    ("arguments", "status", "english", "spanish"),
    [
        (PAIRS, 2, "No file", "Falta el archivo"),
        ([CONTACTS, "x.csv", *PAIRS], 2, "one file", "un solo archivo"),
        ([CONTACTS], 2, "--primary needs one column", "--primary necesita una columna"),
        ([CONTACTS, *PAIRS, "--by"], 2, "--by needs a value", "--by necesita un valor"),
        ([CONTACTS, *PAIRS, "--json=1"], 2, "takes no value", "no lleva valor"),
        ([CONTACTS, *PAIRS, "--famly", "gamma"], 2, "nearest is --family", "parecida es --family"),
        ([CONTACTS, *PAIRS, "--family", "beta"], 2, "Choose from", "Elija entre"),
        ([CONTACTS, *PAIRS, "--seed", "-1"], 2, "whole number", "número entero"),
        ([CONTACTS, *PAIRS, "--growth-rate", "fast"], 2, "needs a number", "necesita un número"),
        ([CONTACTS, *PAIRS, "--dayfirst", "--monthfirst"], 2, "contradict", "se contradicen"),
        (["absent.csv", *PAIRS], 1, "no file absent.csv", "No existe el archivo"),
        ([CONTACTS, *EVENTS], 1, "nearest names", "más parecidos"),
        ([CONTACTS, *PAIRS, "--observed-until", "05/11/2023"], 1, "cut-off", "fecha de corte"),
        ([CONTACTS, *PAIRS, "--report", "absent/r.html"], 1, "folder", "carpeta"),
        ([CONTACTS, *PAIRS, "--report", "r.pdf"], 1, ".html", ".html"),
    ],
)
def test_mistakes_are_explained_in_either_language(run, arguments, status, english, spanish):
    for language, expected in (("en", english), ("es", spanish)):
        found, out, err = run("--lang", language, *arguments)
        assert (found, out) == (status, "")
        assert expected in err


def test_too_many_groups(run, tmp_path):
    path = dated(tmp_path / "cases.csv", [3] * 201, id=range(201))
    assert "201 different values" in run(path, *EVENTS, "--by", "id")[2]


@pytest.mark.parametrize("language", ["en", "es"])
def test_the_reference_page_has_every_option_of_the_help(run, language):
    _, out, _ = run("--help", "--lang", language)
    page = (ROOT / "book" / language / "command.md").read_text("utf-8")
    assert out.startswith({"en": "Usage", "es": "Uso"}[language])
    assert set(re.findall(r"--[a-z][a-z-]+", out)) == set(re.findall(r"--[a-z][a-z-]+", page))


def test_the_report_is_written_and_never_over_the_input(run, tmp_path):
    path = dated(
        tmp_path / "cases.html",
        [2, 3, 3, 5, 6, 9] * 2 + [-4],
        area=["<b>Sur</b>", "Norte"] * 6 + ["Este"],
    )
    before = path.read_bytes()
    status, _, err = run(path, *EVENTS, "--report", tmp_path / "." / "cases.html")
    assert (status, path.read_bytes()) == (1, before)
    assert "cases.html" in err
    report = tmp_path / "informe.html"
    assert run(path, *EVENTS, *QUICK, "--by", "area", "--report", report, "--lang", "es")[0] == 0
    page = report.read_text("utf-8")
    assert all(part in page for part in ('lang="es"', "&lt;b&gt;Sur", "--by area", "Sin ajustar"))


def test_a_narrow_console_and_control_characters(tmp_path):
    path = dated(tmp_path / "cases.csv", [2, 3, 3, 5, 6, 9], area="Ñuñoa\x1b[2J")
    done = subprocess.run(
        [sys.executable, "-m", "epidelay", "fit", path, *EVENTS, *QUICK, "--by", "area"],
        env=os.environ | {"PYTHONIOENCODING": "ascii", "EPIDELAY_LANG": "es"},
        capture_output=True,
    )
    assert (done.returncode, done.stderr) == (0, b"")
    assert rb"\xd1u\xf1oa\x1b[2J" in done.stdout
