"""Every public name describes its arguments, in each language, and has an example that runs."""

import copy
import doctest
import inspect
import re
import warnings

import matplotlib.pyplot as plt
import pytest
from matplotlib import units

import epidelay as ed
from coursetools import api, paths
from epidelay.text.messages import speaking

ENTRIES = {entry.name: entry for entry in api.entries()}


def each(chosen):
    return pytest.mark.parametrize("entry", chosen, ids=[entry.name for entry in chosen])


def holder(entry):
    """The class whose example serves a method, if this is one."""
    owner = ENTRIES.get(entry.name.rpartition(".")[0])
    return owner if owner and inspect.isclass(owner.thing) else None


def undescribed(entry, texts):
    prose, listed = api.sections(texts[entry.name])
    named = {name.lstrip("*") for names in listed for name in names}
    wanted = {each.name for each in api.arguments(entry.thing)} if entry.call else set()
    if holder(entry) and not listed:  # A method's few arguments may stand in prose, or its class's.
        return wanted - set(re.findall(r"`(\w+)[`=]", prose + texts[holder(entry).name]))
    return wanted ^ named  # A listed name that the call does not take is a fault too.


@pytest.mark.parametrize("lang", paths.LANGUAGES)
def test_every_parameter_is_described(lang):
    texts = api.texts(lang)
    assert not {name: x for name, entry in ENTRIES.items() if (x := undescribed(entry, texts))}


def test_a_missing_or_stale_parameter_is_noticed():
    entry = api.Entry("f", 2, "f(a, b, c)", lambda a, b, c: None)
    text = "Uses `c`.\n\nParameters:\n    a, b: Both,\n        c: in one item.\n    d: Gone."
    assert undescribed(entry, {"f": text}) == {"c", "d"}
    assert undescribed(ENTRIES["Fit.sf"], {"Fit.sf": "At `days`.", "Fit": ""}) == {"level"}


def test_every_function_and_class_has_an_example():
    wanted = [entry for entry in ENTRIES.values() if callable(entry.thing) and not holder(entry)]
    wanted.append(ENTRIES["Delays.from_dates"])
    assert not [entry.name for entry in wanted if not entry.example.startswith(">>> ")]


@each([entry for entry in ENTRIES.values() if entry.example])
def test_the_example_runs(entry, request, tmp_path, monkeypatch):
    if "datasets.fetch" in entry.example:
        monkeypatch.setenv("EPIDELAY_DATA", str(request.getfixturevalue("originals").resolve()))
    else:  # With a folder named, nothing is ever downloaded.
        monkeypatch.setenv("EPIDELAY_DATA", str(tmp_path))
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("EPIDELAY_PROGRESS", "0")
    monkeypatch.setattr(units, "registry", copy.copy(units.registry))
    example = doctest.DocTestParser().get_doctest(entry.example, {"ed": ed}, entry.name, None, 0)
    report = []
    with speaking("en"), plt.rc_context(), warnings.catch_warnings():
        result = doctest.DocTestRunner(verbose=False).run(example, out=report.append)
    plt.close("all")
    assert result.attempted and not result.failed, "".join(report)
