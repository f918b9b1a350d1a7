import numpy as np
import pandas as pd
import pytest
from scipy import stats

import epidelay as ed

SLOW = {"incubation": ("lognormal", 5.7, 4.6), "serial_interval": ("gamma", 8.4, 4.9)}
# The serial interval varies less than the incubation period, so most ceilings bind.
FAST = {"incubation": ("weibull", 7.1, 3.7), "serial_interval": ("gamma", 4.8, 3.3)}


@pytest.fixture(scope="module", params=[(SLOW, 1.7), (FAST, 1.35)], ids=["slow", "fast"])
def large(request):
    delays, reproduction_number = request.param
    outbreak = ed.simulate_outbreak(
        **delays,
        reproduction_number=reproduction_number,
        introductions=300,
        window_share=1,
        traced_share=1,
        window_widths=(2, 1, 1),
    )
    return outbreak, delays, reproduction_number


@pytest.mark.parametrize(
    ("delay", "table", "primary", "secondary"),
    [
        ("incubation", "linelist", ("exposure_start", "exposure_end"), "date_onset"),
        ("serial_interval", "contacts", "primary_onset_date", "secondary_onset_date"),
    ],
)
def test_a_fit_recovers_the_truth_only_with_the_cut_off(large, delay, table, primary, secondary):
    outbreak, delays, _ = large
    family, mean, sd = delays[delay]

    def estimate(until):
        rows = getattr(outbreak, table)
        data = ed.Delays.from_dates(rows, primary, secondary, until, quiet=True)
        return ed.fit(data, family, method="mle").summary().estimate

    corrected = estimate(outbreak.observed_until)
    assert corrected["mean"] == pytest.approx(mean, rel=0.02)
    assert corrected["sd"] == pytest.approx(sd, rel=0.03)
    assert estimate(None)["mean"] < 0.92 * mean


def test_incubation_seen_forward_from_infection_has_the_stated_distribution(large):
    outbreak, delays, _ = large
    name, mean, sd = delays["incubation"]
    family = ed.family(name)
    levels = family.cdf(outbreak.truth.incubation, **family.from_mean_sd(mean, sd))
    assert stats.kstest(levels, "uniform").statistic < 0.01


def test_nobody_is_infected_before_their_infector(large):
    truth = large[0].truth.set_index("id")
    infected = truth.dropna(subset="infector_id")
    gap = infected.infection_time - truth.infection_time[infected.infector_id].to_numpy()
    assert gap.min() > 0 and truth.incubation.min() > 0
    np.testing.assert_allclose(gap, infected.generation_interval)


def test_infection_is_equally_likely_on_each_day_of_its_window(large):
    cases = large[0].linelist.merge(large[0].truth[["id", "date_infection", "incubation"]])
    cases = cases.dropna(subset="exposure_start")
    assert cases.date_infection.between(cases.exposure_start, cases.exposure_end).all()
    assert (cases.exposure_end <= cases.date_onset).all()
    width = (cases.exposure_end - cases.exposure_start).dt.days + 1
    opened = (large[0].observed_until - cases.exposure_start).dt.days
    wide = cases[(width == 3) & (cases.incubation > 3) & (opened > 15)]
    position = (wide.date_infection - wide.exposure_start).dt.days
    assert stats.chisquare(position.value_counts()).pvalue > 0.01


def test_growth_and_offspring_are_as_asked(large):
    outbreak, _, reproduction_number = large
    truth = outbreak.truth
    weekly = np.histogram(truth.onset_time, [26, 33, 54, 61])[0]
    assert np.log(weekly[2] / weekly[0]) / 28 == pytest.approx(outbreak.growth_rate, abs=0.005)
    early = truth.id[truth.onset_time < 35]
    offspring = truth.infector_id.value_counts().reindex(early, fill_value=0)
    assert offspring.mean() == pytest.approx(reproduction_number, rel=0.05)
    dispersion = offspring.mean() ** 2 / (offspring.var() - offspring.mean())
    assert dispersion == pytest.approx(0.8, rel=0.15)


def test_an_earlier_view_knows_nothing_of_its_future():
    outbreak = ed.simulate_outbreak(**SLOW, size=(300, 900))
    earlier, day = outbreak.as_of("2023-11-10"), pd.Timestamp("2023-11-10")
    assert earlier.linelist.equals(outbreak.linelist[outbreak.linelist.date_onset <= day])
    assert set(earlier.contacts.iloc[:, :2].to_numpy().flat) <= set(earlier.linelist.id)
    assert list(earlier.truth.id[earlier.truth.seen]) == list(earlier.linelist.id)
    incubating = earlier.truth[~earlier.truth.seen]
    assert len(incubating) > 0
    assert (incubating.date_infection <= day).all() and (incubating.date_onset > day).all()
    with pytest.raises(ed.InputError, match="2023-11-30"):
        outbreak.as_of("2023-12-01")


def test_the_tables_look_like_the_disease_x_data_and_follow_the_arguments():
    outbreak = ed.simulate_outbreak(
        **SLOW, introductions=40, ages=[(3, 4, 2), (1, 70, 5)], female_share=0.2, exposure="Air"
    )
    cases = outbreak.linelist
    assert cases.dtypes.equals(ed.datasets.load("disease_x_linelist").dtypes)
    assert outbreak.contacts.dtypes.equals(ed.datasets.load("disease_x_contacts").dtypes)
    shares = [cases.age < 20, cases.sex == "F", cases.exposure == "Air", cases.exposure_end.notna()]
    np.testing.assert_allclose(np.mean(shares, axis=1), [0.75, 0.2, 0.7, 0.35], atol=0.03)
    assert len(outbreak.contacts) / len(cases) == pytest.approx(0.45, abs=0.03)


def test_a_seed_fixes_the_outbreak_and_none_fizzles():
    outbreaks = [ed.simulate_outbreak(**FAST, size=(80, 200), seed=seed) for seed in (1, 1, 2, 3)]
    assert outbreaks[0].linelist.equals(outbreaks[1].linelist)
    assert not outbreaks[0].linelist.equals(outbreaks[2].linelist)
    assert all(80 <= len(outbreak.linelist) <= 200 for outbreak in outbreaks)


@pytest.mark.parametrize(
    ("arguments", "key"),
    [
        ({"observed_until": "2023-10-03", "size": (500, 600)}, "no_fit"),
        ({"reproduction_number": 6, "introductions": 50, "size": (10, 20_000)}, "no_fit"),
        ({"incubation": ("normal", 5, 2)}, "normal"),
        ({"incubation": ("exponential", 5, 2)}, "exponential"),
        ({"incubation": "gamma"}, "delay"),
        ({"serial_interval": ("gamma", 5, 0)}, "delay"),
        ({"start": "01/10/2023"}, "date"),
        ({"start": "2024-01-01"}, "no_time"),
        ({"reproduction_number": 0.9}, "no_growth"),
        ({"dispersion": 0}, "dispersion"),
        ({"introductions": 0}, "introductions"),
        ({"size": 100}, "size"),
        ({"traced_share": 45}, "share"),
        ({"window_widths": ()}, "window_widths"),
        ({"ages": (30, 5)}, "ages"),
    ],
)
def test_impossible_requests_are_refused(arguments, key):
    with pytest.raises(ed.InputError) as caught:
        ed.simulate_outbreak(**SLOW | arguments)
    assert caught.value.key == f"simulation.{key}"
