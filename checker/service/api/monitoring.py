"""The routes for monitors. They need no login, and tell nothing of any one submission."""

from fastapi import APIRouter, Request, Response
from prometheus_client import CONTENT_TYPE_LATEST
from pydantic import BaseModel

from checker.common.version import VERSION
from checker.service.api.dependencies import TheService
from checker.service.queue.metrics import metrics_text
from checker.service.queue.readiness import Readiness, ReadinessChecker

router = APIRouter(tags=["monitoring"])


# The body of `/healthz`. A docstring here would be published in the OpenAPI schema.
class Health(BaseModel):
    status: str = "ok"
    engine: str = VERSION


@router.head("/healthz", include_in_schema=False)
@router.get("/healthz")
async def healthz() -> Health:
    """The API process is alive."""
    return Health()


@router.head("/readyz", include_in_schema=False)
@router.get("/readyz", responses={503: {"model": Readiness}})
async def readyz(request: Request, response: Response) -> Readiness:
    """200 when a submission sent now would be evaluated, else 503."""
    checker: ReadinessChecker = request.app.state.readiness_checker
    readiness = await checker.readiness()
    if not readiness.ready:
        response.status_code = 503
    return readiness


@router.get("/metrics", response_class=Response, responses={200: {"content": {"text/plain": {}}}})
def metrics(service: TheService) -> Response:
    """Queue depth, age and durations, for Prometheus."""
    return Response(metrics_text(service.store), media_type=CONTENT_TYPE_LATEST)
