"""Archives, statistical programs' files, broken spreadsheets and files with no header."""

import datetime as dt
import json
import re
import subprocess
import sys
import zipfile
from pathlib import Path

import numpy as np
import openpyxl
import pandas as pd
import pyreadstat
import pytest
import xlwt

from epidelay import Delays, fit
from epidelay.records.dates import read_numbers, read_windows
from epidelay.records.files import limits, read_linelist
from epidelay.records.files.reading import read_table
from epidelay.text.messages import InputError, speaking
from tests.records.r_files import r_frame, rds, serialized

RECORDS = Path(__file__).parents[1] / "data" / "records"
CASES = {case["file"]: case for case in json.loads((RECORDS / "cases.json").read_text())}
TABLE = "a,b\n2024-03-05,2024-03-09\n2024-03-06,2024-03-08\n"
MARCH_5 = 19787


@pytest.fixture(autouse=True)
def english():
    with speaking("en"):
        yield


def outcome(cases, columns=("a", "b"), **options):
    """All that a user gets: the windows and what is said of them, or the refusal."""
    try:
        found = read_windows(cases, columns, **options).values()
    except InputError as error:
        return str(error)
    return [(str([w.start.tolist(), w.end.tolist()]), str(w.notes + w.warnings)) for w in found]


def delays_in(path, **options):
    found = read_windows(read_table(path, ["a", "b"]), ["a", "b"], **options)
    return (found["b"].start - found["a"].start).tolist()


def zipped(path, files):
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return path


def columns_of(name):
    return ["a", "b"] if name not in CASES and "RData" not in name else ["onset", "report"]


@pytest.mark.parametrize(
    ("name", "mean"),
    [
        *[(name, 7.62) for name in ("hidden_time.xlsx", "scaled_column.rds", "missing_level.rds")],
        ("list_of_frames.RData", 5.79),
        *[
            (name, CASES[name]["answer"]["mean"])
            for name in ("utc_midnight.csv", "placeholder.csv", "nines.csv", "not_available.csv")
            + ("other_months.csv", "one_table.zip", "stata.dta")
        ],
    ],
)
def test_the_answer_needs_no_option(name, mean):
    columns = columns_of(name)
    cases = read_linelist(RECORDS / name)
    summary = fit(Delays.from_dates(cases, *columns), "gamma", method="mle").summary()
    assert summary.loc["mean", "estimate"] == pytest.approx(mean, rel=0.004)
    assert outcome(cases, columns) == outcome(read_table(RECORDS / name, columns), columns)


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("identifiers.csv", "running number"),
        ("error_cells.xlsx", 'row 2 ("#REF!")'),
        ("uncalculated.xlsx", "never calculated"),
        ("half_converted.xlsx", "swapped day and month"),
    ],
)
def test_python_and_the_command_refuse_alike(name, said):
    columns = columns_of(name)
    message = outcome(read_table(RECORDS / name, columns), columns)
    assert said in message
    assert outcome(read_linelist(RECORDS / name), columns) == message


def test_what_was_decided_follows_the_rows_and_not_a_changed_column(tmp_path):
    columns = ["onset", "report"]
    cases, table = (read(RECORDS / "placeholder.csv") for read in (read_linelist, read_table))
    assert "1900-01-01" in str(outcome(cases.iloc[9:20], columns))
    assert outcome(cases.iloc[9:20], columns) == outcome(table.iloc[9:20], columns)
    cases.to_parquet(tmp_path / "cases.parquet")
    cases.loc[2, "onset"] = pd.Timestamp("2024-03-05")
    assert read_windows(cases, columns)["onset"].start[0] == MARCH_5


def test_thousands_survive_conversion(tmp_path):
    (tmp_path / "n.csv").write_text("a;n\n2024-03-05;1.000\n2024-03-06;12\n")
    counts, _ = read_numbers(read_linelist(tmp_path / "n.csv"), "n", whole=True)
    assert counts.tolist() == [1000, 12]


