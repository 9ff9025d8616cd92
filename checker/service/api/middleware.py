"""Two middlewares around every request: limits on its body, and a line in the log.

The third, which checks where a request comes from, is in `guard`.
"""

import asyncio
import time
from contextlib import suppress
from dataclasses import dataclass

import structlog
from fastapi import Request
from starlette.requests import ClientDisconnect
from starlette.types import ASGIApp, Receive, Scope, Send
from starlette.types import Message as AsgiMessage

from checker.common.limits import MAX_FILE_BYTES
from checker.common.messages import Message
from checker.common.problems import Place, Problem
from checker.service.api.errors import refusal_response

log = structlog.get_logger(__name__)

MAX_REQUEST_BYTES = MAX_FILE_BYTES + 10 * 2**20  # room for the defaults beside the design
MAX_ANONYMOUS_BYTES = 2**16  # room for the form that signs in
_LONGEST_STALL_S = 30.0
_PATHS_NOT_LOGGED = ("/healthz", "/readyz", "/metrics")


class BodyLimit:
    """Refuses a request by its declared size, or once it has sent too much or too slowly."""

    def __init__(self, app: ASGIApp, time_s: float) -> None:
        self._app = app
        self._time_s = time_s

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        request = Request(scope)
        body = _LimitedBody(scope, receive, self._time_s)
        body.check_size(int(request.headers.get("content-length", 0)), MAX_REQUEST_BYTES)

        async def send_unless_refused(message: AsgiMessage) -> None:
            if body.refusal is None:
                await send(message)

        if body.refusal is None:
            with suppress(ClientDisconnect):
                await self._app(scope, body.receive, send_unless_refused)
        # The body may also have been refused while the application read it.
        if body.refusal is not None:
            problem = Problem(Place(), body.refusal.cause)
            response = refusal_response(
                request, body.refusal.status, [problem], body.refusal.headers
            )
            await response(scope, receive, send)


@dataclass(frozen=True)
class _BodyRefusal:
    status: int
    cause: Message
    headers: dict[str, str] | None = None


class _LimitedBody:
    """A request's body as the application reads it. Past a limit, its client seems to have left."""

    def __init__(self, scope: Scope, receive: Receive, time_s: float) -> None:
        self._request_state = scope.setdefault("state", {})
        self._receive = receive
        self._deadline_s = time.monotonic() + time_s
        self._received_bytes = 0
        self._is_complete = False
        self.refusal: _BodyRefusal | None = None

    def check_size(self, size_bytes: int, limit_bytes: int) -> None:
        if size_bytes > limit_bytes:
            cause = Message("api.upload_too_large", mb=limit_bytes / 2**20)
            self.refusal = _BodyRefusal(413, cause)

    async def receive(self) -> AsgiMessage:
        if self._is_complete:
            return await self._receive()
        try:
            async with asyncio.timeout(min(self._deadline_s - time.monotonic(), _LONGEST_STALL_S)):
                message = await self._receive()
        except TimeoutError:
            cause = Message("api.upload_too_slow")
            self.refusal = _BodyRefusal(408, cause, {"Connection": "close"})
        else:
            self._count(message)
        if self.refusal is not None:
            return {"type": "http.disconnect"}
        return message

    def _count(self, message: AsgiMessage) -> None:
        self._received_bytes += len(message.get("body", b""))
        self._is_complete = not message.get("more_body")
        # `access.identity` leaves the caller there, once it knows who that is.
        if "caller" in self._request_state:
            self.check_size(self._received_bytes, MAX_REQUEST_BYTES)
        else:
            self.check_size(self._received_bytes, MAX_ANONYMOUS_BYTES)


class RequestLog:
    """Logs each request by its path alone, since queries, headers and bodies may hold secrets."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http" or scope["path"] in _PATHS_NOT_LOGGED:
            await self._app(scope, receive, send)
            return
        began_s = time.perf_counter()
        status = 500  # It stays so if the application raises before it answers.

        async def send_noting_status(message: AsgiMessage) -> None:
            nonlocal status
            status = message.get("status", status)
            await send(message)

        try:
            await self._app(scope, receive, send_noting_status)
        finally:
            _log_request(scope, status, time.perf_counter() - began_s)


def _log_request(scope: Scope, status: int, duration_s: float) -> None:
    client = scope.get("client")
    caller = scope.get("state", {}).get("caller")
    log.info(
        "request",
        client=client[0] if client else None,
        user=caller.name if caller else None,
        method=scope["method"],
        path=scope["path"],
        status=status,
        duration_ms=round(1000 * duration_s),
        submission=scope.get("path_params", {}).get("submission_id"),
    )
