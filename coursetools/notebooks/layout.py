"""Lay a page out as a notebook that reads cleanly in plain JupyterLab or VS Code."""

import html
import re
from collections.abc import Iterator
from typing import Any

import nbformat
from nbformat import NotebookNode

from coursetools.paths import is_chapter
from coursetools.sources.page import Block, Code, Group, Insert, Page, Prose
from coursetools.words import word

Outputs = list[list[Any]]
_PAGE_LINK = re.compile(r"\]\(([\w-]+)\.md(#[^)\s]*)?\)")


def solved_notebook(page: Page, outputs: Outputs) -> NotebookNode:
    """The chapter with its solutions; `outputs` has one list for each executed cell."""
    notebook = new_notebook(list(_cells(page.blocks, page.lang, solved=True)))
    code = [cell for cell in notebook.cells if cell.cell_type == "code"]
    for count, (cell, shown) in enumerate(zip(code, outputs, strict=True), 1):
        cell.execution_count = count
        cell.outputs = nbformat.from_dict(shown)
        for output in cell.outputs:
            if "execution_count" in output:
                output.execution_count = count
            if "image/png" in output.get("data", {}):
                output.metadata.setdefault("image/png", {})["alt"] = cell.metadata.get("alt", "")
    return notebook


def workbook(page: Page) -> NotebookNode:
    """The chapter for a learner to run: no outputs, no solutions, a cell for each exercise."""
    return new_notebook(list(_cells(page.blocks, page.lang, solved=False)))


def new_notebook(cells: list[NotebookNode]) -> NotebookNode:
    """Cells are numbered by kind, so that the same text always gives the same file."""
    seen = {"code": 0, "markdown": 0}
    for cell in cells:
        seen[cell.cell_type] += 1
        cell.id = f"{cell.cell_type}-{seen[cell.cell_type]}"
    metadata = {
        "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
        "language_info": {"name": "python", "pygments_lexer": "ipython3"},
    }
    return nbformat.v4.new_notebook(cells=cells, metadata=nbformat.from_dict(metadata))


def _cells(blocks: list[Block], lang: str, solved: bool) -> Iterator[NotebookNode]:
    for block in blocks:
        match block:
            case Prose():
                yield _markdown(_relinked(block.text, lang, solved))
            case Code() if ("starter" if solved else "verify") not in block.tags:
                yield _code(block, lang)
            case Insert():
                yield _markdown(word("explorer_elsewhere", lang))
            case Group(kind="exercise"):
                yield from _cells(block.blocks, lang, solved)
            case Group(kind="solution") if solved:
                yield _markdown(f"**{word('solution', lang)}**")
                yield from _cells(block.blocks, lang, solved)
            case Group(kind="hint" | "fold"):
                title = block.title or word("hint", lang)
                yield from _folded(title, list(_cells(block.blocks, lang, solved)), lang)


def _relinked(text: str, lang: str, solved: bool) -> str:
    """Workbooks have every page beside them; notebooks/ has only the chapters."""

    def link(match: re.Match[str]) -> str:
        name, anchor = match[1], match[2] or ""
        if solved and not is_chapter(name):
            return f"](../../book/{lang}/{name}.md{anchor})"
        return f"]({name}.ipynb{anchor})"

    if solved:
        text = text.replace("](files/", f"](../../data/files/{lang}/")
        text = text.replace("](images/", f"](../../book/{lang}/images/")
    return _PAGE_LINK.sub(link, text)


def _folded(title: str, cells: list[NotebookNode], lang: str) -> Iterator[NotebookNode]:
    """No element can span cells, so each piece of prose folds alone and code is collapsed."""
    if cells and cells[0].cell_type == "code":
        yield _markdown(f"**{title}**")
    for position, cell in enumerate(cells):
        if cell.cell_type == "markdown":
            summary = html.escape(word("continued", lang, title=title) if position else title)
            cell.source = f"<details>\n<summary>{summary}</summary>\n\n{cell.source}\n\n</details>"
        else:
            cell.metadata.jupyter = {"source_hidden": True, "outputs_hidden": True}
        yield cell


def _markdown(text: str) -> NotebookNode:
    return nbformat.v4.new_markdown_cell(text)


def _code(block: Code, lang: str) -> NotebookNode:
    cell = nbformat.v4.new_code_cell(block.source)
    if "verify" in block.tags:
        cell.source = f"{word('verify_comment', lang)}\n{block.source}"
    if {"verify", "hide-input"} & set(block.tags):
        cell.metadata.jupyter = {"source_hidden": True}
    options = {"tags": list(block.tags), "name": block.name, "alt": block.alt}
    cell.metadata.update({key: value for key, value in options.items() if value})
    return cell
