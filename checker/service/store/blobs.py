"""Bytes kept in the database, so that workers need no shared disk.

How many bytes are stored: uploads, what workers made of them, and drafts.
"""

import hashlib
import zlib
from collections.abc import Iterable
from dataclasses import dataclass

from sqlalchemy import Select, func, select
from sqlalchemy.orm import Session

from checker.service.store.database import upsert
from checker.service.store.tables import Blob, Draft, Job, Output, Submission


def compress(content: bytes) -> bytes:
    return zlib.compress(content, level=1)


@dataclass(frozen=True, order=True)
class CompressedBlob:
    """A blob made ready before the transaction, which then holds its lock only briefly."""

    sha256: str
    compressed: bytes

    @classmethod
    def of(cls, content: bytes) -> "CompressedBlob":
        return cls(hashlib.sha256(content).hexdigest(), compress(content))


def put_blobs(session: Session, blobs: Iterable[CompressedBlob]) -> None:
    by_hash = {blob.sha256: blob for blob in blobs}
    # Held, so that an erasure does not take one away before it is referred to.
    stored = select(Blob.sha256).where(Blob.sha256.in_(by_hash))
    known = set(session.scalars(stored.with_for_update(read=True, key_share=True)))
    # In one order everywhere, so that two uploads cannot wait on each other.
    for sha256 in sorted(by_hash.keys() - known):
        row = {"sha256": sha256, "content": by_hash[sha256].compressed}
        session.execute(upsert(session, Blob).values(row).on_conflict_do_nothing())


def get_blob(session: Session, sha256: str) -> bytes:
    return zlib.decompress(session.get_one(Blob, sha256).content)


def get_output(session: Session, job_id: str, part: str) -> bytes:
    return zlib.decompress(session.get_one(Output, (job_id, part)).content)


_BLOBS = select(func.sum(func.length(Blob.content)))
_OUTPUTS = select(func.sum(func.length(Output.content)))
_DRAFTS = select(
    func.sum(func.length(Draft.design) + func.coalesce(func.length(Draft.defaults), 0))
)


def stored_bytes(session: Session) -> dict[str, int]:
    kinds = {"uploads": _BLOBS, "outputs": _OUTPUTS, "drafts": _DRAFTS}
    return {kind: _total(session, query) for kind, query in kinds.items()}


def draft_bytes(session: Session, owner: str | None) -> int:
    return _total(session, _DRAFTS.where(Draft.owner == owner))


def owner_bytes(session: Session, owner: str | None) -> int:
    """The snapshots of packs and catalogs are everyone's, and count for no one."""
    theirs = Submission.owner == owner
    designs = Blob.sha256.in_(select(Submission.design_blob).where(theirs))
    defaults = Blob.sha256.in_(select(Submission.defaults_blob).where(theirs))
    uploads = _BLOBS.where(designs | defaults)
    outputs = _OUTPUTS.select_from(Output).join(Job).join(Submission).where(theirs)
    return _total(session, uploads) + _total(session, outputs) + draft_bytes(session, owner)


def _total(session: Session, query: Select[int]) -> int:
    return int(session.scalar(query) or 0)
