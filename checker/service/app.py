"""Builds the FastAPI application: the API's routes, its middleware and its background threads.

The desk, which is the web interface in `checker/desk`, adds its pages to this application.
`hosting.serve` runs it.
"""

from collections.abc import AsyncIterator
from contextlib import ExitStack, asynccontextmanager

from fastapi import APIRouter, Depends, FastAPI

from checker.common.version import VERSION
from checker.service.api import answers, jobs, log, monitoring, review, submissions
from checker.service.api.bodies import RefusalBody
from checker.service.api.dependencies import current_caller
from checker.service.api.errors import add_error_handlers
from checker.service.api.guard import Guard
from checker.service.api.middleware import BodyLimit, RequestLog
from checker.service.context import Service
from checker.service.notices.outbox import announce_ended_checks
from checker.service.queue.dispatcher import Dispatcher
from checker.service.queue.readiness import ReadinessChecker
from checker.service.submissions.erasure import tidying_hourly


def create_app(service: Service) -> FastAPI:
    """The API of one service. With no broker in its settings, jobs are stored but not sent."""
    dispatcher = Dispatcher(service, on_sweep=announce_ended_checks)

    @asynccontextmanager
    async def lifespan(_app: FastAPI) -> AsyncIterator[None]:
        with ExitStack() as threads:
            if service.settings.broker:
                threads.enter_context(tidying_hourly(service))
                threads.enter_context(dispatcher.running())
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
    app.state.service = service
    app.state.readiness_checker = ReadinessChecker(service, dispatcher)

    app.include_router(_v1_router())
    app.include_router(monitoring.router)
    add_error_handlers(app)

    # A request meets these from the last to the first.
    app.add_middleware(BodyLimit, time_s=service.settings.upload_time_s)
    app.add_middleware(Guard, service=service)
    app.add_middleware(RequestLog)
    return app


def _v1_router() -> APIRouter:
    """The routes that need a known caller."""
    router = APIRouter(
        prefix="/v1",
        dependencies=[Depends(current_caller)],
        responses={"4XX": {"model": RefusalBody, "description": "Refused, with the causes"}},
    )
    for module in (submissions, answers, jobs, review, log):
        router.include_router(module.router)
    return router
