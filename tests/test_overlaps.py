"""The helper that the tests of a machine's body rest on."""

from types import SimpleNamespace

import pytest

from engine.solids import forms, loops
from engine.solids.space import Placement
from tests.overlaps import overlaps

PLATE = forms.Extruded(loops.rectangle(-50, -50, 50, 50), 10, holes=(loops.circle(20),))


def part(id, solid):
    return SimpleNamespace(id=id, solids=(solid,), bounds=forms.bounds([solid]))


@pytest.mark.parametrize(("radius", "x", "meets"), [(20, 0, False), (21, 0, True), (10, 9, False), (10, 12, True)])
def test_a_pin_overlaps_a_plate_only_where_it_leaves_the_hole(radius, x, meets):
    pin = forms.Revolved(((0, -5), (radius, -5), (radius, 15), (0, 15)), Placement(origin=(x, 0, 0)))
    assert overlaps([part("plate", PLATE), part("pin", pin)]) == [("plate", "pin")] * meets
