"""Tell the header, the cases and the notes of a sheet apart."""

import re
from collections.abc import Sequence
from itertools import zip_longest
from statistics import median

import numpy as np

from ...text.messages import InputError
from ...text.names import folded
from ..dates.running import counts_up
from ..dates.spellings import CALENDAR, Flaw, Kind, read_cell

RULE = r"^[-–—_=`]*$"
TOTAL = r"(?i)^\W*((sub-?|grand? )?total(es|s)?|suma?|mean|average|promedio|mediana?)\b"
_IDENTIFIER = re.compile(
    r"\b(id|ids|age|edad|code|codigo|cod|folio|dni|rut|cedula|documento|no|nro|num|numero|number)\b"
)
_DATE_WORD = re.compile(r"date|fecha|\b(fec|fis|dt|onset|inicio)\b")
_HINT = re.compile(r"#(?!n/[adv]$)[a-z][^!?]*$|[(\[].*[)\]]$|\W*(dd|mm|aaaa|yyyy)\W", re.IGNORECASE)
_WHOLE = re.compile(r"(\d+)(?:[.,]0{1,2})?|[1-9]\d{0,2}(?:[.,\s]\d{3})+")
_LABEL = re.compile(r"[^\d:]{2,40}\d?:(\s|$)|\w+(ed|ad[oa]) (by|por|on|el)\b")


def _header_words(header: object) -> str:
    return folded(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", str(header)))


def names_a_date(header: object) -> bool:
    return bool(_DATE_WORD.search(_header_words(header))) and not is_identifier(header)


def is_identifier(header: object) -> bool:
    """Whether a header names an id or an age, which may look like a date and never is one."""
    words = _header_words(header)
    return bool(_IDENTIFIER.search(words)) and not words.startswith(("date", "fecha"))


def is_date(cell: str) -> bool:
    return read_cell(cell).kind in CALENDAR


def is_value(cell: str) -> bool:
    return read_cell(cell).kind not in (Kind.MISSING, Kind.UNREADABLE)


def _is_word(cell: str) -> bool:
    reading = read_cell(cell)
    return reading.kind == Kind.UNREADABLE and reading.flaw == Flaw.NONE


def _filled(row: Sequence[str]) -> list[str]:
    return [cell.strip() for cell in row if cell.strip()]


def find_header(top: list[list[str]], wanted: Sequence[str] = ()) -> tuple[int, bool]:
    """The position of the row above the cases, and whether it names the columns.

    The header is the row that names most columns. With none, the position may be -1.
    """
    if not any(map(_filled, top)):
        raise InputError("linelist.empty")
    for position, row in enumerate(top):
        if wanted and set(map(folded, wanted)) <= set(map(folded, row)):
            return position, True
    values = [sum(map(is_value, row)) for row in top]
    cases = [row for row, count in zip(top, values, strict=True) if count] or top
    usual = median(len(_filled(row)) for row in cases)
    in_use = {i for row in cases for i, cell in enumerate(row) if cell.strip()}
    best, most, best_named = None, 0, False
    for position, row in enumerate(top):
        words = {c for i, c in enumerate(row) if i in in_use and _is_word(c) and not _HINT.match(c)}
        if 4 * values[position] > len(words) or (values[position] and len(words) < most):
            if most >= max(0.6 * usual, min(2, len(in_use))):
                break
            continue
        # Between equals the lower row wins, as under a title, unless only the upper names a date.
        named = any(names_a_date(word) and not _LABEL.match(word) for word in words)
        equal = len(words) == most > 0 and any(values) and not values[position]
        if len(words) > most or (equal and named >= best_named):
            best, most, best_named = position, len(words), named
    if best is not None and (sum(values) <= 2 or any(values[best + 1 :])):
        if _names_columns(top[best], top[best + 1 :]):
            return best, True
        first = best + (len(_filled(top[best])) < 2)
    elif any(values):
        first = 0
    else:
        raise InputError("linelist.no_header")
    while not values[first] and len(_filled(top[first])) < 2:  # titles and empty rows
        first += 1
    return first - 1, False


def _names_columns(row: list[str], below: list[list[str]]) -> bool:
    """False for what only looks like a header: a title, or a first case with many words."""
    below = [cells for cells in below[:20] if any(map(is_value, cells))]
    if not below:
        return True
    columns = list(zip_longest(*below, fillvalue=""))
    dated = [i for i, cells in enumerate(columns) if 2 * sum(map(is_date, cells)) > len(cells)]
    over_dates = [row[i].strip() for i in dated if i < len(row)]
    if len(_filled(row)) == 1 and len(dated) > 1:
        return False
    if len(row) == len(columns) - 1:  # R's `write.table` gives its row names no header
        return True
    # A word for "missing" is a cell of a case, though "SD" may stand for "start date".
    names = [cell for cell in over_dates if _is_word(cell) or re.fullmatch("(?i)s[a-z]", cell)]
    return not dated or (bool(names) and not any(map(is_date, over_dates)))


def is_units(row: Sequence[str]) -> bool:
    """Whether the row under the header holds only hints, such as "dd/mm/yyyy" or "(years)"."""
    return any(map(_HINT.match, _filled(row))) and not any(map(is_value, row))


def is_note(row: Sequence[str], set_apart: bool) -> bool:
    """Whether a row at the foot of a sheet is a remark; `set_apart` if an empty row precedes it."""
    first, *rest = _filled(row)
    if not _is_word(first):
        return False
    if _LABEL.match(first):  # such as "Source: ..." or "Exported on", and perhaps one date
        return sum(map(is_value, rest)) <= 1
    if any(map(is_date if set_apart and len(rest) < 2 < len(row) else is_value, rest)):
        return False
    sparse = len(rest) < len(row) // 2
    words = len(first.split())
    return words > 5 or (sparse and (set_apart or words > 1 or first[0] in "*#†(["))


def could_be_counts(rows: list[list[str]], used: set[int], width: int) -> set[int]:
    """The columns whose first cases hold only whole numbers that do not just number them."""
    rows = [[cell.strip() for cell in row] + [""] * (width - len(row)) for row in rows]
    cases = [row for row in rows if any(is_value(row[i]) for i in used)]
    found = set()
    for i in set(range(width)) - used:
        cells = [row[i] for row in cases if row[i]]
        others = (cell for cell in cells if not _WHOLE.fullmatch(cell))
        if any(read_cell(cell).kind != Kind.MISSING for cell in others):
            continue
        matches = filter(None, map(_WHOLE.fullmatch, cells))
        numbers = np.array([float(m[1] or re.sub(r"\D", "", m[0])) for m in matches])
        # Among a hundred counts, two are equal.
        if len(numbers) and not counts_up(numbers) and not 100 <= len(numbers) == len(set(numbers)):
            found.add(i)
    return found
