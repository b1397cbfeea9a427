"""Makes a sound machine of a work and a drive: lays out its shafts, and types a size only where a blank will not do."""

import math
from collections.abc import Iterable, Iterator
from itertools import islice

from engine.aids.guided import members, placing
from engine.aids.guided.drives import ENGINE_SPEEDS, WORDS, Drive
from engine.aids.guided.guesses import Obstacle, fault
from engine.aids.guided.members import MAIN, MOVER
from engine.aids.guided.work import LOAD, Work
from engine.components.shafts.bearing import BEARINGS
from engine.editing import blanks, layout
from engine.measures import numbers
from engine.projects.project import Instance
from engine.solver.machine import Machine, calculate
from engine.solver.outcome import Outcome

BORES = sorted({row["bore"] for row in BEARINGS if row["bore"] >= 20 and not row.has("inch")})
"""From 20 mm, the smallest that pulleys, sprockets and pillow blocks are commonly bored for."""
LARGEST_PILLOW_BLOCK = max(row["bore"] for row in BEARINGS.where(series="UCP"))
PULLEYS, LARGEST_PULLEY = (4, 5, 6, 8), 20.5
"""In inches: what is tried for a small pulley that needs too many belts, and about the largest that is sold."""
MOST_BELTS, MOST_ROUNDS = 3, 16
ON_A_SHAFT = ("shaft", "key", "bearing")
"""The types whose failed checks a thicker shaft or a wider layout may mend."""
TIDYING_ROUNDS = 5
"""A layout and a diameter can chase each other for ever, so after these a layout that fits is kept."""
GAPS = (10, 40, 100)
SMALLEST_ENGINE = "GX160"
LEAST_BESIDE = {"v_belt": 0.99, "roller_chain": 2}
"""The least ratio of a stage beside a reducer. A small sprocket after it would pull hard on both shafts."""
WORMS = (7.5, 10, 15, 20, 30, 40, 50, 60)
WORMS_UP_TO = 3
"""In kW. Above it a worm reducer wastes too much."""


class TooHeavy(Obstacle):
    """No bearing is large enough for a shaft, which no other drive will change."""


def build(work: Work, drive: Drive, start: float) -> Machine:
    """Every check passes, but there may be warnings."""
    machine, gaps = calculate(members.project(work, drive, start)), list(GAPS)
    fastest = min(ENGINE_SPEEDS[-1], 100 * int(0.9 * drive.most * work.rpm / 100))
    for round in range(MOST_ROUNDS):
        changed = _with(machine, _drive_remedies(machine, fastest))
        if not changed and (round < TIDYING_ROUNDS or _collides(machine) or not machine[MAIN].calculated):
            changed = _with(machine, placing.laid_out(machine, work, gaps[0]))
        if not changed and (beyond := [x for x in machine if x.failing and x.instance.type not in ON_A_SHAFT]):
            _refuse_large(machine, work)
            raise Obstacle(fault(beyond))
        changed = changed or _with(machine, _shaft_remedies(machine))
        while not changed and _collides(machine) and len(gaps) > 1:
            gaps.pop(0)
            changed = _with(machine, placing.laid_out(machine, work, gaps[0]))
        if not changed:
            break
        machine = changed
    _refuse_large(machine, work)
    if why := fault(machine.outcomes.values()):
        raise Obstacle(why)
    if any(each.instance.type == "v_belt" and _belts(each) > MOST_BELTS + 1 for each in machine):
        raise Obstacle(f"Sabuk-V: daya sebesar itu memerlukan lebih dari {MOST_BELTS + 1} sabuk.")
    return _standing(machine, work)


def _standing(machine: Machine, work: Work) -> Machine:
    """On a frame, bolted down if it would tip. Where none passes, the project says that it has none."""
    for roomy in () if work.own_frame else _roomier(machine, work):
        for anchored in dict.fromkeys((work.anchored, True)):
            stood = calculate(members.finished(roomy.project, work, members.frame(work, anchored=anchored)), roomy)
            for change in ({"height": numbers.typed(work.height)}, {"family": "hollow"}) if work.height else ():
                if not fault(stood) and _is_blocked(stood):
                    stood = _with(stood, [blanks.assuming(stood.project["frame"], change)]) or stood
            if not (fault(stood) or _warnings(stood) > _warnings(machine) or (work.height and _is_blocked(stood))):
                return stood
            if [check.name for check in stood["frame"].failing] != ["tipping"]:
                break
    return calculate(members.finished(machine.project, work, None), machine)


def _is_blocked(machine: Machine) -> bool:
    return any(each.owner == LOAD for each in machine.body.left_out)


def _roomier(machine: Machine, work: Work) -> Iterator[Machine]:
    """As it is, then with the motor beside its pulley, then with more room along the shafts, then with both."""
    yield machine
    belts = (each.instance for each in _stages(machine) if each.instance.id == "belt")
    beside = _with(machine, (blanks.assuming(each, {"direction": "90"}) for each in belts))
    if beside:
        yield beside
    for each in filter(None, (machine, beside)):
        if wider := _with(each, placing.laid_out(each, work, GAPS[1])):
            yield wider


def _warnings(machine: Machine) -> int:
    return sum(len(each.sheet.warnings) for each in machine)


def _refuse_large(machine: Machine, work: Work) -> None:
    if machine[MOVER].calculated and machine.value(f"{MOVER}.min_power", "kW") > work.most_power:
        raise Obstacle(
            f"Mesin itu memerlukan sekitar {numbers.quantity(machine.value(f'{MOVER}.min_power', 'PK'), 'PK', 2)}, "
            "terlalu besar untuk buatan bengkel."
        )
    if machine[MAIN].calculated and (diameter := machine.value(f"{MAIN}.diameter", "mm")) > work.thickest:
        raise Obstacle(f"Porosnya harus Ø{numbers.quantity(diameter, 'mm')}, terlalu besar untuk buatan bengkel.")


