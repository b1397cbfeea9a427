from functools import cache

import pytest
from hypothesis import HealthCheck, settings

from designer.projects import store
from engine.geometry import views
from tests.support import PASSWORD, linked

pytest_plugins = ["tests.pace"]
settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=100, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

SLOW_FIXTURES = {"chromium", "new_database"}


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if SLOW_FIXTURES & set(item.fixturenames):
            item.add_marker("slow")


def pytest_collection_finish():
    # A server keeps its latest views. The tests ask for the same few machines' all through the run.
    views._view = cache(views._view.__wrapped__)


@pytest.fixture
def make_user(db, django_user_model):
    def make(username, **details):
        return django_user_model.objects.create_user(username, password=PASSWORD, name=username.title(), **details)

    return make


@pytest.fixture
def student(make_user):
    return make_user("mahasiswa")


@pytest.fixture
def record(student):
    """The student's copy of the notch cutter, joined by links."""
    return store.create(student, linked("notch-cutter"))
