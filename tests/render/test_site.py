"""The built site, as files and in a real browser."""

import re
from html.parser import HTMLParser
from urllib.parse import unquote, urlsplit

import nbformat
import pytest

from coursetools import paths
from coursetools.sources.page import Group, read_page, walk
from coursetools.words import word

each_language = pytest.mark.parametrize("lang", paths.LANGUAGES)
PHONE = {"width": 375, "height": 740}


class Markup(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags = []
        self.feed(path.read_text("utf-8"))
        self.ids = {attributes["id"] for _, attributes in self.tags if "id" in attributes}

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def find(self, tag, css_class=""):
        return [a for t, a in self.tags if t == tag and css_class in (a.get("class") or "")]


@pytest.fixture(scope="module")
def markup(site):
    return {path: Markup(path) for path in site.rglob("*.html")}


def built_pages(site):
    return [name for name in paths.listed_pages() if (site / "en" / f"{name}.html").exists()]


def test_every_page_of_the_contents_is_in_both_editions(site):
    for lang in paths.LANGUAGES:
        built = {path.stem for path in (site / lang).glob("*.html")}
        assert built == {*paths.listed_pages(), "search"}


def test_no_link_is_broken_and_nothing_loads_from_another_host(site, markup):
    faults = []
    for path, content in markup.items():
        for tag, attributes in content.tags:
            address = attributes.get("href") or attributes.get("src") or ""
            url = urlsplit(address)
            if not address or url.scheme == "data" or (tag == "a" and url.scheme):
                continue
            target = (path.parent / unquote(url.path)).resolve() if url.path else path
            inside = not url.netloc and target.is_relative_to(site) and target.is_file()
            anchored = url.fragment and inside and target in markup and "slides" not in target.parts
            if not inside or (anchored and unquote(url.fragment) not in markup[target].ids):
                faults.append(f"{path.relative_to(site)}: {address}")
    for sheet in site.rglob("*.css"):
        faults += re.findall(r"url\(['\"]?(?:https?:)?//[^)]*", sheet.read_text("utf-8"))
    assert not faults, "\n".join(faults)


@each_language
def test_each_page_declares_its_language_and_switches_to_its_twins(site, markup, lang):
    for name in built_pages(site):
        content = markup[site / lang / f"{name}.html"]
        assert content.find("html")[0]["lang"] == lang
        assert [a["href"] for a in content.find("a", "language-switch")] == [
            f"../{other}/{name}.html" for other in paths.LANGUAGES if other != lang
        ]


def test_spanish_pages_have_no_label_left_in_english(site, markup):
    def labels(lang):
        tags = markup[site / lang / "setup.html"].tags
        keys = ("title", "aria-label", "placeholder", "data-bs-title")
        return {attributes[key] for _, attributes in tags for key in keys if key in attributes}

    assert labels("es") and not labels("es") & labels("en")


@each_language
def test_chapters_show_figures_folds_and_downloads_but_no_checks(site, markup, lang):
    for name in filter(paths.is_chapter, built_pages(site)):
        source, content = read_page(name, lang), markup[site / lang / f"{name}.html"]
        assert [image["alt"] for image in content.find("img")] == [
            cell.alt for cell in source.executed if cell.alt
        ]
        folds = [b for b in walk(source.blocks) if isinstance(b, Group) and b.kind != "exercise"]
        assert len(content.find("details", "fold ")) == len(folds)
        assert not any("open" in fold for fold in content.find("details", "fold "))
        shown = [cell for cell in source.executed if "verify" not in cell.tags]
        assert len(content.find("div", "cell_input")) == len(shown)
        links = [link["href"] for link in content.find("a") if "download" in link]
        assert links[:2] == [f"workbooks/{name}.ipynb", f"solved/{name}.ipynb"]
        workbook, solved = (nbformat.read(site / lang / link, as_version=4) for link in links[:2])
        assert not any(cell.get("outputs") for cell in workbook.cells)
        assert any(cell.get("outputs") for cell in solved.cells)


def visit(page, address):
    page.goto(address)
    page.evaluate("async () => { await window.MathJax?.startup?.promise }")


def open_folds(page):
    page.evaluate(
        """async () => {
            document.querySelectorAll("article details").forEach((fold) => { fold.open = true });
            for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
        }"""
    )


def serious_findings(page):
    from axe_playwright_python.sync_playwright import Axe

    # Highlighted code has thousands of spans in a few colours, so one of each kind stands for all.
    page.evaluate(
        """() => {
            const seen = new Set();
            for (const span of document.querySelectorAll("pre span")) {
                if (seen.has(span.className)) span.replaceWith(span.textContent);
                seen.add(span.className);
            }
            document.querySelectorAll("pre").forEach((block) => block.normalize());
        }"""
    )
    # With preload, axe itself asks for imported style sheets at a wrong address.
    options = {"resultTypes": ["violations"], "preload": False}
    violations = Axe().run(page, options=options).response["violations"]
    return [
        f"{page.url}: {found['id']}: {node['html'][:150]}: {node['failureSummary']}"
        for found in violations
        for node in found["nodes"][:3]
        if found["impact"] in ("serious", "critical")
    ]


@each_language
def test_every_page_fits_a_phone_and_typesets_its_mathematics(site, site_url, page, lang):
    page.set_viewport_size(PHONE)
    faults = []
    for name in built_pages(site):
        visit(page, f"{site_url}{lang}/{name}.html")
        open_folds(page)
        faults += page.evaluate(
            """(name) => {
                const faults = [];
                const article = document.querySelector("article");
                if (document.documentElement.scrollWidth > innerWidth) faults.push("page too wide");
                if (article.scrollWidth > article.clientWidth + 1) faults.push("article too wide");
                for (const math of article.querySelectorAll(".math")) {
                    const broken = "[data-mjx-error], [fill=red]";
                    if (!math.querySelector("svg") || math.querySelector(broken)) {
                        faults.push("not typeset: " + math.textContent);
                    }
                }
                return faults.map((fault) => `${name}: ${fault}`);
            }""",
            name,
        )
    assert not faults, "\n".join(faults)


# Between them these have every kind of content: network, explorers, quiz, tables and mathematics.
@pytest.mark.parametrize(
    ("path", "scheme", "phone"),
    [
        ("index.html", "light", False),
        ("index.html", "dark", True),
        ("en/index.html", "light", False),
        ("es/setup.html", "dark", True),
        ("en/02-outbreak.html", "dark", False),
        ("es/02-outbreak.html", "light", True),
        ("en/03-incubation.html", "light", False),
        ("es/05-control.html", "dark", True),
        ("en/09-dates-are-intervals.html", "light", True),
        ("es/10-right-truncation.html", "dark", False),
        ("es/likelihood.html", "light", True),
        ("en/api.html", "dark", False),
        ("es/search.html", "light", False),
    ],
)
def test_axe_finds_nothing_serious(site_url, page, path, scheme, phone):
    page.emulate_media(color_scheme=scheme, reduced_motion="reduce")
    if phone:
        page.set_viewport_size(PHONE)
    visit(page, site_url + path)
    open_folds(page)
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    assert not serious_findings(page)


def search(page, base, query):
    visit(page, f"{base}search.html?q={query}")
    page.wait_for_function(
        "() => /\\d|no |not /.test(document.querySelector('.search-summary')?.textContent ?? '')"
    )
    return page.eval_on_selector_all("ul.search a", "links => links.map((link) => link.pathname)")


@pytest.mark.parametrize(
    ("lang", "query", "name"),
    [
        ("es", "truncamiento", "10-right-truncation"),
        ("es", "incubación", "03-incubation"),
        ("es", "incubacion", "03-incubation"),
        ("en", "quarantine", "05-control"),
    ],
)
def test_search_finds_the_chapter_in_its_own_edition(site_url, page, lang, query, name):
    found = search(page, f"{site_url}{lang}/", query)
    assert any(path.endswith(f"/{lang}/{name}.html") for path in found)
    assert all(f"/{lang}/" in path for path in found)


def test_the_site_works_opened_from_a_disk(site, page):
    visit(page, (site / "index.html").as_uri())
    page.get_by_role("link", name=word("start", "es")).click()
    page.locator(".bd-sidebar-primary a[href='likelihood.html']").click()
    page.wait_for_selector("article .math svg")
    page.get_by_role("link", name="English", exact=True).click()
    page.wait_for_url("**/en/likelihood.html")
    found = search(page, f"{site.as_uri()}/es/", "truncamiento")
    assert any(path.endswith("10-right-truncation.html") for path in found)


def tab_to(page, selector):
    for _ in range(250):
        page.keyboard.press("Tab")
        if page.evaluate("(selector) => document.activeElement.matches(selector)", selector):
            return
    pytest.fail(f"the Tab key never reaches {selector}")


def test_a_chapter_can_be_used_by_keyboard_alone(site_url, page):
    visit(page, f"{site_url}en/01-delays.html")
    page.keyboard.press("Tab")
    assert page.evaluate("document.activeElement.hash") == "#main-content"
    page.keyboard.press("Enter")
    tab_to(page, "details.solution > summary")
    answer = page.locator("details.solution > :not(summary)").first
    assert answer.is_hidden()
    assert page.evaluate("getComputedStyle(document.activeElement).outlineStyle") != "none"
    page.keyboard.press("Enter")
    assert answer.is_visible()
    visit(page, f"{site_url}en/01-delays.html")
    tab_to(page, ".language-switch")
    page.keyboard.press("Enter")
    page.wait_for_url("**/es/01-delays.html")


def test_the_menu_opens_on_a_phone(site_url, page):
    page.set_viewport_size(PHONE)
    visit(page, f"{site_url}es/setup.html")
    tab_to(page, ".primary-toggle")
    page.keyboard.press("Enter")
    page.locator("dialog[open] a[href='01-delays.html']").click()
    page.wait_for_url("**/es/01-delays.html")


def test_dark_mode_follows_the_system_and_paper_stays_white(site_url, page):
    brightness = """() => {
        const colour = getComputedStyle(document.querySelector("article section > p")).color;
        return Math.max(...colour.match(/\\d+/g).slice(0, 3));
    }"""
    page.emulate_media(color_scheme="dark")
    visit(page, f"{site_url}en/01-delays.html")
    assert page.evaluate(brightness) > 180
    page.evaluate(f"addEventListener('beforeprint', () => {{ window.ink = ({brightness})() }})")
    assert page.pdf().startswith(b"%PDF")
    assert page.evaluate("window.ink") < 100
    assert page.evaluate(brightness) > 180
    page.emulate_media(media="print")
    for chrome in (".bd-sidebar-primary", ".language-switch", ".downloads"):
        assert page.locator(chrome).is_hidden()
    assert page.evaluate(
        "[...document.querySelectorAll('article pre')].every((b) => b.scrollWidth <= b.clientWidth)"
    )
