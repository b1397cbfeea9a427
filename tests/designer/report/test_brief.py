"""The chapter at thesis length: how short it is, and what it may never lose."""

import math
import re
from collections import Counter
from dataclasses import replace
from functools import cache
from itertools import takewhile

import pytest

from designer.projects import examples
from designer.report import readable, wording
from designer.report.build import build
from designer.report.document import Calculation, Figure, Heading, Item, Paragraph, Statement, Table, Working
from designer.report.inline import rich
from designer.report.render import render
from designer.report.settings import ReportSettings, SettingsError
from engine.components import catalogue
from engine.formulas import notation
from engine.formulas.notation import Symbol
from engine.measures import numbers
from engine.projects.project import Instance, Project
from engine.sketching.drawing import Drawing, Label
from engine.solver.machine import calculate
from engine.worksheet.entries import Selection, Step
from tests.designer.report.support import (
    BELT,
    MOTOR,
    WEAK_MOTOR,
    blocks,
    document_of,
    empty_shares,
    example_document,
    example_machine,
    own_formula,
    pdf_pages,
    with_settings,
)


def written(content):
    """As one would type it: powers after a caret, subscripts after an underscore, digits in one run."""
    marks = {"sup": "^({})", "sub": "_{}"}
    text = rich([content] if isinstance(content, Symbol) else content)
    joined = "".join(marks.get(span.style, "{}").format(span.text) for span in text.spans)
    return re.sub(r"(?<=\d)\u00a0(?=\d{3})", "", joined).replace("\u00a0", " ")


def lines(document):
    for block in document.blocks():
        match block:
            case Working():
                equation = " = ".join(map(written, filter(None, [block.symbol, *(each[1:] for each in block.links)])))
                yield f"{written(block.lead)}: {equation}, {written(block.where)}"
            case Item() | Paragraph() | Heading():
                yield written(block.text)
            case Statement():
                yield f"{block.lead} {block.answer}"
            case Table():
                yield from (" | ".join(written(cell.content) for cell in row) for row in block.rows)
                yield block.note


_folded = cache(str.casefold)


def says(printed, *words):
    first, *rest = sorted((each.replace("\u00a0", " ").casefold() for each in words), key=len, reverse=True)
    return any(all(each in line for each in rest) for line in map(_folded, printed) if first in line)


def overloaded(name):
    """The example with its shafts too thin and every input still to be confirmed."""
    project = examples.load(name)
    for each in project.components:
        if each.type == "shaft":
            project = project.with_input(each.id, "diameter", "12 mm")
    assumed = (replace(each, assumed=tuple(path for path, _ in each.leaves())) for each in project.components)
    return replace(project, components=tuple(assumed))


@cache
def case(name):
    kind, _, name = name.partition(" ")
    if kind == "example":
        return example_machine(name), list(lines(example_document(name)))
    if kind == "overloaded":
        machine = calculate(overloaded(name))
    else:
        pair = tuple(Instance(id, name, catalogue.get(name).example, title=id) for id in ("satu", "dua"))
        machine = calculate(Project("Uji", pair))
    return machine, list(lines(build(machine)))


CASES = [
    *(pytest.param(f"example {name}", marks=pytest.mark.slow) for name in examples.names()),
    *(pytest.param(f"overloaded {name}", marks=pytest.mark.slow) for name in ("notch-cutter", "mixer")),
    *(f"twice {name}" for name in catalogue.names()),
]


@pytest.mark.slow
@pytest.mark.parametrize(("name", "most"), [("notch-cutter", 24), ("mixer", 30)])
def test_an_example_is_as_long_as_a_chapter_and_its_pages_are_filled(name, most):
    document = example_document(name)
    content = render(document, "pdf", {})
    shares = empty_shares(content, document.page)
    assert len(shares) <= most
    assert [(page, share) for page, share in enumerate(shares[:-1], 1) if share > 1 / 3] == []
    captions = re.findall(r"^Gambar (3\.\d+) [A-Z]", "\n".join(pdf_pages(content)), re.M)
    assert captions == [each.number for each in blocks(document, Figure)]


