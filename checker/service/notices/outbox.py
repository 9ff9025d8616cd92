"""Queueing notices: what a notice says, and who receives it.

Each recipient gets a job of its own. The jobs are queued in the same transaction as the event
that they announce, so that neither is stored without the other.
"""

from contextlib import suppress
from datetime import datetime
from typing import Any, Literal

from sqlalchemy import select
from sqlalchemy.orm import Session

from checker.service.context import Service
from checker.service.notices.sending import notice_job, webhook_id
from checker.service.queue import job_states
from checker.service.queue.scheduling import new_job
from checker.service.refusals import NotFoundError
from checker.service.settings import Settings
from checker.service.store.database import now
from checker.service.store.tables import Account, Submission, new_id

Event = Literal["checked", "failed", "returned", "approved"]

# Notices take their turns in the queue as one owner. No account can have this name.
_NOTICES_OWNER = "(notices)"


def queue_notices(
    service: Service, session: Session, submission_id: str, event: Event, **decision: object
) -> None:
    """Queues a notice of an event for each recipient. `decision` is added to the notice's data."""
    settings = service.settings
    moment = now(session)
    submission = session.get_one(Submission, submission_id)
    notice = _notice(settings, submission, event, moment)
    notice["data"].update(decision)

    recipients = [{"webhook": webhook_id(url)} for url in settings.webhooks]
    if settings.smtp_url:
        for address in _email_addresses(session, submission, event):
            recipients.append({"email": address})

    for recipient in recipients:
        request = notice_job.request(id=new_id(), notice=notice, **recipient)
        job = new_job(settings, submission, _NOTICES_OWNER, request)
        job.created_at = moment
        session.add(job)


def announce_ended_checks(service: Service) -> None:
    """Queues the notices of the submissions that have been checked, or have failed.

    The dispatcher calls this, since a check may end in a process that does not know the settings.
    """
    with service.store.reading() as session:
        ended = list(session.scalars(select(Submission.id).filter_by(unannounced=True)))
    for submission_id in ended:
        # Meanwhile it may have been erased, or announced by another process.
        with suppress(NotFoundError), service.store.writing() as session:
            submission = job_states.lock_submission(session, submission_id)
            if submission.unannounced:
                submission.unannounced = False
                event: Event = "checked" if submission.status == "done" else "failed"
                queue_notices(service, session, submission_id, event)


def _notice(
    settings: Settings, submission: Submission, event: Event, moment: datetime
) -> dict[str, Any]:
    """The body of the webhook, from which the e-mail is written too."""
    url = None
    if settings.public_url:
        url = f"{settings.public_url}/submissions/{submission.id}"
    return {
        "type": f"submission.{event}",
        "timestamp": moment.isoformat(),
        "data": {
            "id": submission.id,
            "name": submission.name,
            "owner": submission.owner,
            "assignee": submission.assignee,
            "filing_number": submission.filing_number,
            "previous_id": submission.previous_id,
            "status": submission.status,
            "outcome": submission.outcome,
            "url": url,
        },
    }


def _email_addresses(session: Session, submission: Submission, event: Event) -> list[str]:
    """The design's authors hear of every event, and its assigned reviewer of the check's end."""
    people = [submission.owner, submission.project_owner]
    if event in ("checked", "failed"):
        people.append(submission.assignee)
    names = [name for name in people if name]
    addresses = select(Account.email).where(Account.name.in_(names), ~Account.disabled).distinct()
    return [address for address in session.scalars(addresses) if address]
