#!/usr/bin/env python3
"""Run the course: `python course.py --help`. Needs only Python 3.11 or later."""

import sys

if __name__ == "__main__":
    # Said before any other import, so that an old Python gets a sentence and not a SyntaxError.
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit(
            "The course needs Python 3.11 or later: https://www.python.org/downloads/\n"
            "El curso necesita Python 3.11 o posterior: https://www.python.org/downloads/"
        )
    from coursetools.cli import main

    sys.exit(main(sys.argv[1:]))
