"""Find the column that a user means, however its header is typed."""

import re
import unicodedata
from collections.abc import Hashable, Iterable
from difflib import get_close_matches

from .messages import InputError, listing

_SHOWN_LENGTH = 60
_STRAIGHT = str.maketrans("‘’“”_", "''\"\" ")


def folded(name: object) -> str:
    """A name without its case, accents, stray spaces or curls on quotes; `_` is a space."""
    letters = unicodedata.normalize("NFKD", str(name)).casefold()
    kept = "".join(c for c in letters if unicodedata.category(c) not in ("Mn", "Cf"))
    return " ".join(kept.translate(_STRAIGHT).split())


def printable(value: object) -> str:
    """A user's text, with the characters that could command a terminal spelled out."""
    return "".join(
        c if c.isprintable() or unicodedata.category(c) == "Zs" else ascii(c)[1:-1]
        for c in str(value)
    )


def quoted(value: object) -> str:
    """A cell or a name as a message shows it."""
    whole = re.sub(r"\s+", " ", str(value)).strip()
    short = whole if len(whole) <= _SHOWN_LENGTH else whole[:_SHOWN_LENGTH] + "..."
    return f'"{printable(short)}"'


def find_column(headers: Iterable[Hashable], name: Hashable) -> int:
    """The position of the one header that answers to a name."""
    headers = list(headers)
    found = [i for i, header in enumerate(headers) if header == name]
    found = found or [i for i, header in enumerate(headers) if folded(header) == folded(name)]
    if len(found) > 1:
        raise InputError("dates.repeated_column", name=quoted(name), count=len(found))
    if found:
        return found[0]
    by_folded = {folded(header): header for header in headers}
    nearest = [key for key in by_folded if folded(name) and folded(name) in key]
    nearest += get_close_matches(folded(name), by_folded, cutoff=0.55)
    if nearest:
        names = [quoted(by_folded[key]) for key in dict.fromkeys(nearest)][:4]
        raise InputError("dates.unknown_column", name=quoted(name), nearest=listing(names))
    everything = listing([quoted(header) for header in headers], most=20)
    raise InputError("dates.no_column_like", name=quoted(name), columns=everything)