def _with(machine: Machine, changes: Iterable[Instance]) -> Machine | None:
    """None if they change nothing."""
    project = machine.project
    for each in changes:
        if each.inputs != project[each.id].inputs:
            project = project.with_component(each)
    return None if project is machine.project else calculate(project, machine)


def _stages(machine: Machine) -> list[Outcome]:
    return [each for each in machine if each.instance.type in WORDS]


def _shafts(machine: Machine) -> list[Outcome]:
    return [each for each in machine if each.instance.type == "shaft"]


def _belts(belt: Outcome) -> float:
    return float(belt.sheet.results["belt_count"].value)


def _collides(machine: Machine) -> bool:
    return any(check.name in layout.FIT_CHECKS for each in machine for check in each.failing)


def _drive_remedies(machine: Machine, fastest: float) -> Iterator[Instance]:
    """One at a time, since each changes what the others choose."""
    mover, stages = machine[MOVER], [each for each in _stages(machine) if each.calculated]
    if not mover.calculated:
        return iter(())
    remedies = [_faster(mover, fastest) if mover.instance.type == "engine" and fastest > ENGINE_SPEEDS[0] else None]
    if mover.failing and mover.instance.type == "motor":
        remedies.append(blanks.without(mover.instance, ["series"]))  # beyond those that are sold in PK
    remedies += [_reducer(machine, each) for each in stages if each.instance.type == "reducer"]
    remedies += [_larger_pulley(each) for each in stages if each.instance.type == "v_belt"]
    remedies += [_second_strand(each) for each in stages if each.instance.type == "roller_chain"]
    return islice((each for each in remedies if each and each.inputs != machine.project[each.id].inputs), 1)


def _faster(engine: Outcome, speed: float) -> Instance | None:
    """Rather more throttle than a larger engine."""
    smallest = engine.sheet.results["model"].value == SMALLEST_ENGINE
    return None if smallest else blanks.assuming(engine.instance, {"speed": numbers.typed(speed)})


def _reducer(machine: Machine, outcome: Outcome) -> Instance | None:
    """A smaller ratio where a stage beside it would not earn its keep, and gears where a worm will not do."""
    reducer, train = outcome.instance, machine.train
    ratio = machine.value(f"{reducer.id}.ratio")
    beside = [machine[id] for id in [reducer.driven_by, *train.driven[reducer.id]]]
    shares = [
        machine.value(f"{each.instance.id}.ratio") / LEAST_BESIDE[each.instance.type]
        for each in beside
        if each.instance.type in LEAST_BESIDE and each.calculated
    ]
    if "ratio" not in reducer.inputs and min(shares, default=1) < 1:
        most = min(ratio * math.prod(shares), ratio)
        return blanks.assuming(
            reducer, {"ratio": numbers.typed(max(each for each in WORMS if each <= max(most, WORMS[0])))}
        )
    wasteful = machine.value(f"{MOVER}.min_power", "kW") > WORMS_UP_TO
    if "kind" not in reducer.inputs and (outcome.sheet.warnings or outcome.failing or wasteful):
        return blanks.assuming(reducer, {"kind": "helical_2" if ratio <= 15 else "helical_3"})
    return None


def _larger_pulley(belt: Outcome) -> Instance | None:
    if _belts(belt) <= MOST_BELTS and not belt.sheet.warnings:
        return None
    size, name = min((layout.number(belt, each) or 0, each) for each in ("driver_diameter", "driven_diameter"))
    ratio = float(belt.sheet.results["ratio"].value)
    larger = next((each for each in PULLEYS if 25.4 * each > size + 1 and each * ratio <= LARGEST_PULLEY), None)
    return blanks.assuming(belt.instance, {name: f"{larger} in"}) if larger else None


def _second_strand(chain: Outcome) -> Instance | None:
    """Where no size is strong enough in one."""
    weak = any(check.name in ("rating", "strength") for check in chain.failing)
    return blanks.assuming(chain.instance, {"strands": "2"}) if weak else None


def _shaft_remedies(machine: Machine) -> Iterator[Instance]:
    """A shaft chooses its diameter by itself, unless that is too thin for a workshop, its keys or its bearings."""
    for outcome in (each for each in _shafts(machine) if each.calculated):
        shaft = outcome.instance
        diameter = machine.value(f"{shaft.id}.diameter", "mm")
        if diameter > BORES[-1]:
            needs, has = (numbers.quantity(each, "mm") for each in (diameter, BORES[-1]))
            raise TooHeavy(
                f"{shaft.name} perlu berdiameter {needs}, sedangkan tabel bantalan hanya sampai {has}. "
                "Naikkan putarannya, kurangi bebannya, atau bagi ke dua mesin."
            )
        seated = [each for each in machine if each.instance.on.startswith(f"{shaft.id}.")]
        blocks = [each for each in seated if each.instance.inputs.get("series") == "UCP"]
        worn = any(each.status != "ok" for each in blocks)
        if worn and (diameter >= LARGEST_PILLOW_BLOCK or any(_is_too_fast(each) for each in blocks)):
            yield from (blanks.without(each.instance, ["series"]) for each in blocks)
            continue
        weak = any(check.name not in layout.FIT_CHECKS for check in outcome.failing)
        thicker = next((each for each in BORES if each > diameter), None)
        if thicker and (diameter not in BORES or weak or any(each.failing for each in seated)):
            yield blanks.assuming(shaft, {"diameter": numbers.typed(thicker)})


def _is_too_fast(bearing: Outcome) -> bool:
    return any(check.name == "speed" for check in bearing.failing)
