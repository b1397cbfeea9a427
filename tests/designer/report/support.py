"""Small projects, and ways to read what the three outputs say."""

import re
from collections import Counter
from copy import copy
from dataclasses import replace
from functools import cache
from html.parser import HTMLParser
from io import BytesIO
from itertools import groupby

import docx
import pypdfium2
from docx.oxml.ns import qn
from PIL import Image

from designer.report.build import build
from designer.report.document import A4, POINTS_PER_CM
from designer.report.preview import preview
from designer.report.render import render
from engine.projects.project import Instance, Project
from engine.solver.machine import calculate
from tests.support import example_machine

MOTOR = Instance("motor", "motor", {"power": "1 PK", "speed": "1400 rpm", "service_factor": 1.2})
BELT = Instance(
    "belt",
    "v_belt",
    {
        "design_power": {"from": "motor.design_power"},
        "driver_speed": {"from": "motor.speed"},
        "driver_diameter": "100 mm",
        "driven_diameter": "250 mm",
        "center_distance": "450 mm",
    },
)
WEAK_MOTOR = replace(MOTOR, inputs={**MOTOR.inputs, "required_power": "2 kW"})
NARROWEST = {"layout": "custom", "spacing": 2.5} | {f"margin_{side}": 5 for side in ("top", "bottom", "left", "right")}
EVERY_PART = {"title_page": True, "student": "Siti", "formulas": True, "bibliography": True, "appendix": True}
EVERY_ADDITION = dict.fromkeys(["flow_chart", "specification", "symbols", "conclusions", "derivations"], True)
DETAILS = ["thesis", "full"]


def document_of(*instances, title="Mesin uji", **report):
    return build(calculate(Project(title, instances, report=report)))


def with_settings(machine, **report):
    """Settings do not bear on the calculation, so it need not be made again."""
    machine = copy(machine)
    object.__setattr__(machine, "project", replace(machine.project, report=machine.project.report | report))
    return machine


@cache
def example_document(name, **report):
    return build(with_settings(example_machine(name), **report))


def blocks(document, kind):
    return [block for block in document.blocks() if isinstance(block, kind)]


def own_formula(expression, **values):
    variables = [{"name": name, "value": value} for name, value in values.items()]
    return Instance("own", "formula", {"variables": variables, "steps": [{"name": "y", "expression": expression}]})


def picture(size=(300, 200), kind="PNG"):
    Image.new("RGB", size, "teal").save(buffer := BytesIO(), kind)
    return buffer.getvalue()


def pdf_pages(content):
    """The text of each page, as a reader would copy it."""
    pages = pypdfium2.PdfDocument(content)
    return [page.get_textpage().get_text_range().replace("\r", "").replace("\u00a0", " ") for page in pages]


def beyond_margins(content, document):
    """Each page that has ink in a side margin, or anything but its number above or below the text."""
    page, faults = document.page, []
    first = document.first_page - (document.title_page is not None)
    has_images = re.search(rb"/Subtype\s*/Image", content)  # looking for them means a visit to every letter
    for number, sheet in enumerate(pypdfium2.PdfDocument(content), first):
        mirrored = page.numbering == "outer" and number % 2 == 0 and number >= document.first_page
        left, right = (page.right, page.left) if mirrored else (page.left, page.right)
        width, height = sheet.get_size()
        left, right, bottom, top = (cm * POINTS_PER_CM for cm in (left, A4[0] - right, page.bottom, A4[1] - page.top))
        text, slack = sheet.get_textpage(), 1.5  # an italic letter or a rule may lean over by a hair
        sides = text.get_text_bounded(0, 0, left - slack, height) + text.get_text_bounded(
            right + slack, 0, width, height
        )
        ends = text.get_text_bounded(0, top + slack, width, height) + text.get_text_bounded(0, 0, width, bottom - slack)
        images = (
            [each.get_bounds() for each in sheet.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE])] if has_images else []
        )
        wide = [box for box in images if box[0] < left - slack or box[2] > right + slack or box[1] < bottom - slack]
        if sides.strip() or wide or ends.strip() != (str(number) if number >= document.first_page else ""):
            faults.append((number, sides, ends, wide))
    return faults


def empty_shares(content, page):
    """For each page, its tallest blank band between the margins, as a share of the text's height."""
    top, bottom = round(page.top * POINTS_PER_CM), round((A4[1] - page.bottom) * POINTS_PER_CM)
    shares = []
    for sheet in pypdfium2.PdfDocument(content):
        inked = (sheet.render(grayscale=True).to_numpy()[top:bottom].min(axis=1) < 230).ravel()
        shares.append(max((len(list(run)) for ink, run in groupby(inked) if not ink), default=0) / len(inked))
    return shares


def word_paragraphs(content):
    """The style and text of each paragraph, in tables too, after the number that Word's lists give it."""
    file = docx.Document(BytesIO(content))
    numbering, counts = file.part.numbering_part.element, Counter()
    for paragraph in file.element.body.iter(qn("w:p")):
        pieces = paragraph.iter(qn("w:t"), qn("m:t"), qn("w:tab"), qn("w:br"))
        text = "".join(piece.text or " " for piece in pieces).replace("\u00a0", " ").strip()
        by_style = file.styles.element.xpath(f"w:style[@w:styleId='{paragraph.style}']/w:pPr/w:numPr/*/@w:val")
        if found := paragraph.xpath("w:pPr/w:numPr/*/@w:val") or by_style:
            level, id = int(found[0]), found[1]
            counts[id, level] += 1
            counts[id, level + 1] = counts[id, level + 2] = 0
            (abstract,) = numbering.xpath(f"w:num[@w:numId={id}]/w:abstractNumId/@w:val")
            (label,) = numbering.xpath(
                f"w:abstractNum[@w:abstractNumId={abstract}]/w:lvl[{level + 1}]/w:lvlText/@w:val"
            )
            for each in range(level + 1):
                label = label.replace(f"%{each + 1}", str(counts[id, each]))
            text = f"{label} {text}"
        yield paragraph.style, text


class Page(HTMLParser):
    """The text, tags and attributes of a piece of HTML."""

    def __init__(self, html):
        super().__init__()
        self.text, self.tags, self.attributes = "", set(), set()
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.attributes |= {name for name, _ in attributes}
        if tag in ("p", "h2", "h3", "h4", "h5", "caption", "figcaption", "td", "div"):
            self.text += "\n"

    def handle_data(self, data):
        self.text += data.replace("\u00a0", " ")


def text_of(document, output, pictures=None):
    if output == "preview":
        return Page(preview(document, str)).text
    content = render(document, output, pictures or {})
    return "\n".join(pdf_pages(content) if output == "pdf" else (text for _, text in word_paragraphs(content)))


def squeezed(text):
    return re.sub(r"\s+", "", text)


def numbering_in(text):
    """Sections, steps, captions and equations, in the order of print."""
    found = re.findall(
        r"^(\d+(?:\.\d+)+|\d+\.) +[A-Z]|^((?:Tabel|Gambar) \w+\.\d+) (?![A-Z]\w+ syarat|Dari )|(\(\w+\.\d+\))",
        text,
        re.M,
    )
    return ["".join(each) for each in found]
