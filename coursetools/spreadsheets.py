"""Write the book's spreadsheets to data/files: `python -m coursetools.spreadsheets`.

Chapter 14 has a simulated line list, spoiled on purpose, and a blank template. Each recipe has the
records of a simulated study.
"""

import datetime as dt
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from openpyxl import Workbook
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from coursetools import paths
from coursetools.studies import STUDIES
from coursetools.words import catalogue
from epidelay import family
from epidelay.text.messages import speaking, text

INCUBATION = family("lognormal").from_mean_sd(8, 4)
GROWTH_RATE, INFECTIONS, SEED = 0.08, 520, 4
FIRST_DAY, COMPLETE_UNTIL, EXPORTED = (dt.date(2024, *day) for day in ((2, 19), (4, 10), (4, 15)))
TEMPLATE_ROWS = 2000
_FIRST, _LAST, _ONSET = range(3)

Case = list[Any]  # first and last day of exposure, and onset


def simulate() -> list[Case]:
    """The cases known on the day of export, in order of onset. Some have no exposure window."""
    rng = np.random.default_rng(SEED)
    days, complete = (EXPORTED - FIRST_DAY).days, (COMPLETE_UNTIL - FIRST_DAY).days
    infected = np.log1p(rng.random(INFECTIONS) * np.expm1(GROWTH_RATE * days)) / GROWTH_RATE
    onset = np.floor(infected + family("lognormal").sample(rng, INFECTIONS, **INCUBATION))
    width = rng.choice([1, 2, 3, 4], INFECTIONS, p=[0.4, 0.3, 0.2, 0.1])
    first = np.floor(infected) - rng.integers(width)
    # Of the onsets after the last complete day, fewer and fewer have been entered.
    entered = rng.random(INFECTIONS) < np.where(onset > complete, 0.45 ** (onset - complete), 1)
    traced = rng.random(INFECTIONS) < 0.85
    cases: list[Case] = []
    for i in sorted(np.flatnonzero(entered & (onset < days)), key=lambda i: onset[i]):
        dates = [FIRST_DAY + dt.timedelta(n) for n in (first[i], first[i] + width[i] - 1, onset[i])]
        cases.append(dates if traced[i] else [None, None, dates[_ONSET]])
    return cases


def messy_linelist(lang: str) -> Workbook:
    words, rng = catalogue(f"spreadsheets/{lang}")["messy"], np.random.default_rng(SEED)
    rows = []
    for number, case in enumerate(_spoiled(simulate(), words["pending"]), start=1):
        person = [f"C-{number:03}", words["districts"][rng.integers(3)], int(rng.integers(4, 80))]
        rows.append([*person, *(_as_typed(day, rng.random(), words) for day in case)])
    for position in (131, 94, 93):  # pasted twice
        rows.insert(position + 9, rows[position])
    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title = words["sheet"]
    for row in ([words["title"]], [words["exported"]], [], words["header"], *rows[:60], []):
        sheet.append(row)
    for row in (*rows[60:], [], ["TOTAL", len(rows)], [words["footnote"]]):
        sheet.append(row)
    for row in sheet.iter_rows(min_row=5, min_col=4):
        for cell in row:
            cell.number_format = "DD/MM/YYYY"
    sheet["A1"].font = Font(bold=True, size=13)
    _lay_out(sheet, 4, [10, 12, 7, 24, 24, 24])
    return book


