"""Simulated files of the kinds that really come: the right answer, or the reason why not."""

import html
import json
import re
import shlex
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import epidelay as ed
from benchmarks import simulated_records as records
from epidelay.text.messages import speaking
from tests.cli.test_cli import EVENTS, dated, results, run  # noqa: F401
from tests.report.test_report import no_figures, table_after, warnings_of, words  # noqa: F401

# ruff: noqa: F811
pytestmark = pytest.mark.filterwarnings("ignore::epidelay.DelayWarning")
FILES = Path(__file__).parents[1] / "data" / "records"
CASES = {case["file"]: case for case in json.loads((FILES / "cases.json").read_text("utf-8"))}
GAMMA = ["--family", "gamma", "--method", "mle"]
# What the user must be told, when they have not said what the file is.
REMEDIES = {
    "counts.csv": '--count "count"',
    "week_dates.csv": '--weekly "onset" "report"',
    "bounds.csv": "--exact-bounds",
    "open_exposure.csv": "--earliest-primary",
    "follow_up.csv": "--follow-up 14",
    "own_word.csv": "--missing",
    "bad_rows.csv": "--leave-out unreadable",
    "identifiers.csv": "running number",
    "error_cells.xlsx": "--leave-out unreadable",
    "half_converted.xlsx": "swapped day and month",
    "ward_unentered.csv": "never entered",
}


@pytest.fixture
def page_of(run, tmp_path, no_figures):
    def report(*arguments):
        status, _, err = run(*arguments, "--report", tmp_path / "report.html")
        assert status == 0, err
        return (tmp_path / "report.html").read_text("utf-8")

    return report


@pytest.mark.parametrize("file", [file for file, case in CASES.items() if case["told"]])
def test_told_what_a_file_is_the_command_and_its_report_give_the_answer(
    file, results, page_of, monkeypatch
):
    monkeypatch.chdir(FILES)
    found, answer = results(file, *CASES[file]["told"], *GAMMA), CASES[file]["answer"]
    estimates, cases = found["fits"][0]["estimates"], found["cases"]
    for name in ("mean", "sd"):
        assert estimates[name]["estimate"] == pytest.approx(answer[name], rel=0.004)
    assert cases["used"] == answer["cases"] and not found["warnings"]
    assert cases["read"] == cases["rows_used"] + sum(map(len, cases["left_out"].values()))
    written = page_of(file, *CASES[file]["told"], *GAMMA)
    command = shlex.split(html.unescape(re.search(r"<pre>(.*)</pre>", written)[1]))
    assert results(*command[2 : command.index("--report")]) == found
    assert not re.search(r"\bnan\b|\bNone\b|[{}]", words(written))


@pytest.mark.parametrize("file", [file for file, case in CASES.items() if case["untold"]])
def test_untold_it_names_the_cause_and_the_remedy(file, run):
    assert REMEDIES[file] in run(FILES / file, *CASES[file]["untold"], *GAMMA)[2]


def bimodal(path):
    rng = np.random.default_rng(1)
    days = np.concatenate([rng.gamma(9, 1 / 3, 120), rng.gamma(60, 1 / 3, 80)]).round()
    return [dated(path, days, rng.normal(40, 12, 200).round()), *EVENTS], {}


def late_cutoff(path):
    rng = np.random.default_rng(1)
    cases, _ = records.growing(rng, 300, records.delay_of(rng, "gamma", 6, 3))
    cases.rename(columns={"first": "onset", "second": "report"}).to_csv(path, index=False)
    return [path, *EVENTS, "--observed-until", "2024-05-12"], {"observed_until": "2024-05-12"}


@pytest.mark.parametrize("lang", ["en", "es"])
@pytest.mark.parametrize(
    ("make", "key"),
    [
        (bimodal, "checks.poor_fit"),
        (late_cutoff, "checks.late_cutoff"),
        (lambda _: ([FILES / "counts.csv", *EVENTS], {}), "study.looks_like_counts"),
    ],
)
def test_library_terminal_json_and_report_give_one_list(
    make, key, lang, run, results, page_of, tmp_path
):
    arguments, told = make(tmp_path / "cases.csv")
    arguments += [*GAMMA, "--lang", lang]
    with speaking(lang):
        delays = ed.Delays.from_dates(ed.read_linelist(arguments[0]), "onset", "report", **told)
        fit = ed.fit(delays, "gamma", "mle")
        messages = list(map(str, fit.warnings))
    assert key in [notice.key for notice in fit.warnings]
    assert [warning["message"] for warning in results(*arguments)["warnings"]] == messages
    assert [line.split(": ", 1)[1] for line in run(*arguments)[2].splitlines()] == messages
    assert warnings_of(page_of(*arguments)).endswith(" ".join(messages))


