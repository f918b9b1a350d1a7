"""Generated tables in a page, between `<!-- table: NAME -->` and `<!-- /table -->`."""

import re
from collections.abc import Iterable, Sequence

from coursetools import paths
from coursetools.sources import translations


def markdown_table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(map(str, line)) + " |" for line in lines)


def with_table(page: str, name: str, table: str) -> str:
    """The text of a page with one table replaced."""
    place = re.compile(rf"(<!-- table: {re.escape(name)} -->\n).*?(<!-- /table -->)", re.DOTALL)
    filled, found = place.subn(lambda match: f"{match[1]}\n{table}\n\n{match[2]}", page)
    if found != 1:
        raise paths.CourseError(f"Put one <!-- table: {name} --> ... <!-- /table --> in the page.")
    return filled


def fill_table(page: str, name: str, tables: dict[str, str]) -> None:
    """Write a table, given by language, into every edition of a page."""
    in_step = [lang for lang in paths.TRANSLATIONS if translations.is_up_to_date(page, lang)]
    for lang in paths.LANGUAGES:
        path = paths.page_path(page, lang)
        paths.write_text(path, with_table(path.read_text("utf-8"), name, tables[lang]))
    # The editions changed together, so a translation that was up to date still is.
    for lang in in_step:
        translations.record(page, lang)
