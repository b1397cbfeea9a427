"""`pytest -p tests.database_only` leaves out the tests for which the kind of database makes no difference."""

FIXTURES = {"db", "transactional_db", "new_database"}


def pytest_collection_modifyitems(config, items):
    wanted = {item for item in items if FIXTURES & set(item.fixturenames) or item.get_closest_marker("django_db")}
    config.hook.pytest_deselected(items=[item for item in items if item not in wanted])
    items[:] = [item for item in items if item in wanted]
