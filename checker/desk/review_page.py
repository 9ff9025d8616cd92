"""A submission under review, with the visit that its pages answer."""

from dataclasses import dataclass
from typing import Annotated, Any

from fastapi import Depends, Response

from checker.desk.page_request import PageRequest, ThePageRequest
from checker.service import submissions
from checker.service.review.actions import ReviewActions
from checker.service.review.case import ReviewCase


@dataclass
class ReviewPage(ReviewCase):
    visit: PageRequest

    @property
    def address(self) -> str:
        return f"/submissions/{self.submission.id}"

    @property
    def deeds(self) -> ReviewActions:
        return ReviewActions(self)

    def page(self, template: str, **context: Any) -> Response:
        return self.visit.page(template, dossier=self, submission=self.submission, **context)


def _dossier(visit: ThePageRequest, submission_id: str) -> ReviewPage:
    submission = submissions.get(visit.service, visit.caller, submission_id)
    return ReviewPage(visit.service, visit.caller, visit.language, submission, visit)


TheReviewPage = Annotated[ReviewPage, Depends(_dossier)]
