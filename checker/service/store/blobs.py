"""Bytes kept in the database, so that workers need no shared disk."""

import hashlib
import zlib
from collections.abc import Iterable
from dataclasses import dataclass

from sqlalchemy import select
from sqlalchemy.orm import Session

from checker.service.store.database import upsert
from checker.service.store.tables import Blob, Output


def compress(content: bytes) -> bytes:
    return zlib.compress(content, level=1)


@dataclass(frozen=True, order=True)
class Packed:
    """A blob made ready before the transaction, which then holds its lock only briefly."""

    sha256: str
    compressed: bytes

    @classmethod
    def of(cls, content: bytes) -> "Packed":
        return cls(hashlib.sha256(content).hexdigest(), compress(content))


def put_blobs(session: Session, blobs: Iterable[Packed]) -> None:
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
