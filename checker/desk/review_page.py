"""What every page about one submission starts from: its review case, and the request to answer.

A route under /submissions/{submission_id} takes `TheReviewPage` as a parameter. A caller who may
not see that submission is then refused before the route runs.
"""

from dataclasses import dataclass
from typing import Annotated, Any

from fastapi import Depends, Response

from checker.desk.page_request import PageRequest, ThePageRequest
from checker.service import submissions
from checker.service.review.actions import ReviewActions
from checker.service.review.case import ReviewCase


@dataclass
class ReviewPage(ReviewCase):
    """A review case that can also answer with a page."""

    page_request: PageRequest

    @property
    def address(self) -> str:
        """The path of the submission's first page. Its other pages are under it."""
        return f"/submissions/{self.submission.id}"

    @property
    def actions(self) -> ReviewActions:
        """What the caller can do to the submission."""
        return ReviewActions(self)

    def page(self, template: str, **context: Any) -> Response:
        """Renders a template, which is also given `review_page` and `submission`."""
        return self.page_request.page(
            template, review_page=self, submission=self.submission, **context
        )


def _open_review_page(page_request: ThePageRequest, submission_id: str) -> ReviewPage:
    service = page_request.service
    caller = page_request.caller
    submission = submissions.get(service, caller, submission_id)
    return ReviewPage(service, caller, page_request.language, submission, page_request)


TheReviewPage = Annotated[ReviewPage, Depends(_open_review_page)]
