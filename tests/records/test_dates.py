import datetime as dt

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from epidelay.records.dates import read_cutoff, read_windows
from epidelay.text.messages import InputError, speaking

OCTOBER_5 = (dt.date(2023, 10, 5) - dt.date(1970, 1, 1)).days


def windows(cells, **options):
    cases = pd.DataFrame({"onset": cells}).rename(index=lambda i: i + 2)
    return read_windows(cases, ["onset"], **options)["onset"]


def refusal(cells, **options):
    with speaking("en"), pytest.raises(InputError) as caught:
        windows(cells, **options)
    return caught.value


@pytest.mark.parametrize(
    "cell",
    [
        *["2023-10-05", "2023/10/5", "05/10/2023", "5.10.23", "5-10-2023", "20231005", 20231005],
        *["05-Oct-23", "5-oct-2023", "5 de octubre de 2023", "5 de Octubre del 2023", "05OCT2023"],
        *["Oct 5, 2023", "October 5th, 2023", "5 oct. 2023", "jueves, 5 de octubre de 2023"],
        *[45204, "45204", "45204,0", "2023-10-05 00:00:00", "2023-10-05T00:00:00.000Z"],
        *["5/10/2023 12:00:00 a. m.", " 2023-10-05\xa0", "'2023-10-05", "2023–10–05"],
        dt.date(2023, 10, 5),
        np.datetime64("2023-10-05"),
        pd.Timestamp("2023-10-05"),
        pd.Timestamp("2023-10-05", tz="America/Bogota"),
        pd.Period("2023-10-05"),
    ],
    ids=repr,
)
def test_a_date_covers_its_whole_day(cell):
    found = windows([cell], dayfirst=True)
    assert (found.start[0], found.end[0], found.calendar) == (OCTOBER_5, OCTOBER_5 + 1, True)


@pytest.mark.parametrize(
    "cell",
    ["2023-10-05 18:00", "2023-10-05T18:00:00-05:00", "5/10/2023 6:00 p. m.", "Oct 5, 2023 6:00 PM"]
    + [45204.75, "45204,75", dt.datetime(2023, 10, 5, 18)],
    ids=repr,
)
def test_a_time_of_day_is_an_instant(cell):
    found = windows([cell], dayfirst=True)
    assert found.start[0] == found.end[0] == OCTOBER_5 + 0.75


def test_times_in_different_zones_keep_their_true_distance():
    found = windows(["2023-10-05T18:00-05:00", "2023-10-05T23:00Z"])
    assert found.start[1] - found.start[0] == pytest.approx(0, abs=1e-9)


@pytest.mark.parametrize("cell", ["2023-W40", "2023W40", "SE 40 2023", "Semana 40 de 2023", 202340])
@pytest.mark.parametrize(("system", "first_day"), [("cdc", -4), ("iso", -3)])
def test_a_week_starts_on_sunday_or_monday_and_lasts_seven_days(cell, system, first_day):
    found = windows([cell], weeks=system)
    assert (found.start[0], found.end[0]) == (OCTOBER_5 + first_day, OCTOBER_5 + first_day + 7)


def test_day_numbers_are_days_and_a_fractional_column_is_instants():
    whole, fractional = windows([-2, 3]), windows(["1,5", "3"])
    assert (whole.end.tolist(), whole.calendar) == ([-1, 4], False)
    assert fractional.start.tolist() == fractional.end.tolist() == [1.5, 3]


@pytest.mark.parametrize("cell", ["", "NA", "N/A", "ND", "s/d", "Sin dato", "-", None, pd.NaT])
def test_missing_values(cell):
    assert np.isnan(windows(["2023-10-05", cell]).start).tolist() == [False, True]


def test_one_cell_settles_the_order_of_every_column_in_use():
    cases = pd.DataFrame({"a": ["05/10/2023"], "b": ["13/10/2023"], "c": ["10/13/2023"]})
    assert read_windows(cases, ["a", "b"])["a"].start[0] == OCTOBER_5
    assert read_windows(cases, ["a", "c"])["a"].start[0] == OCTOBER_5 - 148  # 10 May


