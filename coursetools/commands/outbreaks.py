"""`course.py outbreaks`: a fresh outbreak for each group, and a separate answer key."""

import argparse
import secrets
from pathlib import Path

from coursetools.commands import language_parser
from coursetools.paths import CourseError
from coursetools.workshop.answer_key import say
from coursetools.workshop.group_folders import MOST_GROUPS, write_outbreaks


def main(argv: list[str]) -> int:
    chooser = language_parser()
    lang = chooser.parse_known_args(argv)[0].lang
    parser = argparse.ArgumentParser(
        prog="course.py outbreaks", description=say("help", lang), parents=[chooser]
    )
    parser.add_argument("--groups", default="2", help=say("help_groups", lang))
    # A seed that people choose, such as the year, is one that learners can guess.
    parser.add_argument("--seed", default=str(secrets.randbits(48)), help=say("help_seed", lang))
    parser.add_argument("--out", type=Path, default=say("out", lang), help=say("help_out", lang))
    options = parser.parse_args(argv)
    groups, seed = (_whole(getattr(options, name), name, lang) for name in ("groups", "seed"))
    key = write_outbreaks(options.out, groups, seed, lang)
    print(say("written", lang, folder=options.out / say("groups_folder", lang), key=key))
    return 0


def _whole(value: str, option: str, lang: str) -> int:
    try:
        return int(value)
    except ValueError:
        raise CourseError(say(f"bad_{option}", lang, value=value, most=MOST_GROUPS)) from None
