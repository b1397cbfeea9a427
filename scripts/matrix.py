"""Checks Rancang for machines other than this one, from Linux: python3 scripts/matrix.py [JOB ...]

wheels    the pins have wheels for each supported Python on Windows, macOS and Linux
oldest    on the oldest Python with the pins: mypy as on Windows, and the tests of the `cad` extra
firefox   the main journey in Firefox
start     a student's first start on the newest Python, with the system's Pango hidden; then the PDF's tests there
lowest    the core tests on the oldest Python and an old SQLite, with the lowest versions that pyproject.toml allows
"""

import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from itertools import repeat
from pathlib import Path
from threading import Event

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from scripts.machine import (
    FIREFOX,
    NEWEST_PYTHON,
    OLDEST_PYTHON,
    PYTHON,
    ROOT,
    install,
    install_package,
    prepare,
    python_packages,
)

PYTEST = ("-m", "pytest", "-q")
SIDE_BY_SIDE = ("--numprocesses=auto", "--maxprocesses=4", "--dist=worksteal")
WITH_PANGO = [
    "tests/designer/drawings/test_files.py::test_a_pdf_has_each_sheet_on_its_paper_as_text_and_lines",
    "tests/designer/report/test_fonts.py",
    "tests/designer/report/test_pdf.py",
    "tests/designer/report/test_pdf_text.py",
]
WITH_CAD = ["tests/designer/drawings/test_files.py", "-k", "step"]
OLD_SQLITE = "3.32"
"""Django accepts 3.31 and later. Like that one, this lacks RETURNING and DROP COLUMN."""
LONGEST_STEP = 15 * 60
UV = (PYTHON, "-m", "uv", "--quiet")


class Job:
    """A scratch folder, and a log that keeps a job's output apart from that of the one beside it."""

    def __init__(self, scratch: Path, stopping: Event) -> None:
        self.scratch, self.log, self.stopping = scratch, scratch / "log", stopping
        self.log.touch()

    def step(self, *command: str | Path, cwd: Path = ROOT, **variables: str) -> None:
        """One that hangs is stopped, with all that it started, so that the other jobs still have their turn."""
        with self.log.open("ab") as log:
            process = subprocess.Popen(
                command, cwd=cwd, env=os.environ | variables, stdout=log, stderr=log, start_new_session=True
            )
        began = time.monotonic()
        try:
            while (code := process.poll()) is None:
                if self.stopping.wait(0.05) or time.monotonic() - began > LONGEST_STEP:
                    raise subprocess.TimeoutExpired(command, round(time.monotonic() - began))
            if code:
                raise subprocess.CalledProcessError(code, command)
        finally:
            if sys.platform != "win32":
                with suppress(ProcessLookupError):
                    os.killpg(process.pid, signal.SIGKILL)

    def download(self, *command: str | Path, cwd: Path = ROOT) -> None:
        """A step that is tried twice, as a registry may fail for a moment."""
        try:
            self.step(*command, cwd=cwd)
        except subprocess.CalledProcessError:
            self.step(*command, cwd=cwd)

    def from_conda_forge(self, name: str, *packages: str) -> Path:
        self.download(PYTHON, "-m", "scripts.conda_forge", self.scratch / name, *packages)
        return self.scratch / name

    def python_of(self, version: tuple[int, int]) -> Path:
        return self.from_conda_forge("python", *python_packages(version)) / "bin" / "python"

    def oldest_with(self, extras: str) -> Path:
        """The oldest Python, in an environment with the pins."""
        python = self.scratch / "venv" / "bin" / "python"
        self.step(*UV, "venv", "--python", self.python_of(OLDEST_PYTHON), self.scratch / "venv")
        self.install(python, "-c", "constraints.txt", "-e", f".[{extras}]")
        return python

    def install(self, python: Path, *arguments: str, cwd: Path = ROOT) -> None:
        self.download(*UV, "pip", "install", "--python", python, *arguments, cwd=cwd)


