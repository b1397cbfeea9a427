"""The example machines are what a student copies, so each must be sound."""

import pytest

from designer.projects import examples
from engine.projects import project_file
from tests.overlaps import overlaps
from tests.support import assert_lines_survive_a_calculator, example_machine

pytestmark = pytest.mark.parametrize("name", examples.names())


def test_every_component_passes_its_checks(name):
    faults = {
        outcome.instance.id: outcome.errors or outcome.blocked_by or [check.name for check in outcome.failing]
        for outcome in example_machine(name)
        if outcome.status != "ok"
    }
    assert faults == {}


def test_nothing_draws_a_warning(name):
    machine = example_machine(name)
    assert [(outcome.instance.id, each.message) for outcome in machine for each in outcome.sheet.warnings] == []


def test_it_is_described_and_joined(name):
    project = examples.load(name)
    assert project.title
    assert project.description
    assert any(instance.links() or instance.driven_by for instance in project.components)
    assert [instance.id for instance in project.components if instance.assumed] == []


def test_it_survives_the_project_file(name):
    project = examples.load(name)
    assert project_file.loads(project_file.dumps(project).encode()) == project


def test_its_lines_survive_a_calculator(name):
    assert_lines_survive_a_calculator(example_machine(name))


def test_each_drive_stands_on_a_frame(name):
    train = example_machine(name).train
    assert sorted(train.carried.values()) == sorted(train.roots)


@pytest.mark.slow
def test_no_two_of_its_solids_overlap(name):
    body = example_machine(name).body
    working = {each.id for each in body if each.kind in ("working", "vessel")}
    assert [pair for pair in overlaps(body, 300) if not working.issuperset(pair)] == []
