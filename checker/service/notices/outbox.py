"""A notice is a job for each recipient, queued in the transaction of what it tells."""

import hashlib
from contextlib import suppress
from typing import Literal

from sqlalchemy import select
from sqlalchemy.orm import Session

from checker.service.context import Service
from checker.service.queue import job_states
from checker.service.queue.scheduling import new_job
from checker.service.refusals import NotFoundError
from checker.service.store.database import now
from checker.service.store.tables import Account, Submission, new_id

Event = Literal["checked", "failed", "returned", "approved"]
_TURN = "(notices)"  # no account can have this name
_TOLD = ("id", "name", "owner", "assignee", "filing_number", "previous_id", "status", "outcome")


def queue_notices(
    service: Service, session: Session, submission_id: str, event: Event, **decision: object
) -> None:
    settings, moment = service.settings, now(session)
    submission = session.get_one(Submission, submission_id)
    recipients = [{"webhook": webhook_id(url)} for url in settings.webhooks]
    if settings.smtp_url:
        recipients += [{"email": address} for address in _addresses(session, submission, event)]
    link = settings.public_url and f"{settings.public_url}/submissions/{submission.id}"
    notice = {
        "type": f"submission.{event}",
        "timestamp": moment.isoformat(),
        "data": {name: getattr(submission, name) for name in _TOLD} | {"url": link, **decision},
    }
    for recipient in recipients:
        arguments = {"id": new_id(), "notice": notice, **recipient}
        job = new_job(settings, submission, _TURN, "notice", arguments)
        job.created_at = moment
        session.add(job)


def announce_ended_checks(service: Service) -> None:
    """The dispatcher does it, since a check may end where the settings are not known."""
    with service.store.reading() as session:
        ended = list(session.scalars(select(Submission.id).filter_by(unannounced=True)))
    for submission_id in ended:
        with suppress(NotFoundError), service.store.writing() as session:
            submission = job_states.lock_submission(session, submission_id)
            if submission.unannounced:
                submission.unannounced = False
                event: Event = "checked" if submission.status == "done" else "failed"
                queue_notices(service, session, submission_id, event)


def webhook_id(url: str) -> str:
    """An address may hold a secret, and so stays in the settings alone."""
    return hashlib.sha256(url.encode()).hexdigest()[:16]


def _addresses(session: Session, submission: Submission, event: Event) -> list[str]:
    names = [submission.owner, submission.project_owner]
    if event in ("checked", "failed"):
        names.append(submission.assignee)
    reached = Account.name.in_(filter(None, names)), ~Account.disabled
    return list(filter(None, session.scalars(select(Account.email).where(*reached).distinct())))
