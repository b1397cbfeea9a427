"""Every route, asked for by everyone. A new route fails here until it is given a rule."""

from contextlib import contextmanager
from copy import deepcopy
from dataclasses import replace
from http.cookies import SimpleCookie
from typing import NamedTuple

import pytest
from django.db import connection, transaction
from django.test import Client
from django.urls import URLResolver, get_resolver, reverse

from designer import access
from designer.classroom import enrolment, reviewers
from designer.models import Course, ProjectRecord, Role, User
from designer.projects import store, teams
from tests.engine.drawings.cases import HOPPERS
from tests.supervising import SCRIPT

OWNER, LECTURER, ADMINISTRATOR = {"owner"}, {"lecturer"}, {"administrator"}
TEAM, SUPERVISORS = OWNER | {"member"}, LECTURER | {"second supervisor"}
REVIEWERS = SUPERVISORS | {"examiner"}
BOTH, LECTURERS = TEAM | REVIEWERS, SUPERVISORS | {"other lecturer"}
MEMBERS = TEAM | {"classmate", "removed member"}
ACCOUNTS = MEMBERS | LECTURERS | REVIEWERS | ADMINISTRATOR | {"invited"}
ANYONE = ACCOUNTS | {"visitor"}
"""The project has a read-only link throughout, so the visitor is also one who holds it."""


class Rule(NamedTuple):
    allowed: set[str]
    method: str
    data: dict
    arguments: dict


def get(allowed, data=(), **arguments):
    return Rule(allowed, "get", dict(data), arguments)


def post(allowed, data=(), **arguments):
    return Rule(allowed, "post", dict(data), arguments)


def each(names, rule):
    return dict.fromkeys(names.split(), rule)


RULES = {
    **each("home health example calculator type_picture tables guide guided", get(ANYONE)),
    **each("register sign_in password_reset set_new_password", get(ANYONE)),
    "guided_kind": get(ANYONE, kind="chopper"),
    "example_component": get(ANYONE),
    "example_download": get(ANYONE),
    **each("example_drawings example_drawing_download", get(ANYONE, format="svg")),
    "table": get(ANYONE, name="materials"),
    "sign_out": post(ANYONE),
    **each("projects classes profile change_password", get(ACCOUNTS)),
    **each("create_project import_project copy_example take_arrangement join_class", post(ACCOUNTS, {"power": "x"})),
    # A draft.
    **each("project download catalogue first_component editor offers what_if report project_supervision", get(TEAM)),
    "conversion": get(TEAM),
    **each("project_body project_view", get(TEAM)),
    **each("example_body example_view shared_body shared_view", get(ANYONE)),
    **each("drawings drawing_download", get(TEAM, format="svg")),
    "picture": get(TEAM, key="photo"),
    "link_choices": get(TEAM, {"path": "driver_speed"}),
    **each("save_details save_component save_report upload_picture undo redo remove_plot", post(TEAM)),
    **each("duplicate_component move_up move_down remove_component apply_offer", post(TEAM)),
    **each("apply_conversion acknowledge_release", post(TEAM)),
    **each("insert_member branch_member replace_member", get(TEAM)),
    **each("apply_insert apply_branch apply_replace", post(TEAM, {"type": "reducer"})),
    **each("reconnect_member place_part lay_out_shaft", post(TEAM, {"part": "belt"})),
    **each("duplicate_project recover_project delete_project", post(TEAM)),
    "add_component": post(TEAM, {"type": "motor"}),
    "add_plot": post(TEAM, {"input": "belt.driver_diameter", "result": "belt.driven_speed"}),
    # Its team, and its link.
    **each("team project_news", get(TEAM)),
    **each("leave_team save_student_number", post(TEAM)),
    **each("invite_member remove_member hand_over share_link revoke_link trash_project", post(OWNER)),
    **each("accept_invitation decline_invitation", post({"invited"})),
    **each("shared shared_component shared_report", get(ANYONE)),
    "shared_picture": get(ANYONE, key="photo"),
    # A class.
    **each("set_starter set_layout", post(LECTURER)),
    "take_starter": post(MEMBERS),
    "create_class": post(LECTURERS, {"name": "Kelas baru"}),
    **each("class class_spreadsheet", get(LECTURER)),
    **each("change_class renew_class_code delete_class remove_student", post(LECTURER, {"name": "Nama baru"})),
    "leave_class": post(MEMBERS),
    "attach_project": post(TEAM),
    # What was submitted.
    **each("supervision log_sheet revision_sheet revision revision_component revision_download", get(BOTH)),
    "revision_picture": get(BOTH, key="photo"),
    **each("check_claims reply_comment resolve_comment reopen_comment", post(BOTH, {"text": "Baik."})),
    **each("submit detach_project restore_revision take_layout", post(TEAM)),
    **each("return_revision approve_revision invite_examiner", post(SUPERVISORS)),
    "withdraw_comment": post(LECTURER),
    "invite_second": post(TEAM | LECTURER),
    "remove_reviewer": post(LECTURER | {"examiner"}),
    "add_comment": post(REVIEWERS, {"component": "belt", "text": "Periksa."}),
}
NEEDS_TRASH = ("recover_project", "delete_project")


