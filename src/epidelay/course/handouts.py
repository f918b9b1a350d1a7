"""Spreadsheets that ship with the package, for a learner to open and change."""

import os
from pathlib import Path

from ..support.files import replacing
from ..text.messages import InputError, current_language, listing, tell, text
from ..text.names import printable

NAMES = ("messy_linelist", "template")


def copy(name: str, folder: str | os.PathLike[str] = ".") -> Path:
    """Put a spreadsheet, in the current language, in a folder and return its path.

    A file that already has that name is never replaced. If it differs, a line says so.

    Parameters:
        name: `"messy_linelist"`, simulated with the faults of a real one, or a blank `"template"`.
        folder: Where to put it.

    Example:
        >>> path = ed.datasets.copy("template")
    """
    if name not in NAMES:
        raise InputError("handouts.unknown", name=name, names=listing(NAMES))
    file = text(f"handouts.file.{name}")
    content = (shipped_folder() / "files" / current_language() / file).read_bytes()
    path = Path(folder).expanduser() / file
    if not os.path.lexists(path):
        with replacing(path) as scratch:
            scratch.write_bytes(content)
    elif not path.is_file() or path.read_bytes() != content:
        tell(text("handouts.kept", path=printable(path)))
    return path


def shipped_folder() -> Path:
    package = Path(__file__).parents[1]
    in_wheel, in_repository = package / "data", package.parents[1] / "data"
    return in_wheel if in_wheel.is_dir() else in_repository
