"""Turns errors into responses.

Every refusal has the same JSON: its causes, each with a place and a code, in the language asked.
"""

import json
from collections.abc import Mapping, Sequence
from typing import Any

import structlog
from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from sqlalchemy import exc
from starlette.exceptions import HTTPException

from checker.common.messages import Message
from checker.common.problems import InputError, Place, Problem
from checker.service.api.bodies import RefusalBody, causes_of
from checker.service.api.dependencies import language_of
from checker.service.refusals import RefusalError, TooManyRequestsError

log = structlog.get_logger(__name__)

DATABASE_DOWN = (exc.OperationalError, exc.TimeoutError)
"""The errors of a database that does not answer, or takes no writes."""


def add_error_handlers(app: FastAPI) -> None:
    """Makes an application answer each kind of error with a refusal."""
    app.exception_handler(InputError)(_input_error_response)
    app.exception_handler(RequestValidationError)(_invalid_request_response)
    app.exception_handler(HTTPException)(_http_error_response)
    for error_class in DATABASE_DOWN:
        app.exception_handler(error_class)(database_down_response)


def refusal_response(
    request: Request,
    status: int,
    problems: Sequence[Problem],
    headers: Mapping[str, str] | None = None,
) -> Response:
    """The response that refuses a request for these problems."""
    language = language_of(request)
    body = RefusalBody(
        detail=InputError(problems).describe(language), causes=causes_of(problems, language)
    )
    # Escaped to ASCII, since a cause may quote text that UTF-8 cannot carry.
    return Response(json.dumps(body.model_dump()), status, headers, "application/json")


def database_down_response(request: Request, error: Exception) -> Response:
    """A 503 that asks the client to try again. The database's own words go only to the log."""
    log.error("database_unavailable", cause=str(error))
    problem = Problem(Place(), Message("api.database_unavailable"))
    return refusal_response(request, 503, [problem], {"Retry-After": "5"})


def _input_error_response(request: Request, error: InputError) -> Response:
    if isinstance(error, TooManyRequestsError):
        return refusal_response(request, error.status, error.problems, {"Retry-After": "60"})
    if isinstance(error, RefusalError):
        return refusal_response(request, error.status, error.problems)
    return refusal_response(request, 422, error.problems)


def _invalid_request_response(request: Request, error: RequestValidationError) -> Response:
    problems = [_problem_of_invalid_field(details) for details in error.errors()]
    return refusal_response(request, 422, problems)


def _problem_of_invalid_field(details: dict[str, Any]) -> Problem:
    # The location's first part only says where the field was sent, such as "body" or "query".
    field = ".".join(str(part) for part in details["loc"][1:])
    place = Place(element=field or None)
    if details["type"] == "missing":
        return Problem(place, Message("api.missing_field"))
    return Problem(place, Message("api.invalid_value", why=details["msg"]))


def _http_error_response(request: Request, error: HTTPException) -> Response:
    if error.status_code == 404:
        cause = Message("api.route_not_found")
    elif error.status_code == 405:
        cause = Message("api.method_not_allowed")
    else:
        cause = Message("api.bad_request", why=error.detail)
    return refusal_response(request, error.status_code, [Problem(Place(), cause)], error.headers)
