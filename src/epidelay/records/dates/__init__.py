"""Turn dates, as people write them, into windows of time measured in days."""

from .numbers import read_numbers
from .windows import Windows, read_cutoff, read_windows

__all__ = ["Windows", "read_cutoff", "read_numbers", "read_windows"]
