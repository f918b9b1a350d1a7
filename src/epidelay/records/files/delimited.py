"""Text files with commas, semicolons, tabs or bars between the cells."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from pyarrow import csv as arrow_csv

from ...text.messages import InputError
from . import limits
from .decoding import as_utf8
from .layout import find_header, is_identifier, is_value
from .sheet import TOP_ROWS, Block, Sheet

_DELIMITERS = "\t;|,"
_DECLARATION = re.compile(rb'"?sep=([\t -~])"?[,;\t]*(?:\r\n?|\n)', re.IGNORECASE)
_BLOCK_BYTES = 1 << 22


def read_delimited(data: bytes, encoding: str | None, wanted: Sequence[str]) -> Sheet:
    data = as_utf8(data, encoding)
    if (
        data[:200]
        .lstrip()
        .lower()
        .startswith((b"<!doctype", b"<html", b"<?xml", b"<table", b"%pdf"))
    ):
        raise InputError("linelist.not_a_table")
    # Excel does not show its `sep=` line, so that line has no row number.
    declared = _DECLARATION.match(data)
    body = pa.py_buffer(data)[declared.end() if declared else 0 :]
    opening = body[:_BLOCK_BYTES].to_pybytes().decode(errors="ignore")
    delimiter = declared[1].decode() if declared else _likeliest_delimiter(opening)
    if "“" in opening:
        body = pa.py_buffer(_straightened(body.to_pybytes(), delimiter))
        opening = body[:_BLOCK_BYTES].to_pybytes().decode(errors="ignore")
    top = _split(opening, delimiter)
    if len(top) < TOP_ROWS and body.size > _BLOCK_BYTES and len(top) > 1:
        top.pop()  # cut short
    limits.enforce("columns", max(map(len, top), default=0), limits.COLUMNS)
    header, named = find_header(top, wanted)
    below = [row for row in top[header + 1 :] if row]
    if named and _has_row_names(top[header], below):
        top[header].insert(0, "")
    usual = Counter(map(len, below or [top[header]])).most_common(1)[0][0]
    width = len(top[header]) if named else usual
    if not named:
        top = [row[:width] for row in top]
    sheet = Sheet(top, [], [])
    sheet.blocks = _blocks(body, delimiter, usual, width, sheet.overflowing)
    return sheet


def _straightened(data: bytes, delimiter: str) -> bytes:
    """A word processor curls the quotation marks around a cell, which then no longer hold it."""
    edge = re.escape(delimiter) + r"\r\n"
    cell = rf'"[^"]*"|(?<![^{edge}])“([^"“”\r\n]*)[“”](?![^{edge}])'
    return re.sub(cell, lambda m: m[0] if m[1] is None else f'"{m[1]}"', data.decode()).encode()


def _split(text: str, delimiter: str, first_row: int = 1) -> list[list[str]]:
    lines = io.StringIO(text, newline="")
    rows: list[list[str]] = []
    try:
        for row in islice(csv.reader(lines, delimiter=delimiter, skipinitialspace=True), TOP_ROWS):
            rows.append(row)
    except csv.Error:  # a cell past the module's limit of 128 KB
        raise InputError("linelist.open_quote", row=first_row + len(rows)) from None
    return rows


def _likeliest_delimiter(opening: str) -> str:
    """The one that frees most dates and numbers; failing that, the one most rows agree on."""

    def merit(delimiter: str) -> tuple[int, int]:
        rows = _split(opening[:100_000], delimiter)
        widths = Counter(len(row) for row in rows if len(row) > 1)
        values = sum(is_value(cell) for row in rows for cell in row)
        return values, max(widths.values(), default=0)

    return max(_DELIMITERS, key=merit)


def _has_row_names(header: list[str], below: list[list[str]]) -> bool:
    """R's `write.table` numbers the rows, and gives that column no place in the header."""
    return (
        all(len(row) == len(header) + 1 and row[0].isdigit() for row in below)
        and any(row[-1] for row in below)
        and (not is_identifier(header[0]) or all(row[1].isdigit() for row in below))
    )


def _blocks(
    body: pa.Buffer, delimiter: str, usual: int, width: int, overflowing: list[int]
) -> Iterator[Block]:
    """Arrow reads the rows of the usual length at full speed, and hands over the others."""
    ragged: dict[int, str] = {}

    def set_aside(row: arrow_csv.InvalidRow) -> str:
        ragged[row.number] = row.text
        return "skip"

    def ragged_block() -> Block:
        rows = [_split(line, delimiter, number)[0] for number, line in ragged.items()]
        for (number, line), row in zip(ragged.items(), rows, strict=True):
            # An extra empty cell is harmless, unless a comma in a sentence pushed it out.
            pushed = len(row) > max(usual, width) and f"{delimiter} " in line
            if pushed or any(cell.strip() for cell in row[width:]):
                overflowing.append(number)
            _refuse_swallowed_rows(number, row, delimiter, width)
        return Block.of(ragged, rows, width)

    names = [str(i) for i in range(usual)]
    last = 0
    try:
        reader = arrow_csv.open_csv(
            pa.BufferReader(body),
            arrow_csv.ReadOptions(column_names=names, use_threads=False, block_size=_BLOCK_BYTES),
            arrow_csv.ParseOptions(
                delimiter=delimiter,
                newlines_in_values=True,
                ignore_empty_lines=False,
                invalid_row_handler=set_aside,
            ),
            arrow_csv.ConvertOptions(column_types=dict.fromkeys(names, pa.string())),
        )
        pending: set[int] = set()
        for batch in reader:
            pending.update(ragged)
            numbers = np.arange(last + 1, last + 1 + len(batch) + len(pending))
            numbers = numbers[~np.isin(numbers, list(pending))][: len(batch)]
            last = numbers[-1] if len(numbers) else last
            pending = {number for number in pending if number > last}
            if ragged:
                yield ragged_block()
                ragged.clear()
            yield _regular_block(Block(numbers, pa.table(batch)), delimiter, width, overflowing)
    except pa.ArrowInvalid:  # one row ran on for a whole block
        raise InputError("linelist.open_quote", row=max([last, *ragged]) + 1) from None
    if ragged:
        yield ragged_block()


def _regular_block(block: Block, delimiter: str, width: int, overflowing: list[int]) -> Block:
    columns = block.cells.columns
    for column in columns:
        if b"\n" in (raw := bytes(column.chunk(0).buffers()[2] or b"")) or b"\r" in raw:
            broken = pc.match_substring_regex(column, "[\r\n]").to_numpy()
            for number, cell in zip(block.numbers[broken], column.filter(broken), strict=True):
                _refuse_swallowed_rows(number, [cell.as_py()], delimiter, width)
    for column in columns[width:]:
        filled = pc.not_equal(pc.utf8_trim_whitespace(column), "").to_numpy()
        overflowing.extend(block.numbers[filled].tolist())
    columns += [pa.repeat("", len(block.numbers))] * (width - len(columns))
    return Block(block.numbers, pa.table(columns[:width], [str(i) for i in range(width)]))


def _refuse_swallowed_rows(number: int, row: list[str], delimiter: str, width: int) -> None:
    """A quotation mark left open makes one cell of the cases that follow it."""
    for cell in row:
        if len(cell.splitlines()) > 1 and cell.count(delimiter) >= max(width - 1, 1):
            pieces = re.split(f"[\r\n{re.escape(delimiter)}]", cell)
            if sum(is_value(piece) for piece in pieces[:1000] if piece[:1] != " ") > 1:
                raise InputError("linelist.open_quote", row=number)