def template(lang: str) -> Workbook:
    words = catalogue(f"spreadsheets/{lang}")["template"]
    book = Workbook()
    sheet, guide = book.worksheets[0], book.create_sheet(words["guide"])
    sheet.title = words["sheet"]
    sheet.append([name for name, _ in words["columns"]])
    _lay_out(sheet, 1, [12, 14, 8, 8, 18, 18, 18, 20, 16, 22, 36])
    for letter in "AI":
        sheet.column_dimensions[letter].number_format = "@"  # or 007 becomes 7, and 1-2 a date
    for letter in "EFGHJ":
        sheet.column_dimensions[letter].number_format = "yyyy-mm-dd"
    last = TEMPLATE_ROWS + 1
    for cells, rule, message in (
        (f"E2:H{last} J2:J{last}", ("date", "between", "DATE(2000,1,1)", "TODAY()"), "not_a_date"),
        (f"A2:A{last}", ("custom", None, "COUNTIF($A:$A,A2)=1", None), "repeated_id"),
    ):
        settings = dict(zip(("type", "operator", "formula1", "formula2"), rule, strict=True))
        check = DataValidation(**settings, sqref=cells, allow_blank=True, error=words[message])
        check.showErrorMessage = True
        sheet.add_data_validation(check)
    for row in [words["guide_header"], *words["columns"], [None], *words["advice"]]:
        guide.append(row)
    for row in guide.iter_rows():
        for cell in row:
            cell.alignment = Alignment(wrap_text=True, vertical="top")
    _lay_out(guide, 1, [24, 100])
    return book


def study(name: str, lang: str, times: int = 1) -> Workbook:
    shared = catalogue(f"spreadsheets/{lang}")["studies"]
    words = shared[name]
    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title = shared["sheet"]
    for row in ([words["title"]], [], words["header"]):
        sheet.append(row)
    for values in STUDIES[name].simulate(times).itertuples(index=False):
        sheet.append([_as_cell(value, shared) for value in values])
    sheet["A1"].font = Font(bold=True, size=13)
    _lay_out(sheet, 3, [20] * len(words["header"]))
    return book


_MAKERS = (messy_linelist, template)


def file_names(lang: str) -> dict[str, str]:
    with speaking(lang):
        names = {make.__name__: text(f"handouts.file.{make.__name__}") for make in _MAKERS}
    words = catalogue(f"spreadsheets/{lang}")["studies"]
    return names | {name: words[name]["file"] for name in STUDIES}


def write_all(folder: Path = paths.HANDOUTS) -> None:
    for lang in paths.LANGUAGES:
        (folder / lang).mkdir(parents=True, exist_ok=True)
        books = {make.__name__: make(lang) for make in _MAKERS}
        books |= {name: study(name, lang) for name in STUDIES}
        for name, book in books.items():
            book.properties.creator = "epidelay"
            book.save(folder / lang / file_names(lang)[name])


def _spoiled(cases: list[Case], pending: str) -> list[Case]:
    """Four slips, each of which shows itself in a different way."""
    dated = [case for case in cases if case[_FIRST]]
    dated[18][_ONSET] = pending
    reversed_ = next(case for case in dated[40:] if case[_FIRST] < case[_LAST])
    reversed_[_FIRST], reversed_[_LAST] = reversed_[_LAST], reversed_[_FIRST]
    dated[66][_FIRST : _LAST + 1] = [day.replace(year=2023) for day in dated[66][:_ONSET]]
    dated[100][_ONSET] = dated[100][_ONSET].replace(year=2025)
    return cases


def _as_typed(day: dt.date | str | None, chance: float, words: dict[str, Any]) -> Any:
    if day is None:
        return words["missing"][int(chance * len(words["missing"]))] or None
    if isinstance(day, str) or chance < 0.6:
        return day
    month = words["months"][day.month - 2]
    spelling = words["spellings"][int((chance - 0.6) / 0.4 * len(words["spellings"]))]
    return spelling.format(day=day, month=month, short=month[:3])


def _as_cell(value: Any, words: dict[str, Any]) -> Any:
    if pd.isna(value):
        return None
    if isinstance(value, bool):
        return words["yes" if value else "no"]
    return value.date() if isinstance(value, pd.Timestamp) else value


def _lay_out(sheet: Worksheet, header_row: int, widths: list[int]) -> None:
    for cell, width in zip(sheet[header_row], widths, strict=True):
        cell.font, cell.fill = Font(bold=True), PatternFill("solid", fgColor="DCE9F2")
        sheet.column_dimensions[cell.column_letter].width = width
    sheet.freeze_panes = f"A{header_row + 1}"


if __name__ == "__main__":
    write_all()
