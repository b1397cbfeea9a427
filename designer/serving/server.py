"""The production server: Waitress, in one or more processes that share a listening socket."""

import gc
import logging
import signal
import socket
import sys
import threading
from multiprocessing.process import BaseProcess
from types import FrameType
from typing import Any

from designer.installation import processes
from designer.projects import examples
from designer.serving import memory

THREADS = 10
CONNECTIONS = 480
"""For each worker. Windows can watch no more than 512 sockets at once."""
LARGEST_BODY = 64 * 2**20
"""Above every limit of the site's own, whose refusals say more."""

CAN_SHARE_SOCKET = sys.platform != "win32"
"""On Windows the process that loses the race for a connection can block in accept(), and its requests then hang."""

log = logging.getLogger(__name__)


def listen(host: str, port: int) -> socket.socket:
    return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET, backlog=1024)


class Server:
    """This process is the first worker, and replaces any of the others that dies."""

    def __init__(self, listener: socket.socket, workers: int) -> None:
        self._listener, self._stopping = listener, threading.Event()
        self._others = [self._start_worker() for _ in range(workers - 1 if CAN_SHARE_SOCKET else 0)]
        try:
            self._own = _worker(listener, alone=not self._others)
        except BaseException:
            self._stop_others()
            raise

    def run(self) -> None:
        signal.signal(signal.SIGTERM, _leave)
        minder = threading.Thread(target=self._mind_others, daemon=True)
        minder.start()
        try:
            self._own.run()
        finally:
            self._stopping.set()
            minder.join()
            self._stop_others()

    def _start_worker(self) -> BaseProcess:
        return processes.start(_run_worker, self._listener, daemon=False)

    def _mind_others(self) -> None:
        while not self._stopping.wait(2):
            for index, process in enumerate(self._others):
                if not process.is_alive():
                    log.error("A worker ended with code %s; starting another", process.exitcode)
                    self._others[index] = self._start_worker()

    def _stop_others(self) -> None:
        for process in self._others:
            process.terminate()
        for process in self._others:
            process.join()


def _leave(number: int, frame: FrameType | None) -> None:
    sys.exit(0)  # Waitress then lets its threads finish what they are doing


def _run_worker(listener: socket.socket) -> None:
    signal.signal(signal.SIGTERM, _leave)
    _worker(listener).run()


def _worker(listener: socket.socket, *, alone: bool = False) -> Any:
    # What is imported stays, and a calculation leaves no cycles, so a collection would mostly walk what is kept.
    gc.set_threshold(30_000)
    from django.conf import settings
    from django.urls import reverse
    from waitress import create_server

    from designer.printing.order import release
    from designer.serving.connections import SingleRequest, defer_when_busy
    from designer.wsgi import application
    from engine.solver.machine import calculate

    memory.share_one_heap()
    # Done now, so that no student's request pays for it.
    reverse("home")
    release()
    for name in examples.names():
        examples.load(name)
    calculate(examples.load("mixer"))  # loads the units and tables, which the collector can then pass over
    # A save gives up the interpreter at each statement, and holds the write lock while it waits to get it back.
    sys.setswitchinterval(0.001)
    gc.freeze()
    proxy = {"trusted_proxy": settings.TRUSTED_PROXY, "trusted_proxy_headers": "x-forwarded-for x-forwarded-proto"}
    server = create_server(
        application,
        sockets=[listener],
        threads=THREADS,
        connection_limit=CONNECTIONS,
        channel_timeout=30,
        cleanup_interval=10,
        max_request_body_size=LARGEST_BODY,
        asyncore_use_poll=True,
        ident="Rancang",
        **(proxy if settings.TRUSTED_PROXY else {}),
    )
    server.channel_class = SingleRequest
    if not alone:
        defer_when_busy(server)
    return server
