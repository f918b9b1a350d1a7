"""Excel and OpenDocument workbooks.

calamine reads the values. It returns errors and formulas with no value as empty cells, and holds a
sheet as one rectangle however little is in it, so one file a format first looks for both.
"""

from .sheets import read_sheets

__all__ = ["read_sheets"]
