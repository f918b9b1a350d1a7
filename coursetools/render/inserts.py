"""The Markdown that takes the place of a marker such as `<!-- api -->`."""

import yaml

from coursetools import paths
from coursetools.api import api_markdown
from coursetools.sources.page import read_page
from coursetools.words import word


def expand(marker: str, lang: str) -> str:
    if marker == "censored-source":
        source = (paths.ROOT / "src" / "epidelay" / "censored.py").read_text("utf-8")
        return f"```python\n{source}```"
    return api_markdown(lang) if marker == "api" else teaching_notes(lang)


def teaching_notes(lang: str) -> str:
    names = [name for name in paths.chapters() if paths.extras_path(name, lang).exists()]
    return "\n\n".join(_chapter_notes(name, lang) for name in names)


def _chapter_notes(name: str, lang: str) -> str:
    notes = yaml.safe_load(paths.extras_path(name, lang).read_text("utf-8"))["teaching"]

    def line(text: str) -> str:
        return " ".join(text.split())

    def pairs(key: str, first: str, second: str) -> str:
        return "\n".join(f"- **{line(p[first])}**\n\n  {line(p[second])}" for p in notes[key])

    return "\n\n".join(
        [
            f"## {read_page(name, lang).title}",
            f"[{word('open_chapter', lang)}]({name}.md)",
            f"### {word('points', lang)}",
            "\n".join(f"- {line(point)}" for point in notes["points"]),
            f"### {word('misconceptions', lang)}",
            pairs("misconceptions", "belief", "response"),
            f"### {word('discussion', lang)}",
            pairs("discussion", "prompt", "answer"),
        ]
    )