def wheels(job: Job) -> None:
    job.download(PYTHON, "-m", "scripts.wheels")


def oldest(job: Job) -> None:
    python = job.oldest_with("dev,cad,matrix")
    job.step(python, "-m", "mypy", "--platform=win32", "--exclude=scripts/bench", "--cache-dir=.mypy_cache/windows")
    job.step(python, "-c", "import build123d")  # or its tests would be skipped
    job.step(python, *PYTEST, *WITH_CAD)


def firefox(job: Job) -> None:
    if not (shutil.which("firefox-esr") or shutil.which("firefox")):
        install(FIREFOX)
    driver = job.from_conda_forge("driver", "geckodriver") / "bin"
    job.step(PYTHON, *PYTEST, "tests/browser/in_firefox.py", PATH=f"{driver}{os.pathsep}{os.environ['PATH']}")


def start(job: Job) -> None:
    copy = job.scratch / "Tugas Akhir Désy"
    shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".*", "__pycache__"))
    newest = sys.executable if sys.version_info[:2] == NEWEST_PYTHON else job.python_of(NEWEST_PYTHON)
    job.step(PYTHON, "-m", "scripts.first_start", newest, copy, PIP_COMPILE="0")
    python = copy / ".venv" / "bin" / "python"
    job.install(python, "-c", "constraints.txt", "-e", ".[dev]", cwd=copy)
    job.step(python, *PYTEST, *WITH_PANGO, cwd=copy)


def lowest(job: Job) -> None:
    import tomllib  # here, so that a Python without it gets as far as being told that it is too old

    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    floors = [re.sub(r">=([\d.]+).*", r"==\1", each) for each in project["dependencies"]]
    python = job.oldest_with("dev")
    # Afterwards, as some of the tests' own tools ask for more than they need.
    job.install(python, "--only-binary=:all:", *floors)
    old = job.from_conda_forge("sqlite", f"sqlite {OLD_SQLITE}.*")
    # The first answers. The second lends serialize(), which Python links to and Django never calls.
    both = os.pathsep.join(str(each / "lib" / "libsqlite3.so.0") for each in (old, job.scratch / "python"))
    says = f"import sqlite3; assert sqlite3.sqlite_version.startswith('{OLD_SQLITE}.'), sqlite3.sqlite_version"
    job.step(python, "-c", says, LD_PRELOAD=both)
    job.step(python, *PYTEST, *SIDE_BY_SIDE, "--disable-warnings", "-p", "tests.core_only", LD_PRELOAD=both)


JOBS: dict[str, Callable[[Job], None]] = {job.__name__: job for job in (lowest, start, oldest, firefox, wheels)}
"""The longest first: the others take turns beside it."""


def passes(name: str, stopping: Event) -> bool:
    began, fault = time.monotonic(), ""
    with tempfile.TemporaryDirectory(prefix="rancang-matrix-", ignore_cleanup_errors=True) as scratch:
        job = Job(Path(scratch), stopping)
        try:
            JOBS[name](job)
        except subprocess.SubprocessError as error:
            fault = f"{error}\n"
        said = job.log.read_text(encoding="utf-8", errors="replace")
    print(f"The job {name} took {time.monotonic() - began:.0f} s\n{said}{fault}", end="", flush=True)
    return not fault


def failing(names: list[str]) -> list[str]:
    install_package("matrix")
    stopping = Event()
    with ThreadPoolExecutor(2) as lanes:
        try:
            passed = list(lanes.map(passes, names, repeat(stopping)))
        finally:
            stopping.set()  # Ctrl+C reaches only this thread
    return [f"the job {name}" for name, good in zip(names, passed, strict=True) if not good]


def main() -> int:
    if not set(sys.argv[1:]) <= set(JOBS):
        sys.exit(__doc__)
    prepare(tests=True)
    failed = failing(sys.argv[1:] or list(JOBS))
    print(f"Failed: {'; '.join(failed)}" if failed else "All jobs passed.")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
