import gc
import random
import weakref
from dataclasses import replace
from uuid import uuid4

import pytest

from designer.projects import examples
from designer.projects.recent import Recent
from engine.projects.project import Link
from engine.solver.machine import calculate
from engine.summaries import results_file


def random_edit(project, original, draw):
    instance = draw.choice(project.components)
    path, _ = draw.choice(list(instance.leaves()) or [("text", "")])
    source = draw.choice(original.components).id
    match draw.randrange(6):
        case 0:
            return original
        case 1 if len(project.components) > 2:
            return replace(project, components=tuple(each for each in project.components if each is not instance))
        case 2:
            return project.with_input(instance.id, path, Link(source, draw.choice(["speed", "torque"])).as_input())
    return project.with_input(instance.id, path, draw.choice(["", "x", "2", "25", "300"]))


@pytest.mark.slow
@pytest.mark.parametrize("name", ["mixer", "grease-pump"])
def test_any_run_of_edits_gives_what_a_fresh_calculation_gives(name):
    recent, id, draw = Recent(), uuid4(), random.Random(name)
    project = original = examples.load(name)
    for _ in range(40):
        project = random_edit(project, original, draw)
        assert results_file.to_data(recent.calculate(id, project)) == results_file.to_data(calculate(project))


def test_only_what_an_edit_reaches_is_redone():
    recent, id, project = Recent(), uuid4(), examples.load("notch-cutter")
    before = recent.calculate(id, project)
    after = recent.calculate(id, project.with_input("shaft", "diameter", "30"))
    assert after["motor"] is before["motor"]
    assert after["key"] is not before["key"]


def test_the_project_left_longest_makes_room():
    recent, ids, project = Recent(most_kilobytes=600), [uuid4() for _ in range(3)], examples.load("notch-cutter")
    first = [recent.calculate(id, project)["motor"] for id in ids]
    assert recent.calculate(ids[2], project)["motor"] is first[2]
    assert recent.calculate(ids[0], project)["motor"] is not first[0]


@pytest.mark.parametrize("name", examples.names())
def test_a_calculation_is_freed_without_the_garbage_collector(name):
    assert not gc.isenabled()  # it runs only between tests: see tests/pace.py
    sheets = [weakref.ref(each.sheet) for each in calculate(examples.load(name))]
    assert [each() for each in sheets] == [None] * len(sheets)
