"""Properties that hold for every component type, over its usual ranges and beyond."""

import math
import random

import pytest

from engine.components import catalogue
from engine.formulas.expression import Var
from engine.measures import units
from engine.solver.reading import field_at
from engine.worksheet import printing
from engine.worksheet.entries import Check, Figure, Step
from engine.worksheet.fields import Rows
from tests.engine.components.drawn import TRIALS, draws, every_type
from tests.support import assert_lines_survive_a_calculator, machine_of, vary

OTHER_UNITS = ["in", "m", "N", "lbf", "hp", "W", "N*m", "lbf*in", "psi", "MPa", "ft/min", "lb", "s", "rad", "lb/ft^3"]


@every_type
def test_the_example_is_sound(type):
    outcome = vary(type)
    assert (outcome.status, outcome.errors, outcome.sheet.warnings) == ("ok", [], [])


@every_type
def test_every_input_is_explained(type):
    declared = catalogue.get(type)
    rows = [field.row for field in declared.fields.values() if isinstance(field, Rows)]
    assert [field.name for each in [declared, *rows] for field in each.fields.values() if not field.help] == []


@pytest.fixture(scope="module", params=catalogue.names())
def usual(request):
    """A type, and its draws within the usual ranges, calculated."""
    return request.param, [machine_of(each) for each in draws(request.param, wild=False)]


@pytest.mark.slow
@pytest.mark.parametrize("wild", [False, True], ids=["usual", "beyond"])
def test_any_input_gives_printable_numbers_or_a_message_at_a_field(usual, wild):
    (type, machines), calculated = usual, 0
    for machine in map(machine_of, draws(type, wild)) if wild else machines:
        outcome = machine["it"]
        calculated += outcome.calculated
        assert all(field_at(catalogue.get(type), fault.path) for fault in outcome.errors), outcome.errors
        assert all(isinstance(each.value, str) or math.isfinite(each.value) for each in outcome.sheet.results.values())
        assert_lines_survive_a_calculator(machine)
        for entry in outcome.sheet.entries:
            match entry:
                case Step(expr=expr) if expr is not None:
                    assert printing.print_step(entry).result
                    meanings = {(var.symbol, var.value) for var in expr.variables()}
                    assert len(meanings) == len(dict(meanings)), f"{entry.name} uses a symbol twice"
                case Check():
                    assert all(map(printing.print_comparison, entry.comparisons))
                case Figure():
                    assert all(map(math.isfinite, entry.draw().bounds())), outcome.instance
    assert calculated >= TRIALS / 10


@pytest.mark.slow
def test_no_default_is_listed_as_known_where_a_step_gives_it_another_value(usual):
    for outcome in (machine["it"] for machine in usual[1] if machine["it"].calculated):
        steps = {(x.result.label, x.result.symbol): x.result for x in outcome.sheet.entries if isinstance(x, Step)}
        for default in (x.value for x in outcome.known if x.origin == "default" and isinstance(x.value, Var)):
            used = steps.get((default.label, default.symbol), default)
            assert used.to(default.unit).value == pytest.approx(default.value), (default, outcome.instance)


@pytest.mark.slow
def test_results_do_not_depend_on_the_units_typed(usual):
    rng = random.Random(usual[0])
    for machine in usual[1]:
        before, instance = machine["it"], machine.project["it"]
        if not before.calculated:
            continue
        for path, reading in before.readings.items():
            if reading.origin == "typed" and reading.given and reading.field.unit:
                unit = rng.choice([each for each in OTHER_UNITS if units.fits(each, reading.given.unit)] or [None])
                if unit:
                    instance = instance.with_input(path, f"{reading.given.to(unit).value:.16e} {unit}")
        after = machine_of(instance)["it"]
        assert after.status == before.status, (instance, after.errors)
        for name, result in before.sheet.results.items():
            other = after.sheet.results[name]
            if isinstance(result.value, str):
                assert other.value == result.value
            else:
                same = units.convert(other.value, other.unit, result.unit)
                assert same == pytest.approx(result.value, rel=1e-6, abs=1e-7), (name, instance)
