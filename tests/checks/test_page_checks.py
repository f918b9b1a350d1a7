"""The checks of a page: each is shown to pass and to fail."""

import pytest

from coursetools.checks.hidden_dependencies import hidden_dependencies
from coursetools.checks.parity import (
    Wording,
    code_differences,
    extras_differences,
    page_differences,
)
from coursetools.checks.prose_numbers import unchecked_numbers
from tests.book.scratch_pages import EXERCISE, cell, page_of


@pytest.mark.parametrize(
    ("en", "es"),
    [
        ("x = 1  # days", "x = 1  # días"),
        ('ed.set_language("en")', 'ed.set_language("es")'),
        ('ax.plot(x, label="mean")', 'ax.plot(x, label="media")'),
        ('ax.set(xlabel="Days")', 'ax.set(xlabel="Días")'),
        ('print(f"{a:.1f} of {b}")', 'print(f"De {b}, {a:.1f}")'),
        ('t = {"Naive": 1}\nt["Naive"]', 't = {"Ingenua": 1}\nt["Ingenua"]'),
        ("!epidelay fit a.csv --lang en", "!epidelay fit a.csv --lang es"),
    ],
)
def test_displayed_text_may_differ(en, es):
    assert code_differences(en, es, Wording("es")) == []


@pytest.mark.parametrize(
    ("en", "es"),
    [
        ("x = 1", "x = 2"),
        ("mean = 1", "media = 1"),
        ("x = 1", "x = 1\ny = 2"),
        ('ed.set_language("en")', 'ed.set_language("en")'),
        ('ed.fit(d, "gamma")', 'ed.fit(d, "weibull")'),
        ('f(method="grid")', 'f(method="malla")'),
        ('for f in ["gamma"]: pass', 'for f in ["normal"]: pass'),
        ('name = "disease_x_linelist"', 'name = "hfrs_1961"'),
        ('column = "age"', 'column = "edad"'),
        ('cut = "2023-11-30"', 'cut = "2023-11-03"'),
        ('t["Naive"]', 't["Corrected"]'),
        ('t = {"A": 1, "B": 2}\nt["A"]', 't = {"X": 1, "Y": 2}\nt["Y"]'),
        ('rows = t.sex == "F"', 'rows = t.sex == "M"'),
        ("print(f\"{t['mean']}\")", "print(f\"{t['sd']}\")"),
        ('print(f"{a:.1f}")', 'print(f"{a:.2f}")'),
        ('ax.plot(x, color="red")', 'ax.plot(x, color="blue")'),
        ("!epidelay fit a.csv", "!epidelay fit b.csv"),
    ],
)
def test_anything_that_changes_a_result_may_not(en, es):
    assert code_differences(en, es, Wording("es"))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("See the", "## Vea\nel"),
        ("### Ejercicio 1.1", "### Ejercicio 1.2"),
        ("<!-- hint -->", ""),
        ("tags: [verify]", "tags: [hide-input]"),
        ("2 * mean", "3 * mean"),
    ],
)
def test_editions_that_differ_in_structure_are_caught(old, new):
    english = page_of(*EXERCISE)
    spanish = [part.replace("Exercise", "Ejercicio") for part in EXERCISE]
    assert not page_differences(english, page_of(*spanish, "Más prosa.", lang="es"))
    assert page_differences(english, page_of(*(p.replace(old, new) for p in spanish), lang="es"))


def test_extras_may_differ_only_in_their_words():
    english = {"options": [{"text": "Yes", "correct": True}, {"text": "No"}], "figure": "cdf"}
    spanish = {"options": [{"text": "Sí", "correct": True}, {"text": "No"}], "figure": "cdf"}
    assert not extras_differences(english, spanish)
    assert not extras_differences({**english, "was": "An earlier wording"}, spanish)
    assert extras_differences(english, {**spanish, "figure": "pdf"})
    assert extras_differences(english, {**spanish, "options": spanish["options"][::-1]})
    assert extras_differences(english, {**spanish, "options": spanish["options"][:1]})


def test_quoted_numbers_must_be_in_code_that_runs():
    page = page_of(
        "The mean is 7.6 days, and 23% or 41 % are missed.\nIt was 17.6, then 8.8.",
        "A 95% interval, $x = 1.25$, `0.33`, exercises 3.1 and 3.2, doi:10.1073/pnas.15, 14 days.",
        cell("assert abs(mean - 7.6) < 0.1 and share < 0.23  # 8.8"),
        cell("share = 0.41", "tags: [starter]"),
    )
    assert unchecked_numbers(page) == ["line 2: 41 %", "line 3: 17.6", "line 3: 8.8"]


def test_a_language_code_becomes_that_of_the_translation():
    assert not code_differences('f("en")', 'f("pt")', Wording("pt"))
    assert code_differences('f("en")', 'f("es")', Wording("pt"))


def test_numbers_are_read_with_the_words_of_their_language():
    page = page_of("Los ejercicios 3.1 y 3.2 dan un 41 por ciento.", lang="es")
    assert unchecked_numbers(page) == ["line 2: 41 por ciento"]


def test_a_cell_that_needs_a_solution_is_caught():
    assert not hidden_dependencies(page_of(*EXERCISE, cell("[answer for answer in (mean, 1)]")))
    [problem] = hidden_dependencies(page_of(*EXERCISE, cell("print(mean, answer)")))
    assert "`answer`" in problem
