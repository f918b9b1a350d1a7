"""The tools that read, compare and execute pages: each check is shown to pass and to fail."""

import json

import nbformat
import pytest

from coursetools import notebooks, paths, translated
from coursetools.cells import workbook
from coursetools.independence import hidden_dependencies
from coursetools.parity import code_differences, extras_differences, page_differences
from coursetools.paths import CourseError
from coursetools.quoted import unchecked_numbers
from coursetools.source import parse
from coursetools.workbooks import workbook_text, write_workbooks


def cell(source, options=""):
    header = f"---\n{options}\n---\n" if options else ""
    return f"```{{code-cell}} ipython3\n{header}{source}\n```\n"


def page_of(*parts, lang="en"):
    return parse("\n".join(["# Title", *parts]), "01-test", lang)


EXERCISE = [
    "See the [glossary](glossary.md).",
    cell("mean = 6.5\nmean"),
    "<!-- exercise -->\n### Exercise 1.1: double it",
    cell("answer = ...", "tags: [starter]"),
    "<!-- hint -->\nMultiply.\n<!-- solution -->\nThe secret.",
    cell("answer = 2 * mean"),
    cell("assert answer == 13", "tags: [verify]"),
    "<!-- end -->",
]


@pytest.fixture
def book(tmp_path, monkeypatch):
    monkeypatch.setattr(paths, "BOOK", tmp_path / "book")
    monkeypatch.setattr(paths, "NOTEBOOKS", tmp_path / "notebooks")

    def write(*parts):
        for lang in paths.LANGUAGES:
            paths.write_text(paths.page_path("01-test", lang), "\n".join(["# Title", *parts]))

    return write


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("<!-- exercise -->\nTask", "line 2: this exercise has no <!-- end -->"),
        ("<!-- hint -->", "line 2: 'hint' cannot stand here"),
        ("<!-- explorer: nothing -->", "line 2: unknown marker"),
        ("\n```{code-cell}\nx = 1", "line 3: this fence is never closed"),
        (cell("x = 1", "tags: [verfy]"), "unknown option or tag ['verfy']"),
        (cell("x = 1", "alt: Two panels: left"), "Put quotes around"),
        (cell("x = 1") + cell("x = 1", "tags: verify"), "line 5: the options are not YAML"),
        (cell("x = 1", "only words"), "line 2: the options are not YAML"),
        (cell(""), "line 2: the cell has no code"),
        ("```{raw-cell}\nx\n```", "line 2: the cell has no code"),
        ("- A list\n  ```{code-cell}\n  x = 1\n  ```", "line 3: a cell inside a list"),
        ("<div>\n" + cell("x = 1"), "line 2: a cell inside a list, a quote or HTML"),
    ],
)
def test_a_malformed_page_is_refused_with_its_line(text, said):
    with pytest.raises(CourseError, match="book/en/01-test.md") as error:
        page_of(text)
    assert said in str(error.value)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("", "line 1: start"),
        ("---\na: 1\n---\n\nText", "line 5: start"),
        ("---\na: b: c\n---", "YAML"),
    ],
)
def test_a_page_needs_its_title_and_readable_front_matter(text, said):
    with pytest.raises(CourseError, match=said):
        parse(text, "01-test", "en")


def test_lines_are_counted_from_the_top_of_the_file():
    text = "---\na: 1\n---\n\n# Title\n\n" + cell(":name: one\n\nx = 1") + "\n\n<!-- api -->\n\nEnd"
    page = parse(text, "01-test", "en")
    assert [block.line for block in page.blocks] == [5, 7, 14, 16]
    assert (page.title, page.cells[0].name, page.cells[0].source) == ("Title", "one", "x = 1")


def test_markers_and_cells_shown_inside_a_fence_are_prose():
    page = page_of(f"````\n<!-- exercise -->\n{cell('x = 1')}````")
    assert page.blocks == page.prose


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
    assert code_differences(en, es) == []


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
    assert code_differences(en, es)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("See the", "## Vea\nel"),
        ("### Exercise 1.1", "### Ejercicio 1.2"),
        ("<!-- hint -->", ""),
        ("tags: [verify]", "tags: [hide-input]"),
        ("2 * mean", "3 * mean"),
    ],
)
def test_editions_that_differ_in_structure_are_caught(old, new):
    english = page_of(*EXERCISE)
    assert not page_differences(english, page_of(*EXERCISE, "Más prosa.", lang="es"))
    assert page_differences(english, page_of(*(p.replace(old, new) for p in EXERCISE), lang="es"))


def test_extras_may_differ_only_in_their_words():
    english = {"options": [{"text": "Yes", "correct": True}, {"text": "No"}], "figure": "cdf"}
    spanish = {"options": [{"text": "Sí", "correct": True}, {"text": "No"}], "figure": "cdf"}
    assert not extras_differences(english, spanish)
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


