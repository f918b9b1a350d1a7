"""Writing a file whole or not at all."""

import os
import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..text.messages import InputError


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A scratch path beside ``path``, which takes its place once the block ends without error."""
    scratch = path.parent / f".{secrets.token_hex(8)}.part"
    try:
        scratch.touch(exist_ok=False)
        try:
            yield scratch
            os.replace(scratch, path)
        finally:
            scratch.unlink(missing_ok=True)
    except OSError as error:
        raise InputError("storage.cannot_write", path=path, cause=error.strerror or error) from None
