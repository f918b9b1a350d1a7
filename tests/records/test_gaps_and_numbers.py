"""Cells that hold no date, columns that hold none, and plain numbers."""

import datetime as dt
import json

import numpy as np
import pandas as pd
import pytest

from epidelay.records.dates import read_numbers, read_windows
from epidelay.text.messages import InputError, speaking

RECENT = ["13/03/2024", "15/03/2024", "02/04/2024"]


def column(cells):
    return pd.DataFrame({"a": pd.Series(cells, dtype=object)})


def read(cells, **options):
    return read_windows(column(cells), ["a"], **options)["a"]


def refusal(reader, *arguments, **options):
    with speaking("en"), pytest.raises(InputError) as caught:
        reader(*arguments, **options)
    return caught.value


def absent(found):
    return np.flatnonzero(np.isnan(found.start)).tolist()


@pytest.mark.parametrize(
    "cell",
    [
        *["1900-01-01", "12/30/1899", "1970-01-01T05:00:00Z", "31/12/1969", "9999-12-31"],
        *["12/31/9999", "0000-00-00", "0000-00-00 00:00:00", "99/99/9999", "99/99/99", "01/01/00"],
        *["01/01/1800", "00/01/1900", "0001-01-01", "1753-01-01", "01jan1960", "88/88/8888"],
        *["00:00:00", "#N/A", 99999999, "999999", 99999, 9999, "999", -99, 25569],
        *[dt.date(9999, 12, 31), dt.date(1, 1, 1), pd.Timestamp("1899-12-30")],
    ],
    ids=repr,
)
def test_a_placeholder_is_missing_and_is_told(cell):
    found = read([*RECENT, cell])
    [note] = found.notes
    assert (absent(found), found.dayfirst) == ([3], True)
    assert json.loads(json.dumps(note.values))["rows"] == "3"


@pytest.mark.parametrize("day", ["1900-01-01", "1960-01-01", "1970-01-01", "1918-10-01"])
def test_old_outbreaks_keep_their_dates(day):
    dates = (pd.Timestamp(day) + pd.to_timedelta([-2, -1, 0, 0, 9], "D")).strftime("%Y-%m-%d")
    found = read(dates)
    assert (absent(found), found.notes) == ([], ())


def test_an_old_outbreak_may_have_an_older_placeholder():
    assert absent(read(["1961-03-02", "1900-01-01", "1961-04-01"])) == [1]


def test_nines_among_day_numbers_are_missing_only_if_far_from_the_rest():
    assert (absent(read([3, 999, 40, -99])), absent(read([870, 999, 1010]))) == ([1, 3], [])


@pytest.mark.parametrize(
    "cell",
    [
        *["n.a", "N.A.", "(blank)", "Not available", "not_recorded", "UNK", "don’t know", "??"],
        *["S/F", "Sin información", "NS/NC", "No consta", "Ignorado", "Não informado", "sem data"],
        *["Non renseigné", "inconnue", "N.C.", "__/__/____", "“NA”"],
    ],
)
def test_ways_to_say_not_available(cell):
    assert absent(read([*RECENT, cell])) == [3]


@pytest.mark.parametrize("cell", ["sí", "no", "pending", "2024-03-99", "5 jui 2024", "#12"])
def test_other_words_are_refused_with_both_remedies(cell):
    message = str(refusal(read, [*RECENT, cell]))
    assert "--missing" in message and "--leave-out unreadable" in message


@pytest.mark.parametrize(
    ("cell", "day"),
    [
        ("5 de março de 2024", "2024-03-05"),
        ("terça-feira, 5 de março de 2024", "2024-03-05"),
        ("sáb., 5 de out. de 2024", "2024-10-05"),
        ("05-DEZ-24", "2024-12-05"),
        ("5/fev/2024", "2024-02-05"),
        ("jeudi 1er août 2024", "2024-08-01"),
        ("mar. 5 mars 2024", "2024-03-05"),
        ("le 5 juil. 2024", "2024-07-05"),
        ("5 juin 2024 à 00h00", "2024-06-05"),
        ("05-févr.-24", "2024-02-05"),
        ("“2024-03-05”", "2024-03-05"),
        ("’2024-03-05", "2024-03-05"),
        ("5 Mar ’24", "2024-03-05"),
        ("« 5 déc. 2024 »", "2024-12-05"),
    ],
)
def test_other_languages_and_curly_quotes(cell, day):
    assert read([cell]).start[0] == np.datetime64(day).astype(int)


