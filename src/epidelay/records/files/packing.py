"""Files that hold other files: gzip and its kin, and zip archives of tables."""

import bz2
import gzip
import io
import lzma
import re
import zipfile
import zlib
from collections.abc import Callable

from ...text.messages import InputError, listing
from ...text.names import folded, quoted
from . import limits

_COMPRESSIONS: dict[bytes, Callable[[io.BytesIO], io.BufferedIOBase]] = {
    b"\x1f\x8b": gzip.open,
    b"BZh9": bz2.open,
    b"\xfd7zXZ": lzma.open,
}
_FAILURES = (OSError, EOFError, lzma.LZMAError, zlib.error, zipfile.BadZipFile, NotImplementedError)
_WORKBOOK_PARTS = {"[Content_Types].xml", "mimetype", "content.xml"}
_TABLE = re.compile(r".*\.(csv|tsv|tab|txt|dat|xls[xmb]?|ods|rds|rda(ta)?|dta|z?sav)(\.gz)?")
_NOT_DATA = re.compile(r"(read ?me|lee?a?me|leia-?me|lisez-?moi|licen[cs]).*")


def unpacked(data: bytes) -> bytes:
    for mark, unpack in _COMPRESSIONS.items():
        if data.startswith(mark):
            try:
                return bounded(unpack(io.BytesIO(data)), "unpacked_bytes", limits.UNPACKED_BYTES)
            except _FAILURES:
                raise InputError("linelist.damaged") from None
    return data


def bounded(stream: io.BufferedIOBase, what: str, limit: int) -> bytes:
    content = io.BytesIO()
    while chunk := stream.read(1 << 22):
        content.write(chunk)
        limits.enforce(what, content.tell(), limit)
    return content.getvalue()


def zipped_tables(data: bytes) -> dict[str, bytes]:
    """The files in a zip archive that could be tables; none if it is a workbook, or no zip."""
    if not data.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        return {}
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
        if _WORKBOOK_PARTS.intersection(archive.namelist()):
            return {}
        members = _tables(archive)
        if any(member.flag_bits & 1 for member in members):
            raise InputError("linelist.zip_password")
        # zipfile gives no more of a file than the size that it declares.
        sizes = {member.filename: member.file_size for member in members}
        limits.enforce("unpacked_bytes", sum(sizes.values()), limits.UNPACKED_BYTES)
        tables = {}
        for name in sizes:
            with archive.open(name) as file:
                tables[name] = unpacked(file.read(sizes[name] + 1))
            sizes[name] = len(tables[name])
            limits.enforce("unpacked_bytes", sum(sizes.values()), limits.UNPACKED_BYTES)
    except _FAILURES:
        raise InputError("linelist.damaged") from None
    return tables


def _tables(archive: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
    names = {member: member.filename.rpartition("/")[2] for member in archive.infolist()}
    files = [member for member, name in names.items() if name and not name.startswith((".", "~$"))]
    if len(files) == 1:
        return files
    tables = [m for m in files if _TABLE.fullmatch(names[m].lower())]
    tables = [m for m in tables if not _NOT_DATA.fullmatch(folded(names[m]))]
    if not tables:
        found = listing([quoted(member.filename) for member in files])
        raise InputError("linelist.no_table_in_zip", files=found or "-")
    return tables