def test_columns_that_could_be_counts_come_too(tmp_path):
    rows = [f"{i},2024-03-05,{n},{n}.5,-{i},x" for i, n in enumerate([4, 0, 9, 4], 1)]
    (tmp_path / "n.csv").write_text("\n".join(["id,a,n,kg,z,w", *rows, "5,2024-03-05,NA,,,"]))
    assert list(read_table(tmp_path / "n.csv", ["a"])) == ["a", "n"]


def test_a_label_merged_across_columns_is_filled_down():
    assert read_linelist(RECORDS / "merged_label.xlsx")["g"].tolist() == ["X"] * 30 + ["Y"] * 42


def ods(path, rows):
    spaces = "".join(
        f' xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text", "calcext")
    )
    body = "".join(
        row if "table-row" in row else f"<table:table-row>{row}</table:table-row>" for row in rows
    )
    content = (
        f"<office:document-content{spaces}><office:body><office:spreadsheet>"
        f'<table:table table:name="S">{body}</table:table>'
        "</office:spreadsheet></office:body></office:document-content>"
    )
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    return zipped(path, {"mimetype": kind, "META-INF/manifest.xml": "<m/>", "content.xml": content})


def ods_cell(text):
    if text.startswith("="):
        return f'<table:table-cell table:formula="of:{text}"/>'
    kind = 'office:value-type="string"'
    if text.startswith("#"):
        kind += ' office:string-value="" table:formula="of:=x" calcext:value-type="error"'
    return f"<table:table-cell {kind}><text:p>{text}</text:p></table:table-cell>"


def workbook(path, rows):
    if path.suffix == ".ods":
        return ods(path, ["".join(map(ods_cell, row)) for row in rows])
    if path.suffix == ".xlsx":
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append(row)
    else:
        book = xlwt.Workbook()
        sheet = book.add_sheet("S")
        for (i, j), cell in np.ndenumerate(np.array(rows, dtype=object)):
            if cell.startswith("#"):
                sheet.row(i).set_cell_error(j, cell.replace("N/A", "N/A!"))
            else:
                sheet.write(i, j, xlwt.Formula(cell[1:]) if cell.startswith("=") else cell)
    book.save(path)
    return path


@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods"])
@pytest.mark.parametrize(
    ("cell", "said"),
    [("#REF!", "spreadsheet's error"), ("=A3+7", "never calculated"), ("#N/A", "read as missing")],
)
def test_broken_cells_matter_only_in_a_column_in_use(tmp_path, suffix, cell, said):
    rows = [["a", "b", "c"], ["2024-03-05", "2024-03-09", "2024-03-09"]]
    path = workbook(tmp_path / f"c.{suffix}", [*rows, ["2024-03-06", "2024-03-08", cell]])
    assert delays_in(path) == [4, 2]
    table = read_table(path, ["a", "c"])
    assert said in str(outcome(table, ["a", "c"]))
    marked = read_windows(table, ["c"], unreadable="mark")["c"].unreadable
    assert table.index[marked].tolist() == ([] if cell == "#N/A" else [3])


@pytest.mark.parametrize(
    ("stored", "refused"),
    [(' t="str"><f>X</f><v></v>', False), ("><f>X</f><v>45360</v>", False)]
    + [("><f>X</f><v>0</v>", True), ('><f t="shared" si="0"/>', True)],
)
def test_a_formula_is_refused_only_if_it_has_no_value(tmp_path, stored, refused):
    path = workbook(tmp_path / "c.xlsx", [["a", "b"], [45356, 45360], [45356, "=X"], ["", "=Y"]])
    with zipfile.ZipFile(path) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    name = "xl/worksheets/sheet1.xml"
    files[name] = re.sub("><f>X</f><v ?(/>|></v>)", stored, files[name].decode())
    table = read_table(zipped(path, files))
    assert (len(table), "never calculated" in str(outcome(table))) == (2, refused)


