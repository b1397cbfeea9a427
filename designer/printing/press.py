"""A process of low priority that renders one order at a time. Only it ever loads WeasyPrint."""

import gc
import os
import sys
import time
import traceback
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.process import BaseProcess
from typing import Any

import psutil

from designer.installation import processes
from designer.printing.order import Order
from designer.report.errors import ReportError

LARGEST_KEPT = 250 * 2**20
"""Python seldom gives memory back, so a process that has grown past this is replaced."""
PULSE = 2.0
OBJECTS_BETWEEN_COLLECTIONS = 300_000
"""Little of a report is garbage until it is finished, so the collector waits for that."""


class Press:
    def __init__(self) -> None:
        self._process: BaseProcess | None = None
        self._pipe: Any = None

    def render(self, order: Order, seconds: float, pulse: Callable[[], None]) -> bytes:
        """`pulse` is called every few seconds while it works."""
        try:
            result, memory = self._exchange(order, seconds, pulse)
        except BaseException:
            self.stop()
            raise
        if memory > LARGEST_KEPT:
            self.stop()
        if isinstance(result, Exception):
            raise result
        return result

    def stop(self) -> None:
        if self._process:
            self._process.kill()
            self._process.join()
            self._pipe.close()
            self._process = None

    def _exchange(self, order: Order, seconds: float, pulse: Callable[[], None]) -> tuple[bytes | Exception, int]:
        if not (self._process and self._process.is_alive()):
            self._pipe, theirs = processes.SPAWN.Pipe()
            self._process = processes.start(_work, theirs, daemon=True)
            theirs.close()
            _give_way(self._process.pid)
            self._wait(time.monotonic() + 120, pulse)  # it says when it is ready: sending sooner could block
            self._pipe.recv()
        deadline = time.monotonic() + seconds
        self._pipe.send(order)
        self._wait(deadline, pulse)
        result, memory = self._pipe.recv()
        return result, memory

    def _wait(self, deadline: float, pulse: Callable[[], None]) -> None:
        while not self._pipe.poll(max(0, min(PULSE, deadline - time.monotonic()))):
            if time.monotonic() >= deadline:
                raise ReportError(
                    "Laporan tidak selesai dalam batas waktu. Coba lagi saat server lebih lengang, "
                    "atau sertakan lebih sedikit komponen lewat halaman Laporan."
                )
            pulse()


def _give_way(pid: int | None) -> None:
    with suppress(psutil.Error):
        if sys.platform == "win32":
            psutil.Process(pid).nice(psutil.BELOW_NORMAL_PRIORITY_CLASS)
        else:
            psutil.Process(pid).nice(min(19, os.nice(0) + 15))


def _work(pipe: Any) -> None:
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    with suppress(EOFError, OSError):  # the server has gone
        pipe.send(None)
        while True:
            pipe.send((_attempt(pipe.recv()), psutil.Process().memory_info().rss))
            gc.collect()


def _attempt(order: Order) -> bytes | Exception:
    try:
        return order.render()
    except ReportError as error:
        return error
    except Exception:
        return RuntimeError(traceback.format_exc())  # not every exception can be pickled
