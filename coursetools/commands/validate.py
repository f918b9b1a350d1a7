"""`course.py validate`: fit the original data, and store our figures beside the published."""

import argparse

from coursetools import paths
from coursetools.validation.comparison import compute, drift, store, stored
from coursetools.validation.page_tables import write_tables
from epidelay import InputError


def main(argv: list[str]) -> int:
    parser = argparse.ArgumentParser(prog="course.py validate", description=__doc__)
    parser.add_argument("--check", action="store_true", help="write nothing, and fail on drift")
    check = parser.parse_args(argv).check
    try:
        results = compute()
    except InputError as error:
        raise paths.CourseError(str(error)) from error
    if check:
        moved = drift(stored(), results)
        print("\n".join(moved) or f"All {len(results)} stored rows were reproduced.")
        return int(bool(moved))
    store(results)
    write_tables(results)
    print("Wrote data/validation.csv and the tables of validation.md.")
    print("Chapters 10 and 12 quote them. Run: python course.py notebooks --force 10 12")
    return 0
