"""The JSON of a review: what a reviewer sends, and what has been said and decided."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import datetime
from typing import Literal

from pydantic import BaseModel, ConfigDict, Field

from checker.service.review.actions import WaiverReach
from checker.service.review.case import ReviewCase
from checker.service.review.state import Stage
from checker.service.store.tables import LogEntry


class _Sent(BaseModel):
    """A misspelt key would otherwise widen a deed: a waiver's pack, or a decision's."""

    model_config = ConfigDict(extra="forbid")


class About(_Sent):
    pack: str | None = Field(None, description="The submission's first unless told.")
    finding: int | None = Field(None, description="A place in that report's `findings`.")
    verdict: int | None = Field(None, description="A place in that report's `verdicts`.")


class NewComment(About):
    text: str


class NewWaiver(About):
    reason: str
    reach: WaiverReach | None = Field(
        None, description="The finding or verdict named, unless told."
    )


class Renewal(_Sent):
    pack: str | None = None
    findings: list[int] | None = Field(None, description="All that are on offer unless told.")


class NewDecision(_Sent):
    decision: Literal["approve", "return", "reopen"]
    reason: str = Field("", description="An approval needs none.")
    packs: list[str] | None = Field(None, description="All the submission's unless told.")


class Filing(_Sent):
    """A key that is left out stays as it is; null clears it."""

    assignee: str | None = None
    filing_number: str | None = None


class Said(BaseModel):
    id: int = Field(description="Its entry in the log.")
    by: str | None
    at: datetime
    text: str
    pack: str | None
    verdicts: list[int]

    @classmethod
    def of(cls, entry: LogEntry, verdicts: Iterable[int] | None = None) -> "Said":
        details = entry.details
        return cls(
            id=entry.id,
            by=entry.actor,
            at=entry.at,
            text=details["text"],
            pack=details.get("pack"),
            verdicts=list(verdicts or details.get("verdicts", ())),
        )


class DecisionBody(BaseModel):
    decision: Literal["approve", "return"]
    reason: str
    packs: list[str]
    by: str | None
    at: datetime
    letter_code: str | None


class Standing(BaseModel):
    pack: str
    open_findings: list[int] = Field(description="Those that still stop an approval.")
    offered_waivers: list[int] = Field(description="Unchanged, and waived in the last revision.")


class ReviewBody(BaseModel):
    stage: Stage
    assignee: str | None
    filing_number: str | None
    comments: list[Said]
    waivers: list[Said] = Field(description="Those in force; `text` is the reason.")
    decision: DecisionBody | None
    packs: list[Standing]

    @classmethod
    def of(cls, case: ReviewCase) -> "ReviewBody":
        review, waived = case.review, defaultdict(list)
        for (_, verdict), entry in review.waivers.items():
            waived[entry].append(verdict)
        return cls(
            stage=review.stage,
            assignee=case.submission.assignee,
            filing_number=case.submission.filing_number,
            comments=[Said.of(entry) for entry in review.entries if entry.action == "commented"],
            waivers=[Said.of(entry, verdicts) for entry, verdicts in waived.items()],
            decision=_decision(case),
            packs=[
                Standing(
                    pack=check.pack_id,
                    open_findings=case.open_findings(check.position),
                    offered_waivers=list(case.offered_waivers(check.position)),
                )
                for check in case.submission.checks
            ],
        )


def _decision(case: ReviewCase) -> DecisionBody | None:
    if (entry := case.review.decision) is None:
        return None
    return DecisionBody(
        decision="approve" if entry.action == "approved" else "return",
        reason=entry.details["text"],
        packs=entry.details["packs"],
        by=entry.actor,
        at=entry.at,
        letter_code=case.letter_code,
    )
