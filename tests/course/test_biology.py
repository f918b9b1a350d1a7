"""`simulate_outbreak(transmission=...)`: infection, then incubation and transmission."""

import numpy as np
import pandas as pd
import pytest
from scipy import stats

import epidelay as ed

INCUBATION = ("weibull", 7.1, 3.7)


@pytest.fixture(scope="module", params=[(0, 1, 3), (0.3, 2, 3), (0.8, 8, 1), (1, 3, 1)], ids=str)
def large(request):
    outbreak = ed.simulate_outbreak(
        INCUBATION,
        transmission=request.param,
        reproduction_number=1.25,
        introductions=1000,
        observed_until="2023-12-20",
        traced_share=1,
        size=(1, 1_000_000),
    )
    truth = outbreak.truth.set_index("id")
    pairs = truth.dropna(subset="infector_id").join(truth.add_suffix("_source"), on="infector_id")
    pairs["timing"] = pairs.infection_time - pairs.onset_time_source
    return outbreak, pairs, request.param


def test_incubation_is_as_stated_and_independent_of_all_that_came_before(large):
    _, pairs, _ = large
    family = ed.family("weibull")
    levels = family.cdf(pairs.incubation, **family.from_mean_sd(7.1, 3.7))
    assert stats.kstest(levels, "uniform").pvalue > 0.001
    for earlier in ("incubation_source", "timing", "infection_time"):
        assert stats.spearmanr(pairs.incubation, pairs[earlier]).pvalue > 0.001


def test_nobody_is_infected_before_their_infector(large):
    assert (large[1].infection_time > large[1].infection_time_source).all()


def test_the_share_before_onset_is_as_asked(large):
    outbreak, pairs, (share, *_) = large
    finished = pairs[pairs.infection_time_source < 40]
    for timing in (finished.timing, outbreak.true_pairs().timing):
        assert stats.binomtest(int((timing < 0).sum()), len(timing), share).pvalue > 0.001


def test_the_true_pairs_are_those_that_the_outbreak_makes(large):
    outbreak, pairs, _ = large
    followed, true = pairs[pairs.onset_time_source.between(25, 55)], outbreak.true_pairs()
    assert true.serial_interval.mean() == pytest.approx(followed.serial_interval.mean(), abs=0.12)
    assert true.timing.mean() == pytest.approx(followed.timing.mean(), abs=0.07)
    np.testing.assert_allclose(true.timing + true.incubation, true.serial_interval, atol=1e-9)
    # The serial interval gives R exactly, but only with the sources' backward incubation periods.
    discounted = np.exp(-outbreak.growth_rate * true.serial_interval).mean()
    assert 1 / discounted == pytest.approx(1.25, abs=0.002)


def test_it_grows_at_the_stated_rate(large):
    outbreak = large[0]
    early, _, late = np.histogram(outbreak.truth.onset_time, [25, 39, 67, 81])[0]
    assert np.log(late / early) / 42 == pytest.approx(outbreak.growth_rate, abs=0.003)


def test_a_pair_is_seen_only_once_both_are_ill(large):
    outbreak, _, (share, *_) = large
    for view in (outbreak, outbreak.as_of("2023-11-10")):
        assert set(view.contacts.iloc[:, :2].to_numpy().flat) <= set(view.linelist.id)
    negative = outbreak.contacts.secondary_onset_date < outbreak.contacts.primary_onset_date
    assert negative.any() == (share > 0)
    pd.testing.assert_frame_equal(view.true_pairs(10), outbreak.true_pairs(10))


@pytest.mark.parametrize(
    ("arguments", "key"),
    [
        ({}, "one_way"),
        ({"transmission": (0.3, 2, 3), "serial_interval": ("gamma", 5, 2)}, "one_way"),
        ({"transmission": 0.3}, "transmission"),
        ({"transmission": (30, 2, 3)}, "transmission"),
        ({"transmission": (0.3, -2, 3)}, "transmission"),
        ({"transmission": (0.3, 2, np.nan)}, "transmission"),
        ({"transmission": ("gamma", 5, 2)}, "transmission"),
        ({"serial_interval": ("gamma", 5, 2)}, "no_true_pairs"),
    ],
)
def test_impossible_requests_are_refused(arguments, key):
    with pytest.raises(ed.InputError) as caught:
        ed.simulate_outbreak(INCUBATION, **arguments).true_pairs()
    assert caught.value.key == f"simulation.{key}"
