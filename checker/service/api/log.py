"""The route that exports the whole activity log, for an administrator to keep elsewhere."""

from typing import Annotated

from fastapi import APIRouter, Path, Query
from fastapi.responses import StreamingResponse

from checker.service.access.activity_log import MEDIA_TYPES, LogFormat, exported_log
from checker.service.api.bodies import ANY_FILE, attachment_headers
from checker.service.api.dependencies import CallerFirstRoute, TheCaller, TheService
from checker.service.caller import require_administrator

router = APIRouter(tags=["log"], route_class=CallerFirstRoute)


@router.get("/log.{suffix}", response_class=StreamingResponse, responses=ANY_FILE)
def export_log(
    service: TheService,
    caller: TheCaller,
    suffix: Annotated[LogFormat, Path()],
    after: Annotated[int, Query(ge=0, lt=2**31, description="The last id already kept.")] = 0,
) -> StreamingResponse:
    """Oldest first, one entry a line."""
    require_administrator(caller)
    lines = exported_log(service.store, suffix, after)
    headers = attachment_headers(f"log.{suffix}")
    return StreamingResponse(lines, headers=headers, media_type=MEDIA_TYPES[suffix])
