import sys

import pytest

from designer.installation import pango
from scripts import matrix
from scripts.machine import COMPLETE, ROOT
from scripts.matrix import WITH_CAD, WITH_PANGO
from tests.core_only import CORE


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
