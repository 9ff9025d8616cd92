"""Works out who sent a request, from its login cookie or its API token.

It also protects the desk's forms against requests forged by another site (CSRF).
"""

import hmac

from fastapi import Request

from checker.common.messages import Message
from checker.service.access.accounts import has_accounts
from checker.service.access.credentials import caller_with_secret, hash_secret
from checker.service.caller import LOCAL_CALLER, Caller
from checker.service.context import Service
from checker.service.refusals import ForbiddenError, UnknownCallerError
from checker.service.settings import is_loopback
from checker.service.store.tables import CredentialKind

SESSION_COOKIE = "apoyo_session"
SAFE_METHODS = ("GET", "HEAD")


def runs_without_accounts(service: Service) -> bool:
    """Whether nobody need sign in: there are no accounts, and only this machine can connect."""
    if service.settings.public_url or not is_loopback(service.settings.host):
        return False
    with service.store.reading() as session:
        return not has_accounts(session)


def api_caller(service: Service, request: Request) -> Caller:
    """The caller of an API route, by a bearer token.

    A browser's login serves too, but only to read, so that the API needs no CSRF token.
    """
    scheme, _, token = request.headers.get("authorization", "").partition(" ")
    if scheme.lower() != "bearer" and request.method in SAFE_METHODS:
        return page_caller(service, request)
    return _identify(service, request, "token", token.strip())


def page_caller(service: Service, request: Request) -> Caller:
    """The caller of one of the desk's pages, by the login cookie."""
    return _identify(service, request, "login", request.cookies.get(SESSION_COOKIE, ""))


def form_token(session_secret: str) -> str:
    """The CSRF token that every form carries. Another site can neither read it nor work it out."""
    return hash_secret(f"form:{session_secret}")


def require_form_token(request: Request, sent: str) -> None:
    """Refuses a form whose token does not belong to the request's cookie."""
    secret = request.cookies.get(SESSION_COOKIE)
    if not (secret and sent.isascii() and hmac.compare_digest(sent, form_token(secret))):
        raise ForbiddenError.because(Message("access.invalid_form_token"))


def _identify(service: Service, request: Request, kind: CredentialKind, secret: str) -> Caller:
    caller: Caller | None
    if runs_without_accounts(service):
        caller = LOCAL_CALLER
    else:
        with service.store.reading() as session:
            caller = caller_with_secret(session, kind, secret)
    if caller is None:
        raise UnknownCallerError.because(Message("access.not_signed_in"))
    # From now on the request may bring a large body: `api.middleware` looks for this.
    request.state.caller = caller
    return caller