@pytest.mark.parametrize(
    ("cells", "options", "key", "named"),
    [
        (["01/01/2023", "05/10/2023"], {}, "ambiguous_order", ["row 3", "--dayfirst"]),
        (["13/10/2023", "10/14/2023"], {}, "contradictory_order", ["row 2", "row 3"]),
        (["05/10/2023", "10/14/2023"], {"dayfirst": True}, "not_dayfirst", ["row 3"]),
        (["13/10/2023"], {"dayfirst": False}, "not_monthfirst", ["13/10/2023"]),
        (["2023-10-05", "31/02/2023", "soon"], {}, "unreadable", ["row 3", "row 4", "soon"]),
        ([20231305, float("inf")], {}, "unreadable", ["row 2", "row 3"]),
        ([True, [1]], {}, "unreadable", ["row 2", "row 3"]),
        (["2023-10-05", "99"], {}, "mixed_scales", ["row 3", "99"]),
        (["2023-W40"], {}, "which_weeks", ["--weeks"]),
        (["2023-W53"], {"weeks": "iso"}, "no_such_week", ["row 2"]),
        ([40, 41], {"weeks": "cdc"}, "weeks_without_year", ["row 2"]),
        (["45,204", "45,210"], {}, "ambiguous_comma", ["row 2"]),
        (["23-10-05", "23-10-19", "23-11-02"], {}, "year_first", ["23-10-05"]),
        (
            [*(dt.date(2023, month, 10) for month in range(1, 9)), "13/10/2023"],
            {},
            "half_converted",
            ["row 10"],
        ),
    ],
)
def test_doubt_stops_and_names_the_cells(cells, options, key, named):
    error = refusal(cells, **options)
    assert error.key == f"dates.{key}"
    assert all(part in str(error) for part in named)


def test_a_message_cannot_command_the_terminal():
    assert "\\x1b[2J" in str(refusal(["\x1b[2J"]))


def test_categories_that_no_row_has_are_ignored():
    cells = pd.Series(["2023-10-05", "soon"], dtype="category")[:1]
    assert windows(cells).start.tolist() == [OCTOBER_5]


def test_columns_are_found_despite_case_accents_and_spaces():
    cases = pd.DataFrame({" Inicio de  SÍNTOMAS ": ["2023-10-05"], "edad": [34]})
    assert list(read_windows(cases, ["inicio de sintomas"])) == ["inicio de sintomas"]
    with speaking("es"), pytest.raises(InputError, match='parecidos son: "Inicio de SÍNTOMAS"'):
        read_windows(cases, ["inicio de sintoma"])


def test_an_age_is_not_taken_for_a_date():
    with pytest.raises(InputError) as caught:
        read_windows(pd.DataFrame({"age": [34], "onset": ["2023-10-05"]}), ["age", "onset"])
    assert caught.value.key == "dates.mixed_scales"


def test_a_cutoff_includes_its_day_or_week():
    assert read_cutoff("2023-10-05", True) == OCTOBER_5 + 1
    assert read_cutoff("05/10/2023", True, dayfirst=True) == OCTOBER_5 + 1
    assert read_cutoff("10/05/2023", True, dayfirst=False) == OCTOBER_5 + 1
    assert read_cutoff("13/10/2023", True) == OCTOBER_5 + 9
    assert read_cutoff("2023-W40", True, weeks="cdc") == OCTOBER_5 + 3
    assert (read_cutoff(20, False), read_cutoff(20.5, False)) == (21, 20.5)


@pytest.mark.parametrize(
    ("value", "calendar", "options", "key"),
    [
        ("05/10/2023", True, {}, "ambiguous_cutoff"),
        ("10/13/2023", True, {"dayfirst": True}, "impossible_cutoff"),
        ("today", True, {}, "unreadable_cutoff"),
        ("2023-W40", True, {}, "which_weeks"),
        (20, True, {}, "cutoff_needs_date"),
        ("2023-10-05", False, {}, "cutoff_needs_number"),
    ],
)
def test_a_doubtful_cutoff_stops(value, calendar, options, key):
    with pytest.raises(InputError) as caught:
        read_cutoff(value, calendar, **options)
    assert caught.value.key == f"dates.{key}"


@settings(derandomize=True, max_examples=150, deadline=None, database=None)
@given(
    st.lists(st.dates(dt.date(1960, 1, 1), dt.date(2049, 12, 31)), min_size=1, max_size=5),
    st.sampled_from(["%d/%m/%Y", "%m/%d/%Y", "%Y%m%d", "%d-%b-%y", "%a %B %d, %Y", "%Y-%m-%d"]),
)
def test_dates_are_read_rightly_or_refused_as_ambiguous(dates, pattern):
    cells = [date.strftime(pattern) for date in dates]
    try:
        found = windows(cells)
    except InputError as error:
        assert error.key == "dates.ambiguous_order"
        assert all(date.day <= 12 for date in dates)
    else:
        assert found.start.tolist() == [(date - dt.date(1970, 1, 1)).days for date in dates]
