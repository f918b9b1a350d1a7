"""Write each group's outbreak and handout to a folder, and the answer key apart."""

from pathlib import Path

from coursetools import paths
from coursetools.paths import CourseError
from coursetools.workshop.answer_key import group_key, say
from coursetools.workshop.group_outbreak import Group, draw_group

MOST_GROUPS = 40


def write_outbreaks(out: Path, groups: int, seed: int, lang: str) -> Path:
    """Fill a new or empty folder, and return the key's path."""
    if not 1 <= groups <= MOST_GROUPS:
        raise CourseError(say("bad_groups", lang, value=groups, most=MOST_GROUPS))
    if seed < 0:
        raise CourseError(say("bad_seed", lang, value=seed))
    if out.exists() and (out.is_file() or any(out.iterdir())):
        raise CourseError(say("exists", lang, folder=out))
    drawn = [draw_group(seed, number) for number in range(1, groups + 1)]
    key = out / say("key_file", lang)
    sections = [say("key", lang, seed=seed, groups=groups), *(group_key(g, lang) for g in drawn)]
    files = {key: "\n".join(sections), out / ".gitignore": "*\n"}  # Git must not publish the key.
    for group in drawn:
        files |= _group_files(group, out / say("groups_folder", lang), lang)
    try:
        for path, content in files.items():
            paths.write_text(path, content)
    except OSError as error:
        raise CourseError(say("cannot_write", lang, folder=out, cause=error.strerror)) from None
    return key


def _group_files(group: Group, parent: Path, lang: str) -> dict[Path, str]:
    name = say("group_folder", lang, number=group.number)
    files = {say("handout_file", lang): say("handout", lang, number=group.number, folder=name)}
    for table in ("linelist", "contacts"):
        rows = getattr(group.outbreak, table).to_csv(index=False, lineterminator="\n")
        files[f"{say('simulated', lang)}_{table}.csv"] = rows
    return {parent / name / file: content for file, content in files.items()}
