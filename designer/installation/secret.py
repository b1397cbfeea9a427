"""The secret key, made once for each data folder."""

import os
import secrets
from pathlib import Path

from filelock import FileLock


def secret_key(folder: Path, replacement: str = "") -> str:
    path = folder / "secret_key"
    # A lock, once used, has Python report each id() and open() of this process to its library.
    if not replacement and (key := _stored(path)):
        return key
    with FileLock(folder / "secret_key.lock"):  # servers that start together must end up with one key
        if replacement or not _stored(path):
            with open(os.open(path, os.O_WRONLY | os.O_CREAT | os.O_TRUNC, 0o600), "w", encoding="ascii") as file:
                file.write(replacement or secrets.token_urlsafe(50))
        return _stored(path)


def _stored(path: Path) -> str:
    return path.read_text(encoding="ascii").strip() if path.exists() else ""
