import json
import time
from pathlib import Path
from zipfile import ZipFile

import psutil

RELEASES = sorted((Path(__file__).parent.parent / "releases").iterdir())


def succeed(site, *arguments):
    done = site.run(*arguments)
    assert done.returncode == 0, done.stderr
    return done.stdout


def refuse(site, *arguments):
    done = site.run(*arguments)
    assert done.returncode in (1, 2), done.stdout
    assert "Traceback" not in done.stderr
    return done.stderr


def inputs(browser, project, key):
    components = json.loads(browser.ask(f"{project}unduh.json").body)["components"]
    return next(each["inputs"] for each in components if each["id"] == key)


def rows_in(backup):
    with ZipFile(backup) as archive:
        listed = json.loads(archive.read("manifest.json"))["tables"]
        return {
            label: [
                dict(zip(each["columns"], json.loads(line), strict=True)) for line in archive.open(f"{label}.jsonl")
            ]
            for label, each in listed.items()
        }


def eventually(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, "gave up waiting"
        time.sleep(0.1)
    return found


def ended(process):
    try:
        return not process.is_running() or process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True
