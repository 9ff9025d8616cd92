"""Why the service will not do what was asked. Each is an InputError with its HTTP status."""

from dataclasses import asdict
from typing import Any, Self

from checker.common.language import Text
from checker.common.problems import InputError, Place, Problem


class RefusalError(InputError):
    status = 400

    @classmethod
    def because(cls, cause: Text) -> Self:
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
    return [asdict(problem) for problem in error.problems]


def problems_from_json(stored: list[dict[str, Any]]) -> list[Problem]:
    return [Problem(Place(**item["place"]), Text(**item["cause"])) for item in stored]


class UnknownCallerError(RefusalError):
    status = 401


class ForbiddenError(RefusalError):
    status = 403
