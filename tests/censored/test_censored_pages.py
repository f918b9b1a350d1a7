"""The models that the READMEs and the likelihood page show."""

import ast
import inspect
import re

import numpy as np
import pymc as pm
import pytensor
import pytest

import epidelay as ed
from coursetools.paths import LANGUAGES, ROOT
from coursetools.render.inserts import expand

PAGES = [ROOT / "book" / lang / "likelihood.md" for lang in LANGUAGES]


def the_model_in(files):
    """Its code, which all the files share but for comments."""
    found = [
        re.findall(r"```python\n(import pymc.*?)```", x.read_text("utf-8"), re.S) for x in files
    ]
    assert len(found) == len(LANGUAGES)
    assert len({ast.dump(ast.parse(code)) for (code,) in found}) == 1
    return found[0][0]


def test_the_readmes_model_has_ten_lines_and_samples_the_exact_posterior():
    code, names = the_model_in(ROOT.glob("README*.md")), {}
    assert len(code.splitlines()) == 10
    with pytensor.config.change_flags(mode="NUMBA"):
        exec(code.replace("pm.sample(", "pm.sample(random_seed=1, "), names)
    priors = {"meanlog": ed.priors.Normal(3, 0.5), "sdlog": ed.priors.HalfNormal(0.5)}
    exact = ed.fit(ed.Delays(names["days"], names["days"] + 1), "lognormal", "grid", priors)
    for name, value in exact.parameters.items():
        assert float(names["trace"].posterior[name].median()) == pytest.approx(value, abs=0.005)


def test_the_pages_mixture_gives_the_numbers_on_the_page():
    names = {}
    exec(the_model_in(PAGES), names)
    model, delays = names["model"], names["delays"]
    right = model.compile_logp(model["delay"])({"share_logodds__": np.log(0.6 / 0.4)})
    parts = [ed.CensoredDelay.dist("gamma", shape=k, rate=1, delays=delays) for k in (3, 12)]
    with pytest.warns(ed.DelayWarning):
        wrong = pm.logp(pm.Mixture.dist([0.6, 0.4], parts), delays.lower).sum().eval()
    for page in PAGES:
        assert re.findall(r" (-\d+\.\d\d)\b", page.read_text("utf-8")) == [
            f"{right:.2f}",
            f"{wrong:.2f}",
        ]


@pytest.mark.parametrize(("lang", "page"), list(zip(LANGUAGES, PAGES, strict=True)))
def test_the_page_prints_the_real_source(lang, page):
    assert "<!-- censored-source -->" in page.read_text("utf-8")
    assert inspect.getsource(ed.censored) in expand("censored-source", lang)
