from checker.service.review.state import VerdictId as VerdictId
