"""Prepares a machine to run or test Rancang. Standard library only: nothing is installed yet when this runs."""

from __future__ import annotations  # so that a Python that is too old gets as far as saying so

import hashlib
import os
import shlex
import shutil
import subprocess
import sys
import venv
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
VENV = Path(os.environ.get("RANCANG_TEST_VENV") or ROOT / ".venv")
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
OLDEST_PYTHON, NEWEST_PYTHON = (3, 11), (3, 15)
NEWEST_PYTHON_FOR_CAD = (3, 14)
PANGO_FOLDER, COMPLETE = VENV / "pango", "complete"
"""Where designer/installation/pango.py looks, and the file that tells it that all has been fetched."""


class Need(NamedTuple):
    """Something from the system, with its packages by package manager, and what to do on Windows."""

    name: str
    packages: dict[str, str]
    windows: str


PANGO = Need(
    "Pango, which makes the PDF",
    {
        "apt-get": "libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0",
        "dnf": "pango",
        "pacman": "pango",
        "brew": "pango",
    },
    "",
)
FONT = Need(
    "the Liberation fonts, with which the browser tests measure pages",
    {"apt-get": "fonts-liberation", "dnf": "liberation-serif-fonts", "pacman": "ttf-liberation"},
    "",
)
CHROMIUM = Need(
    "Chromium, for the browser tests",
    {"apt-get": "chromium-headless-shell", "dnf": "chromium", "pacman": "chromium"},
    "",
)
FIREFOX = Need(
    "Firefox, for the journey in it",
    {"apt-get": "firefox-esr", "dnf": "firefox", "pacman": "firefox"},
    "winget install Mozilla.Firefox",
)
LATEX = Need(
    "pdfLaTeX, for the test of the LaTeX chapter",
    {"apt-get": "texlive-latex-base", "dnf": "texlive-scheme-basic", "pacman": "texlive-latex"},
    "winget install MiKTeX.MiKTeX",
)
POSTGRESQL = Need(
    "PostgreSQL, for the tests on it",
    {"apt-get": "postgresql", "dnf": "postgresql-server", "pacman": "postgresql", "brew": "postgresql"},
    "winget install PostgreSQL.PostgreSQL.17",
)
INSTALL = {
    "apt-get": "apt-get install -y --no-install-recommends",
    "dnf": "dnf install -y",
    "pacman": "pacman -S --noconfirm --needed",
    "brew": "brew install",
}


def run(*command: str | Path) -> int:
    return subprocess.call([str(part) for part in command], cwd=ROOT)


def succeeds(*command: str | Path) -> bool:
    return subprocess.run([str(part) for part in command], cwd=ROOT, capture_output=True, check=False).returncode == 0


def prepare(*, tests: bool) -> None:
    if sys.version_info[:2] < OLDEST_PYTHON:
        sys.exit("Rancang needs Python {}.{} or newer.".format(*OLDEST_PYTHON))
    install_package("dev" if tests else "")
    if tests and sys.platform == "linux" and not _has_pango():
        install(PANGO)  # as on a server
    if not _has_pango() and not _fetch_pango():
        print("Pango could not be fetched, so PDFs cannot be made yet; Word files can. The next start tries again.")
        if os.name != "nt":
            _advise(PANGO)
    if tests and sys.platform == "linux" and not _has_font():
        install(FONT)
    if tests and not find_chromium() and (sys.platform != "linux" or not install(CHROMIUM)):
        run(PYTHON, "-m", "playwright", "install", "chromium")
    if tests and sys.platform == "linux" and not shutil.which("pdflatex"):
        install(LATEX)


def _has_pango() -> bool:
    return succeeds(PYTHON, "-c", "from designer.installation import pango; pango.weasyprint()")


def _fetch_pango() -> bool:
    print("Fetching Pango, which makes the PDF, from conda-forge (about 40 MB)", flush=True)
    impatient = ("--retries", "1", "--timeout", "15")  # without a network the site should still start soon
    if _pip_install(*impatient, "--only-binary", ":all:", "py-rattler") and fetch(PANGO_FOLDER, "pango >=1.50,<2"):
        if _has_pango():
            return True
        shutil.rmtree(PANGO_FOLDER, ignore_errors=True)  # or it would hide one that is installed later
    return False


def fetch(folder: Path, *packages: str) -> bool:
    """From conda-forge, with no administrator. Needs py-rattler in .venv."""
    return run(PYTHON, "-m", "scripts.conda_forge", folder, *packages) == 0


