"""The whole service in one call: database, broker, workers and web server.

The folder of the SQLite database and the embedded broker, held by one service at a time.
"""

import socket
import sqlite3
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path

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

_GRACE_S = 3


@contextmanager
def running_service(
    settings: Settings, create_app: Callable[[Service], FastAPI]
) -> Iterator[tuple[str, bool]]:
    """Gives its URL once it answers, and whether it is open. Stops every part on leaving."""
    with ExitStack() as stack:
        if settings.database_url is None or settings.broker is None:
            stack.enter_context(holding(settings.data))
        store = stack.enter_context(closing(Store(settings)))
        migrate(store)
        _require_accounts_beyond_loopback(settings, store)
        require_trusted_broker(settings)
        listener = stack.enter_context(_listen(settings))
        settings = settings.model_copy(update={"port": listener.getsockname()[1]})
        if settings.broker is None:
            # The workers of an embedded broker died with it: there is no lease to wait out.
            job_states.recover_silent(store, 0, settings.max_attempts)
            settings = settings.with_broker(stack.enter_context(embedded_broker(settings.data)))
        stack.enter_context(local_workers(settings))
        stack.enter_context(_web_server(create_app(Service(settings, store)), listener))
        host = f"[{settings.host}]" if ":" in settings.host else settings.host
        url = f"http://{host}:{settings.port}"
        log.info("service_started", url=url, workers=settings.workers)
        if is_open_now := runs_without_accounts(Service(settings, store)):
            log.warning("open_without_accounts", advice="add no proxy: not all can be detected")
        yield url, is_open_now
    log.info("service_stopped")


def _require_accounts_beyond_loopback(settings: Settings, store: Store) -> None:
    with store.reading() as session:
        if has_accounts(session):
            return
    if not is_loopback(settings.host):
        raise InputError.at(
            Place(element=f"--host {settings.host}"), Message("service.needs_accounts")
        )
    if settings.public_url:
        raise InputError.at(Place(element="APOYO_PUBLIC_URL"), Message("service.needs_accounts"))


def _listen(settings: Settings) -> socket.socket:
    family = socket.AF_INET6 if ":" in settings.host else socket.AF_INET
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
    config = uvicorn.Config(
        app,
        log_config=None,
        access_log=False,
        server_header=False,
        timeout_graceful_shutdown=_GRACE_S,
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
        thread.join(2 * _GRACE_S)


@contextmanager
def holding(folder: Path) -> Iterator[None]:
    """SQLite lends its file lock, which works on every system and dies with its process."""
    place = Place(str(folder))
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        lock = sqlite3.connect(folder / "serve.lock", timeout=0.5)
    except (OSError, sqlite3.Error) as error:
        raise InputError.at(place, Message("service.data_folder_unusable", why=error)) from None
    with closing(lock):
        try:
            lock.execute("PRAGMA journal_mode=OFF")
            lock.execute("BEGIN EXCLUSIVE")
        except sqlite3.Error as error:
            busy = error.sqlite_errorcode == sqlite3.SQLITE_BUSY
            raise InputError.at(
                place,
                Message("service.data_folder_in_use")
                if busy
                else Message("service.data_folder_unusable", why=error),
            ) from None
        yield
