import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from io import BytesIO

import pdfplumber
import pypdfium2
import pytest

from designer.report import pdf
from designer.report.build import build
from designer.report.document import Calculation, Figure, Working
from designer.report.errors import ReportError
from designer.report.render import render
from engine.projects.project import Instance, Project
from engine.sketching.drawing import Drawing
from engine.solver.machine import calculate
from tests.designer.report.support import (
    BELT,
    DETAILS,
    EVERY_PART,
    MOTOR,
    NARROWEST,
    beyond_margins,
    blocks,
    document_of,
    own_formula,
    pdf_pages,
    picture,
    squeezed,
)


@pytest.fixture(scope="module")
def drive():
    document = document_of(MOTOR, BELT)
    return document, render(document, "pdf", {})


def test_a_pdf_does_not_depend_on_those_made_before_it(monkeypatch):
    """A thread keeps its fonts from one PDF to the next, so a new thread gives what a new process would."""
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1700000000")
    document = document_of(MOTOR, BELT)
    with ThreadPoolExecutor(1) as new_thread:
        first = new_thread.submit(render, document, "pdf", {}).result()
    render(document_of(replace(MOTOR, title="Жук ⌀ ½ qxz"), **NARROWEST), "pdf", {})
    assert render(document, "pdf", {}) == first


@pytest.mark.slow
@pytest.mark.parametrize("detail", DETAILS)
@pytest.mark.parametrize("report", [{"layout": "its", "first_page": 8}, NARROWEST], ids=["its", "narrowest"])
def test_long_words_formulas_and_pictures_stay_inside_the_margins(report, detail):
    values = {f"panjang_{index}": 123456.789 + index for index in range(30)}
    terms = " + ".join(list(values)[:12])
    word = "W" * 200
    components = (
        replace(MOTOR, title=word, group=word, lead_in=word),
        replace(own_formula(f"sqrt(({terms})^2 / ({terms})) * exp(({terms}) / 1e7)", **values), title="Rumus"),
        Instance("wide", "note", {"text": word * 5, "picture": "wide", "caption": word}),
        Instance("tall", "note", {"picture": "tall"}),
    )
    pictures = {"wide": picture((1600, 100)), "tall": picture((100, 1600), "JPEG")}
    cover = EVERY_PART | dict.fromkeys(["student", "chapter_title"], word) | {"detail": detail}
    document = build(calculate(Project(word, components, report=report | cover, pictures=pictures)))
    assert beyond_margins(render(document, "pdf", pictures), document) == []


@pytest.mark.parametrize("detail", DETAILS)
def test_a_drawing_taller_than_the_page_shares_one_with_its_whole_caption(detail):
    tall, document = Drawing(), document_of(MOTOR, **NARROWEST, detail=detail)
    tall.label((0, 0), "puncak")
    tall.label((0, 2000), "kaki")
    [part], figure = document.parts, Figure("3.9", "Awal " + "rangka " * 20 + "akhir", tall)
    document = replace(document, parts=(replace(part, blocks=(*part.blocks, figure)),))
    content = render(document, "pdf", {})
    assert beyond_margins(content, document) == []
    assert any(re.search(r"puncak\s+kaki\s+Gambar 3.9 Awal.*akhir", each, re.S) for each in pdf_pages(content))


def test_the_margin_test_sees_a_picture_in_a_margin():
    pictures = {"wide": picture((1600, 100))}
    document = build(calculate(Project("Uji", (Instance("wide", "note", {"picture": "wide"}),), pictures=pictures)))
    narrower = replace(document, page=replace(document.page, right=3.5))
    assert any(wide for *_, wide in beyond_margins(render(document, "pdf", pictures), narrower))


def test_the_margin_test_sees_text_in_a_margin(drive):
    document, content = drive
    assert beyond_margins(content, replace(document, page=replace(document.page, right=3.5)))


def test_it_is_a4_in_times_12_with_selectable_equations(drive):
    with pdfplumber.open(BytesIO(drive[1]), pages=[1, 2]) as file:
        page = next(each for each in file.pages if each.search("614,04"))
        assert (round(page.width), round(page.height)) == (595, 842)
        assert all(re.search("Times|Liberation.?Serif", letter["fontname"]) for letter in page.chars)
        (found,) = page.search("614,04")[:1]
        assert {round(letter["size"], 1) for letter in found["chars"]} == {12}
    assert "Pd=fc·P=1,2×0,7355=0,8826kW" in squeezed("".join(pdf_pages(drive[1])))


