"""Installs what is missing and runs the checks.

    python3 scripts/check.py [--quick] [--postgres] [--matrix] [PYTEST ARGUMENTS]

With --quick, mypy, the property tests and the tests marked `slow` are left out, and the `cad` extra is not installed.
With --postgres, the tests that use a database run once more, on a throwaway PostgreSQL.
With --matrix, the jobs of scripts/matrix.py follow: other systems, Pythons, versions and browsers.
"""

import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from scripts import matrix, postgres
from scripts.machine import NEWEST_PYTHON_FOR_CAD, POSTGRESQL, PYTHON, ROOT, install, install_package, prepare, run

QUICK = ["-m", "not slow and not hypothesis"]
LINTERS: dict[str, list[str | Path]] = {
    "ruff check": [PYTHON, "-m", "ruff", "check", "."],
    "ruff format": [PYTHON, "-m", "ruff", "format", "--check", "."],
    "lint-imports": [PYTHON.with_name("lint-imports"), "--no-logo"],
    "mypy": [PYTHON, "-m", "mypy"],
}


def passes_lint(name: str) -> bool:
    """Silent unless it fails, as the tests are printing meanwhile."""
    done = subprocess.run(LINTERS[name], cwd=ROOT, capture_output=True, errors="replace", check=False)
    if done.returncode:
        print(f"\n{name}:\n{done.stdout}{done.stderr}", flush=True)
    return done.returncode == 0


def passes_on_postgres(pytest: list[str]) -> bool:
    if not postgres.programs():
        install(POSTGRESQL)
    if not (programs := postgres.programs()):
        print("PostgreSQL's initdb was not found. Put its folder on the PATH.", file=sys.stderr)
        return False
    print("The tests on PostgreSQL", flush=True)
    with postgres.throwaway(programs) as url:
        os.environ["RANCANG_TEST_DATABASE_URL"] = url
        try:
            return run(PYTHON, *pytest, "-p", "tests.database_only") == 0
        finally:
            del os.environ["RANCANG_TEST_DATABASE_URL"]  # later jobs must not look for a server that is gone


def main() -> int:
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # or each process compiles the libraries again
    prepare(tests=True)
    quick = "--quick" in sys.argv
    if not quick and sys.version_info[:2] <= NEWEST_PYTHON_FOR_CAD:
        install_package("cad")
    chosen = [each for each in sys.argv[1:] if each not in ("--postgres", "--quick", "--matrix")]
    pytest = [*matrix.PYTEST, *matrix.SIDE_BY_SIDE, *(QUICK if quick else []), *chosen]
    # Beside the tests, which leave a core idle whenever they wait for a server or a browser.
    with ThreadPoolExecutor(1) as beside:
        linted = {name: beside.submit(passes_lint, name) for name in LINTERS if not (quick and name == "mypy")}
        failed = ["the tests"] if run(PYTHON, *pytest) else []
    failed += [name for name, passed in linted.items() if not passed.result()]
    if "--postgres" in sys.argv and not passes_on_postgres(pytest):
        failed.append("the tests on PostgreSQL")
    if "--matrix" in sys.argv:
        failed += matrix.failing(list(matrix.JOBS))
    print(f"Failed: {'; '.join(failed)}" if failed else "All checks passed.")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
