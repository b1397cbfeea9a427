"""`rancang backup` and `rancang restore`. On PostgreSQL, `site` is there and `original` is still on SQLite."""

import itertools
import json
import threading
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace
from zipfile import ZipFile

import pytest
from django.apps import apps
from django.core.management import call_command

from designer.backup.tables import PASSING
from scripts.running import Browser, Editor
from tests.deployment.forking import Site
from tests.deployment.support import RELEASES, refuse, rows_in, succeed

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    """A backup of this release with a class, revisions, a picture and an undo history."""
    source = Site(tmp_path_factory.mktemp("original"))
    succeed(source, "restore", RELEASES[-1] / "backup.zip")
    succeed(source, "backup", "smaller.zip")
    succeed(source, "manage", "demo_class")
    succeed(source, "backup", "backup.zip")
    file = source.folder / "backup.zip"
    return SimpleNamespace(file=file, rows=rows_in(file), smaller=source.folder / "smaller.zip")


def rows_of(site):
    succeed(site, "backup", "--replace", "now.zip")
    return rows_in(site.folder / "now.zip")


def altered(backup, path, name, change):
    with ZipFile(backup) as old, ZipFile(path, "w") as new:
        for each in old.namelist():
            new.writestr(each, change(old.read(each)) if each == name else old.read(each))
    return path


def test_every_table_and_column_is_in_a_backup(original, db):
    call_command("makemigrations", check=True, dry_run=True)
    models = {model._meta.label_lower: model for model in apps.get_models(include_auto_created=True)}
    assert set(original.rows) == set(models) - PASSING
    # A new table needs rows in `original`, or the round trip below proves nothing of it.
    assert {label for label, rows in original.rows.items() if not rows} == {
        "admin.logentry",
        "designer.user_user_permissions",
    }
    for label, rows in original.rows.items():
        assert all(set(row) == {field.attname for field in models[label]._meta.concrete_fields} for row in rows)


def test_a_round_trip_changes_nothing(original, new_site, tmp_path):
    assert "9 akun, 2 kelas" in succeed(new_site, "restore", original.file)
    assert json.dumps(rows_of(new_site)) == json.dumps(original.rows)
    back = Site(tmp_path / "back")
    succeed(back, "restore", new_site.folder / "now.zip")
    assert json.dumps(rows_of(back)) == json.dumps(original.rows)


def test_data_is_replaced_only_when_asked_and_is_kept_even_then(original, site):
    succeed(site, "restore", original.smaller)
    before = rows_of(site)
    assert "--replace" in refuse(site, "backup", "now.zip")
    assert "--replace" in refuse(site, "restore", original.file)
    assert rows_of(site) == before
    said = succeed(site, "restore", "--replace", original.file)
    [kept] = site.folder.glob("before-restore-*.zip")
    assert kept.name in said
    assert (rows_in(kept), rows_of(site)) == (before, original.rows)


def test_a_faulty_backup_changes_nothing(original, site, tmp_path):
    succeed(site, "restore", original.smaller)
    before, content = rows_of(site), original.file.read_bytes()
    (tmp_path / "cut").write_bytes(content[: len(content) // 2])
    first_owner = b"[%d," % original.rows["designer.projectrecord"][0]["owner_id"]
    faults = {
        tmp_path / "absent": "tidak dapat dipakai",
        tmp_path / "cut": "terpotong",
        RELEASES[0] / "project.json": "bukan cadangan",
        altered(
            original.file, tmp_path / "short", "designer.event.jsonl", lambda rows: rows.partition(b"\n")[2]
        ): "rusak",
        altered(
            original.file, tmp_path / "orphan", "designer.user.jsonl", lambda rows: rows.replace(first_owner, b"[999,")
        ): "ditolak",
        altered(
            original.file, tmp_path / "newer", "manifest.json", lambda text: text.replace(b"0003_", b"9999_")
        ): "lebih baru",
    }
    for path, cause in faults.items():
        assert cause in refuse(site, "restore", "--replace", path)
    assert rows_of(site) == before
    assert not list(site.folder.glob("before-restore-*"))


def test_a_backup_from_before_later_migrations_is_brought_up_to_date(original, site, tmp_path):
    old = Site(tmp_path / "old")
    succeed(old, "restore", original.file)
    succeed(old, "manage", "migrate", "designer", "0001")
    assert "designer.course" not in rows_of(old)
    succeed(site, "restore", old.folder / "now.zip")
    restored = rows_of(site)
    assert restored["designer.course"] == []
    for label in ("designer.componentrecord", "designer.picturerecord"):
        assert [row["key"] for row in restored[label]] == [row["key"] for row in original.rows[label]]


def test_there_is_no_backup_of_nothing(new_site):
    assert "RANCANG_DATA_DIR" in refuse(new_site, "backup", "none.zip")
    assert not list(new_site.folder.glob("none.zip*"))


def test_a_backup_during_edits_shows_one_moment(site):
    stop = threading.Event()

    def keep_typing(editor):
        for speed in itertools.takewhile(lambda _: not stop.is_set(), itertools.count(1001)):
            assert editor.type(speed=str(speed)).status == 200

    site.variables["RANCANG_ACCOUNT_POINTS"] = "0"
    with site.serve("--workers", "1") as server, ThreadPoolExecutor() as threads:
        browser = Browser(server.port).register("sari")
        editor = Editor(browser, browser.copy_example("notch-cutter"), "motor")
        editor.type(speed="1000")
        typing = threads.submit(keep_typing, editor)
        try:
            backups = [rows_of(site) for _ in range(4)]
        finally:
            stop.set()
        typing.result()
    speeds = set()
    for rows in backups:
        speed = next(
            row["data"]["inputs"]["speed"] for row in rows["designer.componentrecord"] if row["key"] == "motor"
        )
        assert rows["designer.change"][-1]["after"]["components"]["motor"]["inputs"]["speed"] == speed
        assert rows["designer.projectrecord"][0]["sequence"] == int(speed) - 999
        speeds.add(speed)
    assert len(speeds) > 1
