"""Saved fits open whole, and the same data give the same results."""

import html
import json
import shutil
import warnings

import h5netcdf
import pytest

import epidelay as ed
from tests.release import observe
from tests.release.held import LANGUAGES, differences, each, each_release, read

pytestmark = pytest.mark.filterwarnings("ignore::epidelay.DelayWarning")


@each("results")
def test_results_do_not_move(release, name, held):
    delays = read(release, "delays")[held["delays"]]
    assert not differences(held["result"], observe.result(delays, held["family"], held["options"]))


@each("saved")
def test_a_saved_fit_opens_whole_and_can_be_saved_again(release, name, held, tmp_path):
    with warnings.catch_warnings(record=True) as raised:
        warnings.simplefilter("always", ed.DelayWarning)
        fit = ed.load_fit(release / f"{name}.nc")
    told = [str(warning.message) for warning in raised if warning.category is ed.DelayWarning]
    assert told == [str(notice) for notice in fit.warnings]
    assert not differences(held, observe.contents(fit))
    assert not differences(held, observe.contents(ed.load_fit(fit.save(tmp_path / "again.nc"))))


@each("saved")
def test_a_saved_fit_can_be_shown(release, name, held, tmp_path):
    fit = ed.load_fit(release / f"{name}.nc")
    if isinstance(fit, ed.Fit):
        language = LANGUAGES[sorted(read(release, "saved")).index(name) % 2]
        page = fit.report(tmp_path / "report.html", language).read_text("utf-8")
        assert f'<html lang="{language}"' in page and fit.family in page.lower()
    else:
        import matplotlib.pyplot as plt

        for draw in (fit.plot_tree, fit.plot_reproduction, fit.plot_offspring):
            assert draw().has_data()
        assert fit.plot_delays().axes
        plt.close("all")


@each_release
@pytest.mark.parametrize(("kind", "file"), [("fit", "dated"), ("transmission", "transmission")])
def test_every_warning_that_a_file_may_hold_is_still_told(release, kind, file, tmp_path):
    held = read(release, "notices")[kind]
    path = shutil.copy(release / f"{file}.nc", tmp_path)
    with h5netcdf.File(path, "a") as stored:
        about = json.loads(stored.attrs["about"]) | {"warnings": list(held.items())}
        stored.attrs["about"] = json.dumps(about)
    fit = ed.load_fit(path)
    assert [notice.key for notice in fit.warnings] == list(held)
    told = observe.in_each_language(lambda: [str(notice) for notice in fit.warnings])
    for values, english, spanish in zip(held.values(), *told, strict=True):
        assert english != spanish and "{" not in english + spanish
        names = [value for value in values.values() if isinstance(value, str)]
        assert all(name in english and name in spanish for name in names)
    if kind == "fit":
        for language, messages in zip(LANGUAGES, told, strict=True):
            page = fit.report(tmp_path / f"{language}.html", language).read_text("utf-8")
            assert messages[list(held).index("doubts.edge")] in html.unescape(page)
