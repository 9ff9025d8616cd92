"""An upload, and the limits that it meets before it is read, as a draft or as a submission."""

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

_BYTES_IN_MB = 2**20
_BIG_UPLOAD_BYTES = _BYTES_IN_MB

MAX_DRAFT_BYTES = MAX_FILE_BYTES + 10 * _BYTES_IN_MB
"""The most that all of one owner's drafts may take together."""

_big_upload_lock = threading.RLock()


@dataclass(frozen=True)
class Upload:
    """What a user sends to have a design checked."""

    design: SourceFile
    packs: Sequence[str]
    """The ids of the packs to check it under. They are never paths."""
    defaults: SourceFile | None = None
    previous_id: str | None = None
    """The submission that this is a revision of."""
    idempotency_key: str | None = None
    """A key of the client's choosing. Sending it again gives the same submission."""
    filing_number: str | None = None

    @property
    def size_bytes(self) -> int:
        """The size of the design and its defaults together."""
        size = len(self.design.content)
        if self.defaults:
            size += len(self.defaults.content)
        return size


def enforce_upload_limits(service: Service, caller: Caller, upload: Upload) -> None:
    """Counts an upload, and refuses it if its sender uploads too often or is over the quota."""
    _enforce_rate_limit(service, caller)
    _enforce_quota(service, caller, upload)


def require_room_for_draft(session: Session, caller: Caller, upload: Upload) -> None:
    """Refuses a draft that would make its owner's drafts too large together."""
    if draft_bytes(session, caller.name) + upload.size_bytes > MAX_DRAFT_BYTES:
        cause = Message("submissions.drafts_too_large", mb=MAX_DRAFT_BYTES // _BYTES_IN_MB)
        raise TooLargeError.because(cause)


def reading_lock(source: SourceFile) -> AbstractContextManager[object]:
    """What to hold while reading a design.

    Reading a big design takes much memory, so a process reads one at a time. Small ones never wait.
    """
    if _unpacked_bytes(source) > _BIG_UPLOAD_BYTES:
        return _big_upload_lock
    return nullcontext()


def _enforce_rate_limit(service: Service, caller: Caller) -> None:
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
    limit = service.settings.uploads_per_minute
    if uploads > limit:
        raise TooManyRequestsError.because(Message("submissions.too_many_uploads", n=limit))


def _enforce_quota(service: Service, caller: Caller, upload: Upload) -> None:
    quota_mb = service.settings.quota_mb
    if not quota_mb:
        return
    with service.store.reading() as session:
        used_bytes = owner_bytes(session, caller.name)
    if used_bytes + upload.size_bytes > quota_mb * _BYTES_IN_MB:
        cause = Message("submissions.over_quota", quota=quota_mb, used=used_bytes / _BYTES_IN_MB)
        raise TooLargeError.because(cause)


def _unpacked_bytes(source: SourceFile) -> int:
    """A file's size or, for a small archive such as a workbook, the size of what it holds."""
    size = len(source.content)
    if size <= _BIG_UPLOAD_BYTES:
        # If anything is wrong with an archive, its reader will say so.
        with suppress(Exception), zipfile.ZipFile(io.BytesIO(source.content)) as archive:
            return sum(member.file_size for member in archive.infolist())
    return size