def python_packages(version: tuple[int, int]) -> tuple[str, str]:
    """On conda-forge: the usual build, not the free-threaded one."""
    return "python {}.{}.*".format(*version), "python_abi {0}.{1}.* *_cp{0}{1}".format(*version)


def find_chromium() -> str | None:
    """The browser named by RANCANG_CHROMIUM or found on PATH; None leaves it to Playwright's own."""
    names = [
        os.environ.get("RANCANG_CHROMIUM"),
        "chromium-headless-shell",
        "chromium",
        "chromium-browser",
        "google-chrome",
    ]
    return next((path for name in names if name and (path := shutil.which(name))), None)


def install(need: Need) -> bool:
    """Install it where that takes no password; else print the command."""
    if manager := _manager(need):
        sudo = _sudo(manager)
        if not sudo or (shutil.which("sudo") and succeeds(*sudo, "true")):
            print(f"Installing {need.name}", flush=True)
            os.environ.setdefault("DEBIAN_FRONTEND", "noninteractive")
            if manager == "apt-get":
                run(*sudo, "apt-get", "update", "-qq")
            if run(*sudo, *_command(need, manager)) == 0:
                return True
    _advise(need)
    return False


def _manager(need: Need) -> str | None:
    return next((name for name in need.packages if shutil.which(name)), None)


def _sudo(manager: str) -> list[str]:
    return [] if manager == "brew" or _is_root() else ["sudo", "-n"]


def _command(need: Need, manager: str) -> list[str]:
    return [*INSTALL[manager].split(), *need.packages[manager].split()]


def _advise(need: Need) -> None:
    if manager := _manager(need):
        command = shlex.join(_sudo(manager)[:1] + _command(need, manager))
    elif sys.platform == "darwin" and "brew" in need.packages:
        command = shlex.join(_command(need, "brew"))
    else:
        command = need.windows if os.name == "nt" else ""
    how = f"Install it with:\n\n    {command}\n" if command else "Install it with your system's package manager."
    print(f"Missing: {need.name}. {how}", file=sys.stderr, flush=True)


def _is_root() -> bool:
    return hasattr(os, "geteuid") and os.geteuid() == 0


def _has_font() -> bool:
    if not shutil.which("fc-list"):
        return False
    families = subprocess.run(["fc-list", ":", "family"], capture_output=True, check=False).stdout
    return b"Liberation Serif" in families or b"Times New Roman" in families


def install_package(extra: str) -> None:
    """Skipped while the requirements are unchanged, so that a later start needs no network."""
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + (ROOT / "constraints.txt").read_bytes())
    wanted.update(os.fsencode(ROOT))
    stamp = VENV / f"installed-{extra or 'plain'}"
    # A .venv stops working when the Python that made it is upgraded or removed.
    if not (PYTHON.exists() and succeeds(PYTHON, "-c", "import pip")):
        print("Making .venv", flush=True)
        try:
            venv.create(VENV, clear=True, with_pip=True, symlinks=os.name != "nt")
        except (subprocess.CalledProcessError, SystemExit):
            sys.exit("Python cannot make .venv. On Debian and Ubuntu: sudo apt-get install python3-venv")
    if stamp.exists() and stamp.read_text() == wanted.hexdigest():
        return
    print("Installing Rancang and its libraries", flush=True)
    project = ("--editable", f".[{extra}]" if extra else ".")
    if not ((extra and _uv_install(*project)) or _pip_install(*project)):
        sys.exit("pip could not install Rancang; its message is above.")
    stamp.write_text(wanted.hexdigest())


def _uv_install(*arguments: str) -> bool:
    """Seconds, where pip takes minutes over the tests' tools. It does not read pip's settings, so it may fail."""
    if sys.version_info[:2] > NEWEST_PYTHON or not (succeeds(PYTHON, "-c", "import uv") or _pip_install("uv")):
        return False
    return succeeds(PYTHON, "-m", "uv", "pip", "install", "--python", PYTHON, "-c", "constraints.txt", *arguments)


def _pip_install(*arguments: str) -> bool:
    """The pins have no wheels for a Python that came after them, so there pip takes the newest versions that do."""
    versions = ["--prefer-binary"] if sys.version_info[:2] > NEWEST_PYTHON else ["--constraint", "constraints.txt"]
    return run(PYTHON, "-m", "pip", "install", "--quiet", *versions, *arguments) == 0
