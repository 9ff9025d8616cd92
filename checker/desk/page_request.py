"""What every route of the desk is given: who asks, in which language, and the form they sent.

A route takes it as a parameter of the type `ThePageRequest`, and answers with its `page` method.
Templates see it as `page_request`.
"""

from collections.abc import AsyncIterator
from dataclasses import dataclass
from typing import Annotated, Any
from urllib.parse import urlencode

from fastapi import Depends, Request, Response
from fastapi.responses import HTMLResponse, RedirectResponse
from starlette.datastructures import FormData

from checker.catalog.catalog import Catalog
from checker.common.language import LANGUAGES, Language
from checker.common.problems import InputError, printable
from checker.desk.rendering import render
from checker.service.access.credentials import new_secret
from checker.service.access.identity import (
    SAFE_METHODS,
    SESSION_COOKIE,
    form_token,
    page_caller,
    require_form_token,
)
from checker.service.api.dependencies import language_of, service_of
from checker.service.caller import Caller
from checker.service.context import Service
from checker.service.refusals import RefusalError
from checker.service.submissions.library_cache import LibraryCache, current_library

_LANGUAGE_COOKIE = "apoyo_language"
_YEAR_S = 365 * 86_400
_MOST_FIELDS = 5000


@dataclass
class PageRequest:
    """One request for a page, or one form that was posted."""

    request: Request

    @property
    def service(self) -> Service:
        """The service that the desk stands on."""
        return service_of(self.request)

    @property
    def library(self) -> LibraryCache:
        """The packs and catalogs that an upload would be checked with now."""
        return current_library(self.service.settings.library)

    @property
    def catalog(self) -> Catalog:
        """The materials that an upload may name."""
        catalog, _ = self.library.catalog
        return catalog

    @property
    def caller(self) -> Caller:
        """Who is signed in. It is known only once `require_sign_in` has run."""
        caller: Caller = self.request.state.caller
        return caller

    @property
    def form(self) -> FormData:
        """The form that was posted. It is empty if there was none."""
        form: FormData = getattr(self.request.state, "form", FormData())
        return form

    @property
    def language(self) -> Language:
        """The language in `?lang=`, or else the one last chosen, or else the browser's."""
        in_query = self.request.query_params.get("lang")
        last_chosen = self.request.cookies.get(_LANGUAGE_COOKIE)
        for wish in (in_query, last_chosen):
            for language in LANGUAGES:
                if language == wish:
                    return language
        return language_of(self.request)

    @property
    def client_address(self) -> str:
        """The network address that the request came from, by which failed logins are counted."""
        return self.request.client.host if self.request.client else ""

    def raw_field(self, name: str) -> str:
        """A field of the form exactly as it was typed, as a password must be."""
        value = self.form.get(name)
        return value if isinstance(value, str) else ""

    def field(self, name: str) -> str:
        """A field of the form, trimmed, with any control characters in its lines spelled out."""
        lines = self.raw_field(name).strip().expandtabs(4).splitlines()
        return "\n".join(printable(line) for line in lines)

    def fields(self, name: str) -> list[str]:
        """Every value that the form sent under one name, each trimmed and safe to print."""
        values = self.form.getlist(name)
        return [printable(value.strip()) for value in values if isinstance(value, str)]

    def link(self, **changes: object) -> str:
        """A link to this page with some keys of its query changed. None removes a key."""
        query = {**self.request.query_params, "lang": None, **changes}
        filled = {key: value for key, value in query.items() if value not in (None, "")}
        return "?" + urlencode(filled)

    def page(self, template: str, status: int = 200, **context: Any) -> Response:
        """Renders a template. A new visitor is given a session, which its forms' token needs."""
        known_secret = self.request.cookies.get(SESSION_COOKIE)
        secret = known_secret or new_secret()
        on_every_page = {
            "page_request": self,
            "user": getattr(self.request.state, "caller", None),
            "form_token": form_token(secret),
            "problems": (),
        }
        content = render(template, self.language, **(on_every_page | context))
        response = HTMLResponse(content, status)
        if not known_secret:
            self.keep_session(response, secret)
        if "lang" in self.request.query_params:
            response.set_cookie(_LANGUAGE_COOKIE, self.language, _YEAR_S, httponly=True)
        return response

    def keep_session(self, response: Response, secret: str) -> None:
        """Has the browser keep a session's secret in a cookie."""
        public_url = self.service.settings.public_url or ""
        is_secure = self.request.url.scheme == "https" or public_url.startswith("https:")
        # With "lax" and not "strict", a link in an e-mail opens its page signed in.
        response.set_cookie(SESSION_COOKIE, secret, httponly=True, secure=is_secure, samesite="lax")


def refusal_arguments(error: InputError) -> dict[str, Any]:
    """The arguments with which `PageRequest.page` shows a form again, and why it was refused."""
    status = error.status if isinstance(error, RefusalError) else 422
    return {"status": status, "problems": error.problems}


def redirect_to(address: str) -> Response:
    """Sends the browser on to another page, which it fetches with GET."""
    return RedirectResponse(address, 303)


def require_sign_in(request: Request) -> None:
    """A dependency that finds who the caller is, and refuses one who is not signed in."""
    page_caller(service_of(request), request)


async def require_own_form(request: Request) -> AsyncIterator[None]:
    """A dependency that reads a posted form, and refuses one that no page of ours gave out."""
    if request.method in SAFE_METHODS:
        yield
        return
    async with request.form(max_fields=_MOST_FIELDS) as form:
        request.state.form = form
        require_form_token(request, PageRequest(request).raw_field("form_token"))
        yield


ThePageRequest = Annotated[PageRequest, Depends(PageRequest)]
