"""`pytest -p tests.database_only` leaves out the tests for which the kind of database makes no difference."""

FIXTURES = {"db", "transactional_db", "new_database"}
IN_THE_BROWSER_ALONE = tuple(f"tests/browser/test_{each}.py" for each in ("assembly", "downloads", "folds"))
"""These need a database only to be served a page."""


def pytest_collection_modifyitems(config, items):
    wanted = {item for item in items if FIXTURES & set(item.fixturenames) or item.get_closest_marker("django_db")}
    wanted -= {item for item in items if item.nodeid.startswith(IN_THE_BROWSER_ALONE)}
    config.hook.pytest_deselected(items=[item for item in items if item not in wanted])
    items[:] = [item for item in items if item in wanted]
