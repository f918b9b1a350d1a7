"""The study of false alarms, as the validation page shows it."""

import pandas as pd
import pytest

from benchmarks import false_alarms
from coursetools import paths
from coursetools.validation.false_alarm_tables import false_alarm_tables


def test_each_cell_is_the_share_of_its_own_warning():
    rows = [
        ("steady", 20, 500, "about_records", 16),
        ("steady", 20, 500, "any", 20),
        ("no_cutoff", 20, 200, "any", 150),
        ("no_cutoff", 20, 200, "cli.still_rising", 100),
        ("no_count", 20, 200, "any", 3),
    ]
    results = pd.DataFrame(rows, columns=["design", "cases", "tables", "warning", "fired"])
    tables = false_alarm_tables(results, false_alarms.EXPECTED, "en")
    assert tables["false-alarms"].endswith("| Steady incidence, complete | 3.2% (4.0%) |")
    assert [line.split(" | ")[1] for line in tables["catches"].split("\n")[2:]] == [
        "50.0% |",
        "0.0% |",
    ]


@pytest.mark.parametrize("lang", paths.LANGUAGES)
def test_the_validation_page_shows_the_stored_study(lang):
    results = pd.read_csv(false_alarms.RESULTS)
    clean = results[~results["design"].isin(false_alarms.EXPECTED)]
    about_records = clean[clean["warning"] == "about_records"]
    assert (about_records.groupby("cases")["tables"].sum() >= 500).all()
    assert (about_records["fired"] <= 0.05 * about_records["tables"]).all()
    page = paths.page_path("validation", lang).read_text("utf-8")
    for table in false_alarm_tables(results, false_alarms.EXPECTED, lang).values():
        assert table in page
