"""The verification code on a letter, by which anyone can confirm that this service issued it.

A code such as 17-A1B2-C3D4-E5F6-0789 is the decision's number in the log, and then 64 bits of a
signature that only this database's key can give. Nothing is stored for it.
"""

import hmac
import re
from dataclasses import dataclass

from sqlalchemy.orm import Session

from checker.service.review.state import Stage, review_of
from checker.service.store.database import Store
from checker.service.store.tables import LogEntry, SigningKey, Submission
from checker.service.submissions.lookup import without_invisibles

_CODE = re.compile(r"(?P<entry_id>[0-9]{1,9})(?:-[0-9A-F]{4}){4}")


@dataclass(frozen=True)
class IssuedLetter:
    """The decision that a genuine code stands for, and what has become of it."""

    decision: LogEntry
    submission: Submission | None
    """None once it is erased."""
    stage: Stage | None
    """Where the submission is now. None if the decision was reopened, or it is erased."""


def letter_code(session: Session, decision: LogEntry) -> str:
    """The code for a decision's letter."""
    key = session.get_one(SigningKey, "letters").secret.encode()
    signed = f"{decision.id} {decision.submission_id} {decision.action}".encode()
    signature = hmac.new(key, signed, "sha256").hexdigest().upper()
    groups = [signature[start : start + 4] for start in range(0, 16, 4)]
    return "-".join([str(decision.id), *groups])


def confirm_letter(store: Store, written: str) -> IssuedLetter | None:
    """The letter that has this code, as someone typed or pasted it. None if there is none."""
    code = "".join(without_invisibles(written).upper().split())
    parts = _CODE.fullmatch(code)
    if parts is None:
        return None
    with store.reading() as session:
        decision = session.get(LogEntry, int(parts["entry_id"]))
        if decision is None or not hmac.compare_digest(code, letter_code(session, decision)):
            return None
        submission = session.get(Submission, decision.submission_id)
        if submission is None:
            return IssuedLetter(decision, None, None)
        review = review_of(session, submission.id)
    is_in_force = review.decision is decision
    return IssuedLetter(decision, submission, review.stage if is_in_force else None)
