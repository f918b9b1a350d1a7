"""The check of the tail, on simulated records."""

from functools import partial

import numpy as np
import pandas as pd
import pytest

import epidelay as ed
from benchmarks import simulated_records as records
from benchmarks import tail_check
from epidelay.inference.checks.tail import tail_of
from epidelay.inference.checks.together import together

pytestmark = pytest.mark.filterwarnings("ignore::epidelay.DelayWarning")


def simulated(size, truth):
    rng = np.random.default_rng(1)
    cases, told = records.steady(rng, size, truth(rng))
    return ed.Delays.from_dates(cases, **told)


def test_it_counts_exact_delays_and_expects_by_each_ones_cutoff():
    rng = np.random.default_rng(1)
    days, limits = tail_check.slow_tenth(rng)(3000), rng.uniform(5, 60, 3000)
    days, limits = days[days < limits], limits[days < limits]
    fit = ed.fit(
        ed.Delays(days, days, 0, right_truncation=limits), "gamma", "mle", obs_time_threshold=np.inf
    )
    tail = tail_of(fit._target, partial(fit._family.quantile, **fit.parameters))
    cdf = partial(fit._family.cdf, **fit.parameters)
    assert tail.observed == pytest.approx((days > tail.days).sum())
    assert tail.expected == pytest.approx(
        np.maximum(1 - cdf(tail.days) / cdf(limits), 0).sum(), 0.01
    )


def test_it_finds_a_slow_tenth_and_spares_clean_records():
    assert sum(tail_check.fires("slow_tenth", "steady", 150, n) for n in range(100, 120)) >= 14
    clean = [("clean", design, 150, n) for design in tail_check.DESIGNS for n in range(100, 105)]
    assert sum(tail_check.fires(*table) for table in clean) <= 1


def test_the_recorded_study_meets_its_targets():
    table = pd.read_csv(tail_check.RESULTS).set_index(["truth", "design"]).sort_index()
    clean, slow = table.loc["clean"].sum(), table.loc[[("slow_tenth", "steady")]].sum()
    assert clean["fired"] <= 0.01 * clean["tables"] and slow["fired"] > 0.7 * slow["tables"]


def test_a_losing_familys_tail_is_only_a_remark():
    delays = simulated(2000, lambda rng: records.delay_of(rng, "lognormal", 8, 5))
    fits = {name: ed.fit(delays, name, "mle") for name in ("lognormal", "gamma")}
    warnings, remarks = together(fits, ed.compare(fits))
    assert not warnings
    assert [told.names for told in remarks if told.notice.key == "checks.long_tail"] == [["gamma"]]


def test_the_report_shows_the_failed_check_and_the_cdf(tmp_path):
    fit = ed.fit(simulated(400, tail_check.slow_tenth), "lognormal", "mle")
    page = fit.report(tmp_path / "report.html", "en").read_text("utf-8")
    assert "more long delays than the fit expects" in page and "estimated with no family" in page
    assert "Failed" in page.partition("Cases in the tail")[2].partition("</tr>")[0]