def test_midnight_among_a_spreadsheets_times_is_an_instant(tmp_path):
    times = [dt.datetime(2024, 3, 5) + dt.timedelta(minutes=397 * i) for i in range(12)]
    path = workbook(tmp_path / "c.xlsx", [["a"], *([time] for time in times)])
    found = read_windows(read_linelist(path), ["a"])["a"]
    assert found.start[0] == found.end[0] == MARCH_5


@pytest.mark.skipif(sys.platform != "linux", reason="needs a cap on memory")
def test_a_stray_cell_is_refused_in_little_memory(tmp_path):
    gap = '<table:table-row table:number-rows-repeated="1000000">'
    gap += "<table:table-cell/></table:table-row>"
    nearer = ods(tmp_path / "c.ods", [ods_cell("a") * 40, gap, ods_cell("x")])
    book = openpyxl.Workbook()
    book.active["A1"], book.active["AN1000000"] = "a", "x"
    book.save(tmp_path / "c.xlsx")
    program = """if True:
        import re, resource, sys
        from epidelay.records.files import read_linelist, workbooks
        held = int(re.search(r"VmSize:\\s*(\\d+)", open("/proc/self/status").read())[1]) * 1024
        resource.setrlimit(resource.RLIMIT_AS, (held + 200_000_000,) * 2)
        for path in sys.argv[1:]:
            try:
                read_linelist(path)
            except ValueError as error:
                print(error.key)
    """
    paths = [RECORDS / "stray_cell.ods", nearer, tmp_path / "c.xlsx"]
    run = subprocess.run([sys.executable, "-c", program, *paths], capture_output=True, text=True)
    assert run.stdout.split() == ["linelist.limit.sheet_cells", *["linelist.stray_cell"] * 2]


def test_a_zip_gives_the_table_among_its_files(tmp_path):
    glossary = workbook(tmp_path / "g.xlsx", [["name", "meaning"], ["a", "onset"]]).read_bytes()
    files = {"d/cases.csv": TABLE, "__MACOSX/d/._cases.csv": "\1\2\3", "README.txt": "Hi"}
    path = zipped(tmp_path / "z.zip", files | {"glossary.xlsx": glossary, "notes.pdf": "%PDF"})
    assert (delays_in(path), read_table(path).attrs["sheet"]) == ([4, 2], "d/cases.csv")


def test_a_zip_that_leaves_a_doubt_or_is_too_large(tmp_path, monkeypatch):
    path = zipped(tmp_path / "z.zip", {"1.csv": TABLE, "2.csv": TABLE + TABLE[4:]})
    with pytest.raises(InputError, match='"1.csv", "2.csv"'):
        read_table(path)
    assert len(read_table(path, sheet="2.csv")) == 4
    with pytest.raises(InputError, match='no table.*"a.pdf"'):
        read_table(zipped(tmp_path / "p.zip", {"a.pdf": "", "b.pdf": ""}))
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 100)
    with pytest.raises(InputError, match="Unpacked"):
        read_table(path)


@pytest.mark.parametrize("version", [114, 117, 118])
def test_stata(tmp_path, version):
    days = pd.to_datetime(["2024-03-05", "2024-03-06", "2024-03-07", None])
    frame = pd.DataFrame({"a": days - pd.Timedelta(hours=1), "b": days + pd.Timedelta(days=4)})
    frame = frame.assign(month=days, week=days, sex=[1, 2, 1, 3])
    formats = {"a": "tc", "b": "td", "month": "tm", "week": "tw"}
    labels = {"sex": {1: "Niña", 2: "Niño"}}
    path = tmp_path / "c.dta"
    frame.to_stata(path, convert_dates=formats, value_labels=labels, version=version)
    np.testing.assert_array_equal(delays_in(path), [4, 4, 4, np.nan])
    cases = read_linelist(path)
    assert cases["sex"].tolist() == ["Niña", "Niño", "Niña", "3"]
    month, week = read_windows(cases, ["month", "week"]).values()
    assert (month.start[0], month.end[0]) == (MARCH_5 - 4, MARCH_5 + 27)
    assert (week.start[0], week.end[0]) == (MARCH_5 - 1, MARCH_5 + 6)


