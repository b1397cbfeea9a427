"""`rancang serve`: several at once, killed, and behind a proxy."""

import http.client
import itertools
import shutil
import socket
import sqlite3
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager, suppress
from functools import partial

import pytest

from scripts import proxy
from scripts.running import PASSWORD, RANCANG, Browser, Editor, Installation
from scripts.students import Student
from tests.deployment.conftest import POSTGRES
from tests.deployment.forking import Site
from tests.deployment.support import ended, eventually, inputs, refuse, succeed

pytestmark = pytest.mark.slow
ONE_WORKER = ("--workers", "1")
PDF = "/contoh/notch-cutter/unduh.pdf"
A_LEASE_LATER = (
    "from django.db.models import F; from designer.printing.ledger import LEASE;"
    "Printout.objects.update(held_until=F('held_until') - LEASE)"
)


@contextmanager
def two_servers(site):
    """Started at the same moment. With PostgreSQL they share only the database, as on two machines."""
    url = site.variables["DATABASE_URL"]
    twin = Site(site.folder.with_name("twin"), DATABASE_URL=url) if url else site
    with site.serve(*ONE_WORKER) as first, twin.serve(*ONE_WORKER) as second:
        yield first, second, twin
        assert "ERROR" not in first.log + second.log


@pytest.fixture(scope="module")
def pair(tmp_path_factory, new_database):
    """On a database that has no tables yet."""
    with two_servers(Site(tmp_path_factory.mktemp("pair") / "site", DATABASE_URL=new_database())) as (first, second, _):
        yield first, second


@pytest.fixture
def pair_to_kill(site):
    with two_servers(site) as started:
        yield started


@pytest.fixture(scope="module")
def tables(tmp_path_factory):
    succeed(template := Site(tmp_path_factory.mktemp("tables")), "manage", "migrate")
    return template.folder


@pytest.fixture
def on_sqlite(tmp_path, tables):
    """For the tests to which the kind of database makes no difference."""
    return partial(Site, shutil.copytree(tables, tmp_path / "site"))


def test_two_servers_edit_one_project(pair):
    here = Browser(pair[0].port).register("sari")
    there = Browser(pair[1].port, here.cookies)
    project = here.copy_example("notch-cutter")
    motor, belt, stale = Editor(here, project, "motor"), Editor(there, project, "belt"), Editor(there, project, "motor")

    def type_on(editor, name, values):
        return {editor.type(**{name: value}).status for value in values}

    with ThreadPoolExecutor() as threads:
        speeds = threads.submit(type_on, motor, "speed", [f"{1400 + n} rpm" for n in range(25)])
        distances = threads.submit(type_on, belt, "center_distance", [f"{400 + n} mm" for n in range(25)])
    assert speeds.result() == distances.result() == {200}
    assert stale.type(speed="900 rpm").status == 409
    motor.browser = there  # the proxy sends this page's next request to the other server
    assert motor.type(speed="1450 rpm").status == 200
    for browser in (here, there):
        assert inputs(browser, project, "motor")["speed"] == "1450 rpm"
        assert inputs(browser, project, "belt")["center_distance"] == "424 mm"
    there.submit("/akun/keluar/", {})
    assert here.ask(project).status == 302


def test_two_servers_count_failed_sign_ins_together(pair):
    browsers = [Browser(server.port) for server in pair]
    for browser in browsers:
        browser.ask("/akun/masuk/")
    guess = {"username": "budi", "password": "tebakan"}
    assert [browsers[n % 2].ask("/akun/masuk/", guess).status for n in range(12)] == [200] * 10 + [429] * 2


def test_a_report_is_made_once_and_handed_out_by_either_server(pair):
    here, there = (Browser(server.port) for server in pair)
    waiting = here.ask(PDF, HX_Request="true")
    assert (waiting.status, waiting.headers["Retry-After"]) == (202, "1")
    assert waiting.headers["Content-Type"].startswith("text/plain")
    assert "Laporan sedang dibuat" in waiting.text
    eventually(lambda: len(pair[0].family()) > 1)
    file = there.download(PDF).body
    assert file.startswith(b"%PDF")
    assert here.ask(PDF, HX_Request="true").body == file
    assert len(pair[1].family()) == 1
    worker, *children = pair[0].family()
    assert any(child.nice() != worker.nice() for child in children)
    if hasattr(worker, "memory_maps"):
        assert not [each.path for each in worker.memory_maps() if "pango" in each.path]


