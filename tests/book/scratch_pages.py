"""Small pages, and a book of their own, for the tests of the tools."""

from coursetools import paths
from coursetools.sources.page import parse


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


def use_book(folder, monkeypatch):
    """Keep the book and its notebooks in `folder` for this test."""
    monkeypatch.setattr(paths, "BOOK", folder / "book")
    monkeypatch.setattr(paths, "NOTEBOOKS", folder / "notebooks")

    def write(*parts, name="01-test"):
        for lang in paths.LANGUAGES:
            paths.write_text(paths.page_path(name, lang), "\n".join(["# Title", *parts]))

    return write
