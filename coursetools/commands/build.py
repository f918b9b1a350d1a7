"""`course.py build`: make the site from the text and the stored outputs. Nothing is sampled."""

import argparse
from pathlib import Path

from coursetools import paths
from coursetools.render.site import build_site
from coursetools.words import word


def main(argv: list[str]) -> int:
    parser = argparse.ArgumentParser(prog="course.py build", description=__doc__)
    parser.add_argument("--out", type=Path, default=paths.SITE, metavar="DIR")
    parser.add_argument("--lang", choices=paths.LANGUAGES, help="the language of the messages")
    parser.add_argument(
        "--draft",
        nargs="*",
        metavar="PREFIX",
        help="pass over missing pages, stale outputs and warnings; with prefixes, only those pages",
    )
    options = parser.parse_args(argv)
    lang = options.lang or paths.system_language()
    print(word("building", lang))
    out = build_site(options.out.resolve(), options.draft is not None, options.draft)
    print(word("built", lang, page=out / "index.html"))
    return 0
