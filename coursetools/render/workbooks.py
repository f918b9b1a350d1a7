"""Write the notebooks that a learner works in."""

from dataclasses import replace
from pathlib import Path

import nbformat

from coursetools import paths
from coursetools.notebooks.layout import workbook
from coursetools.render.inserts import expand
from coursetools.sources.page import Insert, Prose, read_page


def workbook_text(name: str, lang: str) -> str:
    page = read_page(name, lang)
    blocks = [
        Prose(expand(block.kind, lang), block.line)
        if isinstance(block, Insert) and block.kind != "explorer"
        else block
        for block in page.blocks
    ]
    return nbformat.writes(workbook(replace(page, blocks=blocks))) + "\n"


def write_workbooks(folder: Path, lang: str, names: list[str] | None = None) -> list[Path]:
    """Write the workbooks that the folder lacks, and return them. No file is ever overwritten.

    The pages without code come too, as notebooks, so that every link between pages works.
    """
    written = []
    for name in paths.listed_pages() if names is None else names:
        path = folder / f"{name}.ipynb"
        if not path.exists():
            paths.write_text(path, workbook_text(name, lang))
            written.append(path)
    paths.copy_attachments(lang, folder)
    return written
