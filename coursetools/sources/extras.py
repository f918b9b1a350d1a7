"""What the quizzes, explorers and slides share: a chapter's extras, and their own words."""

import html
import json
from typing import Any

import yaml
from markdown_it import MarkdownIt

from coursetools import paths
from coursetools.paths import CourseError
from coursetools.words import catalogue

_MARKDOWN = MarkdownIt("commonmark", {"html": False})
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def read_extras(name: str, lang: str, section: str) -> list[dict[str, Any]]:
    try:
        text = paths.extras_path(name, lang).read_text("utf-8")
        return yaml.load(text, _LOADER)[section]
    except (OSError, yaml.YAMLError, KeyError, TypeError) as error:
        raise CourseError(
            f"book/{lang}/extras/{name}.yml needs a `{section}` list, in YAML. "
            f"See docs/writing-a-chapter.md.\n{error}"
        ) from None


def inline(markdown: object) -> str:
    """One line of Markdown as HTML. Any HTML in it stays text."""
    return _MARKDOWN.renderInline(" ".join(str(markdown).split()))


def phrases(topic: str, lang: str) -> dict[str, Any]:
    return catalogue(f"interactive/{lang}")[topic]


def json_attribute(value: object) -> str:
    return html.escape(json.dumps(value, ensure_ascii=False, separators=(",", ":")))
