"""A submission under review, with the visit that its pages answer."""

from dataclasses import dataclass
from typing import Annotated, Any

from fastapi import Depends, Response

from checker.desk.visit import TheVisit, Visit
from checker.service import submissions
from checker.service.review.case import Case
from checker.service.review.deeds import Deeds


@dataclass
class Dossier(Case):
    visit: Visit

    @property
    def address(self) -> str:
        return f"/submissions/{self.submission.id}"

    @property
    def deeds(self) -> Deeds:
        return Deeds(self)

    def page(self, template: str, **context: Any) -> Response:
        return self.visit.page(template, dossier=self, submission=self.submission, **context)


def _dossier(visit: TheVisit, submission_id: str) -> Dossier:
    submission = submissions.get(visit.service, visit.caller, submission_id)
    return Dossier(visit.service, visit.caller, visit.language, submission, visit)


TheDossier = Annotated[Dossier, Depends(_dossier)]
