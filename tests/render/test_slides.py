"""The slides: where their figures come from, and how they behave in a browser."""

import base64
import re
import shutil

import pytest

from coursetools import paths
from coursetools.notebooks.stored import read_notebook
from coursetools.paths import CourseError
from coursetools.render.slides import read_chapter
from coursetools.sources.extras import phrases, read_extras
from coursetools.sources.page import read_page
from tests.render.accessibility import serious_findings

each_language = pytest.mark.parametrize("lang", paths.LANGUAGES)
NAME = "10-right-truncation"


@each_language
def test_a_slide_has_the_figure_and_alt_text_of_the_cell_that_it_names(lang):
    cells = {cell.name: cell for cell in read_page(NAME, lang).cells}
    notebook = read_notebook(NAME, lang)
    slides = zip(read_extras(NAME, lang, "slides"), read_chapter(NAME, lang).slides, strict=True)
    illustrated = [(cells[entry["figure"]], slide) for entry, slide in slides if "figure" in entry]
    assert illustrated
    for cell, slide in illustrated:
        [stored] = [c for c in notebook.cells if cell.source in c.source]
        [png] = [o.data["image/png"] for o in stored.outputs if "image/png" in o.get("data", {})]
        assert (slide.figure.png, slide.figure.alt) == (base64.b64decode(png), cell.alt)


def test_an_unknown_figure_stops_the_build(tmp_path, monkeypatch):
    shutil.copytree(paths.BOOK / "en", tmp_path / "en")
    monkeypatch.setattr(paths, "BOOK", tmp_path)
    paths.write_text(paths.extras_path(NAME, "en"), "slides: [{title: A, figure: repaly}]")
    with pytest.raises(CourseError, match=r"slide 1: no cell named 'repaly'.*one of: .*replay"):
        read_chapter(NAME, "en")


@each_language
def test_every_chapter_says_whose_data_it_shows(lang):
    assert list(phrases("data", lang)) == paths.chapters()


FAULTS = """() => {
    const slide = document.querySelector(".current");
    const boxes = [...slide.children, document.querySelector("nav")];
    const edges = boxes.map((box) => box.getBoundingClientRect());
    const apart = (a, b) => a.bottom <= b.top + 1 || b.bottom <= a.top + 1 || a.right <= b.left;
    const image = slide.querySelector("img");
    return Object.entries({
        outside: edges.some((e) => e.top < 0 || e.left < 0 || e.bottom > 720 || e.right > 1280),
        overlapping: edges.some((a, at) => edges.slice(at + 1).some((b) => !apart(a, b))),
        overflowing: boxes.some((box) => box.scrollWidth > box.clientWidth + 1),
        "no figure": slide.matches(".illustrated") && !(image?.naturalWidth && image.alt),
        "small figure": image && image.height < 380,
    }).filter(([, found]) => found).map(([fault]) => `${location.href}: ${fault}`);
}"""


@each_language
def test_every_slide_is_reached_by_keyboard_and_fits_the_screen(site, page, lang):
    page.set_viewport_size({"width": 1280, "height": 720})
    decks = sorted((site / lang / "slides").glob("part-*.html"))
    assert len(decks) == 4
    titles, faults = 0, []
    for deck in decks:
        page.goto(deck.as_uri())
        titles += page.locator("h3").count()
        count = page.locator(".slide").count()
        for _ in range(count):
            faults += page.evaluate(FAULTS)
            page.keyboard.press("ArrowRight")
        assert page.locator(".slide:visible").get_attribute("id") == str(count)
    assert titles == sum(len(read_extras(name, lang, "slides")) for name in paths.chapters())
    assert not faults, "\n".join(faults)


def test_the_address_keeps_the_place_across_links_and_languages(site_url, page):
    def shown():
        return int(page.locator(".slide:visible").get_attribute("id"))

    page.goto(f"{site_url}en/slides/index.html")
    page.click("a[href$='#11-epidemic-phase']")
    page.wait_for_selector(".current #\\31 1-epidemic-phase")
    divider = shown()
    for key in ("Space", "PageDown", "ArrowLeft"):
        page.keyboard.press(key)
    page.get_by_role("button", name=phrases("slides", "en")["next"]).click()
    page.get_by_role("link", name="Español").click()
    page.wait_for_url(f"**/es/slides/part-3.html#{divider + 2}")
    assert shown() == divider + 2
    page.keyboard.press("End")
    assert shown() == page.locator(".slide").count()
    page.keyboard.press("Home")
    page.keyboard.press("ArrowLeft")
    assert shown() == 1


def test_a_deck_prints_a_slide_to_a_page_and_is_accessible_on_a_phone(site_url, page):
    page.goto(f"{site_url}es/slides/part-4.html#3")
    assert not serious_findings(page)
    count = page.locator(".slide").count()
    pdf = page.pdf(prefer_css_page_size=True)
    assert len(re.findall(rb"/Type\s*/Page\b", pdf)) == count
    page.set_viewport_size({"width": 375, "height": 740})
    assert page.locator(".slide:visible").count() == count
    for name, scheme in [("part-4", "light"), ("index", "light"), ("index", "dark")]:
        page.emulate_media(color_scheme=scheme)
        page.goto(f"{site_url}es/slides/{name}.html")
        assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
        assert not serious_findings(page)