def test_a_losing_family_that_fits_poorly_is_a_note_and_no_warning(results, tmp_path):
    rng = np.random.default_rng(1)
    path = dated(tmp_path / "a.csv", rng.gamma(9, 1, 300).round(), rng.normal(40, 12, 300).round())
    found = results(path, *EVENTS, "--family", "gamma", "exponential")
    assert not found["warnings"]
    (note,) = found["notes"]
    assert (note["key"], note["families"]) == ("checks.poor_fit", ["exponential"])


def test_the_options_combine_with_each_other_with_groups_and_with_the_cutoff(
    results, page_of, tmp_path
):
    rng, size = np.random.default_rng(1), 60_000
    first = 60 - rng.exponential(1 / 0.06, size)
    site = rng.choice(["north", "south", "abroad"], size)
    second = first + rng.gamma(4, np.where(site == "north", 1.5, 2.5))
    seen = (second < 60) & (np.floor(second) - np.floor(first) <= 14)
    cases = pd.DataFrame({"a": records.day(first), "b": records.day(second), "site": site})[seen]
    table = cases.groupby(["a", "b", "site"]).size().reset_index(name="n").astype(str)
    table.loc[len(table)] = ["2024-04-01", "lost", "north", "5"]
    table.loc[len(table)] = ["2024-04-09", "2024-04-01", "south", "2"]
    table.to_csv(tmp_path / "a.csv", index=False)
    told = [
        tmp_path / "a.csv",
        *["--primary", "a", "--secondary", "b", "--count", "n", "--follow-up", "14"],
    ]
    told += [
        "--observed-until",
        "2024-05-02",
        "--missing",
        "lost",
        "--leave-out",
        "negative",
        "--by",
        "site",
    ]
    told += ["--where", "site=north", "--where", "site=south", *GAMMA]
    found = results(*told)
    means = {fit["group"]: fit["estimates"]["mean"]["estimate"] for fit in found["fits"]}
    assert means == pytest.approx({"north": 6, "south": 10}, rel=0.03) and not found["warnings"]
    assert found["cases"]["cases_left_out"] == {"missing_secondary": 5, "negative": 2}
    assert found["cases"]["read"] == len(table)
    assert "outside the selection" in words(page_of(*told))


def test_the_backward_options_are_pythons(results, tmp_path):
    days = np.array([1, 2, 2, 3, 4, 4, 5, 7, 9, 12])
    told = ["--backward-phase", "-0.05", "--longest-delay", "30"]
    (found,) = results(dated(tmp_path / "a.csv", days), *EVENTS, *GAMMA, *told)["fits"]
    fit = ed.fit(ed.Delays(days, days + 1), "gamma", "mle", backward_phase=-0.05, longest_delay=30)
    assert found["log_likelihood"] == pytest.approx(fit.log_likelihood)


def test_the_report_refits_with_other_earliest_dates(page_of, results):
    told = [FILES / "open_exposure.csv", *CASES["open_exposure.csv"]["told"], *GAMMA]
    _, *rows = table_after(page_of(*told), "If the earliest possible date were another")
    assert len(rows) == 5 and rows[3][0] == "2024-03-04 (given)"
    for date, _, _, p95 in (rows[0], rows[-1]):
        estimate = results(*told, "--earliest-primary", date)["fits"][0]["estimates"]["p95"]
        assert p95 == "{estimate:.1f} ({lower:.1f} to {upper:.1f})".format(**estimate)


def test_the_methods_and_the_biases_follow_the_description(page_of):
    told = [FILES / "follow_up.csv", *CASES["follow_up.csv"]["told"], *GAMMA]
    written = page_of(*told, "--kind", "incubation")
    biases = {row[0]: row[1] for row in table_after(written, "Biases corrected")}
    assert (biases["Limited follow-up"], biases["Right truncation"]) == ("Yes", "No")
    assert "the incubation period from 352 cases" in written and "truncated at 14 days" in written
    assert "Quarantine length" in written and "applies only if" not in written
    written = page_of(*told, "--observed-until", "2024-06-30")
    (phase,) = [row for row in table_after(written, "Biases corrected") if "dynamical" in row[0]]
    assert phase[1] == "Not needed" and "twice" in phase[2]


@pytest.mark.parametrize("kind", ["serial", "other"])
def test_only_an_incubation_period_gets_a_quarantine_table(page_of, kind):
    written = page_of(FILES / "two_kinds.csv", *EVENTS, *GAMMA, "--kind", kind)
    assert "Quarantine length" not in written
    assert ("how fast tracing must be" in written) == (kind == "serial")


def test_negative_serial_intervals_get_the_normal(results, page_of, tmp_path):
    path = dated(tmp_path / "a.csv", [-3, -1, 0, 4, 7, 5, 2])
    found = results(path, *EVENTS, "--kind", "serial")
    assert [fit["family"] for fit in found["fits"]] == ["normal"] and found["notes"]
    assert "Quarantine length" not in page_of(path, *EVENTS, "--family", "normal")


