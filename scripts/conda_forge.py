"""Installs from conda-forge into a folder, with no administrator: python -m scripts.conda_forge FOLDER SPEC..."""

import asyncio
import shutil
import sys
import tempfile
from pathlib import Path

from rattler import Gateway, VirtualPackage, install, solve

from scripts.machine import COMPLETE


async def fetch(folder: Path, packages: list[str]) -> None:
    """The folder is made anew. Nothing is left anywhere else."""
    (folder / COMPLETE).unlink(missing_ok=True)
    shutil.rmtree(folder, ignore_errors=True)
    with tempfile.TemporaryDirectory(dir=folder.parent, ignore_cleanup_errors=True) as scratch:
        gateway = Gateway(cache_dir=Path(scratch) / "index")
        records = await solve(["conda-forge"], packages, gateway=gateway, virtual_packages=VirtualPackage.detect())
        await install(records, folder, cache_dir=Path(scratch), execute_link_scripts=False, show_progress=False)
    (folder / COMPLETE).touch()


if __name__ == "__main__":
    try:
        asyncio.run(fetch(Path(sys.argv[1]), sys.argv[2:]))
    except Exception as error:  # py-rattler's errors have no common class
        sys.exit(f"{', '.join(sys.argv[2:])} could not be had from conda-forge: {error}")
