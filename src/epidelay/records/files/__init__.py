"""Read a line list from a file as people really save it."""

from .reading import read_linelist

__all__ = ["read_linelist"]
