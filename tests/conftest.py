"""Fixtures that several test files share: the originals, the built site and a browser."""

import os
import shutil
import threading
from pathlib import Path

import pytest
from filelock import FileLock

from tests.originals import originals  # noqa: F401

_BROWSERS = ("chromium", "chromium-browser", "google-chrome", "chrome", "msedge")
_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]


def pytest_collection_modifyitems(items):
    for item in items:
        if {"site", "browser"} & set(getattr(item, "fixturenames", ())):
            item.add_marker(pytest.mark.site)


@pytest.fixture(scope="session")
def site(tmp_path_factory) -> Path:
    """The folder of the site, built once for all workers; or the one that COURSE_SITE names."""
    if built := os.environ.get("COURSE_SITE"):
        return Path(built).resolve()
    from coursetools.render.site import build_site

    shared = tmp_path_factory.getbasetemp()
    if "PYTEST_XDIST_WORKER" in os.environ:
        shared = shared.parent
    folder = shared / "published" / "course"
    with FileLock(shared / "site.lock"):
        return folder if folder.exists() else build_site(folder)


@pytest.fixture(scope="session")
def site_url(site) -> str:
    """The site's address on loopback, under a sub-path as on GitHub Pages. Ends in a slash."""
    from coursetools.commands.serve import make_server

    with make_server(site.parent, port=0) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/{site.name}/"
        server.shutdown()


@pytest.fixture(scope="module")
def browser():
    """Chromium. Stopped after each module, since Playwright's event loop would hinder kernels."""
    program = os.environ.get("COURSE_BROWSER") or next(
        filter(None, map(shutil.which, _BROWSERS)), ""
    )
    if not program:
        pytest.skip("needs a browser: install Chromium, or set COURSE_BROWSER to Chrome or Edge")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=program, args=_QUIET)
        yield chromium
        chromium.close()


@pytest.fixture
def page(browser):
    """A fresh Playwright page. A console error or a request to another host fails the test."""
    context = browser.new_context(viewport={"width": 1280, "height": 900})
    tab = context.new_page()
    faults = []

    def elsewhere(url):
        return not url.startswith(("http://127.0.0.1:", "file:", "data:", "blob:"))

    def refuse(route):
        faults.append(f"request to another host: {route.request.url}")
        route.abort()

    def logged(message):
        if message.type == "error":
            faults.append(f"{tab.url}: {message.text} {message.location.get('url', '')}")

    context.route(elsewhere, refuse)
    tab.on("console", logged)
    tab.on("pageerror", lambda error: faults.append(f"{tab.url}: {error}"))
    yield tab
    context.close()
    assert not faults
