"""The API over one service. The desk adds its pages to it."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, nullcontext

from fastapi import APIRouter, Depends, FastAPI

from checker.common.version import VERSION
from checker.service.api import answers, jobs, log, monitoring, review, submissions
from checker.service.api.bodies import RefusalBody
from checker.service.api.dependencies import current_caller
from checker.service.api.errors import add_error_handlers
from checker.service.api.guard import Guard
from checker.service.api.middleware import BodyLimit, RequestLog
from checker.service.context import Service
from checker.service.queue.dispatcher import Dispatcher
from checker.service.queue.readiness import ReadinessChecker


def create_app(service: Service) -> FastAPI:
    """With no broker in the settings, jobs are stored but not sent."""
    dispatcher = Dispatcher(service)

    @asynccontextmanager
    async def lifespan(_app: FastAPI) -> AsyncIterator[None]:
        with dispatcher.running() if service.settings.broker else nullcontext():
            yield

    app = FastAPI(
        title="Apoyo",
        version=VERSION,
        summary="Compliance checks for the mechanical design of overhead distribution lines",
        lifespan=lifespan,
        # The stock documentation pages load their scripts from other sites.
        docs_url=None,
        redoc_url=None,
    )
    app.state.service, app.state.examiner = service, ReadinessChecker(service, dispatcher)

    v1 = APIRouter(
        prefix="/v1",
        dependencies=[Depends(current_caller)],
        responses={"4XX": {"model": RefusalBody, "description": "Refused, with the causes"}},
    )
    for routes in (submissions, answers, jobs, review, log):
        v1.include_router(routes.router)
    app.include_router(v1)
    app.include_router(monitoring.router)
    add_error_handlers(app)

    app.add_middleware(BodyLimit, time_s=service.settings.upload_time_s)
    app.add_middleware(Guard, service=service)
    app.add_middleware(RequestLog)
    return app
