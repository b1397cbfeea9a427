"""The examples stay inside the PDF's margins, in every layout and at both lengths.

A page holds plates, which Rancang sets itself, and text, which WeasyPrint flows around them. The ink of every plate
is measured where it is made. WeasyPrint is slow, so it gets the blocks that are new to it, and whole chapters only at
thesis length.
"""

import re
from dataclasses import replace
from functools import cache
from itertools import cycle

import pytest

from designer.projects import examples
from designer.report import measures
from designer.report.document import Figure
from designer.report.pdf import new_ink
from designer.report.render import render
from designer.report.settings import LAYOUTS
from designer.typeset.plate import Plate, Run, text_plate
from tests.designer.report.support import EVERY_ADDITION, EVERY_PART, NARROWEST, beyond_margins, example_document
from tests.support import LINKED

pytestmark = pytest.mark.slow
CAMPUSES = [each for each in LAYOUTS if each != "custom"]
TIGHTEST = NARROWEST | EVERY_PART | {"digits": 8, "si_units": True}
"""The further parts and the longest numbers are tried where there is least room."""
IN_EVERY_LAYOUT = {each.stem for each in LINKED.iterdir()} | {"grease-pump"}
SET_WHOLE = [
    (name, layout)
    for name, campus in zip(examples.names(), cycle(CAMPUSES))
    for layout in (LAYOUTS if name in IN_EVERY_LAYOUT else (campus, "custom"))
]
LENGTHS = {"thesis": {}, "full": {"detail": "full"}}
PLATE = re.compile(r'<img (?:class="(\w+)"|id="[^"]*") src="(plate:\d+)">')
COLUMN = re.compile(r'<col style="width: ([\d.]+)pt">')
SLACK = 1.5
"""An italic letter or a rule may lean over by a hair."""
ink = cache(new_ink)


def shape(block):
    """All digits of Times are equally wide, and a step's own number stands in a column of fixed width."""
    return re.sub(r"\d", "0", re.sub(r"^(Calculation|Statement|Verdict|Item|Working)\(item=\d+", r"\1", repr(block)))


def only(wanted, document):
    return replace(document, parts=tuple(replace(x, blocks=tuple(filter(wanted, x.blocks))) for x in document.parts))


def first_of_each(key):
    seen = set()
    return lambda block: (found := key(block)) not in seen and not seen.add(found)


@cache
def without_repeats(**report):
    """Each example, less the blocks that take just the same room as an earlier one of any example."""
    is_new = first_of_each(shape)
    return {name: only(is_new, example_document(name, **report)) for name in examples.names()}


def documents(layout, length):
    if layout == "custom":
        return without_repeats(**TIGHTEST, **(LENGTHS[length] or EVERY_ADDITION))
    return {name: replace(each, page=LAYOUTS[layout].page) for name, each in without_repeats(**LENGTHS[length]).items()}


def reach(plate):
    """How far its box and its ink go to the left and to the right."""
    xs = [0, plate.width]
    for x, _, scale, mark in plate.flat(0, 0):
        if isinstance(mark, Run):
            xs += x, x + scale * mark.size * ink().measure(mark.text, mark.face)
        elif mark.points:
            xs += x + scale * min(mark.points)[0], x + scale * max(mark.points)[0]
    return min(xs), max(xs)


def is_outside(plate, room, height):
    left, right = reach(plate)
    return left < -SLACK or right > room + SLACK or plate.width > room + 0.01 or plate.height > height


def kind_of(html):
    """What decides how text flows: its elements, its longest word and about how many lines it takes."""
    words = re.sub("<[^>]*>", "", html).split(" ")
    return frozenset(re.findall(r'<(\w+(?: class="[^"]*")?)', html)), max(map(len, words)), len(words).bit_length()


@pytest.mark.parametrize("length", LENGTHS)
@pytest.mark.parametrize("layout", LAYOUTS)
def test_no_example_crosses_the_margins(layout, length):
    ink()
    from designer.report.pdf_markup import PdfMarkup

    def measured(image):
        plate, room = ink().images.pop(image[2]).plate, page.text_width - measures.INDENT * (image[1] == "row")
        if is_outside(plate, room, page.text_height):
            outside.append((name, "".join(mark.text for *_, mark in plate.flat(0, 0) if isinstance(mark, Run))))
        return f'<img class="{image[1]} {plate.width > room - 1} {plate.height > page.text_height / 2}">'

    def as_weasyprint_sees_it(block):
        html = PLATE.sub(measured, markup._block(block))
        if sum(widths := [*map(float, COLUMN.findall(html))]) > page.text_width + 0.05 * len(widths):
            outside.append((name, block.caption))
        if not widths:
            return kind_of(html)
        # Its columns have fixed widths, so only its height and the words of the last can reach a margin.
        last = " ".join(re.findall(r"<td[^>]*>((?:(?!<td).)*?)</td></tr>", html))
        return block.headings, len(block.rows).bit_length(), kind_of(last)[:2] * (layout == "custom")

    is_new, outside, flowed, pictures = first_of_each(as_weasyprint_sees_it), [], [], {}
    for name, document in documents(layout, length).items():
        page, pictures = document.page, pictures | dict(examples.load(name).pictures)
        markup = PdfMarkup(page, pictures, ink(), document.compact)
        flowed += filter(is_new, document.blocks())
    assert outside == []
    numbered = (replace(x, number=f"3.{at}") if isinstance(x, Figure) else x for at, x in enumerate(flowed))
    together = replace(document, parts=(replace(document.parts[0], blocks=tuple(numbered)),))
    assert beyond_margins(render(together, "pdf", pictures), together) == []


@pytest.mark.parametrize(("name", "layout"), SET_WHOLE)
def test_pages_break_and_figures_float_within_the_margins(name, layout):
    document = example_document(name, **(TIGHTEST | EVERY_ADDITION if layout == "custom" else {"layout": layout}))
    assert beyond_margins(render(document, "pdf", examples.load(name).pictures), document) == []


def test_ink_is_seen_where_it_leaves_a_plate_that_fits():
    word, plate = text_plate("poros", "regular", 12, ink().measure), Plate(100, 10, 3)
    for x, outside in ((0, False), (100 - word.width, False), (104 - word.width, True), (-4, True)):
        plate.marks = [(x, 0, word)]
        assert is_outside(plate, 100, 600) is outside
