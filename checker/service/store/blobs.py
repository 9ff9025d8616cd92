"""Stores files in the database, so that workers need no shared disk, and counts their bytes.

A blob is an upload or a snapshot, stored once under its hash. An output is a part of what a job
made. Both are compressed.
"""

import hashlib
import zlib
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Self

from sqlalchemy import Select, func, or_, select
from sqlalchemy.orm import Session

from checker.service.store.database import upsert
from checker.service.store.tables import Blob, Draft, Job, Output, Submission

_BLOB_BYTES = select(func.sum(func.length(Blob.content)))
_OUTPUT_BYTES = select(func.sum(func.length(Output.content)))
_DRAFT_BYTES = select(
    func.sum(func.length(Draft.design) + func.coalesce(func.length(Draft.defaults), 0))
)


@dataclass(frozen=True)
class CompressedBlob:
    """A blob made ready before the transaction, which then holds its lock only briefly."""

    sha256: str
    compressed: bytes

    @classmethod
    def of(cls, content: bytes) -> Self:
        """Hashes and compresses some content."""
        return cls(hashlib.sha256(content).hexdigest(), compress(content))


def compress(content: bytes) -> bytes:
    """Content as it is stored. Speed matters here more than size."""
    return zlib.compress(content, level=1)


def put_blobs(session: Session, blobs: Iterable[CompressedBlob]) -> None:
    """Stores those of the blobs that the database does not have yet."""
    by_hash = {blob.sha256: blob for blob in blobs}
    # These rows are locked, so that an erasure does not take one away before it is referred to.
    stored = select(Blob.sha256).where(Blob.sha256.in_(by_hash))
    known = set(session.scalars(stored.with_for_update(read=True, key_share=True)))
    # They are inserted in the same order everywhere, so that two uploads cannot deadlock.
    for sha256 in sorted(by_hash.keys() - known):
        row = {"sha256": sha256, "content": by_hash[sha256].compressed}
        session.execute(upsert(session, Blob).values(row).on_conflict_do_nothing())


def get_blob(session: Session, sha256: str) -> bytes:
    """The content that has this hash."""
    return zlib.decompress(session.get_one(Blob, sha256).content)


def get_output(session: Session, job_id: str, part: str) -> bytes:
    """One part of what a job made."""
    return zlib.decompress(session.get_one(Output, (job_id, part)).content)


def has_output(session: Session, job_id: str, part: str) -> bool:
    """Whether a job made a part of this name."""
    return session.scalar(select(Output.part).filter_by(job_id=job_id, part=part)) is not None


def stored_bytes(session: Session) -> dict[str, int]:
    """The bytes that everyone's uploads, outputs and drafts take."""
    return {
        "uploads": _total(session, _BLOB_BYTES),
        "outputs": _total(session, _OUTPUT_BYTES),
        "drafts": _total(session, _DRAFT_BYTES),
    }


def draft_bytes(session: Session, owner: str | None) -> int:
    """The bytes that one owner's drafts take."""
    return _total(session, _DRAFT_BYTES.where(Draft.owner == owner))


def owner_bytes(session: Session, owner: str | None) -> int:
    """The bytes that count against an owner's quota.

    The snapshots of packs and catalogs are everyone's, and count for no one.
    """
    is_theirs = Submission.owner == owner
    is_design = Blob.sha256.in_(select(Submission.design_blob).where(is_theirs))
    is_defaults = Blob.sha256.in_(select(Submission.defaults_blob).where(is_theirs))
    uploads = _BLOB_BYTES.where(or_(is_design, is_defaults))
    outputs = _OUTPUT_BYTES.select_from(Output).join(Job).join(Submission).where(is_theirs)
    return _total(session, uploads) + _total(session, outputs) + draft_bytes(session, owner)


def _total(session: Session, query: Select[int]) -> int:
    """SQL's sum of no rows is NULL, which here is 0."""
    return int(session.scalar(query) or 0)