def test_behind_a_proxy_a_server_that_is_killed_loses_no_edit_and_no_report(pair_to_kill):
    (*pair, twin), killed = pair_to_kill, threading.Event()

    def type_until_the_kill(student):
        while not killed.wait(0.1):
            student.edit()

    with proxy.in_front_of([each.port for each in pair]) as port, ThreadPoolExecutor(4) as threads:
        session = Browser(port).register("sari").cookies["sessionid"]
        students = [Student(port, session) for _ in range(3)]
        try:
            report = threads.submit(students[0].report, 600)
            typing = threads.map(type_until_the_kill, students)
            eventually(lambda: all(each.edits > 2 for each in students))
            eventually(lambda: [each for each in pair if len(each.family()) > 1])[0].kill()  # the one that renders
        finally:
            killed.set()
        list(typing)
        assert [each.lost_an_edit() for each in students] == [False] * 3
        succeed(twin, "manage", "shell", "-c", A_LEASE_LATER)
        for each in students:
            before = each.shown_as_saved
            each.edit()
            assert (each.errors, each.shown_as_saved != before, each.lost_an_edit()) == (0, True, False)
        assert report.result().content.startswith(b"%PDF")


def test_killing_the_server_loses_nothing_that_was_shown_as_saved(site):
    saved = [[], [], []]

    def type_until_cut_off(editor, shown):
        with suppress(OSError, http.client.HTTPException):
            for speed in itertools.count(1000):
                assert editor.type(speed=str(speed)).status == 200
                shown.append(speed)

    with ThreadPoolExecutor() as threads, site.serve("--workers", "2") as server:
        browser = Browser(server.port).register("sari")
        projects = [browser.copy_example("notch-cutter") for _ in saved]
        editors = [Editor(Browser(server.port, browser.cookies), project, "motor") for project in projects]
        typing = threads.map(type_until_cut_off, editors, saved)
        eventually(lambda: all(len(shown) > 10 for shown in saved))
    list(typing)
    with site.serve(*ONE_WORKER) as server:
        browser = Browser(server.port, browser.cookies)
        for project, editor, shown in zip(projects, editors, saved, strict=True):
            # The edit that was on its way may have been stored without its reply.
            assert int(inputs(browser, project, "motor")["speed"]) in (shown[-1], shown[-1] + 1)
            editor.browser = browser
            assert editor.type(speed="1450").status == 200


@pytest.mark.parametrize("stop", ["kill", "terminate"])
def test_no_process_outlives_the_server(on_sqlite, stop):
    with on_sqlite().serve("--workers", "2") as server:
        browser, before = Browser(server.port), len(server.family())
        browser.ask(PDF, HX_Request="true")
        eventually(lambda: len(server.family()) > before)
        family = server.family()
        getattr(server.process, stop)()
        assert eventually(lambda: all(map(ended, family)), 60)


def test_a_worker_that_dies_is_replaced(on_sqlite):
    def workers():
        return [each for each in server.family()[1:] if not ended(each) and "spawn_main" in " ".join(each.cmdline())]

    with on_sqlite().serve("--workers", "2") as server:
        assert Browser(server.port).ask("/health/").status == 200
        [first] = workers()
        first.kill()
        eventually(lambda: "A worker ended" in server.log and set(workers()) - {first})
        assert Browser(server.port).ask("/health/").status == 200


def test_sqlite_is_in_wal_mode(tmp_path):
    succeed(Site(tmp_path), "manage", "migrate")
    with closing(sqlite3.connect(tmp_path / "rancang.sqlite3")) as database:
        assert database.execute("PRAGMA journal_mode").fetchone() == ("wal",)


