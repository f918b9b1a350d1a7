"""The explorers: their numbers against the package's, and their use in a browser."""

import itertools
import json
import re
from functools import cache

import numpy as np
import pytest

import epidelay as ed
from coursetools import paths
from coursetools.render.explorers import late_onsets
from coursetools.sources.explorers import EXPLORERS
from coursetools.sources.extras import phrases
from tests.render.accessibility import serious_findings

CHAPTERS = {
    "quarantine": "05-control",
    "windows": "09-dates-are-intervals",
    "truncation": "10-right-truncation",
}


def start(name):
    values = {slider.name: slider.start for slider in EXPLORERS[name].sliders}
    families = EXPLORERS[name].families
    return values | ({"family": families[0]} if families else {})


def settings(name, between=25):
    """Every corner of the sliders' ranges, every preset, and seeded positions in between."""
    sliders = EXPLORERS[name].sliders
    rng = np.random.default_rng(1)
    corners = itertools.product(*((s.lowest, s.highest) for s in sliders))
    stops = [np.arange(s.lowest, s.highest, s.step).round(2) for s in sliders]
    inside = ([rng.choice(stop).item() for stop in stops] for _ in range(between))
    names = [slider.name for slider in sliders]
    found = [dict(zip(names, values, strict=True)) for values in (*corners, *inside)]
    if families := EXPLORERS[name].families:
        found = [values | {"family": family} for values in found for family in families]
    return found + [start(name) | preset for preset in EXPLORERS[name].presets.values()]


def gamma_shares(mean, sd, primary=1, secondary=1):
    lower = np.arange(0, 100 + 50 * sd**2 / mean + 15 * sd, secondary)
    delays = ed.Delays(lower, lower + secondary, primary)
    parameters = ed.family("gamma").from_mean_sd(mean, sd)
    return delays, np.exp(ed.log_probability(delays, "gamma", **parameters))


def windows(mean, sd, primary, secondary):
    delays, shares = gamma_shares(mean, sd, primary, secondary)
    recorded_mean = shares @ delays.midpoints
    return {
        "shares": shares,
        "recordedMean": recorded_mean,
        "recordedSd": np.sqrt(shares @ (delays.midpoints - recorded_mean) ** 2),
        "notPositive": shares[delays.midpoints <= 0].sum(),
    }


def truncation(mean, sd, growth, cutoff):
    shares = gamma_shares(mean, sd)[1]

    def seen_by(day):
        """Each day's infections, with the delays that end in time."""
        infected, delay = np.arange(day)[:, None], np.arange(len(shares))
        infections = np.exp(growth * (infected - day))
        return (infections * shares * (infected + delay < day)).sum(0) / infections.sum()

    def naive(day):
        return np.average(np.arange(len(shares)), weights=seen_by(day))

    seen = seen_by(int(cutoff))
    found = {"seen": seen, "seenShare": seen.sum(), "naive": naive(int(cutoff))}
    found["later"] = naive(int(cutoff) + 28)
    return found | ({"limit": naive(int(100 + 25 / growth))} if growth > 0 else {})


@cache
def chapter_3_fit(family):
    known = ed.datasets.load("disease_x_linelist").dropna(subset="exposure_start")
    days = (known.date_onset - known.exposure_start).dt.days
    width = (known.exposure_end - known.exposure_start).dt.days + 1
    return ed.fit(ed.Delays(days, days + 1, width), family, method="grid")


def quarantine(family, length, limit):
    fit = chapter_3_fit(family)
    rule = fit.quarantine(limit / 100)
    missed, later = (
        ed.family(family).sf(days, **fit._posterior).mean() for days in (length, length + 7)
    )
    lengths = {"needed": rule.days, "cautious": rule.cautious}
    return {"missed": missed, "weekMore": missed - later, **lengths}


PACKAGE = {"windows": windows, "truncation": truncation, "quarantine": quarantine}


def test_every_marker_has_its_explorer():
    assert set(EXPLORERS) == set(CHAPTERS)


