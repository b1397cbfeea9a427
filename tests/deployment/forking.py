"""Runs `rancang` in a process of its own that is forked with the libraries already imported.

Importing takes longer than most commands do. Servers, and the commands of test_wheel.py, start from nothing.
"""

import multiprocessing
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from scripts.running import RANCANG, Installation

_FEW_ROUNDS = "from django.contrib.auth import hashers; hashers.PBKDF2PasswordHasher.iterations = 1000"
HASTY = (*RANCANG[:-1], f"{_FEW_ROUNDS}; {RANCANG[-1]}")
"""`rancang`, but without the half second that each new password is meant to cost."""
_IMPORTED = [
    __name__,
    "designer.cli",
    "django.contrib.admin",
    "django.contrib.auth.management",
    "django.core.management.commands.migrate",
    "django.db.backends.sqlite3.base",
    "django.db.backends.postgresql.base",
    "django.template.backends.django",
    "pint",
]
"""None of them reads a setting as it is imported."""


class Site(Installation):
    def __init__(self, folder, **variables):
        super().__init__(folder, HASTY, **variables)

    def run(self, *arguments):
        if self.program != HASTY or "forkserver" not in multiprocessing.get_all_start_methods():
            return super().run(*arguments)
        context = multiprocessing.get_context("forkserver")
        context.set_forkserver_preload(_IMPORTED)
        with tempfile.TemporaryDirectory() as scratch:
            outputs = [Path(scratch, name) for name in ("out", "errors")]
            process = context.Process(target=_run, args=([*map(str, arguments)], self.variables, self.folder, outputs))
            process.start()
            process.join()
            said = (each.read_text(encoding="utf-8") for each in outputs)
            return subprocess.CompletedProcess(arguments, process.exitcode, *said)


def _run(arguments, variables, folder, outputs):
    for number, path in enumerate(outputs, 1):
        os.dup2(os.open(path, os.O_WRONLY | os.O_CREAT), number)
    os.environ.clear()
    os.environ.update(variables)
    os.chdir(folder)
    sys.argv[1:] = arguments
    exec(HASTY[-1], {})
