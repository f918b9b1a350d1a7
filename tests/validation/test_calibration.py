"""A small version of benchmarks/calibration.py."""

import pandas as pd
import pytest
from scipy import stats

from benchmarks.calibration import RESULTS, SCENARIOS, one_outbreak, summarise
from coursetools import paths
from coursetools.validation.calibration_table import calibration_table


def study(scenario, method, outbreaks):
    return summarise(
        [row for n in range(outbreaks) for row in one_outbreak(scenario, n, (method,))]
    )


@pytest.mark.parametrize("scenario", SCENARIOS)
def test_default_intervals_cover_the_truth(scenario):
    found = study(scenario, "default", 40)
    assert (found["coverage"] * 40 >= stats.binom.ppf(0.001, 40, 0.95)).all()
    assert (found["bias"].abs() < 0.08 * found["truth"]).all()


@pytest.mark.parametrize(
    ("scenario", "method"),
    [("truncated", "naive"), ("truncated", "untruncated"), ("hours", "naive")],
)
def test_the_study_catches_the_shortcuts(scenario, method):
    assert study(scenario, method, 10)["coverage"].min() < 0.5


@pytest.mark.parametrize("lang", paths.LANGUAGES)
def test_the_validation_page_shows_the_stored_study(lang):
    results = pd.read_csv(RESULTS, index_col=[0, 1, 2])
    assert (results["outbreaks"] == 1000).all()
    assert calibration_table(results, lang) in paths.page_path("validation", lang).read_text(
        "utf-8"
    )