@pytest.mark.parametrize("name", EXPLORERS)
def test_numbers_are_the_packages_over_the_whole_range(page, name):
    page.add_script_tag(path=paths.STATIC / "explorer-models.js")
    cases = settings(name)
    computed = page.evaluate(
        """([name, cases, curves]) =>
            JSON.stringify(cases.map((values) => courseModels[name]({ ...values, curves })))""",
        [name, cases, late_onsets()],
    )
    for values, found in zip(cases, json.loads(computed), strict=True):
        for key, expected in PACKAGE[name](**values).items():
            actual = np.atleast_1d(np.array(found[key], dtype=float))
            actual = np.pad(actual, (0, np.size(expected) - actual.size))
            np.testing.assert_allclose(actual, expected, 1e-6, 1e-9, err_msg=f"{key}, {values}")


def test_the_curve_of_true_delays_is_the_packages_density(page):
    page.add_script_tag(path=paths.STATIC / "explorer-models.js")
    gamma = ed.family("gamma")
    for mean, sd in itertools.product([1, 8, 30], [0.5, 10]):
        days = [0.01, mean / 2, mean, mean + 2 * sd]
        found = page.evaluate(f"{days}.map(courseModels.gammaDensity({mean}, {sd}))")
        expected = gamma.pdf(days, **gamma.from_mean_sd(mean, sd))
        np.testing.assert_allclose(found, expected, 1e-8, 1e-200)


def test_the_quarantine_explorer_opens_on_chapter_3s_decision():
    found = quarantine(**start("quarantine"))
    assert (found["needed"], found["cautious"]) == (19, 29)


def expected_read_out(name, values):
    """The three figures, and the numbers that the sentence must hold."""
    found = PACKAGE[name](**values)
    if name == "windows":
        figures = [found["recordedSd"], found["recordedMean"], 100 * found["notPositive"]]
        return figures, [f"{100 * (found['recordedSd'] / values['sd'] - 1):.0f}%"]
    if name == "truncation":
        figures = [found["naive"], values["mean"] - found["naive"], 100 * found["seenShare"]]
        quoted = [found["later"], found["limit"], np.log(2) / values["growth"]]
        return figures, [f"{number:.1f} d" for number in quoted]
    figures = [100 * found["missed"], found["needed"], found["cautious"]]
    return figures, [f"{50 * found[key]:.1f} " for key in ("missed", "weekMore")]


@pytest.mark.parametrize("lang", paths.LANGUAGES)
@pytest.mark.parametrize("name", EXPLORERS)
def test_an_explorer_follows_the_keyboard_and_shows_the_packages_numbers(site, page, name, lang):
    if lang == "es":
        page.set_viewport_size({"width": 375, "height": 740})
        page.emulate_media(color_scheme="dark")
    address = (site / lang / f"{CHAPTERS[name]}.html").as_uri()
    page.goto(address)
    explorer = page.locator(".explorer")
    drawn = explorer.locator("svg g").first.inner_html()
    preset, values = list(EXPLORERS[name].presets.items())[1]
    explorer.get_by_role("button", name=phrases(name, lang)[preset], exact=True).press("Enter")
    slider = EXPLORERS[name].sliders[0]
    explorer.locator("input").first.press("ArrowRight")
    values = start(name) | values
    values[slider.name] += slider.step

    figures, quoted = expected_read_out(name, values)
    shown = [re.sub(r"[^\d.]", "", text) for text in explorer.locator("dd").all_inner_texts()]
    for text, figure in zip(shown, figures, strict=True):
        assert text == f"{figure:.{len(text.partition('.')[2])}f}"
    reading = explorer.get_by_role("status").inner_text()
    assert all(number in reading for number in quoted), (reading, quoted)
    assert page.url == address and explorer.locator("svg g").first.inner_html() != drawn
    assert explorer.evaluate("(box) => box.scrollWidth <= box.clientWidth")
    assert not serious_findings(page, ".explorer")

    faults = explorer.evaluate(
        """(box, cases) => cases.filter((values) => {
            const form = box.querySelector("form");
            for (const control of form.querySelectorAll("input, select")) {
                control.value = values[control.name];
            }
            form.dispatchEvent(new Event("input"));
            const shown = form.innerText + form.querySelector(".explorer-charts").innerHTML;
            return /NaN|Infinity|undefined|\\{/.test(shown);
        })""",
        settings(name, between=0),
    )
    assert not faults