@pytest.mark.parametrize("name", CASES)
def test_no_check_warning_assumption_or_omission_is_dropped(name):
    machine, printed = case(name)
    assumptions = 0
    for outcome in machine:
        for check in outcome.sheet.checks.values():
            assert says(printed, check.label, check.verdict, "" if check.passes else check.advice)
        assert all(says(printed, each.message) for each in outcome.sheet.warnings)
        assert all(says(printed, each.text) for each in outcome.sheet.omissions)
    kind, _, name = name.partition(" ")
    full = example_document(name, detail="full") if kind == "example" else build(with_settings(machine, detail="full"))
    for line in lines(full):
        if line.rstrip("*").endswith("| asumsi"):
            label, _, value, _ = line.split(" | ")
            assert says(printed, label, value, "asumsi")
            assumptions += 1
    assert sum(bool(re.search(r"[|,] asumsi", line)) for line in printed) >= assumptions


@pytest.mark.slow
def test_the_overloaded_examples_do_fail():
    assert any(each.failing for each in case("overloaded notch-cutter")[0])


@pytest.mark.parametrize("name", CASES)
def test_every_number_that_is_worked_with_is_printed_where_it_comes_from(name):
    """A result is printed under its name, unless it stands in a table; and so is each result that a later step uses."""
    machine, printed = case(name)
    for outcome in machine:
        steps = [each for each in outcome.sheet.entries if isinstance(each, Step)]
        shown = [each for each in steps if _is_printed(each.result, printed, named=each.kind != "conversion")]
        used = {(var.symbol, var.value) for each in shown if each.expr is not None for var in each.expr.variables()}
        for step in steps:
            if not any(step is each for each in shown):
                assert step.name.startswith("_")
                assert (step.result.symbol, step.result.value) not in used or step.kind == "conversion"
                assert _is_printed(step.result, [line for line in printed if " | " in line], named=False)
        assert all(says(printed, each.text) for each in outcome.sheet.entries if isinstance(each, Selection))


def _is_printed(var, printed, *, named):
    label = var.label.partition(" (")[0] if named else ""
    forms = {written(notation.number(var.value, digits)) for digits in (4, 5)} | {numbers.number(var.value)}
    forms.add(numbers.quantity(var.value, var.unit))
    return any(says(printed, label, form) for form in forms)


@pytest.mark.parametrize("name", CASES)
def test_a_calculator_gets_each_printed_result_from_the_printed_numbers(name):
    for line in case(name)[1]:
        links = re.sub(r", [a-z].*? \| | \| ", " = ", line).split(", dengan")[0].split(" = ")
        if (
            " = " not in line
            or len(links) < 3
            or not re.fullmatch(r"[\d,+−×/^()\[\] π√]+", links[-2])
            or "×" in links[-1]
            or links[-2].count("(") != links[-2].count(")")  # an aside, such as (r/d = 0,02)
        ):
            continue
        typed = re.sub(r"√([\d,]+)", r"√(\1)", links[-2]).translate(str.maketrans(",−×[]", ".-*()"))
        value = eval(typed.replace("^", "**").replace("√", "sqrt").replace("π", "pi"), vars(math).copy())
        if result := re.match(r"−?\d+(,\d+)?", links[-1]):
            assert value == pytest.approx(float(result[0].replace(",", ".").replace("−", "-")), rel=1e-3, abs=1e-9), (
                line
            )


@pytest.mark.parametrize("name", CASES[: len(examples.names())])
def test_every_citation_has_its_target_and_every_table_and_figure_is_cited(name):
    document = example_document(name.removeprefix("example "))
    text = " ".join(lines(document))
    equations = {each.number for each in blocks(document, Working)}
    assert set(re.findall(r"Persamaan (3\.\d+)", text)) <= equations
    assert set(re.findall(r"Tabel (3\.\d+)", text)) == {each.number for each in blocks(document, Table)}
    spans = re.findall(r"Gambar 3\.(\d+)(?: sampai Gambar 3\.(\d+))?", text)
    cited = {f"3.{at}" for first, last in spans for at in range(int(first), int(last or first) + 1)}
    assert cited >= {each.number for each in blocks(document, Figure) if not isinstance(each.content, str)}


