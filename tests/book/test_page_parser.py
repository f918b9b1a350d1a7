"""Reading a page, and the record of its translation."""

import pytest

from coursetools import paths
from coursetools.commands import translated
from coursetools.paths import CourseError
from coursetools.sources.page import parse
from coursetools.sources.translations import is_up_to_date
from tests.book.scratch_pages import cell, page_of, use_book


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


def test_a_change_to_the_english_page_or_extras_needs_a_new_record(tmp_path, monkeypatch):
    book = use_book(tmp_path, monkeypatch)
    book("Text.")
    assert not is_up_to_date("01-test", "es")
    for path in (paths.page_path("01-test", "en"), paths.extras_path("01-test", "en")):
        translated.main(["01", "--lang", "es"])
        assert is_up_to_date("01-test", "es")
        paths.write_text(path, "# Changed")
        assert not is_up_to_date("01-test", "es")
