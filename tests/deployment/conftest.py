"""Real servers and commands, on PostgreSQL where RANCANG_TEST_DATABASE_URL names one and on SQLite otherwise."""

import os
import shutil
import uuid
from urllib.parse import urlsplit

import psycopg
import pytest

from tests.deployment.forking import Site
from tests.deployment.support import succeed

POSTGRES = os.environ.get("RANCANG_TEST_DATABASE_URL")


@pytest.fixture(scope="session")
def new_database():
    """Makes an empty database, and gives its DATABASE_URL."""
    if not POSTGRES:
        yield lambda options="": ""
        return
    with psycopg.connect(POSTGRES, autocommit=True) as admin:
        names = []

        def create(options=""):
            names.append(f"test_{uuid.uuid4().hex}")
            admin.execute(f"CREATE DATABASE {names[-1]} {options}")
            return urlsplit(POSTGRES)._replace(path=f"/{names[-1]}").geturl()

        yield create
        for name in names:
            admin.execute(f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture
def new_site(tmp_path, new_database):
    """Its database has no tables yet."""
    return Site(tmp_path / "site", DATABASE_URL=new_database())


@pytest.fixture(scope="session")
def migrated(tmp_path_factory, new_database):
    template = Site(tmp_path_factory.mktemp("migrated"), DATABASE_URL=new_database())
    succeed(template, "manage", "migrate")
    return template


@pytest.fixture
def site(tmp_path, migrated, new_database):
    """Its database has tables, and no one's work."""
    name = urlsplit(migrated.variables["DATABASE_URL"]).path[1:]
    return Site(shutil.copytree(migrated.folder, tmp_path / "site"), DATABASE_URL=new_database(f"TEMPLATE {name}"))
