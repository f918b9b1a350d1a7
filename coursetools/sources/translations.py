"""The record of which English text each translated page was last brought up to."""

import hashlib
import json
from pathlib import Path

from coursetools import paths

FORMAT = 1


def record_path(name: str, lang: str) -> Path:
    return paths.BOOK / lang / "translated" / f"{name}.json"


def english_digests(name: str) -> dict[str, str]:
    return {
        kind: hashlib.sha256(path.read_text("utf-8").encode()).hexdigest()[:16]
        for kind, where in {"page": paths.page_path, "extras": paths.extras_path}.items()
        if (path := where(name, paths.ORIGINAL)).exists()
    }


def is_up_to_date(name: str, lang: str) -> bool:
    path = record_path(name, lang)
    return path.exists() and json.loads(path.read_text("utf-8"))["english"] == english_digests(name)


def record(name: str, lang: str) -> None:
    for edition in (paths.ORIGINAL, lang):
        if not paths.page_path(name, edition).exists():
            raise paths.CourseError(f"book/{edition}/{name}.md is missing. Write it first.")
    content = {"format": FORMAT, "english": english_digests(name)}
    paths.write_text(record_path(name, lang), json.dumps(content) + "\n")
