"""Throwaway databases, on a PostgreSQL server that each test process starts for itself."""

import atexit
import os
import shutil
import signal
import subprocess
import tempfile
import uuid
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import NamedTuple

import psycopg
from sqlalchemy import make_url

from tests.support.processes import free_port, until


class _Server(NamedTuple):
    url: str
    pid: int


@cache
def postgres_program(name):
    """Debian keeps the server's programs off the PATH."""
    debian = sorted(Path("/usr/lib/postgresql").glob(f"*/bin/{name}"))
    return str(debian[-1]) if debian else shutil.which(name)


def why_no_postgres():
    return None if postgres_program("initdb") else "PostgreSQL's server programs are missing"


@contextmanager
def throwaway_database(encoding="UTF8"):
    """Gives the URL of a new database, and drops it after the block."""
    name = f"apoyo_test_{uuid.uuid4().hex}"
    with _connect() as server:
        server.execute(f"CREATE DATABASE {name} TEMPLATE template0 ENCODING '{encoding}'")
    try:
        yield make_url(_server().url).set(database=name).render_as_string()
    finally:
        with _connect() as server:
            server.execute(f"DROP DATABASE {name} WITH (FORCE)")


def unreachable(url):
    """During the block, the database takes no connections."""
    return _altered(url, "ALLOW_CONNECTIONS false", "ALLOW_CONNECTIONS true")


def read_only(url):
    """During the block, the database takes no writes, as a standby does not."""
    return _altered(url, "SET default_transaction_read_only = on", "RESET ALL")


@contextmanager
def frozen():
    """The server's processes stand still, and its connections stay open."""
    with _connect() as server:
        others = "SELECT pid FROM pg_stat_activity WHERE pid != pg_backend_pid()"
        pids = [_server().pid, *(pid for (pid,) in server.execute(others))]
    _signal(pids, signal.SIGSTOP)
    try:
        yield
    finally:
        _signal(pids, signal.SIGCONT)


def _signal(pids, number):
    for pid in pids:
        with suppress(ProcessLookupError):
            os.kill(pid, number)


@contextmanager
def _altered(url, change, undoing):
    name = make_url(url).database
    cut = "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = %s"
    with _connect() as server:
        server.execute(f"ALTER DATABASE {name} {change}")
        server.execute(cut, [name])
        try:
            yield
        finally:
            server.execute(f"ALTER DATABASE {name} {undoing}")


def _connect():
    return psycopg.connect(_server().url, autocommit=True)


@cache
def _server():
    """Starts this process's own server on loopback, which ends with the process."""
    folder = tempfile.mkdtemp(prefix="apoyo-postgres-")
    port = free_port()
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    how = {"cwd": folder, "stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    if hasattr(os, "geteuid") and os.geteuid() == 0:  # PostgreSQL refuses to run as root
        how["user"] = "nobody"
        shutil.chown(folder, "nobody")
    options = ["--username=postgres", "--auth=trust", "--encoding=UTF8", "--locale=C", "--no-sync"]
    subprocess.run([postgres_program("initdb"), *options, folder], check=True, **how)
    listening = ["-h", "127.0.0.1", "-p", str(port), "-k", ""]
    process = subprocess.Popen([postgres_program("postgres"), "-D", folder, *listening], **how)
    atexit.register(process.wait)
    atexit.register(process.send_signal, signal.SIGQUIT)
    url = f"postgresql://postgres@127.0.0.1:{port}/postgres"

    def answers():
        with suppress(psycopg.OperationalError), psycopg.connect(url):
            return True

    until(answers)
    return _Server(url, process.pid)
