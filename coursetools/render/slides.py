"""A deck of slides for each part of the course, with the figures of the stored notebooks."""

import base64
import shutil
import struct
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from coursetools import paths
from coursetools.notebooks.stored import read_notebook, stored_outputs
from coursetools.paths import CourseError
from coursetools.render.edition import contents
from coursetools.sources.extras import inline, phrases, read_extras
from coursetools.sources.page import Page, read_page
from coursetools.words import other_languages, word

_DECK = paths.TOOLS / "deck"


@dataclass
class Figure:
    file: str
    alt: str
    png: bytes | None  # None only in a draft: a full build has already refused stale outputs.

    @property
    def is_tall(self) -> bool:
        """Whether it comes out larger beside a slide's points than above them."""
        width, height = struct.unpack(">II", self.png[16:24]) if self.png else (2, 1)
        return width < 1.7 * height


@dataclass
class Slide:
    title: str
    points: list[str]
    figure: Figure | None


@dataclass
class Chapter:
    name: str
    number: int
    title: str
    data: str
    slides: list[Slide]


@dataclass
class Deck:
    number: int
    title: str
    chapters: list[Chapter]

    @property
    def file(self) -> str:
        return f"part-{self.number}.html"

    @property
    def length(self) -> int:
        return 1 + sum(1 + len(chapter.slides) for chapter in self.chapters)


def read_decks(lang: str, names: list[str]) -> list[Deck]:
    """The decks of these pages. A part keeps its number when a draft leaves others out."""
    parts = [
        (part["caption"], chapters)
        for part in contents(lang, paths.listed_pages())["parts"]
        if (chapters := [e["file"] for e in part["chapters"] if paths.is_chapter(e["file"])])
    ]
    decks = [
        Deck(number, title, [read_chapter(name, lang) for name in chapters if name in names])
        for number, (title, chapters) in enumerate(parts, 1)
    ]
    return [deck for deck in decks if deck.chapters]


def read_chapter(name: str, lang: str) -> Chapter:
    page = read_page(name, lang)
    figures = _figures(page)
    slides = [
        _slide(entry, figures, f"book/{lang}/extras/{name}.yml, slide {number}")
        for number, entry in enumerate(read_extras(name, lang, "slides"), 1)
    ]
    number = int(name[:2])
    title = page.title.removeprefix(f"{number}. ")
    return Chapter(name, number, title, phrases("data", lang).get(name, ""), slides)


def _figures(page: Page) -> dict[str, Figure]:
    outputs = stored_outputs(page, read_notebook(page.name, page.lang))
    figures = {}
    for index, cell in enumerate(page.executed):
        shown = [output.get("data", {}) for output in outputs[index]] if outputs else []
        png = next((base64.b64decode(d["image/png"]) for d in shown if "image/png" in d), None)
        if cell.name and cell.alt and (png or outputs is None):
            figures[cell.name] = Figure(f"figures/{page.name}-{cell.name}.png", cell.alt, png)
    return figures


def _slide(entry: dict[str, Any], figures: dict[str, Figure], where: str) -> Slide:
    if "title" not in entry or set(entry) - {"title", "points", "figure"}:
        raise CourseError(f"{where}: a slide has a `title`, and may have `points` and a `figure`.")
    if "figure" in entry and entry["figure"] not in figures:
        raise CourseError(
            f"{where}: no cell named '{entry['figure']}' draws a figure in this chapter. "
            f"Use one of: {', '.join(figures)}."
        )
    return Slide(entry["title"], entry.get("points", []), figures.get(entry.get("figure", "")))


def build_slides(out_dir: Path, lang: str) -> None:
    """Write slides/ into a built edition, for the chapters that it has."""
    decks = read_decks(lang, [page.stem for page in out_dir.glob("*.html")])
    folder = out_dir / "slides"
    (folder / "figures").mkdir(parents=True, exist_ok=True)
    for asset in (_DECK / "deck.css", _DECK / "deck.js", paths.STATIC / "favicon.svg"):
        shutil.copy(asset, folder)
    for slide in (s for deck in decks for chapter in deck.chapters for s in chapter.slides):
        if slide.figure and slide.figure.png:
            (folder / slide.figure.file).write_bytes(slide.figure.png)

    templates = Environment(
        loader=FileSystemLoader(_DECK), autoescape=True, undefined=StrictUndefined, trim_blocks=True
    )
    templates.filters["inline"] = inline
    templates.globals.update(
        lang=lang,
        other_languages=other_languages(lang),
        course=word("title", lang),
        say=phrases("slides", lang),
    )
    index = templates.get_template("index.html").render(decks=decks)
    paths.write_text(folder / "index.html", index)
    for deck in decks:
        paths.write_text(folder / deck.file, templates.get_template("deck.html").render(deck=deck))
