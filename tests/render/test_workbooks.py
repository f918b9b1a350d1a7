"""The notebooks that a learner works in."""

import json

import nbformat
import pytest

from coursetools import paths
from coursetools.notebooks.layout import workbook
from coursetools.render.workbooks import workbook_text, write_workbooks
from tests.book.scratch_pages import EXERCISE, page_of, use_book


def test_a_workbook_has_the_starter_and_hint_but_no_solution():
    sources = [cell.source for cell in workbook(page_of(*EXERCISE)).cells]
    assert sources == [
        "# Title\nSee the [glossary](glossary.ipynb).",
        "mean = 6.5\nmean",
        "### Exercise 1.1: double it",
        "answer = ...",
        "<details>\n<summary>Hint</summary>\n\nMultiply.\n\n</details>",
    ]


def test_a_learners_work_is_never_overwritten(tmp_path, monkeypatch):
    book = use_book(tmp_path, monkeypatch)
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
