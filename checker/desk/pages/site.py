"""Puts the pages into the application."""

import json
from collections.abc import Callable
from contextlib import suppress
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
    browse,
    calculation,
    decision,
    draft,
    letter_confirmation,
    login,
    mend,
    queue,
    submit,
    verdict,
)
from checker.desk.rendering import STATIC_FILES
from checker.service.app import create_app
from checker.service.context import Service
from checker.service.review.case import NotReadyError

_Handler = Callable[[Request, Any], Any]
_REFUSALS = (InputError, RequestValidationError, HTTPException, exc.OperationalError)
_STATIC_TYPES = {
    ".css": "text/css",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
    ".ttf": "font/ttf",
}


def create_site(service: Service) -> FastAPI:
    """The API and the pages, which show its refusals to browsers."""
    app = create_app(service)
    private = APIRouter(dependencies=[Depends(require_sign_in), Depends(require_own_form)])
    reviewing = queue, submit, draft, audit, verdict, mend, calculation, decision
    for page in (*reviewing, browse, account, administration):
        private.include_router(page.router)
    app.include_router(private, include_in_schema=False)
    app.include_router(
        login.router, dependencies=[Depends(require_own_form)], include_in_schema=False
    )
    app.include_router(letter_confirmation.router, include_in_schema=False)
    app.add_api_route("/static/{name}", _static_file, include_in_schema=False)
    for kind in _REFUSALS:
        app.add_exception_handler(kind, _as_page(app.exception_handlers[kind]))
    app.add_exception_handler(NotReadyError, _preparing)
    return app


def _preparing(request: Request, _error: Exception) -> Response:
    """The script asks again for a part of a page; a whole page reloads by itself."""
    response = PageRequest(request).page("preparing.html", 202)
    response.headers.update({"Refresh": "1", "Retry-After": "1"})
    return response


def _static_file(name: str) -> Response:
    if (path := STATIC_FILES.get(name)) is None:
        raise HTTPException(404)
    headers = {"Cache-Control": "max-age=31536000, immutable"}
    return FileResponse(path, headers=headers, media_type=_STATIC_TYPES.get(path.suffix))


def _as_page(as_json: _Handler) -> _Handler:
    def handle(request: Request, error: Exception) -> Any:
        if not _wants_a_page(request):
            return as_json(request, error)
        page_request = PageRequest(request)
        # The API words a refusal by this header; the pages, by the language last chosen.
        asking = {
            **request.scope,
            "headers": [(b"accept-language", page_request.language.encode())],
        }
        refusal = as_json(Request(asking), error)
        if refusal.status_code == 401:
            back = f"{quote(request.url.path)}?{request.url.query}".rstrip("?")
            return redirect_to(
                "/login?" + urlencode({"next": back if request.method == "GET" else "/"})
            )
        if refusal.status_code != 503:
            with suppress(InputError, exc.SQLAlchemyError):
                require_sign_in(request)
        causes = json.loads(refusal.body)["detail"].splitlines()
        return page_request.page("refusal.html", refusal.status_code, problems=causes)

    return handle


def _wants_a_page(request: Request) -> bool:
    # Some HTTP libraries accept HTML unless told, so the API asks for a surer sign of a browser.
    is_api = request.url.path.startswith("/v1/")
    if is_api and request.headers.get("sec-fetch-dest") != "document":
        return False
    return "text/html" in request.headers.get("accept", "")
