"""Where a report may be written, and writing it there."""

import os
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from ..inference.answers import Answers
from ..support.files import replacing
from ..text.messages import InputError, speaking, tell, text
from ..text.names import printable

# How every report begins, and so how a later one knows that it may take its place.
SIGNATURE = "<!DOCTYPE html>\n<!-- epidelay report, format 1 -->\n"
_ANY_FORMAT = SIGNATURE.partition("1")[0].encode()

FilePath = str | os.PathLike[str]


def write_report(
    fits: Answers | Iterable[Answers] | Mapping[str, Iterable[Answers]],
    path: FilePath,
    *,
    lang: str | None = None,
    title: str | None = None,
    events: tuple[str, str] | None = None,
    command: str | None = None,
    source: FilePath | None = None,
    skipped: Mapping[str, Sequence[int]] | None = None,
    notes: Mapping[str | None, Sequence[object]] | None = None,
    overwrite: bool = False,
) -> Path:
    """Write fits as one self-contained web page, and return its path.

    The page holds no identifiers of cases: rows are named only by ``read_linelist``'s numbers.

    Parameters:
        fits: Fits of the same data, to compare, or a dictionary from each group's label to those.
        path: Where to write. An earlier report there is replaced, and a line says so.
        lang: `"en"` or `"es"`; by default, the current language.
        title, events: The page's heading, and the names of the primary and the secondary event.
        command: Shown, without folders, as the way to reproduce the report.
        source: The line list's file. The report gives its name and never replaces it.
        skipped: The line list's `attrs["skipped"]`.
        notes: Further warnings by group, or under None for all.
        overwrite: Replace a file that is not a report, which is otherwise refused.

    Example:
        >>> fit = ed.fit(ed.Delays([3, 5, 8], [4, 6, 9], count=[5, 9, 4]), "gamma", "grid")
        >>> page = ed.write_report([fit], "report.html", events=("exposure", "onset"))
    """
    from .page import Context, render

    path = Path(path).expanduser()
    origin = None if source is None else Path(source).expanduser()
    with speaking(lang):
        check_destination(path, origin, overwrite)
        context = Context(path, title, events, command, origin, skipped or {}, notes or {})
        page = SIGNATURE + render(fits, context)
        replaced = check_destination(path, origin, overwrite)
        with replacing(path) as scratch:
            scratch.write_bytes(page.encode("utf-8"))
        if replaced and not overwrite:
            tell(text("report.replaced", name=printable(path.name)))
    return path


def check_destination(path: Path, source: Path | None, overwrite: bool = False) -> bool:
    """Refuse a path that a report may not take; otherwise say whether it holds a file now."""
    with suppress(OSError):
        if source is not None and path.samefile(source):
            raise InputError("report.over_input", path=printable(path))
    if path.suffix.lower() not in (".html", ".htm"):
        raise InputError("report.not_html", path=printable(path))
    if not os.path.lexists(path):
        return False
    if not overwrite and not _is_report(path):
        raise InputError("report.exists", path=printable(path))
    return True


def _is_report(path: Path) -> bool:
    with suppress(OSError):
        if path.is_file():
            with path.open("rb") as file:
                return file.read(len(_ANY_FORMAT)) == _ANY_FORMAT
    return False
