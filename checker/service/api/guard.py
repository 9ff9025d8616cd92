"""The middleware that checks where a request comes from, and sets every answer's security headers.

It refuses a browser's request on behalf of another site. While the service has no accounts, it
also refuses anything that may not come from this machine.
"""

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
from checker.service.api.errors import DATABASE_DOWN, database_down_response, refusal_response
from checker.service.context import Service
from checker.service.settings import is_loopback

_SECURITY_HEADERS = {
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
# The Host header: an IPv6 address in brackets or any other host, and perhaps a port.
_HOST_HEADER = re.compile(r"(?:\[([0-9a-f:.]+)\]|([^:]+))(?::\d+)?")
# The names of the headers that proxies add.
_PROXY_HEADER = re.compile(r"via|.*forwarded.*|.*(real|client|connecting|originating)-ip")


class Guard:
    """Passes a request on to the application, unless it comes from where it should not."""

    def __init__(self, app: ASGIApp, service: Service) -> None:
        self._app = app
        self._service = service

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return

        async def send_with_headers(message: AsgiMessage) -> None:
            if message["type"] == "http.response.start":
                _add_security_headers(message)
            await send(message)

        responder = await self._responder_for(Request(scope))
        await responder(scope, receive, send_with_headers)

    async def _responder_for(self, request: Request) -> ASGIApp:
        """The application or, if the request is turned away, the response that says so."""
        try:
            cause = await self._why_refused(request)
        except DATABASE_DOWN as error:
            return database_down_response(request, error)
        if cause is None:
            return self._app
        return refusal_response(request, 403, [Problem(Place(), cause)])

    async def _why_refused(self, request: Request) -> Message | None:
        host = request.headers.get("host", "").lower()
        # With accounts, coming from elsewhere does no harm, since it gains nobody a login.
        cause = _why_not_local(request, host)
        if cause is not None and await run_in_threadpool(runs_without_accounts, self._service):
            return cause
        if _is_from_another_site(request, host, self._service.settings.public_url):
            return Message("access.foreign_origin")
        return None


def _add_security_headers(response_start: AsgiMessage) -> None:
    headers = MutableHeaders(scope=response_start)
    for name, value in _SECURITY_HEADERS.items():
        headers.setdefault(name, value)
    if response_start["status"] == 401:
        headers["WWW-Authenticate"] = "Bearer"


def _is_from_another_site(request: Request, host: str, public_url: str | None) -> bool:
    origin = request.headers.get("origin")
    if origin is not None:
        return origin.lower() not in (f"http://{host}", f"https://{host}", public_url)
    # Following a link from another site is harmless.
    if request.method in SAFE_METHODS:
        return False
    return request.headers.get("sec-fetch-site") in ("cross-site", "same-site")


def _why_not_local(request: Request, host: str) -> Message | None:
    """Why a request may not come from this machine's own user, or None if it does."""
    # Another site can point its own name at this machine.
    if not _names_this_machine(host):
        return Message("access.foreign_host")
    if _has_remote_address(request) or _seems_proxied(request):
        return Message("access.remote_client")
    return None


def _names_this_machine(host: str) -> bool:
    match = _HOST_HEADER.fullmatch(host)
    return match is not None and is_loopback(match[1] or match[2])


def _has_remote_address(request: Request) -> bool:
    """A client with no IP address is in this process, or on a Unix socket."""
    if request.client is None:
        return False
    try:
        address = ipaddress.ip_address(request.client.host)
    except ValueError:
        return False
    return not is_loopback(str(address))


def _seems_proxied(request: Request) -> bool:
    """A proxy rewrites Host and connects from loopback, so only other signs give it away."""
    # nginx speaks HTTP/1.0 unless it is told otherwise.
    if request.scope.get("http_version") == "1.0":
        return True
    return any(_PROXY_HEADER.fullmatch(name) for name in request.headers)