def test_https_behind_a_proxy(on_sqlite):
    site = on_sqlite(RANCANG_URL="https://rancang.kampus.example", RANCANG_VISITOR_POINTS="30")
    assert "no issues" in succeed(site, "manage", "check", "--deploy", "--fail-level", "WARNING")
    host = {"Host": "rancang.kampus.example"}
    proxy = host | {"X_Forwarded_Proto": "https", "X_Forwarded_For": "192.0.2.1"}
    with site.serve(*ONE_WORKER) as server:
        browser = Browser(server.port)
        assert browser.ask("/health/").status == 200
        assert browser.ask("/", **host).headers["Location"] == "https://rancang.kampus.example/"
        assert browser.ask("/", **proxy | {"Host": "lain.example"}).status == 400
        assert "max-age=31536000" in browser.ask("/akun/daftar/", **proxy).headers["Strict-Transport-Security"]
        form = {"name": "Sari", "username": "sari", "password1": PASSWORD, "password2": PASSWORD}
        joined = browser.ask("/akun/daftar/", form, Origin="https://rancang.kampus.example", **proxy)
        assert joined.status == 302
        assert all("Secure" in cookie for cookie in joined.headers.get_all("Set-Cookie"))
        visitor = Browser(server.port)
        assert 429 in [visitor.ask("/akun/daftar/", **proxy).status for _ in range(10)]
        assert visitor.ask("/", **proxy | {"X_Forwarded_For": "192.0.2.2"}).status == 200
        # Only the last address is the proxy's word; the client may have written the others.
        assert visitor.ask("/", **proxy | {"X_Forwarded_For": "192.0.2.2, 192.0.2.1"}).status == 429


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("RANCANG_URL", "rancang.kampus.example"),
        ("RANCANG_URL", "https://kampus.example/rancang"),
        ("DATABASE_URL", "mysql://localhost/rancang"),
        ("DATABASE_URL", "rancang"),
        ("RANCANG_REPORT_PROCESSES", "0"),
        ("RANCANG_MAIL_PORT", "smtp"),
        ("RANCANG_TIME_ZONE", "WITA"),
    ],
)
def test_a_wrong_setting_is_named(tmp_path, name, value):
    assert name in refuse(Site(tmp_path, **{name: value}), "manage", "check")


def test_a_missing_driver_is_named_with_its_extra(tmp_path):
    without = (*RANCANG[:-1], f"import sys; sys.modules.update(psycopg=None, psycopg2=None); {RANCANG[-1]}")
    assert '".[postgres]"' in refuse(Installation(tmp_path, without, DATABASE_URL="postgresql:///rancang"), "serve")


@pytest.mark.skipif(not POSTGRES, reason="needs PostgreSQL")
def test_a_database_that_cannot_hold_greek_is_refused_with_the_remedy(tmp_path, new_database):
    site = Site(tmp_path, DATABASE_URL=new_database("ENCODING LATIN1 LOCALE 'C' TEMPLATE template0"))
    message = refuse(site, "manage", "clearsessions")
    assert ("LATIN1" in message, "createdb --encoding=UTF8" in message) == (True, True)


def test_where_a_socket_cannot_be_shared_there_is_one_worker(on_sqlite):
    as_on_windows = "from designer.serving import server; server.CAN_SHARE_SOCKET = False"
    site = on_sqlite()
    site.program = (*RANCANG[:-1], f"{as_on_windows}; {RANCANG[-1]}")
    with site.serve("--workers", "2") as server:
        assert Browser(server.port).ask("/health/").status == 200
        assert len(server.family()) == 1


def test_a_port_in_use_is_refused(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert "--port" in refuse(Site(tmp_path), "serve", "--port", taken.getsockname()[1])


def test_the_database_of_a_later_release_is_left_alone(site):
    later = (
        "from django.db.migrations.recorder import *; MigrationRecorder.Migration(app='designer', name='9999').save()"
    )
    succeed(site, "manage", "shell", "-c", later)
    assert "lebih baru" in refuse(site, "manage", "clearsessions")