def test_headings_are_bookmarks(drive):
    marks = [(each.level, each.get_title()) for each in pypdfium2.PdfDocument(drive[1]).get_toc()]
    assert marks[:3] == [
        (0, "BAB III PERENCANAAN DAN PERHITUNGAN"),
        (1, "3.1 Skema Transmisi"),
        (1, "3.2 Motor Listrik"),
    ]
    assert any(level == 2 and title.startswith("3.3.1 ") for level, title in marks)


def test_a_step_is_not_parted_from_its_lead_in(drive):
    pages = [squeezed(page) for page in pdf_pages(drive[1])]
    for step in blocks(drive[0], Calculation | Working):
        if step.number:
            (page,) = [page for page in pages if f"({step.number})" in page]
            assert squeezed(f"{step.item}. {step.lead}") in page


@pytest.mark.slow
@pytest.mark.parametrize(
    ("layout", "places"),
    [
        ("general", ["bottom centre", "top right", "top right"]),
        ("syiah_kuala", ["bottom right"] * 3),
        ("its", ["bottom left", "bottom right", "bottom left"]),
    ],
)
def test_page_numbers_start_where_asked_and_stand_where_the_layout_has_them(layout, places):
    content = render(document_of(MOTOR, BELT, layout=layout, first_page=108, title_page=True), "pdf", {})
    with pdfplumber.open(BytesIO(content), pages=[1, 2, 3, 4]) as file:
        assert file.pages[0].extract_text() == "MESIN UJI"
        found = [page.search(rf"(?<![\d,]){number}(?![\d,])")[0] for number, page in enumerate(file.pages[1:], 108)]
    sides = ["left", "centre", "right"]
    assert [f"{'top' if each['top'] < 400 else 'bottom'} {sides[int(each['x0'] // 200)]}" for each in found] == places


def test_the_renderer_reads_no_file(tmp_path):
    (tmp_path / "private.css").write_text("p::after { content: 'rahasia' }")
    (tmp_path / "private.png").write_bytes(picture())
    folder = tmp_path.as_uri()
    html = f'<link rel="stylesheet" href="{folder}/private.css"><p>isi</p><img src="{folder}/private.png">'
    content = pdf.html_to_pdf(html, f"@import '{folder}/private.css';")
    assert pdf_pages(content) == ["isi"]
    assert not list(pypdfium2.PdfDocument(content)[0].get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE]))


def test_without_pango_the_message_has_the_command_and_word_still_works(monkeypatch):
    def missing():
        raise OSError("cannot load library 'libpango-1.0-0'")

    monkeypatch.setattr(pdf.pango, "weasyprint", missing)
    with pytest.raises(ReportError, match=r"Pango.*scripts.start\.py"):
        render(document_of(MOTOR), "pdf", {})
    assert render(document_of(MOTOR), "docx", {}).startswith(b"PK")


def test_importing_loads_no_renderer_and_no_django():
    code = (
        "import sys; from designer.report import build, pdf, preview, render, stored;"
        "print([name for name in ('weasyprint', 'docx', 'django') if name in sys.modules])"
    )
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout == "[]\n"


@pytest.mark.parametrize(("layout", "photos"), [("general", 4), ("its", 2), ("its", 7), ("syiah_kuala", 3)])
def test_photos_that_end_a_chapter_stay_in_it_in_order_on_numbered_pages(layout, photos):
    pictures = {"p": picture((600, 800))}
    notes = (Instance(f"n{at}", "note", {"picture": "p", "caption": "Foto"}) for at in range(photos))
    report = {"layout": layout, "bibliography": True}
    document = build(calculate(Project("Uji", (MOTOR, *notes), report=report, pictures=pictures)))
    content = render(document, "pdf", pictures)
    assert beyond_margins(content, document) == []
    found = re.findall(r"Gambar 3\.\d+(?= Foto)|DAFTAR PUSTAKA", "\n".join(pdf_pages(content)))
    assert found == [*(f"Gambar 3.{at + 1}" for at in range(1, photos + 1)), "DAFTAR PUSTAKA"]


def test_a_run_of_photos_ends_before_the_next_section_begins():
    pictures = {"0": picture((600, 900)), "1": picture((1200, 600))}
    notes = (Instance(f"n{at}", "note", {"picture": str(at % 2), "caption": "Foto"}) for at in range(6))
    document = build(calculate(Project("Uji", (MOTOR, *notes, BELT), pictures=pictures)))
    found = re.findall(
        r"Gambar 3\.\d+(?= Foto)|3\.3(?= +Transmisi)", "\n".join(pdf_pages(render(document, "pdf", pictures)))
    )
    assert found == [*(f"Gambar 3.{number}" for number in range(2, 8)), "3.3"]
