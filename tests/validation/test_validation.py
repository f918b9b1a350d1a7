"""The validation page: what is stored matches the sources, and is what the code computes today."""

import pandas as pd
import pytest

from coursetools import paths
from coursetools.sources.tables import with_table
from coursetools.validation import comparison, page_tables
from coursetools.validation.comparison import OURS, THEIRS
from coursetools.validation.refits import STUDIES, epuyen_fit, widened_epuyen_fit
from coursetools.validation.source_figures import PUBLISHED


@pytest.mark.parametrize("study", STUDIES)
def test_stored_figures_have_not_drifted(study, request):
    if study != "hfrs":
        request.getfixturevalue("originals")
    before = comparison.stored().loc[[study]]
    assert comparison.drift(before, comparison.compute([study])) == []


def test_epuyen_samples_cleanly(originals):
    fit = epuyen_fit("page_prior")
    checks = fit.diagnostics().value
    assert checks.divergences == 0 and checks.r_hat < 1.01
    assert min(checks.ess_bulk, checks.ess_tail) > 400
    assert fit.warnings == []
    assert "transmission.same_day" in [note.key for note in fit.notes]
    # R is constant before the first knot, and starts where an independent fit in PyMC put it.
    early = fit.reproduction().estimate[:"2018-11-12"]
    assert early.nunique() == 1 and early.iloc[0] == pytest.approx(1.76, abs=0.12)


@pytest.mark.parametrize("windows", ["home", "all"])
def test_epuyen_with_wider_windows_samples_cleanly(originals, windows):
    assert widened_epuyen_fit(windows).warnings == []


PRINTED = [(*analysis, name) for analysis, figures in PUBLISHED.items() for name in figures]


@pytest.mark.parametrize("key", PRINTED, ids="-".join)
def test_stored_figures_match_the_published(key):
    row = comparison.stored().loc[key]
    ours, theirs = row[OURS].to_numpy(), row[THEIRS].to_numpy()
    printed = PUBLISHED[key[:2]][key[2]].split()
    assert theirs[: len(printed)].tolist() == list(map(float, printed))
    if key[1:] == ("page_prior", "dispersion"):
        printed = printed[:1]  # the published interval is under the authors' prior
    if key[0] == "hfrs" and not key[1].endswith("posterior"):
        noise = [2e-5 * theirs[0]] * 3  # two optimisers
    elif pd.isna(theirs[1]):
        noise = [0.1]  # WAIC from draws; for Ebola, a Bayesian mean against maximum likelihood
    else:
        noise = [share * (theirs[2] - theirs[1]) for share in (0.05, 0.1, 0.1)]  # Monte Carlo error
    for at, figure in enumerate(printed):
        rounding = 0.5 * 10 ** -len(figure.partition(".")[2])
        assert abs(ours[at] - theirs[at]) <= rounding + noise[at] + 1e-4


@pytest.mark.parametrize(
    ("key", "column", "change"),
    [
        (("ebola", "2014-11-13", "cases_seen"), "estimate", 1),
        (("ebola", "2014-11-13", "corrected_mean"), "upper", 0.02),
        (("hfrs", "lognormal", "sdlog"), "estimate", 0.001),
        (("epuyen_windows", "counts", "home_same_day"), "estimate", 1),
        (("epuyen_windows", "all", "quarantine_days"), "estimate", 2),
        (("epuyen_windows", "all", "timing_sd"), "estimate", 0.2),
        (("epuyen", "page_prior", "incubation_mean"), "estimate", 0.5),
        (("epuyen", "page_prior", "dispersion"), "lower", float("nan")),
        (("epuyen", "page_prior", "dispersion"), "published", 0.01),
    ],
)
def test_drift_is_noticed(key, column, change):
    before, now = comparison.stored(), comparison.stored().sort_index()
    assert comparison.drift(before, now) == []
    now.loc[key, column] += change
    (moved,) = comparison.drift(before, now)
    assert str(key) in moved
    assert len(comparison.drift(before, before.drop(key))) == 1


@pytest.mark.parametrize("lang", paths.LANGUAGES)
def test_the_page_shows_the_stored_figures(lang):
    page = paths.page_path("validation", lang).read_text("utf-8")
    for name, table in page_tables.tables(comparison.stored(), lang).items():
        assert with_table(page, name, table) == page, "Run: python course.py validate"


def test_a_table_replaces_only_its_own_place():
    page = "a\n<!-- table: x -->\nold\n<!-- /table -->\nb\n<!-- table: y -->\n<!-- /table -->\n"
    assert with_table(page, "x", r"\1") == page.replace("\nold\n", "\n\n\\1\n\n")
    with pytest.raises(paths.CourseError, match="table: z"):
        with_table(page, "z", "")
