"""Every refusal has one shape: its causes, each with a place, in the language asked."""

import json
from collections.abc import Mapping, Sequence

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

DATABASE_DOWN = exc.OperationalError, exc.TimeoutError

_PROTOCOL = {
    404: Message("api.route_not_found"),
    405: Message("api.method_not_allowed"),
}


def refusal(
    request: Request,
    status: int,
    problems: Sequence[Problem],
    headers: Mapping[str, str] | None = None,
) -> Response:
    language = language_of(request)
    body = RefusalBody(
        detail=InputError(problems).describe(language), causes=causes_of(problems, language)
    )
    # Escaped to ASCII, since a cause may quote text that UTF-8 cannot carry.
    return Response(json.dumps(body.model_dump()), status, headers, "application/json")


def add_error_handlers(app: FastAPI) -> None:
    @app.exception_handler(InputError)
    def bad_input(request: Request, error: InputError) -> Response:
        status = error.status if isinstance(error, RefusalError) else 422
        headers = {"Retry-After": "60"} if isinstance(error, TooManyRequestsError) else None
        return refusal(request, status, error.problems, headers)

    @app.exception_handler(RequestValidationError)
    def bad_call(request: Request, error: RequestValidationError) -> Response:
        problems = [
            Problem(
                Place(element=".".join(map(str, found["loc"][1:])) or None),
                Message("api.missing_field")
                if found["type"] == "missing"
                else Message("api.invalid_value", why=found["msg"]),
            )
            for found in error.errors()
        ]
        return refusal(request, 422, problems)

    @app.exception_handler(HTTPException)
    def bad_protocol(request: Request, error: HTTPException) -> Response:
        cause = _PROTOCOL.get(error.status_code, Message("api.bad_request", why=error.detail))
        return refusal(request, error.status_code, [Problem(Place(), cause)], error.headers)

    for kind in DATABASE_DOWN:
        app.add_exception_handler(kind, no_database)


def no_database(request: Request, error: Exception) -> Response:
    log.error("database_unavailable", cause=str(error))
    return refusal(
        request, 503, [Problem(Place(), Message("api.database_unavailable"))], {"Retry-After": "5"}
    )
