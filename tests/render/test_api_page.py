"""The API page lists the public interface, with what its functions return, and nothing else."""

import re

import pytest

import epidelay as ed
from coursetools import api, paths


@pytest.fixture(scope="module")
def calls():
    return {entry.name: " ".join(entry.call.split()) for entry in api.entries()}


def test_every_export_is_listed_once(calls):
    assert set(ed.__all__) <= set(calls) and len(calls) == len(api.entries())


def test_results_are_listed_with_their_members(calls):
    assert {"Verdict", "SimulatedTransmission.plot_tree", "TransmissionFit.summary"} <= set(calls)
    assert calls["Outbreak.as_of"] == "outbreak.as_of(day)"
    assert calls["Family.cdf"] == "family.cdf(days, **parameters)"
    assert calls["Network.plot"].startswith("network.plot(")
    assert calls["Fit"] == calls["TransmissionFit"] == ""  # Their constructors are not public.


def test_the_distribution_shows_its_own_signature_and_no_machinery(calls):
    assert calls["CensoredDelay"] == "ed.CensoredDelay(name, family, *, delays, **options)"
    assert not [name for name in calls if "rv_" in name or "._" in name]


@pytest.mark.parametrize("lang", paths.LANGUAGES)
def test_the_opening_example_runs(lang):
    (code,) = re.findall(
        r"```python\n(.*?)```", paths.page_path("api", lang).read_text("utf-8"), re.S
    )
    names = {}
    exec(code, names)
    assert names["fit"].delays.n_cases == 72


@pytest.mark.parametrize(("lang", "heading"), [("en", "Parameters"), ("es", "Parámetros")])
def test_parameters_are_a_list_and_examples_come_from_the_code(lang, heading):
    page = api.api_markdown(lang)
    family = page.partition("## `family`")[2].partition("## `Family`")[0]
    assert f"**{heading}**\n\n- `name`: " in family
    assert """```pycon\n>>> ed.family("gamma").from_mean_sd(8, 4)\n{'shape': 4.0""" in family
    assert "- `draws`, `tune`, `chains`: " in page
    assert not re.search("^(Parameters|Example):", page, re.M)
