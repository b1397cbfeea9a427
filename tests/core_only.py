"""`pytest -p tests.core_only` leaves out the slow tests, but for some that between them use every library."""

import pytest

CORE = [
    "tests/engine/aids",
    "tests/engine/components",
    "tests/engine/editing",
    "tests/engine/geometry",
    "tests/engine/solver",
    "tests/designer/cli",
    "tests/designer/exports",
    "tests/designer/classroom/test_accounts.py",
    "tests/designer/classroom/test_revisions.py",
    "tests/designer/drawings",
    "tests/designer/projects",
    "tests/designer/report/test_fonts.py",
    "tests/designer/report/test_pdf.py",
    "tests/designer/report/test_word.py",
    "tests/designer/views/test_editor.py",
    "tests/designer/views/test_guide.py",
    "tests/designer/views/test_projects.py",
    "tests/deployment/test_limits.py",
    "tests/deployment/test_releases.py",
    "tests/deployment/test_servers.py::test_two_servers_edit_one_project",
    "tests/deployment/test_servers.py::test_killing_the_server_loses_nothing_that_was_shown_as_saved",
    "tests/deployment/test_servers.py::test_https_behind_a_proxy",
    "tests/browser/test_editor.py::test_from_registering_to_a_pdf_that_holds_the_change",
]


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(config, items):
    wanted = {item for item in items if item.nodeid.startswith(tuple(CORE)) or not item.get_closest_marker("slow")}
    config.hook.pytest_deselected(items=[item for item in items if item not in wanted])
    items[:] = [item for item in items if item in wanted]
