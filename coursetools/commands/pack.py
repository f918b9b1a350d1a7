"""`course.py pack`: a zip of the course for a room without internet."""

import argparse
from pathlib import Path

from coursetools.commands import language_parser
from coursetools.workshop.offline_pack import FOLDER, say, write_pack


def main(argv: list[str]) -> int:
    chooser = language_parser()
    lang = chooser.parse_known_args(argv)[0].lang
    parser = argparse.ArgumentParser(
        prog="course.py pack", description=say("help", lang), parents=[chooser]
    )
    parser.add_argument("--out", type=Path, default=Path(f"{FOLDER}.zip"), help=say("out", lang))
    parser.add_argument("--with-dependencies", action="store_true", help=say("wheels", lang))
    options = parser.parse_args(argv)
    out = write_pack(options.out, lang, options.with_dependencies)
    print(say("written", lang, path=out.resolve(), megabytes=out.stat().st_size / 1e6))
    return 0
