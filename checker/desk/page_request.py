"""What a page is given: who asks, in which language, and the form that was sent."""

from collections.abc import AsyncIterator
from dataclasses import dataclass
from typing import Annotated, Any, Literal
from urllib.parse import urlencode

from fastapi import Depends, Request, Response
from fastapi.responses import HTMLResponse, RedirectResponse
from starlette.datastructures import FormData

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

_LANGUAGE_COOKIE = "apoyo_language"
_YEAR_S = 365 * 86_400
_MOST_FIELDS = 5000


@dataclass
class PageRequest:
    request: Request

    @property
    def service(self) -> Service:
        return service_of(self.request)

    @property
    def caller(self) -> Caller:
        """Only behind `signed_in`."""
        caller: Caller = self.request.state.caller
        return caller

    @property
    def form(self) -> FormData:
        form: FormData = getattr(self.request.state, "form", FormData())
        return form

    @property
    def language(self) -> Language:
        """`?lang=`, else the one last chosen, else the browser's."""
        wishes = self.request.query_params.get("lang"), self.request.cookies.get(_LANGUAGE_COOKIE)
        chosen = (code for wish in wishes for code in LANGUAGES if code == wish)
        return next(chosen, language_of(self.request))

    @property
    def address(self) -> str:
        return self.request.client.host if self.request.client else ""

    def secret(self, name: str) -> str:
        """A field exactly as it was typed."""
        value = self.form.get(name)
        return value if isinstance(value, str) else ""

    def field(self, name: str) -> str:
        """A field's lines, trimmed, with any control characters spelled out."""
        return "\n".join(map(printable, self.secret(name).strip().expandtabs(4).splitlines()))

    def fields(self, name: str) -> list[str]:
        return [printable(v.strip()) for v in self.form.getlist(name) if isinstance(v, str)]

    def link(self, **changes: object) -> str:
        """This page's query with changes; None removes a key."""
        query = {**self.request.query_params, "lang": None, **changes}
        return "?" + urlencode({k: v for k, v in query.items() if v not in (None, "")})

    def page(self, template: str, status: int = 200, **context: Any) -> Response:
        known = self.request.cookies.get(SESSION_COOKIE)
        secret = known or new_secret()
        common = {
            "page_request": self,
            "user": getattr(self.request.state, "caller", None),
            "form_token": form_token(secret),
            "problems": (),
        }
        response = HTMLResponse(render(template, self.language, **common | context), status)
        if not known:
            self.keep_session(response, secret)
        if "lang" in self.request.query_params:
            response.set_cookie(_LANGUAGE_COOKIE, self.language, _YEAR_S, httponly=True)
        return response

    def keep_session(self, response: Response, secret: str) -> None:
        public_url = self.service.settings.public_url or ""
        is_secure = self.request.url.scheme == "https" or public_url.startswith("https:")
        same_site: Literal["lax"] = "lax"  # a link in an email opens its page signed in
        response.set_cookie(
            SESSION_COOKIE, secret, httponly=True, secure=is_secure, samesite=same_site
        )


def refusal_arguments(error: InputError) -> dict[str, Any]:
    """Arguments for `Visit.page`, to show a form again with why it was refused."""
    status = error.status if isinstance(error, RefusalError) else 422
    return {"status": status, "problems": error.problems}


def redirect_to(address: str) -> Response:
    return RedirectResponse(address, 303)


def require_sign_in(request: Request) -> None:
    page_caller(service_of(request), request)


async def require_own_form(request: Request) -> AsyncIterator[None]:
    """Whatever changes anything must come from one of our own forms."""
    if request.method in SAFE_METHODS:
        yield
        return
    async with request.form(max_fields=_MOST_FIELDS) as form:
        request.state.form = form
        require_form_token(request, PageRequest(request).secret("form_token"))
        yield


ThePageRequest = Annotated[PageRequest, Depends(PageRequest)]
