"""The report as a PDF, through WeasyPrint."""

import sys
from collections.abc import Mapping, Sequence
from functools import lru_cache
from html import escape
from itertools import accumulate
from math import inf
from typing import TYPE_CHECKING, Any

from PIL import ImageFile

from designer.installation import pango
from designer.installation.paths import STATIC
from designer.report import measures
from designer.report.document import POINTS_PER_CM, Document, Figure, Page
from designer.report.errors import ReportError

if TYPE_CHECKING:
    from designer.typeset.pdf_ink import Ink

_MOST_EMPTY = 0.32
_MOST_IN_QUEUE = 3
"""More opening figures than these would float on for pages, far from their text. A gap is better."""
_NUMBER = "content: counter(page); font: 12pt 'Times New Roman', 'Liberation Serif', serif"


def to_pdf(document: Document, pictures: Mapping[str, bytes]) -> bytes:
    ink = new_ink()
    from designer.report.pdf_markup import PdfMarkup, anchor, opening_figures

    markup = PdfMarkup(document.page, pictures, ink, document.compact)
    figures = [each for each in document.blocks() if isinstance(each, Figure)]
    opening = len(opening_figures(document.blocks()))
    if document.compact:
        markup.float_figures(document)
    author = escape(document.title_page.authors) if document.title_page else ""
    head = (
        f'<!doctype html><html lang="id"><title>{escape(document.title)}</title>'
        f'<meta name="author" content="{author}"><meta name="generator" content="Rancang">'
        f'<body class="{"compact" * document.compact}">{markup.header(document.header)}'
    )
    css = (STATIC / "report" / "print.css").read_text(encoding="utf-8") + _page_rules(document)
    while True:
        laid_out = _lay_out(head + markup.body(document), css, font_config=ink.fonts, cache=ink.images)
        places = {id: (at, xy[1]) for at, page in enumerate(laid_out.pages) for id, xy in page.anchors.items()}
        misplaced = _overtaking([(each.number, places[anchor(each.number)]) for each in figures])
        for each in figures[opening if opening > _MOST_IN_QUEUE else 0 :]:
            page, reached = places.get(f"before-{anchor(each.number)}", (sys.maxsize, 0))
            if page < places[anchor(each.number)][0] and _share_left(document.page, reached) > _MOST_EMPTY:
                misplaced.add(each.number)
        stranded = _stranded(document, places, markup.held) & markup.floating
        if not stranded and misplaced <= markup.floating | markup.held:
            return bytes(laid_out.write_pdf())
        markup.held |= stranded
        markup.float_figures(document, misplaced)


def _stranded(document: Document, places: Mapping[str, tuple[int, float]], held: set[str]) -> set[str]:
    """The figures that stand past the end of their part, or past a later figure that is held in its place.

    Also the photos that have drifted over a page: a queue of them lets the next section through a line at a time.
    """
    from designer.report.pdf_markup import anchor

    found = set()
    for index, part in enumerate(document.parts):
        limit = (places[f"part-{index}"][0], inf)
        for figure in (each for each in reversed(part.blocks) if isinstance(each, Figure)):
            place = places[anchor(figure.number)]
            called, _ = places.get(f"call-{anchor(figure.number)}", place)
            if place > limit or (isinstance(figure.content, str) and place[0] > called + 1):
                found.add(figure.number)
            elif figure.number in held:
                limit = place
    return found


def _share_left(page: Page, pixels: float) -> float:
    return 1 - (pixels * 0.75 - page.top * POINTS_PER_CM) / page.text_height


def _overtaking(figures: Sequence[tuple[str, tuple[int, float]]]) -> set[str]:
    """The figures that stand before one with a lower number, given the page and height of each."""
    furthest = accumulate((place for _, place in figures), max)
    return {number for (number, place), reached in zip(figures, furthest, strict=True) if place < reached}


def new_ink(families: list[str] | None = None) -> "Ink":
    _weasyprint()
    from designer.typeset.pdf_ink import FAMILIES, Ink

    return Ink(families or FAMILIES)


def inked(html: str, css: str, ink: "Ink") -> bytes:
    """A page whose images are the ink's plates."""
    return bytes(_lay_out(html, css, font_config=ink.fonts, cache=ink.images).write_pdf())


def html_to_pdf(html: str, css: str) -> bytes:
    """Nothing is fetched: an image has to be in the HTML, as a `data:` address."""
    return bytes(_lay_out(html, css, font_config=new_ink().fonts).write_pdf())


def _lay_out(html: str, css: str, **options: Any) -> Any:
    return _weasyprint().HTML(string=html, url_fetcher=_fetcher()).render(stylesheets=[_parsed(css)], **options)


@lru_cache(maxsize=8)
def _parsed(css: str) -> Any:
    return _weasyprint().CSS(string=css, url_fetcher=_fetcher())


def _fetcher() -> Any:
    return _weasyprint().URLFetcher(allowed_protocols=["data"])


def _weasyprint() -> Any:
    try:
        module = pango.weasyprint()
    except OSError as error:
        raise ReportError(
            "PDF belum dapat dibuat karena pustaka Pango belum terpasang di komputer yang menjalankan Rancang. "
            f"Berkas Word tetap dapat diunduh. {pango.advice()}"
        ) from error
    # Importing WeasyPrint makes Pillow accept cut files in the whole process, and half a picture would pass unnoticed.
    ImageFile.LOAD_TRUNCATED_IMAGES = False
    return module


def _page_rules(document: Document) -> str:
    page, covers = document.page, int(document.title_page is not None)
    above, below = measures.page_number_gaps(page)
    top = f"{_NUMBER}; vertical-align: bottom; padding-bottom: {above:.2f}cm"
    bottom = f"{_NUMBER}; vertical-align: top; padding-top: {below:.2f}cm"
    rules = [
        # Word's single spacing of Times is 1.15 of its size.
        f"body {{ line-height: {1.15 * page.spacing:.3f} }}",
        f"@page {{ size: A4; margin: {page.top}cm {page.right}cm {page.bottom}cm {page.left}cm }}",
        f"@page :nth(1 of part-0) {{ counter-reset: page {document.first_page} }}",
    ]
    if document.compact:
        rules.append(f"@page {{ @footnote {{ max-height: {page.text_height - 60:.0f}pt }} }}")
    if page.numbering == "outer":
        rules.append(f"html {{ break-before: {'right' if (document.first_page - covers) % 2 else 'left'} }}")
    for index in range(len(document.parts)):
        name = f"part-{index}"
        rules.append(f".{name} {{ page: {name} }}")
        if document.header:
            room = (
                f"width: {page.text_width - measures.NUMBER_WIDTH:.0f}pt; margin-bottom: {measures.header_gap(page)}cm"
            )
            rules.append(f"@page {name} {{ @top-left {{ content: element(header); vertical-align: bottom; {room} }} }}")
        if page.numbering == "top":
            opening = f"@top-right {{ content: none }} @bottom-center {{ {bottom} }}"
            rules += [f"@page {name} {{ @top-right {{ {top} }} }}", f"@page :nth(1 of {name}) {{ {opening} }}"]
        else:
            rules.append(f"@page {name} {{ @bottom-right {{ {bottom} }} }}")
        if page.numbering == "outer":
            mirrored = f"margin-left: {page.right}cm; margin-right: {page.left}cm"
            rules.append(
                f"@page {name}:left {{ {mirrored}; @bottom-right {{ content: none }} @bottom-left {{ {bottom} }} }}"
            )
    return "\n".join(rules)
