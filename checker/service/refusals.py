"""Why the service will not do what was asked. Each is an InputError with its HTTP status."""

from dataclasses import asdict
from typing import Any, Self

from checker.common.language import Text
from checker.common.messages import LiteralMessage, Message
from checker.common.problems import UNKNOWN_CODE, InputError, Place, Problem


class RefusalError(InputError):
    status = 400

    @classmethod
    def because(cls, cause: Message) -> Self:
        return cls([Problem(Place(), cause)])


class NotFoundError(RefusalError):
    status = 404


class ConflictError(RefusalError):
    status = 409


class TooLargeError(RefusalError):
    status = 413


class TooManyRequestsError(RefusalError):
    status = 429


class RetryLaterError(InputError):
    """A job cannot go on just now, and will be tried again."""


def problems_as_json(error: InputError) -> list[dict[str, Any]]:
    """An error's problems as the database stores them, worded in both languages."""
    stored = []
    for problem in error.problems:
        words = {"es": problem.cause.es, "en": problem.cause.en}
        stored.append({"place": asdict(problem.place), "cause": words, "code": problem.code})
    return stored


def problems_from_json(stored: list[dict[str, Any]]) -> list[Problem]:
    """Stored problems, with the words that they had then."""
    problems = []
    for item in stored:
        cause = LiteralMessage(item.get("code", UNKNOWN_CODE), Text(**item["cause"]))
        problems.append(Problem(Place(**item["place"]), cause))
    return problems


class UnknownCallerError(RefusalError):
    status = 401


class ForbiddenError(RefusalError):
    status = 403
