"""Stores drafts: uploads that wait for their owner to complete them. Nobody else sees one.

A draft keeps the files as they were uploaded, and beside them the answers given on its page.
"""

import json
from collections.abc import Sequence
from datetime import timedelta

from sqlalchemy import delete, func, select
from sqlalchemy.orm import Session

from checker.common.messages import Message
from checker.common.problems import printable
from checker.common.source_file import SourceFile
from checker.desk.uploads.answers import defaults_file
from checker.readers.questions.preview import DefaultsTree
from checker.service.caller import Caller
from checker.service.context import Service
from checker.service.refusals import ConflictError, NotFoundError, TooLargeError
from checker.service.store.database import now
from checker.service.store.tables import Draft, new_id
from checker.service.submissions import Upload
from checker.service.submissions.uploads import require_room_for_draft

MOST_DRAFTS = 100
_KEPT_FOR = timedelta(days=7)
_MOST_ANSWER_BYTES = 2**20


def add_draft(service: Service, caller: Caller, upload: Upload, preset: str | None = None) -> str:
    """Keeps an upload as a draft, and returns its id. Drafts that have expired are deleted.

    The upload must have been admitted. `preset` is the name of the one that gave its defaults.
    """
    defaults = upload.defaults
    with service.store.writing() as session:
        session.execute(delete(Draft).where(Draft.created_at < now(session) - _KEPT_FOR))
        own_drafts = select(func.count()).select_from(Draft).filter_by(owner=caller.name)
        if session.execute(own_drafts).scalar_one() >= MOST_DRAFTS:
            raise ConflictError.because(Message("desk.draft.too_many_drafts", n=MOST_DRAFTS))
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
    """The caller's drafts, the oldest first."""
    own_drafts = select(Draft).filter_by(owner=caller.name).order_by(Draft.created_at)
    with service.store.reading() as session:
        return list(session.scalars(own_drafts))


def upload_of(service: Service, caller: Caller, draft_id: str) -> Upload:
    """A draft with its answers so far, as an upload that can be submitted."""
    with service.store.reading() as session:
        draft = _find_draft(session, caller, draft_id)
        return Upload(
            design=SourceFile(draft.design_file, draft.design),
            packs=draft.packs,
            defaults=_current_defaults(draft),
            previous_id=draft.previous_id,
            idempotency_key=draft.id,  # So that a double click submits it once.
            filing_number=draft.filing_number,
        )


def preset_of(service: Service, caller: Caller, draft_id: str) -> str | None:
    """The name of the preset that a draft's answers came from, or were saved as."""
    with service.store.reading() as session:
        return _find_draft(session, caller, draft_id).preset


def amend_draft(
    service: Service,
    caller: Caller,
    draft_id: str,
    packs: Sequence[str],
    answers: DefaultsTree | None,
    preset: str | None,
) -> None:
    """Stores a draft's packs, answers and preset. With None, its answers stay as they are."""
    if len(json.dumps([packs, answers])) > _MOST_ANSWER_BYTES:
        raise TooLargeError.because(Message("desk.draft.answers_too_long"))
    with service.store.writing() as session:
        draft = _find_draft(session, caller, draft_id)
        draft.packs = list(packs)
        draft.preset = preset
        if answers is not None:
            draft.answers = answers


def discard_draft(service: Service, caller: Caller, draft_id: str) -> None:
    """Deletes a draft, if it is the caller's."""
    with service.store.writing() as session:
        session.execute(delete(Draft).filter_by(id=draft_id, owner=caller.name))


def _find_draft(session: Session, caller: Caller, draft_id: str) -> Draft:
    draft = session.scalar(select(Draft).filter_by(id=printable(draft_id), owner=caller.name))
    if draft is None:
        raise NotFoundError.because(Message("desk.draft.draft_not_found"))
    return draft


def _current_defaults(draft: Draft) -> SourceFile | None:
    """The answers, which began as a copy of any uploaded defaults, or else that file itself."""
    if draft.answers is not None:
        return defaults_file(draft.answers)
    if draft.defaults_file:
        return SourceFile(draft.defaults_file, draft.defaults or b"")
    return None
