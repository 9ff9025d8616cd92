"""Starts the whole service in one call: its database, broker, workers and web server.

This is what `apoyo serve` and `apoyo demo` run.
"""

import socket
import sqlite3
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path
from typing import NamedTuple

import structlog
import uvicorn
from fastapi import FastAPI

from checker.common.messages import Message
from checker.common.problems import InputError, Place
from checker.service.access.accounts import has_accounts
from checker.service.access.identity import runs_without_accounts
from checker.service.context import Service
from checker.service.hosting.embedded_broker import embedded_broker
from checker.service.hosting.worker_pool import local_workers
from checker.service.queue import job_states
from checker.service.queue.broker import require_trusted_broker
from checker.service.settings import Settings, is_loopback
from checker.service.store.database import Store
from checker.service.store.schema import migrate

log = structlog.get_logger(__name__)

_SHUTDOWN_GRACE_S = 3


class StartedService(NamedTuple):
    """What the user must be told of a service that has started."""

    url: str
    runs_without_accounts: bool


@contextmanager
def running_service(
    settings: Settings, create_app: Callable[[Service], FastAPI]
) -> Iterator[StartedService]:
    """Enters the block once the service answers, and stops every part when the block ends."""
    with ExitStack() as stack:
        uses_data_folder = settings.database_url is None or settings.broker is None
        if uses_data_folder:
            stack.enter_context(_locked_data_folder(settings.data))
        store = stack.enter_context(closing(Store(settings)))
        migrate(store)
        _require_accounts_beyond_loopback(settings, store)
        require_trusted_broker(settings)

        listener = stack.enter_context(_listen(settings))
        # Port 0 asks the system for any free port, so only now is the port known.
        settings = settings.model_copy(update={"port": listener.getsockname()[1]})
        if settings.broker is None:
            # The workers of an embedded broker died with it: there is no lease to wait out.
            job_states.recover_silent(store, 0, settings.max_attempts)
            broker_url = stack.enter_context(embedded_broker(settings.data))
            settings = settings.with_broker(broker_url)

        service = Service(settings, store)
        stack.enter_context(local_workers(settings))
        stack.enter_context(_web_server(create_app(service), listener))
        yield _announce(service)
    log.info("service_stopped")


@contextmanager
def _locked_data_folder(folder: Path) -> Iterator[None]:
    """Creates the folder of SQLite and the embedded broker, and keeps other services out of it.

    The lock is SQLite's own file lock, which works on every system and dies with its process.
    """
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        lock = sqlite3.connect(folder / "serve.lock", timeout=0.5)
    except (OSError, sqlite3.Error) as error:
        raise _unusable_folder(folder, error) from None
    with closing(lock):
        try:
            lock.execute("PRAGMA journal_mode=OFF")
            lock.execute("BEGIN EXCLUSIVE")
        except sqlite3.Error as error:
            if error.sqlite_errorcode == sqlite3.SQLITE_BUSY:
                cause = Message("service.data_folder_in_use")
                raise InputError.at(Place(str(folder)), cause) from None
            raise _unusable_folder(folder, error) from None
        yield


def _unusable_folder(folder: Path, error: Exception) -> InputError:
    return InputError.at(Place(str(folder)), Message("service.data_folder_unusable", why=error))


def _require_accounts_beyond_loopback(settings: Settings, store: Store) -> None:
    """Without accounts anyone may do anything, so only this machine may then be served."""
    with store.reading() as session:
        if has_accounts(session):
            return
    cause = Message("service.needs_accounts")
    if not is_loopback(settings.host):
        raise InputError.at(Place(element=f"--host {settings.host}"), cause)
    if settings.public_url:
        raise InputError.at(Place(element="APOYO_PUBLIC_URL"), cause)


def _listen(settings: Settings) -> socket.socket:
    family = socket.AF_INET6 if _is_ipv6(settings.host) else socket.AF_INET
    try:
        listener = socket.create_server((settings.host, settings.port), family=family)
    except OSError as error:
        place = Place(element=f"{settings.host}:{settings.port}")
        raise InputError.at(place, Message("service.cannot_listen", why=error.strerror)) from None
    # Inherited by each connection; without it a small answer waits 40 ms for an acknowledgement.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


@contextmanager
def _web_server(app: FastAPI, listener: socket.socket) -> Iterator[None]:
    """Runs uvicorn in a thread for as long as the block lasts."""
    config = uvicorn.Config(
        app,
        log_config=None,
        access_log=False,
        server_header=False,
        timeout_graceful_shutdown=_SHUTDOWN_GRACE_S,
    )
    server = uvicorn.Server(config)
    thread = threading.Thread(target=server.run, args=([listener],), name="web", daemon=True)
    thread.start()
    try:
        while not server.started:
            if not thread.is_alive():
                raise RuntimeError("the web server did not start; the log tells why")
            time.sleep(0.01)
        yield
    finally:
        server.should_exit = True
        thread.join(2 * _SHUTDOWN_GRACE_S)


def _announce(service: Service) -> StartedService:
    settings = service.settings
    host = f"[{settings.host}]" if _is_ipv6(settings.host) else settings.host
    url = f"http://{host}:{settings.port}"
    log.info("service_started", url=url, workers=settings.workers)
    started = StartedService(url, runs_without_accounts(service))
    if started.runs_without_accounts:
        log.warning("open_without_accounts", advice="add no proxy: not all can be detected")
    return started


def _is_ipv6(host: str) -> bool:
    return ":" in host
