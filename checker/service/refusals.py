"""The errors by which the service refuses a request, and how a job's failure is stored.

Each refusal is an InputError with an HTTP status. A plain InputError is answered with 422.
"""

from dataclasses import asdict
from typing import Any, Self

from checker.common.language import Text
from checker.common.messages import LiteralMessage, Message
from checker.common.problems import UNKNOWN_CODE, InputError, Place, Problem


class RefusalError(InputError):
    """A request that the service will not carry out."""

    status = 400

    @classmethod
    def because(cls, cause: Message) -> Self:
        """A refusal with one cause, which has no place in any file."""
        return cls([Problem(Place(), cause)])


class UnknownCallerError(RefusalError):
    """The request has no valid login or token."""

    status = 401


class ForbiddenError(RefusalError):
    """The caller may not do this."""

    status = 403


class NotFoundError(RefusalError):
    """The thing does not exist, or the caller may not see it."""

    status = 404


class ConflictError(RefusalError):
    """The thing is not in a state that allows this."""

    status = 409


class TooLargeError(RefusalError):
    """An upload is over a limit of size, or over its sender's quota."""

    status = 413


class TooManyRequestsError(RefusalError):
    """The caller must wait before asking again."""

    status = 429


class RetryLaterError(InputError):
    """Raised by a job that cannot go on just now. The queue will try it again."""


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
