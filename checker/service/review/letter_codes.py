"""The code on a letter, by which the desk confirms that it gave that decision."""

import hmac
import re
from dataclasses import dataclass

from sqlalchemy.orm import Session

from checker.service.review.state import Stage, review_of
from checker.service.store.database import Store
from checker.service.store.tables import LogEntry, SigningKey, Submission
from checker.service.submissions.lookup import without_invisibles

_CODE = re.compile(r"([0-9]{1,9})(?:-[0-9A-F]{4}){4}")


@dataclass(frozen=True)
class IssuedLetter:
    decision: LogEntry
    submission: Submission | None
    """None once it is erased."""
    stage: Stage | None
    """Where the submission is now; None if the decision was reopened, or it is erased."""


def letter_code(session: Session, decision: LogEntry) -> str:
    """The decision's number in the log, and 64 bits that only this database can work out."""
    key = session.get_one(SigningKey, "letters").secret.encode()
    signed = f"{decision.id} {decision.submission_id} {decision.action}".encode()
    mark = hmac.new(key, signed, "sha256").hexdigest().upper()
    return "-".join([str(decision.id), *(mark[at : at + 4] for at in range(0, 16, 4))])


def confirm_letter(store: Store, written: str) -> IssuedLetter | None:
    code = "".join(without_invisibles(written).upper().split())
    if not (parts := _CODE.fullmatch(code)):
        return None
    with store.reading() as session:
        decision = session.get(LogEntry, int(parts[1]))
        if decision is None or not hmac.compare_digest(code, letter_code(session, decision)):
            return None
        if (submission := session.get(Submission, decision.submission_id)) is None:
            return IssuedLetter(decision, None, None)
        review = review_of(session, submission.id)
    return IssuedLetter(decision, submission, review.stage if review.decision is decision else None)