@pytest.mark.parametrize("compress", [False, True])
def test_spss(tmp_path, compress):
    zero = dt.date(1582, 10, 14)
    a, b, unknown = ((dt.date(2024, 3, day) - zero).days * 86400.0 for day in (5, 9, 31))
    pyreadstat.write_sav(
        pd.DataFrame({"a": [a, a], "b": [b, unknown], "days": [4.0, 88], "sex": [1.0, 2]}),
        tmp_path / "c.sav",
        compress=compress,
        variable_format={"a": "EDATE10", "b": "DATETIME20"},
        variable_value_labels={"sex": {1: "Niña", 2: "Niño"}},
        missing_ranges={"b": [unknown], "days": [88]},
    )
    np.testing.assert_array_equal(delays_in(tmp_path / "c.sav"), [4, np.nan])
    cases = read_linelist(tmp_path / "c.sav")
    np.testing.assert_array_equal(read_numbers(cases, "days")[0], [4, np.nan])
    assert cases["sex"].tolist() == ["Niña", "Niño"]


def test_a_damaged_stata_file(tmp_path):
    (tmp_path / "c.dta").write_bytes((RECORDS / "stata.dta").read_bytes()[:-100])
    with pytest.raises(InputError, match="damaged"):
        read_table(tmp_path / "c.dta")


def test_an_r_difftime_keeps_its_unit_in_a_frame_deep_in_a_list(tmp_path):
    hours = serialized([36.0, 48.0], class_=["difftime"], units=["hours"])
    notes = serialized([serialized(["x", "y"]), serialized([1.0])])
    inner = serialized([r_frame({"d": hours, "notes": notes}, 2)], names=["cases"])
    (tmp_path / "c.rds").write_bytes(rds(serialized([inner], names=["study"])))
    cases = read_linelist(tmp_path / "c.rds", sheet="cases")
    assert read_numbers(cases, "d")[0].tolist() == [1.5, 2]


@pytest.mark.parametrize("title", ["", "Brote de marzo\n\n"])
@pytest.mark.parametrize(
    "first",
    ["2024-03-05,2024-03-09", "NA,2024-03-09", "2024-03-05,", "pending,2024-03-09", ",", "NA,NA"],
)
@pytest.mark.parametrize("words", ["Ana,F,", "Ana,F,Lima,Perú,nurse,mild,home,alive,PCR,"])
def test_a_file_with_no_header_loses_no_case(tmp_path, capsys, title, first, words):
    rows = [first, *TABLE.splitlines()[1:]]
    (tmp_path / "c.csv").write_text(title + "\n".join(words + row for row in rows), "utf-8")
    cases = read_linelist(tmp_path / "c.csv")
    assert cases.index.tolist() == [n + title.count("\n") for n in (1, 2, 3)]
    assert 'column_1 ("Ana")' in "".join(capsys.readouterr())
    with pytest.raises(InputError, match='no row of column names.*column_2 \\("F"\\)'):
        read_table(tmp_path / "c.csv", ["onset"])
    assert len(read_table(tmp_path / "c.csv", [cases.columns[-1]])) == 3


def test_curly_quotes_around_names_and_cells(tmp_path):
    lines = ["‘a’,“b”,“Lieu d’origine”", "“2024-03-05”,“Mar 9, 2024”,“Bogotá, D.C.”"]
    (tmp_path / "c.csv").write_text("\n".join([*lines, '2024-03-06,2024-03-08,"x,“y”,z"']), "utf-8")
    assert delays_in(tmp_path / "c.csv") == [4, 2]
    places = read_table(tmp_path / "c.csv", ["lieu d'origine"])
    assert places.iloc[:, 0].tolist() == ["Bogotá, D.C.", "x,“y”,z"]