def test_a_change_to_the_english_page_or_extras_needs_a_new_record(book):
    book("Text.")
    assert not translated.is_up_to_date("01-test")
    for path in (paths.page_path("01-test", "en"), paths.extras_path("01-test", "en")):
        translated.main(["01"])
        assert translated.is_up_to_date("01-test")
        paths.write_text(path, "# Changed")
        assert not translated.is_up_to_date("01-test")


def test_a_notebook_is_executed_again_only_when_its_code_or_the_package_changes(
    book, capsys, monkeypatch
):
    def executes(*options):
        assert notebooks.main(["--lang", "en", *options]) == 0
        return "executing" in capsys.readouterr().out

    def stale(*parts):
        return notebooks.is_stale(page_of(*parts), notebooks.read_notebook("01-test", "en"))

    monkeypatch.setattr(notebooks, "package_hash", lambda: "before")
    book(*EXERCISE)
    assert executes()
    first = paths.notebook_path("01-test", "en").read_bytes()
    assert not stale(*EXERCISE)
    assert stale(*EXERCISE, "More prose.") and stale(*EXERCISE, cell("1"))
    book(*EXERCISE, "More prose.")
    assert not executes()
    assert not stale(*EXERCISE, "More prose.")
    assert notebooks.read_notebook("01-test", "en").cells[1].outputs[0].data["text/plain"] == "6.5"
    book(*EXERCISE)
    monkeypatch.setattr(notebooks, "package_hash", lambda: "after")
    assert not executes("--text-only")
    assert executes()
    assert paths.notebook_path("01-test", "en").read_bytes() == first.replace(b"before", b"after")


def test_one_run_tells_every_problem_and_writes_no_notebook(book, capsys, tmp_path):
    book(
        cell("import os, warnings\nmean = 6.5"),
        cell("assert abs(mean - 7.6) < 0.1\nassert mean < 2", "tags: [verify]"),
        cell("warnings.warn('on purpose')", "tags: [expect-warning]"),
        cell("warnings.warn('stray')"),
        cell("print(os.__file__, warnings.sys.prefix + os.sep)"),
        cell("1 / 0", "name: division"),
        cell("print('never reached')"),
    )
    assert notebooks.main(["--figures", str(tmp_path)]) == 1
    said = capsys.readouterr().out
    for expected in ("mean - 7.6 = -1.1", "assert mean < 2", "stray", "path of this machine"):
        assert expected in said
    assert "(division): raised" in said and "ZeroDivisionError" in said
    assert "on purpose" not in said
    shown = (tmp_path / "en-01-test.txt").read_text("utf-8")
    assert "\nUserWarning: on purpose\n---" in shown and "never reached" not in shown
    assert not paths.notebook_path("01-test", "en").exists()


def test_a_figure_needs_a_name_and_alt_text():
    drawn = [[{"data": {"image/png": "..."}}]]
    assert notebooks.figure_problems(page_of(cell("draw()", "name: curve")), drawn)
    assert not notebooks.figure_problems(page_of(cell("draw()", "name: a\nalt: A curve.")), drawn)


def test_a_workbook_has_the_starter_and_hint_but_no_solution():
    sources = [cell.source for cell in workbook(page_of(*EXERCISE)).cells]
    assert sources == [
        "# Title\nSee the [glossary](glossary.ipynb).",
        "mean = 6.5\nmean",
        "### Exercise 1.1: double it",
        "answer = ...",
        "<details>\n<summary>Hint</summary>\n\nMultiply.\n\n</details>",
    ]


def test_a_cell_that_needs_a_solution_is_caught():
    assert not hidden_dependencies(page_of(*EXERCISE, cell("[answer for answer in (mean, 1)]")))
    [problem] = hidden_dependencies(page_of(*EXERCISE, cell("print(mean, answer)")))
    assert "`answer`" in problem


def test_a_learners_work_is_never_overwritten(book, tmp_path):
    book(*EXERCISE)
    [mine] = write_workbooks(tmp_path / "mine", "es", ["01-test"])
    mine.write_text("my answers")
    assert write_workbooks(tmp_path / "mine", "es", ["01-test"]) == []
    assert mine.read_text() == "my answers"


@pytest.mark.parametrize("lang", paths.LANGUAGES)
def test_the_real_workbooks_are_valid_and_hold_no_raw_directive(lang):
    for name in paths.listed_pages():
        notebook = json.loads(workbook_text(name, lang))
        nbformat.validate(notebook)
        for item in notebook["cells"]:
            text = "".join(item["source"])
            assert not any(raw in text for raw in ("```{", ":::", "<!--", ".md)")), name
            assert "verify" not in item["metadata"].get("tags", [])
