"""Routes for monitors. They tell nothing of any submission."""

from datetime import timedelta

from fastapi import APIRouter, Request, Response
from prometheus_client import CONTENT_TYPE_LATEST
from pydantic import BaseModel, Field
from sqlalchemy.exc import SQLAlchemyError

from checker.common.version import VERSION
from checker.service.api.dependencies import TheService
from checker.service.queue.metrics import metrics_text
from checker.service.queue.pulse import worker_last_seen
from checker.service.store.database import now

router = APIRouter(tags=["monitoring"])

_LONGEST_SILENCE = timedelta(seconds=10)


class Health(BaseModel):
    status: str = "ok"
    engine: str = VERSION


class Readiness(BaseModel):
    ready: bool
    database: bool
    broker: bool
    worker: bool = Field(description="A worker took a job or a probe in the last 10 seconds.")


@router.get("/healthz")
async def healthz() -> Health:
    """The API process is alive."""
    return Health()


@router.get("/readyz", responses={503: {"model": Readiness}})
def readyz(service: TheService, request: Request, response: Response) -> Readiness:
    """200 when a submission sent now would be evaluated, else 503."""
    try:
        with service.store.reading() as session:
            since = max(request.app.state.started_at, now(session) - _LONGEST_SILENCE)
            seen = worker_last_seen(session, "small", "large")
        database, worker = True, seen is not None and seen >= since
    except SQLAlchemyError:
        database = worker = False
    broker = bool(request.app.state.dispatcher.broker_answers)
    ready = database and broker and worker
    response.status_code = 200 if ready else 503
    return Readiness(ready=ready, database=database, broker=broker, worker=worker)


@router.get("/metrics", response_class=Response, responses={200: {"content": {"text/plain": {}}}})
def metrics(service: TheService) -> Response:
    """Queue depth, age and durations, for Prometheus."""
    return Response(metrics_text(service.store), media_type=CONTENT_TYPE_LATEST)
