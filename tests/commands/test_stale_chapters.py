"""An edit to the package makes stale the chapters that it can change, and no others."""

import shutil

import pytest

from coursetools import paths
from coursetools.commands import notebooks
from coursetools.notebooks import inputs
from coursetools.notebooks.stored import read_notebook
from coursetools.sources.page import read_page
from tests.book.scratch_pages import cell, use_book

CHAPTERS = {
    "01-right": 'ed.check("1.1", 5)',
    "02-blank": 'ed.check("2.1", ...)',
    "03-borrows": 'ed.check("1.1", 4)',
}
ANSWERS = "[1]\nanswer = 5\nmistakes = { low = 4, high = 6 }\n"
REASONS = '[1]\nlow = "Too low."\nhigh = "Too high."\n'


@pytest.fixture(scope="module")
def package(tmp_path_factory):
    """A copy of the package, and three chapters in two languages that were executed with it."""
    folder = tmp_path_factory.mktemp("stale")
    copy = folder / "src" / "epidelay"
    shutil.copytree(paths.PACKAGE, copy, ignore=shutil.ignore_patterns("__pycache__"))
    for chapter in ("01", "02"):
        (copy / "course" / "answers" / f"{chapter}.toml").write_text(ANSWERS)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(paths, "PACKAGE", copy)
        patch.setattr(paths, "LANGUAGES", ("en", "es"))
        patch.setenv("PYTHONPATH", str(copy.parent))
        use_book(folder, patch)
        for lang in paths.LANGUAGES:
            (copy / "text" / "locales" / lang / "exercises01.toml").write_text(REASONS)
            for name, code in CHAPTERS.items():
                source = f"import epidelay as ed\ned.set_language({lang!r})\n{code}"
                paths.write_text(paths.page_path(name, lang), f"# Title\n{cell(source)}")
        assert notebooks.main([]) == 0
        yield copy


@pytest.fixture
def edit(package):
    """Changes a file of the copy for one test."""
    kept = {}

    def change(name, old, new):
        content = kept.setdefault(package / name, (package / name).read_text("utf-8"))
        assert old in content
        (package / name).write_text(content.replace(old, new, 1), "utf-8")

    yield change
    for path, content in kept.items():
        paths.write_text(path, content)


def stale():
    return {
        f"{lang}{name[1]}"
        for name in CHAPTERS
        for lang in paths.LANGUAGES
        if not inputs.unchanged(read_page(name, lang), read_notebook(name, lang).metadata.course)
    }


@pytest.mark.parametrize(
    ("file", "old", "new", "expected"),
    [
        ("course/answers/01.toml", "= 5", "= 5.5", "en1 es1 en3 es3"),
        ("course/answers/02.toml", "= 5", "= 5.5", "en2 es2"),
        ("course/answers/02.toml", "[1]", "# A remark\n[1]", ""),
        ("course/answers/04.toml", "answer = ", "answer = 1", ""),
        ("text/locales/en/check.toml", 'blank = "', 'blank = "So. ', "en2"),
        ("text/locales/es/check.toml", 'right = "', 'right = "Bien. ', "es1"),
        ("text/locales/es/check.toml", 'right = "', 'renamed = "', "es1"),
        ("text/locales/en/check.toml", 'unknown = "', 'unknown = "So. ', ""),
        ("text/locales/en/exercises01.toml", "Too low", "Low", "en3"),
        ("text/locales/en/exercises01.toml", "Too high", "High", ""),
        ("course/exercises.py", "import ", "import  ", "en1 es1 en2 es2 en3 es3"),
    ],
)
def test_an_edit_makes_only_these_stale(edit, file, old, new, expected):
    assert not stale()
    edit(file, old, new)
    assert stale() == set(expected.split())


def test_a_chapter_that_starts_a_process_depends_on_every_message_of_its_language(edit):
    page = read_page("01-right", "en")
    page.cells[0].source = "!epidelay --help"
    before = inputs.Snapshot().record(page, [])
    edit("text/locales/es/check.toml", 'unknown = "', 'unknown = "Vaya. ')
    assert inputs.unchanged(page, before)
    edit("text/locales/en/check.toml", 'unknown = "', 'unknown = "So. ')
    assert not inputs.unchanged(page, before)


def test_the_command_executes_the_stale_chapter_alone_and_stores_the_new_words(edit, capsys):
    edit("text/locales/en/exercises01.toml", "Too low", "Far under")
    path = paths.notebook_path("03-borrows", "en")
    before = path.read_bytes()
    assert notebooks.main([]) == 0
    after, left = path.read_text("utf-8"), stale()
    path.write_bytes(before)
    said = capsys.readouterr().out
    assert said.count("executing") == 1 and "en/03-borrows: executing" in said
    assert "Far under" in after and not left
