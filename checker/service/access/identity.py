"""From a request to its caller."""

import hmac

from fastapi import Request

from checker.common.messages import Message
from checker.service.access.accounts import has_accounts
from checker.service.access.credentials import digest, holder
from checker.service.caller import LOCAL_CALLER, Caller
from checker.service.context import Service
from checker.service.refusals import ForbiddenError, UnknownCallerError
from checker.service.settings import is_loopback
from checker.service.store.tables import CredentialKind

SESSION_COOKIE = "apoyo_session"
SAFE_METHODS = ("GET", "HEAD")


def runs_without_accounts(service: Service) -> bool:
    """Nobody signs in: the service has no accounts, and only its own machine can reach it."""
    if service.settings.public_url or not is_loopback(service.settings.host):
        return False
    with service.store.reading() as session:
        return not has_accounts(session)


def api_caller(service: Service, request: Request) -> Caller:
    """A login serves here only to read, so that the API needs no CSRF token."""
    scheme, _, token = request.headers.get("authorization", "").partition(" ")
    if scheme.lower() != "bearer" and request.method in SAFE_METHODS:
        return page_caller(service, request)
    return _caller(service, request, "token", token.strip())


def page_caller(service: Service, request: Request) -> Caller:
    return _caller(service, request, "login", request.cookies.get(SESSION_COOKIE, ""))


def form_token(session_secret: str) -> str:
    """What every form carries. Another site can neither read it nor work it out."""
    return digest(f"form:{session_secret}")


def require_form_token(request: Request, sent: str) -> None:
    secret = request.cookies.get(SESSION_COOKIE)
    if not (secret and sent.isascii() and hmac.compare_digest(sent, form_token(secret))):
        raise ForbiddenError.because(Message("access.invalid_form_token"))


def _caller(service: Service, request: Request, kind: CredentialKind, secret: str) -> Caller:
    """It stays with the request, which from then on may bring a large body."""
    caller = LOCAL_CALLER if runs_without_accounts(service) else None
    if caller is None:
        with service.store.reading() as session:
            caller = holder(session, kind, secret)
    if caller is None:
        raise UnknownCallerError.because(Message("access.not_signed_in"))
    request.state.caller = caller
    return caller