def test_a_symbol_is_explained_once_and_a_formula_is_cited_by_its_number():
    printed = list(lines(document_of(MOTOR, BELT, replace(MOTOR, id="spare"))))
    assert sum("batas bawah pada tabel" in line for line in printed) <= 2  # of a length, and of an angle
    assert not says(printed, "P_d = daya rencana")
    assert says(printed, "Momen puntir rencana (Persamaan 3.2)", "T = 9,74 × 10^(5) × 0,8826/1400 | 614,04")


@pytest.mark.slow
def test_a_second_bearing_is_one_table():
    document = example_document("notch-cutter")
    heading = next(each for each in blocks(document, Heading) if each.text.startswith("Bantalan B"))
    following = document.parts[0].blocks[document.parts[0].blocks.index(heading) + 1 :]
    section = takewhile(lambda each: not isinstance(each, Heading), following)
    assert Counter(type(each) for each in section if not isinstance(each, Paragraph)) == {Table: 1}


@pytest.mark.slow
def test_a_secondary_topic_is_worked_out_when_it_fails():
    passing, failing = (build(case(f"{kind} notch-cutter")[0]) for kind in ("example", "overloaded"))
    assert "Kekakuan Poros" not in [each.text for each in blocks(passing, Heading)]
    assert "Kekakuan Poros" in [each.text for each in blocks(failing, Heading)]


def test_a_component_may_have_a_detail_of_its_own():
    leads = [each.lead for each in blocks(document_of(MOTOR, BELT, details={"motor": "full"}), Calculation)]
    assert leads == [each.lead for each in blocks(document_of(MOTOR, detail="full"), Calculation)]
    assert not blocks(document_of(MOTOR, detail="full", details={"motor": "thesis"}), Calculation)


@pytest.mark.parametrize("report", [{"detail": "pendek"}, {"details": ["motor"]}, {"details": {"motor": "x"}}])
def test_an_unknown_detail_is_refused(report):
    with pytest.raises(SettingsError, match="Kerincian"):
        ReportSettings.from_data(report)


@pytest.mark.slow
def test_derivations_can_go_to_the_appendix():
    chapter, appendix = example_document("notch-cutter", derivations=True).parts
    assert not [
        each for each in chapter.blocks if isinstance(each, Table) and each.caption.startswith("Perhitungan pelengkap")
    ]
    assert "Perhitungan pelengkap poros pisau" in [each.caption for each in appendix.blocks]
    assert any("Tabel\u00a0L.1 di lampiran" in each.text for each in chapter.blocks if isinstance(each, Paragraph))


def test_the_additions_state_the_sizes_and_hide_no_failure():
    document = document_of(WEAK_MOTOR, BELT, flow_chart=True, specification=True, symbols=True, conclusions=True)
    (chart,) = (each.content for each in blocks(document, Figure) if each.caption.startswith("Diagram alir"))
    labels = [each.symbol or each.text for each in chart.shapes if isinstance(each, Label)]
    assert (labels[0], labels[-1], labels.count("tidak")) == ("Mulai", "Selesai", 2)
    assert re.search("P ≥ P_min .* N ≥ N_min", " ".join(labels))
    printed = list(lines(document))
    belt = calculate(Project("Uji", (WEAK_MOTOR, BELT)))["belt"].sheet.parts[0]
    assert says(printed, f"Transmisi sabuk-V | {belt.name} | {belt.specification}")
    assert says(printed, "Transmisi sabuk-V", "puli penggerak", belt.specification, ".")
    assert says(printed, "motor listrik", "belum memenuhi syarat pada pemeriksaan daya motor")
    assert "P_d | daya rencana | kW" in printed


@pytest.mark.parametrize(
    ("value", "unit", "text"),
    [
        (235347501, "h", "lebih dari 100 000 jam"),
        (64787.3, "h", "64 787 jam"),
        (0.032069, "mm", "0,032 mm"),
        (22.225, "mm", "22,225 mm"),
        (8.1838, "kg", "8,184 kg"),
        (1673.44, "kgf*mm", "1673 kgf·mm"),
    ],
)
def test_numbers_in_a_summary(value, unit, text):
    assert readable.in_summary(value, unit, False).replace("\u00a0", " ") == text


def test_only_the_whole_digits_of_long_numbers_are_grouped():
    assert readable.grouped("−1234567,123456 dan 9806 dan 0,000123").split() == [
        "−1", "234", "567,123456", "dan", "9806", "dan", "0,000123"
    ]  # fmt: skip


