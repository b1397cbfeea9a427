"""What holds for every sheet, found from its geometry alone."""

from itertools import combinations, pairwise

import numpy as np
import pytest

from designer.projects import examples
from engine.drafting.marks import Box, Dimension, Hatch, Text
from engine.drafting.panels import Credits
from engine.drafting.paper import Stroke
from engine.drawings.folio import folio
from engine.geometry.parts import ShaftSizes, WheelSizes
from engine.solver.machine import calculate
from tests.engine.drawings import cases
from tests.support import example_machine

LONG = "Mesin pengolah hasil pertanian serbaguna " * 4
NAMES = [pytest.param(x, marks=[pytest.mark.slow] * (x != "HOPPERS")) for x in (*cases.ALL, *examples.names())]


@pytest.fixture(scope="module", params=NAMES)
def drawn(request):
    machine = calculate(cases.ALL[request.param]) if request.param in cases.ALL else example_machine(request.param)
    sheets = folio(machine)
    return machine, sheets.pages(Credits(LONG, LONG, LONG, LONG, "23-12-2026")) if sheets.drafts else []


def dimensions(view):
    return [each for each in view.marks if isinstance(each, Dimension)]


def crossing(segments, box):
    """Which segments enter a box: its extent, and both sides of their line."""
    (x, y), (u, v) = segments[:, 0].T, segments[:, 1].T
    near = (np.minimum(x, u) < box.right) & (np.maximum(x, u) > box.left)
    near &= (np.minimum(y, v) < box.top) & (np.maximum(y, v) > box.bottom)
    x, y, u, v = x[near], y[near], u[near], v[near]
    sides = np.array([(u - x) * (b - y) - (v - y) * (a - x) for a, b in box.corners])
    return (sides.min(0) < 0) & (sides.max(0) > 0)


def test_nothing_is_printed_over_a_text_or_off_the_frame(drawn):
    for page in drawn[1]:
        printed = list(page.printed())
        texts = [(each.text, each.box(1)) for each in printed if isinstance(each, Text)]
        lines = [each.points + each.points[:1] * each.closed for each in printed if isinstance(each, Stroke)]
        segments = np.array([pair for line in lines for pair in pairwise(line)])
        assert page.views or "lanjutan" in page.title, page.id
        assert [(a, b) for (a, one), (b, other) in combinations(texts, 2) if one.meets(other)] == [], page.id
        assert [text for text, box in texts if crossing(segments, box).any()] == [], page.id
        frame = Box(20, 10, page.size[0] - 10, page.size[1] - 10)
        for box in (each.box for each in page.views):
            assert Box.of([*frame.corners, *box.corners]) == frame, page.id


def test_no_dimension_follows_from_the_others(drawn):
    """Along each axis of a view, dimensions join stations and must never close a ring."""
    for page in drawn[1]:
        for placed in page.views:
            for axis, kind in enumerate(("horizontal", "vertical")):
                linear = [x for x in dimensions(placed.view) if x.kind == kind and x.prefix != "("]
                # Each of a shaft's diameters belongs to the length at which it stands.
                groups = {}
                for each in (each for each in linear if each.name != "diameter"):
                    a, b = (groups.setdefault(x := round(point[axis], 3), {x}) for point in (each.a, each.b))
                    assert a is not b, (page.id, each.name)
                    groups |= dict.fromkeys(joined := a | b, joined)


def test_every_step_and_keyseat_of_a_shaft_can_be_measured_from_its_end(drawn):
    machine, pages = drawn
    for part in (each for each in machine.body if isinstance(each.sizes, ShaftSizes)):
        side, *sections = (each.view for each in next(x for x in pages if x.id == part.id).views)
        lengths = [{round(x.a[0], 3), round(x.b[0], 3)} for x in dimensions(side) if x.kind == "horizontal"]
        reached = {0}
        for _ in lengths:
            reached = reached.union(*(each for each in lengths if each & reached))
        stations = [each.end for each in part.sizes.stretches]
        stations += [x for each in part.sizes.keyseats for x in (each.start, each.start + each.length)]
        assert {round(x, 3) for x in stations} <= reached
        diameters = [each for each in dimensions(side) if each.name == "diameter"]
        for each in part.sizes.stretches:
            assert {x.value for x in diameters if each.start < x.a[0] < each.end} == {each.diameter}
        cuts = [[each.value for each in dimensions(view)] for view in sections]
        for seat in part.sizes.keyseats:
            diameter = next(x.diameter for x in part.sizes.stretches if seat.start + seat.length / 2 <= x.end)
            assert pytest.approx([seat.width, diameter - seat.depth]) in cuts


def test_every_face_and_diameter_in_a_wheels_section_has_a_dimension(drawn):
    machine, pages = drawn
    wheels = {each.id: each.sizes for each in machine.body if isinstance(each.sizes, WheelSizes)}
    for page in (each for each in pages if each.id in wheels and wheels[each.id].hub_length):
        sizes, section = wheels[page.id], page.views[0].view
        if getattr(sizes.cut, "cone", 0) or getattr(sizes.cut, "strands", 1) > 1:
            continue
        given = {each.name: each.value for placed in page.views for each in dimensions(placed.view)}
        known = [*given.values(), given["outer"] - 2 * given.get("groove depth", 0)]
        (lower,) = [each for each in section.marks if isinstance(each, Hatch)][-1].polygons
        for z, radius in lower:
            assert pytest.approx(-2 * radius) in known, page.id
            in_groove = "groove depth" in given and -2 * radius >= sizes.root - 1e-6
            assert in_groove or pytest.approx(abs(2 * z)) in known, page.id
        assert given["over keyway"] == pytest.approx(sizes.bore + sizes.keyway.depth)
