"""What the routes work out from a request: the service, the caller, the language and the pack.

A route gets the first three by annotating a parameter with `TheService`, `TheCaller` or
`TheLanguage`.
"""

from collections.abc import Callable, Coroutine
from typing import Annotated, Any

from fastapi import Depends, Query, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.routing import APIRoute
from fastapi.security import HTTPBearer

from checker.common.language import DEFAULT_LANGUAGE, LANGUAGES, Language
from checker.common.messages import Message
from checker.common.problems import InputError, Place
from checker.service.access.identity import api_caller
from checker.service.caller import Caller
from checker.service.context import Service
from checker.service.store.tables import Submission

# This only documents the token in the OpenAPI schema. `CallerFirstRoute` is what checks it.
_BEARER = HTTPBearer(auto_error=False, description="Needed once the service has accounts.")
# The weights in Accept-Language go up to 1.
_WEIGHT_OF_LANG_PARAMETER = 2.0


def service_of(request: Request) -> Service:
    """The service that a request has come to."""
    service: Service = request.app.state.service
    return service


class CallerFirstRoute(APIRoute):
    """The class of every /v1 route. It identifies the caller before the body is read.

    A dependency could not do that: FastAPI reads the whole body before it runs any.
    """

    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        """FastAPI's own handler, behind the check of the caller."""
        handle = super().get_route_handler()

        async def handle_if_known(request: Request) -> Response:
            await run_in_threadpool(api_caller, service_of(request), request)
            return await handle(request)

        return handle_if_known


async def current_caller(
    request: Request, _documented: Annotated[object, Depends(_BEARER)]
) -> Caller:
    """The caller whom `CallerFirstRoute` has identified."""
    caller: Caller = request.state.caller
    return caller


def language_of(request: Request) -> Language:
    """The language to answer in: `?lang=`, else the best of `Accept-Language`, else Spanish."""
    best_language = DEFAULT_LANGUAGE
    best_weight = 0.0
    for code, weight in _language_weights(request).items():
        if code in LANGUAGES and weight > best_weight:
            best_language = code
            best_weight = weight
    return best_language


def pack_position(submission: Submission, pack_id: str | None) -> int:
    """The place among a submission's packs of the one that a request names, or else the first."""
    if pack_id is None:
        return 0
    pack_ids = [check.pack_id for check in submission.checks]
    if pack_id not in pack_ids:
        cause = Message("api.pack_not_in_submission", known=", ".join(pack_ids))
        raise InputError.at(Place(element="pack"), cause)
    return pack_ids.index(pack_id)


def _language_weights(request: Request) -> dict[str, float]:
    """How much the client wants each language that it names, as in "es-CO, en;q=0.8"."""
    weights = {request.query_params.get("lang", ""): _WEIGHT_OF_LANG_PARAMETER}
    for entry in request.headers.get("accept-language", "").lower().split(","):
        tag, _, written_weight = entry.replace(" ", "").partition(";q=")
        code = tag.partition("-")[0]
        try:
            weight = float(written_weight or 1)
        except ValueError:
            continue
        weights[code] = max(weight, weights.get(code, 0))
    return weights


def _requested_language(
    request: Request,
    lang: Annotated[Language | None, Query(description="Overrides Accept-Language.")] = None,
) -> Language:
    """`language_of`, with `lang` validated and documented."""
    return lang or language_of(request)


TheService = Annotated[Service, Depends(service_of)]
TheCaller = Annotated[Caller, Depends(current_caller)]
TheLanguage = Annotated[Language, Depends(_requested_language)]
