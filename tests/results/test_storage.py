import warnings
from pathlib import Path

import h5netcdf
import pandas as pd
import pytest

import epidelay as ed


def incubation():
    cases = ed.datasets.load("disease_x_linelist")
    window = ("exposure_start", "exposure_end")
    return ed.Delays.from_dates(cases, window, "date_onset", "2023-11-08", quiet=True)


@pytest.mark.parametrize("method", ["grid", "mle", "nuts"])
def test_a_saved_fit_loads_whole(method, tmp_path):
    priors = {"mean": ed.priors.Normal(20, 1), "sd": ed.priors.HalfNormal(5)}
    with warnings.catch_warnings(record=True) as raised:
        warnings.simplefilter("always", ed.DelayWarning)
        fit = ed.fit(incubation(), "weibull", method, "weak" if method == "mle" else priors, seed=4)
        loaded = ed.load_fit(fit.save(tmp_path / "ajuste ñ.nc"))
    told = [w for w in raised if w.category is ed.DelayWarning]
    assert len(told) == 2 * len(fit.warnings) and bool(told) == (method != "mle")
    assert (loaded.settings, repr(loaded)) == (fit.settings, repr(fit))
    for part in (
        lambda f: f.summary(),
        lambda f: f.draws,
        lambda f: f.delays.to_frame(),
        lambda f: f.delays.left_out,
        lambda f: ed.compare([f]),
        lambda f: f.diagnostics() if method == "nuts" else f.pmf(),
    ):
        pd.testing.assert_frame_equal(part(loaded), part(fit))
    assert (loaded.delays.primary_start == fit.delays.primary_start).all()
    assert (loaded.delays.observed_until, loaded.delays.calendar) == (19670, True)


def test_a_fit_saved_in_format_1_still_opens():
    fit = ed.load_fit(Path(__file__).parents[1] / "data" / "fit-format-1.nc")
    expected = {"shape": 1.9274, "rate": 0.3026}
    assert fit.parameters == pytest.approx(expected, abs=0.002)
    assert (fit.delays.n_cases, len(fit.delays.left_out)) == (35, 71)
    assert fit.summary().loc["mean"].tolist() == pytest.approx([6.369, 5.022, 8.226], abs=0.002)


def test_labels_that_are_text_and_an_infinite_threshold_survive(tmp_path):
    days = pd.Series([1, 3, 4, 6, 9], index=list("abcdñ"))
    fit = ed.fit(ed.Delays(days, days + 1), "normal", "grid", obs_time_threshold=float("inf"))
    loaded = ed.load_fit(fit.save(tmp_path / "fit.nc"))
    assert loaded.delays.rows.tolist() == list("abcdñ") and loaded.settings == fit.settings


def test_files_are_not_overwritten_or_misread(tmp_path):
    fit, path = ed.fit(incubation(), "gamma", "mle"), tmp_path / "fit.nc"
    path.write_text("notes")
    with pytest.raises(ed.InputError, match="already exists"):
        fit.save(path)
    with pytest.raises(ed.InputError, match="not a fit saved by epidelay"):
        ed.load_fit(path)
    with pytest.raises(ed.InputError, match="Check that the folder exists"):
        fit.save(tmp_path / "missing" / "fit.nc")
    with h5netcdf.File(fit.save(path, overwrite=True), "a") as file:
        file.attrs["epidelay_format"] = 99
    with pytest.raises(ed.InputError, match="format 99 by a newer epidelay"):
        ed.load_fit(path)
    assert list(tmp_path.iterdir()) == [path]


def test_a_fit_of_format_1_gets_the_new_checks_in_its_report_even_if_saved_again(tmp_path):
    def keys(fit):
        return [notice.key for notice in fit.warnings]

    old = ed.load_fit(Path(__file__).parents[1] / "data" / "fit-format-1.nc")
    again = ed.load_fit(old.save(tmp_path / "again.nc"))
    with h5netcdf.File(tmp_path / "again.nc") as file:
        assert file.attrs["epidelay_format"] == 2
    with pytest.warns(ed.DelayWarning):
        new = ed.fit(old.delays, old.family, old.method)
    assert not keys(old) and not keys(again) and keys(new) == ["cli.still_rising"]
    for fit in (old, again, new):
        page = fit.report(tmp_path / "report.html", "en", overwrite=True).read_text("utf-8")
        assert page.count("Cases were still rising at the end") == 1
