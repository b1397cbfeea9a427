import pytest
from django.test import Client

from designer.classroom import enrolment, log, revisions
from designer.models import Course
from designer.projects import store, teams
from tests.supervising import drive


@pytest.fixture
def client_of():
    def sign_in(user):
        client = Client()
        client.force_login(user)
        return client

    return sign_in


@pytest.fixture
def lecturer(make_user):
    return make_user("dosen", is_lecturer=True)


@pytest.fixture
def as_student(client_of, student):
    return client_of(student)


@pytest.fixture
def as_lecturer(client_of, lecturer):
    return client_of(lecturer)


@pytest.fixture
def course(lecturer):
    return Course.objects.create(lecturer=lecturer, name="Tugas Akhir")


@pytest.fixture
def record(student):
    return store.create(student, drive())


@pytest.fixture
def supervision(course, student, record):
    enrolment.join(student, course.code)
    return enrolment.attach(student.memberships.get(), record)


@pytest.fixture(scope="session")
def prepared():
    """Holds the report of the first submission. `submit` takes it only for that very project."""
    return {}


@pytest.fixture
def revision(supervision, record, prepared):
    if not prepared:
        prepared["ahead"] = revisions.prepare(record, store.load(record))
    return revisions.submit(supervision, record, "Mohon ditinjau.", **prepared)


@pytest.fixture
def comment(revision, lecturer):
    return log.comment(
        revision, revisions.snapshot_of(revision), lecturer, "belt", "step-driven_speed", "Terlalu cepat."
    )


@pytest.fixture
def mate(make_user, record):
    """In the team, and not in the class."""
    teams.accept(teams.invite(record, user := make_user("rekan")))
    return user


@pytest.fixture
def as_mate(client_of, mate):
    return client_of(mate)
