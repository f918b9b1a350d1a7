"""The executed chapters in notebooks/, and whether they still match their text."""

import hashlib
import json
from collections.abc import Mapping
from typing import Any

import nbformat
from nbformat import NotebookNode

from coursetools import paths
from coursetools.notebooks.layout import Outputs, solved_notebook
from coursetools.sources.page import Page

FORMAT = 1


def code_hash(page: Page) -> str:
    """A digest of all that decides a chapter's outputs, the package aside."""
    cells = [[cell.source, sorted(set(cell.tags) - {"hide-input"})] for cell in page.executed]
    return hashlib.sha256(json.dumps(cells).encode()).hexdigest()[:16]


def read_notebook(name: str, lang: str) -> NotebookNode | None:
    path = paths.notebook_path(name, lang)
    return nbformat.reads(path.read_text("utf-8"), as_version=4) if path.exists() else None


def stored_outputs(page: Page, notebook: NotebookNode | None) -> Outputs | None:
    """The outputs of each executed cell, if the notebook was made from this very code."""
    if notebook is None or notebook.metadata.get("course", {}).get("code") != code_hash(page):
        return None
    outputs = [cell.outputs for cell in notebook.cells if cell.cell_type == "code"]
    return outputs if len(outputs) == len(page.executed) else None


def render(page: Page, outputs: Outputs, inputs: Mapping[str, Any]) -> str:
    """`inputs` records what the run depended on; see `inputs.py`."""
    notebook = solved_notebook(page, outputs)
    notebook.metadata.course = {**inputs, "format": FORMAT, "code": code_hash(page)}
    return nbformat.writes(notebook) + "\n"


def is_stale(page: Page, notebook: NotebookNode | None) -> bool:
    """Whether the notebook differs from what its text gives. The package is not considered."""
    outputs = stored_outputs(page, notebook)
    if notebook is None or outputs is None:
        return True
    expected = render(page, outputs, notebook.metadata.course)
    return expected != nbformat.writes(notebook) + "\n"


def figure_problems(page: Page, outputs: Outputs) -> list[str]:
    return [
        f"{cell.label}: draws a figure, so it needs a `name` and `alt` text."
        for cell, shown in zip(page.executed, outputs, strict=False)
        if any("image/png" in output.get("data", {}) for output in shown)
        and not (cell.name and cell.alt)
    ]
