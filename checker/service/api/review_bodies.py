"""The JSON of the review's routes: what a reviewer sends, and the review that comes back.

The names and docstrings of these classes are published in the OpenAPI schema, so comments say
what they are.
"""

from collections import defaultdict
from collections.abc import Iterable
from datetime import datetime
from typing import Literal, Self

from pydantic import BaseModel, ConfigDict, Field

from checker.service.review.actions import WaiverReach
from checker.service.review.case import ReviewCase
from checker.service.review.state import Stage
from checker.service.store.tables import Check, LogEntry


class _StrictBody(BaseModel):
    """Refuses unknown keys, since a misspelt `packs` would widen a decision to every pack."""

    model_config = ConfigDict(extra="forbid")


# The finding or the verdict that a comment or a waiver is about.
class About(_StrictBody):
    pack: str | None = Field(None, description="The submission's first unless told.")
    finding: int | None = Field(None, description="A place in that report's `findings`.")
    verdict: int | None = Field(None, description="A place in that report's `verdicts`.")


# A comment to add.
class NewComment(About):
    text: str


# A waiver to grant.
class NewWaiver(About):
    reason: str
    reach: WaiverReach | None = Field(
        None, description="The finding or verdict named, unless told."
    )


# Which of the last revision's waivers to grant again.
class Renewal(_StrictBody):
    pack: str | None = None
    findings: list[int] | None = Field(None, description="All that are on offer unless told.")


# A decision to take, or to take back.
class NewDecision(_StrictBody):
    decision: Literal["approve", "return", "reopen"]
    reason: str = Field("", description="An approval needs none.")
    packs: list[str] | None = Field(None, description="All the submission's unless told.")


class Filing(_StrictBody):
    """A key that is left out stays as it is; null clears it."""

    assignee: str | None = None
    filing_number: str | None = None


# A comment or a waiver, as it was recorded.
class Said(BaseModel):
    id: int = Field(description="Its entry in the log.")
    by: str | None
    at: datetime
    text: str
    pack: str | None
    verdicts: list[int]

    @classmethod
    def of(cls, entry: LogEntry, verdicts: Iterable[int] | None = None) -> Self:
        """The JSON of a log entry. Give `verdicts` where only some of its own still count."""
        details = entry.details
        return cls(
            id=entry.id,
            by=entry.actor,
            at=entry.at,
            text=details["text"],
            pack=details.get("pack"),
            verdicts=list(verdicts or details.get("verdicts", ())),
        )


# The decision that is in force.
class DecisionBody(BaseModel):
    decision: Literal["approve", "return"]
    reason: str
    packs: list[str]
    by: str | None
    at: datetime
    letter_code: str | None


# What still stops an approval under one pack.
class Standing(BaseModel):
    pack: str
    open_findings: list[int] = Field(description="Those that still stop an approval.")
    offered_waivers: list[int] = Field(description="Unchanged, and waived in the last revision.")


# The whole review of a submission.
class ReviewBody(BaseModel):
    stage: Stage
    assignee: str | None
    filing_number: str | None
    comments: list[Said]
    waivers: list[Said] = Field(description="Those in force; `text` is the reason.")
    decision: DecisionBody | None
    packs: list[Standing]

    @classmethod
    def of(cls, case: ReviewCase) -> Self:
        """The JSON of a submission's review."""
        comments = [entry for entry in case.review.entries if entry.action == "commented"]
        return cls(
            stage=case.review.stage,
            assignee=case.submission.assignee,
            filing_number=case.submission.filing_number,
            comments=[Said.of(entry) for entry in comments],
            waivers=_waivers_in_force(case),
            decision=_decision_in_force(case),
            packs=[_open_findings_under(case, check) for check in case.submission.checks],
        )


def _waivers_in_force(case: ReviewCase) -> list[Said]:
    """Each waiver once, with the verdicts that it still covers."""
    verdicts_by_waiver = defaultdict(list)
    for (_position, verdict), waiver in case.review.waivers.items():
        verdicts_by_waiver[waiver].append(verdict)
    return [Said.of(waiver, verdicts) for waiver, verdicts in verdicts_by_waiver.items()]


def _decision_in_force(case: ReviewCase) -> DecisionBody | None:
    entry = case.review.decision
    if entry is None:
        return None
    return DecisionBody(
        decision="approve" if entry.action == "approved" else "return",
        reason=entry.details["text"],
        packs=entry.details["packs"],
        by=entry.actor,
        at=entry.at,
        letter_code=case.letter_code,
    )


def _open_findings_under(case: ReviewCase, check: Check) -> Standing:
    return Standing(
        pack=check.pack_id,
        open_findings=case.open_findings(check.position),
        offered_waivers=list(case.offered_waivers(check.position)),
    )
