"""A submission under review, with the page_request that its pages answer."""

from dataclasses import dataclass
from typing import Annotated, Any

from fastapi import Depends, Response

from checker.desk.page_request import PageRequest, ThePageRequest
from checker.service import submissions
from checker.service.review.actions import ReviewActions
from checker.service.review.case import ReviewCase


@dataclass
class ReviewPage(ReviewCase):
    page_request: PageRequest

    @property
    def address(self) -> str:
        return f"/submissions/{self.submission.id}"

    @property
    def deeds(self) -> ReviewActions:
        return ReviewActions(self)

    def page(self, template: str, **context: Any) -> Response:
        return self.page_request.page(
            template, review_page=self, submission=self.submission, **context
        )


def _dossier(page_request: ThePageRequest, submission_id: str) -> ReviewPage:
    submission = submissions.get(page_request.service, page_request.caller, submission_id)
    return ReviewPage(
        page_request.service, page_request.caller, page_request.language, submission, page_request
    )


TheReviewPage = Annotated[ReviewPage, Depends(_dossier)]
