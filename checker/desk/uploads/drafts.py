"""Uploads that wait for their owner to complete them. Nobody else sees one."""

import json
from collections.abc import Sequence
from datetime import timedelta
from typing import Any

from sqlalchemy import delete, func, select
from sqlalchemy.orm import Session

from checker.common.messages import Message
from checker.common.problems import printable
from checker.common.source_file import SourceFile
from checker.desk.uploads.answers import file_of
from checker.service.caller import Caller
from checker.service.context import Service
from checker.service.refusals import ConflictError, NotFoundError, TooLargeError
from checker.service.store.database import now
from checker.service.store.tables import Draft, new_id
from checker.service.submissions import Upload
from checker.service.submissions.uploads import require_room_for_draft

MOST_DRAFTS = 100
_KEPT = timedelta(days=7)
_MOST_ANSWER_BYTES = 2**20
_TOO_MANY = Message("desk.draft.you_already_drafts", n=MOST_DRAFTS)


def add_draft(service: Service, caller: Caller, upload: Upload, preset: str | None = None) -> str:
    """The upload must have been admitted. `preset` names the one that gave its defaults."""
    defaults = upload.defaults
    with service.store.writing() as session:
        session.execute(delete(Draft).where(Draft.created_at < now(session) - _KEPT))
        own = select(func.count()).select_from(Draft).filter_by(owner=caller.name)
        if session.execute(own).scalar_one() >= MOST_DRAFTS:
            raise ConflictError.because(_TOO_MANY)
        require_room_for_draft(session, caller, upload)
        draft = Draft(
            id=new_id(),
            owner=caller.name,
            previous_id=upload.previous_id,
            packs=list(upload.packs),
            design_file=printable(upload.design.name),
            design=upload.design.content,
            defaults_file=printable(defaults.name) if defaults else None,
            defaults=defaults.content if defaults else None,
            preset=preset,
            filing_number=upload.filing_number,
            created_at=now(session),
        )
        session.add(draft)
    return draft.id


def list_drafts(service: Service, caller: Caller) -> list[Draft]:
    own = select(Draft).filter_by(owner=caller.name).order_by(Draft.created_at)
    with service.store.reading() as session:
        return list(session.scalars(own))


def upload_of(service: Service, caller: Caller, draft_id: str) -> Upload:
    """Its id is the idempotency key, so that a double click sends it once."""
    with service.store.reading() as session:
        draft = _find(session, caller, draft_id)
        design = SourceFile(draft.design_file, draft.design)
        defaults, number = _defaults(draft), draft.filing_number
        return Upload(design, draft.packs, defaults, draft.previous_id, draft.id, number)


def preset_of(service: Service, caller: Caller, draft_id: str) -> str | None:
    with service.store.reading() as session:
        return _find(session, caller, draft_id).preset


def amend_draft(
    service: Service,
    caller: Caller,
    draft_id: str,
    packs: Sequence[str],
    answers: dict[str, Any] | None,
    preset: str | None,
) -> None:
    """With None for the answers, the defaults stay as they are."""
    if len(json.dumps([packs, answers])) > _MOST_ANSWER_BYTES:
        raise TooLargeError.because(Message("desk.draft.long_answers"))
    with service.store.writing() as session:
        draft = _find(session, caller, draft_id)
        draft.packs, draft.preset = list(packs), preset
        if answers is not None:
            draft.answers = answers


def discard_draft(service: Service, caller: Caller, draft_id: str) -> None:
    with service.store.writing() as session:
        session.execute(delete(Draft).filter_by(id=draft_id, owner=caller.name))


def _find(session: Session, caller: Caller, draft_id: str) -> Draft:
    draft = session.scalar(select(Draft).filter_by(id=printable(draft_id), owner=caller.name))
    if draft is None:
        raise NotFoundError.because(Message("desk.draft.unknown"))
    return draft


def _defaults(draft: Draft) -> SourceFile | None:
    if draft.answers is not None:
        return file_of(draft.answers)
    return SourceFile(draft.defaults_file, draft.defaults or b"") if draft.defaults_file else None