@pytest.mark.parametrize(
    ("cell", "missing"),
    [
        (" ASINTOMÁTICO ", "asintomatico"),
        (99.0, "99"),
        ("-1,0", "-1"),
        ("99", 99),
        ("#REF!", "#ref!"),
        (dt.date(2000, 1, 2), "2000-01-02"),
        (pd.Timestamp("2000-01-02 05:00"), "2000-01-02"),
        ("02/01/2000", "2000-01-02"),
        ("2000-01-02", "02/01/2000"),
        ("01/31/2000", "2000-01-31"),
        (36527, "2000-01-02"),
    ],
)
def test_the_users_own_missing_values(cell, missing):
    found = read([*RECENT, cell], missing=[missing])
    assert (absent(found), found.unreadable.any()) == ([3], False)


def test_unreadable_cells_can_be_marked():
    found = read([*RECENT, "31/02/2024", "#¡VALOR!", 7, ""], unreadable="mark")
    assert (absent(found), np.flatnonzero(found.unreadable).tolist()) == ([3, 4, 5, 6], [3, 4, 5])
    assert refusal(read, [RECENT[0], 7, 8], unreadable="mark").key == "dates.mixed_scales"


def paired(first):
    reports = 45370 + np.random.default_rng(1).integers(0, 40, len(first))
    return read_windows(pd.DataFrame({"a": first, "b": reports}), ["a", "b"])["a"]


def test_running_numbers():
    shuffled = np.random.default_rng(1).permutation(30)
    for numbers in (40001 + np.arange(30), 50001 + shuffled, 30000 + 7 * np.arange(30)):
        assert refusal(paired, numbers).key == "dates.running_number"
    assert [doubt.key for doubt in paired(45350 + np.arange(30)).warnings] == [
        "dates.maybe_running"
    ]
    assert paired(45350 + shuffled).warnings == ()


@pytest.mark.parametrize("other", [45350, 45355 + np.arange(30)])
def test_one_row_a_day_is_no_running_number(other):
    cases = pd.DataFrame({"a": 45351 + np.arange(30), "b": other})
    assert read_windows(cases, ["a", "b"])["a"].warnings == ()


@pytest.mark.parametrize("converted", [1, 3, 9])
def test_half_converted_with_ambiguous_text_left(converted):
    text = [f"{day}/01/2024" for day in range(20, 32)] + ["01/02/2024", "14/02/2024"]
    swapped = [dt.date(2024, day, 2) for day in range(12, 12 - converted, -1)]
    assert refusal(read, text + swapped).key in ("dates.swapped", "dates.half_converted")


def test_a_swap_that_stays_within_the_year_shows_in_its_row():
    cases = pd.DataFrame({"a": [f"20/{month}/2024" for month in range(1, 13)] + ["27/02/2024"]})
    cases["b"] = [f"25/{month}/2024" for month in range(1, 13)] + [dt.date(2024, 5, 3)]
    assert refusal(read_windows, cases, ["a", "b"]).key == "dates.swapped"


def test_dates_in_two_styles_are_not_half_converted():
    stored = [dt.date(2024, 2, day) for day in range(1, 13)]
    assert absent(read([*stored, "13/02/2024", "20/02/2024", "02/03/2024"])) == []


def numbers(cells, **options):
    return read_numbers(column(cells), "a", **options)


@pytest.mark.parametrize(
    ("cell", "value"),
    [
        *[("5", 5), ("5,0", 5), (5.0, 5), ("3 days", 3), ("1 día", 1), ("2,5 d", 2.5), ("-2", -2)],
        *[(pd.Timedelta(hours=36), 1.5), ("3 days 12:00:00", 3.5), ("3 days, 6:00:00", 3.25)],
        *[(45204, 45204), ("99999", 99999), ("202340", 202340), ("1,234,567", 1234567)],
        *[("1 234", 1234), ("1.234,5", 1234.5), ("0,125", 0.125), (1.234, 1.234), ("NA", np.nan)],
    ],
)
def test_numbers(cell, value):
    np.testing.assert_array_equal(numbers([cell])[0], [value])


@pytest.mark.parametrize("cell", ["1,234", "1.234"])
def test_thousands_are_never_guessed_to_be_decimals(cell):
    assert numbers([cell, "7"], whole=True)[0].tolist() == [1234, 7]
    assert refusal(numbers, [cell, "7"]).key == "dates.ambiguous_mark"
    assert numbers([cell, cell[:3]])[0].tolist() == [1.234, 1.2]


def test_what_is_not_a_number():
    cells = ["4", "2024-03-05", "few", True, "99", None]
    assert refusal(numbers, cells).key == "dates.not_numbers"
    values, marked = numbers(cells, missing=["99"], unreadable="mark")
    assert (np.nansum(values), np.flatnonzero(marked).tolist()) == (4, [1, 2, 3])