def routes(patterns=None, prefix="", names=(), namespace=""):
    """Each route's name, with its whole pattern and the names of its arguments."""
    for pattern in get_resolver().url_patterns if patterns is None else patterns:
        path, arguments = prefix + str(pattern.pattern), (*names, *pattern.pattern.regex.groupindex)
        if isinstance(pattern, URLResolver):
            inner = f"{pattern.namespace}:" if pattern.namespace else namespace
            yield from routes(pattern.url_patterns, path, arguments, inner)
        else:
            yield f"{namespace}{pattern.name}", path, arguments


ROUTES = {name: (path, arguments) for name, path, arguments in routes()}
ADMIN_ROUTES = [name for name in ROUTES if name.startswith("admin:") and name != "admin:None"]


@pytest.fixture
def people(make_user, student, lecturer, course, record, supervision):
    member, removed, invited, examiner = map(make_user, ("rekan", "mantan", "diundang", "penguji"))
    for user in (member, removed):
        enrolment.join(user, course.code)
        teams.accept(teams.invite(record, user))
    teams.remove(record, removed)
    teams.invite(record, invited)
    teams.set_link(record, shared=True)
    reviewers.invite(supervision, second := make_user("dosen-kedua", is_lecturer=True), Role.SECOND)
    reviewers.invite(supervision, examiner, Role.EXAMINER)
    classmate = make_user("teman")
    enrolment.join(classmate, course.code)
    other = make_user("dosen-lain", is_lecturer=True)
    other.courses.create(name="Kelas lain")
    administrator = make_user("pengelola", is_staff=True, is_superuser=True)
    return {
        "owner": student,
        "member": member,
        "removed member": removed,
        "invited": invited,
        "classmate": classmate,
        "second supervisor": second,
        "examiner": examiner,
        "lecturer": lecturer,
        "other lecturer": other,
        "administrator": administrator,
        "visitor": None,
    }


@contextmanager
def taken_back():
    with transaction.atomic():
        yield
        transaction.set_rollback(True)


@pytest.fixture
def ask(people, client_of):
    """Gives the response to a role, and the statements by which it changed anything. Those are then taken back."""
    sessions = {role: client_of(user).cookies for role, user in people.items() if user}
    client = Client()

    def ask(role, method, url, data=(), headers=None):
        client.cookies = deepcopy(sessions.get(role, SimpleCookie()))  # signing out would empty the role's own
        written = []

        def note(execute, sql, *more):
            if sql.startswith(("INSERT", "UPDATE", "DELETE")):
                written.append(sql)
            return execute(sql, *more)

        with taken_back(), connection.execute_wrapper(note):
            response = getattr(client, method)(url, dict(data), headers=headers)
        return response, written

    return ask


def test_a_write_is_noticed_and_taken_back(ask):
    response, written = ask("lecturer", "post", reverse("create_class"), {"name": "Kelas baru"})
    assert (response.status_code, any('INSERT INTO "designer_course"' in each for each in written)) == (302, True)
    assert not Course.objects.filter(name="Kelas baru").exists()


def test_every_route_has_a_rule_and_every_rule_a_route():
    names = [name for name, _, _ in routes() if not name.startswith("admin:")]
    assert sorted(names) == sorted(RULES)


@pytest.mark.slow
@pytest.mark.parametrize("method", ["get", "post"])
def test_a_route_serves_those_it_is_for_and_nobody_else(method, ask, people, comment, monkeypatch, subtests):
    # Who may ask is the question here, and printing for each of them would take seconds.
    monkeypatch.setattr("designer.printing.pool.collect", lambda order, ticket: b"%PDF")
    for name in (name for name, rule in RULES.items() if rule.method == method):
        with subtests.test(name), taken_back():
            assert_it_keeps_its_rule(name, ask, people, comment)


