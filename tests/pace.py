"""Sets the interpreter and the order of the tests up for one long run. The product behaves no differently for it."""

import gc
import sys

import pytest

YOUNG_OBJECTS = 50_000
SHARE_MOST, SHARE_LEAST = ("tests/designer/report/", "tests/examples/"), ("tests/browser/", "tests/deployment/")


def with_room(work, /, *arguments, **named):
    """CPython keeps its frames in chunks of 16 kB, and before 3.14 frees a chunk as soon as it is empty.

    Whatever recurses across a chunk's edge pays two system calls each time, which was a sixth of the tests' time.
    """
    return work(*arguments, **named)


# A frame of just over 512 kB gets a chunk of 1 MB, and all that it calls fits in the rest.
with_room.__code__ = with_room.__code__.replace(co_stacksize=66_000)


@pytest.hookimpl(tryfirst=True)
def pytest_cmdline_main(config):
    others = config.pluginmanager.subset_hook_caller("pytest_cmdline_main", [sys.modules[__name__]])
    return with_room(others, config=config)


def pytest_collection():
    gc.disable()


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(items):
    """Each file's tests together, as they share fixtures, which pytest-django's own order would part.

    A worker that runs out takes tests from the end of another's, so those that share most come first.
    """

    def place(item):
        path = item.nodeid.partition("::")[0]
        return not path.startswith(SHARE_MOST), path.startswith(SHARE_LEAST), path

    items.sort(key=place)


def pytest_collection_finish():
    gc.freeze()


def pytest_runtest_logfinish():
    """Garbage is collected between tests, and what survives is not walked again: most of it is shared to the end."""
    if gc.get_count()[0] > YOUNG_OBJECTS:
        _collect_and_freeze()


def pytest_sessionfinish():
    _collect_and_freeze()


def _collect_and_freeze():
    gc.collect()
    gc.freeze()
