"""Every chapter is a MyST notebook to jupytext's own command, and survives a trip through it."""

import shutil
import subprocess
import sys

import jupytext
import nbformat
import pytest

from coursetools import paths
from coursetools.notebooks.layout import workbook
from coursetools.notebooks.stored import code_hash
from coursetools.sources.page import parse, read_page


@pytest.fixture(scope="module", params=paths.LANGUAGES)
def converted(request, tmp_path_factory):
    """Each chapter of one edition, with the notebook that `jupytext --to ipynb` makes of it."""
    lang, folder = request.param, tmp_path_factory.mktemp("jupytext")
    copies = [shutil.copy(paths.page_path(name, lang), folder) for name in paths.chapters()]
    subprocess.run([sys.executable, "-m", "jupytext", "-q", "--to", "ipynb", *copies], check=True)
    return [
        (read_page(name, lang), nbformat.read(folder / f"{name}.ipynb", as_version=4))
        for name in paths.chapters()
    ]


def test_jupytext_makes_a_notebook_with_a_kernel_and_every_cell(converted):
    for page, notebook in converted:
        nbformat.validate(notebook)
        assert notebook.metadata.kernelspec == workbook(page).metadata.kernelspec, page.name
        code = [cell.source for cell in notebook.cells if cell.cell_type == "code"]
        assert code and code == [cell.source for cell in page.cells], page.name


def test_a_chapter_saved_by_jupytext_is_the_same_chapter(converted):
    for page, notebook in converted:
        saved = parse(jupytext.writes(notebook, "md:myst"), page.name, page.lang)
        assert workbook(saved) == workbook(page) and code_hash(saved) == code_hash(page)
