"""`course.py translated`: record that a translated page is up to date with the English."""

import argparse

from coursetools import paths
from coursetools.sources.translations import record


def main(argv: list[str]) -> int:
    parser = argparse.ArgumentParser(prog="course.py translated", description=__doc__)
    parser.add_argument("names", nargs="+", metavar="PREFIX", help="pages, such as 03 or glossary")
    parser.add_argument(
        "--lang",
        choices=paths.TRANSLATIONS,
        default=paths.TRANSLATIONS[0],
        required=len(paths.TRANSLATIONS) > 1,
        help="the translation, if there are several",
    )
    options = parser.parse_args(argv)
    for name in paths.select(options.names, paths.pages()):
        record(name, options.lang)
        print(f"Recorded book/{options.lang}/translated/{name}.json. Commit it with the page.")
    return 0
