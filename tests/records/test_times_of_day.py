"""Whether a column holds days or instants, and which day a shared time stands for."""

import numpy as np
import pandas as pd
import pytest

from epidelay.records.dates import read_windows

# Clocks change in both hemispheres between these dates.
DATES = pd.Timestamp("2024-03-01") + pd.to_timedelta(np.arange(0, 60, 2), "D")
DAYS = (DATES - pd.Timestamp(0)).days.to_numpy()
ZONES = """
    America/Adak America/Anchorage America/Bogota America/New_York America/St_Johns
    America/Santiago Pacific/Marquesas Atlantic/Cape_Verde Europe/London Europe/Madrid Africa/Lagos
    Africa/Nairobi Asia/Tehran Asia/Kolkata Asia/Kathmandu Asia/Tokyo Australia/Adelaide
    Australia/Lord_Howe Australia/Sydney Pacific/Noumea Pacific/Auckland Pacific/Chatham
"""
FORMS = {
    "z": lambda t: t.tz_convert("UTC").strftime("%Y-%m-%dT%H:%M:%S.000Z"),
    "offset": lambda t: [time.isoformat() for time in t],
    "typed": lambda t: t,
    "typed utc": lambda t: t.tz_convert("UTC"),
    "bare": lambda t: t.tz_convert(None),
    "bare text": lambda t: t.tz_convert(None).strftime("%d/%m/%Y %H:%M"),
}


def read(cells, **others):
    cases = pd.DataFrame({"a": cells, **others})
    return read_windows(cases, list(cases))["a"]


def keys(notices):
    return [notice.key.removeprefix("dates.") for notice in notices]


def assert_days(found, days=DAYS):
    assert (found.start.tolist(), found.end.tolist()) == (list(days), list(days + 1))


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("zone", ZONES.split())
def test_local_midnight_is_its_own_day(zone, form):
    found = read(FORMS[form](DATES.tz_localize(zone)))
    assert_days(found)
    assert keys(found.notes) == ([] if form in ("offset", "typed") else ["constant_time"])


@pytest.mark.parametrize("hours", [-12, -11, -10, 12, 13, 14])
def test_beside_the_date_line_the_other_day_is_named(hours):
    found = read((DATES - pd.Timedelta(hours=hours)).tz_localize("UTC"), b=DATES)
    [doubt] = found.warnings
    assert "2024-03-01" in (doubt.values["day"], doubt.values["other"])
    assert found.start[0] == np.datetime64(doubt.values["day"]).astype(int)


@pytest.mark.parametrize("zone", ["America/Lima", "America/New_York", "Pacific/Auckland"])
def test_midnight_in_utc_on_a_local_clock(zone):
    assert_days(read(DATES.tz_localize("UTC").tz_convert(zone)))


@pytest.mark.parametrize(
    "time", ["08:00", "12:00", "00:00:36", "23:59", "23:59:59", "16:42:07", "18:00-05:00", "8:00Z"]
)
def test_a_local_time_stays_on_its_day(time):
    found = read(DATES.strftime(f"%Y-%m-%d {time}"))
    assert_days(found)
    assert (keys(found.notes), found.warnings) == (["constant_time"], ())


def test_the_last_second_of_a_local_day():
    assert_days(read((DATES + pd.Timedelta("28:59:59")).tz_localize("UTC")))


def test_an_evening_with_no_zone_is_in_doubt_unless_every_column_shares_it():
    evening = DATES + pd.Timedelta(hours=17)
    assert keys(read(evening, b=DATES).warnings) == ["which_day"]
    assert read(evening, b=evening + pd.Timedelta(days=3)).warnings == ()
    assert_days(read(evening, b=DATES + pd.Timedelta(hours=8)))


def test_a_column_follows_the_clock_of_its_neighbour():
    times = DATES.tz_localize("Pacific/Auckland").tz_convert("UTC")
    assert_days(read([times[-1]] * len(times), b=times), np.repeat(DAYS[-1], len(times)))


def test_one_meal_is_an_instant():
    found = read(["2024-03-04 18:00"] * 30, b=DATES)
    assert set(found.start) == set(found.end) == {DAYS[0] + 3.75}
    assert keys(found.notes) == ["common_time"]


@pytest.mark.parametrize("hours", [[8, 9], [8, 20], [0, 6, 12, 18], range(24)])
def test_true_times_stay_instants(hours):
    time = np.random.default_rng(1).choice(hours, len(DAYS)) / 24
    found = read(DATES + pd.to_timedelta(time, "D").round("s"))
    assert found.start == pytest.approx(DAYS + time, abs=1e-6)
    assert (found.end == found.start).all()


@pytest.mark.parametrize("usual", ["", "T05:00Z"])
def test_one_time_of_day_does_not_turn_days_into_instants(usual):
    found = read([*DATES[:-1].strftime(f"%Y-%m-%d{usual}"), "2024-04-28T14:30Z"])
    assert (found.end - found.start).tolist() == [1] * 29 + [0]
    assert (keys(found.notes)[-1], found.notes[-1].values["rows"]) == ("some_instants", "29")


@pytest.mark.parametrize(
    ("last", "width", "key"),
    [
        (["2024-05-01 00:00"], 0, "true_midnight"),
        (["2024-05-01"], 1, "some_days"),
        (["2024-05-01 00:00"] * 8, 1, "some_days"),
    ],
)
def test_midnight_among_instants(last, width, key):
    times = [f"{date:%Y-%m-%d} {i % 24}:{i + 11}" for i, date in enumerate(DATES)]
    found = read(times + last)
    assert (found.end - found.start).tolist() == [0] * 30 + [width] * len(last)
    assert keys(found.notes) == [key]


def test_one_fraction_does_not_turn_day_numbers_into_instants():
    found = read([0.5, *range(20)])
    assert (found.end - found.start).tolist() == [0] + [1] * 20
    assert keys(found.notes) == ["few_fractions"]
    halves = read(np.arange(20) / 2)
    assert (halves.end.tolist(), keys(halves.notes)) == (halves.start.tolist(), ["fractions"])
