"""Put the site together: every edition, its downloads and slides, and the landing page."""

import shutil
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from coursetools import paths
from coursetools.paths import CourseError
from coursetools.render import edition
from coursetools.render.landing import landing_page
from coursetools.render.slides import build_slides
from coursetools.render.workbooks import write_workbooks
from coursetools.words import word

_OURS = ".course-site"


def build_site(
    out: Path = paths.SITE,
    draft: bool = False,
    only: list[str] | None = None,
    replace: bool = False,
) -> Path:
    """Build into `out`, which is replaced only once the new site is whole.

    A draft passes over missing pages, stale outputs and warnings; `only` picks its pages by prefix.
    """
    ours = replace or out == paths.SITE or (out / _OURS).exists()
    if out.exists() and not ours and (out.is_file() or any(out.iterdir())):
        raise CourseError(word("not_a_site", paths.system_language(), folder=out))
    names = paths.listed_pages()
    if draft:
        names = paths.select(["index", "setup", *only], names) if only else names
        names = [n for n in names if all(paths.page_path(n, x).exists() for x in paths.LANGUAGES)]
    with tempfile.TemporaryDirectory() as scratch:
        site = Path(scratch) / "site"
        sources = [Path(scratch) / lang for lang in paths.LANGUAGES]
        for source in sources:
            edition.stage(source.name, names, source, draft)
        with ThreadPoolExecutor() as pool:
            rendered = list(pool.map(lambda source: edition.render(source, draft), sources))
        for lang, pages in zip(paths.LANGUAGES, rendered, strict=True):
            shutil.copytree(pages, site / lang)
            _add_downloads(site / lang, lang, names)
            build_slides(site / lang, lang)
        paths.write_text(site / "index.html", landing_page(names))
        paths.write_text(site / ".nojekyll", "")  # Or GitHub Pages may drop folders like _static.
        paths.write_text(site / _OURS, "Built by course.py, and replaced by the next build.\n")
        if out.exists():
            shutil.rmtree(out)
        shutil.copytree(site, out)
    return out


def _add_downloads(folder: Path, lang: str, names: list[str]) -> None:
    write_workbooks(folder / "workbooks", lang, names)
    (folder / "solved").mkdir()
    for name in names:
        if (solved := paths.notebook_path(name, lang)).exists():
            shutil.copy(solved, folder / "solved")
