"""How many bytes are stored: uploads, what workers made of them, and drafts."""

from sqlalchemy import Select, func, select
from sqlalchemy.orm import Session

from checker.service.store.tables import Blob, Draft, Job, Output, Submission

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
