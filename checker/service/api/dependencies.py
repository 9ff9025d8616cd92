"""What routes are given: the service, the caller and the language."""

from collections.abc import Callable, Coroutine
from contextlib import suppress
from typing import Annotated, Any

from fastapi import Depends, Query, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.routing import APIRoute
from fastapi.security import HTTPBearer

from checker.common.language import DEFAULT_LANGUAGE, LANGUAGES, Language
from checker.service.access.identity import api_caller
from checker.service.caller import Caller
from checker.service.context import Service

_BEARER = HTTPBearer(auto_error=False, description="Needed once the service has accounts.")


def service_of(request: Request) -> Service:
    service: Service = request.app.state.service
    return service


class CallerFirstRoute(APIRoute):
    """Of every /v1 route. FastAPI reads a body before any dependency could turn its sender away."""

    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handle = super().get_route_handler()

        async def handle_if_known(request: Request) -> Response:
            await run_in_threadpool(api_caller, service_of(request), request)
            return await handle(request)

        return handle_if_known


async def current_caller(
    request: Request, _documented: Annotated[object, Depends(_BEARER)]
) -> Caller:
    """Only behind `CallerFirstRoute`."""
    caller: Caller = request.state.caller
    return caller


def language_of(request: Request) -> Language:
    """`?lang=`, else the best of `Accept-Language`, else Spanish."""
    weights: dict[str, float] = {request.query_params.get("lang", ""): 2.0}
    for entry in request.headers.get("accept-language", "").lower().split(","):
        tag, _, weight = entry.replace(" ", "").partition(";q=")
        with suppress(ValueError):
            code = tag.partition("-")[0]
            weights[code] = max(float(weight or 1), weights.get(code, 0))
    offered = [code for wish in weights for code in LANGUAGES if code == wish and weights[wish] > 0]
    return max(offered, key=weights.__getitem__, default=DEFAULT_LANGUAGE)


def _asked_language(
    request: Request,
    lang: Annotated[Language | None, Query(description="Overrides Accept-Language.")] = None,
) -> Language:
    return lang or language_of(request)


TheService = Annotated[Service, Depends(service_of)]
TheCaller = Annotated[Caller, Depends(current_caller)]
TheLanguage = Annotated[Language, Depends(_asked_language)]
