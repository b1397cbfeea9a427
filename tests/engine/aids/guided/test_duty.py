import math
import random

import pytest

from engine.aids import guided
from engine.aids.guided.duty import WORKS
from engine.projects import project_file
from engine.solver.machine import calculate
from engine.worksheet.fields import NumberField
from tests.support import assert_lines_survive_a_calculator, errors, value

pytestmark = pytest.mark.slow

G = 9.80665


def propose(most=3, **typed):
    duty, outcome = guided.read_duty(typed)
    assert not outcome.errors
    return guided.propose(duty, most)


def between(rng, low, high):
    return math.exp(rng.uniform(math.log(low), math.log(high)))


def duty_of(work, power, speed):
    """Typed values of a load that takes `power` kW at `speed` rpm."""
    torque = 1000 * power / (2 * math.pi * speed / 60)
    if work == "cuts":
        return {"work": work, "force": torque / 0.15, "radius": 150, "speed": speed}
    if work == "lifts":
        return {"work": work, "mass": 0.95 * torque / 0.1 / G, "diameter": 200, "lift_speed": math.pi * 0.2 * speed}
    return {"work": "power", "power": power, "speed": speed}


def test_nearly_every_duty_gets_a_sound_machine_and_the_rest_a_reason():
    rng, served = random.Random(7), 0
    for _ in range(200):
        power, speed = between(rng, 0.1, 7.5), between(rng, 10, 3000)
        work = rng.choice(["cuts", "lifts", "power"] if speed < 100 else ["cuts", "power"])
        proposals = propose(1, **duty_of(work, power, speed))
        served += bool(proposals.arrangements)
        assert bool(proposals.obstacle) != bool(proposals.arrangements)
        for machine in (each.machine for each in proposals.arrangements):
            assert {outcome.status for outcome in machine} == {"ok"}
            if work == "lifts":
                assert value(machine["load"], "lift_speed", "m/min") == pytest.approx(math.pi * 0.2 * speed, rel=0.055)
            else:
                assert value(machine["shaft"], "speed", "rpm") == pytest.approx(speed, rel=0.05)
            assert value(machine["motor"], "power", "kW") > power
            assert value(machine["shaft"], "torque", "N*m") > 9549 * power / speed
    assert served >= 190


def test_a_chain_gets_a_second_strand_only_where_one_is_too_weak():
    def chain_for(power):
        machines = (each.machine for each in propose(**duty_of("power", power, 15.5)).arrangements)
        return next(each["chain"] for each in machines if "chain" in each.outcomes)

    assert "strands" not in chain_for(1).instance.inputs
    heavy = chain_for(3.85)
    assert (value(heavy, "designation"), heavy.status, heavy.unconfirmed) == ("No. 120-2", "ok", ["strands"])
    # ANSI B29.1's limit for the plates, in hp, times 1,7 for two strands. The reducer turns the sprocket at 35 rpm.
    assert value(heavy, "rated_power", "hp") == pytest.approx(1.7 * 0.004 * 17**1.08 * 35**0.9 * 1.5**2.895, rel=0.01)


@pytest.mark.parametrize("work", WORKS)
def test_each_kind_of_work_gets_arrangements_to_compare(work):
    typed = {**guided.Duty.example, "work": work}
    arrangements = propose(**typed).arrangements
    assert len({each.title for each in arrangements}) == (2 if work == "lifts" else 3)
    assert len({tuple(label for label, _ in each.facts) for each in arrangements}) == 1
    assert [each.machine.project for each in propose(**typed).arrangements] == [
        each.machine.project for each in arrangements
    ]
    for each in arrangements:
        machine = calculate(project_file.loads(project_file.dumps(each.machine.project).encode()))
        assert {"motor", "shaft", "key", "bearing_a", "bearing_b"} <= set(machine.downstream("load"))
        assert {(outcome.status, len(outcome.sheet.warnings)) for outcome in machine} == {("ok", 0)}
        assert_lines_survive_a_calculator(machine)


def test_what_the_student_did_not_state_is_marked_as_assumed():
    machine = propose(work="cuts", force="12 kg", speed="300").arrangements[0].machine
    unmarked = {
        f"{outcome.instance.id}.{path}"
        for outcome in machine
        for path, reading in outcome.readings.items()
        if reading.origin == "typed" and isinstance(reading.field, NumberField) and path not in outcome.unconfirmed
    }
    assert unmarked == {"load.measured_force", "load.target_speed"}
    assert value(machine["load"], "force", "N") == pytest.approx(12 * G)


def test_a_shaft_between_two_stages_is_designed_too():
    machine = propose(work="power", power=1, speed=150).arrangements[0].machine
    assert machine.train.above("shaft") == ["belt_2", "counter_shaft", "belt", "motor"]
    assert machine["counter_bearing_a"].status == machine["counter_key"].status == "ok"


@pytest.mark.parametrize(
    ("typed", "id"),
    [
        ({"work": "conveys", "capacity": "3 t/h"}, "load"),
        ({"force": 100, "output": "3 t/h", "turn_mass": 200}, "output"),
    ],
)
def test_a_blank_speed_follows_from_the_capacity(typed, id):
    for machine in (each.machine for each in propose(**typed).arrangements):
        assert 3 <= value(machine[id], "available_capacity", "t/h") < 3.6


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ({"work": "power", "power": 15, "speed": 4}, "Rantai terlalu dekat"),
        ({"work": "power", "power": 1, "speed": 20_000}, "tidak terjangkau"),
        ({"work": "conveys", "capacity": "400 t/h"}, "Ulir terbesar"),
        ({"force": 100, "output": 54, "turn_mass": 1, "speed": 100}, "1000\u00a0rpm"),
    ],
)
def test_where_nothing_fits_it_says_why(typed, words):
    proposals = propose(**typed)
    assert not proposals.arrangements
    assert words in proposals.obstacle


@pytest.mark.parametrize(
    ("typed", "path"),
    [
        ({"force": 100}, "speed"),
        ({"force": "x", "speed": 100}, "force"),
        ({"force": {"from": "a.b"}, "speed": 100}, "force"),
        ({"force": 100, "output": 50}, "turn_mass"),
    ],
)
def test_a_faulty_duty_names_its_field(typed, path):
    assert list(errors(guided.read_duty(typed)[1])) == [path]


def test_any_readable_duty_gets_an_answer():
    rng, answered = random.Random(8), 0
    for _ in range(80):
        typed = {"work": rng.choice(list(WORKS))}
        for name, field in guided.Duty.fields.items():
            if isinstance(field, NumberField):
                typed[name] = rng.choice([1e-14, 1e14, ""]) if rng.random() < 0.2 else between(rng, *field.usual)
        duty, outcome = guided.read_duty(typed)
        if not outcome.errors:
            proposals = guided.propose(duty, 1)
            assert proposals.arrangements or proposals.obstacle
            answered += 1
    assert answered > 50
