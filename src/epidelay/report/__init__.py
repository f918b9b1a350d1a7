"""A report of fitted delays, as one web page that needs no other file."""

from ..records.rising import still_rising
from .writing import write_report

__all__ = ["still_rising", "write_report"]
