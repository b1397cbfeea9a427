import ast
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

from engine.compat.importer import successors
from engine.compat.moved import MOVED


def test_every_old_module_offers_the_very_objects_of_its_successors():
    for old in MOVED:
        offered = vars(import_module(old))
        for home in successors(old):
            own = {
                name: each for name, each in vars(import_module(home)).items() if getattr(each, "__module__", 0) == home
            }
            assert all(offered[name] is each for name, each in own.items()), old


def test_a_program_for_release_1_runs_in_a_fresh_process():
    script = """
import engine.components.shaft.design
from designer import examples
from engine import catalogue, machine
from engine.components.shaft.bending import ShaftLoad
from engine.components.v_belt import VBelt, geometry
from engine.figures import beam
from engine.figures.gears import spur_pair, toothed
assert catalogue.get("v_belt") is VBelt and geometry.PULLEYS and engine.components.shaft.design.BORES
print(machine.calculate(examples.load("notch-cutter"))["belt"].status)
"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=False)
    assert (done.stdout.strip(), done.stderr) == ("ok", "")


@pytest.mark.parametrize("name", ["engine.nothing", "engine.figures.nothing", "engine.components.shaft.nothing"])
def test_a_name_that_never_existed_is_still_missing(name):
    with pytest.raises(ModuleNotFoundError):
        import_module(name)


def test_nothing_in_the_project_uses_an_old_name():
    used = set()
    for file in (file for top in ("engine", "designer", "scripts", "tests") for file in Path(top).rglob("*.py")):
        for node in ast.walk(ast.parse(file.read_bytes())) if "compat" not in file.parts else ():
            if isinstance(node, ast.ImportFrom):
                used |= {f"{node.module}.{each.name}." for each in node.names}
            elif isinstance(node, ast.Import):
                used |= {f"{each.name}." for each in node.names}
    assert not [name for name in used if name.startswith(tuple(f"{old}." for old in MOVED))]
