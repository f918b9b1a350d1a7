import numpy as np
import pytest

import epidelay as ed
from epidelay.inference.checks.goodness_of_fit import observed_and_expected
from tests.oracle import daily_delays


def test_expected_counts_and_replicates_are_truncated_like_the_data():
    days = daily_delays("gamma", 4000, 1, shape=3, rate=0.4)
    cutoff = np.random.default_rng(2).integers(2, 20, len(days))
    seen = days < cutoff
    fit = ed.fit(
        ed.Delays(days[seen], days[seen] + 1, right_truncation=cutoff[seen]), "gamma", "grid"
    )
    table, replicates = observed_and_expected(fit), fit.replicate(20)
    assert table["observed"].to_dict() == {day: (days[seen] == day).sum() for day in table.index}
    assert table["expected"].sum() == pytest.approx(seen.sum(), rel=1e-3)
    assert (replicates < cutoff[seen]).all()
    for day in range(1, 12):
        assert (replicates == day).sum() / 20 == pytest.approx(table.loc[day, "expected"], rel=0.1)


def test_exact_times_are_binned_around_whole_days():
    days = ed.datasets.load("hfrs_1961")["incubation_days"]
    table = observed_and_expected(ed.fit(ed.Delays(days, days, 0), "lognormal", "mle"))
    assert table.loc[22, "observed"] == 8 and table["observed"].sum() == 18
    assert table["expected"].idxmax() == 21
