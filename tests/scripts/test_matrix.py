import signal
import subprocess
import sys

import psutil
import pytest

from designer.installation import pango
from scripts import matrix
from scripts.machine import COMPLETE, ROOT
from scripts.matrix import WITH_CAD, WITH_PANGO
from tests.core_only import CORE
from tests.deployment.support import ended, eventually


@pytest.mark.parametrize("name", [*CORE, *WITH_PANGO, WITH_CAD[0]])
def test_the_tests_that_a_job_names_exist(name):
    path, _, test = name.partition("::")
    assert (ROOT / path).exists()
    assert not test or f"def {test}(" in (ROOT / path).read_text(encoding="utf-8")


def test_the_site_looks_for_the_file_that_ends_a_fetch():
    assert pango.COMPLETE == COMPLETE


@pytest.mark.skipif(sys.platform != "linux", reason="the jobs are for Linux")
def test_a_job_that_fails_is_named_with_its_output_and_the_others_still_run(monkeypatch, capsys):
    def saying(word, code):
        return lambda job: job.step(sys.executable, "-c", f"print('{word}'.upper()); exit({code})")

    monkeypatch.setattr(matrix, "install_package", lambda extra: None)
    monkeypatch.setattr(matrix, "JOBS", {"a": saying("satu", 0), "b": saying("dua", 3), "c": saying("tiga", 0)})
    assert matrix.failing(["a", "b", "c"]) == ["the job b"]
    said = capsys.readouterr().out
    assert all(each in said for each in ("SATU", "DUA", "TIGA", "exit status 3"))


@pytest.mark.skipif(sys.platform != "linux", reason="the jobs are for Linux")
def test_ctrl_c_stops_the_job_that_is_running(tmp_path):
    def sleeping():
        return [each for each in psutil.Process(jobs.pid).children() if "60" in each.cmdline()]

    code = (
        "import signal; signal.signal(signal.SIGINT, signal.default_int_handler); from scripts import matrix;"
        "matrix.install_package = print; matrix.JOBS = {'a': lambda job: job.download('sleep', '60')};"
        "matrix.failing(['a'])"
    )
    with subprocess.Popen([sys.executable, "-c", code], cwd=ROOT) as jobs:
        [step] = eventually(sleeping)
        jobs.send_signal(signal.SIGINT)
        assert jobs.wait(30) == -signal.SIGINT
    assert eventually(lambda: ended(step), 10)