def test_a_warning_reaches_the_summary_and_the_conclusions():
    small = replace(BELT, inputs={**BELT.inputs, "driver_diameter": "60 mm", "section": "A"})
    printed = list(lines(document_of(MOTOR, small, conclusions=True)))
    assert says(printed, "Transmisi sabuk-V |", "ada peringatan")
    assert says(printed, "puli penggerak Ø60", "Peringatan:", "sabuk cepat rusak")
    assert says(printed, "Peringatan pada transmisi sabuk-V perlu diperhatikan")
    assert not says(list(lines(document_of(MOTOR, BELT, conclusions=True))), "peringatan")


def test_a_like_component_does_not_inherit_a_load_that_it_lacks():
    example = catalogue.get("bearing").example
    held = Instance("held", "bearing", {**example, "axial_load": "10 kgf"}, title="Bantalan A")
    free = Instance("free", "bearing", {key: example[key] for key in example if key != "axial_load"})
    assert says(list(lines(document_of(held, free))), "tetap sama, kecuali beban aksial")


def test_the_formulas_alone_explain_a_symbol_again_only_in_another_unit():
    document = document_of(MOTOR, BELT, formulas=True)
    printed = list(lines(replace(document, parts=document.parts[1:])))
    assert sum("= diameter puli yang digerakkan (mm)" in line for line in printed) == 1
    assert says(printed, "Parameter kecepatan", "d_p = diameter puli penggerak (in)")
    assert says(printed, "Kecepatan sabuk (Sularso, hal. 166), dalam m/s: v = π · d_p · n_1/(60 · 1000)")


def test_wording_says_a_thing_once():
    key = Instance("key", "key", catalogue.get("key").example)
    printed = list(lines(document_of(MOTOR, BELT, key, appendix=True)))
    assert says(printed, "K_1, K_2, K_3, K_4 = konstanta")
    assert says(printed, "0,75 ≤ r_l ≤ 1,5")
    assert says(printed, "Tekukan terbanyak per detik |")
    assert wording.with_asides("Beban aus (Buckingham)", "Deutschman") == "Beban aus (Buckingham; Deutschman)"


@pytest.mark.slow
def test_a_remark_on_the_method_stands_before_the_rows_that_it_explains():
    printed = case("example mixer")[1]
    at = next(at for at, line in enumerate(printed) if line.startswith("Menurut Dunkerley"))
    assert printed[at - 1].startswith("Putaran Kritis")
    assert says(printed, "Nomor yang tidak tercantum")  # the paddles' thrust is load 3


def test_figures_and_warnings_group_amounts_but_not_names():
    drawing = Drawing([Label((0, 0), "", text, "start") for text in ("−147259", "6. Bantalan 30205")])
    assert [each.text for each in readable.grouped_drawing(drawing).shapes] == ["−147\u00a0259", "6. Bantalan 30205"]
    assert readable.grouped_amounts("30205 tahan 250000\u00a0jam") == "30205 tahan 250\u00a0000\u00a0jam"


@pytest.mark.slow
@pytest.mark.parametrize(("name", "report"), [("soap-mixer", {"flow_chart": True}), ("bottle-shredder", {})])
def test_neither_the_flow_chart_nor_a_table_leaves_a_page_half_empty(name, report):
    document = example_document(name, **report)
    assert max(empty_shares(render(document, "pdf", {}), document.page)[:-1]) <= 1 / 3


def test_a_source_that_the_student_typed_is_cited():
    own = own_formula("2 * a", a=3)
    steps = [{**own.inputs["steps"][0], "source": "Modul kuliah, hal. 4"}]
    assert says(list(lines(document_of(replace(own, inputs={**own.inputs, "steps": steps})))), "(Modul kuliah, hal. 4)")


@pytest.mark.slow
def test_no_symbol_has_two_values_in_a_shafts_data():
    tables = blocks(build(case("overloaded notch-cutter")[0]), Table)
    (data,) = (each for each in tables if each.caption == "Data perhitungan poros pisau")
    assert max(Counter(written(row[1].content) for row in data.rows if row[1].content).values()) == 1
