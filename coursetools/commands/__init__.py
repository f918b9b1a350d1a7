"""One module for each command of `course.py`, named after it, with a `main(argv)`."""

import argparse

from coursetools import paths


def language_parser() -> argparse.ArgumentParser:
    """The option `--lang`, as a parent of a command's parser."""
    parser = argparse.ArgumentParser(add_help=False)
    parser.add_argument("--lang", choices=paths.LANGUAGES, default=paths.system_language())
    return parser
