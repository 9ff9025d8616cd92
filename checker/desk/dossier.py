"""A submission with all that its pages show: review, revisions and reports."""

from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, Any

from fastapi import Depends, Response
from sqlalchemy import select

from checker.common.language import Text
from checker.desk.deeds import Deeds
from checker.desk.results import StoredReport, check_at, stored_report
from checker.desk.review import Review, review_of
from checker.desk.visit import TheVisit, Visit
from checker.service import submissions
from checker.service.store.tables import Submission
from checker.service.submissions.lookup import visible_to


@dataclass
class Dossier:
    visit: Visit
    submission: Submission

    @property
    def address(self) -> str:
        return f"/submissions/{self.submission.id}"

    @property
    def deeds(self) -> Deeds:
        return Deeds(self.visit.service, self.visit.caller, self.submission)

    @cached_property
    def review(self) -> Review:
        with self.visit.service.store.reading() as session:
            return review_of(session, self.submission.id)

    @property
    def can_decide(self) -> bool:
        return self.visit.caller.sees_all and self.review.stage == "pending"

    @cached_property
    def titles(self) -> list[Text]:
        """Of its packs, as they were when it was submitted."""
        store = self.visit.service.store
        return [submissions.stored_pack(store, check).title for check in self.submission.checks]

    def report(self, position: int) -> StoredReport:
        check = check_at(self.submission, position)
        return stored_report(self.visit.service.store, check, self.visit.language)

    def reports(self) -> list[StoredReport]:
        return [self.report(check.position) for check in self.submission.checks]

    @cached_property
    def earlier(self) -> list[Submission]:
        """The revisions that led to it, latest first."""
        chain, last = [], self.submission
        while last.previous_id and (found := self._visible(id=last.previous_id)):
            chain.append(last := found[0])
        return chain

    @cached_property
    def later(self) -> list[Submission]:
        return self._visible(previous_id=self.submission.id)

    @cached_property
    def previous(self) -> "Dossier | None":
        """The last earlier revision that has a result."""
        done = (Dossier(self.visit, s) for s in self.earlier if s.status == "done")
        return next(done, None)

    @property
    def engine_notice(self) -> Text | None:
        return submissions.engine_notice(self.submission)

    def position_of(self, pack_id: str) -> int | None:
        return next((c.position for c in self.submission.checks if c.pack_id == pack_id), None)

    def page(self, template: str, **context: Any) -> Response:
        return self.visit.page(template, dossier=self, submission=self.submission, **context)

    def _visible(self, **alike: str) -> list[Submission]:
        found = select(Submission).filter_by(**alike).where(visible_to(self.visit.caller))
        with self.visit.service.store.reading() as session:
            return list(session.scalars(found.order_by(Submission.created_at.desc())))


def _dossier(visit: TheVisit, submission_id: str) -> Dossier:
    return Dossier(visit, submissions.get(visit.service, visit.caller, submission_id))


TheDossier = Annotated[Dossier, Depends(_dossier)]
