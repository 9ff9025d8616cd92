"""What keeps others out: checks of the client, Host and Origin, and the headers of every answer."""

import ipaddress
import re

from fastapi import Request
from fastapi.concurrency import run_in_threadpool
from starlette.datastructures import MutableHeaders
from starlette.types import ASGIApp, Receive, Scope, Send
from starlette.types import Message as AsgiMessage

from checker.common.messages import Message
from checker.common.problems import Place, Problem
from checker.service.access.identity import SAFE_METHODS, runs_without_accounts
from checker.service.api.errors import DATABASE_DOWN, no_database, refusal
from checker.service.context import Service
from checker.service.settings import is_loopback

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
        "font-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; "
        "frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    # Under `no-referrer` a browser sends our own forms with `Origin: null`.
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}
_HOST = re.compile(r"(?:\[([0-9a-f:.]+)\]|([^:]+))(?::\d+)?")
_FORWARDING = re.compile(r"via|.*forwarded.*|.*(real|client|connecting|originating)-ip")


class Guard:
    def __init__(self, app: ASGIApp, service: Service) -> None:
        self._app, self._service = app, service

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)

        async def send_with_headers(message: AsgiMessage) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
                if message["status"] == 401:
                    headers["WWW-Authenticate"] = "Bearer"
            await send(message)

        request = Request(scope)
        try:
            cause = await self._objection(request)
            answer = refusal(request, 403, [Problem(Place(), cause)]) if cause else self._app
        except DATABASE_DOWN as error:
            answer = no_database(request, error)
        return await answer(scope, receive, send_with_headers)

    async def _objection(self, request: Request) -> Message | None:
        host = request.headers.get("host", "").lower()
        # With accounts, none of this gains anyone a login.
        cause = _from_elsewhere(request, host)
        if cause is not None and await run_in_threadpool(runs_without_accounts, self._service):
            return cause
        if (origin := request.headers.get("origin")) is not None:
            own = (f"http://{host}", f"https://{host}", self._service.settings.public_url)
            return None if origin.lower() in own else Message("access.foreign_origin")
        is_foreign = request.headers.get("sec-fetch-site") in ("cross-site", "same-site")
        return (
            Message("access.foreign_origin")
            if is_foreign and request.method not in SAFE_METHODS
            else None
        )


def _from_elsewhere(request: Request, host: str) -> Message | None:
    # A site can point its own name at this machine.
    if not _names_this_machine(host):
        return Message("access.foreign_host")
    # A proxy rewrites Host and connects from loopback; nginx speaks HTTP/1.0 unless told.
    if (
        _is_remote(request.client.host if request.client else "")
        or request.scope.get("http_version") == "1.0"
        or any(map(_FORWARDING.fullmatch, request.headers))
    ):
        return Message("access.remote_client")
    return None


def _is_remote(client: str) -> bool:
    """A client with no IP address is in this process, or on a Unix socket."""
    try:
        return not is_loopback(str(ipaddress.ip_address(client)))
    except ValueError:
        return False


def _names_this_machine(host: str) -> bool:
    match = _HOST.fullmatch(host)
    return match is not None and is_loopback(match[1] or match[2])
