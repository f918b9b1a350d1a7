import numpy as np
import pytest

from epidelay.records.delays import Delays
from epidelay.records.typos import likely_typos
from epidelay.text.messages import speaking

USUAL = [2, 3, 3, 4, 5, 5, 6, 7, 9, 14]


def typos(days):
    return likely_typos(days, range(2, len(days) + 2))


@pytest.mark.parametrize(
    ("delay", "key"), [(370, "year"), (-361, "year"), (3657, "year"), (94, "far"), (-56, "far")]
)
def test_a_slip_is_named_with_its_row(delay, key):
    (notice,) = typos([*USUAL, delay])
    assert notice.key == f"typos.{key}"
    with speaking("es"):
        assert f"12 ({delay} d)" in str(notice)


def test_a_wrong_year_is_found_even_when_other_slips_fill_the_gap():
    assert [n.values["count"] for n in typos([*USUAL * 50, 30, 60, 100, 200, 370])] == [1]


@pytest.mark.parametrize(("meanlog", "sdlog"), [(1.5, 0.75), (3.1, 0.3), (5.5, 0.5), (-0.5, 0.5)])
@pytest.mark.parametrize("size", [20, 300])
def test_a_long_tail_is_rarely_taken_for_a_slip(meanlog, sdlog, size):
    rng = np.random.default_rng(1)
    flagged = [bool(typos(np.floor(rng.lognormal(meanlog, sdlog, size)))) for _ in range(100)]
    assert np.mean(flagged) <= 0.05


def test_cases_still_waiting_are_not_slips():
    delays = Delays([*USUAL, 370], [*np.add(USUAL, 1), np.inf])
    assert likely_typos(delays.midpoints, delays.rows) == []
