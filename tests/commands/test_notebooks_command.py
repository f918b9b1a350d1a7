"""`course.py notebooks`: when it executes a chapter, and what it says of the run."""

from coursetools import paths
from coursetools.commands import notebooks
from coursetools.notebooks import inputs
from coursetools.notebooks.stored import figure_problems, is_stale, read_notebook
from tests.book.scratch_pages import EXERCISE, cell, page_of, use_book


def test_a_notebook_is_executed_again_only_when_its_code_or_the_data_change(
    capsys, monkeypatch, tmp_path
):
    book = use_book(tmp_path, monkeypatch)

    def executes(*options):
        assert notebooks.main(["--lang", "en", *options]) == 0
        return "executing" in capsys.readouterr().out

    def stale(*parts):
        return is_stale(page_of(*parts), read_notebook("01-test", "en"))

    monkeypatch.setattr(paths, "DATA", tmp_path)
    book(*EXERCISE)
    assert executes()
    first = paths.notebook_path("01-test", "en").read_bytes()
    assert not stale(*EXERCISE)
    assert stale(*EXERCISE, "More prose.") and stale(*EXERCISE, cell("1"))
    book(*EXERCISE, "More prose.")
    assert not executes()
    assert not stale(*EXERCISE, "More prose.")
    assert read_notebook("01-test", "en").cells[1].outputs[0].data["text/plain"] == "6.5"
    book(*EXERCISE)
    before = inputs.Snapshot().package.encode()
    (tmp_path / "new.csv").write_text("a")
    after = inputs.Snapshot().package.encode()
    assert not executes("--text-only")
    assert executes()
    assert paths.notebook_path("01-test", "en").read_bytes() == first.replace(before, after)


def test_one_run_tells_every_problem_and_writes_no_notebook(capsys, tmp_path, monkeypatch):
    book = use_book(tmp_path, monkeypatch)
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
    assert figure_problems(page_of(cell("draw()", "name: curve")), drawn)
    assert not figure_problems(page_of(cell("draw()", "name: a\nalt: A curve.")), drawn)
