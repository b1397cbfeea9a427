"""Chromium against a live server."""

import os
import threading
from functools import partial

import pytest
from django.core.servers.basehttp import ThreadedWSGIServer, WSGIRequestHandler
from django.core.wsgi import get_wsgi_application
from playwright.sync_api import expect, sync_playwright

from designer.views import body
from scripts.machine import find_chromium
from tests.browser.audit import violations
from tests.pace import with_room

expect.set_options(timeout=20_000)
# No page lives long enough to repay the optimising compilers.
FLAGS = ["--disable-quic", "--disable-gpu", "--process-per-site", "--js-flags=--max-opt=1 --single-threaded"]
DESK, PHONE = {"width": 1400, "height": 900}, {"width": 360, "height": 740}
# axe measures contrast with a plain canvas, so that one stays.
NO_WEBGL = """{
  const plain = HTMLCanvasElement.prototype.getContext;
  HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
    return kind === "2d" ? plain.call(this, kind, ...rest) : null;
  };
}"""


@pytest.fixture(scope="package")
def chromium():
    # Playwright keeps an event loop in this thread, which Django would take for asynchronous code.
    with pytest.MonkeyPatch.context() as patch, sync_playwright() as playwright:
        patch.setitem(os.environ, "DJANGO_ALLOW_ASYNC_UNSAFE", "1")
        browser = playwright.chromium.launch(executable_path=find_chromium(), args=FLAGS)
        yield browser
        browser.close()


@pytest.fixture(scope="package")
def server():
    """Django's live server hands out static files by itself, and a browser then asks for each again on every page."""
    with ThreadedWSGIServer(("127.0.0.1", 0), WSGIRequestHandler) as running:
        running.set_app(partial(with_room, get_wsgi_application()))
        threading.Thread(target=running.serve_forever, args=[0.05], daemon=True).start()
        yield f"http://127.0.0.1:{running.server_port}"
        running.shutdown()


@pytest.fixture
def address(server, transactional_db, monkeypatch):
    """All the examples' cards show one picture, as the others take five seconds to draw."""
    own = body._example
    monkeypatch.setattr(body, "_example", lambda name, form: own("notch-cutter" if form == "svg" else name, form))
    return server


def new_profile(chromium, address, faults, screen=DESK, *, webgl=False):
    context = chromium.new_context(base_url=address, viewport=screen)
    context.on("weberror", lambda error: faults.append(error.error))
    context.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
    if not webgl:  # drawn in software it takes seconds
        context.add_init_script(NO_WEBGL)
    return context


@pytest.fixture
def open_browser(chromium, address):
    """Opens a page in a browser profile of its own. A script error or a blocked resource fails the test."""
    contexts, faults = [], []

    def open_page(width=1400, height=900, *, webgl=False):
        contexts.append(new_profile(chromium, address, faults, {"width": width, "height": height}, webgl=webgl))
        return contexts[-1].new_page()

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []


@pytest.fixture(scope="package")
def kept_tab(chromium, server):
    with new_profile(chromium, server, faults := []) as context:
        yield context.new_page(), faults


@pytest.fixture
def page(kept_tab, address):
    """One tab serves many tests, as a new one takes as long as three pages. Only its cache is kept between them.

    A test that adds scripts or listeners to its page, or needs an empty cache, takes `open_browser` instead.
    """
    tab, faults = kept_tab
    faults.clear()
    yield tab
    for other in (each for each in tab.context.pages if each is not tab):
        other.close()
    tab.unroute_all(behavior="ignoreErrors")
    tab.context.set_offline(False)
    tab.context.clear_cookies()
    tab.goto("/health/")
    tab.evaluate("localStorage.clear(), sessionStorage.clear()")
    tab.set_viewport_size(DESK)
    assert faults == []


@pytest.fixture
def faults_at(pytestconfig):
    """Opens an address on each screen, and gives what axe finds there and whether it is wider than the screen."""
    repeated = pytestconfig.pluginmanager.has_plugin("tests.database_only")  # the same pages have been looked at

    def visit(page, url, screens=(PHONE, DESK)):
        faults = []
        for screen in screens[:1] if repeated else screens:
            page.set_viewport_size(screen)
            assert page.goto(url).ok, url
            faults += [] if repeated else [(url, screen["width"], *each) for each in violations(page)]
            if page.evaluate("document.documentElement.scrollWidth") > screen["width"]:
                faults.append((url, screen["width"], "wider than the screen"))
        return faults

    return visit
