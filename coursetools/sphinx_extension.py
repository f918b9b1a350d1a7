"""The Sphinx extension that makes `jupyter-book build .` give the whole site.

Sphinx builds one language at a time. So this outer run reads no page: it hands over to
`build_site`, which runs Jupyter Book once for each edition.
"""

from pathlib import Path
from typing import Any

from sphinx.application import Sphinx
from sphinx.builders.html import StandaloneHTMLBuilder
from sphinx.errors import SphinxError

from coursetools.paths import CourseError
from coursetools.render.site import build_site


class NoPagesBuilder(StandaloneHTMLBuilder):
    def build(self, *args: Any, **kwargs: Any) -> None:  # type: ignore[misc]
        # Other extensions copy files into this folder when the build ends.
        (Path(self.outdir) / "_static").mkdir(parents=True, exist_ok=True)

    def build_update(self) -> None:  # type: ignore[misc]
        self.build()


def _build_editions(app: Sphinx, error: Exception | None) -> None:
    if error is None:
        try:
            build_site(Path(app.outdir), replace=True)
        except CourseError as problem:
            raise SphinxError(str(problem)) from None


def setup(app: Sphinx) -> dict[str, bool]:
    app.add_builder(NoPagesBuilder, override=True)
    app.connect("build-finished", _build_editions, priority=999)
    return {"parallel_read_safe": True}
