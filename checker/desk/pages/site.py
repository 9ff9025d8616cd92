"""Builds the web application: the service's API, with the desk's pages added to it.

To add a page, write a module with a `router` and list it in `_PRIVATE_PAGES`. This module also
serves the static files, and turns the API's refusals into pages when a browser is asking.
"""

import json
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any
from urllib.parse import quote, urlencode

from fastapi import APIRouter, Depends, FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import FileResponse
from sqlalchemy import exc
from starlette.exceptions import HTTPException

from checker.common.problems import InputError
from checker.desk.page_request import PageRequest, redirect_to, require_own_form, require_sign_in
from checker.desk.pages import (
    account,
    administration,
    audit,
    calculation,
    catalog,
    decision,
    draft,
    letter_confirmation,
    login,
    mend,
    packs,
    queue,
    submit,
    verdict,
)
from checker.desk.rendering import STATIC_FILES
from checker.service.app import create_app
from checker.service.context import Service
from checker.service.review.case import NotReadyError

_ErrorHandler = Callable[[Request, Any], Any]

# The pages that only someone who has signed in may open.
_PRIVATE_PAGES = (
    queue,
    submit,
    draft,
    audit,
    verdict,
    mend,
    calculation,
    decision,
    packs,
    catalog,
    account,
    administration,
)

# The errors that the API answers as JSON, and that a browser should get as a page.
_REFUSALS = (InputError, RequestValidationError, HTTPException, exc.OperationalError)

_STATIC_TYPES = {
    ".css": "text/css",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
    ".ttf": "font/ttf",
}


def create_site(service: Service) -> FastAPI:
    """The application that `apoyo serve` runs. The pages are left out of its OpenAPI schema."""
    app = create_app(service)
    private = APIRouter(dependencies=[Depends(require_sign_in), Depends(require_own_form)])
    for page in _PRIVATE_PAGES:
        private.include_router(page.router)
    app.include_router(private, include_in_schema=False)
    app.include_router(
        login.router, dependencies=[Depends(require_own_form)], include_in_schema=False
    )
    app.include_router(letter_confirmation.router, include_in_schema=False)
    app.add_api_route("/static/{name}", _static_file, include_in_schema=False)
    for error_type in _REFUSALS:
        api_handler = app.exception_handlers[error_type]
        app.add_exception_handler(error_type, partial(_handle_refusal, api_handler))
    app.add_exception_handler(NotReadyError, _preparing_page)
    return app


def _static_file(name: str) -> Response:
    if name not in STATIC_FILES:
        raise HTTPException(404)
    path = STATIC_FILES[name]
    headers = {"Cache-Control": "max-age=31536000, immutable"}
    return FileResponse(path, headers=headers, media_type=_STATIC_TYPES.get(path.suffix))


def _preparing_page(request: Request, _error: Exception) -> Response:
    """The answer while a worker computes something that a page needs.

    A whole page reloads by itself. For a part of a page, the script asks again.
    """
    response = PageRequest(request).page("preparing.html", 202)
    response.headers.update({"Refresh": "1", "Retry-After": "1"})
    return response


def _handle_refusal(api_handler: _ErrorHandler, request: Request, error: Exception) -> Any:
    """Gives a program the API's own answer, and a browser the same causes in a page."""
    if not _wants_a_page(request):
        return api_handler(request, error)
    page_request = PageRequest(request)
    refusal = api_handler(_asking_in_page_language(page_request), error)
    if refusal.status_code == 401:
        return _redirect_to_login(request)
    # The page's header shows who is signed in. With a 503, the database cannot be asked.
    if refusal.status_code != 503:
        with suppress(InputError, exc.SQLAlchemyError):
            require_sign_in(request)
    causes = json.loads(refusal.body)["detail"].splitlines()
    return page_request.page("refusal.html", refusal.status_code, problems=causes)


def _wants_a_page(request: Request) -> bool:
    # Some HTTP libraries accept HTML unless told, so the API asks for a surer sign of a browser.
    is_api = request.url.path.startswith("/v1/")
    if is_api and request.headers.get("sec-fetch-dest") != "document":
        return False
    return "text/html" in request.headers.get("accept", "")


def _asking_in_page_language(page_request: PageRequest) -> Request:
    """The API words a refusal by a header, whereas a page uses the language last chosen."""
    headers = [(b"accept-language", page_request.language.encode())]
    return Request({**page_request.request.scope, "headers": headers})


def _redirect_to_login(request: Request) -> Response:
    """After signing in, the user comes back to the page. A posted form cannot be sent again."""
    next_page = "/"
    if request.method == "GET":
        next_page = f"{quote(request.url.path)}?{request.url.query}".rstrip("?")
    return redirect_to("/login?" + urlencode({"next": next_page}))