def assert_it_keeps_its_rule(name, ask, people, comment):
    rule, (path, wanted), supervision = RULES[name], ROUTES[name], comment.supervision
    record = ProjectRecord.objects.get(supervisions=supervision)
    ids = {"proyek": record.id, "kelas": supervision.membership.course_id, "asistensi": supervision.id}
    known = {
        "id": ids.get(path.partition("/")[0]), "key": "belt", "number": 1, "comment": comment.id, "format": "json",
        "member": supervision.membership_id, "name": "notch-cutter", "type": "motor", "uidb64": "MQ", "token": "x",
        "link": record.link, "reviewer": people["examiner"].reviewing.get().id,
    } | rule.arguments  # fmt: skip
    if path.startswith("proyek"):
        known["member"] = people["member"].teams.get().id
    url, data = reverse(name, kwargs={each: known[each] for each in wanted}), rule.data
    if name == "attach_project":
        data = {"project": record.id}
    if name == "drawing_download":
        store.save(record, store.load(record), replace(HOPPERS, title="Mesin uji"), "ubah")
    if name == "take_arrangement":
        url += "?speed=x"  # refused before the search
    if name in NEEDS_TRASH:
        record.trashed = True
        record.save()
    for role, user in people.items():
        if role in rule.allowed:
            response, _ = ask(role, rule.method, url, data)
            # 409 and 422 are refusals of what was sent, given only after the right to send it.
            assert response.status_code in ((200, 302, 409, 422) if rule.method == "post" else (200, 302)), role
            assert not response.get("Location", "").startswith(reverse("sign_in")), role
            continue
        for headers in (None, SCRIPT):
            response, written = ask(role, rule.method, url, data, headers)
            assert response.status_code == (404 if user else 401 if headers else 302), role
            assert user or headers or response.url.startswith(reverse("sign_in"))
            assert "Mesin uji" not in response.text, role
            assert written == [], role
    if rule.method == "post":
        assert ask("owner", "get", url)[0].status_code == 405


@pytest.mark.parametrize("format", ["pdf", "docx", "xlsx"])
def test_no_format_of_a_download_is_open_to_others(format, ask, people, record, revision):
    downloads = {
        reverse("download", args=[record.id, format]): TEAM,
        reverse("revision_download", args=[revision.supervision_id, 1, format]): BOTH,
    }
    for url, allowed in downloads.items():
        for role in people.keys() - allowed:
            assert ask(role, "get", url)[0].status_code == (404 if people[role] else 302)


@pytest.mark.slow
@pytest.mark.parametrize("name", ADMIN_ROUTES)
def test_the_admin_site_is_for_administrators(name, student, lecturer):
    known = {"app_label": "designer", "object_id": student.id, "id": student.id, "content_type_id": 1}
    url = reverse(name, kwargs={each: known[each] for each in ROUTES[name][1]})
    for user in (student, lecturer, None):
        for method in ("get", "post"):
            client = Client()
            if user:
                client.force_login(user)
            response = getattr(client, method)(url, follow=True)
            assert response.status_code == 404 if user else response.request["PATH_INFO"] == reverse("sign_in")


def test_a_comment_or_member_of_another_class_cannot_be_reached_through_ones_own(people, client_of, comment, record):
    other = people["other lecturer"]
    course = other.courses.get()
    enrolment.join(record.owner, course.code)
    own = enrolment.attach(course.memberships.get(), record)
    for url in (
        reverse("reply_comment", args=[own.id, comment.id]),
        reverse("remove_student", args=[course.id, comment.supervision.membership_id]),
        reverse("approve_revision", args=[own.id, 1]),
        reverse("remove_reviewer", args=[own.id, people["examiner"].reviewing.get().id]),
    ):
        assert client_of(other).post(url, {"text": "Halo"}).status_code == 404


def test_news_is_counted_for_the_team_and_its_reviewers_alone(people, record, comment):
    """Two things have happened: the owner has submitted, and the lecturer has commented."""
    other = store.create(record.owner, HOPPERS)
    expected = dict.fromkeys(ACCOUNTS, 0) | dict.fromkeys(BOTH, 2) | {"owner": 1, "lecturer": 1}
    for where in (None, record):
        assert {role: access.count_news(people[role], where) for role in ACCOUNTS} == expected
    assert access.count_news(record.owner, other) == 0
    people["lecturer"].is_lecturer = False
    assert access.count_news(people["lecturer"]) == 0


def test_one_who_is_no_longer_a_lecturer_sees_nothing_of_the_class(as_lecturer, lecturer, course, revision):
    User.objects.filter(pk=lecturer.pk).update(is_lecturer=False)
    for thing in (course, revision.supervision, revision):
        assert as_lecturer.get(thing.get_absolute_url()).status_code == 404
