"""The limits that every upload meets before it is read, as a draft or as a submission."""

import io
import threading
import zipfile
from collections.abc import Sequence
from contextlib import AbstractContextManager, nullcontext, suppress
from dataclasses import dataclass

from sqlalchemy import case
from sqlalchemy.orm import Session

from checker.common.limits import MAX_FILE_BYTES
from checker.common.messages import Message
from checker.common.source_file import SourceFile
from checker.service.caller import Caller
from checker.service.context import Service
from checker.service.refusals import TooLargeError, TooManyRequestsError
from checker.service.store.blobs import draft_bytes, owner_bytes
from checker.service.store.database import now, upsert
from checker.service.store.tables import UploadCount

MAX_DRAFT_BYTES = MAX_FILE_BYTES + 10 * 2**20
_BIG_UPLOAD_BYTES = 2**20
# Reading a big design takes much memory, so that one process reads one at a time.
_reading_big_upload = threading.RLock()

_MANY_DRAFTS = Message("submissions.your_drafts_would_over", mb=MAX_DRAFT_BYTES // 2**20)


@dataclass(frozen=True)
class Upload:
    design: SourceFile
    packs: Sequence[str]
    """Ids, never paths."""
    defaults: SourceFile | None = None
    previous_id: str | None = None
    idempotency_key: str | None = None
    filing_number: str | None = None

    @property
    def size_bytes(self) -> int:
        return len(self.design.content) + len(self.defaults.content if self.defaults else b"")


def enforce_upload_limits(service: Service, caller: Caller, upload: Upload) -> None:
    _count_upload(service, caller)
    if quota_mb := service.settings.quota_mb:
        with service.store.reading() as session:
            used = owner_bytes(session, caller.name)
        if used + upload.size_bytes > quota_mb * 2**20:
            raise TooLargeError.because(
                Message("submissions.over_quota", quota=quota_mb, used=used / 2**20)
            )


def require_room_for_draft(session: Session, caller: Caller, upload: Upload) -> None:
    if draft_bytes(session, caller.name) + upload.size_bytes > MAX_DRAFT_BYTES:
        raise TooLargeError.because(_MANY_DRAFTS)


def reading_lock(source: SourceFile) -> AbstractContextManager[object]:
    return _reading_big_upload if _unpacked_bytes(source) > _BIG_UPLOAD_BYTES else nullcontext()


def _unpacked_bytes(source: SourceFile) -> int:
    size = len(source.content)
    if size <= _BIG_UPLOAD_BYTES:
        # Whatever is wrong with an archive, its reader says.
        with suppress(Exception), zipfile.ZipFile(io.BytesIO(source.content)) as archive:
            return sum(member.file_size for member in archive.infolist())
    return size


def _count_upload(service: Service, caller: Caller) -> None:
    """Refused uploads count too: reading them is what costs."""
    with service.store.writing() as session:
        minute = now(session).replace(second=0, microsecond=0)
        so_far = case((UploadCount.minute == minute, UploadCount.uploads), else_=0)
        uploads = session.execute(
            upsert(session, UploadCount)
            .values(owner=caller.name or "", minute=minute, uploads=1)
            .on_conflict_do_update(
                index_elements=["owner"], set_={"minute": minute, "uploads": so_far + 1}
            )
            .returning(UploadCount.uploads)
        ).scalar_one()
    if uploads > service.settings.uploads_per_minute:
        raise TooManyRequestsError.because(
            Message("submissions.too_often", n=service.settings.uploads_per_minute)
        )
