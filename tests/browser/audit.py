"""axe-core in a page of Playwright's."""

from pathlib import Path

from axe_playwright_python.base import AXE_SCRIPT

_AUDIT = Path(__file__).with_suffix(".js").read_text(encoding="utf-8")


def violations(page):
    """The serious and critical ones, each as its rule and the first element that breaks it."""
    page.context.new_cdp_session(page).send("Runtime.evaluate", {"expression": AXE_SCRIPT})
    return [tuple(each) for each in page.evaluate(_AUDIT)]
