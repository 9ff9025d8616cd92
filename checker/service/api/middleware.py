"""What surrounds every request: limits on its body, and a line in the log."""

import asyncio
import time
from contextlib import suppress

import structlog
from fastapi import Request
from starlette.requests import ClientDisconnect
from starlette.types import ASGIApp, Receive, Scope, Send
from starlette.types import Message as AsgiMessage

from checker.common.limits import MAX_FILE_BYTES
from checker.common.messages import Message
from checker.common.problems import Place, Problem
from checker.service.api.errors import refusal

log = structlog.get_logger(__name__)

MAX_REQUEST_BYTES = MAX_FILE_BYTES + 10 * 2**20  # room for the defaults beside the design
MAX_STRANGER_BYTES = 2**16  # room for the form that signs in
_LONGEST_STALL_S = 30.0
_MONITORED = ("/healthz", "/readyz", "/metrics")


class BodyLimit:
    """Refuses a request by its declared size, or once it has sent too much or too slowly."""

    def __init__(self, app: ASGIApp, time_s: float) -> None:
        self._app, self._time_s = app, time_s

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        request, body = Request(scope), _Body(scope, receive, self._time_s)
        body.weigh(int(request.headers.get("content-length", 0)), MAX_REQUEST_BYTES)

        async def send_unless_refused(message: AsgiMessage) -> None:
            if body.refused is None:
                await send(message)

        if body.refused is None:
            with suppress(ClientDisconnect):
                await self._app(scope, body.receive, send_unless_refused)
        if body.refused:
            status, cause = body.refused
            headers = {"Connection": "close"} if status == 408 else None
            await refusal(request, status, [Problem(Place(), cause)], headers)(scope, receive, send)
        return None


class _Body:
    def __init__(self, scope: Scope, receive: Receive, time_s: float) -> None:
        self._state, self._receive = scope.setdefault("state", {}), receive
        self._deadline, self._size, self._is_whole = time.monotonic() + time_s, 0, False
        self.refused: tuple[int, Message] | None = None

    def weigh(self, size: int, most: int) -> None:
        if size > most:
            self.refused = 413, Message("api.upload_too_large", mb=most / 2**20)

    async def receive(self) -> AsgiMessage:
        if self._is_whole:
            return await self._receive()
        try:
            async with asyncio.timeout(min(self._deadline - time.monotonic(), _LONGEST_STALL_S)):
                message = await self._receive()
        except TimeoutError:
            self.refused = 408, Message("api.upload_too_slow")
        else:
            self._size += len(message.get("body", b""))
            self._is_whole = not message.get("more_body")
            most = MAX_REQUEST_BYTES if "caller" in self._state else MAX_STRANGER_BYTES
            self.weigh(self._size, most)
        return {"type": "http.disconnect"} if self.refused else message


class RequestLog:
    """Logs the path only: queries, headers and bodies may hold secrets."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http" or scope["path"] in _MONITORED:
            return await self._app(scope, receive, send)
        began, status = time.perf_counter(), 500

        async def send_noting_status(message: AsgiMessage) -> None:
            nonlocal status
            status = message.get("status", status)
            await send(message)

        try:
            return await self._app(scope, receive, send_noting_status)
        finally:
            caller = scope.get("state", {}).get("caller")
            log.info(
                "request",
                client=(scope.get("client") or [None])[0],
                user=caller and caller.name,
                method=scope["method"],
                path=scope["path"],
                status=status,
                duration_ms=round(1000 * (time.perf_counter() - began)),
                submission=scope.get("path_params", {}).get("submission_id"),
            )
