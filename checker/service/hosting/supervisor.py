"""Runs child processes that are started again when they die, and never outlive their parent.

The workers and the embedded broker are such children.
"""

import os
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field

import structlog

log = structlog.get_logger(__name__)

# This shell script runs a command beside a watcher of the pipe on standard input. Only the parent
# holds the pipe's other end, so however the parent dies, the watcher wakes and kills the group.
_DIE_WITH_PARENT = (
    "exec 3<&0; (trap '' TERM; read _ <&3; kill -s KILL 0) >/dev/null 2>&1 & "
    'exec "$@" </dev/null 3<&-'
)
_WATCH_EVERY_S = 0.1
_STOP_GRACE_S = 5.0
# A child that keeps dying this soon after its start is restarted more and more slowly.
_SHORT_LIFE_S = 5.0
_LONGEST_RESTART_PAUSE_S = 10.0


@dataclass
class ChildProcess:
    """A command to keep running."""

    name: str
    """What the logs call it."""
    command: Sequence[str]
    environment: Mapping[str, str] = field(default_factory=dict)
    """Variables that it gets besides the parent's."""


@contextmanager
def supervising(children: Sequence[ChildProcess]) -> Iterator[None]:
    """Keeps the children running for as long as the block lasts, each watched by a thread."""
    stopping = threading.Event()
    threads = []
    for child in children:
        thread = threading.Thread(
            target=_keep_alive, args=(child, stopping), name=child.name, daemon=True
        )
        thread.start()
        threads.append(thread)
    try:
        yield
    finally:
        stopping.set()
        for thread in threads:
            thread.join()


def _keep_alive(child: ChildProcess, stopping: threading.Event) -> None:
    pause_s = 0.0
    while not stopping.wait(pause_s):
        began_s = time.monotonic()
        try:
            _run_once(child, stopping)
        except OSError as error:
            log.error("child_not_started", child=child.name, cause=str(error))
        if time.monotonic() - began_s < _SHORT_LIFE_S:
            pause_s = min(2 * pause_s + 0.1, _LONGEST_RESTART_PAUSE_S)
        else:
            pause_s = 0.0


def _run_once(child: ChildProcess, stopping: threading.Event) -> None:
    """Runs a child until it dies, or until it is time to stop it."""
    command = list(child.command)
    if sys.platform != "win32":
        command = ["/bin/sh", "-c", _DIE_WITH_PARENT, child.name, *command]
    # Leaving the block closes the pipe, which ends whatever is left of the child's group.
    with subprocess.Popen(
        command,
        stdin=subprocess.PIPE,
        stdout=subprocess.DEVNULL,
        env={**os.environ, **child.environment},
        start_new_session=True,
    ) as process:
        log.info("child_started", child=child.name, pid=process.pid)
        while process.poll() is None:
            if stopping.wait(_WATCH_EVERY_S):
                _stop(process)
                return
        log.warning("child_died", child=child.name, pid=process.pid, code=process.returncode)


def _stop(process: subprocess.Popen[bytes]) -> None:
    """Asks a child's process group to end, and kills the child if it has not ended in time."""
    if sys.platform != "win32":
        with suppress(ProcessLookupError, PermissionError, subprocess.TimeoutExpired):
            os.killpg(process.pid, signal.SIGTERM)
            process.wait(_STOP_GRACE_S)
    process.kill()
