"""The product's settings, with data in a scratch folder so that no test touches the user's own."""

import atexit
import os
import shutil
import sys
import tempfile
from pathlib import Path

# A deployment's variables must not reach the tests, least of all its database.
for name in list(os.environ):
    if name == "DATABASE_URL" or (
        name.startswith("RANCANG_") and not name.startswith(("RANCANG_TEST", "RANCANG_CHROMIUM"))
    ):
        del os.environ[name]
if url := os.environ.get("RANCANG_TEST_DATABASE_URL"):
    os.environ["DATABASE_URL"] = url
# Or each of the hundred commands that the tests start compiles the product again.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
sys.dont_write_bytecode = False
os.environ["RANCANG_DATA_DIR"] = tempfile.mkdtemp(prefix="rancang-tests-")
atexit.register(shutil.rmtree, os.environ["RANCANG_DATA_DIR"], ignore_errors=True)
Path(os.environ["RANCANG_DATA_DIR"], "secret_key").write_text("a key for the tests")

from designer.settings import *  # noqa: E402, F403
from designer.settings import DATA_DIR, DATABASES  # noqa: E402

os.environ.pop("DATABASE_URL", None)  # a command that a test runs gets a database of its own

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
# Or every new Client lists all static files first. The real servers of tests/deployment do list them.
WHITENOISE_AUTOREFRESH = True
# Rendered within the request: the pool's threads could not see into a test's transaction.
REPORT_PROCESSES = 0
ACCOUNT_POINTS = VISITOR_POINTS = 0
DATABASES["default"]["CONN_MAX_AGE"] = 0
if "sqlite" in DATABASES["default"]["ENGINE"]:
    # A file, so that the live server's threads each get a connection of their own.
    DATABASES["default"]["TEST"] = {"NAME": DATA_DIR / "test.sqlite3"}
