"""Short ways to calculate a component and to read its results."""

import math
from functools import cache, lru_cache
from pathlib import Path

from designer.projects import examples
from engine.components import catalogue
from engine.measures import units
from engine.projects import project_file
from engine.projects.project import Instance, Project
from engine.solver.machine import calculate
from engine.summaries import results_file

LINKED = Path(__file__).parent / "releases" / "1.0.0" / "examples"
PASSWORD = "poros-dan-pasak-7"
POCKET_CALCULATOR = {
    "__builtins__": {}, "pi": math.pi, "sqrt": math.sqrt, "exp": math.exp, "ln": math.log, "log": math.log10,
    "abs": abs, "min": min, "max": max,
    "ceil": lambda x: math.ceil(round(x, 9)), "floor": lambda x: math.floor(round(x, 9)),
    "sin": lambda x: math.sin(math.radians(x)), "asin": lambda x: math.degrees(math.asin(x)),
    "cos": lambda x: math.cos(math.radians(x)), "acos": lambda x: math.degrees(math.acos(x)),
    "tan": lambda x: math.tan(math.radians(x)), "atan": lambda x: math.degrees(math.atan(x)),
}  # fmt: skip


@cache
def linked(name):
    """An example as release 1 had it, joined by links."""
    return project_file.loads((LINKED / f"{name}.json").read_bytes())


@cache
def example_machine(name):
    return calculate(examples.load(name))


def machine_of(*instances):
    return calculate(Project("Uji", instances))


def work(type, /, **inputs):
    """The outcome of one component with exactly these inputs."""
    return machine_of(Instance("it", type, inputs))["it"]


def vary(type, /, **changes):
    """The outcome of a component's example with some inputs changed."""
    return work(type, **{**catalogue.get(type).example, **changes})


def value(outcome, name, unit=""):
    assert outcome.calculated, outcome.errors or outcome.blocked_by
    result = outcome.sheet.results[name]
    return result.value if isinstance(result.value, str) else units.convert(result.value, result.unit, unit)


def passes(outcome, name):
    assert outcome.calculated, outcome.errors or outcome.blocked_by
    return outcome.sheet.checks[name].passes


def warnings(outcome):
    return {each.code for each in outcome.sheet.warnings}


def errors(outcome):
    return {each.path: each.message for each in outcome.errors}


@lru_cache(maxsize=4096)
def _by_hand(line):
    return eval(line, dict(POCKET_CALCULATOR))


def assert_lines_survive_a_calculator(machine):
    for component in results_file.to_data(machine)["components"].values():
        for step in component["steps"]:
            if "substituted" in step:
                by_hand = _by_hand(step["substituted"])
                assert math.isclose(by_hand, step["shown"], rel_tol=0.001, abs_tol=1e-9), step
