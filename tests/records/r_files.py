"""Write small files in R's binary format."""

import gzip
import struct


def serialized(value, **attributes):
    """An R vector or list in R's binary format."""

    def integers(*numbers):
        return struct.pack(f">{len(numbers)}i", *numbers)

    def string(word):
        return integers(0x8009, len(word.encode())) + word.encode()

    if isinstance(value[0], bytes):
        kind, body = 19, b"".join(value)
    elif isinstance(value[0], str):
        kind, body = 16, b"".join(map(string, value))
    else:
        kind, body = 14, struct.pack(f">{len(value)}d", *value)
    pairs = b"".join(
        integers(0x402, 1) + string(name.strip("_").replace("_", ".")) + serialized(item)
        for name, item in attributes.items()
    )
    flags = kind | 0x200 * bool(attributes) | 0x100 * ("class_" in attributes)
    return integers(flags, len(value)) + body + (pairs + integers(254) if pairs else b"")


def rds(content):
    return gzip.compress(b"X\n" + struct.pack(">3i", 2, 0x40200, 0x20300) + content)


def r_frame(columns, size):
    names = [str(10 * i) for i in range(size)]
    return serialized([*columns.values()], names=[*columns], class_=["data.frame"], row_names=names)