def test_each_group_is_told_only_of_its_own_open_windows(page_of, tmp_path):
    cases = pd.read_csv(FILES / "open_exposure.csv")
    cases["g"] = np.where(cases.isna().any(axis=1), "open", "whole")
    cases.to_csv(tmp_path / "a.csv", index=False)
    told = CASES["open_exposure.csv"]["told"]
    _, with_open, without = page_of(tmp_path / "a.csv", *told, *GAMMA, "--by", "g").split(
        "<article"
    )
    for said in ("taken to open on", "Windows with an open end", "If the earliest possible date"):
        assert said in with_open and said not in without


def test_a_rise_that_small_groups_hide_is_found_in_the_whole_file(results, page_of, tmp_path):
    rng = np.random.default_rng(1)
    cases, _ = records.growing(rng, 120, records.delay_of(rng, "gamma", 6, 3))
    cases.assign(g=np.arange(120) % 10).to_csv(tmp_path / "a.csv", index=False)
    told = [tmp_path / "a.csv", "--primary", "first", "--secondary", "second", *GAMMA, "--by", "g"]
    rising = [w for w in results(*told)["warnings"] if w["key"] == "cli.still_rising"]
    assert "group" not in rising[0] and len(rising) < 11
    assert page_of(*told).count("apply to this group too") == 10


def test_groups_without_names_or_without_a_fit_keep_their_warnings(results, page_of, tmp_path):
    path = dated(tmp_path / "a.csv", [3, 5, 8, 2], g=list("abcd"), cases=[9, 9, 2, 4])
    assert "seems to hold numbers of cases" in page_of(path, *EVENTS, *GAMMA, "--by", "g")
    days = [3, 5, 8, 2, 4, 3, 5, 4, 6, -360]
    told = [dated(tmp_path / "a.csv", days, g=list("aaaaabbbbb")), *EVENTS, *GAMMA, "--by", "g"]
    assert "Likely typo in a year" in page_of(*told)


def test_rows_of_no_cases_say_nothing_in_the_report(page_of, tmp_path):
    rows = ["0,3,9", "1,6,7", "2,9,4", "0,2,3", "-50,3,0", "9,2,0", ",4,0"]
    (tmp_path / "a.csv").write_text("\n".join(["onset,report,k", *rows]))
    written = page_of(
        tmp_path / "a.csv", *EVENTS, *GAMMA, "--count", "k", "--leave-out", "negative"
    )
    assert "between day 0 and day 2" in written
    assert not {"Missing dates", "Dates in reverse order"} & {
        row[0] for row in table_after(written, "Biases corrected")
    }


def test_the_summary_claims_no_cutoff_that_was_not_given(page_of):
    told = [FILES / "follow_up.csv", "--primary", "exposure", "--secondary", "onset", *GAMMA]
    for more in ([], ["--still-waiting"]):
        written = words(page_of(*told, "--follow-up", "14", *more))
        assert "watch had ended" in written and "data were cut off" not in written
    assert "No cut-off was given" not in page_of(*told, "--backward-phase", "0")


def test_earliest_dates_beyond_the_longest_delay_are_passed_over(page_of):
    told = [FILES / "open_exposure.csv", *CASES["open_exposure.csv"]["told"], *GAMMA]
    longest = (
        pd.to_datetime(pd.read_csv(told[0])["onset"]).max() - pd.Timestamp("2024-03-04")
    ).days
    written = page_of(*told, "--backward-phase", "0.05", "--longest-delay", longest)
    _, *rows = table_after(written, "If the earliest possible date were another")
    assert "2024-03-04 (given)" in [row[0] for row in rows] and len(rows) < 5


def test_with_no_family_the_combined_estimate_is_the_headline(run, results, page_of):
    told = [FILES / "follow_up.csv", *CASES["follow_up.csv"]["told"], "--kind", "incubation"]
    cases = ed.read_linelist(told[0])
    answer = ed.estimate(ed.Delays.from_dates(cases, "exposure", "onset", follow_up=14))
    found, p95, length = results(*told), answer.summary().loc["p95"], answer.quarantine()
    assert found["estimate"]["estimates"]["p95"] == p95.to_dict() and len(found["fits"]) == 3
    assert found["estimate"]["quarantine"]["days"] == length.days
    assert f"Quarantine: {length.days} days" in run(*told)[1]
    assert f"<b>{p95.estimate:.1f} days</b>" in page_of(*told, "--method", "mle")
    assert "estimate" not in results(*told, *GAMMA)


def test_each_group_has_its_own_combined_estimate(results, page_of):
    told = [FILES / "two_kinds.csv", *EVENTS, "--by", "status", "--method", "mle"]
    confirmed = results(*told)["groups"][0]["estimate"]
    assert confirmed == results(*told[:-4], "--where", "status=confirmed")["estimate"]
    assert "Combined" in page_of(*told)
