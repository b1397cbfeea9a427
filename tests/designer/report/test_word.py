import shutil
import subprocess
from io import BytesIO

import docx
import pytest
from docx.oxml.ns import qn

from designer.projects import examples
from designer.report.document import Figure, Table, Working
from designer.report.render import render
from designer.typeset import raster
from tests.designer.report.support import (
    BELT,
    EVERY_PART,
    MOTOR,
    beyond_margins,
    blocks,
    document_of,
    example_document,
    numbering_in,
    own_formula,
    pdf_pages,
    word_paragraphs,
)


def opened(document):
    return docx.Document(BytesIO(render(document, "docx", {})))


@pytest.mark.slow
@pytest.mark.parametrize("name", examples.names())
def test_every_example_has_all_its_equations_tables_and_figures(name, monkeypatch):
    monkeypatch.setattr(raster, "DPI", 36)  # they are only counted
    document = example_document(name)
    file = docx.Document(BytesIO(render(document, "docx", examples.load(name).pictures)))
    assert len(file.inline_shapes) == len(blocks(document, Figure))
    assert len(file.element.xpath("//w:tblStyle[@w:val='TabelLaporan']")) == len(blocks(document, Table))
    assert len(file.element.xpath("//m:oMath")) >= len(blocks(document, Working))


def test_equations_are_native():
    formula = opened(document_of(own_formula("sqrt(a_1) / (a_1 + 1)^2", a_1=4), detail="full")).element.xpath(
        "//m:oMath"
    )[0]
    fraction = formula.find(qn("m:f"))
    assert fraction.find("/".join(map(qn, ["m:num", "m:rad", "m:e", "m:sSub"]))) is not None
    assert fraction.find("/".join(map(qn, ["m:den", "m:sSup", "m:e", "m:d"]))) is not None
    assert "".join(each.text for each in formula.iter(qn("m:t"))) == "y=a1a1+12"


def test_headings_and_captions_have_words_own_styles_and_fields():
    file = opened(document_of(MOTOR, BELT))
    styles = {each.text.replace("\u00a0", " "): each.style.name for each in file.paragraphs}
    assert styles["BAB III\nPERENCANAAN DAN PERHITUNGAN"] == "Heading 1"
    assert styles["Motor Listrik"] == "Heading 2"
    assert styles["Jumlah Sabuk"] == "Heading 3"
    assert styles["Tabel 3.1 Data perhitungan motor listrik"] == styles["Gambar 3.1 Skema transmisi mesin"] == "Caption"
    codes = [each.text.split()[:2] for each in file.element.xpath("//w:instrText")]
    assert {name for code, name in codes if code == "SEQ"} == {"Tabel", "Gambar", "Persamaan"}
    assert {name for code, name in codes if code == "REF"} <= set(file.element.xpath("//w:bookmarkStart/@w:name"))
    assert sum(code == "REF" for code, _ in codes) >= sum(name in ("Tabel", "Gambar") for _, name in codes)
    assert set(file.element.xpath("//w:pStyle/@w:val")) <= {style.style_id for style in file.styles}


def test_nothing_but_styles_sets_the_font_and_the_numbering_of_headings():
    """Word gives pasted text the styles of the document that takes it, but keeps what is set directly."""
    file = opened(document_of(MOTOR, BELT))
    assert not file.element.xpath("//w:r/w:rPr/w:rFonts | //w:r/w:rPr/w:sz")
    assert not file.element.xpath("//w:pPr[starts-with(w:pStyle/@w:val, 'Heading')]/*[not(self::w:pStyle)]")
    assert not file.styles.element.xpath("w:style//w:rFonts")
    assert file.styles["Body Text"].paragraph_format.line_spacing is None


def test_a_step_is_one_unbroken_row_kept_with_its_lead_in():
    document = document_of(MOTOR, BELT)
    file = opened(document)
    steps = file.element.xpath("//w:tbl[w:tblPr/w:tblStyle/@w:val='TabelPersamaan']")
    assert len(steps) == len(blocks(document, Working)) > 5
    for step in steps:
        assert len(step.xpath("w:tr")) == len(step.xpath("w:tr/w:trPr/w:cantSplit")) == 1
        assert (step.getprevious().style, step.getprevious().xpath("w:pPr/w:keepNext")) == ("Langkah", [])
        assert not step.getnext().xpath("w:r/w:t[starts-with(., 'dengan ')]")
    assert file.styles["Langkah"].paragraph_format.keep_with_next


def test_the_layout_reaches_the_page_setup():
    file = opened(document_of(MOTOR, layout="its", first_page=21, title_page=True))
    cover, chapter = file.sections
    margins = (chapter.top_margin, chapter.bottom_margin, chapter.left_margin, chapter.right_margin)
    assert [round(each.cm, 2) for each in margins] == [3, 2.5, 3, 2]
    assert file.element.xpath("//w:pgNumType/@w:start") == ["21"]
    assert file.settings.odd_and_even_pages_header_footer
    assert (cover.footer.is_linked_to_previous, chapter.footer.is_linked_to_previous) == (True, False)
    assert file.styles["Normal"].paragraph_format.line_spacing == 1


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_libreoffice_shows_the_same_numbering_inside_the_margins(tmp_path):
    document = document_of(MOTOR, BELT, first_page=21, **EVERY_PART)
    (tmp_path / "bab.docx").write_bytes(content := render(document, "docx", {}))
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run(
        ["soffice", profile, "--headless", "--convert-to", "pdf", "bab.docx"], cwd=tmp_path, check=True, timeout=240
    )
    converted = (tmp_path / "bab.pdf").read_bytes()
    text = "\n".join(pdf_pages(converted))
    assert "¿" not in text  # its mark for an equation that it cannot read
    assert numbering_in(text) == numbering_in("\n".join(line for _, line in word_paragraphs(content)))
    assert beyond_margins(converted, document) == []
