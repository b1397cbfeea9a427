"""What earlier releases wrote must always open. Add a folder to tests/releases for a release; never change one."""

import base64
import json
import re
import sys

import pytest

from designer.projects import importing
from engine.solver.machine import calculate
from scripts.running import Browser, Editor
from tests.deployment.support import RELEASES, inputs, rows_in, succeed
from tests.support import value

pytestmark = pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)


def test_its_project_file_calculates(release):
    machine = calculate(importing.read((release / "project.json").read_bytes()))
    assert [outcome.instance.id for outcome in machine if not outcome.calculated] == []
    assert value(machine["motor"], "speed", "rpm") == pytest.approx(1420)
    assert machine.project.picture_ids() == set(machine.project.pictures) != set()


def test_its_database_is_restored_and_can_be_worked_on(release, site):
    rows, file = rows_in(release / "backup.zip"), json.loads((release / "project.json").read_bytes())
    project = f"/proyek/{rows['designer.projectrecord'][0]['id']}/"
    supervision = f"/asistensi/{rows['designer.supervision'][0]['id']}/"
    [(key, picture)] = file["pictures"].items()
    succeed(site, "restore", release / "backup.zip")
    with site.serve("--workers", "1") as server:
        student, lecturer = Browser(server.port).sign_in("mahasiswa"), Browser(server.port).sign_in("dosen")
        assert "Tugas Akhir" in lecturer.ask("/kelas/").text
        unseen = [each["by_lecturer"] for each in rows["designer.event"] if not each["seen"]]
        for reader, count in ((student, unseen.count(True)), (lecturer, unseen.count(False))):
            assert re.findall(r'tag new count">(\d+)', reader.ask("/proyek/").text) == [str(count)] * bool(count)
        assert "Perlu diperhatikan" in lecturer.ask(f"{supervision}revisi/1/").text
        assert re.search(
            "Periksa faktor keamanannya.*Sudah diperiksa",
            lecturer.ask(f"{supervision}revisi/1/komponen/shaft/").text,
            re.S,
        )
        assert lecturer.download(f"{supervision}revisi/1/unduh.pdf").body.startswith(b"%PDF")
        assert lecturer.ask(f"{supervision}revisi/1/gambar/{key}").body == base64.b64decode(picture)
        assert student.ask(f"{project}gambar/{key}").body == base64.b64decode(picture)
        assert inputs(student, project, "motor")["speed"] == "1450 rpm"
        student.submit(f"{project}urungkan/", {})
        assert inputs(student, project, "motor")["speed"] == "1420 rpm"
        # New rows must get ids past those that were restored.
        assert Editor(student, project, "motor").type(speed="1400 rpm").status == 200
        student.submit(f"{supervision}ajukan/", {})
        newcomer = Browser(server.port).register("baru")
        newcomer.copy_example("mixer")
        student.submit(f"{project}anggota/undang/", {"username": "baru"})
        newcomer.submit(f"{project}anggota/terima/", {})
        assert "Periksa faktor keamanannya" in newcomer.ask(supervision).text
        assert "ERROR" not in server.log


def test_its_database_migrates_in_place_and_keeps_every_value(release, new_site):
    """A restore migrates on SQLite whatever the site uses. This runs that step on the site's own kind of database."""
    new_site.program = (sys.executable, "-m", "designer.cli.upgrading")
    succeed(new_site, release / "backup.zip", new_site.folder / "migrated.zip")
    old, new = rows_in(release / "backup.zip"), rows_in(new_site.folder / "migrated.zip")
    for label in (each for each in old if each.startswith("designer.")):
        assert [{name: now[name] for name in was} for was, now in zip(old[label], new[label], strict=True)] == old[
            label
        ]
    assert all(each["decisions"].get("first", "waiting") == each["state"] for each in new["designer.revision"])
