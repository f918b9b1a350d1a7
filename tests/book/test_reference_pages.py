"""The code and the formulas of the two reference pages that have no executed cells."""

import ast
import re

import numpy as np
import pandas as pd
import pytest
from scipy import special

import epidelay as ed
from coursetools.paths import LANGUAGES, ROOT


def page(name, lang):
    return (ROOT / "book" / lang / f"{name}.md").read_text("utf-8")


def snippets(lang):
    return re.findall(r"```python\n(.*?)```", page("from-r", lang), re.DOTALL)


def test_both_editions_of_from_r_have_the_same_python():
    english, *others = ([ast.dump(ast.parse(code)) for code in snippets(x)] for x in LANGUAGES)
    assert english and others and all(other == english for other in others)


def test_the_python_of_from_r_gives_the_numbers_on_the_page(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {}
    for code in snippets("en"):
        if "pm.sample" not in code:
            exec(code, names)
    results = [*names["doubly_censored"].parameters.values(), *names["chance"]]
    results += names["truncated"].parameters.values()
    quoted = [f"{value:.3f}" for value in results]
    quoted.append(f"{names['posterior'].summary().estimate['mean']:.2f}")
    for lang in LANGUAGES:
        assert set(quoted) <= set(re.findall(r"\d+\.\d+", page("from-r", lang)))
    assert pd.read_csv("serial_interval.csv").estimate.sum() == pytest.approx(1)
    assert [variable.name for variable in names["model"].observed_RVs] == ["delay"]


# M(t) as the table of families gives it, over the mean.
@pytest.mark.parametrize(
    ("name", "parameters", "share_of_mean"),
    [
        ("lognormal", (1.5, 0.6), lambda t: special.ndtr((np.log(t) - 1.5) / 0.6 - 0.6)),
        ("gamma", (4, 0.4), lambda t: special.gammainc(4 + 1, 0.4 * t)),
        ("weibull", (2, 9), lambda t: special.gammainc(1 + 1 / 2, (t / 9) ** 2)),
        (
            "normal",
            (4, 5),
            lambda t: (
                special.ndtr((t - 4) / 5) - 5**2 * ed.family("normal").pdf(t, mean=4, sd=5) / 4
            ),
        ),
        ("exponential", (0.2,), lambda t: special.gammainc(2, 0.2 * t)),
        ("loglogistic", (4, 7), lambda t: special.betainc(1.25, 0.75, 1 / (1 + (t / 7) ** -4))),
    ],
)
def test_the_closed_forms_of_the_likelihood_page_are_the_packages(name, parameters, share_of_mean):
    family = ed.family(name)
    values = dict(zip(family.parameters, parameters, strict=True))

    def f_star(t):
        ends = np.array([t, t - 3])
        g = ends * family.cdf(ends, **values) - family.mean_sd(**values)[0] * share_of_mean(ends)
        return (g[0] - g[1]) / 3

    case = ed.Delays(5, 6, primary_width=3, left_truncation=4, right_truncation=9)
    expected = (f_star(6) - f_star(5)) / (f_star(9) - f_star(4))
    assert np.exp(ed.log_probability(case, name, **values)) == pytest.approx([expected])
