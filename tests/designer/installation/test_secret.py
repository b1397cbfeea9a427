from concurrent.futures import ThreadPoolExecutor

import pytest

from designer.installation.secret import secret_key


@pytest.mark.parametrize("left", [None, "", "\n"])
def test_those_who_start_together_get_one_key(tmp_path, left):
    if left is not None:
        (tmp_path / "secret_key").write_text(left)
    with ThreadPoolExecutor(8) as threads:
        [key] = set(threads.map(secret_key, [tmp_path] * 32))
    assert len(key) >= 50
    assert (tmp_path / "secret_key").read_text() == key


def test_a_key_is_replaced_when_asked(tmp_path):
    secret_key(tmp_path)
    assert secret_key(tmp_path, "shared") == secret_key(tmp_path) == "shared"


def test_a_stored_key_is_read_without_the_lock(tmp_path):
    (tmp_path / "secret_key").write_text("stored\n")
    assert secret_key(tmp_path) == "stored"
    assert not (tmp_path / "secret_key.lock").exists()
