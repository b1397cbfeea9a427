"""Fetches the newest Python that Rancang supports, on Linux or macOS: python3 scripts/newest_python.py FOLDER"""

import sys
import tempfile
import venv
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from scripts.machine import NEWEST_PYTHON, python_packages, run


def main(folder: Path) -> int:
    with tempfile.TemporaryDirectory() as scratch:
        venv.create(scratch, with_pip=True, symlinks=True)
        python = Path(scratch, "bin", "python")
        install = (python, "-m", "pip", "install", "--quiet", "--constraint", "constraints.txt", "py-rattler")
        fetch = (python, "-m", "scripts.conda_forge", folder, *python_packages(NEWEST_PYTHON))
        # Each is tried twice, as a registry may fail for a moment.
        return (run(*install) and run(*install)) or (run(*fetch) and run(*fetch))


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]).resolve()) if len(sys.argv) == 2 else __doc__)
